import Orthomorph.Morphing.Redraw
/-! Segments seen from a node that they share, whichever way they are directed. -/
namespace Orthomorph
namespace Segment
variable {s t u v : Segment} {n : Node} {p : Point} {d e k l : Int}

/-- The segment ends in `n`, and lies from there in the direction `d`. -/
def Leaves (s : Segment) (n : Node) (d : Int) : Prop := s.a = n ∧ s.dir = d ∨ s.b = n ∧ (s.dir + 2) % 4 = d

theorem leaves_a (s : Segment) : s.Leaves s.a s.dir := .inl ⟨rfl, rfl⟩
theorem leaves_b (s : Segment) : s.Leaves s.b ((s.dir + 2) % 4) := .inr ⟨rfl, rfl⟩
theorem Leaves.isEnd (h : s.Leaves n d) : s.End n := h.imp (·.1.symm) (·.1.symm)
theorem Leaves.parity (h : s.Leaves n d) : d % 2 = s.dir % 2 := by rcases h with ⟨-, h⟩ | ⟨-, h⟩ <;> omega

theorem End.leaves (h : s.End n) : ∃ d, s.Leaves n d := by
  rcases h with rfl | rfl
  · exact ⟨_, s.leaves_a⟩
  · exact ⟨_, s.leaves_b⟩

theorem Leaves.box (h : s.Leaves n d) (runs : s.Runs) :
    d = 0 ∧ s.left = n.point.x ∧ n.point.x < s.right ∧ s.low = n.point.y ∧ s.high = n.point.y ∨
    d = 1 ∧ s.left = n.point.x ∧ s.right = n.point.x ∧ s.low = n.point.y ∧ n.point.y < s.high ∨
    d = 2 ∧ s.left < n.point.x ∧ s.right = n.point.x ∧ s.low = n.point.y ∧ s.high = n.point.y ∨
    d = 3 ∧ s.left = n.point.x ∧ s.right = n.point.x ∧ s.low < n.point.y ∧ s.high = n.point.y := by
  rcases h with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ <;> rcases runs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [left, right, low, high, d, r]

theorem Leaves.range (h : s.Leaves n d) (runs : s.Runs) : 0 ≤ d ∧ d < 4 := by
  have := runs.range; rcases h with ⟨-, h⟩ | ⟨-, h⟩ <;> omega

theorem Leaves.has (h : s.Leaves n d) (runs : s.Runs) : s.Has n.point := runs.has_end h.isEnd

theorem Runs.flat (runs : s.Runs) (even : s.dir % 2 = 0) : s.left < s.right ∧ s.high = s.low := by
  have := s.leaves_a.box runs; omega

theorem Runs.tall (runs : s.Runs) (odd : s.dir % 2 = 1) : s.right = s.left ∧ s.low < s.high := by
  have := s.leaves_a.box runs; omega

theorem Runs.sorted (runs : s.Runs) : s.left ≤ s.right ∧ s.low ≤ s.high := by
  have := runs.has_a; unfold Has at this; omega

theorem Runs.common (rs : s.Runs) (rt : t.Runs) (near : ¬ s.Apart t) : ∃ p, s.Has p ∧ t.Has p := by
  have := rs.sorted; have := rt.sorted
  exact ⟨⟨max s.left t.left, max s.low t.low⟩, by simp only [Has, Apart] at *; omega⟩

theorem Has.not_apart (ps : s.Has p) (pt : t.Has p) : ¬ s.Apart t := by unfold Has Apart at *; omega

theorem Angle.congr (h : Angle d k) (turns : e % 4 = d % 4) (levels : l = k) : Angle e l := by
  unfold Angle at *; rwa [turns, levels]

theorem Leaves.fits (hs : s.Leaves n d) (ht : t.Leaves n e) (angle : Angle (d - e) (s.level - t.level)) : s.Fits t := by
  rcases hs with ⟨a, rfl⟩ | ⟨a, rfl⟩ <;> rcases ht with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩
  · exact .inr (.inl ⟨.inl a, angle⟩)
  · exact .inr (.inr ⟨.inl a, angle.congr (by omega) rfl⟩)
  · exact .inr (.inr ⟨.inr a, angle.congr (by omega) rfl⟩)
  · exact .inr (.inl ⟨.inr a, angle.congr (by omega) rfl⟩)

theorem Fits.leaves (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (ps : s.Has p) (pt : t.Has p) :
    ∃ n d e, n.point = p ∧ s.Leaves n d ∧ t.Leaves n e ∧ Angle (d - e) (s.level - t.level) := by
  rcases h.common rs rt ps pt with ⟨⟨rfl, e⟩ | ⟨rfl, e⟩, angle⟩ | ⟨⟨rfl, e⟩ | ⟨rfl, e⟩, angle⟩
  · exact ⟨_, _, _, rfl, s.leaves_a, e ▸ t.leaves_a, angle⟩
  · exact ⟨_, _, _, rfl, s.leaves_b, e ▸ t.leaves_b, angle.congr (by omega) rfl⟩
  · exact ⟨_, _, _, rfl, s.leaves_a, e ▸ t.leaves_b, angle.congr (by omega) rfl⟩
  · exact ⟨_, _, _, rfl, s.leaves_b, e ▸ t.leaves_a, angle.congr (by omega) rfl⟩

theorem Leaves.unique {m : Node} (h : s.Leaves n d) (k : s.Leaves m e) (runs : s.Runs) (same : n.point = m.point) :
    n = m ∧ d = e := by
  have := runs.ne; unfold Leaves at h k; grind

/-- `u` leaves `n` in the direction `d` with the level `k`, or lies wholly beyond `n` in that vertical direction. -/
def Towards (u : Segment) (n : Node) (d k : Int) : Prop :=
  u.Leaves n d ∧ u.level = k ∨ d = 1 ∧ n.point.y < u.low ∨ d = 3 ∧ u.high < n.point.y

theorem Towards.heights (h : u.Towards n d k) (runs : u.Runs) :
    (d ≠ 3 → n.point.y ≤ u.low) ∧ (d ≠ 1 → u.high ≤ n.point.y) := by
  rcases h with ⟨h, -⟩ | h
  · have := h.box runs; omega
  · omega

theorem Towards.fits (hu : u.Towards n d k) (hv : v.Towards n e l) (ru : u.Runs) (rv : v.Runs)
    (angle : Angle (d - e) (k - l)) : u.Fits v := by
  have ne : d ≠ e := fun same => by simp [Angle, same] at angle
  have a := hu.heights ru; have b := hv.heights rv
  rcases hu with ⟨hu, rfl⟩ | beyond
  · rcases hv with ⟨hv, rfl⟩ | beyond
    · exact hu.fits hv angle
    · exact .inl (.inr (.inr (by omega)))
  · exact .inl (.inr (.inr (by omega)))

end Segment

namespace Overlay.Proper
open Segment
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {s t : Segment} {n : Node}
  {c : Part} {d e : Int}
include h

theorem leaves_angle (hs : s ∈ O) (ht : t ∈ O) (ls : s.Leaves n d) (lt : t.Leaves n e) (ne : s ≠ t) :
    Angle (d - e) (s.level - t.level) := by
  have rs := h.runs s hs; have rt := h.runs t ht
  obtain ⟨m, d', e', same, ls', lt', angle⟩ :=
    ((h.eq_or_fits hs ht).resolve_left ne).leaves rs rt (ls.has rs) (lt.has rt)
  rwa [← (ls'.unique ls rs same).2, ← (lt'.unique lt rt same).2]

theorem dirs_differ (hs : s ∈ O) (ht : t ∈ O) (part : s.part = t.part) :
    (s.dir - t.dir - (s.level - t.level)) % 4 = 0 := by
  have := h.turned s hs; have := h.turned t ht; rw [part] at *; omega

/-- A part leaves each node at most once, and enters it at most once. -/
theorem eq_of_end (hs : s ∈ O) (ht : t ∈ O) (part : s.part = t.part) (same : s.a = t.a ∨ s.b = t.b) : s = t := by
  refine Classical.byContradiction fun ne => ?_
  have := h.dirs_differ hs ht part
  rcases same with same | same
  · have := h.leaves_angle hs ht s.leaves_a (same ▸ t.leaves_a) ne; unfold Angle at this; omega
  · have := h.leaves_angle hs ht s.leaves_b (same ▸ t.leaves_b) ne; unfold Angle at this; omega

theorem eq_of_end_on (hs : s ∈ O.path c) (ht : t ∈ O.path c) (same : s.a = t.a ∨ s.b = t.b) : s = t :=
  h.eq_of_end ⟨c, hs⟩ ⟨c, ht⟩ ((h.part c s hs).trans (h.part c t ht).symm) same

theorem path_nodup (c : Part) : (O.path c).Nodup :=
  (h.simple c).imp_of_mem fun {s t} hs _ fits same => by
    subst same
    have runs := h.runs s ⟨c, hs⟩
    obtain ⟨n, d, e, -, ls, lt, angle⟩ := fits.leaves runs runs runs.has_a runs.has_a
    simp [Angle, (ls.unique lt runs rfl).2] at angle

theorem named_end (hs : s ∈ O) (e : s.End n) : s.part ∈ n.name := by
  rcases e with rfl | rfl <;> simp [h.named s hs]

theorem part_at_bend (hs : s ∈ O) (ht : t ∈ O) (es : s.End n) (et : t.End n) (bend : n.isMeeting = false) :
    s.part = t.part := by
  simpa [Node.only bend (h.named_end ht et)] using h.named_end hs es

end Overlay.Proper
end Orthomorph
