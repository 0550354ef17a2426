import Orthomorph.Counting.Words
import Orthomorph.Morphing.Crossings
/-! How the marks of an edge and the levels of its segments determine each other. -/
namespace Orthomorph

theorem marks_mirror : ∀ l : List Segment, marks (l.map (.image .mirror)) = (marks l).map Mark.flip
  | [] | [_] => rfl
  | s :: t :: l => by
    rw [marks, List.map_append, ← marks_mirror (t :: l)]
    refine congrArg (· ++ _) ?_
    simp only [Segment.marks, show (s.image .mirror).b.isMeeting = s.b.isMeeting from rfl]
    simp only [Segment.image, Symmetry.level, Int.neg_lt_neg_iff]
    repeat' split
    all_goals first | rfl | omega

theorem Chain.exists_next {p q : Node} {l : List Segment} {s : Segment} (h : Chain p l q) (mem : s ∈ l) :
    s.b = q ∨ ∃ t, [s, t] <:+: l := by
  induction l generalizing p with
  | nil => contradiction
  | cons u l ih =>
    rcases List.mem_cons.1 mem with rfl | mem
    · cases l with
      | nil => exact .inl h.2
      | cons t l => exact .inr ⟨t, [], l, rfl⟩
    · exact (ih h.2 mem).imp id (.imp fun _ => List.infix_cons)

theorem marks_straight {level : Int} : ∀ {l : List Segment}, (∀ s ∈ l, s.level = level) → ∀ m ∈ marks l, m = .crossing
  | [], _ | [_], _ => nofun
  | s :: t :: l, all => List.forall_mem_append.2
    ⟨by simp [Segment.marks, all s (.head _), all t (.tail _ (.head _))], marks_straight fun u hu => all u (.tail _ hu)⟩

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {c : Part} {e : Nat} {s t : Segment}
  {turn : Mark} {before wires after : Nat}

theorem marks_mirror : (O.image .mirror).marks e = (O.marks e).map Mark.flip := by
  rw [marks, path_image, Orthomorph.marks_mirror, marks]

theorem crossedAt_mirror : (O.image .mirror).crossedAt e = -O.crossedAt e := by
  simp only [crossedAt, path_image, List.find?_map, Function.comp_def, Segment.image, Node.isMeeting_move]
  cases (O.path (.edge e)).find? _ <;> rfl

/-- From one segment to a later one, the level changes by the turns between them. -/
theorem Proper.net_marks (h : O.Proper L heading) {l : List Segment} (part : s :: l <:+: O.path c) :
    ((s :: l).getLast (List.cons_ne_nil _ _)).level = s.level + net (Orthomorph.marks (s :: l)) := by
  induction l generalizing s with
  | nil => simp [Orthomorph.marks, net]
  | cons t l ih =>
    have near := (h.next ((List.prefix_append [s, t] l).isInfix.trans part)).2
    rw [List.getLast_cons_cons, ih ((List.suffix_cons _ _).isInfix.trans part), Orthomorph.marks, net_append]
    have : net (s.marks t) = t.level - s.level := by
      unfold Segment.marks; repeat' split
      all_goals simp [net]; omega
    omega

/-- The first crossing of an edge lies between two of its segments. -/
theorem Proper.first_crossing (h : O.Proper L heading) (he : e < L.edges) :
    ∃ s t, [s, t] <:+: O.path (.edge e) ∧ s.b.isMeeting ∧ O.crossedAt e = s.level := by
  obtain ⟨inner, stops, ne, -⟩ := h.sound.crossings e he
  obtain ⟨name, mem⟩ := List.exists_mem_of_ne_nil _ ne
  obtain ⟨s, t, ⟨l, m, path⟩, stop, -, meeting⟩ :=
    h.through (c := .edge e) (name := name) (by rwa [Layout.inner, stops])
  rw [crossedAt, ← path]; rw [← stop] at meeting; clear path
  induction l with
  | nil => exact ⟨s, t, ⟨[], m, rfl⟩, meeting, by simp [meeting]⟩
  | cons u l ih =>
    cases here : u.b.isMeeting
    · obtain ⟨a, b, next, rest⟩ := ih
      exact ⟨a, b, List.infix_cons next, by simpa [here] using rest⟩
    · obtain ⟨v, rest, form⟩ := List.exists_cons_of_ne_nil (l := l ++ [s, t] ++ m) (by simp)
      exact ⟨u, v, ⟨[], rest, congrArg (u :: ·) form.symm⟩, here, by simp [here]⟩

theorem ProperWithin.crossedAt_range (h : O.ProperWithin L heading low high) (he : e < L.edges) :
    low ≤ O.crossedAt e ∧ O.crossedAt e ≤ high := by
  obtain ⟨s, t, next, meeting, level⟩ := h.first_crossing he
  obtain ⟨inner, node⟩ := h.inner (.inr rfl) next meeting
  have listed := (h.wired.edges e).2 he
  obtain ⟨w, -, -, wire, inner'⟩ := h.wired.crossings _ listed (.inr rfl) _ inner
  obtain ⟨l, _, next', stop, -⟩ := h.through inner'
  have hl : l ∈ O.path w := next'.subset (.head _)
  rw [level, h.crossing_level (.inr rfl) listed inner ⟨_, next.subset (.head _)⟩ ⟨w, hl⟩
    (.inr node.symm) (.inr stop.symm)]
  exact h.links l ⟨w, hl⟩ (h.part w l hl ▸ wire.resolve_left nofun)

theorem Proper.marks_straight (h : O.Proper L heading) (straight : O.StraightEdges L) (he : e < L.edges) :
    ∃ wires, 0 < wires ∧ O.marks e = word .right 0 wires 0 := by
  obtain ⟨s, t, ⟨l, m, path⟩, meeting, -⟩ := h.first_crossing he
  obtain ⟨level, all⟩ := straight e he
  refine ⟨(O.marks e).length, ?_, ?_⟩
  · rw [marks, ← path, List.append_assoc, List.cons_append, marks_append]
    simp [Orthomorph.marks, Segment.marks, meeting]; omega
  · simpa [word, marks] using List.eq_replicate_iff.2 ⟨rfl, Orthomorph.marks_straight all⟩

/-- In a separated edge, the bends lead from the level at any crossing to those at the two vertices. -/
theorem Proper.levels_around (h : O.Proper L heading) (ne : turn ≠ .crossing)
    (form : O.marks e = word turn before wires after) (next : [s, t] <:+: O.path (.edge e)) (meeting : s.b.isMeeting) :
    (O.path (.edge e)).head?.map (·.level) = some (s.level - net (.replicate before turn)) ∧
      (O.path (.edge e)).getLast?.map (·.level) = some (s.level - net (.replicate after turn)) := by
  obtain ⟨l, m, path⟩ := next
  replace path : O.path (.edge e) = l ++ s :: t :: m := by simp [← path]
  obtain ⟨q, rest⟩ : ∃ q, Orthomorph.marks (s :: t :: m) = .crossing :: q := by
    simp [Orthomorph.marks, Segment.marks, meeting]
  rw [marks, path, marks_append, rest] at form
  obtain ⟨one, two⟩ := word_split ne form
  obtain ⟨u, l', start⟩ := List.exists_cons_of_ne_nil (l := l ++ [s]) (by simp)
  have whole : O.path (.edge e) = u :: l' ++ t :: m := by simp [path, ← start]
  have first := h.net_marks (whole ▸ (List.prefix_append _ _).isInfix)
  have last := h.net_marks (path ▸ (List.suffix_append _ _).isInfix)
  simp only [← start, List.getLast_concat] at first
  rw [rest, show net (.crossing :: q) = net q by simp [net]] at last
  constructor
  · simp [whole]; omega
  · rw [path, List.getLast?_append, List.getLast?_eq_some_getLast (List.cons_ne_nil _ _)]
    simp only [Option.some_or, Option.map_some, Option.some.injEq]; omega

/-- All wires of a separated edge cross it at one level. -/
theorem Proper.crossed_level (h : O.Proper L heading) (he : e < L.edges) (ne : turn ≠ .crossing)
    (form : O.marks e = word turn before wires after) (hs : s ∈ O.path (.edge e))
    (inner : s.b.name ∈ L.inner (.edge e)) : s.level = O.crossedAt e := by
  obtain ⟨-, -, -, -, -, meeting⟩ := h.through inner
  obtain ⟨t, next⟩ := ((h.chain _).exists_next hs).resolve_left fun last => by
    obtain ⟨_, stops, -, crossings⟩ := h.sound.crossings e he
    rw [Layout.inner, stops, last] at inner
    exact (crossings _ inner).1 (h.sound.ends e he).2.1
  obtain ⟨a, b, first, meets, level⟩ := h.first_crossing he
  have := Option.some.inj ((h.levels_around ne form next meeting).1.symm.trans (h.levels_around ne form first meets).1)
  omega

end Overlay
end Orthomorph
