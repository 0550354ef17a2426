import Lean.Data.Json
import Orthomorph.Spec.Spiralities

/-! # Reading a trace's scenes. Nothing here is proved. -/
namespace Orthomorph.CheckTrace
open Lean (Json fromJson?)

/-- The graph, from a trace's first line. -/
structure Header where
  vertices : Nat
  edges : List (Nat × Nat)
  /-- If it names one of our schedules, its operations are ours. -/
  schedule : Option String

def readHeader (json : Json) : Except String Header := do
  unless (json.getObjValAs? String "format").toOption = some "orthomorph-trace" do throw "this is not a trace"
  let schedule := (json.getObjValAs? String "schedule").toOption.filter (· ∈ ["basic", "paper", "fused"])
  return ⟨← json.getObjValAs? _ "vertices", ← json.getObjValAs? _ "edges", schedule⟩

def readPolyline (json : Json) : Except String Polyline := do
  let numbers : Array Int ← (fromJson? json).mapError fun _ => "a polyline must be a list of integers"
  if numbers.size % 2 = 1 ∨ numbers.size < 4 then
    throw "a polyline needs an x and a y for each of two or more points"
  return (List.range (numbers.size / 2)).map fun i => ⟨numbers[2 * i]!, numbers[2 * i + 1]!⟩

/-- Keeps only the order of the coordinates of `points`, which makes the lattice small. -/
def ranking (points : List Point) (scale : Int) : Point → Point :=
  let xs := (points.map (·.x)).eraseDups
  let ys := (points.map (·.y)).eraseDups
  fun p => ⟨scale * xs.countP (· < p.x), scale * ys.countP (· < p.y)⟩

/-- A family's first wire gives two sides of the frame. Without one they are just beyond all points. -/
def frameOf (points : List Point) (lr tb : List Polyline) : Frame :=
  let ends (wires : List Polyline) (along : Point → Int) : Int × Int :=
    match wires with
    | wire :: _ => (along wire.head!, along wire.getLast!)
    | [] => ((points.map along).min?.getD 0 - 1, (points.map along).max?.getD 0 + 1)
  let (left, right) := ends lr (·.x)
  let (top, bottom) := ends tb (-·.y)
  ⟨left, right, -bottom, -top⟩

/-- A scene, and whether it agrees with what else the trace says of it. -/
structure TracedScene where
  scene : Scene
  /-- Each edge ends at the vertices that the first line gives it. -/
  endsAgree : Bool
  /-- The wires' `levels` are their spiralities. -/
  levelsAgree : Bool

def readScene (header : Header) (json : Json) : Except String TracedScene := do
  let list (key : String) : Except String (List Json) :=
    if (json.getObjVal? key).isOk then json.getObjValAs? _ key else pure []
  let wire (json : Json) := json.getObjVal? "points" >>= readPolyline
  let edges ← (← list "edges").mapM readPolyline
  let (lrJson, tbJson) := (← list "lr", ← list "tb")
  let (lr, tb) := (← lrJson.mapM wire, ← tbJson.mapM wire)
  let levels : List (Option (List Int)) ← (lrJson ++ tbJson).mapM (·.getObjValAs? _ "levels")
  if edges.length ≠ header.edges.length then throw "the scene does not have the header's edges"
  let points := (edges ++ lr ++ tb).flatten
  -- The model wants a lattice point inside each edge.
  let long := edges.all fun e => interior (e.map (ranking points 1)) ≠ []
  let place := ranking points (if long then 1 else 2)
  let (edges, lr, tb) := (edges.map (·.map place), lr.map (·.map place), tb.map (·.map place))
  let ends := (header.edges.zip edges).flatMap fun ((u, v), e) => [(u, e.head!), (v, e.getLast!)]
  let vertices := (List.range header.vertices).filterMap (ends.lookup ·)
  return {
    scene := ⟨⟨vertices, edges⟩, lr, tb, frameOf (points.map place) lr tb⟩
    endsAgree := vertices.length = header.vertices && ends.all fun (v, p) => vertices[v]? = some p
    levelsAgree := ((lr ++ tb).zip levels).all fun (wire, stated) =>
      stated.all (·.eraseReps = ((links wire).map (·.spirality)).eraseReps) }

end Orthomorph.CheckTrace
