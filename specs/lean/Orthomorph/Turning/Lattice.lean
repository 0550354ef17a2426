import Orthomorph.Turning.Halves
import Orthomorph.Turning.SimplePath

/-! # A polyline's lattice points and links, by number -/
namespace Orthomorph.Turning
variable {line : Polyline} {pt : Nat → Point} {hd : Nat → Int} {n i j : Nat} {a b p q : Point}
  {h : Int} {l : Link}

/-- The number of links. -/
def size (line : Polyline) : Nat := (trail line).length - 1

def point (line : Polyline) (i : Nat) : Point := (trail line).getD i default

def turnSum (pt : Nat → Point) : Nat → Int
  | 0 => 0
  | i + 1 => turnSum pt i + turn (pt i) (pt (i + 1)) (pt (i + 2))

def link (line : Polyline) (i : Nat) : Link :=
  ⟨point line i, point line (i + 1), turnSum (point line) i⟩

def firstHeading (line : Polyline) : Int := direction (point line 0) (point line 1)

def heading (line : Polyline) (i : Nat) : Int := firstHeading line + turnSum (point line) i

theorem turnSum_succ' :
    turnSum pt (i + 1) = turn (pt 0) (pt 1) (pt 2) + turnSum (fun j => pt (j + 1)) i := by
  induction i with
  | zero => simp [turnSum]
  | succ i ih => rw [turnSum, ih, turnSum, Int.add_assoc]

theorem linksFrom_eq (s : Int) (points : List Point) :
    linksFrom s points = (List.range (points.length - 1)).map fun i =>
      ⟨points.getD i default, points.getD (i + 1) default, s + turnSum (points.getD · default) i⟩ := by
  fun_induction linksFrom s points with
  | case1 s p q r rest ih =>
    rw [ih, show (p :: q :: r :: rest).length - 1 = (q :: r :: rest).length - 1 + 1 from rfl,
      List.range_succ_eq_map (n := (q :: r :: rest).length - 1)]
    simp [turnSum_succ', Int.add_assoc]
    exact (Int.add_zero s).symm
  | case2 => simp [turnSum]
  | case3 points s long two =>
    match points with
    | [] | [_] => rfl
    | [p, q] => exact (two p q rfl).elim
    | p :: q :: r :: rest => exact (long p q r rest rfl).elim

theorem links_eq (line : Polyline) : links line = (List.range (size line)).map (link line) := by
  simp only [links, linksFrom_eq, Int.zero_add]; rfl

theorem mem_links : l ∈ links line ↔ ∃ i, i < size line ∧ link line i = l := by simp [links_eq]

theorem link_mem (hi : i < size line) : link line i ∈ links line := mem_links.2 ⟨i, hi, rfl⟩

theorem point_eq_getElem (hi : i < (trail line).length) : point line i = (trail line)[i] := by
  simp [point, hi]

theorem mem_trail (pos : 0 < size line) : p ∈ trail line ↔ ∃ i, i ≤ size line ∧ point line i = p := by
  unfold size at *
  rw [List.mem_iff_getElem]
  exact ⟨fun ⟨i, hi, e⟩ => ⟨i, by omega, point_eq_getElem hi ▸ e⟩,
    fun ⟨i, hi, e⟩ => ⟨i, by omega, point_eq_getElem (line := line) (i := i) (by omega) ▸ e⟩⟩

theorem point_mem (pos : 0 < size line) (hi : i ≤ size line) : point line i ∈ trail line :=
  (mem_trail pos).2 ⟨i, hi, rfl⟩

theorem mem_interior : p ∈ interior line ↔ ∃ i, 0 < i ∧ i < size line ∧ point line i = p := by
  simp only [interior, size, List.mem_iff_getElem, List.getElem_dropLast, List.getElem_tail,
    List.length_dropLast, List.length_tail]
  constructor
  · rintro ⟨i, hi, rfl⟩; exact ⟨i + 1, by omega, by omega, point_eq_getElem _⟩
  · rintro ⟨_ | i, pos, hi, rfl⟩
    · omega
    · exact ⟨i, by omega, (point_eq_getElem _).symm⟩

theorem size_of_interior (some : interior line ≠ []) : 2 ≤ size line := by
  obtain ⟨p, mem⟩ := List.exists_mem_of_ne_nil _ some
  obtain ⟨i, _, _, _⟩ := mem_interior.1 mem
  omega

theorem point_first (first : (trail line).head? = some p) : point line 0 = p := by
  simp [point, ← List.head?_eq_getElem?, first]

theorem point_last (last : (trail line).getLast? = some p) : point line (size line) = p := by
  simp [point, size, ← List.getLast?_eq_getElem?, last]

/-- `b` is one unit from `a`, in the direction `h`. -/
def UnitStep (a b : Point) (h : Int) : Prop :=
  h % 4 = 0 ∧ b.x = a.x + 1 ∧ b.y = a.y ∨ h % 4 = 1 ∧ b.x = a.x ∧ b.y = a.y + 1 ∨
  h % 4 = 2 ∧ b.x = a.x - 1 ∧ b.y = a.y ∨ h % 4 = 3 ∧ b.x = a.x ∧ b.y = a.y - 1

theorem UnitStep.heads (u : UnitStep a b h) : Heads a b h := by unfold UnitStep Heads at *; grind

theorem UnitStep.on (u : UnitStep a b h) (on : On a b p) : p = a ∨ p = b := by
  simp only [point_eq, UnitStep, On] at *; grind

theorem Heads.direction (hab : Heads a b h) : direction a b = h % 4 := by
  unfold Heads Orthomorph.direction at *; grind

theorem heads_direction (aligned : Aligned a b) (ne : a ≠ b) : Heads a b (direction a b) := by
  simp only [Heads, direction, Aligned, Ne, point_eq] at *; grind

/-- The point `i` units from `a` towards `b`. -/
def toward (a b : Point) (i : Nat) : Point := ⟨a.x + i * (b.x - a.x).sign, a.y + i * (b.y - a.y).sign⟩

def distance (a b : Point) : Nat := (b.x - a.x).natAbs + (b.y - a.y).natAbs

theorem toward_cases (aligned : Aligned a b) : a = b ∨
    (a.x < b.x ∧ a.y = b.y ∧ ∀ i, toward a b i = ⟨a.x + i, a.y⟩) ∨
    (a.x = b.x ∧ a.y < b.y ∧ ∀ i, toward a b i = ⟨a.x, a.y + i⟩) ∨
    (b.x < a.x ∧ a.y = b.y ∧ ∀ i, toward a b i = ⟨a.x - i, a.y⟩) ∨
    (a.x = b.x ∧ b.y < a.y ∧ ∀ i, toward a b i = ⟨a.x, a.y - i⟩) := by
  have sign : ∀ z : Int, z.sign = if 0 < z then 1 else if z < 0 then -1 else 0 := fun z => by
    split
    · exact Int.sign_eq_one_of_pos ‹_›
    split
    · exact Int.sign_eq_neg_one_of_neg ‹_›
    · rw [show z = 0 by omega]; rfl
  by_cases same : a = b
  · exact .inl same
  obtain c | c | c | c := heads_direction aligned same
  · exact .inr (.inl ⟨c.2.1, c.2.2, fun i => by simp [toward, sign, c.2]⟩)
  · exact .inr (.inr (.inl ⟨c.2.1, c.2.2, fun i => by simp [toward, sign, c.2]⟩))
  · exact .inr (.inr (.inr (.inl ⟨c.2.1, c.2.2, fun i => by simp only [toward, sign]; grind⟩)))
  · exact .inr (.inr (.inr (.inr ⟨c.2.1, c.2.2, fun i => by simp only [toward, sign]; grind⟩)))

theorem toward_zero : toward a b 0 = a := by simp [toward]

theorem toward_distance (aligned : Aligned a b) : toward a b (distance a b) = b := by
  obtain rfl | c | c | c | c := toward_cases aligned
  · simp [toward]
  all_goals rw [c.2.2, point_eq]; simp only [distance]; omega

theorem toward_step (aligned : Aligned a b) (hi : i < distance a b) :
    UnitStep (toward a b i) (toward a b (i + 1)) (direction a b) := by
  obtain rfl | c | c | c | c := toward_cases aligned
  · simp [distance] at hi
  all_goals obtain ⟨_, _, e⟩ := c; simp only [e, UnitStep, direction]; clear e; grind

theorem trail_cons {rest : Polyline} :
    trail (a :: b :: rest) = (List.range (distance a b)).map (toward a b) ++ trail (b :: rest) := rfl

theorem trail_length_pos {rest : Polyline} : 0 < (trail (a :: rest)).length := by
  induction rest generalizing a with
  | nil => simp [trail]
  | cons b rest ih => have := @ih b; rw [trail_cons, List.length_append]; omega

theorem size_cons {rest : Polyline} : size (a :: b :: rest) = distance a b + size (b :: rest) := by
  have := @trail_length_pos b rest
  simp only [size, trail_cons, List.length_append, List.length_map, List.length_range]; omega

theorem point_cons {rest : Polyline} : point (a :: b :: rest) i =
    if i < distance a b then toward a b i else point (b :: rest) (i - distance a b) := by
  simp only [point, trail_cons, List.getD_eq_getElem?_getD, List.getElem?_append]
  split <;> simp_all [Nat.not_lt.2]

theorem orthogonal_cons {rest : Polyline} :
    Orthogonal (a :: b :: rest) ↔ Aligned a b ∧ Orthogonal (b :: rest) := by
  simp [Orthogonal, Aligned]

theorem point_zero {rest : Polyline} : point (a :: rest) 0 = a := by
  induction rest generalizing a with
  | nil => rfl
  | cons b rest ih =>
    rw [point_cons, Nat.zero_sub, ih, toward_zero]
    split
    · rfl
    · rw [point_eq]; unfold distance at *; omega

theorem point_first_segment {rest : Polyline} (aligned : Aligned a b) (hi : i ≤ distance a b) :
    point (a :: b :: rest) i = toward a b i := by
  obtain lt | rfl := Nat.lt_or_eq_of_le hi
  · rw [point_cons, if_pos lt]
  · simp [point_cons, point_zero, toward_distance aligned]

theorem exists_unitStep {line : Polyline} {i : Nat} (orthogonal : Orthogonal line)
    (hi : i < size line) :
    ∃ h, UnitStep (point line i) (point line (i + 1)) h := by
  match line with
  | [] | [_] => simp [size, trail] at hi
  | a :: b :: rest =>
    obtain ⟨aligned, orthogonal⟩ := orthogonal_cons.1 orthogonal
    rw [size_cons] at hi
    by_cases lt : i < distance a b
    · rw [point_first_segment aligned (by omega), point_first_segment aligned lt]
      exact ⟨_, toward_step aligned lt⟩
    · rw [point_cons, point_cons, if_neg lt, if_neg (by omega), Nat.sub_add_comm (by omega)]
      exact exists_unitStep orthogonal (by omega)

theorem link_direction : ((link line i).direction - heading line i) % 4 = 0 := by
  induction i with
  | zero => simp [heading, turnSum, link, Link.direction, firstHeading]
  | succ i ih => simp only [heading, turnSum, link, Link.direction, turn, Nat.add_assoc] at *; grind

/-- A simple path of `n` unit steps. Step `i` starts at `pt i` and has the heading `hd i`. -/
structure UnitPath (pt : Nat → Point) (hd : Nat → Int) (n : Nat) : Prop where
  step : ∀ i, i < n → UnitStep (pt i) (pt (i + 1)) (hd i)
  turn : ∀ i, i + 1 < n → hd i - 1 ≤ hd (i + 1) ∧ hd (i + 1) ≤ hd i + 1
  injective : ∀ i j, i ≤ n → j ≤ n → pt i = pt j → i = j

theorem unitPath (orthogonal : Orthogonal line) (simple : (trail line).Nodup) :
    UnitPath (point line) (heading line) (size line) := by
  have step : ∀ i, i < size line → UnitStep (point line i) (point line (i + 1)) (heading line i) := by
    intro i hi
    obtain ⟨h, u⟩ := exists_unitStep orthogonal hi
    have := link_direction (line := line) (i := i)
    simp only [link, Link.direction, u.heads.direction] at this
    rwa [UnitStep, show heading line i % 4 = h % 4 by omega]
  have injective : ∀ i j, i ≤ size line → j ≤ size line → point line i = point line j → i = j := by
    intro i j hi hj same
    by_cases size line = 0
    · omega
    unfold size at *
    rw [point_eq_getElem (by omega), point_eq_getElem (by omega)] at same
    exact (List.getElem_inj simple).1 same
  refine ⟨step, fun i hi => ?_, injective⟩
  have first := step i (by omega)
  have second := step (i + 1) hi
  have back := mt (injective i (i + 1 + 1) (by omega) (by omega)) (by omega)
  have range : heading line i - 1 ≤ heading line (i + 1) ∧ heading line (i + 1) ≤ heading line i + 2 := by
    simp only [heading, turnSum, turn]; omega
  clear step injective
  simp only [UnitStep, point_eq] at *; grind

namespace UnitPath

theorem simplePath (P : UnitPath pt hd n) : SimplePath pt hd n where
  heads i hi := (P.step i hi).heads
  turn := P.turn
  apart i j p lt hj first second := by
    have := P.injective
    have := (P.step i (by omega)).on first
    have := (P.step j hj).on second
    grind

theorem arc (P : UnitPath pt hd n) (le : i ≤ j) (hj : j < n) :
    Arc (fun p => ∃ m, i ≤ m ∧ m ≤ j + 1 ∧ pt m = p) (pt i) (hd i) (pt (j + 1)) (hd j) := by
  induction le with
  | refl =>
    refine (Arc.segment (P.step i hj).heads).mono fun p on => ?_
    obtain rfl | rfl := (P.step i hj).on on
    · exact ⟨i, by omega, by omega, rfl⟩
    · exact ⟨i + 1, by omega, by omega, rfl⟩
  | @step j le ih =>
    have le : i ≤ j := le
    have u := P.step (j + 1) hj
    refine ((ih (by omega)).extend u.heads (P.turn j hj) ?_).mono ?_
    · rintro p ⟨m, _, _, rfl⟩ on
      exact (u.on on).resolve_right fun same => by have := P.injective _ _ (by omega) hj same; omega
    · rintro p (⟨m, _, _, rfl⟩ | on)
      · exact ⟨m, by omega, by omega, rfl⟩
      · obtain rfl | rfl := u.on on
        · exact ⟨j + 1, by omega, by omega, rfl⟩
        · exact ⟨j + 1 + 1, by omega, by omega, rfl⟩

end UnitPath

/-- The polyline is the one segment from `a` to `b`. -/
structure IsSegment (line : Polyline) (a b : Point) : Prop where
  eq : line = [a, b]
  heads : Heads a b (direction a b)

namespace IsSegment

theorem size_eq (s : IsSegment line a b) : size line = distance a b := by
  rw [s.eq, size_cons]; rfl

theorem size_pos (s : IsSegment line a b) : 0 < size line := by
  have := s.heads; rw [s.size_eq]; unfold Heads distance at *; omega

theorem point (s : IsSegment line a b) (hi : i ≤ size line) : point line i = toward a b i := by
  rw [s.eq, point_first_segment s.heads.aligned (s.size_eq ▸ hi)]

theorem first (s : IsSegment line a b) : Turning.point line 0 = a := by rw [s.eq, point_zero]

theorem last (s : IsSegment line a b) : Turning.point line (size line) = b := by
  rw [s.point (Nat.le_refl _), s.size_eq, toward_distance s.heads.aligned]

theorem mem_trail (s : IsSegment line a b) : p ∈ trail line ↔ On a b p := by
  have : (∃ i, i ≤ size line ∧ Turning.point line i = p) ↔ ∃ i, i ≤ distance a b ∧ toward a b i = p :=
    exists_congr fun i => s.size_eq ▸ and_congr_right fun hi => by rw [s.point hi]
  rw [Turning.mem_trail s.size_pos, this]
  obtain same | c | c | c | c := toward_cases s.heads.aligned
  · exact (s.heads.ne same).elim
  all_goals
    obtain ⟨_, _, e⟩ := c
    simp only [e, point_eq, On, distance]
    exact ⟨fun ⟨i, _⟩ => by omega, fun _ => ⟨distance a p, by unfold distance; omega⟩⟩

theorem simple (s : IsSegment line a b) (hi : i ≤ size line) (hj : j ≤ size line)
    (same : Turning.point line i = Turning.point line j) : i = j := by
  rw [s.point hi, s.point hj] at same
  obtain same | c | c | c | c := toward_cases s.heads.aligned
  · exact (s.heads.ne same).elim
  all_goals simp only [c.2.2, point_eq] at same; omega

theorem mem_interior (s : IsSegment line a b) : p ∈ interior line ↔ On a b p ∧ p ≠ a ∧ p ≠ b := by
  rw [← s.mem_trail, Turning.mem_trail s.size_pos, Turning.mem_interior]
  have := @s.simple; have := s.first; have := s.last
  grind

theorem link (s : IsSegment line a b) (mem : l ∈ links line) :
    l.direction = direction a b ∧ l.spirality = 0 := by
  have straight : ∀ i, i < size line →
      direction (Turning.point line i) (Turning.point line (i + 1)) = direction a b := fun i hi => by
    rw [s.point (by omega), s.point hi, (toward_step s.heads.aligned (s.size_eq ▸ hi)).heads.direction,
      ← s.heads.direction]
  obtain ⟨i, hi, rfl⟩ := mem_links.1 mem
  refine ⟨straight i hi, ?_⟩
  clear mem
  induction i with
  | zero => rfl
  | succ i ih =>
    have := ih (by omega)
    simp only [Turning.link, turnSum, turn, straight i (by omega), straight (i + 1) hi] at *
    omega

end IsSegment
end Orthomorph.Turning
