import Orthomorph.Rerouting.OneEdge
/-! Rerouting keeps an overlay proper, and gives each edge that it concerns one zigzag (Lemma 10). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k : Int}

/-- What rerouting at the spirality `k` has made of `O`. -/
structure Rerouted (O' O : Overlay) (L : Layout) (heading : Part → Int) (low k : Int) : Prop where
  proper : O'.ProperWithin L heading low (k + 1)
  refines : Refines (O'.drawing L) (O.drawing L)
  free : ∀ s ∈ O', s.part.isWire → s.level = k + 1 → s.isFree
  others : ∀ e < L.edges, O.crossedAt e ≠ k → O'.shape (.edge e) = O.shape (.edge e)
  own : ∀ e < L.edges, O.crossedAt e = k → O'.crossedAt e = k - 1 ∧ ∀ before wires after,
    O.marks e = .replicate before .right ++ .replicate wires .crossing ++ .replicate after .left → 0 < wires →
    O'.marks e = .replicate (before + 1) .right ++ .replicate wires .crossing ++ .replicate (after + 1) .left

/-- Rerouting at one edge keeps the shapes of the others, so each is still as it was when its turn comes. -/
theorem FreeAbove.rerouteEach {edges : List Nat} (h : O.FreeAbove L heading low k) (pos : 0 < k) (once : edges.Nodup)
    (each : ∀ e ∈ edges, e < L.edges ∧ ∃ before wires after, O.CrossedWith e k before wires after) :
    let O' := edges.foldl Overlay.rerouteAt O
    O'.FreeAbove L heading low k ∧ Refines (O'.drawing L) (O.drawing L) ∧
      (∀ e, e ∉ edges → O'.shape (.edge e) = O.shape (.edge e)) ∧
      ∀ e ∈ edges, ∀ before wires after, O.CrossedWith e k before wires after →
        O'.CrossedWith e (k - 1) (before + 1) wires (after + 1) := by
  induction edges generalizing O with
  | nil => exact ⟨h, .refl _, fun _ _ => rfl, by simp⟩
  | cons e rest ih =>
    rw [List.nodup_cons] at once; rw [List.forall_mem_cons] at each
    obtain ⟨⟨he, _, _, _, c⟩, each⟩ := each
    have r := h.rerouteAt pos he c
    have kept {f} (hf : f ∈ rest) := r.others f fun same => once.1 (same ▸ hf)
    obtain ⟨free, refines, others, own⟩ := ih r.toFreeAbove once.2 fun f hf =>
      (each f hf).imp_right fun ⟨_, _, _, c⟩ => ⟨_, _, _, c.congr (kept hf)⟩
    refine ⟨free, refines.trans r.refines free.proper.planar r.proper.planar, fun f hf => ?_,
      List.forall_mem_cons.2 ⟨fun _ _ _ c => (h.rerouteAt pos he c).own.congr (others e once.1),
        fun f hf _ _ _ c => own f hf _ _ _ (c.congr (kept hf))⟩⟩
    rw [List.mem_cons, not_or] at hf
    exact (others f hf.2).trans (r.others f hf.1)

theorem ProperWithin.reroute (h : O.ProperWithin L heading low k) (pos : 0 < k)
    (separated : ∀ e < L.edges, O.crossedAt e = k → ∃ before wires after, 0 < wires ∧
      O.marks e = .replicate before .right ++ .replicate wires .crossing ++ .replicate after .left) :
    Rerouted (O.reroute L k) O L heading low k := by
  have start : O.FreeAbove L heading low k :=
    ⟨{ h with range := ⟨h.range.1, by omega⟩, links := fun s hs wire => by have := h.links s hs wire; omega },
      fun s hs wire level => by have := h.links s hs wire; omega⟩
  have mem {e} : e ∈ (List.range L.edges).filter (O.crossedAt · = k) ↔ e < L.edges ∧ O.crossedAt e = k := by simp
  have crossed (e) (he : e < L.edges) (level) : ∃ before wires after, O.CrossedWith e k before wires after :=
    let ⟨_, _, _, wires, form⟩ := separated e he level
    ⟨_, _, _, level, form, wires⟩
  obtain ⟨free, refines, others, own⟩ := start.rerouteEach pos (List.nodup_range.filter _)
    fun e he => ⟨(mem.1 he).1, crossed e (mem.1 he).1 (mem.1 he).2⟩
  refine ⟨free.proper, refines, free.free, fun e _ ne => others e fun he => ne (mem.1 he).2, fun e he level => ?_⟩
  have own := own e (mem.2 ⟨he, level⟩)
  obtain ⟨_, _, _, c⟩ := crossed e he level
  exact ⟨(own _ _ _ c).level, fun _ _ _ form wires => (own _ _ _ ⟨level, form, wires⟩).marks⟩

end Orthomorph.Overlay
