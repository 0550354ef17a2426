import Orthomorph.Morphing.Symmetry
/-! The offset keeps an overlay proper, and only breaks ties between coordinates (Lemma 14). -/
namespace Orthomorph
namespace Segment
variable {s t u v : Segment} {k : Int}

def offsetAt (k : Int) (s : Segment) : List Segment := if s.level = k then s.offset else [s.move Point.magnify]

/-- A magnified coordinate, shifted by a constant. In this form the simplifier can compare two. -/
private def near (a c : Int) : Int := 4 * a + c

section
variable {a b c d : Int}
private theorem magnify_near (p : Point) : p.magnify = ⟨near p.x 0, near p.y 0⟩ := by simp [near, Point.magnify]
private theorem near_add : near a c + d = near a (c + d) := by unfold near; omega
private theorem near_sub : near a c - d = near a (c - d) := by unfold near; omega
private theorem near_eq : near a c = near a d ↔ c = d := by unfold near; omega
private theorem near_lt : near a c < near a d ↔ c < d := by unfold near; omega
private theorem near_far (lt : a < b) (small : c - d < 4) : near a c < near b d := by unfold near; omega
end

/-- Writes out the offset of segments whose directions are known. -/
local macro "write_out" : tactic => `(tactic|
  simp [offsetAt, offset, piece, bend, Point.go, magnify_near, Node.move, Segment.move, Fits, Apart, Runs,
    left, right, low, high, near_add, near_sub, near_eq, near_lt, near_far, *])

/-- Settles what the simplifier has left. -/
local macro "settle" : tactic => `(tactic| ((try simp only [Angle, near]); (try and_intros) <;> lia))

theorem Runs.redraws_offset (r : s.Runs) (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name) :
    Redraws Point.magnify s (s.offsetAt k) := by
  unfold offsetAt; split
  · refine ⟨by simp [offset, piece, Chain], ?_, ?_, ?_⟩
    · have : ∀ p, (s.bend p).isMeeting = false := fun _ => rfl
      cases e : s.a.isMeeting <;> simp [offset, piece, e, this]
    all_goals
      clear ‹s.level = k›
      rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> write_out <;> settle
  · refine .move named ?_
    rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> write_out <;> settle

theorem Runs.offset_near (r : s.Runs) : ∀ u ∈ s.offsetAt k,
    4 * s.left - 1 ≤ u.left ∧ u.right ≤ 4 * s.right + 1 ∧ 4 * s.low - 1 ≤ u.low ∧ u.high ≤ 4 * s.high + 1 := by
  by_cases top : s.level = k <;> rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> write_out <;> settle

theorem offset_image {σ : Symmetry} (turn : σ ≠ .mirror) : (s.image σ).offsetAt k = (s.offsetAt k).map (Segment.image σ) := by
  have magnify : ∀ p : Point, (σ.map p).magnify = σ.map p.magnify := fun p => by
    cases σ <;> simp [Symmetry.map, Point.magnify, Int.mul_neg]
  obtain ⟨r, dir, go⟩ : ∃ r, (∀ d, σ.dir d = (d + r) % 4) ∧
      ∀ (p : Point) d d' n, d' % 4 = (d + r) % 4 → (σ.map p).go d' n = σ.map (p.go d n) := by
    refine ⟨σ.dir 0, fun d => by cases σ <;> first | contradiction | simp [Symmetry.dir], fun p d d' n same => ?_⟩
    rw [Point.go, Point.go, same, ← Int.emod_add_emod]
    obtain e | e | e | e : d % 4 = 0 ∨ d % 4 = 1 ∨ d % 4 = 2 ∨ d % 4 = 3 := by omega
    all_goals rw [e]; cases σ <;> first | contradiction | simp [Symmetry.dir, Symmetry.map, Int.neg_add, Int.sub_eq_add_neg]
  have a := fun p n => go p (s.dir - 1) (σ.dir s.dir - 1) n (by rw [dir]; omega)
  have b := fun p n => go p s.dir (σ.dir s.dir) n (by rw [dir]; omega)
  have c := fun p n => go p (s.dir + 1) (σ.dir s.dir + 1) n (by rw [dir]; omega)
  have turns : ∀ n, (σ.dir s.dir + n) % 4 = σ.dir ((s.dir + n) % 4) := fun n => by rw [dir, dir]; omega
  by_cases top : s.level = k <;>
    simp only [offsetAt, offset, piece, bend, Node.move, Segment.move, Segment.image, σ.level_turn turn, top, reduceIte, magnify,
      a, b, c, turns, List.map_cons, List.map_nil]

/-- The two pieces next to the segment's start, or next to its end. -/
private def firstTwo (k : Int) (s : Segment) (start : Bool) : List Segment :=
  if start then (s.offsetAt k).take 2 else (s.offsetAt k).reverse.take 2

/-- The other pieces keep away from that end, which the segment leaves in the direction `d`. -/
private theorem Runs.firstTwo (r : s.Runs) (start : Bool) : ∀ u ∈ s.offsetAt k, u ∈ s.firstTwo k start ∨
    let d := if start then s.dir else (s.dir + 2) % 4
    d = 0 ∧ near s.left 1 < u.left ∨ d = 1 ∧ near s.low 1 < u.low ∨ d = 2 ∧ u.right < near s.right (-1) ∨ d = 3 ∧ u.high < near s.high (-1) := by
  by_cases top : s.level = k
  case neg => cases start <;> simp [Segment.firstTwo, offsetAt, top]
  cases start <;> simp only [Segment.firstTwo, offsetAt, top, offset, reduceIte, Bool.false_eq_true, List.reverse_cons, List.reverse_nil,
    List.nil_append, List.cons_append, List.take, List.forall_mem_cons, List.mem_cons_self, List.mem_cons_of_mem, true_or, true_and] <;>
    and_intros <;> first | exact fun _ none => (List.not_mem_nil none).elim | (right; rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> write_out)

/-- Where two segments leave a common node in different directions, only those pieces can meet. -/
private theorem far_apart (rs : s.Runs) (rt : t.Runs) {start start' : Bool}
    (same : (if start then s.a else s.b) = if start' then t.a else t.b)
    (angle : 0 < (s.dir - t.dir + if start = start' then 0 else 2) % 4) (hu : u ∈ s.offsetAt k) (hv : v ∈ t.offsetAt k) :
    u ∈ s.firstTwo k start ∨ u.Apart v := by
  refine (rs.firstTwo start u hu).imp id fun far => ?_
  have near' := rt.offset_near v hv
  obtain ⟨x, y, -⟩ := Node.ext_iff.1 same
  have box : ∀ {s : Segment}, s.Runs → ∀ (start : Bool) (d : Int), d = (if start then s.dir else (s.dir + 2) % 4) →
      let p := (if start then s.a else s.b).point
      (d ≠ 2 → s.left = p.x) ∧ (d ≠ 0 → s.right = p.x) ∧ (d ≠ 3 → s.low = p.y) ∧ (d ≠ 1 → s.high = p.y) := by
    rintro s r start _ rfl
    cases start <;> rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [left, right, low, high, d, r]
  have differ : (if start then s.dir else (s.dir + 2) % 4) ≠ if start' then t.dir else (t.dir + 2) % 4 := by
    cases start <;> cases start' <;> simp at angle ⊢ <;> omega
  have a := box rs start _ rfl; have b := box rt start' _ rfl
  simp only [near] at far a b; clear box same angle hu hv
  unfold Apart; grind

/-- At a common node, the next segment clockwise has the highest level too, and makes way. -/
private theorem offset_fits_east (rs : s.Runs) (rt : t.Runs) (east : s.dir = 0) (top : t.level ≤ s.level)
    (h : s.Fits t) (touch : ¬ s.Apart t) : ∀ u ∈ s.offsetAt s.level, ∀ v ∈ t.offsetAt s.level, u.Fits v := by
  obtain ⟨start, start', same, angle⟩ : ∃ start start' : Bool, ((if start then s.a else s.b) = if start' then t.a else t.b) ∧
      Angle (s.dir - t.dir + if start = start' then 0 else 2) (s.level - t.level) := by
    rcases h.resolve_left touch with ⟨e | e, angle⟩ | ⟨e | e, angle⟩
    · exact ⟨true, true, e, by simpa⟩
    · exact ⟨false, false, e, by simpa⟩
    · exact ⟨true, false, e, angle⟩
    · exact ⟨false, true, e, angle⟩
  suffices close : ∀ u ∈ s.firstTwo s.level start, ∀ v ∈ t.firstTwo s.level start', u.Fits v from fun u hu v hv =>
    (far_apart rs rt same angle.1 hu hv).elim (fun nearU => (far_apart rt rs same.symm
      (by have := angle.1; cases start <;> cases start' <;> simp at this ⊢ <;> omega) hv hu).elim (close u nearU v)
        fun apart => Fits.symm (.inl apart)) .inl
  clear h touch
  obtain ⟨⟨⟨ax, ay⟩, an⟩, ⟨⟨bx, by'⟩, bn⟩, d, k, c⟩ := s
  obtain ⟨⟨⟨cx, cy⟩, cn⟩, ⟨⟨dx, dy⟩, dn⟩, d', l, c'⟩ := t
  simp only at east top; subst east
  simp [Runs] at rs; obtain ⟨lt, rfl⟩ := rs
  simp only [Runs] at rt
  cases start <;> cases start' <;> cases same <;>
    rcases rt with ⟨rfl, lt', rfl⟩ | ⟨rfl, rfl, lt'⟩ | ⟨rfl, lt', rfl⟩ | ⟨rfl, rfl, lt'⟩ <;> simp [Angle] at angle <;>
    by_cases both : l = k <;>
    simp only [firstTwo, offsetAt, offset, both, reduceIte, Bool.false_eq_true, List.reverse_cons, List.reverse_nil,
      List.nil_append, List.cons_append, List.take] <;> write_out <;> settle

theorem Fits.offset (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (topS : s.level ≤ k) (topT : t.level ≤ k)
    (hu : u ∈ s.offsetAt k) (hv : v ∈ t.offsetAt k) (ru : u.Runs) (rv : v.Runs) : u.Fits v := by
  have apart : ∀ {s t u v : Segment}, s.Runs → t.Runs → s.Apart t → u ∈ s.offsetAt k → v ∈ t.offsetAt k → u.Fits v :=
    fun rs rt h hu hv => .inl (by have := rs.offset_near _ hu; have := rt.offset_near _ hv; unfold Apart at *; omega)
  have key : ∀ {s t u v : Segment}, s.Fits t → s.Runs → t.Runs → s.level = k → t.level ≤ k →
      u ∈ s.offsetAt k → v ∈ t.offsetAt k → u.Runs → v.Runs → u.Fits v := fun {s t u v} h rs rt top le hu hv ru rv => by
    obtain ⟨σ, turn, east⟩ := rs.exists_east
    have hu : u.image σ ∈ (s.image σ).offsetAt k := offset_image turn ▸ List.mem_map_of_mem hu
    have hv : v.image σ ∈ (t.image σ).offsetAt k := offset_image turn ▸ List.mem_map_of_mem hv
    refine .of_image σ ?_ ru rv
    by_cases far : (s.image σ).Apart (t.image σ)
    · exact apart (rs.image σ) (rt.image σ) far hu hv
    have top : (s.image σ).level = k := (σ.level_turn turn _).trans top
    subst top
    exact offset_fits_east (rs.image σ) (rt.image σ) east (by rwa [Segment.image.eq_1 σ t, σ.level_turn turn])
      (h.image σ rs rt) far _ hu _ hv
  by_cases a : s.level = k
  · exact key h rs rt a topT hu hv ru rv
  by_cases b : t.level = k
  · exact (key h.symm rt rs b topS hv hu rv ru).symm
  obtain rfl : u = s.move Point.magnify := by simpa [offsetAt, a] using hu
  obtain rfl : v = t.move Point.magnify := by simpa [offsetAt, b] using hv
  exact h.move fun h => apart rs rt h hu hv

end Segment

namespace Overlay.Proper
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {k : Int} (top : ∀ s ∈ O, s.level ≤ k)
include h top

theorem offset : (O.offset k).Proper L heading :=
  have each := fun s hs => (h.runs s hs).redraws_offset (k := k) (h.named s hs)
  h.redraw each fun s hs t ht fits u hu v hv => fits.offset (h.runs s hs) (h.runs t ht) (top s hs) (top t ht) hu hv
    ((each s hs).each u hu).2.1 ((each t ht).each v hv).2.1

theorem offset_refines : Refines ((O.offset k).drawing L) (O.drawing L) := by
  let round (p : Point) : Point := ⟨(p.x + 1) / 4, (p.y + 1) / 4⟩
  have back : ∀ p, round p.magnify = p := fun p => by simp only [round, Point.magnify, Point.ext_iff]; omega
  refine ⟨round, fun p q => by simp only [round]; omega, ?_⟩
  rw [← Drawing.map_id (O.drawing L)]
  refine (h.offset top).samePicture h _ _ (fun _ _ => back _) fun e _ => ?_
  simp only [Overlay.offset, Overlay.redraw, List.flatMap_assoc]
  refine flatMap_congr fun s hs => ?_
  have r := h.runs s ⟨_, hs⟩
  refine (((r.redraws_offset (h.named s ⟨_, hs⟩)).chain.straight round r.range ?_).2).trans (by simp [Node.move, back])
  clear back
  by_cases top : s.level = k <;> rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Segment.offsetAt, Segment.offset, Segment.piece, Segment.bend, Point.go, Point.magnify, Node.move,
      Segment.move, Along, round, top, d, r] <;> lia

end Overlay.Proper
end Orthomorph
