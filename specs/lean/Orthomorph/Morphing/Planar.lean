import Orthomorph.Morphing.Segments
import Orthomorph.Morphing.Steps
/-! The drawing of a proper overlay is planar. -/
namespace Orthomorph.Overlay.Proper
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {e : Nat}
include h

/-- An edge has several segments, and the nodes between them are on no other edge. -/
theorem edge_path (he : e < L.edges) : ∃ s rest, O.path (.edge e) = s :: rest ∧ rest ≠ [] ∧
    ∀ t ∈ rest, t.a.name ∉ L.vertices ∧ ∀ f, .edge f ∈ t.a.name → f = e := by
  obtain ⟨inner, stops, ne, crossings⟩ := h.sound.crossings e he
  have first := (h.sound.vertex _ (h.sound.ends e he).1).1
  have found := h.stops (.edge e); have chain := h.chain (.edge e)
  have part := h.part (.edge e)
  have named := fun s hs => (h.named s ⟨.edge e, hs⟩).1
  rw [stops] at found
  cases path : O.path (.edge e) with
  | nil => simp [path] at found
  | cons s rest =>
    rw [path] at found chain part named
    rw [List.map_cons, chain.1, List.filter_cons_of_pos (by exact decide_eq_true first)] at found
    have found := (List.cons.inj found).2
    refine ⟨s, rest, rfl, fun none => ne (by simpa [none] using found), fun t ht => ?_⟩
    cases meeting : t.a.isMeeting
    · have only := Node.only meeting (named t (by simp [ht]))
      rw [only, part t (by simp [ht])]
      exact ⟨fun v => by simpa using (h.sound.vertex _ v).1, by simp⟩
    · obtain ⟨n, hn, same⟩ := List.mem_map.1 (found ▸ List.mem_filter.2 ⟨List.mem_map_of_mem ht, meeting⟩)
      exact same ▸ crossings n hn

theorem vertex_end {v : Name} (hv : v ∈ L.vertices) : ∃ s ∈ O, s.End (O.node v) := by
  obtain ⟨-, e, he, ends⟩ := h.sound.vertex v hv
  obtain ⟨s, rest, path, -⟩ := h.edge_path he
  have chain := h.chain (.edge e)
  rcases ends with rfl | rfl
  · exact ⟨s, ⟨.edge e, by simp [path]⟩, .inl (path ▸ chain).1.symm⟩
  · obtain ⟨t, ht, last⟩ := chain.last (by simp [path])
    exact ⟨t, ⟨_, ht⟩, .inr last.symm⟩

theorem place_inj {u v : Name} (hu : u ∈ L.vertices) (hv : v ∈ L.vertices) (same : O.place u = O.place v) : u = v := by
  obtain ⟨s, hs, es⟩ := h.vertex_end hu
  obtain ⟨t, ht, et⟩ := h.vertex_end hv
  exact congrArg Node.name (h.node_inj hs ht es et same)

theorem common_start {s t : Segment} {p : Point} (hs : s ∈ O) (ht : t ∈ O) (f : s.Fits t)
    (ps : p ∈ s.points) (pt : p ∈ t.points) : p = s.a.point ∧ s.a = t.a ∧ s.part ≠ t.part := by
  rw [(h.runs _ ‹_›).mem_points] at ps pt
  rcases f.common (h.runs s hs) (h.runs t ht) ps.1 pt.1 with ⟨e | e, angle⟩ | ⟨e | e, -⟩
  · refine ⟨e.1, e.2, fun same => ?_⟩
    have a := h.turned s hs; have b := h.turned t ht
    rw [same] at a; unfold Segment.Angle at angle; omega
  all_goals grind

theorem nodup_points (c : Part) : ((O.path c).flatMap Segment.points).Nodup :=
  List.pairwise_flatMap.2 ⟨fun s hs => (h.runs s ⟨c, hs⟩).along.nodup,
    (h.simple c).imp_of_mem fun {s t} hs ht f _ ps _ pt same =>
      (h.common_start ⟨c, hs⟩ ⟨c, ht⟩ f ps (same ▸ pt)).2.2 (by rw [h.part c s hs, h.part c t ht])⟩

theorem trail_path (c : Part) : trail (O.place (L.first c) :: (O.path c).map (·.b.point)) =
    (O.path c).flatMap Segment.points ++ [O.place (L.last c)] := (h.chain c).trail id

theorem edge_interior (he : e < L.edges) : ∃ inner, inner ≠ [] ∧ inner.Nodup ∧
    trail (O.place (L.first (.edge e)) :: (O.path (.edge e)).map (·.b.point)) =
      O.place (L.first (.edge e)) :: (inner ++ [O.place (L.last (.edge e))]) ∧
    ∀ p ∈ inner, ∃ t ∈ O.path (.edge e), p ∈ t.points ∧
      (p = t.a.point → t.a.name ∉ L.vertices ∧ ∀ f, .edge f ∈ t.a.name → f = e) := by
  obtain ⟨s, rest, path, ne, inner⟩ := h.edge_path he
  have runs : ∀ t ∈ s :: rest, t.Runs := fun t ht => h.runs t ⟨_, path ▸ ht⟩
  have start : ∀ t ∈ s :: rest, t.points = t.a.point :: (t.a.point.next t.dir).upTo t.b.point :=
    fun t ht => (runs t ht).along.upTo_cons (runs t ht).ne
  have nodup := h.nodup_points (.edge e)
  have chain := h.chain (.edge e)
  rw [h.trail_path]
  rw [path] at nodup chain ⊢
  rw [List.flatMap_cons, start s (by simp), List.cons_append] at nodup ⊢
  rw [List.nodup_cons] at nodup
  refine ⟨_, ?_, nodup.2, by rw [chain.1]; rfl, fun p hp => ?_⟩
  · obtain ⟨t, more, rfl⟩ := List.exists_cons_of_ne_nil ne
    simp [start t (by simp)]
  · rcases List.mem_append.1 hp with m | m
    · exact ⟨s, by simp, by simp [start s, m], fun same => (nodup.1 (same ▸ hp)).elim⟩
    · obtain ⟨t, ht, m⟩ := List.mem_flatMap.1 m
      exact ⟨t, by simp [ht], m, fun _ => inner t ht⟩

theorem planar : (O.drawing L).Planar := by
  have shape : ∀ {l inner : List Point} {u v}, trail l = u :: (inner ++ [v]) → interior l = inner :=
    fun e => by simp [interior, e]
  refine ⟨List.forall_mem_map.2 fun e he => ?_, List.nodup_append.2 ⟨?_, ?_, ?_⟩⟩
  · have he := List.mem_range.1 he
    obtain ⟨inner, ne, -, form, -⟩ := h.edge_interior he
    obtain ⟨u, v, differ⟩ := h.sound.ends e he
    exact ⟨(h.chain _).orthogonal id fun s hs => (h.runs s ⟨_, hs⟩).along, by rwa [shape form],
      _, List.mem_map_of_mem u, _, List.mem_map_of_mem v, fun same => differ (h.place_inj u v same),
      by rw [form]; rfl, by rw [form, ← List.cons_append, List.getLast?_concat]⟩
  · exact List.pairwise_map.2 (h.sound.distinct.imp_of_mem fun hu hv ne same => ne (h.place_inj hu hv same))
  · refine List.pairwise_flatMap.2 ⟨List.forall_mem_map.2 fun e he => ?_,
      List.pairwise_map.2 (List.nodup_range.imp_of_mem fun {e f} he hf ne p hp q hq same => ?_)⟩
    · obtain ⟨inner, -, nodup, form, -⟩ := h.edge_interior (List.mem_range.1 he)
      rwa [shape form]
    · obtain ⟨_, -, -, form, on⟩ := h.edge_interior (List.mem_range.1 he)
      obtain ⟨_, -, -, form', on'⟩ := h.edge_interior (List.mem_range.1 hf)
      obtain ⟨s, hs, ps, only⟩ := on p (shape form ▸ hp)
      obtain ⟨t, ht, pt, -⟩ := on' p (shape form' ▸ same ▸ hq)
      have fits := h.fits s ⟨_, hs⟩ t ⟨_, ht⟩ (by simpa [h.part _ s hs, h.part _ t ht])
      obtain ⟨start, shared, -⟩ := h.common_start ⟨_, hs⟩ ⟨_, ht⟩ fits ps pt
      exact ne ((only start).2 f (shared ▸ h.part _ t ht ▸ (h.named t ⟨_, ht⟩).1)).symm
  · refine List.forall_mem_map.2 fun v hv => List.forall_mem_flatMap.2 (List.forall_mem_map.2 fun e he p hp same => ?_)
    obtain ⟨_, -, -, form, on⟩ := h.edge_interior (List.mem_range.1 he)
    obtain ⟨s, hs, ps, only⟩ := on p (shape form ▸ hp)
    obtain ⟨t, ht, et⟩ := h.vertex_end hv
    subst same
    rw [(h.runs s ⟨_, hs⟩).mem_points] at ps
    rcases h.end_of_has ⟨_, hs⟩ ht et ps.1 with same | same
    · exact (only (congrArg Node.point same)).1 (same ▸ hv)
    · exact ps.2 (congrArg Node.point same)

end Orthomorph.Overlay.Proper
