import Orthomorph.Returning.Paths
/-! In the scene of an overlay, parts meet just in the places of the target's meetings. -/
namespace Orthomorph.Overlay
open Turning
variable {O : Overlay} {L : Layout} {heading : Part → Int} {T : Scene} {low high : Int} {c d : Part} {s t : Segment}
  {n : Node} {p z z' : Point}

/-- The nodes of a part, in order. -/
def nodesOn (O : Overlay) (L : Layout) (c : Part) : List Node := O.node (L.first c) :: (O.path c).map (·.b)

namespace Proper
variable (h : O.Proper L heading)
include h

theorem mem_nodesOn : n ∈ O.nodesOn L c ↔ (∃ s ∈ O.path c, s.a = n) ∨ n = O.node (L.last c) := by
  simp [nodesOn, (h.chain c).nodes]

theorem mem_nodesOn_iff_end (ne : O.path c ≠ []) : n ∈ O.nodesOn L c ↔ ∃ s ∈ O.path c, s.End n := by
  refine ⟨fun mem => ?_, fun ⟨s, hs, ends⟩ => ?_⟩
  · rcases h.mem_nodesOn.1 mem with ⟨s, hs, start⟩ | rfl
    · exact ⟨s, hs, .inl start.symm⟩
    · exact ((h.chain c).last ne).imp fun _ last => ⟨last.1, .inr last.2.symm⟩
  · rcases ends with rfl | rfl
    · exact h.mem_nodesOn.2 (.inl ⟨s, hs, rfl⟩)
    · exact .tail _ (List.mem_map_of_mem hs)

theorem node_on_polyline (mem : n ∈ O.nodesOn L c) : n.point ∈ trail (O.polyline L c) := by
  rw [polyline, h.trail_path, List.mem_append]
  rcases h.mem_nodesOn.1 mem with ⟨s, hs, rfl⟩ | rfl
  · exact .inl (List.mem_flatMap.2 ⟨s, hs, (h.runs s ⟨c, hs⟩).start_mem⟩)
  · exact .inr (.head _)

theorem node_or_segment (on : p ∈ trail (O.polyline L c)) :
    (∃ n ∈ O.nodesOn L c, n.point = p) ∨ ∃ s ∈ O.path c, s.Has p := by
  rw [polyline, h.trail_path, List.mem_append, List.mem_flatMap, List.mem_singleton] at on
  rcases on with ⟨s, hs, on⟩ | rfl
  · exact .inr ⟨s, hs, ((h.runs s ⟨c, hs⟩).mem_points.1 on).1⟩
  · exact .inl ⟨_, h.mem_nodesOn.2 (.inr rfl), rfl⟩

theorem end_mem (hs : s ∈ O.path c) (ends : s.End n) : n ∈ O.nodesOn L c :=
  (h.mem_nodesOn_iff_end (List.ne_nil_of_mem hs)).2 ⟨s, hs, ends⟩

end Proper

namespace ProperFor
variable (h : O.ProperFor T low high)
include h

theorem meeting_nodes (mem : c ∈ T.parts) :
    (O.nodesOn T.layout c).filter Node.isMeeting = (T.meetings c).map O.node := by
  rcases h.target.vertex_or_long mem with ⟨i, rfl⟩ | pos
  · obtain ⟨v, vertex, meetings⟩ := h.target.vertex_meetings mem
    simp [nodesOn, h.path_vertex mem, Scene.layout, meetings, Node.isMeeting, node, h.target.vertex_several vertex]
  · exact h.proper.meetings h.target.toWellFormed pos

theorem meeting_node (mem : c ∈ T.parts) : n ∈ O.nodesOn T.layout c ∧ n.isMeeting ↔
    ∃ z ∈ trail (T.path c), 1 < (T.partsAt z).length ∧ O.node (T.partsAt z) = n := by
  rw [← List.mem_filter, h.meeting_nodes mem, Scene.meetings, List.filter_map]
  simp [and_assoc]

/-- A part is in the name of each of its nodes, and each is the end of a segment, though maybe of another part. -/
theorem node_named (mem : c ∈ T.parts) (on : n ∈ O.nodesOn T.layout c) : c ∈ n.name ∧ ∃ s ∈ O, s.End n := by
  rcases h.target.vertex_or_long mem with ⟨i, rfl⟩ | pos
  · obtain ⟨v, vertex, meetings⟩ := h.target.vertex_meetings mem
    obtain rfl : n = O.node (T.partsAt v) := by simpa [nodesOn, h.path_vertex mem, Scene.layout, meetings] using on
    obtain ⟨z, onZ, -, same⟩ := (h.meeting_node mem).1 ⟨on, decide_eq_true (h.target.vertex_several vertex)⟩
    exact ⟨same ▸ mem_partsAt.2 ⟨mem, onZ⟩,
      h.proper.vertex_end (h.target.layout_vertices ▸ List.mem_map_of_mem vertex)⟩
  · obtain ⟨s, hs, ends⟩ := (h.proper.mem_nodesOn_iff_end (h.path_ne_nil pos)).1 on
    exact ⟨h.proper.part c s hs ▸ h.proper.named_end ⟨c, hs⟩ ends, s, ⟨c, hs⟩, ends⟩

/-- A part that passes the place of a node has that node. -/
theorem passes_node (ht : t ∈ O) (ends : t.End n) (here : c ∈ (O.scene T).partsAt n.point) :
    n ∈ O.nodesOn T.layout c := by
  obtain ⟨mem, on⟩ := mem_partsAt.1 here
  rw [scene_parts] at mem
  rcases h.proper.node_or_segment (h.scene_trail mem ▸ on) with ⟨m, own, same⟩ | ⟨s, hs, has⟩
  · obtain ⟨-, s, hs, endsS⟩ := h.node_named mem own
    exact h.proper.node_inj hs ht endsS ends same ▸ own
  · exact h.proper.end_mem hs (h.proper.end_of_has ⟨c, hs⟩ ht ends has)

theorem meeting_end (several : 1 < (T.partsAt z).length) : ∃ t ∈ O, t.End (O.node (T.partsAt z)) :=
  have ⟨_, here, _⟩ := Scene.two_parts several
  have ⟨mem, on⟩ := mem_partsAt.1 here
  (h.node_named mem ((h.meeting_node mem).2 ⟨z, on, several, rfl⟩).1).2

/-- A meeting of the target has the same parts in its new place. -/
theorem partsAt_moved (several : 1 < (T.partsAt z).length) : (O.scene T).partsAt (O.moved T z) = T.partsAt z := by
  rw [Scene.partsAt, scene_parts]
  refine List.filter_congr fun c mem => decide_eq_decide.2 ⟨fun on => ?_, fun on => ?_⟩
  · obtain ⟨t, ht, ends⟩ := h.meeting_end several
    exact (mem_partsAt.1 (h.node_named mem (h.passes_node ht ends (mem_partsAt.2 ⟨mem_scene.2 mem, on⟩))).1).2
  · exact h.scene_trail mem ▸ h.proper.node_on_polyline ((h.meeting_node mem).2 ⟨z, on, several, rfl⟩).1

theorem moved_on (several : 1 < (T.partsAt z).length) (mem : c ∈ T.parts) :
    O.moved T z ∈ trail ((O.scene T).path c) ↔ z ∈ trail (T.path c) := by
  simpa [mem_partsAt, scene_parts, mem] using congrArg (c ∈ ·) (h.partsAt_moved several)

theorem moved_inj (several : 1 < (T.partsAt z).length) (several' : 1 < (T.partsAt z').length) :
    O.moved T z = O.moved T z' ↔ z = z' :=
  ⟨fun same => h.target.proper.name_inj several (by rw [← h.partsAt_moved several, same, h.partsAt_moved several']),
    congrArg _⟩

/-- There are no other meetings. -/
theorem eq_moved (several : 1 < ((O.scene T).partsAt p).length) : ∃ z, 1 < (T.partsAt z).length ∧ O.moved T z = p := by
  obtain ⟨c, hereC, d, hereD, ne⟩ := Scene.two_parts several
  obtain ⟨memC, onC⟩ := mem_partsAt.1 hereC; obtain ⟨memD, onD⟩ := mem_partsAt.1 hereD
  rw [scene_parts] at memC memD
  obtain ⟨n, rfl, t, ht, ends⟩ : ∃ n : Node, n.point = p ∧ ∃ t ∈ O, t.End n := by
    rcases h.proper.node_or_segment (h.scene_trail memC ▸ onC) with ⟨n, own, same⟩ | ⟨s, hs, ps⟩
    · exact ⟨n, same, (h.node_named memC own).2⟩
    rcases h.proper.node_or_segment (h.scene_trail memD ▸ onD) with ⟨n, own, same⟩ | ⟨t, ht, pt⟩
    · exact ⟨n, same, (h.node_named memD own).2⟩
    have fits := h.proper.fits s ⟨c, hs⟩ t ⟨d, ht⟩ (by rwa [h.proper.part c s hs, h.proper.part d t ht])
    obtain ⟨n, _, _, same, leaves, -⟩ := fits.leaves (h.proper.runs s ⟨c, hs⟩) (h.proper.runs t ⟨d, ht⟩) ps pt
    exact ⟨n, same, s, ⟨c, hs⟩, leaves.isEnd⟩
  have own := h.passes_node ht ends hereC
  obtain ⟨z, -, meeting, rfl⟩ := (h.meeting_node memC).1 ⟨own, decide_eq_true
    (two_le_length (h.node_named memC own).1 (h.node_named memD (h.passes_node ht ends hereD)).1 ne)⟩
  exact ⟨z, meeting, rfl⟩

/-- Parts that meet now meet in the target. -/
theorem meet (memC : c ∈ T.parts) (memD : d ∈ T.parts) (ne : c ≠ d) (onC : p ∈ trail ((O.scene T).path c))
    (onD : p ∈ trail ((O.scene T).path d)) :
    ∃ z, 1 < (T.partsAt z).length ∧ O.moved T z = p ∧ z ∈ trail (T.path c) ∧ z ∈ trail (T.path d) := by
  obtain ⟨z, several, rfl⟩ := h.eq_moved (Scene.several (mem_scene.2 memC) (mem_scene.2 memD) ne onC onD)
  exact ⟨z, several, rfl, (h.moved_on several memC).1 onC, (h.moved_on several memD).1 onD⟩

theorem end_of_moved (several : 1 < (T.partsAt z).length) (hs : s ∈ O) (has : s.Has (O.moved T z)) :
    s.End (O.node (T.partsAt z)) :=
  let ⟨_, ht, ends⟩ := h.meeting_end several; h.proper.end_of_has hs ht ends has

theorem scene_meetings (mem : c ∈ T.parts) : (O.scene T).meetings c = T.meetings c := by
  let met (points : List Point) := (points.map (O.scene T).partsAt).filter (1 < ·.length)
  let named (nodes : List Node) := (nodes.filter Node.isMeeting).map (·.name)
  have atNode {n} (own : n ∈ O.nodesOn T.layout c) : met [n.point] = named [n] := by
    by_cases meeting : n.isMeeting
    · obtain ⟨z, -, several, rfl⟩ := (h.meeting_node mem).1 ⟨own, meeting⟩
      simp [met, named, node, Node.isMeeting, show _ = _ from h.partsAt_moved several, several, ← moved.eq_1]
    · suffices ¬ 1 < ((O.scene T).partsAt n.point).length by simp [met, named, meeting, this]
      intro several
      obtain ⟨z, several, same⟩ := h.eq_moved several
      obtain ⟨s, hs, endsS⟩ := h.meeting_end several; obtain ⟨-, t, ht, endsT⟩ := h.node_named mem own
      exact meeting (h.proper.node_inj hs ht endsS endsT same ▸ decide_eq_true several)
  have onSegment (s) (hs : s ∈ O.path c) : met s.points = named [s.a] := by
    have runs := h.proper.runs s ⟨c, hs⟩
    obtain ⟨later, form⟩ : ∃ later, s.points = s.a.point :: later := ⟨_, runs.along.upTo_cons runs.ne⟩
    have simple : s.points.Nodup := runs.along.nodup
    have none : met later = [] := List.filter_eq_nil_iff.2 <| List.forall_mem_map.2 fun p on meeting => by
      obtain ⟨z, several, rfl⟩ := h.eq_moved (of_decide_eq_true meeting)
      obtain ⟨has, ne⟩ := runs.mem_points.1 (form ▸ List.mem_cons_of_mem _ on : O.moved T z ∈ s.points)
      rcases h.end_of_moved several ⟨c, hs⟩ has with same | same
      · exact (List.nodup_cons.1 (form ▸ simple)).1 (same ▸ on)
      · exact ne (congrArg Node.point same)
    rw [← atNode (h.proper.end_mem hs (.inl rfl)), form, ← List.append_nil (met [_]), ← none]
    exact List.filter_append [_] _
  calc met (trail ((O.scene T).path c))
    _ = (O.path c).flatMap (met ·.points) ++ met [(O.node (T.layout.last c)).point] := by
      simp only [met, h.scene_trail mem, polyline, h.proper.trail_path, List.map_append, List.filter_append,
        List.map_flatMap, List.filter_flatMap, node]
    _ = named (O.nodesOn T.layout c) := by
      rw [flatMap_congr onSegment, atNode (h.proper.mem_nodesOn.2 (.inr rfl)), nodesOn, (h.proper.chain c).nodes,
        List.map_eq_flatMap (l := O.path c)]
      simp only [named, List.map_append, List.filter_append, List.map_flatMap, List.filter_flatMap]
    _ = T.meetings c := by simp [named, h.meeting_nodes mem, Function.comp_def, node]

end ProperFor
end Orthomorph.Overlay
