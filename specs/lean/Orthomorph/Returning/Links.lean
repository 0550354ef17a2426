import Orthomorph.Spec.OverlayScene
import Orthomorph.Reducing.Links
/-! The links of a part's polyline are its segments, cut into pieces of length 1. -/
namespace Orthomorph
variable {d e k : Int} {p q : Point} {rest : List Point}

theorem direction_next (range : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3) : direction p (p.next d) = d := by
  rcases range with rfl | rfl | rfl | rfl <;> simp [direction, Point.next] <;> omega

/-- The links through the points, after a link that has the direction `d` and the spirality `k`. -/
private def linksAfter (d k : Int) : List Point → List Link
  | p :: q :: rest => linksFrom (k + ((direction p q - d + 1) % 4 - 1)) (p :: q :: rest)
  | _ => []

private theorem Along.starts (h : Along d p q) : ∃ more, p.upTo q ++ q :: rest = p :: more := by
  by_cases same : p = q
  · exact ⟨rest, by simp [same]⟩
  · exact ⟨_, by rw [h.upTo_cons same]; rfl⟩

private theorem Along.turns (h : Along e p q) (ne : p ≠ q) : linksAfter d k (p.upTo q ++ q :: rest) =
    linksFrom (k + ((e - d + 1) % 4 - 1)) (p.upTo q ++ q :: rest) := by
  obtain ⟨more, form⟩ := (h.step ne).1.starts (rest := rest)
  rw [h.upTo_cons ne, List.cons_append, form, linksAfter, direction_next h.range]

private theorem Along.links (h : Along d p q) (ne : p ≠ q) : linksFrom k (p.upTo q ++ q :: rest) =
    (p.upTo q).map (fun r => ⟨r, r.next d, k⟩) ++ linksAfter d k (q :: rest) := by
  have straight {p} (h : Along d p q) (ne : p ≠ q) :
      linksAfter d k (p.upTo q ++ q :: rest) = linksFrom k (p.upTo q ++ q :: rest) := by simp [h.turns ne]
  rw [← straight h ne]
  refine h.induct (P := fun p => linksAfter d k (p.upTo q ++ q :: rest) =
    (p.upTo q).map (fun r => ⟨r, r.next d, k⟩) ++ linksAfter d k (q :: rest)) (by simp) fun p ne h later ih => ?_
  obtain ⟨more, form⟩ := later.starts (rest := rest)
  rw [straight h ne, h.upTo_cons ne, List.map_cons, List.cons_append, List.cons_append, ← ih, form]
  cases more <;> simp [linksFrom, linksAfter, turn, direction_next h.range]

/-- The segment's pieces of length 1, on a part that starts at the level `start`. -/
def Segment.links (s : Segment) (start : Int) : List Link := s.points.map fun p => ⟨p, p.next s.dir, s.level - start⟩

theorem Segment.Runs.start_mem {s : Segment} (runs : s.Runs) : s.a.point ∈ s.points :=
  runs.mem_points.2 ⟨runs.has_a, runs.ne⟩

theorem Segment.Runs.link {s : Segment} {l : Link} (runs : s.Runs) (mem : l ∈ s.links k) :
    l.direction = s.dir ∧ l.spirality = s.level - k ∧ s.Has l.start ∧ s.Has l.stop := by
  obtain ⟨p, hp, rfl⟩ := List.mem_map.1 mem
  obtain ⟨has, ne⟩ := runs.mem_points.1 hp
  refine ⟨direction_next runs.range, rfl, has, ?_⟩
  rcases runs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Has, left, right, low, high, d, Point.next, Point.ext_iff] at has ne ⊢ <;> omega

namespace Overlay.Proper
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {c : Part} {s : Segment}
  {l : List Segment}
include h

private theorem links_from {n : Node} (part : s :: l <:+: O.path c) (chain : Chain s.b l n) :
    linksFrom (s.level - k) ((s :: l).flatMap Segment.points ++ [n.point]) = (s :: l).flatMap (·.links k) := by
  induction l generalizing s with
  | nil =>
    have runs := h.runs s ⟨c, part.subset (.head _)⟩
    simpa [← show s.b = n from chain, Segment.points, Segment.links, linksAfter] using
      runs.along.links runs.ne (k := s.level - k) (rest := [])
  | cons t l ih =>
    have next : [s, t] <:+: O.path c := (List.prefix_append [s, t] l).isInfix.trans part
    have hs := next.subset (.head _); have ht := next.subset (.tail _ (.head _))
    have rs := h.runs s ⟨c, hs⟩; have rt := h.runs t ⟨c, ht⟩
    have level : s.level - k + ((t.dir - s.dir + 1) % 4 - 1) = t.level - k := by
      have := h.dirs_differ ⟨c, hs⟩ ⟨c, ht⟩ ((h.part c s hs).trans (h.part c t ht).symm)
      have := (h.next next).2; omega
    obtain ⟨later, tail⟩ : ∃ later, l.flatMap Segment.points ++ [n.point] = t.b.point :: later := by
      have line := chain.2.orthogonal id fun u hu => (h.runs u ⟨c, part.subset (.tail _ (.tail _ hu))⟩).along
      exact line.trail_cons.imp fun _ => (chain.2.trail id).symm.trans
    obtain ⟨more, form⟩ := rt.along.starts (rest := later)
    rw [List.flatMap_cons (f := (Segment.links · k)), ← ih ((List.suffix_cons _ _).isInfix.trans part) chain.2]
    simp only [List.flatMap_cons, List.append_assoc, tail, Segment.points]
    rw [← level, ← rt.along.turns rt.ne, form, chain.1]
    exact rs.along.links rs.ne

theorem links_polyline (path : O.path c = s :: l) : links (O.polyline L c) = (O.path c).flatMap (·.links s.level) := by
  rw [links, polyline, h.trail_path, path,
    ← h.links_from (c := c) (path ▸ List.infix_refl _) (path ▸ h.chain c).2, Int.sub_self]
  rfl

/-- Each link lies on a segment, and has its direction. -/
theorem link_on {m : Link} (mem : m ∈ links (O.polyline L c)) :
    ∃ s ∈ O.path c, m.direction = s.dir ∧ s.Has m.start ∧ s.Has m.stop := by
  cases path : O.path c with
  | nil => simp [polyline, path, links, trail, linksFrom] at mem
  | cons _ _ =>
    obtain ⟨s, hs, mem⟩ := List.mem_flatMap.1 (h.links_polyline path ▸ mem)
    have link := (h.runs s ⟨c, hs⟩).link mem
    exact ⟨s, path ▸ hs, link.1, link.2.2⟩

end Overlay.Proper

/-- A wire starts at the level 0, so the spiralities of its links are the levels of its segments. -/
theorem Overlay.ProperWithin.links_wire {O : Overlay} {L : Layout} {heading : Part → Int} {low high : Int} {w : Part}
    (h : O.ProperWithin L heading low high) (wire : w.isWire) :
    Orthomorph.links (O.polyline L w) = (O.path w).flatMap (·.links 0) := by
  cases path : O.path w with
  | nil => rw [polyline, path]; rfl
  | cons s _ =>
    rw [h.links_polyline path, path,
      h.level_at_frame wire (path ▸ .head _) (.head _) (.inl (path ▸ h.chain w).1.symm)]

end Orthomorph
