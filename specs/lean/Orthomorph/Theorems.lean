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
most 336 n + 1587 valid steps, each of which starts where the last one ended.
-/
theorem theorem8 {source target : Drawing} (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 336 * source.vertices.length + 1587 :=
  pair.linear_steps

/-- **Theorem 15.** With 672 n + 3171 steps, each has at most 21 n vertices and bends. -/
theorem theorem15 {source target : Drawing} (pair : source.Pair target) :
    ∃ steps, IsMorph source steps target ∧ steps.length ≤ 672 * source.vertices.length + 3171 ∧
      ∀ step ∈ steps, step.points ≤ 21 * source.vertices.length :=
  pair.linear_complexity

/--
Theorem 8 for given wires. A drawing without bends that has proper wires of spirality s can be morphed to the target
in at most 8 s + 1 valid steps.
-/
theorem theorem8_wires (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ steps, IsMorph S.drawing steps T.drawing ∧ steps.length ≤ 8 * S.spirality + 1 :=
  (proper.linear_steps straight).morphsTo

/-- Theorem 15 for given wires. With 16 s + 1 steps, each has at most 21 n vertices and bends. -/
theorem theorem15_wires (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ steps, IsMorph S.drawing steps T.drawing ∧ steps.length ≤ 16 * S.spirality + 1 ∧
      ∀ step ∈ steps, step.points ≤ 21 * S.drawing.vertices.length :=
  (proper.linear_complexity straight).points proper.planar straight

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
**Lemma 4.** For each link of an lr-wire with a spirality s > 0, some vertical line crosses at least s / 4
horizontal links of that wire, which rise in index, height and spirality. Likewise in the other cases.
-/
theorem lemma4 {wire : Polyline} {l : Link} (wellFormed : S.WellFormed) (f : Family) {sign : Int}
    (unit : sign = 1 ∨ sign = -1) (listed : wire ∈ S.wires f) (own : l ∈ links wire) :
    ∃ chain : List Link, chain.Sublist (links wire) ∧ (∀ m ∈ chain, m.spirality % 2 = 0) ∧
      Rising f sign chain ∧ sign * l.spirality ≤ 4 * chain.length :=
  Turning.risingChain wellFormed f unit listed own

/-- If s is even, the line may be any through the link itself, and the links are earlier ones below it. -/
theorem lemma4_even (wellFormed : S.WellFormed) (f : Family) {sign : Int} (unit : sign = 1 ∨ sign = -1) :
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
## The operations and algorithms

These speak of an *overlay* `O`: the edges, the wires and the frame as one plane graph. A segment's *level*
is the number of left quarter turns that it has made since the target, so a link's spirality or an edge's
rotation. `L` says what meets what, and `heading` how each part runs in the target; no operation changes them.
-/
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {s : Nat}

/-- A drawing without bends and with proper wires of spirality s is a proper overlay, with links from -s to s. -/
theorem proper_overlay (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ rotation, let O := S.overlay rotation
      O.ProperWithin T.layout T.heading (-S.spirality) S.spirality ∧ O.StraightEdges T.layout ∧
        S.drawing.SamePicture (O.drawing T.layout) :=
  proper.exists_overlay straight

/-- The drawing of a proper overlay is planar. -/
theorem overlay_planar (proper : O.Proper L heading) : (O.drawing L).Planar :=
  proper.planar

/-- A turned or mirrored overlay is proper too. So what follows holds for both axes and both signs. -/
theorem symmetry (proper : O.Proper L heading) (σ : Symmetry) : (O.image σ).Proper L (σ.dir ∘ heading) :=
  proper.image σ

/-! ### Section 4 -/

/--
**Lemma 6.** A link of the largest absolute spirality of its wire is the middle of a zigzag. Its slide raises
the spirality of no wire, in either family. The link must be crossed at most once, as it is in a staircase.
-/
theorem lemma6 {w : Part} {link : List Segment} (proper : O.ProperWithin L heading low high) (wire : w.isWire)
    (whole : link ∈ (O.path w).splitBy (·.level == ·.level)) (vertical : ∀ m ∈ link, m.dir % 2 = 1)
    (largest : ∀ m ∈ link, m.level.natAbs = O.spirality w) (bent : 0 < O.spirality w)
    (once : link.countP (·.b.isMeeting) ≤ 1) :
    let Z : Zigzags := ⟨link, (·.level.sign)⟩
    Z.In O ∧ ∀ c, (O.slide Z).spirality c ≤ O.spirality c :=
  have zigzag := proper.zigzag wire whole vertical largest bent once
  ⟨zigzag, zigzag.spirality_le proper.toProper fun _ _ => rfl⟩

/-- Nor do the bend-creating slides that make the staircase raise a spirality. -/
theorem lemma6_creating {chosen : List Segment} (positive : ∀ s ∈ chosen, 0 < s.level) (c : Part) :
    (O.createBends chosen).spirality c ≤ O.spirality c :=
  Overlay.spirality_createBends positive c

/--
**Lemma 7.** The slides of any zigzags with vertical middles, composed, are one valid step, and keep the wires
proper. The middles may have any spiralities, turn either way, and cut edges and wires.
-/
theorem lemma7 {Z : Zigzags} (proper : O.Proper L heading) (zigzags : Z.In O) :
    (O.slide Z).Proper L heading ∧ (O.drawing L).MorphsTo ((O.slide Z).drawing L) 1 :=
  ⟨zigzags.proper proper, zigzags.morphsTo proper⟩

/-- So are, and so do, the bend-creating slides of any horizontal segments. -/
theorem lemma7_creating {chosen : List Segment} (proper : O.Proper L heading)
    (horizontal : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0) :
    (O.createBends chosen).Proper L heading ∧ (O.drawing L).MorphsTo ((O.createBends chosen).drawing L) 1 :=
  proper.createBends horizontal

/-- The algorithm of Section 4 straightens wires of spirality s in at most 8 s valid steps. -/
theorem first_algorithm (proper : O.ProperWithin L heading (-s) s) : let O' := O.firstAlgorithm L s
    O'.ProperWithin L heading 0 0 ∧ (O.drawing L).MorphsTo (O'.drawing L) (8 * s) :=
  proper.firstAlgorithm.imp id Morphs.morphsTo

/-- Once the wires are straight, one valid step leads to the target, however many bends the edges have. -/
theorem last_move (proper : O.ProperWithin T.layout T.heading 0 0) (target : T.IsTarget) :
    (O.drawing T.layout).MorphsTo T.drawing 1 :=
  (proper.last_move (few := fun _ => True) target fun _ _ => trivial).morphsTo

/-! ### Section 5

`O.Reached L low high` says that the operations of Section 5 have made `O` of a drawing without bends.
-/

/-- **Lemma 10.** With rerouting, five valid steps remove the highest spirality. No edge gains more than two bends. -/
theorem lemma10 (proper : O.Proper L heading) (reached : O.Reached L low k) (positive : 0 < k) :
    let O' := O.reduceRerouting L k
    O'.ProperWithin L heading low (k - 1) ∧ (O.drawing L).MorphsTo (O'.drawing L) 5 ∧
      ∀ e < L.edges, O'.bends e ≤ O.bends e + 2 :=
  reached.reduces proper positive

/-- **Lemma 11.** Between those operations, each edge's wires separate its left bends from its right bends. -/
theorem lemma11 (reached : O.Reached L low high) : ∀ e < L.edges, Separated (O.marks e) :=
  fun _ => reached.invariant.1.separated

/-- **Lemma 12.** Between those operations, the numbers of bends of two edges in a vertex's cell are at most 2 apart. -/
theorem lemma12 (reached : O.Reached L low high) (v : Name) :
    ∀ p ∈ O.bendsInCell L v, ∀ q ∈ O.bendsInCell L v, p.length ≤ q.length + 2 :=
  reached.bend_difference v

/--
**Lemma 14.** Where all edges of a vertex have two right turns in its cell, three valid steps take one from each.
They do so at all such vertices at once, whatever their degrees, and change no other turn or crossing.
-/
theorem lemma14 (proper : O.Proper L heading) (reached : O.Reached L low high) : let O' := O.removeExcessBends L
    O'.ProperWithin L heading low high ∧ (O.drawing L).MorphsTo (O'.drawing L) 3 ∧
      (∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
        O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []) ∧
      ∀ w, w.isWire → marks (O'.path w) = marks (O.path w) :=
  reached.removes proper

/-- The algorithm of Section 5 takes at most 16 s valid steps, and no edge has more than 10 bends in any of them. -/
theorem second_algorithm (proper : O.ProperWithin L heading (-s) s) (straight : O.StraightEdges L) :
    let O' := O.secondAlgorithm L s
    O'.ProperWithin L heading 0 0 ∧ O'.Reached L 0 0 ∧
      ∃ steps, IsMorph (O.drawing L) steps (O'.drawing L) ∧ steps.length ≤ 16 * s ∧
        ∀ step ∈ steps, ∀ edge ∈ step.edges, edge.length - 2 ≤ 10 :=
  (proper.secondAlgorithm straight).imp id (.imp Overlay.Tidy.reached id)

end Orthomorph
