import Orthomorph.Spec.Redrawing
/-!
# Bend-creating slides (Sections 2 and 4)

```
                          ────┐
  ─────────    becomes        └────
```
The slide at a point raises by 1 whatever is above that point, or level with it and to its left. So
the segment gets a zigzag that turns right and then left.
-/
namespace Orthomorph

/-- Where a chosen segment gets its zigzag, once x is doubled to make room. -/
def Segment.cut (s : Segment) : Point := ⟨2 * s.left + 1, s.low⟩

/-- Doubles x, and does the slides of the chosen segments. No slide changes what another raises. -/
def raise (chosen : List Segment) (p : Point) : Point :=
  ⟨2 * p.x, p.y + chosen.countP fun s => s.cut.y < p.y ∨ s.cut.y = p.y ∧ 2 * p.x < s.cut.x⟩

/-- What the slides make of `s`. -/
def Segment.raised (chosen : List Segment) (s : Segment) : List Segment :=
  let t := s.move (raise chosen)
  if s ∈ chosen then s.via t.a [(0, ⟨s.cut.x, t.a.point.y⟩), (-1, ⟨s.cut.x, t.b.point.y⟩)] 0 t.b else [t]

/-- The merged bend-creating slides of some horizontal segments. -/
def Overlay.createBends (O : Overlay) (chosen : List Segment) : Overlay := O.redraw (raise chosen) (·.raised chosen)

end Orthomorph
