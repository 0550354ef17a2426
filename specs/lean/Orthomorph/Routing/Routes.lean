import Orthomorph.Turning.Walk

/-! # Simple lattice paths, known by their points and by the directions that they may take -/
namespace Orthomorph.Routing
open Turning (point_eq)

inductive Dir | east | north | west | south
  deriving DecidableEq, Inhabited

namespace Dir
def left : Dir → Dir | east => north | north => west | west => south | south => east
def right : Dir → Dir | east => south | north => east | west => north | south => west
def back : Dir → Dir | east => west | north => south | west => east | south => north
def number : Dir → Int | east => 0 | north => 1 | west => 2 | south => 3
def upright : Dir → Bool | north | south => true | _ => false

variable (k : Dir)
@[simp] theorem left_right : k.left.right = k := by cases k <;> rfl
@[simp] theorem right_left : k.right.left = k := by cases k <;> rfl
@[simp] theorem back_back : k.back.back = k := by cases k <;> rfl
@[simp] theorem left_left : k.left.left = k.back := by cases k <;> rfl
@[simp] theorem right_right : k.right.right = k.back := by cases k <;> rfl
@[simp] theorem left_back : k.left.back = k.right := by cases k <;> rfl
@[simp] theorem back_left : k.back.left = k.right := by cases k <;> rfl
@[simp] theorem right_back : k.right.back = k.left := by cases k <;> rfl
@[simp] theorem back_right : k.back.right = k.left := by cases k <;> rfl
@[simp] theorem upright_back : k.back.upright = k.upright := by cases k <;> rfl
@[simp] theorem upright_left : k.left.upright = !k.upright := by cases k <;> rfl
@[simp] theorem upright_right : k.right.upright = !k.upright := by cases k <;> rfl
theorem seen_from (l : Dir) : l = k ∨ l = k.left ∨ l = k.back ∨ l = k.right := by
  cases k <;> cases l <;> decide
end Dir

/-- The point `n` units from `p` in the direction `k`. -/
def go (p : Point) : Dir → Int → Point
  | .east, n => ⟨p.x + n, p.y⟩
  | .north, n => ⟨p.x, p.y + n⟩
  | .west, n => ⟨p.x - n, p.y⟩
  | .south, n => ⟨p.x, p.y - n⟩

variable {A B : Point → Dir → Prop} {R Q : Point → Prop} {a b c p q : Point} {k : Dir} {n m : Int}
  {l l' : List Point}

@[simp] theorem go_zero : go p k 0 = p := by cases k <;> simp [go]
@[simp] theorem go_go : go (go p k n) k m = go p k (n + m) := by cases k <;> simp [go] <;> omega
theorem go_back : go p k.back n = go p k (-n) := by cases k <;> simp [go, Dir.back] <;> omega
@[simp] theorem go_go_back : go (go p k n) k.back n = p := by simp [go_back, Int.add_right_neg]
@[simp] theorem go_inj : go p k n = go p k m ↔ n = m := by cases k <;> simp [go] <;> omega

/-- From `a`, unit steps pass the points `l` and then reach `b`. `A` allows each at both its ends. -/
inductive Lead (A : Point → Dir → Prop) : Point → List Point → Point → Prop
  | nil (a : Point) : Lead A a [] a
  | cons {a b : Point} {k : Dir} {l : List Point} :
      A a k → A (go a k 1) k → Lead A (go a k 1) l b → Lead A a (a :: l) b

theorem Lead.append (first : Lead A a l b) (second : Lead A b l' c) : Lead A a (l ++ l') c := by
  induction first with
  | nil => exact second
  | cons start stop _ ih => exact .cons start stop (ih second)

theorem Lead.mono (lead : Lead A a l b) (sub : ∀ p k, p ∈ l ∨ p = b → A p k → B p k) : Lead B a l b := by
  induction lead with
  | nil => exact .nil _
  | cons start stop rest ih =>
    exact .cons (sub _ _ (by simp) start) (sub _ _ (by cases rest <;> simp) stop)
      (ih fun p k on => sub p k (on.imp_left (List.mem_cons_of_mem _)))

theorem Lead.reverse (lead : Lead A a l b) :
    ∃ l', Lead (fun p k => A p k.back) b l' a ∧ l' ++ [a] = (l ++ [b]).reverse := by
  induction lead with
  | nil => exact ⟨[], .nil _, rfl⟩
  | @cons a b k l start stop _ ih =>
    obtain ⟨l', lead, eq⟩ := ih
    exact ⟨l' ++ [go a k 1], lead.append (.cons (k := k.back) (by simpa) (by simpa) (by simpa using .nil a)),
      by simp [eq]⟩

/-- A simple path from `a` to `b` has just the points `R`, and `b`. -/
def Route (A : Point → Dir → Prop) (R : Point → Prop) (a b : Point) : Prop :=
  ∃ l, Lead A a l b ∧ l.Nodup ∧ ∀ p, p ∈ l ↔ R p

namespace Route

theorem congr (r : Route A R a b) (same : ∀ p, R p ↔ Q p) : Route A Q a b :=
  let ⟨l, lead, simple, points⟩ := r; ⟨l, lead, simple, fun p => (points p).trans (same p)⟩

theorem mono (r : Route A R a b) (sub : ∀ p k, R p ∨ p = b → A p k → B p k) : Route B R a b :=
  let ⟨l, lead, simple, points⟩ := r
  ⟨l, lead.mono fun p k on => sub p k (on.imp_left (points p).1), simple, points⟩

theorem nil : Route A (fun _ => False) a a := ⟨[], .nil a, .nil, by simp⟩

theorem append (first : Route A R a b) (second : Route A Q b c) (apart : ∀ p, R p → ¬ Q p) :
    Route A (fun p => R p ∨ Q p) a c :=
  let ⟨l, lead, simple, points⟩ := first
  let ⟨l', lead', simple', points'⟩ := second
  ⟨l ++ l', lead.append lead', List.nodup_append.2 ⟨simple, simple', fun p one q other same =>
    apart p ((points p).1 one) ((points' p).1 (same ▸ other))⟩, by simp [points, points']⟩

theorem reverse (r : Route A R a b) (fresh : ¬ R b) :
    Route (fun p k => A p k.back) (fun p => (R p ∨ p = b) ∧ p ≠ a) b a := by
  obtain ⟨l, lead, simple, points⟩ := r
  obtain ⟨l', lead', eq⟩ := lead.reverse
  have whole : (l' ++ [a]).Nodup := eq ▸ (List.reverse_perm _).nodup_iff.2
    (List.nodup_append.2 ⟨simple, by simp, by simp only [points, List.mem_singleton]; grind⟩)
  obtain ⟨simple', -, apart⟩ := List.nodup_append.1 whole
  refine ⟨l', lead', simple', fun p => ?_⟩
  have := congrArg (p ∈ ·) eq
  simp only [List.mem_append, List.mem_reverse, List.mem_singleton, points] at this apart
  grind

/-- A straight path, whose `i`-th point is `f i`. -/
theorem straight (f : Int → Point) (k : Dir) (low high : Int) (le : low ≤ high)
    (line : ∀ i, f i = go (f 0) k i) (allowed : ∀ i, low ≤ i → i ≤ high → A (f i) k) :
    Route A (fun p => ∃ i, low ≤ i ∧ i < high ∧ p = f i) (f low) (f high) := by
  obtain ⟨n, rfl⟩ := Int.le.dest le
  clear le
  induction n with
  | zero => simpa using nil.congr fun p => ⟨nofun, fun ⟨i, _, _, _⟩ => by omega⟩
  | succ n ih =>
    have step : go (f (low + n)) k 1 = f (low + (n + 1 : Nat)) := by
      rw [line, line (low + (n + 1 : Nat)), go_go, go_inj]; omega
    have last : Route A (· = f (low + n)) (f (low + n)) (f (low + (n + 1 : Nat))) :=
      ⟨[_], .cons (allowed _ (by omega) (by omega)) (step ▸ allowed _ (by omega) (by omega))
        (step ▸ .nil _), by simp, by simp⟩
    refine ((ih fun i _ _ => allowed i (by omega) (by omega)).append last ?_).congr fun p => ⟨?_, ?_⟩
    · rintro p ⟨i, _, _, rfl⟩; rw [line, line (low + n), go_inj]; omega
    · rintro (⟨i, _, _, rfl⟩ | rfl) <;> exact ⟨_, by omega, by omega, rfl⟩
    · rintro ⟨i, _, _, rfl⟩
      by_cases lt : i < low + n
      · exact .inl ⟨i, by omega, lt, rfl⟩
      · exact .inr (by congr 1; omega)

end Route
end Orthomorph.Routing
