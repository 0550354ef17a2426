import Orthomorph.Morphing.Grid
import Orthomorph.Morphing.Crossings
/-! Once the wires are straight, they and the frame form the target's grid, with other spacing. -/
namespace Orthomorph
open Turning

/-- `a'` and `b'` are in the order of `a` and `b`. -/
def InOrder (a b a' b' : Int) : Prop := (a < b → a' < b') ∧ (a = b → a' = b') ∧ (b < a → b' < a')

/-- `p'` and `q'` are in the order of `p` and `q`, on both axes. -/
def Similar (p q p' q' : Point) : Prop := ∀ f : Family, InOrder (f.height p) (f.height q) (f.height p') (f.height q')

theorem Similar.symm {p q p' q' : Point} (h : Similar p q p' q') : Similar q p q' p' :=
  fun f => ⟨(h f).2.2, fun same => ((h f).2.1 same.symm).symm, (h f).1⟩

theorem Along.similar {d : Int} {p q p' q' : Point} (h : Along d p q ∧ p ≠ q) (h' : Along d p' q' ∧ p' ≠ q') :
    Similar p q p' q' := fun f => by
  simp only [Ne, Point.ext_iff] at h h'
  rcases h.1.range with rfl | rfl | rfl | rfl <;> simp [Along] at h h' <;> cases f <;>
    simp only [InOrder, Family.height] <;> grind

namespace Chain
variable {p q : Node} {l : List Segment} {d : Int}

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

namespace Overlay
variable (O : Overlay) (T : Scene)

/-- Where the meeting is that the target has at `p`. -/
def moved (p : Point) : Point := O.place (T.partsAt p)

/-- The height of the line that the target has at the height `k`. -/
def lineAt (f : Family) (k : Int) : Int := f.height (O.moved T (f.point k (f.other.low T.frame)))

variable {O T} in
theorem Proper.meetings {c : Part} (h : O.Proper T.layout T.heading) (wf : T.WellFormed) (pos : 0 < size (T.path c)) :
    (O.node (T.layout.first c) :: (O.path c).map (·.b)).filter Node.isMeeting = (T.meetings c).map O.node := by
  rw [(h.chain c).nodes, List.filter_append, h.stops, (wf.layout_curve pos).2.1, (wf.layout_curve pos).2.2,
    wf.meetings_eq pos, List.map_append, List.filter_cons_of_pos (by exact decide_eq_true (wf.ends_several pos).2)]
  rfl

end Overlay

/-- The overlay is proper for the target, and its wires are straight. -/
structure Straightened (O : Overlay) (T : Scene) : Prop where
  target : T.IsTarget
  proper : O.ProperWithin T.layout T.heading 0 0

namespace Straightened
variable {O : Overlay} {T : Scene} (h : Straightened O T) {c d : Part} {a b p q z : Point} {f g : Family} {k j : Int}
  {s t : Segment}
include h

theorem level (kind : c.isWire ∨ c.isSide) (hs : s ∈ O.path c) : s.level = 0 := by
  have part := h.proper.part c s hs
  rcases kind with wire | side
  · have := h.proper.links s ⟨c, hs⟩ (part ▸ wire); omega
  · exact h.proper.side_level side hs

theorem dir (straight : IsSegment (T.path c) a b) (hs : s ∈ O.path c) (level : s.level = 0) :
    s.Runs ∧ s.dir = direction a b := by
  have r := h.proper.runs s ⟨c, hs⟩
  have turned := h.proper.turned s ⟨c, hs⟩
  have := r.range; have := straight.heads.direction
  rw [h.proper.part c s hs, straight.heading] at turned
  exact ⟨r, by omega⟩

theorem node_mem (pos : 0 < size (T.path c)) (on : p ∈ trail (T.path c)) (several : 1 < (T.partsAt p).length) :
    O.node (T.partsAt p) ∈ O.node (T.layout.first c) :: (O.path c).map (·.b) :=
  (List.mem_filter.1 (h.proper.meetings h.target.toWellFormed pos ▸ List.mem_map_of_mem
    (List.mem_filter.2 ⟨List.mem_map_of_mem on, decide_eq_true several⟩) : _ ∈ List.filter Node.isMeeting _)).1

/-- The meetings on a line lie as they do in the target. -/
theorem similar (line : T.GridLine f c k) (hp : p ∈ trail (T.path c)) (hq : q ∈ trail (T.path c))
    (mp : 1 < (T.partsAt p).length) (mq : 1 < (T.partsAt q).length) : Similar p q (O.moved T p) (O.moved T q) := by
  obtain ⟨a, b, s⟩ := h.target.line_segment line
  have now := ((h.proper.chain c).sorted fun _ hu => h.dir s hu (h.level line.kind hu)).filter Node.isMeeting
  rw [h.proper.meetings h.target.toWellFormed s.size_pos, Scene.meetings, List.filter_map, List.pairwise_map,
    List.pairwise_map] at now
  have before : (trail (T.path c)).Pairwise fun p q => Along (direction a b) p q ∧ p ≠ q := by
    rw [s.eq]; exact (Along.of_orthogonal s.heads.aligned).sorted
  rcases eq_or_of_pairwise ((before.filter _).and now) (List.mem_filter.2 ⟨hp, decide_eq_true mp⟩)
    (List.mem_filter.2 ⟨hq, decide_eq_true mq⟩) with rfl | ⟨before, now⟩ | ⟨before, now⟩
  · simp [Similar, InOrder]
  · exact Along.similar before now
  · exact (Along.similar before now).symm

theorem on_line (line : T.GridLine f c k) (on : z ∈ trail (T.path c)) (several : 1 < (T.partsAt z).length) :
    f.height (O.moved T z) = O.lineAt T f k := by
  obtain ⟨_, -, side⟩ := (h.target.side_lines f.other).1
  have start := h.target.lines_meet line side
  exact (h.similar line on start.1 several start.2.2 f).2.1 (by simpa using ((line.on z).1 on).1)

/-- The lines of a family are in the target's order, since one side of the frame holds them all. -/
theorem lines_inOrder (line : T.GridLine f c k) (line' : T.GridLine f d j) :
    InOrder k j (O.lineAt T f k) (O.lineAt T f j) := by
  obtain ⟨_, -, side⟩ := (h.target.side_lines f.other).1
  have a := (h.target.lines_meet line side).2; have b := (h.target.lines_meet line' side).2
  simpa only [Family.height_point, Overlay.lineAt] using h.similar side a.1 b.1 a.2 b.2 f

/-- A meeting on one line is on the same side of each line as in the target. -/
theorem meeting_inOrder (line : T.GridLine f c k) (own : T.GridLine g d j) (on : z ∈ trail (T.path d))
    (several : 1 < (T.partsAt z).length) : InOrder (f.height z) k (f.height (O.moved T z)) (O.lineAt T f k) := by
  rcases f.eq_or_other g with rfl | rfl
  · rw [h.on_line own on several, ((own.on z).1 on).1]; exact h.lines_inOrder own line
  · obtain ⟨onC, onD, meeting⟩ := h.target.lines_meet line own
    simpa only [Family.height_point, h.on_line line onC meeting] using h.similar own on onD several meeting f

/-- A line reaches from frame to frame. -/
theorem covers (line : T.GridLine f c k)
    (range : O.lineAt T f.other (f.other.low T.frame) ≤ j ∧ j ≤ O.lineAt T f.other (f.other.high T.frame)) :
    ∃ t ∈ O.path c, t.Has (f.point (O.lineAt T f k) j) := by
  obtain ⟨a, b, s⟩ := h.target.line_segment line
  obtain ⟨⟨_, -, low⟩, _, -, high⟩ := h.target.side_lines f.other
  obtain ⟨onP, sideP, p⟩ := h.target.lines_meet line low
  obtain ⟨onQ, sideQ, q⟩ := h.target.lines_meet line high
  refine (h.proper.chain c).covers (fun _ hu => h.dir s hu (h.level line.kind hu)) (fun none => ?_)
    (h.node_mem s.size_pos onP p) (h.node_mem s.size_pos onQ q) (show On (O.moved T _) (O.moved T _) _ from ?_)
  · simpa [none, (h.target.toWellFormed.layout_curve s.size_pos).2.2] using h.proper.stops c
  · simp [f.on_iff, Family.Spans, h.on_line line onP p, h.on_line line onQ q, h.on_line low sideP p,
      h.on_line high sideQ q, range]

/-- Parts that meet now meet in the target. -/
theorem meet (pos : 0 < size (T.path c)) (ne : c ≠ d) (hs : s ∈ O.path c) (ht : t ∈ O.path d) (zs : s.Has z)
    (zt : t.Has z) :
    ∃ p ∈ trail (T.path c), p ∈ trail (T.path d) ∧ s.End (O.node (T.partsAt p)) ∧ t.End (O.node (T.partsAt p)) := by
  have P := h.proper
  obtain ⟨n, endS, endT⟩ : ∃ n, s.End n ∧ t.End n := by
    rcases (P.fits s ⟨c, hs⟩ t ⟨d, ht⟩ (by rwa [P.part c s hs, P.part d t ht])).common
      (P.runs s ⟨c, hs⟩) (P.runs t ⟨d, ht⟩) zs zt with ⟨e | e, -⟩ | ⟨e | e, -⟩
    · exact ⟨_, .inl rfl, .inl e.2⟩
    · exact ⟨_, .inr rfl, .inr e.2⟩
    · exact ⟨_, .inl rfl, .inr e.2⟩
    · exact ⟨_, .inr rfl, .inl e.2⟩
  have named : ∀ {c s}, s ∈ O.path c → s.End n → c ∈ n.name := fun {c s} hs ends =>
    have := P.part c s hs ▸ P.named s ⟨c, hs⟩; ends.elim (· ▸ this.1) (· ▸ this.2)
  have mem : n ∈ O.node (T.layout.first c) :: (O.path c).map (·.b) := by
    rcases endS with rfl | rfl
    · rw [(P.chain c).nodes]; exact List.mem_append_left _ (List.mem_map_of_mem hs)
    · exact .tail _ (List.mem_map_of_mem hs)
  have : n ∈ (T.meetings c).map O.node :=
    h.proper.meetings h.target.toWellFormed pos ▸
      List.mem_filter.2 ⟨mem, decide_eq_true (two_le_length (named hs endS) (named ht endT) ne)⟩
  obtain ⟨name, met, rfl⟩ := List.mem_map.1 this
  obtain ⟨p, hp, rfl⟩ := List.mem_map.1 (List.mem_filter.1 met).1
  exact ⟨p, hp, (mem_partsAt.1 (named ht endT)).2, endS, endT⟩

end Straightened
end Orthomorph
