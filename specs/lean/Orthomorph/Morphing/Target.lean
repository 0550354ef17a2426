import Orthomorph.Morphing.Magnify
import Orthomorph.Turning.Rotation
/-! A connected drawing with even coordinates has straight wires: the lines at the odd ones. -/
namespace Orthomorph
open Turning
variable {d : Drawing}

/-- Some edge leads out of any proper part of a connected graph. -/
theorem Drawing.Connected.leaves (connected : d.Connected) (planar : d.Planar) (straight : d.Straight)
    (P : Point → Prop) {u v : Point} (hu : u ∈ d.vertices) (hv : v ∈ d.vertices) (inside : P u) (outside : ¬ P v) :
    ∃ e ∈ d.edges, ∃ a b, P a ∧ ¬ P b ∧ ∀ p, On a b p → p ∈ trail e := by
  have reached := connected u hu hv
  clear hv; generalize d.vertices.length = n at reached
  induction n generalizing v with
  | zero => exact (outside (List.mem_singleton.1 reached ▸ inside)).elim
  | succ n ih =>
    simp only [reachable, List.mem_filter, decide_eq_true_iff] at reached
    obtain ⟨-, a, known, step⟩ := reached
    refine (Classical.em (P a)).elim (fun still => ?_) (ih · known)
    obtain ⟨⟨i, forward⟩, mem, rfl, rfl⟩ := step.resolve_left fun same => outside (same ▸ still)
    have lt : i < d.edges.length := by simp [Drawing.halfEdges] at mem; grind
    obtain ⟨a, -, b, -, s⟩ := planar.segment straight (List.getElem_mem lt)
    refine ⟨_, List.getElem_mem lt, _, _, still, outside, fun p on => s.mem_trail.2 ?_⟩
    cases forward <;> simp [Drawing.tail, HalfEdge.reverse, lt, s.eq] at on
    · exact on.symm
    · exact on

/-- The odd numbers that have a vertex on either side. -/
theorem exists_lines (vertices : List Point) (along : Point → Int) (B : Int)
    (bound : ∀ v ∈ vertices, -B < along v ∧ along v < B) :
    ∃ lines : List Int, lines.Nodup ∧
      ∀ x, x ∈ lines ↔ x % 2 = 1 ∧ (∃ u ∈ vertices, along u < x) ∧ ∃ v ∈ vertices, x < along v := by
  refine ⟨((List.range (2 * B).toNat).map fun (i : Nat) => i - B).filter
      fun x => x % 2 = 1 ∧ (∃ u ∈ vertices, along u < x) ∧ ∃ v ∈ vertices, x < along v,
    .filter _ (List.pairwise_map.2 (List.nodup_range.imp (by omega))), fun x => ?_⟩
  rw [List.mem_filter, decide_eq_true_iff]
  refine and_iff_right_of_imp fun ⟨_, ⟨u, hu, _⟩, v, hv, _⟩ => ?_
  have := bound u hu; have := bound v hv
  exact List.mem_map.2 ⟨(x + B).toNat, List.mem_range.2 (by omega), by omega⟩

/-- The drawing in a square frame, with wires on the given lines. -/
def Drawing.ruled (d : Drawing) (B : Int) (xs ys : List Int) : Scene :=
  ⟨d, ys.map fun y => [⟨-B, y⟩, ⟨B, y⟩], xs.map fun x => [⟨x, B⟩, ⟨x, -B⟩], ⟨-B, B, -B, B⟩⟩

structure Ruling (d : Drawing) (B : Int) (xs ys : List Int) : Prop where
  planar : d.Planar
  straight : d.Straight
  size : 0 < B ∧ B % 2 = 0
  vertices : ∀ v ∈ d.vertices, (-B < v.x ∧ v.x < B ∧ v.x % 2 = 0) ∧ -B < v.y ∧ v.y < B ∧ v.y % 2 = 0
  columns : xs.Nodup ∧ ∀ x ∈ xs, -B < x ∧ x < B ∧ x % 2 = 1
  rows : ys.Nodup ∧ ∀ y ∈ ys, -B < y ∧ y < B ∧ y % 2 = 1

namespace Ruling
variable {B : Int} {xs ys : List Int} (R : Ruling d B xs ys)
include R

theorem across (y : Int) : IsSegment [⟨-B, y⟩, ⟨B, y⟩] ⟨-B, y⟩ ⟨B, y⟩ :=
  isSegment (.inr rfl) (by have := R.size; simp; omega)
theorem down (x : Int) : IsSegment [⟨x, B⟩, ⟨x, -B⟩] ⟨x, B⟩ ⟨x, -B⟩ :=
  isSegment (.inl rfl) (by have := R.size; simp; omega)

/-- Every part is straight, and only a wire lies on a line with an odd coordinate. -/
theorem part {c : Part} (mem : c ∈ (d.ruled B xs ys).parts) :
    (∃ i, c = .vertex i) ∨ ∃ a b, IsSegment ((d.ruled B xs ys).path c) a b ∧
      (a.x % 2 = 0 ∧ a.y % 2 = 0 ∧ c.isWire = false ∨
        (∃ i, c = .tb i ∧ xs[i]? = some a.x) ∧ a.x % 2 = 1 ∧ a.x = b.x ∨
        (∃ i, c = .lr i ∧ ys[i]? = some a.y) ∧ a.y % 2 = 1 ∧ a.y = b.y) := by
  have size := R.size
  cases c with
  | vertex i => exact .inl ⟨i, rfl⟩
  | edge i =>
    obtain ⟨a, ha, b, -, s⟩ := R.planar.segment R.straight (edge_mem mem)
    exact .inr ⟨a, b, s, .inl ⟨(R.vertices a ha).1.2.2, (R.vertices a ha).2.2.2, rfl⟩⟩
  | lr i =>
    have lt : i < ys.length := by simpa [mem_parts, Drawing.ruled] using mem
    exact .inr ⟨⟨-B, ys[i]⟩, ⟨B, ys[i]⟩, by simpa [Scene.path, Drawing.ruled, lt] using R.across ys[i],
      .inr (.inr ⟨⟨i, rfl, List.getElem?_eq_getElem lt⟩, (R.rows.2 _ (List.getElem_mem lt)).2.2, rfl⟩)⟩
  | tb i =>
    have lt : i < xs.length := by simpa [mem_parts, Drawing.ruled] using mem
    exact .inr ⟨⟨xs[i], B⟩, ⟨xs[i], -B⟩, by simpa [Scene.path, Drawing.ruled, lt] using R.down xs[i],
      .inr (.inl ⟨⟨i, rfl, List.getElem?_eq_getElem lt⟩, (R.columns.2 _ (List.getElem_mem lt)).2.2, rfl⟩)⟩
  | left | right => exact .inr ⟨_, _, R.down _, .inl (by simp [Drawing.ruled, Part.isWire]; omega)⟩
  | bottom | top => exact .inr ⟨_, _, R.across _, .inl (by simp [Drawing.ruled, Part.isWire]; omega)⟩

theorem cross {w c : Part} (memW : w ∈ (d.ruled B xs ys).parts) (wire : w.isWire)
    (memC : c ∈ (d.ruled B xs ys).parts) (ne : c ≠ w) {l m : Link}
    (hl : l ∈ links ((d.ruled B xs ys).path w)) (hm : m ∈ links ((d.ruled B xs ys).path c)) (touch : l.Touches m) :
    (m.direction - l.direction) % 2 = 1 := by
  obtain ⟨p, el, em⟩ := touches_iff.1 touch
  obtain ⟨a, b, s, kind⟩ := (R.part memW).resolve_left (by rintro ⟨_, rfl⟩; cases wire)
  obtain ⟨a', b', s', kind'⟩ := (R.part memC).resolve_left (by rintro ⟨_, rfl⟩; simp [links_vertex] at hm)
  have on := s.mem_trail.1 (el.mem hl); have on' := s'.mem_trail.1 (em.mem hm)
  have once : ∀ {l : List Int} {i j : Nat} {x}, l.Nodup → l[i]? = some x → l[j]? = some x → i = j := fun nodup a b =>
    (List.getElem?_inj (List.getElem?_eq_some_iff.1 a).1 nodup).1 (a.trans b.symm)
  have differ : (a.x = b.x ∧ (a'.x = b'.x → a'.x ≠ a.x)) ∨ a.y = b.y ∧ (a'.y = b'.y → a'.y ≠ a.y) := by
    have columns := fun i j x => @once xs i j x R.columns.1; have rows := fun i j x => @once ys i j x R.rows.1
    have := s'.heads.ne; rw [Ne, point_eq] at this
    clear once on on' hl hm; grind
  rw [(s.link hl).1, (s'.link hm).1]
  have h := s.heads; have h' := s'.heads
  clear once kind kind' hl hm; unfold Heads On at *; grind (splits := 40)

theorem wellFormed (used : ∀ v ∈ d.vertices, ∃ e ∈ d.edges, v ∈ trail e) : (d.ruled B xs ys).WellFormed where
  planar := R.planar
  frame := by have := R.size; simp only [Drawing.ruled]; omega
  inside e mem p on := by
    obtain ⟨a, ha, b, hb, s⟩ := R.planar.segment R.straight mem
    have := R.vertices a ha; have := R.vertices b hb; have := s.mem_trail.1 on
    simp only [Drawing.ruled, Frame.Surrounds, On] at this ⊢; omega
  noLoneVertex := used
  lr := List.forall_mem_map.2 fun y mem => by
    have s := R.across y; have := R.rows.2 y mem; have := R.size
    refine ⟨s.ends.2.2.2, s.ends.2.2.1, List.ne_nil_of_mem (a := ⟨0, y⟩) (s.mem_interior.2 ?_), fun p inner => ?_,
      ⟨_, (R.down (-B)).mem_interior.2 ?_, s.ends.1⟩, _, (R.down B).mem_interior.2 ?_, s.ends.2.1⟩
    case refine_2 => simp [s.mem_interior, On, point_eq] at inner; simp only [Drawing.ruled, Frame.Surrounds]; omega
    all_goals simp [On]; omega
  tb := List.forall_mem_map.2 fun x mem => by
    have s := R.down x; have := R.columns.2 x mem; have := R.size
    refine ⟨s.ends.2.2.2, s.ends.2.2.1, List.ne_nil_of_mem (a := ⟨x, 0⟩) (s.mem_interior.2 ?_), fun p inner => ?_,
      ⟨_, (R.across B).mem_interior.2 ?_, s.ends.1⟩, _, (R.across (-B)).mem_interior.2 ?_, s.ends.2.1⟩
    case refine_2 => simp [s.mem_interior, On, point_eq] at inner; simp only [Drawing.ruled, Frame.Surrounds]; omega
    all_goals simp [On]; omega
  avoidVertices := List.forall_mem_append.2 ⟨
    List.forall_mem_map.2 fun y mem v hv on => by
      have := R.rows.2 y mem
      have := (R.vertices v hv).2
      have := ((R.across y).mem_trail.1 on).2
      simp only at this
      omega,
    List.forall_mem_map.2 fun x mem v hv on => by
      have := R.columns.2 x mem
      have := (R.vertices v hv).1
      have := ((R.down x).mem_trail.1 on).1
      simp only at this
      omega⟩
  cross _ memW wire _ memC ne _ hl _ hm := R.cross memW wire memC ne hl hm

end Ruling

theorem Drawing.Planar.exists_target (planar : d.Planar) (straight : d.Straight) (connected : d.Connected)
    (edges : d.edges ≠ []) (even : ∀ v ∈ d.vertices, v.x % 2 = 0 ∧ v.y % 2 = 0) :
    ∃ T : Scene, T.drawing = d ∧ T.IsTarget ∧ T.EachWireCrosses := by
  obtain ⟨B, size, bound⟩ : ∃ B : Int, (0 < B ∧ B % 2 = 0) ∧
      ∀ v ∈ d.vertices, (-B < v.x ∧ v.x < B) ∧ -B < v.y ∧ v.y < B := by
    induction d.vertices with
    | nil => exact ⟨2, by omega, nofun⟩
    | cons p _ ih =>
      obtain ⟨B, size, bound⟩ := ih
      exact ⟨B + 2 * (p.x.natAbs + p.y.natAbs), by omega,
        List.forall_mem_cons.2 ⟨by omega, fun v hv => by have := bound v hv; omega⟩⟩
  obtain ⟨xs, simpleX, columns⟩ := exists_lines d.vertices Point.x B fun v hv => (bound v hv).1
  obtain ⟨ys, simpleY, rows⟩ := exists_lines d.vertices Point.y B fun v hv => (bound v hv).2
  have R : Ruling d B xs ys := ⟨planar, straight, size, fun v hv => by have := bound v hv; have := even v hv; omega,
    ⟨simpleX, fun x mem => by
      obtain ⟨_, ⟨u, hu, _⟩, v, hv, _⟩ := (columns x).1 mem
      have := bound u hu
      have := bound v hv
      omega⟩,
    simpleY, fun y mem => by
      obtain ⟨_, ⟨u, hu, _⟩, v, hv, _⟩ := (rows y).1 mem
      have := bound u hu
      have := bound v hv
      omega⟩
  have wf := R.wellFormed fun v hv => by
    obtain ⟨e, mem⟩ := List.exists_mem_of_ne_nil _ edges
    obtain ⟨a, ha, b, -, s⟩ := planar.segment straight mem
    by_cases same : a = v
    · exact ⟨e, mem, s.mem_trail.2 (by rw [← same]; unfold On; omega)⟩
    obtain ⟨e, mem, a, b, rfl, -, on⟩ := connected.leaves planar straight (· = v) hv ha rfl same
    exact ⟨e, mem, on _ (by unfold On; omega)⟩
  refine ⟨d.ruled B xs ys, rfl, ⟨wf, straight,
      by simp only [Drawing.ruled, List.forall_mem_append, List.forall_mem_map]; simp,
      fun u hu v hv lt => ?_, fun u hu v hv lt => ?_⟩,
    List.forall_mem_append.2 ⟨List.forall_mem_map.2 fun y mem => ?_, List.forall_mem_map.2 fun x mem => ?_⟩⟩
  · have := even u hu; have := even v hv
    exact ⟨_, List.mem_map_of_mem ((columns (u.x + 1)).2 ⟨by omega, ⟨u, hu, by omega⟩, v, hv, by omega⟩),
      by simp; omega⟩
  · have := even u hu; have := even v hv
    exact ⟨_, List.mem_map_of_mem ((rows (u.y + 1)).2 ⟨by omega, ⟨u, hu, by omega⟩, v, hv, by omega⟩), by simp; omega⟩
  · obtain ⟨-, ⟨u, hu, low⟩, v, hv, high⟩ := (rows y).1 mem
    obtain ⟨e, he, a, b, _, _, on⟩ := connected.leaves planar straight (·.y < y) hu hv low (by omega)
    have on := on ⟨a.x, y⟩ (by simp only [On]; omega)
    have inside := wf.inside e he _ on
    exact ⟨e, he, _, on,
      (R.across y).mem_trail.2 (by simp only [On, Drawing.ruled, Frame.Surrounds] at inside ⊢; omega)⟩
  · obtain ⟨-, ⟨u, hu, low⟩, v, hv, high⟩ := (columns x).1 mem
    obtain ⟨e, he, a, b, _, _, on⟩ := connected.leaves planar straight (·.x < x) hu hv low (by omega)
    have on := on ⟨x, a.y⟩ (by simp only [On]; omega)
    have inside := wf.inside e he _ on
    exact ⟨e, he, _, on, (R.down x).mem_trail.2 (by simp only [On, Drawing.ruled, Frame.Surrounds] at inside ⊢; omega)⟩

end Orthomorph
