import Orthomorph.Reducing.Raise
/-! Merged bend-creating slides keep an overlay proper, raise no spirality, and are one valid step (Lemma 7). -/
namespace Orthomorph
variable {O : Overlay} {L : Layout} {heading : Part → Int} {chosen : List Segment} {s t u v : Segment}

namespace Segment

theorem raised_other (other : s ∉ chosen) : s.raised chosen = [s.move (raise chosen)] := if_neg other

theorem raised_chosen (mem : s ∈ chosen) : s.raised chosen =
    let p := s.bend ⟨2 * s.left + 1, (raise chosen s.a.point).y⟩
    let q := s.bend ⟨2 * s.left + 1, (raise chosen s.b.point).y⟩
    [s.piece (s.a.move (raise chosen)) p 0, s.piece p q (-1), s.piece q (s.b.move (raise chosen)) 0] := if_pos mem

/-- A piece heads as `s` did, or it is the middle of the new zigzag. -/
theorem raised_level (hu : u ∈ s.raised chosen) : u.part = s.part ∧ (u.level = s.level ∧ u.dir % 2 = s.dir % 2 ∨
    s ∈ chosen ∧ u.level = s.level - 1) := by
  by_cases mem : s ∈ chosen
  · simp only [raised_chosen mem, List.mem_cons, List.not_mem_nil, or_false] at hu
    rcases hu with rfl | rfl | rfl <;> simp [piece, mem, Int.sub_eq_add_neg]
  · rw [raised_other mem, List.mem_singleton] at hu; simp [hu, move]

theorem Runs.redraws_chosen (r : s.Runs) (flat : s.dir % 2 = 0) (mem : s ∈ chosen)
    (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) : Redraws (raise chosen) s (s.raised chosen) := by
  obtain ⟨long, low, -, level, ends⟩ := r.horizontal_box flat
  have x (p : Point) : (raise chosen p).x = 2 * p.x := rfl
  have east := raise_step mem low.symm (level.trans low.symm)
  have west := raise_step mem (level.trans low.symm) low.symm
  rw [raised_chosen mem]
  refine ⟨⟨rfl, rfl, rfl, rfl⟩, ?_, ?_, ?_⟩
  · have bend (p : Point) : (s.bend p).isMeeting = false := rfl
    cases e : s.a.isMeeting <;> simp [piece, bend, e]
  · rcases ends with ⟨d, ends⟩ | ⟨d, ends⟩ <;> simp [piece, Runs, bend, Node.move, d, x, named] <;> omega
  · simp only [List.pairwise_cons, List.forall_mem_cons, List.not_mem_nil, false_imp_iff, implies_true,
      List.Pairwise.nil, and_true]
    refine ⟨⟨.inr (.inr ⟨.inr rfl, ?_⟩), .inl ?_⟩, .inr (.inr ⟨.inr rfl, ?_⟩)⟩
    · simp only [Angle, piece]; omega
    · refine .inr (.inr ?_)
      rcases ends with ⟨d, ends⟩ | ⟨d, ends⟩ <;> simp [piece, Segment.low, high, bend, Node.move, d] <;> omega
    · simp only [Angle, piece]; omega

/-- The piece `u` stays in the columns and bands of `s`. -/
def InBands (chosen : List Segment) (s u : Segment) : Prop :=
  2 * s.left ≤ u.left ∧ u.right ≤ 2 * s.right ∧ band chosen s.low ≤ u.low ∧ u.high < band chosen (s.high + 1)

theorem Runs.inBands (r : s.Runs) (flat : s ∈ chosen → s.dir % 2 = 0) (ru : u.Runs) (hu : u ∈ s.raised chosen) :
    InBands chosen s u := by
  let Inside (p : Point) :=
    2 * s.left ≤ p.x ∧ p.x ≤ 2 * s.right ∧ band chosen s.low ≤ p.y ∧ p.y < band chosen (s.high + 1)
  suffices Inside u.a.point ∧ Inside u.b.point by
    obtain ⟨⟨a₁, a₂, a₃, a₄⟩, b₁, b₂, b₃, b₄⟩ := this
    simp only [InBands, ru.box, Int.le_min, Int.max_le, Int.max_lt]
    exact ⟨⟨a₁, b₁⟩, ⟨a₂, b₂⟩, ⟨a₃, b₃⟩, a₄, b₄⟩
  have inside {p : Point} (has : s.Has p) : Inside (raise chosen p) :=
    ⟨Int.mul_le_mul_of_nonneg_left has.1 (by decide), Int.mul_le_mul_of_nonneg_left has.2.1 (by decide),
      Int.le_trans (band_le has.2.2.1) (raise_in_band chosen p).1,
      Int.lt_of_lt_of_le (raise_in_band chosen p).2 (band_le (Int.add_le_add_right has.2.2.2 1))⟩
  have a := inside r.has_a; have b := inside r.has_b
  by_cases mem : s ∈ chosen
  · have long := (r.horizontal_box (flat mem)).1
    have cut {p : Point} (h : Inside p) : Inside ⟨2 * s.left + 1, p.y⟩ :=
      ⟨Int.le_add_one (Int.le_refl _), show 2 * s.left + 1 ≤ _ by omega, h.2.2⟩
    simp only [raised_chosen mem, List.mem_cons, List.not_mem_nil, or_false] at hu
    rcases hu with rfl | rfl | rfl
    · exact ⟨a, cut a⟩
    · exact ⟨cut a, cut b⟩
    · exact ⟨cut b, b⟩
  · rw [raised_other mem, List.mem_singleton] at hu; exact hu ▸ ⟨a, b⟩

theorem Apart.inBands (h : s.Apart t) (hu : InBands chosen s u) (hv : InBands chosen t v) : u.Apart v := by
  have := @band_le chosen (s.high + 1) t.low; have := @band_le chosen (t.high + 1) s.low
  unfold Apart InBands at *; omega

/-- `u` lies wholly east or west of the column `x`, as the direction `d` says. -/
def Beyond (u : Segment) (x d : Int) : Prop := d % 4 = 0 ∧ x < u.left ∨ d % 4 = 2 ∧ u.right < x

/-- Unless `d` is east or west, `u` reaches no further that way than the column `x`. -/
def Behind (u : Segment) (x d : Int) : Prop := (d % 4 ≠ 0 → u.right ≤ x) ∧ (d % 4 ≠ 2 → x ≤ u.left)

theorem Runs.behind (r : s.Runs) (h : InBands chosen s u) :
    u.Behind (2 * s.a.point.x) s.dir ∧ u.Behind (2 * s.b.point.x) (s.dir + 2) := by
  obtain ⟨l, g, -⟩ := h
  rw [left] at l; rw [right.eq_1 s] at g
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Behind, d] at l g ⊢ <;> omega

/-- A piece meets an end of `s` as `s` did, or it is clear of that end's column. -/
theorem Runs.raised_ends (r : s.Runs) (flat : s ∈ chosen → s.dir % 2 = 0) (hu : u ∈ s.raised chosen) :
    (u.a = s.a.move (raise chosen) ∧ u.dir = s.dir ∧ u.level = s.level ∨ u.Beyond (2 * s.a.point.x) s.dir) ∧
    (u.b = s.b.move (raise chosen) ∧ u.dir = s.dir ∧ u.level = s.level ∨ u.Beyond (2 * s.b.point.x) (s.dir + 2)) := by
  by_cases mem : s ∈ chosen
  · obtain ⟨long, -, -, -, ends⟩ := r.horizontal_box (flat mem)
    simp only [raised_chosen mem, List.mem_cons, List.not_mem_nil, or_false] at hu
    generalize s.left = x at hu long ends
    have same : (s.dir + 0) % 4 = s.dir ∧ s.level + 0 = s.level := by omega
    rcases hu with rfl | rfl | rfl
    case' inl => refine ⟨.inl ⟨rfl, same⟩, .inr ?_⟩
    case' inr.inl => refine And.imp .inr .inr ?_
    case' inr.inr => refine ⟨.inr ?_, .inl ⟨rfl, same⟩⟩
    all_goals
      generalize s.right = x' at long ends
      rcases ends with ⟨d, ends⟩ | ⟨d, ends⟩ <;> simp [Beyond, piece, left, right, bend, d] <;> omega
  · rw [raised_other mem, List.mem_singleton] at hu; exact hu ▸ ⟨.inl ⟨rfl, rfl, rfl⟩, .inl ⟨rfl, rfl, rfl⟩⟩

/-- Pieces of two segments that leave one node in different directions are apart, unless both end in that node. -/
theorem fits_or_beyond {P Q : Prop} {x x' d d' : Int} (hu : P ∨ u.Beyond x d) (hv : Q ∨ v.Beyond x' d')
    (bu : u.Behind x d) (bv : v.Behind x' d') (same : x = x') (differ : 0 < (d - d') % 4) (meet : P → Q → u.Fits v) :
    u.Fits v := by
  rcases hu with p | hu
  · refine hv.elim (meet p) fun hv => .inl ?_
    unfold Apart Beyond Behind at *; omega
  · clear hv; refine .inl ?_
    unfold Apart Beyond Behind at *; omega

theorem Fits.raised (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (flat : ∀ s ∈ chosen, s.dir % 2 = 0)
    (hu : u ∈ s.raised chosen) (hv : v ∈ t.raised chosen) (ru : u.Runs) (rv : v.Runs) : u.Fits v := by
  have iu := rs.inBands (flat s) ru hu; have iv := rt.inBands (flat t) rv hv
  have eu := rs.raised_ends (flat s) hu; have ev := rt.raised_ends (flat t) hv
  have bu := rs.behind iu; have bv := rt.behind iv
  rcases h with apart | ⟨e | e, angle⟩ | ⟨e | e, angle⟩
  · exact .inl (apart.inBands iu iv)
  all_goals have turns := angle.1
  · exact fits_or_beyond eu.1 ev.1 bu.1 bv.1 (by rw [e]) turns fun p q => .inr (.inl (by simp [p, q, e, angle]))
  · exact fits_or_beyond eu.2 ev.2 bu.2 bv.2 (by rw [e]) (by clear eu ev; omega)
      fun p q => .inr (.inl (by simp [p, q, e, angle]))
  · exact fits_or_beyond eu.1 ev.2 bu.1 bv.2 (by rw [e]) (by clear eu ev; omega)
      fun p q => .inr (.inr (by simp [p, q, e, angle]))
  · exact fits_or_beyond eu.2 ev.1 bu.2 bv.1 (by rw [e]) (by clear eu ev; omega)
      fun p q => .inr (.inr (by simp [p, q, e, angle]))

end Segment

namespace Overlay

theorem spirality_createBends (positive : ∀ s ∈ chosen, 0 < s.level) (c : Part) :
    (O.createBends chosen).spirality c ≤ O.spirality c := by
  refine spirality_le_iff.2 (List.forall_mem_flatMap.2 fun s hs u hu => ?_)
  have := spirality_le_iff.1 (Nat.le_refl _) s hs
  rcases (Segment.raised_level hu).2 with ⟨same, -⟩ | ⟨mem, lower⟩
  · rwa [same]
  · have := positive s mem; omega

variable (h : O.Proper L heading) (flat : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0)
include h flat

theorem Proper.redraws_raised (hs : s ∈ O) : Redraws (raise chosen) s (s.raised chosen) := by
  have r := h.runs s hs
  by_cases mem : s ∈ chosen
  · exact r.redraws_chosen (flat s mem).2 mem (h.named s hs)
  rw [Segment.raised_other mem]
  refine .move (h.named s hs) (r.move raise_upright (h.raise_staysLevel flat hs mem) fun _ => raise_lt ?_)
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Segment.low, Segment.high, d] <;> omega

theorem Proper.createBends_proper : (O.createBends chosen).Proper L heading :=
  h.redraw (fun _ => h.redraws_raised flat) fun s hs t ht fits u hu v hv =>
    fits.raised (h.runs s hs) (h.runs t ht) (fun s mem => (flat s mem).2) hu hv
      ((h.redraws_raised flat hs).each u hu).2.1 ((h.redraws_raised flat ht).each v hv).2.1

theorem Proper.createBends_refines : Refines ((O.createBends chosen).drawing L) (O.drawing L) := by
  obtain ⟨g, monotone, merge⟩ := exists_merge chosen
  have row (x : Int) (p : Point) : g ⟨x, (raise chosen p).y⟩ = ⟨x / 2, p.y⟩ :=
    merge _ _ (raise_in_band chosen p).1 (raise_in_band chosen p).2
  have back (p : Point) : g (raise chosen p) = p := (row (2 * p.x) p).trans (by simp)
  refine ⟨g, monotone, Drawing.map_id (O.drawing L) ▸
    (h.createBends_proper flat).samePicture h g id (fun _ _ => back _) fun e _ => ?_⟩
  refine List.flatMap_assoc.trans (flatMap_congr fun s hs => ?_)
  have r := h.runs s ⟨_, hs⟩
  have new := h.redraws_raised flat ⟨_, hs⟩
  refine (new.chain.straight g r.range fun u hu => ?_).2.trans (by simp only [Node.move, back, id])
  have along := monotone.along (new.each u hu).2.1.along
  by_cases mem : s ∈ chosen
  · have same : (s.dir + 0) % 4 = s.dir := by have := r.range; omega
    simp only [Segment.raised_chosen mem, List.mem_cons, List.not_mem_nil, or_false] at hu
    rcases hu with rfl | rfl | rfl
    · simpa only [Segment.piece, same] using along
    · -- The middle lies in one band, so it shrinks to a point.
      simp only [Segment.piece, Segment.bend, row, (r.horizontal_box (flat s mem).2).2.2.2.1]
      exact .self r.range
    · simpa only [Segment.piece, same] using along
  · rw [Segment.raised_other mem, List.mem_singleton] at hu; subst hu; exact along

theorem Proper.createBends_morphs {few : Nat → Prop} (bends : (O.createBends chosen).Bends L few) :
    Morphs few 1 (O.drawing L) ((O.createBends chosen).drawing L) :=
  ((h.createBends_proper flat).refines bends (h.createBends_refines flat) h.planar).2

theorem Proper.createBends :
    (O.createBends chosen).Proper L heading ∧ (O.drawing L).MorphsTo ((O.createBends chosen).drawing L) 1 :=
  ⟨h.createBends_proper flat, (h.createBends_morphs flat (few := fun _ => True) fun _ _ => trivial).morphsTo⟩

end Overlay
end Orthomorph
