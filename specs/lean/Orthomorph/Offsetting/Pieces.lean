import Orthomorph.Spec.ExcessBends
import Orthomorph.Morphing.Redraw
/-! The pieces that the offset makes of one segment, and where they lie. -/
namespace Orthomorph.Offsetting
variable {V : List Name} {f : Point → Point} {s t u v : Segment} {p : Point}

/-- Undoes the magnification, and any move by 1 after it. -/
def round (p : Point) : Point := ⟨(p.x + 1) / 4, (p.y + 1) / 4⟩

@[simp] theorem round_magnify : round p.magnify = p := by simp only [round, Point.magnify, Point.ext_iff]; omega

@[simp] theorem round_go (d : Int) : round (p.magnify.go d 1) = p := by
  unfold Point.go; repeat' split
  all_goals simp only [round, Point.magnify, Point.ext_iff]; omega

theorem go_congr {d d' : Int} (same : d % 4 = d' % 4) : p.go d 1 = p.go d' 1 := by rw [Point.go, Point.go, same]

theorem round_shiftRight (shifted : List Segment) (p : Point) : round (shiftRight shifted p) = p := by
  unfold shiftRight; split <;> simp

/-- A segment keeps its direction if its ends move alike, or else along it. -/
theorem runs_move (r : s.Runs)
    (moves : (∃ k, ∀ n, s.End n → f n.point = n.point.magnify.go k 1) ∨ ∀ n, s.End n →
      f n.point = n.point.magnify ∨ ∃ k, (k - s.dir) % 2 = 0 ∧ f n.point = n.point.magnify.go k 1) :
    (s.move f).Runs := by
  obtain ⟨i, j, i', j', a, b, small, level, upright⟩ : ∃ i j i' j',
      f s.a.point = ⟨4 * s.a.point.x + i, 4 * s.a.point.y + j⟩ ∧
      f s.b.point = ⟨4 * s.b.point.x + i', 4 * s.b.point.y + j'⟩ ∧
      (i - i' < 4 ∧ i' - i < 4 ∧ j - j' < 4 ∧ j' - j < 4) ∧ (s.dir % 2 = 0 → j = j') ∧ (s.dir % 2 = 1 → i = i') := by
    have go (k : Int) : ∃ i j, (∀ p : Point, p.magnify.go k 1 = ⟨4 * p.x + i, 4 * p.y + j⟩) ∧
        (-1 ≤ i ∧ i ≤ 1 ∧ -1 ≤ j ∧ j ≤ 1) ∧ (k % 2 = 0 → j = 0) ∧ (k % 2 = 1 → i = 0) := by
      obtain e | e | e | e : k % 4 = 0 ∨ k % 4 = 1 ∨ k % 4 = 2 ∨ k % 4 = 3 := by omega
      · exact ⟨1, 0, by simp [Point.go, Point.magnify, e], by omega⟩
      · exact ⟨0, 1, by simp [Point.go, Point.magnify, e], by omega⟩
      · exact ⟨-1, 0, by simp [Point.go, Point.magnify, e, Int.sub_eq_add_neg], by omega⟩
      · exact ⟨0, -1, by simp [Point.go, Point.magnify, e, Int.sub_eq_add_neg], by omega⟩
    rcases moves with ⟨k, alike⟩ | along
    · obtain ⟨i, j, same, -⟩ := go k
      exact ⟨i, j, i, j, by rw [alike _ (.inl rfl), same], by rw [alike _ (.inr rfl), same], by simp⟩
    have each (n) (on : s.End n) : ∃ i j, f n.point = ⟨4 * n.point.x + i, 4 * n.point.y + j⟩ ∧
        (-1 ≤ i ∧ i ≤ 1 ∧ -1 ≤ j ∧ j ≤ 1) ∧ (s.dir % 2 = 0 → j = 0) ∧ (s.dir % 2 = 1 → i = 0) := by
      obtain stays | ⟨k, parallel, moves⟩ := along n on
      · exact ⟨0, 0, by simp [stays, Point.magnify], by simp⟩
      obtain ⟨i, j, same, rest⟩ := go k
      exact ⟨i, j, by rw [moves, same], by rwa [show s.dir % 2 = k % 2 by clear rest; omega]⟩
    obtain ⟨i, j, a, small, x, y⟩ := each _ (.inl rfl); obtain ⟨i', j', b, small', x', y'⟩ := each _ (.inr rfl)
    exact ⟨i, j, i', j', a, b, by omega, fun e => (x e).trans (x' e).symm, fun e => (y e).trans (y' e).symm⟩
  simp only [Segment.Runs, Segment.move, Node.move, a, b]
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [d] at level upright ⊢ <;> omega

/-- `s` leaves an offset vertex. That stays in its place, and the other end moves to the right. -/
structure Leaves (V : List Name) (f : Point → Point) (s : Segment) : Prop where
  vertex : s.a.name ∈ V
  other : s.b.name ∉ V
  start : f s.a.point = s.a.point.magnify
  stop : f s.b.point = s.b.point.magnify.go (s.dir - 1) 1

/-- `s` has no end at an offset vertex, and keeps its direction. -/
structure Avoids (V : List Name) (f : Point → Point) (s : Segment) : Prop where
  start : s.a.name ∉ V
  stop : s.b.name ∉ V
  runs : (s.move f).Runs

/-- The piece of length 1 at the vertex that `s` leaves. -/
def short (f : Point → Point) (s : Segment) : Segment :=
  s.piece (s.a.move f) (s.bend ((f s.a.point).go (s.dir - 1) 1)) (-1)

/-- The piece that runs beside `s`. -/
def long (f : Point → Point) (s : Segment) : Segment :=
  s.piece (s.bend ((f s.a.point).go (s.dir - 1) 1)) (s.b.move f) 0

theorem offset_leaving (vertex : s.a.name ∈ V) : s.offset V f = [short f s, long f s] := if_pos vertex

theorem offset_arriving (other : s.a.name ∉ V) (vertex : s.b.name ∈ V) :
    s.offset V f = [(long f s.reverse).reverse, (short f s.reverse).reverse] := by
  simp only [Segment.offset, other, vertex, reduceIte, Segment.via, long, short, Segment.reverse, Segment.piece,
    Segment.move, Segment.bend, Node.move, go_congr (d := (s.dir + 2) % 4 - 1) (d' := s.dir + 1) (by omega),
    List.cons.injEq, Segment.mk.injEq, true_and, and_true]
  omega

theorem offset_avoiding (start : s.a.name ∉ V) (stop : s.b.name ∉ V) : s.offset V f = [s.move f] := by
  simp only [Segment.offset, start, stop, reduceIte]

theorem Leaves.runs (h : Leaves V f s) (r : s.Runs) : (short f s).Runs ∧ (long f s).Runs := by
  simp only [short, long, Segment.piece, Segment.bend, Node.move, h.start, h.stop, Segment.Runs]
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Point.go, Point.magnify, d, r] <;> omega

/-- One of the three ways in which the offset may treat a segment. -/
def Treated (V : List Name) (f : Point → Point) (s : Segment) : Prop :=
  Leaves V f s ∨ Leaves V f s.reverse ∨ Avoids V f s

theorem Treated.redraws (h : Treated V f s) (r : s.Runs) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws f s (s.offset V f) := by
  have bend : ∀ c p, Node.isMeeting ⟨p, [c]⟩ = false := fun _ _ => rfl
  rcases h with h | h | h
  · rw [offset_leaving h.vertex]
    refine ⟨⟨rfl, rfl, rfl⟩, ?_, ?_, List.pairwise_pair.2 (.inr (.inr ⟨.inr rfl, ?_⟩))⟩
    · cases e : s.a.isMeeting <;> simp [short, long, Segment.piece, Segment.bend, e, bend]
    · simp only [List.forall_mem_cons, h.runs r]
      simp [short, long, Segment.piece, Segment.bend, Node.move, named]; omega
    · simp only [Segment.Angle, short, long, Segment.piece]; omega
  · have runs := (h.runs (Segment.Runs.reverse_runs r)).imp Segment.Runs.reverse_runs Segment.Runs.reverse_runs
    rw [offset_arriving h.other h.vertex]
    refine ⟨⟨rfl, rfl, rfl⟩, ?_, ?_, List.pairwise_pair.2 (.inr (.inr ⟨.inr rfl, ?_⟩))⟩
    · cases e : s.a.isMeeting <;> simp [short, long, Segment.piece, Segment.bend, Segment.reverse, e, bend]
    · simp only [List.forall_mem_cons, runs]
      simp [short, long, Segment.piece, Segment.bend, Segment.reverse, Node.move, named]; omega
    · simp only [Segment.Angle, short, long, Segment.piece, Segment.reverse]; omega
  · exact offset_avoiding h.start h.stop ▸ .move named h.runs

/-- Rounding takes each piece to an end of its segment, or to all of it. -/
theorem Treated.along (h : Treated V f s) (near : ∀ p, round (f p) = p) (r : s.Runs) :
    ∀ u ∈ s.offset V f, Along s.dir (round u.a.point) (round u.b.point) := by
  rcases h with h | h | h
  · simp [offset_leaving h.vertex, short, long, Segment.piece, Segment.bend, Node.move, h.start, near, r.along,
      Along.self r.range]
  · have start : f s.b.point = s.b.point.magnify := h.start
    simp [offset_arriving h.other h.vertex, short, long, Segment.piece, Segment.bend, Segment.reverse, Node.move,
      start, near, r.along, Along.self r.range]
  · simp [offset_avoiding h.start h.stop, Segment.move, Node.move, near, r.along]

end Orthomorph.Offsetting
