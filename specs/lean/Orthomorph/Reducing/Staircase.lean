import Orthomorph.Reducing.CreateBends
import Orthomorph.Morphing.Crossings
/-! Bend-creating slides make a staircase of each vertical link of the highest spirality (Section 4). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k d : Int} {few : Nat → Prop} {s : Segment}
  {σ : Symmetry}

/-- The links of spirality `k` are all horizontal if `d = 0`, and all vertical if `d = 1`. -/
def LinksAlong (O : Overlay) (k d : Int) : Prop := ∀ s ∈ O, s.part.isWire → s.level = k → s.dir % 2 = d

/-- Each link of spirality `k` along the axis `d` ends with the first segment after a crossing. -/
def Staircase (O : Overlay) (k d : Int) : Prop :=
  ∀ s ∈ O, s.part.isWire → s.level = k → s.dir % 2 = d → s.a.isMeeting → ∃ t ∈ O.path s.part, t.a = s.b ∧ t.level ≠ k

theorem LinksAlong.quarter_turn (h : O.LinksAlong k d) (quarter : σ = .left ∨ σ = .right) :
    (O.image σ).LinksAlong k (1 - d) := by
  rcases quarter with rfl | rfl <;> refine (forall_image _).2 fun s hs wire level => ?_ <;>
    have := h s hs wire level <;> simp only [Segment.image, Symmetry.dir] <;> omega

theorem Staircase.turn_right (h : O.Staircase k 0) : (O.image .right).Staircase k 1 :=
  (forall_image _).2 fun s hs wire level dir meeting => by
    obtain ⟨t, ht, start, lower⟩ := h s hs wire level (by simp only [Segment.image, Symmetry.dir] at dir; omega) meeting
    exact ⟨t.image .right, path_image _ _ ▸ List.mem_map_of_mem ht, congrArg (Node.move _) start, lower⟩

theorem Proper.mem_linksAt (h : O.Proper L heading) : s ∈ O.linksAt L k ↔ s ∈ O ∧ s.part.isWire ∧ s.level = k := by
  simp only [linksAt, List.mem_filter, List.mem_flatMap, decide_eq_true_eq]
  exact ⟨fun ⟨⟨c, ⟨_, wire⟩, hs⟩, level⟩ => ⟨⟨c, hs⟩, h.part c s hs ▸ wire, level⟩,
    fun ⟨hs, wire, level⟩ => ⟨⟨_, ⟨h.listed s hs, wire⟩, h.mem_path hs⟩, level⟩⟩

/-- What the subdivision of the links of spirality `k` along the axis `d` has made of `O`. -/
structure Subdivided (O' O : Overlay) (L : Layout) (heading : Part → Int) (low k d : Int) : Prop where
  proper : O'.ProperWithin L heading low k
  staircase : O'.Staircase k d
  along : O.LinksAlong k d → O'.LinksAlong k d
  shape : ∀ e, O'.shape (.edge e) = O.shape (.edge e)
  refines : Refines (O'.drawing L) (O.drawing L)

theorem few_bends_congr {O' : Overlay} (same : ∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e))
    (bends : ∀ e < L.edges, few (O.bends e)) : ∀ e < L.edges, few (O'.bends e) :=
  fun e he => by rw [Overlay.bends, marks_congr (same e he)]; exact bends e he

theorem ProperWithin.subdivide_horizontal (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    Subdivided (O.createBends ((O.linksAt L k).filter fun s => s.dir % 2 = 0 ∧ s.a.isMeeting)) O L heading low k 0 := by
  generalize eq : (O.linksAt L k).filter _ = chosen
  have spec {s} : s ∈ chosen ↔ (s ∈ O ∧ s.part.isWire ∧ s.level = k) ∧ s.dir % 2 = 0 ∧ s.a.isMeeting := by
    rw [← eq, List.mem_filter, h.mem_linksAt, decide_eq_true_eq]
  clear eq
  have flat (s) (mem : s ∈ chosen) : s ∈ O ∧ s.dir % 2 = 0 := ⟨(spec.1 mem).1.1, (spec.1 mem).2.1⟩
  have origin {u} (hu : u ∈ O.createBends chosen) : ∃ s ∈ O, u.part = s.part ∧
      (u.level = s.level ∧ u.dir % 2 = s.dir % 2 ∨ s.part.isWire ∧ u.level = k - 1) := by
    obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
    exact ⟨s, hs, (Segment.raised_level hu).imp id (.imp id fun ⟨mem, level⟩ =>
      ⟨(spec.1 mem).1.2.1, (spec.1 mem).1.2.2 ▸ level⟩)⟩
  have proper := h.createBends_proper flat
  have shape (e) : (O.createBends chosen).shape (.edge e) = O.shape (.edge e) := by
    rw [← O.shape_move (raise chosen)]
    refine congrArg (List.map _) (flatMap_congr fun s hs => Segment.raised_other fun mem => ?_)
    have wire := (spec.1 mem).1.2.1
    rw [h.part _ s hs] at wire; contradiction
  refine ⟨⟨proper, h.wired, h.range, fun u hu => ?_, fun u hu => ?_⟩, fun u hu wire level dir meeting => ?_,
    fun along u hu => ?_, shape, h.createBends_refines flat⟩
  · obtain ⟨s, hs, part, ⟨level, -⟩ | ⟨-, level⟩⟩ := origin hu <;> rw [part, level]
    · exact h.links s hs
    · have := h.range; omega
  · obtain ⟨s, hs, part, ⟨level, -⟩ | ⟨wire, -⟩⟩ := origin hu
    · rw [part, level]; exact h.frame s hs
    · simp [part, wire]
  · obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
    by_cases mem : s ∈ chosen
    · -- Only the first piece starts in a meeting, and the middle follows it.
      simp only [Segment.raised_chosen mem, List.mem_cons, List.not_mem_nil, or_false] at hu
      rcases hu with rfl | rfl | rfl
      · refine ⟨s.piece _ (s.bend ⟨2 * s.left + 1, (raise chosen s.b.point).y⟩) (-1),
          List.mem_flatMap.2 ⟨s, h.mem_path (s := s) hs, ?_⟩, rfl, by simp only [Segment.piece] at level ⊢; omega⟩
        rw [Segment.raised_chosen mem]; exact .tail _ (.head _)
      all_goals cases meeting
    · rw [Segment.raised_other mem, List.mem_singleton] at hu; subst hu
      exact (mem (spec.2 ⟨⟨hs, wire, level⟩, dir, meeting⟩)).elim
  · obtain ⟨s, hs, part, ⟨level, dir⟩ | ⟨-, level⟩⟩ := origin hu
    · rw [part, level, dir]; exact along s hs
    · omega

theorem ProperWithin.subdivide (h : O.ProperWithin L heading low k) (pos : 0 < k) :
    Subdivided (O.subdivide L k) O L heading low k 1 :=
  have turned := (h.turn (σ := .left) nofun).subdivide_horizontal pos
  have same := O.shape_turn (σ := .left) nofun
  { proper := turned.proper.turn_back (σ := .left) nofun
    staircase := turned.staircase.turn_right
    along := fun along => (turned.along (along.quarter_turn (.inl rfl))).quarter_turn (.inr rfl)
    shape := fun e => (congrFun (shape_turn (σ := .right) nofun) _).trans ((turned.shape e).trans (congrFun same _))
    refines := by
      rw [Overlay.subdivide, under, drawing_image]
      exact Symmetry.left.refines_back (drawing_image (O := O) .left ▸ turned.refines) }

end Orthomorph.Overlay
