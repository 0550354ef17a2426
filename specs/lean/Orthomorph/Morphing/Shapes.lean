import Orthomorph.Largest
import Orthomorph.Spec.Algorithms
import Orthomorph.Morphing.Symmetry
/-! The shape of a path: its levels and the names of its nodes. Moves and turns keep it. -/
namespace Orthomorph

/-- No edge or wire meets the segment, but for its own neighbours. -/
def Segment.isFree (s : Segment) : Bool := !s.a.isMeeting && !s.b.isMeeting

def Segment.shape (s : Segment) : Int × Name × Name := (s.level, s.a.name, s.b.name)

def Overlay.shape (O : Overlay) (c : Part) : List (Int × Name × Name) := (O.path c).map Segment.shape

theorem Morphs.morphsTo {few : Nat → Prop} {n : Nat} {d t : Drawing} (h : Morphs few n d t) : d.MorphsTo t n :=
  h.imp fun _ h => ⟨h.1, h.2.1⟩

theorem Morphs.imp_few {few more : Nat → Prop} {n : Nat} {d t : Drawing} (h : Morphs few n d t)
    (imp : ∀ n, few n → more n) : Morphs more n d t :=
  h.imp fun _ h => ⟨h.1, h.2.1, fun s hs e he => imp _ (h.2.2 s hs e he)⟩

theorem Drawing.MorphsTo.morphs {n : Nat} {d t : Drawing} (h : d.MorphsTo t n) : Morphs (fun _ => True) n d t :=
  h.imp fun _ h => ⟨h.1, h.2, fun _ _ _ _ => trivial⟩

theorem marks_congr : ∀ {l m : List Segment}, l.map Segment.shape = m.map Segment.shape → marks l = marks m
  | [], [], _ | [_], [_], _ => rfl
  | s :: t :: l, s' :: t' :: m, same => by
    rw [List.map_cons, List.map_cons (a := s'), List.cons.injEq] at same
    rw [marks, marks, marks_congr same.2]
    simp only [List.map_cons, List.cons.injEq, Segment.shape, Prod.mk.injEq] at same
    simp [Segment.marks, Node.isMeeting, same]
  | [], _ :: _, same | _ :: _, [], same | [_], _ :: _ :: _, same | _ :: _ :: _, [_], same => by simp at same

theorem marks_append (l : List Segment) (s : Segment) (m : List Segment) :
    marks (l ++ s :: m) = marks (l ++ [s]) ++ marks (s :: m) := by
  induction l with
  | nil => simp [marks]
  | cons t l ih => cases l <;> simp_all [marks]

theorem meeting_of_crossing : ∀ {l : List Segment}, .crossing ∈ marks l → ∃ s ∈ l, s.b.isMeeting
  | s :: t :: l, h => (List.mem_append.1 h).elim (fun h => ⟨s, .head _, by unfold Segment.marks at h; grind⟩)
    fun h => (meeting_of_crossing h).imp fun _ => .imp_left (.tail _)

namespace Overlay
variable {O O' : Overlay} {L : Layout} {heading : Part → Int} {σ : Symmetry} {e : Nat} {low high : Int}

theorem spirality_le_iff {c : Part} {n : Nat} : O.spirality c ≤ n ↔ ∀ s ∈ O.path c, s.level.natAbs ≤ n :=
  largest_le_iff.trans List.forall_mem_map

theorem ProperWithin.side_level {c : Part} {s : Segment} (h : O.ProperWithin L heading low high) (side : c.isSide)
    (hs : s ∈ O.path c) : s.level = 0 := by
  apply h.frame s ⟨c, hs⟩ <;> rw [h.part c s hs] <;> cases c <;> first | rfl | contradiction

theorem shape_turn (turn : σ ≠ .mirror) : (O.image σ).shape = O.shape := by
  funext c; simp [shape, path_image, Segment.shape, Segment.image, Node.move, σ.level_turn turn]

theorem shape_move (f : Point → Point) : (O.move f).shape = O.shape := by
  funext c; rw [shape, path_move, List.map_map]; rfl

theorem marks_congr (same : O'.shape (.edge e) = O.shape (.edge e)) : O'.marks e = O.marks e :=
  Orthomorph.marks_congr same

theorem crossedAt_congr (same : O'.shape (.edge e) = O.shape (.edge e)) : O'.crossedAt e = O.crossedAt e := by
  have key (O : Overlay) :
      O.crossedAt e = (((O.shape (.edge e)).find? (1 < ·.2.2.length)).map (·.1)).getD 0 := by
    simp [crossedAt, shape, List.find?_map, Function.comp_def, Segment.shape, Node.isMeeting]
    rfl
  rw [key, key, same]

theorem ProperWithin.turn (h : O.ProperWithin L heading low high) (turn : σ ≠ .mirror) :
    (O.image σ).ProperWithin L (σ.dir ∘ heading) low high :=
  ⟨h.toProper.image σ, h.wired, h.range,
    (forall_image σ).2 (by simpa only [Segment.image, σ.level_turn turn] using h.links),
    (forall_image σ).2 (by simpa only [Segment.image, σ.level_turn turn] using h.frame)⟩

theorem ProperWithin.turn_back (h : O.ProperWithin L (σ.dir ∘ heading) low high) (turn : σ ≠ .mirror) :
    (O.image σ.inverse).ProperWithin L heading low high :=
  { h.turn (σ := σ.inverse) (by cases σ <;> first | contradiction | nofun) with toProper := h.toProper.back σ }

theorem ProperWithin.mirror (h : O.ProperWithin L heading low high) :
    (O.image .mirror).ProperWithin L (Symmetry.mirror.dir ∘ heading) (-high) (-low) :=
  ⟨h.toProper.image _, h.wired, by have := h.range; omega,
    (forall_image _).2 fun s hs wire => by
      have := h.links s hs wire; simp only [Segment.image, Symmetry.level]; omega,
    (forall_image _).2 fun s hs wire edge => by simp [Segment.image, Symmetry.level, h.frame s hs wire edge]⟩

theorem ProperWithin.mirror_back (h : O.ProperWithin L (Symmetry.mirror.dir ∘ heading) low high) :
    (O.image .mirror).ProperWithin L heading (-high) (-low) :=
  { h.mirror with toProper := h.toProper.back .mirror }

theorem morphs_under {few : Nat → Prop} {n : Nat} {operation : Overlay → Overlay}
    (h : Morphs few n ((O.image σ).drawing L) ((operation (O.image σ)).drawing L)) :
    Morphs few n (O.drawing L) ((O.under σ operation).drawing L) := by
  rw [under, drawing_image]; rw [drawing_image] at h
  exact σ.morphs_back h

end Overlay
end Orthomorph
