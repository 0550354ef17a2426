import Orthomorph.Spec.Overlay
/-! # The operations (Sections 4 and 5) -/
namespace Orthomorph

def Node.move (f : Point → Point) (n : Node) : Node := ⟨f n.point, n.name⟩

def Segment.move (f : Point → Point) (s : Segment) : Segment := { s with a := s.a.move f, b := s.b.move f }

/-- Moves the nodes by `f`, and puts the segments `redraw s` in place of each segment `s`. -/
def Overlay.redraw (O : Overlay) (f : Point → Point) (redraw : Segment → List Segment) : Overlay :=
  ⟨fun n => f (O.place n), fun c => (O.path c).flatMap redraw⟩

def Overlay.move (O : Overlay) (f : Point → Point) : Overlay := O.redraw f fun s => [s.move f]

/-! ## Symmetry

Each operation is defined for one direction and for positive levels. A turn of the whole overlay gives
the other directions, and its mirror image the other sign.
-/

inductive Symmetry
  | same | left | half | right | mirror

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

/-! ## Slides -/

/--
The new height of the point `(x, y)` under the zigzag-eliminating slide whose middle runs from
`(x₀, β)` up to `(x₀, γ)`, and is joined from the left at `β` and from the right at `γ`.
-/
def slide (x₀ β γ x y : Int) : Int :=
  if γ < y ∨ x < x₀ ∧ β ≤ y then y + (γ - β) else if x = x₀ ∧ β ≤ y then γ else y

/-- The slides of several middles, one after another, each with the length that it has by then. -/
def slides : List Segment → Int → Int → Int
  | [], _, y => y
  | m :: earlier, x, y =>
    slide m.left (slides earlier m.left m.low) (slides earlier m.left m.high) x (slides earlier x y)

def slidesMap (middles : List Segment) (p : Point) : Point := ⟨p.x, slides middles p.x p.y⟩

/-- Merged slides: the vertical segments `middles` vanish. -/
def Overlay.slide (O : Overlay) (middles : List Segment) : Overlay :=
  O.redraw (slidesMap middles) fun s => if s ∈ middles then [] else [s.move (slidesMap middles)]

/-- No edge or wire meets the segment, but for its own neighbours. -/
def Segment.isFree (s : Segment) : Bool := !s.a.isMeeting && !s.b.isMeeting

/--
`k` is the highest level, `middles` are the vertical segments that have it, and nothing crosses them.
So they are middles of zigzags.
-/
structure Overlay.Middles (O : Overlay) (k : Int) (middles : List Segment) : Prop where
  top : ∀ s ∈ O, s.level ≤ k
  all : ∀ m, m ∈ middles ↔ m ∈ O ∧ m.level = k ∧ m.dir % 2 = 1
  free : ∀ m ∈ middles, m.isFree

/-! ## The offset -/

/-- The point `n` units from `p` in the direction `d`, which counts modulo 4. -/
def Point.go (p : Point) (d n : Int) : Point :=
  if d % 4 = 0 then ⟨p.x + n, p.y⟩ else if d % 4 = 1 then ⟨p.x, p.y + n⟩
  else if d % 4 = 2 then ⟨p.x - n, p.y⟩ else ⟨p.x, p.y - n⟩

def Point.magnify (p : Point) : Point := ⟨4 * p.x, 4 * p.y⟩

/-- A piece of what replaces `s`, which has turned left `turns` times more than `s`. -/
def Segment.piece (s : Segment) (a b : Node) (turns : Int) : Segment :=
  ⟨a, b, (s.dir + turns) % 4, s.level + turns, s.part⟩

def Segment.bend (s : Segment) (p : Point) : Node := ⟨p, [s.part]⟩

/--
The segment, magnified, leaves `a` and enters `b` one level lower:
```
        q₂──────q₃
 a      │       │
 │      │       b
 q₀─────q₁
```
-/
def Segment.offset (s : Segment) : List Segment :=
  let a := s.a.move Point.magnify
  let b := s.b.move Point.magnify
  let q₀ := s.bend (a.point.go (s.dir - 1) 1)
  let q₁ := s.bend (q₀.point.go s.dir 2)
  let q₂ := s.bend (q₁.point.go (s.dir + 1) 2)
  let q₃ := s.bend (b.point.go (s.dir + 1) 1)
  [s.piece a q₀ (-1), s.piece q₀ q₁ 0, s.piece q₁ q₂ 1, s.piece q₂ q₃ 0, s.piece q₃ b (-1)]

/-- Offsets all segments of level `k`, which turns their vertices and crossings by a quarter. -/
def Overlay.offset (O : Overlay) (k : Int) : Overlay :=
  O.redraw Point.magnify fun s => if s.level = k then s.offset else [s.move Point.magnify]

/-! ## Rerouting

```
                                       1   2
      1   2                ●───────┐   │   │   ┌──●
      │   │                  ┌─────┼───┘   │   │
 ●────┼───┼────●   becomes   │  ┌──┼───────┘   │
      │   │                  │  │  └───────────┘
                             │  └──────────┐
                             └─────────┐   │
```
-/

/--
The place of an edge that heads east at height `y`, from `x - w` to `x + w + 1`. Its crossings lie
between `x` and `x + w`, and the `2 * w` rows below it are free of nodes.
-/
structure Room where
  (x y w : Int)

def Segment.reverse (s : Segment) : Segment := ⟨s.b, s.a, (s.dir + 2) % 4, s.level, s.part⟩

/-- The pieces from `a` by way of some bends to `b`. Each bend comes with the turns of the piece before it. -/
def Segment.via (s : Segment) (a : Node) : List (Int × Point) → Int → Node → List Segment
  | [], turns, b => [s.piece a b turns]
  | (turns, p) :: rest, last, b => s.piece a (s.bend p) turns :: s.via (s.bend p) rest last b

namespace Room
variable (R : Room)

def Inner (p : Point) : Prop := p.y = R.y ∧ R.x < p.x ∧ p.x < R.x + R.w

instance (p : Point) : Decidable (R.Inner p) := by unfold Inner; infer_instance

/-- The edge's crossings move to the middle of its new zigzag. -/
def map (p : Point) : Point := if R.Inner p then ⟨R.x, R.y - (p.x - R.x)⟩ else p

/-- What becomes of a segment of the edge, or of a link that heads south. -/
def forwards (s : Segment) : List Segment :=
  let a := s.a.move R.map
  let b := s.b.move R.map
  let x := s.a.point.x
  if R.Inner s.a.point then
    if R.Inner s.b.point then s.via a [] (-1) b
    else if s.dir = 0 then
      s.via a [(-1, ⟨R.x, R.y - R.w⟩), (0, ⟨R.x + R.w, R.y - R.w⟩), (1, ⟨R.x + R.w, R.y⟩)] 0 b
    else
      let depth := R.y - 2 * R.w + (x - R.x)
      s.via a [(-1, ⟨x - R.w, a.point.y⟩), (0, ⟨x - R.w, depth⟩), (1, ⟨x, depth⟩)] 0 b
  else if R.Inner s.b.point then
    s.via a [(0, if s.dir = 0 then ⟨R.x, R.y⟩ else ⟨x, b.point.y⟩)] (-1) b
  else [s]

def reroute (s : Segment) : List Segment :=
  if s.dir = 1 ∧ (R.Inner s.a.point ∨ R.Inner s.b.point) then ((R.forwards s.reverse).map Segment.reverse).reverse
  else R.forwards s

/-- Makes the room, for an edge from `x - w` to `x`. The order of all coordinates is kept. -/
def make (p : Point) : Point :=
  ⟨if p.x ≤ R.x - R.w then p.x else if p.x < R.x then p.x + R.w else p.x + R.w + 1,
    if p.y < R.y then p.y - 2 * R.w else p.y⟩

end Room

def Overlay.roomFor (O : Overlay) (L : Layout) (e : Nat) : Room :=
  let u := O.place (L.first (.edge e))
  let v := O.place (L.last (.edge e))
  ⟨v.x, u.y, v.x - u.x⟩

/-- Gives one edge a zigzag, and leads all its wires through the middle of that. -/
def Overlay.reroute (O : Overlay) (R : Room) : Overlay := (O.move R.make).redraw R.map R.reroute

/--
Along the edge come one right turn, from the level `k` to `k - 1`, then all its crossings, and then one
left turn, back to `k`.
-/
def Separated (k : Int) (edge : List Segment) : Prop :=
  ∃ first crossed u v, edge = first :: (crossed ++ [u, v]) ∧ (∀ s ∈ crossed, s.level = k - 1) ∧
    (first.level = k ∧ first.b.isMeeting = false) ∧ (u.level = k ∧ u.a.isMeeting = false) ∧
    v.level = k ∧ v.a.isMeeting = false

end Orthomorph
