import Orthomorph.Spec.Operations
import CheckTrace.Reader

/-!
# The model's merged slides beside a trace's

The model slides only links of one spirality that nothing crosses. Where a trace's `shear` does just
that, both must give the same drawing and wires, with the same order of coordinates.
-/
namespace Orthomorph.CheckTrace
open Lean (Json)

def afterAll (done : List (Int × Int × Int)) (x y : Int) : Int := done.foldr (fun (x₀, β, γ) => slide x₀ β γ x) y

/-- Each middle as it is when its turn comes. `slides` computes these again and again. -/
def inTurn : List Segment → List (Int × Int × Int)
  | [] => []
  | m :: earlier =>
    let done := inTurn earlier
    (m.left, afterAll done m.left m.low, afterAll done m.left m.high) :: done

theorem afterAll_inTurn (middles : List Segment) (x y : Int) : afterAll (inTurn middles) x y = slides middles x y := by
  induction middles generalizing x y with
  | nil => rfl
  | cons m earlier ih => simp only [slides, ← ih]; rfl

/-- The segments from corner to corner, with their spiralities as levels. Nodes need no names here. -/
def segmentsOf (line : Polyline) : List Segment :=
  (linksFrom 0 line).map fun l => ⟨⟨l.start, []⟩, ⟨l.stop, []⟩, l.direction, l.spirality, .left⟩

instance (s t : Segment) : Decidable (s.Apart t) := by unfold Segment.Apart; infer_instance

/-- Drops repeated and collinear points, and keeps only the order of the other coordinates. -/
def ranked (lines : List Polyline) : List Polyline :=
  let lines := lines.map fun line =>
    line.take 1 ++ (segmentsOf line.eraseReps |>.splitBy (·.dir == ·.dir)).filterMap (·.getLast?.map (·.b.point))
  lines.map (·.map (ranking lines.flatten 1))

def curves (S : Scene) : List Polyline := S.drawing.edges ++ S.lr ++ S.tb

/-- Whether the model's slides also lead from `before` to `after`. There is no answer if the operation is not theirs. -/
def slidesAgree (operation : Json) (before after : Scene) : Option Bool := do
  let text (key : String) := (operation.getObjValAs? String key).toOption
  guard (text "type" = some "shear" && (operation.getObjValAs? Bool "edgeZigzags").toOption ≠ some true)
  let levels ← (operation.getObjValAs? (List Int) "levels").toOption
  let wires := if text "family" = some "lr" then before.lr else before.tb
  let middles := (wires.flatMap segmentsOf).filter (·.level ∈ levels)
  let [level] := (middles.map (·.level)).eraseDups | none
  let all := (curves before).flatMap segmentsOf
  guard (middles.all fun m => all.countP (¬ m.Apart ·) = 3)
  -- The sweep goes by rising coordinates, and the list has the last slide first.
  let vertical := text "axis" = some "vertical"
  let middles := middles.mergeSort fun m n => if vertical then n.left ≤ m.left else n.low ≤ m.low
  let turn : Symmetry := if vertical then .same else .left
  let sign : Symmetry := if 0 < level then .same else .mirror
  let done := inTurn (middles.map fun m => (m.image turn).image sign)
  let seen (S : Scene) := (curves S).map (·.map (sign.map ∘ turn.map))
  return ranked ((seen before).map (·.map fun p => ⟨p.x, afterAll done p.x p.y⟩)) = ranked (seen after)

end Orthomorph.CheckTrace
