import Orthomorph.Routing.Chords

/-! # A planar drawing without bends, given by its half-edges -/
namespace Orthomorph.Routing
open Turning (On point_eq)

/-- `rev` gives the other half of an edge. -/
structure Plan (D : Type) (rev : D → D) where
  tail : D → Point
  dir : D → Dir
  len : D → Int
  long : ∀ d, 2 ≤ len d
  rev_rev : ∀ d, rev (rev d) = d
  dir_rev : ∀ d, dir (rev d) = (dir d).back
  len_rev : ∀ d, len (rev d) = len d
  tail_rev : ∀ d, tail (rev d) = go (tail d) (dir d) (len d)
  apart : ∀ d e t, 0 < t → t < len d → On (tail e) (tail (rev e)) (go (tail d) (dir d) t) → e = d ∨ e = rev d

variable {D : Type} {rev : D → D} {d e : D} {p q : Point} {k : Dir} {s t n M : Int}

theorem on_go (le : 0 ≤ n) : On p (go p k n) q ↔ ∃ t, 0 ≤ t ∧ t ≤ n ∧ q = go p k t := by
  refine ⟨fun on => ⟨(q.x - p.x).natAbs + (q.y - p.y).natAbs, ?_⟩, fun ⟨t, _, _, eq⟩ => ?_⟩
  · cases k <;> simp only [On, go, point_eq] at on ⊢ <;> omega
  · subst eq; cases k <;> simp only [On, go] <;> omega

/-- The quarter turns to the right from `k` to `l`, less one. -/
def Dir.gap (k l : Dir) : Int := (k.number - l.number - 1) % 4

namespace Plan
variable (P : Plan D rev)

def point (d : D) (t : Int) : Point := go (P.tail d) (P.dir d) t

def Inner (d : D) (t : Int) : Prop := 0 < t ∧ t < P.len d

def edges : Edges := fun p k => ∃ d t, 0 ≤ t ∧ t < P.len d ∧ p = P.point d t ∧ k = P.dir d

/-- The free corner to the left of a half-edge. -/
def side (d : D) (t : Int) : Corner := ⟨P.point d t, (P.dir d).left⟩

/-- `e` is next after `d`, clockwise round their vertex. -/
def Turns (d e : D) : Prop :=
  P.tail e = P.tail d ∧ ∀ f, P.tail f = P.tail d → (P.dir d).gap (P.dir e) ≤ (P.dir d).gap (P.dir f)

@[simp] theorem point_zero : P.point d 0 = P.tail d := go_zero
theorem point_len : P.point d (P.len d) = P.tail (rev d) := (P.tail_rev d).symm
@[simp] theorem go_point : go (P.point d t) (P.dir d) n = P.point d (t + n) := go_go

theorem point_rev : P.point (rev d) t = P.point d (P.len d - t) := by
  simp [point, P.tail_rev, P.dir_rev, go_back, Int.sub_eq_add_neg]

theorem on_iff : On (P.tail d) (P.tail (rev d)) p ↔ ∃ t, 0 ≤ t ∧ t ≤ P.len d ∧ p = P.point d t := by
  rw [P.tail_rev, on_go (by have := P.long d; omega)]; rfl

theorem same_point (inner : P.Inner d t) (low : 0 ≤ s) (high : s ≤ P.len e) (same : P.point d t = P.point e s) :
    e = d ∧ s = t ∨ e = rev d ∧ s = P.len d - t := by
  obtain rfl | rfl := P.apart d e t inner.1 inner.2 (P.on_iff.2 ⟨s, low, high, same⟩)
  · exact .inl ⟨rfl, (go_inj.1 same).symm⟩
  · rw [point_rev] at same; exact .inr ⟨rfl, by have := go_inj.1 same; omega⟩

theorem inner_ne_tail (inner : P.Inner d t) : P.point d t ≠ P.tail e := fun same => by
  have := P.same_point (s := 0) (e := e) inner (by omega) (by have := P.long e; omega) (by simpa)
  unfold Inner at inner; omega

theorem dir_ne : P.dir (rev d) ≠ P.dir d := by rw [P.dir_rev]; cases P.dir d <;> decide

theorem same_unit (ht : 0 ≤ t ∧ t < P.len d) (hs : 0 ≤ s ∧ s < P.len e) (same : P.point d t = P.point e s)
    (parallel : P.dir d = P.dir e) : e = d ∧ s = t := by
  have := P.long d
  have ahead : P.point d (t + 1) = P.point e (s + 1) := by rw [← go_point, same, parallel, go_point]
  have no : e ≠ rev d := fun eq => P.dir_ne (eq ▸ parallel.symm)
  by_cases zero : t = 0
  · exact ((P.same_point ⟨by omega, by omega⟩ (by omega) (by omega) ahead).resolve_right (no ·.1)).imp_right (by omega)
  · exact (P.same_point ⟨by omega, by omega⟩ (by omega) (by omega) same).resolve_right (no ·.1)

theorem same_dir (tail : P.tail d = P.tail e) (parallel : P.dir d = P.dir e) : e = d :=
  (P.same_unit (t := 0) (s := 0) (by have := P.long d; omega) (by have := P.long e; omega) (by simpa) parallel).1

theorem side_inj (inner : P.Inner d t) (inner' : P.Inner e s) (same : P.side d t = P.side e s) : e = d ∧ s = t :=
  P.same_unit ⟨Int.le_of_lt inner.1, inner.2⟩ ⟨Int.le_of_lt inner'.1, inner'.2⟩ (congrArg Corner.point same)
    (by simpa [side] using congrArg (·.dir.right) same)

theorem edge (low : 0 ≤ t) (high : t < P.len d) : P.edges (P.point d t) (P.dir d) := ⟨d, t, low, high, rfl, rfl⟩

theorem symmetric : Symmetric P.edges := by
  rintro _ _ ⟨d, t, _, _, rfl, rfl⟩
  exact ⟨rev d, P.len d - (t + 1), by omega, by rw [P.len_rev]; omega,
    by rw [go_point, point_rev]; congr 1; omega, (P.dir_rev d).symm⟩

theorem edges_inner (inner : P.Inner d t) : P.edges (P.point d t) k ↔ k = P.dir d ∨ k = (P.dir d).back := by
  refine ⟨fun ⟨e, s, low, high, same, eq⟩ => ?_, ?_⟩
  · obtain ⟨rfl, -⟩ | ⟨rfl, -⟩ := P.same_point inner low (by omega) same
    · exact .inl eq
    · exact .inr (eq.trans (P.dir_rev d))
  · obtain ⟨_, _⟩ := inner
    rintro (rfl | rfl)
    · exact P.edge (by omega) ‹_›
    · simpa using P.symmetric _ _ (P.edge (d := d) (t := t - 1) (by omega) (by omega))

theorem edges_tail : P.edges (P.tail d) k ↔ ∃ e, P.tail e = P.tail d ∧ P.dir e = k := by
  refine ⟨fun ⟨e, s, low, high, same, eq⟩ => ⟨e, ?_, eq.symm⟩, fun ⟨e, same, eq⟩ =>
    ⟨e, 0, by omega, by have := P.long e; omega, by simp [same], eq.symm⟩⟩
  by_cases zero : s = 0
  · simp [same, zero]
  · exact (P.inner_ne_tail ⟨by omega, high⟩ same.symm).elim

theorem side_free (inner : P.Inner d t) : Free P.edges (P.side d t) := by
  rw [Free, side, P.edges_inner inner]; cases P.dir d <;> simp [Dir.left, Dir.back]

theorem used_iff : Used P.edges p ↔ ∃ d t, 0 ≤ t ∧ t ≤ P.len d ∧ p = P.point d t := by
  refine ⟨fun ⟨_, d, t, low, high, eq, _⟩ => ⟨d, t, low, by omega, eq⟩, ?_⟩
  rintro ⟨d, t, low, high, rfl⟩
  by_cases last : t = P.len d
  · exact ⟨_, last ▸ P.point_len ▸ P.edges_tail.2 ⟨_, rfl, rfl⟩⟩
  · exact ⟨_, P.edge low (by omega)⟩

theorem side_used (inner : P.Inner d t) : Used P.edges (P.side d t).point := ⟨_, P.edge (Int.le_of_lt inner.1) inner.2⟩

theorem next_side (inner : P.Inner d t) : next P.edges (P.side d t) = ⟨P.point d t, P.dir d⟩ := by
  rw [next_round (P.side_free inner)]; simp [side]

theorem bends {vertices : List Point} (all : ∀ d, P.tail d ∈ vertices) : Bends P.edges vertices := by
  rintro _ _ ⟨d, t, _, high, rfl, rfl⟩ no
  have inner : P.Inner d t := ⟨Int.lt_iff_le_and_ne.2 ⟨‹_›, fun zero => no (by simpa [← zero] using all d)⟩, high⟩
  exact ⟨(P.edges_inner inner).2 (.inr rfl), P.side_free inner⟩

/-- What does not change from corner to corner at a vertex passes from a half-edge to the next. -/
theorem round (I : Corner → Prop) (turns : P.Turns d e)
    (same : ∀ k, ¬ P.edges (P.tail d) k → (I ⟨P.tail d, k.right⟩ ↔ I ⟨P.tail d, k⟩)) :
    I ⟨P.tail d, (P.dir d).right⟩ ↔ I ⟨P.tail e, P.dir e⟩ := by
  have step : ∀ k, (P.dir d).gap k < (P.dir d).gap (P.dir e) → (I ⟨P.tail d, k.right⟩ ↔ I ⟨P.tail d, k⟩) :=
    fun k less => same k fun edge => by
      obtain ⟨f, tail, rfl⟩ := P.edges_tail.1 edge
      have := turns.2 f tail; omega
  rw [turns.1]
  generalize P.dir d = k, P.dir e = l at step
  have one := step k.right; have two := step k.back; have three := step k.left
  clear step same
  cases k <;> cases l <;> simp [Dir.gap, Dir.number, Dir.right, Dir.left, Dir.back] at one two three ⊢ <;> grind

theorem on_near {a b : Point} (pos : 0 < M) (on : On (magnify M a) (magnify M b) (go (magnify M q) k t))
    (near : -M < t ∧ t < M) : On a b q := by
  have key : ∀ x y z u : Int, -M < u ∧ u < M →
      (M * x ≤ M * z + u ∧ M * z + u ≤ M * y ∨ M * y ≤ M * z + u ∧ M * z + u ≤ M * x) →
      x ≤ z ∧ z ≤ y ∨ y ≤ z ∧ z ≤ x := fun x y z u _ between => by
    have le : ∀ x y : Int, M * x < M * y + M → x ≤ y := fun x y lt =>
      Int.le_of_lt_add_one (Int.lt_of_mul_lt_mul_left (a := M) (by grind) (by omega))
    exact between.imp (fun _ => ⟨le _ _ (by omega), le _ _ (by omega)⟩) fun _ => ⟨le _ _ (by omega), le _ _ (by omega)⟩
  refine ⟨key _ _ _ ((go (magnify M q) k t).x - M * q.x) ?_ (by have := on.1; simp only [magnify] at this ⊢; omega),
    key _ _ _ ((go (magnify M q) k t).y - M * q.y) ?_ (by have := on.2; simp only [magnify] at this ⊢; omega)⟩ <;>
    cases k <;> simp only [go, magnify] <;> omega

def scale (M : Int) (pos : 0 < M) : Plan D rev where
  tail d := magnify M (P.tail d)
  dir := P.dir
  len d := M * P.len d
  long d := by have := Int.mul_le_mul_of_nonneg_left (P.long d) (Int.le_of_lt pos); omega
  rev_rev := P.rev_rev
  dir_rev := P.dir_rev
  len_rev d := by rw [P.len_rev]
  tail_rev d := by rw [P.tail_rev, magnify_go]
  apart d e t low high on := by
    obtain ⟨u, _, _, near⟩ : ∃ u, 0 < u ∧ u < P.len d ∧ -M < t - M * u ∧ t - M * u < M := by
      by_cases small : t < M
      · exact ⟨1, by omega, P.long d, by omega⟩
      · have := Int.mul_ediv_add_emod t M
        have := Int.emod_nonneg t (Int.ne_of_gt pos); have := Int.emod_lt_of_pos t pos
        exact ⟨t / M, Int.lt_of_mul_lt_mul_left (a := M) (by omega) (by omega),
          Int.lt_of_mul_lt_mul_left (a := M) (by omega) (by omega), by omega⟩
    refine P.apart d e u ‹_› ‹_› (on_near (k := P.dir d) pos ?_ near)
    rwa [magnify_go, go_go, show M * u + (t - M * u) = t by omega]

theorem scale_point (pos : 0 < M) : (P.scale M pos).point d (M * t) = magnify M (P.point d t) := magnify_go.symm

theorem scale_turns (pos : 0 < M) : (P.scale M pos).Turns d e ↔ P.Turns d e := by
  simp only [Turns, scale, magnify_inj pos]

theorem scale_inner (pos : 0 < M) (inner : P.Inner d t) : (P.scale M pos).Inner d (M * t) :=
  ⟨Int.mul_pos pos inner.1, Int.mul_lt_mul_of_pos_left inner.2 pos⟩

theorem onFine {m : Int} {H : Edges} (pos : 0 < 2 * m) (sub : ∀ p k, P.edges p k → H p k)
    (used : Used (P.scale (2 * m) pos).edges p) : OnFine H m p := by
  obtain ⟨_, d, t, low, high, rfl, -⟩ := used
  have := Int.mul_ediv_add_emod t (2 * m)
  have := Int.emod_nonneg t (Int.ne_of_gt pos); have := Int.emod_lt_of_pos t pos
  have high : t < 2 * m * P.len d := high
  exact ⟨P.point d (t / (2 * m)), _, t % (2 * m), sub _ _ (P.edge (Int.ediv_nonneg low (by omega))
    (Int.lt_of_mul_lt_mul_left (a := 2 * m) (by omega) (by omega))), by omega, by omega,
    by rw [← P.scale_point pos]; exact ((P.scale _ pos).go_point.trans (by congr 1)).symm⟩

/-- `d` leaves the vertex in the lower left, which is `start`, and has the outer face on its left. -/
structure Outer (d : D) : Prop where
  free : ¬ P.edges (P.tail d) .west ∧ ¬ P.edges (P.tail d) .south
  first : P.dir d = .north ∨ ¬ P.edges (P.tail d) .north

theorem Outer.dir {P : Plan D rev} (outer : P.Outer d) : P.dir d = .north ∨ P.dir d = .east := by
  have edge := P.edges_tail.2 ⟨d, rfl, rfl⟩
  have := outer.free
  cases eq : P.dir d <;> simp_all

end Plan
end Orthomorph.Routing
