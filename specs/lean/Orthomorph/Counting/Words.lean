import Orthomorph.Spec.Bends
/-! The marks of a separated edge, as a list. -/
namespace Orthomorph
variable {turn : Mark} {before wires after : Nat}

/-- `before` turns, the wires, and `after` opposite turns. -/
def word (turn : Mark) (before wires after : Nat) : List Mark :=
  .replicate before turn ++ .replicate wires .crossing ++ .replicate after turn.flip

@[simp] theorem Mark.flip_flip (m : Mark) : m.flip.flip = m := by cases m <;> rfl

theorem Mark.flip_ne (ne : turn ≠ .crossing) : turn.flip ≠ .crossing := by cases turn <;> first | contradiction | nofun

/-- The left turns less the right turns. -/
def net (marks : List Mark) : Int := marks.count .left - marks.count .right

theorem net_append (p q : List Mark) : net (p ++ q) = net p + net q := by simp only [net, List.count_append]; omega

theorem count_flip (p : List Mark) : (p.map Mark.flip).count turn = p.count turn.flip := by
  simp only [List.count, List.countP_map]
  exact List.countP_congr fun m _ => by cases m <;> cases turn <;> simp [Mark.flip]

theorem word_flip : (word turn before wires after).map Mark.flip = word turn.flip before wires after := by
  simp [word, show Mark.crossing.flip = .crossing from rfl]

theorem word_backwards : (word turn before wires after).reverse.map Mark.flip = word turn after wires before := by
  simp [word, show Mark.crossing.flip = .crossing from rfl]

theorem word_takeWhile (ne : turn ≠ .crossing) (pos : 0 < wires) :
    (word turn before wires after).takeWhile (· ≠ .crossing) = .replicate before turn := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
  rw [word, List.append_assoc, List.takeWhile_append_of_pos (by simp [ne])]
  simp [List.replicate_succ]

theorem word_bends (ne : turn ≠ .crossing) :
    (word turn before wires after).countP (· ≠ .crossing) = before + after := by
  simp [word, List.countP_replicate, ne, Mark.flip_ne ne]

/-- Each crossing has all the first turns before it, and all the others after it. -/
theorem word_split {p q : List Mark} (ne : turn ≠ .crossing)
    (split : p ++ .crossing :: q = word turn before wires after) :
    net p = net (.replicate before turn) ∧ net q = -net (.replicate after turn) := by
  have sorted : (p ++ .crossing :: q).Pairwise fun a b =>
      (a = .crossing → b ≠ turn) ∧ (b = .crossing → a ≠ turn.flip) := by
    rw [split]
    cases turn <;> simp +contextual [word, List.pairwise_append, List.pairwise_replicate, Mark.flip] at ne ⊢
  obtain ⟨-, later, earlier⟩ := List.pairwise_append.1 sorted
  have a : p.count turn.flip = 0 := List.count_eq_zero.2 fun mem => (earlier _ mem _ (.head _)).2 rfl rfl
  have b : q.count turn = 0 := List.count_eq_zero.2 fun mem => (List.rel_of_pairwise_cons later mem).1 rfl rfl
  have lefts := congrArg (List.count .left) split; have rights := congrArg (List.count .right) split
  cases turn <;> simp [word, net, List.count_replicate, Mark.flip] at ne a b lefts rights ⊢ <;> omega

/-- Taking a right turn from the start, or a left turn from the end, leaves a word of the same kind. -/
theorem word_trim {first last : Prop} [Decidable first] [Decidable last] {rest : List Mark} (pos : 0 < wires)
    (split : word turn before wires after = (if first then [.right] else []) ++ rest ++ if last then [.left] else []) :
    ∃ before' after', rest = word turn before' wires after' ∧
      List.replicate before turn = (if first then [.right] else []) ++ .replicate before' turn ∧
      List.replicate after turn = (if last then [.right] else []) ++ .replicate after' turn := by
  have start {first : Prop} [Decidable first] {before after : Nat} {rest : List Mark}
      (split : word turn before wires after = (if first then [.right] else []) ++ rest) :
      ∃ before', rest = word turn before' wires after ∧
        List.replicate before turn = (if first then [.right] else []) ++ .replicate before' turn := by
    obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
    by_cases first
    · cases before <;> simp [word, List.replicate_succ, ‹first›] at split
      next m => exact ⟨m, by simp [word, List.replicate_succ, split.2], by simp [List.replicate_succ, ‹first›, split.1]⟩
    · exact ⟨before, by simp_all, by simp [‹¬first›]⟩
  obtain ⟨before', split, one⟩ := start (split.trans (List.append_assoc ..))
  obtain ⟨after', split, two⟩ := start (first := last) (before := after) (after := before')
    (rest := rest.reverse.map Mark.flip) (by rw [← word_backwards, ← split]; split <;> simp [Mark.flip])
  refine ⟨before', after', ?_, one, two⟩
  rw [← word_backwards, ← split]; simp [Function.comp_def]

end Orthomorph
