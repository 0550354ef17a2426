import Orthomorph.Spec.Redrawing
/-! # The bends of an edge, and the wires between them (Section 5) -/
namespace Orthomorph

/-- What one passes along a path. -/
inductive Mark
  | left | right | crossing
  deriving DecidableEq, Repr

/-- A turn as it is seen from the other end, or in the mirror. -/
def Mark.flip : Mark → Mark
  | left => right
  | right => left
  | crossing => crossing

/-- What there is where `s` ends and `t` starts. -/
def Segment.marks (s t : Segment) : List Mark :=
  (if s.b.isMeeting then [.crossing] else []) ++
    if s.level < t.level then [.left] else if t.level < s.level then [.right] else []

def marks : List Segment → List Mark
  | s :: t :: rest => s.marks t ++ marks (t :: rest)
  | _ => []

/-- All wires cross one segment of the edge. The bends before it turn one way, and those after it the other. -/
def Separated (edge : List Mark) : Prop :=
  ∃ turn before wires after, turn ≠ Mark.crossing ∧ 0 < wires ∧
    edge = .replicate before turn ++ .replicate wires .crossing ++ .replicate after turn.flip

namespace Overlay
variable (O : Overlay) (L : Layout)

/-- The turns and crossings of the edge `e`, in order. -/
def marks (e : Nat) : List Mark := Orthomorph.marks (O.path (.edge e))

def bends (e : Nat) : Nat := (O.marks e).countP (· ≠ .crossing)

/-- The level of the edge at its first crossing, which is the spirality of the link there. -/
def crossedAt (e : Nat) : Int := (((O.path (.edge e)).find? (·.b.isMeeting)).map (·.level)).getD 0

/-- For each edge of the vertex `v`, its bends from `v` up to the first wire, so those in the cell of `v`. -/
def bendsInCell (v : Name) : List (List Mark) :=
  (List.range L.edges).flatMap fun e =>
    (if L.first (.edge e) = v then [(O.marks e).takeWhile (· ≠ .crossing)] else []) ++
      if L.last (.edge e) = v then [((O.marks e).reverse.map Mark.flip).takeWhile (· ≠ .crossing)] else []

/-- Every edge leaves the vertex with two right turns in its cell. -/
def HasExcessBends (v : Name) : Prop := ∀ bends ∈ O.bendsInCell L v, [.right, .right] <+: bends

instance (v : Name) : Decidable (O.HasExcessBends L v) := by unfold HasExcessBends; infer_instance

/-- No vertex has excess bends, nor has any in the mirror image, where left turns are right turns. -/
def NoExcessBends : Prop := ∀ v ∈ L.vertices, ¬ O.HasExcessBends L v ∧ ¬ (O.image .mirror).HasExcessBends L v

end Overlay
end Orthomorph
