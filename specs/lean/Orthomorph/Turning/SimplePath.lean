import Orthomorph.Turning.Walk

/-! # Simple paths that are given by their points -/
namespace Orthomorph.Turning
variable {pt : Nat → Point} {hd : Nat → Int} {n i j : Nat} {a b c p u v : Point} {h k : Int}

/-- A simple orthogonal path of `n` segments. Segment `i` starts at `pt i` and has heading `hd i`. -/
structure SimplePath (pt : Nat → Point) (hd : Nat → Int) (n : Nat) : Prop where
  heads : ∀ i, i < n → Heads (pt i) (pt (i + 1)) (hd i)
  turn : ∀ i, i + 1 < n → hd i - 1 ≤ hd (i + 1) ∧ hd (i + 1) ≤ hd i + 1
  apart : ∀ i j p, i + 1 < j → j < n → On (pt i) (pt (i + 1)) p → ¬ On (pt j) (pt (j + 1)) p

/-- `p` lies on the piece of the path from `a` on segment `i` to `b` on segment `j`. -/
def Piece (pt : Nat → Point) (i : Nat) (a : Point) (j : Nat) (b p : Point) : Prop :=
  ∃ m, i ≤ m ∧ m ≤ j ∧ On (if m = i then a else pt m) (if m = j then b else pt (m + 1)) p

def sum (f : Nat → Int) : Nat → Int
  | 0 => 0
  | n + 1 => sum f n + f n

theorem On.trans (hp : On a b p) (ha : On u v a) (hb : On u v b) : On u v p :=
  ⟨by have := hp.1; have := ha.1; have := hb.1; omega, by have := hp.2; have := ha.2; have := hb.2; omega⟩

theorem On.x_eq (on : On a b p) (upright : a.x = b.x) : p.x = a.x := by have := on.1; omega
theorem On.y_eq (on : On a b p) (level : a.y = b.y) : p.y = a.y := by have := on.2; omega

theorem Heads.before (hab : Heads a b h) (on : On a b c) (ne : c ≠ a) : Heads a c h := by
  rw [Ne, point_eq] at ne
  obtain ⟨x, y⟩ := on
  refine Or.imp ?_ (Or.imp ?_ (Or.imp ?_ ?_)) hab <;> refine And.imp_right fun _ => ?_ <;> omega

theorem Heads.after (hab : Heads a b h) (on : On a b c) (ne : c ≠ b) : Heads c b h := by
  rw [Ne, point_eq] at ne
  obtain ⟨x, y⟩ := on
  refine Or.imp ?_ (Or.imp ?_ (Or.imp ?_ ?_)) hab <;> refine And.imp_right fun _ => ?_ <;> omega

theorem Heads.corner (hab : Heads a b h) (hbc : Heads b c k) (turn : h - 1 ≤ k ∧ k ≤ h + 1)
    (first : On a b p) (second : On b c p) : p = b := by
  rw [point_eq]; unfold Heads On at *; grind

theorem Heads.cross (hab : Heads a b h) (huv : Heads u v k) (across : (k - h) % 2 = 1)
    (hp : On a b p) (hp' : On u v p) (hc : On a b c) (hc' : On u v c) : p = c := by
  obtain ⟨level, upright⟩ | ⟨upright, level⟩ : a.y = b.y ∧ u.x = v.x ∨ a.x = b.x ∧ u.y = v.y := by
    unfold Heads at *; grind
  · exact point_eq.2 ⟨by rw [hp'.x_eq upright, hc'.x_eq upright], by rw [hp.y_eq level, hc.y_eq level]⟩
  · exact point_eq.2 ⟨by rw [hp.x_eq upright, hc.x_eq upright], by rw [hp'.y_eq level, hc'.y_eq level]⟩

theorem Piece.on (on : Piece pt i a j b p) (ha : On (pt i) (pt (i + 1)) a)
    (hb : On (pt j) (pt (j + 1)) b) : ∃ m, i ≤ m ∧ m ≤ j ∧ On (pt m) (pt (m + 1)) p := by
  obtain ⟨m, first, last, on⟩ := on
  refine ⟨m, first, last, on.trans ?_ ?_⟩ <;> split <;> simp [*, On.first, On.last]

namespace SimplePath

/-- Two segments share only the point at which the one follows the other. -/
theorem common (P : SimplePath pt hd n) (lt : i < j) (hj : j < n)
    (first : On (pt i) (pt (i + 1)) p) (second : On (pt j) (pt (j + 1)) p) :
    j = i + 1 ∧ p = pt j := by
  obtain rfl : j = i + 1 := Classical.byContradiction fun _ => P.apart i j p (by omega) hj first second
  exact ⟨rfl, (P.heads i (by omega)).corner (P.heads _ hj) (P.turn i hj) first second⟩

theorem walk (P : SimplePath pt hd n) (lt : i < j) (hj : j < n)
    (ha : On (pt i) (pt (i + 1)) a) (na : a ≠ pt (i + 1))
    (hb : On (pt j) (pt (j + 1)) b) (nb : b ≠ pt j) :
    ∃ rest, Walk a (hd i) b rest (hd j) ∧ (∀ p, Covers (b :: rest) p → Piece pt i a j b p) ∧
      ∀ f, total f (b :: rest) = f a (pt (i + 1)) + f (pt j) b +
        (sum (fun m => f (pt m) (pt (m + 1))) j - sum (fun m => f (pt m) (pt (m + 1))) (i + 1)) := by
  induction lt generalizing b with
  | refl =>
    have first := (P.heads i (by omega)).after ha na
    have second := (P.heads _ hj).before hb nb
    refine ⟨_, (Walk.segment first).extend second (P.turn i hj) ?_, ?_, fun f => by simp [total]; omega⟩
    · rintro p (on | rfl) on'
      · exact first.corner second (P.turn i hj) on on'
      · exact first.corner second (P.turn i hj) (On.first ..) on'
    · rintro p (on | on | rfl)
      · exact ⟨i + 1, by omega, by omega, by simpa⟩
      · exact ⟨i, by omega, by omega, by simpa⟩
      · exact ⟨i, by omega, by omega, by simp [On.first]⟩
  | @step j lt ih =>
    have lt : i < j := lt
    obtain ⟨rest, w, within, sums⟩ := ih (by omega) (On.last ..) (P.heads j (by omega)).ne.symm
    refine ⟨_, w.extend ((P.heads _ hj).before hb nb) (P.turn j hj) fun p old on => ?_, ?_,
      fun f => by have := sums f; simp only [total, sum, Nat.succ_eq_add_one] at *; omega⟩
    · obtain ⟨m, _, _, old⟩ := (within p old).on ha (On.last ..)
      exact (P.common (by omega) hj old (on.trans (On.first ..) hb)).2
    · rintro p (on | old)
      · exact ⟨j + 1, by omega, by omega, by rwa [if_neg (by omega), if_pos rfl]⟩
      · obtain ⟨m, _, _, on⟩ := within p old
        exact ⟨m, by omega, by omega, by grind⟩

/-- The image of a simple path under a map `f` that `g` undoes. -/
theorem map (P : SimplePath pt hd n) (f g : Point → Point) (turned : Int → Int)
    (heads : ∀ {a b h}, Heads a b h → Heads (f a) (f b) (turned h))
    (turn : ∀ {h k}, h - 1 ≤ k ∧ k ≤ h + 1 → turned h - 1 ≤ turned k ∧ turned k ≤ turned h + 1)
    (on : ∀ {a b p}, On (f a) (f b) p → On a b (g p)) :
    SimplePath (fun i => f (pt i)) (fun i => turned (hd i)) n :=
  ⟨fun i hi => heads (P.heads i hi), fun i hi => turn (P.turn i hi),
    fun i j p lt hj first second => P.apart i j (g p) lt hj (on first) (on second)⟩

end SimplePath
end Orthomorph.Turning
