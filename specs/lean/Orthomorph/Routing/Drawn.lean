import Orthomorph.Routing.Lines
import Orthomorph.Turning.Rotation
import Orthomorph.Spec.Equivalence

/-! # The edges and the frame of a scene as a plan -/
namespace Orthomorph.Routing
open Turning

/-- An edge or a side of the frame, seen from one of its ends. -/
structure Dart (T : Scene) where
  part : Part
  forward : Bool
  mem : part ∈ T.parts
  kind : part.isEdge ∨ part.isSide

variable {T S : Scene} {d e : Dart T} {p q a b : Point} {c : Part} {M t : Int} {line : Polyline}

def Dart.rev (d : Dart T) : Dart T := { d with forward := !d.forward }

@[simp] theorem Dart.rev_part : d.rev.part = d.part := rfl

theorem Dart.same_part : e = d ∨ e = d.rev ↔ e.part = d.part := by
  obtain ⟨_, x, _, _⟩ := d; obtain ⟨_, y, _, _⟩ := e; cases x <;> cases y <;> simp [rev]

def endpoint (S : Scene) (c : Part) (forward : Bool) : Point := (S.path c).getD (if forward then 0 else 1) default

theorem edge_or_side (kind : c.isEdge ∨ c.isSide) : (∃ i, c = .edge i) ∨ c.isSide ∧ ¬ c.isEdge := by
  cases c <;> simp_all [Part.isEdge, Part.isSide]

/-- `P` is the plan of `S`, which has the edges of `T`. -/
structure Drawn (S : Scene) (P : Plan (Dart T) Dart.rev) : Prop where
  tail : ∀ d, P.tail d = endpoint S d.part d.forward
  straight : ∀ d : Dart T, (S.path d.part).length = 2
  edges : S.drawing.edges.length = T.drawing.edges.length
  simple : S.drawing.vertices.Nodup
  vertex : ∀ v, v ∈ S.drawing.vertices ↔ ∃ d : Dart T, d.part.isEdge ∧ P.tail d = v
  inside : ∀ d : Dart T, d.part.isEdge → S.frame.Surrounds (P.tail d)
  frame : S.frame.left < S.frame.right ∧ S.frame.bottom < S.frame.top

theorem nodup_of_injective (simple : ∀ i j, i ≤ size line → j ≤ size line → point line i = point line j → i = j) :
    (trail line).Nodup :=
  List.pairwise_iff_getElem.2 fun i j hi hj lt same => by
    have := simple i j (by unfold size; omega) (by unfold size; omega)
      (by rwa [point_eq_getElem hi, point_eq_getElem hj])
    omega

theorem same_side {f : Part} (frame : S.frame.left < S.frame.right ∧ S.frame.bottom < S.frame.top)
    (sideC : c.isSide) (sideF : f.isSide) (first : On (endpoint S c true) (endpoint S c false) p)
    (second : On (endpoint S f true) (endpoint S f false) p)
    (inner : p ≠ endpoint S c true ∧ p ≠ endpoint S c false) : f = c := by
  have which : ∀ {c : Part}, c.isSide → On (endpoint S c true) (endpoint S c false) p →
      c = .left ∧ p.x = S.frame.left ∨ c = .right ∧ p.x = S.frame.right ∨
      c = .bottom ∧ p.y = S.frame.bottom ∨ c = .top ∧ p.y = S.frame.top := fun {c} side on => by
    cases c <;> (try cases side) <;> simp <;> first | exact on.x_eq rfl | exact on.y_eq rfl
  obtain ⟨rfl, one⟩ | ⟨rfl, one⟩ | ⟨rfl, one⟩ | ⟨rfl, one⟩ := which sideC first <;>
    simp [endpoint, Scene.path, point_eq, one] at inner <;>
    obtain ⟨rfl, _⟩ | ⟨rfl, _⟩ | ⟨rfl, _⟩ | ⟨rfl, _⟩ := which sideF second <;> first | rfl | omega

theorem exists_plan (wf : S.WellFormed) (straight : S.drawing.Straight)
    (edges : S.drawing.edges.length = T.drawing.edges.length) (some : 0 < T.drawing.edges.length) :
    ∃ P : Plan (Dart T) Dart.rev, Drawn S P := by
  have mem : ∀ {i}, Part.edge i ∈ S.parts ↔ Part.edge i ∈ T.parts := by simp only [mem_parts, edges, implies_true]
  have ends : ∀ {c a b}, IsSegment (S.path c) a b → endpoint S c true = a ∧ endpoint S c false = b :=
    fun s => by simp [endpoint, s.eq]
  have room : ∃ p, S.frame.Surrounds p :=
    have part := mem.2 (mem_parts.2 some)
    ⟨_, edge_inside wf part rfl ((straight_edge wf straight part).mem_trail.2 (On.first ..))⟩
  have segment : ∀ d : Dart T, IsSegment (S.path d.part) (endpoint S d.part true) (endpoint S d.part false) ∧
      2 ≤ distance (endpoint S d.part true) (endpoint S d.part false) := fun ⟨c, _, part, kind⟩ => by
    obtain ⟨i, rfl⟩ | ⟨side, -⟩ := edge_or_side kind
    · have s := straight_edge wf straight (mem.2 part)
      simp only [(ends s).1, (ends s).2]; exact ⟨s, s.size_eq ▸ (curve wf (mem.2 part) (.inr rfl)).2⟩
    · refine ⟨side_segment wf side, ?_⟩
      obtain ⟨p, inside⟩ := room
      cases c <;> simp [Part.isSide, endpoint, Scene.path, distance, Frame.Surrounds] at side inside ⊢ <;> omega
  let tail (d : Dart T) := endpoint S d.part d.forward
  have on : ∀ d p, On (tail d) (tail d.rev) p ↔ p ∈ trail (S.path d.part) := fun d p => by
    rw [(segment d).1.mem_trail]; simp only [tail, Dart.rev]; cases d.forward
    · exact ⟨On.symm, On.symm⟩
    · rfl
  obtain ⟨dir, spec⟩ := Classical.skolem.1 fun d : Dart T =>
    show ∃ k, tail d.rev = go (tail d) k (distance (tail d) (tail d.rev)) ∧ 2 ≤ distance (tail d) (tail d.rev) by
      have : Aligned (tail d) (tail d.rev) ∧ 2 ≤ distance (tail d) (tail d.rev) := by
        have := (segment d).1.heads.aligned; have := (segment d).2
        simp only [tail, Dart.rev, Aligned, distance] at *
        cases d.forward <;> simp only [Bool.not_true, Bool.not_false] <;> omega
      generalize tail d = a, tail d.rev = b at this
      refine ⟨if a.x < b.x then .east else if a.y < b.y then .north else if b.x < a.x then .west else .south,
        ?_, this.2⟩
      have := this.1
      (repeat' split) <;> simp only [go, point_eq, distance, Aligned] at this ⊢ <;> omega
  have rev_rev : ∀ d : Dart T, d.rev.rev = d := fun d => by simp [Dart.rev]
  have len_rev : ∀ d : Dart T, distance (tail d.rev) (tail d.rev.rev) = distance (tail d) (tail d.rev) := fun d => by
    rw [rev_rev]; unfold distance; omega
  have isVertex : ∀ (d : Dart T) p, d.part.isEdge → p ∈ trail (S.path d.part) →
      (p ∈ S.drawing.vertices ↔ p = tail d ∨ p = tail d.rev) := fun ⟨c, forward, part, kind⟩ p edge on => by
    obtain ⟨i, rfl⟩ := (edge_or_side kind).resolve_right (·.2 edge)
    have s := ends (straight_edge wf straight (mem.2 part))
    rw [(joins wf.planar (edge_mem (mem.2 part))).vertex on, ← s.1, ← s.2]; cases forward
    · exact Or.comm
    · rfl
  have inside : ∀ (d : Dart T) p, p ∈ trail (S.path d.part) →
      (S.frame.Surrounds p ↔ d.part.isEdge) := fun ⟨c, _, part, kind⟩ p on => by
    obtain ⟨i, rfl⟩ | ⟨side, no⟩ := edge_or_side kind
    · exact iff_of_true (edge_inside wf (mem.2 part) rfl on) rfl
    · exact iff_of_false (side_outside wf side on) no
  refine ⟨⟨tail, dir, fun d => distance (tail d) (tail d.rev), fun d => by have := (spec d).2; omega,
      rev_rev, fun d => ?_, fun d => congrArg _ (len_rev d), fun d => (spec d).1, fun d e t low high onE => ?_⟩,
    fun _ => rfl, fun d => by rw [(segment d).1.eq]; rfl, edges, (List.nodup_append.1 wf.planar.2).1,
    fun v => ⟨fun vertex => ?_, ?_⟩, fun d edge => (inside d _ ((on d _).1 (On.first ..))).2 edge, wf.frame⟩
  · obtain ⟨one, long⟩ := spec d
    have other := (spec d.rev).1
    rw [len_rev, rev_rev] at other
    generalize distance (tail d) (tail d.rev) = n at one other long
    rw [one] at other
    generalize dir d = k, dir d.rev = l at other
    cases k <;> cases l <;> first | rfl | (simp only [go, point_eq] at other; omega)
  · have onD : On (tail d) (tail d.rev) (go (tail d) (dir d) t) := by
      rw [(spec d).1]
      exact (on_go (by omega)).2 ⟨t, by omega, by omega, rfl⟩
    have inner : go (tail d) (dir d) t ≠ tail d ∧ go (tail d) (dir d) t ≠ tail d.rev :=
      ⟨fun eq => by have := go_inj.1 (eq.trans go_zero.symm); omega,
        fun eq => by have := go_inj.1 (eq.trans (spec d).1); omega⟩
    generalize go (tail d) (dir d) t = p at onD onE inner
    have first := (on d p).1 onD
    have second := (on e p).1 onE
    have kinds := (inside d p first).symm.trans (inside e p second)
    have noVertex := fun edge => mt (isVertex d p edge first).1 (not_or.2 inner)
    refine Dart.same_part.2 (Classical.byContradiction fun ne => ?_)
    obtain ⟨c, x, partC, kindC⟩ := d; obtain ⟨f, y, partF, kindF⟩ := e
    obtain ⟨i, rfl⟩ | ⟨sideC, no⟩ := edge_or_side kindC
    · obtain ⟨j, rfl⟩ := (edge_or_side kindF).resolve_right (·.2 (kinds.1 rfl))
      exact noVertex rfl
        (edges_meet wf.planar (mem.2 partC) (mem.2 partF) (fun eq => ne (congrArg Part.edge eq.symm)) first second)
    · have sideF := kindF.resolve_left (no <| kinds.2 ·)
      have inner : p ≠ endpoint S c true ∧ p ≠ endpoint S c false := by cases x; exact inner.symm; exact inner
      have frame := wf.frame
      rw [(side_segment wf sideC).mem_trail] at first; rw [(side_segment wf sideF).mem_trail] at second
      exact ne (same_side frame sideC sideF first second inner)
  · obtain ⟨_, edge, onE⟩ := wf.noLoneVertex v vertex
    obtain ⟨i, part, rfl⟩ := mem_edges.1 edge
    obtain eq | eq := (isVertex ⟨_, true, mem.1 part, .inl rfl⟩ v rfl onE).1 vertex <;> exact ⟨_, by exact rfl, eq.symm⟩
  · rintro ⟨d, edge, rfl⟩; exact (isVertex d _ edge ((on d _).1 (On.first ..))).2 (.inl rfl)

def magnifyScene (M : Int) (S : Scene) : Scene := ⟨S.drawing.times M, [], [], magnifyFrame M S.frame⟩

theorem path_magnify (kind : c.isWire = false) : (magnifyScene M S).path c = (S.path c).map (magnify M) := by
  cases c <;> first | rfl | cases kind | skip
  · rename_i i
    simp only [Scene.path, magnifyScene, Drawing.times, List.getElem?_map]
    cases S.drawing.vertices[i]? <;> rfl
  · rename_i i
    simp only [Scene.path, magnifyScene, Drawing.times, List.getElem?_map]
    cases S.drawing.edges[i]? <;> rfl

theorem path_wires {lr tb : List Polyline} (kind : c.isWire = false) : Scene.path { S with lr, tb } c = S.path c := by
  cases c <;> first | rfl | cases kind

theorem Dart.notWire (d : Dart T) : d.part.isWire = false := by
  have := d.kind; cases eq : d.part <;> simp_all [Part.isEdge, Part.isSide, Part.isWire]

def sideDart (T : Scene) (c : Part) (forward : Bool) (side : c.isSide := by rfl) : Dart T :=
  ⟨c, forward, by cases c <;> first | exact mem_parts.2 trivial | (cases side), .inr side⟩

theorem heads_go {k : Dir} (positive : 0 < t) : Heads p (go p k t) k.number ∧ direction p (go p k t) = k.number := by
  have : Heads p (go p k t) k.number := by cases k <;> simp [Heads, go, Dir.number] <;> omega
  exact ⟨this, by rw [this.direction]; cases k <;> rfl⟩

theorem _root_.Orthomorph.Routing.Plan.direction {D : Type} {rev : D → D} (P : Plan D rev) (d : D) :
    direction (P.tail d) (P.tail (rev d)) = (P.dir d).number := by
  rw [P.tail_rev]; exact (heads_go (by have := P.long d; omega)).2

namespace Drawn
variable {P : Plan (Dart T) Dart.rev}

theorem scale (X : Drawn S P) (positive : 0 < M) : Drawn (magnifyScene M S) (P.scale M positive) where
  tail d := by
    have := X.straight d
    simp only [Plan.scale, X.tail, endpoint, path_magnify d.notWire]
    match S.path d.part, this with
    | [_, _], _ => cases d.forward <;> rfl
  straight d := by rw [path_magnify d.notWire, List.length_map, X.straight]
  edges := by simpa [magnifyScene, Drawing.times] using X.edges
  simple := List.pairwise_map.2 (X.simple.imp fun ne => mt (magnify_inj positive).1 ne)
  vertex v := by
    simp only [magnifyScene, Drawing.times, List.mem_map, X.vertex]
    exact ⟨fun ⟨_, ⟨d, edge, one⟩, other⟩ => ⟨d, edge, by rw [← other, ← one]; rfl⟩,
      fun ⟨d, edge, eq⟩ => ⟨_, ⟨d, edge, rfl⟩, eq⟩⟩
  inside d edge := by
    simpa only [Frame.Surrounds, magnifyScene, magnifyFrame, Plan.scale, magnify, Int.mul_lt_mul_left positive]
      using X.inside d edge
  frame := by simpa only [magnifyScene, magnifyFrame, Int.mul_lt_mul_left positive] using X.frame

theorem wires (X : Drawn S P) (lr tb : List Polyline) : Drawn { S with lr, tb } P :=
  ⟨fun d => by rw [endpoint, path_wires d.notWire]; exact X.tail d,
    fun d => by rw [path_wires d.notWire]; exact X.straight d, X.edges, X.simple, X.vertex, X.inside, X.frame⟩

theorem segment (X : Drawn S P) (forward : d.forward = true) : IsSegment (S.path d.part) (P.tail d) (P.tail d.rev) := by
  refine ⟨?_, by rw [P.direction, P.tail_rev]; exact (heads_go (by have := P.long d; omega)).1⟩
  have := X.straight d
  simp only [X.tail, endpoint, Dart.rev, forward]
  match S.path d.part, this with
  | [_, _], _ => rfl

theorem mem_trail (X : Drawn S P) : p ∈ trail (S.path d.part) ↔ On (P.tail d) (P.tail d.rev) p := by
  cases forward : d.forward
  · have := (X.segment (d := d.rev) (by simp [Dart.rev, forward])).mem_trail (p := p)
    rw [P.rev_rev] at this; exact this.trans ⟨On.symm, On.symm⟩
  · exact (X.segment forward).mem_trail

theorem used (X : Drawn S P) : Used P.edges p ↔ ∃ d : Dart T, p ∈ trail (S.path d.part) := by
  simp only [P.used_iff, X.mem_trail, P.on_iff]

theorem interior (X : Drawn S P) (forward : d.forward = true) :
    p ∈ interior (S.path d.part) ↔ ∃ t, P.Inner d t ∧ p = P.point d t := by
  rw [(X.segment forward).mem_interior, P.on_iff]
  refine ⟨?_, fun ⟨t, inner, eq⟩ => ⟨⟨t, Int.le_of_lt inner.1, Int.le_of_lt inner.2, eq⟩,
    eq ▸ P.inner_ne_tail inner, eq ▸ P.inner_ne_tail inner⟩⟩
  rintro ⟨⟨t, low, high, rfl⟩, first, last⟩
  obtain inner | rfl | rfl := P.point_cases low high
  · exact ⟨t, inner, rfl⟩
  · exact (first P.point_zero).elim
  · exact (last P.point_len).elim

theorem surrounds (X : Drawn S P) (on : On (P.tail d) (P.tail d.rev) p) : S.frame.Surrounds p ↔ d.part.isEdge := by
  by_cases edge : d.part.isEdge
  · have := X.inside d edge; have := X.inside d.rev edge
    exact iff_of_true (by unfold Frame.Surrounds On at *; omega) edge
  · have side := d.kind.resolve_left edge
    refine iff_of_false ?_ edge
    simp only [X.tail, Dart.rev] at on
    generalize d.part = c, d.forward = x at on side
    cases c <;> (try cases side) <;> cases x <;> simp [endpoint, Scene.path, On, Frame.Surrounds] at on ⊢ <;> omega

theorem framed (X : Drawn S P) : P.Framed S.frame := by
  constructor <;> rintro _ (rfl | rfl)
  · exact ⟨sideDart T .left true, X.tail _, X.tail _⟩
  · exact ⟨sideDart T .right true, X.tail _, X.tail _⟩
  · exact ⟨sideDart T .bottom true, X.tail _, X.tail _⟩
  · exact ⟨sideDart T .top true, X.tail _, X.tail _⟩

/-- The direction of a side of the frame. -/
def sideDir (c : Part) (forward : Bool) : Dir :=
  if c = .left ∨ c = .right then (if forward then .south else .north) else if forward then .east else .west

theorem side_dir (X : Drawn S P) (side : d.part.isSide) : P.dir d = sideDir d.part d.forward := by
  have eq := P.direction d
  have := X.frame
  have number : direction (endpoint S d.part d.forward) (endpoint S d.part (!d.forward)) =
      (sideDir d.part d.forward).number := by
    generalize d.part = c, d.forward = x at side
    cases c <;> (try cases side) <;> cases x <;> simp [endpoint, Scene.path, direction, sideDir, Dir.number] <;> grind
  simp only [X.tail, Dart.rev, number] at eq
  revert eq; cases P.dir d <;> cases sideDir d.part d.forward <;> decide

/-- Whether the left of a dart is inside the frame does not depend on the drawing. -/
theorem inward (X : Drawn S P) (inner : P.Inner d t) : Inward S.frame (P.side d t) ↔
    d.part.isEdge ∨ (d.forward ↔ d.part = .left ∨ d.part = .bottom) := by
  by_cases edge : d.part.isEdge
  · have := (X.surrounds ((P.on_inner inner).2 (.inl rfl))).2 edge
    refine iff_of_true ?_ (.inl edge)
    rw [Plan.side]; unfold Frame.Surrounds at this
    cases P.dir d <;> simp [Inward, Dir.left] <;> omega
  have side := d.kind.resolve_left edge
  have far := P.tail_rev d
  have := X.frame
  simp only [Plan.side, Plan.point, Plan.Inner, X.tail, Dart.rev, X.side_dir side] at far inner ⊢
  generalize d.part = c, d.forward = x, P.len d = n at side far inner
  cases c <;> (try cases side) <;> cases x <;>
    simp [endpoint, Scene.path, sideDir, Inward, go, Dir.left, Part.isEdge] at far ⊢ <;> omega

theorem edge_dart (X : Drawn S P) (mem : line ∈ S.drawing.edges) :
    ∃ d : Dart T, d.part.isEdge ∧ d.forward = true ∧ S.path d.part = line :=
  let ⟨i, part, eq⟩ := mem_edges.1 mem
  ⟨⟨.edge i, true, mem_parts.2 (X.edges ▸ mem_parts.1 part), .inl rfl⟩, rfl, rfl, eq⟩

theorem planar (X : Drawn S P) : S.drawing.Planar := by
  refine ⟨fun e mem => ?_,
    List.nodup_append.2 ⟨X.simple, List.pairwise_flatMap.2 ⟨fun e mem => ?_, ?_⟩,
      fun v vertex p inner same => ?_⟩⟩
  · obtain ⟨d, edge, forward, rfl⟩ := X.edge_dart mem
    have s := X.segment forward
    refine ⟨by rw [s.eq]; exact orthogonal_cons.2 ⟨s.heads.aligned, by simp [Orthogonal]⟩,
      List.ne_nil_of_mem ((X.interior forward).2 ⟨1, ⟨by omega, P.long d⟩, rfl⟩),
      _, (X.vertex _).2 ⟨d, edge, rfl⟩, _, (X.vertex _).2 ⟨d.rev, edge, rfl⟩, s.heads.ne, ?_⟩
    rw [trail_eq s.size_pos, s.first, s.last, ← List.cons_append, List.getLast?_concat]; exact ⟨rfl, rfl⟩
  · obtain ⟨d, -, forward, rfl⟩ := X.edge_dart mem
    exact (nodup_of_injective fun _ _ => (X.segment forward).simple).sublist
      ((List.dropLast_sublist _).trans (List.tail_sublist _))
  · refine List.pairwise_iff_getElem.2 fun i j hi hj lt p one q other same => ?_
    let dart (i : Nat) (lt : i < S.drawing.edges.length) : Dart T :=
      ⟨.edge i, true, mem_parts.2 (X.edges ▸ lt), .inl rfl⟩
    obtain ⟨t, inner, rfl⟩ := (X.interior (d := dart i hi) (p := p) rfl).1 (by simpa [dart, Scene.path, hi] using one)
    obtain ⟨s, inner', rfl⟩ :=
      (X.interior (d := dart j hj) (p := q) rfl).1 (by simpa [dart, Scene.path, hj] using other)
    have := Part.edge.inj
      (Dart.same_part.1 ((P.on_inner (e := dart j hj) inner).1 (same ▸ (P.on_inner inner').2 (.inl rfl))))
    omega
  · obtain ⟨e, mem, inner⟩ := List.mem_flatMap.1 inner
    obtain ⟨d, -, forward, rfl⟩ := X.edge_dart mem
    obtain ⟨t, within, rfl⟩ := (X.interior forward).1 inner
    obtain ⟨e, -, rfl⟩ := (X.vertex v).1 vertex
    exact P.inner_ne_tail within same.symm

end Drawn
end Orthomorph.Routing
