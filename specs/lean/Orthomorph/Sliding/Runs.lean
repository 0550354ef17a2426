/-! Longest stretches of a list. -/
namespace Orthomorph
variable {α : Type} {l before run after : List α} {a b : α} {P : α → Prop}

/-- `run` is a longest stretch of `l` in which `P` holds. -/
structure IsRun (P : α → Prop) (l before run after : List α) : Prop where
  split : l = before ++ run ++ after
  all : ∀ a ∈ run, P a
  first : ∀ a, before.getLast? = some a → ¬ P a
  last : ∀ a, after.head? = some a → ¬ P a

theorem IsRun.grow (before run after : List α) (all : ∀ a ∈ run, P a) :
    ∃ before' run' after', IsRun P (before ++ run ++ after) before' run' after' ∧ run ⊆ run' := by
  induction size : before.length + after.length using Nat.strongRecOn generalizing before run after with | _ n ih
  by_cases first : ∃ a, before.getLast? = some a ∧ P a
  · obtain ⟨a, e, pa⟩ := first
    obtain ⟨rest, rfl⟩ := List.getLast?_eq_some_iff.1 e
    obtain ⟨_, _, _, h, sub⟩ := ih _ (by simp [← size]) rest (a :: run) after (List.forall_mem_cons.2 ⟨pa, all⟩) rfl
    exact ⟨_, _, _, by simpa using h, List.subset_of_cons_subset sub⟩
  by_cases last : ∃ a, after.head? = some a ∧ P a
  · obtain ⟨a, e, pa⟩ := last
    obtain ⟨rest, rfl⟩ := List.head?_eq_some_iff.1 e
    obtain ⟨_, _, _, h, sub⟩ := ih _ (by simp [← size]) before (run ++ [a]) rest
      (List.forall_mem_append.2 ⟨all, by simpa⟩) rfl
    exact ⟨_, _, _, by simpa using h, (List.append_subset.1 sub).1⟩
  exact ⟨_, _, _, ⟨rfl, all, fun a e pa => first ⟨a, e, pa⟩, fun a e pa => last ⟨a, e, pa⟩⟩, fun _ => id⟩

theorem pair_infix_append (h : [a, b] <:+: before ++ after) :
    [a, b] <:+: before ∨ [a, b] <:+: after ∨ before.getLast? = some a ∧ after.head? = some b := by
  induction before with
  | nil => exact .inr (.inl h)
  | cons c rest ih =>
    rcases List.infix_cons_iff.1 h with ⟨more, e⟩ | h
    · cases rest with
      | nil => obtain ⟨rfl, rfl⟩ := List.cons.inj e; exact .inr (.inr ⟨rfl, rfl⟩)
      | cons d rest =>
        obtain ⟨rfl, rfl, -⟩ : a = c ∧ b = d ∧ _ := by simpa using e
        exact .inl ⟨[], rest, rfl⟩
    · exact (ih h).imp List.infix_cons (.imp_right (.imp_left fun e => by simp [List.getLast?_cons, e]))

theorem IsRun.mem_iff (h : IsRun P l before run after) (nodup : l.Nodup) (next : [a, b] <:+: l) (pa : P a) (pb : P b) :
    a ∈ run ↔ b ∈ run := by
  have both {m : List α} (h : [a, b] <:+: m) : a ∈ m ∧ b ∈ m := by simpa using h.subset
  rw [h.split] at nodup next
  simp only [List.nodup_append, List.mem_append] at nodup
  rcases pair_infix_append next with next | next | ⟨-, e⟩
  · rcases pair_infix_append next with next | next | ⟨e, -⟩
    · exact iff_of_false (nodup.1.2.2 a (both next).1 a · rfl) (nodup.1.2.2 b (both next).2 b · rfl)
    · exact iff_of_true (both next).1 (both next).2
    · exact (h.first a e pa).elim
  · exact iff_of_false (fun e => nodup.2.2 a (.inr e) a (both next).1 rfl)
      fun e => nodup.2.2 b (.inr e) b (both next).2 rfl
  · exact (h.last b e pb).elim

theorem mem_of_pair_infix_cons {c : α} (h : [a, b] <:+: c :: l) : b ∈ l := by
  rcases List.infix_cons_iff.1 h with ⟨more, e⟩ | h
  · simp [← (List.cons.inj e).2]
  · exact h.subset (by simp)

theorem IsRun.mem_of_next (h : IsRun P l before run (b :: after)) (nodup : l.Nodup) (next : [a, b] <:+: l) (pa : P a) :
    a ∈ run := by
  rw [h.split] at nodup next
  obtain ⟨-, nodup, disjoint⟩ := List.nodup_append.1 nodup
  rcases pair_infix_append next with next | next | ⟨e, -⟩
  · exact (disjoint b (next.subset (by simp)) b (by simp) rfl).elim
  · exact ((List.nodup_cons.1 nodup).1 (mem_of_pair_infix_cons next)).elim
  · rw [List.getLast?_append, Option.or_eq_some_iff] at e
    exact e.elim List.mem_of_getLast? fun e => (h.first a e.2 pa).elim

theorem eq_of_countP_le {p : α → Bool} (once : l.countP p ≤ 1) (ha : a ∈ l) (hb : b ∈ l) (pa : p a) (pb : p b) :
    a = b := by
  have ha := List.mem_filter.2 ⟨ha, pa⟩; have hb := List.mem_filter.2 ⟨hb, pb⟩
  rw [List.countP_eq_length_filter] at once
  match e : l.filter p with
  | [] | [_] | _ :: _ :: _ => rw [e] at ha hb once; grind

end Orthomorph
