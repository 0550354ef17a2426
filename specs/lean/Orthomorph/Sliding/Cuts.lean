import Orthomorph.Sliding.Middles
/-! The slides cut a segment just where it crosses a middle. -/
namespace Orthomorph.Zigzags.In
open Segment
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} (zigzags : Z.In O) (h : O.Proper L heading)
  {s m : Segment} {n : Node} {p : Point} {d τ : Int}
include zigzags h

/-- `slides_sides`, for which it is enough to know the turns of the middles through the point. -/
theorem sides (sign : τ = 1 ∨ τ = -1) (turns : ∀ m ∈ Z.middles, m.Has p → Z.turn m = τ) :
    let h a := Z.height a p.y; let below := Covered Z.middles p.x (p.y - 1); let above := Covered Z.middles p.x p.y
    (below → h (2 * p.x) < h (2 * p.x - τ)) ∧ (¬ below → h (2 * p.x - τ) = h (2 * p.x)) ∧
      (above → h (2 * p.x + τ) < h (2 * p.x)) ∧ (¬ above → h (2 * p.x + τ) = h (2 * p.x)) := by
  refine slides_sides (zigzags.sound h) sign fun m hm line other => ?_
  have off := mt (turns m hm) other
  have has (y : Int) := zigzags.has_iff h (p := ⟨p.x, y⟩) hm
  have le := (zigzags.sound h m hm).1
  rw [zigzags.has_iff h hm] at off
  rcases show m.high < p.y ∨ p.y < m.low by omega with side | side
  · rcases zigzags.free_or_merged h p.x (Int.le_of_lt side) with ⟨z, free, between⟩ | same
    · exact ⟨z, free, .inl between⟩
    obtain ⟨k, hk, -, on⟩ := zigzags.of_merged h (z := p.y - 1) same (by omega) (by omega)
    rw [Int.sub_add_cancel] at on
    have alike := zigzags.alike h hm hk ((has m.high).2 ⟨line, le, Int.le_refl _⟩) on same
    exact (other (alike.2.2.trans (turns k hk on))).elim
  · rcases zigzags.free_or_merged h p.x (Int.le_of_lt side) with ⟨z, free, between⟩ | same
    · exact ⟨z, free, .inr between⟩
    obtain ⟨k, hk, on, -⟩ := zigzags.of_merged h same (Int.le_refl _) side
    have alike := zigzags.alike h hm hk ((has m.low).2 ⟨line, Int.le_refl _, le⟩) on same.symm
    exact (other (alike.2.2.trans (turns k hk on))).elim

theorem level_off (off : ∀ m ∈ Z.middles, ¬ m.Has p) :
    Z.height (2 * p.x - 1) p.y = Z.height (2 * p.x) p.y ∧ Z.height (2 * p.x + 1) p.y = Z.height (2 * p.x) p.y := by
  obtain ⟨-, left, -, right⟩ := zigzags.sides h (.inl rfl) fun m hm on => (off m hm on).elim
  refine ⟨left fun c => ?_, right fun c => ?_⟩ <;> obtain ⟨m, hm, on⟩ := zigzags.of_covered h c
  · exact off m hm (by simpa using on.2)
  · exact off m hm on.1

/-- `touch`, for a node of `s`. -/
theorem touch_at (hm : m ∈ Z.middles) (hs : s ∈ O) (out : s ∉ Z.middles) (on : m.Has n.point) (ls : s.Leaves n d) :
    m.End n ∧ (d = 0 ∨ d = 2) ∧ (n.isMeeting ∧ s.part ≠ m.part ∧ s.level = m.level ∨
      n.isMeeting = false ∧ s.part = m.part ∧ s.level = m.level - Z.turn m ∧
        (d = 1 + Z.turn m ∧ m.low = n.point.y ∨ d = 1 - Z.turn m ∧ m.high = n.point.y)) := by
  obtain ⟨k, e, same, lk, rest⟩ := zigzags.touch h hm hs out on (ls.has (h.runs s hs))
  obtain ⟨rfl, rfl⟩ := lk.unique ls (h.runs s hs) same
  exact rest

theorem twists_crossing (hm : m ∈ Z.middles) (hs : s ∈ O) (out : s ∉ Z.middles) (on : m.Has n.point) (ls : s.Leaves n d)
    (meeting : n.isMeeting) : Twists Z.height n.point d (Z.turn m) := by
  obtain ⟨ends, flat, -⟩ := zigzags.touch_at h hm hs out on ls
  obtain ⟨e, lm⟩ := ends.leaves
  obtain ⟨k, hk, lk⟩ := zigzags.through h hm lm meeting
  have up {m} (hm : m ∈ Z.middles) (lm : m.Leaves n 1) : Covered Z.middles n.point.x n.point.y :=
    ⟨m, hm, by have := lm.box (zigzags.runs h hm); simp at this; omega⟩
  have down {m} (hm : m ∈ Z.middles) (lm : m.Leaves n 3) : Covered Z.middles n.point.x (n.point.y - 1) :=
    ⟨m, hm, by have := lm.box (zigzags.runs h hm); simp at this; omega⟩
  have both : Covered Z.middles n.point.x (n.point.y - 1) ∧ Covered Z.middles n.point.x n.point.y := by
    have := lm.parity.trans (zigzags.odd hm); have := lm.range (zigzags.runs h hm)
    rcases show e = 1 ∨ e = 3 by omega with rfl | rfl
    · exact ⟨down hk lk, up hm lm⟩
    · exact ⟨down hm lm, up hk lk⟩
  obtain ⟨rises, -, sinks, -⟩ :=
    zigzags.sides h (zigzags.sign hm) fun k hk pk => (zigzags.alike_of_touch h hm hk on pk).2.2
  refine .inr ⟨by omega, ?_⟩
  rcases show Z.turn m = d - 1 ∨ Z.turn m = 1 - d by have := zigzags.sign hm; omega with turn | turn
  · exact .inl ⟨turn, by rw [show 2 * n.point.x + 1 - d = 2 * n.point.x - Z.turn m by omega]; exact rises both.1⟩
  · exact .inr ⟨turn, by rw [show 2 * n.point.x + 1 - d = 2 * n.point.x + Z.turn m by omega]; exact sinks both.2⟩

theorem twists_zero (hs : s ∈ O) (ls : s.Leaves n d)
    (uncrossed : ∀ m ∈ Z.middles, m.Has n.point → n.isMeeting = false) : Twists Z.height n.point d 0 := by
  refine .inl ⟨rfl, fun even => ?_⟩
  have out : s ∉ Z.middles := fun hm => by have := zigzags.odd hm; have := ls.parity; omega
  by_cases touched : ∃ m ∈ Z.middles, m.Has n.point
  · obtain ⟨m, hm, on⟩ := touched
    have turns (k hk pk) : Z.turn k = Z.turn m := (zigzags.alike_of_touch h hm hk on pk).2.2
    have side (k) (hk : k ∈ Z.middles) (pk : k.Has n.point) :
        d = 1 + Z.turn m ∧ k.low = n.point.y ∨ d = 1 - Z.turn m ∧ k.high = n.point.y := by
      obtain ⟨-, -, ⟨meeting, -⟩ | ⟨-, -, -, side⟩⟩ := zigzags.touch_at h hk hs out pk ls
      · simp [uncrossed m hm on] at meeting
      · rwa [← turns k hk pk]
    have sign := zigzags.sign hm
    obtain ⟨-, low, -, high⟩ := zigzags.sides h sign turns
    rcases side m hm on with ⟨way, -⟩ | ⟨way, -⟩
    · rw [show 2 * n.point.x + 1 - d = 2 * n.point.x - Z.turn m by omega]
      exact low fun ⟨k, hk, c⟩ => by have := side k hk ((zigzags.has_iff h hk).2 (by omega)); omega
    · rw [show 2 * n.point.x + 1 - d = 2 * n.point.x + Z.turn m by omega]
      exact high fun ⟨k, hk, c⟩ => by have := side k hk ((zigzags.has_iff h hk).2 (by omega)); omega
  · have level := zigzags.level_off h fun m hm on => touched ⟨m, hm, on⟩
    rcases show d = 0 ∨ d = 2 by have := ls.range (h.runs s hs); omega with rfl | rfl
    · simpa using level.2
    · rw [← level.1]; congr 1; omega

/-- A node is a crossing of a middle, or else nothing is twisted there. -/
theorem twists (n : Node) : (∃ m ∈ Z.middles, m.Has n.point ∧ n.isMeeting) ∨
    ∀ s ∈ O, ∀ d, s.Leaves n d → Twists Z.height n.point d 0 :=
  Classical.or_iff_not_imp_left.2 fun none _ hs _ ls =>
    zigzags.twists_zero h hs ls fun m hm on => Bool.eq_false_iff.2 fun meeting => none ⟨m, hm, on, meeting⟩

theorem flat (hs : s ∈ O) (a : Int) (l : 2 * s.left < a) (r : a < 2 * s.right) :
    Z.height a s.low = Z.height (2 * s.left + 1) s.low := by
  have runs := h.runs s hs
  have out : s ∉ Z.middles := fun hm => by have := (runs.tall (zigzags.odd hm)).1; omega
  have level (x) (l : s.left < x) (r : x < s.right) := zigzags.level_off h (p := ⟨x, s.low⟩) fun m hm on => by
    obtain ⟨n, d, same, ls, -⟩ := zigzags.touch h hm hs out on
      ⟨Int.le_of_lt l, Int.le_of_lt r, Int.le_refl _, runs.sorted.2⟩
    have := ls.box runs; simp only [same] at this; omega
  refine int_between (P := fun b => Z.height b s.low = _) (show 2 * s.left + 1 ≤ a from l) rfl fun b l u ih => ?_
  obtain ⟨left, right⟩ := level ((b + 1) / 2) (by omega) (by omega)
  rcases show 2 * ((b + 1) / 2) = b ∨ 2 * ((b + 1) / 2) = b + 1 by omega with e | e <;> simp only [e] at left right
  · exact right.trans ih
  · rw [← left, Int.add_sub_cancel, ih]

theorem tall (hs : s ∈ O) (out : s ∉ Z.middles) (odd : s.dir % 2 = 1) :
    Z.height (2 * s.left) s.low < Z.height (2 * s.left) s.high := by
  have near : Near s.left (2 * s.left) := by unfold Near; omega
  have box := (h.runs s hs).tall odd
  refine slides_lt (zigzags.sound h) (fun covered => ?_) near near (Int.le_refl _) box.2
  obtain ⟨m, hm, on, -⟩ := zigzags.of_covered h covered
  obtain ⟨n, d, -, ls, -, flat, -⟩ := zigzags.touch h hm hs out on (by simp only [Has]; omega)
  have := ls.parity; omega

end Orthomorph.Zigzags.In
