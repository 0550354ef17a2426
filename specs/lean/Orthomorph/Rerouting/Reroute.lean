import Orthomorph.Morphing.Crossings
/-! Rerouting keeps an overlay proper, and gives each edge that it concerns one zigzag (Lemma 10). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k : Int}

/-- What rerouting at the spirality `k` has made of `O`. -/
structure Rerouted (O' O : Overlay) (L : Layout) (heading : Part → Int) (low k : Int) : Prop where
  proper : O'.ProperWithin L heading low (k + 1)
  refines : Refines (O'.drawing L) (O.drawing L)
  free : ∀ s ∈ O', s.part.isWire → s.level = k + 1 → s.isFree
  others : ∀ e < L.edges, O.crossedAt e ≠ k → O'.shape (.edge e) = O.shape (.edge e)
  own : ∀ e < L.edges, O.crossedAt e = k → O'.crossedAt e = k - 1 ∧ ∀ before wires after,
    O.marks e = .replicate before .right ++ .replicate wires .crossing ++ .replicate after .left → 0 < wires →
    O'.marks e = .replicate (before + 1) .right ++ .replicate wires .crossing ++ .replicate (after + 1) .left

theorem ProperWithin.reroute (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (separated : ∀ e < L.edges, O.crossedAt e = k → ∃ before wires after, 0 < wires ∧
      O.marks e = .replicate before .right ++ .replicate wires .crossing ++ .replicate after .left) :
    Rerouted (O.reroute L k) O L heading low k := sorry

end Orthomorph.Overlay
