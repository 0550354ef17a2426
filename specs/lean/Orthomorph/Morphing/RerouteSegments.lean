import Orthomorph.Morphing.Symmetry
/-! The pieces that rerouting makes of two segments fit each other. -/
namespace Orthomorph

namespace Segment
variable {s t : Segment}

theorem Runs.reverse (r : s.Runs) : s.reverse.Runs ∧ s.reverse.reverse = s ∧
    s.reverse.left = s.left ∧ s.reverse.right = s.right ∧ s.reverse.low = s.low ∧ s.reverse.high = s.high := by
  obtain ⟨a, b, d, k, c⟩ := s
  simp only [Runs] at r
  rcases r with ⟨rfl, r⟩ | ⟨rfl, r⟩ | ⟨rfl, r⟩ | ⟨rfl, r⟩ <;> simp [Segment.reverse, Runs, left, right, low, high, r]

theorem Fits.reverse (h : s.Fits t) (r : s.Runs) : s.reverse.Fits t := by
  rcases h with h | ⟨e, h⟩ | ⟨e, h⟩
  · exact .inl (by simpa only [Apart, r.reverse] using h)
  · exact .inr (.inr ⟨e.symm, by simp only [Angle, Segment.reverse] at h ⊢; omega⟩)
  · exact .inr (.inl ⟨e.symm, by simp only [Angle, Segment.reverse] at h ⊢; omega⟩)

end Segment

namespace Room
open Segment
variable {R : Room} {k : Int} {s t : Segment}

/-- The segment keeps out of the room. -/
def Clear (R : Room) (s : Segment) : Prop :=
  s.right ≤ R.x - R.w ∨ R.x + R.w < s.left ∨ s.high < R.y - 2 * R.w ∨ R.y < s.low

/-- The first, an inner or the last segment of the edge, or a southward link to or from one of its crossings. -/
def Enters (R : Room) (s : Segment) : Prop :=
  s.dir = 0 ∧ ¬ R.Inner s.a.point ∧ R.Inner s.b.point ∧ s.a.point.x = R.x - R.w ∧ s.a.point.y = R.y ∨
  s.dir = 0 ∧ R.Inner s.a.point ∧ R.Inner s.b.point ∧ s.a.point.x < s.b.point.x ∧ s.a.point.y = R.y ∨
  s.dir = 0 ∧ R.Inner s.a.point ∧ ¬ R.Inner s.b.point ∧ s.b.point.x = R.x + R.w + 1 ∧ s.b.point.y = R.y ∨
  s.dir = 3 ∧ ¬ R.Inner s.a.point ∧ R.Inner s.b.point ∧ s.a.point.x = s.b.point.x ∧ R.y < s.a.point.y ∨
  s.dir = 3 ∧ R.Inner s.a.point ∧ ¬ R.Inner s.b.point ∧ s.a.point.x = s.b.point.x ∧ s.b.point.y < R.y - 2 * R.w

/-- How a segment may lie in relation to the room, where the edge has level `k`. -/
def Placed (R : Room) (k : Int) (s : Segment) : Prop :=
  R.Clear s ∨ s.level = k ∧ (R.Enters s ∨ s.dir = 1 ∧ R.Enters s.reverse)

theorem Clear.outside (c : R.Clear s) (r : s.Runs) : ¬ R.Inner s.a.point ∧ ¬ R.Inner s.b.point := by
  have := r.has_a; have := r.has_b; unfold Clear Has Inner at *; omega

theorem Clear.reroute (c : R.Clear s) (r : s.Runs) : R.reroute s = [s] ∧ s.move R.map = s := by
  simp [Room.reroute, forwards, Segment.move, Node.move, map, c.outside r]

theorem Enters.reroute (e : R.Enters s) : R.reroute s = R.forwards s := by
  rcases e with ⟨d, -⟩ | ⟨d, -⟩ | ⟨d, -⟩ | ⟨d, -⟩ | ⟨d, -⟩ <;> simp [Room.reroute, d]

theorem Enters.reroute_reverse (e : R.Enters s.reverse) (d : s.dir = 1) :
    R.reroute s = ((R.forwards s.reverse).map Segment.reverse).reverse := by
  refine if_pos ⟨d, ?_⟩
  rcases e with ⟨-, a, b, -⟩ | ⟨-, a, b, -⟩ | ⟨-, a, b, -⟩ | ⟨-, a, b, -⟩ | ⟨-, a, b, -⟩ <;>
    first | exact .inl b | exact .inr a

/-- Writes out the pieces of a segment, given its direction and which of its ends are crossings. -/
scoped syntax "write_out" "[" Lean.Parser.Tactic.simpLemma,* "]" : tactic
macro_rules | `(tactic| write_out [$facts,*]) => `(tactic|
  simp [forwards, via, piece, bend, map, Node.move, Segment.reverse, Fits, Apart, Angle, Runs, left, right, low, high, $facts,*])

/-- Of two facts on being a crossing, keeps what is said of the crossings, as inequalities. -/
scoped macro "crossings" a:ident b:ident : tactic => `(tactic|
  ((first | obtain ⟨_, _, _⟩ := $a:ident | clear $a); (first | obtain ⟨_, _, _⟩ := $b:ident | clear $b)))

theorem Enters.redraws (e : R.Enters s) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws R.map s (R.forwards s) := by
  rcases e with ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ <;>
    refine ⟨by write_out [Chain, d, a, b], by write_out [Node.isMeeting, List.filter_cons, d, a, b] <;> split <;> write_out [a], ?_, ?_⟩ <;>
    write_out [d, a, b, named] <;> crossings a b <;> (try and_intros) <;> lia

theorem Enters.redraws_reverse (e : R.Enters s.reverse) (d : s.dir = 1) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws R.map s ((R.forwards s.reverse).map Segment.reverse).reverse := by
  simp [Enters, Segment.reverse, d] at e
  rcases e with ⟨a, b, x, y⟩ | ⟨a, b, x, y⟩ <;>
    refine ⟨by write_out [Chain, d, a, b], by write_out [Node.isMeeting, List.filter_cons, d, a, b] <;> split <;> write_out [b], ?_, ?_⟩ <;>
    write_out [d, a, b, named] <;> crossings a b <;> (try and_intros) <;> lia

/-- A piece lies in the room, or else it is the segment's outer end, longer or shorter within the room. -/
theorem Enters.fits_clear (e : R.Enters s) (c : R.Clear t) (rt : t.Runs) (h : s.Fits t) : ∀ u ∈ R.forwards s, u.Fits t := by
  have key : ∀ u ∈ R.forwards s,
      R.x - R.w < u.left ∧ u.right ≤ R.x + R.w ∧ R.y - 2 * R.w ≤ u.low ∧ u.high ≤ R.y ∨
      (u.dir = s.dir ∧ u.level = s.level) ∧ (u.a = s.a ∨ R.Inner s.a.point) ∧ (u.b = s.b ∨ R.Inner s.b.point) ∧
        (s.Apart t → u.Apart t) := by
    have box : t.left ≤ t.right ∧ t.low ≤ t.high := by have := rt.has_a; unfold Has at this; omega
    unfold Clear at c; unfold Apart
    generalize t.left = l, t.right = r, t.low = lo, t.high = hi at c box ⊢
    rcases e with ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ <;>
      write_out [d, a, b] <;> crossings a b <;> (try and_intros) <;> lia
  intro u hu
  rcases key u hu with box | ⟨same, a, b, apart⟩
  · exact .inl (by unfold Clear at c; unfold Apart; omega)
  have outside := c.outside rt
  clear key e c rt hu
  unfold Fits at h ⊢; rw [same.1, same.2]; grind

/-- Numbers the five ways to enter the room, so that each pair of them is looked at once. -/
private def way (R : Room) (s : Segment) : Int :=
  s.dir + if R.Inner s.a.point then if R.Inner s.b.point then 1 else 2 else 0

private theorem Enters.fits_later (es : R.Enters s) (et : R.Enters t) (level : s.level = t.level) (h : s.Fits t)
    (order : R.way s ≤ R.way t) : ∀ u ∈ R.forwards s, ∀ v ∈ R.forwards t, u.Fits v := by
  obtain ⟨⟨⟨ax, ay⟩, an⟩, ⟨⟨bx, by'⟩, bn⟩, d, k, c⟩ := s
  obtain ⟨⟨⟨cx, cy⟩, cn⟩, ⟨⟨dx, dy⟩, dn⟩, d', l, c'⟩ := t
  simp only [Enters] at es et level; subst level
  rcases es with ⟨rfl, a, b, x, y⟩ | ⟨rfl, a, b, x, y⟩ | ⟨rfl, a, b, x, y⟩ | ⟨rfl, a, b, x, y⟩ | ⟨rfl, a, b, x, y⟩ <;>
    rcases et with ⟨rfl, e, f, x', y'⟩ | ⟨rfl, e, f, x', y'⟩ | ⟨rfl, e, f, x', y'⟩ | ⟨rfl, e, f, x', y'⟩ | ⟨rfl, e, f, x', y'⟩ <;>
    simp only [way, a, b, e, f, reduceIte, Int.reduceAdd, Int.reduceLE] at order
  all_goals
    simp only [forwards, via, piece, bend, map, Node.move, a, b, e, f, reduceIte, Int.reduceEq, Int.reduceAdd, Int.reduceMod,
      List.forall_mem_cons, List.not_mem_nil, false_imp_iff, implies_true, and_true]
    crossings a b; crossings e f; dsimp only at *
    simp only [Fits, Apart, Node.ext_iff, left, right, low, high, Int.reduceEq, reduceIte] at h
    rcases h with apart | ⟨⟨_, _, rfl⟩ | ⟨_, _, rfl⟩, angle, -⟩ | ⟨⟨_, _, rfl⟩ | ⟨_, _, rfl⟩, angle, -⟩ <;> first
      | (exfalso; lia)
      | (try and_intros) <;> first
        | (refine .inl ?_; simp only [Apart, left, right, low, high, Int.reduceEq, reduceIte]; lia)
        | (refine .inr ?_; simp only [Angle, Node.ext_iff, and_true]; lia)

theorem Enters.fits (es : R.Enters s) (et : R.Enters t) (level : s.level = t.level) (h : s.Fits t) :
    ∀ u ∈ R.forwards s, ∀ v ∈ R.forwards t, u.Fits v :=
  (Int.le_total (R.way s) (R.way t)).elim (es.fits_later et level h)
    fun order u hu v hv => (et.fits_later es level.symm h.symm order v hv u hu).symm

theorem Placed.redraws (p : R.Placed k s) (r : s.Runs) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws R.map s (R.reroute s) := by
  rcases p with c | ⟨-, e | ⟨d, e⟩⟩
  · simpa only [c.reroute r] using Redraws.move (f := R.map) named ((c.reroute r).2.symm ▸ r)
  · exact e.reroute ▸ e.redraws named
  · exact e.reroute_reverse d ▸ e.redraws_reverse d named

/-- To show something of a piece, a northward link may be turned round. -/
private theorem Placed.forwards (p : R.Placed k s) (r : s.Runs) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) {u : Segment}
    (hu : u ∈ R.reroute s) : R.Clear s ∧ u = s ∨ ∃ s' u', R.Enters s' ∧ s'.level = k ∧ u' ∈ R.forwards s' ∧
      (∀ t, s.Fits t → s'.Fits t) ∧ ∀ v, u'.Fits v → u.Fits v := by
  rcases p with c | ⟨level, e | ⟨d, e⟩⟩
  · exact .inl ⟨c, by simpa [c.reroute r] using hu⟩
  · exact .inr ⟨s, u, e, level, e.reroute ▸ hu, fun _ => id, fun _ => id⟩
  · rw [e.reroute_reverse d, List.mem_reverse] at hu
    obtain ⟨u', mem, rfl⟩ := List.mem_map.1 hu
    exact .inr ⟨_, u', e, level, mem, fun _ h => h.reverse r, fun _ h => h.reverse ((e.redraws named.symm).each u' mem).2.1⟩

theorem Placed.fits (ps : R.Placed k s) (pt : R.Placed k t) (rs : s.Runs) (rt : t.Runs)
    (ns : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) (nt : t.part ∈ t.a.name ∧ t.part ∈ t.b.name) (h : s.Fits t) :
    ∀ u ∈ R.reroute s, ∀ v ∈ R.reroute t, u.Fits v := by
  intro u hu v hv
  rcases ps.forwards rs ns hu with ⟨cs, rfl⟩ | ⟨s', u', es, ls, hu, toS, fromU⟩ <;>
    rcases pt.forwards rt nt hv with ⟨ct, rfl⟩ | ⟨t', v', et, lt, hv, toT, fromV⟩
  · exact h
  · exact (fromV _ (et.fits_clear cs rs (toT _ h.symm) _ hv)).symm
  · exact fromU _ (es.fits_clear ct rt (toS _ h) _ hu)
  · exact fromU _ (fromV _ (et.fits es (lt.trans ls.symm) (toT _ (toS _ h).symm) _ hv _ hu)).symm

end Room
end Orthomorph
