import Orthomorph.Offsetting.FirstTurns
import Orthomorph.Offsetting.Zigzags
import Orthomorph.Sliding.Slides
/-! What holds from the offset on. Each merged slide keeps it, and removes the middles of one direction. -/
namespace Orthomorph.Offsetting
variable {O O' : Overlay} {L : Layout} {heading : Part → Int} {V : List Name} {e most : Nat}
  {X A C B Y : List Segment} {s c d : Segment} {g : Segment → Segment} {remains : Nat → Int → Prop}

/-- `C` has all turns of the edge of `O` but the excess ones, and its first crossing. -/
structure Core (O : Overlay) (L : Layout) (V : List Name) (e : Nat) (C : List Segment) : Prop where
  marks : O.marks e = withExcess L V e (marks C)
  crossed : (C.find? (·.b.isMeeting)).map (·.level) = some (O.crossedAt e)

theorem Core.map (core : Core O L V e C) (keeps : ∀ s, (g s).shape = s.shape) : Core O L V e (C.map g) where
  marks := by rw [core.marks, marks_congr (l := C.map g) (m := C) (by simp [keeps])]
  crossed := by simpa [List.find?_map, Function.comp_def, fun s => of_shape (keeps s)] using core.crossed

/-- The middles of the edge's two zigzags, be they vertical or not. -/
def middlesOf (O : Overlay) (L : Layout) (V : List Name) (e : Nat) : List Segment :=
  (if L.first (.edge e) ∈ V then afterLeftTurn (O.path (.edge e)) else []) ++
    if L.last (.edge e) ∈ V then afterLeftTurn (O.path (.edge e)).reverse else []

theorem mem_offsetMiddles : s ∈ O.offsetMiddles L V ↔ ∃ e < L.edges, s ∈ middlesOf O L V e ∧ s.dir % 2 = 1 := by
  simp only [Overlay.offsetMiddles, middlesOf, List.mem_flatMap, List.mem_range, List.mem_filter, decide_eq_true_eq]

theorem Divided.mem_middlesOf
    (D : Divided (L.first (.edge e) ∈ V) (L.last (.edge e) ∈ V) (O.path (.edge e)) X A C B Y c d) :
    s ∈ middlesOf O L V e ↔ s ∈ A ++ B := by
  rw [middlesOf, D.front_eq, D.back_eq]; simp

/--
`O'` is like `O`, but for its edges' ends at the vertices `V`. There it has zigzags or straight pieces,
and an edge `e` has middles only at levels `k` with `remains e k`.
-/
structure Stage (O' O : Overlay) (L : Layout) (V : List Name) (remains : Nat → Int → Prop) : Prop where
  others : ∀ c, c.isEdge = false → O'.shape c = O.shape c
  edges : ∀ e < L.edges, ∃ X A C B Y c d,
    Divided (L.first (.edge e) ∈ V) (L.last (.edge e) ∈ V) (O'.path (.edge e)) X A C B Y c d ∧ Core O L V e C ∧
      ∀ m ∈ A ++ B, remains e m.level

namespace Stage
variable (stage : Stage O' O L V remains)
include stage

theorem bends (bends : ∀ e < L.edges, O.bends e ≤ most) (e : Nat) (he : e < L.edges) : O'.bends e ≤ most + 2 := by
  obtain ⟨X, A, C, B, Y, c, d, D, core, -⟩ := stage.edges e he
  have one {vertex : Prop} [Decidable vertex] {M : List Segment} (turn : Mark) (bend : turn ≠ .crossing)
      (none : ¬ vertex → M = []) : (zigzagMarks M).countP (· ≠ .crossing) ≤
        (if vertex then [turn] else []).countP (· ≠ .crossing) + 1 := by
    by_cases yes : vertex
    · unfold zigzagMarks; split <;> simp [bend]
    · simp [none yes, zigzagMarks]
  have front := one .right nofun fun no => (D.front.resolve_left (no ·.1)).2.2
  have back := one .left nofun fun no => (D.back.resolve_left (no ·.1)).2.2
  have old := bends e he
  rw [Overlay.bends, core.marks, withExcess] at old
  rw [Overlay.bends, Overlay.marks, D.marks]
  simp only [List.countP_append] at old ⊢; omega

theorem turn {σ : Symmetry} (turn : σ ≠ .mirror) : Stage (O'.image σ) O L V remains := by
  have keeps (s : Segment) : (s.image σ).shape = s.shape := by
    simp [Segment.shape, Segment.image, Node.move, σ.level_turn turn]
  refine ⟨by simpa only [Overlay.shape_turn turn] using stage.others, fun e he => ?_⟩
  obtain ⟨X, A, C, B, Y, c, d, D, core, rest⟩ := stage.edges e he
  refine ⟨_, _, _, _, _, _, _, Overlay.path_image σ _ ▸ D.map keeps, core.map keeps, ?_⟩
  rw [← List.map_append]
  exact List.forall_mem_map.2 fun m hm => (of_shape (keeps m)).1 ▸ rest m hm

theorem middle_on_edge (middle : s ∈ O'.offsetMiddles L V) : ∃ e < L.edges, s ∈ O'.path (.edge e) := by
  obtain ⟨e, he, mem, -⟩ := mem_offsetMiddles.1 middle
  obtain ⟨X, A, C, B, Y, c, d, D, -⟩ := stage.edges e he
  exact ⟨e, he, D.mem (D.mem_middlesOf.1 mem)⟩

variable (h : O'.Proper L heading)
include h

/-- On an edge, the middles are the vertical segments of its two zigzags. -/
theorem mem_middles (he : e < L.edges)
    (D : Divided (L.first (.edge e) ∈ V) (L.last (.edge e) ∈ V) (O'.path (.edge e)) X A C B Y c d)
    (hs : s ∈ O'.path (.edge e)) : s ∈ O'.offsetMiddles L V ↔ s ∈ A ++ B ∧ s.dir % 2 = 1 := by
  rw [mem_offsetMiddles, ← D.mem_middlesOf]
  refine ⟨fun ⟨e', he', mem⟩ => ?_, fun mem => ⟨e, he, mem⟩⟩
  obtain ⟨_, _, _, _, _, _, _, D', -⟩ := stage.edges e' he'
  obtain rfl : e = e' := by simpa [h.part _ s hs] using h.part _ s (D'.mem (D'.mem_middlesOf.1 mem.1))
  exact mem

theorem zigzags : Zigzags.In ⟨O'.offsetMiddles L V, fun _ => 1⟩ O' ∧ ∀ m ∈ O'.offsetMiddles L V, m.isFree := by
  refine zigzags_in fun m hm => ?_
  obtain ⟨e, he, mem⟩ := stage.middle_on_edge hm
  obtain ⟨X, A, C, B, Y, c, d, D, -⟩ := stage.edges e he
  obtain ⟨own, vertical⟩ := (stage.mem_middles h he D mem).1 hm
  obtain ⟨s, M, t, within, z, inM, sub⟩ := D.zigzag own
  refine ⟨vertical, s, M, t, h.part _ m mem ▸ within, z, inM, fun u hu => ?_⟩
  have on : u ∈ O'.path (.edge e) := within.subset (by simp [hu])
  exact (stage.mem_middles h he D on).2
    ⟨sub hu, h.same_dir mem on ((z.middle m inM).1.trans (z.middle u hu).1.symm) ▸ vertical⟩

theorem slide (bends : ∀ e < L.edges, O.bends e ≤ most) :
    let next := O'.slide ⟨O'.offsetMiddles L V, fun _ => 1⟩
    next.Proper L heading ∧ Morphs (· ≤ most + 2) 1 (O'.drawing L) (next.drawing L) ∧
      Stage next O L V fun e k => remains e k ∧ (heading (.edge e) + k) % 2 = 0 := by
  obtain ⟨zigzags, free⟩ := stage.zigzags h
  have path c := zigzags.path_spared h (zigzags.spares (c := c) h free)
  refine ⟨zigzags.proper h, zigzags.morphs h (fun _ _ => zigzags.spares h free) (h.bends (stage.bends bends)),
    fun c other => ?_, fun e he => ?_⟩
  · rw [← stage.others c other, Overlay.shape, path, List.filter_eq_self.2, List.map_map]; rfl
    refine fun s hs => decide_eq_true fun middle => ?_
    obtain ⟨e, -, mem⟩ := stage.middle_on_edge middle
    rw [← h.part c s hs, h.part _ s mem] at other; contradiction
  obtain ⟨X, A, C, B, Y, c, d, D, core, rest⟩ := stage.edges e he
  have fewer := D.filter (h.path_nodup _) (p := (· ∉ O'.offsetMiddles L V)) fun s hs notA notB => by
    simp [stage.mem_middles h he D hs, notA, notB]
  have keeps (s : Segment) : (s.move (Zigzags.map ⟨O'.offsetMiddles L V, fun _ => 1⟩)).shape = s.shape := rfl
  refine ⟨_, _, _, _, _, _, _, path _ ▸ fewer.map keeps, core.map keeps, ?_⟩
  rw [← List.map_append, ← List.filter_append]
  refine List.forall_mem_map.2 (List.forall_mem_filter.2 fun m hm stays => ⟨rest m hm, ?_⟩)
  have mem := D.mem hm
  have level := mt (fun vertical => (stage.mem_middles h he D mem).2 ⟨hm, vertical⟩) (of_decide_eq_true stays)
  have turned := h.turned m ⟨_, mem⟩
  rw [h.part _ m mem] at turned
  simp only [Segment.move]; omega

omit h in
/-- Once no middle remains, each edge shows its core and nothing else. -/
theorem done (none : ∀ e k, ¬ remains e k) (he : e < L.edges) :
    O.marks e = withExcess L V e (O'.marks e) ∧ O'.crossedAt e = O.crossedAt e := by
  obtain ⟨X, A, C, B, Y, c, d, D, core, rest⟩ := stage.edges e he
  obtain ⟨rfl, rfl⟩ := List.append_eq_nil_iff.1 (List.eq_nil_iff_forall_not_mem.2 fun m hm => none _ _ (rest m hm))
  refine ⟨by rw [core.marks, Overlay.marks, D.marks]; simp [zigzagMarks], ?_⟩
  obtain ⟨s, found, level⟩ := Option.map_eq_some_iff.1 core.crossed
  rw [Overlay.crossedAt, D.path]
  rcases D.front with ⟨-, x, rfl, z⟩ | ⟨-, rfl, -⟩
  · simp [z.bend, found, level]
  · simp [found, level]

end Stage
end Orthomorph.Offsetting
