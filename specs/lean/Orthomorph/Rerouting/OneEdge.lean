import Orthomorph.Rerouting.Edges
import Orthomorph.Morphing.Crossings
/-! Rerouting at one edge: turn the overlay, make the room, redraw, and turn back. -/
namespace Orthomorph
open List (replicate)

theorem Room.allows_make (R : Room) (p : Point) : R.Allows (R.make p) := by
  simp only [Allows, make]; constructor <;> omega

namespace Overlay
variable {O O' O'' : Overlay} {L : Layout} {heading heading' : Part → Int} {low high k : Int} {R : Room} {e : Nat}
  {before wires after : Nat}

theorem Proper.make_room (h : O.Proper L heading) (wide : 0 < R.w) : (O.move R.make).Proper L heading := by
  refine h.move ⟨?_, ?_, ?_⟩ (fun s hs flat p has => ?_) ?_
  any_goals (intro p q; simp only [Room.make]; omega)
  have : p.y = s.a.point.y := by
    rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
      simp [Segment.Has, Segment.low, Segment.high, d] at has flat <;> omega
  simp only [Room.make, this]

theorem refines_make_room (wide : 0 < R.w) : Refines ((O.move R.make).drawing L) (O.drawing L) := by
  let undo (p : Point) : Point :=
    ⟨if p.x ≤ R.x then min p.x (R.x - R.w) else if p.x ≤ R.x + R.w then p.x - R.w else p.x - R.w - 1,
      if p.y < R.y then min (p.y + 2 * R.w) R.y else p.y⟩
  have back : undo ∘ R.make = id := by
    funext p; simp only [Function.comp, undo, Room.make, id, Point.ext_iff]; constructor <;> grind
  refine ⟨undo, fun p q => by simp only [undo]; constructor <;> grind, ?_⟩
  rw [drawing_move, Drawing.map_map, back, Drawing.map_id]; exact .refl _

theorem crossed_move (f : Point → Point) : (O.move f).crossed e = (O.crossed e).map (.move f) := by
  rw [crossed, crossedAt_congr (congrFun (shape_move f) _), path_move, List.filter_map]; rfl

theorem crossed_turn {σ : Symmetry} (turn : σ ≠ .mirror) : (O.image σ).crossed e = (O.crossed e).map (.image σ) := by
  rw [crossed, crossedAt_congr (congrFun (shape_turn turn) _), path_image, List.filter_map]
  simp only [Function.comp_def, Segment.image, σ.level_turn turn]; rfl

/-- The edge `e` is separated, with right turns before its wires, and is crossed with the spirality `k`. -/
structure CrossedWith (O : Overlay) (e : Nat) (k : Int) (before wires after : Nat) : Prop where
  level : O.crossedAt e = k
  marks : O.marks e = replicate before .right ++ replicate wires .crossing ++ replicate after .left
  pos : 0 < wires

theorem CrossedWith.congr (c : O.CrossedWith e k before wires after) (same : O'.shape (.edge e) = O.shape (.edge e)) :
    O'.CrossedWith e k before wires after :=
  ⟨(crossedAt_congr same).trans c.level, (marks_congr same).trans c.marks, c.pos⟩

theorem ProperWithin.stretches (h : O.ProperWithin L heading low high) (he : e < L.edges)
    (c : O.CrossedWith e k before wires after) :
    ∃ S : Stretches, O.path (.edge e) = S.path ∧ S.Marked k before wires after ∧ O.crossed e = S.crossed := by
  have straight : CrossedStraight (O.path (.edge e)) := fun s t next meeting => by
    obtain ⟨inner, node⟩ := h.inner (.inr rfl) next meeting
    exact h.crossing_level (.inr rfl) ((h.wired.edges e).2 he) inner ⟨_, next.subset (by simp)⟩
      ⟨_, next.subset (by simp)⟩ (.inr node.symm) (.inl (node.symm.trans (h.next next).1))
  obtain ⟨S, level, path, m⟩ := straight.stretches c.pos c.marks
  obtain rfl := (m.crossedAt path).symm.trans c.level
  exact ⟨S, path, m, by rw [crossed, c.level, path, m.filter]⟩

/-- What holds all through rerouting at the spirality `k`: only free links exceed it, and those by 1. -/
structure FreeAbove (O : Overlay) (L : Layout) (heading : Part → Int) (low k : Int) : Prop where
  proper : O.ProperWithin L heading low (k + 1)
  free : ∀ s ∈ O, s.part.isWire → s.level = k + 1 → s.isFree

/-- Each segment may keep its shape, and one of level `k` may become pieces like those of rerouting. -/
theorem FreeAbove.redraw {f : Point → Point} {new : Segment → List Segment} (h : O.FreeAbove L heading low k)
    (pos : 0 < k) (proper : (O.redraw f new).Proper L heading')
    (each : ∀ s ∈ O, ∀ u ∈ new s, u.level = s.level ∧ u.isFree = s.isFree ∨
      s.level = k ∧ k - 1 ≤ u.level ∧ u.level ≤ k + 1 ∧ (u.level = k + 1 → u.isFree)) :
    (O.redraw f new).FreeAbove L heading' low k := by
  have all : ∀ u ∈ O.redraw f new, (u.part.isWire → low ≤ u.level ∧ u.level ≤ k + 1) ∧
      (u.part.isWire = false → u.part.isEdge = false → u.level = 0) ∧ (u.part.isWire → u.level = k + 1 → u.isFree) := by
    rintro u ⟨c, hu⟩
    obtain ⟨s, hs, mem⟩ := List.mem_flatMap.1 hu
    rw [proper.part c u hu, ← h.proper.part c s hs]
    have links := h.proper.links s ⟨c, hs⟩; have frame := h.proper.frame s ⟨c, hs⟩; have range := h.proper.range
    rcases each s ⟨c, hs⟩ u mem with ⟨level, free⟩ | ⟨level, least, most, free⟩
    · rw [level, free]; exact ⟨links, frame, h.free s ⟨c, hs⟩⟩
    · exact ⟨fun _ => by omega, fun wire edge => by have := frame wire edge; omega, fun _ => free⟩
  exact ⟨⟨proper, h.proper.wired, h.proper.range, fun u hu => (all u hu).1, fun u hu => (all u hu).2.1⟩,
    fun u hu => (all u hu).2.2⟩

theorem FreeAbove.turn {σ : Symmetry} (h : O.FreeAbove L heading low k) (pos : 0 < k) (turn : σ ≠ .mirror)
    (proper : (O.image σ).Proper L heading') : (O.image σ).FreeAbove L heading' low k :=
  h.redraw pos proper fun _ _ => List.forall_mem_singleton.2 (.inl ⟨σ.level_turn turn _, rfl⟩)

/-- What rerouting at the edge `e` has made of `O`. -/
structure ReroutedAt (O' O : Overlay) (L : Layout) (heading : Part → Int) (low k : Int) (e before wires after : Nat) :
    Prop extends O'.FreeAbove L heading low k where
  refines : Refines (O'.drawing L) (O.drawing L)
  others : ∀ f, f ≠ e → O'.shape (.edge f) = O.shape (.edge f)
  own : O'.CrossedWith e (k - 1) (before + 1) wires (after + 1)

theorem HasRoom.rerouted {S : Stretches} (room : O.HasRoom L R e S k) (h : O.FreeAbove L heading low k) (pos : 0 < k)
    (m : S.Marked k before wires after) :
    ReroutedAt (O.redraw R.map R.reroute) O L heading low k e before wires after := by
  have proper := h.proper.toProper
  have path := room.own_path proper m
  refine ⟨h.redraw pos (room.proper proper) fun s hs => ?_, room.refines proper m, fun _ => room.other_shape proper,
    (m.reroute R).crossedAt path, by rw [marks, path, (m.reroute R).marks_path], m.pos⟩
  rcases (room.placed proper hs).levels with clear | ⟨level, pieces⟩
  · exact clear.reroute ▸ List.forall_mem_singleton.2 (.inl ⟨rfl, rfl⟩)
  · exact fun u hu => .inr ⟨level, pieces u hu⟩

theorem _root_.Orthomorph.Stretches.ends (S : Stretches) :
    S.crossed.head? = S.first ∧ S.crossed.getLast? = S.last :=
  ⟨rfl, List.getLast?_concat (l := S.first :: S.inner)⟩

theorem FreeAbove.rerouteEast (h : O.FreeAbove L heading low k) (pos : 0 < k) (he : e < L.edges)
    (c : O.CrossedWith e k before wires after) (east : ∀ s ∈ O.crossed e, s.dir = 0) :
    ReroutedAt (O.rerouteEast e) O L heading low k e before wires after := by
  obtain ⟨S, path, -, crossed⟩ := h.proper.stretches he c
  simp only [Overlay.rerouteEast, crossed, S.ends]
  rw [crossed] at east
  obtain ⟨⟨-, row⟩, each, -⟩ := (Stretches.chain_crossed (path ▸ h.proper.chain (.edge e))).east
    fun s hs => ⟨h.proper.runs s ⟨_, path ▸ Stretches.mem_path hs⟩, east s hs⟩
  obtain ⟨-, long, longer, -⟩ := each _ Stretches.first_mem
  generalize eq : Room.mk _ _ _ = R
  obtain ⟨wide, first, last⟩ : 0 < R.w ∧ R.make S.first.a.point = ⟨R.x - R.w, R.y⟩ ∧
      R.make S.last.b.point = ⟨R.x + R.w + 1, R.y⟩ := by
    subst eq; simp only [Room.make, Point.ext_iff]; omega
  have made : (O.move R.make).FreeAbove L heading low k :=
    h.redraw pos (h.proper.make_room wide) fun _ _ => List.forall_mem_singleton.2 (.inl ⟨rfl, rfl⟩)
  obtain ⟨S', path', m, moved⟩ := made.proper.stretches he (c.congr (congrFun (shape_move _) _))
  rw [crossed_move, crossed] at moved
  have ends := S'.ends
  simp only [← moved, List.head?_map, List.getLast?_map, S.ends, Option.map_some, Option.some.injEq] at ends
  have room : (O.move R.make).HasRoom L R e S' k := by
    refine ⟨he, path', fun s hs => ⟨?_, m.level s hs⟩, ends.1 ▸ first, ends.2 ▸ last, wide, fun u hu => ?_⟩
    · obtain ⟨t, ht, rfl⟩ := List.mem_map.1 (moved ▸ hs)
      exact east t ht
    · obtain ⟨s, -, mem⟩ := mem_redraw.1 hu
      exact List.mem_singleton.1 mem ▸ ⟨R.allows_make _, R.allows_make _⟩
  have r := room.rerouted made pos m
  exact { r with
    refines := r.refines.trans (refines_make_room wide) r.proper.planar made.proper.planar
    others := shape_move (O := O) R.make ▸ r.others }

theorem FreeAbove.rerouteAt (h : O.FreeAbove L heading low k) (pos : 0 < k) (he : e < L.edges)
    (c : O.CrossedWith e k before wires after) :
    ReroutedAt (O.rerouteAt e) O L heading low k e before wires after := by
  obtain ⟨S, path, m, crossed⟩ := h.proper.stretches he c
  have mem {s} (hs : s ∈ S.crossed) : s ∈ O.path (.edge e) := path ▸ Stretches.mem_path hs
  simp only [Overlay.rerouteAt, under, crossed, S.ends, Option.map_some, Option.getD_some]
  generalize eq : Symmetry.toEast _ = σ
  obtain ⟨turn, back, east⟩ : σ ≠ .mirror ∧ σ.inverse ≠ .mirror ∧ σ.dir S.first.dir = 0 := by
    subst eq
    rcases (h.proper.runs _ ⟨_, mem Stretches.first_mem⟩).range with d | d | d | d <;>
      simp [d, Symmetry.toEast, Symmetry.inverse, Symmetry.dir]
  have r := (h.turn pos turn (h.proper.image σ)).rerouteEast pos he (c.congr (congrFun (shape_turn turn) _)) <| by
    rw [crossed_turn turn, crossed]
    refine List.forall_mem_map.2 fun s hs => .trans (congrArg σ.dir ?_) east
    exact h.proper.same_dir (mem hs) (mem Stretches.first_mem) (by rw [m.level s hs, m.level _ Stretches.first_mem])
  refine ⟨r.turn pos back (r.proper.back σ), ?_, ?_, r.own.congr (congrFun (shape_turn back) _)⟩
  · rw [drawing_image]; exact σ.refines_back (drawing_image σ ▸ r.refines)
  · rw [shape_turn back, ← shape_turn (O := O) turn]; exact r.others

end Overlay
end Orthomorph
