import Orthomorph.Counting.Reached
/-! Lemmas 11 and 12 inside an operation. Only the offset departs from the invariant, by one bend at each end. -/
namespace Orthomorph.Overlay
open Offsetting
variable {O O' : Overlay} {L : Layout} {low high : Int} {e : Nat}

/-- The edge `e` is separated but for an offset at either end, and its cells are within a bend of those of `O`. -/
structure NearlyAs (O' O : Overlay) (e : Nat) : Prop where
  separated : ∃ first ∈ [[], [Mark.left]], ∃ last ∈ [[], [Mark.right]], ∃ edge,
    Separated edge ∧ O'.marks e = first ++ edge ++ last
  cells : ∀ forward, (O'.cell e forward).length ≤ (O.cell e forward).length + 1 ∧
    (O.cell e forward).length ≤ (O'.cell e forward).length + 1

theorem Gathered.nearly_same (g : O.Gathered L low high) (he : e < L.edges) (same : O'.marks e = O.marks e) :
    NearlyAs O' O e :=
  ⟨⟨[], by simp, [], by simp, _, g.separated he, by simpa⟩, fun _ => by simp [cell, same]⟩

theorem Gathered.nearly_stage (g : O.Gathered L low high) (he : e < L.edges) {V : List Name}
    {remains : Nat → Int → Prop} (stage : Stage O' O L V remains) : NearlyAs O' O e := by
  obtain ⟨turn, before, wires, after, ne, pos, form, -⟩ := g e he
  obtain ⟨X, A, C, B, Y, c, d, D, core, -⟩ := stage.edges e he
  obtain ⟨before', after', inner, one, two⟩ := word_trim pos (form.symm.trans core.marks)
  -- A zigzag at an end is the offset's left turn, and then the right turn that the core lacks.
  have atEnd {vertex : Prop} [Decidable vertex] {M : List Segment} {n n' : Nat} (none : ¬ vertex → M = [])
      (lost : List.replicate n turn = (if vertex then [.right] else []) ++ .replicate n' turn) :
      zigzagMarks M = [] ∧ n' ≤ n ∧ n ≤ n' + 1 ∨ zigzagMarks M = [.left, .right] ∧ turn = .right ∧ n = n' + 1 := by
    have length := congrArg List.length lost
    by_cases yes : vertex
    · simp [yes] at length
      simp [yes, length, List.replicate_succ] at lost
      unfold zigzagMarks; split <;> simp [lost, length]
    · simp [yes] at length; simp [none yes, zigzagMarks, length]
  have front := atEnd (fun no => (D.front.resolve_left (no ·.1)).2.2) one
  have back := atEnd (fun no => (D.back.resolve_left (no ·.1)).2.2) two
  have now : O'.marks e = zigzagMarks A ++ word turn before' wires after' ++ zigzagMarks B := inner ▸ D.marks
  generalize zigzagMarks A = P, zigzagMarks B = Q at front back now
  constructor
  · rcases front with ⟨rfl, -⟩ | ⟨rfl, right, -⟩ <;> rcases back with ⟨rfl, -⟩ | ⟨rfl, right, -⟩
    · exact ⟨[], by simp, [], by simp, _, ⟨turn, before', wires, after', ne, pos, rfl⟩, now⟩
    · exact ⟨[], by simp, [.right], by simp, _, ⟨turn, before', wires, after' + 1, ne, pos, rfl⟩,
        by simp [now, word, right, List.replicate_succ', Mark.flip]⟩
    · exact ⟨[.left], by simp, [], by simp, _, ⟨turn, before' + 1, wires, after', ne, pos, rfl⟩,
        by simp [now, word, right, List.replicate_succ]⟩
    · exact ⟨[.left], by simp, [.right], by simp, _, ⟨turn, before' + 1, wires, after' + 1, ne, pos, rfl⟩,
        by rw [List.replicate_succ, List.replicate_succ']; simp [now, word, right, Mark.flip]⟩
  · intro forward
    obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
    have upToWire (a b : Nat) (rest : List Mark) :
        (word turn a (n + 1) b ++ rest).takeWhile (· ≠ .crossing) = .replicate a turn := by
      rw [word, List.append_assoc, List.append_assoc, List.takeWhile_append_of_pos (by simp [ne])]
      simp [List.replicate_succ]
    rw [cell_eq form ne pos, cell, now]
    cases forward <;> simp only [Bool.false_eq_true, reduceIte, List.reverse_append, List.map_append, word_backwards,
      List.append_assoc]
    · rw [List.takeWhile_append_of_pos (by rcases back with ⟨rfl, -⟩ | ⟨rfl, -⟩ <;> decide), upToWire]
      rcases back with ⟨rfl, _⟩ | ⟨rfl, -, _⟩ <;> simp <;> omega
    · rw [List.takeWhile_append_of_pos (by rcases front with ⟨rfl, -⟩ | ⟨rfl, -⟩ <;> decide), upToWire]
      rcases front with ⟨rfl, _⟩ | ⟨rfl, -, _⟩ <;> simp <;> omega

theorem During.nearly (during : O'.During L) :
    ∃ O low high, Reached L O low high ∧ ∀ e < L.edges, NearlyAs O' O e := by
  cases during with
  | between reached => exact ⟨_, _, _, reached, fun _ he => reached.invariant.1.nearly_same he rfl⟩
  | @reducing O _ _ _ reached pos mem =>
    obtain ⟨g, _, h⟩ := reached.invariant
    obtain ⟨_, bends⟩ := O.exists_most L.edges
    obtain ⟨-, g, -, -, same⟩ := g.reduceRerouting h pos bends
    exact ⟨_, _, _, reached.reduce pos, fun e he => g.nearly_same he (marks_congr (same _ mem e he))⟩
  | @removing O _ _ _ reached mem =>
    obtain ⟨g, _, h⟩ := reached.invariant
    obtain ⟨_, bends⟩ := O.exists_most L.edges
    obtain ⟨_, stage⟩ := (h.removeExcessBends (fun _ => g.separated) bends).2.2 _ mem
    exact ⟨_, _, _, reached, fun _ he => g.nearly_stage he stage⟩

theorem During.separated (during : O.During L) (he : e < L.edges) :
    ∃ first ∈ [[], [Mark.left]], ∃ last ∈ [[], [Mark.right]], ∃ edge,
      Separated edge ∧ O.marks e = first ++ edge ++ last :=
  let ⟨_, _, _, _, nearly⟩ := during.nearly; (nearly e he).separated

theorem During.bend_difference (during : O.During L) (v : Name) :
    ∀ p ∈ O.bendsInCell L v, ∀ q ∈ O.bendsInCell L v, p.length ≤ q.length + 4 := by
  obtain ⟨_, _, _, reached, nearly⟩ := during.nearly
  obtain ⟨g, _, h⟩ := reached.invariant
  refine forall_bendsInCell.2 fun e he forward one => forall_bendsInCell.2 fun f hf forward' two => ?_
  have := (g.near_cells h he hf (one.trans two.symm)).1
  have := (nearly e he).cells forward; have := (nearly f hf).cells forward'
  omega

end Orthomorph.Overlay
