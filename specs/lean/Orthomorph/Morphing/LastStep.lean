import Orthomorph.Morphing.Straightened
import Orthomorph.Morphing.Redraw
/-!
The last move (Section 3, and care.md, section 11). An edge leaves a cell of the straight wires only in the direction
that it has in the target. So the move of each cell's contents to one point gives the target.
-/
namespace Orthomorph
open Turning

/-- An order that holds along each segment of a chain holds from its start to each node, and on to its end. -/
theorem Chain.relates {p q : Node} {l : List Segment} (h : Chain p l q) (R : Point → Point → Prop) (refl : ∀ p, R p p)
    (trans : ∀ {p q r}, R p q → R q r → R p r) (each : ∀ s ∈ l, R s.a.point s.b.point) :
    ∀ n ∈ p :: l.map (·.b), R p.point n.point ∧ R n.point q.point := by
  induction l generalizing p with
  | nil => exact List.forall_mem_singleton.2 ⟨refl _, h ▸ refl _⟩
  | cons s l ih =>
    rw [List.forall_mem_cons] at each
    obtain rfl := h.1
    have ih := ih h.2 each.2
    exact List.forall_mem_cons.2 ⟨⟨refl _, trans each.1 (ih _ (.head _)).2⟩,
      fun n mem => ⟨trans each.1 (ih n mem).1, (ih n mem).2⟩⟩

theorem Segment.Runs.has_iff {s : Segment} {z : Point} (r : s.Runs) : s.Has z ↔ On s.a.point s.b.point z := by
  have box : ∀ a b z : Int, min a b ≤ z ∧ z ≤ max a b ↔ a ≤ z ∧ z ≤ b ∨ b ≤ z ∧ z ≤ a := by omega
  rw [On, ← box, ← box]; simp only [Has, r.box, and_assoc]

/-- Values that rise with their keys are a rising function of them. -/
theorem exists_rising {α} (R : Int → Int → Prop) (refl : ∀ x, R x x) (trans : ∀ {x y z}, R x y → R y z → R x z)
    (key value : α → Int) (l : List α) (rising : ∀ a ∈ l, ∀ b ∈ l, R (key a) (key b) → value a ≤ value b) :
    ∃ g : Int → Int, (∀ x y, R x y → g x ≤ g y) ∧ ∀ a ∈ l, g (key a) = value a := by
  classical
  induction l with
  | nil => exact ⟨fun _ => 0, fun _ _ _ => Int.le_refl _, nofun⟩
  | cons a l ih =>
    obtain ⟨g, mono, fits⟩ := ih fun a ha b hb => rising a (.tail _ ha) b (.tail _ hb)
    let raised x := if R (key a) x then max (g x) (value a) else g x
    refine ⟨fun x => if R x (key a) then min (raised x) (value a) else raised x, fun x y le => ?_,
      List.forall_mem_cons.2 ⟨by simp only [raised, refl, reduceIte]; omega, fun b hb => ?_⟩⟩
    · have := mono x y le; have := fun h => @trans (key a) x y h le; have := @trans x y (key a) le
      clear trans refl mono fits rising ih; grind
    · have := rising a (.head _) b (.tail _ hb); have := rising b (.tail _ hb) a (.head _); have := fits b hb
      clear trans refl mono fits rising ih; grind

/-- The point is inside the overlay's frame. -/
def Overlay.Surrounds (O : Overlay) (T : Scene) (p : Point) : Prop :=
  ∀ f : Family, O.lineAt T f (f.low T.frame) < f.height p ∧ f.height p < O.lineAt T f (f.high T.frame)

namespace Straightened
variable {O : Overlay} {T : Scene} (h : Straightened O T) {c : Part} {e : Nat} {a b u p q : Point} {f : Family}
  {k : Int} {s : Segment}
include h

/-- Each edge has a crossing, which lies among the lines as it does in the target. -/
theorem edge_crossing (mem : .edge e ∈ T.parts) : ∃ z ∈ trail (T.path (.edge e)), 1 < (T.partsAt z).length ∧
    ∀ {f c k}, T.GridLine f c k → InOrder (f.height z) k (f.height (O.moved T z)) (O.lineAt T f k) := by
  obtain ⟨w, memW, wire, z, onW, onE⟩ := target_crossing h.target mem
  have several := Scene.several mem memW (by rintro rfl; cases wire) onE onW
  exact ⟨z, onE, several, fun line => h.meeting_inOrder line (h.target.wire_line memW wire rfl onW) onW several⟩

/-- From inside the frame, a segment of an edge reaches a line only where the edge crosses it. -/
theorem reaches (mem : .edge e ∈ T.parts) (hs : s ∈ O.path (.edge e))
    (inside : O.Surrounds T s.a.point ∨ O.Surrounds T s.b.point)
    (line : T.GridLine f c k) (spans : f.Spans s.a.point s.b.point (O.lineAt T f k)) :
    c.isWire ∧ s.level = 0 ∧ ∃ p ∈ trail (T.path (.edge e)), p ∈ trail (T.path c) := by
  have wf := h.target.toWellFormed
  have ne : Part.edge e ≠ c := by rintro rfl; exact line.kind.elim nofun nofun
  obtain ⟨q, inside, on⟩ : ∃ q, O.Surrounds T q ∧ On s.a.point s.b.point q :=
    inside.elim (⟨_, ·, .first ..⟩) (⟨_, ·, .last ..⟩)
  obtain ⟨t, ht, has⟩ := h.covers line ⟨Int.le_of_lt (inside f.other).1, Int.le_of_lt (inside f.other).2⟩
  obtain ⟨p, onE, onC, endS, endT⟩ := h.meet (target_segment h.target mem (.inr rfl)).size_pos ne hs ht
    ((h.proper.runs s ⟨_, hs⟩).has_iff.2 (f.on_iff.2 (by simpa using ⟨spans, (f.on_iff.1 on).2⟩))) has
  have wire := line.kind.resolve_right fun side => side_outside wf side onC (edge_inside wf mem rfl onE)
  have inner := wf.inner_of_interior ((joins wf.planar (edge_mem mem)).inner onE
    (wf.avoidVertices _ (wire_mem line.mem wire) p · onC)) (Scene.several mem line.mem ne onE onC)
  exact ⟨wire, (h.proper.crossing_level (.inr rfl) mem inner ⟨_, hs⟩ ⟨_, ht⟩ endS endT).trans (h.level line.kind ht),
    p, onE, onC⟩

/-- An edge is inside the frame at a crossing, and never reaches a side. -/
theorem edge_inside (mem : .edge e ∈ T.parts) {n : Node}
    (node : n ∈ O.node (T.layout.first (.edge e)) :: (O.path (.edge e)).map (·.b)) : O.Surrounds T n.point := by
  have stays := (h.proper.chain (.edge e)).relates (O.Surrounds T · ↔ O.Surrounds T ·) (fun _ => .rfl) .trans
    fun s hs => by
      refine ⟨fun inside f => ?_, fun inside f => ?_⟩ <;>
      · obtain ⟨⟨c, side, low⟩, d, side', high⟩ := h.target.side_lines f
        have low := mt (h.reaches mem hs (by simp [inside]) low · |>.1) (by cases c <;> first | contradiction | nofun)
        have high := mt (h.reaches mem hs (by simp [inside]) high · |>.1) (by cases d <;> first | contradiction | nofun)
        have := inside f
        unfold Family.Spans at low high; omega
  obtain ⟨z, on, several, order⟩ := h.edge_crossing mem
  refine (stays n node).1.1
    ((stays _ (h.node_mem (target_segment h.target mem (.inr rfl)).size_pos on several)).1.2 fun f => ?_)
  obtain ⟨⟨_, -, low⟩, _, -, high⟩ := h.target.side_lines f
  have inside := f.surrounds (Turning.edge_inside h.target.toWellFormed mem rfl on)
  exact ⟨(order low).2.2 inside.1, (order high).1 inside.2⟩

/-- A segment that reaches a line has the direction that its edge has in the target, where the edge spans that line. -/
theorem leaves_cell (mem : .edge e ∈ T.parts) (straight : IsSegment (T.path (.edge e)) a b) (hs : s ∈ O.path (.edge e))
    (line : T.GridLine f c k) (spans : f.Spans s.a.point s.b.point (O.lineAt T f k)) :
    (s.Runs ∧ s.dir = direction a b) ∧ f.Spans a b k := by
  obtain ⟨-, level, p, onE, onC⟩ :=
    h.reaches mem hs (.inr (h.edge_inside mem (.tail _ (List.mem_map_of_mem hs)))) line spans
  exact ⟨h.dir straight hs level, ((line.on p).1 onC).1 ▸ (f.on_iff.1 (straight.mem_trail.1 onE)).1⟩

theorem vertex_off_wire (vertex : u ∈ T.drawing.vertices) (inside : O.Surrounds T (O.moved T u)) (wire : c.isWire)
    (line : T.GridLine f c k) : f.height u ≠ k ∧ f.height (O.moved T u) ≠ O.lineAt T f k := by
  have avoids := h.target.avoidVertices _ (wire_mem line.mem wire) u vertex
  have := f.other.surrounds (h.target.vertex_inside vertex)
  refine ⟨fun same => avoids ((line.on u).2 (by omega)), fun same => avoids ?_⟩
  obtain ⟨t, ht, has⟩ := h.covers line ⟨Int.le_of_lt (inside f.other).1, Int.le_of_lt (inside f.other).2⟩
  rw [← same, show f.point _ _ = O.moved T u by cases f <;> rfl] at has
  obtain ⟨s, hs, ends⟩ := h.proper.vertex_end (v := T.partsAt u)
    (h.target.toWellFormed.layout_vertices ▸ List.mem_map_of_mem vertex)
  have named := h.proper.part c t ht ▸ h.proper.named t ⟨c, ht⟩
  have : c ∈ (O.node (T.partsAt u)).name := (h.proper.end_of_has ⟨c, ht⟩ hs ends has).elim (· ▸ named.1) (· ▸ named.2)
  exact (mem_partsAt.1 this).2

/-- An edge has a meeting that lies as in the target. It is on the given line if the edge spans that. -/
theorem edge_anchor (mem : .edge e ∈ T.parts) (straight : IsSegment (T.path (.edge e)) a b) (line : T.GridLine f c k) :
    ∃ z ∈ trail (T.path (.edge e)), 1 < (T.partsAt z).length ∧ (f.Spans a b k → f.height z = k) ∧
      InOrder (f.height z) k (f.height (O.moved T z)) (O.lineAt T f k) := by
  by_cases spans : f.Spans a b k
  · have onE : f.point k (f.other.height a) ∈ trail (T.path (.edge e)) :=
      straight.mem_trail.2 (f.on_iff.2 (by simpa using ⟨spans, (f.on_iff.1 (.first a b)).2⟩))
    have := f.other.surrounds (Turning.edge_inside h.target.toWellFormed mem rfl onE)
    have onC := (line.on (f.point k (f.other.height a))).2 ⟨by simp, by omega⟩
    have several := Scene.several mem line.mem (by rintro rfl; exact line.kind.elim nofun nofun) onE onC
    exact ⟨_, onE, several, by simp, h.meeting_inOrder line line onC several⟩
  · obtain ⟨z, on, several, order⟩ := h.edge_crossing mem
    exact ⟨z, on, several, (spans · |>.elim), order line⟩

/-- A vertex is on the side of a wire on which it is in the target. -/
theorem vertex_inOrder (vertex : u ∈ T.drawing.vertices) (wire : c.isWire) (line : T.GridLine f c k) :
    (f.height u < k → f.height (O.moved T u) < O.lineAt T f k) ∧
      (k < f.height u → O.lineAt T f k < f.height (O.moved T u)) := by
  have wf := h.target.toWellFormed
  obtain ⟨_, edge, onU⟩ := wf.noLoneVertex u vertex
  obtain ⟨e, mem, rfl⟩ := mem_edges.1 edge
  have s := target_segment h.target mem (.inr rfl)
  have off := h.vertex_off_wire vertex
    (h.edge_inside mem (h.node_mem s.size_pos onU (wf.vertex_several vertex))) wire line
  have ends := ((joins wf.planar edge).vertex onU).1 vertex
  obtain ⟨z, onZ, several, anchored, order⟩ := h.edge_anchor mem s line
  have between := (f.on_iff.1 (s.mem_trail.1 onZ)).1
  have curve := wf.layout_curve s.size_pos
  generalize point (T.path (.edge e)) 0 = a, point (T.path (.edge e)) (size (T.path (.edge e))) = b at *
  -- The edge gets onto the wire, or off it, only as it does in the target.
  have passes (y : Int) (near : y = O.lineAt T f k ∨ y = O.lineAt T f k + 1) := (h.proper.chain (.edge e)).relates
    (fun p q => (f.height p < y → y ≤ f.height q → f.height a < f.height b ∧ f.Spans a b k) ∧
      (f.height q < y → y ≤ f.height p → f.height b < f.height a ∧ f.Spans a b k))
    (fun _ => ⟨by omega, by omega⟩)
    (fun {_ q _} first second => if below : f.height q < y then ⟨fun _ => second.1 below, fun _ => first.2 below⟩
      else ⟨(fun _ => first.1 · (by omega)), (fun _ => second.2 · (by omega))⟩)
    (fun t ht => by
      constructor <;> intro _ _ <;>
      · obtain ⟨⟨r, dir⟩, spans⟩ := h.leaves_cell mem s ht line (by unfold Family.Spans; omega)
        have := Along.similar ⟨.of_orthogonal s.heads.aligned, s.heads.ne⟩ ⟨dir ▸ r.along, r.ne⟩ f
        exact ⟨by unfold InOrder at this; omega, spans⟩)
    _ (h.node_mem s.size_pos onZ several)
  have onto := passes _ (.inl rfl); have beyond := passes _ (.inr rfl)
  simp only [curve, Overlay.node, Overlay.moved, Family.Spans, InOrder] at onto beyond order off between anchored ⊢
  clear passes curve
  rcases ends with rfl | rfl
  · replace onto := onto.1; replace beyond := beyond.1; grind
  · replace onto := onto.2; replace beyond := beyond.2; grind

/-- A rising function takes the heights of the vertices to the target's, and is constant on each cell. -/
theorem exists_heights (f : Family) : ∃ g : Int → Int,
    (∀ x y, (∀ c k, T.GridLine f c k → O.lineAt T f k < x → O.lineAt T f k < y) → g x ≤ g y) ∧
      ∀ v ∈ T.drawing.vertices, g (f.height (O.moved T v)) = f.height v :=
  exists_rising _ (fun _ _ _ _ => id) (fun first second c k line => second c k line ∘ first c k line) _ _ _
    fun _ hu _ hv before => Int.not_lt.1 fun lt =>
      have ⟨c, k, wire, line, above, below⟩ := h.target.separate f hv hu lt
      Int.lt_asymm ((h.vertex_inOrder hv wire line).1 above) (before c k line ((h.vertex_inOrder hu wire line).2 below))

theorem exists_move : ∃ g, Monotone g ∧ (∀ v ∈ T.drawing.vertices, g (O.place (T.partsAt v)) = v) ∧
    ∀ p q, (∀ f c k, T.GridLine f c k → ¬ f.Spans p q (O.lineAt T f k)) → g p = g q := by
  obtain ⟨gx, monoX, fitsX⟩ := h.exists_heights .tb
  obtain ⟨gy, monoY, fitsY⟩ := h.exists_heights .lr
  refine ⟨fun p => ⟨gx p.x, gy p.y⟩,
    fun p q => ⟨fun _ => monoX _ _ fun _ _ _ => by omega, fun _ => monoY _ _ fun _ _ _ => by omega⟩,
    fun v hv => Point.ext_iff.2 ⟨fitsX v hv, fitsY v hv⟩, fun p q cell => Point.ext_iff.2
      ⟨Int.le_antisymm (monoX _ _ ?_) (monoX _ _ ?_), Int.le_antisymm (monoY _ _ ?_) (monoY _ _ ?_)⟩⟩ <;>
  · intro c k line
    have := cell _ c k line
    simp only [Family.Spans, Family.height] at this; omega

end Straightened

/-- The last move: once the wires are straight, merging neighbouring coordinates gives the target. -/
theorem Overlay.ProperWithin.refines_target {O : Overlay} {T : Scene} (h : O.ProperWithin T.layout T.heading 0 0)
    (target : T.IsTarget) : Refines (O.drawing T.layout) T.drawing := by
  have wf := target.toWellFormed
  have straightened : Straightened O T := ⟨target, h⟩
  obtain ⟨g, mono, fits, cells⟩ := straightened.exists_move
  refine ⟨g, mono, ?_, List.ext_getElem (by simp [Drawing.map, Overlay.drawing, Scene.layout]) fun e _ lt => ?_⟩
  · rw [Drawing.map, Overlay.drawing, wf.layout_vertices]; simp only [List.map_map]
    exact (List.map_congr_left fits).trans (List.map_id _)
  have lt : e < T.drawing.edges.length := by simpa using lt
  have mem : .edge e ∈ T.parts := mem_parts.2 lt
  have J := joins wf.planar (edge_mem mem)
  have s := target_segment target mem (.inr rfl)
  have range := (Along.of_orthogonal s.heads.aligned).range
  have chain := h.chain (.edge e)
  have straight := (chain.straight g range fun t ht => Classical.byContradiction fun against =>
    against <| cells t.a.point t.b.point (fun _ _ _ line spans =>
      have ⟨r, dir⟩ := (straightened.leaves_cell mem s ht line spans).1
      against (dir ▸ mono.along r.along)) ▸ .self range).2
  simp only [Drawing.map, Overlay.drawing, List.getElem_map, List.getElem_range, List.map_cons]
  rw [List.map_map, show T.drawing.edges[e] = T.path (.edge e) by simp [Scene.path, lt]]
  refine (chain.trail g).trans ?_
  simp only [straight, Overlay.node, wf.layout_curve s.size_pos, fits _ J.first, fits _ J.last]
  exact (congrArg trail s.eq).symm

end Orthomorph
