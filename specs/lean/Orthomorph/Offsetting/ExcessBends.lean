import Orthomorph.Offsetting.Offset
/-! Three steps take one bend from each edge of every vertex with excess bends (Lemma 14). -/
namespace Orthomorph.Overlay
open Offsetting
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {most : Nat}

/-- What the removal of excess bends has made of `O`. -/
structure Simplified (O' O : Overlay) (L : Layout) (heading : Part → Int) (low high : Int) : Prop where
  proper : O'.ProperWithin L heading low high
  marks : ∀ e < L.edges, O.marks e = (if O.HasExcessBends L (L.first (.edge e)) then [.right] else []) ++
    O'.marks e ++ if O.HasExcessBends L (L.last (.edge e)) then [.left] else []
  crossedAt : ∀ e < L.edges, O'.crossedAt e = O.crossedAt e
  others : ∀ c, c.isEdge = false → O'.shape c = O.shape c

/-- The bounds on levels speak only of wires and frame. -/
private theorem ProperWithin.of_edges_changed {O' : Overlay} (h : O.ProperWithin L heading low high)
    (proper : O'.Proper L heading) (others : ∀ c, c.isEdge = false → O'.shape c = O.shape c) :
    O'.ProperWithin L heading low high := by
  have old (s) (hs : s ∈ O') (other : s.part.isEdge = false) : ∃ t ∈ O, t.part = s.part ∧ t.level = s.level := by
    obtain ⟨t, ht, same⟩ := List.mem_map.1
      (show s.shape ∈ O.shape s.part from others _ other ▸ List.mem_map_of_mem (proper.mem_path hs))
    exact ⟨t, ⟨_, ht⟩, h.part _ t ht, (of_shape same).1⟩
  refine ⟨proper, h.wired, h.range, fun s hs wire => ?_, fun s hs wire edge => ?_⟩
  · obtain ⟨t, ht, part, level⟩ := old s hs (by revert wire; cases s.part <;> simp [Part.isWire, Part.isEdge])
    exact level ▸ h.links t ht (part ▸ wire)
  · obtain ⟨t, ht, part, level⟩ := old s hs edge
    exact level ▸ h.frame t ht (part ▸ wire) (part ▸ edge)

theorem ProperWithin.removeExcessBends (h : O.ProperWithin L heading low high)
    (separated : ∀ e < L.edges, Separated (O.marks e)) (bends : ∀ e < L.edges, O.bends e ≤ most) :
    Simplified (O.removeExcessBends L) O L heading low high ∧
      O.StepsThrough L heading (most + 2) (O.removingStages L) ∧
      ∀ O' ∈ O.removingStages L, ∃ remains, Stage O' O L (L.vertices.filter (O.HasExcessBends L)) remains := by
  let V := L.vertices.filter (O.HasExcessBends L)
  have setting : Setting O L heading V :=
    ⟨h.toProper, h.wired, List.filter_sublist.subset, fun _ hv => of_decide_eq_true (List.mem_filter.1 hv).2⟩
  have offset := setting.stage fun e he => by
    obtain ⟨_, _, _, _, -, pos, marks⟩ := separated e he
    simp [marks, Nat.ne_of_gt pos]
  have first := (setting.proper.refines (few := (· ≤ most + 2)) (setting.proper.bends (offset.bends bends))
    setting.refines h.planar).2
  obtain ⟨halfway, second, half⟩ := offset.slide setting.proper bends
  obtain ⟨proper, third, stage⟩ := (half.turn (σ := .left) nofun).slide (halfway.image .left) bends
  have last := morphs_under (operation := fun O => O.slide ⟨O.offsetMiddles L V, fun _ => 1⟩) third
  have stage : Stage (O.removeExcessBends L) O L V _ := stage.turn (σ := .right) nofun
  -- No middle is horizontal both before and after a quarter turn.
  have done := fun e => stage.done (e := e) fun _ _ => by simp only [Function.comp, Symmetry.dir]; omega
  refine ⟨⟨h.of_edges_changed (proper.back .left) stage.others, fun e he => ?_, fun e he => (done e he).2,
    stage.others⟩, ⟨setting.proper, first, halfway, second, proper.back .left, last, trivial⟩,
    List.forall_mem_cons.2 ⟨⟨_, offset⟩, List.forall_mem_cons.2 ⟨⟨_, half⟩, List.forall_mem_singleton.2 ⟨_, stage⟩⟩⟩⟩
  simpa [withExcess, V, h.sound.ends e he] using (done e he).1

end Orthomorph.Overlay
