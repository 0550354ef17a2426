import Orthomorph.Routing.Drawn
import Orthomorph.Routing.Order

/-! # The routed wires make a well-formed scene -/
namespace Orthomorph.Routing
open Turning
variable {T S : Scene} {PT PS : Plan (Dart T) Dart.rev} {pos : Dart T → Int → Int} {G : Target PT} {bends : Nat}
  {p p' q q' : Point} {x y : Int} {l m : Link}

structure Wire (T : Scene) where
  part : Part
  mem : part ∈ T.parts
  isWire : part.isWire

/-- `L` is the wire `w` of the target. -/
structure IsLine (w : Wire T) (L : Line G) : Prop where
  segment : IsSegment (T.path w.part) L.start (go L.start L.dir L.len)
  number : L.dir.number = onwards w.part
  ends : L.dir = .east ∧ L.start.x = T.frame.left ∧ L.start.x + L.len = T.frame.right ∧
      T.frame.bottom < L.start.y ∧ L.start.y < T.frame.top ∨
    L.dir = .south ∧ L.start.y = T.frame.top ∧ L.start.y - L.len = T.frame.bottom ∧
      T.frame.left < L.start.x ∧ L.start.x < T.frame.right
  edge : ∃ x, 0 < x ∧ x < L.len ∧ Used PT.edges (L.point x)

/-- `line` is what the chords make of the wire `L`. -/
structure IsPath {F : Frame} (R : Routed G PS pos F bends) (L : Line G) (line : Polyline) : Prop where
  orthogonal : Orthogonal line
  simple : (trail line).Nodup
  mem : ∀ q, q ∈ trail line ↔ ∃ a, R.Rank L q a
  sorted : (trail line).Pairwise fun r r' => ∀ a b, R.Rank L r a → R.Rank L r' b → a ≤ b
  takes : ∀ l ∈ links line, ∃ k : Dir, l.direction = k.number ∧ ∀ q, Ends l q → R.Takes L q k
  first : Image PT PS pos (L.point 0) (point line 0)
  last : Image PT PS pos (L.point L.len) (point line (size line))

theorem Lead.polyline {A : Edges} {list : List Point} (lead : Lead A p list q) :
    trail (list ++ [q]) = list ++ [q] ∧ Orthogonal (list ++ [q]) := by
  induction lead with
  | nil => exact ⟨rfl, by simp [Orthogonal]⟩
  | @cons a b k list _ _ lead ih =>
    obtain ⟨rest, eq⟩ : ∃ rest, list ++ [b] = go a k 1 :: rest := by cases lead <;> exact ⟨_, rfl⟩
    have one : distance a (go a k 1) = 1 := by cases k <;> simp only [distance, go] <;> omega
    rw [eq] at ih; rw [List.cons_append, eq]
    exact ⟨by simp [trail_cons, one, toward_zero, ih.1], orthogonal_cons.2 ⟨(heads_go (by omega)).1.aligned, ih.2⟩⟩

theorem exists_isPath {F : Frame} (X : FullMatch PT PS pos) (R : Routed G PS pos F bends) (L : Line G) :
    ∃ line, IsPath R L line := by
  obtain ⟨p, first⟩ := exists_image (S := PS) (pos := pos) L.first
  obtain ⟨q, last⟩ := exists_image (S := PS) (pos := pos) L.last
  obtain ⟨list, lead, simple, mem, sorted⟩ := R.exists_path X (Int.le_refl 0) (Int.le_of_lt L.positive) first last
  obtain ⟨eq, orthogonal⟩ := lead.polyline
  have count : size (list ++ [q]) = list.length := by simp [size, eq]
  refine ⟨_, orthogonal, eq.symm ▸ simple, fun r => ?_, eq.symm ▸ sorted, fun l hl => ?_, ?_, ?_⟩
  · rw [eq, mem]
    exact exists_congr fun a => and_iff_right_of_imp fun | .inl ⟨_, _, _, _, _⟩ | .inr ⟨_, ⟨_, _⟩, _, _⟩ => by omega
  · obtain ⟨i, lt, rfl⟩ := mem_links.1 hl
    obtain ⟨k, start, stop, step⟩ := lead.steps.2 i (count ▸ lt)
    simp only [link, Link.direction, Ends, point, eq]
    exact ⟨k, step ▸ (heads_go (by omega)).2, fun _ ends => ends.elim (· ▸ start) (· ▸ stop)⟩
  · rw [point, eq, lead.steps.1]; exact first
  · rw [count, point, eq]; simpa [Line.point] using last

/-- The source `S` has the routed wires of the target `T`. -/
structure Wired (S : Scene) (R : Routed G PS pos S.frame bends) (line : Wire T → Line G) : Prop where
  target : T.IsTarget
  drawnT : Drawn T PT
  drawnS : Drawn S PS
  full : FullMatch PT PS pos
  parts : S.parts = T.parts
  vertex : ∀ i, .vertex i ∈ T.parts → ∃ d, T.path (.vertex i) = [PT.tail d] ∧ S.path (.vertex i) = [PS.tail d]
  isLine : ∀ w, IsLine w (line w)
  isPath : ∀ w, IsPath R (line w) (S.path w.part)

theorem Line.Starts.unique {L : Line G} (one : L.Starts x) (other : L.Starts y) (first : (L.piece x).Has p)
    (second : (L.piece y).Has p) : x = y := by
  obtain ⟨u, _, _, rfl⟩ := one.has.1 first
  obtain ⟨v, _, _, eq⟩ := other.has.1 second
  have := go_inj.1 eq; have := (one.clear (y := y) · other.2.2); have := (other.clear (y := x) · one.2.2)
  omega

/-- `p` lies on a piece of `L`, and `q` on the chord of that piece. -/
def Over {F : Frame} (R : Routed G PS pos F bends) (L : Line G) (p q : Point) : Prop :=
  ∃ x, L.Starts x ∧ (L.piece x).Has p ∧ R.has (L.piece x) q

namespace Wired
variable {R : Routed G PS pos S.frame bends} {line : Wire T → Line G} (W : Wired S R line) {w v u : Wire T} {d : Dart T}
include W

theorem onT : p ∈ trail (T.path w.part) ↔ ∃ x, 0 ≤ x ∧ x ≤ (line w).len ∧ p = (line w).point x := by
  rw [(W.isLine w).segment.mem_trail, on_go (Int.le_of_lt (line w).positive)]; rfl

theorem heading : T.heading w.part = (line w).dir.number := by
  rw [target_heading W.target w.mem w.isWire, (W.isLine w).number]

theorem across (ne : w ≠ v) (one : p ∈ trail (T.path w.part)) (other : p ∈ trail (T.path v.part)) :
    (line w).dir ≠ (line v).dir := by
  have := target_perpendicular W.target w.mem w.isWire v.mem (.inl v.isWire)
    (fun eq => ne (by cases w; cases v; simp_all only)) one other
  rw [W.heading, W.heading] at this
  intro same; rw [same] at this; omega

theorem onceT (ne : w ≠ v) (a : p ∈ trail (T.path w.part)) (b : p ∈ trail (T.path v.part))
    (c : p' ∈ trail (T.path w.part)) (d : p' ∈ trail (T.path v.part)) : p = p' := by
  have differ := W.across ne a b
  rw [(W.isLine _).segment.mem_trail] at a b c d
  refine (heads_go (line w).positive).1.cross (heads_go (line v).positive).1 ?_ a b c d
  obtain one | one := (line w).onwards <;> obtain other | other := (line v).onwards <;>
    rw [one, other] at differ ⊢ <;> revert differ <;> decide

theorem unused (ne : w ≠ v) (one : p ∈ trail (T.path w.part)) (other : p ∈ trail (T.path v.part)) :
    ¬ Used PT.edges p := fun used => by
  have differ := W.across ne one other
  obtain ⟨x, _, _, rfl⟩ := W.onT.1 one
  obtain ⟨y, _, _, eq⟩ := W.onT.1 other
  obtain ⟨d, t, inner, first⟩ := (line w).crosses x ‹_› ‹_› used
  obtain ⟨e, s, inner', second⟩ := (line v).crosses y ‹_› ‹_› (eq ▸ used : Used PT.edges ((line v).point y))
  obtain ⟨pointD, dirD⟩ := Corner.mk.inj first
  obtain ⟨pointE, dirE⟩ := Corner.mk.inj second
  obtain ⟨rfl, -⟩ | ⟨rfl, -⟩ :=
    PT.same_point inner (Int.le_of_lt inner'.1) (Int.le_of_lt inner'.2) (pointD.trans (eq.trans pointE.symm))
  · exact differ (dirD.symm.trans dirE)
  · have back : (line v).dir = (line w).dir.back := by simp [← dirD, ← dirE, PT.dir_rev]
    obtain one | one := (line w).onwards <;> obtain other | other := (line v).onwards <;>
      rw [one, other] at back <;> cases back

theorem on_image (image : Image PT PS pos p q) : q ∈ trail (S.path w.part) ↔ p ∈ trail (T.path w.part) := by
  rw [(W.isPath w).mem, W.onT]
  refine ⟨?_, fun ⟨x, low, high, eq⟩ => ⟨_, .inl ⟨x, low, high, rfl, eq ▸ image⟩⟩⟩
  rintro ⟨_, ⟨x, low, high, -, other⟩ | ⟨x, -, -, has⟩⟩
  · exact ⟨x, low, high, (W.full.same image other).1 rfl⟩
  · exact (R.off _ _ has (W.full.used image).2).elim

theorem over_mem (over : Over R (line w) p q) : p ∈ trail (T.path w.part) ∧ q ∈ trail (S.path w.part) ∧
    ¬ Used PT.edges p ∧ ¬ Used PS.edges q := by
  obtain ⟨x, starts, one, other⟩ := over
  obtain ⟨y, _, _, eq⟩ := starts.has.1 one
  have := starts.1; have := starts.side.2
  obtain ⟨i, low, high, eq'⟩ := one
  exact ⟨W.onT.2 ⟨y, by omega, by omega, eq⟩, ((W.isPath w).mem q).2 ⟨_, .inr ⟨x, starts, rfl, other⟩⟩,
    eq' ▸ ((line w).piece x).clear i low high, R.off _ _ other⟩

theorem differs (ne : w ≠ v) (one : (line w).Starts x) (other : (line v).Starts y) :
    ((line w).piece x).Differs ((line v).piece y) := by
  rw [Piece.Differs, one.side.1, other.side.1]
  exact fun eq => W.across ne (W.onT.2 ⟨x, one.1, Int.le_of_lt one.2.1, rfl⟩)
    (W.onT.2 ⟨y, other.1, Int.le_of_lt other.2.1, (Corner.mk.inj eq).1⟩) (Corner.mk.inj eq).2

theorem crossingS (ne : w ≠ v) (one : q ∈ trail (S.path w.part)) (other : q ∈ trail (S.path v.part)) :
    ∃ p, Over R (line w) p q ∧ Over R (line v) p q := by
  have no : ∀ p, ¬ Image PT PS pos p q := fun p image =>
    W.unused ne ((W.on_image image).1 one) ((W.on_image image).1 other) (W.full.used image).1
  obtain ⟨_, ⟨_, -, -, -, image⟩ | ⟨x, starts, -, first⟩⟩ := ((W.isPath w).mem q).1 one
  · exact (no _ image).elim
  obtain ⟨_, ⟨_, -, -, -, image⟩ | ⟨y, starts', -, second⟩⟩ := ((W.isPath v).mem q).1 other
  · exact (no _ image).elim
  obtain ⟨p, a, b⟩ := (R.meet _ _ (W.differs ne starts starts')).1 ⟨q, first, second⟩
  exact ⟨p, ⟨x, starts, a, first⟩, y, starts', b, second⟩

theorem crossingT (ne : w ≠ v) (one : p ∈ trail (T.path w.part)) (other : p ∈ trail (T.path v.part)) :
    ∃ q, Over R (line w) p q ∧ Over R (line v) p q := by
  have piece : ∀ w, p ∈ trail (T.path w.part) → ∃ x, (line w).Starts x ∧ ((line w).piece x).Has p := fun u on => by
    obtain ⟨y, low, high, rfl⟩ := W.onT.1 on
    exact Line.exists_starts low high (W.unused ne one other)
  obtain ⟨x, starts, a⟩ := piece w one
  obtain ⟨y, starts', b⟩ := piece v other
  obtain ⟨q, first, second⟩ := (R.meet _ _ (W.differs ne starts starts')).2 ⟨p, a, b⟩
  exact ⟨q, ⟨x, starts, a, first⟩, y, starts', b, second⟩

theorem over_unique (ne : w ≠ v) (a : Over R (line w) p q) (b : Over R (line v) p q) (c : Over R (line w) p q')
    (d : Over R (line v) p q') : q = q' := by
  obtain ⟨x, starts, a, a'⟩ := a; obtain ⟨y, starts', b, b'⟩ := b
  obtain ⟨_, other, c, c'⟩ := c; obtain ⟨_, other', d, d'⟩ := d
  obtain rfl := starts.unique other a c
  obtain rfl := starts'.unique other' b d
  exact R.once _ _ (W.differs ne starts starts') q q' a' b' c' d'

theorem onceS (ne : w ≠ v) (a : q ∈ trail (S.path w.part)) (b : q ∈ trail (S.path v.part))
    (c : q' ∈ trail (S.path w.part)) (d : q' ∈ trail (S.path v.part)) : q = q' := by
  obtain ⟨p, a, b⟩ := W.crossingS ne a b
  obtain ⟨p', c, d⟩ := W.crossingS ne c d
  obtain rfl := W.onceT ne (W.over_mem a).1 (W.over_mem b).1 (W.over_mem c).1 (W.over_mem d).1
  exact W.over_unique ne a b c d

theorem acrossS (ne : w ≠ v) (one : q ∈ trail (S.path w.part)) (other : q ∈ trail (S.path v.part)) :
    (line w).dir ≠ (line v).dir :=
  let ⟨_, a, b⟩ := W.crossingS ne one other; W.across ne (W.over_mem a).1 (W.over_mem b).1

theorem image_at {t : Int} (low : 0 ≤ t) (high : t ≤ PT.len d) (image : Image PT PS pos (PT.point d t) q) :
    q = PS.point d (pos d t) :=
  (W.full.same image ⟨d, t, low, high, rfl, rfl⟩).2 rfl

theorem image_interior (forward : d.forward = true) (image : Image PT PS pos p q) (mem : p ∈ interior (T.path d.part)) :
    q ∈ interior (S.path d.part) := by
  obtain ⟨t, inner, rfl⟩ := (W.drawnT.interior forward).1 mem
  exact (W.drawnS.interior forward).2
    ⟨_, W.full.inner inner, W.image_at (Int.le_of_lt inner.1) (Int.le_of_lt inner.2) image⟩

theorem inner_iff : 0 < size (S.path w.part) ∧ ∀ q, q ∈ interior (S.path w.part) ↔
    q ∈ trail (S.path w.part) ∧ q ≠ point (S.path w.part) 0 ∧ q ≠ point (S.path w.part) (size (S.path w.part)) := by
  have P := W.isPath w
  have positive : 0 < size (S.path w.part) := Nat.pos_of_ne_zero fun zero => by
    have := go_inj.1 ((W.full.same P.first P.last).1 (by rw [zero])); have := (line w).positive; omega
  have simple := P.simple
  refine ⟨positive, fun q => ?_⟩
  rw [trail_eq positive] at simple ⊢
  simp only [List.nodup_cons, List.nodup_append, List.mem_cons, List.mem_append] at simple ⊢
  clear P positive; grind

theorem spans {first last : Part} (sideF : first.isSide) (sideL : last.isSide)
    (spans : T.Spans (T.path w.part) first last) : S.Spans (S.path w.part) first last := by
  have P := W.isPath w
  have L := W.isLine w
  obtain ⟨positive, inner⟩ := W.inner_iff (w := w)
  obtain ⟨-, -, -, -, ⟨a, onFirst, start⟩, b, onLast, stop⟩ := spans
  refine ⟨P.orthogonal, P.simple, ?_, fun q mem => ?_,
    ⟨_, W.image_interior (d := sideDart T first true sideF) rfl P.first ?_, by rw [trail_eq positive]; rfl⟩,
    _, W.image_interior (d := sideDart T last true sideL) rfl P.last ?_,
      by rw [trail_eq positive, ← List.cons_append, List.getLast?_concat]⟩
  · obtain ⟨x, _, _, used⟩ := L.edge
    obtain ⟨q, image⟩ := exists_image (S := PS) (pos := pos) used
    exact List.ne_nil_of_mem ((inner q).2 ⟨(W.on_image image).2 (W.onT.2 ⟨x, by omega, by omega, rfl⟩),
      fun eq => by have := go_inj.1 ((W.full.same image P.first).1 eq); omega,
      fun eq => by have := go_inj.1 ((W.full.same image P.last).1 eq); omega⟩)
  · obtain ⟨mem, notFirst, notLast⟩ := (inner q).1 mem
    obtain ⟨_, ⟨x, low, high, -, image⟩ | ⟨x, starts, -, has⟩⟩ := (P.mem q).1 mem
    · have : x ≠ 0 := fun eq => notFirst ((W.full.same image P.first).2 (eq ▸ rfl))
      have : x ≠ (line w).len := fun eq => notLast ((W.full.same image P.last).2 (eq ▸ rfl))
      obtain ⟨d, on⟩ := PT.used_iff.1 (W.full.used image).1
      have on := PT.on_iff.2 on
      refine (W.drawnS.surrounds ((W.full.on image).2 on)).2 ((W.drawnT.surrounds on).1 ?_)
      obtain ⟨dir, _⟩ | ⟨dir, _⟩ := L.ends <;> simp only [Frame.Surrounds, Line.point, dir, go] <;> omega
    · have := starts.1; have := starts.side.2; have := ((line w).piece x).positive
      have inward : ∀ {d t}, PT.Inner d t → Inward T.frame (PT.side d t) → Inward S.frame (PS.side d (pos d t)) :=
        fun inner inward => (W.drawnS.inward (W.full.inner inner)).2 ((W.drawnT.inward inner).1 inward)
      refine R.inside _ q (inward (Piece.inner _) ?_) (inward (Piece.inner' _) ?_) has
      · rw [starts.side.1]; obtain ⟨dir, _⟩ | ⟨dir, _⟩ := L.ends <;> simp [Inward, Line.point, dir, go] <;> omega
      · rw [starts.stop]
        obtain ⟨dir, _⟩ | ⟨dir, _⟩ := L.ends <;> simp [Inward, Line.point, dir, go, Dir.back] <;> omega
  · rw [Line.point, go_zero, ← L.segment.first, point_first start]; exact onFirst
  · rw [Line.point, ← L.segment.last, point_last stop]; exact onLast

/-- A wire crosses an edge or a side of the frame as in the target. -/
theorem sides (forward : d.forward = true) (hl : l ∈ links (S.path w.part)) (hm : m ∈ links (S.path d.part))
    (el : Ends l q) (em : Ends m q) :
    (m.direction - l.direction) % 4 = (T.heading d.part - T.heading w.part) % 4 ∧
      (m.direction - l.direction) % 2 = 1 := by
  obtain ⟨k, eq, takes⟩ := (W.isPath w).takes l hl
  obtain ⟨e, t, inner, rfl, rfl, dir⟩ | ⟨_, -, has, -⟩ := takes q el
  · rw [eq, ((W.drawnS.segment forward).link hm).1, (W.drawnT.segment forward).heading, W.heading, ← dir,
      PS.direction, PT.direction]
    obtain rfl | rfl := (PS.on_inner (W.full.inner inner)).1 (W.drawnS.mem_trail.1 (em.mem hm))
    · cases PS.dir d <;> cases PT.dir d <;> decide
    · rw [PS.dir_rev, PT.dir_rev]; cases PS.dir e <;> cases PT.dir e <;> decide
  · exact (R.off _ _ has (W.drawnS.used.2 ⟨d, em.mem hm⟩)).elim

theorem perpendicular (ne : w ≠ v) (hl : l ∈ links (S.path w.part)) (hm : m ∈ links (S.path v.part))
    (el : Ends l q) (em : Ends m q) : (m.direction - l.direction) % 2 = 1 := by
  obtain ⟨p, over, -⟩ := W.crossingS ne (el.mem hl) (em.mem hm)
  have chord : ∀ {w l}, l ∈ links (S.path w.part) → Ends l q → ∃ k : Dir, l.direction = k.number ∧
      ∃ x, (line w).Starts x ∧ R.has ((line w).piece x) q ∧ R.heading ((line w).piece x) q k := fun {w l} hl el =>
    let ⟨k, eq, takes⟩ := (W.isPath w).takes l hl
    ⟨k, eq, (takes q el).resolve_left fun ⟨_, _, inner, eq, _⟩ =>
      (W.over_mem over).2.2.2 (eq ▸ PS.side_used (W.full.inner inner))⟩
  obtain ⟨k, first, x, starts, has, heading⟩ := chord hl el
  obtain ⟨j, second, y, starts', has', heading'⟩ := chord hm em
  have := R.across _ _ (W.differs ne starts starts') q k j has has' heading heading'
  rw [first, second]; revert this; cases k <;> cases j <;> decide

omit W in
theorem part_kinds {c : Part} (mem : c ∈ T.parts) :
    (∃ i, c = .vertex i) ∨ (∃ d : Dart T, d.forward = true ∧ d.part = c) ∨ ∃ w : Wire T, w.part = c := by
  obtain vertex | ⟨i, rfl⟩ | wire | side := part_cases c
  · exact .inl vertex
  · exact .inr (.inl ⟨⟨_, true, mem, .inl rfl⟩, rfl, rfl⟩)
  · exact .inr (.inr ⟨⟨c, mem, wire⟩, rfl⟩)
  · exact .inr (.inl ⟨⟨c, true, mem, .inr side⟩, rfl, rfl⟩)

theorem wellFormed : S.WellFormed where
  planar := W.drawnS.planar
  frame := W.drawnS.frame
  inside e mem p on := by
    obtain ⟨d, edge, -, rfl⟩ := W.drawnS.edge_dart mem
    exact (W.drawnS.surrounds (W.drawnS.mem_trail.1 on)).2 edge
  noLoneVertex v vertex := by
    obtain ⟨d, edge, rfl⟩ := (W.drawnS.vertex v).1 vertex
    obtain ⟨i, eq⟩ := (edge_or_side d.kind).resolve_right (·.2 edge)
    exact ⟨S.path d.part, mem_edges.2 ⟨i, eq ▸ W.parts ▸ d.mem, by rw [eq]⟩, W.drawnS.mem_trail.2 (On.first ..)⟩
  lr _ mem := by
    obtain ⟨i, part, rfl⟩ := mem_lr.1 mem
    rw [W.parts] at part
    exact W.spans (w := ⟨_, part, rfl⟩) rfl rfl (W.target.lr _ (mem_lr.2 ⟨i, part, rfl⟩))
  tb _ mem := by
    obtain ⟨i, part, rfl⟩ := mem_tb.1 mem
    rw [W.parts] at part
    exact W.spans (w := ⟨_, part, rfl⟩) rfl rfl (W.target.tb _ (mem_tb.2 ⟨i, part, rfl⟩))
  avoidVertices _ mem v vertex on := by
    obtain ⟨w, part, wire, rfl⟩ := mem_wires.1 mem
    obtain ⟨d, edge, rfl⟩ := (W.drawnS.vertex v).1 vertex
    rw [W.parts] at part
    exact W.target.avoidVertices _ (wire_mem part wire) _ ((W.drawnT.vertex _).2 ⟨d, edge, rfl⟩)
      ((W.on_image (w := ⟨w, part, wire⟩) W.full.image_tail).1 on)
  cross w mem wire c mem' ne l hl m hm touch := by
    obtain ⟨q, el, em⟩ := touches_iff.1 touch
    rw [W.parts] at mem mem'
    obtain ⟨i, rfl⟩ | ⟨d, forward, rfl⟩ | ⟨v, rfl⟩ := part_kinds mem'
    · simp [links_vertex] at hm
    · exact (W.sides (w := ⟨w, mem, wire⟩) forward hl hm el em).2
    · exact W.perpendicular (w := ⟨w, mem, wire⟩) (v := v) (fun eq => ne (eq ▸ rfl)) hl hm el em

end Wired
end Orthomorph.Routing
