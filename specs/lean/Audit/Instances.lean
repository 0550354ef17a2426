import Audit.Hypotheses
import Audit.HalfTurnOverlay
import Audit.Pairs
import Orthomorph.Theorems

/-! # An instance of the hypotheses of each theorem, so that none is vacuous -/
namespace Orthomorph.Instance

theorem lemma2 : satisfiable% lemma2 := ⟨source, target, proper, trivial⟩

theorem lemma3 : satisfiable% lemma3 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

theorem lemma4 : satisfiable% lemma4 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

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

theorem overlay_planar : satisfiable% overlay_planar := ⟨_, _, _, overlay_proper, trivial⟩

theorem symmetry : satisfiable% symmetry := ⟨_, _, _, overlay_proper, .mirror, trivial⟩

theorem slides_proper : satisfiable% slides_proper :=
  let ⟨_, zigzags, _⟩ := exists_middles; ⟨_, _, _, _, _, rerouted_proper, zigzags, trivial⟩

theorem lemma6 : satisfiable% lemma6 := ⟨_, _, _, _, _, overlay_proper, overlay_levels, by decide, trivial⟩

theorem lemma7 : satisfiable% lemma7 := slides_proper

theorem rerouting_proper : satisfiable% rerouting_proper := ⟨_, _, _, _, 0, overlay_proper, by decide, edge_east, trivial⟩

theorem lemma10 : satisfiable% lemma10 :=
  ⟨_, _, _, _, _, overlay_proper, overlay_straight, overlay_levels, by decide, trivial⟩

theorem lemma11 : satisfiable% lemma11 :=
  let ⟨middles, zigzags, _⟩ := exists_middles
  ⟨overlay, _, _, middles, 2, 0, overlay_proper, by decide, edge_east, zigzags, trivial⟩

theorem lemma12 : satisfiable% lemma12 :=
  let ⟨s, hs, t, ht, joined⟩ : ∃ s ∈ overlay.path (.edge 0), ∃ t ∈ overlay.path (.edge 0), s.b = t.a := by decide +kernel
  ⟨_, _, _, overlay_proper, s, t, ⟨_, hs⟩, ⟨_, ht⟩, s.b, .inr rfl, .inl joined, trivial⟩

theorem lemma14 : satisfiable% lemma14 := lemma6

end Orthomorph.Instance
