import Orthomorph.Rerouting.HasRoom
/-! What rerouting in a room does to the drawing: the edge gets one zigzag, and ties between heights break. -/
namespace Orthomorph
open List (replicate)

theorem marks_move (f : Point → Point) (l : List Segment) : marks (l.map (.move f)) = marks l :=
  marks_congr (by rw [List.map_map]; rfl)

theorem marks_last_congr {s s' : Segment} (level : s.level = s'.level) :
    ∀ l, marks (l ++ [s]) = marks (l ++ [s'])
  | [] => rfl
  | [t] => by simp [marks, Segment.marks, level]
  | t :: u :: l => congrArg (t.marks u ++ ·) (marks_last_congr level (u :: l))

theorem marks_of_level {k : Int} {last : Segment} : ∀ l : List Segment, (∀ s ∈ l ++ [last], s.level = k) →
    marks (l ++ [last]) = replicate (l.countP (·.b.isMeeting)) .crossing
  | [], _ => rfl
  | s :: l, level => by
    have ih := marks_of_level l fun t ht => level t (.tail _ ht)
    obtain ⟨t, more, eq⟩ := List.exists_cons_of_ne_nil (List.concat_ne_nil last l)
    rw [List.cons_append, eq] at level ⊢
    rw [marks, ← eq, ih, Segment.marks, level s (.head _), level t (.tail _ (.head _))]
    cases meeting : s.b.isMeeting <;> simp [meeting, List.replicate_succ]

namespace Stretches
variable {S : Stretches} {R : Room} {k : Int} {before wires after : Nat}

/-- The stretches after rerouting. The first and the last crossed segment each give a piece to their neighbours. -/
def reroute (S : Stretches) (R : Room) : Stretches where
  pre := S.pre.map (.move R.map) ++ [S.first.piece (S.first.a.move R.map) (S.first.bend ⟨R.x, R.y⟩) 0]
  first := S.first.piece (S.first.bend ⟨R.x, R.y⟩) (S.first.b.move R.map) (-1)
  inner := S.inner.map fun s => s.piece (s.a.move R.map) (s.b.move R.map) (-1)
  last := S.last.piece (S.last.a.move R.map) (S.last.bend ⟨R.x, R.y - R.w⟩) (-1)
  post := S.last.piece (S.last.bend ⟨R.x, R.y - R.w⟩) (S.last.b.move R.map) 0 :: S.post.map (.move R.map)

theorem Marked.reroute (m : S.Marked k before wires after) (R : Room) :
    (S.reroute R).Marked (k - 1) (before + 1) wires (after + 1) := by
  have first := m.level _ first_mem; have last := m.level _ last_mem
  have lower : k + -1 < k := by omega
  have level : ∀ s ∈ (S.reroute R).crossed, s.level = k - 1 := by
    simpa [crossed, Stretches.reroute, Segment.piece, or_imp, forall_and, Int.sub_eq_add_neg] using m.level
  refine ⟨List.forall_mem_append.2 ⟨List.forall_mem_map.2 fun s hs => ?_, List.forall_mem_singleton.2 ⟨?_, rfl⟩⟩, level,
    List.forall_mem_cons.2 ⟨?_, List.forall_mem_map.2 fun s hs => ?_⟩, ?_, ?_, ?_, m.pos⟩
  · exact ⟨Int.lt_trans lower (m.pre s hs).1, (m.pre s hs).2⟩
  iterate 2 (simp only [Segment.piece]; omega)
  · exact Int.lt_trans lower (m.post s hs)
  · simp only [Stretches.reroute]
    rw [List.append_assoc, List.singleton_append, marks_append, List.replicate_succ', ← m.right,
      marks_last_congr (s' := S.first.move R.map) (Int.add_zero _), ← marks_move R.map (S.pre ++ _), List.map_append]
    simp [marks, Segment.marks, Segment.piece, Segment.bend, Node.isMeeting, first, lower, Int.lt_asymm lower]
  · rw [← m.crossings]
    refine (marks_of_level (_ :: _) level).trans (.trans ?_ (marks_of_level (_ :: _) m.level).symm)
    simp only [Stretches.reroute, List.countP_cons, List.countP_map]; rfl
  · rw [List.replicate_succ, ← m.left, ← marks_move R.map (S.last :: _)]
    simp only [Stretches.reroute]
    cases S.post <;>
      simp [marks, Segment.marks, Segment.piece, Segment.bend, Segment.move, Node.isMeeting, last, lower] <;> rfl

end Stretches

/-- Undoes rerouting as far as the picture goes: the rows of the room become one. -/
def Room.flatten (R : Room) (p : Point) : Point := ⟨p.x, if R.y - 2 * R.w ≤ p.y ∧ p.y ≤ R.y then R.y else p.y⟩

namespace Room
variable {R : Room} {p : Point} {k : Int} {s : Segment} {us : List Segment}

theorem flatten_map (wide : 0 < R.w) (allowed : R.Allows p) (outside : ¬ R.Inner p) : R.flatten (R.map p) = p := by
  obtain ⟨x, y⟩ := map_outside outside
  have := allowed.2
  simp only [flatten, Point.ext_iff, x, true_and]; unfold Drops at y; omega

theorem Becomes.flat (b : R.Becomes k s us) (east : s.dir = 0) :
    ∀ u ∈ us, Along 0 (R.flatten u.a.point) (R.flatten u.b.point) := by
  cases b <;> simp only [Int.reduceEq] at east <;> simp only [Along, flatten] <;> coordinates <;> omega

end Room

namespace Overlay.HasRoom
open Stretches
variable {O : Overlay} {L : Layout} {heading : Part → Int} {R : Room} {e f : Nat} {S : Stretches} {k : Int}
  {before wires after : Nat} (room : O.HasRoom L R e S k) (h : O.Proper L heading)
include room h

omit h in
theorem ends_outside : ¬ R.Inner S.first.a.point ∧ ¬ R.Inner S.last.b.point := by
  have := room.wide
  simp only [room.first, room.last, Room.Inner]; omega

theorem clear_sides (m : S.Marked k before wires after) : (∀ s ∈ S.pre, R.Clear s) ∧ ∀ s ∈ S.post, R.Clear s :=
  ⟨fun s hs => room.clear h (f := e) (by simp [room.path, Stretches.path, hs]) (.inr (Int.ne_of_gt (m.pre s hs).1)),
    fun s hs => room.clear h (f := e) (by simp [room.path, Stretches.path, hs]) (.inr (Int.ne_of_gt (m.post s hs)))⟩

omit room h in
theorem reroute_clear {l : List Segment} (clear : ∀ s ∈ l, R.Clear s) : l.flatMap R.reroute = l.map (.move R.map) :=
  (flatMap_congr fun s hs => (clear s hs).reroute).trans List.map_eq_flatMap.symm

theorem other_shape (ne : f ≠ e) : (O.redraw R.map R.reroute).shape (.edge f) = O.shape (.edge f) := by
  rw [shape, redraw]; dsimp only
  rw [reroute_clear fun s hs => room.clear h hs (.inl ne), List.map_map]; rfl

theorem own_path (m : S.Marked k before wires after) :
    (O.redraw R.map R.reroute).path (.edge e) = (S.reroute R).path := by
  obtain ⟨first, inner, last⟩ := room.inner_nodes h
  have middle : S.inner.flatMap R.reroute = (S.reroute R).inner :=
    (flatMap_congr fun s hs => by
      simp [Room.reroute, Room.forwards, Segment.via, inner s hs, room.east s (inner_mem hs)]).trans
      List.map_eq_flatMap.symm
  simp only [redraw, room.path, Stretches.path, Stretches.crossed, List.flatMap_append, List.flatMap_cons, middle,
    reroute_clear (room.clear_sides h m).1, reroute_clear (room.clear_sides h m).2]
  simp [Stretches.reroute, Room.reroute, Room.forwards, Segment.via, first, last, room.ends_outside,
    room.east _ first_mem, room.east _ last_mem]

theorem refines (m : S.Marked k before wires after) : Refines ((O.redraw R.map R.reroute).drawing L) (O.drawing L) := by
  have back {p} := Room.flatten_map (p := p) room.wide
  have clear {l : List Segment} (mem : ∀ s ∈ l, s ∈ O) (clear : ∀ s ∈ l, R.Clear s) :
      (l.flatMap R.reroute).flatMap (fun s => (R.flatten s.a.point).upTo (R.flatten s.b.point)) =
        l.flatMap fun s => s.a.point.upTo s.b.point := by
    rw [reroute_clear clear, List.flatMap_map]
    refine flatMap_congr fun s hs => ?_
    have allowed := room.allows s (mem s hs); have outside := (clear s hs).outside
    simp only [Segment.move, Node.move, back allowed.1 outside.1, back allowed.2 outside.2]
  refine ⟨R.flatten, fun p q => by simp only [Room.flatten]; omega, ?_⟩
  rw [← Drawing.map_id (O.drawing L)]
  refine (room.proper h).samePicture h _ _ (fun v hv => back ?_ (room.vertex_outside h hv)) fun f _ => ?_
  · obtain ⟨s, hs, ends⟩ := h.vertex_end hv
    show R.Allows (O.node v).point
    rcases ends with same | same <;> simp only [same, room.allows s hs]
  by_cases ne : f ≠ e
  · exact clear (fun s hs => ⟨_, hs⟩) fun s hs => room.clear h hs (.inl ne)
  obtain rfl := Decidable.not_not.1 ne
  have mem : ∀ s ∈ S.path, s ∈ O := fun s hs => ⟨_, room.path ▸ hs⟩
  simp only [Stretches.path, List.forall_mem_append] at mem
  -- The crossed stretch, before and after, shows as one straight line between the same two points.
  have old := (room.chain h).straight id (.inl rfl) fun s hs =>
    (room.east s hs).1 ▸ (h.runs s (room.mem hs)).along
  have new := ((room.chain h).flatMap (N := Node.move R.map) fun s hs =>
      ((room.placed h (room.mem hs)).redraws (h.named s (room.mem hs))).chain).straight R.flatten (.inl rfl) <|
    List.forall_mem_flatMap.2 fun s hs => (room.own h hs).elim fun _ b => b.reroute ▸ b.flat (room.east s hs).1
  simp only [redraw, room.path, Stretches.path, List.flatMap_append, old.2, new.2,
    clear mem.1 (room.clear_sides h m).1, clear mem.2.2 (room.clear_sides h m).2]
  simp only [Node.move, id, back (room.allows _ (room.mem first_mem)).1 room.ends_outside.1,
    back (room.allows _ (room.mem last_mem)).2 room.ends_outside.2]

end Overlay.HasRoom
end Orthomorph
