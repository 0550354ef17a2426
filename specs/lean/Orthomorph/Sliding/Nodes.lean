import Orthomorph.Sliding.Middles
import Orthomorph.Sliding.Runs
/-! A middle's segments follow one another in its part, and all its nodes become one. -/
namespace Orthomorph

namespace Zigzags
open Segment
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} {s m k : Segment} {n n' : Node} {p q : Point}
  {c : Part} {before run after : List Segment}

theorem node_cases (Z : Zigzags) (n : Node) :
    (∃ m ∈ Z.middles, m.b.isMeeting ∧ Z.map m.b.point = Z.map n.point ∧ Z.node n = m.b.move Z.map) ∨
      (∀ m ∈ Z.middles, m.b.isMeeting → Z.map m.b.point ≠ Z.map n.point) ∧ Z.node n = n.move Z.map := by
  simp only [node]
  cases found : List.find? _ _ with
  | none =>
    refine .inr ⟨fun m hm meeting => ?_, rfl⟩
    simpa using List.find?_eq_none.1 found m.b (List.mem_filter.2 ⟨List.mem_map_of_mem hm, meeting⟩)
  | some c =>
    obtain ⟨mem, meeting⟩ := List.mem_filter.1 (List.mem_of_find?_eq_some found)
    obtain ⟨m, hm, rfl⟩ := List.mem_map.1 mem
    exact .inl ⟨m, hm, meeting, by simpa using List.find?_some found, rfl⟩

theorem node_point (n : Node) : (Z.node n).point = Z.map n.point := by
  rcases Z.node_cases n with ⟨m, -, -, same, e⟩ | ⟨-, e⟩ <;> rw [e]
  · exact same
  · rfl

namespace In
variable (zigzags : Z.In O) (h : O.Proper L heading)
include zigzags h

/-- Each end of a middle lies between two segments of its part. -/
theorem between (hm : m ∈ Z.middles) (ends : m.End n) :
    ∃ s t, [s, t] <:+: O.path m.part ∧ s.b = n ∧ t.a = n ∧ (n.isMeeting → s ∈ Z.middles) := by
  rcases ends with rfl | rfl
  · obtain ⟨s, next, continues⟩ := zigzags.before m hm
    exact ⟨s, m, next, (h.chain _).joined next, rfl, fun meeting => (continues.resolve_right (by simp [meeting])).1⟩
  · obtain ⟨t, next, -⟩ := zigzags.after m hm
    exact ⟨m, t, next, rfl, ((h.chain _).joined next).symm, fun _ => hm⟩

theorem next_of_joined (hs : s ∈ O.path c) (hk : k ∈ O.path c) (middle : s ∈ Z.middles ∨ k ∈ Z.middles)
    (joined : s.b = k.a) : [s, k] <:+: O.path c := by
  obtain ⟨s', k', next, b, a, -⟩ : ∃ s' k', [s', k'] <:+: O.path c ∧ s'.b = s.b ∧ k'.a = s.b ∧
      (s.b.isMeeting → s' ∈ Z.middles) := by
    rcases middle with hm | hm
    · exact h.part c s hs ▸ zigzags.between h hm (.inr rfl)
    · exact h.part c k hk ▸ zigzags.between h hm (.inl joined)
  obtain ⟨hs', hk'⟩ : s' ∈ O.path c ∧ k' ∈ O.path c := by simpa using next.subset
  rwa [h.eq_of_end ⟨c, hs'⟩ ⟨c, hs⟩ (by rw [h.part c s hs, h.part c s' hs']) (.inr b),
    h.eq_of_end ⟨c, hk'⟩ ⟨c, hk⟩ (by rw [h.part c k hk, h.part c k' hk']) (.inl (a.trans joined))] at next

/-- The segments that vanish in one point are a run of their part. -/
theorem mem_run (isRun : IsRun (· ∈ Z.middles) (O.path c) before run after) (hm : m ∈ run) (hk : k ∈ Z.middles)
    (pm : m.Has p) (qk : k.Has q) (same : Z.map p = Z.map q) : k ∈ run := by
  refine zigzags.spread h (P := (· ∈ run)) (fun m hm k hk p pm pk mem => ?_) (isRun.all m hm) hk pm qk same hm
  have mO := zigzags.mem hm; have kO := zigzags.mem hk
  have part := (zigzags.alike_of_touch h hk hm pk pm).1
  have mc : m ∈ O.path c := by simp [isRun.split, mem]
  have kc : k ∈ O.path c := h.part c m mc ▸ part ▸ h.mem_path kO
  rcases h.eq_or_fits mO kO with rfl | apart | ⟨e, -⟩ | ⟨e | e, -⟩
  · exact mem
  · exact (pm.not_apart pk apart).elim
  · rwa [← h.eq_of_end mO kO part e]
  · exact (isRun.mem_iff (h.path_nodup c) (zigzags.next_of_joined h kc mc (.inl hk) e.symm) hk hm).2 mem
  · exact (isRun.mem_iff (h.path_nodup c) (zigzags.next_of_joined h mc kc (.inl hm) e) hm hk).1 mem

theorem crossing (hm : m ∈ Z.middles) (ends : m.End n) (meeting : n.isMeeting) : ∃ k ∈ Z.middles, k.b = n := by
  obtain ⟨s, -, -, b, -, middle⟩ := zigzags.between h hm ends
  exact ⟨s, middle meeting, b⟩

/-- No two crossings are merged. -/
theorem crossing_inj (hm : m ∈ Z.middles) (hk : k ∈ Z.middles) (em : m.End n) (ek : k.End n') (meeting : n.isMeeting)
    (meeting' : n'.isMeeting) (same : Z.map n.point = Z.map n'.point) : n = n' := by
  obtain ⟨m, hm, rfl⟩ := zigzags.crossing h hm em meeting
  obtain ⟨k, hk, rfl⟩ := zigzags.crossing h hk ek meeting'
  obtain ⟨c, mem⟩ := zigzags.mem hm
  obtain ⟨front, back, path⟩ := List.append_of_mem mem
  obtain ⟨before, run, after, isRun, sub⟩ := IsRun.grow (P := (· ∈ Z.middles)) front [m] back (by simpa)
  rw [← List.append_cons, ← path] at isRun
  have mem : m ∈ run := sub (by simp)
  rw [eq_of_countP_le (zigzags.once c run ⟨_, _, isRun.split.symm⟩ isRun.all) mem
    (zigzags.mem_run h isRun mem hk (zigzags.runs h hm).has_b (zigzags.runs h hk).has_b same) meeting meeting']

/-- A node that is merged with a point of a middle is an end of a middle. -/
theorem on_middle (hs : s ∈ O) (ends : s.End n) (hm : m ∈ Z.middles) (pm : m.Has p) (same : Z.map p = Z.map n.point) :
    ∃ k ∈ Z.middles, k.End n ∧ m.part = k.part := by
  suffices ∃ k ∈ Z.middles, k.Has n.point from this.imp fun k ⟨hk, on⟩ =>
    ⟨hk, h.end_of_has (zigzags.mem hk) hs ends on, (zigzags.alike h hm hk pm on same).1⟩
  generalize n.point = q at same
  obtain ⟨x, y⟩ := p; obtain ⟨x', y'⟩ := q
  obtain rfl : x = x' := congrArg Point.x same
  rcases Int.lt_trichotomy y y' with lt | rfl | lt
  · obtain ⟨k, hk, -, on⟩ := zigzags.of_merged h (z := y' - 1) same (by omega) (by omega)
    exact ⟨k, hk, by simpa using on⟩
  · exact ⟨m, hm, pm⟩
  · obtain ⟨k, hk, on, -⟩ := zigzags.of_merged h same.symm (Int.le_refl _) lt
    exact ⟨k, hk, on⟩

/-- A node keeps its name, unless it is a bend of a middle that is crossed. -/
theorem node_kept (hs : s ∈ O) (ends : s.End n) : Z.node n = n.move Z.map ∨ n.isMeeting = false ∧
    ∃ m ∈ Z.middles, ∃ k ∈ Z.middles, m.b.isMeeting ∧ Z.map m.b.point = Z.map n.point ∧ Z.node n = m.b.move Z.map ∧
      k.End n ∧ m.part = s.part ∧ k.part = s.part := by
  rcases Z.node_cases n with ⟨m, hm, meeting, same, e⟩ | ⟨-, e⟩
  · obtain ⟨k, hk, ek, part⟩ := zigzags.on_middle h hs ends hm (zigzags.runs h hm).has_b same
    cases bend : n.isMeeting
    · have own := h.part_at_bend (zigzags.mem hk) hs ek ends bend
      exact .inr ⟨rfl, m, hm, k, hk, meeting, same, e, ek, part.trans own, own⟩
    · exact .inl (by rw [e, zigzags.crossing_inj h hm hk (.inr rfl) ek meeting bend same])
  · exact .inl e

theorem node_merged (hm : m ∈ Z.middles) (hk : k ∈ Z.middles) (em : m.End n) (ek : k.End n')
    (same : Z.map n.point = Z.map n'.point) : Z.node n = Z.node n' := by
  simp only [node, same]
  cases found : List.find? _ _ with
  | some c => rfl
  | none =>
    have name {m n} (hm : m ∈ Z.middles) (ends : m.End n) (same : Z.map n.point = Z.map n'.point) :
        n.name = [m.part] := by
      refine Node.only (Bool.eq_false_iff.2 fun meeting => ?_) (h.named_end (zigzags.mem hm) ends)
      obtain ⟨k, hk, rfl⟩ := zigzags.crossing h hm ends meeting
      simpa [same] using List.find?_eq_none.1 found k.b (List.mem_filter.2 ⟨List.mem_map_of_mem hk, meeting⟩)
    simp [Node.move, same, name hm em same, name hk ek rfl,
      (zigzags.alike h hm hk ((zigzags.runs h hm).has_end em) ((zigzags.runs h hk).has_end ek) same).1]

theorem vanishes (hm : m ∈ Z.middles) : Z.node m.a = Z.node m.b :=
  zigzags.node_merged h hm hm (.inl rfl) (.inr rfl)
    (zigzags.map_eq h hm (zigzags.runs h hm).has_a (zigzags.runs h hm).has_b)

end In
end Zigzags
end Orthomorph
