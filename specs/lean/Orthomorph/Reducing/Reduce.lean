import Orthomorph.Sliding.Slides
/-! Four steps remove the highest spirality (Section 4). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high k : Int} {few : Nat → Prop} {chosen : List Segment}

theorem Proper.createBends (h : O.Proper L heading) (flat : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0) :
    (O.createBends chosen).Proper L heading ∧ (O.drawing L).MorphsTo ((O.createBends chosen).drawing L) 1 := sorry

theorem spirality_createBends (positive : ∀ s ∈ chosen, 0 < s.level) (c : Part) :
    (O.createBends chosen).spirality c ≤ O.spirality c := sorry

/-- A link of a wire's largest absolute spirality is the middle of a zigzag. -/
theorem ProperWithin.zigzag (h : O.ProperWithin L heading low high) {w : Part} {link : List Segment} (wire : w.isWire)
    (whole : link ∈ (O.path w).splitBy (·.level == ·.level)) (vertical : ∀ m ∈ link, m.dir % 2 = 1)
    (largest : ∀ m ∈ link, m.level.natAbs = O.spirality w) (bent : 0 < O.spirality w)
    (once : link.countP (·.b.isMeeting) ≤ 1) : Zigzags.In ⟨link, (·.level.sign)⟩ O := sorry

theorem ProperWithin.reduce (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    (O.reduce L k).ProperWithin L heading low (k - 1) ∧ (O.drawing L).MorphsTo ((O.reduce L k).drawing L) 4 := sorry

/-- If no edge is crossed with the spirality `k`, the edges keep their shapes. -/
theorem ProperWithin.reduce_uncrossed (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (uncrossed : ∀ e < L.edges, ∀ s ∈ O.path (.edge e), s.b.name ∈ L.inner (.edge e) → s.level ≠ k)
    (bends : ∀ e < L.edges, few (O.bends e)) :
    (∀ e < L.edges, (O.reduce L k).shape (.edge e) = O.shape (.edge e)) ∧
      Morphs few 4 (O.drawing L) ((O.reduce L k).drawing L) := sorry

/-- Links that nothing crosses need no staircase. -/
theorem ProperWithin.slide_free (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (free : ∀ s ∈ O, s.part.isWire → s.level = k → s.isFree) (bends : ∀ e < L.edges, few (O.bends e)) :
    let O' := O.alongBothAxes (·.slideLinks L k)
    O'.ProperWithin L heading low (k - 1) ∧ (∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)) ∧
      Morphs few 2 (O.drawing L) (O'.drawing L) := sorry

end Orthomorph.Overlay
