import Orthomorph.Spec.Wires
/-!
# A drawing with wires as one plane graph

The operations act on the *overlay* of edges, wires and frame, in which every crossing is a node.
Theorems 8 and 15 do not mention it; the lemmas about single operations do.
-/
namespace Orthomorph

/-- A node is named by the parts that pass through it. -/
abbrev Name := List Part

structure Node where
  point : Point
  name : Name
  deriving DecidableEq

/-- Several parts meet in the node: it is a vertex, a crossing or the end of a wire, and no mere bend. -/
def Node.isMeeting (n : Node) : Bool := 1 < n.name.length

/-- `q` is `p`, or lies from it in the direction `d`. -/
def Along (d : Int) (p q : Point) : Prop :=
  d = 0 ∧ p.x ≤ q.x ∧ p.y = q.y ∨ d = 1 ∧ p.x = q.x ∧ p.y ≤ q.y ∨
  d = 2 ∧ q.x ≤ p.x ∧ p.y = q.y ∨ d = 3 ∧ p.x = q.x ∧ q.y ≤ p.y

/--
A straight piece of a part, from the node `a` to the next node `b`. The paper's link of a wire, or
segment of an edge, is a longest run of these that have one level.
-/
structure Segment where
  (a b : Node)
  dir : Int
  /-- The left quarter turns from its part's direction in the target to its own, not reduced modulo 4. -/
  level : Int
  part : Part
  deriving DecidableEq

namespace Segment
variable (s t : Segment)

/-- It has positive length, and the direction `dir`. -/
def Runs : Prop :=
  s.dir = 0 ∧ s.a.point.x < s.b.point.x ∧ s.a.point.y = s.b.point.y ∨
  s.dir = 1 ∧ s.a.point.x = s.b.point.x ∧ s.a.point.y < s.b.point.y ∨
  s.dir = 2 ∧ s.b.point.x < s.a.point.x ∧ s.a.point.y = s.b.point.y ∨
  s.dir = 3 ∧ s.a.point.x = s.b.point.x ∧ s.b.point.y < s.a.point.y

def left : Int := if s.dir = 2 then s.b.point.x else s.a.point.x
def right : Int := if s.dir = 2 then s.a.point.x else s.b.point.x
def low : Int := if s.dir = 3 then s.b.point.y else s.a.point.y
def high : Int := if s.dir = 3 then s.a.point.y else s.b.point.y

def Apart : Prop := s.right < t.left ∨ t.right < s.left ∨ s.high < t.low ∨ t.high < s.low

/--
Two segments leave a node `turns` quarter turns apart, and their levels differ by `levels`. So
`turns % 4` is their angle now, and `turns % 4 - levels` their angle in the target. Both are 1, 2 or 3.
This contains Lemmas 2 and 9, by which `proper_overlay` proves it of the source.
-/
def Angle (turns levels : Int) : Prop := 0 < turns % 4 ∧ 0 < turns % 4 - levels ∧ turns % 4 - levels < 4

/-- The two are disjoint, or they meet in a node at an angle that agrees with their levels. -/
def Fits : Prop :=
  s.Apart t ∨ (s.a = t.a ∨ s.b = t.b) ∧ Angle (s.dir - t.dir) (s.level - t.level) ∨
    (s.a = t.b ∨ s.b = t.a) ∧ Angle (s.dir - t.dir + 2) (s.level - t.level)

end Segment

/-- The segments lead from `p` to `q`, each from the end of the last. -/
def Chain (p : Node) (segments : List Segment) (q : Node) : Prop :=
  match segments with
  | [] => p = q
  | s :: rest => s.a = p ∧ Chain s.b rest q

/-- What no operation changes: which meetings lie along each part. -/
structure Layout where
  parts : List Part
  vertices : List Name
  edges : Nat
  (first last : Part → Name)
  /-- The part's meetings in order, but for the last. -/
  stops : Part → List Name

/-- Edges run from vertex to vertex, and in between they meet wires, but no vertex or edge. -/
structure Layout.Sound (L : Layout) : Prop where
  distinct : L.vertices.Nodup
  vertex : ∀ v ∈ L.vertices, 1 < v.length ∧ ∃ e < L.edges, v = L.first (.edge e) ∨ v = L.last (.edge e)
  ends : ∀ e < L.edges, L.first (.edge e) ∈ L.vertices ∧ L.last (.edge e) ∈ L.vertices ∧
    L.first (.edge e) ≠ L.last (.edge e)
  crossings : ∀ e < L.edges, ∃ inner, L.stops (.edge e) = L.first (.edge e) :: inner ∧ inner ≠ [] ∧
    ∀ n ∈ inner, n ∉ L.vertices ∧ ∀ f, .edge f ∈ n → f = e

/-- The meetings that a part passes through. -/
def Layout.inner (L : Layout) (c : Part) : List Name := (L.stops c).tail

/-- Wires cross what they meet, avoid the vertices and end on the frame, and only wires cross edges. -/
structure Layout.Wired (L : Layout) : Prop where
  crossings : ∀ c ∈ L.parts, c.isWire ∨ c.isEdge → ∀ n ∈ L.inner c,
    ∃ d ∈ L.parts, d ≠ c ∧ (c.isWire ∨ d.isWire) ∧ n ∈ L.inner d
  vertices : ∀ v ∈ L.vertices, ∀ c ∈ v, c.isWire = false
  /-- Besides its edges, a vertex has only itself, a part without length. -/
  alone : ∀ v ∈ L.vertices, ∀ c ∈ v, c.isEdge = false → L.first c = v ∧ L.stops c = []
  ends : ∀ w ∈ L.parts, w.isWire → ∀ n ∈ [L.first w, L.last w], ∃ c, c.isSide ∧ n ∈ L.inner c
  edges : ∀ e, .edge e ∈ L.parts ↔ e < L.edges

structure Overlay where
  /-- Where each meeting is. -/
  place : Name → Point
  path : Part → List Segment

namespace Overlay
variable (O : Overlay)

instance : Membership Segment Overlay := ⟨fun O s => ∃ c, s ∈ O.path c⟩

def node (n : Name) : Node := ⟨O.place n, n⟩

/--
The overlay is planar and orthogonal, each part has its meetings in the order of `L`, and each segment
has turned by its level from the direction `heading` that its part has in the target.
-/
structure Proper (L : Layout) (heading : Part → Int) : Prop where
  sound : L.Sound
  part : ∀ c, ∀ s ∈ O.path c, s.part = c
  listed : ∀ s ∈ O, s.part ∈ L.parts
  runs : ∀ s ∈ O, s.Runs
  turned : ∀ s ∈ O, (heading s.part + s.level - s.dir) % 4 = 0
  named : ∀ s ∈ O, s.part ∈ s.a.name ∧ s.part ∈ s.b.name
  simple : ∀ c, (O.path c).Pairwise Segment.Fits
  fits : ∀ s ∈ O, ∀ t ∈ O, s.part ≠ t.part → s.Fits t
  chain : ∀ c, Chain (O.node (L.first c)) (O.path c) (O.node (L.last c))
  stops : ∀ c, ((O.path c).map (·.a)).filter Node.isMeeting = (L.stops c).map O.node

/-- The overlay is proper, its links have spiralities from `low` to `high`, and its frame has not turned. -/
structure ProperWithin (L : Layout) (heading : Part → Int) (low high : Int) : Prop extends O.Proper L heading where
  wired : L.Wired
  range : low ≤ 0 ∧ 0 ≤ high
  links : ∀ s ∈ O, s.part.isWire → low ≤ s.level ∧ s.level ≤ high
  frame : ∀ s ∈ O, s.part.isWire = false → s.part.isEdge = false → s.level = 0

/-- The spirality of a wire: the largest absolute level of its segments. -/
def spirality (w : Part) : Nat := ((O.path w).map (·.level.natAbs)).foldr max 0

/-- The drawing without its wires. -/
def drawing (L : Layout) : Drawing where
  vertices := L.vertices.map O.place
  edges := (List.range L.edges).map fun e =>
    O.place (L.first (.edge e)) :: (O.path (.edge e)).map (·.b.point)

/-- Every segment's level lies from `low` to `high`. -/
def Levels (low high : Int) : Prop := ∀ s ∈ O, low ≤ s.level ∧ s.level ≤ high

/-- All segments of an edge have one level, so it has no bend. -/
def StraightEdges (L : Layout) : Prop := ∀ e < L.edges, ∃ level, ∀ s ∈ O.path (.edge e), s.level = level

end Overlay

namespace Scene
variable (S : Scene)

def layout : Layout where
  parts := S.parts
  vertices := (List.range S.drawing.vertices.length).map fun i => (S.meetings (.vertex i)).headD []
  edges := S.drawing.edges.length
  first c := (S.meetings c).headD []
  last c := (S.meetings c).getLastD []
  stops c := (S.meetings c).dropLast

def node (p : Point) : Node := ⟨p, S.partsAt p⟩

/-- The scene as an overlay, with a node at each lattice point. `rotation` is the level at which each part starts. -/
def overlay (rotation : Part → Int) : Overlay where
  place name := ((S.parts.flatMap fun c => trail (S.path c)).find? (S.partsAt · = name)).getD default
  path c := (links (S.path c)).map fun l => ⟨S.node l.start, S.node l.stop, l.direction, rotation c + l.spirality, c⟩

end Scene
end Orthomorph
