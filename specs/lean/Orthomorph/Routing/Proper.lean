import Orthomorph.Routing.Wired

/-! # The routed wires are proper -/
namespace Orthomorph.Routing.Wired
open Turning
variable {T S : Scene} {PT PS : Plan (Dart T) Dart.rev} {pos : Dart T → Int → Int} {G : Target PT} {bends : Nat}
  {p p' q q' : Point} {x y : Int} {R : Routed G PS pos S.frame bends} {line : Wire T → Line G}
  {w v u : Wire T} {d : Dart T}

/-- `p` is a point of the target's graph or a crossing of its wires, and `q` is the same in the source. -/
def Corresponds (R : Routed G PS pos S.frame bends) (line : Wire T → Line G) (p q : Point) : Prop :=
  Image PT PS pos p q ∨ ∃ w v, w ≠ v ∧ Over R (line w) p q ∧ Over R (line v) p q

theorem two_dirs (one : (line u).dir ≠ (line w).dir) (other : (line v).dir ≠ (line w).dir) :
    (line u).dir = (line v).dir := by
  have := (line u).onwards; have := (line v).onwards; have := (line w).onwards; grind

theorem parts_nodup : S.parts.Nodup := by
  have range : ∀ n (f : Nat → Part), (∀ i j, f i = f j → i = j) → ((List.range n).map f).Nodup :=
    fun n f inj => List.pairwise_map.2 (List.nodup_range.imp fun ne => mt (inj _ _) ne)
  simp only [Scene.parts, List.nodup_append, List.forall_mem_append, List.forall_mem_map]
  simp [range]

theorem two_parts (meeting : 1 < (S.partsAt p).length) :
    ∃ c c', c ≠ c' ∧ (c ∈ S.parts ∧ p ∈ trail (S.path c)) ∧ c' ∈ S.parts ∧ p ∈ trail (S.path c') := by
  have simple : (S.partsAt p).Nodup := parts_nodup.filter _
  simp only [← mem_partsAt]
  match S.partsAt p, meeting, simple with
  | c :: c' :: _, _, simple => exact ⟨c, c', fun eq => by simp [eq] at simple, by simp, by simp⟩

variable (W : Wired S R line)
include W

theorem third (ne : w ≠ v) (a : Over R (line w) p q) (b : Over R (line v) p q) :
    (p ∈ trail (T.path u.part) ↔ u = w ∨ u = v) ∧ (q ∈ trail (S.path u.part) ↔ u = w ∨ u = v) := by
  obtain ⟨wT, wS, -⟩ := W.over_mem a
  obtain ⟨vT, vS, -⟩ := W.over_mem b
  have differ := W.across ne.symm vT wT
  refine ⟨⟨fun on => ?_, (·.elim (· ▸ wT) (· ▸ vT))⟩, fun on => ?_, (·.elim (· ▸ wS) (· ▸ vS))⟩ <;>
    refine Classical.byContradiction fun no => ?_ <;> obtain ⟨one, other⟩ := not_or.1 no
  · exact W.across other on vT (two_dirs (W.across one on wT) differ)
  · exact W.acrossS other on vS (two_dirs (W.acrossS one on wS) differ)

theorem image_of (corresponds : Corresponds R line p q) (used : Used PT.edges p) : Image PT PS pos p q :=
  corresponds.resolve_right fun ⟨_, _, _, over, _⟩ => (W.over_mem over).2.2.1 used

theorem over_of (corresponds : Corresponds R line p q) (unused : ¬ Used PT.edges p) (on : p ∈ trail (T.path u.part)) :
    Over R (line u) p q ∧ ∃ v, u ≠ v ∧ Over R (line v) p q := by
  obtain ⟨w, v, ne, a, b⟩ := corresponds.resolve_left fun image => unused (W.full.used image).1
  obtain rfl | rfl := (W.third ne a b).1.1 on
  · exact ⟨a, v, ne, b⟩
  · exact ⟨b, w, ne.symm, a⟩

theorem unique (one : Corresponds R line p q) (other : Corresponds R line p q') : q = q' := by
  obtain image | ⟨w, v, ne, a, b⟩ := one
  · exact (W.full.same image (W.image_of other (W.full.used image).1)).2 rfl
  · exact W.over_unique ne a b (W.over_of other (W.over_mem a).2.2.1 (W.over_mem a).1).1
      (W.over_of other (W.over_mem a).2.2.1 (W.over_mem b).1).1

theorem used_or_wire {c : Part} (mem : c ∈ T.parts) : (∃ w : Wire T, w.part = c) ∨
    (∀ p, p ∈ trail (T.path c) → Used PT.edges p) ∧ ∀ q, q ∈ trail (S.path c) → Used PS.edges q := by
  obtain ⟨i, rfl⟩ | ⟨d, -, rfl⟩ | wire := part_kinds mem
  · obtain ⟨d, one, other⟩ := W.vertex i mem
    simpa only [one, other, trail, List.mem_singleton, forall_eq]
      using Or.inr (W.full.used (W.full.image_tail (d := d)))
  · exact .inr ⟨fun _ on => W.drawnT.used.2 ⟨d, on⟩, fun _ on => W.drawnS.used.2 ⟨d, on⟩⟩
  · exact .inl wire

theorem names (corresponds : Corresponds R line p q) : S.partsAt q = T.partsAt p := by
  simp only [Scene.partsAt, W.parts]
  refine List.filter_congr fun c mem => decide_eq_decide.2 ?_
  obtain image | ⟨w, v, ne, a, b⟩ := corresponds
  · obtain ⟨i, rfl⟩ | ⟨d, -, rfl⟩ | ⟨u, rfl⟩ := part_kinds mem
    · obtain ⟨d, one, other⟩ := W.vertex i mem
      simpa only [one, other, trail, List.mem_singleton] using W.full.same image W.full.image_tail
    · rw [W.drawnS.mem_trail, W.drawnT.mem_trail, W.full.on image]
    · exact W.on_image image
  · obtain ⟨u, rfl⟩ | ⟨one, other⟩ := W.used_or_wire mem
    · rw [(W.third ne a b).1, (W.third ne a b).2]
    · exact iff_of_false (mt (other q) (W.over_mem a).2.2.2) (mt (one p) (W.over_mem a).2.2.1)

theorem forth (meeting : 1 < (T.partsAt p).length) : ∃ q, Corresponds R line p q := by
  by_cases used : Used PT.edges p
  · exact (exists_image used).imp fun _ => .inl
  obtain ⟨c, c', ne, ⟨mem, one⟩, mem', other⟩ := two_parts meeting
  obtain ⟨w, rfl⟩ := (W.used_or_wire mem).resolve_right (used <| ·.1 p one)
  obtain ⟨v, rfl⟩ := (W.used_or_wire mem').resolve_right (used <| ·.1 p other)
  have ne : w ≠ v := fun eq => ne (eq ▸ rfl)
  exact (W.crossingT ne one other).imp fun _ both => .inr ⟨w, v, ne, both⟩

theorem back (meeting : 1 < (S.partsAt q).length) : ∃ p, Corresponds R line p q := by
  obtain ⟨c, c', ne, ⟨mem, one⟩, mem', other⟩ := two_parts meeting
  rw [W.parts] at mem mem'
  by_cases used : Used PS.edges q
  · have wire : ∀ w : Wire T, q ∈ trail (S.path w.part) → ∃ p, Corresponds R line p q := fun w on => by
      obtain ⟨_, ⟨_, -, -, -, image⟩ | ⟨_, -, -, has⟩⟩ := ((W.isPath w).mem q).1 on
      · exact ⟨_, .inl image⟩
      · exact (R.off _ _ has used).elim
    have vertex : ∀ i, .vertex i ∈ T.parts → q ∈ trail (S.path (.vertex i)) →
        ∃ p, Corresponds R line p q := fun i mem on => by
      obtain ⟨d, -, eq⟩ := W.vertex i mem
      obtain rfl : q = PS.tail d := by simpa [eq, trail] using on
      exact ⟨_, .inl W.full.image_tail⟩
    obtain ⟨i, rfl⟩ | ⟨d, -, rfl⟩ | ⟨w, rfl⟩ := part_kinds mem
    · exact vertex i mem one
    · obtain ⟨i, rfl⟩ | ⟨e, -, rfl⟩ | ⟨w, rfl⟩ := part_kinds mem'
      · exact vertex i mem' other
      · obtain ⟨t, low, high, rfl⟩ := PS.on_iff.1 (W.drawnS.mem_trail.1 one)
        obtain inner | rfl | rfl := PS.point_cases low high
        · exact (ne (Dart.same_part.1 ((PS.on_inner inner).1 (W.drawnS.mem_trail.1 other))).symm).elim
        · rw [PS.point_zero]; exact ⟨_, .inl W.full.image_tail⟩
        · rw [PS.point_len]; exact ⟨_, .inl W.full.image_tail⟩
      · exact wire w other
    · exact wire w one
  obtain ⟨w, rfl⟩ := (W.used_or_wire mem).resolve_right (used <| ·.2 q one)
  obtain ⟨v, rfl⟩ := (W.used_or_wire mem').resolve_right (used <| ·.2 q other)
  have ne : w ≠ v := fun eq => ne (eq ▸ rfl)
  exact (W.crossingS ne one other).imp fun _ both => .inr ⟨w, v, ne, both⟩

theorem order_dart (forward : d.forward = true) (one : Corresponds R line p q) (other : Corresponds R line p' q')
    (before : Before (T.path d.part) p p') : Before (S.path d.part) q q' := by
  obtain ⟨t, s, low, lt, high, rfl, rfl⟩ :=
    (before_segment (PT.tail_rev d ▸ W.drawnT.segment forward) (by have := PT.long d; omega)).1 before
  have start := (W.full.le_iff (d := d) (t := 0) (s := t) (by omega) (by omega)).2 low
  have stop := (W.full.le_iff (d := d) (t := s) (s := PT.len d) (by omega) (by omega)).2 high
  rw [W.full.zero] at start; rw [W.full.last] at stop
  exact (before_segment (PS.tail_rev d ▸ W.drawnS.segment forward) (by have := PS.long d; omega)).2
    ⟨_, _, start, W.full.mono d t s low lt high, stop,
      W.image_at low (by omega) (W.image_of one (PT.used_iff.2 ⟨d, t, low, by omega, rfl⟩)),
      W.image_at (by omega) high (W.image_of other (PT.used_iff.2 ⟨d, s, by omega, high, rfl⟩))⟩

/-- Where a wire starts on a side of the frame. -/
theorem start_at (side : d.part.isSide) {t : Int} (low : 0 ≤ t) (high : t ≤ PT.len d)
    (start : (line w).start = go (PT.tail d) (Drawn.sideDir d.part d.forward) t) :
    point (S.path w.part) 0 = go (PS.tail d) (Drawn.sideDir d.part d.forward) (pos d t) := by
  have := (W.isPath w).first
  rw [Line.point, go_zero, start, ← W.drawnT.side_dir side] at this
  rw [← W.drawnS.side_dir side]; exact W.image_at low high this

theorem start_order (lt : x < y) (neU : w ≠ u) (neV : w ≠ v)
    (hx : 0 ≤ x ∧ x ≤ (line w).len) (hy : 0 ≤ y ∧ y ≤ (line w).len)
    (onU : (line w).point x ∈ trail (T.path u.part)) (onV : (line w).point y ∈ trail (T.path v.part)) :
    onwards w.part = 0 ∧ onwards u.part = 3 ∧ (point (S.path u.part) 0).x < (point (S.path v.part) 0).x ∨
      onwards w.part = 3 ∧ onwards u.part = 0 ∧ (point (S.path v.part) 0).y < (point (S.path u.part) 0).y := by
  have acrossU := W.across neU (W.onT.2 ⟨x, hx.1, hx.2, rfl⟩) onU
  have acrossV := W.across neV (W.onT.2 ⟨y, hy.1, hy.2, rfl⟩) onV
  obtain ⟨a, -, -, atU⟩ := W.onT.1 onU
  obtain ⟨b, -, -, atV⟩ := W.onT.1 onV
  have along : ∀ d : Dart T, ∀ side : d.part.isSide, PT.len d = (line w).len →
      (line u).start = go (PT.tail d) (Drawn.sideDir d.part d.forward) x →
      (line v).start = go (PT.tail d) (Drawn.sideDir d.part d.forward) y → ∃ z s t, s < t ∧
        point (S.path u.part) 0 = go z (Drawn.sideDir d.part d.forward) s ∧
        point (S.path v.part) 0 = go z (Drawn.sideDir d.part d.forward) t :=
    fun d side len one other => ⟨_, _, _, W.full.mono d x y hx.1 lt (by omega),
      W.start_at side hx.1 (by omega) one, W.start_at side hy.1 (by omega) other⟩
  have far := fun (d : Dart T) side => W.drawnT.side_dir (d := d) side ▸ PT.tail_rev d
  rw [← (W.isLine w).number, ← (W.isLine u).number]
  refine (W.isLine w).ends.imp ?_ ?_ <;> rintro ⟨dir, ends⟩
  · obtain ⟨dirU, endsU⟩ := (W.isLine u).ends.resolve_left fun eq => acrossU (dir.trans eq.1.symm)
    obtain ⟨dirV, endsV⟩ := (W.isLine v).ends.resolve_left fun eq => acrossV (dir.trans eq.1.symm)
    have far := far (sideDart T .top true) rfl
    have along := along (sideDart T .top true) rfl
    simp only [Line.point, dir, dirU, dirV, go, point_eq] at atU atV
    generalize PT.len _ = n at far along
    simp [W.drawnT.tail, sideDart, Dart.rev, endpoint, Scene.path.eq_8, Drawn.sideDir, go] at far along
    obtain ⟨z, s, t, lt, one, other⟩ :=
      along (by omega) (by rw [point_eq]; simp only; omega) (by rw [point_eq]; simp only; omega)
    exact ⟨by rw [dir]; rfl, by rw [dirU]; rfl, by rw [one, other]; simp only; omega⟩
  · obtain ⟨dirU, endsU⟩ := (W.isLine u).ends.resolve_right fun eq => acrossU (dir.trans eq.1.symm)
    obtain ⟨dirV, endsV⟩ := (W.isLine v).ends.resolve_right fun eq => acrossV (dir.trans eq.1.symm)
    have far := far (sideDart T .left true) rfl
    have along := along (sideDart T .left true) rfl
    simp only [Line.point, dir, dirU, dirV, go, point_eq] at atU atV
    generalize PT.len _ = n at far along
    simp [W.drawnT.tail, sideDart, Dart.rev, endpoint, Scene.path.eq_5, Drawn.sideDir, go] at far along
    obtain ⟨z, s, t, lt, one, other⟩ :=
      along (by omega) (by rw [point_eq]; simp only; omega) (by rw [point_eq]; simp only; omega)
    exact ⟨by rw [dir]; rfl, by rw [dirU]; rfl, by rw [one, other]; simp only; omega⟩

theorem before_of_rank {a b : Int} (one : R.Rank (line w) q a) (other : R.Rank (line w) q' b) (lt : a < b) :
    Before (S.path w.part) q q' := by
  have P := W.isPath w
  obtain before | rfl | after := Before.total W.inner_iff.1 ((P.mem q).2 ⟨a, one⟩) ((P.mem q').2 ⟨b, other⟩)
  · exact before
  · have := one.unique W.full other; omega
  · have := after.pairwise P.sorted b a other one; omega

theorem order_wire (one : Corresponds R line p q) (other : Corresponds R line p' q')
    (before : Before (T.path w.part) p p') : Before (S.path w.part) q q' := by
  obtain ⟨x, y, low, lt, high, rfl, rfl⟩ := (before_segment (W.isLine w).segment (line w).positive).1 before
  have onX := (W.onT (w := w)).2 ⟨x, low, by omega, rfl⟩
  have onY := (W.onT (w := w)).2 ⟨y, by omega, high, rfl⟩
  by_cases usedX : Used PT.edges ((line w).point x) <;> by_cases usedY : Used PT.edges ((line w).point y)
  · exact W.before_of_rank (.inl ⟨x, low, by omega, rfl, W.image_of one usedX⟩)
      (.inl ⟨y, by omega, high, rfl, W.image_of other usedY⟩) (by omega)
  · obtain ⟨z, starts, has, has'⟩ := (W.over_of other usedY onY).1
    obtain ⟨_, _, _, eq⟩ := starts.has.1 has
    have := go_inj.1 eq; have := (starts.clear (y := x) · usedX)
    exact W.before_of_rank (.inl ⟨x, low, by omega, rfl, W.image_of one usedX⟩) (.inr ⟨z, starts, rfl, has'⟩) (by omega)
  · obtain ⟨z, starts, has, has'⟩ := (W.over_of one usedX onX).1
    obtain ⟨_, _, _, eq⟩ := starts.has.1 has
    have := go_inj.1 eq
    exact W.before_of_rank (.inr ⟨z, starts, rfl, has'⟩)
      (.inl ⟨y, by omega, high, rfl, W.image_of other usedY⟩) (by omega)
  obtain ⟨overX, u, neU, overU⟩ := W.over_of one usedX onX
  obtain ⟨overY, v, neV, overV⟩ := W.over_of other usedY onY
  obtain ⟨uT, uS, -⟩ := W.over_mem overU
  obtain ⟨vT, vS, -, off⟩ := W.over_mem overV
  have parallel := two_dirs (W.across neU onX uT).symm (W.across neV onY vT).symm
  have ne : u ≠ v := by rintro rfl; have := go_inj.1 (W.onceT neU onX uT onY vT); omega
  have disjoint : ∀ r ∈ trail (S.path v.part), r ∉ trail (S.path u.part) := fun r a b => W.acrossS ne b a parallel
  have run := fun w : Wire T => runs W.wellFormed (W.parts ▸ w.mem) w.isWire
  obtain before | rfl | after := Before.total W.inner_iff.1 (W.over_mem overX).2.1 (W.over_mem overY).2.1
  · exact before
  · exact (disjoint _ vS uS).elim
  · have same : onwards v.part = onwards u.part := by rw [← (W.isLine u).number, ← (W.isLine v).number, parallel]
    exact (before_of_starts (run w) (run u) (same ▸ run v)
      (W.start_order lt neU neV (by omega) (by omega) uT vT) disjoint
      (fun r a b => W.onceS neU a b (W.over_mem overX).2.1 uS)
      (W.drawnS.framed.surrounds ((run v).inFrame vS) off) vS after).elim

theorem proper : S.Proper T where
  toWellFormed := W.wellFormed
  target := W.target
  sameParts := W.parts
  sameMeetings c mem := by
    have check := fun simple => meetings_eq (T := T) mem (Corresponds R line) simple (fun _ _ => W.names) W.parts
      (fun _ _ _ => W.unique) (fun _ => W.forth) fun _ => W.back
    rw [W.parts] at mem
    obtain ⟨i, rfl⟩ | ⟨d, forward, rfl⟩ | ⟨w, rfl⟩ := part_kinds mem
    · obtain ⟨d, one, other⟩ := W.vertex i mem
      exact check (by simp [other, trail]) fun _ _ _ _ _ _ ⟨_, _, _, le, _⟩ => by simp [one, size, trail] at le; omega
    · exact check (nodup_of_injective fun _ _ => (W.drawnS.segment forward).simple) fun _ _ _ _ => W.order_dart forward
    · exact check (W.isPath w).simple fun _ _ _ _ => W.order_wire
  sameSides w memS wire c memS' ne l hl m hm touch := by
    obtain ⟨q, el, em⟩ := touches_iff.1 touch
    have mem := W.parts ▸ memS
    obtain ⟨i, rfl⟩ | ⟨d, forward, rfl⟩ | ⟨v, rfl⟩ := part_kinds (W.parts ▸ memS')
    · simp [links_vertex] at hm
    · exact (W.sides (w := ⟨w, mem, wire⟩) forward hl hm el em).1
    have differ : (⟨w, mem, wire⟩ : Wire T) ≠ v := fun eq => ne (eq ▸ rfl)
    have x := crosses W.wellFormed memS wire memS' (.inl v.isWire) ne hl hm el em
    have run := runs W.wellFormed memS' v.isWire
    have one := (runs W.wellFormed memS wire).first ▸ direction_of_mem hl
    have other := run.first ▸ direction_of_mem hm
    have across := W.perpendicular differ hl hm el em
    obtain ⟨p, a, b⟩ := W.crossingS differ (el.mem hl) (em.mem hm)
    have families := target_perpendicular W.target mem wire v.mem (.inl v.isWire) ne (W.over_mem a).1 (W.over_mem b).1
    rw [target_heading W.target mem wire, target_heading W.target v.mem v.isWire] at families ⊢
    have := (x.passes W.wellFormed).crossing (run.passes x.through')
      (fun r a b => W.onceS differ a b (el.mem hl) (em.mem hm)) (by omega) families
    omega

end Orthomorph.Routing.Wired
