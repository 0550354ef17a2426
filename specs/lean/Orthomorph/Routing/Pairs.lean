import Orthomorph.Morphing.Pairs
import Orthomorph.Routing.Existence

/-! # With Lemma 5, Theorems 8 and 15 need no wires to be given -/
namespace Orthomorph.Drawing.Pair
variable {source target : Drawing}

theorem hasWires (pair : source.Pair target) : HasWires source (42 * source.vertices.length + 198) :=
  fun _ isTarget crosses connected equivalent => equivalent.vertices ▸
    Routing.exists_wires isTarget crosses connected pair.planar.1 pair.straight.1 equivalent

theorem linear_steps (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 336 * source.vertices.length + 1587 := by
  obtain ⟨steps, morph, few⟩ := (pair.morphs pair.hasWires trivial Scene.Proper.linear_steps).morphsTo
  exact ⟨steps, morph, by omega⟩

theorem linear_complexity (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 672 * source.vertices.length + 3171 ∧
      ∀ step ∈ steps, step.points ≤ 21 * source.vertices.length := by
  obtain ⟨steps, morph, few, small⟩ :=
    (pair.morphs (few := (· ≤ 10)) pair.hasWires (Nat.zero_le _) Scene.Proper.linear_complexity).points
      pair.planar.1 pair.straight.1
  exact ⟨steps, morph, by omega, small⟩

end Orthomorph.Drawing.Pair
