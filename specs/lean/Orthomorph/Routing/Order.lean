import Orthomorph.Turning.Meetings
import Orthomorph.Routing.Plans

/-! # The order of the meetings along a part -/
namespace Orthomorph.Routing
open Turning
variable {line : Polyline} {p q a b x : Point} {F : Frame} {d : Int}

/-- The polyline passes `p` before `q`. -/
def Before (line : Polyline) (p q : Point) : Prop := ∃ i j, i < j ∧ j ≤ size line ∧ point line i = p ∧ point line j = q

theorem trail_sorted (line : Polyline) : (trail line).Pairwise (Before line) :=
  List.pairwise_iff_getElem.2 fun i j hi hj lt =>
    ⟨i, j, lt, by unfold size; omega, point_eq_getElem hi, point_eq_getElem hj⟩

theorem Before.total (pos : 0 < size line) (hp : p ∈ trail line) (hq : q ∈ trail line) :
    Before line p q ∨ p = q ∨ Before line q p := by
  obtain ⟨i, hi, rfl⟩ := (mem_trail pos).1 hp
  obtain ⟨j, hj, rfl⟩ := (mem_trail pos).1 hq
  exact (Nat.lt_trichotomy i j).imp (⟨i, j, ·, hj, rfl, rfl⟩) (Or.imp (congrArg _) (⟨j, i, ·, hi, rfl, rfl⟩))

theorem Before.pairwise {R : Point → Point → Prop} (sorted : (trail line).Pairwise R) (before : Before line p q) :
    R p q := by
  obtain ⟨i, j, lt, le, rfl, rfl⟩ := before
  unfold size at le
  rw [point_eq_getElem (by omega), point_eq_getElem (by omega)]
  exact List.pairwise_iff_getElem.1 sorted i j _ _ lt

theorem Before.asymm (simple : (trail line).Nodup) (one : Before line p q) : ¬ Before line q p := by
  obtain ⟨i, j, _, hj, rfl, rfl⟩ := one
  rintro ⟨k, l, _, hl, first, second⟩
  unfold size at hj hl
  have := (List.getD_inj (by omega) (by omega) simple).1 first
  have := (List.getD_inj (by omega) (by omega) simple).1 second
  omega

theorem before_segment {k : Dir} {n : Int} (s : IsSegment line a (go a k n)) (positive : 0 < n) :
    Before line p q ↔ ∃ t u, 0 ≤ t ∧ t < u ∧ u ≤ n ∧ p = go a k t ∧ q = go a k u := by
  have size : (size line : Int) = n := by rw [s.size_eq]; cases k <;> simp only [distance, go] <;> omega
  have point : ∀ i : Nat, i ≤ n → point line i = go a k i := fun i le => by
    rw [s.point (by omega)]
    obtain same | ⟨_, _, e⟩ | ⟨_, _, e⟩ | ⟨_, _, e⟩ | ⟨_, _, e⟩ := toward_cases s.heads.aligned
    · exact (s.heads.ne same).elim
    all_goals rw [e]; clear e s; cases k <;> first | rfl | (simp only [go] at *; omega)
  constructor
  · rintro ⟨i, j, _, _, rfl, rfl⟩; exact ⟨i, j, by omega, by omega, by omega, point i (by omega), point j (by omega)⟩
  · rintro ⟨t, u, _, _, _, rfl, rfl⟩
    exact ⟨t.toNat, u.toNat, by omega, by omega,
      by rw [point _ (by omega), go_inj]; omega,
      by rw [point _ (by omega), go_inj]; omega⟩

theorem eq_of_sorted {R : Point → Point → Prop} (asymm : ∀ p q, R p q → ¬ R q p) {l l' : List Point}
    (one : l.Pairwise R) (other : l'.Pairwise R) (same : ∀ p, p ∈ l ↔ p ∈ l') : l = l' :=
  have simple : ∀ {l : List Point}, l.Pairwise R → l.Nodup := (·.imp fun r eq => by subst eq; exact asymm _ _ r r)
  ((List.perm_ext_iff_of_nodup (simple one) (simple other)).2 same).eq_of_pairwise
    (fun _ _ _ _ a b => (asymm _ _ a b).elim) one other

/-- A part has the same meetings in two scenes whose meetings correspond, in order. -/
theorem meetings_eq {S T : Scene} {c : Part} (mem : c ∈ S.parts) (Corresponds : Point → Point → Prop)
    (simple : (trail (S.path c)).Nodup) (names : ∀ p q, Corresponds p q → S.partsAt q = T.partsAt p)
    (parts : S.parts = T.parts) (unique : ∀ p q q', Corresponds p q → Corresponds p q' → q = q')
    (forth : ∀ p, 1 < (T.partsAt p).length → ∃ q, Corresponds p q)
    (back : ∀ q, 1 < (S.partsAt q).length → ∃ p, Corresponds p q)
    (order : ∀ p p' q q', Corresponds p q → Corresponds p' q' → Before (T.path c) p p' → Before (S.path c) q q') :
    S.meetings c = T.meetings c := by
  obtain ⟨f, spec⟩ : ∃ f : Point → Point, ∀ p, 1 < (T.partsAt p).length → Corresponds p (f p) :=
    Classical.skolem.1 fun p => show ∃ q, 1 < (T.partsAt p).length → Corresponds p q from
      if meeting : 1 < (T.partsAt p).length then (forth p meeting).imp fun _ holds _ => holds
      else ⟨p, (absurd · meeting)⟩
  have on : ∀ p q, Corresponds p q → (q ∈ trail (S.path c) ↔ p ∈ trail (T.path c)) := fun p q corresponds => by
    simpa only [mem_partsAt, mem, ← parts, true_and, eq_iff_iff] using congrArg (c ∈ ·) (names p q corresponds)
  have same : (trail (S.path c)).filter (fun q => 1 < (S.partsAt q).length) =
      ((trail (T.path c)).filter fun p => 1 < (T.partsAt p).length).map f := by
    refine eq_of_sorted (fun _ _ => Before.asymm simple) ((trail_sorted _).filter _)
      (List.pairwise_map.2 (List.pairwise_filter.2 ((trail_sorted _).imp fun before one other =>
        order _ _ _ _ (spec _ (by simpa using one)) (spec _ (by simpa using other)) before))) fun q => ?_
    simp only [List.mem_map, List.mem_filter, decide_eq_true_eq]
    constructor
    · rintro ⟨here, meeting⟩
      obtain ⟨p, corresponds⟩ := back q meeting
      rw [names p q corresponds] at meeting
      exact ⟨p, ⟨(on p q corresponds).1 here, meeting⟩, unique _ _ _ (spec p meeting) corresponds⟩
    · rintro ⟨p, ⟨here, meeting⟩, rfl⟩
      exact ⟨(on _ _ (spec p meeting)).2 here, names _ _ (spec p meeting) ▸ meeting⟩
  simp only [Scene.meetings, List.filter_map, Function.comp_def, same, List.map_map]
  exact List.map_congr_left fun p mem => names _ _ (spec p (by simpa using (List.mem_filter.1 mem).2))

/--
An lr-wire and a tb-wire, up to where they meet, cut off the frame's upper left corner. A wire that
starts between the two meets one of those parts.
-/
theorem cut_off {w v u : Polyline} (W : Runs F w 0) (V : Runs F v 3) (U : Runs F u d) {i j : Nat}
    (hi : i < size w) (hj : j < size v) (meet : point w (i + 1) = point v (j + 1))
    (between : (point w 0).y < (point u 0).y ∧ (point u 0).x < (point v 0).x)
    (avoidsW : ∀ m, m ≤ i + 1 → point w m ∉ trail u) (avoidsV : ∀ m, m ≤ j + 1 → point v m ∉ trail u) : False := by
  obtain ⟨first, walkW, onW⟩ := W.path.arc (Nat.zero_le i) hi
  obtain ⟨second, walkV, onV⟩ := V.path.arc (Nat.zero_le j) hj
  rw [meet] at walkW onW
  have inW : ∀ p, Covers (point v (j + 1) :: first) p → InFrame F p := fun p on =>
    let ⟨m, _, _, eq⟩ := onW p on; W.inFrame (eq ▸ point_mem (by omega) (by omega))
  have inV : ∀ p, Covers (point v (j + 1) :: second) p → InFrame F p := fun p on =>
    let ⟨m, _, _, eq⟩ := onV p on; V.inFrame (eq ▸ point_mem (by omega) (by omega))
  let count (q : Point) := total (under q) (point v (j + 1) :: first) - total (under q) (point v (j + 1) :: second)
  have move : ∀ a b, Aligned a b → (∀ m, m ≤ i + 1 → ¬ On a b (point w m)) → (∀ m, m ≤ j + 1 → ¬ On a b (point v m)) →
      count b - count a = over (point v 0) a b - over (point w 0) a b := fun a b aligned one other => by
    have := walkW.disjoint aligned fun p on => let ⟨m, _, le, eq⟩ := onW p on; eq ▸ one m le
    have := walkV.disjoint aligned fun p on => let ⟨m, _, le, eq⟩ := onV p on; eq ▸ other m le
    simp only [count]; omega
  have outside : ∀ q : Point, q.x < F.left ∨ q.x = F.right ∨ q.y = F.bottom → count q = 0 := fun q far => by
    have zero : ∀ a b, InFrame F a → InFrame F b → under q a b = 0 := fun a b one other => by
      simp only [under, northWest, InFrame] at one other ⊢; split <;> split <;> omega
    simp only [count, total_zero fun a b one other => zero a b (inW a one) (inW b other),
      total_zero fun a b one other => zero a b (inV a one) (inV b other)]; rfl
  have endsW := W.ends.resolve_right (by omega)
  have endsV := V.ends.resolve_left (by omega)
  have long := U.long
  have inU := fun m le => U.inFrame (point_mem (i := m) (by omega) le)
  have along : ∀ m, m ≤ size u → count (point u m) = count (point u 0) := fun m le => by
    induction m with
    | zero => rfl
    | succ m ih =>
      have step := U.path.step m le
      have on : ∀ p, On (point u m) (point u (m + 1)) p → p ∈ trail u := fun p on =>
        (step.on on).elim (· ▸ point_mem (by omega) (by omega)) (· ▸ point_mem (by omega) le)
      have := move _ _ step.heads.aligned (fun m le => mt (on _) (avoidsW m le)) fun m le => mt (on _) (avoidsV m le)
      have one := inU m (by omega); have other := inU (m + 1) le
      simp only [over, northWest, InFrame] at this one other
      rw [if_neg (by omega), if_neg (by omega), if_neg (by omega), if_neg (by omega)] at this
      have := ih (by omega); omega
  have endsU := U.ends
  have start := inU 0 (by omega)
  unfold InFrame at start
  have enter := move ⟨F.left - 1, (point u 0).y⟩ (point u 0) (.inr rfl)
    (fun m le on => by
      have := W.inside m; simp only [On, Frame.Surrounds] at this on
      obtain rfl | rfl | _ : m = 0 ∨ m = size w ∨ 0 < m ∧ m < size w := by omega
      all_goals omega)
    (fun m le on => by
      have := V.inside m; simp only [On, Frame.Surrounds] at this on
      obtain rfl | rfl | _ : m = 0 ∨ m = size v ∨ 0 < m ∧ m < size v := by omega
      all_goals omega)
  rw [outside ⟨F.left - 1, _⟩ (.inl (by simp only; omega)), ← along _ (Nat.le_refl _), outside _ (by omega)] at enter
  simp only [over, northWest] at enter
  rw [if_neg (by omega), if_neg (by omega), if_neg (by omega), if_pos (by omega)] at enter
  omega

/-- A wire meets two disjoint wires of the other family in the order in which they start. -/
theorem before_of_starts {w u v : Polyline} {e : Int} (W : Runs F w d) (U : Runs F u e) (V : Runs F v e)
    (order : d = 0 ∧ e = 3 ∧ (point u 0).x < (point v 0).x ∨ d = 3 ∧ e = 0 ∧ (point v 0).y < (point u 0).y)
    (disjoint : ∀ p ∈ trail v, p ∉ trail u) (once : ∀ r ∈ trail w, r ∈ trail u → r = p)
    (inner : F.Surrounds q) (onV : q ∈ trail v) : ¬ Before w q p := by
  rintro ⟨i, l, lt, le, first, rfl⟩
  have := W.long; have := V.long
  obtain ⟨_ | j, _, hj, second⟩ := mem_interior.1 (V.inner onV inner)
  · omega
  have endsW := W.ends; have endsU := U.ends; have endsV := V.ends
  obtain _ | i := i
  · rw [← first] at inner; unfold Frame.Surrounds at inner; omega
  have avoidsW : ∀ m, m ≤ i + 1 → point w m ∉ trail u := fun m _ on => by
    have := W.path.injective _ _ (by omega) le (once _ (point_mem (i := m) (by omega) (by omega)) on); omega
  have avoidsV : ∀ m, m ≤ j + 1 → point v m ∉ trail u := fun m _ => disjoint _ (point_mem (by omega) (by omega))
  obtain ⟨rfl, rfl, _⟩ | ⟨rfl, rfl, _⟩ := order
  · exact cut_off W V U (by omega) (by omega) (first.trans second.symm) (by omega) avoidsW avoidsV
  · exact cut_off V W U (by omega) (by omega) (second.trans first.symm) (by omega) avoidsV avoidsW

end Orthomorph.Routing
