import Orthomorph.Morphing.Shapes
/-! The pieces that rerouting makes of a segment that enters the room. -/
namespace Orthomorph.Room
open Segment

/--
The five ways in which a segment of level `k` enters the room, each with its pieces written out: the first, an
inner and the last segment of the edge, and the southward links to and from a crossing. The crossings are `i` and
`j` east of `R.x`.
-/
inductive Becomes (R : Room) (k : Int) : Segment → List Segment → Prop
  | first {m n c j} : 0 < j → j < R.w → Becomes R k ⟨⟨⟨R.x - R.w, R.y⟩, m⟩, ⟨⟨R.x + j, R.y⟩, n⟩, 0, k, c⟩
    [⟨⟨⟨R.x - R.w, R.y⟩, m⟩, ⟨⟨R.x, R.y⟩, [c]⟩, 0, k, c⟩,
     ⟨⟨⟨R.x, R.y⟩, [c]⟩, ⟨⟨R.x, R.y - j⟩, n⟩, 3, k - 1, c⟩]
  | inner {m n c i j} : 0 < i → i < j → j < R.w → Becomes R k ⟨⟨⟨R.x + i, R.y⟩, m⟩, ⟨⟨R.x + j, R.y⟩, n⟩, 0, k, c⟩
    [⟨⟨⟨R.x, R.y - i⟩, m⟩, ⟨⟨R.x, R.y - j⟩, n⟩, 3, k - 1, c⟩]
  | last {m n c i} : 0 < i → i < R.w → Becomes R k ⟨⟨⟨R.x + i, R.y⟩, m⟩, ⟨⟨R.x + R.w + 1, R.y⟩, n⟩, 0, k, c⟩
    [⟨⟨⟨R.x, R.y - i⟩, m⟩, ⟨⟨R.x, R.y - R.w⟩, [c]⟩, 3, k - 1, c⟩,
     ⟨⟨⟨R.x, R.y - R.w⟩, [c]⟩, ⟨⟨R.x + R.w + 1, R.y - R.w⟩, n⟩, 0, k, c⟩]
  | above {m n c i y} : 0 < i → i < R.w → R.y < y → Becomes R k ⟨⟨⟨R.x + i, y⟩, m⟩, ⟨⟨R.x + i, R.y⟩, n⟩, 3, k, c⟩
    [⟨⟨⟨R.x + i, y⟩, m⟩, ⟨⟨R.x + i, R.y - i⟩, [c]⟩, 3, k, c⟩,
     ⟨⟨⟨R.x + i, R.y - i⟩, [c]⟩, ⟨⟨R.x, R.y - i⟩, n⟩, 2, k - 1, c⟩]
  | below {m n c i y} : 0 < i → i < R.w → y < R.y - 2 * R.w →
    Becomes R k ⟨⟨⟨R.x + i, R.y⟩, m⟩, ⟨⟨R.x + i, y⟩, n⟩, 3, k, c⟩
    [⟨⟨⟨R.x, R.y - i⟩, m⟩, ⟨⟨R.x + i - R.w, R.y - i⟩, [c]⟩, 2, k - 1, c⟩,
     ⟨⟨⟨R.x + i - R.w, R.y - i⟩, [c]⟩, ⟨⟨R.x + i - R.w, R.y - 2 * R.w + i⟩, [c]⟩, 3, k, c⟩,
     ⟨⟨⟨R.x + i - R.w, R.y - 2 * R.w + i⟩, [c]⟩, ⟨⟨R.x + i, R.y - 2 * R.w + i⟩, [c]⟩, 0, k + 1, c⟩,
     ⟨⟨⟨R.x + i, R.y - 2 * R.w + i⟩, [c]⟩, ⟨⟨R.x + i, y⟩, n⟩, 3, k, c⟩]

variable {R : Room} {k : Int} {s : Segment} {us : List Segment}

/-- Turns a claim on all of some pieces that are written out into a conjunction of claims on their coordinates. -/
scoped syntax "coordinates" (Lean.Parser.Tactic.location)? : tactic
macro_rules | `(tactic| coordinates $(place)?) => `(tactic|
  simp only [List.forall_mem_cons, List.not_mem_nil, false_imp_iff, implies_true, Apart, Runs, left, right, low, high,
    Int.reduceEq, reduceIte, true_and, and_true, false_and, false_or, or_false] $(place)?)

namespace Becomes

theorem level (b : R.Becomes k s us) : s.level = k := by cases b <;> rfl

theorem runs (b : R.Becomes k s us) : s.Runs ∧ ∀ u ∈ us, u.Runs := by cases b <;> coordinates <;> omega

theorem eq_forwards (b : R.Becomes k s us) : R.forwards s = us ∧ Chain (s.a.move R.map) us (s.b.move R.map) := by
  have cancel (i : Int) : R.x + i - R.x = i := by omega
  cases b <;>
    simp (disch := omega) only [forwards, Inner, map, Node.move, if_pos, if_neg, true_and, Int.reduceEq, reduceIte] <;>
    simp [via, piece, bend, Chain, cancel, ← Int.sub_eq_add_neg]

theorem reroute (b : R.Becomes k s us) : R.reroute s = us := by
  rw [Room.reroute, if_neg (by cases b <;> simp), b.eq_forwards.1]

theorem reroute_reverse (b : R.Becomes k s.reverse us) (north : s.dir = 1) :
    R.reroute s = (us.map Segment.reverse).reverse := by
  have crossing {t} (b : R.Becomes k t us) : R.Inner t.b.point ∨ R.Inner t.a.point := by
    cases b <;> simp only [Inner, true_and] <;> omega
  rw [Room.reroute, if_pos ⟨north, crossing b⟩, b.eq_forwards.1]

theorem levels (b : R.Becomes k s us) :
    ∀ u ∈ us, k - 1 ≤ u.level ∧ u.level ≤ k + 1 ∧ (u.level = k + 1 → u.isFree) := by
  cases b <;> coordinates <;> (try and_intros) <;> first | exact fun _ => rfl | omega

theorem redraws (b : R.Becomes k s us) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) : Redraws R.map s us where
  chain := b.eq_forwards.2
  stops := by
    have start := b.eq_forwards.2
    rw [show ([s.a].filter Node.isMeeting).map (Node.move R.map) = [s.a.move R.map].filter Node.isMeeting from
      (List.filter_map (l := [s.a]) (p := Node.isMeeting) (f := Node.move R.map)).symm]
    cases b <;> rw [← start.1] <;> rfl
  each u hu := by
    simp only [b.runs.2 u hu, true_and]
    revert u
    cases b <;> coordinates <;> simp only [named, List.mem_singleton, and_true] <;> omega
  simple := by
    cases b <;> simp only [List.pairwise_cons, List.Pairwise.nil, Fits, Angle] <;> coordinates <;>
      simp only [or_true, true_and] <;> omega

end Becomes

/-- Where nodes may be, once the room is made. -/
def Allows (R : Room) (p : Point) : Prop :=
  (p.x ≤ R.x - R.w ∨ R.x < p.x ∧ p.x < R.x + R.w ∨ R.x + R.w < p.x) ∧ (R.y ≤ p.y ∨ p.y < R.y - 2 * R.w)

theorem becomes_east (r : s.Runs) (east : s.dir = 0)
    (ends : s.a.point = ⟨R.x - R.w, R.y⟩ ∧ R.Inner s.b.point ∨ R.Inner s.a.point ∧ R.Inner s.b.point ∨
      R.Inner s.a.point ∧ s.b.point = ⟨R.x + R.w + 1, R.y⟩) : ∃ us, R.Becomes s.level s us := by
  obtain ⟨⟨⟨x, y⟩, m⟩, ⟨⟨x', y'⟩, n⟩, d, k, c⟩ := s
  obtain rfl : d = 0 := east
  simp only [Inner, Point.mk.injEq] at ends; coordinates at r
  have offset (x : Int) : ∃ i, x = R.x + i := ⟨x - R.x, by omega⟩
  rcases ends with ⟨⟨rfl, rfl⟩, rfl, _⟩ | ⟨⟨rfl, _⟩, rfl, _⟩ | ⟨⟨rfl, _⟩, rfl, rfl⟩
  · obtain ⟨j, rfl⟩ := offset x'
    exact ⟨_, .first (by omega) (by omega)⟩
  · obtain ⟨i, rfl⟩ := offset x; obtain ⟨j, rfl⟩ := offset x'
    exact ⟨_, .inner (by omega) (by omega) (by omega)⟩
  · obtain ⟨i, rfl⟩ := offset x
    exact ⟨_, .last (by omega) (by omega)⟩

theorem becomes_south (r : s.Runs) (south : s.dir = 3) (allowed : R.Allows s.b.point)
    (ends : R.Inner s.a.point ∨ R.Inner s.b.point) : ∃ us, R.Becomes s.level s us := by
  obtain ⟨⟨⟨x, y⟩, m⟩, ⟨⟨x', y'⟩, n⟩, d, k, c⟩ := s
  obtain rfl : d = 3 := south
  have row := allowed.2
  simp only [Inner] at ends row; coordinates at r
  obtain ⟨rfl, down⟩ := r
  obtain ⟨i, rfl⟩ : ∃ i, x = R.x + i := ⟨x - R.x, by omega⟩
  rcases ends with ⟨rfl, _⟩ | ⟨rfl, _⟩
  · exact ⟨_, .below (by omega) (by omega) (by omega)⟩
  · exact ⟨_, .above (by omega) (by omega) down⟩

end Orthomorph.Room
