import Orthomorph.Routing.Bound

/-! # The leftmost vertex, and the target's tie and wires -/
namespace Orthomorph.Routing
open Turning
variable {T S : Scene} {P : Plan (Dart T) Dart.rev} {d e g : Dart T} {p : Point} {M : Int}

/-- `Drawing.IsOuter`, for a plan. -/
structure Leftmost (P : Plan (Dart T) Dart.rev) (g : Dart T) : Prop where
  edge : g.part.isEdge
  least : ∀ d : Dart T, d.part.isEdge →
    (P.tail g).x < (P.tail d).x ∨ (P.tail g).x = (P.tail d).x ∧ (P.tail g).y ≤ (P.tail d).y
  first : ∀ d, P.tail d = P.tail g → (P.dir d).number ≤ (P.dir g).number

theorem exists_half (edge : d.part.isEdge) : ∃ h mem, edgeDart h mem = d := by
  obtain ⟨c, x, mem, kind⟩ := d
  obtain ⟨i, rfl⟩ := (edge_or_side kind).resolve_right (·.2 edge)
  exact ⟨⟨i, x⟩, mem_halfEdges.2 (mem_parts.1 mem), rfl⟩

namespace Drawn

theorem halves (X : Drawn S P) : S.drawing.halfEdges = T.drawing.halfEdges := by simp only [Drawing.halfEdges, X.edges]

theorem half_dir (X : Drawn S P) {h : HalfEdge} (mem : h ∈ T.drawing.halfEdges) :
    S.drawing.dir h = (P.dir (edgeDart h mem)).number := by
  rw [Drawing.dir, (X.half_tail mem).1, (X.half_tail mem).2, P.direction]

theorem next_iff (X : Drawn S P) {h g : HalfEdge} (mem : h ∈ T.drawing.halfEdges) (mem' : g ∈ T.drawing.halfEdges) :
    S.drawing.Next h g ↔ P.Turns (edgeDart h mem) (edgeDart g mem') := by
  rw [Drawing.Next, (X.half_tail mem).1, (X.half_tail mem').1, X.half_dir mem, X.half_dir mem', X.halves]
  refine and_congr_right fun _ => ⟨fun all f same => ?_, fun all f part => ?_⟩
  · obtain ⟨f, part, rfl⟩ := exists_half ((X.same_kind same).2 rfl)
    simpa only [Dir.gap, X.half_dir part] using all f part ((X.half_tail part).1.trans same)
  · rw [(X.half_tail part).1, X.half_dir part]; exact all _

theorem leftmost (X : Drawn S P) {h : HalfEdge} (mem : h ∈ T.drawing.halfEdges) (outer : S.drawing.IsOuter h) :
    Leftmost P (edgeDart h mem) := by
  rw [Drawing.IsOuter, (X.half_tail mem).1, X.half_dir mem, X.halves] at outer
  refine ⟨rfl, fun d edge => outer.1 _ ((X.vertex _).2 ⟨d, edge, rfl⟩), fun f same => ?_⟩
  obtain ⟨f, part, rfl⟩ := exists_half ((X.same_kind same).2 rfl)
  exact X.half_dir part ▸ outer.2 f part ((X.half_tail part).1.trans same)

theorem inFrame (X : Drawn S P) (used : Used P.edges p) : InFrame S.frame p := by
  have tails : ∀ d, InFrame S.frame (P.tail d) := fun d => by
    obtain edge | side := d.kind
    · have := X.inside d edge; unfold InFrame Frame.Surrounds at *; omega
    · have := X.frame
      rw [X.tail]; generalize d.part = c at side
      cases c <;> (try cases side) <;> cases d.forward <;> simp [endpoint, Scene.path, InFrame] <;> omega
  obtain ⟨d, on⟩ := P.used_iff.1 used
  have on := P.on_iff.2 on
  have := tails d; have := tails d.rev
  clear tails; unfold InFrame On at *; omega

theorem edge_of_inside (X : Drawn S P) (used : Used P.edges p) (inside : S.frame.Surrounds p) :
    ∃ d : Dart T, d.part.isEdge ∧ On (P.tail d) (P.tail d.rev) p :=
  let ⟨d, on⟩ := P.used_iff.1 used; ⟨d, (X.surrounds (P.on_iff.2 on)).1 inside, P.on_iff.2 on⟩

/-- The left side of the frame runs down from its upper left corner. -/
theorem left_side (X : Drawn S P) :
    P.dir (sideDart T .left true) = .south ∧ P.len (sideDart T .left true) = S.frame.top - S.frame.bottom ∧
    ∀ t, P.point (sideDart T .left true) t = ⟨S.frame.left, S.frame.top - t⟩ := by
  have dir : P.dir (sideDart T .left true) = .south := X.side_dir rfl
  have far := P.tail_rev (sideDart T .left true)
  rw [dir, X.tail, X.tail] at far
  have far : S.frame.bottom = S.frame.top - P.len _ := congrArg Point.y far
  exact ⟨dir, by omega, fun t => by rw [Plan.point, dir, X.tail]; rfl⟩

end Drawn

namespace Leftmost

theorem scale (L : Leftmost P g) (positive : 0 < M) : Leftmost (P.scale M positive) g :=
  ⟨L.edge, fun d edge => by
    simpa only [Plan.scale, magnify, Int.mul_lt_mul_left positive, Int.mul_le_mul_left positive,
      Int.mul_eq_mul_left_iff (Int.ne_of_gt positive)] using L.least d edge,
    fun d same => L.first d ((magnify_inj positive).1 same)⟩

theorem right (L : Leftmost P g) (X : Drawn S P) (used : Used P.edges p) (inside : S.frame.Surrounds p) :
    (P.tail g).x ≤ p.x := by
  obtain ⟨d, edge, on⟩ := X.edge_of_inside used inside
  have := L.least d edge; have := L.least d.rev edge; have := on.1; omega

theorem outer (L : Leftmost P g) (X : Drawn S P) : P.Outer g := by
  have up : ∀ k, P.edges (P.tail g) k → k = .east ∨ k = .north := fun k edge => by
    obtain ⟨d, same, rfl⟩ := P.edges_tail.1 edge
    have least := L.least d.rev ((X.same_kind same).2 L.edge)
    have := P.long d
    rw [P.tail_rev, same] at least
    revert least; cases P.dir d <;> simp [go] <;> omega
  refine ⟨⟨fun edge => by simpa using up _ edge, fun edge => by simpa using up _ edge⟩, ?_⟩
  refine (up _ (P.edges_tail.2 ⟨g, rfl, rfl⟩)).symm.imp_right fun east edge => ?_
  obtain ⟨d, same, north⟩ := P.edges_tail.1 edge
  simpa [north, east, Dir.number] using L.first d same

theorem clear (L : Leftmost P g) (X : Drawn S P) {i : Int} (low : 0 < i) (high : i < (P.tail g).x - S.frame.left) :
    ¬ Used P.edges (go (P.tail g) .west i) := fun used => by
  have inside := X.inside g L.edge
  have := L.right X used (by simp only [Frame.Surrounds, go] at inside ⊢; omega)
  simp only [go] at this; omega

theorem hit (L : Leftmost P g) (X : Drawn S P) : P.Inner (sideDart T .left true) (S.frame.top - (P.tail g).y) ∧
    0 < (P.tail g).x - S.frame.left ∧
    P.point (sideDart T .left true) (S.frame.top - (P.tail g).y) =
      go (P.tail g) .west ((P.tail g).x - S.frame.left) := by
  have inside := X.inside g L.edge
  obtain ⟨-, len, point⟩ := X.left_side
  simp only [Plan.Inner, len, point, go, Point.mk.injEq, Frame.Surrounds] at inside ⊢; omega

def target (L : Leftmost P g) (X : Drawn T P) (connected : T.drawing.Connected) : Target P where
  first := g
  side := sideDart T .left true
  hit := T.frame.top - (P.tail g).y
  reach := (P.tail g).x - T.frame.left
  outer := L.outer X
  inner := (L.hit X).1
  down := X.left_side.1
  positive := (L.hit X).2.1
  ends := (L.hit X).2.2
  clear _ := L.clear X
  bounded := ⟨T.frame.bottom - 1, fun p used => by have := (X.inFrame used).2.2.1; omega⟩
  connected Q flip turn left d := by
    obtain edge | side := d.kind
    · exact X.spread connected (fun _ d => Q d ↔ Q g) L.edge .rfl (fun _ d => (flip d).trans)
        (fun _ d e _ same => (turn d e same).trans) d edge
    have top := (turn _ (sideDart T .top true) (by rw [X.tail, X.tail]; rfl)).trans left
    have bottom := (turn _ (sideDart T .bottom true) (by rw [X.tail, X.tail]; rfl)).trans ((flip _).trans left)
    have right := (turn _ (sideDart T .right true) (by rw [X.tail, X.tail]; rfl)).trans ((flip _).trans top)
    obtain ⟨c, x, _, _⟩ := d
    cases c <;> (try cases side) <;> cases x <;>
      first
      | assumption
      | exact (flip _).trans left
      | exact (flip _).trans top
      | exact (flip _).trans bottom
      | exact (flip _).trans right

theorem exists_line (L : Leftmost P g) (X : Drawn T P) (connected : T.drawing.Connected) (target : T.IsTarget)
    (crosses : T.EachWireCrosses) (w : Wire T) : ∃ line : Line (L.target X connected), IsLine w line := by
  have wf := target.toWellFormed
  have s := target_segment target w.mem (.inl w.isWire)
  have ends := (runs wf w.mem w.isWire).ends
  have aligned := s.heads.aligned
  have frame := wf.frame
  generalize point (T.path w.part) 0 = a at s ends aligned
  obtain ⟨k, n, positive, eq, number, ends⟩ : ∃ k n, 0 < n ∧ point (T.path w.part) (size (T.path w.part)) = go a k n ∧
      k.number = onwards w.part ∧
      (k = .east ∧ a.x = T.frame.left ∧ a.x + n = T.frame.right ∧ T.frame.bottom < a.y ∧ a.y < T.frame.top ∨
        k = .south ∧ a.y = T.frame.top ∧ a.y - n = T.frame.bottom ∧ T.frame.left < a.x ∧ a.x < T.frame.right) := by
    unfold Aligned at aligned
    obtain ⟨eq, _⟩ | ⟨eq, _⟩ := ends
    · exact ⟨.east, T.frame.right - T.frame.left, by omega, by simp only [go, point_eq]; omega, eq.symm,
        .inl ⟨rfl, by omega⟩⟩
    · exact ⟨.south, T.frame.top - T.frame.bottom, by omega, by simp only [go, point_eq]; omega, eq.symm,
        .inr ⟨rfl, by omega⟩⟩
  rw [eq] at s
  have on : ∀ x, 0 ≤ x → x ≤ n → go a k x ∈ trail (T.path w.part) := fun x low high =>
    s.mem_trail.2 ((on_go (by omega)).2 ⟨x, low, high, rfl⟩)
  have noTail : ∀ x d, 0 ≤ x → x ≤ n → go a k x ≠ P.tail d := fun x d low high same => by
    obtain edge | side := d.kind
    · exact target.avoidVertices _ (wire_mem w.mem w.isWire) _ ((X.vertex _).2 ⟨d, edge, rfl⟩) (same ▸ on x low high)
    have corner : ((P.tail d).x = T.frame.left ∨ (P.tail d).x = T.frame.right) ∧
        ((P.tail d).y = T.frame.bottom ∨ (P.tail d).y = T.frame.top) := by
      rw [X.tail]; generalize d.part = c at side
      cases c <;> (try cases side) <;> cases d.forward <;> simp [endpoint, Scene.path]
    rw [← same] at corner
    obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ := ends <;> simp only [go] at corner <;> omega
  have onFrame : ∀ x, x = 0 ∨ x = n → Used P.edges (go a k x) :=
    fun x extreme => Classical.byContradiction fun unused => by
      have := X.framed.surrounds ((runs wf w.mem w.isWire).inFrame (on x (by omega) (by omega))) unused
      obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ := ends <;> simp only [go, Frame.Surrounds] at this <;> omega
  obtain ⟨z, low, high, used, inside⟩ :
      ∃ z, 0 ≤ z ∧ z ≤ n ∧ Used P.edges (go a k z) ∧ T.frame.Surrounds (go a k z) := by
    obtain ⟨e, mem, p, onEdge, onWire⟩ := crosses _ (wire_mem w.mem w.isWire)
    obtain ⟨z, low, high, rfl⟩ := (on_go (by omega)).1 (s.mem_trail.1 onWire)
    obtain ⟨d, -, -, eq⟩ := X.edge_dart mem
    exact ⟨z, low, high, X.used.2 ⟨d, eq ▸ onEdge⟩, wf.inside e mem _ onEdge⟩
  refine ⟨⟨a, k, n, positive, ends.imp (·.1) (·.1), onFrame 0 (.inl rfl), onFrame n (.inr rfl),
    fun x low high used => ?_, fun x j _ _ _ _ same => ?_⟩, s, number, ends, z, ?_, ?_, used⟩
  · obtain ⟨d, t, _, _, eq⟩ := P.used_iff.1 used
    have inner : P.Inner d t := (P.point_cases ‹_› ‹_›).resolve_right fun
      | .inl zero => noTail x d low high (by rw [eq, zero, P.point_zero])
      | .inr last => noTail x d.rev low high (by rw [eq, last, P.point_len])
    obtain ⟨e, forward, same⟩ : ∃ e : Dart T, e.forward = true ∧ e.part = d.part :=
      ⟨{ d with forward := true }, rfl, rfl⟩
    have either := Dart.same_part.2 same
    obtain ⟨l, hl, el⟩ := exists_link s.size_pos (on x low high)
    obtain ⟨m, hm, em⟩ := exists_link (X.segment forward).size_pos (X.mem_trail.2 (eq ▸ (P.on_inner inner).2 either))
    have across := wf.cross w.part w.mem w.isWire e.part e.mem
      (fun eq => by have := e.notWire; simp [eq, w.isWire] at this) l hl m hm (touches_iff.2 ⟨_, el, em⟩)
    rw [(s.link hl).1, ((X.segment forward).link hm).1, P.direction, (heads_go positive).2] at across
    have dirs : P.dir e = P.dir d ∨ P.dir e = (P.dir d).back := either.imp (congrArg _) fun eq => by rw [eq, P.dir_rev]
    obtain left | right : (P.dir d).left = k ∨ (P.dir d).left.back = k := by
      revert across; obtain eq | eq := dirs <;> rw [eq] <;> cases P.dir d <;> cases k <;> decide
    · exact ⟨d, t, inner, by rw [eq, ← left]; rfl⟩
    · exact ⟨_, _, (P.side_rev inner).1, by rw [(P.side_rev inner).2, eq, right]⟩
  · have vertex := X.inside g L.edge
    have right := L.right X used inside
    have same : go a k x = go (P.tail g) .west j := same
    unfold Frame.Surrounds at vertex
    obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ := ends <;> simp only [go, Point.mk.injEq] at same right
    · exact noTail ((P.tail g).x - a.x) g (by omega) (by omega) (by simp only [go, point_eq]; omega)
    · exact noTail x g ‹_› ‹_› (by simp only [go, point_eq]; omega)
  all_goals obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ := ends <;> simp only [go, Frame.Surrounds] at inside ⊢ <;> omega

/-- The source's way out, if `first` lies on the face that is west of the vertex of `g`. -/
theorem exit (L : Leftmost P g) (X : Drawn S P) {first : Dart T} (edge : first.part.isEdge)
    (face : ∀ Q : Dart T → Prop, (∀ d e, P.Turns d.rev e → (Q d ↔ Q e)) → (Q first ↔ Q g)) :
    P.Exit first (P.tail g) (sideDart T .left true) (S.frame.top - (P.tail g).y) where
  used := ⟨_, P.edges_tail.2 ⟨g, rfl, rfl⟩⟩
  free := (L.outer X).free.1
  face I same := by
    have along := fun d b (low : 0 ≤ b) high =>
      P.colour_along (d := d) I (Int.le_refl 0) low high (fun _ _ _ => same _) fun _ _ _ => same _
    have round := fun k (free : ¬ P.edges (P.tail g) k) => next_round (c := ⟨_, _⟩) free ▸ same ⟨P.tail g, k⟩
    refine (along first 0 (Int.le_refl 0) (by have := P.long first; omega)).trans
      ((face (fun d => I ⟨P.point d 0, P.dir d⟩) fun d e turns => ?_).trans (.trans ?_ (round _ (L.outer X).free.1)))
    · have := P.long d
      rw [← P.colour_corner I turns fun _ => same _, P.rev_rev,
        ← along d (P.len d - 1) (by omega) (by omega), Int.sub_add_cancel]
    · rw [P.point_zero]
      obtain north | east := (L.outer X).dir
      · rw [north]; rfl
      · rw [east]; exact round .north ((L.outer X).first.resolve_left (by simp [east]))
  ne := P.inner_ne_tail ⟨by omega, P.long first⟩
  leftmost := by
    have inner : P.Inner first 1 := ⟨by omega, P.long first⟩
    refine ⟨fun p => Used P.edges p ∧ S.frame.Surrounds p,
      ⟨P.side_used inner, (X.surrounds ((P.on_inner inner).2 (.inl rfl))).2 edge⟩, ?_,
      fun p near => L.right X near.1 near.2⟩
    rintro p k ⟨-, inside⟩ unit
    refine ⟨⟨_, P.symmetric p k unit⟩, ?_⟩
    obtain ⟨d, t, low, high, rfl, rfl⟩ := unit
    exact (X.surrounds (P.on_iff.2 ⟨t + 1, by omega, high, P.go_point⟩)).2
      ((X.surrounds (P.on_iff.2 ⟨t, low, by omega, rfl⟩)).1 inside)
  inner := (L.hit X).1
  down := X.left_side.1
  reach := ⟨_, (L.hit X).2⟩
  clear M positive i _ eq j low high := (L.scale positive).clear (X.scale positive) low (by
    rw [(X.scale positive).left_side.2.2] at eq
    have : (magnifyScene M S).frame.left = ((P.scale M positive).tail g).x - i := congrArg Point.x eq
    omega)

end Leftmost
end Orthomorph.Routing
