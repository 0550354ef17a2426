import Orthomorph.Morphing.WholeMorph
import Orthomorph.Morphing.Target
import Orthomorph.Spec.Pair
/-! From two drawings to a morph: magnify them, find wires, and straighten those. -/
namespace Orthomorph

/-- What Lemma 5 gives for the source, with `s` as its bound. -/
def HasWires (source : Drawing) (s : Nat) : Prop :=
  ∀ T : Scene, T.IsTarget → T.EachWireCrosses → T.drawing.Connected → source.Equivalent T.drawing →
    ∃ M, 0 < M ∧ ∃ S : Scene, S.drawing = source.times M ∧ S.Proper T ∧ S.spirality ≤ s

theorem Drawing.Pair.morphs {source target : Drawing} (pair : source.Pair target) {s steps : Nat}
    (wires : HasWires source s)
    {few : Nat → Prop} (none : few 0) (algorithm : ∀ {S T : Scene}, S.Proper T → S.drawing.Straight →
      Morphs few (steps * S.spirality + 1) S.drawing T.drawing) :
    Morphs few (steps * s + 3) source target := by
  have two : (0 : Int) < 2 := by omega
  obtain ⟨T, drawing, isTarget, crosses⟩ :=
    (pair.planar.2.times pair.straight.2 two).exists_target pair.straight.2.times
    pair.connected.times (by simpa [Drawing.times] using pair.edge)
    (List.forall_mem_map.2 fun _ _ => by simp [Point.times])
  obtain ⟨M, pos, S, start, proper, bound⟩ :=
    wires T isTarget crosses (drawing ▸ pair.connected.times) (drawing ▸ pair.equivalent.times two)
  have grow := pair.planar.1.morphs_times pair.straight.1 none Int.one_pos pos
  have straighten := algorithm proper (start ▸ pair.straight.1.times)
  have shrink := pair.planar.2.morphs_times pair.straight.2 none two Int.one_pos
  rw [start, drawing] at straighten; rw [Drawing.times_one] at grow shrink
  exact ((grow.trans straighten).trans shrink).le (by have := Nat.mul_le_mul_left steps bound; omega)

end Orthomorph
