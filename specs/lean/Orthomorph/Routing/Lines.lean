import Orthomorph.Routing.Routed

/-! # The chords of one wire make a simple path -/
namespace Orthomorph.Routing
open Turning (On)
variable {D : Type} {rev : D → D} {T S : Plan D rev} {pos : D → Int → Int} {G : Target T} {F : Frame} {bends : Nat}
  {p p' q q' : Point} {d e : D} {s t x y a b : Int} {k : Dir}

/-- The point `p` of the target's graph corresponds to `q` in the source. -/
def Image (T S : Plan D rev) (pos : D → Int → Int) (p q : Point) : Prop :=
  ∃ d t, 0 ≤ t ∧ t ≤ T.len d ∧ p = T.point d t ∧ q = S.point d (pos d t)

/-- A match under which half-edges share the same vertices. -/
structure FullMatch (T S : Plan D rev) (pos : D → Int → Int) : Prop extends Match T S pos where
  tails : ∀ d e, S.tail d = S.tail e ↔ T.tail d = T.tail e

theorem Plan.on_inner (P : Plan D rev) (inner : P.Inner d t) :
    On (P.tail e) (P.tail (rev e)) (P.point d t) ↔ e = d ∨ e = rev d := by
  refine ⟨P.apart d e t inner.1 inner.2, ?_⟩
  have on := P.on_iff.2 ⟨t, Int.le_of_lt inner.1, Int.le_of_lt inner.2, rfl⟩
  rintro (rfl | rfl)
  · exact on
  · rw [P.rev_rev]; exact on.symm

theorem Plan.point_cases (P : Plan D rev) (low : 0 ≤ t) (high : t ≤ P.len d) : P.Inner d t ∨ t = 0 ∨ t = P.len d := by
  unfold Inner; omega

theorem Plan.on_tail (P : Plan D rev) :
    On (P.tail e) (P.tail (rev e)) (P.tail d) ↔ P.tail d = P.tail e ∨ P.tail d = P.tail (rev e) := by
  refine ⟨fun on => ?_, fun | .inl eq => eq ▸ On.first .. | .inr eq => eq ▸ On.last ..⟩
  obtain ⟨t, low, high, eq⟩ := P.on_iff.1 on
  obtain inner | rfl | rfl := P.point_cases low high
  · exact (P.inner_ne_tail inner eq.symm).elim
  · exact .inl (eq.trans P.point_zero)
  · exact .inr (eq.trans P.point_len)

theorem image_inner (inner : T.Inner d t) : Image T S pos (T.point d t) (S.point d (pos d t)) :=
  ⟨d, t, Int.le_of_lt inner.1, Int.le_of_lt inner.2, rfl, rfl⟩

theorem exists_image (used : Used T.edges p) : ∃ q, Image T S pos p q :=
  let ⟨d, t, low, high, eq⟩ := T.used_iff.1 used; ⟨_, d, t, low, high, eq, rfl⟩

namespace FullMatch

theorem image_tail (X : FullMatch T S pos) : Image T S pos (T.tail d) (S.tail d) :=
  ⟨d, 0, Int.le_refl _, by have := T.long d; omega, by simp, by simp [X.zero]⟩

theorem cases (X : FullMatch T S pos) (image : Image T S pos p q) :
    (∃ d t, T.Inner d t ∧ p = T.point d t ∧ q = S.point d (pos d t)) ∨ ∃ d, p = T.tail d ∧ q = S.tail d := by
  obtain ⟨d, t, low, high, rfl, rfl⟩ := image
  obtain inner | rfl | rfl := T.point_cases low high
  · exact .inl ⟨d, t, inner, rfl, rfl⟩
  · exact .inr ⟨d, by simp [X.zero]⟩
  · exact .inr ⟨rev d, T.point_len, by rw [X.last, S.point_len]⟩

theorem same (X : FullMatch T S pos) (one : Image T S pos p q) (other : Image T S pos p' q') : q = q' ↔ p = p' := by
  obtain ⟨d, t, inner, rfl, rfl⟩ | ⟨d, rfl, rfl⟩ := X.cases one <;>
    obtain ⟨e, s, inner', rfl, rfl⟩ | ⟨e, rfl, rfl⟩ := X.cases other
  · exact X.same_point inner inner'
  · exact iff_of_false (S.inner_ne_tail (X.inner inner)) (T.inner_ne_tail inner)
  · exact iff_of_false (S.inner_ne_tail (X.inner inner')).symm (T.inner_ne_tail inner').symm
  · exact X.tails d e

theorem on (X : FullMatch T S pos) (image : Image T S pos p q) :
    On (S.tail e) (S.tail (rev e)) q ↔ On (T.tail e) (T.tail (rev e)) p := by
  obtain ⟨d, t, inner, rfl, rfl⟩ | ⟨d, rfl, rfl⟩ := X.cases image
  · rw [S.on_inner (X.inner inner), T.on_inner inner]
  · simp only [Plan.on_tail, X.tails]

theorem used (X : FullMatch T S pos) (image : Image T S pos p q) : Used T.edges p ∧ Used S.edges q := by
  obtain ⟨d, t, low, high, eq, -⟩ := id image
  exact ⟨T.used_iff.2 ⟨d, t, low, high, eq⟩,
    S.used_iff.2 ⟨d, S.on_iff.1 ((X.on image).2 (T.on_iff.2 ⟨t, low, high, eq⟩))⟩⟩

theorem scale (X : FullMatch T S pos) {M : Int} (positive : 0 < M) :
    FullMatch T (S.scale M positive) fun d t => M * pos d t :=
  ⟨X.toMatch.scale positive, fun d e => (magnify_inj positive).trans (X.tails d e)⟩

end FullMatch

theorem Plan.side_rev (P : Plan D rev) (inner : P.Inner d t) :
    P.Inner (rev d) (P.len d - t) ∧ P.side (rev d) (P.len d - t) = ⟨P.point d t, (P.dir d).left.back⟩ :=
  ⟨by rw [Inner, P.len_rev] at *; omega, by simp [side, P.point_rev, P.dir_rev, Int.sub_sub_self]⟩

theorem Lead.head {A : Edges} {l : List Point} (lead : Lead A p l q) : l = [] ∨ ∃ rest, l = p :: rest := by
  cases lead <;> simp

/-- A wire of the target. -/
structure Line (G : Target T) where
  start : Point
  dir : Dir
  len : Int
  positive : 0 < len
  onwards : dir = .east ∨ dir = .south
  first : Used T.edges (go start dir 0)
  last : Used T.edges (go start dir len)
  crosses : ∀ x, 0 ≤ x → x ≤ len → Used T.edges (go start dir x) →
    ∃ d t, T.Inner d t ∧ T.side d t = ⟨go start dir x, dir⟩
  offTie : ∀ x j, 0 ≤ x → x ≤ len → 0 ≤ j → j ≤ G.reach → go start dir x ≠ go (T.tail G.first) .west j

namespace Line
variable (w : Line G) {π : Piece G}

def point (x : Int) : Point := go w.start w.dir x

/-- A piece starts at `x`. -/
def Starts (x : Int) : Prop := 0 ≤ x ∧ x < w.len ∧ Used T.edges (w.point x)

theorem exists_piece (starts : w.Starts x) : ∃ π : Piece G, T.side π.d π.t = ⟨w.point x, w.dir⟩ ∧ x + π.n ≤ w.len := by
  obtain ⟨low, high, used⟩ := starts
  have far : Used T.edges (w.point ((w.len - x - 1).toNat + 1 + x)) := by
    rw [show (w.len - x - 1).toNat + 1 + x = w.len by omega]; exact w.last
  obtain ⟨n, hit, least⟩ :=
    exists_least (P := fun n : Nat => Used T.edges (w.point (n + 1 + x))) (n := (w.len - x - 1).toNat) far
  have := least (w.len - x - 1).toNat far
  obtain ⟨d, t, inner, first⟩ := w.crosses x low (by omega) used
  obtain ⟨e, s, inner', last⟩ := w.crosses _ (by omega) (by omega) hit
  obtain ⟨start, dir⟩ := Corner.mk.inj first
  obtain ⟨stop, dir'⟩ := Corner.mk.inj last
  refine ⟨⟨d, rev e, t, T.len e - s, n + 1, inner, (T.side_rev inner').1, by omega, ?_, fun i _ _ used => ?_,
    dir ▸ w.onwards, fun i j _ _ => ?_⟩, first, by simp only; omega⟩
  · rw [(T.side_rev inner').2, start, dir, stop, dir', go_go, Int.add_comm x]
  · rw [start, dir, go_go] at used
    have := least (i - 1).toNat (by rwa [show ((i - 1).toNat : Int) + 1 + x = x + i by omega]); omega
  · rw [start, dir, go_go]; exact w.offTie _ j (by omega) (by omega)

open Classical in
/-- The piece that starts at `x`. -/
noncomputable def piece (x : Int) : Piece G :=
  if starts : w.Starts x then (w.exists_piece starts).choose
  else (w.exists_piece ⟨Int.le_refl 0, w.positive, w.first⟩).choose

variable {w}

theorem Starts.side (starts : w.Starts x) :
    T.side (w.piece x).d (w.piece x).t = ⟨w.point x, w.dir⟩ ∧ x + (w.piece x).n ≤ w.len := by
  rw [piece, dif_pos starts]; exact (w.exists_piece starts).choose_spec

theorem Starts.point (starts : w.Starts x) (i : Int) : (w.piece x).point i = w.point (x + i) := by
  obtain ⟨start, dir⟩ := Corner.mk.inj starts.side.1
  rw [Piece.point, Piece.dir, start, dir]; exact go_go

theorem Starts.stop (starts : w.Starts x) :
    T.side (w.piece x).e (w.piece x).s = ⟨w.point (x + (w.piece x).n), w.dir.back⟩ := by
  rw [← starts.point, ← (Corner.mk.inj starts.side.1).2]; exact (w.piece x).ends

theorem Starts.clear (starts : w.Starts x) (after : x < y) (used : Used T.edges (w.point y)) : x + (w.piece x).n ≤ y :=
  Int.not_lt.1 fun lt => (w.piece x).clear (y - x) (by omega) (by omega)
    (show Used T.edges ((w.piece x).point _) by rwa [starts.point, show x + (y - x) = y by omega])

theorem Starts.has (starts : w.Starts x) : (w.piece x).Has p ↔ ∃ y, x < y ∧ y < x + (w.piece x).n ∧ p = w.point y := by
  simp only [Piece.Has, starts.point]
  exact ⟨fun ⟨i, _, _, eq⟩ => ⟨_, by omega, by omega, eq⟩,
    fun ⟨y, _, _, eq⟩ => ⟨y - x, by omega, by omega, by rw [eq]; congr 1; omega⟩⟩

theorem Starts.images (starts : w.Starts x) :
    Image T S pos (w.point x) (S.point (w.piece x).d (pos (w.piece x).d (w.piece x).t)) ∧
      Image T S pos (w.point (x + (w.piece x).n)) (S.point (w.piece x).e (pos (w.piece x).e (w.piece x).s)) :=
  ⟨(Corner.mk.inj starts.side.1).1 ▸ image_inner (w.piece x).inner,
    (Corner.mk.inj starts.stop).1 ▸ image_inner (w.piece x).inner'⟩

theorem exists_starts (low : 0 ≤ y) (high : y ≤ w.len) (unused : ¬ Used T.edges (w.point y)) :
    ∃ x, w.Starts x ∧ (w.piece x).Has (w.point y) := by
  have start : y - y.toNat = 0 := by omega
  obtain ⟨n, hit, least⟩ :=
    exists_least (P := fun n : Nat => Used T.edges (w.point (y - n))) (n := y.toNat) (start ▸ w.first)
  have := least y.toNat (start ▸ w.first)
  have : n ≠ 0 := fun zero => unused (by simpa [zero] using hit)
  have starts : w.Starts (y - n) := ⟨by omega, by omega, hit⟩
  refine ⟨_, starts, starts.has.2 ⟨y, by omega, Int.not_le.1 fun le => ?_, rfl⟩⟩
  have := (w.piece (y - n)).positive
  have used := starts.point _ ▸ (w.piece (y - n)).stop_used
  have := least (n - (w.piece (y - n)).n).toNat
    (by rwa [show y - ((n - (w.piece (y - n)).n).toNat : Int) = y - n + (w.piece (y - n)).n by omega])
  omega

end Line

namespace Routed
variable (R : Routed G S pos F bends) (w : Line G)

/-- `q` lies on the source's wire: with the rank `2 * x` at the image of `x`, and `2 * x + 1` on the piece after it. -/
def Rank (q : Point) (a : Int) : Prop :=
  (∃ x, 0 ≤ x ∧ x ≤ w.len ∧ a = 2 * x ∧ Image T S pos (w.point x) q) ∨
    ∃ x, w.Starts x ∧ a = 2 * x + 1 ∧ R.has (w.piece x) q

/-- The directions that the source's wire takes. -/
def Takes (q : Point) (k : Dir) : Prop :=
  (∃ d t, T.Inner d t ∧ q = S.point d (pos d t) ∧ k = (S.dir d).left ∧ (T.dir d).left = w.dir) ∨
    ∃ x, w.Starts x ∧ R.has (w.piece x) q ∧ R.heading (w.piece x) q k

variable {R w}

theorem same_piece (one : w.Starts x) (other : w.Starts y) (first : R.has (w.piece x) q)
    (second : R.has (w.piece y) q) : x = y := by
  refine Classical.byContradiction fun ne => ?_
  have differs : (w.piece x).Differs (w.piece y) := by
    rw [Piece.Differs, one.side.1, other.side.1]; exact fun eq => ne (go_inj.1 (Corner.mk.inj eq).1)
  obtain ⟨p, first, second⟩ := (R.meet _ _ differs).1 ⟨q, first, second⟩
  obtain ⟨u, _, _, rfl⟩ := one.has.1 first
  obtain ⟨v, _, _, eq⟩ := other.has.1 second
  have := go_inj.1 eq; have := (one.clear (y := y) · other.2.2); have := (other.clear (y := x) · one.2.2)
  omega

theorem Rank.unique (X : FullMatch T S pos) (one : R.Rank w q a) (other : R.Rank w q b) : a = b := by
  obtain ⟨x, -, -, rfl, first⟩ | ⟨x, starts, rfl, first⟩ := one <;>
    obtain ⟨y, -, -, rfl, second⟩ | ⟨y, starts', rfl, second⟩ := other
  · rw [go_inj.1 ((X.same first second).1 rfl)]
  · exact (R.off _ _ second (X.used first).2).elim
  · exact (R.off _ _ first (X.used second).2).elim
  · rw [same_piece starts starts' first second]

/-- The source's wire from the image of `x` on. -/
theorem exists_path (X : FullMatch T S pos) (low : 0 ≤ x) (high : x ≤ w.len) (image : Image T S pos (w.point x) p)
    (stop : Image T S pos (w.point w.len) q) :
    ∃ l, Lead (R.Takes w) p l q ∧ (l ++ [q]).Nodup ∧ (∀ r, r ∈ l ++ [q] ↔ ∃ a, 2 * x ≤ a ∧ R.Rank w r a) ∧
      (l ++ [q]).Pairwise fun r r' => ∀ a b, R.Rank w r a → R.Rank w r' b → a ≤ b := by
  induction n : (w.len - x).toNat using Nat.strongRecOn generalizing x p with | _ n ih
  obtain lt | rfl := Int.lt_or_eq_of_le high
  · have starts : w.Starts x := ⟨low, lt, (X.used image).1⟩
    have positive := (w.piece x).positive
    obtain ⟨rest, lead, simple, points, sorted⟩ :=
      ih _ (by omega) (x := x + (w.piece x).n) (by omega) starts.side.2 starts.images.2 rfl
    obtain rfl := (X.same image starts.images.1).2 rfl
    obtain ⟨l, lead', simple', points'⟩ := (R.route (w.piece x)).mono (B := R.Takes w) (by
      rintro r k ((rfl | has) | rfl) heading
      · exact .inl ⟨_, _, (w.piece x).inner, rfl, R.first _ k heading, (Corner.mk.inj starts.side.1).2⟩
      · exact .inr ⟨x, starts, has, heading⟩
      · have inner := (w.piece x).inner'
        exact .inl ⟨_, _, (T.side_rev inner).1, (X.point_rev (Int.le_of_lt inner.1) (Int.le_of_lt inner.2)).symm,
          by simp [R.last _ k heading, S.dir_rev],
          by simpa [T.dir_rev] using congrArg Dir.back (Corner.mk.inj starts.stop).2⟩)
    have here : R.Rank w _ (2 * x) := .inl ⟨x, low, high, rfl, image⟩
    have rank : ∀ r ∈ l, R.Rank w r (2 * x) ∨ R.Rank w r (2 * x + 1) := fun r mem =>
      ((points' r).1 mem).imp (fun eq => by rwa [eq]) fun has => .inr ⟨x, starts, rfl, has⟩
    have small : ∀ r ∈ l, ∀ a, R.Rank w r a → a ≤ 2 * x + 1 := fun r mem a has => by
      obtain other | other := rank r mem <;> have := has.unique X other <;> omega
    refine ⟨l ++ rest, lead'.append lead, ?_⟩
    rw [List.append_assoc]
    refine ⟨List.nodup_append.2 ⟨simple', simple, fun r one r' other eq => ?_⟩, fun r => ?_,
      List.pairwise_append.2 ⟨?_, sorted, fun r one r' other a b first second => ?_⟩⟩
    · obtain ⟨a, _, has⟩ := (points r').1 other
      have := small r one a (eq ▸ has); omega
    · rw [List.mem_append, points]
      refine ⟨fun
        | .inl mem => (rank r mem).elim (⟨_, by omega, ·⟩) (⟨_, by omega, ·⟩)
        | .inr ⟨a, _, has⟩ => ⟨a, by omega, has⟩, ?_⟩
      rintro ⟨a, le, has⟩
      by_cases later : 2 * (x + (w.piece x).n) ≤ a
      · exact .inr ⟨a, later, has⟩
      refine .inl ((points' r).2 ?_)
      obtain ⟨y, -, -, rfl, image'⟩ | ⟨y, starts', rfl, has⟩ := has
      · have := (starts.clear (y := y) · (X.used image').1)
        exact .inl ((X.same image' image).2 (by congr 1; omega))
      · have := (starts.clear (y := y) · starts'.2.2)
        exact .inr ((show y = x by omega) ▸ has)
    · obtain rfl | ⟨_, rfl⟩ := lead'.head
      · exact .nil
      · refine List.pairwise_cons.2 ⟨fun r mem a b first second => ?_,
          List.pairwise_of_forall_mem_list fun r one r' other a b first second => ?_⟩
        · have := first.unique X here
          obtain other | other := rank r (.tail _ mem) <;> have := second.unique X other <;> omega
        · have := small r (.tail _ one) a first
          have has := ((points' r').1 (.tail _ other)).resolve_left fun eq => (List.nodup_cons.1 simple').1 (eq ▸ other)
          have := second.unique X (.inr ⟨x, starts, rfl, has⟩); omega
    · obtain ⟨c, _, has⟩ := (points r').1 other
      have := small r one a first; have := second.unique X has; omega
  · obtain rfl := (X.same image stop).2 rfl
    refine ⟨[], .nil _, by simp, fun r => ?_, by simp⟩
    rw [List.nil_append, List.mem_singleton]
    refine ⟨fun eq => ⟨_, Int.le_refl _, .inl ⟨_, low, high, rfl, eq ▸ image⟩⟩, ?_⟩
    rintro ⟨a, _, ⟨y, -, _, rfl, image'⟩ | ⟨y, ⟨-, _, -⟩, rfl, -⟩⟩
    · exact (X.same image' image).2 (by congr 1; omega)
    · omega

end Routed
end Orthomorph.Routing
