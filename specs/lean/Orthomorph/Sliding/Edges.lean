import Orthomorph.Morphing.Redraw
/-! The edges of a proper overlay are one by themselves, with the same drawing. -/
namespace Orthomorph

def Layout.Draws (L : Layout) (c : Part) : Prop := ∃ e < L.edges, c = .edge e

instance (L : Layout) (c : Part) : Decidable (L.Draws c) := by unfold Layout.Draws; infer_instance

def Layout.edgesOnly (L : Layout) : Layout :=
  { L with last c := if L.Draws c then L.last c else L.first c, stops c := if L.Draws c then L.stops c else [] }

theorem Layout.draws {L : Layout} {e : Nat} (he : e < L.edges) : L.Draws (.edge e) := ⟨e, he, rfl⟩

theorem Layout.Sound.edgesOnly {L : Layout} (h : L.Sound) : L.edgesOnly.Sound where
  distinct := h.distinct
  vertex v hv := (h.vertex v hv).imp_right <| .imp fun e ⟨he, ends⟩ => ⟨he, by simpa [Layout.edgesOnly, draws he]⟩
  ends e he := by simpa [Layout.edgesOnly, draws (L := L) he] using h.ends e he
  crossings e he := by simpa [Layout.edgesOnly, draws (L := L) he] using h.crossings e he

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {s : Segment} {e : Nat}

def edgesOnly (O : Overlay) (L : Layout) : Overlay := ⟨O.place, fun c => if L.Draws c then O.path c else []⟩

theorem path_edgesOnly (he : e < L.edges) : (O.edgesOnly L).path (.edge e) = O.path (.edge e) := if_pos (L.draws he)

theorem drawing_edgesOnly : (O.edgesOnly L).drawing L.edgesOnly = O.drawing L :=
  congrArg (Drawing.mk _) <| List.map_congr_left fun e he => by rw [path_edgesOnly (L := L) (List.mem_range.1 he)]; rfl

theorem mem_path_edgesOnly {c : Part} (hs : s ∈ (O.edgesOnly L).path c) : s ∈ O.path c ∧ L.Draws c := by
  simpa [edgesOnly, and_comm] using hs

theorem Proper.mem_edgesOnly (h : O.Proper L heading) (hs : s ∈ O.edgesOnly L) : s ∈ O ∧ L.Draws s.part := by
  obtain ⟨c, hs⟩ := hs
  obtain ⟨hs, drawn⟩ := mem_path_edgesOnly hs
  exact ⟨⟨c, hs⟩, h.part c s hs ▸ drawn⟩

theorem Proper.edgesOnly (h : O.Proper L heading) : (O.edgesOnly L).Proper L.edgesOnly heading where
  sound := h.sound.edgesOnly
  part c s hs := h.part c s (mem_path_edgesOnly hs).1
  listed s hs := h.listed s (h.mem_edgesOnly hs).1
  runs s hs := h.runs s (h.mem_edgesOnly hs).1
  turned s hs := h.turned s (h.mem_edgesOnly hs).1
  named s hs := h.named s (h.mem_edgesOnly hs).1
  simple c := by by_cases drawn : L.Draws c <;> simp [Overlay.edgesOnly, drawn, h.simple]
  fits s hs t ht := h.fits s (h.mem_edgesOnly hs).1 t (h.mem_edgesOnly ht).1
  chain c := by
    by_cases drawn : L.Draws c <;> simp only [Overlay.edgesOnly, Layout.edgesOnly, drawn, if_true, if_false]
    · exact h.chain c
    · rfl
  stops c := by
    by_cases drawn : L.Draws c <;> simp only [Overlay.edgesOnly, Layout.edgesOnly, drawn, if_true, if_false]
    · exact h.stops c
    · rfl

end Overlay
end Orthomorph
