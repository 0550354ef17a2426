import Orthomorph.Spec.Equivalence
import Orthomorph.Turning.Parts
import Orthomorph.Morphing.Steps
/-! Magnifying a drawing without bends is a valid step, and keeps it connected and equivalent. -/
namespace Orthomorph
open Turning
variable {d source : Drawing} {M : Int} {p q : Point} {e : Polyline}

theorem Point.times_inj (pos : 0 < M) : p.times M = q.times M ↔ p = q := by
  simp only [Point.times, point_eq, Int.mul_eq_mul_left_iff (Int.ne_of_gt pos)]

theorem direction_times (pos : 0 < M) : direction (p.times M) (q.times M) = direction p q := by
  simp only [direction, Point.times, Int.mul_lt_mul_left pos]

theorem isSegment (aligned : Aligned p q) (ne : p ≠ q) : IsSegment [p, q] p q := ⟨rfl, heads_direction aligned ne⟩

namespace Turning.IsSegment

theorem ends (s : IsSegment e p q) :
    (trail e).head? = some p ∧ (trail e).getLast? = some q ∧ (trail e).Nodup ∧ Orthogonal e := by
  refine ⟨?_, ?_, ?_, ?_⟩
  · rw [trail_eq s.size_pos, s.first]; rfl
  · rw [s.eq]; exact List.getLast?_concat
  · rw [s.eq]; exact (Along.of_orthogonal s.heads.aligned).sorted.imp And.right
  · rw [s.eq]; exact Orthomorph.orthogonal_cons.2 ⟨s.heads.aligned, orthogonal_single _⟩

theorem times (s : IsSegment e p q) (pos : 0 < M) : IsSegment (e.map (·.times M)) (p.times M) (q.times M) :=
  s.eq ▸ isSegment (s.heads.aligned.imp (congrArg (M * ·)) (congrArg (M * ·))) (mt (Point.times_inj pos).1 s.heads.ne)

/-- Rounding an inner point of the magnified segment down and up gives points of the segment,
and one is an inner one. -/
theorem round (s : IsSegment e p q) (long : 2 ≤ size e) (pos : 0 < M) {z : Point}
    (inner : z ∈ interior (e.map (·.times M))) :
    let down : Point := ⟨z.x / M, z.y / M⟩; let up : Point := ⟨-(-z.x / M), -(-z.y / M)⟩
    (down ∈ trail e ∧ up ∈ trail e) ∧ (down ∈ interior e ∨ up ∈ interior e) := by
  have below : ∀ a z : Int, M * a ≤ z ↔ a ≤ z / M := fun a z => by rw [Int.le_ediv_iff_mul_le pos, Int.mul_comm]
  have above : ∀ a z : Int, z ≤ M * a ↔ -(-z / M) ≤ a := fun a z => by
    have := below (-a) (-z)
    rw [Int.mul_neg] at this
    omega
  have near : ∀ z : Int, z / M ≤ -(-z / M) ∧ -(-z / M) ≤ z / M + 1 := fun z => by
    have a := (below (z / M) z).2 (Int.le_refl _); have b := (above _ z).2 (Int.le_refl _)
    have c := below (z / M + 1) z; have e := above (z / M + 1) z
    exact ⟨(Int.mul_le_mul_left pos).1 (Int.le_trans a b), by omega⟩
  have equal : ∀ a z : Int, z = M * a ↔ a ≤ z / M ∧ -(-z / M) ≤ a := fun a z => by rw [← below, ← above]; omega
  rw [s.size_eq] at long
  rw [(s.times pos).mem_interior] at inner
  simp only [s.mem_interior, s.mem_trail, On, Ne, point_eq, Point.times, below, above, equal, distance] at inner long ⊢
  have x := near z.x; have y := near z.y; have aligned := s.heads.aligned
  unfold Aligned at aligned; clear below above near equal
  generalize z.x / M = a, z.y / M = b, -(-z.x / M) = a', -(-z.y / M) = b' at *
  grind (splits := 40)

end Turning.IsSegment

namespace Drawing

theorem Planar.segment (planar : d.Planar) (straight : d.Straight) (mem : e ∈ d.edges) :
    ∃ a ∈ d.vertices, ∃ b ∈ d.vertices, IsSegment e a b :=
  have J := joins planar mem
  ⟨_, J.first, _, J.last, segment_of_straight (planar.1 e mem).1 (by have := J.long; omega) (straight e mem)⟩

theorem Straight.times (straight : d.Straight) : (d.times M).Straight :=
  List.forall_mem_map.2 fun e mem => by simpa using straight e mem

theorem Planar.times (planar : d.Planar) (straight : d.Straight) (pos : 0 < M) : (d.times M).Planar := by
  obtain ⟨vertices, edges, -⟩ := List.nodup_append.1 planar.2
  have round := fun {e} (mem : e ∈ d.edges) {z} inner =>
    let ⟨_, _, _, _, s⟩ := planar.segment straight mem; (s.round (joins planar mem).long pos (z := z) inner : _ ∧ _)
  have back : ∀ {e p}, e ∈ d.edges → (p.times M ∈ interior (e.map (·.times M)) ↔ p ∈ interior e) := fun mem => by
    obtain ⟨a, -, b, -, s⟩ := planar.segment straight mem
    simp only [(s.times pos).mem_interior, s.mem_interior, Ne, Point.times_inj pos]
    simp only [On, Point.times, Int.mul_le_mul_left pos]
  refine ⟨List.forall_mem_map.2 fun e mem => ?_,
    List.nodup_append.2 ⟨List.pairwise_map.2 (vertices.imp (mt (Point.times_inj pos).1)),
      List.pairwise_flatMap.2 ⟨List.forall_mem_map.2 fun e mem => ?_, List.pairwise_map.2 ?_⟩, ?_⟩⟩
  · obtain ⟨a, ha, b, hb, s⟩ := planar.segment straight mem
    obtain ⟨p, inner⟩ := List.exists_mem_of_ne_nil _ (planar.1 e mem).2.1
    obtain ⟨first, last, -, orthogonal⟩ := (s.times pos).ends
    exact ⟨orthogonal, List.ne_nil_of_mem ((back mem).2 inner), _, List.mem_map_of_mem ha, _, List.mem_map_of_mem hb,
      (s.times pos).heads.ne, first, last⟩
  · obtain ⟨a, -, b, -, s⟩ := planar.segment straight mem
    exact (s.times pos).ends.2.2.1.sublist ((List.dropLast_sublist _).trans (List.tail_sublist _))
  · refine (List.pairwise_flatMap.1 edges).2.imp_of_mem fun {e f} he hf apart z inE z' inF same => ?_
    have never : ∀ p ∈ interior e, p ∉ trail f := fun p inner on =>
      apart p inner p ((joins planar hf).inner on ((joins planar he).clear p inner)) rfl
    have on := (round hf (same ▸ inF)).1
    exact (round he inE).2.elim (never _ · on.1) (never _ · on.2)
  · exact List.forall_mem_map.2 fun v hv => List.forall_mem_flatMap.2 (List.forall_mem_map.2 fun e he z inner same =>
      (joins planar he).clear v ((back he).1 (same ▸ inner)) hv)

@[simp] theorem times_one (d : Drawing) : d.times 1 = d := by simp [times, Point.times]

theorem Planar.morphs_times (planar : d.Planar) (straight : d.Straight) {few : Nat → Prop} (none : few 0) {M N : Int}
    (posM : 0 < M) (posN : 0 < N) : Morphs few 1 (d.times M) (d.times N) := by
  let motion (p : Point) : Motion := ⟨p.times M, p.times N⟩
  let step : Step := ⟨d.vertices.map motion, d.edges.map (List.map motion)⟩
  have frame : ∀ a b : Nat, step.frame a b = d.times (a * M + b * N) := fun a b => by
    simp [step, motion, Step.frame, Drawing.times, Function.comp_def, Motion.place, Point.times,
      Int.add_mul, Int.mul_assoc]
  have first : step.first = d.times M := by simpa [Step.first] using frame 1 0
  have last : step.last = d.times N := by simpa [Step.last] using frame 0 1
  refine ⟨[step], ⟨first ▸ .refl _,
    ⟨first ▸ planar.times straight posM, last ▸ planar.times straight posN, fun a b _ _ => ?_⟩,
    last ▸ SamePicture.refl _⟩, Nat.le_refl _, List.forall_mem_singleton.2 (List.forall_mem_map.2 fun e mem => ?_)⟩
  · exact frame a b ▸ planar.times straight (Int.add_pos (Int.mul_pos (by omega) posM) (Int.mul_pos (by omega) posN))
  · simpa [straight e mem]

@[simp] theorem halfEdges_times : (d.times M).halfEdges = d.halfEdges := by simp [halfEdges, times]

theorem tail_times (h : HalfEdge) : (d.times M).tail h = (d.tail h).times M := by
  have zero : (default : Point).times M = default := point_eq.2 ⟨Int.mul_zero M, Int.mul_zero M⟩
  simp only [tail, times, List.getElem?_map, List.getD_eq_getElem?_getD]
  cases d.edges[h.edge]? with
  | none => exact zero.symm
  | some e =>
    simp only [Option.map_some, Option.getD_some, List.getElem?_map]
    cases e[if h.forward then 0 else 1]? <;> simp [zero]

end Drawing

theorem reachable_map {α β : Type} [DecidableEq α] [DecidableEq β] {R : α → α → Prop} {R' : β → β → Prop}
    [DecidableRel R] [DecidableRel R'] (f : α → β) (keeps : ∀ a b, R a b → R' (f a) (f b))
    {all : List α} {start a : α} {n : Nat} (mem : a ∈ reachable all R start n) :
    f a ∈ reachable (all.map f) R' (f start) n := by
  induction n generalizing a with
  | zero => simp_all [reachable]
  | succ n ih =>
    simp only [reachable, List.mem_filter, decide_eq_true_iff] at mem ⊢
    obtain ⟨listed, b, known, step⟩ := mem
    exact ⟨List.mem_map_of_mem listed, _, ih known, step.imp (congrArg f) (keeps _ _)⟩

theorem Drawing.Connected.times (connected : d.Connected) : (d.times M).Connected :=
  List.forall_mem_map.2 fun u hu => List.forall_mem_map.2 fun v hv => by
    rw [show (d.times M).vertices.length = d.vertices.length from List.length_map _]
    exact reachable_map (R := d.Adjacent) (·.times M)
      (fun a b ⟨h, mem, ends⟩ => ⟨h, by simpa, by simp only [Drawing.tail_times, ends, and_self]⟩) (connected u hu hv)

theorem Drawing.Equivalent.times (equivalent : source.Equivalent d) (pos : 0 < M) : source.Equivalent (d.times M) := by
  have dir : ∀ h, (d.times M).dir h = d.dir h := fun h => by
    simp only [Drawing.dir, Drawing.tail_times, direction_times pos]
  have next : ∀ h g, (d.times M).Next h g ↔ d.Next h g := fun h g => by
    simp only [Drawing.Next, Drawing.tail_times, Point.times_inj pos, dir, Drawing.halfEdges_times]
  have index : ∀ (l : List Point) p, (l.map (·.times M)).idxOf (p.times M) = l.idxOf p := fun l p => by
    induction l with
    | nil => rfl
    | cons q l ih => simp only [List.map_cons, List.idxOf_cons, ih, Bool.cond_eq_ite, beq_iff_eq, Point.times_inj pos]
  obtain ⟨h, mem, outer, g, reached, outer'⟩ := equivalent.outer
  refine ⟨by simpa [Drawing.times] using equivalent.vertices, by simpa [Drawing.times] using equivalent.edges,
    fun h mem => ?_, by simpa only [next, Drawing.halfEdges_times] using equivalent.order,
    h, by simpa, ⟨?_, ?_⟩, g, ?_, outer'⟩
  · rw [Drawing.tail_times]; exact (equivalent.ends h (by simpa using mem)).trans (index _ _).symm
  · refine List.forall_mem_map.2 fun v hv => ?_
    simpa only [Drawing.tail_times, Point.times, Int.mul_lt_mul_left pos, Int.mul_le_mul_left pos,
      Int.mul_eq_mul_left_iff (Int.ne_of_gt pos)] using outer.1 v hv
  · simpa only [Drawing.tail_times, Point.times_inj pos, dir, Drawing.halfEdges_times] using outer.2
  · have := reachable_map (R' := fun h g => (d.times M).Next h.reverse g) id (fun a b => (next _ _).2) reached
    rw [List.map_id] at this
    exact (congrArg (fun all => g ∈ reachable all (fun h g => (d.times M).Next h.reverse g) h all.length)
      Drawing.halfEdges_times).mpr this

end Orthomorph
