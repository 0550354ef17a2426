import Audit.HalfTurn
import Orthomorph.Morphing.WholeMorph

/-! # The half turn as an overlay, turned so that its edge heads east -/
namespace Orthomorph.Instance

def rotation (c : Part) : Int := if c.isEdge then 2 else 0

theorem rotations : Rotations source target rotation where
  zero c other := by simp [rotation, other]
  bounded := by decide +kernel
  direction := by decide +kernel
  crossing := by decide +kernel
  vertex e he edge f hf edge' ne :=
    (ne ((by decide : ∀ e ∈ source.parts, e.isEdge → ∀ f ∈ source.parts, f.isEdge → e = f) e he edge f hf edge')).elim

def overlay : Overlay := (source.overlay rotation).image .half

theorem overlay_proper : overlay.Proper source.layout (Symmetry.half.dir ∘ target.heading) :=
  (proper.overlay straight rotations).image .half

theorem overlay_straight : overlay.StraightEdges source.layout := (proper.overlay_levels straight rotations).1.image _

theorem overlay_levels : overlay.Levels (-2) 2 := by
  have levels := (proper.overlay_levels straight rotations).2
  rw [show source.spirality = 2 by decide +kernel] at levels
  exact (Overlay.forall_image _).2 levels

theorem edge_east : ∀ s ∈ overlay.path (.edge 0), s.dir = 0 ∧ s.level = 2 := by decide +kernel

def rerouted : Overlay := overlay.reroute (overlay.roomFor source.layout 0)

theorem rerouted_proper : rerouted.Proper source.layout (Symmetry.half.dir ∘ target.heading) :=
  (overlay_proper.reroute_east (by decide) edge_east).1

/-- Rerouting leaves something to slide. -/
theorem exists_middles : ∃ middles, rerouted.Middles 3 middles ∧ middles ≠ [] := by
  have tags := (overlay_proper.reroute_east (by decide) edge_east).2.tags
  obtain ⟨middles, zigzags⟩ := rerouted_proper.exists_middles (k := 3)
    ((Overlay.forall_tags fun t => t.1 ≤ 3 ∧ (t.1 = 3 → t.2)).2 fun c t mem => by
      have := overlay_levels.tags c t; have := tags c t mem; grind)
  obtain ⟨m, mem, top⟩ : ∃ m ∈ rerouted.path (.edge 0), m.level = 3 ∧ m.dir % 2 = 1 := by decide +kernel
  exact ⟨middles, zigzags, List.ne_nil_of_mem ((zigzags.all m).2 ⟨⟨_, mem⟩, top⟩)⟩

/-- Not every step is valid: the two vertices cannot simply go straight to their targets. -/
example : let a : Motion := ⟨⟨4, 2⟩, ⟨1, 1⟩⟩; let b : Motion := ⟨⟨2, 2⟩, ⟨3, 1⟩⟩; let direct : Step := ⟨[a, b], [[a, b]]⟩
    direct.first = source.drawing ∧ direct.last = target.drawing ∧ ¬ direct.Valid :=
  ⟨by decide, by decide, fun valid => absurd (valid.2.2 1 1 (by decide) (by decide)) (by decide +kernel)⟩

end Orthomorph.Instance
