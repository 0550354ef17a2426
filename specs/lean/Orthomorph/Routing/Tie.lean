import Orthomorph.Routing.Plans

/-!
# Tying the drawing to its frame

The outer face has two boundaries, the drawing's and the frame's. One more path, the *tie*, makes them
one. In the source it starts where it does in the target, follows the drawing to its leftmost vertex,
and there leaves for the frame.
-/
namespace Orthomorph.Routing
open Turning (point_eq)
variable {H : Edges} {A : Point → Dir → Prop} {R : Point → Prop} {α β a b : Corner} {p q : Point} {l : List Point}

/-- Along the faces, the colour `I` changes just at the corners `X`. -/
def Colouring (H : Edges) (X I : Corner → Prop) : Prop := ∀ c, (I (next H c) ↔ I c) ↔ ¬ X c

/-- The same, if a tie joins `α` and `β`. -/
structure Tied (H : Edges) (α β : Corner) (X I : Corner → Prop) : Prop where
  along : ∀ c, Used H c.point → c ≠ α → c ≠ β → ((I (next H c) ↔ I c) ↔ ¬ X c)
  there : I (next H α) ↔ I β
  back : I (next H β) ↔ I α

/-- `H'` is `H` with a tie from `α` to `β`. -/
structure WithTie (H H' : Edges) (α β : Corner) (bends : Nat) : Prop where
  symmetric : Symmetric H'
  finite : ∃ points : List Point, ∀ p, Used H' p → p ∈ points
  sub : ∀ p k, H p k → H' p k
  free : ∀ c, Used H c.point → c ≠ α → c ≠ β → Free H c → Free H' c
  tied : ∀ X I, Colouring H' X I → (∀ c, X c → Used H c.point ∧ c ≠ α ∧ c ≠ β) → Tied H α β X I
  few : ∃ list : List Point, list.length ≤ bends ∧ Bends H' list

theorem Lead.steps (lead : Lead A p l q) : (l ++ [q]).getD 0 default = p ∧ ∀ i, i < l.length → ∃ k,
    A ((l ++ [q]).getD i default) k ∧ A ((l ++ [q]).getD (i + 1) default) k ∧
      (l ++ [q]).getD (i + 1) default = go ((l ++ [q]).getD i default) k 1 := by
  induction lead with
  | nil => simp
  | @cons p q k l start stop _ ih =>
    refine ⟨rfl, fun | 0, _ => ⟨k, start, ?_⟩ | i + 1, lt => ih.2 i (Nat.lt_of_succ_lt_succ lt)⟩
    simp only [List.cons_append, List.getD_cons_succ, ih.1]; exact ⟨stop, rfl⟩

theorem Route.steps (route : Route A R p q) (fresh : ¬ R q) :
    ∃ (n : Nat) (pt : Nat → Point) (dir : Nat → Dir), pt 0 = p ∧ pt n = q ∧
      (∀ i, i < n → R (pt i) ∧ A (pt i) (dir i) ∧ A (pt (i + 1)) (dir i) ∧ pt (i + 1) = go (pt i) (dir i) 1) ∧
      ∀ i j, i ≤ n → j ≤ n → pt i = pt j → i = j := by
  obtain ⟨l, lead, simple, points⟩ := route
  obtain ⟨dir, steps⟩ := Classical.skolem.1 fun i => show ∃ k, i < l.length → _ from
    if lt : i < l.length then (lead.steps.2 i lt).imp fun _ holds _ => holds else ⟨.east, (absurd · lt)⟩
  refine ⟨l.length, ((l ++ [q]).getD · default), dir, lead.steps.1, by simp, fun i lt =>
    ⟨(points _).1 (by simp [List.getElem?_append_left lt, lt]), steps i lt⟩, fun i j hi hj same => ?_⟩
  have whole : (l ++ [q]).Nodup :=
    List.nodup_append.2 ⟨simple, by simp, by simp only [points, List.mem_singleton]; grind⟩
  exact (List.getD_inj (by simp; omega) (by simp; omega) whole).1 same

theorem Route.withTie (route : Route A R α.point β.point) (fresh : ¬ R β.point) (symmetric : Symmetric H)
    (finite : ∃ points : List Point, ∀ p, Used H p → p ∈ points) (apart : α.point ≠ β.point)
    (freeA : Free H α) (freeB : Free H β) (usedA : Used H α.point) (usedB : Used H β.point)
    (first : ∀ k, A α.point k → k = α.dir) (last : ∀ k, A β.point k → k = β.dir.back)
    (clear : ∀ p, R p → p ≠ α.point → ¬ Used H p) {old new : List Point} (few : Bends H old)
    (straight : ∀ p k l, R p → p ≠ α.point → A p k → A p l → k.upright ≠ l.upright → p ∈ new) :
    ∃ H', WithTie H H' α β (old.length + new.length + 2) := by
  obtain ⟨_ | n, pt, dir, start, stop, steps, simple⟩ := route.steps fresh
  · exact (apart (start.symm.trans stop)).elim
  obtain ⟨H', edges⟩ : ∃ H' : Edges, ∀ p k, H' p k ↔
    H p k ∨ ∃ i, i ≤ n ∧ (p = pt i ∧ k = dir i ∨ p = pt (i + 1) ∧ k = (dir i).back) := ⟨_, fun _ _ => Iff.rfl⟩
  have step := fun i (le : i ≤ n) => (steps i (by omega)).2.2.2
  have isA : α = ⟨pt 0, dir 0⟩ := by rw [first (dir 0) (start ▸ (steps 0 (by omega)).2.1), start]
  have isB : β = ⟨pt (n + 1), (dir n).back⟩ := by
    rw [last (dir n) (stop ▸ (steps n (by omega)).2.2.1), stop, Dir.back_back]
  have notFirst : ∀ i, i < n → pt (i + 1) ≠ α.point := fun i lt same => by
    have := simple _ _ (by omega) (by omega) (same.trans start.symm); omega
  have unused : ∀ i, i < n → ¬ Used H (pt (i + 1)) := fun i lt => clear _ (steps _ (by omega)).1 (notFirst i lt)
  have atOld : ∀ c : Corner, Used H c.point →
      (H' c.point c.dir ↔ H c.point c.dir ∨ c = α ∨ c = β) := fun ⟨p, k⟩ used => by
    rw [edges, isA, isB]; simp only [Corner.mk.injEq]
    refine or_congr_right ⟨?_, fun | .inl eq => ⟨0, by omega, .inl eq⟩ | .inr eq => ⟨n, by omega, .inr eq⟩⟩
    rintro ⟨i, le, eq | eq⟩
    · cases i with
      | zero => exact .inl eq
      | succ i => exact (unused i le (eq.1 ▸ used)).elim
    · obtain lt | rfl := Nat.lt_or_eq_of_le le
      · exact (unused i lt (eq.1 ▸ used)).elim
      · exact .inr eq
  have atNew : ∀ i, i < n → ∀ k, H' (pt (i + 1)) k ↔ k = (dir i).back ∨ k = dir (i + 1) := fun i lt k => by
    rw [edges, or_iff_right fun edge => unused i lt ⟨k, edge⟩]
    refine ⟨?_, fun | .inl eq => ⟨i, by omega, .inr ⟨rfl, eq⟩⟩ | .inr eq => ⟨i + 1, lt, .inl ⟨rfl, eq⟩⟩⟩
    rintro ⟨j, le, ⟨same, eq⟩ | ⟨same, eq⟩⟩
    · exact .inr (simple _ _ (by omega) (by omega) same ▸ eq)
    · exact .inl (Nat.succ.inj (simple _ _ (by omega) (by omega) same) ▸ eq)
  have onwards : ∀ i, i < n → dir (i + 1) ≠ (dir i).back := fun i lt back => by
    have := simple (i + 1 + 1) i (by omega) (by omega) (by rw [step _ lt, back, step i (by omega), go_go_back]); omega
  have forth : ∀ i, i ≤ n → next H' ⟨pt i, dir i⟩ = ⟨pt (i + 1), (dir i).left⟩ := fun i le => by
    rw [next_along ((edges _ _).2 (.inr ⟨i, le, .inl ⟨rfl, rfl⟩⟩)), step i le]
  have back : ∀ i, i ≤ n → next H' ⟨pt (i + 1), (dir i).back⟩ = ⟨pt i, (dir i).right⟩ := fun i le => by
    rw [next_along ((edges _ _).2 (.inr ⟨i, le, .inr ⟨rfl, rfl⟩⟩)), step i le]; simp
  have cases : ∀ p k, H' p k → Used H p ∨ ∃ i, i < n ∧ p = pt (i + 1) := fun p k edge => by
    obtain old | ⟨i, le, ⟨rfl, -⟩ | ⟨rfl, -⟩⟩ := (edges p k).1 edge
    · exact .inl ⟨k, old⟩
    · cases i with
      | zero => exact .inl (start ▸ usedA)
      | succ i => exact .inr ⟨i, le, rfl⟩
    · obtain lt | rfl := Nat.lt_or_eq_of_le le
      · exact .inr ⟨i, lt, rfl⟩
      · exact .inl (stop ▸ usedB)
  refine ⟨H', fun p k edge => (edges _ _).2 ?_, ?_, fun p k edge => (edges p k).2 (.inl edge),
    fun c used notA notB free => by simpa only [Free, atOld c used, notA, notB, or_false] using free,
    fun X I colouring only => ?_, α.point :: β.point :: (old ++ new), by simp, fun p k edge no => ?_⟩
  · obtain old | ⟨i, le, ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩⟩ := (edges p k).1 edge
    · exact .inl (symmetric p k old)
    · exact .inr ⟨i, le, .inr ⟨(step i le).symm, rfl⟩⟩
    · exact .inr ⟨i, le, .inl (by simp [step i le])⟩
  · obtain ⟨points, finite⟩ := finite
    exact ⟨points ++ (List.range n).map (fun i => pt (i + 1)), fun p ⟨k, edge⟩ => List.mem_append.2
      ((cases p k edge).imp (finite p) fun ⟨i, lt, eq⟩ => List.mem_map.2 ⟨i, List.mem_range.2 lt, eq.symm⟩)⟩
  · have same : ∀ i, i < n → ∀ k, I (next H' ⟨pt (i + 1), k⟩) ↔ I ⟨pt (i + 1), k⟩ :=
      fun i lt k => (colouring _).2 fun jump => unused i lt (only _ jump).1
    have pass : ∀ i, i < n → (I ⟨pt (i + 1), dir (i + 1)⟩ ↔ I ⟨pt (i + 1), (dir i).left⟩) ∧
        (I ⟨pt (i + 1), (dir (i + 1)).right⟩ ↔ I ⟨pt (i + 1), (dir i).back⟩) := fun i lt => by
      have round : ∀ k, ¬ (k = (dir i).back ∨ k = dir (i + 1)) → (I ⟨pt (i + 1), k.right⟩ ↔ I ⟨pt (i + 1), k⟩) :=
        fun k free => by rw [← same i lt k, next_round (mt (atNew i lt k).1 free)]
      have turn := onwards i lt
      generalize dir (i + 1) = l, dir i = k at round turn
      have one := round k.left; have two := round k; have three := round k.right
      cases k <;> cases l <;> simp [Dir.left, Dir.right, Dir.back] at one two three turn ⊢ <;> simp [one, two, three]
    have sides : ∀ i, i ≤ n →
        (I ⟨pt (i + 1), (dir i).left⟩ ↔ I (next H' α)) ∧ (I ⟨pt i, (dir i).right⟩ ↔ I (next H α)) := by
      intro i le
      induction i with
      | zero => rw [next_round freeA, isA, forth 0 le]; exact ⟨.rfl, .rfl⟩
      | succ i ih =>
        rw [← forth _ le, same i le, (pass i le).1, (pass i le).2, ← same i le (dir i).back, back i (by omega)]
        exact ih (by omega)
    have ends := sides n (Nat.le_refl n)
    refine ⟨fun c used notA notB => ?_, ?_, ?_⟩
    · have same : H' c.point c.dir ↔ H c.point c.dir := by simp only [atOld c used, notA, notB, or_false]
      rw [← colouring c, next, next, propext same]
    · rw [← ends.2, ← back n (Nat.le_refl n), ← isB]; exact (colouring β).2 fun jump => (only _ jump).2.2 rfl
    · rw [next_round freeB, isB, Dir.back_right, ends.1]; exact (colouring α).2 fun jump => (only _ jump).2.1 rfl
  · simp only [List.mem_cons, List.mem_append, not_or] at no
    obtain used | ⟨i, lt, rfl⟩ := cases p k edge
    · have same : ∀ k, H' p k ↔ H p k := fun k => (atOld ⟨p, k⟩ used).trans
        (or_iff_left fun eq => eq.elim (no.1 <| congrArg Corner.point ·) (no.2.1 <| congrArg Corner.point ·))
      simp only [same] at edge ⊢; exact few p k edge no.2.2.1
    · have parallel := mt
        (straight _ _ _ (steps (i + 1) (by omega)).1 no.1 (steps i (by omega)).2.2.1 (steps (i + 1) (by omega)).2.1)
        no.2.2.2
      have turn := onwards i lt
      simp only [atNew i lt] at edge ⊢
      generalize dir (i + 1) = l, dir i = j at parallel turn edge
      revert parallel turn edge; cases j <;> cases l <;> cases k <;> decide

namespace Plan
variable {D : Type} {rev : D → D} (P : Plan D rev)

theorem finite {vertices : List Point} (all : ∀ d, P.tail d ∈ vertices) :
    ∃ points : List Point, ∀ p, Used P.edges p → p ∈ points := by
  refine ⟨(cornersAt vertices).flatMap fun c => vertices.flatMap fun q =>
    (List.range ((q.x - c.point.x).natAbs + (q.y - c.point.y).natAbs)).map fun i : Nat => go c.point c.dir i, ?_⟩
  rintro _ ⟨_, d, t, low, high, rfl, -⟩
  obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le low
  refine List.mem_flatMap.2 ⟨⟨P.tail d, P.dir d⟩, mem_cornersAt.2 (all d), List.mem_flatMap.2
    ⟨_, all (rev d), List.mem_map.2 ⟨i, List.mem_range.2 ?_, rfl⟩⟩⟩
  rw [P.tail_rev]; cases P.dir d <;> simp only [go] <;> omega

theorem scale_side {M t : Int} {d : D} (pos : 0 < M) :
    (P.scale M pos).side d (M * t) = ⟨magnify M (P.point d t), (P.dir d).left⟩ := by
  rw [side, scale_point]; rfl

/-- The corner to the left of `first` is on the face that is west of the leftmost vertex `v`. -/
structure Exit (first : D) (v : Point) (side : D) (hit : Int) : Prop where
  used : Used P.edges v
  free : ¬ P.edges v .west
  face : ∀ I : Corner → Prop, (∀ c, I (next P.edges c) ↔ I c) → (I (P.side first 1) ↔ I ⟨v, .west⟩)
  ne : P.point first 1 ≠ v
  leftmost : ∃ Near : Point → Prop, Near (P.point first 1) ∧ (∀ p k, Near p → P.edges p k → Near (go p k 1)) ∧
    ∀ p, Near p → v.x ≤ p.x
  inner : P.Inner side hit
  down : P.dir side = .south
  reach : ∃ n, 0 < n ∧ P.point side hit = go v .west n
  clear : ∀ M pos i, 0 < i → (P.scale M pos).point side (M * hit) = go (magnify M v) .west i →
    ∀ j, 0 < j → j < i → ¬ Used (P.scale M pos).edges (go (magnify M v) .west j)

theorem Exit.withTie {P : Plan D rev} {first side : D} {v : Point} {hit : Int} (X : P.Exit first v side hit)
    {vertices : List Point} (all : ∀ d, P.tail d ∈ vertices) :
    ∃ H', WithTie (P.scale (2 * 2) (by omega)).edges H' ((P.scale (2 * 2) (by omega)).side first (2 * 2 * 1))
      ((P.scale (2 * 2) (by omega)).side side (2 * 2 * hit)) (5 * vertices.length + 4) := by
  have four : (0 : Int) < 2 * 2 := by omega
  have inner : P.Inner first 1 := ⟨by omega, P.long first⟩
  have freeA := P.side_free inner
  have freeB : Free P.edges ⟨v, .west⟩ := X.free
  obtain ⟨_, finite⟩ := P.finite all
  obtain ⟨N, zero⟩ := exists_numbering P.symmetric finite (P.side first 1)
  have face : N.face (P.side first 1) = N.face ⟨v, .west⟩ :=
    (X.face (N.face · = N.face ⟨v, .west⟩) fun c => by rw [N.face_next]).2 rfl
  have order : N.index (P.side first 1) < N.index ⟨v, .west⟩ := by
    have := mt (fun same => congrArg Corner.point (N.ext_corner face same)) X.ne; omega
  obtain ⟨Near, near, closed, right⟩ := X.leftmost
  obtain ⟨n, pos, reach⟩ := X.reach
  have far : (P.scale _ four).point side (2 * 2 * hit) = go (magnify (2 * 2) v) .west (2 * 2 * n) := by
    rw [scale_point, reach, magnify_go]
  have kept : ∀ c : Corner, Near c.point ∧ Used P.edges c.point →
      Near (next P.edges c).point ∧ Used P.edges (next P.edges c).point :=
    fun c old => ⟨by unfold next; split; exact closed _ _ old.1 ‹_›; exact old.1, P.symmetric.used old.2⟩
  have risen : ∀ p, Risen N 2 1 (P.side first 1) ⟨v, .west⟩ p → p ≠ magnify (2 * 2) (P.point first 1) →
      Charted 2 (fun c s _ => (Near c.point ∧ Used P.edges c.point) ∧ (s = 0 → ¬ P.edges c.point c.dir.left)) p := by
    rintro p (eq | ⟨c, s, t, own, eq, rfl, -⟩ | ⟨c, s, t, own, eq, within, lane⟩) ne
    · exact (ne eq).elim
    · exact ⟨_, s, t, own, eq, kept _ ⟨near, P.side_used inner⟩, fun _ => mt P.symmetric.next.1 freeA⟩
    · exact ⟨c, s, t, own, eq, N.keeps kept ⟨near, P.side_used inner⟩ within, fun zero edge => by
        simp only [Lane, Level, Steep, edge, not_true, false_and, false_or] at lane; omega⟩
  have apart : ∀ i, 0 < i →
      ¬ Risen N 2 1 (P.side first 1) ⟨v, .west⟩ (go (magnify (2 * 2) v) .west i) := fun i _ on => by
    by_cases one : i = 1
    · exact risen_ray (t := 1) P.symmetric N face order ((onRay_iff freeB (by omega)).2 ⟨i, by omega, by omega, rfl⟩) on
    obtain ⟨⟨q, k⟩, s, t, own, eq, ⟨near, -⟩, -⟩ := risen _ on fun eq => by
      have := right _ near; simp only [go, magnify, Point.mk.injEq] at eq; omega
    have := right q near
    cases k <;> simp only [chart, go, magnify, Dir.left, Point.mk.injEq, Own] at eq own <;> omega
  let A (p : Point) (k : Dir) : Prop :=
    (Risen N 2 1 (P.side first 1) ⟨v, .west⟩ p ∨ p = go (magnify (2 * 2) v) .west 1) ∧
        Rise P.edges 2 1 (P.side first 1) p k ∨
      k = .west ∧ ∃ i, 0 < i ∧ p = go (magnify (2 * 2) v) .west i
  have route := ((rise (m := 2) (h := 1) P.symmetric N (by omega) (by omega) face order freeA freeB).mono (B := A)
      fun _ _ on rise => .inl ⟨on, rise⟩).append
    (Route.straight (go (magnify (2 * 2) v) .west) .west 1 (2 * 2 * n) (by omega) (by simp)
      fun i _ _ => .inr ⟨rfl, i, by omega, rfl⟩) fun p on ⟨i, _, _, eq⟩ => apart i (by omega) (eq ▸ on)
  have start : ((P.scale _ four).side first (2 * 2 * 1)).point = magnify (2 * 2) (P.side first 1).point :=
    P.scale_point four
  have notExit : ∀ i, 0 < i → magnify (2 * 2) (P.side first 1).point ≠ go (magnify (2 * 2) v) .west i :=
    fun i pos eq => apart i pos (.inl eq.symm)
  have stop : ((P.scale _ four).side side (2 * 2 * hit)).point = _ := far
  rw [← start, ← stop] at route
  obtain ⟨H', tie⟩ := Route.withTie (β := (P.scale _ four).side side (2 * 2 * hit)) route
    (H := (P.scale _ four).edges) (old := vertices.map (magnify (2 * 2)))
    (new := go (magnify (2 * 2) v) .west 1 :: chart 2 (next P.edges (P.side first 1)) 0 1 ::
      (cornersAt vertices).map (chart 2 · 1 1))
    (by rw [stop]; rintro (on | ⟨i, _, _, eq⟩); exact apart _ (by omega) on; have := go_inj.1 eq; omega)
    (Plan.symmetric _) (Plan.finite _ fun d => List.mem_map_of_mem (f := magnify (2 * 2)) (all d))
    (by rw [start, stop]; exact notExit _ (by omega))
    (side_free _ (P.scale_inner four inner)) (side_free _ (P.scale_inner four X.inner))
    (side_used _ (P.scale_inner four inner)) (side_used _ (P.scale_inner four X.inner))
    (by
      rw [start]
      rintro k (⟨-, ⟨_, _, _, own, eq, -⟩ | ⟨eq, -⟩⟩ | ⟨-, i, pos, eq⟩)
      · exact (chart_ne own eq.symm).elim
      · exact eq
      · exact (notExit i pos eq).elim)
    (by
      rintro k (⟨on | eq, -⟩ | ⟨rfl, -⟩)
      · exact (apart _ (by omega) (stop ▸ on)).elim
      · have := go_inj.1 (far.symm.trans eq); omega
      · show _ = (P.dir side).left.back; rw [X.down]; rfl)
    (by
      rw [start]
      rintro p (on | ⟨i, _, lt, rfl⟩) ne used
      · obtain ⟨c, s, t, own, rfl, -, off⟩ := risen p on ne
        have := chart_onFine P.symmetric own (P.onFine four (fun _ _ => id) used)
        exact off this.1 this.2
      · exact X.clear _ four _ (by omega) far i (by omega) lt used)
    (Plan.bends _ fun d => List.mem_map_of_mem (f := magnify (2 * 2)) (all d))
    (by
      rw [start]
      rintro p k l (on | ⟨i, low, -, rfl⟩) ne one other differ
      · obtain ⟨c, s, t, own, rfl, ⟨-, used⟩, -⟩ := risen p on ne
        have shape : ∀ k, A (chart 2 c s t) k → if k.upright = c.dir.upright then Level P.edges 1 c s t
            else Steep P.edges 1 c s t ∨ c = next P.edges (P.side first 1) ∧ s = 0 := by
          rintro k (⟨-, lane | ⟨rfl, eq | ray⟩⟩ | ⟨-, i, pos, eq⟩)
          · have := (charted_chart own).1 lane; split <;> simp_all only [if_true, if_false, true_or]
          · exact (ne eq).elim
          · obtain ⟨rfl, zero, -⟩ := (charted_chart own).1 ray
            rw [if_neg (by simp [next_round freeA])]; exact .inr ⟨rfl, zero⟩
          · exact (apart i pos (eq ▸ on)).elim
        obtain ⟨level, steep | ⟨rfl, rfl⟩⟩ := level_and_steep (shape k one) (shape l other) differ
        · obtain ⟨rfl, rfl, mem⟩ := lane_bend (P.bends all) used level steep
          exact .tail _ (.tail _ (List.mem_map.2 ⟨c, mem, rfl⟩))
        · simp [level.1]
      · have west : ∀ k, A (go (magnify (2 * 2) v) .west i) k → i ≠ 1 → k = .west := by
          rintro k (⟨on | eq, -⟩ | ⟨eq, -⟩) ne
          · exact (apart i low on).elim
          · exact (ne (go_inj.1 eq)).elim
          · exact eq
        by_cases top : i = 1
        · simp [top]
        · exact (differ (by rw [west k one top, west l other top])).elim)
  exact ⟨H', by simpa [length_cornersAt,
    show vertices.length + (4 * vertices.length + 1 + 1) + 2 = 5 * vertices.length + 4 by omega] using tie⟩

end Plan
end Orthomorph.Routing
