import Orthomorph.Morphing.Shapes
/-! Where a part is crossed it goes straight on, and what crosses it has its level. -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {c : Part} {s t : Segment} {n : Node}
  {few : Nat → Prop}

/-- A part has a segment to each of its inner meetings, and the next one from it. -/
theorem Proper.through (h : O.Proper L heading) {name : Name} (inner : name ∈ L.inner c) :
    ∃ s t, [s, t] <:+: O.path c ∧ s.b = O.node name ∧ t.a = O.node name ∧ (O.node name).isMeeting := sorry

/-- A meeting between two segments of a part is one of its inner meetings. -/
theorem ProperWithin.inner (h : O.ProperWithin L heading low high) (kind : c.isWire ∨ c.isEdge)
    (next : [s, t] <:+: O.path c) (meeting : s.b.isMeeting) : s.b.name ∈ L.inner c ∧ s.b = O.node s.b.name := sorry

/-- All segments at a crossing have one level. -/
theorem ProperWithin.crossing_level (h : O.ProperWithin L heading low high) (kind : c.isWire ∨ c.isEdge)
    (listed : c ∈ L.parts) {name : Name} (inner : name ∈ L.inner c) (hs : s ∈ O) (ht : t ∈ O)
    (onS : s.End (O.node name)) (onT : t.End (O.node name)) : s.level = t.level := sorry

/-- Consecutive segments share a node, and their levels are at most 1 apart. -/
theorem Proper.next (h : O.Proper L heading) (next : [s, t] <:+: O.path c) :
    s.b = t.a ∧ s.level - 1 ≤ t.level ∧ t.level ≤ s.level + 1 := sorry

theorem Proper.same_dir (h : O.Proper L heading) (hs : s ∈ O.path c) (ht : t ∈ O.path c) (level : s.level = t.level) :
    s.dir = t.dir := sorry

/-- The turns among an edge's marks are its bends. -/
theorem Proper.bends (h : O.Proper L heading) (each : ∀ e < L.edges, few (O.bends e)) : O.Bends L few := sorry

end Orthomorph.Overlay
