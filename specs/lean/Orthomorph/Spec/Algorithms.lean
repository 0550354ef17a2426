import Orthomorph.Spec.BendCreating
import Orthomorph.Spec.ExcessBends
import Orthomorph.Spec.Morph
import Orthomorph.Spec.Rerouting
/-! # The two algorithms (Sections 4 and 5) -/
namespace Orthomorph.Overlay
variable (O : Overlay) (L : Layout)

/-- The wires' segments of spirality `k`. The vertical ones are of one family, and the others of the other. -/
def linksAt (k : Int) : List Segment := ((L.parts.filter Part.isWire).flatMap O.path).filter (·.level = k)

/-- Bend-creating slides make a staircase of each vertical link of spirality `k`, with a step after each crossing. -/
def subdivide (k : Int) : Overlay :=
  O.under .left fun O => O.createBends ((O.linksAt L k).filter fun s => s.dir % 2 = 0 ∧ s.a.isMeeting)

/-- The zigzag-eliminating slides of all vertical links of the highest spirality `k`. -/
def slideLinks (k : Int) : Overlay := O.slide ⟨(O.linksAt L k).filter (·.dir % 2 = 1), fun _ => 1⟩

/-- Section 4 removes the highest spirality `k`, from one family and then from the other. -/
def reduce (k : Int) : Overlay := O.alongBothAxes fun O => (O.subdivide L k).slideLinks L k

/-- Lemma 10 does so after rerouting, and after slides of the links of spirality `k + 1` that this makes. -/
def reduceRerouting (k : Int) : Overlay := ((O.reroute L k).alongBothAxes (·.slideLinks L (k + 1))).reduce L k

/-- Removes the spiralities `s`, `-s`, `s - 1`, `-(s - 1)` and so on. The negative ones go in the mirror image. -/
def straighten (remove : Overlay → Int → Overlay) : Nat → Overlay → Overlay
  | 0, O => O
  | s + 1, O => straighten remove s ((remove O (s + 1)).under .mirror (remove · (s + 1)))

/-- The algorithm of Section 4, for wires of spirality `s`, up to its last move. -/
def firstAlgorithm (s : Nat) : Overlay := straighten (fun O k => O.reduce L k) s O

/-- The algorithm of Section 5, likewise. -/
def secondAlgorithm (s : Nat) : Overlay := straighten (fun O k => (O.reduceRerouting L k).removeExcessBends L) s O

/-! ## "At any point during the morph" -/

/--
The operations of Lemmas 10 and 14, in any order, lead from a drawing without bends to this overlay, or
to its mirror image. They leave it with spiralities from `low` to `high`.
-/
inductive Reached (L : Layout) : Overlay → (low high : Int) → Prop
  | source {O heading low high} : ProperWithin O L heading low high → O.StraightEdges L → Reached L O low high
  | reduce {O low k} : Reached L O low k → 0 < k → Reached L (O.reduceRerouting L k) low (k - 1)
  | remove {O low high} : Reached L O low high → Reached L (O.removeExcessBends L) low high
  | mirror {O low high} : Reached L O low high → Reached L (O.image .mirror) (-high) (-low)

/-- The overlays with which the five steps of `reduceRerouting` end. -/
def reducingStages (k : Int) : List Overlay :=
  let rerouted := O.reroute L k
  let slid := rerouted.alongBothAxes (·.slideLinks L (k + 1))
  [rerouted, rerouted.slideLinks L (k + 1), slid, (slid.subdivide L k).slideLinks L k, O.reduceRerouting L k]

/-- The overlays with which the three steps of `removeExcessBends` end. -/
def removingStages : List Overlay :=
  let vertices := L.vertices.filter (O.HasExcessBends L)
  let offset := O.offset L vertices
  [offset, offset.slide ⟨offset.offsetMiddles L vertices, fun _ => 1⟩, O.removeExcessBends L]

/-- The overlay is reached, or it is a stage of an operation on one that is. -/
inductive During (L : Layout) : Overlay → Prop
  | between {O low high} : Reached L O low high → During L O
  | reducing {O O' low k} : Reached L O low k → 0 < k → O' ∈ O.reducingStages L k → During L O'
  | removing {O O' low high} : Reached L O low high → O' ∈ O.removingStages L → During L O'

/-- The stages are proper, and one valid step leads to each from the one before, with at most `most` bends an edge. -/
def StepsThrough (O : Overlay) (L : Layout) (heading : Part → Int) (most : Nat) : List Overlay → Prop
  | [] => True
  | stage :: rest => stage.Proper L heading ∧ (O.drawing L).MorphsWithin (stage.drawing L) 1 most ∧
    stage.StepsThrough L heading most rest

end Orthomorph.Overlay
