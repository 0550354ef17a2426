import Orthomorph.Largest
import Orthomorph.Turning.Crossings

/-! # Each edge of a straight drawing with proper wires has a rotation -/
namespace Orthomorph.Turning
variable {S T : Scene} {w c : Part} {i : Nat} {p : Point} {s t : Int} {l m : Link}

theorem le_spirality (mem : w ∈ S.parts) (wire : w.isWire) (hl : l ∈ links (S.path w)) :
    l.spirality.natAbs ≤ S.spirality :=
  le_largest (List.mem_map.2 ⟨l, List.mem_flatMap.2 ⟨_, wire_mem mem wire, hl⟩, rfl⟩)

theorem links_vertex : links (S.path (.vertex i)) = [] := by
  simp only [Scene.path]; cases S.drawing.vertices[i]? <;> rfl

theorem part_cases (c : Part) : (∃ i, c = .vertex i) ∨ (∃ i, c = .edge i) ∨ c.isWire ∨ c.isSide := by
  cases c <;> simp [Part.isWire, Part.isSide]

theorem side_heading (h : S.WellFormed) (side : c.isSide) :
    S.heading c = if c = .left ∨ c = .right then 3 else 0 := by
  have := h.frame
  cases c <;> simp only [Part.isSide, Bool.false_eq_true] at side <;>
    simp [Scene.heading, Scene.path, direction] <;> grind

theorem side_outside (h : S.WellFormed) (side : c.isSide) (on : p ∈ trail (S.path c)) :
    ¬ S.frame.Surrounds p := by
  rw [(side_segment h side).mem_trail] at on
  cases c <;> simp only [Part.isSide, Bool.false_eq_true] at side <;>
    simp [Scene.path, On, Frame.Surrounds] at on ⊢ <;> omega

/-- A link of an edge that ends in a vertex leaves it as the edge does. -/
theorem leaving_tip (h : S.WellFormed) (straight : S.drawing.Straight) (mem : .edge i ∈ S.parts)
    (hl : l ∈ links (S.path (.edge i))) (ends : Ends l p) (vertex : p ∈ S.drawing.vertices) :
    ∃ o, (o = 0 ∨ o = 2) ∧ tip S i o = p ∧ l.leaving p = S.heading (.edge i) + o := by
  have J := joins h.planar (edge_mem mem)
  have s := straight_edge h straight mem
  rw [Link.leaving, (s.link hl).1, ← s.heading]
  have atEnd := (J.vertex (ends.mem hl)).1 vertex
  obtain ⟨j, k, hj, rfl, near, rfl⟩ := ends.index hl
  obtain first | last := atEnd
  · obtain rfl := J.path.injective _ _ (by omega) (by omega) first
    obtain rfl : j = 0 := by omega
    exact ⟨0, .inl rfl, rfl, by simp [link]⟩
  · obtain rfl := J.path.injective _ _ (by omega) (by omega) last
    exact ⟨2, .inr rfl, rfl, if_neg fun same => by
      have := J.path.injective _ _ (by omega) (by omega) same; omega⟩

end Turning
open Turning

theorem exists_rotations {S T : Scene} (h : S.Proper T) (straight : S.drawing.Straight) :
    ∃ ρ, Rotations S T ρ := by
  have wf := h.toWellFormed
  obtain ⟨ρ, spec⟩ : ∃ ρ : Part → Int, ∀ c, (c.isEdge = false → ρ c = 0) ∧
      ∀ i, c = .edge i → c ∈ S.parts → ∃ w p, Crosses S w c p (ρ c) 0 := by
    refine (Classical.skolem (p := fun c r => (c.isEdge = false → r = 0) ∧
      ∀ i, c = Part.edge i → c ∈ S.parts → ∃ w p, Crosses S w c p r 0)).1 fun c => ?_
    by_cases edge : ∃ i, c = .edge i ∧ c ∈ S.parts
    · obtain ⟨i, rfl, mem⟩ := edge
      obtain ⟨w, p, s, t, x⟩ := exists_crossing h mem
      exact ⟨s, nofun, fun _ _ _ => ⟨w, p, x.through'.straight (straight_edge wf straight mem) ▸ x⟩⟩
    · exact ⟨0, fun _ => rfl, fun i eq mem => (edge ⟨i, eq, mem⟩).elim⟩
  have zero : ∀ c : Part, c.isWire ∨ c.isSide → ρ c = 0 := fun c kind =>
    (spec c).1 (by cases c <;> simp_all only [Part.isWire, Part.isSide, Part.isEdge, or_self, Bool.false_eq_true])
  refine ⟨ρ, fun c => (spec c).1, fun c mem => ?_, fun c mem l hl => ?_, ?_, ?_⟩
  · cases c with
    | edge i =>
      obtain ⟨w, p, x⟩ := (spec _).2 i rfl mem
      obtain ⟨j, lt, -, -, eq⟩ := x.through
      exact eq ▸ le_spirality x.mem x.wire (link_mem lt)
    | _ => rw [(spec _).1 rfl]; exact Nat.zero_le _
  · have := direction_of_mem hl
    obtain ⟨i, rfl⟩ | ⟨i, rfl⟩ | wire | side := part_cases c
    · simp [links_vertex] at hl
    · obtain ⟨w, p, x⟩ := (spec _).2 i rfl mem
      have := (x.side h).1; omega
    · have := (runs wf mem wire).first
      rw [zero c (.inl wire), target_heading h.target (h.sameParts ▸ mem) wire]; omega
    · have s := side_segment wf side
      rw [zero c (.inr side), side_heading h.target.toWellFormed side, ← side_heading wf side,
        s.heading, ← s.firstHeading]
      omega
  · intro w mem wire c mem' ne l hl m hm touch
    obtain ⟨p, el, em⟩ := touches_iff.1 touch
    obtain ⟨i, rfl⟩ | ⟨i, rfl⟩ | wire' | side := part_cases c
    · simp [links_vertex] at hm
    · obtain ⟨w', q, y⟩ := (spec _).2 i rfl mem'
      have := (crosses wf mem wire mem' (.inr rfl) ne hl hm el em).along_edge h y
      omega
    · rw [zero c (.inl wire'), (crosses wf mem wire mem' (.inl wire') ne hl hm el em).wires h wire']
      omega
    · rw [zero c (.inr side), ((side_segment wf side).link hm).2,
        ((runs wf mem wire).on_frame hl el (side_outside wf side (em.mem hm))).1]
      rfl
  · intro e memE edgeE f memF edgeF ne l hl m hm p el em
    obtain ⟨i, rfl⟩ : ∃ i, e = .edge i := by cases e <;> first | exact ⟨_, rfl⟩ | cases edgeE
    obtain ⟨j, rfl⟩ : ∃ j, f = .edge j := by cases f <;> first | exact ⟨_, rfl⟩ | cases edgeF
    have ne : j ≠ i := fun eq => ne (eq ▸ rfl)
    have vertex := edges_meet wf.planar memF memE ne (Ends.mem hm em) (Ends.mem hl el)
    obtain ⟨o, ho, tipE, leavesE⟩ := leaving_tip wf straight memE hl el vertex
    obtain ⟨o', ho', tipF, leavesF⟩ := leaving_tip wf straight memF hm em vertex
    obtain ⟨_, _, x⟩ := (spec _).2 i rfl memE
    obtain ⟨_, _, y⟩ := (spec _).2 j rfl memF
    have := y.at_vertex h straight x ne ho' ho (tipF.trans tipE.symm)
    simp only [leavesE, leavesF] at this ⊢; omega

end Orthomorph
