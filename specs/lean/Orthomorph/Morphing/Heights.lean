import Orthomorph.Spec.Operations
/-! What a sequence of slides does to the heights of the lattice points. -/
namespace Orthomorph

/-- The unit step from `(x, y)` upwards lies in one of the middles. -/
def Covered (middles : List Segment) (x y : Int) : Prop := ∃ m ∈ middles, m.left = x ∧ m.low ≤ y ∧ y < m.high

variable {middles : List Segment} (upwards : ∀ m ∈ middles, m.low ≤ m.high)
include upwards

theorem slides_le (x : Int) {y y' : Int} (le : y ≤ y') : slides middles x y ≤ slides middles x y' := by
  induction middles generalizing x y y' with
  | nil => exact le
  | cons m rest ih =>
    rw [List.forall_mem_cons] at upwards
    have := ih upwards.2 x le; have := ih upwards.2 m.left upwards.1
    simp only [slides, slide]; grind

/-- A step on a vertical line vanishes exactly if it is in a middle. -/
theorem slides_flat {x y : Int} : slides middles x y = slides middles x (y + 1) ↔ Covered middles x y := by
  induction middles with
  | nil => simp [slides, Covered]; omega
  | cons m rest ih =>
    rw [List.forall_mem_cons] at upwards
    have ih := ih upwards.2
    have le := @slides_le rest upwards.2
    have := @le x y (y + 1) (by omega); have := le m.left upwards.1
    have := @le x m.low y; have := @le x (y + 1) m.low; have := @le x m.high y; have := @le x (y + 1) m.high
    have cons : Covered (m :: rest) x y ↔ (m.left = x ∧ m.low ≤ y ∧ y < m.high) ∨ Covered rest x y := by
      simp [Covered]
    rw [cons, ← ih]; clear le ih cons
    simp only [slides, slide]; grind

/-- A horizontal step stays so, unless it meets a middle elsewhere than as a side of its zigzag. -/
theorem slides_level {x y : Int} (leaves : ¬ Covered middles x y) (arrives : ¬ Covered middles (x + 1) (y - 1)) :
    slides middles (x + 1) y = slides middles x y := by
  induction middles with
  | nil => rfl
  | cons m rest ih =>
    rw [List.forall_mem_cons] at upwards
    have cons : ∀ x y, Covered (m :: rest) x y ↔ (m.left = x ∧ m.low ≤ y ∧ y < m.high) ∨ Covered rest x y := by
      simp [Covered]
    rw [cons, not_or] at leaves arrives
    have ih := ih upwards.2 leaves.2 arrives.2
    have le := @slides_le rest upwards.2
    rw [← slides_flat upwards.2] at leaves arrives
    rw [Int.sub_add_cancel] at arrives
    have := le m.left upwards.1
    have := @le x y (y + 1) (by omega); have := @le x (y + 1) m.low; have := @le x m.high y
    have := @le (x + 1) (y - 1) y (by omega); have := @le (x + 1) y m.low; have := @le (x + 1) m.high (y - 1)
    clear le cons
    simp only [slides, slide]; grind

end Orthomorph
