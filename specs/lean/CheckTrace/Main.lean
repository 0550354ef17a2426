import CheckTrace.Algorithms
import CheckTrace.Reader
import CheckTrace.Slides
import Orthomorph.Deciding.Pairs
import Orthomorph.Deciding.Scenes

/-!
# `checktrace FILE...`

Decides the theorems' hypotheses and conclusions on the scenes of each trace, and prints a line of
JSON for it. Each statement is decided whatever became of the others. The exit code is 0 if all hold,
1 if one fails, and 2 if a file is unusable.
-/
namespace Orthomorph.CheckTrace
open Lean (Json toJson)

abbrev Answers := List (String × Bool)

def inAllFourWays (claim : Family → Int → Bool) : Bool :=
  [Family.lr, .tb].all fun f => [1, -1].all (claim f)

def ofTarget (T : TracedScene) : Answers :=
  [("Section 2", T.endsAgree && T.scene.WellFormed), ("Section 3", T.levelsAgree && T.scene.Proper T.scene)]

def ofScene (T : Scene) (S : TracedScene) : Answers :=
  let proper : Bool := S.scene.Proper T
  [("Section 2", S.endsAgree && (proper || S.scene.WellFormed)), ("Section 3", S.levelsAgree && proper),
    ("Lemma 2", S.scene.EqualCrossingSpirality), ("Lemma 9", S.scene.EqualSegmentSpirality)]

def ofSource (S : Scene) : Answers :=
  ("Lemma 3", inAllFourWays (S.LowerLink · ·)) :: ("Lemma 4", inAllFourWays (S.RisingLinks · ·)) ::
    if S.drawing.Straight then [("Corollary 13", S.DegreeFourSpirality), ("Lemma 12", S.NearSpiralities)]
    else []

/-- Lemma 5's hypotheses on the pair, and its bound on these wires. -/
def ofPair (T S : Scene) : Answers :=
  if S.drawing.Straight then
    [("equivalent", T.EachWireCrosses && T.drawing.Connected && S.drawing.Equivalent T.drawing),
      ("Lemma 5", S.spirality ≤ 42 * T.drawing.vertices.length + 198)]
  else []

/-- What is known after some lines. -/
structure Progress where
  target : Option Scene := none
  latest : Option Overlaid := none
  /-- The model's algorithm for the trace's schedule, as far as it has run. -/
  model : Option Run := none
  /-- Each answer so far, with its line. -/
  answers : Array (Nat × String × Bool) := #[]

def Progress.take (so : Progress) (header : Header) (line : Nat) (json : Json) : Except String Progress := do
  let event ← json.getObjValAs? String "event"
  let note (so : Progress) (new : Answers) := { so with answers := so.answers ++ new.map (line, ·) }
  if let ("round", some run, some S) := (event, so.model, so.latest) then
    let next := run.next
    let level := (json.getObjValAs? Nat "level").toOption
    return note { so with model := next } [("algorithm", level = some run.spirality && next.agrees S)]
  let .ok scene := json.getObjVal? "scene"
    | return if event = "end" then note so (so.latest.toList.map ("Theorem 8", ·.spirality = 0)) else so
  let S ← readScene header scene
  let latest := Overlaid.of S.scene
  let next := { so with latest }
  match event, so.target with
  | "target", none => return note { next with target := S.scene } (ofTarget S)
  | "target", some _ => throw "a trace has only one target"
  | _, none => throw "the first event must be the target"
  | "source", some T =>
    let model := header.schedule.bind (Run.start · latest)
    return note { next with model } (ofScene T S ++ ofSource S.scene ++ ofPair T S.scene)
  | _, some T =>
    let slides := do
      guard header.schedule.isSome
      slidesAgree (← (json.getObjVal? "operation").toOption) (← so.latest) latest
    return note next (ofScene T S ++ slides.toList.map ("slides", ·))

def judge (lines : List String) : Except String Progress := do
  let first :: rest := lines | throw "the file is empty"
  let header ← (Json.parse first >>= readHeader).mapError (s!"line 1: {·}")
  (rest.zipIdx 2).foldlM (init := {}) fun so (text, line) =>
    (Json.parse text >>= so.take header line).mapError (s!"line {line}: {·}")

def Progress.holds (so : Progress) : Bool := so.answers.all (·.2.2)

def Progress.report (so : Progress) : Json :=
  let statements := (so.answers.toList.map (·.2.1)).eraseDups.map fun (name : String) =>
    let own := so.answers.filter (·.2.1 = name)
    Json.mkObj [("statement", name), ("scenes", own.size), ("failsOn", toJson ((own.filter (!·.2.2)).map (·.1)))]
  let failure := (so.answers.find? (!·.2.2)).toList.map fun (line, name, _) =>
    ("failure", Json.mkObj [("statement", name), ("line", line)])
  Json.mkObj ([("holds", toJson so.holds), ("statements", toJson statements)] ++ failure)

def checkFile (file : String) : IO UInt32 := do
  try
    let so ← IO.ofExcept (judge (← IO.FS.lines file).toList)
    IO.println so.report.compress
    return if so.holds then 0 else 1
  catch error =>
    IO.eprintln s!"{file}: {error}"
    return 2

end Orthomorph.CheckTrace

def main (files : List String) : IO UInt32 := do
  if files.isEmpty then
    IO.eprintln "usage: checktrace TRACE..."
    return 2
  return (← files.mapM Orthomorph.CheckTrace.checkFile).foldl max 0
