import Orthomorph.Offsetting.Shift
import Orthomorph.Offsetting.Stages
/-! The offset is one valid step, and gives each edge an uncrossed zigzag at each offset vertex. -/
namespace Orthomorph.Offsetting
variable {O : Overlay} {L : Layout} {heading : Part → Int} {V : List Name} {e : Nat} {P A C B : List Segment}
  {c d : Segment} {f : Point → Point}

theorem Cut.core (cut : Cut O L V e A C B c d) (crossed : .crossing ∈ O.marks e) : Core O L V e C := by
  refine ⟨cut.marks, ?_⟩
  obtain ⟨s, found⟩ := Option.isSome_iff_exists.1
    (List.find?_isSome.2 (meeting_of_crossing (l := C) (by simpa [cut.marks, withExcess] using crossed)))
  have none : A.find? (·.b.isMeeting) = none := List.find?_eq_none.2 fun s hs => by simp [cut.front s hs]
  simp [Overlay.crossedAt, cut.path, none, found]

theorem flatMap_offset (away : ∀ s ∈ P, s.a.name ∉ V ∧ s.b.name ∉ V) :
    P.flatMap (Segment.offset V f) = P.map (Segment.move f) :=
  (flatMap_congr fun s hs => offset_avoiding (away s hs).1 (away s hs).2).trans List.map_eq_flatMap.symm

namespace Setting
variable (h : Setting O L heading V)
include h

theorem flatMap_free (free : ∀ s ∈ P, s.isFree) : P.flatMap (Segment.offset V f) = P.map (Segment.move f) :=
  flatMap_offset fun s hs => (isFree_iff.1 (free s hs)).imp h.not_vertex h.not_vertex

theorem offset_front (cut : Cut O L V e A C B c d) (f : Point → Point) :
    ∃ X M, A.flatMap (Segment.offset V f) = X ++ M ∧
      (L.first (.edge e) ∈ V ∧ (∃ x, X = [x] ∧ Zigzag x M (c.move f)) ∨ L.first (.edge e) ∉ V ∧ X = [] ∧ M = []) := by
  have chain := (cut.chains h.toProper).1
  obtain _ | ⟨a, A⟩ := A
  · exact ⟨[], [], rfl, .inr (by simp [cut.first])⟩
  have first := cut.first.2 nofun
  obtain ⟨⟨level, bend⟩, front⟩ := List.forall_mem_cons.1 cut.front
  have free : ∀ s ∈ A, s.isFree := fun s hs => isFree_iff.2
    ⟨(chain_before chain.2 hs).elim (· ▸ bend) fun ⟨u, hu, same⟩ => same ▸ (front u hu).2, (front s hs).2⟩
  have short_level : (short f a).level = c.level := by simp only [short, Segment.piece]; omega
  refine ⟨[short f a], long f a :: A.map (Segment.move f), ?_, .inl ⟨first, _, rfl, short_level.symm, rfl, ?_⟩⟩
  · rw [List.flatMap_cons, offset_leaving (chain.1 ▸ first), h.flatMap_free free]; rfl
  · rw [short_level]
    exact List.forall_mem_cons.2 ⟨⟨(Int.add_zero _).trans level, isFree_iff.2 ⟨rfl, bend⟩⟩,
      List.forall_mem_map.2 fun s hs => ⟨(front s hs).1, free s hs⟩⟩

theorem offset_back (cut : Cut O L V e A C B c d) (f : Point → Point) :
    ∃ M Y, B.flatMap (Segment.offset V f) = M ++ Y ∧
      (L.last (.edge e) ∈ V ∧ (∃ y, Y = [y] ∧ Zigzag (d.move f) M y) ∨ L.last (.edge e) ∉ V ∧ Y = [] ∧ M = []) := by
  have chain := (cut.chains h.toProper).2
  obtain rfl | ⟨B, b, rfl⟩ : B = [] ∨ ∃ rest b, B = rest ++ [b] := by simpa using B.eq_nil_or_concat
  · exact ⟨[], [], rfl, .inr (by simp [cut.last])⟩
  have last := cut.last.2 (by simp)
  obtain ⟨back, final⟩ := List.forall_mem_append.1 cut.back
  obtain ⟨level, bend⟩ := final b (.head _)
  obtain ⟨_, before, rfl, (stop : b.b = _)⟩ := Chain.split chain
  have free : ∀ s ∈ B, s.isFree := fun s hs => isFree_iff.2
    ⟨(back s hs).2, (chain_after before hs).elim (· ▸ bend) fun ⟨u, hu, same⟩ => same ▸ (back u hu).2⟩
  refine ⟨B.map (Segment.move f) ++ [(long f b.reverse).reverse], [(short f b.reverse).reverse], ?_,
    .inl ⟨last, _, rfl, ?_, ?_, ?_⟩⟩
  · simp [h.flatMap_free free, offset_arriving (h.not_vertex bend) (show b.b.name ∈ V from stop ▸ last)]
  · simp only [short, Segment.piece, Segment.reverse, Segment.move]; omega
  · show d.b.isMeeting = false
    obtain _ | ⟨s, B⟩ := B
    · exact (show d.b = b.a from before) ▸ bend
    · exact before.1 ▸ (back s (.head _)).2
  · exact List.forall_mem_append.2 ⟨List.forall_mem_map.2 fun s hs => ⟨(back s hs).1, free s hs⟩,
      List.forall_mem_singleton.2 ⟨(Int.add_zero _).trans level, isFree_iff.2 ⟨bend, rfl⟩⟩⟩

theorem stage (crossed : ∀ e < L.edges, .crossing ∈ O.marks e) : Stage (O.offset L V) O L V fun _ _ => True := by
  refine ⟨fun c other => ?_, fun e he => ?_⟩
  · simp only [Overlay.shape, Overlay.offset, Overlay.redraw]
    rw [flatMap_offset fun s hs => ?_, List.map_map]; rfl
    have avoids := h.avoids_other ⟨c, hs⟩ (by rwa [h.part c s hs])
    exact ⟨avoids.start, avoids.stop⟩
  obtain ⟨A, C, B, c, d, cut⟩ := exists_cut h.toProper h.excess he
  let f := shiftRight (O.firstSegments L V)
  obtain ⟨X, M, newA, front⟩ := h.offset_front cut f
  obtain ⟨N, Y, newB, back⟩ := h.offset_back cut f
  refine ⟨X, M, C.map (Segment.move f), N, Y, _, _, ⟨?_, by simp [cut.head], by simp [cut.getLast], front, back⟩,
    (cut.core (crossed e he)).map fun _ => rfl, fun _ _ => trivial⟩
  show (O.path (.edge e)).flatMap (Segment.offset V f) = _
  simp only [cut.path, List.flatMap_append, newA, newB, flatMap_offset fun _ => h.core_away he cut, List.append_assoc]

theorem proper : (O.offset L V).Proper L heading := proper_of_treated h.toProper (round_shiftRight _) h.treated

theorem refines : Refines ((O.offset L V).drawing L) (O.drawing L) :=
  refines_of_treated h.toProper (round_shiftRight _) h.treated

end Setting
end Orthomorph.Offsetting
