import Orthomorph.Spec.Redrawing
/-!
# Zigzag-eliminating slides (Sections 2 and 4)

```
                                  ──────┐
        ┌────── γ                 ──────┼────── γ
  ──────┼──────       becomes           └──────
  ──────┘       β
```
A zigzag has three segments, and its *middle* vanishes. What crossed it is *cut*, and gets a zigzag of its own.
-/
namespace Orthomorph

/--
The new height of the point `(x, y)` under the slide whose middle runs from `(x₀, β)` up to `(x₀, γ)`.
With `turn = 1` the zigzag turns left and then right, so it is joined from the left at `β`, as in the
picture. With `turn = -1` it is the mirror image.
-/
def slide (turn x₀ β γ x y : Int) : Int :=
  if γ < y ∨ turn * (x - x₀) < 0 ∧ β ≤ y then y + (γ - β) else if x = x₀ ∧ β ≤ y then γ else y

/--
The slides of several middles, each with the length that it has by then (care.md, section 4). The head
of the list is slid last. Here `x` counts half units, so that each horizontal segment has an x inside it.
-/
def slides (turn : Segment → Int) : List Segment → Int → Int → Int
  | [], _, y => y
  | m :: earlier, x, y =>
    let before := slides turn earlier
    slide (turn m) (2 * m.left) (before (2 * m.left) m.low) (before (2 * m.left) m.high) x (before x y)

/-- Some zigzags with vertical middles. Nodes may divide a middle into several segments. -/
structure Zigzags where
  middles : List Segment
  /-- The turn before the middle: 1 for left, and -1 for right. -/
  turn : Segment → Int

namespace Zigzags
variable (Z : Zigzags)

/-- `s`, which meets the middle `m` in the node `n`, is more of that middle or else a side of its zigzag. -/
def Continues (m s : Segment) (n : Node) : Prop :=
  s ∈ Z.middles ∧ s.level = m.level ∧ Z.turn s = Z.turn m ∨ s.level = m.level - Z.turn m ∧ n.isMeeting = false

/-- These are zigzags of the overlay, and each middle is crossed at most once (care.md, section 5). -/
structure In (O : Overlay) : Prop where
  vertical : ∀ m ∈ Z.middles, m ∈ O ∧ m.dir % 2 = 1 ∧ (Z.turn m = 1 ∨ Z.turn m = -1)
  before : ∀ m ∈ Z.middles, ∃ s, [s, m] <:+: O.path m.part ∧ Z.Continues m s m.a
  after : ∀ m ∈ Z.middles, ∃ s, [m, s] <:+: O.path m.part ∧ Z.Continues m s m.b
  once : ∀ c middle, middle <:+: O.path c → middle ⊆ Z.middles → middle.countP (·.b.isMeeting) ≤ 1

def map (p : Point) : Point := ⟨p.x, slides Z.turn Z.middles (2 * p.x) p.y⟩

/-- Where a node goes. The ends of a middle that is crossed become that crossing. -/
def node (n : Node) : Node :=
  let crossings := (Z.middles.map (·.b)).filter Node.isMeeting
  ((crossings.find? fun c => Z.map c.point = Z.map n.point).getD n).move Z.map

end Zigzags

/-- The horizontal segment `s` at the height `y`. If its node `a` or `b` is at another, a vertical piece joins them. -/
def Segment.atHeight (s : Segment) (y : Int) (a b : Node) : List Segment :=
  let a' := if a.point.y = y then a else s.bend ⟨a.point.x, y⟩
  let b' := if b.point.y = y then b else s.bend ⟨b.point.x, y⟩
  let join (p q : Node) := if p = q then [] else [s.piece p q ((direction p.point q.point - s.dir + 1) % 4 - 1)]
  join a a' ++ [s.piece a' b' 0] ++ join b' b

/-- The merged slides of the zigzags. -/
def Overlay.slide (O : Overlay) (Z : Zigzags) : Overlay :=
  O.redraw Z.map fun s =>
    if s ∈ Z.middles then []
    else if s.dir % 2 = 1 then [s.move Z.map]
    else s.atHeight (slides Z.turn Z.middles (2 * s.left + 1) s.low) (Z.node s.a) (Z.node s.b)

end Orthomorph
