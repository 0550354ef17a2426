/-!
# Orthogonal polylines, links and spirality

Coordinates are integers, with y pointing up. Two orthogonal polylines with integer corners meet
only if they pass a common lattice point. So a polyline is known by its *trail*, the lattice points
that it passes, and repeated or collinear corners make no difference.
-/
namespace Orthomorph

structure Point where
  x : Int
  y : Int
  deriving DecidableEq, Repr, Inhabited

abbrev Polyline := List Point

/-- Every segment is horizontal or vertical. It may have length zero. -/
def Orthogonal (line : Polyline) : Prop :=
  ∀ s ∈ line.zip line.tail, s.1.x = s.2.x ∨ s.1.y = s.2.y

/-- The lattice points of the orthogonal segment from `p` to `q`, without `q`. -/
def Point.upTo (p q : Point) : List Point :=
  (List.range ((q.x - p.x).natAbs + (q.y - p.y).natAbs)).map fun (i : Nat) =>
    ⟨p.x + i * (q.x - p.x).sign, p.y + i * (q.y - p.y).sign⟩

/-- The lattice points that an orthogonal polyline passes, in order. -/
def trail : Polyline → List Point
  | p :: q :: rest => p.upTo q ++ trail (q :: rest)
  | line => line

/-- The trail without its two ends. -/
def interior (line : Polyline) : List Point := (trail line).tail.dropLast

/-- The direction from `p` to `q`: 0 is east, 1 north, 2 west and 3 south. -/
def direction (p q : Point) : Int :=
  if p.x < q.x then 0 else if p.y < q.y then 1 else if q.x < p.x then 2 else 3

/-- The orientation of the bend at `q`: 1 for a left turn, -1 for a right turn, 0 for none. -/
def turn (p q r : Point) : Int := (direction q r - direction p q + 1) % 4 - 1

/-- A link of length 1. The paper allows bends that do not turn, so we put one at each lattice point. -/
structure Link where
  start : Point
  stop : Point
  /-- The sum of the turns before the link. -/
  spirality : Int
  deriving DecidableEq, Repr

def linksFrom (spirality : Int) : List Point → List Link
  | p :: q :: r :: rest => ⟨p, q, spirality⟩ :: linksFrom (spirality + turn p q r) (q :: r :: rest)
  | [p, q] => [⟨p, q, spirality⟩]
  | _ => []

/-- The links of a polyline, in order. The first has spirality 0. -/
def links (line : Polyline) : List Link := linksFrom 0 (trail line)

def Link.direction (l : Link) : Int := Orthomorph.direction l.start l.stop

/-- The two links have an end in common. -/
def Link.Touches (l m : Link) : Prop :=
  l.start = m.start ∨ l.start = m.stop ∨ l.stop = m.start ∨ l.stop = m.stop

instance (line : Polyline) : Decidable (Orthogonal line) := by unfold Orthogonal; infer_instance
instance (l m : Link) : Decidable (l.Touches m) := by unfold Link.Touches; infer_instance

end Orthomorph
