import Orthomorph.Morphing.Trail
/-! Two segments of a proper overlay meet only in a common node. -/
namespace Orthomorph

/-- Only one part passes through a bend. -/
theorem Node.only {n : Node} {c : Part} (bend : n.isMeeting = false) (h : c ∈ n.name) : n.name = [c] := by
  match e : n.name with
  | [] | [_] | _ :: _ :: _ => simp_all [Node.isMeeting]

theorem Along.fork {d d' : Int} {p q : Point} (h : Along d p q) (h' : Along d' p q) (ne : d ≠ d') : q = p := by
  rw [Point.ext_iff]; unfold Along at h h'; grind

namespace Segment
variable {s t : Segment} {p : Point} {n : Node}

def Has (s : Segment) (p : Point) : Prop := s.left ≤ p.x ∧ p.x ≤ s.right ∧ s.low ≤ p.y ∧ p.y ≤ s.high

def points (s : Segment) : List Point := s.a.point.upTo s.b.point

theorem Runs.along (h : s.Runs) : Along s.dir s.a.point s.b.point := by
  rcases h with ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ <;> simp [Along, d, h, Int.le_of_lt]
theorem Runs.range (h : s.Runs) : s.dir = 0 ∨ s.dir = 1 ∨ s.dir = 2 ∨ s.dir = 3 := h.along.range
theorem Runs.ne (h : s.Runs) : s.a.point ≠ s.b.point := by unfold Runs at h; rw [Ne, Point.ext_iff]; omega

theorem runs_iff : s.Runs ↔ Along s.dir s.a.point s.b.point ∧ s.a.point ≠ s.b.point :=
  ⟨fun h => ⟨h.along, h.ne⟩, fun ⟨h, ne⟩ => by
    rcases h with ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ <;> simp [Runs, Point.ext_iff, d, h] at ne ⊢ <;> omega⟩

theorem Runs.box (h : s.Runs) :
    s.left = min s.a.point.x s.b.point.x ∧ s.right = max s.a.point.x s.b.point.x ∧
    s.low = min s.a.point.y s.b.point.y ∧ s.high = max s.a.point.y s.b.point.y := by
  rcases h with ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ <;> simp [left, right, low, high, d] <;> omega

theorem Runs.has_a (h : s.Runs) : s.Has s.a.point := by have := h.box; unfold Has; omega
theorem Runs.has_b (h : s.Runs) : s.Has s.b.point := by have := h.box; unfold Has; omega

theorem Runs.mem_points (h : s.Runs) : p ∈ s.points ↔ s.Has p ∧ p ≠ s.b.point := by
  rw [points, h.along.mem_upTo, ← and_assoc]
  refine and_congr_left fun _ => ?_
  rcases h with ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ <;> simp [Has, Along, left, right, low, high, d] <;> omega

theorem Fits.symm (h : s.Fits t) : t.Fits s := by
  rcases h with h | ⟨e, h⟩ | ⟨e, h⟩
  · exact .inl (by unfold Apart at *; omega)
  · exact .inr (.inl ⟨e.imp .symm .symm, by unfold Angle at *; omega⟩)
  · exact .inr (.inr ⟨e.symm.imp .symm .symm, by unfold Angle at *; omega⟩)

theorem Runs.from_ends (h : s.Runs) (has : s.Has p) :
    Along s.dir s.a.point p ∧ Along ((s.dir + 2) % 4) s.b.point p := by
  rcases h with ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ | ⟨d, h⟩ <;> simp [Has, Along, left, right, low, high, d] at has ⊢ <;> omega

/-- A common point is a common end. -/
theorem Fits.common (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (ps : s.Has p) (pt : t.Has p) :
    (p = s.a.point ∧ s.a = t.a ∨ p = s.b.point ∧ s.b = t.b) ∧ Angle (s.dir - t.dir) (s.level - t.level) ∨
    (p = s.a.point ∧ s.a = t.b ∨ p = s.b.point ∧ s.b = t.a) ∧ Angle (s.dir - t.dir + 2) (s.level - t.level) := by
  obtain ⟨sa, sb⟩ := rs.from_ends ps; obtain ⟨ta, tb⟩ := rt.from_ends pt
  rcases h with h | ⟨e | e, h⟩ | ⟨e | e, h⟩
  · unfold Apart Has at *; omega
  all_goals have turns := h.1
  · exact .inl ⟨.inl ⟨sa.fork (e ▸ ta) (by omega), e⟩, h⟩
  · exact .inl ⟨.inr ⟨sb.fork (e ▸ tb) (by omega), e⟩, h⟩
  · exact .inr ⟨.inl ⟨sa.fork (e ▸ tb) (by omega), e⟩, h⟩
  · exact .inr ⟨.inr ⟨sb.fork (e ▸ ta) (by omega), e⟩, h⟩

def End (s : Segment) (n : Node) : Prop := n = s.a ∨ n = s.b

theorem Runs.has_end (h : s.Runs) (e : s.End n) : s.Has n.point := by
  rcases e with rfl | rfl
  · exact h.has_a
  · exact h.has_b

end Segment

namespace Chain
variable {p q r : Node} {l m : List Segment}

theorem append (h : Chain p l q) (k : Chain q m r) : Chain p (l ++ m) r := by
  induction l generalizing p with
  | nil => exact h ▸ k
  | cons s l ih => exact ⟨h.1, ih h.2⟩

theorem nodes (h : Chain p l q) : p :: l.map (·.b) = l.map (·.a) ++ [q] := by
  induction l generalizing p with
  | nil => exact h ▸ rfl
  | cons s l ih => simp [h.1, ih h.2]

theorem last (h : Chain p l q) (ne : l ≠ []) : ∃ s ∈ l, s.b = q := by
  induction l generalizing p with
  | nil => contradiction
  | cons s l ih =>
    by_cases e : l = []
    · subst e; exact ⟨s, by simp, h.2⟩
    · exact (ih h.2 e).imp fun _ h => ⟨by simp [h.1], h.2⟩

theorem trail (h : Chain p l q) (g : Point → Point) : trail (g p.point :: l.map (g ·.b.point)) =
    l.flatMap (fun s => (g s.a.point).upTo (g s.b.point)) ++ [g q.point] := by
  induction l generalizing p with
  | nil => exact h ▸ rfl
  | cons s l ih => simp [Orthomorph.trail, h.1, ih h.2]

theorem orthogonal (h : Chain p l q) (g : Point → Point) (along : ∀ s ∈ l, Along s.dir (g s.a.point) (g s.b.point)) :
    Orthogonal (g p.point :: l.map (g ·.b.point)) := by
  induction l generalizing p with
  | nil => simp
  | cons s l ih =>
    rw [List.forall_mem_cons] at along
    exact orthogonal_cons.2 ⟨h.1 ▸ along.1.orthogonal, ih h.2 along.2⟩

/-- Segments that `g` sends along one direction show as one. -/
theorem straight (h : Chain p l q) (g : Point → Point) {d : Int} (range : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3)
    (along : ∀ s ∈ l, Along d (g s.a.point) (g s.b.point)) : Along d (g p.point) (g q.point) ∧
      l.flatMap (fun s => (g s.a.point).upTo (g s.b.point)) = (g p.point).upTo (g q.point) := by
  induction l generalizing p with
  | nil => exact h ▸ ⟨.self range, by simp⟩
  | cons s l ih =>
    rw [List.forall_mem_cons] at along
    obtain ⟨a, e⟩ := ih h.2 along.2
    exact h.1 ▸ ⟨along.1.trans a, by rw [List.flatMap_cons, e, along.1.upTo_append a]⟩

end Chain

theorem eq_or_of_pairwise {α} {R : α → α → Prop} {l : List α} (h : l.Pairwise R) {a b : α} (ha : a ∈ l) (hb : b ∈ l) :
    a = b ∨ R a b ∨ R b a := by
  induction h with
  | nil => contradiction
  | cons first _ ih => grind

theorem flatMap_congr {α β} {f g : α → List β} {l : List α} (h : ∀ a ∈ l, f a = g a) : l.flatMap f = l.flatMap g := by
  rw [List.flatMap_def, List.flatMap_def, List.map_congr_left h]

namespace Overlay.Proper
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {s t : Segment} {m n : Node}
include h

theorem mem_path (hs : s ∈ O) : s ∈ O.path s.part := by
  obtain ⟨c, hs⟩ := hs; rwa [h.part c s hs]

theorem eq_or_fits (hs : s ∈ O) (ht : t ∈ O) : s = t ∨ s.Fits t := by
  by_cases e : s.part = t.part
  · exact (eq_or_of_pairwise (h.simple _) (h.mem_path hs) (e ▸ h.mem_path ht)).imp id (·.elim id .symm)
  · exact .inr (h.fits s hs t ht e)

/-- A node lies on no segment but as its end. -/
theorem end_of_has (hs : s ∈ O) (ht : t ∈ O) (e : t.End n) (has : s.Has n.point) : s.End n := by
  rcases h.eq_or_fits ht hs with rfl | f
  · exact e
  have := f.common (h.runs t ht) (h.runs s hs) ((h.runs t ht).has_end e) has
  have := (h.runs t ht).ne
  unfold Segment.End at *; grind

theorem node_inj (hs : s ∈ O) (ht : t ∈ O) (es : s.End m) (et : t.End n) (same : m.point = n.point) : m = n := by
  have := h.end_of_has hs ht et (same ▸ (h.runs s hs).has_end es)
  have := (h.runs s hs).ne
  unfold Segment.End at *; grind

end Overlay.Proper
end Orthomorph
