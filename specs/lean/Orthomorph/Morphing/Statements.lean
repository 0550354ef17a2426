import Orthomorph.Morphing.Schedule
/-! The lemmas about single operations, in the terms of `Spec`. -/
namespace Orthomorph

theorem Morphs.morphsTo {few : Nat → Prop} {n : Nat} {d t : Drawing} (h : Morphs few n d t) : d.MorphsTo t n :=
  h.imp fun _ h => ⟨h.1, h.2.1⟩

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {R : Room} {low k : Int} {e : Nat}

/-- The segments of the edge that follow one of its crossings. -/
theorem HasRoom.rest (room : O.HasRoom L R e k) (h : O.Proper L heading) {l : List Segment} {p : Node}
    (own : ∀ s ∈ l, s ∈ O.path (.edge e)) (chain : Chain p l (O.node (L.last (.edge e)))) (inner : R.Inner p.point) :
    ∃ crossed u jog v, l.flatMap R.reroute = crossed ++ [u, jog, v] ∧ (∀ s ∈ crossed, s.level = k - 1) ∧
      (u.level = k ∧ u.a.isMeeting = false) ∧ (jog.level = k + 1 ∧ jog.dir = 1) ∧ v.level = k ∧ v.a.isMeeting = false := by
  induction l generalizing p with
  | nil => rw [show p = _ from chain] at inner; simp [Room.Inner, node, room.last] at inner; omega
  | cons s l ih =>
    rw [List.forall_mem_cons] at own
    obtain ⟨rfl, chain⟩ := chain
    obtain ⟨east, level⟩ := room.east s own.1
    rw [List.flatMap_cons, (room.own h own.1).reroute]
    by_cases next : R.Inner s.b.point
    · obtain ⟨crossed, u, jog, v, form, all, rest⟩ := ih own.2 chain next
      exact ⟨s.piece (s.a.move R.map) (s.b.move R.map) (-1) :: crossed, u, jog, v, by simp [form, Room.forwards, Segment.via, inner, next],
        List.forall_mem_cons.2 ⟨level ▸ rfl, all⟩, rest⟩
    have last : s.b.point.x = R.x + R.w + 1 := by
      have enters := room.own h own.1
      simp [Room.Enters, east, inner, next] at enters; exact enters.1
    obtain rfl : l = [] := by
      cases l with
      | nil => rfl
      | cons t _ => have := (room.line h).1 t (own.2 t (.head _)); rw [chain.1] at this; omega
    simp only [Room.forwards, Segment.via, inner, next, east, reduceIte]
    exact ⟨[_], _, _, _, rfl, List.forall_mem_singleton.2 (level ▸ rfl), ⟨by simp [Segment.piece, level], rfl⟩,
      by simp [Segment.piece, level, east], by simp [Segment.piece, level], rfl⟩

theorem HasRoom.separated (room : O.HasRoom L R e k) (h : O.Proper L heading) {middles : List Segment}
    (M : (O.redraw R.map R.reroute).Middles (k + 1) middles) :
    Separated k (((O.redraw R.map R.reroute).slide middles).path (.edge e)) := by
  obtain ⟨s, l, path, -⟩ := h.edge_path room.edge
  have chain := h.chain (.edge e)
  have own : ∀ t ∈ s :: l, t ∈ O.path (.edge e) := fun _ => (path ▸ ·)
  rw [path] at chain; rw [List.forall_mem_cons] at own
  obtain ⟨east, level⟩ := room.east s own.1
  have outer : ¬ R.Inner s.a.point := by have := room.wide; simp [chain.1, node, room.first, Room.Inner]; omega
  have inner : R.Inner s.b.point := by
    have enters := room.own h own.1
    simp [Room.Enters, east, outer] at enters; exact enters.1
  obtain ⟨crossed, u, jog, v, form, all, hu, hjog, hv⟩ := room.rest h own.2 chain.2 inner
  obtain ⟨first, second, start, one, two⟩ : ∃ first second, R.reroute s = [first, second] ∧
      (first.level = k ∧ first.b.isMeeting = false) ∧ second.level = k - 1 := by
    simp only [(room.own h own.1).reroute, Room.forwards, Segment.via, outer, inner, reduceIte]
    exact ⟨_, _, rfl, ⟨by simp [Segment.piece, level], rfl⟩, level ▸ rfl⟩
  have whole : (O.redraw R.map R.reroute).path (.edge e) = first :: (second :: crossed ++ [u, jog, v]) := by
    simp [redraw, path, start, form]
  have gone : jog ∈ middles := (M.all jog).2 ⟨⟨.edge e, by simp [whole]⟩, hjog.1, by omega⟩
  have stays : ∀ {t : Segment}, t.level ≤ k → t ∉ middles := fun le mem => by have := ((M.all _).1 mem).2.1; omega
  have all : ∀ t ∈ second :: crossed, t.level = k - 1 := List.forall_mem_cons.2 ⟨two, all⟩
  let f := Segment.move (slidesMap middles)
  refine ⟨f first, (second :: crossed).map f, f u, f v, ?_, List.forall_mem_map.2 all, one, hu, hv⟩
  rw [slide, redraw]; simp only []
  rw [whole, List.flatMap_cons, List.flatMap_append, List.map_eq_flatMap,
    flatMap_congr (g := fun t => [f t]) fun t ht => if_neg (stays (by have := all t ht; omega))]
  simp [gone, stays (Int.le_of_eq one.1), stays (Int.le_of_eq hu.1), stays (Int.le_of_eq hv.1), f]

namespace Proper
variable (h : O.Proper L heading)
include h

theorem lower_each (levels : O.Levels low k) (lt : low < k) : ∃ O' : Overlay, O'.Proper L heading ∧
    (O.drawing L).MorphsTo (O'.drawing L) 5 ∧ ∀ c, ∀ s ∈ O'.path c, ∃ t ∈ O.path c, s.level = min t.level (k - 1) := by
  obtain ⟨O', proper, morphs, within, levels'⟩ := h.lower (few := fun _ => True) levels lt fun _ _ => ⟨0, fun _ _ => trivial⟩
  refine ⟨O', proper, morphs.morphsTo, fun c s hs => ?_⟩
  obtain ⟨t, ht, mem⟩ := List.mem_flatMap.1 (tags_offset (O := O) c ▸ (within c).subset (List.mem_map_of_mem hs))
  have := levels' s ⟨c, hs⟩
  refine ⟨t, ht, ?_⟩
  split at mem <;> simp [Segment.tag] at mem <;> omega

theorem offset_morphs (top : ∀ s ∈ O, s.level ≤ k) : (O.drawing L).MorphsTo ((O.offset k).drawing L) 1 :=
  ((h.offset top).refines (few := fun _ => True) (fun _ _ => trivial) (h.offset_refines top) h.planar).2.morphsTo

theorem reroute_morphs (he : e < L.edges) (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k) :
    (O.drawing L).MorphsTo ((O.reroute (O.roomFor L e)).drawing L) 1 :=
  let ⟨proper, rerouted⟩ := h.reroute_east he east
  (proper.refines (few := fun _ => True) (fun _ _ => trivial) rerouted.refines h.planar).2.morphsTo

theorem separated (he : e < L.edges) (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k) {middles : List Segment}
    (M : (O.reroute (O.roomFor L e)).Middles (k + 1) middles) :
    Separated k (((O.reroute (O.roomFor L e)).slide middles).path (.edge e)) :=
  have room := h.hasRoom he east
  room.separated (h.make_room room.wide).1 M

theorem near_levels {s t : Segment} (hs : s ∈ O) (ht : t ∈ O) {n : Node} (es : n = s.a ∨ n = s.b) (et : n = t.a ∨ n = t.b) :
    (s.level - t.level).natAbs ≤ 2 := by
  rcases h.eq_or_fits hs ht with rfl | fits
  · simp
  rcases fits.common (h.runs s hs) (h.runs t ht) ((h.runs s hs).has_end es) ((h.runs t ht).has_end et) with ⟨-, angle⟩ | ⟨-, angle⟩ <;>
    unfold Segment.Angle at angle <;> omega

end Proper
end Overlay
end Orthomorph
