import Orthomorph.Turning.SimplePath

/-!
# A wire's passes through a vertical line

Lemma 3 for an lr-wire, positive spirality and a line through no bend. By the turning theorem the
laps of a link are the wire's earlier passes under it. Applied to the piece between a link and the
earlier one just under it, the theorem shows that the two differ by at most one lap.
-/
namespace Orthomorph.Turning
variable {pt : Nat → Point} {hd : Nat → Int} {n i j : Nat} {x : Int}

theorem sum_congr {f g r : Nat → Int} (le : i ≤ j)
    (same : ∀ m, i ≤ m → m < j → f m - g m = r (m + 1) - r m) :
    (sum f j - sum f i) - (sum g j - sum g i) = r j - r i := by
  induction le with
  | refl => omega
  | @step j le ih =>
    have := ih fun m _ _ => same m (by omega) (by omega)
    have := same j le (by omega)
    simp only [sum, Nat.succ_eq_add_one]; omega

theorem sum_zero {f : Nat → Int} (zero : ∀ m, m < n → f m = 0) : sum f n = 0 := by
  induction n <;> grind [sum]

theorem exists_highest (height : Nat → Int) (P : Nat → Prop) (n : Nat) :
    (∀ j, j < n → ¬ P j) ∨ ∃ k, k < n ∧ P k ∧ ∀ j, j < n → P j → height j ≤ height k := by
  induction n with
  | zero => simp
  | succ n ih =>
    by_cases new : P n ∧ ∀ j, j < n → P j → height j ≤ height n
    · exact .inr ⟨n, by grind⟩
    · obtain none | ⟨k, old⟩ := ih
      · exact .inl (by grind)
      · exact .inr ⟨k, by grind⟩

/-- Segment `i` has its ends on either side of the vertical line at `x`. -/
def Straddles (pt : Nat → Point) (x : Int) (i : Nat) : Prop :=
  (pt i).x < x ∧ x < (pt (i + 1)).x ∨ (pt (i + 1)).x < x ∧ x < (pt i).x

/-- An lr-wire, none of whose points has the abscissa `x`. -/
structure Spiral (pt : Nat → Point) (hd : Nat → Int) (n : Nat) (x : Int) : Prop
    extends SimplePath pt hd n where
  start : hd 0 = 0
  left : ∀ i, i ≤ n → (pt 0).x ≤ (pt i).x
  off : ∀ i, (pt i).x ≠ x

/-- The passes of the first `n` segments under `q`. -/
abbrev passesUnder (pt : Nat → Point) (q : Point) : Nat → Int :=
  sum fun m => under q (pt m) (pt (m + 1))

namespace Spiral

theorem crossing (W : Spiral pt hd n x) (hi : i < n) (across : Straddles pt x i) :
    On (pt i) (pt (i + 1)) ⟨x, (pt i).y⟩ ∧ ⟨x, (pt i).y⟩ ≠ pt i ∧ ⟨x, (pt i).y⟩ ≠ pt (i + 1) := by
  have := W.heads i hi
  simp only [Heads, Straddles, On, Ne, point_eq] at *; grind

theorem heights_differ (W : Spiral pt hd n x) (lt : j < i) (hi : i < n) (hj : Straddles pt x j)
    (across : Straddles pt x i) : (pt j).y ≠ (pt i).y := fun same =>
  have c := W.crossing hi across
  c.2.1 (W.common lt hi (same ▸ (W.crossing (by omega) hj).1) c.1).2

theorem laps_eq (W : Spiral pt hd n x) (hi : i < n) (across : Straddles pt x i) :
    laps (hd i) = passesUnder pt ⟨x, (pt i).y⟩ i := by
  obtain rfl | pos := Nat.eq_zero_or_pos i
  · rw [W.start]; rfl
  have c := W.crossing hi across
  obtain ⟨rest, w, -, sums⟩ := W.walk pos hi (On.first ..) (W.heads 0 (by omega)).ne c.1 c.2.1
  have turning := w.turning
  have none : sum (fun m => over (pt 0) (pt m) (pt (m + 1))) i = 0 := sum_zero fun m _ => by
    have := W.left m (by omega); have := W.left (m + 1) (by omega)
    simp only [over, northWest]; grind
  have : over (pt 0) (pt i) ⟨x, (pt i).y⟩ = 0 := by
    have := W.left i (by omega); have := W.left (i + 1) (by omega)
    simp only [over, northWest, Straddles] at *; grind
  have := under_end ((W.heads i hi).before c.1 c.2.1)
  have : laps 0 = 0 := rfl
  simp only [sums, sum, W.start, none, passesUnder] at *
  omega

/-- Under a link of spirality 2 or more lies an earlier one whose spirality is at most 4 less. -/
theorem step (W : Spiral pt hd n x) (hi : i < n) (across : Straddles pt x i) (high : 2 ≤ hd i) :
    ∃ k, k < i ∧ Straddles pt x k ∧ (pt k).y < (pt i).y ∧ hd i - 4 ≤ hd k := by
  have atI := W.laps_eq hi across
  obtain none | ⟨k, lt, ⟨acrossK, lower⟩, highest⟩ :=
    exists_highest (fun j => (pt j).y) (fun j => Straddles pt x j ∧ (pt j).y < (pt i).y) i
  · rw [passesUnder, sum_zero] at atI
    · unfold laps at atI; omega
    intro m hm
    have := none m hm; have := W.off m; have := W.off (m + 1)
    clear atI; simp only [under, northWest]; grind [Straddles]
  refine ⟨k, lt, acrossK, lower, ?_⟩
  have atK := W.laps_eq (by omega) acrossK
  have cI := W.crossing hi across
  have cK := W.crossing (by omega) acrossK
  obtain ⟨rest, w, -, sums⟩ := W.walk lt hi cK.1 cK.2.2 cI.1 cI.2.1
  have piece := w.turning
  have before := sum_congr (f := fun m => under ⟨x, (pt i).y⟩ (pt m) (pt (m + 1)))
    (g := fun m => under ⟨x, (pt k).y⟩ (pt m) (pt (m + 1))) (r := fun _ => 0) (Nat.zero_le k)
    fun m _ hm => by
      have := highest m (by omega); have := W.off m; have := W.off (m + 1)
      have := fun across => W.heights_differ hm (Nat.lt_trans lt hi) across acrossK
      clear atI atK piece sums highest cI cK; simp only [under, northWest, Straddles] at *; grind
  have between := sum_congr (f := fun m => under ⟨x, (pt i).y⟩ (pt m) (pt (m + 1)))
    (g := fun m => over ⟨x, (pt k).y⟩ (pt m) (pt (m + 1)))
    (r := fun m => if x < (pt m).x then 1 else 0) (i := k + 1) lt fun m _ hm => by
      have := highest m hm; have := W.off m; have := W.off (m + 1)
      have := W.heights_differ (j := k) (i := m) (by omega) (by omega) acrossK
      clear atI atK piece sums highest cI cK before
      simp only [under, over, northWest, Straddles] at *; grind
  have differ : laps (hd i) - laps (hd k) = under ⟨x, (pt i).y⟩ (pt k) (pt (k + 1)) := by
    have : under ⟨x, (pt i).y⟩ ⟨x, (pt k).y⟩ (pt (k + 1)) + over ⟨x, (pt k).y⟩ (pt i) ⟨x, (pt i).y⟩ =
        under ⟨x, (pt i).y⟩ (pt k) (pt (k + 1)) +
          ((if x < (pt i).x then 1 else 0) - if x < (pt (k + 1)).x then 1 else 0) := by
      clear atI atK piece sums highest cI cK before between
      simp only [under, over, northWest, Straddles] at *; grind
    have := under_end ((W.heads i hi).before cI.1 cI.2.1)
    simp only [sums, over_start, passesUnder, sum] at piece before between atI atK
    omega
  have headK := W.heads k (by omega)
  have headI := W.heads i hi
  clear atI atK piece sums highest cI cK before between
  simp only [under, northWest, Straddles, laps, Heads] at *; grind

theorem even (W : Spiral pt hd n x) (hi : i < n) (across : Straddles pt x i) : hd i % 2 = 0 := by
  have := W.heads i hi
  unfold Heads Straddles at *; grind

/-- Lemma 3, for every even `s` from 2 up to the link's spirality. -/
theorem lower (W : Spiral pt hd n x) (hi : i < n) (across : Straddles pt x i) {s : Int}
    (even : s % 2 = 0) (high : 2 ≤ s) (le : s ≤ hd i) :
    ∃ j, j < i ∧ Straddles pt x j ∧ (pt j).y < (pt i).y ∧ (hd j = s - 2 ∨ hd j = s - 4) := by
  induction i using Nat.strongRecOn with | _ i ih
  obtain ⟨k, lt, acrossK, lower, near⟩ := W.step hi across (by omega)
  by_cases again : s ≤ hd k
  · obtain ⟨j, _, acrossJ, _, found⟩ := ih k lt (by omega) acrossK again
    exact ⟨j, by omega, acrossJ, by omega, found⟩
  · have := W.even (by omega) acrossK
    exact ⟨k, lt, acrossK, lower, by omega⟩

end Spiral
end Orthomorph.Turning
