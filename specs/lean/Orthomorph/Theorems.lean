import Orthomorph.Counting.During
import Orthomorph.Returning.Slides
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
**Lemma 5.** Let the target be connected, with n vertices, and let each of its wires cross an edge. An
equivalent planar drawing without bends has, once it is magnified, proper wires of spirality at most 42 n + 198.
The paper's claim on the shortest paths homotopic to any proper wires is false (care.md, section 1).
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
is its spirality if it is a wire's, and says how far it has turned if it is an edge's. `L` says what meets what,
and `heading` how each part runs in the target; no operation changes them.
-/
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {s most : Nat}

/-- A drawing without bends and with proper wires of spirality s is a proper overlay, with links from -s to s. -/
theorem proper_overlay (proper : S.Proper T) (straight : S.drawing.Straight) :
    ∃ rotation, let O := S.overlay rotation
      O.ProperWithin T.layout T.heading (-S.spirality) S.spirality ∧ O.StraightEdges T.layout ∧
        S.drawing.SamePicture (O.drawing T.layout) :=
  proper.exists_overlay straight

/--
Conversely, an overlay that is proper within some range is a drawing with proper wires, of the same spiralities.
So an operation that keeps it so keeps the wires proper. Without an edge, a wire could be too short to have an interior.
-/
theorem overlay_scene (proper : O.ProperWithin T.layout T.heading low high) (target : T.IsTarget)
    (edges : T.drawing.edges ≠ []) :
    (O.scene T).Proper T ∧ ∀ w, w.isWire → (O.scene T).wireSpirality w = O.spirality w :=
  have both : O.ProperFor T low high := ⟨target, proper⟩
  ⟨both.scene_proper edges, fun _ => both.scene_spirality⟩

/-- The drawing of any proper overlay is planar. -/
theorem overlay_planar (proper : O.Proper L heading) : (O.drawing L).Planar :=
  proper.planar

/-- A turned or mirrored overlay is proper too. So what follows holds for both axes and both signs. -/
theorem symmetry (proper : O.ProperWithin L heading low high) (σ : Symmetry) :
    if σ matches .mirror then (O.image σ).ProperWithin L (σ.dir ∘ heading) (-high) (-low)
    else (O.image σ).ProperWithin L (σ.dir ∘ heading) low high := by
  cases σ <;> first | exact proper.mirror | exact proper.turn nofun

/-- The spiralities, and the steps of an operation, carry back from there. -/
theorem symmetry_back {σ : Symmetry} {operation : Overlay → Overlay} {n : Nat}
    (morphs : ((O.image σ).drawing L).MorphsTo ((operation (O.image σ)).drawing L) n) :
    (O.drawing L).MorphsTo ((O.under σ operation).drawing L) n ∧
      ∀ c, (O.under σ operation).spirality c = (operation (O.image σ)).spirality c :=
  ⟨(Overlay.morphs_under morphs.morphs).morphsTo, Overlay.spirality_image _⟩

/-! ### Section 4 -/

/--
**Lemma 6.** A link of the largest absolute spirality of its wire is the middle of a zigzag. Its slide raises
the spirality of no wire, in either family. A single slide needs a link that is crossed at most once.
-/
theorem lemma6 {w : Part} {link : List Segment} (proper : O.ProperWithin L heading low high) (wire : w.isWire)
    (whole : link ∈ (O.path w).splitBy (·.level == ·.level)) (vertical : ∀ m ∈ link, m.dir % 2 = 1)
    (largest : ∀ m ∈ link, m.level.natAbs = O.spirality w) (bent : 0 < O.spirality w)
    (once : link.countP (·.b.isMeeting) ≤ 1) :
    let Z : Zigzags := ⟨link, (·.level.sign)⟩
    Z.In O ∧ ∀ c, (O.slide Z).spirality c ≤ O.spirality c :=
  have zigzag := proper.zigzag wire whole vertical largest bent once
  ⟨zigzag, zigzag.spirality_le proper.toProper fun _ _ => rfl⟩

/--
Lemma 6 for links that are crossed any number of times. Subdivision makes the vertical links of the highest
spirality into middles that are crossed at most once. It and their slides raise the spirality of no wire.
-/
theorem lemma6_subdivided (proper : O.ProperWithin L heading low k) (positive : 0 < k) :
    let stairs := O.subdivide L k
    stairs.ProperWithin L heading low k ∧ Zigzags.In ⟨(stairs.linksAt L k).filter (·.dir % 2 = 1), fun _ => 1⟩ stairs ∧
      ∀ c, (stairs.slideLinks L k).spirality c ≤ O.spirality c :=
  proper.subdivide_and_slide positive

/--
**Lemma 7.** The slides of any zigzags with vertical middles, composed, are one valid step, and keep the
overlay proper. The middles may have any spiralities, turn either way, and cut edges and wires.
-/
theorem lemma7 {Z : Zigzags} (proper : O.Proper L heading) (zigzags : Z.In O) :
    (O.slide Z).Proper L heading ∧ (O.drawing L).MorphsTo ((O.slide Z).drawing L) 1 :=
  ⟨zigzags.proper proper, zigzags.morphsTo proper⟩

/-- So are, and so do, the bend-creating slides of any horizontal segments. -/
theorem lemma7_creating {chosen : List Segment} (proper : O.Proper L heading)
    (horizontal : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0) :
    (O.createBends chosen).Proper L heading ∧ (O.drawing L).MorphsTo ((O.createBends chosen).drawing L) 1 :=
  proper.createBends horizontal

/-- Slides at spiralities other than 0 keep the wires proper, in the sense of `overlay_scene`. -/
theorem slides_proper {Z : Zigzags} (proper : O.ProperWithin L heading low high) (zigzags : Z.In O)
    (bent : ∀ m ∈ Z.middles, m.level ≠ 0) : ∃ low high, (O.slide Z).ProperWithin L heading low high :=
  proper.slide zigzags bent

/-- So do bend-creating slides. -/
theorem slides_proper_creating {chosen : List Segment} (proper : O.ProperWithin L heading low high)
    (each : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0 ∧ s.level ≠ 0) :
    ∃ low high, (O.createBends chosen).ProperWithin L heading low high :=
  proper.createBends each

/-- An iteration of Section 4 removes the highest spirality, and four valid steps lead to its result. -/
theorem first_iteration (proper : O.ProperWithin L heading low k) (positive : 0 < k) : let O' := O.reduce L k
    O'.ProperWithin L heading low (k - 1) ∧ (O.drawing L).MorphsTo (O'.drawing L) 4 :=
  proper.reduce positive

/-- So that algorithm straightens wires of spirality s, and 8 s valid steps lead to its result. -/
theorem first_algorithm (proper : O.ProperWithin L heading (-s) s) : let O' := O.firstAlgorithm L s
    O'.ProperWithin L heading 0 0 ∧ (O.drawing L).MorphsTo (O'.drawing L) (8 * s) :=
  proper.firstAlgorithm.imp id Morphs.morphsTo

/-- Once the wires are straight, one valid step leads to the target, however many bends the edges have. -/
theorem last_move (proper : O.ProperWithin T.layout T.heading 0 0) (target : T.IsTarget) :
    (O.drawing T.layout).MorphsTo T.drawing 1 :=
  (proper.last_move (few := fun _ => True) target fun _ _ => trivial).morphsTo

/-! ### Section 5

`O.Reached L low high` says that the operations of Lemmas 10 and 14 have made `O` of a drawing without bends.
`O.During L` allows the end of any step inside one of them as well.
-/

/-- **Lemma 10.** With rerouting, five valid steps remove the highest spirality. No edge gains more than two bends. -/
theorem lemma10 (proper : O.Proper L heading) (reached : O.Reached L low k) (positive : 0 < k)
    (bends : ∀ e < L.edges, O.bends e ≤ most) : let O' := O.reduceRerouting L k
    O'.ProperWithin L heading low (k - 1) ∧ O.StepsThrough L heading (most + 2) (O.reducingStages L k) ∧
      ∀ e < L.edges, O'.bends e ≤ O.bends e + 2 :=
  reached.reduces proper positive bends

/-- **Lemma 11.** Between those operations, each edge's wires separate its left bends from its right bends. -/
theorem lemma11 (reached : O.Reached L low high) : ∀ e < L.edges, Separated (O.marks e) :=
  fun _ => reached.invariant.1.separated

/-- Inside them that holds too, but for the bend next to either vertex that the offset makes (care.md, section 6). -/
theorem lemma11_during (during : O.During L) : ∀ e < L.edges, ∃ first ∈ [[], [Mark.left]], ∃ last ∈ [[], [Mark.right]],
    ∃ edge, Separated edge ∧ O.marks e = first ++ edge ++ last :=
  fun _ => during.separated

/-- **Lemma 12.** Between those operations, the numbers of bends of two edges in a vertex's cell are at most 2 apart. -/
theorem lemma12 (reached : O.Reached L low high) (v : Name) :
    ∀ p ∈ O.bendsInCell L v, ∀ q ∈ O.bendsInCell L v, p.length ≤ q.length + 2 :=
  reached.bend_difference v

/-- Inside them they are at most 4 apart (care.md, section 8). -/
theorem lemma12_during (during : O.During L) (v : Name) :
    ∀ p ∈ O.bendsInCell L v, ∀ q ∈ O.bendsInCell L v, p.length ≤ q.length + 4 :=
  during.bend_difference v

/-- **Lemma 14.** If all edges of a vertex have two bends in its cell, then all turn right there, or all turn left. -/
theorem lemma14_turns {v : Name} (reached : O.Reached L low high) (two : ∀ p ∈ O.bendsInCell L v, 2 ≤ p.length) :
    O.HasExcessBends L v ∨ (O.image .mirror).HasExcessBends L v :=
  reached.one_turn two

/--
Where they turn right, three valid steps take one bend from each. They do so at all such vertices at once,
whatever their degrees, and change no other turn or crossing.
-/
theorem lemma14 (proper : O.Proper L heading) (reached : O.Reached L low high)
    (bends : ∀ e < L.edges, O.bends e ≤ most) : let O' := O.removeExcessBends L
    O'.ProperWithin L heading low high ∧ O.StepsThrough L heading (most + 2) (O.removingStages L) ∧
      (∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
        O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []) ∧
      ∀ w, w.isWire → marks (O'.path w) = marks (O.path w) :=
  reached.removes proper bends

/--
If no vertex has excess bends before an iteration of Section 5, none has after it. No edge has more than 8 bends
in its first five steps, or more than 10 in its last three.
-/
theorem second_iteration (proper : O.Proper L heading) (reached : O.Reached L low k) (none : O.NoExcessBends L)
    (positive : 0 < k) : let reduced := O.reduceRerouting L k
    O.StepsThrough L heading 8 (O.reducingStages L k) ∧ reduced.StepsThrough L heading 10 (reduced.removingStages L) ∧
      (reduced.removeExcessBends L).NoExcessBends L :=
  reached.iteration proper none positive

/-- So that algorithm straightens the wires too, and 16 s valid steps with at most 10 bends an edge lead there. -/
theorem second_algorithm (proper : O.ProperWithin L heading (-s) s) (straight : O.StraightEdges L) :
    let O' := O.secondAlgorithm L s
    O'.ProperWithin L heading 0 0 ∧ O'.Reached L 0 0 ∧ (O.drawing L).MorphsWithin (O'.drawing L) (16 * s) 10 :=
  (proper.secondAlgorithm straight).imp id (.imp Overlay.Tidy.reached id)

end Orthomorph
