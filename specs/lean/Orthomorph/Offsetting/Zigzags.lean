import Orthomorph.Spec.ExcessBends
import Orthomorph.Morphing.Crossings
/-! A path with an uncrossed zigzag at either end, as the offset leaves it and the slides find it. -/
namespace Orthomorph.Offsetting
variable {first last : Prop} {P X A C B Y M : List Segment} {s t c d m : Segment} {g : Segment → Segment}

/-- After `s`, a path turns left into the uncrossed middle `M` and right into `t`. If `M` is empty it goes on. -/
structure Zigzag (s : Segment) (M : List Segment) (t : Segment) : Prop where
  level : t.level = s.level
  bend : s.b.isMeeting = false
  middle : ∀ m ∈ M, m.level = s.level + 1 ∧ m.isFree

theorem isFree_iff : m.isFree ↔ m.a.isMeeting = false ∧ m.b.isMeeting = false := by simp [Segment.isFree]

theorem of_shape (same : t.shape = s.shape) :
    t.level = s.level ∧ t.a.isMeeting = s.a.isMeeting ∧ t.b.isMeeting = s.b.isMeeting := by
  simp only [Segment.shape, Prod.mk.injEq] at same; simp [Node.isMeeting, same]

def zigzagMarks (M : List Segment) : List Mark := if M = [] then [] else [.left, .right]

namespace Zigzag

theorem marks (z : Zigzag s M t) : marks (s :: M ++ [t]) = zigzagMarks M := by
  obtain ⟨level, bend, middle⟩ := z
  obtain _ | ⟨m, M⟩ := M
  · simp [Orthomorph.marks, Segment.marks, zigzagMarks, level, bend]
  suffices Orthomorph.marks (m :: (M ++ [t])) = [.right] by
    simp [Orthomorph.marks, this, Segment.marks, zigzagMarks, bend, (middle m (.head _)).1, Int.lt_succ]
  induction M generalizing m with
  | nil =>
    simp only [List.forall_mem_singleton, isFree_iff] at middle
    simp [Orthomorph.marks, Segment.marks, middle, level, Int.lt_succ, Int.le_add_one]
  | cons n M ih =>
    rw [List.forall_mem_cons, isFree_iff] at middle
    simp [Orthomorph.marks, ih n middle.2, Segment.marks, middle.1, (middle.2 n (.head _)).1]

theorem map (z : Zigzag s M t) (keeps : ∀ s, (g s).shape = s.shape) : Zigzag (g s) (M.map g) (g t) :=
  have same := fun s => of_shape (keeps s)
  ⟨by simpa only [same] using z.level, by simpa only [same] using z.bend,
    List.forall_mem_map.2 (by simpa only [Segment.isFree, same] using z.middle)⟩

theorem filter (z : Zigzag s M t) (p : Segment → Bool) : Zigzag s (M.filter p) t :=
  ⟨z.level, z.bend, fun m hm => z.middle m (List.mem_filter.1 hm).1⟩

end Zigzag

theorem takeWhile_level {k : Int} (run : ∀ m ∈ M, m.level = k + 1) (next : P.head? = some t) (lower : t.level = k) :
    (M ++ P).takeWhile (·.level = k + 1) = M := by
  obtain ⟨P, rfl⟩ := List.head?_eq_some_iff.1 next
  rw [List.takeWhile_append_of_pos (by simpa using run), List.takeWhile_cons_of_neg (by simp; omega), List.append_nil]

/--
The path `P` has the core `C`, from `c` to `d`. If `first` holds, it starts with one segment `X` and the
middle `A` of a zigzag. If `last` holds, it ends likewise with `B` and `Y`.
-/
structure Divided (first last : Prop) (P X A C B Y : List Segment) (c d : Segment) : Prop where
  path : P = X ++ A ++ C ++ B ++ Y
  head : C.head? = some c
  getLast : C.getLast? = some d
  front : first ∧ (∃ x, X = [x] ∧ Zigzag x A c) ∨ ¬ first ∧ X = [] ∧ A = []
  back : last ∧ (∃ y, Y = [y] ∧ Zigzag d B y) ∨ ¬ last ∧ Y = [] ∧ B = []

namespace Divided
variable (D : Divided first last P X A C B Y c d)
include D

theorem mem (hm : m ∈ A ++ B) : m ∈ P := by rcases List.mem_append.1 hm with hm | hm <;> simp [D.path, hm]

theorem marks : marks P = zigzagMarks A ++ marks C ++ zigzagMarks B := by
  have front : Orthomorph.marks P = zigzagMarks A ++ Orthomorph.marks (C ++ (B ++ Y)) := by
    obtain ⟨C, rfl⟩ := List.head?_eq_some_iff.1 D.head
    rcases D.front with ⟨-, x, rfl, z⟩ | ⟨-, rfl, rfl⟩
    · simpa [D.path, ← z.marks] using marks_append (x :: A) c (C ++ (B ++ Y))
    · simp [D.path, zigzagMarks]
  rw [front, List.append_assoc, List.append_cancel_left_eq]
  obtain ⟨C, rfl⟩ := List.getLast?_eq_some_iff.1 D.getLast
  rcases D.back with ⟨-, y, rfl, z⟩ | ⟨-, rfl, rfl⟩
  · simpa [← z.marks] using marks_append C d (B ++ [y])
  · simp [zigzagMarks]

theorem map (keeps : ∀ s, (g s).shape = s.shape) :
    Divided first last (P.map g) (X.map g) (A.map g) (C.map g) (B.map g) (Y.map g) (g c) (g d) where
  path := by simp [D.path]
  head := by simp [D.head]
  getLast := by simp [D.getLast]
  front := D.front.imp (.imp_right fun ⟨x, one, z⟩ => ⟨g x, one ▸ rfl, z.map keeps⟩) (by simp)
  back := D.back.imp (.imp_right fun ⟨y, one, z⟩ => ⟨g y, one ▸ rfl, z.map keeps⟩) (by simp)

/-- Segments may be taken from the middles. -/
theorem filter (nodup : P.Nodup) {p : Segment → Bool} (keeps : ∀ s ∈ P, s ∉ A → s ∉ B → p s) :
    Divided first last (P.filter p) X (A.filter p) C (B.filter p) Y c d where
  path := by
    have kept : ∀ s, s ∈ X ∨ s ∈ C ∨ s ∈ Y → p s := by
      simp only [D.path, List.nodup_append, List.mem_append] at nodup keeps; clear D; grind
    simp only [D.path, List.filter_append, List.filter_eq_self.2 fun s hs => kept s (.inl hs),
      List.filter_eq_self.2 fun s hs => kept s (.inr (.inl hs)),
      List.filter_eq_self.2 fun s hs => kept s (.inr (.inr hs))]
  head := D.head
  getLast := D.getLast
  front := D.front.imp (.imp_right (.imp fun _ => .imp_right (·.filter p))) (by simp +contextual)
  back := D.back.imp (.imp_right (.imp fun _ => .imp_right (·.filter p))) (by simp +contextual)

theorem front_eq [Decidable first] : (if first then afterLeftTurn P else []) = A := by
  rcases D.front with ⟨yes, x, rfl, z⟩ | ⟨no, -, rfl⟩
  · simpa [yes, D.path, afterLeftTurn] using
      takeWhile_level (P := C ++ (B ++ Y)) (fun m hm => (z.middle m hm).1) (by simp [D.head]) z.level
  · exact if_neg no

theorem back_eq [Decidable last] : (if last then afterLeftTurn P.reverse else []) = B.reverse := by
  rcases D.back with ⟨yes, y, rfl, z⟩ | ⟨no, -, rfl⟩
  · simpa [yes, D.path, afterLeftTurn, z.level] using takeWhile_level (P := C.reverse ++ (A.reverse ++ X.reverse))
      (t := d) (fun m hm => (z.middle m (List.mem_reverse.1 hm)).1) (by simp [D.getLast]) rfl
  · exact if_neg no

theorem zigzag (hm : m ∈ A ++ B) : ∃ s M t, s :: M ++ [t] <:+: P ∧ Zigzag s M t ∧ m ∈ M ∧ M ⊆ A ++ B := by
  rcases List.mem_append.1 hm with hm | hm
  · obtain ⟨C, rfl⟩ := List.head?_eq_some_iff.1 D.head
    obtain ⟨-, x, rfl, z⟩ := D.front.resolve_right fun none => by simp [none.2.2] at hm
    exact ⟨x, A, c, ⟨[], C ++ B ++ Y, by simp [D.path]⟩, z, hm, by simp⟩
  · obtain ⟨C, rfl⟩ := List.getLast?_eq_some_iff.1 D.getLast
    obtain ⟨-, y, rfl, z⟩ := D.back.resolve_right fun none => by simp [none.2.2] at hm
    exact ⟨d, B, y, ⟨X ++ A ++ C, [], by simp [D.path]⟩, z, hm, by simp⟩

end Divided

/-- Uncrossed vertical zigzags, each with its whole middle, may slide. -/
theorem zigzags_in {O : Overlay} {middles : List Segment}
    (each : ∀ m ∈ middles, m.dir % 2 = 1 ∧
      ∃ s M t, s :: M ++ [t] <:+: O.path m.part ∧ Zigzag s M t ∧ m ∈ M ∧ M ⊆ middles) :
    Zigzags.In ⟨middles, fun _ => 1⟩ O ∧ ∀ m ∈ middles, m.isFree := by
  have free : ∀ m ∈ middles, m.isFree := fun m hm => by
    obtain ⟨-, _, _, _, -, z, mem, -⟩ := each m hm
    exact (z.middle m mem).2
  refine ⟨⟨fun m hm => ?_, fun m hm => ?_, fun m hm => ?_, fun _ M _ sub => ?_⟩, free⟩
  case refine_4 => rw [List.countP_eq_zero.2 fun m hm => by simp [isFree_iff.1 (free m (sub hm))]]; omega
  all_goals
    obtain ⟨vertical, s, M, t, within, z, mem, sub⟩ := each m hm
    have level := (z.middle m mem).1
    have more : ∀ u ∈ M, ∀ n, Zigzags.Continues ⟨middles, fun _ => 1⟩ m u n :=
      fun u hu _ => .inl ⟨sub hu, (z.middle u hu).1.trans level.symm, rfl⟩
  · exact ⟨⟨_, within.subset (by simp [mem])⟩, vertical, .inl rfl⟩
  · obtain ⟨u, next⟩ := exists_previous (l := s :: M) mem
    have path := next.trans (.trans ⟨[], [t], rfl⟩ within)
    refine ⟨u, path, ?_⟩
    rcases List.mem_cons.1 (next.subset (.head _)) with rfl | hu
    · exact .inr ⟨by simp [level], (isFree_iff.1 (free m hm)).1⟩
    · exact more u hu _
  · obtain ⟨u, next⟩ := exists_previous (l := t :: M.reverse) (List.mem_reverse.2 mem)
    have path : [m, u] <:+: O.path m.part := next.reverse.trans (.trans ⟨[s], [], by simp⟩ within)
    refine ⟨u, path, ?_⟩
    rcases List.mem_cons.1 (next.subset (.head _)) with rfl | hu
    · exact .inr ⟨by simp [level, z.level], (isFree_iff.1 (free m hm)).2⟩
    · exact more u (List.mem_reverse.1 hu) _

end Orthomorph.Offsetting
