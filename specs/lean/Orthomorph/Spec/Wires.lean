import Orthomorph.Spec.Drawing
/-! # Drawings with wires, and proper wires (Section 3) -/
namespace Orthomorph

/-- The rectangle on which the wires end. -/
structure Frame where
  (left right bottom top : Int)
  deriving DecidableEq, Repr

def Frame.Surrounds (f : Frame) (p : Point) : Prop :=
  f.left < p.x ∧ p.x < f.right ∧ f.bottom < p.y ∧ p.y < f.top

/-- A drawing with its wires, which a trace calls a `scene`. -/
structure Scene where
  drawing : Drawing
  lr : List Polyline
  tb : List Polyline
  frame : Frame
  deriving DecidableEq, Repr

/-- The name of a vertex, an edge, a wire or a side of the frame. -/
inductive Part
  | vertex (i : Nat) | edge (i : Nat) | lr (i : Nat) | tb (i : Nat) | left | right | bottom | top
  deriving DecidableEq, Repr

def Part.isEdge : Part → Bool
  | .edge _ => true
  | _ => false

def Part.isSide : Part → Bool
  | .left | .right | .bottom | .top => true
  | _ => false

def Part.isWire : Part → Bool
  | .lr _ | .tb _ => true
  | _ => false

namespace Scene
variable (S : Scene)

def parts : List Part :=
  (List.range S.drawing.vertices.length).map .vertex ++ (List.range S.drawing.edges.length).map .edge ++
    (List.range S.lr.length).map .lr ++ (List.range S.tb.length).map .tb ++ [.left, .right, .bottom, .top]

/-- How a part is drawn. The sides of the frame run as the wires do, rightwards and downwards. -/
def path : Part → Polyline
  | .vertex i => S.drawing.vertices[i]?.toList
  | .edge i => S.drawing.edges[i]?.getD []
  | .lr i => S.lr[i]?.getD []
  | .tb i => S.tb[i]?.getD []
  | .left => [⟨S.frame.left, S.frame.top⟩, ⟨S.frame.left, S.frame.bottom⟩]
  | .right => [⟨S.frame.right, S.frame.top⟩, ⟨S.frame.right, S.frame.bottom⟩]
  | .bottom => [⟨S.frame.left, S.frame.bottom⟩, ⟨S.frame.right, S.frame.bottom⟩]
  | .top => [⟨S.frame.left, S.frame.top⟩, ⟨S.frame.right, S.frame.top⟩]

/-- A simple orthogonal polyline from one side of the frame to another, and otherwise inside it. -/
def Spans (wire : Polyline) (first last : Part) : Prop :=
  Orthogonal wire ∧ (trail wire).Nodup ∧ interior wire ≠ [] ∧ (∀ p ∈ interior wire, S.frame.Surrounds p) ∧
    (∃ p ∈ interior (S.path first), (trail wire).head? = some p) ∧
    (∃ p ∈ interior (S.path last), (trail wire).getLast? = some p)

/-- The drawing is planar, and the wires span it and meet things only by crossing them. -/
structure WellFormed : Prop where
  planar : S.drawing.Planar
  frame : S.frame.left < S.frame.right ∧ S.frame.bottom < S.frame.top
  inside : ∀ e ∈ S.drawing.edges, ∀ p ∈ trail e, S.frame.Surrounds p
  noLoneVertex : ∀ v ∈ S.drawing.vertices, ∃ e ∈ S.drawing.edges, v ∈ trail e
  lr : ∀ w ∈ S.lr, S.Spans w .left .right
  tb : ∀ w ∈ S.tb, S.Spans w .top .bottom
  avoidVertices : ∀ w ∈ S.lr ++ S.tb, ∀ v ∈ S.drawing.vertices, v ∉ trail w
  /-- Where a wire meets another part, all its links there are perpendicular to all the other's. -/
  cross : ∀ w ∈ S.parts, w.isWire → ∀ c ∈ S.parts, c ≠ w →
    ∀ l ∈ links (S.path w), ∀ m ∈ links (S.path c), l.Touches m → (m.direction - l.direction) % 2 = 1

/-- Edges and wires are straight, and a wire separates any two coordinates that vertices use. -/
structure IsTarget : Prop extends S.WellFormed where
  straightEdges : S.drawing.Straight
  straightWires : ∀ w ∈ S.lr ++ S.tb, w.length = 2
  separateX : ∀ u ∈ S.drawing.vertices, ∀ v ∈ S.drawing.vertices, u.x < v.x →
    ∃ w ∈ S.tb, ∀ p ∈ w, u.x < p.x ∧ p.x < v.x
  separateY : ∀ u ∈ S.drawing.vertices, ∀ v ∈ S.drawing.vertices, u.y < v.y →
    ∃ w ∈ S.lr, ∀ p ∈ w, u.y < p.y ∧ p.y < v.y

def partsAt (p : Point) : List Part := S.parts.filter fun c => p ∈ trail (S.path c)

/-- The places where a part meets others, in order along it. Each is given by the parts that are there. -/
def meetings (c : Part) : List (List Part) :=
  ((trail (S.path c)).map S.partsAt).filter (1 < ·.length)

/-- The direction of a straight part. -/
def heading (c : Part) : Int :=
  match S.path c with
  | p :: q :: _ => direction p q
  | _ => 0

/--
The wires of `S` are proper for the target `T`: every part meets the same parts in the same order as
there, and wires cross them from the same side. Along the frame that is the order of the wires, along
a wire it is the paper's properties 2 and 3, and along an edge it puts the vertices between the same
wires. The paper does not mention the sides. It gets proper wires from a planar morph, which keeps them too.
-/
structure Proper (T : Scene) : Prop extends S.WellFormed where
  target : T.IsTarget
  sameParts : S.parts = T.parts
  sameMeetings : ∀ c ∈ S.parts, S.meetings c = T.meetings c
  sameSides : ∀ w ∈ S.parts, w.isWire → ∀ c ∈ S.parts, c ≠ w →
    ∀ l ∈ links (S.path w), ∀ m ∈ links (S.path c), l.Touches m →
      (m.direction - l.direction) % 4 = (T.heading c - T.heading w) % 4

/-- The spirality of the wires: the largest absolute spirality of a link. -/
def spirality : Nat := (((S.lr ++ S.tb).flatMap links).map (·.spirality.natAbs)).foldr max 0

end Scene

instance (f : Frame) (p : Point) : Decidable (f.Surrounds p) := by unfold Frame.Surrounds; infer_instance
instance (S : Scene) (w : Polyline) (a b : Part) : Decidable (S.Spans w a b) := by
  unfold Scene.Spans; infer_instance

end Orthomorph
