import Orthomorph.Spec.Bends
import Orthomorph.Spec.Slides
/-!
# Removing excess bends (Section 5)

```
  ●───────┐    offset    ●            slide    ●
          │              └───────┐             │
       ───┘                   ───┘          ───┘
```
The *offset* moves the first segment of each edge of a vertex a little to its right. That gives the edge
a left turn, which forms a zigzag with its first right turn, and a slide removes the two. This is the
paper's move for degree 4, and it serves every degree (care.md, section 10).
-/
namespace Orthomorph

/-- The point `n` units from `p` in the direction `d`, which counts modulo 4. -/
def Point.go (p : Point) (d n : Int) : Point :=
  if d % 4 = 0 then ⟨p.x + n, p.y⟩ else if d % 4 = 1 then ⟨p.x, p.y + n⟩
  else if d % 4 = 2 then ⟨p.x - n, p.y⟩ else ⟨p.x, p.y - n⟩

def Point.magnify (p : Point) : Point := ⟨4 * p.x, 4 * p.y⟩

/-- The segments of a path up to its first turn. -/
def upToTurn : List Segment → List Segment
  | [] => []
  | s :: rest => s :: rest.takeWhile (·.level = s.level)

/-- If a path turns left after its first segment, the segments from there up to its next turn. -/
def afterLeftTurn : List Segment → List Segment
  | [] => []
  | s :: rest => rest.takeWhile (·.level = s.level + 1)

/-- Magnifies the plane, and moves the end of each of the segments by 1 to the right of that segment. -/
def shiftRight (shifted : List Segment) (p : Point) : Point :=
  match shifted.find? (·.b.point = p) with
  | some s => p.magnify.go (s.dir - 1) 1
  | none => p.magnify

/-- The segment once its nodes have moved by `f`. At one of the vertices, a piece of length 1 joins it to that. -/
def Segment.offset (vertices : List Name) (f : Point → Point) (s : Segment) : List Segment :=
  let t := s.move f
  if s.a.name ∈ vertices then s.via t.a [(-1, t.a.point.go (s.dir - 1) 1)] 0 t.b
  else if s.b.name ∈ vertices then s.via t.a [(0, t.b.point.go (s.dir + 1) 1)] (-1) t.b
  else [t]

namespace Overlay
variable (O : Overlay) (L : Layout)

/-- The edges of some vertices up to their first turns, directed away from those vertices. -/
def firstSegments (vertices : List Name) : List Segment :=
  (List.range L.edges).flatMap fun e =>
    (if L.first (.edge e) ∈ vertices then upToTurn (O.path (.edge e)) else []) ++
      (if L.last (.edge e) ∈ vertices then upToTurn (O.path (.edge e)).reverse else []).map Segment.reverse

/-- Magnifies the overlay, and offsets the edges of the given vertices by 1. -/
def offset (vertices : List Name) : Overlay :=
  let f := shiftRight (O.firstSegments L vertices)
  O.redraw f (Segment.offset vertices f)

/-- The vertical middles of the zigzags that the offset has made. Levels are the same from either end of an edge. -/
def offsetMiddles (vertices : List Name) : List Segment :=
  (List.range L.edges).flatMap fun e =>
    ((if L.first (.edge e) ∈ vertices then afterLeftTurn (O.path (.edge e)) else []) ++
      if L.last (.edge e) ∈ vertices then afterLeftTurn (O.path (.edge e)).reverse else []).filter (·.dir % 2 = 1)

/-- Takes one right turn from each edge of every vertex that has excess bends. -/
def removeExcessBends : Overlay :=
  let vertices := L.vertices.filter (O.HasExcessBends L)
  (O.offset L vertices).alongBothAxes fun O => O.slide ⟨O.offsetMiddles L vertices, fun _ => 1⟩

end Overlay
end Orthomorph
