import Orthomorph.Spec.Equivalence
/-! # What Theorems 8 and 15 ask of two drawings -/
namespace Orthomorph

/-- Planar orthogonal drawings of one connected, unified graph, with the same embedding and outer face. -/
structure Drawing.Pair (source target : Drawing) : Prop where
  planar : source.Planar ∧ target.Planar
  straight : source.Straight ∧ target.Straight
  edge : target.edges ≠ []
  connected : target.Connected
  equivalent : source.Equivalent target

end Orthomorph
