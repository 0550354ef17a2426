import Audit.Hypotheses
import Audit.HalfTurnOverlay
import Audit.Pairs
import Orthomorph.Theorems

/-! # An instance of the hypotheses of each theorem, so that none is vacuous -/
namespace Orthomorph.Instance

theorem lemma2 : satisfiable% lemma2 := ⟨source, target, proper, trivial⟩

theorem lemma3 : satisfiable% lemma3 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

theorem lemma4 : satisfiable% lemma4 :=
  ⟨source, _, ⟨⟨3, 3⟩, ⟨4, 3⟩, 1⟩, proper.toWellFormed, .tb, 1, .inl rfl, .head _, by decide +kernel, trivial⟩

theorem lemma4_even : satisfiable% lemma4_even := lemma3

theorem lemma5 : satisfiable% lemma5 :=
  ⟨target, source.drawing, proper.target, by decide +kernel, pair.connected, proper.planar, straight,
    pair.equivalent, trivial⟩

theorem lemma9 : satisfiable% lemma9 := ⟨source, target, proper, trivial⟩

theorem lemma12_spiralities : satisfiable% lemma12_spiralities :=
  ⟨source, target, proper, straight, trivial⟩

theorem corollary13 : satisfiable% corollary13 := ⟨source, target, proper, straight, trivial⟩

theorem theorem8 : satisfiable% theorem8 := ⟨_, _, pair, trivial⟩

theorem theorem15 : satisfiable% theorem15 := theorem8

theorem theorem8_wires : satisfiable% theorem8_wires := ⟨source, target, proper, straight, trivial⟩

theorem theorem15_wires : satisfiable% theorem15_wires := ⟨source, target, proper, straight, trivial⟩

theorem proper_overlay : satisfiable% proper_overlay := ⟨source, target, proper, straight, trivial⟩

theorem overlay_planar : satisfiable% overlay_planar := ⟨_, _, _, overlay_proper.toProper, trivial⟩

theorem symmetry : satisfiable% symmetry := ⟨_, _, _, overlay_proper.toProper, .mirror, trivial⟩

theorem lemma6 : satisfiable% lemma6 :=
  let ⟨vertical, largest, bent, once⟩ := link_shape
  ⟨_, _, _, _, _, _, _, overlay_proper, rfl, link_whole, vertical, largest, bent, Nat.le_of_eq once, trivial⟩

theorem lemma6_creating : satisfiable% lemma6_creating :=
  ⟨overlay, horizontal, fun s mem => (horizontal_shape s mem).1, .tb 0, trivial⟩

theorem lemma7 : satisfiable% lemma7 :=
  let ⟨vertical, largest, bent, once⟩ := link_shape
  ⟨_, _, _, _, overlay_proper.toProper,
    overlay_proper.zigzag rfl link_whole vertical largest bent (Nat.le_of_eq once), trivial⟩

theorem lemma7_creating : satisfiable% lemma7_creating :=
  ⟨_, _, _, horizontal, overlay_proper.toProper,
    fun s mem => ⟨⟨_, (List.mem_filter.1 mem).1⟩, (horizontal_shape s mem).2⟩, trivial⟩

theorem first_algorithm : satisfiable% first_algorithm := ⟨_, _, _, 2, overlay_proper, trivial⟩

theorem last_move : satisfiable% last_move := ⟨_, _, overlay_proper.firstAlgorithm.1, proper.target, trivial⟩

theorem lemma10 : satisfiable% lemma10 := ⟨_, _, _, _, _, overlay_proper.toProper, reached, by decide, trivial⟩

theorem lemma11 : satisfiable% lemma11 :=
  ⟨_, _, _, _, reached.reduce (by decide), 0, by decide, trivial⟩

theorem lemma12 : satisfiable% lemma12 :=
  let v := target.layout.first (.edge 0)
  have mem : [] ∈ overlay.bendsInCell target.layout v := by decide +kernel
  ⟨_, _, _, _, reached, v, _, mem, _, mem, trivial⟩

theorem lemma14 : satisfiable% lemma14 :=
  have once := reached.reduces overlay_proper.toProper (by decide)
  have twice := (reached.reduce (by decide)).reduces once.1.toProper (by decide)
  ⟨_, _, _, _, _, twice.1.toProper, (reached.reduce (by decide)).reduce (by decide), trivial⟩

theorem second_algorithm : satisfiable% second_algorithm := ⟨_, _, _, 2, overlay_proper, overlay_straight, trivial⟩

end Orthomorph.Instance
