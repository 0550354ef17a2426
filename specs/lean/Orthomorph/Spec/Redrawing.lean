import Orthomorph.Spec.Overlay
/-! # What all operations have in common: they redraw an overlay, segment by segment -/
namespace Orthomorph

def Node.move (f : Point → Point) (n : Node) : Node := ⟨f n.point, n.name⟩

def Segment.move (f : Point → Point) (s : Segment) : Segment := { s with a := s.a.move f, b := s.b.move f }

/-- Moves the nodes by `f`, and puts the segments `redraw s` in place of each segment `s`. -/
def Overlay.redraw (O : Overlay) (f : Point → Point) (redraw : Segment → List Segment) : Overlay :=
  ⟨fun n => f (O.place n), fun c => (O.path c).flatMap redraw⟩

def Overlay.move (O : Overlay) (f : Point → Point) : Overlay := O.redraw f fun s => [s.move f]

/-- A new bend in the part of `s`. -/
def Segment.bend (s : Segment) (p : Point) : Node := ⟨p, [s.part]⟩

/-- A piece of what replaces `s`, which has turned left `turns` times more than `s`. -/
def Segment.piece (s : Segment) (a b : Node) (turns : Int) : Segment :=
  ⟨a, b, (s.dir + turns) % 4, s.level + turns, s.part⟩

/-- The pieces from `a` by way of some bends to `b`. Each bend comes with the turns of the piece before it. -/
def Segment.via (s : Segment) (a : Node) : List (Int × Point) → Int → Node → List Segment
  | [], turns, b => [s.piece a b turns]
  | (turns, p) :: rest, last, b => s.piece a (s.bend p) turns :: s.via (s.bend p) rest last b

def Segment.reverse (s : Segment) : Segment := ⟨s.b, s.a, (s.dir + 2) % 4, s.level, s.part⟩

/-! ## Symmetry

Each operation is defined for one direction, and most for positive levels. A turn of the whole overlay
gives the other directions, and its mirror image the other sign.
-/

inductive Symmetry
  | same | left | half | right | mirror

def Symmetry.inverse : Symmetry → Symmetry
  | left => right
  | right => left
  | σ => σ

def Symmetry.map : Symmetry → Point → Point
  | same, p => p
  | left, p => ⟨-p.y, p.x⟩
  | half, p => ⟨-p.x, -p.y⟩
  | right, p => ⟨p.y, -p.x⟩
  | mirror, p => ⟨p.x, -p.y⟩

def Symmetry.dir : Symmetry → Int → Int
  | same, d => d % 4
  | left, d => (d + 1) % 4
  | half, d => (d + 2) % 4
  | right, d => (d + 3) % 4
  | mirror, d => -d % 4

def Symmetry.level : Symmetry → Int → Int
  | mirror, k => -k
  | _, k => k

def Segment.image (σ : Symmetry) (s : Segment) : Segment :=
  ⟨s.a.move σ.map, s.b.move σ.map, σ.dir s.dir, σ.level s.level, s.part⟩

def Overlay.image (O : Overlay) (σ : Symmetry) : Overlay := O.redraw σ.map fun s => [s.image σ]

/-- Turns or mirrors the overlay, does the operation, and turns or mirrors the result back. -/
def Overlay.under (O : Overlay) (σ : Symmetry) (operation : Overlay → Overlay) : Overlay :=
  (operation (O.image σ)).image σ.inverse

/-- Does an operation that moves things vertically, and then the same horizontally. -/
def Overlay.alongBothAxes (O : Overlay) (operation : Overlay → Overlay) : Overlay :=
  (operation O).under .left operation

end Orthomorph
