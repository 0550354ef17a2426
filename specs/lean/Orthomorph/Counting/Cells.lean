import Orthomorph.Counting.Levels
/-! The bends in the cell of a vertex follow from the levels there (Lemma 12). -/
namespace Orthomorph

def Layout.tail (L : Layout) (e : Nat) (forward : Bool) : Name :=
  if forward then L.first (.edge e) else L.last (.edge e)

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {e f : Nat} {v : Name} {turn : Mark}
  {before wires after : Nat} {forward : Bool}

/-- The bends of an edge in the cell of its first vertex, or of its last. -/
def cell (O : Overlay) (e : Nat) (forward : Bool) : List Mark :=
  (if forward then O.marks e else (O.marks e).reverse.map Mark.flip).takeWhile (· ≠ .crossing)

theorem forall_bendsInCell {P : List Mark → Prop} :
    (∀ p ∈ O.bendsInCell L v, P p) ↔ ∀ e < L.edges, ∀ forward, L.tail e forward = v → P (O.cell e forward) := by
  simp only [bendsInCell, List.forall_mem_flatMap, List.mem_range, List.forall_mem_append, Bool.forall_bool]
  refine forall₂_congr fun e _ => and_comm.trans (and_congr ?_ ?_) <;> split <;> simp [Layout.tail, cell, *]

theorem cell_eq (form : O.marks e = word turn before wires after) (ne : turn ≠ .crossing) (pos : 0 < wires) :
    O.cell e forward = .replicate (if forward then before else after) turn := by
  cases forward <;> simp only [cell, form, word_backwards, Bool.false_eq_true, reduceIte, word_takeWhile ne pos]

theorem cell_mirror : (O.image .mirror).cell e forward = (O.cell e forward).map Mark.flip := by
  have flip (p : List Mark) :
      (p.map Mark.flip).takeWhile (· ≠ .crossing) = (p.takeWhile (· ≠ .crossing)).map .flip := by
    rw [List.takeWhile_map]; congr 2; funext m; cases m <;> rfl
  cases forward <;> simp only [cell, marks_mirror, Bool.false_eq_true, reduceIte, ← List.map_reverse, flip]

/--
The invariant of the second algorithm. Each edge is separated. It has right turns before its wires only
if they cross it with the highest spirality, and left turns only if with the lowest.
-/
def Gathered (O : Overlay) (L : Layout) (low high : Int) : Prop :=
  ∀ e < L.edges, ∃ turn before wires after, turn ≠ .crossing ∧ 0 < wires ∧ O.marks e = word turn before wires after ∧
    (0 < before + after → O.crossedAt e = if turn = .right then high else low)

namespace Gathered
variable (g : O.Gathered L low high)
include g

theorem separated (he : e < L.edges) : Separated (O.marks e) :=
  let ⟨turn, before, wires, after, ne, pos, form, _⟩ := g e he
  ⟨turn, before, wires, after, ne, pos, form⟩

theorem bends_eq (he : e < L.edges) : O.bends e = (O.cell e true).length + (O.cell e false).length := by
  obtain ⟨turn, before, wires, after, ne, pos, form, -⟩ := g e he
  rw [bends, form, word_bends ne]; simp [cell_eq form ne pos]

theorem excess_iff (he : e < L.edges) :
    [.right, .right] <+: O.cell e forward ↔ 2 ≤ (O.cell e forward).count .right := by
  obtain ⟨turn, before, wires, after, ne, pos, form, -⟩ := g e he
  rw [cell_eq form ne pos]
  generalize (if forward then before else after) = n
  rcases n with _ | _ | n <;> cases turn <;> simp [List.replicate_succ, List.count_replicate]

/-- An edge has one bend in a cell for each unit by which its level at the vertex is out of range. -/
theorem cell_level (h : O.ProperWithin L heading low high) (he : e < L.edges) (forward : Bool) :
    ∃ s ∈ O, s.End (O.node (L.tail e forward)) ∧ O.cell e forward =
      .replicate (s.level - high).toNat .right ++ .replicate (low - s.level).toNat .left := by
  obtain ⟨turn, before, wires, after, ne, pos, form, extreme⟩ := g e he
  obtain ⟨a, b, next, meeting, level⟩ := h.first_crossing he
  obtain ⟨first, last⟩ := h.levels_around ne form next meeting
  obtain ⟨s, hs, on, found⟩ : ∃ s ∈ O, s.End (O.node (L.tail e forward)) ∧
      s.level = a.level - net (.replicate (if forward then before else after) turn) := by
    have chain := h.chain (.edge e)
    cases forward
    · obtain ⟨s, is, found⟩ := Option.map_eq_some_iff.1 last
      obtain ⟨l, path⟩ := List.getLast?_eq_some_iff.1 is
      have nodes := congrArg List.getLast? chain.nodes
      rw [path, List.map_append, ← List.cons_append, List.map_singleton, List.getLast?_concat,
        List.getLast?_concat] at nodes
      exact ⟨s, ⟨_, List.mem_of_getLast? is⟩, .inr (Option.some.inj nodes).symm, found⟩
    · obtain ⟨s, is, found⟩ := Option.map_eq_some_iff.1 first
      obtain ⟨l, path⟩ := List.head?_eq_some_iff.1 is
      exact ⟨s, ⟨_, List.mem_of_head? is⟩, .inl (path ▸ chain).1.symm, found⟩
  refine ⟨s, hs, on, ?_⟩
  have range := h.crossedAt_range he
  have le : (if forward then before else after) ≤ before + after := by split <;> omega
  rw [cell_eq form ne pos]
  generalize (if forward then before else after) = n at found le
  cases turn <;> simp [net, List.count_replicate] at ne found extreme
  · rw [show (s.level - high).toNat = 0 by omega, show (low - s.level).toNat = n by omega]; rfl
  · rw [show (s.level - high).toNat = n by omega, show (low - s.level).toNat = 0 by omega]; simp

/-- Lemma 12, for all bends and for those of each turn. -/
theorem near_cells (h : O.ProperWithin L heading low high) (he : e < L.edges) (hf : f < L.edges) {forward' : Bool}
    (same : L.tail e forward = L.tail f forward') :
    (O.cell e forward).length ≤ (O.cell f forward').length + 2 ∧
      ∀ turn, (O.cell e forward).count turn ≤ (O.cell f forward').count turn + 2 := by
  obtain ⟨s, hs, onS, one⟩ := g.cell_level h he forward
  obtain ⟨t, ht, onT, two⟩ := g.cell_level h hf forward'
  have := h.near_levels hs ht (same ▸ onS) onT; have := h.near_levels ht hs onT (same ▸ onS); have := h.range
  rw [one, two]
  exact ⟨by simp; omega, fun turn => by cases turn <;> simp [List.count_replicate] <;> omega⟩

theorem mirror : (O.image .mirror).Gathered L (-high) (-low) := fun e he => by
  obtain ⟨turn, before, wires, after, ne, pos, form, extreme⟩ := g e he
  refine ⟨turn.flip, before, wires, after, Mark.flip_ne ne, pos, by rw [marks_mirror, form, word_flip], fun bent => ?_⟩
  rw [crossedAt_mirror, extreme bent]
  cases turn <;> first | rfl | contradiction

end Gathered

theorem Proper.gathered (h : O.Proper L heading) (straight : O.StraightEdges L) : O.Gathered L low high := fun _ he =>
  let ⟨wires, pos, form⟩ := h.marks_straight straight he
  ⟨.right, 0, wires, 0, nofun, pos, form, nofun⟩

end Overlay
end Orthomorph
