import Orthomorph.Turning.Rotation
import Orthomorph.Morphing.Segments
/-! The parts through a point name it, if there are several. -/
namespace Orthomorph
open Turning
namespace Scene
variable {S T : Scene} {c c' : Part} {p q : Point} {i : Nat}

theorem parts_nodup (S : Scene) : S.parts.Nodup := by
  have range : ∀ (n : Nat) (f : Nat → Part), (∀ i j, f i = f j → i = j) → ((List.range n).map f).Nodup :=
    fun n f inj => List.pairwise_map.2 (List.nodup_range.imp (mt (inj _ _)))
  simp only [parts, List.nodup_append, List.forall_mem_append, List.forall_mem_map]
  simp [range]

theorem two_parts (several : 1 < (S.partsAt p).length) : ∃ c ∈ S.partsAt p, ∃ c' ∈ S.partsAt p, c ≠ c' := by
  have nodup : (S.partsAt p).Nodup := S.parts_nodup.filter _
  match S.partsAt p, several, nodup with
  | c :: c' :: _, _, nodup => exact ⟨c, by simp, c', by simp, fun same => by simp [same] at nodup⟩

theorem several (mem : c ∈ S.parts) (mem' : c' ∈ S.parts) (ne : c ≠ c') (on : p ∈ trail (S.path c))
    (on' : p ∈ trail (S.path c')) : 1 < (S.partsAt p).length :=
  two_le_length (mem_partsAt.2 ⟨mem, on⟩) (mem_partsAt.2 ⟨mem', on'⟩) ne

theorem path_of_not_mem (out : c ∉ S.parts) : S.path c = [] := by
  cases c <;> simp_all [mem_parts, path]

theorem on_vertex : p ∈ trail (S.path (.vertex i)) ↔ S.drawing.vertices[i]? = some p := by
  simp only [path]; cases S.drawing.vertices[i]? <;> simp [trail, eq_comm]

theorem vertex_iff : p ∈ S.drawing.vertices ↔ ∃ i, .vertex i ∈ S.partsAt p := by
  rw [List.mem_iff_getElem?]; simp only [mem_partsAt, on_vertex, mem_parts]
  exact exists_congr fun i => ⟨fun h => ⟨(List.getElem?_eq_some_iff.1 h).1, h⟩, And.right⟩

theorem vertex_name_inj (vertex : p ∈ S.drawing.vertices) (same : S.partsAt p = S.partsAt q) : p = q := by
  obtain ⟨i, mem⟩ := vertex_iff.1 vertex
  exact Option.some.inj ((on_vertex.1 (mem_partsAt.1 mem).2).symm.trans (on_vertex.1 (mem_partsAt.1 (same ▸ mem)).2))

/-- A part with a length is an edge, a wire or a side. -/
theorem curve_cases (pos : 0 < size (S.path c)) : c ∈ S.parts ∧ ((c.isWire ∨ c.isEdge) ∨ c.isSide) := by
  refine ⟨Classical.byContradiction fun out => by simp [path_of_not_mem out, size, trail] at pos, ?_⟩
  rcases part_cases c with ⟨i, rfl⟩ | ⟨i, rfl⟩ | wire | side
  · have := congrArg List.length (links_vertex (S := S) (i := i))
    simp [links_eq] at this; omega
  · exact .inl (.inr rfl)
  · exact .inl (.inl wire)
  · exact .inr side

namespace WellFormed
variable (h : S.WellFormed)
include h

theorem on_side (side : c.isSide) : p ∈ trail (S.path c) ↔ InFrame S.frame p ∧
    (c = .left ∧ p.x = S.frame.left ∨ c = .right ∧ p.x = S.frame.right ∨
      c = .bottom ∧ p.y = S.frame.bottom ∨ c = .top ∧ p.y = S.frame.top) := by
  have := h.frame
  rw [(side_segment h side).mem_trail]
  cases c <;> simp only [Part.isSide, Bool.false_eq_true] at side <;> simp [path, On, InFrame] <;> omega

theorem vertex_several (vertex : p ∈ S.drawing.vertices) : 1 < (S.partsAt p).length := by
  obtain ⟨i, mem⟩ := vertex_iff.1 vertex
  obtain ⟨_, edge, on⟩ := h.noLoneVertex p vertex
  obtain ⟨j, mem', rfl⟩ := mem_edges.1 edge
  exact two_le_length mem (mem_partsAt.2 ⟨mem', on⟩) nofun

theorem corner_several (x : p.x = S.frame.left ∨ p.x = S.frame.right) (y : p.y = S.frame.bottom ∨ p.y = S.frame.top) :
    1 < (S.partsAt p).length := by
  have inside : InFrame S.frame p := by have := h.frame; unfold InFrame; omega
  obtain ⟨c, side, upright, on⟩ : ∃ c : Part, c.isSide ∧ (c = .left ∨ c = .right) ∧ p ∈ trail (S.path c) :=
    x.elim (fun x => ⟨.left, rfl, by simp [h.on_side (c := .left) rfl, inside, x]⟩)
      fun x => ⟨.right, rfl, by simp [h.on_side (c := .right) rfl, inside, x]⟩
  have mem : c ∈ S.parts := by rcases upright with rfl | rfl <;> simp [mem_parts]
  rcases y with y | y
  · exact several (c' := .bottom) mem (by simp [mem_parts]) (by grind) on ((h.on_side rfl).2 ⟨inside, by simp [y]⟩)
  · exact several (c' := .top) mem (by simp [mem_parts]) (by grind) on ((h.on_side rfl).2 ⟨inside, by simp [y]⟩)

/-- Both ends of a part are meetings. -/
theorem ends_several (pos : 0 < size (S.path c)) :
    1 < (S.partsAt (point (S.path c) 0)).length ∧ 1 < (S.partsAt (point (S.path c) (size (S.path c)))).length := by
  obtain ⟨mem, (wire | edge) | side⟩ := curve_cases pos
  · have key : ∀ {a b : Part}, a.isSide → b.isSide → S.Spans (S.path c) a b →
        1 < (S.partsAt (point (S.path c) 0)).length ∧ 1 < (S.partsAt (point (S.path c) (size (S.path c)))).length := by
      rintro a b sa sb ⟨-, -, -, -, ⟨p, hp, first⟩, q, hq, last⟩
      have meets : ∀ {a : Part} {p}, a.isSide → p ∈ interior (S.path a) → p ∈ trail (S.path c) →
          1 < (S.partsAt p).length :=
        fun {a p} side inner on => several (c' := a) mem (by cases a <;> first | contradiction | simp [mem_parts])
          (by rintro rfl; cases c <;> contradiction) on (List.mem_of_mem_tail (List.dropLast_subset _ inner))
      exact ⟨meets sa (point_first first ▸ hp) (point_mem pos (by omega)),
        meets sb (point_last last ▸ hq) (point_mem pos (by omega))⟩
    cases c <;> simp only [Part.isWire, Bool.false_eq_true] at wire
    · exact key rfl rfl (h.lr _ (mem_lr.2 ⟨_, mem, rfl⟩))
    · exact key rfl rfl (h.tb _ (mem_tb.2 ⟨_, mem, rfl⟩))
  · cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    have J := joins h.planar (edge_mem mem)
    exact ⟨h.vertex_several J.first, h.vertex_several J.last⟩
  · rw [(side_segment h side).first, (side_segment h side).last]
    cases c <;> simp only [Part.isSide, Bool.false_eq_true] at side <;>
      exact ⟨h.corner_several (by simp [path]) (by simp [path]), h.corner_several (by simp [path]) (by simp [path])⟩

theorem meetings_eq (pos : 0 < size (S.path c)) : S.meetings c = S.partsAt (point (S.path c) 0) ::
    ((interior (S.path c)).map S.partsAt).filter (1 < ·.length) ++
      [S.partsAt (point (S.path c) (size (S.path c)))] := by
  rw [meetings, trail_eq pos]; simp [h.ends_several pos]

theorem layout_curve (pos : 0 < size (S.path c)) : S.layout.first c = S.partsAt (point (S.path c) 0) ∧
    S.layout.last c = S.partsAt (point (S.path c) (size (S.path c))) ∧
    S.layout.stops c =
      S.partsAt (point (S.path c) 0) :: ((interior (S.path c)).map S.partsAt).filter (1 < ·.length) := by
  simp only [layout, h.meetings_eq pos, List.getLastD_concat, List.dropLast_concat, and_true]; rfl

theorem mem_inner (pos : 0 < size (S.path c)) {n : Name} :
    n ∈ S.layout.inner c ↔ (∃ p ∈ interior (S.path c), S.partsAt p = n) ∧ 1 < n.length := by
  simp [Layout.inner, (h.layout_curve pos).2.2]

theorem layout_vertices : S.layout.vertices = S.drawing.vertices.map S.partsAt :=
  List.ext_getElem (by simp [layout]) fun i _ lt => by
    have lt : i < S.drawing.vertices.length := by simpa using lt
    simp [layout, meetings, path, lt, trail, h.vertex_several (List.getElem_mem lt)]

end WellFormed

namespace Proper
variable (h : S.Proper T)
include h

theorem layout_eq : S.layout = T.layout := by
  have meetings : S.meetings = T.meetings := funext fun c => by
    by_cases mem : c ∈ S.parts
    · exact h.sameMeetings c mem
    · simp [meetings, path_of_not_mem mem, path_of_not_mem (h.sameParts ▸ mem), trail]
  have same : ∀ {m n : Nat}, (∀ i, i < m ↔ i < n) → m = n := fun {m n} h => by have := h m; have := h n; omega
  have parts := fun c : Part => (h.sameParts ▸ Iff.rfl : c ∈ S.parts ↔ c ∈ T.parts)
  have vertices := same fun i => by simpa only [mem_parts] using parts (.vertex i)
  have edges := same fun i => by simpa only [mem_parts] using parts (.edge i)
  simp only [layout, meetings, h.sameParts, vertices, edges]

theorem name_inj (several : 1 < (S.partsAt p).length) (same : S.partsAt p = S.partsAt q) : p = q := by
  by_cases vertex : p ∈ S.drawing.vertices
  · exact vertex_name_inj vertex same
  have wf := h.toWellFormed
  have on : ∀ {c}, c ∈ S.partsAt p → c ∈ S.parts ∧ p ∈ trail (S.path c) ∧ q ∈ trail (S.path c) :=
    fun mem => ⟨(mem_partsAt.1 mem).1, (mem_partsAt.1 mem).2, (mem_partsAt.1 (same ▸ mem)).2⟩
  have kind : ∀ {c}, c ∈ S.partsAt p → (∃ i, c = .edge i) ∨ c.isWire ∨ c.isSide :=
    fun {c} mem => (part_cases c).resolve_left fun ⟨i, e⟩ => vertex (vertex_iff.2 ⟨i, e ▸ mem⟩)
  have withSide : ∀ {c c'}, c ∈ S.partsAt p → c' ∈ S.partsAt p → c ≠ c' → c.isSide → p = q :=
    fun {c c'} mem mem' ne side => by
    have outP := side_outside wf side (on mem).2.1; have outQ := side_outside wf side (on mem).2.2
    have sp := ((wf.on_side side).1 (on mem).2.1).2; have sq := ((wf.on_side side).1 (on mem).2.2).2
    have := wf.frame
    rcases kind mem' with ⟨i, rfl⟩ | wire | side'
    · exact (outP (edge_inside wf (on mem').1 rfl (on mem').2.1)).elim
    · have R := runs wf (on mem').1 wire
      have ends : ∀ {r}, r ∈ trail (S.path c') → ¬ S.frame.Surrounds r →
          r = point (S.path c') 0 ∨ r = point (S.path c') (size (S.path c')) := fun on out => by
        obtain ⟨i, le, rfl⟩ := (mem_trail (by have := R.long; omega)).1 on
        have := mt (fun h : _ ∧ _ => R.inside i h.1 h.2) out
        obtain rfl | rfl : i = 0 ∨ i = size (S.path c') := by omega
        all_goals simp
      have := ends (on mem').2.1 outP; have := ends (on mem').2.2 outQ; have := R.ends
      clear ends on kind; grind
    · have := ((wf.on_side side').1 (on mem').2.1).2; have := ((wf.on_side side').1 (on mem').2.2).2
      rw [Point.ext_iff]; clear on kind; grind
  obtain ⟨c, mem, c', mem', ne⟩ := two_parts several
  obtain ⟨m, hp, hq⟩ := on mem; obtain ⟨m', hp', hq'⟩ := on mem'
  rcases kind mem with ⟨i, rfl⟩ | wire | side
  · rcases kind mem' with ⟨j, rfl⟩ | wire | side
    · exact (vertex (edges_meet h.planar m m' (by simpa using ne) hp hp')).elim
    · exact once h m' wire m (.inr rfl) ne hp' hp hq' hq
    · exact withSide mem' mem ne.symm side
  · rcases kind mem' with ⟨j, rfl⟩ | wire' | side
    · exact once h m wire m' (.inr rfl) ne.symm hp hp' hq hq'
    · exact once h m wire m' (.inl wire') ne.symm hp hp' hq hq'
    · exact withSide mem' mem ne.symm side
  · exact withSide mem mem' ne side

theorem place_name (rotation : Part → Int) (several : 1 < (S.partsAt p).length) :
    (S.overlay rotation).node (S.partsAt p) = S.node p := by
  obtain ⟨c, mem, -⟩ := two_parts several
  simp only [Overlay.node, overlay, node, Node.mk.injEq, and_true]
  cases found : (S.parts.flatMap fun c => trail (S.path c)).find? (S.partsAt · = S.partsAt p) with
  | none => simpa using List.find?_eq_none.1 found p (List.mem_flatMap.2 ⟨c, mem_partsAt.1 mem⟩)
  | some q => exact (h.name_inj several (Eq.symm (by simpa using List.find?_some found))).symm

theorem sound : S.layout.Sound := by
  have wf := h.toWellFormed
  have edge : ∀ {e}, e < S.layout.edges → .edge e ∈ S.parts := fun he => mem_parts.2 he
  have J := fun {e} (he : e < S.layout.edges) => joins h.planar (edge_mem (edge he))
  have curve := fun {e} (he : e < S.layout.edges) => wf.layout_curve (c := .edge e) (by have := (J he).long; omega)
  refine ⟨?_, ?_, fun e he => ?_, fun e he => ?_⟩ <;> rw [wf.layout_vertices]
  · exact List.pairwise_map.2 ((List.nodup_append.1 h.planar.2).1.imp_of_mem fun mem _ => mt (vertex_name_inj mem))
  · refine List.forall_mem_map.2 fun v hv => ⟨wf.vertex_several hv, ?_⟩
    obtain ⟨_, drawn, on⟩ := h.noLoneVertex v hv
    obtain ⟨e, mem, rfl⟩ := mem_edges.1 drawn
    have he : e < S.layout.edges := mem_parts.1 mem
    refine ⟨e, he, ?_⟩
    rw [(curve he).1, (curve he).2.1]
    exact (((J he).vertex on).1 hv).imp (congrArg _) (congrArg _)
  · rw [(curve he).1, (curve he).2.1]
    refine ⟨List.mem_map_of_mem (J he).first, List.mem_map_of_mem (J he).last, fun same => ?_⟩
    have := (J he).path.injective _ _ (by omega) (by omega) (vertex_name_inj (J he).first same)
    have := (J he).long; omega
  · refine ⟨_, by rw [(curve he).1, (curve he).2.2], ?_, fun n mem => ?_⟩
    · obtain ⟨w, p, _, _, x⟩ := exists_crossing h (edge he)
      exact List.ne_nil_of_mem (List.mem_filter.2 ⟨List.mem_map_of_mem x.through'.interior,
        decide_eq_true (several x.mem' x.mem x.ne x.through'.mem x.through.mem)⟩)
    obtain ⟨p, inner, rfl⟩ := List.mem_map.1 (List.mem_filter.1 mem).1
    have clear := (J he).clear p inner
    refine ⟨fun mem => ?_, fun f mem => Classical.byContradiction fun ne => clear ?_⟩
    · obtain ⟨v, hv, same⟩ := List.mem_map.1 mem
      exact clear (vertex_name_inj hv same ▸ hv)
    · exact edges_meet h.planar (mem_partsAt.1 mem).1 (edge he) ne (mem_partsAt.1 mem).2
        (List.mem_of_mem_tail (List.dropLast_subset _ inner))

end Proper
end Scene
end Orthomorph
