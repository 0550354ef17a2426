import Orthomorph.Routing.Leftmost

/-!
# Lemma 5: an equivalent connected pair has proper wires of linear spirality

The target's edges cut its wires into pieces, each within one face. In the source each piece becomes a
path that follows the boundary of that face, at a distance of its own. These are not the paper's
shortest paths, but they have few bends.
-/
namespace Orthomorph.Routing
open Turning
variable {T S : Scene} {PT PS : Plan (Dart T) Dart.rev} {source : Drawing}

theorem exists_frame (points : List Point) : ∃ F : Frame, F.Surrounds default ∧ ∀ p ∈ points, F.Surrounds p := by
  induction points with
  | nil => exact ⟨⟨-1, 1, -1, 1⟩, by decide, nofun⟩
  | cons p rest ih =>
    obtain ⟨F, origin, all⟩ := ih
    refine ⟨⟨min F.left (p.x - 1), max F.right (p.x + 1), min F.bottom (p.y - 1), max F.top (p.y + 1)⟩, ?_,
      List.forall_mem_cons.2 ⟨?_, fun q mem => ?_⟩⟩
    case refine_3 => have := all q mem; simp only [Frame.Surrounds] at this ⊢; omega
    all_goals simp only [Frame.Surrounds] at origin ⊢; omega

/-- The two plans have one graph, and one cyclic order at each vertex. -/
structure Alike (S : Scene) (PT PS : Plan (Dart T) Dart.rev) : Prop where
  drawn : Drawn S PS
  count : S.drawing.vertices.length = T.drawing.vertices.length
  vertex : ∀ i, .vertex i ∈ T.parts → ∃ d, T.path (.vertex i) = [PT.tail d] ∧ S.path (.vertex i) = [PS.tail d]
  tails : ∀ d e, PS.tail d = PS.tail e ↔ PT.tail d = PT.tail e
  turns : ∀ d e, PT.Turns d e → PS.Turns d e

theorem Alike.scale (A : Alike S PT PS) {M : Int} (positive : 0 < M) :
    Alike (magnifyScene M S) PT (PS.scale M positive) :=
  ⟨A.drawn.scale positive, by simpa [magnifyScene, Drawing.times] using A.count,
    fun i mem => (A.vertex i mem).imp fun _ => And.imp_right fun eq => by rw [path_magnify rfl, eq]; rfl,
    fun d e => (magnify_inj positive).trans (A.tails d e),
    fun d e turns => (PS.scale_turns positive).2 (A.turns d e turns)⟩

theorem Drawn.corner (X : Drawn S PS) {d e : Dart T} (one : d.part.isSide) (other : e.part.isSide) :
    PS.tail d = PS.tail e ↔
      endpoint ⟨⟨[], []⟩, [], [], ⟨0, 1, 0, 1⟩⟩ d.part d.forward =
      endpoint ⟨⟨[], []⟩, [], [], ⟨0, 1, 0, 1⟩⟩ e.part e.forward := by
  have ⟨_, _⟩ := X.frame
  have a : S.frame.left ≠ S.frame.right := by omega
  have b : S.frame.bottom ≠ S.frame.top := by omega
  rw [X.tail, X.tail]
  generalize d.part = c, e.part = f at one other
  cases c <;> (try cases one) <;> cases f <;> (try cases other) <;> cases d.forward <;> cases e.forward <;>
    simp [endpoint, Scene.path, a, b, a.symm, b.symm]

theorem exists_alike (X : Drawn T PT) (planar : source.Planar) (straight : source.Straight)
    (equivalent : source.Equivalent T.drawing) : ∃ S PS, S.drawing = source ∧ Alike S PT PS := by
  obtain ⟨F, origin, all⟩ := exists_frame (source.edges.flatMap trail)
  obtain ⟨S, rfl, frame, lr, tb⟩ : ∃ S : Scene, S.drawing = source ∧ S.frame = F ∧ S.lr = [] ∧ S.tb = [] :=
    ⟨⟨source, [], [], F⟩, rfl, rfl, rfl, rfl⟩
  have place : ∀ i (lt : i < S.drawing.vertices.length), ∃ h mem,
      T.drawing.vertices[i]? = some (PT.tail (edgeDart h mem)) ∧
      S.drawing.vertices[i] = S.drawing.tail h := fun i lt => by
    have lt' := equivalent.vertices ▸ lt
    obtain ⟨d, edge, eq⟩ := (X.vertex _).1 (List.getElem_mem lt')
    obtain ⟨h, mem, rfl⟩ := exists_half edge
    have index := equivalent.ends h mem
    rw [(X.half_tail mem).1, eq, X.simple.idxOf_getElem] at index
    exact ⟨h, mem, by simp [eq], by subst index; exact List.getElem_idxOf lt⟩
  have wf : S.WellFormed := by
    refine ⟨planar, by rw [frame]; unfold Frame.Surrounds at origin; omega,
      fun e mem p on => frame ▸ all p (List.mem_flatMap.2 ⟨e, mem, on⟩), fun v mem => ?_,
      by simp [lr], by simp [tb], by simp [lr, tb], fun w mem wire => by simpa [lr, tb] using wire_mem mem wire⟩
    obtain ⟨i, lt, rfl⟩ := List.getElem_of_mem mem
    obtain ⟨h, mem, -, eq⟩ := place i lt
    have edge := edge_mem (S := S) (mem_parts.2 (equivalent.edges ▸ mem_halfEdges.1 mem))
    have s := segment_of_straight (planar.1 _ edge).1 (by have := (joins planar edge).long; omega) (straight _ edge)
    refine ⟨_, edge, s.mem_trail.2 ?_⟩
    generalize point _ 0 = a, point _ (size _) = b at s
    rw [eq, show S.drawing.tail h = endpoint S (.edge h.edge) h.forward from rfl, endpoint, s.eq]
    cases h.forward; exact On.last ..; exact On.first ..
  obtain ⟨_, some, -⟩ := equivalent.outer
  obtain ⟨PS, Y⟩ := exists_plan (T := T) wf straight equivalent.edges (Nat.zero_lt_of_lt (mem_halfEdges.1 some))
  have index : ∀ {S : Scene} {P : Plan (Dart T) Dart.rev} (_ : Drawn S P) {h g}
      (mem : h ∈ T.drawing.halfEdges) (mem' : g ∈ T.drawing.halfEdges),
      P.tail (edgeDart h mem) = P.tail (edgeDart g mem') ↔
        S.drawing.vertices.idxOf (S.drawing.tail h) = S.drawing.vertices.idxOf (S.drawing.tail g) :=
    fun {S P} X h g mem mem' => by
      rw [(X.half_tail mem).1, (X.half_tail mem').1]
      have one := List.getElem_idxOf (List.idxOf_lt_length_of_mem ((X.vertex _).2 ⟨edgeDart h mem, rfl, rfl⟩))
      have other := List.getElem_idxOf (List.idxOf_lt_length_of_mem ((X.vertex _).2 ⟨edgeDart g mem', rfl, rfl⟩))
      exact ⟨congrArg (List.idxOf · _), fun same => one.symm.trans (.trans (by congr 1) other)⟩
  have isSide : ∀ d : Dart T, ¬ d.part.isEdge → d.part.isSide := fun d => d.kind.resolve_left
  have tails : ∀ d e, PS.tail d = PS.tail e ↔ PT.tail d = PT.tail e := fun d e => by
    by_cases kinds : d.part.isEdge ↔ e.part.isEdge
    case neg => exact iff_of_false (mt Y.same_kind kinds) (mt X.same_kind kinds)
    by_cases edge : d.part.isEdge
    · obtain ⟨h, mem, rfl⟩ := exists_half edge
      obtain ⟨g, mem', rfl⟩ := exists_half (kinds.1 edge)
      rw [index X, index Y, equivalent.ends h mem, equivalent.ends g mem']
    · rw [X.corner (isSide d edge) (isSide e (mt kinds.2 edge)), Y.corner (isSide d edge) (isSide e (mt kinds.2 edge))]
  refine ⟨S, PS, rfl, Y, equivalent.vertices, fun i mem => ?_, tails, fun d e turns => ?_⟩
  · have lt : i < S.drawing.vertices.length := equivalent.vertices ▸ mem_parts.1 mem
    obtain ⟨h, mem, one, other⟩ := place i lt
    exact ⟨edgeDart h mem, by simp [Scene.path, one], by simp [Scene.path, lt, other, (Y.half_tail mem).1]⟩
  by_cases edge : d.part.isEdge
  · obtain ⟨h, mem, rfl⟩ := exists_half edge
    obtain ⟨g, mem', rfl⟩ := exists_half ((X.same_kind turns.1).2 edge)
    exact (Y.next_iff mem mem').1 (equivalent.order h mem g mem' ((X.next_iff mem mem').2 turns))
  · have dir : ∀ f, PT.tail f = PT.tail d → PS.dir f = PT.dir f := fun f same => by
      have side := isSide f (mt (X.same_kind same).1 edge)
      rw [X.side_dir side, Y.side_dir side]
    refine ⟨(tails e d).2 turns.1, fun f same => ?_⟩
    rw [dir d rfl, dir e turns.1, dir f ((tails f d).1 same)]; exact turns.2 f ((tails f d).1 same)

/-- Puts the target's lattice points two units apart, from `skip` on. -/
theorem Alike.exists_match (A : Alike S PT PS) (skip : Part → Int)
    (fits : ∀ d, 0 ≤ skip d.part ∧ skip d.part + 2 * PT.len d ≤ PS.len d) :
    ∃ pos, FullMatch PT PS pos ∧ (∀ d, 2 ≤ pos d 1) ∧
      ∀ d t, d.forward = true → PT.Inner d t → pos d t = skip d.part + 2 * t := by
  refine ⟨fun d t => if t ≤ 0 then 0 else if PT.len d ≤ t then PS.len d else
      if d.forward then skip d.part + 2 * t else PS.len d - skip d.part - 2 * (PT.len d - t),
    ⟨⟨fun _ => rfl, fun d t s _ _ _ => ?_, fun d t _ _ => ?_, A.turns⟩, A.tails⟩,
    fun d => ?_, fun d t forward ⟨_, _⟩ => ?_⟩ <;>
    have fits := fits d <;> have long := PT.long d
  case refine_2 => simp only [PT.len_rev, PS.len_rev, Dart.rev_part, show d.rev.forward = !d.forward from rfl]; grind
  all_goals grind

theorem Drawn.short (X : Drawn T PT) (d : Dart T) :
    PT.len d ≤ (T.frame.right - T.frame.left) + (T.frame.top - T.frame.bottom) := by
  have one := X.inFrame ⟨_, PT.edges_tail.2 ⟨d, rfl, rfl⟩⟩
  have other := X.inFrame ⟨_, PT.edges_tail.2 ⟨d.rev, rfl, rfl⟩⟩
  rw [PT.tail_rev] at other
  revert other; cases PT.dir d <;> simp only [InFrame, go] at one ⊢ <;> omega

theorem times_times (d : Drawing) (M N : Int) : (d.times M).times N = d.times (N * M) := by
  simp [Drawing.times, Point.times, Function.comp_def, Int.mul_assoc]

theorem Alike.wired (A : Alike S PT PS) (X : Drawn T PT) (target : T.IsTarget) (connected : T.drawing.Connected)
    {pos : Dart T → Int → Int} (full : FullMatch PT PS pos) {G : Target PT} {bends : Nat}
    (R : Routed G PS pos S.frame bends) (lines : ∀ w : Wire T, ∃ line : Line G, IsLine w line) :
    ∃ S' : Scene, S'.drawing = S.drawing ∧ S'.Proper T ∧
      S'.spirality ≤ 2 * bends + 2 * (T.drawing.vertices.length + 1) := by
  obtain ⟨line, isLine⟩ := Classical.skolem.1 lines
  obtain ⟨path, isPath⟩ := Classical.skolem.1 fun c : Part =>
      show ∃ path, ∀ mem wire, IsPath R (line ⟨c, mem, wire⟩) path from
    if both : c ∈ T.parts ∧ c.isWire then (exists_isPath full R (line ⟨c, both.1, both.2⟩)).imp fun _ holds _ _ => holds
    else ⟨[], fun mem wire => (both ⟨mem, wire⟩).elim⟩
  have W : Wired { S with
      lr := (List.range T.lr.length).map (fun i => path (.lr i)),
      tb := (List.range T.tb.length).map fun i => path (.tb i) } R line := by
    refine ⟨target, X, A.drawn.wires _ _, full, by simp [Scene.parts, A.count, A.drawn.edges], A.vertex, isLine,
      fun ⟨c, mem, wire⟩ => ?_⟩
    have lt := mem_parts.1 mem
    have := isPath c mem wire
    cases c <;> (try cases wire) <;> simp only at lt <;> simpa [Scene.path, lt] using this
  exact ⟨_, by exact rfl, W.proper, W.spirality connected⟩

theorem exists_wires (target : T.IsTarget) (crosses : T.EachWireCrosses) (connected : T.drawing.Connected)
    (planar : source.Planar) (straight : source.Straight) (equivalent : source.Equivalent T.drawing) :
    ∃ M, 0 < M ∧ ∃ S : Scene, S.drawing = source.times M ∧ S.Proper T ∧
      S.spirality ≤ 42 * T.drawing.vertices.length + 198 := by
  obtain ⟨h, mem, outerT, g, reached, outerS⟩ := equivalent.outer
  obtain ⟨PT, X⟩ :=
    exists_plan (T := T) target.toWellFormed target.straightEdges rfl (Nat.zero_lt_of_lt (mem_halfEdges.1 mem))
  obtain ⟨S, PS, rfl, A⟩ := exists_alike X planar straight equivalent
  obtain ⟨mem', face⟩ := reachable_induct (fun _ g => ∃ mem' : g ∈ T.drawing.halfEdges, ∀ Q : Dart T → Prop,
      (∀ d e : Dart T, PT.Turns d.rev e → (Q d ↔ Q e)) → (Q (edgeDart h mem) ↔ Q (edgeDart g mem')))
    ⟨mem, fun _ _ => .rfl⟩ (fun _ _ => id)
    (fun _ a b memB next ⟨memA, same⟩ => ⟨memB, fun Q closed => (same Q closed).trans
      (closed (edgeDart a memA) _
        ((X.next_iff (h := a.reverse) (mem_halfEdges.2 ((mem_halfEdges (h := a)).1 memA)) memB).1 next))⟩)
    _ _ reached
  have LT := X.leftmost mem outerT
  have LS := A.drawn.leftmost mem' outerS
  generalize edgeDart h mem = first, edgeDart g mem' = last at LT LS face
  obtain ⟨M, positive, large⟩ : ∃ M, 0 < M ∧ ∀ d, 2 * PT.len d ≤ M :=
    ⟨2 * ((T.frame.right - T.frame.left) + (T.frame.top - T.frame.bottom)), by have := target.frame; omega,
      fun d => by have := X.short d; omega⟩
  have A' := A.scale positive
  have exit := (LS.scale positive).exit A'.drawn LT.edge
    fun Q closed => face Q fun d e turns => closed d e (A'.turns _ _ turns)
  have hit := (LT.hit X).1
  obtain ⟨pos, full, apart, place⟩ := A'.exists_match
    (fun c => if c = .left then M * (S.frame.top - (PS.tail last).y) - 2 * (T.frame.top - (PT.tail first).y) else 0)
    fun d => by
      have grow := fun x y (le : x ≤ y) => Int.mul_le_mul_of_nonneg_left le (Int.le_of_lt positive)
      have := large d
      show _ ∧ _ ≤ M * PS.len d
      split
      · have len : PS.len d = PS.len (sideDart T .left true) := by
          obtain eq | eq := (Dart.same_part (d := sideDart T .left true) (e := d)).2 ‹_› <;> simp only [eq, PS.len_rev]
        obtain ⟨low, high⟩ := (LS.hit A.drawn).1
        have one := grow 1 _ low; have other := grow (_ + 1) _ high; have := large (sideDart T .left true)
        rw [Int.mul_add] at other; rw [len]; unfold Plan.Inner at hit; omega
      · have := grow _ _ (PS.long d); omega
  have same : (magnifyScene M S).frame.top - ((PS.scale M positive).tail last).y =
      pos (sideDart T .left true) (T.frame.top - (PT.tail first).y) := by
    rw [place _ _ rfl hit, if_pos (by rfl), Int.sub_add_cancel, Int.mul_sub]; rfl
  rw [same] at exit
  have corners : ∀ d, (PS.scale M positive).tail d ∈ (magnifyScene M S).drawing.vertices ++
      ((magnifyScene M S).path .left ++ (magnifyScene M S).path .right) := fun d => List.mem_append.2 <| d.kind.imp
    (fun edge => (A'.drawn.vertex _).2 ⟨d, edge, rfl⟩) fun side => by
      rw [A'.drawn.tail]; generalize d.part = c at side
      cases c <;> (try cases side) <;> cases d.forward <;> simp [endpoint, Scene.path]
  obtain ⟨H, tie⟩ := exit.withTie corners
  have four : (0 : Int) < 2 * 2 := by omega
  obtain ⟨N, room, ⟨R⟩⟩ := (full.scale four).routed (G := LT.target X connected)
    (A'.scale four).drawn.framed (u := 2 * 2 * 1)
    ⟨by omega, by have := apart first; show _ < 2 * 2 * pos first 1; omega⟩ tie
  obtain ⟨S', drawing, proper, bound⟩ := ((A'.scale four).scale room).wired X target connected
    ((full.scale four).scale room) R (LT.exists_line X connected target crosses)
  refine ⟨N * (2 * 2 * M), Int.mul_pos room (by omega), S',
    by simp only [drawing, magnifyScene, times_times, Int.mul_assoc], proper, ?_⟩
  simp only [List.length_append, A'.count, Scene.path, List.length_cons, List.length_nil] at bound
  omega

end Orthomorph.Routing
