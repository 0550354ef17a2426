import Orthomorph.Rerouting.Pieces
/-! The pieces of two segments that enter the room meet only in the crossing that the two had in common. -/
namespace Orthomorph

/-- Two segments that fit and have one direction have different starts and different ends. -/
theorem Segment.Fits.ends_ne {s t : Segment} (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (same : s.dir = t.dir) :
    s.a.point ≠ t.a.point ∧ s.b.point ≠ t.b.point := by
  have straight : ¬ Angle (s.dir - t.dir) (s.level - t.level) := by simp [Angle, same]
  have := rs.ne; have := rt.ne
  constructor <;> intro e
  · have := h.common rs rt rs.has_a (e ▸ rt.has_a); grind
  · have := h.common rs rt rs.has_b (e ▸ rt.has_b); grind

theorem Segment.Runs.apart_or_meets {s t : Segment} (rs : s.Runs) (rt : t.Runs) :
    s.Apart t ∨ ∃ p, s.Has p ∧ t.Has p := by
  refine Classical.or_iff_not_imp_left.2 fun meets => ⟨⟨max s.left t.left, max s.low t.low⟩, ?_⟩
  have := rs.has_a; have := rt.has_a
  simp only [Has, Apart] at *; omega

namespace Room
open Segment
variable {R : Room} {k : Int} {s t u : Segment} {us vs : List Segment} {p : Point}

/-- The point is inside the middle of the new zigzag. -/
def Middle (R : Room) (p : Point) : Prop := p.x = R.x ∧ R.y - R.w < p.y ∧ p.y < R.y

/--
Off the middle, the place of a point `p` on a piece tells the direction of the segment `s` that the piece was made of,
and one of its ends. The links are nested, so each `max` has one value all along a link: the offset of its crossing.
-/
inductive MadeOf (R : Room) (s : Segment) (p : Point) : Prop
  | first : s.dir = 0 → p.y = R.y ∧ p.x ≤ R.x → s.a.point = ⟨R.x - R.w, R.y⟩ → MadeOf R s p
  | last : s.dir = 0 → p.y = R.y - R.w ∧ R.x ≤ p.x → s.b.point = ⟨R.x + R.w + 1, R.y⟩ → MadeOf R s p
  | above : s.dir = 3 → R.x < p.x ∧ R.y - R.w < p.y → s.b.point = ⟨R.x + max (p.x - R.x) (R.y - p.y), R.y⟩ →
    MadeOf R s p
  | below : s.dir = 3 → p.x < R.x ∧ p.y < R.y ∨ p.y < R.y - R.w →
    s.a.point = ⟨R.x + max (p.x - R.x) (min (p.x - R.x + R.w) (min (R.y - p.y) (p.y - R.y + 2 * R.w))), R.y⟩ →
    MadeOf R s p

theorem MadeOf.same (ms : R.MadeOf s p) (mt : R.MadeOf t p) (wide : 0 < R.w) :
    s.dir = t.dir ∧ (s.a.point = t.a.point ∨ s.b.point = t.b.point) := by
  rcases ms with ⟨d, here, e⟩ | ⟨d, here, e⟩ | ⟨d, here, e⟩ | ⟨d, here, e⟩ <;>
    rcases mt with ⟨d', there, e'⟩ | ⟨d', there, e'⟩ | ⟨d', there, e'⟩ | ⟨d', there, e'⟩ <;>
    first | (simp only [d, d', e, e', true_or, or_true, and_self]; done) | (exfalso; omega)

namespace Becomes

theorem wide (b : R.Becomes k s us) : 0 < R.w := by cases b <;> omega

theorem off_middle (b : R.Becomes k s us) (hu : u ∈ us) (on : u.Has p) (off : ¬ R.Middle p) : R.MadeOf s p := by
  unfold Middle at off; unfold Has at on
  cases b <;> simp only [List.mem_cons, List.not_mem_nil, or_false] at hu
  case inner => subst hu; coordinates at on; omega
  case first => rcases hu with rfl | rfl <;> coordinates at on <;> exact .first rfl (by omega) rfl
  case last => rcases hu with rfl | rfl <;> coordinates at on <;> exact .last rfl (by omega) rfl
  case above =>
    rcases hu with rfl | rfl <;> coordinates at on <;>
      exact .above rfl (by omega) (Point.ext_iff.2 ⟨by dsimp only; omega, rfl⟩)
  case below =>
    rcases hu with rfl | rfl | rfl | rfl <;> coordinates at on <;>
      exact .below rfl (by omega) (Point.ext_iff.2 ⟨by dsimp only; omega, rfl⟩)

/-- Round the middle, the overlay is as it was round the crossed segment, but for a right turn. -/
theorem on_middle (b : R.Becomes k s us) (hu : u ∈ us) (on : u.Has p) (middle : R.Middle p) :
    s.Has ⟨R.x + (R.y - p.y), R.y⟩ ∧ (u.dir = (s.dir + 3) % 4 ∧ u.level = s.level - 1) ∧
      (R.Inner s.a.point → u.a = s.a.move R.map) ∧ (R.Inner s.b.point → u.b = s.b.move R.map) := by
  have chain := b.eq_forwards.2
  unfold Middle at middle; unfold Has at on ⊢
  cases b <;> simp only [List.mem_cons, List.not_mem_nil, or_false] at hu <;>
    rcases hu with rfl | rfl | rfl | rfl <;> coordinates at on <;> try (exfalso; omega)
  all_goals
    simp only [Chain, true_and] at chain
    refine ⟨by coordinates; omega, ⟨rfl, rfl⟩, fun inner => ?_, fun inner => ?_⟩ <;>
      first | (exfalso; simp only [Inner] at inner; omega) | exact chain.1 | exact chain.2

theorem fits (bs : R.Becomes k s us) (bt : R.Becomes k t vs) (h : s.Fits t) : ∀ u ∈ us, ∀ v ∈ vs, u.Fits v := by
  intro u hu v hv
  refine ((bs.runs.2 u hu).apart_or_meets (bt.runs.2 v hv)).imp_right fun ⟨p, onU, onV⟩ => ?_
  have middle : R.Middle p := Classical.byContradiction fun off =>
    have same := (bs.off_middle hu onU off).same (bt.off_middle hv onV off) bs.wide
    same.2.elim (h.ends_ne bs.runs.1 bt.runs.1 same.1).1 (h.ends_ne bs.runs.1 bt.runs.1 same.1).2
  obtain ⟨onS, turnU, ua, ub⟩ := bs.on_middle hu onU middle
  obtain ⟨onT, turnV, va, vb⟩ := bt.on_middle hv onV middle
  have inner : R.Inner ⟨R.x + (R.y - p.y), R.y⟩ := ⟨rfl, by unfold Middle at middle; dsimp only; omega⟩
  have angle (n) : Angle (u.dir - v.dir + n) (u.level - v.level) ↔ Angle (s.dir - t.dir + n) (s.level - t.level) := by
    rw [Angle, Angle, show (u.dir - v.dir + n) % 4 = (s.dir - t.dir + n) % 4 by omega,
      show u.level - v.level = s.level - t.level by omega]
  refine (h.common bs.runs.1 bt.runs.1 onS onT).imp (.imp (.imp ?_ ?_) (by simpa using (angle 0).2))
    (.imp (.imp ?_ ?_) (angle 2).2) <;> rintro ⟨place, same⟩ <;> rw [place] at inner
  · rw [ua inner, va (same ▸ inner), same]
  · rw [ub inner, vb (same ▸ inner), same]
  · rw [ua inner, vb (same ▸ inner), same]
  · rw [ub inner, va (same ▸ inner), same]

end Becomes
end Room
end Orthomorph
