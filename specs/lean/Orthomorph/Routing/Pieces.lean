import Orthomorph.Routing.Potential
import Orthomorph.Routing.Tie

/-!
# The pieces of the target's wires

The target's edges cut its wires into pieces. The two ends of a piece have images on one face of the
source, and two pieces cross just if those alternate. Both facts follow by carrying a colouring of the
source's faces over to the target.
-/
namespace Orthomorph.Routing
open Turning (point_eq)
variable {D : Type} {rev : D → D} {T S : Plan D rev} {pos : D → Int → Int}
  {d e : D} {s t n : Int} {p z : Point} {k l : Dir}

/-- `pos` takes the lattice points of the target's half-edges, in order, to points of the source's. -/
structure Match (T S : Plan D rev) (pos : D → Int → Int) : Prop where
  zero : ∀ d, pos d 0 = 0
  mono : ∀ d t s, 0 ≤ t → t < s → s ≤ T.len d → pos d t < pos d s
  flip : ∀ d t, 0 ≤ t → t ≤ T.len d → pos (rev d) (T.len d - t) = S.len d - pos d t
  turns : ∀ d e, T.Turns d e → S.Turns d e

namespace Match

theorem last (X : Match T S pos) : pos d (T.len d) = S.len d := by
  have := X.flip d (T.len d) (by have := T.long d; omega) (Int.le_refl _)
  rw [Int.sub_self, X.zero] at this; omega

theorem inner (X : Match T S pos) (inner : T.Inner d t) : S.Inner d (pos d t) :=
  ⟨X.zero d ▸ X.mono d 0 t (Int.le_refl _) inner.1 (Int.le_of_lt inner.2),
    X.last ▸ X.mono d t _ (Int.le_of_lt inner.1) inner.2 (Int.le_refl _)⟩

theorem le_iff (X : Match T S pos) (ht : 0 ≤ t ∧ t ≤ T.len d) (hs : 0 ≤ s ∧ s ≤ T.len d) :
    pos d t ≤ pos d s ↔ t ≤ s := by
  have := X.mono d t s; have := X.mono d s t
  by_cases same : t = s
  · simp [same]
  · omega

theorem injective (X : Match T S pos) (inner : T.Inner d t) (inner' : T.Inner e s)
    (same : S.side d (pos d t) = S.side e (pos e s)) : e = d ∧ s = t := by
  obtain ⟨rfl, same⟩ := S.side_inj (X.inner inner) (X.inner inner') same
  have := X.mono e t s; have := X.mono e s t
  unfold Plan.Inner at *; exact ⟨rfl, by omega⟩

theorem point_rev (X : Match T S pos) (low : 0 ≤ t) (high : t ≤ T.len d) :
    S.point (rev d) (pos (rev d) (T.len d - t)) = S.point d (pos d t) := by
  rw [X.flip d t low high, S.point_rev, Int.sub_sub_self]

theorem same_point (X : Match T S pos) (inner : T.Inner d t) (inner' : T.Inner e s) :
    S.point d (pos d t) = S.point e (pos e s) ↔ T.point d t = T.point e s := by
  have flipped := X.point_rev (Int.le_of_lt inner.1) (Int.le_of_lt inner.2)
  have far := X.inner inner'
  have back : T.Inner (rev d) (T.len d - t) := by rw [Plan.Inner, T.len_rev] at *; omega
  constructor <;> intro same
  · obtain ⟨rfl, eq⟩ | ⟨rfl, eq⟩ := S.same_point (X.inner inner) (Int.le_of_lt far.1) (Int.le_of_lt far.2) same
    · rw [(X.injective inner inner' (by rw [eq])).2]
    · rw [(X.injective back inner' (by rw [eq, X.flip d t (Int.le_of_lt inner.1) (Int.le_of_lt inner.2)])).2,
        T.point_rev, Int.sub_sub_self]
  · obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := T.same_point inner (Int.le_of_lt inner'.1) (Int.le_of_lt inner'.2) same
    · rfl
    · exact flipped.symm

theorem scale (X : Match T S pos) {M : Int} (positive : 0 < M) :
    Match T (S.scale M positive) fun d t => M * pos d t where
  zero d := by simp [X.zero]
  mono d t s a b c := Int.mul_lt_mul_of_pos_left (X.mono d t s a b c) positive
  flip d t a b := by rw [X.flip d t a b, Int.mul_sub]; rfl
  turns d e turns := (S.scale_turns positive).2 (X.turns d e turns)

end Match

/-- The target, with the tie from the vertex of `first` due west to the frame's `side`. -/
structure Target (T : Plan D rev) where
  (first side : D)
  (hit reach : Int)
  outer : T.Outer first
  inner : T.Inner side hit
  down : T.dir side = .south
  positive : 0 < reach
  ends : T.point side hit = go (T.tail first) .west reach
  clear : ∀ i, 0 < i → i < reach → ¬ Used T.edges (go (T.tail first) .west i)
  bounded : ∃ low, ∀ p, Used T.edges p → low < p.y
  connected : ∀ P : D → Prop, (∀ d, P (rev d) ↔ P d) → (∀ d e, T.tail e = T.tail d → (P e ↔ P d)) →
    (P side ↔ P first) → ∀ d, P d ↔ P first

/-- The unit edges of the segment of length `n` from `z`. -/
def run (z : Point) (k : Dir) (n : Int) : Edges :=
  fun p l => ∃ i, p = go z k i ∧ (l = k ∧ 0 ≤ i ∧ i < n ∨ l = k.back ∧ 0 < i ∧ i ≤ n)

theorem run_go {i : Int} : run z k n (go z k i) l ↔ l = k ∧ 0 ≤ i ∧ i < n ∨ l = k.back ∧ 0 < i ∧ i ≤ n := by
  simp [run]

theorem run_symmetric : Symmetric (run z k n) := by
  rintro _ _ ⟨i, rfl, ⟨rfl, _⟩ | ⟨rfl, _⟩⟩
  · exact ⟨i + 1, by simp, .inr ⟨rfl, by omega⟩⟩
  · exact ⟨i + -1, by simp [go_back], .inl ⟨by simp, by omega⟩⟩

theorem run_even (first : p ≠ z) (last : p ≠ go z k n) : Even (run z k n) p := by
  by_cases on : ∃ i, p = go z k i
  · obtain ⟨i, rfl⟩ := on
    have : i ≠ 0 := fun zero => first (by simp [zero])
    have : i ≠ n := fun same => last (same ▸ rfl)
    simp only [Even, run_go]; cases k <;> simp [Dir.back] <;> omega
  · have : ∀ l, ¬ run z k n p l := fun l ⟨i, eq, _⟩ => on ⟨i, eq⟩
    simp [Even, this]

/-- A run between two points of the graph, and clear of it otherwise, touches it in two corners. -/
theorem run_used {H : Edges} (positive : 0 < n) (clear : ∀ i, 0 < i → i < n → ¬ Used H (go z k i)) (used : Used H p) :
    run z k n p l ↔ Corner.mk p l = ⟨z, k⟩ ∨ Corner.mk p l = ⟨go z k n, k.back⟩ := by
  simp only [Corner.mk.injEq]
  refine ⟨?_, fun
    | .inl ⟨eq, dir⟩ => ⟨0, by simpa, .inl ⟨dir, by omega⟩⟩
    | .inr ⟨eq, dir⟩ => ⟨n, eq, .inr ⟨dir, by omega⟩⟩⟩
  rintro ⟨i, rfl, ⟨rfl, _⟩ | ⟨rfl, _⟩⟩ <;> have := mt (fun h : _ ∧ _ => clear i h.1 h.2) (not_not_intro used)
  · exact .inl (by simp [show i = 0 by omega])
  · exact .inr (by simp [show i = n by omega])

/-- The piece runs from the left of `d` at `t`, for `n` units, to the left of `e` at `s`. -/
structure Piece (G : Target T) where
  (d e : D)
  (t s n : Int)
  inner : T.Inner d t
  inner' : T.Inner e s
  positive : 0 < n
  ends : T.side e s = ⟨go (T.point d t) (T.dir d).left n, (T.dir d).left.back⟩
  clear : ∀ i, 0 < i → i < n → ¬ Used T.edges (go (T.point d t) (T.dir d).left i)
  onwards : (T.dir d).left = .east ∨ (T.dir d).left = .south
  offTie : ∀ i j, 0 ≤ i → i ≤ n → 0 ≤ j → j ≤ G.reach → go (T.point d t) (T.dir d).left i ≠ go (T.tail G.first) .west j

namespace Piece
variable {G : Target T} (π ρ : Piece G)

def dir : Dir := (T.dir π.d).left
def point (i : Int) : Point := go (T.point π.d π.t) π.dir i
def edges : Edges := run (T.point π.d π.t) π.dir π.n
def Has (p : Point) : Prop := ∃ i, 0 < i ∧ i < π.n ∧ p = π.point i
def Differs : Prop := T.side π.d π.t ≠ T.side ρ.d ρ.t

theorem stop_used : Used T.edges (π.point π.n) := by
  have := T.side_used π.inner'; rwa [π.ends] at this

theorem edges_used (used : Used T.edges p) :
    π.edges p l ↔ Corner.mk p l = T.side π.d π.t ∨ Corner.mk p l = T.side π.e π.s := by
  rw [π.ends]; exact run_used π.positive π.clear used

theorem same_start {i j : Int} (hi : 0 < i ∧ i ≤ π.n) (hj : 0 < j ∧ j ≤ ρ.n) (parallel : π.dir = ρ.dir)
    (same : π.point i = ρ.point j) : T.side π.d π.t = T.side ρ.d ρ.t := by
  have one : T.point π.d π.t = ρ.point (j + -i) := by
    simpa [point, parallel, Int.add_right_neg] using congrArg (go · ρ.dir (-i)) same
  have other : T.point ρ.d ρ.t = π.point (i + -j) := by
    simpa [point, parallel, Int.add_right_neg] using congrArg (go · ρ.dir (-j)) same.symm
  have a := mt (fun h : _ ∧ _ => ρ.clear (j + -i) h.1 h.2)
    (not_not_intro (one ▸ T.side_used π.inner : Used T.edges (ρ.point _)))
  have b := mt (fun h : _ ∧ _ => π.clear (i + -j) h.1 h.2)
    (not_not_intro (other ▸ T.side_used ρ.inner : Used T.edges (π.point _)))
  rw [show j + -i = 0 by omega, point, go_zero] at one
  exact (Corner.mk.injEq ..).mpr ⟨one, parallel⟩

theorem ends_differ (differs : π.Differs ρ) : T.side π.e π.s ≠ T.side ρ.e ρ.s ∧ T.side π.d π.t ≠ T.side ρ.e ρ.s := by
  constructor <;> intro same
  · rw [π.ends, ρ.ends, Corner.mk.injEq] at same
    exact differs (π.same_start ρ ⟨π.positive, Int.le_refl _⟩ ⟨ρ.positive, Int.le_refl _⟩
      (by simpa only [dir, Dir.back_back] using congrArg Dir.back same.2) same.1)
  · have : (T.dir π.d).left = (T.dir ρ.d).left.back := congrArg Corner.dir (same.trans ρ.ends)
    obtain a | a := π.onwards <;> obtain b | b := ρ.onwards <;> rw [a, b] at this <;> cases this

theorem crosses (differs : π.Differs ρ) {i : Int} (low : 0 < i) (high : i < ρ.n) :
    π.edges (ρ.point i) ρ.dir.left ↔ π.Has (ρ.point i) := by
  constructor
  · rintro ⟨j, eq, range⟩
    have unused := ρ.clear i low high
    have first : j ≠ 0 := fun zero =>
      unused (by rw [zero, go_zero] at eq; exact (eq ▸ T.side_used π.inner : Used T.edges (ρ.point i)))
    have last : j ≠ π.n := fun last => unused (show Used T.edges (ρ.point i) by rw [eq, last]; exact π.stop_used)
    exact ⟨j, by omega, by omega, eq⟩
  · rintro ⟨j, _, _, eq⟩
    have := mt (π.same_start ρ (i := j) (j := i) (by omega) (by omega) · eq.symm) differs
    have : ρ.dir.left = π.dir ∨ ρ.dir.left = π.dir.back := by
      unfold dir at *
      obtain a | a := π.onwards <;> obtain b | b := ρ.onwards <;> rw [a, b] at this ⊢ <;> revert this <;> decide
    exact ⟨j, eq, this.imp (⟨·, by omega⟩) (⟨·, by omega⟩)⟩

theorem once {i j : Int} (one : π.edges (ρ.point i) ρ.dir.left) (other : π.edges (ρ.point j) ρ.dir.left) : i = j := by
  obtain ⟨a, first, across⟩ := one
  obtain ⟨b, second, -⟩ := other
  have across := across.imp (·.1) (·.1)
  unfold point at first second
  generalize π.dir = k, ρ.dir = l at first second across
  cases k <;> cases l <;> simp [Dir.left, Dir.back] at across <;>
    simp only [go, Point.mk.injEq] at first second <;> omega

end Piece

/-- The colour left of a run changes where it is crossed, if that is at most once. -/
theorem colour_along {ω : Corner → Prop} (X : Int → Prop) (square : ∀ p k, ω ⟨go p k 1, k.left⟩ ↔ ω ⟨p, k⟩)
    (positive : 0 < n) (across : ∀ i, 0 < i → i < n → ((ω ⟨go z k i, k.left⟩ ↔ ω ⟨go z k i, k⟩) ↔ ¬ X i))
    (once : ∀ i j, X i → X j → i = j) : (ω ⟨z, k⟩ ↔ ω ⟨go z k n, k.left⟩) ↔ ¬ ∃ i, 0 < i ∧ i < n ∧ X i := by
  obtain ⟨m, rfl⟩ := Int.le.dest (show 1 ≤ n from positive)
  clear positive
  induction m with
  | zero => exact iff_of_true (square z k).symm fun ⟨i, _, _, _⟩ => by omega
  | succ m ih =>
    have ih := ih fun i _ _ => across i (by omega) (by omega)
    have here := across (1 + m) (by omega) (by omega)
    have step := square (go z k (1 + m)) k
    rw [go_go, show (1 + m + 1 : Int) = 1 + (m + 1 : Nat) by omega] at step
    by_cases crossed : X (1 + m)
    · have before := ih.2 fun ⟨i, _, _, also⟩ => by have := once _ _ crossed also; omega
      exact iff_of_false (by rw [step, before]; exact fun same => here.1 same crossed)
        (not_not_intro ⟨_, by omega, by omega, crossed⟩)
    · rw [step, ← here.2 crossed, ih]
      exact not_congr (exists_congr fun i => and_congr_right fun _ => and_congr_left fun also => by
        have : i ≠ 1 + m := fun eq => crossed (eq ▸ also)
        omega)

end Orthomorph.Routing
