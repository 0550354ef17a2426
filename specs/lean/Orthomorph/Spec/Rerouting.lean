import Orthomorph.Spec.Bends
/-!
# Rerouting (Section 5)

```
                                          1   2
       1   2                              │   │
       │   │                  ●───────┐   │   │
 ●─────┼───┼─────●   becomes    ┌─────┼───┘   │
       │   │                    │  ┌──┼───────┘
       1   2                    │  │  └───────────────●
                                │  └──────────┐
                                └─────────┐   │
                                          1   2
```
The segment that the wires cross gets one zigzag, and all of them then cross its middle. That has the
effect of the paper's slide of one link together with its rerouting of the others (care.md, section 6).
No slide is needed for it: the plane is stretched to make room, and one row drops.
-/
namespace Orthomorph

/--
The place of a crossed segment that heads east at height `y`, from `x - w` to `x + w + 1`. Its crossings
lie between `x` and `x + w`, and the `2 * w` rows below it are free of nodes.
-/
structure Room where
  (x y w : Int)

namespace Room
variable (R : Room)

def Inner (p : Point) : Prop := p.y = R.y ∧ R.x < p.x ∧ p.x < R.x + R.w

instance (p : Point) : Decidable (R.Inner p) := by unfold Inner; infer_instance

/-- The crossings move to the middle of the new zigzag. The row from the segment's end onwards drops. -/
def map (p : Point) : Point :=
  if R.Inner p then ⟨R.x, R.y - (p.x - R.x)⟩ else if p.y = R.y ∧ R.x + R.w < p.x then ⟨p.x, R.y - R.w⟩ else p

/-- What becomes of a segment of the edge, or of a link that heads south. -/
def forwards (s : Segment) : List Segment :=
  let a := s.a.move R.map
  let b := s.b.move R.map
  let x := s.a.point.x
  if R.Inner s.a.point then
    if R.Inner s.b.point then s.via a [] (-1) b -- The edge, between two crossings.
    else if s.dir = 0 then s.via a [(-1, ⟨R.x, R.y - R.w⟩)] 0 b -- The edge, after its last crossing.
    else -- A wire that leaves the edge.
      let depth := R.y - 2 * R.w + (x - R.x)
      s.via a [(-1, ⟨x - R.w, a.point.y⟩), (0, ⟨x - R.w, depth⟩), (1, ⟨x, depth⟩)] 0 b
  else if R.Inner s.b.point then -- The edge or a wire, on its way to a crossing.
    s.via a [(0, if s.dir = 0 then ⟨R.x, R.y⟩ else ⟨x, b.point.y⟩)] (-1) b
  else [s.move R.map]

/-- A link that heads north takes the same way backwards. -/
def reroute (s : Segment) : List Segment :=
  if s.dir = 1 ∧ (R.Inner s.a.point ∨ R.Inner s.b.point) then ((R.forwards s.reverse).map Segment.reverse).reverse
  else R.forwards s

/-- Makes the room, for a segment from `x - w` to `x`. The order of all coordinates is kept. -/
def make (p : Point) : Point :=
  ⟨if p.x ≤ R.x - R.w then p.x else if p.x < R.x then p.x + R.w else p.x + R.w + 1,
    if p.y < R.y then p.y - 2 * R.w else p.y⟩

end Room

/-- The turn of the overlay that makes the direction `d` east. -/
def Symmetry.toEast (d : Int) : Symmetry :=
  if d = 0 then .same else if d = 1 then .right else if d = 2 then .half else .left

namespace Overlay
variable (O : Overlay) (L : Layout)

/-- The segment of the edge that its wires cross, in pieces. In a separated edge no other has its level. -/
def crossed (e : Nat) : List Segment := (O.path (.edge e)).filter (·.level = O.crossedAt e)

/-- Rerouting at an edge whose crossed segment heads east. -/
def rerouteEast (e : Nat) : Overlay :=
  match (O.crossed e).head?, (O.crossed e).getLast? with
  | some first, some last =>
    let R : Room := ⟨last.b.point.x, first.a.point.y, last.b.point.x - first.a.point.x⟩
    (O.move R.make).redraw R.map R.reroute
  | _, _ => O

def rerouteAt (e : Nat) : Overlay :=
  O.under (.toEast (((O.crossed e).head?.map (·.dir)).getD 0)) (·.rerouteEast e)

/-- Rerouting at all edges that are crossed with the spirality `k`, one after another. -/
def reroute (k : Int) : Overlay := ((List.range L.edges).filter (O.crossedAt · = k)).foldl rerouteAt O

end Overlay
end Orthomorph
