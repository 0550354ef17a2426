import Orthomorph.Rerouting.Placed
import Orthomorph.Rerouting.Stretch
/-! Once the room is made, only the crossed stretch of the edge enters it, and the links that cross that. -/
namespace Orthomorph

theorem Chain.east {p q : Node} {l : List Segment} (h : Chain p l q) (east : ∀ s ∈ l, s.Runs ∧ s.dir = 0) :
    (p.point.x ≤ q.point.x ∧ p.point.y = q.point.y) ∧
    (∀ s ∈ l, p.point.x ≤ s.a.point.x ∧ s.a.point.x < s.b.point.x ∧ s.b.point.x ≤ q.point.x ∧
      s.a.point.y = p.point.y ∧ s.b.point.y = p.point.y) ∧
    ∀ x, p.point.x ≤ x → x < q.point.x → ∃ s ∈ l, s.a.point.x ≤ x ∧ x < s.b.point.x := by
  induction l generalizing p with
  | nil => cases h; exact ⟨⟨Int.le_refl _, rfl⟩, by simp, fun _ _ _ => by omega⟩
  | cons s l ih =>
    rw [List.forall_mem_cons] at east
    obtain ⟨ends, each, cover⟩ := ih h.2 east.2
    have r := east.1.1; simp [Segment.Runs, east.1.2] at r
    obtain rfl := h.1
    refine ⟨by omega, List.forall_mem_cons.2 ⟨by omega, fun t ht => by have := each t ht; omega⟩, fun x l u => ?_⟩
    by_cases here : x < s.b.point.x
    · exact ⟨s, .head _, l, here⟩
    · exact (cover x (by omega) u).imp fun _ h => ⟨.tail _ h.1, h.2⟩

namespace Stretches
variable {S : Stretches} {p q : Node}

theorem first_mem : S.first ∈ S.crossed := .head _
theorem inner_mem {s : Segment} (hs : s ∈ S.inner) : s ∈ S.crossed := .tail _ (List.mem_append_left _ hs)
theorem last_mem : S.last ∈ S.crossed := by simp [crossed]
theorem mem_path {s : Segment} (hs : s ∈ S.crossed) : s ∈ S.path := by simp [path, hs]

theorem chain_inner (h : Chain p S.path q) : Chain S.first.b S.inner S.last.a := by
  obtain ⟨_, -, h⟩ := h.split
  obtain ⟨_, h, -⟩ := h.split
  obtain ⟨_, inner, last⟩ := h.2.split
  exact last.1 ▸ inner

theorem chain_crossed (h : Chain p S.path q) : Chain S.first.a S.crossed S.last.b :=
  ⟨rfl, (chain_inner h).append ⟨rfl, rfl⟩⟩

end Stretches

namespace Overlay
open Stretches

/-- The crossed stretch of the edge `e` has the level `k`, heads east, and lies in the room `R`. -/
structure HasRoom (O : Overlay) (L : Layout) (R : Room) (e : Nat) (S : Stretches) (k : Int) : Prop where
  edge : e < L.edges
  path : O.path (.edge e) = S.path
  east : ∀ s ∈ S.crossed, s.dir = 0 ∧ s.level = k
  first : S.first.a.point = ⟨R.x - R.w, R.y⟩
  last : S.last.b.point = ⟨R.x + R.w + 1, R.y⟩
  wide : 0 < R.w
  allows : ∀ s ∈ O, R.Allows s.a.point ∧ R.Allows s.b.point

namespace HasRoom
variable {O : Overlay} {L : Layout} {heading : Part → Int} {R : Room} {e : Nat} {S : Stretches} {k : Int}
  {s t : Segment} {p : Point} (room : O.HasRoom L R e S k) (h : O.Proper L heading)
include room

theorem mem_edge (hs : s ∈ S.crossed) : s ∈ O.path (.edge e) := room.path ▸ mem_path hs
theorem mem (hs : s ∈ S.crossed) : s ∈ O := ⟨_, room.mem_edge hs⟩

include h

theorem chain : Chain S.first.a S.crossed S.last.b := chain_crossed (room.path ▸ h.chain (.edge e))

theorem line : (∀ s ∈ S.crossed, R.x - R.w ≤ s.a.point.x ∧ s.a.point.x < s.b.point.x ∧
      s.b.point.x ≤ R.x + R.w + 1 ∧ s.a.point.y = R.y ∧ s.b.point.y = R.y) ∧
    ∀ x, R.x - R.w ≤ x → x < R.x + R.w + 1 → ∃ s ∈ S.crossed, s.a.point.x ≤ x ∧ x < s.b.point.x := by
  simpa only [room.first, room.last] using
    ((room.chain h).east fun s hs => ⟨h.runs s (room.mem hs), (room.east s hs).1⟩).2

theorem has (hs : s ∈ S.crossed) (y : p.y = R.y) (l : s.a.point.x ≤ p.x) (u : p.x ≤ s.b.point.x) : s.Has p := by
  have := (room.line h).1 s hs
  simp [Segment.Has, Segment.left, Segment.right, Segment.low, Segment.high, (room.east s hs).1]; omega

theorem inner_nodes : R.Inner S.first.b.point ∧ (∀ s ∈ S.inner, R.Inner s.a.point ∧ R.Inner s.b.point) ∧
    R.Inner S.last.a.point := by
  obtain ⟨order, each, -⟩ := (chain_inner (room.path ▸ h.chain (.edge e))).east
    fun s hs => ⟨h.runs s (room.mem (inner_mem hs)), (room.east s (inner_mem hs)).1⟩
  have first := (room.line h).1 _ first_mem; have last := (room.line h).1 _ last_mem
  have a := (room.allows _ (room.mem first_mem)).2.1; have b := (room.allows _ (room.mem last_mem)).1.1
  simp only [room.first, room.last] at first last
  have ends : R.Inner S.first.b.point ∧ R.Inner S.last.a.point := by unfold Room.Inner; omega
  clear first last a b
  exact ⟨ends.1, fun s hs => by have := each s hs; unfold Room.Inner at *; omega, ends.2⟩

theorem own (hs : s ∈ S.crossed) : ∃ us, R.Becomes k s us := by
  refine (room.east s hs).2 ▸ Room.becomes_east (h.runs s (room.mem hs)) (room.east s hs).1 ?_
  obtain ⟨first, inner, last⟩ := room.inner_nodes h
  simp only [Stretches.crossed, List.mem_cons, List.mem_append, List.not_mem_nil, or_false] at hs
  rcases hs with rfl | hs | rfl
  · exact .inl ⟨room.first, first⟩
  · exact .inr (.inl (inner s hs))
  · exact .inr (.inr ⟨last, room.last⟩)

/-- A node inside the crossed stretch is no vertex, and is on no other edge. -/
theorem inner_name (hs : s ∈ S.crossed) (later : R.x - R.w < s.a.point.x) :
    s.a.name ∉ L.vertices ∧ ∀ f, .edge f ∈ s.a.name → f = e := by
  obtain ⟨t, rest, path, -, inner⟩ := h.edge_path room.edge
  have hs := (List.mem_cons.1 hs).resolve_left (by rintro rfl; simp [room.first] at later)
  refine inner s ?_
  rw [show rest = S.path.tail by rw [← room.path, path]; rfl, Stretches.path, Stretches.crossed]
  cases S.pre <;> grind

theorem vertex_outside {v : Name} (hv : v ∈ L.vertices) : ¬ R.Inner (O.place v) := fun ⟨y, l, u⟩ => by
  obtain ⟨t, ht, tl, tu⟩ := (room.line h).2 (O.place v).x (by omega) (by omega)
  obtain ⟨s, hs, ends⟩ := h.vertex_end hv
  rcases h.end_of_has (room.mem ht) hs ends (room.has h ht y tl (Int.le_of_lt tu)) with same | same
  · exact (room.inner_name h ht (by rw [← same, node]; simp only; omega)).1 (same ▸ hv)
  · simp [← same, node] at tu

theorem clear_or_meets (hs : s ∈ O) : R.Clear s ∨ ∃ p, s.Has p ∧ p.y = R.y ∧ R.x - R.w < p.x ∧ p.x ≤ R.x + R.w := by
  have r := h.runs s hs; have wide := room.wide
  have rows : (R.y ≤ s.low ∨ s.low < R.y - 2 * R.w) ∧ (R.y ≤ s.high ∨ s.high < R.y - 2 * R.w) := by
    unfold Segment.low Segment.high
    split <;> simp only [(room.allows s hs).1.2, (room.allows s hs).2.2, and_self]
  refine Classical.or_iff_not_imp_left.2 fun enters => ⟨⟨max s.left (R.x - R.w + 1), R.y⟩, ?_⟩
  have enters := mt (Room.Clear.mk wide r · rows) enters
  have := r.has_a
  simp only [Segment.Has, true_and] at this ⊢; omega

/--
What else meets the inside of the stretch has an end there. It makes an angle with the edge before that node and
with the edge after it, so it is vertical and has the edge's level.
-/
theorem across (hs : s ∈ O) (other : s ∉ S.crossed) (on : s.Has p) (y : p.y = R.y) (l : R.x - R.w < p.x)
    (u : p.x ≤ R.x + R.w) : s.level = k ∧ (s.dir = 1 ∨ s.dir = 3) ∧ ∃ t ∈ S.crossed, t.a.point = p ∧ s.End t.a := by
  have r := h.runs s hs
  have common {t} (ht : t ∈ S.crossed) (has : t.Has p) :=
    ((h.eq_or_fits hs (room.mem ht)).resolve_left fun e => other (e ▸ ht)).common r (h.runs t (room.mem ht)) on has
  obtain ⟨t, ht, tl, tu⟩ := (room.line h).2 p.x (by omega) (by omega)
  obtain ⟨b, hb, bl, bu⟩ := (room.line h).2 (p.x - 1) (by omega) (by omega)
  have after := common ht (room.has h ht y tl (by omega))
  have before := common hb (room.has h hb y (by omega) (by omega))
  simp only [room.east t ht, room.east b hb, Int.sub_zero] at after before
  obtain ⟨shared, one, two⟩ : (t.a.point = p ∧ s.End t.a) ∧
      Segment.Angle s.dir (s.level - k) ∧ Segment.Angle (s.dir + 2) (s.level - k) := by
    have := r.ne; clear common; unfold Segment.End; grind
  refine and_assoc.1 ⟨?_, t, ht, shared⟩
  clear after before
  rcases r.range with d | d | d | d <;> simp [Segment.Angle, d] at one two ⊢ <;> omega

theorem clear_or_link (hs : s ∈ O) (other : s ∉ S.crossed) :
    R.Clear s ∨ R.Placed k s ∧ ∀ f, s.part = .edge f → f = e ∧ s.level = k := by
  refine (room.clear_or_meets h hs).imp_right fun ⟨p, on, y, l, u⟩ => ?_
  obtain ⟨rfl, vertical, t, ht, rfl, ends⟩ := room.across h hs other on y l u
  refine ⟨?_, fun f part => ⟨(room.inner_name h ht l).2 f ?_, rfl⟩⟩
  · have inner : R.Inner t.a.point := ⟨y, by have := (room.allows t (room.mem ht)).1.1; omega⟩
    have ends : R.Inner s.a.point ∨ R.Inner s.b.point := by rcases ends with same | same <;> simp [← same, inner]
    have r := h.runs s hs
    rcases vertical with north | south
    · exact (Room.becomes_south r.reverse_runs (by simp [Segment.reverse, north]) (room.allows s hs).1 ends.symm).elim
        fun _ => .backwards north
    · exact (Room.becomes_south r south (room.allows s hs).2 ends).elim fun _ => .forwards
  · rcases ends with same | same <;> simp only [same, ← part, h.named s hs]

theorem placed (hs : s ∈ O) : R.Placed k s := by
  by_cases own : s ∈ S.crossed
  · exact (room.own h own).elim fun _ => .forwards
  · exact (room.clear_or_link h hs own).elim .clear (·.1)

/-- The other edges keep out of the room, and so does this one where it has another level. -/
theorem clear {f : Nat} (hs : s ∈ O.path (.edge f)) (other : f ≠ e ∨ s.level ≠ k) : R.Clear s := by
  have other : ¬ (f = e ∧ s.level = k) := by omega
  refine (room.clear_or_link h ⟨_, hs⟩ fun own => other ⟨?_, (room.east s own).2⟩).resolve_right
    fun link => other (link.2 f (h.part _ s hs))
  exact Part.edge.inj ((h.part _ s hs).symm.trans (h.part _ s (room.mem_edge own)))

theorem proper : (O.redraw R.map R.reroute).Proper L heading :=
  h.redraw (fun s hs => (room.placed h hs).redraws (h.named s hs)) fun s hs t ht =>
    (room.placed h hs).fits (room.placed h ht) (h.runs s hs) (h.runs t ht)

end HasRoom
end Overlay
end Orthomorph
