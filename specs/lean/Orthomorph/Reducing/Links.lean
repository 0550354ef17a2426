import Orthomorph.Counting.Levels
/-! A wire starts and ends with spirality 0, so each of its other segments lies between two more. -/
namespace Orthomorph
variable {p q n : Node} {l : List Segment} {s t : Segment}

theorem Chain.first_or_previous (h : Chain p l q) (hs : s ∈ l) : s.a = p ∨ ∃ r, [r, s] <:+: l := by
  cases hs with
  | head => exact .inl h.1
  | tail _ later => exact .inr (exists_previous later)

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {c w : Part}

variable (h : O.ProperWithin L heading low high) (wire : w.isWire) (hs : s ∈ O.path w)
include h wire hs

/-- The frame has not turned and goes straight on, so the wire meets it as in the target. -/
theorem ProperWithin.level_at_frame {name : Name} (outer : name ∈ [L.first w, L.last w]) (on : s.End (O.node name)) :
    s.level = 0 := by
  obtain ⟨c, side, inner⟩ := h.wired.ends w (h.part w s hs ▸ h.listed s ⟨w, hs⟩) wire name outer
  obtain ⟨u, v, next, stop, start, -⟩ := h.through inner
  have kind : c.isWire = false ∧ c.isEdge = false := by cases c <;> first | contradiction | exact ⟨rfl, rfl⟩
  have hu := next.subset (.head _); have hv := next.subset (.tail _ (.head _))
  have level {u} (hu : u ∈ O.path c) := h.frame u ⟨c, hu⟩ (h.part c u hu ▸ kind.1) (h.part c u hu ▸ kind.2)
  have ne {u} (hu : u ∈ O.path c) : s ≠ u := fun e => by
    rw [← h.part w s hs, e, h.part c u hu, kind.1] at wire; contradiction
  have a := h.angle ⟨w, hs⟩ ⟨c, hu⟩ on (.inr stop.symm) (ne hu)
  have b := h.angle ⟨w, hs⟩ ⟨c, hv⟩ on (.inl start.symm) (ne hv)
  rw [Segment.leaving.eq_1 u, if_neg fun e => (h.runs u ⟨c, hu⟩).ne (by rw [stop, e]), level hu,
    h.same_dir hu hv ((level hu).trans (level hv).symm)] at a
  rw [Segment.leaving.eq_1 v, if_pos start.symm, level hv] at b
  unfold Segment.Angle at a b; omega

theorem ProperWithin.link_before (bent : s.level ≠ 0) : ∃ r, [r, s] <:+: O.path w :=
  ((h.chain w).first_or_previous hs).resolve_left fun e => bent (h.level_at_frame wire hs (.head _) (.inl e.symm))

theorem ProperWithin.link_after (bent : s.level ≠ 0) : ∃ t, [s, t] <:+: O.path w :=
  ((h.chain w).exists_next hs).resolve_left fun e =>
    bent (h.level_at_frame wire hs (.tail _ (.head _)) (.inr e.symm))

/-- A meeting on such a segment is a crossing, so all that ends there has its level. -/
theorem ProperWithin.level_at_link (bent : s.level ≠ 0) (onS : s.End n) (meeting : n.isMeeting) (ht : t ∈ O)
    (onT : t.End n) : t.level = s.level := by
  obtain ⟨u, v, next, rfl⟩ : ∃ u v, [u, v] <:+: O.path w ∧ u.b = n := by
    rcases onS with rfl | rfl
    · exact (h.link_before wire hs bent).imp fun _ next => ⟨s, next, (h.next next).1⟩
    · exact ⟨s, (h.link_after wire hs bent).imp fun _ next => ⟨next, rfl⟩⟩
  obtain ⟨inner, node⟩ := h.inner (.inl wire) next meeting
  exact h.crossing_level (.inl wire) (h.part w s hs ▸ h.listed s ⟨w, hs⟩) inner ht ⟨w, hs⟩ (node ▸ onT) (node ▸ onS)

end Overlay
end Orthomorph
