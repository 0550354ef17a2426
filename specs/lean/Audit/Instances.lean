import Audit.Hypotheses
import Audit.HalfTurnOverlay
import Audit.Pairs
import Audit.QuarterTurn
import Orthomorph.Theorems

/-! # An instance of the hypotheses of each theorem, so that none is vacuous -/
namespace Orthomorph.Instance

theorem lemma2 : satisfiable% lemma2 := ⟨_, _, QuarterTurn.proper, trivial⟩

theorem lemma3 : satisfiable% lemma3 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

theorem lemma4 : satisfiable% lemma4 :=
  ⟨source, _, ⟨⟨3, 3⟩, ⟨4, 3⟩, 1⟩, proper.toWellFormed, .tb, 1, .inl rfl, .head _, by decide +kernel, trivial⟩

theorem lemma4_even : satisfiable% lemma4_even := lemma3

theorem lemma5 : satisfiable% lemma5 :=
  ⟨target, source.drawing, proper.target, by decide +kernel, pair.connected, proper.planar, straight,
    pair.equivalent, trivial⟩

theorem lemma9 : satisfiable% lemma9 := ⟨_, _, QuarterTurn.proper, trivial⟩

theorem lemma12_spiralities : satisfiable% lemma12_spiralities :=
  ⟨_, _, QuarterTurn.proper, QuarterTurn.straight, trivial⟩

theorem corollary13 : satisfiable% corollary13 := lemma12_spiralities

theorem theorem8 : satisfiable% theorem8 := ⟨_, _, pair, trivial⟩

theorem theorem15 : satisfiable% theorem15 := theorem8

theorem theorem8_wires : satisfiable% theorem8_wires := ⟨source, target, proper, straight, trivial⟩

theorem theorem15_wires : satisfiable% theorem15_wires := ⟨source, target, proper, straight, trivial⟩

theorem proper_overlay : satisfiable% proper_overlay := ⟨source, target, proper, straight, trivial⟩

theorem overlay_scene : satisfiable% overlay_scene :=
  have once := (reached.reduces overlay_proper.toProper (by decide) (most := 0) (by decide +kernel)).1
  let ⟨_, bends⟩ := (overlay.reduceRerouting target.layout 2).exists_most target.layout.edges
  ⟨target, bent, _, _, ((reached.reduce (by decide)).reduces once.toProper (by decide) bends).1, proper.target,
    by decide, trivial⟩

theorem overlay_planar : satisfiable% overlay_planar := ⟨_, _, _, overlay_proper.toProper, trivial⟩

theorem symmetry : satisfiable% symmetry := ⟨_, _, _, _, _, overlay_proper, .mirror, trivial⟩

theorem symmetry_back : satisfiable% symmetry_back :=
  have turned := overlay_proper.turn (σ := .left) nofun
  ⟨overlay, target.layout, .left, (·.reduce target.layout (2 : Nat)), 4, (turned.reduce (by decide)).2, trivial⟩

theorem lemma6 : satisfiable% lemma6 :=
  let ⟨vertical, largest, bent, once⟩ := link_shape
  ⟨_, _, _, _, _, _, _, overlay_proper, rfl, link_whole, vertical, largest, bent, Nat.le_of_eq once, trivial⟩

theorem lemma6_subdivided : satisfiable% lemma6_subdivided := ⟨_, _, _, _, _, overlay_proper, by decide, trivial⟩

theorem lemma7 : satisfiable% lemma7 :=
  let ⟨vertical, largest, bent, once⟩ := link_shape
  ⟨_, _, _, _, overlay_proper.toProper,
    overlay_proper.zigzag rfl link_whole vertical largest bent (Nat.le_of_eq once), trivial⟩

theorem lemma7_creating : satisfiable% lemma7_creating :=
  ⟨_, _, _, horizontal, overlay_proper.toProper,
    fun s mem => ⟨⟨_, (List.mem_filter.1 mem).1⟩, (horizontal_shape s mem).1⟩, trivial⟩

theorem slides_proper : satisfiable% slides_proper :=
  let ⟨vertical, largest, bent, once⟩ := link_shape
  ⟨_, _, _, _, _, _, overlay_proper,
    overlay_proper.zigzag rfl link_whole vertical largest bent (Nat.le_of_eq once), by decide +kernel, trivial⟩

theorem slides_proper_creating : satisfiable% slides_proper_creating :=
  ⟨_, _, _, _, _, horizontal, overlay_proper,
    fun s mem => ⟨⟨_, (List.mem_filter.1 mem).1⟩, horizontal_shape s mem⟩, trivial⟩

theorem first_iteration : satisfiable% first_iteration := lemma6_subdivided

theorem first_algorithm : satisfiable% first_algorithm := ⟨_, _, _, 2, overlay_proper, trivial⟩

theorem last_move : satisfiable% last_move := ⟨_, _, overlay_proper.firstAlgorithm.1, proper.target, trivial⟩

theorem lemma10 : satisfiable% lemma10 :=
  ⟨_, _, _, _, _, 0, overlay_proper.toProper, reached, by decide, by decide +kernel, trivial⟩

theorem lemma11 : satisfiable% lemma11 := ⟨_, _, _, _, reached_bent, 0, by decide, trivial⟩

theorem lemma11_during : satisfiable% lemma11_during :=
  ⟨_, _, .removing reached_bent (.head _), 0, by decide, trivial⟩

theorem lemma12 : satisfiable% lemma12 :=
  have mem : [.right, .right] ∈ bent.bendsInCell target.layout leaf := bent_cell ▸ .head _
  ⟨_, _, _, _, reached_bent, leaf, _, mem, _, mem, trivial⟩

theorem lemma12_during : satisfiable% lemma12_during :=
  have mem : [.right, .right] ∈ bent.bendsInCell target.layout leaf := bent_cell ▸ .head _
  ⟨_, _, .between reached_bent, leaf, _, mem, _, mem, trivial⟩

theorem lemma14_turns : satisfiable% lemma14_turns := ⟨_, _, _, _, leaf, reached_bent, by simp [bent_cell], trivial⟩

theorem lemma14 : satisfiable% lemma14 :=
  let ⟨_, proper⟩ := reached_bent.invariant.2
  let ⟨_, bends⟩ := bent.exists_most target.layout.edges
  ⟨_, _, _, _, _, _, proper.toProper, reached_bent, bends, trivial⟩

theorem second_iteration : satisfiable% second_iteration :=
  ⟨_, _, _, _, _, overlay_proper.toProper, reached, by unfold Overlay.NoExcessBends; decide +kernel, by decide, trivial⟩

theorem second_algorithm : satisfiable% second_algorithm := ⟨_, _, _, 2, overlay_proper, overlay_straight, trivial⟩

end Orthomorph.Instance
