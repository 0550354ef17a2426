import Orthomorph.Morphing.Crossings
import Orthomorph.Sliding.Lift
/-! What touches a middle is more of it, a side of its zigzag, or crosses it. -/
namespace Orthomorph.Zigzags
open Segment

abbrev height (Z : Zigzags) : Int → Int → Int := slides Z.turn Z.middles

/-- The two could be segments of one middle. -/
def Alike (Z : Zigzags) (m k : Segment) : Prop := m.part = k.part ∧ m.level = k.level ∧ Z.turn m = Z.turn k

namespace In
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} (zigzags : Z.In O) (h : O.Proper L heading)
  {s t m k : Segment} {n : Node} {p q : Point} {d e x y y' z τ : Int}
include zigzags

theorem mem (hm : m ∈ Z.middles) : m ∈ O := (zigzags.vertical m hm).1
theorem odd (hm : m ∈ Z.middles) : m.dir % 2 = 1 := (zigzags.vertical m hm).2.1
theorem sign (hm : m ∈ Z.middles) : Z.turn m = 1 ∨ Z.turn m = -1 := (zigzags.vertical m hm).2.2

include h

theorem runs (hm : m ∈ Z.middles) : m.Runs := h.runs m (zigzags.mem hm)

theorem sound : ∀ m ∈ Z.middles, m.low ≤ m.high ∧ (Z.turn m = 1 ∨ Z.turn m = -1) :=
  fun _ hm => ⟨(zigzags.runs h hm).sorted.2, zigzags.sign hm⟩

theorem has_iff (hm : m ∈ Z.middles) : m.Has p ↔ m.left = p.x ∧ m.low ≤ p.y ∧ p.y ≤ m.high := by
  have := ((zigzags.runs h hm).tall (zigzags.odd hm)).1; unfold Has; omega

theorem of_covered (covered : Covered Z.middles x y) : ∃ m ∈ Z.middles, m.Has ⟨x, y⟩ ∧ m.Has ⟨x, y + 1⟩ := by
  obtain ⟨m, hm, on⟩ := covered
  exact ⟨m, hm, by simp only [zigzags.has_iff h hm]; omega⟩

theorem map_eq (hm : m ∈ Z.middles) (pm : m.Has p) (qm : m.Has q) : Z.map p = Z.map q := by
  rw [zigzags.has_iff h hm] at pm qm
  simp only [map, ← pm.1, ← qm.1, slides_flat (zigzags.sound h) hm pm.2.1 pm.2.2,
    slides_flat (zigzags.sound h) hm qm.2.1 qm.2.2]

theorem free_or_merged (x : Int) (le : y ≤ y') :
    (∃ z, ¬ Covered Z.middles x z ∧ y ≤ z ∧ z < y') ∨ Z.map ⟨x, y⟩ = Z.map ⟨x, y'⟩ := by
  refine Classical.or_iff_not_imp_left.2 fun none =>
    int_between (P := fun z => Z.map ⟨x, y⟩ = Z.map ⟨x, z⟩) le rfl fun z l u ih => ?_
  obtain ⟨m, hm, on⟩ := zigzags.of_covered h (Classical.byContradiction fun free => none ⟨z, free, l, u⟩)
  exact ih.trans (zigzags.map_eq h hm on.1 on.2)

theorem of_merged (same : Z.map ⟨x, y⟩ = Z.map ⟨x, y'⟩) (l : y ≤ z) (u : z < y') :
    ∃ m ∈ Z.middles, m.Has ⟨x, z⟩ ∧ m.Has ⟨x, z + 1⟩ :=
  zigzags.of_covered h (covered_of_eq (zigzags.sound h) (congrArg Point.y same) l u)

/-- What passes from a middle to those that touch it, passes to all that vanish in the same point. -/
theorem spread {P : Segment → Prop} (step : ∀ m ∈ Z.middles, ∀ k ∈ Z.middles, ∀ p, m.Has p → k.Has p → P m → P k)
    (hm : m ∈ Z.middles) (hk : k ∈ Z.middles) (pm : m.Has p) (qk : k.Has q) (same : Z.map p = Z.map q) : P m → P k := by
  have iff {m k p} (hm hk pm pk) : P m ↔ P k := ⟨step m hm k hk p pm pk, step k hk m hm p pk pm⟩
  have up {m k x y y'} (hm : m ∈ Z.middles) (pm : m.Has ⟨x, y⟩) (le : y ≤ y') (same : Z.map ⟨x, y⟩ = Z.map ⟨x, y'⟩) :
      k ∈ Z.middles → k.Has ⟨x, y'⟩ → (P m ↔ P k) := by
    refine int_between (P := fun z => ∀ k ∈ Z.middles, k.Has ⟨x, z⟩ → (P m ↔ P k)) le (fun k hk => iff hm hk pm)
      (fun z l u ih k hk pk => ?_) k
    obtain ⟨c, hc, on⟩ := zigzags.of_merged h same l u
    exact (ih c hc on.1).trans (iff hc hk on.2 pk)
  obtain ⟨x, y⟩ := p; obtain ⟨x', y'⟩ := q
  obtain rfl : x = x' := congrArg Point.x same
  rcases Int.le_total y y' with le | le
  · exact (up hm pm le same hk qk).1
  · exact (up hk qk le same.symm hm pm).2

/-- The part has just one more segment at each end of a middle. -/
theorem neighbour (hm : m ∈ Z.middles) (lm : m.Leaves n e) : ∃ s ∈ O, ∃ d, s.Leaves n d ∧ Z.Continues m s n ∧
    (d - e - 2 - (s.level - m.level)) % 4 = 0 ∧ s.part = m.part ∧
      ∀ t ∈ O, t.part = m.part → t.End n → t = m ∨ t = s := by
  have mem := zigzags.mem hm
  rcases lm with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩
  · obtain ⟨s, next, continues⟩ := zigzags.before m hm
    have hs : s ∈ O.path m.part := next.subset (by simp)
    have joint := ((h.chain _).joined next).symm; have part := h.part _ s hs
    refine ⟨s, ⟨_, hs⟩, _, joint ▸ s.leaves_b, continues, by have := h.dirs_differ ⟨_, hs⟩ mem part; omega, part, ?_⟩
    exact fun t ht same => .imp (fun e => h.eq_of_end ht mem same (.inl e.symm))
      fun e => h.eq_of_end ht ⟨_, hs⟩ (same.trans part.symm) (.inr (e.symm.trans joint))
  · obtain ⟨s, next, continues⟩ := zigzags.after m hm
    have hs : s ∈ O.path m.part := next.subset (by simp)
    have joint := ((h.chain _).joined next).symm; have part := h.part _ s hs
    refine ⟨s, ⟨_, hs⟩, _, joint ▸ s.leaves_a, continues, by have := h.dirs_differ ⟨_, hs⟩ mem part; omega, part, ?_⟩
    exact fun t ht same e => e.symm.imp (fun e => h.eq_of_end ht mem same (.inr e.symm))
      fun e => h.eq_of_end ht ⟨_, hs⟩ (same.trans part.symm) (.inl (joint.trans e).symm)

/-- A middle goes straight on through a meeting. -/
theorem through (hm : m ∈ Z.middles) (lm : m.Leaves n e) (meeting : n.isMeeting) :
    ∃ k ∈ Z.middles, k.Leaves n ((e + 2) % 4) := by
  obtain ⟨k, hk, d, lk, ⟨middle, level, -⟩ | ⟨-, bend⟩, turned, -⟩ := zigzags.neighbour h hm lm
  · have := lk.range (h.runs k hk)
    exact ⟨k, middle, by rwa [show (e + 2) % 4 = d by omega]⟩
  · simp [meeting] at bend

/-- What shares a node with a middle in its own part is more of it or a side. -/
theorem same_part (hm : m ∈ Z.middles) (lm : m.Leaves n e) (hs : s ∈ O) (ls : s.Leaves n d) (part : s.part = m.part)
    (ne : s ≠ m) : Z.Continues m s n ∧ (d - e - 2 - (s.level - m.level)) % 4 = 0 := by
  obtain ⟨t, ht, d', lt, continues, turned, -, only⟩ := zigzags.neighbour h hm lm
  obtain rfl := (only s hs part ls.isEnd).resolve_left ne
  exact ⟨continues, (lt.unique ls (h.runs s hs) rfl).2 ▸ turned⟩

/-- What shares a node with a middle in another part crosses it. -/
theorem other_part (hm : m ∈ Z.middles) (lm : m.Leaves n e) (hs : s ∈ O) (ls : s.Leaves n d) (part : s.part ≠ m.part) :
    n.isMeeting ∧ d % 2 = 0 ∧ s.level = m.level := by
  have mem := zigzags.mem hm
  have meeting : n.isMeeting := by
    cases bend : n.isMeeting
    · exact (part (h.part_at_bend hs mem ls.isEnd lm.isEnd bend)).elim
    · rfl
  obtain ⟨k, hk, d', lk, ⟨-, level, -⟩ | ⟨-, bend⟩, turned, same, -⟩ := zigzags.neighbour h hm lm
  · have first := h.leaves_angle hs mem ls lm fun e => part (e ▸ rfl)
    have second := h.leaves_angle hs hk ls lk fun e => part (e ▸ same)
    have := lm.parity.trans (zigzags.odd hm)
    rw [level] at second turned
    replace second := second.congr (e := d - e + 2) (by omega) rfl
    clear turned; unfold Angle at first second
    exact ⟨meeting, by omega⟩
  · simp [meeting] at bend

theorem alike_of_touch (hm : m ∈ Z.middles) (hk : k ∈ Z.middles) (pm : m.Has p) (pk : k.Has p) : Z.Alike k m := by
  rcases h.eq_or_fits (zigzags.mem hk) (zigzags.mem hm) with rfl | fits
  · exact ⟨rfl, rfl, rfl⟩
  obtain ⟨n, d, e, -, lk, lm, angle⟩ := fits.leaves (zigzags.runs h hk) (zigzags.runs h hm) pk pm
  have vertical := lk.parity.trans (zigzags.odd hk)
  have part : k.part = m.part := Classical.byContradiction fun ne => by
    have := zigzags.other_part h hm lm (zigzags.mem hk) lk ne; omega
  by_cases same : k = m
  · exact same ▸ ⟨rfl, rfl, rfl⟩
  obtain ⟨⟨-, alike⟩ | ⟨level, -⟩, turned⟩ := zigzags.same_part h hm lm (zigzags.mem hk) lk part same
  · exact ⟨part, alike⟩
  · have := lm.parity.trans (zigzags.odd hm); have := zigzags.sign hm; omega

theorem alike (hm : m ∈ Z.middles) (hk : k ∈ Z.middles) (pm : m.Has p) (qk : k.Has q) (same : Z.map p = Z.map q) :
    Z.Alike m k :=
  zigzags.spread h (fun _ hm _ hk _ pm pk first =>
    have next := zigzags.alike_of_touch h hk hm pk pm
    ⟨first.1.trans next.1, first.2.1.trans next.2.1, first.2.2.trans next.2.2⟩) hm hk pm qk same ⟨rfl, rfl, rfl⟩

/-- What touches a middle and is none is horizontal. It crosses it, or it is the side at its lower or its upper end. -/
theorem touch (hm : m ∈ Z.middles) (hs : s ∈ O) (out : s ∉ Z.middles) (pm : m.Has p) (ps : s.Has p) :
    ∃ n d, n.point = p ∧ s.Leaves n d ∧ m.End n ∧ (d = 0 ∨ d = 2) ∧
      (n.isMeeting ∧ s.part ≠ m.part ∧ s.level = m.level ∨
        n.isMeeting = false ∧ s.part = m.part ∧ s.level = m.level - Z.turn m ∧
          (d = 1 + Z.turn m ∧ m.low = p.y ∨ d = 1 - Z.turn m ∧ m.high = p.y)) := by
  have ne : s ≠ m := fun e => out (e ▸ hm)
  obtain ⟨n, d, e, rfl, ls, lm, -⟩ :=
    ((h.eq_or_fits hs (zigzags.mem hm)).resolve_left ne).leaves (h.runs s hs) (zigzags.runs h hm) ps pm
  have range := ls.range (h.runs s hs)
  refine ⟨n, d, rfl, ls, lm.isEnd, ?_⟩
  by_cases part : s.part = m.part
  · obtain ⟨⟨middle, -⟩ | ⟨level, bend⟩, turned⟩ := zigzags.same_part h hm lm hs ls part ne
    · contradiction
    have sign := zigzags.sign hm
    have ends : e = 1 ∧ m.low = n.point.y ∨ e = 3 ∧ m.high = n.point.y := by
      have := lm.box (zigzags.runs h hm); have := lm.parity.trans (zigzags.odd hm); clear turned sign; omega
    exact ⟨by omega, .inr ⟨bend, part, level, by omega⟩⟩
  · obtain ⟨meeting, even, level⟩ := zigzags.other_part h hm lm hs ls part
    exact ⟨by omega, .inl ⟨meeting, part, level⟩⟩

end In
end Orthomorph.Zigzags
