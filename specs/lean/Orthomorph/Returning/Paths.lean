import Orthomorph.Returning.Links
import Orthomorph.Morphing.Straightened
import Orthomorph.Morphing.Initial
/-! In the scene of an overlay, each part passes the points of its segments, and passes none twice. -/
namespace Orthomorph
open Turning

namespace Scene.IsTarget
variable {T : Scene} (h : T.IsTarget) {c : Part} {l : Link}
include h

theorem straight_part (pos : 0 < size (T.path c)) : ∃ a b, IsSegment (T.path c) a b :=
  (curve_cases pos).2.elim (fun kind => ⟨_, _, target_segment h (curve_cases pos).1 kind⟩)
    fun side => ⟨_, _, side_segment h.toWellFormed side⟩

theorem link_heading (mem : l ∈ links (T.path c)) : l.direction = T.heading c :=
  let ⟨_, _, s⟩ := h.straight_part (size_pos mem); (s.link mem).1.trans s.heading.symm

theorem proper : T.Proper T :=
  ⟨h.toWellFormed, h, rfl, fun _ _ => rfl, fun _ _ _ _ _ _ _ hl _ hm _ => by rw [h.link_heading hl, h.link_heading hm]⟩

theorem vertex_or_long (mem : c ∈ T.parts) : (∃ i, c = .vertex i) ∨ 0 < size (T.path c) := by
  rcases part_cases c with vertex | ⟨_, rfl⟩ | wire | side
  · exact .inl vertex
  · exact .inr (target_segment h mem (.inr rfl)).size_pos
  · exact .inr (target_segment h mem (.inl wire)).size_pos
  · exact .inr (side_segment h.toWellFormed side).size_pos

theorem vertex_meetings {i : Nat} (mem : .vertex i ∈ T.parts) :
    ∃ v ∈ T.drawing.vertices, T.meetings (.vertex i) = [T.partsAt v] := by
  have lt : i < T.drawing.vertices.length := mem_parts.1 mem
  exact ⟨_, List.getElem_mem lt, by simp [meetings, path, lt, trail, h.vertex_several (List.getElem_mem lt)]⟩

theorem last_not_stop (pos : 0 < size (T.path c)) : T.layout.last c ∉ T.layout.stops c := by
  have only {i} (le : i ≤ size (T.path c)) same := (h.unitPath pos (h.orthogonal pos)).injective _ i (Nat.le_refl _) le
    (h.proper.name_inj (h.ends_several pos).2 same)
  rw [(h.layout_curve pos).2.1, (h.layout_curve pos).2.2, List.mem_cons]
  rintro (same | inner)
  · have := only (Nat.zero_le _) same; omega
  · obtain ⟨_, hp, same⟩ := List.mem_map.1 (List.mem_filter.1 inner).1
    obtain ⟨i, -, lt, rfl⟩ := mem_interior.1 hp
    have := only (Nat.le_of_lt lt) same.symm; omega

/-- The sides of the frame end in its four corners. -/
theorem corners : T.layout.first .top = T.layout.first .left ∧ T.layout.last .top = T.layout.first .right ∧
    T.layout.last .left = T.layout.first .bottom ∧ T.layout.last .bottom = T.layout.last .right := by
  have ends (c : Part) (side : c.isSide) : T.layout.first c = T.partsAt ((T.path c).getD 0 default) ∧
      T.layout.last c = T.partsAt ((T.path c).getD 1 default) := by
    have s := side_segment h.toWellFormed side
    rw [(h.layout_curve s.size_pos).1, (h.layout_curve s.size_pos).2.1, s.first, s.last]; exact ⟨rfl, rfl⟩
  simp [ends .top rfl, ends .left rfl, ends .right rfl, ends .bottom rfl, path]

end Scene.IsTarget

/-- `T` is a target, and the overlay is proper for it within some range. -/
structure Overlay.ProperFor (O : Overlay) (T : Scene) (low high : Int) : Prop where
  target : T.IsTarget
  proper : O.ProperWithin T.layout T.heading low high

namespace Overlay
variable {O : Overlay} {T : Scene} {low high : Int} {c : Part} {s : Segment}

theorem scene_parts : (O.scene T).parts = T.parts := by simp [Scene.parts, scene, drawing, Scene.layout]

theorem mem_scene : c ∈ (O.scene T).parts ↔ c ∈ T.parts := by rw [scene_parts]

theorem scene_path (mem : c ∈ T.parts) (kind : c.isWire ∨ c.isEdge) : (O.scene T).path c = O.polyline T.layout c := by
  cases c <;> simp [Part.isWire, Part.isEdge] at kind <;> simp only [mem_parts] at mem <;>
    simp [Scene.path, scene, drawing, polyline, show T.layout.edges = T.drawing.edges.length from rfl, mem]

namespace ProperFor
variable (h : O.ProperFor T low high)
include h

theorem path_vertex {i : Nat} (mem : .vertex i ∈ T.parts) : O.path (.vertex i) = [] := by
  obtain ⟨v, vertex, meetings⟩ := h.target.vertex_meetings mem
  refine Classical.byContradiction fun ne => ?_
  obtain ⟨s, _, path⟩ := List.exists_cons_of_ne_nil ne
  have stops := h.proper.stops (.vertex i); have chain := h.proper.chain (.vertex i)
  rw [path] at chain
  rw [path, List.map_cons, chain.1] at stops
  simp [Scene.layout, meetings, Node.isMeeting, node, h.target.vertex_several vertex] at stops

theorem path_ne_nil (pos : 0 < size (T.path c)) : O.path c ≠ [] := fun none => by
  simpa [none, (h.target.layout_curve pos).2.2] using h.proper.stops c

theorem polyline_simple (pos : 0 < size (T.path c)) : (trail (O.polyline T.layout c)).Nodup := by
  rw [polyline, h.proper.trail_path]
  refine List.nodup_append.2 ⟨h.proper.nodup_points c, by simp, List.forall_mem_flatMap.2 fun s hs p on =>
    List.forall_mem_singleton.2 fun same => h.target.last_not_stop pos ?_⟩
  obtain ⟨has, ne⟩ := (h.proper.runs s ⟨c, hs⟩).mem_points.1 (same ▸ on)
  obtain ⟨t, ht, last⟩ := (h.proper.chain c).last (h.path_ne_nil pos)
  have start := (h.proper.end_of_has ⟨c, hs⟩ ⟨c, ht⟩ (.inr last.symm) has).resolve_right (ne <| congrArg Node.point ·)
  have meeting : (O.node (T.layout.last c)).isMeeting :=
    (h.target.layout_curve pos).2.1 ▸ decide_eq_true (h.target.ends_several pos).2
  obtain ⟨_, stop, same⟩ := List.mem_map.1
    (h.proper.stops c ▸ List.mem_filter.2 ⟨List.mem_map.2 ⟨s, hs, start.symm⟩, meeting⟩)
  exact (Node.mk.inj same).2 ▸ stop

/-- A side of the frame is one segment, with the direction that it has in the target. -/
theorem side_straight (side : c.isSide) : let a := O.place (T.layout.first c); let b := O.place (T.layout.last c)
    (Along (T.heading c) a b ∧ a ≠ b) ∧ trail (O.polyline T.layout c) = trail [a, b] := by
  have range : T.heading c = 0 ∨ T.heading c = 1 ∨ T.heading c = 2 ∨ T.heading c = 3 := by
    rw [side_heading h.target.toWellFormed side]; omega
  have each (s) (hs : s ∈ O.path c) : s.Runs ∧ s.dir = T.heading c := by
    have runs := h.proper.runs s ⟨c, hs⟩; have turned := h.proper.turned s ⟨c, hs⟩
    rw [h.proper.part c s hs, h.proper.side_level side hs] at turned
    exact ⟨runs, by have := runs.range; omega⟩
  have chain := h.proper.chain c
  obtain ⟨t, ht, last⟩ := chain.last (h.path_ne_nil (side_segment h.target.toWellFormed side).size_pos)
  exact ⟨List.rel_of_pairwise_cons (chain.sorted each) (List.mem_map.2 ⟨t, ht, last⟩), (h.proper.trail_path c).trans
    (congrArg (· ++ _) (chain.straight id range fun s hs => (each s hs).2 ▸ (each s hs).1.along).2)⟩

/-- So the four sides are those of the scene's frame. -/
theorem rectangle : let F := (O.scene T).frame; (F.left < F.right ∧ F.bottom < F.top) ∧
    ∀ c, c.isSide → (O.scene T).path c = [O.place (T.layout.first c), O.place (T.layout.last c)] := by
  have along (c : Part) (side : c.isSide) := side_heading h.target.toWellFormed side ▸ (h.side_straight side).1
  have left := along .left rfl; have right := along .right rfl
  have top := along .top rfl; have bottom := along .bottom rfl
  clear along
  simp [Along, Point.ext_iff, h.target.corners] at left right top bottom
  refine ⟨by simp only [scene]; omega, fun c side => ?_⟩
  cases c <;> first | contradiction | simp [Scene.path, scene, Point.ext_iff, h.target.corners] <;> omega

theorem scene_trail (mem : c ∈ T.parts) : trail ((O.scene T).path c) = trail (O.polyline T.layout c) := by
  rcases part_cases c with ⟨i, rfl⟩ | ⟨_, rfl⟩ | wire | side
  · rw [polyline, h.path_vertex mem]
    simp [Scene.path, scene, drawing, Scene.layout, show i < _ from mem_parts.1 mem]
  · rw [scene_path mem (.inr rfl)]
  · rw [scene_path mem (.inl wire)]
  · rw [h.rectangle.2 c side, (h.side_straight side).2]

theorem scene_links (mem : c ∈ T.parts) : links ((O.scene T).path c) = links (O.polyline T.layout c) :=
  congrArg (linksFrom 0) (h.scene_trail mem)

end ProperFor
end Overlay
end Orthomorph
