import Orthomorph.Morphing.Crossings
/-! An edge falls into what comes before its first turn, what comes after its last, and its core between them. -/
namespace Orthomorph.Offsetting
variable {O : Overlay} {L : Layout} {heading : Part → Int} {V : List Name} {e : Nat} {part : Part}
  {P A C B : List Segment} {s t c d : Segment}

theorem first_turn (h : O.Proper L heading) (within : P <:+: O.path part) (turn : [.right] <+: marks P) :
    ∃ A c rest, P = A ++ c :: rest ∧ A ≠ [] ∧ (∀ s ∈ A, s.level = c.level + 1 ∧ s.b.isMeeting = false) ∧
      marks P = .right :: marks (c :: rest) := by
  induction P with
  | nil => simp [marks] at turn
  | cons s P ih =>
    obtain _ | ⟨t, P⟩ := P
    · simp [marks] at turn
    have levels := (h.next (s := s) (t := t) (.trans ⟨[], P, rfl⟩ within)).2
    rw [marks, Segment.marks] at turn ⊢
    cases bend : s.b.isMeeting
    case true => simp [bend] at turn
    by_cases left : s.level < t.level
    · simp [bend, left] at turn
    by_cases right : t.level < s.level
    · exact ⟨[s], t, P, rfl, by simp, List.forall_mem_singleton.2 ⟨by omega, bend⟩, by simp [left, right]⟩
    obtain ⟨A, c, rest, path, ne, front, same⟩ := ih (.trans ⟨[s], [], by simp⟩ within)
      (by simpa [bend, left, right] using turn)
    obtain ⟨a, A, rfl⟩ := List.exists_cons_of_ne_nil ne
    have := (front t ((List.cons.inj path).1 ▸ .head _)).1
    exact ⟨s :: a :: A, c, rest, by simp [path], by simp, List.forall_mem_cons.2 ⟨⟨by omega, bend⟩, front⟩,
      by simpa [left, right] using same⟩

/-- The turn before the last shows that the last is not made at a crossing. -/
theorem last_turn (h : O.Proper L heading) (within : P.reverse <:+: O.path part)
    (turn : [.left, .left] <+: (marks P.reverse).reverse) :
    ∃ B d rest, P = B ++ d :: rest ∧ B ≠ [] ∧ (∀ s ∈ B, s.level = d.level + 1 ∧ s.a.isMeeting = false) ∧
      marks P.reverse = marks (d :: rest).reverse ++ [.left] := by
  induction P with
  | nil => simp [marks] at turn
  | cons t P ih =>
    obtain _ | ⟨s, P⟩ := P
    · simp [marks] at turn
    obtain ⟨joined, levels⟩ := h.next (s := s) (t := t) (.trans ⟨P.reverse, [], by simp⟩ within)
    have step : marks (t :: s :: P).reverse = marks (s :: P).reverse ++ s.marks t := by
      simpa [marks] using marks_append P.reverse s [t]
    rw [step, Segment.marks, joined] at turn ⊢
    by_cases right : t.level < s.level
    · simp [right, Int.lt_asymm right] at turn
    cases bend : t.a.isMeeting
    case true => by_cases left : s.level < t.level <;> simp [bend, left, right] at turn
    by_cases left : s.level < t.level
    · exact ⟨[t], s, P, rfl, by simp, List.forall_mem_singleton.2 ⟨by omega, bend⟩, by simp [left]⟩
    obtain ⟨B, d, rest, path, ne, back, same⟩ := ih (.trans ⟨[], [t], by simp⟩ within)
      (by simpa [bend, left, right] using turn)
    obtain ⟨b, B, rfl⟩ := List.exists_cons_of_ne_nil ne
    have := (back s ((List.cons.inj path).1 ▸ .head _)).1
    exact ⟨t :: b :: B, d, rest, by simp [path], by simp, List.forall_mem_cons.2 ⟨⟨by omega, bend⟩, back⟩,
      by simpa [left, right] using same⟩

/-- The marks that an edge with the marks `core` had before the vertices `V` lost their excess bends. -/
def withExcess (L : Layout) (V : List Name) (e : Nat) (core : List Mark) : List Mark :=
  (if L.first (.edge e) ∈ V then [.right] else []) ++ core ++ if L.last (.edge e) ∈ V then [.left] else []

/-- The edge has the core `C`, from `c` to `d`. At a vertex of `V`, the first segments `A` or `B` lead to that. -/
structure Cut (O : Overlay) (L : Layout) (V : List Name) (e : Nat) (A C B : List Segment) (c d : Segment) : Prop where
  path : O.path (.edge e) = A ++ C ++ B
  head : C.head? = some c
  getLast : C.getLast? = some d
  first : L.first (.edge e) ∈ V ↔ A ≠ []
  last : L.last (.edge e) ∈ V ↔ B ≠ []
  front : ∀ s ∈ A, s.level = c.level + 1 ∧ s.b.isMeeting = false
  back : ∀ s ∈ B, s.level = d.level + 1 ∧ s.a.isMeeting = false
  marks : O.marks e = withExcess L V e (marks C)

theorem turns_of_excess (he : e < L.edges) :
    (O.HasExcessBends L (L.first (.edge e)) → [.right] <+: O.marks e) ∧
    (O.HasExcessBends L (L.last (.edge e)) → [.left, .left] <+: (O.marks e).reverse) := by
  refine ⟨fun excess => ?_, fun excess => ?_⟩
  · have := excess ((O.marks e).takeWhile (· ≠ .crossing)) (List.mem_flatMap.2 ⟨e, List.mem_range.2 he, by simp⟩)
    exact .trans ⟨[.right], rfl⟩ (this.trans (List.takeWhile_prefix _))
  · have := excess (((O.marks e).reverse.map Mark.flip).takeWhile (· ≠ .crossing))
      (List.mem_flatMap.2 ⟨e, List.mem_range.2 he, by simp⟩)
    have := (this.trans (List.takeWhile_prefix _)).map Mark.flip
    rwa [List.map_map, show Mark.flip ∘ Mark.flip = id from funext (by rintro ⟨⟩ <;> rfl), List.map_id] at this

theorem exists_cut (h : O.Proper L heading) (excess : ∀ v ∈ V, O.HasExcessBends L v) (he : e < L.edges) :
    ∃ A C B c d, Cut O L V e A C B c d := by
  obtain ⟨starts, ends⟩ := turns_of_excess (O := O) he
  obtain ⟨A, c, rest, path, first, front, marksA⟩ : ∃ A c rest, O.path (.edge e) = A ++ c :: rest ∧
      (L.first (.edge e) ∈ V ↔ A ≠ []) ∧ (∀ s ∈ A, s.level = c.level + 1 ∧ s.b.isMeeting = false) ∧
      O.marks e = (if L.first (.edge e) ∈ V then [.right] else []) ++ marks (c :: rest) := by
    by_cases first : L.first (.edge e) ∈ V
    · obtain ⟨A, c, rest, path, ne, front, same⟩ := first_turn h (List.infix_refl _) (starts (excess _ first))
      exact ⟨A, c, rest, path, by simp [first, ne], front, by rw [if_pos first]; exact same⟩
    · obtain ⟨c, rest, path, -⟩ := h.edge_path he
      exact ⟨[], c, rest, path, by simpa, by simp, by simp [first, Overlay.marks, path]⟩
  by_cases last : L.last (.edge e) ∈ V
  case neg =>
    exact ⟨A, c :: rest, [], c, _, by simpa using path, rfl, List.getLast?_eq_some_getLast (by simp), first,
      by simpa, front, by simp, by simpa [withExcess, last] using marksA⟩
  have turn : [.left, .left] <+: (marks (c :: rest)).reverse := by
    have := ends (excess _ last)
    rw [marksA, List.reverse_append] at this
    split at this
    · exact (List.prefix_concat_iff.1 this).resolve_left fun same => by simpa using congrArg List.getLast? same
    · simpa using this
  obtain ⟨B, d, more, split, ne, back, marksB⟩ := last_turn (P := (c :: rest).reverse) (part := .edge e) h
    ⟨A, [], by simp [path]⟩ (by rwa [List.reverse_reverse])
  rw [List.reverse_reverse] at marksB
  rw [List.reverse_eq_iff, List.reverse_append] at split
  refine ⟨A, (d :: more).reverse, B.reverse, c, d, by rw [path, split, List.append_assoc], ?_, by simp, first,
    by simp [last, ne], front, by simpa using back, by rw [marksA, marksB, withExcess, if_pos last, List.append_assoc]⟩
  simpa using (congrArg List.head? split).symm

theorem chain_before {p q : Node} (h : Chain p P q) (hs : s ∈ P) : s.a = p ∨ ∃ u ∈ P, u.b = s.a := by
  have : s.a ∈ p :: P.map (·.b) := h.nodes ▸ List.mem_append_left _ (List.mem_map_of_mem hs)
  simpa using this

theorem chain_after {p q : Node} (h : Chain p P q) (hs : s ∈ P) : s.b = q ∨ ∃ u ∈ P, u.a = s.b := by
  have : s.b ∈ P.map (·.a) ++ [q] := h.nodes ▸ .tail _ (List.mem_map_of_mem hs)
  simpa [or_comm] using this

theorem Cut.chains (cut : Cut O L V e A C B c d) (h : O.Proper L heading) :
    Chain (O.node (L.first (.edge e))) A c.a ∧ Chain d.b B (O.node (L.last (.edge e))) := by
  obtain ⟨q, toB, chainB⟩ := Chain.split (cut.path ▸ h.chain (.edge e))
  obtain ⟨p, chainA, chainC⟩ := Chain.split toB
  obtain ⟨_, head⟩ := List.head?_eq_some_iff.1 cut.head
  obtain ⟨_, getLast⟩ := List.getLast?_eq_some_iff.1 cut.getLast
  obtain ⟨_, -, -, stop⟩ := Chain.split (getLast ▸ chainC)
  exact ⟨(head ▸ chainC).1 ▸ chainA, (show d.b = q from stop) ▸ chainB⟩

end Orthomorph.Offsetting
