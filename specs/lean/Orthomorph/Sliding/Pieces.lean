import Orthomorph.Spec.Slides
import Orthomorph.Morphing.Ends
/-! The one to three pieces of a horizontal segment that has moved to another height than its nodes. -/
namespace Orthomorph

/-- The segments `new` may stand for `s`, once its nodes have become `a` and `b`. Compare `Redraws`. -/
structure Replaces (s : Segment) (a b : Node) (new : List Segment) : Prop where
  chain : Chain a new b
  stops : (new.map (·.a)).filter Node.isMeeting = [a].filter Node.isMeeting
  each : ∀ u ∈ new, u.part = s.part ∧ u.Runs ∧ (u.level - u.dir - (s.level - s.dir)) % 4 = 0 ∧
    s.part ∈ u.a.name ∧ s.part ∈ u.b.name
  simple : new.Pairwise Segment.Fits

theorem Replaces.redraws {s : Segment} {f : Point → Point} {new : List Segment}
    (h : Replaces s (s.a.move f) (s.b.move f) new) : Redraws f s new :=
  ⟨h.chain, by rw [h.stops]; cases e : s.a.isMeeting <;> simp [e], h.each, h.simple⟩

namespace Segment
variable {s u : Segment} {y : Int} {a b n p q : Node}

/-- Where the horizontal piece ends on the side of the node `n`. -/
def corner (s : Segment) (y : Int) (n : Node) : Node := if n.point.y = y then n else s.bend ⟨n.point.x, y⟩

@[simp] theorem corner_point : (s.corner y n).point = ⟨n.point.x, y⟩ := by
  unfold corner; split <;> simp [bend, Point.ext_iff, *]

theorem corner_self (same : n.point.y = y) : s.corner y n = n := if_pos same

theorem corner_named (named : s.part ∈ n.name) : s.part ∈ (s.corner y n).name := by
  unfold corner; split <;> simp [bend, named]

/-- The vertical piece from `p` to `q`, if there is one. -/
def riser (s : Segment) (p q : Node) : List Segment :=
  if p.point.y = q.point.y then []
  else if p.point.y < q.point.y then [⟨p, q, 1, s.level + (1 - s.dir), s.part⟩]
  else [⟨p, q, 3, s.level + (s.dir - 1), s.part⟩]

theorem mem_riser (h : u ∈ s.riser p q) : p.point.y < q.point.y ∧ u = ⟨p, q, 1, s.level + (1 - s.dir), s.part⟩ ∨
    q.point.y < p.point.y ∧ u = ⟨p, q, 3, s.level + (s.dir - 1), s.part⟩ := by
  unfold riser at h; grind

theorem atHeight_eq (flat : s.dir = 0 ∨ s.dir = 2) : s.atHeight y a b =
    s.riser a (s.corner y a) ++ ⟨s.corner y a, s.corner y b, s.dir, s.level, s.part⟩ :: s.riser (s.corner y b) b := by
  have join (p q : Node) (x : p.point.x = q.point.x) (same : p.point.y = q.point.y → p = q) :
      (if p = q then [] else [s.piece p q ((direction p.point q.point - s.dir + 1) % 4 - 1)]) = s.riser p q := by
    by_cases e : p.point.y = q.point.y
    · simp [riser, same e]
    · have ne : p ≠ q := fun same => e (same ▸ rfl)
      by_cases up : p.point.y < q.point.y <;> rcases flat with d | d <;> simp [riser, piece, direction, ne, e, x, up, d]
  rw [← join a _ (by simp) fun e => (corner_self (by simpa using e)).symm,
    ← join _ b (by simp) fun e => corner_self (by simpa using e.symm), List.append_cons]
  have : s.piece (s.corner y a) (s.corner y b) 0 = ⟨s.corner y a, s.corner y b, s.dir, s.level, s.part⟩ := by
    rcases flat with d | d <;> simp [piece, d]
  rw [← this]; rfl

theorem points_riser (x : p.point.x = q.point.x) : (s.riser p q).flatMap points = p.point.upTo q.point := by
  unfold riser; split
  next y => simp [Point.ext_iff.2 ⟨x, y⟩]
  next => split <;> simp [points]

theorem chain_riser (same : p.point.y = q.point.y → p = q) : Chain p (s.riser p q) q := by
  unfold riser; split
  next y => exact same y
  next => split <;> exact ⟨rfl, rfl⟩

theorem replaces_atHeight (runs : s.Runs) (even : s.dir % 2 = 0) (xa : a.point.x = s.a.point.x)
    (xb : b.point.x = s.b.point.x) (named : s.part ∈ a.name ∧ s.part ∈ b.name) : Replaces s a b (s.atHeight y a b) := by
  have way : s.dir = 0 ∧ a.point.x < b.point.x ∨ s.dir = 2 ∧ b.point.x < a.point.x := by unfold Runs at runs; omega
  clear runs even xa xb
  rw [atHeight_eq (by omega)]
  have bend (p : Point) : (s.bend p).isMeeting = false := rfl
  have simple (p q : Node) : (s.riser p q).Pairwise Fits := by unfold riser; repeat' first | split | simp
  refine ⟨(chain_riser fun e => (corner_self (by simpa using e)).symm).append
    ⟨rfl, chain_riser fun e => corner_self (by simpa using e.symm)⟩, ?_, fun u hu => ?_, ?_⟩
  · have starts (p q : Node) : (s.riser p q).map (·.a) = if p.point.y = q.point.y then [] else [p] := by
      unfold riser; repeat' first | rfl | split
    simp only [List.map_append, List.map_cons, starts, corner_point, eq_comm (a := y)]
    by_cases ea : a.point.y = y <;> by_cases eb : b.point.y = y <;> simp [corner, ea, eb, List.filter_cons, bend]
  · simp only [List.mem_append, List.mem_cons] at hu
    rcases hu with hu | rfl | hu
    · rcases mem_riser hu with ⟨lt, rfl⟩ | ⟨lt, rfl⟩ <;> simp [Runs, named, corner_named] at lt ⊢ <;> omega
    · simpa [Runs, named, corner_named] using way
    · rcases mem_riser hu with ⟨lt, rfl⟩ | ⟨lt, rfl⟩ <;> simp [Runs, named, corner_named] at lt ⊢ <;> omega
  · simp only [List.pairwise_append, List.pairwise_cons, List.forall_mem_cons, simple, true_and, and_true]
    refine ⟨fun v hv => ?_, fun u hu => ⟨?_, fun v hv => .inl ?_⟩⟩
    · rcases mem_riser hv with ⟨-, rfl⟩ | ⟨-, rfl⟩ <;> refine .inr (.inr ⟨.inr rfl, ?_⟩) <;>
        rcases way with ⟨d, -⟩ | ⟨d, -⟩ <;> simp [Angle, d] <;> omega
    · rcases mem_riser hu with ⟨-, rfl⟩ | ⟨-, rfl⟩ <;> refine .inr (.inr ⟨.inr rfl, ?_⟩) <;>
        rcases way with ⟨d, -⟩ | ⟨d, -⟩ <;> simp [Angle, d] <;> omega
    · have x : u.left = a.point.x ∧ u.right = a.point.x ∧ v.left = b.point.x ∧ v.right = b.point.x := by
        rcases mem_riser hu with ⟨-, rfl⟩ | ⟨-, rfl⟩ <;> rcases mem_riser hv with ⟨-, rfl⟩ | ⟨-, rfl⟩ <;>
          simp [left, right]
      unfold Apart; omega

end Segment
end Orthomorph
