import Orthomorph.Morphing.Ends
import Orthomorph.Morphing.Shapes
/-! Where a part is crossed it goes straight on, and what crosses it has its level. -/
namespace Orthomorph

theorem Chain.joined {p q : Node} {l : List Segment} {s t : Segment} (h : Chain p l q) (next : [s, t] <:+: l) :
    s.b = t.a := by
  obtain ⟨before, after, rfl⟩ := next
  induction before generalizing p with
  | nil => exact h.2.1.symm
  | cons _ _ ih => exact ih h.2

theorem exists_previous {α} {l : List α} {t : α} (mem : t ∈ l.tail) : ∃ s, [s, t] <:+: l := by
  induction l with
  | nil => contradiction
  | cons s l ih =>
    match l, mem with
    | _ :: l, .head _ => exact ⟨s, [], l, rfl⟩
    | _ :: _, .tail _ mem => exact (ih mem).imp fun _ => List.infix_cons

namespace Segment

/-- The direction in which the segment leaves its end `n`, modulo 4. -/
def leaving (s : Segment) (n : Node) : Int := if n = s.a then s.dir else s.dir + 2

/-- Four segments at one node fill its four directions, now and in the target. So they have turned alike. -/
private theorem Angle.four {a b c d i j k l : Int} (ab : Angle (a - b) (i - j)) (ac : Angle (a - c) (i - k))
    (ad : Angle (a - d) (i - l)) (bc : Angle (b - c) (j - k)) (bd : Angle (b - d) (j - l))
    (cd : Angle (c - d) (k - l)) :
    (j = i ∧ k = i ∧ l = i) ∧ ∀ x, (x - a) % 4 = 0 ∨ (x - b) % 4 = 0 ∨ (x - c) % 4 = 0 ∨ (x - d) % 4 = 0 := by
  unfold Angle at *
  have sub (b c : Int) : (b - c) % 4 = ((a - c) % 4 - (a - b) % 4) % 4 := by omega
  refine ⟨?_, fun x => by replace ab := ab.1; replace ac := ac.1; replace ad := ad.1; lia⟩
  rw [sub] at bc bd cd
  have range (b : Int) (pos : 0 < (a - b) % 4) : (a - b) % 4 = 1 ∨ (a - b) % 4 = 2 ∨ (a - b) % 4 = 3 := by omega
  rcases range b ab.1 with x | x | x <;> rcases range c ac.1 with y | y | y <;>
    rcases range d ad.1 with z | z | z <;> simp only [x, y, z] at ab ac ad bc bd cd <;> clear x y z <;> omega

end Segment

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {c : Part} {s t : Segment} {n : Node}
  {few : Nat → Prop}

theorem Proper.angle (h : O.Proper L heading) (hs : s ∈ O) (ht : t ∈ O) (onS : s.End n) (onT : t.End n) (ne : s ≠ t) :
    Segment.Angle (s.leaving n - t.leaving n) (s.level - t.level) := by
  have leaves {u : Segment} (on : u.End n) : ∃ d, u.Leaves n d ∧ (u.leaving n - d) % 4 = 0 := by
    unfold Segment.leaving; split
    next start => exact ⟨_, start ▸ u.leaves_a, by omega⟩
    next other => exact ⟨_, on.resolve_left other ▸ u.leaves_b, by omega⟩
  obtain ⟨d, ls, _⟩ := leaves onS
  obtain ⟨e, lt, _⟩ := leaves onT
  exact (h.leaves_angle hs ht ls lt ne).congr (by omega) rfl

theorem Proper.near_levels (h : O.Proper L heading) (hs : s ∈ O) (ht : t ∈ O) (onS : s.End n) (onT : t.End n) :
    s.level - t.level ≤ 2 := by
  by_cases same : s = t
  · simp [same]
  · have := h.angle hs ht onS onT same; unfold Segment.Angle at this; omega

/-- A part has a segment to each of its inner meetings, and the next one from it. -/
theorem Proper.through (h : O.Proper L heading) {name : Name} (inner : name ∈ L.inner c) :
    ∃ s t, [s, t] <:+: O.path c ∧ s.b = O.node name ∧ t.a = O.node name ∧ (O.node name).isMeeting := by
  have mem : O.node name ∈ (((O.path c).map (·.a)).filter Node.isMeeting).tail := by
    rw [h.stops, ← List.map_tail]; exact List.mem_map_of_mem inner
  obtain ⟨t, ht, start⟩ := List.mem_map.1 (List.map_tail ▸ List.filter_sublist.tail.subset mem)
  obtain ⟨s, next⟩ := exists_previous ht
  exact ⟨s, t, next, ((h.chain c).joined next).trans start, start, (List.mem_filter.1 (List.mem_of_mem_tail mem)).2⟩

/-- A meeting between two segments of a part is one of its inner meetings. -/
theorem ProperWithin.inner (h : O.ProperWithin L heading low high) (kind : c.isWire ∨ c.isEdge)
    (next : [s, t] <:+: O.path c) (meeting : s.b.isMeeting) : s.b.name ∈ L.inner c ∧ s.b = O.node s.b.name := by
  have hs : s ∈ O.path c := next.subset (.head _)
  have listed : c ∈ L.parts := h.part c s hs ▸ h.listed s ⟨c, hs⟩
  have first : (O.node (L.first c)).isMeeting := by
    rcases kind with wire | edge
    · obtain ⟨_, -, inner⟩ := h.wired.ends c listed wire _ (.head _)
      obtain ⟨_, _, -, -, -, meeting⟩ := h.through inner
      exact meeting
    · obtain ⟨e, rfl⟩ : ∃ e, c = .edge e := by cases c <;> first | contradiction | exact ⟨_, rfl⟩
      exact decide_eq_true (h.sound.vertex _ (h.sound.ends e ((h.wired.edges e).1 listed)).1).1
  have later : t ∈ (O.path c).tail := (next.sublist.tail).subset (.head _)
  have stops := congrArg List.tail (h.stops c); have chain := h.chain c
  rw [(h.chain c).joined next] at meeting ⊢
  obtain ⟨u, rest, path⟩ := List.exists_cons_of_ne_nil (List.ne_nil_of_mem hs)
  rw [path] at stops chain later
  rw [List.map_cons, chain.1, List.filter_cons_of_pos first, List.tail_cons, ← List.map_tail] at stops
  obtain ⟨name, inner, same⟩ := List.mem_map.1 (stops ▸ List.mem_filter.2 ⟨List.mem_map_of_mem later, meeting⟩)
  exact same ▸ ⟨inner, rfl⟩

/-- All segments at a crossing have one level. -/
theorem ProperWithin.crossing_level (h : O.ProperWithin L heading low high) (kind : c.isWire ∨ c.isEdge)
    (listed : c ∈ L.parts) {name : Name} (inner : name ∈ L.inner c) (hs : s ∈ O) (ht : t ∈ O)
    (onS : s.End (O.node name)) (onT : t.End (O.node name)) : s.level = t.level := by
  have two {c} (inner : name ∈ L.inner c) : ∃ a b : Segment, a ≠ b ∧
      (a ∈ O ∧ a.End (O.node name) ∧ a.part = c) ∧ b ∈ O ∧ b.End (O.node name) ∧ b.part = c := by
    obtain ⟨a, b, next, stop, start, -⟩ := h.through inner
    have ha := next.subset (.head _); have hb := next.subset (.tail _ (.head _))
    exact ⟨a, b, fun e => (h.runs a ⟨c, ha⟩).ne (by rw [stop, e, start]),
      ⟨⟨c, ha⟩, .inr stop.symm, h.part c a ha⟩, ⟨c, hb⟩, .inl start.symm, h.part c b hb⟩
  obtain ⟨d, -, other, -, inner'⟩ := h.wired.crossings c listed kind name inner
  obtain ⟨a, b, ab, A, B⟩ := two inner
  obtain ⟨u, v, uv, U, V⟩ := two inner'
  have across {x y : Segment} (X : x ∈ O ∧ x.End (O.node name) ∧ x.part = c)
      (Y : y ∈ O ∧ y.End (O.node name) ∧ y.part = d) :=
    h.angle X.1 Y.1 X.2.1 Y.2.1 fun e => other (Y.2.2.symm.trans (e ▸ X.2.2))
  obtain ⟨levels, full⟩ := Segment.Angle.four (h.angle A.1 B.1 A.2.1 B.2.1 ab) (across A U) (across A V)
    (across B U) (across B V) (h.angle U.1 V.1 U.2.1 V.2.1 uv)
  have each {x : Segment} (hx : x ∈ O) (on : x.End (O.node name)) : x.level = a.level := by
    have same {y : Segment} {P : Prop} (Y : y ∈ O ∧ y.End (O.node name) ∧ P)
        (e : (x.leaving (O.node name) - y.leaving (O.node name)) % 4 = 0) : x = y :=
      Classical.byContradiction fun ne => Int.ne_of_gt (h.angle hx Y.1 on Y.2.1 ne).1 e
    rcases full (x.leaving (O.node name)) with e | e | e | e
    · rw [same A e]
    · rw [same B e, levels.1]
    · rw [same U e, levels.2.1]
    · rw [same V e, levels.2.2]
  rw [each hs onS, each ht onT]

/-- Consecutive segments share a node, and their levels are at most 1 apart. -/
theorem Proper.next (h : O.Proper L heading) (next : [s, t] <:+: O.path c) :
    s.b = t.a ∧ s.level - 1 ≤ t.level ∧ t.level ≤ s.level + 1 := by
  have joined := (h.chain c).joined next
  have hs := next.subset (.head _); have ht := next.subset (.tail _ (.head _))
  have long : s.b ≠ s.a := fun e => (h.runs s ⟨c, hs⟩).ne (by rw [e])
  have angle := h.angle (n := s.b) ⟨c, hs⟩ ⟨c, ht⟩ (.inr rfl) (.inl joined) fun e => long (by rw [joined, e])
  have a := h.turned s ⟨c, hs⟩; have b := h.turned t ⟨c, ht⟩
  rw [h.part c _ ‹_›] at a b
  rw [Segment.leaving, Segment.leaving, if_neg long, if_pos joined, Segment.Angle] at angle
  exact ⟨joined, by omega⟩

theorem Proper.same_dir (h : O.Proper L heading) (hs : s ∈ O.path c) (ht : t ∈ O.path c) (level : s.level = t.level) :
    s.dir = t.dir := by
  have a := h.turned s ⟨c, hs⟩; have b := h.turned t ⟨c, ht⟩
  rw [h.part c _ ‹_›] at a b
  have := (h.runs s ⟨c, hs⟩).range; have := (h.runs t ⟨c, ht⟩).range; omega

private theorem Proper.corners_length (h : O.Proper L heading) {l : List Segment} (part : s :: l <:+: O.path c) :
    (corners (s :: l)).length = (Orthomorph.marks (s :: l)).countP (· ≠ .crossing) + 1 := by
  induction l generalizing s with
  | nil => rfl
  | cons t l ih =>
    have ih := ih ((List.suffix_cons _ _).isInfix.trans part)
    have next : [s, t] <:+: O.path c := (List.prefix_append [s, t] l).isInfix.trans part
    have hs := next.subset (.head _); have ht := next.subset (.tail _ (.head _))
    have straight : s.dir = t.dir ↔ s.level = t.level := by
      refine ⟨fun _ => ?_, h.same_dir hs ht⟩
      have a := h.turned s ⟨c, hs⟩; have b := h.turned t ⟨c, ht⟩; have := (h.next next).2
      rw [h.part c _ ‹_›] at a b; omega
    simp only [corners, Orthomorph.marks, List.countP_append, Segment.marks, straight]
    rcases Int.lt_trichotomy s.level t.level with lt | e | lt <;> cases s.b.isMeeting <;> grind

/-- The turns among an edge's marks are its bends. -/
theorem Proper.bends (h : O.Proper L heading) (each : ∀ e < L.edges, few (O.bends e)) : O.Bends L few := fun e he => by
  obtain ⟨s, l, path, -⟩ := h.edge_path he
  have := each e he
  rw [Overlay.bends, marks, path] at this
  rwa [path, h.corners_length (c := .edge e) (path ▸ List.infix_refl _)]

end Overlay
end Orthomorph
