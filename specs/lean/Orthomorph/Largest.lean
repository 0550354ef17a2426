/-! The largest of some numbers, which is how each spirality is defined. -/
namespace Orthomorph

theorem largest_le_iff {list : List Nat} {n : Nat} : list.foldr max 0 ≤ n ↔ ∀ k ∈ list, k ≤ n := by
  induction list <;> simp [Nat.max_le, *]

theorem le_largest {list : List Nat} {k : Nat} (mem : k ∈ list) : k ≤ list.foldr max 0 :=
  largest_le_iff.1 (Nat.le_refl _) k mem

end Orthomorph
