import Orthomorph.Routing.Pairs
import Orthomorph.Turning.EqualSpiralities
import Orthomorph.Turning.Spirals
/-!
# The paper's statements

The definitions are in `Spec`, and the proofs in the other folders. `S` is a drawing with wires, and
`T` is the target with its straight wires.
-/
namespace Orthomorph
variable {S T : Scene}

/-! ## The two theorems -/

/--
**Theorem 8.** Two equivalent planar drawings of a connected, unified graph of n vertices are joined by at
most 420 n + 1983 valid steps, each of which starts where the last one ended.
-/
theorem theorem8 {source target : Drawing} (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 420 * source.vertices.length + 1983 :=
  pair.linear_steps

/-- **Theorem 15.** With 672 n + 3171 steps, each has at most 49 n vertices and bends. -/
theorem theorem15 {source target : Drawing} (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 672 * source.vertices.length + 3171 ∧
      ∀ step ∈ steps, step.points ≤ 49 * source.vertices.length :=
  pair.linear_complexity

/--
Theorem 8 for given wires. A drawing without bends that has proper wires of spirality s can be morphed to the target
in at most 10 s + 1 valid steps.
-/
theorem theorem8_wires (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ steps, IsMorph S.drawing steps T.drawing ∧ steps.length ≤ 10 * S.spirality + 1 :=
  proper.linear_steps straight

/-- Theorem 15 for given wires. With 16 s + 1 steps, each has at most 49 n vertices and bends. -/
theorem theorem15_wires (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ steps, IsMorph S.drawing steps T.drawing ∧ steps.length ≤ 16 * S.spirality + 1 ∧
      ∀ step ∈ steps, step.points ≤ 49 * S.drawing.vertices.length :=
  proper.linear_complexity straight

/-! ## The lemmas on spiralities -/

/-- **Lemma 2.** Where proper wires cross, their links have the same spirality. -/
theorem lemma2 (proper : S.Proper T) : S.EqualCrossingSpirality :=
  Turning.equalCrossingSpirality proper

/--
**Lemma 3.** A vertical line through a link of an lr-wire with an even spirality s ≥ 2 crosses, below
it, an earlier link of that wire with the spirality s - 2 or s - 4. Likewise for tb-wires and for
negative spiralities. The wires need not be proper.
-/
theorem lemma3 (wellFormed : S.WellFormed) (f : Family) {sign : Int} (unit : sign = 1 ∨ sign = -1) :
    S.LowerLink f sign :=
  Turning.lowerLink wellFormed f unit

/--
**Lemma 4**, for even spiralities. Below such a link, that line crosses at least s / 4 earlier links, which rise in index,
height and spirality.
-/
theorem lemma4 (wellFormed : S.WellFormed) (f : Family) {sign : Int} (unit : sign = 1 ∨ sign = -1) :
    S.RisingLinks f sign :=
  Turning.risingLinks wellFormed f unit

/--
**Lemma 5.** A planar drawing without bends that is equivalent to a connected target of n vertices has,
once it is magnified, proper wires of spirality at most 42 n + 198. They follow the boundaries of the
faces. The paper's claim on the shortest paths homotopic to any proper wires is false (care.md, section 1).
-/
theorem lemma5 {source : Drawing} (target : T.IsTarget) (crosses : T.EachWireCrosses) (connected : T.drawing.Connected)
    (planar : source.Planar) (straight : source.Straight) (equivalent : source.Equivalent T.drawing) :
    ∃ M, 0 < M ∧ ∃ S : Scene, S.drawing = source.times M ∧ S.Proper T ∧
      S.spirality ≤ 42 * T.drawing.vertices.length + 198 :=
  Routing.exists_wires target crosses connected planar straight equivalent

/-- **Lemma 9.** All links of proper wires that cross one segment of an edge have the same spirality. -/
theorem lemma9 (proper : S.Proper T) : S.EqualSegmentSpirality :=
  Turning.equalSegmentSpirality proper

/--
**Lemma 12**, its claim on spiralities. In a drawing without bends, the links that cross the edges of
one vertex have spiralities at most 2 apart.
-/
theorem lemma12_spiralities (proper : S.Proper T) (straight : S.drawing.Straight) : S.NearSpiralities :=
  Turning.nearSpiralities proper straight

/-- **Corollary 13.** At a vertex of degree 4 they all have the same spirality. -/
theorem corollary13 (proper : S.Proper T) (straight : S.drawing.Straight) : S.DegreeFourSpirality :=
  Turning.degreeFourSpirality proper straight

/-!
## The lemmas on operations

These speak of an *overlay* `O`: the edges, the wires and the frame as one plane graph. A segment's *level*
is the number of left quarter turns that it has made since the target, so a link's spirality or an edge's rotation.
The lemmas are stated for the highest level `k` and for one direction; `symmetry` gives the other cases.

The schedule and its constants are the model's own. A slide never cuts anything: the offset first makes the
zigzags that it would cut. And each iteration offsets at every vertex that it concerns, so no bends gather.
The theorems need no more, but Lemmas 6, 7, 11, 12 and 14 say less here than in the paper.
-/
variable {O : Overlay} {L : Layout} {heading : Part → Int} {middles : List Segment} {low k : Int} {e : Nat}

/-- A drawing without bends and with proper wires is a proper overlay, whose levels are within its spirality. -/
theorem proper_overlay (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ rotation, let O := S.overlay rotation
      O.Proper S.layout T.heading ∧ S.drawing.SamePicture (O.drawing S.layout) ∧ O.StraightEdges S.layout ∧
        O.Levels (-S.spirality) S.spirality :=
  proper.exists_overlay straight

/-- The drawing of a proper overlay is planar. -/
theorem overlay_planar (proper : O.Proper L heading) : (O.drawing L).Planar :=
  proper.planar

/-- A proper overlay stays so when it is turned or mirrored. -/
theorem symmetry (proper : O.Proper L heading) (σ : Symmetry) : (O.image σ).Proper L (σ.dir ∘ heading) :=
  proper.image σ

/-- Slides keep the wires proper. -/
theorem slides_proper (proper : O.Proper L heading) (zigzags : O.Middles k middles) :
    (O.slide middles).Proper L heading :=
  zigzags.proper proper

/--
**Lemma 6**, of one morph where the paper speaks of any slide. Some five steps remove all links of the highest
spirality `k`, whatever crosses them, and raise no spirality: a wire of either family is left only with
spiralities that it had, and with `k - 1` for `k`.
-/
theorem lemma6 (proper : O.Proper L heading) (levels : O.Levels low k) (room : low < k) :
    ∃ O' : Overlay, O'.Proper L heading ∧ (O.drawing L).MorphsTo (O'.drawing L) 5 ∧
      ∀ c, ∀ s ∈ O'.path c, ∃ t ∈ O.path c, s.level = min t.level (k - 1) :=
  proper.lower_each levels room

/--
**Lemma 7**, for zigzag-eliminating slides that cut nothing. If nothing crosses the vertical links of the highest
spirality, their slides, composed, are one valid step. The model has no bend-creating slides.
-/
theorem lemma7 (proper : O.Proper L heading) (zigzags : O.Middles k middles) :
    (O.drawing L).MorphsTo ((O.slide middles).drawing L) 1 :=
  (zigzags.morphs proper (few := fun _ => True) fun _ _ => trivial).morphsTo

/-- Rerouting at an edge keeps the wires proper, and is one valid step. -/
theorem rerouting_proper (proper : O.Proper L heading) (edge : e < L.edges)
    (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k) :
    let O' := O.reroute (O.roomFor L e)
    O'.Proper L heading ∧ (O.drawing L).MorphsTo (O'.drawing L) 1 :=
  ⟨(proper.reroute_east edge east).1, proper.reroute_morphs edge east⟩

/--
**Lemma 10.** With rerouting, eight steps lower the highest spirality by one. No edge has more than 24
bends in any of them, and none has a bend afterwards.
-/
theorem lemma10 (proper : O.Proper L heading) (straight : O.StraightEdges L) (levels : O.Levels low k) (room : low < k) :
    ∃ O' : Overlay, O'.Proper L heading ∧ O'.StraightEdges L ∧ O'.Levels low (k - 1) ∧
      ∃ steps, IsMorph (O.drawing L) steps (O'.drawing L) ∧ steps.length ≤ 8 ∧
        ∀ step ∈ steps, ∀ edge ∈ step.edges, edge.length - 2 ≤ 24 :=
  Overlay.iterates_rerouting proper straight levels room

/--
**Lemma 11**, for one rerouting at one straight edge, and not as an invariant of the morph. After that and the
slides that follow it, the edge's wires separate its right bend from its left bend.
-/
theorem lemma11 (proper : O.Proper L heading) (edge : e < L.edges)
    (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k)
    (zigzags : (O.reroute (O.roomFor L e)).Middles (k + 1) middles) :
    Separated k (((O.reroute (O.roomFor L e)).slide middles).path (.edge e)) :=
  proper.separated edge east zigzags

/--
An analogue of **Lemma 12**, which counts no bends. At any point of the morph, the segments at one vertex have
turned by amounts that are at most 2 apart. It is Lemma 10 that bounds the bends here.
-/
theorem lemma12 (proper : O.Proper L heading) {s t : Segment} (hs : s ∈ O) (ht : t ∈ O) {n : Node}
    (onS : n = s.a ∨ n = s.b) (onT : n = t.a ∨ n = t.b) : (s.level - t.level).natAbs ≤ 2 :=
  proper.near_levels hs ht onS onT

/--
An analogue of **Lemma 14**, which counts no bends. The offset at the highest level `k`, at vertices of any
degree (care.md, section 10), keeps the wires proper and is one valid step. Afterwards nothing meets a
segment of level `k` or more, so slides can remove those.
-/
theorem lemma14 (proper : O.Proper L heading) (levels : O.Levels low k) (room : low < k) :
    (O.offset k).Proper L heading ∧ (O.drawing L).MorphsTo ((O.offset k).drawing L) 1 ∧
      ∀ s ∈ O.offset k, s.level ≤ k + 1 ∧ (k ≤ s.level → s.isFree) :=
  have top := fun s hs => (levels s hs).2
  ⟨proper.offset top, proper.offset_morphs top, fun s hs => (levels.offset room s hs).2⟩

end Orthomorph
