import Orthomorph.Reducing.SlideLinks
/-! Four steps remove the highest spirality (Section 4). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k : Int} {few : Nat → Prop} {n : Nat}
  {operation : Overlay → Overlay}

/-- The operation leaves only horizontal links of spirality `k`. They are vertical after the turn, and go too. -/
theorem properWithin_alongBothAxes (pos : 0 < k) (first : VerticalRemoved (operation O) O L heading low k)
    (second : VerticalRemoved (operation ((operation O).image .left)) ((operation O).image .left) L
      (Symmetry.left.dir ∘ heading) low k) : (O.alongBothAxes operation).ProperWithin L heading low (k - 1) := by
  refine ProperWithin.turn_back (σ := .left)
    { second.proper with range := ⟨second.proper.range.1, by omega⟩, links := fun s hs wire => ?_ } nofun
  have := second.proper.links s hs wire
  have := second.horizontal s hs wire
  have := second.vertical (first.horizontal.quarter_turn (.inl rfl)) s hs wire
  omega

/-- `O'` has the edges' shapes of `O`, and `n` steps lead there that add no bend. -/
def KeepsEdges (O' O : Overlay) (L : Layout) (few : Nat → Prop) (n : Nat) : Prop :=
  (∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)) ∧ Morphs few n (O.drawing L) (O'.drawing L)

theorem keepsEdges_alongBothAxes (first : KeepsEdges (operation O) O L few n)
    (second : (∀ e < L.edges, ((operation O).image .left).shape (.edge e) = O.shape (.edge e)) →
      KeepsEdges (operation ((operation O).image .left)) ((operation O).image .left) L few n) :
    KeepsEdges (O.alongBothAxes operation) O L few (n + n) := by
  have same : ∀ e < L.edges, ((operation O).image .left).shape (.edge e) = O.shape (.edge e) := by
    rw [shape_turn (σ := .left) nofun]; exact first.1
  refine ⟨fun e he => ?_, first.2.trans (morphs_under (second same).2)⟩
  rw [alongBothAxes, under, shape_turn (σ := Symmetry.left.inverse) nofun, (second same).1 e he, same e he]

/-- The staircase and then the slides, for one family. -/
theorem ProperWithin.reduce_vertical (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    VerticalRemoved ((O.subdivide L k).slideLinks L k) O L heading low k ∧
      Morphs (fun _ => True) 2 (O.drawing L) (((O.subdivide L k).slideLinks L k).drawing L) :=
  have divided := h.subdivide pos
  have slid := divided.proper.slideLinks pos divided.staircase
  ⟨⟨slid.proper, slid.horizontal, slid.vertical ∘ divided.along⟩,
    (divided.proper.refines (few := fun _ => True) (fun _ _ => trivial) divided.refines h.planar).2.trans
    ((divided.proper.verticalLinks_in pos divided.staircase).morphsTo divided.proper.toProper).morphs⟩

theorem ProperWithin.reduce (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    (O.reduce L k).ProperWithin L heading low (k - 1) ∧ (O.drawing L).MorphsTo ((O.reduce L k).drawing L) 4 :=
  have first := h.reduce_vertical pos
  have second := (first.1.proper.turn (σ := .left) nofun).reduce_vertical pos
  ⟨properWithin_alongBothAxes pos first.1 second.1, (first.2.trans
    (morphs_under (operation := fun O => (O.subdivide L k).slideLinks L k) second.2)).morphsTo⟩

theorem ProperWithin.reduce_vertical_uncrossed (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (uncrossed : O.Uncrossed L k) (bends : ∀ e < L.edges, few (O.bends e)) :
    KeepsEdges ((O.subdivide L k).slideLinks L k) O L few 1 :=
  have divided := h.subdivide pos
  have same := fun e _ => divided.shape e
  have slid := divided.proper.slideLinks_spared pos divided.staircase divided.refines h.planar
    (fun _ => divided.proper.spares_uncrossed pos (uncrossed.congr same)) (few_bends_congr same bends)
  ⟨fun e he => (slid.1 e he).trans (same e he), slid.2⟩

/-- If no edge is crossed with the spirality `k`, the edges keep their shapes, and a staircase takes no step. -/
theorem ProperWithin.reduce_uncrossed (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (uncrossed : ∀ e < L.edges, ∀ s ∈ O.path (.edge e), s.b.name ∈ L.inner (.edge e) → s.level ≠ k)
    (bends : ∀ e < L.edges, few (O.bends e)) :
    (∀ e < L.edges, (O.reduce L k).shape (.edge e) = O.shape (.edge e)) ∧
      Morphs few 2 (O.drawing L) ((O.reduce L k).drawing L) :=
  keepsEdges_alongBothAxes (n := 1) (h.reduce_vertical_uncrossed pos uncrossed bends) fun same =>
    ((h.reduce_vertical pos).1.proper.turn (σ := .left) nofun).reduce_vertical_uncrossed pos
      (Uncrossed.congr uncrossed same) (few_bends_congr same bends)

/-- Nothing crosses a link of spirality `k`. -/
def FreeLinks (O : Overlay) (k : Int) : Prop := ∀ s ∈ O, s.part.isWire → s.level = k → s.isFree

theorem ProperWithin.slide_vertical_free (h : O.ProperWithin L heading low k) (pos : 0 < k) (free : O.FreeLinks k)
    (bends : ∀ e < L.edges, few (O.bends e)) : VerticalRemoved (O.slideLinks L k) O L heading low k ∧
      (O.slideLinks L k).FreeLinks k ∧ KeepsEdges (O.slideLinks L k) O L few 1 := by
  have staircase : O.Staircase k 1 := fun s hs wire level _ meeting => by
    simpa [Segment.isFree, meeting] using free s hs wire level
  have zigzags := h.verticalLinks_in pos staircase
  have spares (c) := zigzags.spares (c := c) h.toProper fun m hm =>
    have ⟨⟨mem, wire, level⟩, _⟩ := h.mem_verticalLinks.1 hm
    free m mem wire level
  refine ⟨h.slideLinks pos staircase, ?_,
    h.slideLinks_spared pos staircase (.refl _) h.planar (fun _ _ => spares _) bends⟩
  rintro u ⟨c, hu⟩
  obtain ⟨s, hs, rfl⟩ := List.mem_map.1 (zigzags.path_spared h.toProper (spares c) ▸ hu)
  exact free s ⟨c, (List.mem_filter.1 hs).1⟩

/-- Links that nothing crosses need no staircase. -/
theorem ProperWithin.slide_free (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (free : ∀ s ∈ O, s.part.isWire → s.level = k → s.isFree) (bends : ∀ e < L.edges, few (O.bends e)) :
    let O' := O.alongBothAxes (·.slideLinks L k)
    O'.ProperWithin L heading low (k - 1) ∧ (∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)) ∧
      Morphs few 2 (O.drawing L) (O'.drawing L) := by
  obtain ⟨first, free, keeps⟩ := h.slide_vertical_free pos free bends
  have second := (first.proper.turn (σ := .left) nofun).slide_vertical_free pos ((forall_image _).2 free)
    (few_bends_congr (by rw [shape_turn (σ := .left) nofun]; exact keeps.1) bends)
  exact ⟨properWithin_alongBothAxes pos first second.1, keepsEdges_alongBothAxes (n := 1) keeps fun _ => second.2.2⟩

end Orthomorph.Overlay
