import Orthomorph.Routing.Pieces

/-! # Carrying a colouring from the source's faces to the target's squares -/
namespace Orthomorph.Routing
variable {D : Type} {rev : D → D} {T S : Plan D rev} {pos : D → Int → Int} {G : Target T} {d e : D} {u : Int}
  {X I : Corner → Prop}

theorem Plan.colour_along (S : Plan D rev) (I : Corner → Prop) {a b : Int} (low : 0 ≤ a) (le : a ≤ b)
    (high : b < S.len d) (along : ∀ p k, S.edges p k → (I (next S.edges ⟨p, k⟩) ↔ I ⟨p, k⟩))
    (sides : ∀ t, a < t → t ≤ b → (I (next S.edges (S.side d t)) ↔ I (S.side d t))) :
    I (S.side d (b + 1)) ↔ I ⟨S.point d a, S.dir d⟩ := by
  have step : ∀ t, 0 ≤ t → t < S.len d → (I (S.side d (t + 1)) ↔ I ⟨S.point d t, S.dir d⟩) := fun t low high => by
    rw [← along _ _ (S.edge low high), next_along (S.edge low high), S.go_point]; rfl
  obtain ⟨n, rfl⟩ := Int.le.dest le
  clear le
  induction n with
  | zero => simpa using step a low (by omega)
  | succ n ih =>
    have ih := ih (by omega) fun t _ _ => sides t (by omega) (by omega)
    rw [step _ (by omega) high, ← S.next_side ⟨by omega, high⟩, sides _ (by omega) (by omega),
      Int.natCast_succ, ← Int.add_assoc]
    exact ih

theorem Plan.colour_corner (S : Plan D rev) (I : Corner → Prop) (turns : S.Turns d e)
    (same : ∀ k, I (next S.edges ⟨S.tail d, k⟩) ↔ I ⟨S.tail d, k⟩) :
    I (S.side (rev d) (S.len (rev d))) ↔ I ⟨S.point e 0, S.dir e⟩ := by
  rw [Plan.side, S.point_len, S.rev_rev, S.dir_rev, Dir.back_left, S.point_zero]
  exact S.round I turns fun k free => by rw [← same k, next_round free]

/-- The source's tie starts at `u` on `G.first`. `I` changes at the images of the ends of `π`, if `drawn`. -/
theorem Match.transfer (M : Match T S pos) (early : 0 < u ∧ u < pos G.first 1) (π : Piece G) (drawn : Prop)
    (tied : Tied S.edges (S.side G.first u) (S.side G.side (pos G.side G.hit))
      (fun c => drawn ∧ (c = S.side π.d (pos π.d π.t) ∨ c = S.side π.e (pos π.e π.s))) I) :
    ∃ ω : Corner → Prop, (∀ p k, ω ⟨go p k 1, k.left⟩ ↔ ω ⟨p, k⟩) ∧
      (∀ p k, ¬ T.edges p k → ¬ run (T.tail G.first) .west G.reach p k →
        ((ω ⟨p, k⟩ ↔ ω ⟨p, k.right⟩) ↔ ¬ (drawn ∧ π.edges p k))) ∧
      ∀ d t, T.Inner d t → (ω (T.side d t) ↔ I (S.side d (pos d t))) := by
  have one : ∀ d, T.Inner d 1 := fun d => ⟨by omega, T.long d⟩
  have innerU : S.Inner G.first u := ⟨early.1, Int.lt_trans early.2 (M.inner (one _)).2⟩
  have plain : ∀ c, Used S.edges c.point → c ≠ S.side G.first u → (∀ d t, T.Inner d t → c ≠ S.side d (pos d t)) →
      (I (next S.edges c) ↔ I c) := fun c used notTie notImage =>
    (tied.along c used notTie (notImage _ _ G.inner)).2 fun jump =>
      jump.2.elim (notImage _ _ π.inner) (notImage _ _ π.inner')
  have along : ∀ p k, S.edges p k → (I (next S.edges ⟨p, k⟩) ↔ I ⟨p, k⟩) := fun p k edge =>
    have ne : ∀ {d t}, S.Inner d t → Corner.mk p k ≠ S.side d t := fun inner eq =>
      (eq ▸ S.side_free inner : Free S.edges ⟨p, k⟩) edge
    plain _ ⟨k, edge⟩ (ne innerU) fun _ _ inner => ne (M.inner inner)
  have atVertex : ∀ d k, I (next S.edges ⟨S.tail d, k⟩) ↔ I ⟨S.tail d, k⟩ := fun d k =>
    have ne : ∀ {e t}, S.Inner e t → Corner.mk (S.tail d) k ≠ S.side e t := fun inner eq =>
      S.inner_ne_tail inner (congrArg Corner.point eq).symm
    plain _ ⟨_, S.edges_tail.2 ⟨d, rfl, rfl⟩⟩ (ne innerU) fun _ _ inner => ne (M.inner inner)
  have stretch : ∀ d t a b, 0 ≤ t → t < T.len d → pos d t ≤ a → a < b → b ≤ pos d (t + 1) →
      (d = G.first → u ≤ a ∨ b ≤ u) → (I (S.side d b) ↔ I ⟨S.point d a, S.dir d⟩) :=
      fun d t a b low high first lt last avoids => by
    have start := (M.le_iff (d := d) (t := 0) (s := t) (by omega) (by omega)).2 low
    have stop := (M.le_iff (d := d) (t := t + 1) (s := T.len d) (by omega) (by omega)).2 high
    rw [M.zero] at start; rw [M.last] at stop
    simpa using S.colour_along (d := d) I (a := a) (b := b - 1) (by omega) (by omega) (by omega) along fun r _ _ =>
      have inner : S.Inner d r := ⟨by omega, by omega⟩
      plain _ (S.side_used inner)
        (fun eq => by obtain ⟨rfl, rfl⟩ := S.side_inj inner innerU eq; have := avoids rfl; omega)
        fun e s inner' eq => by
          obtain ⟨rfl, rfl⟩ := S.side_inj inner (M.inner inner') eq
          obtain ⟨_, _⟩ := inner'
          have := M.le_iff (d := e) (t := s) (s := t) (by omega) (by omega)
          have := M.le_iff (d := e) (t := t + 1) (s := s) (by omega) (by omega)
          omega
  let J (d : D) (t : Int) : Prop := I (S.side d (pos d (t + 1)))
  let tie : Prop := ¬ (I (S.side G.first u) ↔ I (S.side G.side (pos G.side G.hit)))
  have late : ∀ t, T.Inner G.first t → u < pos G.first t := fun t ⟨_, _⟩ => by
    have := M.le_iff (d := G.first) (t := 1) (s := t) (by omega) (by omega); omega
  have afterTie : J G.first 0 ↔ I (S.side G.side (pos G.side G.hit)) := by
    rw [← tied.there, S.next_side innerU]
    exact stretch _ 0 u _ (by omega) (by have := T.long G.first; omega) (by rw [M.zero]; omega)
      early.2 (Int.le_refl _) (by omega)
  have tieUsed := fun p l => run_used (p := p) (l := l) G.positive G.clear
  have tieEnd : Corner.mk (go (T.tail G.first) .west G.reach) Dir.west.back = T.side G.side G.hit := by
    rw [Plan.side, G.ends, G.down]; rfl
  rw [tieEnd] at tieUsed
  have apart : ∀ p k l, π.edges p k → ¬ run (T.tail G.first) .west G.reach p l := fun p k l ⟨i, eq, _⟩ ⟨j, eq', _⟩ =>
    π.offTie i j (by omega) (by omega) (by omega) (by omega) (eq.symm.trans eq')
  have sideEq : ∀ {d t e s}, T.Inner d t → T.Inner e s →
      (S.side d (pos d t) = S.side e (pos e s) ↔ T.side d t = T.side e s) :=
    fun a b => ⟨fun eq => by obtain ⟨rfl, rfl⟩ := M.injective a b eq; rfl,
      fun eq => by obtain ⟨rfl, rfl⟩ := T.side_inj a b eq; rfl⟩
  have notVertex : ∀ {d t e k}, T.Inner d t → Corner.mk (T.tail e) k ≠ T.side d t :=
    fun inner eq => T.inner_ne_tail inner (congrArg Corner.point eq).symm
  have coloured : T.Coloured J
      (fun p k => drawn ∧ π.edges p k ∨ tie ∧ run (T.tail G.first) .west G.reach p k) G.first tie := {
    outer := G.outer
    symmetric := fun p k => Or.imp (And.imp_right (run_symmetric p k)) (And.imp_right (run_symmetric p k))
    bounded := by
      obtain ⟨low, bounded⟩ := G.bounded
      have between : ∀ z k n p l, Used T.edges z → Used T.edges (go z k n) → run z k n p l → low < p.y := by
        rintro z k n _ l first last ⟨i, rfl, _⟩
        have := bounded _ first; have := bounded _ last
        cases k <;> simp only [go] at * <;> omega
      refine ⟨low, fun p k => ?_⟩
      rintro ((⟨-, edge⟩ | ⟨-, edge⟩) | edge)
      · exact between _ _ _ _ _ (T.side_used π.inner) π.stop_used edge
      · exact between _ _ _ _ _ ⟨_, T.edges_tail.2 ⟨_, rfl, rfl⟩⟩ (G.ends ▸ T.side_used G.inner) edge
      · exact bounded p ⟨k, edge⟩
    even := fun p unused => by
      have ne : ∀ {q}, Used T.edges q → p ≠ q := fun used eq => unused (eq ▸ used)
      by_cases on : ∃ k, π.edges p k
      · obtain ⟨k, edge⟩ := on
        have even : Even π.edges p := run_even (ne (T.side_used π.inner)) (ne π.stop_used)
        by_cases h : drawn
        · simpa only [Even, apart p k _ edge, h, and_false, or_false, true_and] using even
        · simp only [Even, apart p k _ edge, h, and_false, false_and, iff_self]
      · have even : Even (run (T.tail G.first) .west G.reach) p :=
          run_even (ne ⟨_, T.edges_tail.2 ⟨_, rfl, rfl⟩⟩) (ne (G.ends ▸ T.side_used G.inner))
        by_cases h : tie
        · simpa only [Even, not_exists.1 on _, h, and_false, false_or, true_and] using even
        · simp only [Even, not_exists.1 on _, h, and_false, false_and, iff_self]
    vertex := fun d k => by
      have used : Used T.edges (T.tail d) := ⟨_, T.edges_tail.2 ⟨d, rfl, rfl⟩⟩
      simp only [π.edges_used used, tieUsed _ _ used, notVertex π.inner, notVertex π.inner', notVertex G.inner,
        or_false, and_false, false_or, Corner.mk.injEq, and_assoc]
    along := fun d t inner => by
      have onward : J d t ↔ I (next S.edges (S.side d (pos d t))) := by
        rw [S.next_side (M.inner inner)]
        exact stretch d t _ _ (Int.le_of_lt inner.1) inner.2 (Int.le_refl _)
          (M.mono d _ _ (Int.le_of_lt inner.1) (by omega) inner.2) (Int.le_refl _) fun eq => by
            subst eq; have := late t inner; omega
      have used : Used T.edges (T.point d t) := T.side_used inner
      have onTie : run (T.tail G.first) .west G.reach (T.point d t) (T.dir d).left ↔ T.side d t = T.side G.side G.hit :=
        (tieUsed _ _ used).trans (or_iff_right (notVertex inner).symm)
      rw [onward]; simp only [J, Int.sub_add_cancel]
      by_cases hit : T.side d t = T.side G.side G.hit
      · rw [(sideEq inner G.inner).2 hit, tied.back]
        simp only [onTie.2 hit, mt (apart _ _ _) (not_not_intro (onTie.2 hit)), and_false, false_or, and_true, tie,
          Classical.not_not]
        exact Iff.comm
      · rw [Iff.comm (a := I (S.side d (pos d t))), tied.along _ (S.side_used (M.inner inner)) (fun eq => by
          obtain ⟨rfl, same⟩ := S.side_inj (M.inner inner) innerU eq
          have := late t inner
          omega) (mt (sideEq inner G.inner).1 hit)]
        simp only [onTie, hit, and_false, or_false, sideEq inner π.inner, sideEq inner π.inner', π.edges_used used]; rfl
    corner := fun d e turns => by
      have := T.long e
      have round := S.colour_corner I (M.turns d e turns) (atVertex d)
      rw [← M.last, T.len_rev] at round
      simp only [J, Int.sub_add_cancel] at afterTie ⊢
      rw [round]
      by_cases same : e = G.first
      · subst same
        rw [afterTie,
          ← stretch _ 0 0 u (by omega) (by omega) (by rw [M.zero]; omega) early.1 (Int.le_of_lt early.2) (by omega)]
        simp only [tie, and_true, Classical.not_not]
      · exact iff_of_true
          (stretch e 0 0 _ (by omega) (by omega) (by rw [M.zero]; omega) (M.inner (one e)).1 (Int.le_refl _)
            (absurd · same)).symm
          (same ·.2) }
  obtain ⟨ω, square, across, constant, flip, vertex⟩ := coloured.extend
  have agree : ∀ d t, T.Inner d t →
      ((ω (T.side d t) ↔ I (S.side d (pos d t))) ↔ T.Agree J ω d 0) := fun d t ⟨_, _⟩ => by
    rw [← constant d (t - 1) (by omega) (by omega), Plan.Agree, ← square (T.point d (t - 1)), T.go_point]
    simp only [J, Int.sub_add_cancel]; rfl
  have alongTie : ω ⟨T.tail G.first, .north⟩ ↔ ω (T.side G.side G.hit) := by
    have := (colour_along (ω := ω) (z := T.point G.side G.hit) (k := .east) (fun _ => False) square G.positive
        (fun i _ _ => by
      have eq : go (T.point G.side G.hit) .east i = go (T.tail G.first) .west (G.reach - i) := by
        rw [G.ends]; simp only [go, Point.mk.injEq, and_true]; omega
      rw [eq]
      refine iff_of_true ((across _ .north fun edge => G.clear _ (by omega) (by omega) ⟨_, edge⟩).2 ?_) id
      rintro (⟨-, edge⟩ | ⟨-, edge⟩)
      · exact apart _ _ _ edge (run_go.2 (.inl ⟨rfl, by omega⟩))
      · simp [run_go, Dir.back] at edge) nofun).2 nofun
    rw [Plan.side, G.down]
    exact (this.trans (by
      rw [G.ends]
      exact iff_of_eq (congrArg (fun p => ω ⟨p, .north⟩) (go_go_back (k := .west))))).symm
  have corner : ω ⟨T.tail G.first, .north⟩ ↔ ω ⟨T.tail G.first, T.dir G.first⟩ := by
    obtain north | east := G.outer.dir
    · rw [north]
    · rw [east]
      exact (across _ .north (G.outer.first.resolve_left (by simp [east]))).2 fun edge =>
        nomatch ((coloured.vertex _ _).1 edge).2
  have all := G.connected (T.Agree J ω · 0) flip vertex (by
    rw [← agree _ _ G.inner, ← alongTie, corner, ← afterTie, Plan.Agree, T.point_zero])
  refine ⟨fun c => ω c ↔ T.Agree J ω G.first 0, fun p k => by simp only [square], fun p k free offTie => ?_,
    fun d t inner => ?_⟩
  · have := across p k free
    simp only [offTie, and_false, or_false] at this
    rw [← this]; by_cases h : T.Agree J ω G.first 0 <;> by_cases one : ω ⟨p, k⟩ <;> simp [h, one]
  · have := (agree d t inner).trans (all d)
    simp only [← this]; by_cases h : ω (T.side d t) <;> simp [h]

/-- The images of the ends of `ρ` have one colour unless it crosses `π`. -/
theorem Match.alternate (M : Match T S pos) (early : 0 < u ∧ u < pos G.first 1) (π ρ : Piece G) (drawn : Prop)
    (differs : drawn → π.Differs ρ)
    (tied : Tied S.edges (S.side G.first u) (S.side G.side (pos G.side G.hit))
      (fun c => drawn ∧ (c = S.side π.d (pos π.d π.t) ∨ c = S.side π.e (pos π.e π.s))) I) :
    (I (S.side ρ.d (pos ρ.d ρ.t)) ↔ I (S.side ρ.e (pos ρ.e ρ.s))) ↔ ¬ (drawn ∧ ∃ p, π.Has p ∧ ρ.Has p) := by
  obtain ⟨ω, square, across, agree⟩ := M.transfer early π drawn tied
  have offTie : ∀ i k, 0 ≤ i → i ≤ ρ.n → ¬ run (T.tail G.first) .west G.reach (ρ.point i) k :=
    fun i k low high ⟨j, eq, _⟩ => ρ.offTie i j low high (by omega) (by omega) eq
  have along := colour_along (z := T.point ρ.d ρ.t) (k := ρ.dir)
    (fun i => drawn ∧ π.edges (ρ.point i) ρ.dir.left) square ρ.positive
    (fun i low high => by
      simpa only [Piece.point, Dir.left_right] using
        across (ρ.point i) ρ.dir.left (fun edge => ρ.clear i low high ⟨_, edge⟩)
          (offTie i _ (by omega) (by omega)))
    fun i j one other => π.once ρ one.2 other.2
  have ends : T.side ρ.e ρ.s = ⟨ρ.point ρ.n, ρ.dir.back⟩ := ρ.ends
  have last := (across (ρ.point ρ.n) ρ.dir.back (by simpa only [Free, ends] using T.side_free ρ.inner')
    (offTie _ _ (Int.le_of_lt ρ.positive) (Int.le_refl _))).2 fun ⟨drawn, edge⟩ => by
      have := π.ends_differ ρ (differs drawn)
      rw [π.edges_used (by simpa only [ends] using T.side_used ρ.inner'), ← ends] at edge
      exact edge.elim (this.2 ·.symm) (this.1 ·.symm)
  rw [← agree _ _ ρ.inner, ← agree _ _ ρ.inner', ends, last, Dir.back_right]
  refine along.trans (not_congr ⟨fun ⟨i, low, high, drawn, edge⟩ =>
    ⟨drawn, _, (π.crosses ρ (differs drawn) low high).1 edge, i, low, high, rfl⟩, ?_⟩)
  rintro ⟨drawn, _, has, i, low, high, rfl⟩
  exact ⟨i, low, high, drawn, (π.crosses ρ (differs drawn) low high).2 has⟩

end Orthomorph.Routing
