import Orthomorph.Sliding.Slides
/-! Three steps take one bend from each edge of every vertex with excess bends (Lemma 14). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {most : Nat}

/-- What the removal of excess bends has made of `O`. -/
structure Simplified (O' O : Overlay) (L : Layout) (heading : Part → Int) (low high : Int) : Prop where
  proper : O'.ProperWithin L heading low high
  marks : ∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
    O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []
  crossedAt : ∀ e < L.edges, O'.crossedAt e = O.crossedAt e
  others : ∀ c, c.isEdge = false → O'.shape c = O.shape c

theorem ProperWithin.removeExcessBends (h : O.ProperWithin L heading low high)
    (separated : ∀ e < L.edges, Separated (O.marks e)) (bends : ∀ e < L.edges, O.bends e ≤ most) :
    Simplified (O.removeExcessBends L) O L heading low high ∧
      Morphs (· ≤ most + 2) 3 (O.drawing L) ((O.removeExcessBends L).drawing L) := sorry

end Orthomorph.Overlay
