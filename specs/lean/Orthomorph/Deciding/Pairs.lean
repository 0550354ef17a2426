import Orthomorph.Spec.Equivalence

/-! # The hypotheses of Lemma 5 are decidable -/
namespace Orthomorph

instance (d : Drawing) : Decidable d.Connected := by unfold Drawing.Connected; infer_instance

instance (T : Scene) : Decidable T.EachWireCrosses := by unfold Scene.EachWireCrosses; infer_instance

instance (d : Drawing) : DecidableRel d.Next := fun _ _ => inferInstance
instance (d : Drawing) : DecidablePred d.IsOuter := fun _ => inferInstance

set_option synthInstance.maxSize 512 in
instance (source target : Drawing) : Decidable (source.Equivalent target) :=
  decidable_of_iff
    ((source.vertices.length = target.vertices.length ∧ source.edges.length = target.edges.length) ∧
      (∀ h ∈ target.halfEdges, source.vertices.idxOf (source.tail h) = target.vertices.idxOf (target.tail h)) ∧
      (∀ h ∈ target.halfEdges, ∀ g ∈ target.halfEdges, target.Next h g → source.Next h g) ∧
      ∃ h ∈ target.halfEdges, target.IsOuter h ∧
        ∃ g ∈ reachable target.halfEdges (fun h g => target.Next h.reverse g) h target.halfEdges.length,
          source.IsOuter g)
    ⟨fun ⟨⟨a, b⟩, c, d, e⟩ => ⟨a, b, c, d, e⟩, fun ⟨a, b, c, d, e⟩ => ⟨⟨a, b⟩, c, d, e⟩⟩

end Orthomorph
