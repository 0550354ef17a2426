import Orthomorph.Morphing.Shapes
/-! The marks of a separated edge show the stretch of its path that the wires cross. -/
namespace Orthomorph
open List (replicate)

/-- The path does not turn where it is crossed. -/
def CrossedStraight (l : List Segment) : Prop := ∀ s t, [s, t] <:+: l → s.b.isMeeting → s.level = t.level

variable {s t : Segment} {l : List Segment} {before wires after : Nat}

theorem CrossedStraight.tail (h : CrossedStraight (s :: l)) : CrossedStraight l :=
  fun a b next => h a b (List.infix_cons next)

theorem CrossedStraight.head (h : CrossedStraight (s :: t :: l)) :
    s.marks t = [] ∧ s.level = t.level ∧ s.b.isMeeting = false ∨
    s.marks t = [.crossing] ∧ s.level = t.level ∨ s.marks t = [.left] ∧ s.level < t.level ∨
    s.marks t = [.right] ∧ t.level < s.level ∧ s.b.isMeeting = false := by
  have := h s t ⟨[], l, rfl⟩
  unfold Segment.marks; grind

theorem level_le_of_no_right (h : .right ∉ marks (s :: l)) : ∀ t ∈ s :: l, s.level ≤ t.level := by
  induction l generalizing s with
  | nil => simp
  | cons t l ih =>
    rw [marks, List.mem_append, not_or] at h
    have le : s.level ≤ t.level := by have := h.1; unfold Segment.marks at this; grind
    exact List.forall_mem_cons.2 ⟨Int.le_refl _, fun u hu => Int.le_trans le (ih h.2 u hu)⟩

/-- Splits a path after its last right turn. -/
theorem CrossedStraight.split_right {rest : List Mark} (h : CrossedStraight (s :: l))
    (form : marks (s :: l) = replicate before .right ++ rest) :
    ∃ pre first more, s :: l = pre ++ first :: more ∧ marks (first :: more) = rest ∧
      first.level + before ≤ s.level ∧ ∀ t ∈ pre, first.level < t.level ∧ t.b.isMeeting = false := by
  induction l generalizing s before with
  | nil => cases before with
    | zero => exact ⟨[], s, _, rfl, form, by simp, by simp⟩
    | succ _ => cases form
  | cons t l ih => cases before with
    | zero => exact ⟨[], s, _, rfl, form, by simp, by simp⟩
    | succ n =>
      rw [marks] at form
      rcases h.head with ⟨m, level, bend⟩ | ⟨m, -⟩ | ⟨m, -⟩ | ⟨m, level, bend⟩ <;> rw [m] at form
      · obtain ⟨pre, first, more, e, rest, le, each⟩ := ih h.tail form
        exact ⟨s :: pre, first, more, congrArg _ e, rest, by omega, List.forall_mem_cons.2 ⟨⟨by omega, bend⟩, each⟩⟩
      · cases (List.cons.inj form).1
      · cases (List.cons.inj form).1
      · obtain ⟨pre, first, more, e, rest, le, each⟩ := ih h.tail (List.cons.inj form).2
        exact ⟨s :: pre, first, more, congrArg _ e, rest, by omega, List.forall_mem_cons.2 ⟨⟨by omega, bend⟩, each⟩⟩

/-- Splits a path at its first left turn. -/
theorem CrossedStraight.split_left (h : CrossedStraight (s :: l))
    (form : marks (s :: l) = replicate wires .crossing ++ replicate after .left) :
    ∃ run post, l = run ++ post ∧ marks (s :: run) = replicate wires .crossing ∧
      (∀ t ∈ run, t.level = s.level) ∧ ∀ t ∈ post, s.level < t.level := by
  induction l generalizing s wires with
  | nil => exact ⟨[], [], rfl, (List.append_eq_nil_iff.1 form.symm).1.symm, by simp, by simp⟩
  | cons t l ih =>
    have noRight : .right ∉ s.marks t ∧ .right ∉ marks (t :: l) := by
      rw [← not_or, ← List.mem_append, ← marks, form]; simp
    rw [marks] at form
    rcases h.head with ⟨m, level, -⟩ | ⟨m, level⟩ | ⟨m, level⟩ | ⟨m, -⟩ <;> rw [m] at form
    · obtain ⟨run, post, rfl, crossings, same, higher⟩ := ih h.tail form
      exact ⟨t :: run, post, rfl, by rw [marks, m, crossings]; rfl, level ▸ List.forall_mem_cons.2 ⟨rfl, same⟩,
        level ▸ higher⟩
    · obtain _ | wires := wires
      · cases after <;> simp [List.replicate_succ] at form
      obtain ⟨run, post, rfl, crossings, same, higher⟩ := ih h.tail (List.cons.inj form).2
      exact ⟨t :: run, post, rfl, by rw [marks, m, crossings]; rfl, level ▸ List.forall_mem_cons.2 ⟨rfl, same⟩,
        level ▸ higher⟩
    · obtain _ | wires := wires
      · exact ⟨[], _, rfl, rfl, by simp, fun u hu => Int.lt_of_lt_of_le level (level_le_of_no_right noRight.2 u hu)⟩
      · cases (List.cons.inj form).1
    · simp [m] at noRight

/-- A path in three stretches. The wires cross the one in the middle, which has several segments. -/
structure Stretches where
  pre : List Segment
  first : Segment
  inner : List Segment
  last : Segment
  post : List Segment

namespace Stretches
variable (S : Stretches) {k : Int}

def crossed : List Segment := S.first :: (S.inner ++ [S.last])
def path : List Segment := S.pre ++ (S.crossed ++ S.post)

/-- The crossed stretch has the level `k`, and the marks before, on and after it are those of a separated edge. -/
structure Marked (k : Int) (before wires after : Nat) : Prop where
  pre : ∀ s ∈ S.pre, k < s.level ∧ s.b.isMeeting = false
  level : ∀ s ∈ S.crossed, s.level = k
  post : ∀ s ∈ S.post, k < s.level
  right : marks (S.pre ++ [S.first]) = replicate before .right
  crossings : marks S.crossed = replicate wires .crossing
  left : marks (S.last :: S.post) = replicate after .left
  pos : 0 < wires

variable {S}

theorem Marked.marks_path (m : S.Marked k before wires after) :
    marks S.path = replicate before .right ++ replicate wires .crossing ++ replicate after .left := by
  rw [← m.right, ← m.crossings, ← m.left, List.append_assoc, crossed, ← List.cons_append, ← marks_append,
    List.cons_append, ← marks_append]
  simp [path, crossed]

theorem Marked.filter (m : S.Marked k before wires after) : S.path.filter (·.level = k) = S.crossed := by
  rw [path, List.filter_append, List.filter_append, (List.filter_eq_self (l := S.crossed)).2 (by simpa using m.level),
    List.filter_eq_nil_iff.2 fun s hs => by simpa using Int.ne_of_gt (m.pre s hs).1,
    List.filter_eq_nil_iff.2 fun s hs => by simpa using Int.ne_of_gt (m.post s hs)]
  simp

theorem Marked.crossedAt {O : Overlay} {e : Nat} (m : S.Marked k before wires after) (eq : O.path (.edge e) = S.path) :
    O.crossedAt e = k := by
  have crossing : .crossing ∈ marks S.crossed := m.crossings ▸ List.mem_replicate.2 ⟨Nat.ne_of_gt m.pos, rfl⟩
  obtain ⟨s, found⟩ := Option.isSome_iff_exists.1 (List.find?_isSome.2 (meeting_of_crossing crossing))
  rw [Overlay.crossedAt, eq, path, List.find?_append, List.find?_append, found,
    List.find?_eq_none.2 fun s hs => by simp [m.pre s hs]]
  exact m.level s (List.mem_of_find?_eq_some found)

end Stretches

theorem CrossedStraight.stretches (h : CrossedStraight l) (pos : 0 < wires)
    (form : marks l = replicate before .right ++ replicate wires .crossing ++ replicate after .left) :
    ∃ (S : Stretches) (k : Int), l = S.path ∧ S.Marked k before wires after := by
  obtain _ | ⟨s, l⟩ := l
  · simp [marks] at form; omega
  rw [List.append_assoc] at form
  obtain ⟨pre, first, more, eq, rest, -, early⟩ := h.split_right form
  have later : CrossedStraight (first :: more) := fun a b next => h a b (eq ▸ List.infix_append_of_infix_right next)
  obtain ⟨run, post, rfl, crossings, same, late⟩ := later.split_left rest
  obtain rfl | ⟨inner, last, rfl⟩ := run.eq_nil_or_concat
  · simp [marks] at crossings; omega
  rw [List.concat_eq_append] at *
  refine ⟨⟨pre, first, inner, last, post⟩, first.level, eq, early, List.forall_mem_cons.2 ⟨rfl, same⟩, late, ?_,
    crossings, ?_, pos⟩
  · rw [eq, marks_append, rest] at form
    exact List.append_cancel_right form
  · rw [List.append_assoc, ← List.cons_append, List.singleton_append, marks_append, List.cons_append, crossings] at rest
    exact List.append_cancel_left rest

end Orthomorph
