import Orthomorph.Morphing.Trail
import Orthomorph.Spec.Morph
/-! Morphs follow one another, and so do maps that keep the order on both axes. -/
namespace Orthomorph

def Drawing.map (f : Point → Point) (d : Drawing) : Drawing := ⟨d.vertices.map f, d.edges.map (List.map f)⟩

theorem Drawing.map_map (f g : Point → Point) (d : Drawing) : (d.map f).map g = d.map (g ∘ f) := by
  simp [Drawing.map]

@[simp] theorem Drawing.map_id (d : Drawing) : d.map id = d := by simp [Drawing.map]

namespace Drawing.SamePicture
variable {d d' d'' : Drawing}
theorem refl (d : Drawing) : d.SamePicture d := ⟨rfl, rfl⟩
theorem symm (h : d.SamePicture d') : d'.SamePicture d := ⟨h.1.symm, h.2.symm⟩
theorem trans (h : d.SamePicture d') (k : d'.SamePicture d'') : d.SamePicture d'' := ⟨h.1.trans k.1, h.2.trans k.2⟩

theorem planar (h : d.SamePicture d') (orthogonal : ∀ e ∈ d.edges, Orthogonal e) (planar : d'.Planar) :
    d.Planar := by
  have inner : ∀ d : Drawing, d.edges.flatMap interior = (d.edges.map trail).flatMap (·.tail.dropLast) :=
    fun d => by rw [List.flatMap_map]; rfl
  refine ⟨fun e he => ?_, by rw [inner, h.1, h.2, ← inner]; exact planar.2⟩
  obtain ⟨e', he', same⟩ := List.mem_map.1 (h.2 ▸ List.mem_map_of_mem (f := trail) he)
  have := (planar.1 e' he').2
  exact ⟨orthogonal e he, by simpa only [interior, same, h.1] using this⟩
end Drawing.SamePicture

theorem IsMorph.from {d d' t : Drawing} {steps : List Step} (h : d.SamePicture d') (m : IsMorph d' steps t) :
    IsMorph d steps t := by
  cases steps with
  | nil => exact h.trans m
  | cons s rest => exact ⟨h.trans m.1, m.2⟩

theorem IsMorph.append {d d' t : Drawing} {steps more : List Step} (m : IsMorph d steps d')
    (n : IsMorph d' more t) : IsMorph d (steps ++ more) t := by
  induction steps generalizing d with
  | nil => exact n.from m
  | cons s rest ih => exact ⟨m.1, m.2.1, ih m.2.2⟩

/-- There is a morph of at most `n` steps, in which the number of bends of each edge satisfies `few`. -/
def Morphs (few : Nat → Prop) (n : Nat) (d t : Drawing) : Prop :=
  ∃ steps, IsMorph d steps t ∧ steps.length ≤ n ∧ ∀ s ∈ steps, ∀ e ∈ s.edges, few (e.length - 2)

namespace Morphs
variable {few : Nat → Prop} {n m : Nat} {d d' t : Drawing}

theorem of_same (h : d.SamePicture t) : Morphs few 0 d t := ⟨[], h, Nat.le_refl _, by simp⟩

theorem trans (h : Morphs few n d d') (k : Morphs few m d' t) : Morphs few (n + m) d t := by
  obtain ⟨a, ha, la, fa⟩ := h
  obtain ⟨b, hb, lb, fb⟩ := k
  exact ⟨a ++ b, ha.append hb, by simp; omega, fun s hs => (List.mem_append.1 hs).elim (fa s) (fb s)⟩

theorem le (h : Morphs few n d t) (le : n ≤ m) : Morphs few m d t :=
  h.imp fun _ h => ⟨h.1, Nat.le_trans h.2.1 le, h.2.2⟩

theorem source (h : Morphs few n d' t) (same : d.SamePicture d') : Morphs few n d t :=
  ((of_same same).trans h).le (by omega)

theorem target (h : Morphs few n d d') (same : d'.SamePicture t) : Morphs few n d t := h.trans (of_same same)
end Morphs

/-- The map keeps the order on both axes, except that it may make ties. -/
def Monotone (g : Point → Point) : Prop :=
  ∀ p q, (p.x ≤ q.x → (g p).x ≤ (g q).x) ∧ (p.y ≤ q.y → (g p).y ≤ (g q).y)

theorem Monotone.along {g : Point → Point} (m : Monotone g) {d : Int} {p q : Point} (h : Along d p q) :
    Along d (g p) (g q) := by
  have := m p q; have := m q p
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along] at h ⊢ <;> omega

theorem Monotone.orthogonal {g : Point → Point} (m : Monotone g) {l : Polyline} (h : Orthogonal l) :
    Orthogonal (l.map g) := by
  induction l using trail.induct with
  | case1 p q rest ih =>
    simp only [List.map_cons, orthogonal_cons] at *
    exact ⟨(m.along (.of_orthogonal h.1)).orthogonal, ih h.2⟩
  | case2 l short => match l with
    | [] | [_] => simp
    | p :: q :: r => exact (short p q r rfl).elim

theorem Monotone.trail {g : Point → Point} (m : Monotone g) {l : Polyline} (h : Orthogonal l) :
    trail (l.map g) = trail ((trail l).map g) := by
  cases l with
  | nil => rfl
  | cons p l =>
    refine (h.induct (P := fun p l => (∃ r, Orthomorph.trail (p :: l) = p :: r) ∧
      Orthomorph.trail ((p :: l).map g) = Orthomorph.trail ((Orthomorph.trail (p :: l)).map g))
      (fun _ => ⟨⟨_, rfl⟩, rfl⟩) (fun p l ih => by simpa [Orthomorph.trail] using ih) ?_).2
    rintro d p q l a b e ⟨⟨r, hr⟩, ih⟩
    refine ⟨⟨_, e⟩, ?_⟩
    rw [e, hr]; rw [hr] at ih
    simp only [List.map_cons, Orthomorph.trail] at ih ⊢
    rw [← ih, ← List.append_assoc, (m.along (.next a.range)).upTo_append (m.along b)]

/-- `d` is the picture that `fine` shows once some neighbouring coordinates are merged. -/
def Refines (fine d : Drawing) : Prop := ∃ g, Monotone g ∧ (fine.map g).SamePicture d

theorem Refines.refl (d : Drawing) : Refines d d := ⟨id, fun _ _ => ⟨id, id⟩, by simpa using .refl d⟩

theorem Refines.trans {a b c : Drawing} (h : Refines a b) (k : Refines b c) (pa : a.Planar) (pb : b.Planar) :
    Refines a c := by
  obtain ⟨f, mf, hf⟩ := h
  obtain ⟨g, mg, hg⟩ := k
  refine ⟨g ∘ f, fun p q => ⟨fun h => (mg _ _).1 ((mf p q).1 h), fun h => (mg _ _).2 ((mf p q).2 h)⟩, .trans ?_ hg⟩
  have key : ∀ d : Drawing, (∀ e ∈ d.edges, Orthogonal e) →
      (d.map g).edges.map trail = (d.edges.map trail).map fun t => trail (t.map g) := fun d o => by
    simp only [Drawing.map, List.map_map]
    exact List.map_congr_left fun e he => mg.trail (o e he)
  rw [← Drawing.map_map]
  refine ⟨congrArg (List.map g) hf.1, ?_⟩
  rw [key b fun e he => (pb.1 e he).1, key, hf.2]
  exact List.forall_mem_map.2 fun e he => mf.orthogonal (pa.1 e he).1

end Orthomorph
