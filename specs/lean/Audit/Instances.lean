import Audit.Hypotheses
import Audit.HalfTurn
import Orthomorph.Theorems

/-! # An instance of the hypotheses of each theorem, so that none is vacuous -/
namespace Orthomorph.Instance

theorem lemma2 : satisfiable% lemma2 := ⟨source, target, proper, trivial⟩

theorem lemma3 : satisfiable% lemma3 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

theorem lemma4 : satisfiable% lemma4 := ⟨source, proper.toWellFormed, .tb, 1, .inl rfl, trivial⟩

theorem lemma9 : satisfiable% lemma9 := ⟨source, target, proper, trivial⟩

theorem lemma12_spiralities : satisfiable% lemma12_spiralities :=
  ⟨source, target, proper, straight, trivial⟩

theorem corollary13 : satisfiable% corollary13 := ⟨source, target, proper, straight, trivial⟩

end Orthomorph.Instance
