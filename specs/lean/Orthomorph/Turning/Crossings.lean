import Orthomorph.Turning.Meetings

/-! # The spiralities at the crossings of proper wires: Lemmas 2, 9 and 12 -/
namespace Orthomorph.Turning
variable {S T : Scene} {line : Polyline} {w w' c : Part} {i j : Nat} {a b p q v v' : Point}
  {s s' t t' : Int}

theorem Crosses.passes (h : S.WellFormed) (x : Crosses S w c p s t) :
    Passes (InFrame S.frame) (· ∈ trail (S.path w)) (onwards w) p (onwards w + s) :=
  (runs h x.mem x.wire).passes x.through

theorem Crosses.once (h : S.Proper T) (x : Crosses S w c p s t) (first : q ∈ trail (S.path w))
    (second : q ∈ trail (S.path c)) : q = p :=
  Turning.once h x.mem x.wire x.mem' x.kind x.ne first second x.through.mem x.through'.mem

/-- Lemma 2. -/
theorem Crosses.wires (h : S.Proper T) (x : Crosses S w c p s t) (wire : c.isWire) : s = t := by
  have R := runs h.toWellFormed x.mem' wire
  have side := x.side h
  rw [R.first, target_heading h.target (h.sameParts ▸ x.mem') wire] at side
  have := (x.passes h.toWellFormed).crossing (R.passes x.through') (fun _ => x.once h) (by omega) side.2
  omega

theorem inFrame_of_edge (h : S.WellFormed) (mem : .edge i ∈ S.parts)
    (on : p ∈ trail (S.path (.edge i))) : InFrame S.frame p := by
  have := edge_inside h mem rfl on
  unfold InFrame Frame.Surrounds at *; omega

/-- Lemma 9, for all of an edge: a wire has turned as far as the edge where it crosses it. -/
theorem Crosses.along_edge (h : S.Proper T) (x : Crosses S w (.edge i) p s t)
    (y : Crosses S w' (.edge i) q s' t') : s - t = s' - t' := by
  have P := (curve h.toWellFormed x.mem' x.kind).1
  have ordered : ∀ {w w' p q s s' t t' j k}, Crosses S w (.edge i) p s t → Crosses S w' (.edge i) q s' t' →
      j < k → k + 1 < size (S.path (.edge i)) → point (S.path (.edge i)) (j + 1) = p →
      point (S.path (.edge i)) (k + 1) = q → turnSum (point (S.path (.edge i))) (j + 1) = t →
      turnSum (point (S.path (.edge i))) k = t' → s - t = s' - t' := by
    intro w w' p q s s' t t' j k x y lt hk hp hq ht ht'
    have A := (P.arc (i := j + 1) (j := k) lt (by omega)).mono
      (T := (· ∈ trail (S.path (.edge i)))) fun p ⟨m, _, _, eq⟩ => eq ▸ point_mem (by omega) (by omega)
    simp only [hp, hq, heading, ht, ht'] at A
    have ne : w' ≠ w := by
      rintro rfl
      have := P.injective (k + 1) (j + 1) (by omega) (by omega)
        (by rw [hp, hq, x.once h y.through.mem y.through'.mem])
      omega
    have := x.side h; have := y.side h
    have := (x.passes h.toWellFormed).joined (y.passes h.toWellFormed) A
      (fun _ => inFrame_of_edge h.toWellFormed x.mem') (fun _ => x.once h) (fun _ e w => y.once h w e)
      (fun _ _ => Turning.once h x.mem x.wire y.mem (.inl y.wire) ne) (by omega) (by omega) (by omega)
    omega
  obtain ⟨j, hj, hp, before, after⟩ := x.through'
  obtain ⟨k, hk, hq, before', after'⟩ := y.through'
  obtain lt | rfl | lt := Nat.lt_trichotomy j k
  · exact ordered x y lt hk hp hq after before'
  · obtain rfl := hp.symm.trans hq
    obtain rfl : w' = w := Classical.byContradiction fun ne => by
      have := perpendicular h x.mem x.wire y.mem (.inl y.wire) ne x.through.mem y.through.mem
      have := target_heading h.target (h.sameParts ▸ x.mem) x.wire
      have := target_heading h.target (h.sameParts ▸ y.mem) y.wire
      have := (x.side h).2; have := (y.side h).2
      omega
    have := x.through.unique (runs h.toWellFormed x.mem x.wire).path y.through
    omega
  · exact (ordered y x lt hj hq hp after' before).symm

/-- The straight edge `i` leaves its end `v` with the heading `k`, for `far`. -/
structure Leaves (S : Scene) (i : Nat) (v far : Point) (k : Int) : Prop where
  mem : .edge i ∈ S.parts
  heads : Heads v far k
  on : ∀ p, p ∈ trail (S.path (.edge i)) ↔ On v far p
  vertex : ∀ p, On v far p → (p ∈ S.drawing.vertices ↔ p = v ∨ p = far)
  long : 2 ≤ distance v far

/-- An edge's first point if `o` is 0, and else its last. -/
def tip (S : Scene) (i : Nat) (o : Int) : Point :=
  point (S.path (.edge i)) (if o = 0 then 0 else size (S.path (.edge i)))

theorem leaves (h : S.WellFormed) (straight : S.drawing.Straight) (mem : .edge i ∈ S.parts) {o : Int}
    (ho : o = 0 ∨ o = 2) : Leaves S i (tip S i o) (tip S i (2 - o)) (S.heading (.edge i) + o) := by
  have s := straight_edge h straight mem
  have J := joins h.planar (edge_mem mem)
  obtain rfl | rfl := ho
  · exact ⟨mem, by rw [s.heading, Int.add_zero]; exact s.heads, fun _ => s.mem_trail,
      fun p on => J.vertex (s.mem_trail.2 on),
      by rw [tip, tip, if_pos rfl, if_neg (by omega), ← s.size_eq]; exact J.long⟩
  · refine ⟨mem, s.heading ▸ s.heads.reverse, fun _ => s.mem_trail.trans ⟨On.symm, On.symm⟩,
      fun p on => (J.vertex (s.mem_trail.2 on.symm)).trans Or.comm, ?_⟩
    have := J.long; have := s.size_eq
    simp only [tip, distance, Int.reduceEq, Int.reduceSub, ↓reduceIte] at *; omega

/-- Two edges leave a vertex in different directions, and so share nothing else. -/
theorem Leaves.apart {k k' : Int} (h : S.WellFormed) (e : Leaves S i v a k) (f : Leaves S j v b k')
    (ne : i ≠ j) : (k' - k) % 4 ≠ 0 := by
  intro same
  obtain ⟨p, first, second, inner⟩ : ∃ p, On v a p ∧ On v b p ∧ p ≠ v ∧ p ≠ a := by
    have := e.long; have := f.long; have heads := f.heads
    simp only [distance, On, Ne, point_eq, Heads] at *
    obtain c | c | c | c := e.heads
    · exact ⟨⟨v.x + 1, v.y⟩, by grind⟩
    · exact ⟨⟨v.x, v.y + 1⟩, by grind⟩
    · exact ⟨⟨v.x - 1, v.y⟩, by grind⟩
    · exact ⟨⟨v.x, v.y - 1⟩, by grind⟩
  exact ((e.vertex p first).1
    (edges_meet h.planar e.mem f.mem ne ((e.on p).2 first) ((f.on p).2 second))).elim inner.1 inner.2

theorem Heads.fork {k k' : Int} (e : Heads v a k) (f : Heads v b k') (ne : (k' - k) % 4 ≠ 0)
    (first : On v a p) (second : On v b p) : p = v :=
  (show Heads a v (k + (k' - k) / 4 * 4 + 2) by
    simpa only [Heads, show (k + (k' - k) / 4 * 4 + 2) % 4 = (k + 2) % 4 by omega] using e.reverse).corner
    f (by omega) first.symm second

theorem Heads.join {k k' : Int} (first : Heads a v k) (second : Heads v b k') (same : (k' - k) % 4 = 0) :
    Heads a b k ∧ ∀ p, On a v p ∨ On v b p → On a b p := by
  rw [Heads, show k' % 4 = k % 4 by omega] at second
  have between : On a b v ∧ Heads a b k := by
    obtain ⟨e, _, _⟩ | ⟨e, _, _⟩ | ⟨e, _, _⟩ | ⟨e, _, _⟩ := first <;> simp [Heads, e] at second ⊢ <;>
      exact ⟨⟨by omega, by omega⟩, by omega⟩
  exact ⟨between.2, fun p on => on.elim (·.trans (On.first ..) between.1) (·.trans between.1 (On.last ..))⟩

theorem partsAt_tip (h : S.WellFormed) (mem : .edge i ∈ S.parts) (o : Int) :
    some (S.partsAt (tip S i o)) =
      if o = 0 then (S.meetings (.edge i)).head? else (S.meetings (.edge i)).getLast? := by
  have J := joins h.planar (edge_mem mem)
  have := J.long
  have two : ∀ k, k ≤ size (S.path (.edge i)) → point (S.path (.edge i)) k ∈ S.drawing.vertices →
      1 < (S.partsAt (point (S.path (.edge i)) k)).length := fun k le vertex =>
    let ⟨j, memV, eq⟩ := mem_vertices.1 vertex
    two_le_length (mem_partsAt.2 ⟨mem, point_mem (by omega) le⟩)
      (mem_partsAt.2 ⟨memV, by simp [eq, trail]⟩) nofun
  rw [Scene.meetings, trail_eq (by omega), tip]
  split
  · simp [two 0 (by omega) J.first]
  · rw [← List.cons_append, List.map_append, List.filter_append]
    simp [two _ (Nat.le_refl _) J.last]

theorem same_partsAt_tip (h : S.Proper T) (mem : .edge i ∈ S.parts) (o : Int) :
    S.partsAt (tip S i o) = T.partsAt (tip T i o) := Option.some.inj (by
  rw [partsAt_tip h.toWellFormed mem, partsAt_tip h.target.toWellFormed (h.sameParts ▸ mem),
    h.sameMeetings _ mem])

/-- Two edges that share an end share it in the target. -/
theorem same_tip (h : S.Proper T) (hi : .edge i ∈ S.parts) (hj : .edge j ∈ S.parts) {o o' : Int}
    (same : tip S i o = tip S j o') : tip T i o = tip T j o' := by
  have J := joins h.planar (edge_mem hi)
  obtain ⟨k, mem, eq⟩ := mem_vertices.1 (show tip S i o ∈ S.drawing.vertices by
    unfold tip; split; exact J.first; exact J.last)
  have here : .vertex k ∈ S.partsAt (tip S i o) := mem_partsAt.2 ⟨mem, by simp [eq, trail]⟩
  have first := (mem_partsAt.1 (same_partsAt_tip h hi o ▸ here)).2
  have second := (mem_partsAt.1 (same_partsAt_tip h hj o' ▸ same ▸ here)).2
  simp only [Scene.path] at first second
  cases found : T.drawing.vertices[k]? <;> simp_all only [Option.toList, trail, List.mem_singleton, List.not_mem_nil]

/-- A wire that crosses an edge avoids the other edges at its ends. -/
theorem Crosses.avoids (h : S.Proper T) (x : Crosses S w (.edge i) p s t) (hj : .edge j ∈ S.parts)
    (ne : i ≠ j) {o o' : Int} (ho : o = 0 ∨ o = 2) (ho' : o' = 0 ∨ o' = 2) (same : tip S i o = tip S j o')
    (first : q ∈ trail (S.path w)) : q ∉ trail (S.path (.edge j)) := by
  intro second
  have ne' : Part.edge j ≠ w := by rintro rfl; cases x.wire
  have memW := h.sameParts ▸ x.mem
  have e := leaves h.target.toWellFormed h.target.straightEdges (h.sameParts ▸ x.mem') ho
  have f := leaves h.target.toWellFormed h.target.straightEdges (h.sameParts ▸ hj) ho'
  rw [← same_tip h x.mem' hj same] at f
  have wire := target_segment h.target memW (.inl x.wire)
  have apart := e.apart h.target.toWellFormed f ne
  have acrossE := perpendicular h x.mem x.wire x.mem' x.kind x.ne x.through.mem x.through'.mem
  have acrossF := perpendicular h x.mem x.wire hj (.inr rfl) ne' first second
  obtain ⟨a, onW, onE⟩ := (meet_iff h x.mem x.mem' x.ne).1 ⟨p, x.through.mem, x.through'.mem⟩
  obtain ⟨b, onW', onF⟩ := (meet_iff h x.mem hj ne').1 ⟨q, first, second⟩
  rw [e.on] at onE; rw [f.on] at onF; rw [wire.heading] at acrossE acrossF
  have line := (e.heads.reverse.join f.heads (by omega))
  obtain rfl : a = b := wire.heads.cross line.1 (by omega) (wire.mem_trail.1 onW) (line.2 _ (.inl onE.symm))
    (wire.mem_trail.1 onW') (line.2 _ (.inr onF))
  obtain rfl := e.heads.fork f.heads apart onE onF
  exact h.target.avoidVertices _ (wire_mem memW x.wire) _ ((e.vertex _ onE).2 (.inl rfl)) onW

theorem Through.straight (s : IsSegment line a b) (through : Through line p t) : t = 0 :=
  let ⟨_, lt, _, _, eq⟩ := through; eq ▸ (s.link (link_mem lt)).2

/-- Lemma 12: the spiralities at two edges of a vertex differ by the change of their angle. -/
theorem Crosses.at_vertex (h : S.Proper T) (straight : S.drawing.Straight)
    (x : Crosses S w (.edge i) p s t) (y : Crosses S w' (.edge j) q s' t') (ne : i ≠ j) {o o' : Int}
    (ho : o = 0 ∨ o = 2) (ho' : o' = 0 ∨ o' = 2) (same : tip S i o = tip S j o') :
    let angle (S : Scene) := ((S.heading (.edge j) + o') - (S.heading (.edge i) + o)) % 4
    s' - s = angle S - angle T ∧ angle S ≠ 0 ∧ angle T ≠ 0 := by
  have wf := h.toWellFormed
  have e := leaves wf straight x.mem' ho
  have f := same ▸ leaves wf straight y.mem' ho'
  have apart := e.apart wf f ne
  have apartT := (leaves h.target.toWellFormed h.target.straightEdges (h.sameParts ▸ x.mem') ho).apart
    h.target.toWellFormed (same_tip h x.mem' y.mem' same ▸
      leaves h.target.toWellFormed h.target.straightEdges (h.sameParts ▸ y.mem') ho') ne
  refine ⟨?_, apart, apartT⟩
  have vertex := (e.vertex _ (On.first ..)).2 (.inl rfl)
  have onE := (e.on p).1 x.through'.mem
  have onF := (f.on q).1 y.through'.mem
  have first := e.heads.before onE fun eq =>
    h.avoidVertices _ (wire_mem x.mem x.wire) _ vertex (eq ▸ x.through.mem)
  have second := f.heads.before onF fun eq =>
    h.avoidVertices _ (wire_mem y.mem y.wire) _ vertex (eq ▸ y.through.mem)
  have A := (((Arc.segment first.reverse).append ((Arc.segment second).shift
    (((S.heading (.edge j) + o') - (S.heading (.edge i) + o)) % 4 -
      ((S.heading (.edge j) + o') - (S.heading (.edge i) + o))) (by omega)) (by omega)
    fun _ a b => first.fork second apart a.symm b).mono
      (T := fun p => p ∈ trail (S.path (.edge i)) ∨ p ∈ trail (S.path (.edge j)))
      fun z => Or.imp (fun on => (e.on z).2 (on.trans onE (On.first ..)))
        fun on => (f.on z).2 (on.trans (On.first ..) onF))
  have avoidsF := fun z => x.avoids (q := z) h y.mem' ne ho ho' same
  have avoidsE := fun z => y.avoids (q := z) h x.mem' ne.symm ho' ho same.symm
  have differ : w' ≠ w := by rintro rfl; exact avoidsF q y.through.mem y.through'.mem
  have segE := straight_edge wf straight x.mem'
  have segF := straight_edge wf straight y.mem'
  have sideE := x.side h; have sideF := y.side h
  rw [x.through'.straight segE, segE.firstHeading, ← segE.heading] at sideE
  rw [y.through'.straight segF, segF.firstHeading, ← segF.heading] at sideF
  have := (x.passes wf).joined (y.passes wf) A
    (fun _ on => on.elim (inFrame_of_edge wf x.mem') (inFrame_of_edge wf y.mem'))
    (fun z w on => x.once h w (on.resolve_right (avoidsF z w)))
    (fun z on w => y.once h w (on.resolve_left (avoidsE z w)))
    (fun _ _ => Turning.once h x.mem x.wire y.mem (.inl y.wire) differ) (by omega) (by omega) (by omega)
  simp only; omega

end Orthomorph.Turning
