import Lean.Data.Json
import CheckTrace.Courses

/-!
# The model's merged slides beside a trace's

The model slides middles that are crossed at most once. Where a trace's `shear` does just that, both must
give the same turns and crossings, and the same order of coordinates as far as proofs-notes/slides.md fixes it.
-/
namespace Orthomorph.CheckTrace
open Lean (Json)

/-- The vertical middle of a zigzag. -/
structure Middle where
  pieces : List Segment
  /-- The turn before it. -/
  turn : Int

def Middle.crossings (m : Middle) : Nat := m.pieces.countP (·.b.isMeeting)

def middles : List (List Segment) → List Middle
  | (before :: _) :: (s :: pieces) :: (after :: more) :: rest =>
    (if s.dir % 2 = 1 ∧ before.level = after.level then [⟨s :: pieces, s.level - before.level⟩] else []) ++
      middles ((s :: pieces) :: (after :: more) :: rest)
  | _ => []

/-- The points are in the same order on both axes, but for those that the model has on one of the `loose` lines. -/
def sameOrder (loose : List Int) (model traced : List Point) : Bool :=
  (model.zip traced).Pairwise fun (p, p') (q, q') =>
    compare p.y q.y = compare p'.y q'.y ∧ (compare p.x q.x = compare p'.x q'.x ∨ p.x = q.x ∧ p.x ∈ loose)

/-- Whether the model's slides also lead from `before` to `after`. It has no answer if the operation is not theirs. -/
def slidesAgree (operation : Json) (before after : Overlaid) : Option Bool := do
  let text (key : String) := (operation.getObjValAs? String key).toOption
  guard (text "type" = some "shear")
  let levels ← (operation.getObjValAs? (List Int) "levels").toOption
  let slid (m : Middle) : Bool := m.pieces.all fun s => match s.part with
    | .edge _ => (operation.getObjValAs? Bool "edgeZigzags").toOption = some true && m.crossings = 0
    | .lr _ => text "family" = some "lr" && s.level ∈ levels
    | _ => text "family" = some "tb" && s.level ∈ levels
  let L := before.layout
  let turn : Symmetry := if text "axis" = some "vertical" then .same else .left
  let O := before.asOverlay.get.image turn
  let chosen := ((curves L).flatMap fun c => middles (straightRuns (O.path c))).filter slid
  guard (chosen.all (·.crossings ≤ 1))
  let turns := chosen.flatMap fun m => m.pieces.map (·, m.turn)
  -- The sweep goes from left to right, and the list has the last slide first.
  let model := quickSlide L O ⟨(turns.map (·.1)).mergeSort (·.left ≥ ·.left), fun s => (turns.lookup s).getD 0⟩
  let crossed := (chosen.filter (·.crossings = 1)).flatMap (·.pieces.map (·.left))
  let traced := after.asOverlay.get.image turn
  return sameCourses L model traced && sameOrder crossed (corners L model) (corners L traced)

end Orthomorph.CheckTrace
