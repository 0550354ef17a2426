import Orthomorph.Counting.Cells
import Orthomorph.Offsetting.ExcessBends
import Orthomorph.Reducing.Reduce
import Orthomorph.Rerouting.Reroute
/-! Each operation of the second algorithm keeps its invariant (Lemmas 10, 11 and 14). -/
namespace Orthomorph.Overlay
variable {O O' : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {e most : Nat}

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
      Morphs (· ≤ most + 2) 5 (O.drawing L) (O'.drawing L) := by
  have lt : low < k := by have := h.range; omega
  have r := h.reroute pos fun e he => g.highest lt he
  obtain ⟨gA, gained⟩ := g.rerouted lt r
  have fewA : ∀ e < L.edges, (O.reroute L k).bends e ≤ most + 2 := fun e he => by
    have := gained.bends_le g gA he; have := bends e he; omega
  have first := (r.proper.refines (r.proper.bends (few := (· ≤ most + 2)) fewA) r.refines h.planar).2
  obtain ⟨hB, sameB, second⟩ := r.proper.slide_free (few := (· ≤ most + 2)) (by omega) r.free fewA
  rw [Int.add_sub_cancel] at hB
  obtain ⟨sameC, third⟩ := hB.reduce_uncrossed (few := (· ≤ most + 2)) pos
    (fun e he s hs inner => by
      obtain ⟨_, _, _, _, ne, -, form, -⟩ := gA.congr sameB e he
      rw [hB.crossed_level he ne form hs inner, crossedAt_congr (sameB e he)]
      by_cases top : O.crossedAt e = k
      · have := (r.own e he top).1; omega
      · rwa [crossedAt_congr (r.others e he top)])
    fun e he => by rw [Overlay.bends, marks_congr (sameB e he)]; exact fewA e he
  have same := fun e he => (sameC e he).trans (sameB e he)
  refine ⟨(hB.reduce pos).1, gA.congr same, fun e he forward => ?_, (first.trans second).trans third⟩
  rw [cell, Overlay.reduceRerouting, marks_congr (same e he)]; exact gained e he forward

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

theorem reduces (h : O.Proper L heading) (pos : 0 < high) : let O' := O.reduceRerouting L high
    O'.ProperWithin L heading low (high - 1) ∧ (O.drawing L).MorphsTo (O'.drawing L) 5 ∧
      ∀ e < L.edges, O'.bends e ≤ O.bends e + 2 :=
  let ⟨_, bends⟩ := O.exists_most L.edges
  let ⟨proper, g, gained, morphs⟩ := reached.invariant.1.reduceRerouting (reached.within h) pos bends
  ⟨proper, morphs.morphsTo, fun _ => gained.bends_le reached.invariant.1 g⟩

theorem removes (h : O.Proper L heading) : let O' := O.removeExcessBends L
    O'.ProperWithin L heading low high ∧ (O.drawing L).MorphsTo (O'.drawing L) 3 ∧
      (∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
        O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []) ∧
      ∀ w, w.isWire → Orthomorph.marks (O'.path w) = Orthomorph.marks (O.path w) :=
  let ⟨_, bends⟩ := O.exists_most L.edges
  let ⟨s, morphs⟩ := (reached.within h).removeExcessBends (fun _ => reached.invariant.1.separated) bends
  ⟨s.proper, morphs.morphsTo, s.marks, fun w wire =>
    Orthomorph.marks_congr (s.others w (by cases w <;> first | rfl | contradiction))⟩

end Reached
end Orthomorph.Overlay
