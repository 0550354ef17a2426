import Orthomorph.Reducing.Links
import Orthomorph.Reducing.CreateBends
/-! A link of a wire's largest absolute spirality is the middle of a zigzag (Lemma 6). -/
namespace Orthomorph

section
variable {α : Type} {R : α → α → Bool} {l : List α}

theorem flatten_splitBy : (l.splitBy R).flatten = l := by
  have loop (l : List α) : ∀ b g done, (List.splitBy.loop R l b g done).flatten =
      done.reverse.flatten ++ g.reverse ++ b :: l := by
    induction l with
    | nil => simp [List.splitBy.loop]
    | cons a l ih => intro b g done; rw [List.splitBy.loop]; split <;> simp [ih]
  cases l <;> simp [List.splitBy, loop]

theorem together_in_splitBy {x y : α} (next : [x, y] <:+: l) (related : R x y) : ∃ g ∈ l.splitBy R, [x, y] ⊆ g := by
  have loop (l : List α) : ∀ b g done, [x, y] <:+: b :: l ∨ (∃ k ∈ (b :: g) :: done, [x, y] ⊆ k) →
      ∃ k ∈ List.splitBy.loop R l b g done, [x, y] ⊆ k := by
    induction l with
    | nil =>
      rintro b g done (next | ⟨k, hk, sub⟩)
      · exact absurd next.length_le (by simp)
      · cases hk with
        | head => exact ⟨_, List.mem_reverse.2 (.head _), List.subset_reverse.2 sub⟩
        | tail _ hk => exact ⟨k, List.mem_reverse.2 (.tail _ hk), sub⟩
    | cons a l ih =>
      rintro b g done (next | ⟨k, hk, sub⟩) <;> rw [List.splitBy.loop]
      · rcases List.infix_cons_iff.1 next with here | later
        · obtain ⟨rfl, rfl⟩ : x = b ∧ y = a := by simpa using here
          rw [related]; exact ih _ _ _ (.inr ⟨_, .head _, by simp⟩)
        · split <;> exact ih _ _ _ (.inl later)
      · split <;> refine ih _ _ _ (.inr ?_) <;> cases hk
        · exact ⟨_, .head _, List.subset_cons_of_subset _ sub⟩
        · exact ⟨k, .tail _ ‹_›, sub⟩
        · exact ⟨_, .tail _ (.head _), List.subset_reverse.2 sub⟩
        · exact ⟨k, .tail _ (.tail _ ‹_›), sub⟩
  cases l with
  | nil => simp at next
  | cons b l => exact loop l b [] [] (.inl next)

theorem mem_splitBy_congr {x y : α} {g : List α} (nodup : l.Nodup) (group : g ∈ l.splitBy R) (next : [x, y] <:+: l)
    (related : R x y) : x ∈ g ↔ y ∈ g := by
  obtain ⟨k, hk, both⟩ := together_in_splitBy next related
  have hx := both (.head _); have hy := both (.tail _ (.head _))
  rw [← flatten_splitBy (l := l) (R := R)] at nodup
  rcases eq_or_of_pairwise (List.pairwise_flatten.1 nodup).2 hk group with rfl | apart | apart
  · exact iff_of_true hx hy
  · exact iff_of_false (apart x hx x · rfl) (apart y hy y · rfl)
  · exact iff_of_false (apart x · x hx rfl) (apart y · y hy rfl)

end

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int}

/-- Whole vertical links that no link of their wire exceeds are middles of zigzags. -/
theorem ProperWithin.zigzags_of_extreme (h : O.ProperWithin L heading low high) {Z : Zigzags}
    (links : ∀ m ∈ Z.middles, m ∈ O ∧ m.part.isWire ∧ m.dir % 2 = 1 ∧ m.level ≠ 0 ∧ Z.turn m = m.level.sign)
    (extreme : ∀ m ∈ Z.middles, ∀ s ∈ O.path m.part, s.level ≠ m.level + Z.turn m)
    (whole : ∀ m ∈ Z.middles, ∀ s, [s, m] <:+: O.path m.part ∨ [m, s] <:+: O.path m.part → s.level = m.level →
      s ∈ Z.middles)
    (once : ∀ c middle, middle <:+: O.path c → middle ⊆ Z.middles → middle.countP (·.b.isMeeting) ≤ 1) : Z.In O := by
  have unit {m} (hm : m ∈ Z.middles) : Z.turn m = 1 ∨ Z.turn m = -1 := by
    obtain ⟨-, -, -, bent, turn⟩ := links m hm
    rw [turn, Int.sign_eq_one_iff_pos, Int.sign_eq_neg_one_iff_neg]; omega
  have continues {m s n} (hm : m ∈ Z.middles) (next : [s, m] <:+: O.path m.part ∨ [m, s] <:+: O.path m.part)
      (onM : m.End n) (onS : s.End n) : Z.Continues m s n := by
    obtain ⟨mem, wire, -, bent, turn⟩ := links m hm
    have hs : s ∈ O.path m.part := next.elim (·.subset (.head _)) (·.subset (.tail _ (.head _)))
    by_cases same : s.level = m.level
    · have middle := whole m hm s next same
      exact .inl ⟨middle, same, by rw [turn, (links s middle).2.2.2.2, same]⟩
    · refine .inr ⟨?_, Bool.eq_false_iff.2 fun meeting =>
        same (h.level_at_link wire (h.mem_path mem) bent onM meeting ⟨_, hs⟩ onS)⟩
      have near := next.imp (h.next · |>.2) (h.next · |>.2)
      have := extreme m hm s hs; have := unit hm; omega
  refine ⟨fun m hm => ⟨(links m hm).1, (links m hm).2.2.1, unit hm⟩, fun m hm => ?_, fun m hm => ?_, once⟩ <;>
    obtain ⟨mem, wire, -, bent, -⟩ := links m hm
  · exact (h.link_before wire (h.mem_path mem) bent).imp fun _ next =>
      ⟨next, continues hm (.inl next) (.inl rfl) (.inr (h.next next).1.symm)⟩
  · exact (h.link_after wire (h.mem_path mem) bent).imp fun _ next =>
      ⟨next, continues hm (.inr next) (.inr rfl) (.inl (h.next next).1)⟩

/-- A link of a wire's largest absolute spirality is the middle of a zigzag. -/
theorem ProperWithin.zigzag (h : O.ProperWithin L heading low high) {w : Part} {link : List Segment} (wire : w.isWire)
    (whole : link ∈ (O.path w).splitBy (·.level == ·.level)) (vertical : ∀ m ∈ link, m.dir % 2 = 1)
    (largest : ∀ m ∈ link, m.level.natAbs = O.spirality w) (bent : 0 < O.spirality w)
    (once : link.countP (·.b.isMeeting) ≤ 1) : Zigzags.In ⟨link, (·.level.sign)⟩ O := by
  have mem {m} (hm : m ∈ link) : m ∈ O.path w := flatten_splitBy (l := O.path w) ▸ List.mem_flatten_of_mem whole hm
  have part {m} (hm : m ∈ link) := h.part w m (mem hm)
  have nonzero {m} (hm : m ∈ link) : m.level ≠ 0 := by have := largest m hm; omega
  refine h.zigzags_of_extreme (fun m hm => ⟨⟨w, mem hm⟩, (part hm).symm ▸ wire, vertical m hm, nonzero hm, rfl⟩)
    (fun m hm s hs => ?_) (fun m hm s next same => ?_) fun c middle run sub => Nat.le_trans ?_ once
  · have le := spirality_le_iff.1 (Nat.le_of_eq (largest m hm).symm) s (part hm ▸ hs)
    rcases Int.lt_or_gt_of_ne (nonzero hm) with sign | sign
    · simp only [Int.sign_eq_neg_one_of_neg sign]; omega
    · simp only [Int.sign_eq_one_of_pos sign]; omega
  · rw [part hm] at next
    rcases next with next | next
    · exact (mem_splitBy_congr (h.path_nodup w) whole next (by simpa)).2 hm
    · exact (mem_splitBy_congr (h.path_nodup w) whole next (by simp [same])).1 hm
  · rw [List.countP_eq_length_filter, List.countP_eq_length_filter]
    exact List.Nodup.length_le_of_subset (((h.path_nodup c).sublist run.sublist).filter _) (List.filter_subset _ sub)

end Overlay
end Orthomorph
