import Orthomorph.Morphing.Initial
import Orthomorph.Counting.Algorithms
import Orthomorph.Morphing.LastStep
/-! Theorems 8 and 15: from the scene to its overlay, through the iterations, and on to the target. -/
namespace Orthomorph
open Turning

/-- The last move: with straight wires, the contents of each cell go to one point. -/
theorem Overlay.ProperWithin.last_move {O : Overlay} {T : Scene} {few : Nat → Prop}
    (h : O.ProperWithin T.layout T.heading 0 0) (target : T.IsTarget) (bends : ∀ e < T.layout.edges, few (O.bends e)) :
    Morphs few 1 (O.drawing T.layout) T.drawing :=
  (h.refines (h.bends bends) (h.refines_target target) target.planar).1

theorem Scene.Proper.exists_overlay {S T : Scene} (h : S.Proper T) (straight : S.drawing.Straight) :
    ∃ rotation, let O := S.overlay rotation
      O.ProperWithin T.layout T.heading (-S.spirality) S.spirality ∧ O.StraightEdges T.layout ∧
        S.drawing.SamePicture (O.drawing T.layout) :=
  (exists_rotations h straight).imp fun _ r =>
    h.layout_eq ▸ ⟨h.overlay_within straight r, (h.overlay_levels straight r).1, h.overlay_picture⟩

/-- The edges that leave the vertices rightwards and upwards are all the edges. -/
theorem Drawing.Planar.edges_le {d : Drawing} (planar : d.Planar) (straight : d.Straight) :
    d.edges.length ≤ 2 * d.vertices.length := by
  let next := d.vertices.map (·.next 0) ++ d.vertices.map (·.next 1)
  have each : ∀ e ∈ d.edges, 0 < (interior e).countP (· ∈ next) := fun e he => by
    have J := joins planar he
    have s := segment_of_straight (planar.1 e he).1 (by have := J.long; omega) (straight e he)
    have long := s.size_eq ▸ J.long
    have first := J.first; have last := J.last
    generalize point e 0 = a, point e (size e) = b at s long first last
    simp only [List.countP_pos_iff, decide_eq_true_iff, s.mem_interior, next, List.mem_append]
    rcases s.heads with c | c | c | c
    · refine ⟨_, ?_, .inl (List.mem_map_of_mem first)⟩; simp [On, Point.next, point_eq, distance] at long ⊢; omega
    · refine ⟨_, ?_, .inr (List.mem_map_of_mem first)⟩; simp [On, Point.next, point_eq, distance] at long ⊢; omega
    · refine ⟨_, ?_, .inl (List.mem_map_of_mem last)⟩; simp [On, Point.next, point_eq, distance] at long ⊢; omega
    · refine ⟨_, ?_, .inr (List.mem_map_of_mem last)⟩; simp [On, Point.next, point_eq, distance] at long ⊢; omega
  have lower : d.edges.length ≤ (d.edges.flatMap interior).countP (· ∈ next) := by
    generalize d.edges = edges at each
    induction edges with
    | nil => simp
    | cons e edges ih =>
      rw [List.forall_mem_cons] at each
      have := ih each.2; rw [List.flatMap_cons, List.countP_append, List.length_cons]; omega
  have upper : ((d.edges.flatMap interior).filter (· ∈ next)).length ≤ next.length :=
    List.Nodup.length_le_of_subset ((List.nodup_append.1 planar.2).2.1.filter _)
      fun p mem => of_decide_eq_true (List.mem_filter.1 mem).2
  rw [List.countP_eq_length_filter] at lower
  have : next.length = 2 * d.vertices.length := by simp [next]; omega
  omega

theorem IsMorph.sizes {d t : Drawing} {steps : List Step} (h : IsMorph d steps t) :
    ∀ s ∈ steps, s.vertices.length = d.vertices.length ∧ s.edges.length = d.edges.length := by
  induction steps generalizing d with
  | nil => nofun
  | cons s rest ih =>
    have vertices := congrArg List.length h.1.1; have edges := congrArg List.length h.1.2
    simp only [Step.first, Step.frame, List.length_map] at vertices edges
    rw [vertices, edges]
    exact List.forall_mem_cons.2 ⟨⟨rfl, rfl⟩, by simpa only [Step.last, Step.frame, List.length_map] using ih h.2.2⟩

theorem Step.points_le (s : Step) {bends : Nat} (few : ∀ e ∈ s.edges, e.length - 2 ≤ bends) :
    s.points ≤ s.vertices.length + bends * s.edges.length := by
  refine Nat.add_le_add_left ?_ _
  generalize s.edges = edges at few
  induction edges with
  | nil => simp
  | cons e edges ih =>
    rw [List.forall_mem_cons] at few
    have := ih few.2; rw [List.map_cons, List.sum_cons, List.length_cons, Nat.mul_succ]; omega

theorem Morphs.points {d t : Drawing} {n : Nat} (m : Morphs (· ≤ 10) n d t)
    (planar : d.Planar) (straight : d.Straight) :
    ∃ steps, IsMorph d steps t ∧ steps.length ≤ n ∧ ∀ step ∈ steps, step.points ≤ 21 * d.vertices.length :=
  m.imp fun _ m => ⟨m.1, m.2.1, fun s hs => by
    have := s.points_le (m.2.2 s hs); have := m.1.sizes s hs; have := planar.edges_le straight; omega⟩

theorem Scene.Proper.linear_steps {S T : Scene} (h : S.Proper T) (straight : S.drawing.Straight) :
    Morphs (fun _ => True) (8 * S.spirality + 1) S.drawing T.drawing := by
  obtain ⟨_, proper, -, same⟩ := h.exists_overlay straight
  obtain ⟨done, first⟩ := proper.firstAlgorithm
  exact (first.trans (done.last_move h.target fun _ _ => trivial)).source same

theorem Scene.Proper.linear_complexity {S T : Scene} (h : S.Proper T) (straight : S.drawing.Straight) :
    Morphs (· ≤ 10) (16 * S.spirality + 1) S.drawing T.drawing := by
  obtain ⟨_, proper, edges, same⟩ := h.exists_overlay straight
  obtain ⟨done, tidy, first⟩ := proper.secondAlgorithm edges
  exact (first.trans (done.last_move h.target fun _ he => Nat.le_trans (tidy.bends_le he) (by omega))).source same

end Orthomorph
