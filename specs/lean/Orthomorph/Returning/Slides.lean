import Orthomorph.Reducing.CreateBends
import Orthomorph.Returning.Proper
import Orthomorph.Sliding.Slides
/-! Slides at levels other than 0 leave the frame alone, so they keep the wires proper. -/
namespace Orthomorph.Overlay
variable {O O' : Overlay} {L : Layout} {heading : Part → Int} {low high : Int}

theorem ProperWithin.exists_range (h : O.ProperWithin L heading low high) (proper : O'.Proper L heading)
    (zero : ∀ u ∈ O', ∃ s ∈ O, u.part = s.part ∧ (s.level = 0 → u.level = 0)) :
    ∃ low high, O'.ProperWithin L heading low high := by
  obtain ⟨n, bound⟩ : ∃ n : Nat, ∀ s ∈ L.parts.flatMap O'.path, s.level.natAbs ≤ n := by
    induction L.parts.flatMap O'.path with
    | nil => exact ⟨0, by simp⟩
    | cons s l ih =>
      obtain ⟨n, bound⟩ := ih
      exact ⟨n + s.level.natAbs, List.forall_mem_cons.2 ⟨by omega, fun t ht => Nat.le_add_right_of_le (bound t ht)⟩⟩
  refine ⟨-n, n, proper, h.wired, by omega, fun u hu _ => ?_, fun u hu wire edge => ?_⟩
  · have := bound u (List.mem_flatMap.2 ⟨_, proper.listed u hu, proper.mem_path hu⟩); omega
  · obtain ⟨s, hs, part, stays⟩ := zero u hu
    exact stays (h.frame s hs (part ▸ wire) (part ▸ edge))

theorem ProperWithin.slide {Z : Zigzags} (h : O.ProperWithin L heading low high) (zigzags : Z.In O)
    (bent : ∀ m ∈ Z.middles, m.level ≠ 0) : ∃ low high, (O.slide Z).ProperWithin L heading low high := by
  have proper := zigzags.proper h.toProper
  refine h.exists_range proper fun u ⟨c, hu⟩ => ?_
  obtain ⟨s, hs, -, origin⟩ := zigzags.levels h.toProper u hu
  refine ⟨s, ⟨c, hs⟩, (proper.part c u hu).trans (h.part c s hs).symm, fun zero => ?_⟩
  rcases origin with ⟨same, -⟩ | ⟨m, hm, -, -, same, -⟩
  · exact same.trans zero
  · exact (bent m hm (same ▸ zero)).elim

theorem ProperWithin.createBends {chosen : List Segment} (h : O.ProperWithin L heading low high)
    (each : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0 ∧ s.level ≠ 0) :
    ∃ low high, (O.createBends chosen).ProperWithin L heading low high := by
  refine h.exists_range (h.createBends_proper fun s mem => (each s mem).imp id And.left) fun u hu => ?_
  obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
  obtain ⟨part, origin⟩ := Segment.raised_level hu
  exact ⟨s, hs, part, fun zero => origin.elim (·.1.trans zero) fun own => ((each s own.1).2.2 zero).elim⟩

end Orthomorph.Overlay
