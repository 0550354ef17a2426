import CheckTrace.Quick

/-! # A trace's scene as an overlay, and what is compared of two overlays -/
namespace Orthomorph.CheckTrace

/-- The level at which a part starts. An edge has the level of a wire where that crosses it. -/
def rotation (S : Scene) (c : Part) : Int := Option.getD (dflt := 0) do
  guard c.isEdge
  let wires := (S.lr ++ S.tb).flatMap links
  (links (S.path c)).findSome? fun m => (wires.find? m.Touches).map (·.spirality - m.spirality)

/-- A scene, with its overlay for those who ask for it. -/
structure Overlaid extends Scene where
  asOverlay : Thunk Overlay

def Overlaid.of (S : Scene) : Overlaid :=
  ⟨S, .mk fun _ => tabulated S.layout (S.overlay (consult (table S.layout (rotation S)) (rotation S)))⟩

/-- The edges and wires. -/
def curves (L : Layout) : List Part := L.parts.filter fun c => c.isEdge || c.isWire

/-- The levels of a path and the meetings on it, in order. So it has the turns and crossings, but no coordinates. -/
def course (path : List Segment) : List (Int ⊕ Name) :=
  (path.flatMap fun s => .inl s.level :: if s.b.isMeeting then [.inr s.b.name] else []).eraseReps

def sameCourses (L : Layout) (O O' : Overlay) : Bool := (curves L).all fun c => course (O.path c) = course (O'.path c)

/-- The path, cut at each turn. -/
def straightRuns (path : List Segment) : List (List Segment) := path.splitBy (·.level == ·.level)

/-- The ends and bends of all edges and wires. -/
def corners (L : Layout) (O : Overlay) : List Point := (curves L).flatMap fun c =>
  ((O.path c).take 1).map (·.a.point) ++ (straightRuns (O.path c)).filterMap (·.getLast?.map (·.b.point))

end Orthomorph.CheckTrace
