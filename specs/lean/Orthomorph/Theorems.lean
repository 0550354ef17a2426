import Orthomorph.Spec.Morph
import Orthomorph.Spec.Wires
import Orthomorph.Morphing.Rotations
/-!
# The paper's statements

The definitions are in `Spec`, and the proofs in the other folders.
-/
namespace Orthomorph

end Orthomorph
