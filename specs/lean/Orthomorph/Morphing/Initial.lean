import Orthomorph.Morphing.Wired
import Orthomorph.Morphing.Steps
/-! A drawing with proper wires is a proper overlay. -/
namespace Orthomorph
open Turning

theorem links_ends (line : Polyline) :
    (links line).map (·.start) = (trail line).dropLast ∧ (links line).map (·.stop) = (trail line).tail := by
  unfold links
  generalize trail line = points; generalize (0 : Int) = s
  fun_induction linksFrom s points with
  | case1 s p q r rest ih => simp [ih]
  | case2 => simp
  | case3 points s long two =>
    match points with
    | [] | [_] => simp
    | [p, q] => exact (two p q rfl).elim
    | p :: q :: r :: rest => exact (long p q r rest rfl).elim

/-- A link of length 1. -/
def Link.IsUnit (l : Link) : Prop := UnitStep l.start l.stop l.direction ∧ l.direction % 4 = l.direction

namespace Scene
variable {S T : Scene} {ρ : Part → Int} {c c' : Part} {l m : Link}

def segment (S : Scene) (ρ : Part → Int) (c : Part) (l : Link) : Segment :=
  ⟨S.node l.start, S.node l.stop, l.direction, ρ c + l.spirality, c⟩

theorem overlay_path : (S.overlay ρ).path c = (links (S.path c)).map (S.segment ρ c) := rfl

theorem size_pos (mem : l ∈ links (S.path c)) : 0 < size (S.path c) := by
  obtain ⟨i, _, -⟩ := mem_links.1 mem; omega

theorem forall_overlay {P : Segment → Prop} (h : ∀ c ∈ S.parts, ∀ l ∈ links (S.path c), P (S.segment ρ c l)) :
    ∀ s ∈ S.overlay ρ, P s := fun _ ⟨c, hs⟩ =>
  let ⟨l, mem, e⟩ := List.mem_map.1 hs; e ▸ h c (curve_cases (size_pos mem)).1 l mem

theorem segment_runs (u : l.IsUnit) : (S.segment ρ c l).Runs := by
  obtain ⟨u, range⟩ := u
  simp only [UnitStep, range] at u
  simp only [Segment.Runs, segment, node]; clear range
  exact u.imp (by omega) (.imp (by omega) (.imp (by omega) (by omega)))

/-- Links of length 1 that have no common end are disjoint. -/
theorem segment_fits (ul : l.IsUnit) (um : m.IsUnit)
    (alike : l.start = m.start ∨ l.stop = m.stop →
      Segment.Angle (l.direction - m.direction) (ρ c + l.spirality - (ρ c' + m.spirality)))
    (unlike : l.start = m.stop ∨ l.stop = m.start →
      Segment.Angle (l.direction - m.direction + 2) (ρ c + l.spirality - (ρ c' + m.spirality))) :
    (S.segment ρ c l).Fits (S.segment ρ c' m) := by
  by_cases a : l.start = m.start ∨ l.stop = m.stop
  · exact .inr (.inl ⟨a.imp (congrArg S.node) (congrArg S.node), alike a⟩)
  by_cases b : l.start = m.stop ∨ l.stop = m.start
  · exact .inr (.inr ⟨b.imp (congrArg S.node) (congrArg S.node), unlike b⟩)
  refine .inl ?_
  clear alike unlike
  obtain ⟨ul, rl⟩ := ul; obtain ⟨um, rm⟩ := um
  simp only [UnitStep, rl, rm, Point.ext_iff] at ul um a b; clear rl rm
  rcases ul with ⟨d, ul⟩ | ⟨d, ul⟩ | ⟨d, ul⟩ | ⟨d, ul⟩ <;> rcases um with ⟨d', um⟩ | ⟨d', um⟩ | ⟨d', um⟩ | ⟨d', um⟩ <;>
    simp only [Segment.Apart, Segment.left, Segment.right, Segment.low, Segment.high, segment, node, d, d',
      Int.reduceEq,
      reduceIte] <;> grind

theorem WellFormed.unitPath (h : S.WellFormed) (pos : 0 < size (S.path c)) :
    Orthogonal (S.path c) → UnitPath (point (S.path c)) (Turning.heading (S.path c)) (size (S.path c)) :=
      fun orthogonal => by
  obtain ⟨mem, kind | side⟩ := curve_cases pos
  · exact (curve h mem kind).1
  have s := side_segment h side
  refine Turning.unitPath orthogonal ?_
  rw [s.eq]; exact (Along.of_orthogonal s.heads.aligned).sorted.imp And.right

theorem WellFormed.orthogonal (h : S.WellFormed) (pos : 0 < size (S.path c)) : Orthogonal (S.path c) := by
  obtain ⟨mem, (wire | edge) | side⟩ := curve_cases pos
  · exact (List.mem_append.1 (wire_mem mem wire)).elim (h.lr _ · |>.1) (h.tb _ · |>.1)
  · cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    exact (h.planar.1 _ (edge_mem mem)).1
  · cases c <;> first | contradiction | simp [path]

theorem WellFormed.isUnit (h : S.WellFormed) (mem : l ∈ links (S.path c)) : l.IsUnit := by
  obtain ⟨i, lt, rfl⟩ := mem_links.1 mem
  obtain ⟨d, u⟩ := exists_unitStep (h.orthogonal (size_pos mem)) lt
  simp only [Link.IsUnit, link, Link.direction, u.heads.direction, UnitStep, Int.emod_emod, and_true]; exact u

theorem WellFormed.simple (h : S.WellFormed) : ((S.overlay ρ).path c).Pairwise Segment.Fits := by
  rw [overlay_path, links_eq, List.map_map]
  refine List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem fun {i j} hi hj lt => ?_)
  rw [List.mem_range] at hi hj
  have P := h.unitPath (c := c) (by omega) (h.orthogonal (by omega))
  have inj := fun i j le le' => P.injective i j le le'
  refine segment_fits (h.isUnit (link_mem hi)) (h.isUnit (link_mem hj)) (fun same => ?_) fun same => ?_
  · have := same.imp (inj _ _ (by omega) (by omega)) (inj _ _ (by omega) (by omega)); omega
  · have := same.imp (inj _ _ (by omega) (by omega)) (inj _ _ (by omega) (by omega))
    obtain rfl : j = i + 1 := by omega
    have turn := P.turn i hj
    have a := @link_direction (S.path c) i; have b := @link_direction (S.path c) (i + 1)
    clear this
    simp only [Segment.Angle, Turning.heading, link] at turn a b ⊢; omega

theorem Proper.edges_fit {e f : Nat} (h : S.Proper T) (straight : S.drawing.Straight) (r : Rotations S T ρ)
    (mem : .edge e ∈ S.parts) (mem' : .edge f ∈ S.parts) (ne : Part.edge e ≠ .edge f)
    (hl : l ∈ links (S.path (.edge e)))
    (hm : m ∈ links (S.path (.edge f))) : (S.segment ρ (.edge e) l).Fits (S.segment ρ (.edge f) m) := by
  have wf := h.toWellFormed
  have ul := wf.isUnit hl; have um := wf.isUnit hm
  have noOverlap : ¬ (Ends m l.start ∧ Ends m l.stop) := fun ⟨a, b⟩ => by
    have vertex := fun {p} (el : Ends l p) (em : Ends m p) =>
      edges_meet h.planar mem mem' (by simpa using ne) (el.mem hl) (em.mem hm)
    have a := vertex (.inl rfl) a; have b := vertex (.inr rfl) b
    have J := joins h.planar (edge_mem mem)
    obtain ⟨i, lt, rfl⟩ := mem_links.1 hl
    have := J.long
    by_cases first : i = 0
    · exact J.clear _ (mem_interior.2 ⟨i + 1, by omega, by omega, rfl⟩) b
    · exact J.clear _ (mem_interior.2 ⟨i, by omega, lt, rfl⟩) a
  have turns : (l.start = m.start ∨ l.stop = m.stop → (l.direction - m.direction) % 4 ≠ 0) ∧
      (l.start = m.stop ∨ l.stop = m.start → (l.direction - m.direction + 2) % 4 ≠ 0) := by
    obtain ⟨ul, rl⟩ := ul; obtain ⟨um, rm⟩ := um
    simp only [UnitStep, rl, rm, Ends, Point.ext_iff] at ul um noOverlap ⊢; clear rl rm
    rcases ul with ⟨d, ul⟩ | ⟨d, ul⟩ | ⟨d, ul⟩ | ⟨d, ul⟩ <;>
      rcases um with ⟨d', um⟩ | ⟨d', um⟩ | ⟨d', um⟩ | ⟨d', um⟩ <;>
      simp [d, d'] <;> grind
  have angle := r.vertex _ mem rfl _ mem' rfl ne l hl m hm
  have nl := ul.1.heads.ne; have nm := um.1.heads.ne
  unfold Link.leaving at angle
  refine segment_fits ul um (fun same => ?_) (fun same => ?_) <;>
    rw [((straight_edge wf straight mem).link hl).2, ((straight_edge wf straight mem').link hm).2, Segment.Angle] <;>
    (first | replace turns := turns.1 same | replace turns := turns.2 same) <;> rcases same with same | same
  · have angle := angle _ (.inl rfl) (.inl same); rw [if_pos rfl, if_pos same.symm] at angle; omega
  · have angle := angle _ (.inr rfl) (.inr same); rw [if_neg nl, if_neg (same ▸ nm)] at angle; omega
  · have angle := angle _ (.inl rfl) (.inr same); rw [if_pos rfl, if_neg (same ▸ nm)] at angle; omega
  · have angle := angle _ (.inr rfl) (.inl same); rw [if_neg nl, if_pos same.symm] at angle; omega

theorem Proper.fits (h : S.Proper T) (straight : S.drawing.Straight) (r : Rotations S T ρ)
    (mem : c ∈ S.parts) (mem' : c' ∈ S.parts)
    (ne : c ≠ c') (hl : l ∈ links (S.path c)) (hm : m ∈ links (S.path c')) :
    (S.segment ρ c l).Fits (S.segment ρ c' m) := by
  have wf := h.toWellFormed
  have ul := wf.isUnit hl; have um := wf.isUnit hm
  by_cases edges : c.isEdge ∧ c'.isEdge
  · obtain ⟨edge, edge'⟩ := edges
    cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    cases c' <;> simp only [Part.isEdge, Bool.false_eq_true] at edge'
    exact h.edges_fit straight r mem mem' ne hl hm
  have crossing : l.Touches m → (l.direction - m.direction) % 2 = 1 ∧ ρ c + l.spirality = ρ c' + m.spirality :=
    fun touch => by
    obtain ⟨p, el, em⟩ := touches_iff.1 touch
    have zero : ∀ {c : Part}, c.isWire ∨ c.isSide → ρ c = 0 := fun {c} kind =>
      r.zero c (by cases c <;> first | rfl | simp [Part.isWire, Part.isSide] at kind)
    by_cases wire : c.isWire
    · have := h.cross c mem wire c' mem' ne.symm l hl m hm touch
      have := r.crossing c mem wire c' mem' ne.symm l hl m hm touch
      have := zero (.inl wire); omega
    by_cases wire' : c'.isWire
    · have := h.cross c' mem' wire' c mem ne m hm l hl (touches_iff.2 ⟨p, em, el⟩)
      have := r.crossing c' mem' wire' c mem ne m hm l hl (touches_iff.2 ⟨p, em, el⟩)
      have := zero (.inl wire'); omega
    have kind := (curve_cases (size_pos hl)).2; have kind' := (curve_cases (size_pos hm)).2
    have inside := fun e => edge_inside wf mem e (el.mem hl); have inside' := fun e => edge_inside wf mem' e (em.mem hm)
    have outside := fun s => side_outside wf s (el.mem hl); have outside' := fun s => side_outside wf s (em.mem hm)
    obtain ⟨side, side'⟩ : c.isSide ∧ c'.isSide := by clear zero; grind
    have s := side_segment wf side; have s' := side_segment wf side'
    rw [(s.link hl).1, (s.link hl).2, (s'.link hm).1, (s'.link hm).2, ← s.heading, ← s'.heading, side_heading wf side,
      side_heading wf side', zero (.inr side), zero (.inr side')]
    have := ((wf.on_side side).1 (el.mem hl)).2; have := ((wf.on_side side').1 (em.mem hm)).2; have := wf.frame
    clear zero kind kind' inside inside' outside outside' edges; grind
  refine segment_fits ul um (fun same => ?_) fun same => ?_ <;>
    (have := crossing (by unfold Link.Touches; rcases same with same | same <;> simp [same])
     unfold Segment.Angle; omega)

theorem Proper.overlay (h : S.Proper T) (straight : S.drawing.Straight) (r : Rotations S T ρ) :
    (S.overlay ρ).Proper S.layout T.heading := by
  have wf := h.toWellFormed
  have short : ∀ {c}, size (S.path c) = 0 →
      (S.overlay ρ).path c = [] ∧ (S.meetings c = [] ∨ ∃ n, S.meetings c = [n]) := by
    intro c zero
    refine ⟨by simp [overlay_path, links_eq, zero], ?_⟩
    have : (S.meetings c).length ≤ 1 :=
      Nat.le_trans (List.length_filter_le _ _) (by rw [List.length_map]; unfold size at zero; omega)
    match S.meetings c, this with
    | [], _ | [_], _ => simp
  refine ⟨h.sound, fun c => List.forall_mem_map.2 fun _ _ => rfl, forall_overlay fun _ mem _ _ => mem,
    forall_overlay fun _ _ _ hl => segment_runs (wf.isUnit hl),
    forall_overlay fun c mem l hl => by simpa only [segment, Int.add_assoc] using r.direction c mem l hl,
    forall_overlay fun c mem l hl =>
      ⟨mem_partsAt.2 ⟨mem, Ends.mem hl (.inl rfl)⟩, mem_partsAt.2 ⟨mem, Ends.mem hl (.inr rfl)⟩⟩,
    fun _ => wf.simple,
    forall_overlay fun c mem l hl => forall_overlay fun c' mem' m hm ne => h.fits straight r mem mem' ne hl hm,
    fun c => ?_, fun c => ?_⟩ <;> rcases Nat.eq_zero_or_pos (size (S.path c)) with zero | pos
  · rw [(short zero).1]; rcases (short zero).2 with e | ⟨n, e⟩ <;> simp [Chain, layout, e]
  · rw [(wf.layout_curve pos).1, (wf.layout_curve pos).2.1, h.place_name ρ (wf.ends_several pos).1,
      h.place_name ρ (wf.ends_several pos).2, overlay_path, links_eq]
    clear pos
    induction size (S.path c) with
    | zero => rfl
    | succ n ih => rw [List.range_succ, List.map_append, List.map_append]; exact ih.append ⟨rfl, rfl⟩
  · rw [(short zero).1]; rcases (short zero).2 with e | ⟨n, e⟩ <;> simp [layout, e]
  · have stops : S.layout.stops c = ((trail (S.path c)).dropLast.map S.partsAt).filter (1 < ·.length) := by
      rw [(wf.layout_curve pos).2.2, trail_eq pos, ← List.cons_append, List.dropLast_concat]; simp [wf.ends_several pos]
    rw [stops, ← (links_ends _).1, overlay_path]
    simp only [List.map_map, List.filter_map]
    exact List.map_congr_left fun l hl => (h.place_name ρ (of_decide_eq_true (List.mem_filter.1 hl).2)).symm

theorem Proper.overlay_picture (h : S.Proper T) : S.drawing.SamePicture ((S.overlay ρ).drawing S.layout) := by
  have wf := h.toWellFormed
  have place : ∀ p ∈ S.drawing.vertices, (S.overlay ρ).place (S.partsAt p) = p :=
    fun p vertex => congrArg Node.point (h.place_name ρ (wf.vertex_several vertex))
  refine ⟨?_, List.ext_getElem (by simp [Overlay.drawing, layout]) fun e lt _ => ?_⟩
  · rw [Overlay.drawing, wf.layout_vertices]; simp only [List.map_map]
    exact ((List.map_congr_left place).trans (List.map_id _)).symm
  have lt : e < S.drawing.edges.length := by simpa using lt
  have mem : .edge e ∈ S.parts := mem_parts.2 lt
  have J := joins h.planar (edge_mem mem)
  have pos : 0 < size (S.path (.edge e)) := by have := J.long; omega
  have again := Monotone.trail (g := id) (fun _ _ => ⟨id, id⟩) (wf.orthogonal pos)
  simp only [List.map_id] at again
  have ends : ((S.overlay ρ).path (.edge e)).map (·.b.point) = (trail (S.path (.edge e))).tail := by
    rw [← (links_ends _).2, overlay_path, List.map_map]; rfl
  simp only [Overlay.drawing, List.getElem_map, List.getElem_range]
  rw [ends, (wf.layout_curve pos).1, place _ J.first, show S.drawing.edges[e] = S.path (.edge e) by simp [path, lt]]
  exact again.trans (by rw [trail_eq pos]; rfl)

theorem Proper.overlay_levels (h : S.Proper T) (straight : S.drawing.Straight) (r : Rotations S T ρ) :
    (S.overlay ρ).StraightEdges S.layout ∧ (S.overlay ρ).Levels (-S.spirality) S.spirality := by
  have wf := h.toWellFormed
  refine ⟨fun e he => ⟨ρ (.edge e) + 0, List.forall_mem_map.2 fun l hl => ?_⟩, forall_overlay fun c mem l hl => ?_⟩
  · rw [((straight_edge wf straight (mem_parts.2 he)).link hl).2]
  have := r.bounded c mem
  simp only [segment]
  obtain ⟨-, (wire | edge) | side⟩ := curve_cases (size_pos hl)
  · have := le_spirality mem wire hl; have := r.zero c (by cases c <;> first | rfl | contradiction); omega
  · cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    have := ((straight_edge wf straight mem).link hl).2; omega
  · have := ((side_segment wf side).link hl).2; omega

theorem Proper.overlay_within (h : S.Proper T) (straight : S.drawing.Straight) (r : Rotations S T ρ) :
    (S.overlay ρ).ProperWithin S.layout T.heading (-S.spirality) S.spirality := by
  refine ⟨h.overlay straight r, h.wired, by omega, fun s hs _ => (h.overlay_levels straight r).2 s hs,
    forall_overlay fun c _ l hl (wire : c.isWire = false) (edge : c.isEdge = false) => ?_⟩
  have side : c.isSide := by simpa [wire, edge] using (curve_cases (size_pos hl)).2
  simp [segment, r.zero c edge, ((side_segment h.toWellFormed side).link hl).2]

end Scene
end Orthomorph
