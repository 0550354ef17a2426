import Orthomorph.Spec.Morph
import Orthomorph.Turning.EqualSpiralities
import Orthomorph.Turning.Spirals
/-!
# The paper's statements

The definitions are in `Spec`, and the proofs in the other folders. `S` is a drawing with wires, and
`T` is the target with its straight wires.
-/
namespace Orthomorph
variable {S T : Scene}

/-- **Lemma 2.** Where proper wires cross, their links have the same spirality. -/
theorem lemma2 (proper : S.Proper T) : S.EqualCrossingSpirality :=
  Turning.equalCrossingSpirality proper

/--
**Lemma 3.** A vertical line through a link of an lr-wire with an even spirality s ≥ 2 crosses, below
it, an earlier link of that wire with the spirality s - 2 or s - 4. Likewise for tb-wires and for
negative spiralities. The wires need not be proper.
-/
theorem lemma3 (wellFormed : S.WellFormed) (f : Family) {sign : Int} (unit : sign = 1 ∨ sign = -1) :
    S.LowerLink f sign :=
  Turning.lowerLink wellFormed f unit

/--
**Lemma 4.** Below such a link, that line crosses at least s / 4 earlier links, which rise in index,
height and spirality.
-/
theorem lemma4 (wellFormed : S.WellFormed) (f : Family) {sign : Int} (unit : sign = 1 ∨ sign = -1) :
    S.RisingLinks f sign :=
  Turning.risingLinks wellFormed f unit

/-- **Lemma 9.** All links of proper wires that cross one segment of an edge have the same spirality. -/
theorem lemma9 (proper : S.Proper T) : S.EqualSegmentSpirality :=
  Turning.equalSegmentSpirality proper

/--
**Lemma 12**, its claim on spiralities. In a drawing without bends, the links that cross the edges of
one vertex have spiralities at most 2 apart.
-/
theorem lemma12_spiralities (proper : S.Proper T) (straight : S.drawing.Straight) : S.NearSpiralities :=
  Turning.nearSpiralities proper straight

/-- **Corollary 13.** At a vertex of degree 4 they all have the same spirality. -/
theorem corollary13 (proper : S.Proper T) (straight : S.drawing.Straight) : S.DegreeFourSpirality :=
  Turning.degreeFourSpirality proper straight

end Orthomorph
