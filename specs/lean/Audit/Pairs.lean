import Audit.HalfTurn
import Orthomorph.Deciding.Pairs
import Orthomorph.Spec.Pair

/-! # Pairs that are equivalent, and pairs that are not -/
namespace Orthomorph.Instance

theorem pair : source.drawing.Pair target.drawing :=
  ⟨⟨proper.planar, proper.target.planar⟩, ⟨straight, proper.target.straightEdges⟩, by decide,
    by decide +kernel, by decide +kernel⟩

def claw (a b c : Point) : Drawing := ⟨[⟨0, 0⟩, a, b, c], [[⟨0, 0⟩, a], [⟨0, 0⟩, b], [⟨0, 0⟩, c]]⟩

/-- The angles may change, but the cyclic order may not. -/
example : (claw ⟨2, 0⟩ ⟨0, 2⟩ ⟨0, -2⟩).Equivalent (claw ⟨2, 0⟩ ⟨0, 2⟩ ⟨-2, 0⟩) ∧
    ¬ (claw ⟨2, 0⟩ ⟨0, -2⟩ ⟨-2, 0⟩).Equivalent (claw ⟨2, 0⟩ ⟨0, 2⟩ ⟨-2, 0⟩) := by decide +kernel

def square (a b c d : Point) : Drawing := ⟨[a, b, c, d], [[a, b], [b, c], [c, d], [d, a]]⟩

/-- A square may be turned. Its mirror image has the same cyclic orders, but the other outer face. -/
example : (square ⟨2, 0⟩ ⟨2, 2⟩ ⟨0, 2⟩ ⟨0, 0⟩).Equivalent (square ⟨0, 0⟩ ⟨2, 0⟩ ⟨2, 2⟩ ⟨0, 2⟩) ∧
    ¬ (square ⟨0, 0⟩ ⟨0, 2⟩ ⟨2, 2⟩ ⟨2, 0⟩).Equivalent (square ⟨0, 0⟩ ⟨2, 0⟩ ⟨2, 2⟩ ⟨0, 2⟩) := by decide +kernel

end Orthomorph.Instance
