import Orthomorph.Morphing.Straightened
import Orthomorph.Morphing.Redraw
/-!
The last step. Straight wires keep each vertex on its side, so the vertices are in the order of the
target, but for ties that it has (care.md, section 11).
-/
namespace Orthomorph
open Turning

/-- Coordinates `X` and `Y`, which are x and y in either order, and the frame's bounds in them. -/
structure Axes (F : Frame) where
  (X Y : Point → Int)
  point : Int → Int → Point
  (left right low high : Int)
  (bottom top : Part)
  cases : X = Point.x ∧ Y = Point.y ∧ point = Point.mk ∧ left = F.left ∧ right = F.right ∧ low = F.bottom ∧ high = F.top ∧
      bottom = .bottom ∧ top = .top ∨
    X = Point.y ∧ Y = Point.x ∧ point = (fun y x => ⟨x, y⟩) ∧ left = F.bottom ∧ right = F.top ∧ low = F.left ∧ high = F.right ∧
      bottom = .left ∧ top = .right

namespace Axes
variable {T : Scene} (A : Axes T.frame) {c : Part} {p q z : Point}

/-- Treats the two orders of the axes one after the other. -/
local macro "both " A:ident : tactic => `(tactic|
  rcases Axes.cases $A with ⟨X, Y, point, left, right, low, high, bottom, top⟩ | ⟨X, Y, point, left, right, low, high, bottom, top⟩ <;>
    simp only [X, Y, point, left, right, low, high, bottom, top])

@[simp] theorem X_point (x y : Int) : A.X (A.point x y) = x := by both A
@[simp] theorem Y_point (x y : Int) : A.Y (A.point x y) = y := by both A

def Column (c : Part) (x : Int) : Prop := ∀ p, p ∈ trail (T.path c) ↔ A.X p = x ∧ A.low ≤ A.Y p ∧ A.Y p ≤ A.high
def Row (c : Part) (y : Int) : Prop := ∀ p, p ∈ trail (T.path c) ↔ A.Y p = y ∧ A.left ≤ A.X p ∧ A.X p ≤ A.right

theorem on_iff : On p q z ↔ (A.X p ≤ A.X z ∧ A.X z ≤ A.X q ∨ A.X q ≤ A.X z ∧ A.X z ≤ A.X p) ∧
    (A.Y p ≤ A.Y z ∧ A.Y z ≤ A.Y q ∨ A.Y q ≤ A.Y z ∧ A.Y z ≤ A.Y p) := by
  both A <;> first | exact Iff.rfl | exact And.comm

theorem aligned : Aligned p q → A.X p = A.X q ∨ A.Y p = A.Y q := by both A <;> first | exact id | exact Or.symm

theorem similar {p' q' : Point} : Similar p q p' q' →
    (A.X p < A.X q → A.X p' < A.X q') ∧ (A.X p = A.X q → A.X p' = A.X q') ∧ (A.X q < A.X p → A.X q' < A.X p') ∧
    (A.Y p < A.Y q → A.Y p' < A.Y q') ∧ (A.Y p = A.Y q → A.Y p' = A.Y q') ∧ (A.Y q < A.Y p → A.Y q' < A.Y p') := by
  both A <;> first | exact id | exact fun ⟨a, b, c, d, e, f⟩ => ⟨d, e, f, a, b, c⟩

theorem surrounds : T.frame.Surrounds p → A.left < A.X p ∧ A.X p < A.right ∧ A.low < A.Y p ∧ A.Y p < A.high := by
  both A <;> unfold Frame.Surrounds <;> omega

theorem sides (h : T.WellFormed) : A.bottom.isSide ∧ A.top.isSide ∧ A.Row A.bottom A.low ∧ A.Row A.top A.high := by
  have := h.frame
  unfold Row; both A <;> refine ⟨rfl, rfl, fun p => ?_, fun p => ?_⟩ <;> rw [h.on_side rfl] <;> simp [InFrame] <;> omega

theorem wire (h : T.IsTarget) (mem : c ∈ T.parts) (wire : c.isWire) (on : z ∈ trail (T.path c)) :
    A.Column c (A.X z) ∨ A.Row c (A.Y z) := by
  obtain ⟨a, -, line⟩ := target_line h mem wire
  have at_z := (line z).1 on
  unfold Column Row InFrame at *
  by_cases east : onwards c = 0 <;> simp only [east, reduceIte] at line at_z <;> simp only [line] <;> clear line <;> both A <;>
    first | exact .inl fun p => by omega | exact .inr fun p => by omega

end Axes

namespace Straightened
variable {O : Overlay} {T : Scene} (h : Straightened O T) {w : Part} {u v : Point}
include h

/-- A vertex is on the side of a wire on which it is in the target. -/
theorem side (A : Axes T.frame) (vertex : u ∈ T.drawing.vertices) (memW : w ∈ T.parts) (wire : w.isWire) {x : Int}
    (column : A.Column w x) (range : A.left ≤ x ∧ x ≤ A.right) :
    (A.X u < x → A.X (O.place (T.partsAt u)) < A.X (O.place (T.partsAt (A.point x A.high)))) ∧
    (x < A.X u → A.X (O.place (T.partsAt (A.point x A.high))) < A.X (O.place (T.partsAt u))) := by
  have wf := h.target.toWellFormed
  obtain ⟨_, edge, onU⟩ := wf.noLoneVertex u vertex
  obtain ⟨e, memE, rfl⟩ := mem_edges.1 edge
  obtain ⟨w', memW', wire', z, onW', onZ⟩ := target_crossing h.target memE
  obtain ⟨bottomSide, topSide, bottom, top⟩ := A.sides wf
  have memSide : ∀ {c : Part}, c.isSide → c ∈ T.parts := fun {c} side => by cases c <;> first | contradiction | simp [mem_parts]
  have sE := target_segment h.target memE (.inr rfl)
  have sW := target_segment h.target memW (.inl wire); have sW' := target_segment h.target memW' (.inl wire')
  have insideU := A.surrounds (wf.inside _ edge u onU); have insideZ := A.surrounds (wf.inside _ edge z onZ)
  have pinU := wf.vertex_several vertex
  have notEdge : ∀ {w : Part}, w.isWire → Part.edge e ≠ w := by rintro _ wire rfl; cases wire
  have pinZ := Scene.several memE memW' (notEdge wire') onZ onW'
  have alongE := A.similar (h.similar sE onU onZ pinU pinZ)
  have aligned : A.X u = A.X z ∨ A.Y u = A.Y z := by
    have a := A.on_iff.1 (sE.mem_trail.1 onU); have b := A.on_iff.1 (sE.mem_trail.1 onZ); have := A.aligned sE.heads.aligned
    clear alongE; omega
  have avoids := wf.avoidVertices _ (wire_mem memW' wire') u vertex
  -- A column and a row meet where their coordinates say.
  have cross : ∀ {c r x y}, c ∈ T.parts → r ∈ T.parts → A.Column c x → A.Row r y → A.left ≤ x ∧ x ≤ A.right → A.low ≤ y ∧ y ≤ A.high →
      A.point x y ∈ trail (T.path c) ∧ A.point x y ∈ trail (T.path r) ∧ 1 < (T.partsAt (A.point x y)).length := by
    intro c r x y memC memR column row xs ys
    have onC := (column (A.point x y)).2 (by simpa); have onR := (row (A.point x y)).2 (by simpa)
    refine ⟨onC, onR, Scene.several memC memR ?_ onC onR⟩
    rintro rfl
    have a := (row _).1 ((column (A.point x A.low)).2 (by simp; omega))
    have b := (row _).1 ((column (A.point x A.high)).2 (by simp; omega))
    simp at a b; omega
  have heights : A.low ≤ A.high := by omega
  have atTop := cross memW (memSide topSide) column top range ⟨heights, Int.le_refl _⟩
  rcases A.wire h.target memW' wire' onW' with column' | row'
  rotate_left
  · -- The edge is parallel to the wire, and a row crosses both.
    have r := cross memW memW' column row' range (by omega)
    have a := A.similar (h.similar sW' onW' r.2.1 pinZ r.2.2)
    have b := (A.similar (h.similar sW r.1 atTop.1 r.2.2 atTop.2.2)).2.1
    rw [row' u] at avoids
    simp only [Axes.X_point, Axes.Y_point] at a b
    have := alongE.2.1; have := a.1; have := a.2.2.1; clear a alongE cross; grind
  by_cases meets : ∃ p ∈ trail (T.path (.edge e)), p ∈ trail (T.path w)
  · obtain ⟨p, onE, onW⟩ := meets
    have pin := Scene.several memE memW (notEdge wire) onE onW
    have a := A.similar (h.similar sE onU onE pinU pin)
    have b := (A.similar (h.similar sW onW atTop.1 pin atTop.2.2)).2.1
    have := ((column p).1 onW).1
    simp only [Axes.X_point] at b
    have := a.1; have := a.2.2.1; clear a alongE cross; grind
  -- Otherwise a column on the vertex's side crosses the edge, and the frame holds both columns.
  have level : A.Y u = A.Y z := by rw [column' u] at avoids; clear alongE; omega
  have sameSide : ¬ On u z (A.point x (A.Y u)) := fun on => meets ⟨_, sE.mem_trail.2 (by
    have a := sE.mem_trail.1 onU; have b := sE.mem_trail.1 onZ
    unfold On at a b on ⊢; clear alongE aligned; grind), (column (A.point x (A.Y u))).2 (by simp; omega)⟩
  have atBottom := cross memW (memSide bottomSide) column bottom range ⟨Int.le_refl _, heights⟩
  have atTop' := cross memW' (memSide topSide) column' top (by omega) ⟨heights, Int.le_refl _⟩
  have atBottom' := cross memW' (memSide bottomSide) column' bottom (by omega) ⟨Int.le_refl _, heights⟩
  have stillApart := fun first second => meets (h.meet
    (z := A.point (A.X (O.place (T.partsAt (A.point x A.high)))) (A.Y (O.place (T.partsAt z)))) sE sW (notEdge wire)
    ⟨u, onU, z, onZ, pinU, pinZ, first⟩ ⟨_, atBottom.1, _, atTop.1, atBottom.2.2, atTop.2.2, second⟩)
  have up := A.similar (h.similar sW' onW' atTop'.1 pinZ atTop'.2.2)
  have down := (A.similar (h.similar sW' onW' atBottom'.1 pinZ atBottom'.2.2)).2.2.2.2.2
  have alongTop := A.similar (h.similar (side_segment wf topSide) atTop'.2.1 atTop.2.1 atTop'.2.2 atTop.2.2)
  have alongBottom := (A.similar (h.similar (side_segment wf bottomSide) atBottom'.2.1 atBottom.2.1 atBottom'.2.2 atBottom.2.2)).2.2.2.2.1
  have alongW := (A.similar (h.similar sW atBottom.1 atTop.1 atBottom.2.2 atTop.2.2)).2.1
  simp only [A.on_iff, Axes.X_point, Axes.Y_point] at sameSide stillApart up down alongTop alongBottom alongW
  have := alongE.2.2.2.2.1 level
  clear cross meets alongE aligned avoids atTop atTop' atBottom atBottom' notEdge memSide
  grind

theorem order (A : Axes T.frame) (hu : u ∈ T.drawing.vertices) (hv : v ∈ T.drawing.vertices) (mem : w ∈ T.parts) (wire : w.isWire)
    {x : Int} (column : A.Column w x) (between : A.X u < x ∧ x < A.X v) :
    A.X (O.place (T.partsAt u)) < A.X (O.place (T.partsAt v)) := by
  have inside := fun {u} (hu : u ∈ T.drawing.vertices) =>
    let ⟨e, he, on⟩ := h.target.noLoneVertex u hu; A.surrounds (h.target.inside e he u on)
  have range : A.left ≤ x ∧ x ≤ A.right := by have := inside hu; have := inside hv; omega
  exact Int.lt_trans ((h.side A hu mem wire column range).1 between.1) ((h.side A hv mem wire column range).2 between.2)

theorem order_x (hu : u ∈ T.drawing.vertices) (hv : v ∈ T.drawing.vertices) (lt : u.x < v.x) :
    (O.place (T.partsAt u)).x < (O.place (T.partsAt v)).x := by
  obtain ⟨_, drawn, between⟩ := h.target.separateX u hu v hv lt
  obtain ⟨j, mem, rfl⟩ := mem_tb.1 drawn
  obtain ⟨a, start, line⟩ := target_line h.target mem rfl
  have inside := fun {u} (hu : u ∈ T.drawing.vertices) =>
    let ⟨e, he, on⟩ := h.target.noLoneVertex u hu; h.target.inside e he u on
  have := inside hu; have := inside hv; have := between a start
  exact h.order ⟨_, _, _, _, _, _, _, _, _, .inl ⟨rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl⟩⟩ hu hv mem rfl (x := a.x)
    (fun p => by rw [line]; unfold Frame.Surrounds at *; simp [InFrame, onwards]; omega) this

theorem order_y (hu : u ∈ T.drawing.vertices) (hv : v ∈ T.drawing.vertices) (lt : u.y < v.y) :
    (O.place (T.partsAt u)).y < (O.place (T.partsAt v)).y := by
  obtain ⟨_, drawn, between⟩ := h.target.separateY u hu v hv lt
  obtain ⟨j, mem, rfl⟩ := mem_lr.1 drawn
  obtain ⟨a, start, line⟩ := target_line h.target mem rfl
  have inside := fun {u} (hu : u ∈ T.drawing.vertices) =>
    let ⟨e, he, on⟩ := h.target.noLoneVertex u hu; h.target.inside e he u on
  have := inside hu; have := inside hv; have := between a start
  exact h.order ⟨_, _, _, _, _, _, _, _, _, .inr ⟨rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl⟩⟩ hu hv mem rfl (x := a.y)
    (fun p => by rw [line]; unfold Frame.Surrounds at *; simp [InFrame, onwards]; omega) this

end Straightened

/-- Values that rise with their keys are a rising function of them. -/
theorem exists_rising {α} (key value : α → Int) (l : List α) (rising : ∀ a ∈ l, ∀ b ∈ l, value a < value b → key a < key b) :
    ∃ g : Int → Int, (∀ x y, x ≤ y → g x ≤ g y) ∧ ∀ a ∈ l, g (key a) = value a := by
  induction l with
  | nil => exact ⟨id, fun _ _ => id, nofun⟩
  | cons a l ih =>
    obtain ⟨g, mono, fits⟩ := ih fun a ha b hb => rising a (.tail _ ha) b (.tail _ hb)
    refine ⟨fun x => if x < key a then min (g x) (value a) else if x = key a then value a else max (g x) (value a),
      fun x y le => by have := mono x y le; simp only; omega, List.forall_mem_cons.2 ⟨by simp, fun b hb => ?_⟩⟩
    have := rising a (.head _) b (.tail _ hb); have := rising b (.tail _ hb) a (.head _); have := fits b hb
    simp only; omega

theorem Straightened.refines {O : Overlay} {T : Scene} (h : Straightened O T) : Refines (O.drawing T.layout) T.drawing := by
  have wf := h.target.toWellFormed
  obtain ⟨gx, monoX, fitsX⟩ := exists_rising (fun v => (O.place (T.partsAt v)).x) Point.x _ fun _ hu _ hv => h.order_x hu hv
  obtain ⟨gy, monoY, fitsY⟩ := exists_rising (fun v => (O.place (T.partsAt v)).y) Point.y _ fun _ hu _ hv => h.order_y hu hv
  obtain ⟨g, mono, fits⟩ : ∃ g, Monotone g ∧ ∀ v ∈ T.drawing.vertices, g (O.place (T.partsAt v)) = v :=
    ⟨fun p => ⟨gx p.x, gy p.y⟩, fun _ _ => ⟨monoX _ _, monoY _ _⟩, fun v hv => Point.ext_iff.2 ⟨fitsX v hv, fitsY v hv⟩⟩
  refine ⟨g, mono, ?_, List.ext_getElem (by simp [Drawing.map, Overlay.drawing, Scene.layout]) fun e _ lt => ?_⟩
  · rw [Drawing.map, Overlay.drawing, wf.layout_vertices]; simp only [List.map_map]
    exact (List.map_congr_left fits).trans (List.map_id _)
  have lt : e < T.drawing.edges.length := by simpa using lt
  have mem : .edge e ∈ T.parts := mem_parts.2 lt
  have J := joins wf.planar (edge_mem mem)
  have s := target_segment h.target mem (.inr rfl)
  have chain := h.proper.chain (.edge e)
  have straight := (chain.straight g (Along.of_orthogonal s.heads.aligned).range
    fun u hu => (h.dirs s u hu).2 ▸ mono.along (h.dirs s u hu).1.along).2
  simp only [Drawing.map, Overlay.drawing, List.getElem_map, List.getElem_range, List.map_cons]
  rw [List.map_map, show T.drawing.edges[e] = T.path (.edge e) by simp [Scene.path, lt]]
  refine (chain.trail g).trans ?_
  simp only [straight, Overlay.node, wf.layout_curve s.size_pos, fits _ J.first, fits _ J.last]
  exact (congrArg trail s.eq).symm

end Orthomorph
