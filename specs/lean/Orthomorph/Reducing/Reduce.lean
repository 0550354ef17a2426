import Orthomorph.Reducing.SlideLinks
/-! Four steps remove the highest spirality (Section 4). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k : Int} {few : Nat → Prop}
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

/-- `O'` is proper and has the edges' shapes of `O`, and one step leads there that adds no bend. -/
structure KeepsEdges (O' O : Overlay) (L : Layout) (heading : Part → Int) (few : Nat → Prop) : Prop where
  proper : O'.Proper L heading
  shape : ∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)
  morphs : Morphs few 1 (O.drawing L) (O'.drawing L)

theorem KeepsEdges.turned {O' : Overlay} (keeps : KeepsEdges O' O L heading few) :
    ∀ e < L.edges, (O'.image .left).shape (.edge e) = O.shape (.edge e) := by
  rw [shape_turn (σ := .left) nofun]; exact keeps.shape

theorem KeepsEdges.under
    (keeps : KeepsEdges (operation (O.image .left)) (O.image .left) L (Symmetry.left.dir ∘ heading) few) :
    KeepsEdges (O.under .left operation) O L heading few := by
  refine ⟨keeps.proper.back .left, fun e he => ?_, morphs_under keeps.morphs⟩
  rw [Overlay.under, shape_turn (σ := Symmetry.left.inverse) nofun, keeps.shape e he, shape_turn (σ := .left) nofun]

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
    KeepsEdges ((O.subdivide L k).slideLinks L k) O L heading few :=
  have divided := h.subdivide pos
  have same := fun e _ => divided.shape e
  have slid := divided.proper.slideLinks_spared pos divided.staircase divided.refines h.planar
    (fun _ => divided.proper.spares_uncrossed pos (uncrossed.congr same)) (few_bends_congr same bends)
  ⟨(h.reduce_vertical pos).1.proper.toProper, fun e he => (slid.1 e he).trans (same e he), slid.2⟩

/-- If no edge is crossed with the spirality `k`, the edges keep their shapes, and a staircase takes no step. -/
theorem ProperWithin.reduce_uncrossed (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (uncrossed : ∀ e < L.edges, ∀ s ∈ O.path (.edge e), s.b.name ∈ L.inner (.edge e) → s.level ≠ k)
    (bends : ∀ e < L.edges, few (O.bends e)) :
    let half := (O.subdivide L k).slideLinks L k
    KeepsEdges half O L heading few ∧ KeepsEdges (O.reduce L k) half L heading few :=
  have first := h.reduce_vertical_uncrossed pos uncrossed bends
  ⟨first, .under (operation := fun O => (O.subdivide L k).slideLinks L k) <|
    ((h.reduce_vertical pos).1.proper.turn (σ := .left) nofun).reduce_vertical_uncrossed pos
      (Uncrossed.congr uncrossed first.turned) (few_bends_congr first.turned bends)⟩

/-- Nothing crosses a link of spirality `k`. -/
def FreeLinks (O : Overlay) (k : Int) : Prop := ∀ s ∈ O, s.part.isWire → s.level = k → s.isFree

theorem ProperWithin.slide_vertical_free (h : O.ProperWithin L heading low k) (pos : 0 < k) (free : O.FreeLinks k)
    (bends : ∀ e < L.edges, few (O.bends e)) : VerticalRemoved (O.slideLinks L k) O L heading low k ∧
      (O.slideLinks L k).FreeLinks k ∧ KeepsEdges (O.slideLinks L k) O L heading few := by
  have staircase : O.Staircase k 1 := fun s hs wire level _ meeting => by
    simpa [Segment.isFree, meeting] using free s hs wire level
  have zigzags := h.verticalLinks_in pos staircase
  have spares (c) := zigzags.spares (c := c) h.toProper fun m hm =>
    have ⟨⟨mem, wire, level⟩, _⟩ := h.mem_verticalLinks.1 hm
    free m mem wire level
  have slid := h.slideLinks pos staircase
  have spared := h.slideLinks_spared pos staircase (.refl _) h.planar (fun _ _ => spares _) bends
  refine ⟨slid, ?_, slid.proper.toProper, spared.1, spared.2⟩
  rintro u ⟨c, hu⟩
  obtain ⟨s, hs, rfl⟩ := List.mem_map.1 (zigzags.path_spared h.toProper (spares c) ▸ hu)
  exact free s ⟨c, (List.mem_filter.1 hs).1⟩

/-- Links that nothing crosses need no staircase. -/
theorem ProperWithin.slide_free (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (free : ∀ s ∈ O, s.part.isWire → s.level = k → s.isFree) (bends : ∀ e < L.edges, few (O.bends e)) :
    let O' := O.alongBothAxes (·.slideLinks L k)
    O'.ProperWithin L heading low (k - 1) ∧ KeepsEdges (O.slideLinks L k) O L heading few ∧
      KeepsEdges O' (O.slideLinks L k) L heading few := by
  obtain ⟨first, free, keeps⟩ := h.slide_vertical_free pos free bends
  have second := (first.proper.turn (σ := .left) nofun).slide_vertical_free pos ((forall_image _).2 free)
    (few_bends_congr keeps.turned bends)
  exact ⟨properWithin_alongBothAxes pos first second.1, keeps, .under (operation := (·.slideLinks L k)) second.2.2⟩

theorem spirality_image (σ : Symmetry) (c : Part) : (O.image σ).spirality c = O.spirality c := by
  cases σ <;> simp [spirality, path_image, Function.comp_def, Segment.image, Symmetry.level]

/-- Lemma 6 for all vertical links of the highest spirality at once, however often they are crossed. -/
theorem ProperWithin.subdivide_and_slide (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    let stairs := O.subdivide L k
    stairs.ProperWithin L heading low k ∧ Zigzags.In ⟨(stairs.linksAt L k).filter (·.dir % 2 = 1), fun _ => 1⟩ stairs ∧
      ∀ c, (stairs.slideLinks L k).spirality c ≤ O.spirality c := by
  have divided := h.subdivide pos
  have zigzags := divided.proper.verticalLinks_in pos divided.staircase
  refine ⟨divided.proper, zigzags, fun c => Nat.le_trans (zigzags.spirality_le divided.proper.toProper
    (fun m hm => ?_) c) ?_⟩
  · exact (Int.sign_eq_one_of_pos ((divided.proper.mem_verticalLinks.1 hm).1.2.2 ▸ pos)).symm
  · rw [Overlay.subdivide, under, spirality_image, ← spirality_image (O := O) .left]
    exact spirality_createBends (fun s mem => ((h.image .left).mem_linksAt.1 (List.mem_filter.1 mem).1).2.2 ▸ pos) c

end Orthomorph.Overlay
