import Orthomorph.Returning.Meetings
/-! In the scene of an overlay, wires and edges lie inside the frame: they get there, and never meet a side again. -/
namespace Orthomorph
open Turning

theorem Turning.mem_interior_iff {line : Polyline} {p : Point} (pos : 0 < size line)
    (path : UnitPath (point line) (heading line) (size line)) :
    p ∈ interior line ↔ p ∈ trail line ∧ p ≠ point line 0 ∧ p ≠ point line (size line) := by
  rw [mem_trail pos, mem_interior]
  have := path.injective
  grind

namespace Overlay.ProperFor
variable {O : Overlay} {T : Scene} {low high : Int} (h : O.ProperFor T low high) {c w : Part} {p q z : Point} {d : Int}
include h

theorem scene_orthogonal (pos : 0 < size (T.path c)) : Orthogonal ((O.scene T).path c) := by
  obtain ⟨mem, kind | side⟩ := Scene.curve_cases pos
  · exact scene_path mem kind ▸ (h.proper.chain c).orthogonal id fun s hs => (h.proper.runs s ⟨c, hs⟩).along
  · simpa [h.rectangle.2 c side] using (h.side_straight side).1.1.orthogonal

theorem scene_simple (pos : 0 < size (T.path c)) : (trail ((O.scene T).path c)).Nodup :=
  h.scene_trail (Scene.curve_cases pos).1 ▸ h.polyline_simple pos

theorem scene_unitPath (pos : 0 < size (T.path c)) : let line := (O.scene T).path c
    UnitPath (point line) (Turning.heading line) (size line) :=
  unitPath (h.scene_orthogonal pos) (h.scene_simple pos)

/-- A part has a length, and ends in the places of its ends in the target. -/
theorem scene_ends (pos : 0 < size (T.path c)) : let line := (O.scene T).path c
    0 < size line ∧ (trail line).head? = O.moved T (point (T.path c) 0) ∧
      (trail line).getLast? = O.moved T (point (T.path c) (size (T.path c))) := by
  obtain ⟨s, rest, path⟩ := List.exists_cons_of_ne_nil (h.path_ne_nil pos)
  have runs := h.proper.runs s ⟨c, path ▸ .head _⟩
  have start := (path ▸ h.proper.chain c).1
  simp only [moved, ← (h.target.layout_curve pos).1, ← (h.target.layout_curve pos).2.1]
  simp only [size, h.scene_trail (Scene.curve_cases pos).1, polyline, h.proper.trail_path, List.getLast?_concat]
  rw [path, List.flatMap_cons, Segment.points, runs.along.upTo_cons runs.ne, start]
  exact ⟨by simp; omega, rfl, trivial⟩

theorem moved_interior (pos : 0 < size (T.path c)) (several : 1 < (T.partsAt z).length) :
    O.moved T z ∈ interior ((O.scene T).path c) ↔ z ∈ interior (T.path c) := by
  obtain ⟨long, first, last⟩ := h.scene_ends pos
  rw [mem_interior_iff long (h.scene_unitPath pos),
    mem_interior_iff pos (h.target.unitPath pos (h.target.orthogonal pos)), point_first first, point_last last]
  simp only [Ne, h.moved_on several (Scene.curve_cases pos).1, h.moved_inj several (h.target.ends_several pos).1,
    h.moved_inj several (h.target.ends_several pos).2]

theorem scene_side (side : c.isSide) : let line := (O.scene T).path c
    IsSegment line (line.getD 0 default) (line.getD 1 default) := by
  rw [h.rectangle.2 c side]
  exact ⟨rfl, heads_direction (h.side_straight side).1.1.orthogonal (h.side_straight side).1.2⟩

theorem inside_or_side (within : InFrame (O.scene T).frame p) :
    (O.scene T).frame.Surrounds p ∨ ∃ c, c.isSide ∧ p ∈ trail ((O.scene T).path c) := by
  refine Classical.or_iff_not_imp_right.2 fun none => ?_
  have off (c : Part) (side : c.isSide) := mt (h.scene_side side).mem_trail.2 fun on => none ⟨c, side, on⟩
  have left := off .left rfl; have right := off .right rfl; have top := off .top rfl; have bottom := off .bottom rfl
  simp only [Scene.path, On, List.getD_cons_zero, List.getD_cons_succ] at left right top bottom
  unfold InFrame at within
  exact ⟨by clear right top bottom; omega, by clear left top bottom; omega, by clear left right top; omega,
    by clear left right bottom; omega⟩

/-- No side meets an edge or the interior of a wire, since none does in the target. -/
theorem inside_of_inFrame (mem : c ∈ T.parts) (within : InFrame (O.scene T).frame p)
    (on : c.isEdge ∧ p ∈ trail ((O.scene T).path c) ∨ c.isWire ∧ p ∈ interior ((O.scene T).path c)) :
    (O.scene T).frame.Surrounds p := by
  refine (h.inside_or_side within).resolve_right fun ⟨d, side, onD⟩ => ?_
  have ne : c ≠ d := by rintro rfl; cases c <;> first | contradiction | simp [Part.isEdge, Part.isWire] at on
  obtain ⟨z, several, rfl, onC, onD⟩ :=
    h.meet mem (Scene.side_mem side) ne (on.elim (·.2) (Scene.mem_trail_of_interior ·.2)) onD
  refine side_outside h.target.toWellFormed side onD ?_
  rcases on with ⟨edge, -⟩ | ⟨wire, inner⟩
  · exact edge_inside h.target.toWellFormed mem edge onC
  · exact (h.target.interior_clear mem (.inl wire)
      ((h.moved_interior (target_segment h.target mem (.inl wire)).size_pos several).1 inner)).1

/-- A wire ends on the sides on which it ends in the target. -/
theorem wire_ends {first last : Part} (pos : 0 < size (T.path w)) (sides : first.isSide ∧ last.isSide)
    (spans : T.Spans (T.path w) first last) : let S := O.scene T
    (∃ p ∈ interior (S.path first), (trail (S.path w)).head? = some p) ∧
      ∃ p ∈ interior (S.path last), (trail (S.path w)).getLast? = some p := by
  obtain ⟨-, -, -, -, ⟨p, hp, start⟩, q, hq, stop⟩ := spans
  have long {c : Part} (side : c.isSide) := (side_segment h.target.toWellFormed side).size_pos
  exact ⟨⟨_, (h.moved_interior (long sides.1) (h.target.ends_several pos).1).2 (point_first start ▸ hp),
      (h.scene_ends pos).2.1⟩,
    _, (h.moved_interior (long sides.2) (h.target.ends_several pos).2).2 (point_last stop ▸ hq), (h.scene_ends pos).2.2⟩

/-- It leaves its first side inwards, since it does so at the level 0. -/
theorem first_step (mem : w ∈ T.parts) (wire : w.isWire) :
    InFrame (O.scene T).frame (point ((O.scene T).path w) 1) := by
  have pos := (target_segment h.target mem (.inl wire)).size_pos
  have long := (h.scene_ends pos).1
  have step := (h.scene_unitPath pos).step 0 long
  have onwards : Turning.heading ((O.scene T).path w) 0 % 4 = onwards w % 4 := by
    have first := link_mem long
    rw [h.scene_links mem, h.proper.links_wire wire] at first
    obtain ⟨s, hs, on⟩ := List.mem_flatMap.1 first
    obtain ⟨dir, level : 0 = _, -⟩ := (h.proper.runs s ⟨w, hs⟩).link on
    have turned := h.proper.turned s ⟨w, hs⟩
    rw [h.proper.part w s hs, target_heading h.target mem wire] at turned
    have := @link_direction ((O.scene T).path w) 0; omega
  obtain ⟨c, side, ⟨p, on, start⟩, kind⟩ : ∃ c, c.isSide ∧
      (∃ p ∈ interior ((O.scene T).path c), (trail ((O.scene T).path w)).head? = some p) ∧
      (c = .left ∧ Turning.onwards w = 0 ∨ c = .top ∧ Turning.onwards w = 3) := by
    cases w <;> try contradiction
    · exact ⟨_, rfl, (h.wire_ends pos ⟨rfl, rfl⟩ (h.target.lr _ (mem_lr.2 ⟨_, mem, rfl⟩))).1, .inl ⟨rfl, rfl⟩⟩
    · exact ⟨_, rfl, (h.wire_ends pos ⟨rfl, rfl⟩ (h.target.tb _ (mem_tb.2 ⟨_, mem, rfl⟩))).1, .inr ⟨rfl, rfl⟩⟩
  replace on := ((h.scene_side side).mem_interior.1 on).1
  have frame := h.rectangle.1
  rw [UnitStep, onwards, point_first start] at step
  clear onwards
  generalize (O.scene T).path w = line at step ⊢
  rcases kind with ⟨rfl, d⟩ | ⟨rfl, d⟩ <;> simp [d, Scene.path, On, InFrame] at step on ⊢ <;> omega

omit h in
private theorem step_inFrame {F : Frame} (step : UnitStep p q d) :
    (F.Surrounds p → InFrame F q) ∧ (F.Surrounds q → InFrame F p) := by
  unfold UnitStep at step; unfold Frame.Surrounds InFrame; omega

theorem wire_inside (mem : w ∈ T.parts) (wire : w.isWire) (inner : p ∈ interior ((O.scene T).path w)) :
    (O.scene T).frame.Surrounds p := by
  obtain ⟨i, pos, lt, rfl⟩ := mem_interior.1 inner
  induction i with
  | zero => contradiction
  | succ i ih =>
    refine h.inside_of_inFrame mem ?_ (.inr ⟨wire, inner⟩)
    rcases Nat.eq_zero_or_pos i with rfl | pos
    · exact h.first_step mem wire
    have lt := Nat.lt_of_succ_lt lt
    exact (step_inFrame ((h.scene_unitPath (target_segment h.target mem (.inl wire)).size_pos).step i lt)).1
      (ih pos lt (mem_interior.2 ⟨i, pos, lt, rfl⟩))

/-- An edge is inside where a wire crosses it. -/
theorem edge_inside {e : Nat} (mem : .edge e ∈ T.parts) (on : p ∈ trail ((O.scene T).path (.edge e))) :
    (O.scene T).frame.Surrounds p := by
  have wf := h.target.toWellFormed
  have pos := (target_segment h.target mem (.inr rfl)).size_pos
  have long := (h.scene_ends pos).1
  have alike {p} (on : p ∈ trail ((O.scene T).path (.edge e))) :
      (O.scene T).frame.Surrounds p ↔ (O.scene T).frame.Surrounds (point ((O.scene T).path (.edge e)) 0) := by
    obtain ⟨i, le, rfl⟩ := (mem_trail long).1 on
    induction i with
    | zero => rfl
    | succ i ih =>
      have before := point_mem long (Nat.le_of_succ_le le)
      have step := step_inFrame (F := (O.scene T).frame) ((h.scene_unitPath pos).step i le)
      rw [← ih (Nat.le_of_succ_le le) before]
      exact ⟨fun inside => h.inside_of_inFrame mem (step.2 inside) (.inl ⟨rfl, before⟩),
        fun inside => h.inside_of_inFrame mem (step.1 inside) (.inl ⟨rfl, on⟩)⟩
  obtain ⟨w, z, _, _, x⟩ := exists_crossing h.target.proper mem
  have several := Scene.several mem x.mem x.ne x.through'.mem x.through.mem
  exact (alike on).2 ((alike ((h.moved_on several mem).2 x.through'.mem)).1 (h.wire_inside x.mem x.wire
    ((h.moved_interior (target_segment h.target x.mem (.inl x.wire)).size_pos several).2 x.through.interior)))

end Overlay.ProperFor
end Orthomorph
