import Orthomorph.Morphing.Names
/-! In the layout of a well-formed scene, wires cross what they meet and end on the frame. -/
namespace Orthomorph.Scene
open Turning
variable {S T : Scene} {c d w : Part} {p : Point}

theorem side_mem (side : c.isSide) : c ∈ S.parts := by cases c <;> first | contradiction | simp [mem_parts]

theorem mem_trail_of_interior {line : Polyline} (inner : p ∈ interior line) : p ∈ trail line :=
  List.mem_of_mem_tail (List.dropLast_subset _ inner)

namespace WellFormed
variable (h : S.WellFormed)
include h

theorem interior_clear (mem : c ∈ S.parts) (kind : c.isWire ∨ c.isEdge) (inner : p ∈ interior (S.path c)) :
    S.frame.Surrounds p ∧ p ∉ S.drawing.vertices := by
  have on := mem_trail_of_interior inner
  rcases kind with wire | edge
  · obtain ⟨i, pos, lt, rfl⟩ := mem_interior.1 inner
    exact ⟨(runs h mem wire).inside i pos lt, fun vertex => h.avoidVertices _ (wire_mem mem wire) _ vertex on⟩
  · refine ⟨edge_inside h mem edge on, ?_⟩
    cases c <;> first | contradiction | exact (joins h.planar (edge_mem mem)).clear p inner

/-- Only a wire crosses an edge, and what meets the interior of either passes through. -/
theorem crosses_interior (mem : c ∈ S.parts) (kind : c.isWire ∨ c.isEdge) (inner : p ∈ interior (S.path c))
    (here : d ∈ S.partsAt p) (ne : d ≠ c) : (c.isWire ∨ d.isWire) ∧ p ∈ interior (S.path d) := by
  obtain ⟨inside, clear⟩ := h.interior_clear mem kind inner
  obtain ⟨memD, on⟩ := mem_partsAt.1 here
  rcases part_cases d with ⟨i, rfl⟩ | ⟨i, rfl⟩ | wire | side
  · exact (clear (vertex_iff.2 ⟨i, here⟩)).elim
  · refine ⟨.inl (kind.resolve_right fun edge => ?_), (joins h.planar (edge_mem memD)).inner on clear⟩
    cases c <;> try contradiction
    exact clear (edges_meet h.planar memD mem (by simpa using ne) on (mem_trail_of_interior inner))
  · exact ⟨.inr wire, (runs h memD wire).inner on inside⟩
  · exact (side_outside h side on inside).elim

theorem inner_of_interior (inner : p ∈ interior (S.path c)) (several : 1 < (S.partsAt p).length) :
    S.partsAt p ∈ S.layout.inner c :=
  (h.mem_inner (Nat.lt_of_succ_lt (size_of_interior (List.ne_nil_of_mem inner)))).2 ⟨⟨p, inner, rfl⟩, several⟩

theorem wire_ends (mem : w ∈ S.parts) (wire : w.isWire) :
    ∀ n ∈ [S.layout.first w, S.layout.last w], ∃ c, c.isSide ∧ n ∈ S.layout.inner c := by
  have pos := Nat.lt_of_succ_lt (runs h mem wire).long
  obtain ⟨a, b, sideA, sideB, -, -, -, -, ⟨p, hp, first⟩, q, hq, last⟩ :
      ∃ a b, a.isSide ∧ b.isSide ∧ S.Spans (S.path w) a b := by
    cases w <;> try contradiction
    · exact ⟨_, _, rfl, rfl, h.lr _ (mem_lr.2 ⟨_, mem, rfl⟩)⟩
    · exact ⟨_, _, rfl, rfl, h.tb _ (mem_tb.2 ⟨_, mem, rfl⟩)⟩
  rw [(h.layout_curve pos).1, (h.layout_curve pos).2.1, List.forall_mem_cons, List.forall_mem_singleton]
  exact ⟨⟨a, sideA, h.inner_of_interior (point_first first ▸ hp) (h.ends_several pos).1⟩,
    b, sideB, h.inner_of_interior (point_last last ▸ hq) (h.ends_several pos).2⟩

theorem vertex_alone (vertex : p ∈ S.drawing.vertices) (here : c ∈ S.partsAt p) (other : c.isEdge = false) :
    S.layout.first c = S.partsAt p ∧ S.layout.stops c = [] := by
  obtain ⟨mem, on⟩ := mem_partsAt.1 here
  rcases part_cases c with ⟨i, rfl⟩ | ⟨i, rfl⟩ | wire | side
  · simp [layout, meetings, path, on_vertex.1 on, trail, h.vertex_several vertex]
  · contradiction
  · exact (h.avoidVertices _ (wire_mem mem wire) p vertex on).elim
  · obtain ⟨e, edge, onE⟩ := h.noLoneVertex p vertex
    exact (side_outside h side on (h.inside e edge p onE)).elim

theorem wired : S.layout.Wired where
  crossings c mem kind n hn := by
    obtain ⟨⟨p, inner, rfl⟩, several⟩ := (h.mem_inner (Nat.lt_of_succ_lt (curve h mem kind).2)).1 hn
    obtain ⟨d, here, ne⟩ : ∃ d ∈ S.partsAt p, d ≠ c := by
      obtain ⟨a, ha, b, hb, ne⟩ := two_parts several
      exact if same : a = c then ⟨b, hb, same ▸ ne.symm⟩ else ⟨a, ha, same⟩
    obtain ⟨wire, through⟩ := h.crosses_interior mem kind inner here ne
    exact ⟨d, (mem_partsAt.1 here).1, ne, wire, h.inner_of_interior through several⟩
  vertices := by
    rw [h.layout_vertices]
    exact List.forall_mem_map.2 fun v vertex c here => Bool.eq_false_iff.2 fun wire =>
      h.avoidVertices _ (wire_mem (mem_partsAt.1 here).1 wire) v vertex (mem_partsAt.1 here).2
  alone := by
    rw [h.layout_vertices]
    exact List.forall_mem_map.2 fun _ vertex _ => h.vertex_alone vertex
  ends _ := h.wire_ends
  edges _ := mem_parts

end WellFormed

theorem Proper.wired (h : S.Proper T) : S.layout.Wired := h.toWellFormed.wired

end Orthomorph.Scene
