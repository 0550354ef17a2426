import Orthomorph.Spec.Drawing
/-! # Linear morphs and morphs (Section 2) -/
namespace Orthomorph

/-- A point that moves at constant speed. -/
structure Motion where
  start : Point
  stop : Point

/-- Where it is at time `b / (a + b)`, magnified by `a + b` so that its coordinates are integers. -/
def Motion.place (a b : Nat) (m : Motion) : Point :=
  ⟨a * m.start.x + b * m.stop.x, a * m.start.y + b * m.stop.y⟩

/-- A linear morph: a drawing whose vertices and bends all move at constant speed. -/
structure Step where
  vertices : List Motion
  edges : List (List Motion)

/-- The drawing at time `b / (a + b)`, magnified by `a + b`. -/
def Step.frame (s : Step) (a b : Nat) : Drawing :=
  ⟨s.vertices.map (Motion.place a b), s.edges.map (List.map (Motion.place a b))⟩

def Step.first (s : Step) : Drawing := s.frame 1 0
def Step.last (s : Step) : Drawing := s.frame 0 1

/--
The drawing is planar and orthogonal at every rational time from 0 to 1. A fault is a system of
linear conditions on the time with integer coefficients, so none occurs at irrational times alone.
-/
def Step.Valid (s : Step) : Prop :=
  s.first.Planar ∧ s.last.Planar ∧ ∀ a b, 0 < a → 0 < b → (s.frame a b).Planar

/-- The complexity: the number of vertices and bends. -/
def Step.points (s : Step) : Nat := s.vertices.length + (s.edges.map (·.length - 2)).sum

/-- The steps are valid, and lead from `source` to `target`. Each starts where the last one ended. -/
def IsMorph (source : Drawing) (steps : List Step) (target : Drawing) : Prop :=
  match steps with
  | [] => source.SamePicture target
  | s :: rest => source.SamePicture s.first ∧ s.Valid ∧ IsMorph s.last rest target

/-- Some morph of at most `n` steps leads from `source` to `target`. -/
def Drawing.MorphsTo (source target : Drawing) (n : Nat) : Prop :=
  ∃ steps, IsMorph source steps target ∧ steps.length ≤ n

/-- The same, and no edge has more than `most` bends in any step. -/
def Drawing.MorphsWithin (source target : Drawing) (n most : Nat) : Prop :=
  ∃ steps, IsMorph source steps target ∧ steps.length ≤ n ∧ ∀ s ∈ steps, ∀ e ∈ s.edges, e.length - 2 ≤ most

end Orthomorph
