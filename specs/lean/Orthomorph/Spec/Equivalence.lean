import Orthomorph.Spec.Wires
/-! # Connected and equivalent drawings without bends (Section 2) -/
namespace Orthomorph

/-- Those of `all` to which at most `n` steps lead from `start`. -/
def reachable {α : Type} [DecidableEq α] (all : List α) (Step : α → α → Prop) [DecidableRel Step]
    (start : α) : Nat → List α
  | 0 => [start]
  | n + 1 =>
    let known := reachable all Step start n
    all.filter fun b => ∃ a ∈ known, a = b ∨ Step a b

/-- An edge, seen from one of its ends. -/
structure HalfEdge where
  edge : Nat
  forward : Bool
  deriving DecidableEq

def HalfEdge.reverse (h : HalfEdge) : HalfEdge := ⟨h.edge, !h.forward⟩

def Point.times (p : Point) (M : Int) : Point := ⟨M * p.x, M * p.y⟩

namespace Drawing
variable (d : Drawing)

/-- The drawing, magnified by `M`. -/
def times (M : Int) : Drawing := ⟨d.vertices.map (·.times M), d.edges.map (·.map (·.times M))⟩

def halfEdges : List HalfEdge := (List.range d.edges.length).flatMap fun e => [⟨e, true⟩, ⟨e, false⟩]

/-- Where a half-edge starts. -/
def tail (h : HalfEdge) : Point := (d.edges[h.edge]?.getD []).getD (if h.forward then 0 else 1) default

def dir (h : HalfEdge) : Int := direction (d.tail h) (d.tail h.reverse)

/-- `g` is next after `h`, clockwise round their vertex. -/
abbrev Next (h g : HalfEdge) : Prop :=
  d.tail g = d.tail h ∧
    ∀ f ∈ d.halfEdges, d.tail f = d.tail h → (d.dir h - d.dir g - 1) % 4 ≤ (d.dir h - d.dir f - 1) % 4

/--
`h` leaves the lowest of the leftmost vertices, to the north if an edge does and else to the east. So
the outer face is on its left.
-/
abbrev IsOuter (h : HalfEdge) : Prop :=
  (∀ v ∈ d.vertices, (d.tail h).x < v.x ∨ (d.tail h).x = v.x ∧ (d.tail h).y ≤ v.y) ∧
    ∀ g ∈ d.halfEdges, d.tail g = d.tail h → d.dir g ≤ d.dir h

abbrev Adjacent (u v : Point) : Prop := ∃ h ∈ d.halfEdges, d.tail h = u ∧ d.tail h.reverse = v

def Connected : Prop := ∀ u ∈ d.vertices, d.vertices ⊆ reachable d.vertices d.Adjacent u d.vertices.length

/-- The two draw one graph, with the same cyclic order at each vertex and the same outer face. -/
structure Equivalent (source target : Drawing) : Prop where
  vertices : source.vertices.length = target.vertices.length
  edges : source.edges.length = target.edges.length
  ends : ∀ h ∈ target.halfEdges, source.vertices.idxOf (source.tail h) = target.vertices.idxOf (target.tail h)
  order : ∀ h ∈ target.halfEdges, ∀ g ∈ target.halfEdges, target.Next h g → source.Next h g
  /-- To go on along the face on one's left is to turn back, and take the next half-edge. -/
  outer : ∃ h ∈ target.halfEdges, target.IsOuter h ∧
    ∃ g ∈ reachable target.halfEdges (fun h g => target.Next h.reverse g) h target.halfEdges.length, source.IsOuter g

end Drawing

/-- No wire passes by outside the drawing. -/
def Scene.EachWireCrosses (T : Scene) : Prop :=
  ∀ w ∈ T.lr ++ T.tb, ∃ e ∈ T.drawing.edges, ∃ p ∈ trail e, p ∈ trail w

end Orthomorph
