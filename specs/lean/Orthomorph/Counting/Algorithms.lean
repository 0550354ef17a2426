import Orthomorph.Counting.Reached
/-! The two algorithms straighten the wires, and the second keeps the bends few (Theorems 8 and 15). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {e : Nat} {turn : Mark}

/-- If `remove` takes the highest spirality away and keeps `Keeps`, then `straighten` takes them all away. -/
theorem straighten_spec {remove : Overlay → Int → Overlay} {few : Nat → Prop} {steps : Nat}
    (Keeps : Overlay → Int → Int → Prop)
    (mirror : ∀ {O low high}, Keeps O low high → Keeps (O.image .mirror) (-high) (-low))
    (removes : ∀ {O heading low k}, ProperWithin O L heading low k → Keeps O low k → 0 < k →
      (remove O k).ProperWithin L heading low (k - 1) ∧ Keeps (remove O k) low (k - 1) ∧
        Morphs few steps (O.drawing L) ((remove O k).drawing L))
    (s : Nat) (h : O.ProperWithin L heading (-s) s) (keeps : Keeps O (-s) s) :
    (straighten remove s O).ProperWithin L heading 0 0 ∧ Keeps (straighten remove s O) 0 0 ∧
      Morphs few (2 * steps * s) (O.drawing L) ((straighten remove s O).drawing L) := by
  induction s generalizing O with
  | zero => exact ⟨h, keeps, .of_same (.refl _)⟩
  | succ s ih =>
    rw [Int.natCast_succ] at h keeps
    obtain ⟨hA, keepsA, positive⟩ := removes h keeps (by omega)
    replace hA := hA.mirror; replace keepsA := mirror keepsA
    rw [Int.add_sub_cancel, Int.neg_neg] at hA keepsA
    obtain ⟨hB, keepsB, negative⟩ := removes hA keepsA (by omega)
    replace hB := hB.mirror_back; replace keepsB := mirror keepsB
    rw [Int.add_sub_cancel, Int.neg_neg] at hB keepsB
    obtain ⟨proper, keeps, rest⟩ := ih hB keepsB
    exact ⟨proper, keeps, ((positive.trans (morphs_under (operation := (remove · (s + 1))) negative)).trans rest).le
      (by rw [Nat.mul_succ]; omega)⟩

theorem ProperWithin.firstAlgorithm {s : Nat} (h : O.ProperWithin L heading (-s) s) :
    (O.firstAlgorithm L s).ProperWithin L heading 0 0 ∧
      Morphs (fun _ => True) (8 * s) (O.drawing L) ((O.firstAlgorithm L s).drawing L) :=
  (straighten_spec (steps := 4) (fun _ _ _ => True) id
    (fun h _ pos => ⟨(h.reduce pos).1, trivial, (h.reduce pos).2.morphs⟩) s h trivial).imp id And.right

/-- At each vertex, some edge has at most `n` bends of the given turn in its cell. -/
def SomeFew (O : Overlay) (L : Layout) (turn : Mark) (n : Nat) : Prop :=
  ∀ e < L.edges, ∀ forward, ∃ f < L.edges, ∃ forward',
    L.tail e forward = L.tail f forward' ∧ (O.cell f forward').count turn ≤ n

/-- The second algorithm, between its iterations. No vertex has excess bends of either turn. -/
structure Tidy (L : Layout) (O : Overlay) (low high : Int) : Prop where
  reached : O.Reached L low high
  right : O.SomeFew L .right 1
  left : O.SomeFew L .left 1

/-- By Lemma 12, the other edges have at most 3 bends in that cell. -/
theorem Tidy.bends_le (tidy : Tidy L O low high) (he : e < L.edges) : O.bends e ≤ 6 := by
  obtain ⟨g, _, h⟩ := tidy.reached.invariant
  have few {turn} (some : O.SomeFew L turn 1) (forward) : (O.cell e forward).count turn ≤ 3 := by
    obtain ⟨f, hf, _, same, le⟩ := some e he forward
    have := (g.near_cells h he hf same).2 turn; omega
  obtain ⟨turn, before, wires, after, ne, pos, form, -⟩ := g e he
  have some : O.SomeFew L turn 1 := match turn with | .right => tidy.right | .left => tidy.left
  have one := few some true; have two := few some false
  rw [g.bends_eq he]
  simp only [cell_eq form ne pos, List.count_replicate_self, List.length_replicate] at one two ⊢; omega

theorem someFew_mirror {n : Nat} : (O.image .mirror).SomeFew L turn n ↔ O.SomeFew L turn.flip n := by
  simp only [SomeFew, cell_mirror, count_flip]

theorem Tidy.mirror (tidy : Tidy L O low high) : Tidy L (O.image .mirror) (-high) (-low) :=
  ⟨tidy.reached.mirror, someFew_mirror.2 tidy.left, someFew_mirror.2 tidy.right⟩

theorem Gathered.not_excess (g : O.Gathered L low high) {v : Name} : ¬ O.HasExcessBends L v ↔
    ∃ f < L.edges, ∃ forward, v = L.tail f forward ∧ (O.cell f forward).count .right ≤ 1 := by
  simp only [HasExcessBends, forall_bendsInCell, Classical.not_forall, exists_prop]
  refine exists_congr fun f => and_congr_right fun hf => exists_congr fun forward => and_congr eq_comm ?_
  rw [g.excess_iff hf]; omega

theorem Reached.tidy_iff (reached : O.Reached L low high) : Tidy L O low high ↔ O.NoExcessBends L := by
  obtain ⟨g, _, h⟩ := reached.invariant
  simp only [NoExcessBends, g.not_excess, g.mirror.not_excess]
  constructor
  · intro tidy v hv
    obtain ⟨-, e, he, rfl | rfl⟩ := h.sound.vertex v hv
    · exact ⟨tidy.right e he true, tidy.mirror.right e he true⟩
    · exact ⟨tidy.right e he false, tidy.mirror.right e he false⟩
  · intro none
    have vertex (e) (he : e < L.edges) (forward) : L.tail e forward ∈ L.vertices := by
      cases forward <;> simp [Layout.tail, h.sound.ends e he]
    exact ⟨reached, fun e he forward => (none _ (vertex e he forward)).1,
      (someFew_mirror (turn := .right)).1 fun e he forward => (none _ (vertex e he forward)).2⟩

theorem Tidy.iteration (h : O.ProperWithin L heading low k) (tidy : Tidy L O low k) (pos : 0 < k) :
    let O' := (O.reduceRerouting L k).removeExcessBends L
    O'.ProperWithin L heading low (k - 1) ∧ Tidy L O' low (k - 1) ∧
      O.StepsThrough L heading 8 (O.reducingStages L k) ∧
      (O.reduceRerouting L k).StepsThrough L heading 10 ((O.reduceRerouting L k).removingStages L) := by
  have g := tidy.reached.invariant.1
  obtain ⟨hA, gA, gained, first, -⟩ := g.reduceRerouting h pos fun _ => tidy.bends_le
  obtain ⟨s, second, -⟩ := hA.removeExcessBends (most := 8) (fun _ => gA.separated) fun e he => by
    have := gained.bends_le g gA he; have := tidy.bends_le he; omega
  have lost := (gA.simplified s).2
  refine ⟨s.proper, ⟨(tidy.reached.reduce pos).remove, fun e he forward => ?_, fun e he forward => ?_⟩,
    first, second⟩
  · by_cases excess : (O.reduceRerouting L k).HasExcessBends L (L.tail e forward)
    · -- The edge that had the fewest has gained at most the one that it now loses.
      obtain ⟨f, hf, forward', same, le⟩ := tidy.right e he forward
      have count := congrArg (List.count .right) (lost f hf forward')
      rw [← same, if_pos excess] at count
      refine ⟨f, hf, forward', same, ?_⟩
      rcases gained f hf forward' with now | now <;> simp [now] at count <;> omega
    obtain ⟨f, hf, forward', same, le⟩ := gA.not_excess.1 excess
    rw [lost f hf forward', ← same, if_neg excess] at le
    exact ⟨f, hf, forward', same, le⟩
  · obtain ⟨f, hf, forward', same, le⟩ := tidy.left e he forward
    have count := congrArg (List.count .left) (lost f hf forward')
    refine ⟨f, hf, forward', same, ?_⟩
    rcases gained f hf forward' with now | now <;> simp [now] at count <;> omega

theorem Reached.iteration (reached : O.Reached L low k) (h : O.Proper L heading) (none : O.NoExcessBends L)
    (pos : 0 < k) : let reduced := O.reduceRerouting L k
    O.StepsThrough L heading 8 (O.reducingStages L k) ∧ reduced.StepsThrough L heading 10 (reduced.removingStages L) ∧
      (reduced.removeExcessBends L).NoExcessBends L :=
  let ⟨_, tidy, first, second⟩ := (reached.tidy_iff.2 none).iteration (reached.within h) pos
  ⟨first, second, tidy.reached.tidy_iff.1 tidy⟩

theorem ProperWithin.secondAlgorithm {s : Nat} (h : O.ProperWithin L heading (-s) s) (straight : O.StraightEdges L) :
    (O.secondAlgorithm L s).ProperWithin L heading 0 0 ∧ Tidy L (O.secondAlgorithm L s) 0 0 ∧
      Morphs (· ≤ 10) (16 * s) (O.drawing L) ((O.secondAlgorithm L s).drawing L) := by
  have none (turn) : O.SomeFew L turn 1 := fun e he forward => by
    obtain ⟨_, pos, form⟩ := h.marks_straight straight he
    exact ⟨e, he, forward, rfl, by simp [cell_eq form nofun pos]⟩
  refine straighten_spec (steps := 8) (Tidy L) Tidy.mirror (fun h tidy pos => ?_) s h
    ⟨.source h straight, none _, none _⟩
  obtain ⟨proper, tidy, first, second⟩ := tidy.iteration h pos
  exact ⟨proper, tidy, (first.morphs.imp_few (more := (· ≤ 10)) (by omega)).trans second.morphs⟩

end Orthomorph.Overlay
