import Orthomorph.Sliding.Paths
/-! The slides keep an overlay proper. -/
namespace Orthomorph.Zigzags.In
open Segment
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} (zigzags : Z.In O) (h : O.Proper L heading)
  {s t u v m : Segment} {x y : Int}
include zigzags h

/-- Two segments on one vertical line are parted by a free step, or they touch a middle that vanishes between them. -/
theorem stacked (hs : s ∈ O) (ht : t ∈ O) (onS : s.left ≤ x ∧ x ≤ s.right) (onT : t.left ≤ x ∧ x ≤ t.right)
    (below : s.high < t.low) : (∀ a b, Near x a → Near x b → Z.height a s.high < Z.height b t.low) ∨
      Z.map ⟨x, s.high⟩ = Z.map ⟨x, t.low⟩ ∧ s.Has ⟨x, s.high⟩ ∧ t.Has ⟨x, t.low⟩ ∧ ∃ m ∈ Z.middles, ∃ k ∈ Z.middles,
        Z.Alike m k ∧ m.Has ⟨x, s.high⟩ ∧ k.Has ⟨x, t.low⟩ ∧ s.high < m.high ∧ k.low < t.low := by
  refine (zigzags.free_or_merged h x (Int.le_of_lt below)).imp
    (fun ⟨z, free, l, u⟩ a b nearA nearB => slides_lt (zigzags.sound h) free nearA nearB l u) fun same => ?_
  obtain ⟨m, hm, pm, up⟩ := zigzags.of_merged h same (Int.le_refl _) below
  obtain ⟨k, hk, down, pk⟩ := zigzags.of_merged h (z := t.low - 1) same (by omega) (by omega)
  rw [Int.sub_add_cancel] at pk
  exact ⟨same, ⟨onS.1, onS.2, (h.runs s hs).sorted.2, Int.le_refl _⟩,
    ⟨onT.1, onT.2, Int.le_refl _, (h.runs t ht).sorted.2⟩, m, hm, k, hk, zigzags.alike h hm hk pm pk same, pm, pk,
    up.2.2.2, Int.lt_of_le_sub_one down.2.2.1⟩

/-- Where a middle has vanished, its sides leave horizontally and what crossed it vertically, all with one level. -/
theorem arm (hm : m ∈ Z.middles) (hs : s ∈ O) (out : s ∉ Z.middles) (pm : m.Has ⟨x, y⟩) (ps : s.Has ⟨x, y⟩)
    (hu : u ∈ s.lift Z.height Z.node) (on : u.left ≤ x ∧ x ≤ u.right) :
    ∃ n d, n.point = ⟨x, y⟩ ∧ m.End n ∧ u.Towards (Z.node n) d (m.level - Z.turn m) ∧
      (n.isMeeting ∧ d % 2 = 1 ∨ d = 1 + Z.turn m ∧ m.low = y ∨ d = 1 - Z.turn m ∧ m.high = y) := by
  obtain ⟨n, d, same, ls, ends, flat, kind⟩ := zigzags.touch h hm hs out pm ps
  have towards {τ} (twists : Twists Z.height n.point d τ) :=
    (zigzags.lifts h hs out).towards hu ls twists (same ▸ on.1) (same ▸ on.2)
  rcases kind with ⟨meeting, -, level⟩ | ⟨bend, -, level, side⟩
  · exact ⟨n, _, same, ends, level ▸ towards (zigzags.twists_crossing h hm hs out (same ▸ pm) ls meeting),
      .inl ⟨meeting, by have := zigzags.sign hm; omega⟩⟩
  · have towards := towards (zigzags.twists_zero h hs ls fun _ _ _ => bend)
    rw [show (d - 0) % 4 = d by omega, Int.sub_zero, level] at towards
    exact ⟨n, d, same, ends, towards, .inr side⟩

theorem fits_stacked (hs : s ∈ O) (ht : t ∈ O) (hu : u ∈ Z.pieces s) (hv : v ∈ Z.pieces t)
    (onU : u.left ≤ x ∧ x ≤ u.right) (onV : v.left ≤ x ∧ x ≤ v.right) (below : s.high < t.low) : u.Fits v := by
  obtain ⟨outS, hu⟩ := mem_pieces.1 hu; obtain ⟨outT, hv⟩ := mem_pieces.1 hv
  have liftS := zigzags.lifts h hs outS; have liftT := zigzags.lifts h ht outT
  obtain ⟨sl, sr, _, a, -, nearA, -, high, -⟩ := liftS.column hu onU.1 onU.2
  obtain ⟨tl, tr, b, _, nearB, -, low, -⟩ := liftT.column hv onV.1 onV.2
  rcases zigzags.stacked h hs ht ⟨sl, sr⟩ ⟨tl, tr⟩ below with
    parted | ⟨same, ps, pt, m, hm, k, hk, ⟨-, level, turn⟩, pm, pk, up, down⟩
  · exact .inl (.inr (.inr (.inl (high ▸ low ▸ parted a b nearA nearB))))
  obtain ⟨n, d, atN, em, towardsU, kindS⟩ := zigzags.arm h hm hs outS pm ps hu onU
  obtain ⟨n', e, atN', ek, towardsV, kindT⟩ := zigzags.arm h hk ht outT pk pt hv onV
  rw [← atN, ← atN'] at same
  rw [← zigzags.node_merged h hm hk em ek same, ← level, ← turn] at towardsV
  refine towardsU.fits towardsV (liftS.replaces.each u hu).2.1 (liftT.replaces.each v hv).2.1 ?_
  suffices 0 < (d - e) % 4 by simp only [Angle, Int.sub_self, Int.sub_zero, this, true_and]; omega
  have sign := zigzags.sign hm
  clear onU onV sl sr tl tr high low level
  rcases kindS with ⟨meeting, _⟩ | _ <;> rcases kindT with ⟨meeting', _⟩ | _
  · rw [zigzags.crossing_inj h hm hk em ek meeting meeting' same, atN'] at atN
    exact (Int.ne_of_gt below (congrArg Point.y atN)).elim
  all_goals omega

theorem fits (hs : s ∈ O) (ht : t ∈ O) (fits : s.Fits t) : ∀ u ∈ Z.pieces s, ∀ v ∈ Z.pieces t, u.Fits v := by
  intro u hu v hv
  obtain ⟨outS, liftU⟩ := mem_pieces.1 hu; obtain ⟨outT, liftV⟩ := mem_pieces.1 hv
  refine (zigzags.lifts h hs outS).fits (zigzags.lifts h ht outT) fits liftU liftV (fun n d e ls lt => ?_)
    fun x ul ur vl vr order => order.elim (zigzags.fits_stacked h hs ht hu hv ⟨ul, ur⟩ ⟨vl, vr⟩)
      fun below => (zigzags.fits_stacked h ht hs hv hu ⟨vl, vr⟩ ⟨ul, ur⟩ below).symm
  rcases zigzags.twists h n with ⟨m, hm, on, meeting⟩ | zero
  · exact ⟨_, zigzags.twists_crossing h hm hs outS on ls meeting, zigzags.twists_crossing h hm ht outT on lt meeting⟩
  · exact ⟨0, zero s hs d ls, zero t ht e lt⟩

theorem proper : (O.slide Z).Proper L heading := by
  have origin {u c} (hu : u ∈ (O.slide Z).path c) : ∃ s ∈ O.path c, u ∈ Z.pieces s ∧ u.part = s.part ∧ u.Runs ∧
      (u.level - u.dir - (s.level - s.dir)) % 4 = 0 ∧ s.part ∈ u.a.name ∧ s.part ∈ u.b.name := by
    obtain ⟨s, hs, hu⟩ := List.mem_flatMap.1 (zigzags.path_slide h c ▸ hu)
    exact ⟨s, hs, hu, (zigzags.lifts h ⟨c, hs⟩ (mem_pieces.1 hu).1).replaces.each u (mem_pieces.1 hu).2⟩
  exact {
    sound := h.sound
    part c u hu := by obtain ⟨s, hs, -, part, -⟩ := origin hu; rw [part, h.part c s hs]
    listed := fun u ⟨c, hu⟩ => by obtain ⟨s, hs, -, part, -⟩ := origin hu; exact part ▸ h.listed s ⟨c, hs⟩
    runs := fun u ⟨c, hu⟩ => by obtain ⟨s, -, -, -, runs, -⟩ := origin hu; exact runs
    turned := fun u ⟨c, hu⟩ => by
      obtain ⟨s, hs, -, part, -, turned, -⟩ := origin hu
      have := h.turned s ⟨c, hs⟩; rw [part]; omega
    named := fun u ⟨c, hu⟩ => by obtain ⟨s, -, -, part, -, -, named⟩ := origin hu; rwa [part]
    simple c := by
      rw [zigzags.path_slide h]
      refine List.pairwise_flatMap.2 ⟨fun s hs => ?_,
        (h.simple c).imp_of_mem fun hs ht => zigzags.fits h ⟨c, hs⟩ ⟨c, ht⟩⟩
      unfold pieces; split
      next => exact .nil
      next out => exact (zigzags.lifts h ⟨c, hs⟩ out).replaces.simple
    fits := fun u ⟨c, hu⟩ v ⟨d, hv⟩ ne => by
      obtain ⟨s, hs, hu, partU, -⟩ := origin hu; obtain ⟨t, ht, hv, partV, -⟩ := origin hv
      exact zigzags.fits h ⟨c, hs⟩ ⟨d, ht⟩ (h.fits s ⟨c, hs⟩ t ⟨d, ht⟩ (partU ▸ partV ▸ ne)) u hu v hv
    chain c := zigzags.path_slide h c ▸ zigzags.chain h c
    stops c := by rw [zigzags.path_slide h, zigzags.stops h, h.stops, List.map_map]; rfl }

end Orthomorph.Zigzags.In
