import Orthomorph.Returning.Inside
/-! The scene of an overlay has proper wires, with the overlay's spiralities. -/
namespace Orthomorph.Overlay.ProperFor
open Turning
variable {O : Overlay} {T : Scene} {low high : Int} (h : O.ProperFor T low high) {c w : Part} {l m : Link} {z : Point}
  {s t : Segment}
include h

/-- What meets a wire has its level there. -/
theorem meeting_level (memW : w ∈ T.parts) (wire : w.isWire) (pos : 0 < size (T.path c)) (ne : c ≠ w)
    (onW : z ∈ trail (T.path w)) (onC : z ∈ trail (T.path c)) (hs : s ∈ O.path w) (ht : t ∈ O.path c)
    (endS : s.End (O.node (T.partsAt z))) (endT : t.End (O.node (T.partsAt z))) : s.level = t.level := by
  have wf := h.target.toWellFormed
  have long := (target_segment h.target memW (.inl wire)).size_pos
  obtain ⟨memC, kind | side⟩ := Scene.curve_cases pos
  · obtain ⟨l, hl, el⟩ := exists_link long onW; obtain ⟨m, hm, em⟩ := exists_link pos onC
    exact h.proper.crossing_level (.inl wire) memW (wf.inner_of_interior
      (crosses wf memW wire memC kind ne hl hm el em).through.interior (Scene.several memC memW ne onC onW))
      ⟨w, hs⟩ ⟨c, ht⟩ endS endT
  · refine (h.proper.level_at_frame wire hs ?_ endS).trans (h.proper.side_level side ht).symm
    have outer : z ∉ interior (T.path w) := fun inner =>
      side_outside wf side onC (wf.interior_clear memW (.inl wire) inner).1
    obtain rfl | rfl : z = point (T.path w) 0 ∨ z = point (T.path w) (size (T.path w)) := by
      simpa [trail_eq long, outer] using onW
    all_goals simp [wf.layout_curve long]

/-- A wire meets a part at the angle that they have in the target, which is a right one. -/
theorem angle (memW : w ∈ T.parts) (wire : w.isWire) (memC : c ∈ T.parts) (ne : c ≠ w)
    (hl : l ∈ links ((O.scene T).path w)) (hm : m ∈ links ((O.scene T).path c)) (touch : l.Touches m) :
    (m.direction - l.direction) % 4 = (T.heading c - T.heading w) % 4 ∧ (T.heading c - T.heading w) % 2 = 1 := by
  obtain ⟨p, el, em⟩ := touches_iff.1 touch
  obtain ⟨z, several, rfl, onC, onW⟩ := h.meet memC memW ne (em.mem hm) (el.mem hl)
  have pos := (h.target.vertex_or_long memC).resolve_left (by rintro ⟨_, rfl⟩; simp [links_vertex] at hm)
  obtain ⟨s, hs, dirS, onS⟩ := h.proper.link_on (h.scene_links memW ▸ hl)
  obtain ⟨t, ht, dirT, onT⟩ := h.proper.link_on (h.scene_links memC ▸ hm)
  have level := h.meeting_level memW wire pos ne onW onC hs ht
    (h.end_of_moved several ⟨w, hs⟩ (el.elim (· ▸ onS.1) (· ▸ onS.2)))
    (h.end_of_moved several ⟨c, ht⟩ (em.elim (· ▸ onT.1) (· ▸ onT.2)))
  have turnedS := h.proper.part w s hs ▸ h.proper.turned s ⟨w, hs⟩
  have turnedT := h.proper.part c t ht ▸ h.proper.turned t ⟨c, ht⟩
  obtain ⟨l', hl', el'⟩ := exists_link (target_segment h.target memW (.inl wire)).size_pos onW
  obtain ⟨m', hm', em'⟩ := exists_link pos onC
  refine ⟨by omega, ?_⟩
  rw [← h.target.link_heading hl', ← h.target.link_heading hm']
  exact h.target.cross w memW wire c memC ne l' hl' m' hm' (touches_iff.2 ⟨z, el', em'⟩)

/-- The frame surrounds an edge, so it is too wide and too high for a wire of length 1. -/
theorem spans (edges : T.drawing.edges ≠ []) (mem : w ∈ T.parts) (wire : w.isWire) {first last : Part}
    (sides : first = .left ∧ last = .right ∨ first = .top ∧ last = .bottom) (spans : T.Spans (T.path w) first last) :
    (O.scene T).Spans ((O.scene T).path w) first last := by
  have pos := (target_segment h.target mem (.inl wire)).size_pos
  have both : first.isSide ∧ last.isSide := by rcases sides with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ <;> exact ⟨rfl, rfl⟩
  have ends := h.wire_ends pos both spans
  refine ⟨h.scene_orthogonal pos, h.scene_simple pos,
    List.ne_nil_of_mem (mem_interior.2 ⟨1, Nat.one_pos, ?_, rfl⟩), fun _ => h.wire_inside mem wire, ends⟩
  refine Nat.lt_of_le_of_ne (h.scene_ends pos).1 fun one => ?_
  obtain ⟨_, edge⟩ := List.exists_mem_of_ne_nil _ edges
  obtain ⟨e, memE, -⟩ := mem_edges.1 edge
  have room := h.edge_inside memE
    (point_mem (h.scene_ends (target_segment h.target memE (.inr rfl)).size_pos).1 (Nat.zero_le _))
  generalize point ((O.scene T).path (.edge e)) 0 = inner at room
  obtain ⟨⟨p, hp, start⟩, q, hq, stop⟩ := ends
  have step := (h.scene_unitPath pos).step 0 (h.scene_ends pos).1
  rw [Nat.zero_add, one, point_first start, point_last stop] at step
  replace hp := ((h.scene_side both.1).mem_interior.1 hp).1; replace hq := ((h.scene_side both.2).mem_interior.1 hq).1
  unfold UnitStep at step; unfold Frame.Surrounds at room
  rcases sides with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ <;> simp [Scene.path, On] at hp hq <;> omega

theorem wellFormed (edges : T.drawing.edges ≠ []) : (O.scene T).WellFormed := by
  have vertices : (O.scene T).drawing.vertices = T.drawing.vertices.map (O.moved T) :=
    (congrArg _ h.target.layout_vertices).trans List.map_map
  refine ⟨h.proper.planar, h.rectangle.1, fun _ drawn _ on => ?inside, ?lone, fun _ drawn => ?lr, fun _ drawn => ?tb,
    fun _ drawn => ?avoid, fun w memW wire c memC ne l hl m hm touch => ?cross⟩
  case inside =>
    obtain ⟨e, mem, rfl⟩ := mem_edges.1 drawn
    exact h.edge_inside (mem_scene.1 mem) on
  case lone =>
    refine vertices ▸ List.forall_mem_map.2 fun v vertex => ?_
    obtain ⟨_, drawn, on⟩ := h.target.noLoneVertex v vertex
    obtain ⟨e, mem, rfl⟩ := mem_edges.1 drawn
    exact ⟨_, edge_mem (mem_scene.2 mem), (h.moved_on (h.target.vertex_several vertex) mem).2 on⟩
  case lr =>
    obtain ⟨i, mem, rfl⟩ := mem_lr.1 drawn
    rw [scene_parts] at mem
    exact h.spans edges mem rfl (.inl ⟨rfl, rfl⟩) (h.target.lr _ (mem_lr.2 ⟨i, mem, rfl⟩))
  case tb =>
    obtain ⟨i, mem, rfl⟩ := mem_tb.1 drawn
    rw [scene_parts] at mem
    exact h.spans edges mem rfl (.inr ⟨rfl, rfl⟩) (h.target.tb _ (mem_tb.2 ⟨i, mem, rfl⟩))
  case avoid =>
    obtain ⟨w, mem, wire, rfl⟩ := mem_wires.1 drawn
    rw [scene_parts] at mem
    exact vertices ▸ List.forall_mem_map.2 fun v vertex on =>
      h.target.avoidVertices _ (wire_mem mem wire) v vertex ((h.moved_on (h.target.vertex_several vertex) mem).1 on)
  case cross =>
    have := h.angle (mem_scene.1 memW) wire (mem_scene.1 memC) ne hl hm touch; omega

theorem scene_proper (edges : T.drawing.edges ≠ []) : (O.scene T).Proper T :=
  ⟨h.wellFormed edges, h.target, scene_parts, fun _ mem => h.scene_meetings (mem_scene.1 mem),
    fun _ memW wire _ memC ne _ hl _ hm touch =>
      (h.angle (mem_scene.1 memW) wire (mem_scene.1 memC) ne hl hm touch).1⟩

theorem scene_spirality (wire : w.isWire) : (O.scene T).wireSpirality w = O.spirality w := by
  suffices ∀ n, (O.scene T).wireSpirality w ≤ n ↔ O.spirality w ≤ n from
    Nat.le_antisymm ((this _).2 (Nat.le_refl _)) ((this _).1 (Nat.le_refl _))
  intro n
  rw [Scene.wireSpirality, spirality_le_iff, largest_le_iff, List.forall_mem_map]
  by_cases mem : w ∈ T.parts
  · rw [h.scene_links mem, h.proper.links_wire wire, List.forall_mem_flatMap]
    refine forall_congr' fun s => forall_congr' fun hs => ?_
    rw [Segment.links, List.forall_mem_map, Int.sub_zero]
    exact ⟨fun all => all _ (h.proper.runs s ⟨w, hs⟩).start_mem, fun bound _ _ => bound⟩
  · rw [Scene.path_of_not_mem (mt mem_scene.1 mem)]
    exact ⟨fun _ s hs => (mem (h.proper.part w s hs ▸ h.proper.listed s ⟨w, hs⟩)).elim, fun _ => nofun⟩

end Orthomorph.Overlay.ProperFor
