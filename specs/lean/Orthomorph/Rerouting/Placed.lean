import Orthomorph.Rerouting.Meeting
/-! Whichever way two segments lie in relation to the room, they still fit after rerouting. -/
namespace Orthomorph

theorem Chain.backwards {p q : Node} {l : List Segment} (h : Chain p l q) :
    Chain q (l.map Segment.reverse).reverse p := by
  induction l generalizing p with
  | nil => exact Eq.symm h
  | cons s l ih => rw [List.map_cons, List.reverse_cons]; exact (ih h.2).append ⟨rfl, h.1⟩

theorem Redraws.backwards {f : Point → Point} {s : Segment} {us : List Segment} (h : Redraws f s.reverse us) :
    Redraws f s (us.map Segment.reverse).reverse where
  chain := h.chain.backwards
  stops := by
    -- The only meetings among all the nodes are the two ends.
    have nodes := congrArg (List.filter Node.isMeeting) h.chain.nodes
    rw [List.filter_append, h.stops] at nodes
    simp only [List.map_reverse, List.filter_reverse, List.map_map, Function.comp_def, Segment.reverse] at nodes ⊢
    cases a : s.a.isMeeting <;> cases b : s.b.isMeeting <;>
      simp only [List.filter_cons, Node.isMeeting_move, a, b] at nodes ⊢ <;> simpa using nodes
  each := by
    simp only [List.mem_reverse, List.forall_mem_map]
    intro u hu
    obtain ⟨part, runs, turned, a, b⟩ := h.each u hu
    exact ⟨part, runs.reverse_runs, by simp only [Segment.reverse] at turned ⊢; omega, b, a⟩
  simple := List.pairwise_reverse.2 <| List.pairwise_map.2 <| h.simple.imp_of_mem fun hu hv fits =>
    (fits.reverse_left (h.each _ hu).2.1).symm.reverse_left (h.each _ hv).2.1

namespace Room
open Segment
variable {R : Room} {k : Int} {s t : Segment} {us : List Segment}

/-- The segment keeps out of the room. -/
structure Clear (R : Room) (s : Segment) : Prop where
  wide : 0 < R.w
  runs : s.Runs
  out : s.right ≤ R.x - R.w ∨ R.x + R.w < s.left ∨ s.high < R.y - 2 * R.w ∨ R.y < s.low
  rows : (R.y ≤ s.low ∨ s.low < R.y - 2 * R.w) ∧ (R.y ≤ s.high ∨ s.high < R.y - 2 * R.w)

/-- What `R.map` does to the height `y` of a point outside the room. -/
def Drops (R : Room) (x y y' : Int) : Prop :=
  R.x + R.w < x ∧ y = R.y ∧ y' = R.y - R.w ∨ (x ≤ R.x + R.w ∨ y ≠ R.y) ∧ y' = y

theorem map_outside {p : Point} (outside : ¬ R.Inner p) : (R.map p).x = p.x ∧ R.Drops p.x p.y (R.map p).y := by
  rw [map, if_neg outside]; split <;> simp only [Drops, true_and, and_true] <;> omega

namespace Clear

theorem outside (c : R.Clear s) : ¬ R.Inner s.a.point ∧ ¬ R.Inner s.b.point := by
  have := c.runs.has_a; have := c.runs.has_b; have := c.out; have := c.wide
  unfold Has Inner at *; omega

theorem reroute (c : R.Clear s) : R.reroute s = [s.move R.map] := by simp [Room.reroute, forwards, c.outside]

theorem moved (c : R.Clear s) : (s.move R.map).Runs ∧ (s.move R.map).left = s.left ∧ (s.move R.map).right = s.right ∧
    R.Drops s.left s.low (s.move R.map).low ∧ R.Drops s.left s.high (s.move R.map).high := by
  obtain ⟨ax, ay⟩ := map_outside c.outside.1
  obtain ⟨bx, by'⟩ := map_outside c.outside.2
  obtain ⟨wide, runs, out, rows⟩ := c
  rcases runs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp only [Runs, Drops, left, right, low, high, Segment.move, Node.move, d, ax, bx, Int.reduceEq, reduceIte,
      true_and, false_and, false_or, or_false] at ay by' out rows ⊢ <;> grind

theorem fits (cs : R.Clear s) (ct : R.Clear t) (h : s.Fits t) : (s.move R.map).Fits (t.move R.map) := by
  have below {s t} (cs : R.Clear s) (ct : R.Clear t) (h : s.high < t.low) :
      (s.move R.map).high < (t.move R.map).low := by
    have := cs.moved.2.2.2.2; have := ct.moved.2.2.2.1; have := cs.rows.2; have := cs.wide
    unfold Drops at *; omega
  refine h.move fun apart => .inl ?_
  simp only [Apart, cs.moved, ct.moved]
  exact apart.imp_right (.imp_right (.imp (below cs ct) (below ct cs)))

end Clear

/-- A piece lies in the room, or else it is the segment's outer end, longer or shorter within the room. -/
theorem Becomes.inside_or_end (b : R.Becomes k s us) {u : Segment} (hu : u ∈ us) :
    R.x - R.w < u.left ∧ u.right ≤ R.x + R.w ∧ R.y - 2 * R.w ≤ u.low ∧ u.high ≤ R.y ∨
    (u.dir = s.dir ∧ u.level = s.level) ∧ (u.a = s.a.move R.map ∨ R.Inner s.a.point) ∧
      (u.b = s.b.move R.map ∨ R.Inner s.b.point) ∧ ∀ t, R.Clear t → s.Apart t → u.Apart (t.move R.map) := by
  have chain := b.eq_forwards.2
  cases b <;> simp only [List.mem_cons, List.not_mem_nil, or_false] at hu <;>
    rcases hu with rfl | rfl | rfl | rfl <;> try (refine .inl ?_; coordinates; omega)
  all_goals
    simp only [Chain, true_and] at chain
    refine .inr ⟨⟨rfl, rfl⟩, ?_, ?_, fun t c => ?_⟩
    iterate 2 first | exact .inr ⟨rfl, by dsimp only; omega⟩ | exact .inl chain.1 | exact .inl chain.2
    obtain ⟨-, l, r, sinks⟩ := c.moved
    have out := c.out; have rows := c.rows; have box := c.runs.has_a
    simp only [Apart, l, r]; unfold Drops Has at *; clear l r chain
    generalize t.left = l, t.right = r, t.low = lo, t.high = hi, (t.move R.map).low = lo', (t.move R.map).high = hi'
      at *
    coordinates; grind

theorem Becomes.fits_clear (b : R.Becomes k s us) (c : R.Clear t) (h : s.Fits t) {u : Segment} (hu : u ∈ us) :
    u.Fits (t.move R.map) := by
  rcases b.inside_or_end hu with inside | ⟨same, a, b, apart⟩
  · obtain ⟨-, l, r, low, high⟩ := c.moved
    have := c.out; have := c.wide
    exact .inl (by unfold Drops at low high; unfold Apart; omega)
  have start {n} (out : ¬ R.Inner n.point) (e : s.a = n) : u.a = n.move R.map := by subst e; exact a.resolve_right out
  have stop {n} (out : ¬ R.Inner n.point) (e : s.b = n) : u.b = n.move R.map := by subst e; exact b.resolve_right out
  rw [Fits, same.1, same.2]
  exact h.imp (apart t c) (.imp (.imp_left (.imp (start c.outside.1) (stop c.outside.2)))
    (.imp_left (.imp (start c.outside.2) (stop c.outside.1))))

/-- How a segment may lie in relation to the room, where the edge has the level `k`. -/
inductive Placed (R : Room) (k : Int) (s : Segment) : Prop
  | clear : R.Clear s → Placed R k s
  | forwards {us : List Segment} : R.Becomes k s us → Placed R k s
  | backwards {us : List Segment} : s.dir = 1 → R.Becomes k s.reverse us → Placed R k s

namespace Placed

theorem redraws (p : R.Placed k s) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws R.map s (R.reroute s) := by
  rcases p with c | b | ⟨d, b⟩
  · exact c.reroute ▸ .move named c.moved.1
  · exact b.reroute ▸ b.redraws named
  · exact b.reroute_reverse d ▸ (b.redraws named.symm).backwards

/-- To show that a piece fits, a northward link may be turned round. -/
private theorem piece (p : R.Placed k s) (r : s.Runs) {u : Segment} (hu : u ∈ R.reroute s) :
    R.Clear s ∧ u = s.move R.map ∨
      ∃ s' us u', R.Becomes k s' us ∧ u' ∈ us ∧ (∀ t, s.Fits t → s'.Fits t) ∧ ∀ v, u'.Fits v → u.Fits v := by
  rcases p with c | b | ⟨d, b⟩
  · exact .inl ⟨c, List.mem_singleton.1 (c.reroute ▸ hu)⟩
  · exact .inr ⟨s, _, u, b, b.reroute ▸ hu, fun _ => id, fun _ => id⟩
  · rw [b.reroute_reverse d, List.mem_reverse] at hu
    obtain ⟨u', mem, rfl⟩ := List.mem_map.1 hu
    exact .inr ⟨_, _, u', b, mem, fun _ h => h.reverse_left r, fun _ h => h.reverse_left (b.runs.2 u' mem)⟩

theorem fits (ps : R.Placed k s) (pt : R.Placed k t) (rs : s.Runs) (rt : t.Runs) (h : s.Fits t) :
    ∀ u ∈ R.reroute s, ∀ v ∈ R.reroute t, u.Fits v := by
  intro u hu v hv
  rcases ps.piece rs hu with ⟨cs, rfl⟩ | ⟨s', _, u', bs, hu, toS, fromU⟩ <;>
    rcases pt.piece rt hv with ⟨ct, rfl⟩ | ⟨t', _, v', bt, hv, toT, fromV⟩
  · exact cs.fits ct h
  · exact (fromV _ (bt.fits_clear cs (toT _ h.symm) hv)).symm
  · exact fromU _ (bs.fits_clear ct (toS _ h) hu)
  · exact fromU _ (fromV _ (bt.fits bs (toT _ (toS _ h).symm) _ hv _ hu)).symm

theorem levels (p : R.Placed k s) : R.Clear s ∨
    s.level = k ∧ ∀ u ∈ R.reroute s, k - 1 ≤ u.level ∧ u.level ≤ k + 1 ∧ (u.level = k + 1 → u.isFree) := by
  rcases p with c | b | ⟨d, b⟩
  · exact .inl c
  · exact .inr ⟨b.level, b.reroute ▸ b.levels⟩
  · refine .inr ⟨b.level, ?_⟩
    simpa only [b.reroute_reverse d, List.mem_reverse, List.forall_mem_map, isFree, Segment.reverse, Bool.and_comm]
      using b.levels

end Placed
end Room
end Orthomorph
