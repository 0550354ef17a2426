import Orthomorph.Spec.Overlay
/-! The lattice points of a segment, and of a polyline. -/
namespace Orthomorph

theorem Point.ext_iff {p q : Point} : p = q ↔ p.x = q.x ∧ p.y = q.y := by
  cases p; cases q; simp

/-- The neighbouring lattice point in the direction `d`. -/
def Point.next (p : Point) (d : Int) : Point :=
  if d = 0 then ⟨p.x + 1, p.y⟩ else if d = 1 then ⟨p.x, p.y + 1⟩
  else if d = 2 then ⟨p.x - 1, p.y⟩ else ⟨p.x, p.y - 1⟩

@[simp] theorem Point.upTo_self (p : Point) : p.upTo p = [] := by simp [Point.upTo]

namespace Along
variable {d : Int} {p q r : Point}

theorem range (h : Along d p q) : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3 := by unfold Along at h; omega
theorem orthogonal (h : Along d p q) : p.x = q.x ∨ p.y = q.y := by unfold Along at h; omega
theorem self (h : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3) : Along d p p := by unfold Along; omega

theorem trans (h : Along d p q) (k : Along d q r) : Along d p r := by
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along] at * <;> omega

theorem of_orthogonal (h : p.x = q.x ∨ p.y = q.y) : Along (direction p q) p q := by
  unfold direction; repeat' split
  all_goals simp [Along]; omega

theorem next (h : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3) : Along d p (p.next d) := by
  rcases h with rfl | rfl | rfl | rfl <;> simp [Along, Point.next] <;> omega

private theorem upTo_eq (h : Along d p q) : p.upTo q =
    (List.range ((q.x - p.x).natAbs + (q.y - p.y).natAbs)).map fun (i : Nat) =>
      ⟨p.x + i * ((p.next d).x - p.x), p.y + i * ((p.next d).y - p.y)⟩ := by
  refine List.map_congr_left fun i hi => ?_
  have hi := List.mem_range.1 hi
  have pos := @Int.sign_eq_one_of_pos; have neg := @Int.sign_eq_neg_one_of_neg
  rcases h with ⟨rfl, a, b⟩ | ⟨rfl, b, a⟩ | ⟨rfl, a, b⟩ | ⟨rfl, b, a⟩
  · rw [@pos (q.x - p.x) (by omega)]; simp [Point.next, b]; grind
  · rw [@pos (q.y - p.y) (by omega)]; simp [Point.next, b]; grind
  · rw [@neg (q.x - p.x) (by omega)]; simp [Point.next, b]; grind
  · rw [@neg (q.y - p.y) (by omega)]; simp [Point.next, b]; grind

theorem step (h : Along d p q) (ne : p ≠ q) : Along d (p.next d) q ∧
    (q.x - p.x).natAbs + (q.y - p.y).natAbs =
      (q.x - (p.next d).x).natAbs + (q.y - (p.next d).y).natAbs + 1 := by
  rw [Ne, Point.ext_iff] at ne
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along, Point.next] at h ⊢ <;> omega

theorem upTo_cons (h : Along d p q) (ne : p ≠ q) : p.upTo q = p :: (p.next d).upTo q := by
  rw [upTo_eq h, upTo_eq (h.step ne).1, (h.step ne).2, List.range_succ_eq_map]
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Point.next] <;> grind

/-- Induction along a segment, one lattice point at a time. -/
theorem induct {P : Point → Prop} (h : Along d p q) (base : P q)
    (step : ∀ p, p ≠ q → Along d p q → Along d (p.next d) q → P (p.next d) → P p) : P p := by
  generalize hn : (q.x - p.x).natAbs + (q.y - p.y).natAbs = n
  induction n generalizing p with
  | zero => rwa [show p = q by rw [Point.ext_iff]; omega]
  | succ n ih =>
    by_cases e : p = q
    · rwa [e]
    · exact step p e h (h.step e).1 (ih (h.step e).1 (by have := (h.step e).2; omega))

theorem ne (h : Along d p q) (k : Along d q r) (ne : p ≠ q) : p ≠ r := by
  rw [Ne, Point.ext_iff] at *
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along] at h k <;> omega

theorem upTo_append (h : Along d p q) (k : Along d q r) : p.upTo q ++ q.upTo r = p.upTo r := by
  refine h.induct (P := fun p => p.upTo q ++ q.upTo r = p.upTo r) (by simp) fun p ne h _ ih => ?_
  rw [h.upTo_cons ne, (h.trans k).upTo_cons (h.ne k ne), List.cons_append, ih]

theorem mem_upTo (h : Along d p q) : r ∈ p.upTo q ↔ Along d p r ∧ Along d r q ∧ r ≠ q := by
  refine h.induct (P := fun p => r ∈ p.upTo q ↔ Along d p r ∧ Along d r q ∧ r ≠ q) ?_ fun p ne h _ ih => ?_
  · simp only [Point.upTo_self, List.not_mem_nil, false_iff, Ne, Point.ext_iff]
    rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along] <;> omega
  · rw [h.upTo_cons ne, List.mem_cons, ih]; clear ih
    simp only [Ne, Point.ext_iff] at *
    rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along, Point.next] at h ⊢ <;> omega

/-- A segment's lattice points, its end included, come in the order of its direction. -/
theorem sorted (h : Along d p q) : (p.upTo q ++ [q]).Pairwise fun a b => Along d a b ∧ a ≠ b := by
  refine h.induct (P := fun p => (p.upTo q ++ [q]).Pairwise fun a b => Along d a b ∧ a ≠ b) (by simp)
    fun p ne h k ih => ?_
  rw [h.upTo_cons ne, List.cons_append]
  refine .cons (fun r hr => ?_) ih
  have first : Along d p (p.next d) := next h.range
  have : Along d (p.next d) r := by
    rcases List.mem_append.1 hr with hr | hr
    · exact (k.mem_upTo.1 hr).1
    · rwa [List.mem_singleton.1 hr]
  refine ⟨first.trans this, first.ne this ?_⟩
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Point.next, Point.ext_iff] <;> omega

theorem nodup (h : Along d p q) : (p.upTo q).Nodup :=
  (List.pairwise_append.1 h.sorted).1.imp And.right

end Along

@[simp] theorem orthogonal_nil : Orthogonal [] := by simp [Orthogonal]
@[simp] theorem orthogonal_single (p : Point) : Orthogonal [p] := by simp [Orthogonal]
@[simp] theorem orthogonal_cons {p q : Point} {l : Polyline} :
    Orthogonal (p :: q :: l) ↔ (p.x = q.x ∨ p.y = q.y) ∧ Orthogonal (q :: l) := by
  simp only [Orthogonal, List.tail_cons, List.zip_cons_cons, List.forall_mem_cons]

/-- Induction over an orthogonal polyline, one lattice point at a time. -/
theorem Orthogonal.induct {P : Point → Polyline → Prop} (single : ∀ p, P p [])
    (again : ∀ p l, P p l → P p (p :: l))
    (step : ∀ d p q l, Along d p q → Along d (p.next d) q → trail (p :: q :: l) = p :: trail (p.next d :: q :: l) →
      P (p.next d) (q :: l) → P p (q :: l)) : ∀ {p l}, Orthogonal (p :: l) → P p l := by
  intro p l h
  induction l generalizing p with
  | nil => exact single p
  | cons q l ih =>
    rw [orthogonal_cons] at h
    exact (Along.of_orthogonal h.1).induct (P := fun p => P p (q :: l)) (again q l (ih h.2))
      fun r ne a b => step _ r q l a b (by simp [trail, a.upTo_cons ne])

theorem Orthogonal.trail_cons {p : Point} {l : Polyline} (h : Orthogonal (p :: l)) :
    ∃ rest, trail (p :: l) = p :: rest :=
  h.induct (P := fun p l => ∃ rest, trail (p :: l) = p :: rest) (fun _ => ⟨[], rfl⟩)
    (fun _ _ ih => by simpa [trail] using ih) fun _ _ _ _ _ _ e _ => ⟨_, e⟩

end Orthomorph
