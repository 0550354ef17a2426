import Orthomorph.Sliding.Heights
import Orthomorph.Sliding.Pieces
/-!
Segments redrawn at new heights, be it after the slides or on the way. As in `slides`, `G x y` is the new height of
the point that is `x` half units to the right. `N` says what becomes of the nodes.
-/
namespace Orthomorph

def Point.lift (G : Int → Int → Int) (p : Point) : Point := ⟨p.x, G (2 * p.x) p.y⟩

/-- The new heights turn the way from `p` in the direction `d` to the right by `τ`, which is 0, 1 or -1 quarters. -/
def Twists (G : Int → Int → Int) (p : Point) (d τ : Int) : Prop :=
  τ = 0 ∧ (d % 2 = 0 → G (2 * p.x + 1 - d) p.y = G (2 * p.x) p.y) ∨
    d % 2 = 0 ∧ (τ = d - 1 ∧ G (2 * p.x) p.y < G (2 * p.x + 1 - d) p.y ∨
      τ = 1 - d ∧ G (2 * p.x + 1 - d) p.y < G (2 * p.x) p.y)

namespace Segment
variable {G : Int → Int → Int} {N : Node → Node} {s t u v : Segment} {n : Node} {d e x τ : Int}

def lift (s : Segment) (G : Int → Int → Int) (N : Node → Node) : List Segment :=
  if s.dir % 2 = 1 then [{ s with a := N s.a, b := N s.b }] else s.atHeight (G (2 * s.left + 1) s.low) (N s.a) (N s.b)

/-- The inside of a horizontal segment stays level, and a vertical one does not vanish. -/
structure Lifts (s : Segment) (G : Int → Int → Int) (N : Node → Node) : Prop where
  runs : s.Runs
  point : ∀ n, (N n).point = n.point.lift G
  named : s.part ∈ (N s.a).name ∧ s.part ∈ (N s.b).name
  flat : ∀ a, 2 * s.left < a → a < 2 * s.right → G a s.low = G (2 * s.left + 1) s.low
  tall : s.dir % 2 = 1 → G (2 * s.left) s.low < G (2 * s.left) s.high

/-- `u` is `s` at its new height. It keeps each node that is not twisted. -/
structure IsBody (u s : Segment) (G : Int → Int → Int) (N : Node → Node) : Prop where
  same : u.level = s.level ∧ u.dir = s.dir ∧ u.left = s.left ∧ u.right = s.right
  heights : u.low = G (2 * s.left + 1 - s.dir % 2) s.low ∧ u.high = G (2 * s.left + 1 - s.dir % 2) s.high
  leaves : ∀ n d, s.Leaves n d → Twists G n.point d 0 → u.Leaves (N n) d

/-- `u` joins the node `n` to the new height of `s`, which leaves it in the direction `d`. -/
structure IsRiser (u s : Segment) (G : Int → Int → Int) (N : Node → Node) (n : Node) (d : Int) : Prop where
  leaves : s.Leaves n d
  flat : d = 0 ∨ d = 2
  line : u.left = n.point.x ∧ u.right = n.point.x ∧ u.dir % 2 = 1
  way : let here := G (2 * n.point.x) n.point.y; let side := G (2 * n.point.x + 1 - d) n.point.y
    u.Leaves (N n) 1 ∧ here < side ∧ u.level = s.level + 1 - d ∧ u.low = here ∧ u.high = side ∨
    u.Leaves (N n) 3 ∧ side < here ∧ u.level = s.level + d - 1 ∧ u.low = side ∧ u.high = here

namespace Lifts
variable (h : s.Lifts G N)
include h

theorem beside (ls : s.Leaves n d) (even : d % 2 = 0) :
    G (2 * n.point.x + 1 - d) n.point.y = G (2 * s.left + 1) s.low := by
  have box := ls.box h.runs
  rw [← h.flat (2 * n.point.x + 1 - d) (by omega) (by omega), show s.low = n.point.y by omega]

theorem replaces : Replaces s (N s.a) (N s.b) (s.lift G N) := by
  unfold lift; split
  next odd =>
    refine ⟨⟨rfl, rfl⟩, rfl, List.forall_mem_singleton.2 ⟨rfl, ?_, by simp, h.named⟩, by simp⟩
    have tall := h.tall odd
    rcases h.runs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [d] at odd <;>
      simpa [Runs, h.point, Point.lift, left, low, high, d, r] using tall
  next => exact replaces_atHeight h.runs (by omega) (by rw [h.point]; rfl) (by rw [h.point]; rfl) h.named

theorem cases (hu : u ∈ s.lift G N) : u.IsBody s G N ∨ ∃ n d, u.IsRiser s G N n d := by
  unfold lift at hu; split at hu
  next odd =>
    obtain rfl := List.mem_singleton.1 hu
    refine .inl ⟨?_, ?_, fun n d ls _ => ls.imp (.imp_left (congrArg N)) (.imp_left (congrArg N))⟩ <;>
      rcases h.runs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [d] at odd <;>
      simp [h.point, Point.lift, left, right, low, high, d, r]
  next even =>
    have flat : s.dir = 0 ∨ s.dir = 2 := by have := h.runs.range; omega
    have even : s.dir % 2 = 0 := by omega
    rw [atHeight_eq flat, List.mem_append, List.mem_cons] at hu
    rcases hu with hu | rfl | hu
    · rw [← h.beside s.leaves_a even] at hu
      refine .inr ⟨_, _, s.leaves_a, flat, ?_, ?_⟩ <;> rcases mem_riser hu with ⟨lt, rfl⟩ | ⟨lt, rfl⟩ <;>
        simp [Leaves, h.point, Point.lift, left, right, low, high] at lt ⊢ <;> omega
    · refine .inl ⟨by simp [left, right, h.point, Point.lift], ?_, fun n d ls twists => ?_⟩
      · rw [(h.runs.flat even).2]; simp [low.eq_1 ⟨_, _, _, _, _⟩, high, even]
      · have even := ls.parity.trans even
        have self : s.corner (G (2 * s.left + 1) s.low) (N n) = N n := corner_self <| by
          rw [← h.beside ls even, h.point]; simp only [Twists, Point.lift] at twists ⊢; omega
        rcases ls with ⟨rfl, d⟩ | ⟨rfl, d⟩
        · exact .inl ⟨self, d⟩
        · exact .inr ⟨self, d⟩
    · have ls := s.leaves_b
      rw [show (s.dir + 2) % 4 = 2 - s.dir by omega] at ls
      rw [← h.beside ls (by omega)] at hu
      refine .inr ⟨_, _, ls, by omega, ?_, ?_⟩ <;> rcases mem_riser hu with ⟨lt, rfl⟩ | ⟨lt, rfl⟩ <;>
        simp [Leaves, h.point, Point.lift, left, right, low, high] at lt ⊢ <;> omega

/-- On a vertical line, each piece spans new heights of `s`: those on that line, unless `s` is twisted there. -/
theorem column (hu : u ∈ s.lift G N) (l : u.left ≤ x) (r : x ≤ u.right) : s.left ≤ x ∧ x ≤ s.right ∧
    ∃ a b, Near x a ∧ Near x b ∧ u.low = G a s.low ∧ u.high = G b s.high ∧
      (a = 2 * x ∧ b = 2 * x ∨ ∃ n d, s.Leaves n d ∧ n.point.x = x ∧ ¬ Twists G n.point d 0) := by
  have near : Near x (2 * x) := by unfold Near; omega
  rcases h.cases hu with ⟨⟨-, -, left, right⟩, heights, -⟩ | ⟨n, d, ls, flat, line, way⟩
  · rw [left] at l; rw [right] at r
    refine ⟨l, r, ?_⟩
    rcases Int.emod_two_eq s.dir with even | odd
    · have thin := (h.runs.flat even).2
      simp only [even, thin, Int.sub_zero] at heights ⊢
      by_cases inside : s.left < x ∧ x < s.right
      · rw [← h.flat (2 * x) (by omega) (by omega)] at heights
        exact ⟨_, _, near, near, heights.1, heights.2, .inl ⟨rfl, rfl⟩⟩
      obtain ⟨n, d, ls, rfl⟩ : ∃ n d, s.Leaves n d ∧ n.point.x = x := by
        rcases show s.a.point.x = x ∨ s.b.point.x = x by have := h.runs.box; omega with e | e
        · exact ⟨_, _, s.leaves_a, e⟩
        · exact ⟨_, _, s.leaves_b, e⟩
      have even := ls.parity.trans even
      obtain ⟨y, side⟩ : s.low = n.point.y ∧ Near n.point.x (2 * n.point.x + 1 - d) := by
        have := ls.box h.runs; unfold Near; omega
      rw [← h.beside ls even] at heights; rw [y]
      by_cases twists : Twists G n.point d 0
      · exact ⟨_, _, near, near, by unfold Twists at twists; omega⟩
      · exact ⟨_, _, side, side, heights.1, heights.2, .inr ⟨n, d, ls, rfl, twists⟩⟩
    · obtain rfl : s.left = x := by have := h.runs.tall odd; omega
      rw [odd, Int.add_sub_cancel] at heights
      exact ⟨_, _, near, near, heights.1, heights.2, .inl ⟨rfl, rfl⟩⟩
  · obtain rfl : n.point.x = x := by omega
    obtain ⟨l, r, low, high⟩ : s.left ≤ n.point.x ∧ n.point.x ≤ s.right ∧ s.low = n.point.y ∧ s.high = n.point.y := by
      have := ls.box h.runs; omega
    have side : Near n.point.x (2 * n.point.x + 1 - d) := by unfold Near; omega
    refine ⟨l, r, ?_⟩
    rw [low, high]
    rcases way with ⟨-, way⟩ | ⟨-, way⟩
    · exact ⟨_, _, near, side, way.2.2.1, way.2.2.2, .inr ⟨n, d, ls, rfl, by unfold Twists; omega⟩⟩
    · exact ⟨_, _, side, near, way.2.2.1, way.2.2.2, .inr ⟨n, d, ls, rfl, by unfold Twists; omega⟩⟩

/-- On the vertical line of a node, the pieces lie in the twisted direction. -/
theorem towards (hu : u ∈ s.lift G N) (ls : s.Leaves n d) (twists : Twists G n.point d τ) (l : u.left ≤ n.point.x)
    (r : n.point.x ≤ u.right) : u.Towards (N n) ((d - τ) % 4) (s.level - τ) := by
  have range := ls.range h.runs
  rcases h.cases hu with ⟨same, heights, leaves⟩ | ⟨m, e, lm, flat, line, way⟩
  · by_cases still : τ = 0
    · subst still
      exact .inl ⟨by rw [show (d - 0) % 4 = d by omega]; exact leaves n d ls twists, by omega⟩
    · obtain ⟨even, twists⟩ := twists.resolve_left fun h => still h.1
      have flat := ls.parity.symm.trans even
      rw [(h.runs.flat flat).2, flat, Int.sub_zero, ← h.beside ls even] at heights
      refine .inr ?_
      simp only [h.point, Point.lift]; omega
  · obtain ⟨rfl, rfl⟩ := lm.unique ls h.runs <| by
      have := ls.box h.runs; have := lm.box h.runs; rw [Point.ext_iff]; clear way; omega
    unfold Twists at twists
    rcases way with ⟨lu, way⟩ | ⟨lu, way⟩
    · exact .inl ⟨by rwa [show (e - τ) % 4 = 1 by omega], by omega⟩
    · exact .inl ⟨by rwa [show (e - τ) % 4 = 3 by omega], by omega⟩

/-- Segments still fit if all at one node are twisted alike, and those with one above the other on some line fit. -/
theorem fits (k : t.Lifts G N) (fits : s.Fits t) (hu : u ∈ s.lift G N) (hv : v ∈ t.lift G N)
    (twists : ∀ n d e, s.Leaves n d → t.Leaves n e → ∃ τ, Twists G n.point d τ ∧ Twists G n.point e τ)
    (stacked : ∀ x, u.left ≤ x → x ≤ u.right → v.left ≤ x → x ≤ v.right → s.high < t.low ∨ t.high < s.low → u.Fits v) :
    u.Fits v := by
  have ru := (h.replaces.each u hu).2.1; have rv := (k.replaces.each v hv).2.1
  by_cases apart : u.Apart v
  · exact .inl apart
  obtain ⟨⟨x, _⟩, ⟨ul, ur, -⟩, vl, vr, -⟩ := ru.common rv apart
  obtain ⟨sl, sr, -⟩ := h.column hu ul ur
  obtain ⟨tl, tr, -⟩ := k.column hv vl vr
  simp only at ul ur vl vr sl sr tl tr
  by_cases apart : s.Apart t
  · exact stacked x ul ur vl vr (by unfold Apart at apart; omega)
  obtain ⟨p, ps, pt⟩ := h.runs.common k.runs apart
  obtain ⟨n, d, e, -, ls, lt, angle⟩ := fits.leaves h.runs k.runs ps pt
  obtain rfl : n.point.x = x := by
    have ne : d ≠ e := fun same => by simp [Angle, same] at angle
    have := ls.box h.runs; have := lt.box k.runs; omega
  obtain ⟨τ, ts, tt⟩ := twists n d e ls lt
  exact (h.towards hu ls ts ul ur).fits (k.towards hv lt tt vl vr) ru rv (angle.congr (by omega) (by omega))

end Lifts
end Segment
end Orthomorph
