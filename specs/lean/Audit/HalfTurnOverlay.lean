import Audit.HalfTurn
import Orthomorph.Morphing.WholeMorph

/-! # The half turn as an overlay -/
namespace Orthomorph.Instance

def rotation (c : Part) : Int := if c.isEdge then 2 else 0

theorem rotations : Rotations source target rotation where
  zero c other := by simp [rotation, other]
  bounded := by decide +kernel
  direction := by decide +kernel
  crossing := by decide +kernel
  vertex e he edge f hf edge' ne :=
    have only : ∀ e ∈ source.parts, e.isEdge → ∀ f ∈ source.parts, f.isEdge → e = f := by decide
    (ne (only e he edge f hf edge')).elim

def overlay : Overlay := source.overlay rotation

theorem overlay_proper : overlay.ProperWithin target.layout target.heading (-(2 : Nat)) (2 : Nat) :=
  proper.layout_eq ▸ (by decide +kernel : source.spirality = 2) ▸ proper.overlay_within straight rotations

theorem overlay_straight : overlay.StraightEdges target.layout :=
  proper.layout_eq ▸ (proper.overlay_levels straight rotations).1

theorem reached : overlay.Reached target.layout (-2) 2 := .source overlay_proper overlay_straight

/-- After Lemma 10's operation for the spiralities 2 and 1. -/
def bent : Overlay := (overlay.reduceRerouting target.layout 2).reduceRerouting target.layout (2 - 1)

theorem reached_bent : bent.Reached target.layout (-2) (2 - 1 - 1) := (reached.reduce (by decide)).reduce (by decide)

def leaf : Name := target.layout.first (.edge 0)

/-- The edge's first vertex then has excess bends. -/
theorem bent_cell : bent.bendsInCell target.layout leaf = [[.right, .right]] := by decide +kernel

/-- The link of spirality 2, which the edge crosses. -/
def link : List Segment := (overlay.path (.tb 0)).filter (·.level = 2)

theorem link_whole : link ∈ (overlay.path (.tb 0)).splitBy (·.level == ·.level) := by decide +kernel

theorem link_shape : (∀ m ∈ link, m.dir % 2 = 1) ∧ (∀ m ∈ link, m.level.natAbs = overlay.spirality (.tb 0)) ∧
    0 < overlay.spirality (.tb 0) ∧ link.countP (·.b.isMeeting) = 1 := by decide +kernel

/-- Its slide cuts the edge. -/
example : (overlay.slide ⟨link, (·.level.sign)⟩).marks 0 = [.right, .crossing, .left] := by decide +kernel

/-- The link of spirality 1 before it, which is horizontal. -/
def horizontal : List Segment := (overlay.path (.tb 0)).filter fun s => s.level = 1 ∧ s.low = 1

example : horizontal ≠ [] := by decide +kernel

theorem horizontal_shape : ∀ s ∈ horizontal, s.dir % 2 = 0 ∧ s.level ≠ 0 := by decide +kernel

/-- Not every edge is separated. -/
example : ¬ Separated [.right, .crossing, .right] := fun ⟨turn, _, _, _, ne, _, form⟩ => by
  have := word_split (p := [.right]) (q := [.right]) ne form
  cases turn <;> simp [net, List.count_replicate] at this ne <;> omega

/-- Not every step is valid: the two vertices cannot simply go straight to their targets. -/
example : let a : Motion := ⟨⟨4, 2⟩, ⟨1, 1⟩⟩; let b : Motion := ⟨⟨2, 2⟩, ⟨3, 1⟩⟩
    let direct : Step := ⟨[a, b], [[a, b]]⟩
    direct.first = source.drawing ∧ direct.last = target.drawing ∧ ¬ direct.Valid :=
  ⟨by decide, by decide, fun valid => absurd (valid.2.2 1 1 (by decide) (by decide)) (by decide +kernel)⟩

end Orthomorph.Instance
