import Orthomorph.Morphing.Shapes
/-! The map of merged bend-creating slides only breaks ties: each height becomes a band of its own. -/
namespace Orthomorph
variable {chosen : List Segment} {s t : Segment} {y y' : Int}

theorem Segment.Runs.horizontal_box (r : s.Runs) (flat : s.dir % 2 = 0) :
    s.left < s.right ∧ s.low = s.a.point.y ∧ s.high = s.a.point.y ∧ s.b.point.y = s.a.point.y ∧
    (s.dir = 0 ∧ s.left = s.a.point.x ∧ s.right = s.b.point.x ∨
      s.dir = 2 ∧ s.left = s.b.point.x ∧ s.right = s.a.point.x) := by
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [left, right, low, high, d] at flat ⊢ <;> omega

/-- Two horizontal segments at one height do not overlap. -/
theorem Segment.Fits.side_by_side (h : s.Fits t) (rs : s.Runs) (rt : t.Runs) (fs : s.dir % 2 = 0) (ft : t.dir % 2 = 0)
    (height : s.low = t.low) : s.right ≤ t.left ∨ t.right ≤ s.left := by
  have a := rs.horizontal_box fs; have b := rt.horizontal_box ft
  rcases h with h | ⟨e, h, -⟩ | ⟨e, h, -⟩
  · unfold Apart at h; omega
  all_goals
    have e := e.imp (congrArg (·.point.x)) (congrArg (·.point.x))
    omega

/-- The lowest height that a point at the height `y` may get. -/
def band (chosen : List Segment) (y : Int) : Int := y + chosen.countP (·.low < y)

theorem band_le (le : y ≤ y') : band chosen y ≤ band chosen y' :=
  Int.add_le_add le (Int.ofNat_le.2 (List.countP_mono_left fun _ _ => by simp only [decide_eq_true_eq]; omega))

theorem raise_in_band (chosen : List Segment) (p : Point) :
    band chosen p.y ≤ (raise chosen p).y ∧ (raise chosen p).y < band chosen (p.y + 1) := by
  refine ⟨Int.add_le_add_left (Int.ofNat_le.2 ?_) _, Int.add_lt_add_of_lt_of_le (Int.lt_succ _) (Int.ofNat_le.2 ?_)⟩ <;>
    exact List.countP_mono_left fun _ _ => by simp only [decide_eq_true_eq]; simp only [Segment.cut]; omega

theorem raise_lt {p q : Point} (lt : p.y < q.y) : (raise chosen p).y < (raise chosen q).y :=
  Int.lt_of_lt_of_le (raise_in_band chosen p).2 (Int.le_trans (band_le lt) (raise_in_band chosen q).1)

theorem raise_upright : Upright (raise chosen) where
  same _ _ x := congrArg (2 * ·) x
  right _ _ x := Int.mul_lt_mul_of_pos_left x (by decide)
  up _ _ x y := (Int.lt_or_eq_of_le y).elim (fun lt => Int.le_of_lt (raise_lt lt))
    fun y => Point.ext_iff.2 ⟨x, y⟩ ▸ Int.le_refl _

/-- A chosen segment's own slide lifts its left end above its right end. -/
theorem raise_step (mem : s ∈ chosen) {p q : Point} (yp : p.y = s.low) (yq : q.y = s.low) (xp : p.x ≤ s.left)
    (xq : s.left < q.x) : (raise chosen q).y < (raise chosen p).y := by
  simp only [raise, Segment.cut, yp, yq, (List.perm_cons_erase mem).countP_eq]
  rw [List.countP_cons_of_neg (by simp; omega), List.countP_cons_of_pos (by simp; omega)]
  refine Int.add_lt_add_left (Int.ofNat_lt.2 (Nat.lt_succ_of_le (List.countP_mono_left fun _ _ => ?_))) _
  simp only [decide_eq_true_eq]; omega

theorem Overlay.Proper.raise_staysLevel {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading)
    (flat : ∀ s ∈ chosen, s ∈ O ∧ s.dir % 2 = 0) (hs : s ∈ O) (other : s ∉ chosen) : s.StaysLevel (raise chosen) := by
  intro fs p has
  have r := h.runs s hs
  obtain ⟨-, low, high, -⟩ := r.horizontal_box fs
  have start := r.has_a
  have y : p.y = s.a.point.y := by unfold Segment.Has at has; omega
  simp only [raise, y]
  congr 2
  refine List.countP_congr fun t mem => ?_
  obtain ⟨ht, ft⟩ := flat t mem
  have long := ((h.runs t ht).horizontal_box ft).1
  have := ((h.eq_or_fits hs ht).resolve_left fun e => other (e ▸ mem)).side_by_side r (h.runs t ht) fs ft
  simp only [decide_eq_true_eq]
  simp only [Segment.Has, Segment.cut] at has start ⊢
  omega

theorem exists_band (chosen : List Segment) (z : Int) : ∃ y, band chosen y ≤ z ∧ z < band chosen (y + 1) := by
  have search (n : Nat) : ∀ y, band chosen y ≤ z → z < y + n → ∃ y, band chosen y ≤ z ∧ z < band chosen (y + 1) := by
    induction n with
    | zero => intro y le lt; unfold band at le; omega
    | succ n ih =>
      exact fun y le lt => (Int.lt_or_le z (band chosen (y + 1))).elim (fun lt => ⟨y, le, lt⟩) (ih _ · (by omega))
  have := chosen.countP_le_length (p := (·.low < z - chosen.length))
  exact search (chosen.length + 1) (z - chosen.length) (by unfold band; omega) (by omega)

/-- A map that keeps the order on both axes takes each band back to its height. -/
theorem exists_merge (chosen : List Segment) : ∃ g, Monotone g ∧
    ∀ p y, band chosen y ≤ p.y → p.y < band chosen (y + 1) → g p = ⟨p.x / 2, y⟩ := by
  have le {y y' z z' : Int} (a : band chosen y ≤ z) (b : z ≤ z') (c : z' < band chosen (y' + 1)) : y ≤ y' :=
    Int.not_lt.1 fun lt => by have := band_le (chosen := chosen) (Int.add_one_le_of_lt lt); omega
  have spec := fun z => (exists_band chosen z).choose_spec
  refine ⟨fun p => ⟨p.x / 2, (exists_band chosen p.y).choose⟩,
    fun p q => ⟨Int.ediv_le_ediv (by decide), fun y => le (spec _).1 y (spec _).2⟩, fun p y a b => ?_⟩
  exact congrArg _ (Int.le_antisymm (le (spec _).1 (Int.le_refl _) b) (le a (Int.le_refl _) (spec _).2))

end Orthomorph
