import Orthomorph.Routing.Routes

/-!
# The faces of a graph on the lattice

A *corner* is one of the four quadrants at a lattice point. Walking with the graph on one's right
leads from corner to corner. That is a permutation, and its cycles are the boundaries of the faces.
-/
namespace Orthomorph.Routing

/-- The quadrant at `point` between `dir` and `dir.left`. It also names the ray in the direction `dir`. -/
structure Corner where
  point : Point
  dir : Dir
  deriving DecidableEq, Inhabited

/-- A set of unit edges. `H p k` says that one leaves `p` in the direction `k`. -/
abbrev Edges := Point → Dir → Prop

def Symmetric (H : Edges) : Prop := ∀ p k, H p k → H (go p k 1) k.back

def Used (H : Edges) (p : Point) : Prop := ∃ k, H p k

open Classical in
noncomputable def next (H : Edges) (c : Corner) : Corner :=
  if H c.point c.dir then ⟨go c.point c.dir 1, c.dir.left⟩ else ⟨c.point, c.dir.right⟩

variable {H : Edges} {c d : Corner} {p : Point} {k : Dir}

theorem next_along (edge : H p k) : next H ⟨p, k⟩ = ⟨go p k 1, k.left⟩ := if_pos edge
theorem next_round (free : ¬ H c.point c.dir) : next H c = ⟨c.point, c.dir.right⟩ := if_neg free

theorem Symmetric.next (symmetric : Symmetric H) :
    H (next H c).point (next H c).dir.left ↔ H c.point c.dir := by
  unfold Routing.next; split
  · simpa [*] using symmetric _ _ ‹_›
  · simp

theorem Symmetric.injective (symmetric : Symmetric H) (same : Routing.next H c = Routing.next H d) : c = d := by
  have kind : H c.point c.dir ↔ H d.point d.dir := by rw [← symmetric.next, same, symmetric.next]
  obtain ⟨p, k⟩ := c; obtain ⟨q, l⟩ := d
  by_cases edge : H p k
  · rw [next_along edge, next_along (kind.1 edge), Corner.mk.injEq] at same
    obtain rfl : k = l := by simpa using congrArg Dir.right same.2
    simpa using congrArg (go · k.back 1) same.1
  · rw [next_round edge, next_round (mt kind.2 edge), Corner.mk.injEq] at same
    simpa using And.intro same.1 (congrArg Dir.left same.2)

theorem Symmetric.used (symmetric : Symmetric H) (used : Used H c.point) : Used H (Routing.next H c).point := by
  unfold Routing.next; split
  · exact ⟨_, symmetric _ _ ‹_›⟩
  · exact used

def cornersAt (points : List Point) : List Corner :=
  points.flatMap fun p => [⟨p, .east⟩, ⟨p, .north⟩, ⟨p, .west⟩, ⟨p, .south⟩]

theorem mem_cornersAt {points : List Point} : c ∈ cornersAt points ↔ c.point ∈ points := by
  obtain ⟨p, k⟩ := c; cases k <;> simp [cornersAt]

theorem length_cornersAt {points : List Point} : (cornersAt points).length = 4 * points.length := by
  induction points with
  | nil => rfl
  | cons p rest ih => simp only [cornersAt, List.flatMap_cons, List.length_append] at *; simp [ih]; omega

theorem length_le_of_subset {α : Type} [DecidableEq α] {few many : List α} (simple : few.Nodup)
    (sub : ∀ x ∈ few, x ∈ many) : few.length ≤ many.length := by
  induction few generalizing many with
  | nil => simp
  | cons x rest ih =>
    obtain ⟨fresh, simple⟩ := List.nodup_cons.1 simple
    obtain ⟨mem, sub⟩ := List.forall_mem_cons.1 sub
    have := @ih (many.erase x) simple fun y hy => (List.mem_erase_of_ne (by grind)).2 (sub y hy)
    have := List.length_pos_of_mem mem
    simp only [List.length_erase_of_mem mem, List.length_cons] at *; omega

noncomputable def walk (H : Edges) (c : Corner) : Nat → Corner
  | 0 => c
  | n + 1 => next H (walk H c n)

theorem walk_add (m n : Nat) : walk H c (m + n) = walk H (walk H c m) n := by
  induction n with
  | zero => rfl
  | succ n ih => exact congrArg (next H) ih

theorem Symmetric.periodic (symmetric : Symmetric H) {points : List Point} (finite : ∀ p, Used H p → p ∈ points)
    (c : Corner) : ∃ n, n < 4 * points.length + 4 ∧ walk H c (n + 1) = c := by
  refine Classical.byContradiction fun never => ?_
  have within : ∀ n, Used H (walk H c n).point ∨ (walk H c n).point = c.point := fun n => by
    induction n with
    | zero => exact .inr rfl
    | succ n ih =>
      by_cases used : Used H (walk H c n).point
      · exact .inl (symmetric.used used)
      · rw [walk, next_round fun edge => used ⟨_, edge⟩]; exact ih
  have cancel : ∀ i n, walk H c (n + i) = walk H c i → walk H c n = c := fun i n => by
    induction i with
    | zero => exact id
    | succ i ih => exact fun same => ih (symmetric.injective same)
  have := length_le_of_subset (few := (List.range (4 * points.length + 5)).map (walk H c))
    (many := cornersAt (c.point :: points))
    (List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem fun {i j} _ hj lt same =>
      never ⟨j - i - 1, by have := List.mem_range.1 hj; omega, cancel i _ (by rw [same]; congr 1; omega)⟩))
    (List.forall_mem_map.2 fun n _ => mem_cornersAt.2 (List.mem_cons.2 ((within n).symm.imp_right (finite _))))
  simp only [List.length_map, List.length_range, length_cornersAt, List.length_cons] at this; omega

theorem exists_least {P : Nat → Prop} {n : Nat} (holds : P n) : ∃ m, P m ∧ ∀ j, P j → m ≤ j := by
  induction n using Nat.strongRecOn with | _ n ih
  by_cases less : ∃ j, j < n ∧ P j
  · obtain ⟨j, lt, holds⟩ := less; exact ih j lt holds
  · exact ⟨n, holds, fun j holds => Nat.le_of_not_lt fun lt => less ⟨j, lt, holds⟩⟩

/-- Each face is named by one of its corners, from which the others are counted. -/
structure Numbering (H : Edges) where
  face : Corner → Corner
  index : Corner → Nat
  bound : Nat
  index_lt : ∀ c, index c < bound
  walk_index : ∀ c, walk H (face c) (index c) = c
  face_next : ∀ c, face (next H c) = face c
  index_next : ∀ c, index (next H c) = index c + 1 ∨
    index (next H c) = 0 ∧ ∀ d, face d = face c → index d ≤ index c

theorem Numbering.ext_corner (N : Numbering H) (face : N.face c = N.face d) (index : N.index c = N.index d) :
    c = d := by rw [← N.walk_index c, face, index, N.walk_index]

theorem exists_numbering (symmetric : Symmetric H) {points : List Point}
    (finite : ∀ p, Used H p → p ∈ points) (root : Corner) : ∃ N : Numbering H, N.index root = 0 := by
  let Reaches (start c : Corner) := ∃ n, walk H start n = c
  let face (c : Corner) := Classical.epsilon fun start => Reaches start c ∧ (Reaches root c → start = root)
  have chosen : ∀ c, Reaches (face c) c ∧ (Reaches root c → face c = root) := fun c =>
    Classical.epsilon_spec (p := fun start => Reaches start c ∧ (Reaches root c → start = root))
      ((Classical.em (Reaches root c)).elim (⟨root, ·, fun _ => rfl⟩) fun no => ⟨c, ⟨0, rfl⟩, (absurd · no)⟩)
  obtain ⟨index, least⟩ := Classical.skolem.1 fun c =>
    let ⟨_, found⟩ := (chosen c).1; exists_least (P := fun n => walk H (face c) n = c) found
  have face_next : ∀ c, face (next H c) = face c := fun c => by
    suffices ∀ start, Reaches start (next H c) ↔ Reaches start c by simp only [face, this]
    refine fun start => ⟨fun ⟨n, eq⟩ => ?_, fun ⟨n, eq⟩ => ⟨n + 1, eq ▸ rfl⟩⟩
    obtain ⟨m, -, period⟩ := symmetric.periodic finite (next H c)
    exact ⟨n + m, symmetric.injective (by rw [walk_add, eq]; exact period)⟩
  have short : ∀ d n, walk H (face d) (n + 1) = face d → index d ≤ n := fun d n period =>
    Nat.le_of_not_lt fun long => by
      have := (least d).2 (index d - (n + 1)) (by
        conv => lhs; rw [← period, ← walk_add, Nat.add_sub_cancel' long, (least d).1])
      omega
  refine ⟨⟨face, index, 4 * points.length + 4, fun c => ?_, fun c => (least c).1, face_next, fun c => ?_⟩,
    Nat.le_zero.1 ((least root).2 0 ((chosen root).2 ⟨0, rfl⟩))⟩
  · obtain ⟨n, lt, period⟩ := symmetric.periodic finite (face c)
    have := short c n period; omega
  · have here := least c
    have there := face_next c ▸ least (next H c)
    have step : walk H (face c) (index c + 1) = next H c := congrArg (next H) here.1
    have := there.2 _ step
    cases eq : index (next H c) with
    | zero => exact .inr ⟨rfl, fun d same => short d _ (by rw [same, step]; exact (eq ▸ there.1).symm)⟩
    | succ n =>
      have := here.2 n (symmetric.injective (eq ▸ there.1 : walk H (face c) (n + 1) = _))
      omega

namespace Numbering
variable (N : Numbering H) {a b : Corner}

/-- `c` comes after `a` on their face, and not after `b`. -/
def Within (a b c : Corner) : Prop := N.face c = N.face a ∧ N.index a < N.index c ∧ N.index c ≤ N.index b

theorem within_next (face : N.face a = N.face b) (lt : N.index a < N.index b) :
    (N.Within a b (next H c) ↔ N.Within a b c) ↔ c ≠ a ∧ c ≠ b := by
  have := N.index_next c; have := N.face_next c
  have := @N.ext_corner _ c a; have := @N.ext_corner _ c b
  unfold Within; grind

/-- Induction along a face, from just after `a`. -/
theorem induct {P : Corner → Prop} (start : P (next H a)) (within : N.Within a b c)
    (step : ∀ d, N.Within a b d → N.index (next H d) = N.index d + 1 → N.Within a b (next H d) → P d → P (next H d)) :
    P c := by
  have ahead : ∀ n, N.index a + n ≤ N.index c →
      N.face (walk H a n) = N.face a ∧ N.index (walk H a n) = N.index a + n := by
    intro n
    induction n with
    | zero => exact fun _ => ⟨rfl, rfl⟩
    | succ n ih =>
      intro le
      obtain ⟨face, index⟩ := ih (by omega)
      refine ⟨(N.face_next _).trans face, ?_⟩
      obtain succ | ⟨-, last⟩ := N.index_next (walk H a n)
      · rw [walk]; omega
      · have := last c (within.1.trans face.symm); omega
  obtain ⟨face, after, before⟩ := within
  have all : ∀ n, N.index a + (n + 1) ≤ N.index c → P (walk H a (n + 1)) := by
    intro n
    induction n with
    | zero => exact fun _ => start
    | succ n ih =>
      intro le
      have here := ahead (n + 1) (by omega)
      have there : N.face (next H (walk H a (n + 1))) = _ ∧ N.index (next H (walk H a (n + 1))) = _ :=
        ahead (n + 1 + 1) le
      exact step _ ⟨here.1, by omega, by omega⟩ (by omega) ⟨there.1, by omega, by omega⟩ (ih (by omega))
  have last := ahead (N.index c - N.index a - 1 + 1) (by omega)
  exact N.ext_corner (last.1.trans face.symm) (by omega) ▸ all _ (by omega)

theorem keeps {P : Corner → Prop} (closed : ∀ d, P d → P (next H d)) (start : P a) (within : N.Within a b c) : P c :=
  N.induct (closed a start) within fun d _ _ _ => closed d

end Numbering
end Orthomorph.Routing
