import CheckTrace.Courses

/-!
# The model's algorithms beside a trace's

The model starts from the trace's source and never takes a later scene from it. After each iteration, each
edge and wire must have the turns and crossings that it has in the trace.
-/
namespace Orthomorph.CheckTrace

/-- An algorithm of the model, between two iterations. -/
structure Run where
  iteration : Layout → Overlay → Nat → Overlay
  layout : Layout
  overlay : Overlay
  /-- The spirality that the next iteration removes. -/
  spirality : Nat

/-- The model has the schedules `basic` and `paper`, for sources without bends. -/
def Run.start (schedule : String) (source : Overlaid) : Option Run := do
  guard source.drawing.Straight
  let iteration ← match schedule with
    | "basic" => some fun L O s => (firstIteration L O s).1
    | "paper" => some fun L O s => (secondIteration L O s).1
    | _ => none
  return ⟨iteration, tabulatedLayout source.layout, source.asOverlay.get, source.spirality⟩

def Run.next (run : Run) : Run :=
  let s := run.spirality - 1
  { run with overlay := tabulated run.layout (run.iteration run.layout run.overlay s), spirality := s }

def Run.agrees (run : Run) (S : Overlaid) : Bool := sameCourses run.layout run.overlay S.asOverlay.get

end Orthomorph.CheckTrace
