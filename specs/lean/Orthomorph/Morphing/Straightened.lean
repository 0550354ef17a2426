import Orthomorph.Morphing.Names
/-! Once all levels are 0, the meetings on each part lie as they do in the target. -/
namespace Orthomorph
open Turning

/-- `p'` and `q'` are in the order of `p` and `q`, on both axes. -/
def Similar (p q p' q' : Point) : Prop :=
  (p.x < q.x → p'.x < q'.x) ∧ (p.x = q.x → p'.x = q'.x) ∧ (q.x < p.x → q'.x < p'.x) ∧
  (p.y < q.y → p'.y < q'.y) ∧ (p.y = q.y → p'.y = q'.y) ∧ (q.y < p.y → q'.y < p'.y)

theorem Along.similar {d : Int} {p q p' q' : Point} (h : Along d p q ∧ p ≠ q) (h' : Along d p' q' ∧ p' ≠ q') :
    Similar p q p' q' ∧ Similar q p q' p' := by
  simp only [Ne, Point.ext_iff] at h h'
  rcases h.1.range with rfl | rfl | rfl | rfl <;> simp [Along] at h h' <;> unfold Similar <;> grind

namespace Chain
variable {p q : Node} {l : List Segment} {d : Int}

theorem along (h : Chain p l q) (range : d = 0 ∨ d = 1 ∨ d = 2 ∨ d = 3) (each : ∀ s ∈ l, s.Runs ∧ s.dir = d) :
    Along d p.point q.point := (h.straight id range fun s hs => (each s hs).2 ▸ (each s hs).1.along).1

theorem sorted (h : Chain p l q) (each : ∀ s ∈ l, s.Runs ∧ s.dir = d) :
    (p :: l.map (·.b)).Pairwise fun m n => Along d m.point n.point ∧ m.point ≠ n.point := by
  induction l generalizing p with
  | nil => simp
  | cons s l ih =>
    rw [List.forall_mem_cons] at each
    obtain ⟨⟨r, rfl⟩, each⟩ := each
    obtain rfl := h.1
    have ih := ih h.2 each
    exact .cons (List.forall_mem_cons.2 ⟨⟨r.along, r.ne⟩, fun n mem =>
      have later := (List.rel_of_pairwise_cons ih mem).1
      ⟨r.along.trans later, r.along.ne later r.ne⟩⟩) ih

/-- A straight chain covers what lies between two of its nodes. -/
theorem covers (h : Chain p l q) (each : ∀ s ∈ l, s.Runs ∧ s.dir = d) (ne : l ≠ []) {m n : Node} {z : Point}
    (hm : m ∈ p :: l.map (·.b)) (hn : n ∈ p :: l.map (·.b)) (between : On m.point n.point z) : ∃ s ∈ l, s.Has z := by
  obtain ⟨t, ht, last⟩ := h.last ne
  have range := (each t ht).2 ▸ (each t ht).1.range
  have sorted := h.sorted each
  have within : ∀ n ∈ p :: l.map (·.b), Along d p.point n.point ∧ Along d n.point q.point := fun n mem => by
    refine ⟨(List.mem_cons.1 mem).elim (· ▸ .self range) fun mem => (List.rel_of_pairwise_cons sorted mem).1, ?_⟩
    rw [h.nodes] at mem sorted
    exact (List.mem_append.1 mem).elim (fun mem => ((List.pairwise_append.1 sorted).2.2 n mem q (by simp)).1)
      fun mem => List.mem_singleton.1 mem ▸ .self range
  by_cases stop : z = q.point
  · exact ⟨t, ht, stop ▸ last ▸ (each t ht).1.has_b⟩
  obtain ⟨along, points⟩ := h.straight id range fun s hs => (each s hs).2 ▸ (each s hs).1.along
  have : z ∈ (id p.point).upTo (id q.point) := by
    refine along.mem_upTo.2 (and_assoc.1 ⟨?_, stop⟩)
    have a := within m hm; have b := within n hn
    unfold On at between; clear sorted within along points stop
    rcases range with rfl | rfl | rfl | rfl <;> simp [Along] at a b ⊢ <;> omega
  obtain ⟨s, hs, mem⟩ := List.mem_flatMap.1 (points ▸ this)
  exact ⟨s, hs, ((each s hs).1.mem_points.1 mem).1⟩

end Chain

/-- The overlay is proper for the target, and its wires and edges have the directions that they have there. -/
structure Straightened (O : Overlay) (T : Scene) : Prop where
  target : T.IsTarget
  proper : O.Proper T.layout T.heading
  levels : O.Levels 0 0

namespace Straightened
variable {O : Overlay} {T : Scene} (h : Straightened O T) {c w : Part} {p q : Point}
include h

theorem segment (mem : c ∈ T.parts) (kind : (c.isWire ∨ c.isEdge) ∨ c.isSide) : ∃ a b, IsSegment (T.path c) a b :=
  kind.elim (fun kind => ⟨_, _, target_segment h.target mem kind⟩) fun side => ⟨_, _, side_segment h.target.toWellFormed side⟩

theorem dirs {a b : Point} (s : IsSegment (T.path c) a b) : ∀ u ∈ O.path c, u.Runs ∧ u.dir = direction a b := fun u hu => by
  have r := h.proper.runs u ⟨c, hu⟩
  have turned := h.proper.turned u ⟨c, hu⟩; have := h.levels u ⟨c, hu⟩
  have := r.range; have := s.heads.direction
  rw [h.proper.part c u hu, s.heading] at turned
  exact ⟨r, by omega⟩

theorem meetings (pos : 0 < size (T.path c)) :
    (O.node (T.layout.first c) :: (O.path c).map (·.b)).filter Node.isMeeting = (T.meetings c).map O.node := by
  have wf := h.target.toWellFormed
  rw [(h.proper.chain c).nodes, List.filter_append, h.proper.stops, (wf.layout_curve pos).2.1, (wf.layout_curve pos).2.2,
    wf.meetings_eq pos, List.map_append, List.filter_cons_of_pos (by exact decide_eq_true (wf.ends_several pos).2)]
  rfl

theorem similar {a b : Point} (s : IsSegment (T.path c) a b) (hp : p ∈ trail (T.path c)) (hq : q ∈ trail (T.path c))
    (mp : 1 < (T.partsAt p).length) (mq : 1 < (T.partsAt q).length) :
    Similar p q (O.place (T.partsAt p)) (O.place (T.partsAt q)) := by
  have now := ((h.proper.chain c).sorted (h.dirs s)).filter Node.isMeeting
  rw [h.meetings s.size_pos, Scene.meetings, List.filter_map, List.pairwise_map, List.pairwise_map] at now
  have before : (trail (T.path c)).Pairwise fun p q => Along (direction a b) p q ∧ p ≠ q := by
    rw [s.eq]; exact (Along.of_orthogonal s.heads.aligned).sorted
  rcases eq_or_of_pairwise ((before.filter _).and now) (List.mem_filter.2 ⟨hp, decide_eq_true mp⟩)
    (List.mem_filter.2 ⟨hq, decide_eq_true mq⟩) with rfl | ⟨before, now⟩ | ⟨before, now⟩
  · simp [Similar]
  · exact (Along.similar before now).1
  · exact (Along.similar before now).2

/-- `z` lies, now, between two meetings of the part. -/
def Passes (_ : Straightened O T) (c : Part) (z : Point) : Prop :=
  ∃ p ∈ trail (T.path c), ∃ q ∈ trail (T.path c), 1 < (T.partsAt p).length ∧ 1 < (T.partsAt q).length ∧
    On (O.place (T.partsAt p)) (O.place (T.partsAt q)) z

theorem covers {a b z : Point} (s : IsSegment (T.path c) a b) (passes : h.Passes c z) : ∃ u ∈ O.path c, u.Has z := by
  obtain ⟨p, hp, q, hq, mp, mq, on⟩ := passes
  have node : ∀ {p}, p ∈ trail (T.path c) → 1 < (T.partsAt p).length →
      O.node (T.partsAt p) ∈ O.node (T.layout.first c) :: (O.path c).map (·.b) := fun hp mp =>
    (List.mem_filter.1 (h.meetings s.size_pos ▸ List.mem_map_of_mem
      (List.mem_filter.2 ⟨List.mem_map_of_mem hp, decide_eq_true mp⟩) : _ ∈ List.filter Node.isMeeting _)).1
  refine (h.proper.chain c).covers (h.dirs s) (fun none => ?_) (node hp mp) (node hq mq) on
  simpa [none, (h.target.toWellFormed.layout_curve s.size_pos).2.2] using h.proper.stops c

/-- Parts that meet now meet in the target. -/
theorem meet {a b a' b' z : Point} (s : IsSegment (T.path c) a b) (s' : IsSegment (T.path w) a' b') (ne : c ≠ w)
    (first : h.Passes c z) (second : h.Passes w z) : ∃ p ∈ trail (T.path c), p ∈ trail (T.path w) := by
  obtain ⟨u, hu, zu⟩ := h.covers s first
  obtain ⟨v, hv, zv⟩ := h.covers s' second
  have P := h.proper
  have nu := P.part c u hu ▸ P.named u ⟨c, hu⟩; have nv := P.part w v hv ▸ P.named v ⟨w, hv⟩
  have common := (P.fits u ⟨c, hu⟩ v ⟨w, hv⟩ (by rwa [P.part c u hu, P.part w v hv])).common
    (P.runs u ⟨c, hu⟩) (P.runs v ⟨w, hv⟩) zu zv
  obtain ⟨n, ends, onC, onW⟩ : ∃ n, (n = u.a ∨ n = u.b) ∧ c ∈ n.name ∧ w ∈ n.name := by
    rcases common with ⟨e | e, -⟩ | ⟨e | e, -⟩ <;> first
      | exact ⟨u.a, .inl rfl, nu.1, by simp only [e.2, nv]⟩
      | exact ⟨u.b, .inr rfl, nu.2, by simp only [e.2, nv]⟩
  have mem : n ∈ O.node (T.layout.first c) :: (O.path c).map (·.b) := by
    rcases ends with rfl | rfl
    · rw [(P.chain c).nodes]; exact List.mem_append_left _ (List.mem_map_of_mem hu)
    · exact .tail _ (List.mem_map_of_mem hu)
  have : n ∈ (T.meetings c).map O.node :=
    h.meetings s.size_pos ▸ List.mem_filter.2 ⟨mem, decide_eq_true (two_le_length onC onW ne)⟩
  obtain ⟨name, met, rfl⟩ := List.mem_map.1 this
  obtain ⟨p, hp, rfl⟩ := List.mem_map.1 (List.mem_filter.1 met).1
  exact ⟨p, hp, (mem_partsAt.1 onW).2⟩

end Straightened
end Orthomorph
