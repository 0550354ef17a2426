import Orthomorph.Spec.Wires
/-! What the morph needs of Lemmas 2, 9 and 12, in one statement. -/
namespace Orthomorph

/-- The direction in which a link leaves its end `p`, modulo 4. -/
def Link.leaving (l : Link) (p : Point) : Int := if l.start = p then l.direction else l.direction + 2

/--
`ρ` gives each edge its rotation, and the other parts 0. So a link of the part `c` has turned by
`ρ c` plus its spirality since the target.
-/
structure Rotations (S T : Scene) (ρ : Part → Int) : Prop where
  zero : ∀ c, c.isEdge = false → ρ c = 0
  bounded : ∀ c ∈ S.parts, (ρ c).natAbs ≤ S.spirality
  direction : ∀ c ∈ S.parts, ∀ l ∈ links (S.path c), (T.heading c + ρ c + l.spirality - l.direction) % 4 = 0
  /-- Lemmas 2 and 9, and that a wire ends with spirality 0. -/
  crossing : ∀ w ∈ S.parts, w.isWire → ∀ c ∈ S.parts, c ≠ w →
    ∀ l ∈ links (S.path w), ∀ m ∈ links (S.path c), l.Touches m → l.spirality = ρ c + m.spirality
  /-- Lemma 12: the angle between two edges, less the difference of their rotations, is an angle. -/
  vertex : ∀ e ∈ S.parts, e.isEdge → ∀ f ∈ S.parts, f.isEdge → e ≠ f →
    ∀ l ∈ links (S.path e), ∀ m ∈ links (S.path f), ∀ p, p = l.start ∨ p = l.stop → p = m.start ∨ p = m.stop →
      0 < (l.leaving p - m.leaving p) % 4 - (ρ e - ρ f) ∧ (l.leaving p - m.leaving p) % 4 - (ρ e - ρ f) < 4

end Orthomorph
