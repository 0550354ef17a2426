import Orthomorph.Morphing.LinearMorph
import Orthomorph.Sliding.Edges
import Orthomorph.Sliding.Proper
/-!
The edges are a proper overlay all through the step. The wires are left out, since a shrinking middle overlaps the new
pieces of what it cuts.
-/
namespace Orthomorph.Zigzags
open Segment

/-- The heights at time `b / (a + b)`, magnified by `a + b`. -/
def heightAt (Z : Zigzags) (a b : Nat) (x y : Int) : Int := a * y + b * Z.height x y

def during (Z : Zigzags) (O : Overlay) (L : Layout) (a b : Nat) : Overlay :=
  let G := Z.heightAt a b
  (O.edgesOnly L).redraw (Point.lift G) (·.lift G (Node.move (Point.lift G)))

variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} {s t u v m : Segment} {n : Node} {p : Point}
  {a b : Nat} {d x y τ : Int}

theorem twists_heightAt (pos : 0 < b) (twists : Twists Z.height p d τ) : Twists (Z.heightAt a b) p d τ := by
  have lt {u v : Int} (lt : u < v) : a * p.y + b * u < a * p.y + b * v :=
    Int.add_lt_add_left (Int.mul_lt_mul_of_pos_left lt (by omega)) _
  exact twists.imp (.imp_right fun same even => by simp only [heightAt, same even])
    (.imp_right (.imp (.imp_right lt) (.imp_right lt)))

namespace In
variable (zigzags : Z.In O) (h : O.Proper L heading)
include zigzags h

/-- No edge crosses a middle of an edge. -/
theorem own_edge (hm : m ∈ Z.middles) (hs : s ∈ O) (edgeM : L.Draws m.part) (edgeS : L.Draws s.part) (em : m.End n)
    (es : s.End n) : s.part = m.part := by
  obtain ⟨e, he, part⟩ := edgeM; obtain ⟨f, -, other⟩ := edgeS
  obtain ⟨_, t, next, -, rfl, -⟩ := zigzags.between h hm em
  obtain ⟨_, rest, path, -, inner⟩ := h.edge_path he
  rw [part, path] at next
  rw [part, other, (inner t (mem_of_pair_infix_cons next)).2 f (other ▸ h.named_end hs es)]

theorem twists_own (hm : m ∈ Z.middles) (edgeM : L.Draws m.part) (on : m.Has n.point) (hs : s ∈ O.edgesOnly L)
    (ls : s.Leaves n d) : Twists Z.height n.point d 0 := by
  obtain ⟨hs, edgeS⟩ := h.mem_edgesOnly hs
  by_cases middle : s ∈ Z.middles
  · exact .inl ⟨rfl, fun even => by have := zigzags.odd middle; have := ls.parity; omega⟩
  obtain ⟨ends, -, ⟨-, other, -⟩ | ⟨bend, -⟩⟩ := zigzags.touch_at h hm hs middle on ls
  · exact (other (zigzags.own_edge h hm hs edgeM edgeS ends ls.isEnd)).elim
  · exact zigzags.twists_zero h hs ls fun _ _ _ => bend

theorem edge_out (hm : m ∈ Z.middles) (wire : ¬ L.Draws m.part) (hs : s ∈ O.edgesOnly L) (pm : m.Has p) (ps : s.Has p) :
    s ∉ Z.middles := fun middle => wire ((zigzags.alike_of_touch h hm middle pm ps).1 ▸ (h.mem_edgesOnly hs).2)

theorem edge_crosses (hm : m ∈ Z.middles) (wire : ¬ L.Draws m.part) (hs : s ∈ O.edgesOnly L) (pm : m.Has p)
    (ps : s.Has p) : ∃ n, n.point = p ∧ m.End n ∧ n.isMeeting := by
  obtain ⟨n, _, same, -, ends, -, ⟨meeting, -⟩ | ⟨-, part, -⟩⟩ :=
    zigzags.touch h hm (h.mem_edgesOnly hs).1 (zigzags.edge_out h hm wire hs pm ps) pm ps
  · exact ⟨n, same, ends, meeting⟩
  · exact (wire (part ▸ (h.mem_edgesOnly hs).2)).elim

variable (posA : 0 < a) (posB : 0 < b)
include posA

theorem lifts_during (hs : s ∈ O) : s.Lifts (Z.heightAt a b) (Node.move (Point.lift (Z.heightAt a b))) where
  runs := h.runs s hs
  point _ := rfl
  named := h.named s hs
  flat c l r := by simp only [heightAt, zigzags.flat h hs c l r]
  tall odd := mix_lt posA b ((h.runs s hs).tall odd).2 (slides_le (zigzags.sound h) _ (h.runs s hs).sorted.2)

include posB

theorem stacked_during (hs : s ∈ O.edgesOnly L) (ht : t ∈ O.edgesOnly L)
    (hu : u ∈ s.lift (Z.heightAt a b) (Node.move (Point.lift (Z.heightAt a b))))
    (hv : v ∈ t.lift (Z.heightAt a b) (Node.move (Point.lift (Z.heightAt a b))))
    (onU : u.left ≤ x ∧ x ≤ u.right) (onV : v.left ≤ x ∧ x ≤ v.right) (below : s.high < t.low) : u.high < v.low := by
  have sO := (h.mem_edgesOnly hs).1; have tO := (h.mem_edgesOnly ht).1
  obtain ⟨sl, sr, _, c, -, nearC, -, high, cutS⟩ := (zigzags.lifts_during h posA sO).column hu onU.1 onU.2
  obtain ⟨tl, tr, c', _, nearC', -, low, -, cutT⟩ := (zigzags.lifts_during h posA tO).column hv onV.1 onV.2
  rw [high, low]
  refine mix_lt posA b below ?_
  rcases zigzags.stacked h sO tO ⟨sl, sr⟩ ⟨tl, tr⟩ below with parted | ⟨same, ps, pt, m, hm, k, hk, alike, pm, pk, -⟩
  · exact Int.le_of_lt (parted c c' nearC nearC')
  by_cases edge : L.Draws m.part
  · -- The middle is an edge's, so it cuts neither.
    have uncut {s m y} (hs : s ∈ O.edgesOnly L) (hm : m ∈ Z.middles) (edge : L.Draws m.part) (ps : s.Has ⟨x, y⟩)
        (pm : m.Has ⟨x, y⟩) : ¬ ∃ n d, s.Leaves n d ∧ n.point.x = x ∧ ¬ Twists (Z.heightAt a b) n.point d 0 := by
      refine fun ⟨n, d, ls, line, cut⟩ => cut (twists_heightAt posB ?_)
      by_cases even : d % 2 = 0
      · have thin := ((h.runs s (h.mem_edgesOnly hs).1).flat (ls.parity ▸ even)).2
        have has := ls.has (h.runs s (h.mem_edgesOnly hs).1)
        have point : n.point = ⟨x, y⟩ := Point.ext_iff.2 ⟨line, by simp only [Has] at has ps ⊢; omega⟩
        exact zigzags.twists_own h hm edge (point ▸ pm) hs ls
      · exact .inl ⟨rfl, fun e => (even e).elim⟩
    rw [(cutS.resolve_right (uncut hs hm edge ps pm)).2, (cutT.resolve_right (uncut ht hk (alike.1 ▸ edge) pt pk)).1]
    exact Int.le_of_eq (congrArg Point.y same)
  · obtain ⟨n, atN, em, meeting⟩ := zigzags.edge_crosses h hm edge hs pm ps
    obtain ⟨n', atN', ek, meeting'⟩ := zigzags.edge_crosses h hk (alike.1 ▸ edge) ht pk pt
    rw [zigzags.crossing_inj h hm hk em ek meeting meeting' (by rw [atN, atN', same]), atN'] at atN
    exact (Int.ne_of_gt below (congrArg Point.y atN)).elim

theorem proper_during : (Z.during O L a b).Proper L.edgesOnly heading := by
  have lifts {s} (hs : s ∈ O.edgesOnly L) := zigzags.lifts_during h (b := b) posA (h.mem_edgesOnly hs).1
  refine h.edgesOnly.redraw (fun s hs => (lifts hs).replaces.redraws) fun s hs t ht fits u hu v hv =>
    (lifts hs).fits (lifts ht) fits hu hv (fun n d e ls lt => ?_) fun x ul ur vl vr order => .inl <| .inr <| .inr <|
      order.imp (zigzags.stacked_during h posA posB hs ht hu hv ⟨ul, ur⟩ ⟨vl, vr⟩)
        (zigzags.stacked_during h posA posB ht hs hv hu ⟨vl, vr⟩ ⟨ul, ur⟩)
  suffices ∃ τ, ∀ s ∈ O.edgesOnly L, ∀ d, s.Leaves n d → Twists Z.height n.point d τ from
    this.imp fun τ twists => ⟨twists_heightAt posB (twists s hs d ls), twists_heightAt posB (twists t ht e lt)⟩
  rcases zigzags.twists h n with ⟨m, hm, on, meeting⟩ | zero
  · by_cases edge : L.Draws m.part
    · exact ⟨0, fun s hs d => zigzags.twists_own h hm edge on hs⟩
    · exact ⟨_, fun s hs d ls => have sO := (h.mem_edgesOnly hs).1
        zigzags.twists_crossing h hm sO (zigzags.edge_out h hm edge hs on (ls.has (h.runs s sO))) on ls meeting⟩
  · exact ⟨0, fun s hs => zero s (h.mem_edgesOnly hs).1⟩

end In
end Orthomorph.Zigzags
