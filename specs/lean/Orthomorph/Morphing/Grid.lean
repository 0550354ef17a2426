import Orthomorph.Morphing.Wired
import Orthomorph.Spec.Spiralities
/-! The target's wires and the sides of its frame form a grid. -/
namespace Orthomorph
open Turning

def Family.other : Family → Family
  | lr => tb
  | tb => lr

/-- The point that has the given heights for this family and for the other. -/
def Family.point : Family → Int → Int → Point
  | lr, y, x | tb, x, y => ⟨x, y⟩

/-- The heights of the two sides that run as the family does. -/
def Family.low : Family → Frame → Int
  | lr, F => F.bottom
  | tb, F => F.left

def Family.high : Family → Frame → Int
  | lr, F => F.top
  | tb, F => F.right

namespace Family
variable (f : Family) {p q z : Point} {F : Frame}

@[simp] theorem other_other : f.other.other = f := by cases f <;> rfl
@[simp] theorem height_point (k j : Int) : f.height (f.point k j) = k := by cases f <;> rfl
@[simp] theorem other_height_point (k j : Int) : f.other.height (f.point k j) = j := by cases f <;> rfl

theorem eq_or_other (g : Family) : g = f ∨ g = f.other := by cases f <;> cases g <;> simp [other]

/-- The height `k` is from that of `p` to that of `q`. -/
def Spans (p q : Point) (k : Int) : Prop := f.height p ≤ k ∧ k ≤ f.height q ∨ f.height q ≤ k ∧ k ≤ f.height p

theorem on_iff : On p q z ↔ f.Spans p q (f.height z) ∧ f.other.Spans p q (f.other.height z) := by
  cases f <;> first | exact Iff.rfl | exact And.comm

theorem surrounds (inside : F.Surrounds p) : f.low F < f.height p ∧ f.height p < f.high F := by
  cases f <;> first | exact inside.2.2 | exact ⟨inside.1, inside.2.1⟩

end Family

/-- `c` is a wire or a side that runs from frame to frame as the family `f` does, at the height `k`. -/
structure Scene.GridLine (T : Scene) (f : Family) (c : Part) (k : Int) : Prop where
  mem : c ∈ T.parts
  kind : c.isWire ∨ c.isSide
  range : f.low T.frame ≤ k ∧ k ≤ f.high T.frame
  on : ∀ p, p ∈ trail (T.path c) ↔
    f.height p = k ∧ f.other.low T.frame ≤ f.other.height p ∧ f.other.height p ≤ f.other.high T.frame

namespace Scene.IsTarget
variable {T : Scene} (h : T.IsTarget) {c d : Part} {f : Family} {k j : Int} {u v z : Point}
include h

theorem low_lt_high (f : Family) : f.low T.frame < f.high T.frame := by
  cases f <;> first | exact h.frame.1 | exact h.frame.2

theorem side_lines (f : Family) :
    (∃ c, c.isSide ∧ T.GridLine f c (f.low T.frame)) ∧ ∃ c, c.isSide ∧ T.GridLine f c (f.high T.frame) := by
  have := h.frame; have := h.low_lt_high f
  refine ⟨⟨if f = .lr then .bottom else .left, ?_⟩, if f = .lr then .top else .right, ?_⟩ <;> cases f <;>
    refine ⟨rfl, side_mem rfl, .inr rfl, by omega, fun p => ?_⟩ <;> rw [h.toWellFormed.on_side rfl] <;>
    simp [InFrame, Family.height, Family.other, Family.low, Family.high] <;> omega

theorem wire_line (mem : c ∈ T.parts) (wire : c.isWire) (family : f = if onwards c = 0 then .lr else .tb)
    (on : z ∈ trail (T.path c)) : T.GridLine f c (f.height z) := by
  obtain ⟨a, -, line⟩ := target_line h mem wire
  have here := (line z).1 on
  refine ⟨mem, .inl wire, ?_, fun p => (line p).trans ?_⟩ <;> clear line <;> subst family <;>
    by_cases east : onwards c = 0 <;>
    simp only [east, reduceIte, InFrame, Family.height, Family.other, Family.low, Family.high] at here ⊢ <;> omega

theorem vertex_inside (vertex : u ∈ T.drawing.vertices) : T.frame.Surrounds u :=
  let ⟨e, he, on⟩ := h.noLoneVertex u vertex; h.inside e he u on

theorem separate (f : Family) (hu : u ∈ T.drawing.vertices) (hv : v ∈ T.drawing.vertices)
    (lt : f.height u < f.height v) : ∃ c k, c.isWire ∧ T.GridLine f c k ∧ f.height u < k ∧ k < f.height v := by
  obtain ⟨c, mem, wire, family, between⟩ : ∃ c ∈ T.parts, c.isWire ∧ (f = if onwards c = 0 then .lr else .tb) ∧
      ∀ p ∈ T.path c, f.height u < f.height p ∧ f.height p < f.height v := by
    cases f
    · obtain ⟨_, drawn, between⟩ := h.separateY u hu v hv lt
      obtain ⟨_, mem, rfl⟩ := mem_lr.1 drawn
      exact ⟨_, mem, rfl, rfl, between⟩
    · obtain ⟨_, drawn, between⟩ := h.separateX u hu v hv lt
      obtain ⟨_, mem, rfl⟩ := mem_tb.1 drawn
      exact ⟨_, mem, rfl, rfl, between⟩
  have s := target_segment h mem (.inl wire)
  generalize point (T.path c) 0 = a at s
  exact ⟨c, _, wire, h.wire_line mem wire family (s.mem_trail.2 (.first ..)), between a (s.eq ▸ .head _)⟩

theorem line_segment (line : T.GridLine f c k) : ∃ a b, IsSegment (T.path c) a b :=
  line.kind.elim (fun wire => ⟨_, _, target_segment h line.mem (.inl wire)⟩)
    fun side => ⟨_, _, side_segment h.toWellFormed side⟩

/-- Lines of different families meet where their heights say. -/
theorem lines_meet (line : T.GridLine f c k) (across : T.GridLine f.other d j) :
    f.point k j ∈ trail (T.path c) ∧ f.point k j ∈ trail (T.path d) ∧ 1 < (T.partsAt (f.point k j)).length := by
  have onC := (line.on (f.point k j)).2 (by simpa using across.range)
  have onD := (across.on (f.point k j)).2 (by simpa using line.range)
  refine ⟨onC, onD, several line.mem across.mem ?_ onC onD⟩
  rintro rfl
  have := h.low_lt_high f.other
  have a := ((across.on _).1 ((line.on (f.point k (f.other.low T.frame))).2 (by simp; omega))).1
  have b := ((across.on _).1 ((line.on (f.point k (f.other.high T.frame))).2 (by simp; omega))).1
  simp only [Family.other_height_point] at a b; omega

end Scene.IsTarget
end Orthomorph
