import Orthomorph.Spec.Wires
/-! # What Lemmas 2, 3, 4, 9 and 12 and Corollary 13 claim of a scene -/
namespace Orthomorph

inductive Family | lr | tb
  deriving DecidableEq

def Scene.wires (S : Scene) : Family → List Polyline
  | .lr => S.lr
  | .tb => S.tb

/-- The coordinate along which a family's wires run. -/
def Family.along : Family → Point → Int
  | .lr, p => p.x
  | .tb, p => p.y

/-- The other coordinate, which grows towards the wires' left. -/
def Family.height : Family → Point → Int
  | .lr, p => p.y
  | .tb, p => p.x

/--
For lr-wires and the sign 1: the vertical lines through the inside of `l` cross `m` below it. The
sign -1 exchanges below and above.
-/
def Link.Below (m l : Link) (f : Family) (sign : Int) : Prop :=
  f.along m.start + f.along m.stop = f.along l.start + f.along l.stop ∧
    sign * f.height m.start < sign * f.height l.start

/-- The links rise in height and in spirality. -/
def Rising (f : Family) (sign : Int) (chain : List Link) : Prop :=
  chain.Pairwise fun m l => m.Below l f sign ∧ sign * m.spirality < sign * l.spirality

/-- The links of a polyline, cut at each bend that turns. -/
def segments (line : Polyline) : List (List Link) := (links line).splitBy (·.spirality == ·.spirality)

def Drawing.edgesAt (d : Drawing) (v : Point) : List Polyline := d.edges.filter (v ∈ trail ·)

namespace Scene
variable (S : Scene)

/-- The wires' links that cross the given ones. -/
def crossing (part : List Link) : List Link :=
  ((S.lr ++ S.tb).flatMap links).filter fun l => ∃ m ∈ part, l.Touches m

/-- Lemma 2. -/
def EqualCrossingSpirality : Prop :=
  ∀ w ∈ S.lr.map links, ∀ v ∈ S.tb.map links, ∀ l ∈ w, ∀ m ∈ v, l.Touches m → l.spirality = m.spirality

/-- Lemma 3. `w.take i` are the links before `l`. -/
def LowerLink (f : Family) (sign : Int) : Prop :=
  ∀ w ∈ (S.wires f).map links, ∀ i (_ : i < w.length), let l := w[i]
    l.spirality % 2 = 0 → 2 ≤ sign * l.spirality → ∃ m ∈ w.take i, m.Below l f sign ∧
      (m.spirality = l.spirality - sign * 2 ∨ m.spirality = l.spirality - sign * 4)

/-- Lemma 4. A sublist keeps the order of the wire. -/
def RisingLinks (f : Family) (sign : Int) : Prop :=
  ∀ w ∈ (S.wires f).map links, ∀ i (_ : i < w.length), let l := w[i]
    l.spirality % 2 = 0 → ∃ chain : List Link, chain.Sublist (w.take i) ∧
      Rising f sign (chain ++ [l]) ∧ sign * l.spirality ≤ 4 * chain.length

/-- Lemma 9. -/
def EqualSegmentSpirality : Prop :=
  ∀ e ∈ S.drawing.edges, ∀ crossers ∈ (segments e).map S.crossing,
    ∀ l ∈ crossers, ∀ m ∈ crossers, l.spirality = m.spirality

/-- The links that cross the edges of the vertex `v` have spiralities at most `gap` apart. -/
def SpiralitiesWithin (v : Point) (gap : Int) : Prop :=
  let crossers := S.crossing ((S.drawing.edgesAt v).flatMap links)
  ∀ l ∈ crossers, ∀ m ∈ crossers, l.spirality - m.spirality ≤ gap

/-- Lemma 12's claim on spiralities. -/
def NearSpiralities : Prop := ∀ v ∈ S.drawing.vertices, S.SpiralitiesWithin v 2

/-- Corollary 13. -/
def DegreeFourSpirality : Prop :=
  ∀ v ∈ S.drawing.vertices, (S.drawing.edgesAt v).length = 4 → S.SpiralitiesWithin v 0

end Scene
end Orthomorph
