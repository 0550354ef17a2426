import Orthomorph.Counting.Cells
import Orthomorph.Offsetting.ExcessBends
import Orthomorph.Reducing.Reduce
import Orthomorph.Rerouting.Reroute
/-! Each operation of the second algorithm keeps its invariant (Lemmas 10, 11 and 14). -/
namespace Orthomorph.Overlay
variable {O O' : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {e most : Nat}

theorem StepsThrough.morphs : ∀ {O : Overlay} {stages : List Overlay}, O.StepsThrough L heading most stages →
    Morphs (· ≤ most) stages.length (O.drawing L) ((stages.getLastD O).drawing L)
  | _, [], _ => .of_same (.refl _)
  | _, _ :: _, ⟨_, first, rest⟩ => by
    rw [List.getLastD_cons, List.length_cons, Nat.add_comm]; exact Morphs.trans first rest.morphs

/-- Each edge has gained at most one right turn at each end. -/
def Gained (O' O : Overlay) (L : Layout) : Prop :=
  ∀ e < L.edges, ∀ forward, O'.cell e forward = O.cell e forward ∨ O'.cell e forward = .right :: O.cell e forward

theorem Gained.bends_le (gained : Gained O' O L) {high' : Int} (g : O.Gathered L low high)
    (g' : O'.Gathered L low high')
    (he : e < L.edges) : O'.bends e ≤ O.bends e + 2 := by
  rw [g.bends_eq he, g'.bends_eq he]
  rcases gained e he true with one | one <;> rcases gained e he false with two | two <;> simp [one, two] <;> omega

namespace Gathered

theorem congr (g : O.Gathered L low high) (same : ∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)) :
    O'.Gathered L low high := fun e he => by
  rw [marks_congr (same e he), crossedAt_congr (same e he)]; exact g e he

/-- An edge that is crossed with the highest spirality has right turns before its wires, or no turns. -/
theorem highest (g : O.Gathered L low k) (lt : low < k) (he : e < L.edges) (top : O.crossedAt e = k) :
    ∃ before wires after, 0 < wires ∧ O.marks e = word .right before wires after := by
  obtain ⟨turn, before, wires, after, -, pos, form, extreme⟩ := g e he
  by_cases right : turn = .right
  · exact ⟨before, wires, after, pos, right ▸ form⟩
  obtain ⟨rfl, rfl⟩ : before = 0 ∧ after = 0 := by rw [if_neg right] at extreme; omega
  exact ⟨0, wires, 0, pos, form⟩

theorem rerouted (g : O.Gathered L low k) (lt : low < k) (r : Rerouted O' O L heading low k) :
    O'.Gathered L low (k - 1) ∧ Gained O' O L := by
  constructor <;> intro e he <;> by_cases top : O.crossedAt e = k
  · obtain ⟨before, wires, after, pos, form⟩ := g.highest lt he top
    exact ⟨.right, _, _, _, nofun, pos, (r.own e he top).2 _ _ _ form pos, fun _ => (r.own e he top).1⟩
  · obtain ⟨turn, before, wires, after, ne, pos, form, extreme⟩ := g e he
    rw [marks_congr (r.others e he top), crossedAt_congr (r.others e he top)]
    exact ⟨turn, before, wires, after, ne, pos, form, fun bent => by have := extreme bent; grind⟩
  · obtain ⟨before, wires, after, pos, form⟩ := g.highest lt he top
    intro forward
    rw [cell_eq form nofun pos, cell_eq (turn := .right) ((r.own e he top).2 _ _ _ form pos) nofun pos]
    cases forward <;> exact .inr rfl
  · exact fun _ => .inl (by rw [cell, cell, marks_congr (r.others e he top)])

/-- Lemma 10. -/
theorem reduceRerouting (g : O.Gathered L low k) (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (bends : ∀ e < L.edges, O.bends e ≤ most) : let O' := O.reduceRerouting L k
    O'.ProperWithin L heading low (k - 1) ∧ O'.Gathered L low (k - 1) ∧ Gained O' O L ∧
      O.StepsThrough L heading (most + 2) (O.reducingStages L k) ∧
      ∀ stage ∈ O.reducingStages L k, ∀ e < L.edges, stage.shape (.edge e) = O'.shape (.edge e) := by
  have lt : low < k := by have := h.range; omega
  have r := h.reroute pos fun e he => g.highest lt he
  obtain ⟨gA, gained⟩ := g.rerouted lt r
  have fewA : ∀ e < L.edges, (O.reroute L k).bends e ≤ most + 2 := fun e he => by
    have := gained.bends_le g gA he; have := bends e he; omega
  have first := (r.proper.refines (r.proper.bends (few := (· ≤ most + 2)) fewA) r.refines h.planar).2
  obtain ⟨hB, second, third⟩ := r.proper.slide_free (few := (· ≤ most + 2)) (by omega) r.free fewA
  rw [Int.add_sub_cancel] at hB
  have sameB := fun e he => (third.shape e he).trans (second.shape e he)
  obtain ⟨fourth, fifth⟩ := hB.reduce_uncrossed (few := (· ≤ most + 2)) pos
    (fun e he s hs inner => by
      obtain ⟨_, _, _, _, ne, -, form, -⟩ := gA.congr sameB e he
      rw [hB.crossed_level he ne form hs inner, crossedAt_congr (sameB e he)]
      by_cases top : O.crossedAt e = k
      · have := (r.own e he top).1; omega
      · rwa [crossedAt_congr (r.others e he top)])
    fun e he => by rw [Overlay.bends, marks_congr (sameB e he)]; exact fewA e he
  have sameC := fun e he => (fourth.shape e he).trans (sameB e he)
  have same := fun e he => (fifth.shape e he).trans (sameC e he)
  refine ⟨(hB.reduce pos).1, gA.congr same, fun e he forward => ?_, ⟨r.proper.toProper, first, second.proper,
    second.morphs, third.proper, third.morphs, fourth.proper, fourth.morphs, fifth.proper, fifth.morphs, trivial⟩,
    fun stage mem e he => .trans ?_ (same e he).symm⟩
  · rw [cell, Overlay.reduceRerouting, marks_congr (same e he)]; exact gained e he forward
  · simp only [reducingStages, List.mem_cons, List.not_mem_nil, or_false] at mem
    rcases mem with rfl | rfl | rfl | rfl | rfl
    · rfl
    · exact second.shape e he
    · exact sameB e he
    · exact sameC e he
    · exact same e he

/-- Lemma 14, cell by cell. -/
theorem simplified (g : O.Gathered L low high) (s : Simplified O' O L heading low high) : O'.Gathered L low high ∧
    ∀ e < L.edges, ∀ forward,
      O.cell e forward = (if O.HasExcessBends L (L.tail e forward) then [.right] else []) ++ O'.cell e forward := by
  constructor <;> intro e he
  all_goals
    obtain ⟨turn, before, wires, after, ne, pos, form, extreme⟩ := g e he
    obtain ⟨before', after', form', one, two⟩ := word_trim pos (form.symm.trans (s.marks e he))
  · refine ⟨turn, before', wires, after', ne, pos, form', fun bent => (s.crossedAt e he).trans (extreme ?_)⟩
    replace one := congrArg List.length one; replace two := congrArg List.length two
    simp only [List.length_append, List.length_replicate] at one two; omega
  · intro forward
    rw [cell_eq form ne pos, cell_eq form' ne pos]
    cases forward <;> assumption

end Gathered

theorem exists_most (O : Overlay) (n : Nat) : ∃ most, ∀ e < n, O.bends e ≤ most := by
  induction n with
  | zero => exact ⟨0, nofun⟩
  | succ n ih =>
    obtain ⟨most, le⟩ := ih
    exact ⟨most + O.bends n, Nat.forall_lt_succ_right.2 ⟨fun e lt => Nat.le_add_right_of_le (le e lt), by omega⟩⟩

theorem Reached.invariant (reached : O.Reached L low high) :
    O.Gathered L low high ∧ ∃ heading, O.ProperWithin L heading low high := by
  induction reached with
  | source h straight => exact ⟨h.gathered straight, _, h⟩
  | @reduce O _ _ _ pos ih =>
    obtain ⟨g, _, h⟩ := ih
    obtain ⟨_, bends⟩ := O.exists_most L.edges
    obtain ⟨h, g, -⟩ := g.reduceRerouting h pos bends
    exact ⟨g, _, h⟩
  | @remove O _ _ _ ih =>
    obtain ⟨g, _, h⟩ := ih
    obtain ⟨_, bends⟩ := O.exists_most L.edges
    have s := (h.removeExcessBends (fun _ => g.separated) bends).1
    exact ⟨(g.simplified s).1, _, s.proper⟩
  | mirror _ ih => exact ⟨ih.1.mirror, _, ih.2.choose_spec.mirror⟩

namespace Reached
variable (reached : O.Reached L low high)
include reached

theorem within (h : O.Proper L heading) : O.ProperWithin L heading low high :=
  { reached.invariant.2.choose_spec with toProper := h }

theorem bend_difference (v : Name) : ∀ p ∈ O.bendsInCell L v, ∀ q ∈ O.bendsInCell L v, p.length ≤ q.length + 2 :=
  let ⟨g, _, h⟩ := reached.invariant
  forall_bendsInCell.2 fun _ he _ one => forall_bendsInCell.2 fun _ hf _ two =>
    (g.near_cells h he hf (one.trans two.symm)).1

theorem reduces (h : O.Proper L heading) (pos : 0 < high) (bends : ∀ e < L.edges, O.bends e ≤ most) :
    let O' := O.reduceRerouting L high
    O'.ProperWithin L heading low (high - 1) ∧ O.StepsThrough L heading (most + 2) (O.reducingStages L high) ∧
      ∀ e < L.edges, O'.bends e ≤ O.bends e + 2 :=
  let ⟨proper, g, gained, steps, _⟩ := reached.invariant.1.reduceRerouting (reached.within h) pos bends
  ⟨proper, steps, fun _ => gained.bends_le reached.invariant.1 g⟩

theorem removes (h : O.Proper L heading) (bends : ∀ e < L.edges, O.bends e ≤ most) : let O' := O.removeExcessBends L
    O'.ProperWithin L heading low high ∧ O.StepsThrough L heading (most + 2) (O.removingStages L) ∧
      (∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
        O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []) ∧
      ∀ w, w.isWire → Orthomorph.marks (O'.path w) = Orthomorph.marks (O.path w) :=
  let ⟨s, steps, _⟩ := (reached.within h).removeExcessBends (fun _ => reached.invariant.1.separated) bends
  ⟨s.proper, steps, s.marks,
    fun w wire => Orthomorph.marks_congr (s.others w (by cases w <;> first | rfl | contradiction))⟩

/-- The levels at a vertex are too near for one edge to have two right turns there, and another two left turns. -/
theorem one_turn {v : Name} (two : ∀ p ∈ O.bendsInCell L v, 2 ≤ p.length) :
    O.HasExcessBends L v ∨ (O.image .mirror).HasExcessBends L v := by
  obtain ⟨g, _, h⟩ := reached.invariant
  simp only [HasExcessBends, forall_bendsInCell] at two ⊢
  refine Classical.or_iff_not_imp_left.2 fun notAll e he forward tail => ?_
  simp only [Classical.not_forall] at notAll
  obtain ⟨f, hf, forward', tail', short⟩ := notAll
  obtain ⟨s, hs, onS, own⟩ := g.cell_level h he forward
  obtain ⟨t, ht, onT, other⟩ := g.cell_level h hf forward'
  have near := h.near_levels hs ht (tail ▸ onS) (tail' ▸ onT)
  have long := two e he forward tail; have long' := two f hf forward' tail'; have range := h.range
  rw [g.mirror.excess_iff he, cell_mirror, count_flip, own]
  rw [g.excess_iff hf, other] at short
  rw [own] at long; rw [other] at long'
  simp [List.count_replicate, Mark.flip] at short long long' ⊢; omega

end Reached
end Orthomorph.Overlay
