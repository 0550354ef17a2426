import Orthomorph.Morphing.LinearMorph
/-! Turns and the mirror image keep overlays proper and morphs valid. -/
namespace Orthomorph
namespace Symmetry
variable (σ : Symmetry) {p q : Point} {d : Int}

@[simp] theorem inverse_map (p : Point) : σ.inverse.map (σ.map p) = p := by cases σ <;> simp [inverse, map]
@[simp] theorem map_inverse (p : Point) : σ.map (σ.inverse.map p) = p := by cases σ <;> simp [inverse, map]

theorem map_inj : σ.map p = σ.map q ↔ p = q := ⟨fun h => by simpa using congrArg σ.inverse.map h, congrArg _⟩

theorem along (h : Along d p q) : Along (σ.dir d) (σ.map p) (σ.map q) := by
  rcases h.range with rfl | rfl | rfl | rfl <;> cases σ <;> simp [Along, map, dir] at h ⊢ <;> omega

theorem upTo (p q : Point) : (σ.map p).upTo (σ.map q) = (p.upTo q).map σ.map := by
  have neg : ∀ a b : Int, -a - -b = -(a - b) := by omega
  cases σ <;> simp only [Point.upTo, map, neg, Int.natAbs_neg, Int.sign_neg, List.map_map, Function.comp_def,
    Int.mul_neg, Int.neg_add, Nat.add_comm (q.y - p.y).natAbs]

theorem trail (l : Polyline) : trail (l.map σ.map) = (trail l).map σ.map := by
  induction l with
  | nil => rfl
  | cons p l ih => cases l <;> simp_all [Orthomorph.trail, upTo]

theorem interior (l : Polyline) : interior (l.map σ.map) = (interior l).map σ.map := by
  simp [Orthomorph.interior, trail]

theorem orthogonal {l : Polyline} (h : Orthogonal l) : Orthogonal (l.map σ.map) := by
  induction l with
  | nil => simp
  | cons p l ih =>
    cases l with
    | nil => simp
    | cons q l =>
      rw [orthogonal_cons] at h
      exact orthogonal_cons.2 ⟨(σ.along (.of_orthogonal h.1)).orthogonal, ih h.2⟩

theorem samePicture {d t : Drawing} (h : d.SamePicture t) : (d.map σ.map).SamePicture (t.map σ.map) := by
  refine ⟨congrArg (List.map σ.map) h.1, ?_⟩
  simpa [Drawing.map, Function.comp_def, trail] using congrArg (List.map (List.map σ.map)) h.2

theorem planar {d : Drawing} (h : d.Planar) : (d.map σ.map).Planar := by
  refine ⟨List.forall_mem_map.2 fun e he => ?_, ?_⟩
  · obtain ⟨o, inner, u, hu, v, hv, ne, first, last⟩ := h.1 e he
    exact ⟨σ.orthogonal o, by simpa [interior], _, List.mem_map_of_mem hu, _, List.mem_map_of_mem hv,
      mt σ.map_inj.1 ne, by simp [trail, first], by simp [trail, last]⟩
  · have : ((d.vertices ++ d.edges.flatMap Orthomorph.interior).map σ.map).Nodup :=
      List.pairwise_map.2 (h.2.imp (mt σ.map_inj.1))
    simpa only [Drawing.map, List.map_append, List.map_flatMap, List.flatMap_map, interior] using this

def step (s : Step) : Step :=
  ⟨s.vertices.map fun m => ⟨σ.map m.start, σ.map m.stop⟩, s.edges.map (List.map fun m => ⟨σ.map m.start, σ.map m.stop⟩)⟩

theorem frame (s : Step) (a b : Nat) : (σ.step s).frame a b = (s.frame a b).map σ.map := by
  have : ∀ m : Motion, Motion.place a b ⟨σ.map m.start, σ.map m.stop⟩ = σ.map (m.place a b) := fun m => by
    cases σ <;> simp [Motion.place, map, Int.mul_neg, Int.neg_add]
  simp [step, Step.frame, Drawing.map, Function.comp_def, this]

theorem isMorph {d t : Drawing} {steps : List Step} (h : IsMorph d steps t) :
    IsMorph (d.map σ.map) (steps.map σ.step) (t.map σ.map) := by
  induction steps generalizing d with
  | nil => exact σ.samePicture h
  | cons s rest ih =>
    obtain ⟨same, ⟨first, last, between⟩, more⟩ := h
    simp only [List.map_cons, IsMorph, Step.Valid, Step.first, Step.last, frame]
    exact ⟨σ.samePicture same, ⟨σ.planar first, σ.planar last, fun a b p q => σ.planar (between a b p q)⟩, ih more⟩

theorem drawing_back (d : Drawing) : (d.map σ.map).map σ.inverse.map = d := by
  rw [Drawing.map_map, show σ.inverse.map ∘ σ.map = id from funext σ.inverse_map, Drawing.map_id]

theorem morphs_back {few : Nat → Prop} {n : Nat} {d t : Drawing} (h : Morphs few n (d.map σ.map) t) :
    Morphs few n d (t.map σ.inverse.map) := by
  obtain ⟨steps, morph, length, bends⟩ := h
  refine ⟨_, σ.drawing_back d ▸ σ.inverse.isMorph morph, by simpa, List.forall_mem_map.2 fun s hs => ?_⟩
  exact List.forall_mem_map.2 fun e he => by simpa using bends s hs e he

theorem refines_back {fine d : Drawing} (h : Refines fine (d.map σ.map)) : Refines (fine.map σ.inverse.map) d := by
  obtain ⟨g, m, same⟩ := h
  refine ⟨σ.inverse.map ∘ g ∘ σ.map, fun p q => ?_, ?_⟩
  · have a := m (σ.map p) (σ.map q); have b := m (σ.map q) (σ.map p)
    cases σ <;> simp only [Function.comp, inverse, map, Int.neg_le_neg_iff] at a b ⊢ <;> constructor <;>
      first | exact a.1 | exact a.2 | exact b.1 | exact b.2
  · have := σ.inverse.samePicture same
    rw [drawing_back] at this
    simpa [Drawing.map_map, Function.comp_def] using this

end Symmetry

namespace Segment
variable {s t : Segment} (σ : Symmetry)

theorem Runs.image (h : s.Runs) : (s.image σ).Runs := runs_iff.2 ⟨σ.along h.along, mt σ.map_inj.1 h.ne⟩

theorem Fits.image (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) : (s.image σ).Fits (t.image σ) := by
  rcases h with h | ⟨e, h⟩ | ⟨e, h⟩
  · refine .inl ?_
    simp only [Apart, rs.box, rt.box, (rs.image σ).box, (rt.image σ).box] at h ⊢
    cases σ <;>
      simp only [Segment.image, Node.move, Symmetry.map, Int.neg_min_neg, Int.neg_max_neg, Int.neg_lt_neg_iff] <;>
      rcases h with h | h | h | h <;> simp only [h, true_or, or_true]
  all_goals
    have e := e.imp (congrArg (Node.move σ.map)) (congrArg (Node.move σ.map))
    first | refine .inr (.inl ⟨e, ?_⟩) | refine .inr (.inr ⟨e, ?_⟩)
    cases σ <;> simp only [Angle, Segment.image, Symmetry.dir, Symmetry.level] at h ⊢ <;> omega

end Segment

theorem Symmetry.level_turn {σ : Symmetry} (turn : σ ≠ .mirror) (k : Int) : σ.level k = k := by
  cases σ <;> first | rfl | contradiction

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} (σ : Symmetry)

theorem path_image (c : Part) : (O.image σ).path c = (O.path c).map (Segment.image σ) := List.map_eq_flatMap.symm

theorem forall_image {P : Segment → Prop} : (∀ u ∈ O.image σ, P u) ↔ ∀ s ∈ O, P (s.image σ) := by
  simp only [image, mem_redraw, List.mem_singleton]; grind

theorem drawing_image : (O.image σ).drawing L = (O.drawing L).map σ.map := by
  simp [drawing, path_image, Drawing.map, Function.comp_def]
  simp [image, redraw, Segment.image, Node.move]

theorem Proper.image' (h : O.Proper L heading) {heading' : Part → Int}
    (turned : ∀ c, heading' c % 4 = σ.dir (heading c)) :
    (O.image σ).Proper L heading' where
  sound := h.sound
  part c := by rw [path_image]; exact List.forall_mem_map.2 (h.part c)
  runs := (forall_image σ).2 fun s hs => (h.runs s hs).image σ
  turned := (forall_image σ).2 fun s hs => by
    have := h.turned s hs; have := turned s.part
    cases σ <;> simp only [Segment.image, Symmetry.dir, Symmetry.level] at this ⊢ <;> omega
  listed := (forall_image σ).2 h.listed
  named := (forall_image σ).2 h.named
  simple c := by
    rw [path_image]
    exact List.pairwise_map.2 ((h.simple c).imp_of_mem fun hs ht f => f.image σ (h.runs _ ⟨c, hs⟩) (h.runs _ ⟨c, ht⟩))
  fits := (forall_image σ).2 fun s hs => (forall_image σ).2 fun t ht ne =>
    (h.fits s hs t ht ne).image σ (h.runs s hs) (h.runs t ht)
  chain c := by
    have key : ∀ (l : List Segment) p q, Chain p l q → Chain (p.move σ.map) (l.map (.image σ)) (q.move σ.map) := by
      intro l
      induction l with
      | nil => exact fun _ _ => congrArg _
      | cons s l ih => exact fun _ _ chain => ⟨congrArg (Node.move σ.map) chain.1, ih _ _ chain.2⟩
    rw [path_image]; exact key _ _ _ (h.chain c)
  stops c := by
    have := congrArg (List.map (Node.move σ.map)) (h.stops c)
    simp only [path_image, List.map_map, List.filter_map] at this ⊢
    exact this

theorem Proper.image (h : O.Proper L heading) : (O.image σ).Proper L (σ.dir ∘ heading) :=
  h.image' σ fun c => by cases σ <;> simp [Symmetry.dir]

theorem Proper.back (h : O.Proper L (σ.dir ∘ heading)) : (O.image σ.inverse).Proper L heading :=
  h.image' _ fun c => by cases σ <;> simp only [Function.comp, Symmetry.inverse, Symmetry.dir] <;> omega

end Overlay
end Orthomorph
