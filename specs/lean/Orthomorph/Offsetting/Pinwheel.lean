import Orthomorph.Offsetting.Pieces
/-! The pieces of different segments fit. So the offset keeps an overlay proper, and only breaks ties. -/
namespace Orthomorph.Offsetting
open Segment
variable {V : List Name} {f : Point → Point} {s t u v : Segment}

/-- Rounding keeps the order on both axes, so what is apart after it was apart before. -/
theorem apart_of_round (apart : s.Apart t) (hu : s.Has (round u.a.point) ∧ s.Has (round u.b.point))
    (hv : t.Has (round v.a.point) ∧ t.Has (round v.b.point)) : u.Apart v := by
  have box : ∀ {s u : Segment}, s.Has (round u.a.point) ∧ s.Has (round u.b.point) →
      4 * s.left - 1 ≤ u.left ∧ u.right ≤ 4 * s.right + 2 ∧ 4 * s.low - 1 ≤ u.low ∧ u.high ≤ 4 * s.high + 2 := by
    intro s u h
    simp only [Has, round] at h
    rw [left.eq_1 u, right.eq_1 u, low.eq_1 u, high.eq_1 u]
    and_intros <;> split <;> omega
  have hu := box hu; have hv := box hv
  exact apart.imp (by omega) (.imp (by omega) (.imp (by omega) (by omega)))

/-- All edges of a vertex move clockwise, so each makes way for the short piece of the next. -/
theorem pinwheel (hs : Leaves V f s) (ht : Leaves V f t) (rs : s.Runs) (rt : t.Runs) (same : s.a = t.a)
    (differ : s.dir ≠ t.dir) : (short f s).Apart (long f t) ∧ (long f s).Apart (long f t) := by
  simp only [short, long, piece, bend, Node.move, hs.start, hs.stop, ht.start, ht.stop, Apart, left, right, low, high]
  rw [Runs, same] at rs; rw [same]; clear hs ht same
  rcases rs with ⟨d, rs⟩ | ⟨d, rs⟩ | ⟨d, rs⟩ | ⟨d, rs⟩ <;> rcases rt with ⟨e, rt⟩ | ⟨e, rt⟩ | ⟨e, rt⟩ | ⟨e, rt⟩ <;>
    first | exact (differ (d.trans e.symm)).elim | (simp [Point.go, Point.magnify, d, e]; omega)

/-- `u` is the piece of `s` that keeps its direction and level, and its ends but at an offset vertex. -/
structure Beside (V : List Name) (f : Point → Point) (s u : Segment) : Prop where
  dir : u.dir = s.dir
  level : u.level = s.level
  start : s.a.name ∉ V → u.a = s.a.move f
  stop : u.b = s.b.move f
  near : s.Has (round u.a.point) ∧ s.Has (round u.b.point)

/-- `u` is a piece of `s`, which does not arrive at an offset vertex. -/
structure Piece (V : List Name) (f : Point → Point) (s u : Segment) : Prop where
  runs : s.Runs
  other : s.b.name ∉ V
  kind : Leaves V f s ∧ u = short f s ∨ Beside V f s u
  leaves : s.a.name ∈ V → Leaves V f s ∧ (u = short f s ∨ u = long f s)

theorem Leaves.short_near (h : Leaves V f s) :
    round (short f s).a.point = s.a.point ∧ round (short f s).b.point = s.a.point := by
  simp [short, piece, bend, Node.move, h.start]

theorem Leaves.piece (h : Leaves V f s) (r : s.Runs) (which : u = short f s ∨ u = long f s) :
    Piece V f s u ∧ u.Runs := by
  refine ⟨⟨r, h.other, which.imp (⟨h, ·⟩) ?_, fun _ => ⟨h, which⟩⟩,
    which.elim (· ▸ (h.runs r).1) (· ▸ (h.runs r).2)⟩
  rintro rfl
  exact ⟨by have := r.range; simp only [long, Segment.piece]; omega, Int.add_zero _, fun no => (no h.vertex).elim, rfl,
    by simp [long, Segment.piece, bend, Node.move, h.start, h.stop, r.has_a, r.has_b]⟩

theorem Piece.near (h : Piece V f s u) : s.Has (round u.a.point) ∧ s.Has (round u.b.point) := by
  rcases h.kind with ⟨leaves, rfl⟩ | beside
  · simp only [leaves.short_near, h.runs.has_a, and_self]
  · exact beside.near

/-- A short piece is far from every segment that does not leave its vertex. -/
theorem Leaves.short_apart (h : Leaves V f s) (r : s.Runs) (hv : Piece V f t v) (fits : s.Fits t)
    (differ : s.a ≠ t.a) : (short f s).Apart v := by
  have outside : ¬ t.Has s.a.point := fun has => by
    rcases fits.common r hv.runs r.has_a has with ⟨e | e, -⟩ | ⟨e | e, -⟩
    · exact differ e.2
    · exact r.ne e.1
    · exact hv.other (e.2 ▸ h.vertex)
    · exact r.ne e.1
  refine apart_of_round (s := { s with b := s.a }) ?_ ?_ hv.near
  · simp only [Has, Apart, left, right, low, high, ite_self] at outside ⊢
    omega
  · simp [h.short_near, Has, left, right, low, high]

theorem Piece.fits (hu : Piece V f s u) (hv : Piece V f t v) (fits : s.Fits t) : u.Fits v := by
  by_cases shared : s.a = t.a ∧ s.a.name ∈ V
  · obtain ⟨same, vertex⟩ := shared
    obtain ⟨hs, isU⟩ := hu.leaves vertex; obtain ⟨ht, isV⟩ := hv.leaves (same ▸ vertex)
    have angle : Angle (s.dir - t.dir) (s.level - t.level) := by
      rcases fits.common hu.runs hv.runs hu.runs.has_a (same ▸ hv.runs.has_a) with ⟨-, angle⟩ | ⟨e | e, -⟩
      · exact angle
      · exact (hv.other (e.2 ▸ vertex)).elim
      · exact (hu.runs.ne e.1).elim
    have differ : s.dir ≠ t.dir := by have := angle.1; omega
    rcases isU with rfl | rfl <;> rcases isV with rfl | rfl
    · exact .inr (.inl ⟨.inl (congrArg (Node.move f) same), by simp only [Angle, short, piece] at angle ⊢; omega⟩)
    · exact .inl (pinwheel hs ht hu.runs hv.runs same differ).1
    · exact .symm (.inl (pinwheel ht hs hv.runs hu.runs same.symm differ.symm).1)
    · exact .inl (pinwheel hs ht hu.runs hv.runs same differ).2
  rcases hu.kind with ⟨hs, rfl⟩ | bu
  · exact .inl (hs.short_apart hu.runs hv fits fun e => shared ⟨e, hs.vertex⟩)
  rcases hv.kind with ⟨ht, rfl⟩ | bv
  · exact .symm (.inl (ht.short_apart hv.runs hu fits.symm fun e => shared ⟨e.symm, e ▸ ht.vertex⟩))
  -- A common node is no offset vertex, so the two pieces meet there as their segments did.
  rw [Fits, bu.dir, bu.level, bv.dir, bv.level, bu.stop, bv.stop]
  refine fits.imp (apart_of_round · bu.near bv.near) (.imp (.imp_left (.imp (fun e => ?_) (congrArg _)))
    (.imp_left (.imp (fun e => ?_) fun e => ?_)))
  · have other := fun vertex => shared ⟨e, vertex⟩
    rw [bu.start other, bv.start (e ▸ other), e]
  · rw [bu.start (e ▸ hv.other), e]
  · rw [bv.start (e ▸ hu.other), e]

/-- Whether two segments fit does not depend on their directions, so none need arrive at an offset vertex. -/
theorem Treated.piece (h : Treated V f s) (near : ∀ p, round (f p) = p) (r : s.Runs) (hu : u ∈ s.offset V f) :
    ∃ s' u', Piece V f s' u' ∧ (∀ t, s.Fits t → s'.Fits t) ∧ ∀ v, u'.Fits v → u.Fits v := by
  rcases h with h | h | h
  · exact ⟨s, u, (h.piece r (by simpa [offset_leaving h.vertex] using hu)).1, fun _ => id, fun _ => id⟩
  · obtain ⟨u', which, rfl⟩ : ∃ u', (u' = short f s.reverse ∨ u' = long f s.reverse) ∧ u = u'.reverse := by
      simpa [offset_arriving h.other h.vertex, or_comm] using hu
    obtain ⟨piece, runs⟩ := h.piece (Segment.Runs.reverse_runs r) which
    exact ⟨_, _, piece, fun _ h => h.reverse_left r, fun _ h => h.reverse_left runs⟩
  · obtain rfl : u = s.move f := by simpa [offset_avoiding h.start h.stop] using hu
    exact ⟨s, s.move f, ⟨r, h.stop, .inr ⟨rfl, rfl, fun _ => rfl, rfl,
      by simp [Segment.move, Node.move, near, r.has_a, r.has_b]⟩, fun vertex => (h.start vertex).elim⟩,
      fun _ => id, fun _ => id⟩

variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) (near : ∀ p, round (f p) = p)
  (treated : ∀ s ∈ O, Treated V f s)
include h near treated

theorem proper_of_treated : (O.redraw f (offset V f)).Proper L heading :=
  h.redraw (fun s hs => (treated s hs).redraws (h.runs s hs) (h.named s hs)) fun s hs t ht fits _ hu _ hv => by
    obtain ⟨s', u', pu, toS, fromU⟩ := (treated s hs).piece near (h.runs s hs) hu
    obtain ⟨t', v', pv, toT, fromV⟩ := (treated t ht).piece near (h.runs t ht) hv
    exact fromU _ (fromV _ (pv.fits pu (toT _ (toS _ fits).symm))).symm

theorem refines_of_treated : Refines ((O.redraw f (offset V f)).drawing L) (O.drawing L) := by
  refine ⟨round, fun p q => by simp only [round]; omega, ?_⟩
  rw [← Drawing.map_id (O.drawing L)]
  refine (proper_of_treated h near treated).samePicture h _ _ (fun _ _ => near _) fun e _ => ?_
  simp only [Overlay.redraw, List.flatMap_assoc]
  refine flatMap_congr fun s hs => ?_
  have r := h.runs s ⟨_, hs⟩; have kind := treated s ⟨_, hs⟩
  rw [((kind.redraws r (h.named s ⟨_, hs⟩)).chain.straight round r.range (kind.along near r)).2]
  simp only [Node.move, near, id]

end Orthomorph.Offsetting
