import Orthomorph.Turning.Lattice
import Orthomorph.Morphing.Rotations

/-! # The parts of a well-formed scene as simple paths -/
namespace Orthomorph.Turning
variable {S : Scene} {F : Frame} {line e : Polyline} {w c : Part} {i j : Nat} {a b p q : Point}
  {d s t : Int} {l m : Link}

/-- `p` lies in the frame or on it. -/
def InFrame (F : Frame) (p : Point) : Prop :=
  F.left ≤ p.x ∧ p.x ≤ F.right ∧ F.bottom ≤ p.y ∧ p.y ≤ F.top

theorem mem_parts : c ∈ S.parts ↔ match c with
    | .vertex i => i < S.drawing.vertices.length
    | .edge i => i < S.drawing.edges.length
    | .lr i => i < S.lr.length
    | .tb i => i < S.tb.length
    | _ => True := by
  cases c <;> simp [Scene.parts]

theorem mem_iff_getD {α : Type} {list : List α} {x : α} (other : α) :
    x ∈ list ↔ ∃ i, i < list.length ∧ list[i]?.getD other = x :=
  List.mem_iff_getElem.trans ⟨fun ⟨i, lt, eq⟩ => ⟨i, lt, by simpa [lt]⟩,
    fun ⟨i, lt, eq⟩ => ⟨i, lt, by simpa [lt] using eq⟩⟩

theorem mem_edges : e ∈ S.drawing.edges ↔ ∃ i, .edge i ∈ S.parts ∧ S.path (.edge i) = e := by
  simp only [mem_parts, Scene.path]; exact mem_iff_getD []

theorem mem_lr : line ∈ S.lr ↔ ∃ i, .lr i ∈ S.parts ∧ S.path (.lr i) = line := by
  simp only [mem_parts, Scene.path]; exact mem_iff_getD []

theorem mem_tb : line ∈ S.tb ↔ ∃ i, .tb i ∈ S.parts ∧ S.path (.tb i) = line := by
  simp only [mem_parts, Scene.path]; exact mem_iff_getD []

theorem mem_vertices : p ∈ S.drawing.vertices ↔ ∃ i, .vertex i ∈ S.parts ∧ S.path (.vertex i) = [p] := by
  simp only [mem_parts, Scene.path]
  exact (mem_iff_getD p).trans (exists_congr fun i => and_congr_right fun lt => by simp [lt])

theorem mem_wires : line ∈ S.lr ++ S.tb ↔ ∃ w ∈ S.parts, w.isWire ∧ S.path w = line := by
  rw [List.mem_append, mem_lr, mem_tb]
  refine ⟨fun | .inl ⟨_, mem, eq⟩ | .inr ⟨_, mem, eq⟩ => ⟨_, mem, rfl, eq⟩, ?_⟩
  rintro ⟨w, mem, wire, eq⟩
  cases w <;> simp only [Part.isWire, Bool.false_eq_true] at wire
  · exact .inl ⟨_, mem, eq⟩
  · exact .inr ⟨_, mem, eq⟩

theorem edge_mem (mem : .edge i ∈ S.parts) : S.path (.edge i) ∈ S.drawing.edges :=
  mem_edges.2 ⟨i, mem, rfl⟩

theorem wire_mem (mem : w ∈ S.parts) (wire : w.isWire) : S.path w ∈ S.lr ++ S.tb :=
  mem_wires.2 ⟨w, mem, wire, rfl⟩

theorem side_segment (h : S.WellFormed) (side : c.isSide) :
    IsSegment (S.path c) ((S.path c).getD 0 default) ((S.path c).getD 1 default) := by
  have := h.frame
  cases c <;> simp only [Part.isSide, Bool.false_eq_true] at side <;>
    exact ⟨rfl, heads_direction (by simp [Aligned, Scene.path]) (by simp [Scene.path]; omega)⟩

/-- The direction of a straight wire. -/
def onwards : Part → Int
  | .tb _ => 3
  | _ => 0

/-- A wire that runs through the frame in the direction `d`. -/
structure Runs (F : Frame) (line : Polyline) (d : Int) : Prop where
  path : UnitPath (point line) (heading line) (size line)
  long : 2 ≤ size line
  inside : ∀ i, 0 < i → i < size line → F.Surrounds (point line i)
  ends : d = 0 ∧ (point line 0).x = F.left ∧ (point line (size line)).x = F.right ∧
      F.bottom < (point line 0).y ∧ (point line 0).y < F.top ∧
      F.bottom < (point line (size line)).y ∧ (point line (size line)).y < F.top ∨
    d = 3 ∧ (point line 0).y = F.top ∧ (point line (size line)).y = F.bottom ∧
      F.left < (point line 0).x ∧ (point line 0).x < F.right ∧
      F.left < (point line (size line)).x ∧ (point line (size line)).x < F.right

theorem runs (h : S.WellFormed) (mem : w ∈ S.parts) (wire : w.isWire) :
    Runs S.frame (S.path w) (onwards w) := by
  have := h.frame
  obtain ⟨first, last, ⟨orthogonal, simple, long, inside, ⟨p, onFirst, hp⟩, q, onLast, hq⟩, sides⟩ :
      ∃ first last, S.Spans (S.path w) first last ∧ (onwards w = 0 ∧ first = .left ∧ last = .right ∨
        onwards w = 3 ∧ first = .top ∧ last = .bottom) := by
    cases w <;> simp only [Part.isWire, Bool.false_eq_true] at wire
    · exact ⟨_, _, h.lr _ (mem_lr.2 ⟨_, mem, rfl⟩), .inl ⟨rfl, rfl, rfl⟩⟩
    · exact ⟨_, _, h.tb _ (mem_tb.2 ⟨_, mem, rfl⟩), .inr ⟨rfl, rfl, rfl⟩⟩
  refine ⟨unitPath orthogonal simple, size_of_interior long,
    fun i pos lt => inside _ (mem_interior.2 ⟨i, pos, lt, rfl⟩), ?_⟩
  rw [point_first hp, point_last hq]
  refine sides.imp ?_ ?_ <;> rintro ⟨d, rfl, rfl⟩ <;>
  · rw [(side_segment h rfl).mem_interior] at onFirst onLast
    simp [Scene.path, On, point_eq] at onFirst onLast
    omega

/-- The polyline passes `p` without a turn, and has the spirality `s` there. -/
def Through (line : Polyline) (p : Point) (s : Int) : Prop :=
  ∃ i, i + 1 < size line ∧ point line (i + 1) = p ∧
    turnSum (point line) i = s ∧ turnSum (point line) (i + 1) = s

theorem Through.mem (t : Through line p s) : p ∈ trail line :=
  let ⟨_, _, eq, _⟩ := t; eq ▸ point_mem (by omega) (by omega)

theorem Through.interior (t : Through line p s) : p ∈ interior line :=
  let ⟨i, lt, eq, _⟩ := t; mem_interior.2 ⟨i + 1, by omega, lt, eq⟩

namespace Runs

theorem inFrame (R : Runs F line d) (mem : p ∈ trail line) : InFrame F p := by
  have := R.long
  obtain ⟨i, le, rfl⟩ := (mem_trail (by omega)).1 mem
  have := R.inside i; have := R.ends; have := R.inside 1
  unfold InFrame Frame.Surrounds at *; grind

theorem first (R : Runs F line d) : firstHeading line = d := by
  have := R.long; have := R.inside 1 (by omega) (by omega); have := R.ends
  have := R.path.step 0 (by omega)
  simp only [UnitStep, Frame.Surrounds, firstHeading, direction] at *; grind

theorem between (R : Runs F line d) : Between (InFrame F) (point line 0) d (point line (size line)) d := by
  intro p inside
  obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ := R.ends <;> simp [towards, InFrame] at * <;> omega

/-- A wire ends with spirality 0. -/
theorem last (R : Runs F line d) (hi : i + 1 = size line) : turnSum (point line) i = 0 := by
  have := R.long
  have onwards : heading line i % 4 = d % 4 := by
    have := R.inside i (by omega) (by omega); have := R.ends
    have := hi ▸ R.path.step i (by omega)
    simp only [UnitStep, Frame.Surrounds] at *; grind
  have start : heading line 0 = d := by simp [heading, turnSum, R.first]
  have := (R.path.arc (Nat.zero_le i) (by omega)).across (fun p ⟨m, _, _, eq⟩ => by
    rw [towards_congr onwards, start, hi]
    exact R.between p (R.inFrame (eq ▸ point_mem (by omega) (by omega)))) (by omega)
  have := R.first
  unfold heading at *; omega

theorem passes (R : Runs F line d) (t : Through line p s) :
    Passes (InFrame F) (· ∈ trail line) d p (d + s) := by
  obtain ⟨i, lt, rfl, before, after⟩ := t
  obtain ⟨n, hn⟩ : ∃ n, n + 1 = size line := ⟨size line - 1, by omega⟩
  have first := R.path.arc (Nat.zero_le i) (by omega)
  have second := (R.path.arc (i := i + 1) (j := n) (by omega) (by omega)).reverse
  simp only [heading, R.first, before, after, R.last hn, hn] at first second
  refine ⟨_, _, ⟨_, first.cast (Int.add_zero d) rfl, fun p u => (R.between p u).1⟩,
    ⟨_, second.cast (by omega) rfl, fun p u => ?_⟩, ?_, ?_, fun _ => R.inFrame⟩
  · have := R.between p u; simp only [towards_reverse]; omega
  · rintro p ⟨j, _, _, rfl⟩ ⟨k, _, _, same⟩
    have := R.path.injective _ _ (by omega) (by omega) same
    congr 1; omega
  · rintro p (⟨j, _, _, rfl⟩ | ⟨j, _, _, rfl⟩) <;> exact point_mem (by omega) (by omega)

end Runs

theorem trail_eq (pos : 0 < size line) :
    trail line = point line 0 :: (interior line ++ [point line (size line)]) := by
  unfold size point interior at *
  match trail line, pos with
  | p :: q :: rest, _ =>
    have := List.dropLast_concat_getLast (l := q :: rest) (by simp)
    rw [List.getLast_eq_getElem] at this
    simpa using this.symm

/-- An edge of a planar drawing. -/
structure Joins (D : Drawing) (e : Polyline) : Prop where
  path : UnitPath (point e) (heading e) (size e)
  simple : (trail e).Nodup
  long : 2 ≤ size e
  first : point e 0 ∈ D.vertices
  last : point e (size e) ∈ D.vertices
  clear : ∀ p ∈ interior e, p ∉ D.vertices

theorem joins {D : Drawing} (planar : D.Planar) (mem : e ∈ D.edges) : Joins D e := by
  obtain ⟨orthogonal, long, u, hu, v, hv, ne, first, last⟩ := planar.1 e mem
  obtain ⟨-, interiors, apart⟩ := List.nodup_append.1 planar.2
  have long := size_of_interior long
  have clear : ∀ p ∈ interior e, p ∉ D.vertices := fun p inner vertex =>
    apart p vertex p (List.mem_flatMap.2 ⟨e, mem, inner⟩) rfl
  have simple : (trail e).Nodup := by
    have := (List.pairwise_flatMap.1 interiors).1 e mem
    rw [trail_eq (by omega), point_first first, point_last last]
    simp only [List.nodup_cons, List.nodup_append]
    exact ⟨by grind, this, by simp, by grind⟩
  exact ⟨unitPath orthogonal simple, simple, long, point_first first ▸ hu, point_last last ▸ hv, clear⟩

theorem Joins.vertex {D : Drawing} (J : Joins D e) (mem : p ∈ trail e) :
    p ∈ D.vertices ↔ p = point e 0 ∨ p = point e (size e) := by
  have := J.long; have := J.first; have := J.last; have := J.clear p
  rw [trail_eq (by omega)] at mem
  grind

theorem Joins.inner {D : Drawing} (J : Joins D e) (mem : p ∈ trail e) (no : p ∉ D.vertices) :
    p ∈ interior e := by
  have := J.long; have := J.first; have := J.last
  rw [trail_eq (by omega)] at mem
  grind

/-- Two edges share only vertices. -/
theorem edges_meet (planar : S.drawing.Planar) (hi : .edge i ∈ S.parts) (hj : .edge j ∈ S.parts)
    (ne : i ≠ j) (first : p ∈ trail (S.path (.edge i))) (second : p ∈ trail (S.path (.edge j))) :
    p ∈ S.drawing.vertices := by
  refine Classical.byContradiction fun no => ?_
  have first := (joins planar (edge_mem hi)).inner first no
  have second := (joins planar (edge_mem hj)).inner second no
  have apart := List.pairwise_iff_getElem.1 (List.pairwise_flatMap.1 (List.nodup_append.1 planar.2).2.1).2
  simp only [mem_parts] at hi hj
  simp only [Scene.path, List.getElem?_eq_getElem hi, List.getElem?_eq_getElem hj, Option.getD_some]
    at first second
  obtain lt | lt := Nat.lt_or_gt_of_ne ne
  · exact apart i j hi hj lt p first p second rfl
  · exact apart j i hj hi lt p second p first rfl

theorem segment_of_straight (orthogonal : Orthogonal line) (pos : 0 < size line)
    (straight : line.length = 2) :
    IsSegment line (point line 0) (point line (size line)) := by
  match line, straight with
  | [a, b], _ =>
    have s : IsSegment [a, b] a b := ⟨rfl, heads_direction (orthogonal_cons.1 orthogonal).1 (by
      rintro rfl; simp [size, trail, Point.upTo] at pos)⟩
    rwa [s.first, s.last]

end Orthomorph.Turning
