import Orthomorph.Routing.Faces

/-!
# Paths along the boundary of a face

Magnified by `2 * m`, each corner becomes a square of side `m`, with coordinates of its own. A path at
the distance `h` from the graph runs through it in a *lane*.
-/
namespace Orthomorph.Routing
open Turning (point_eq)

def magnify (M : Int) (p : Point) : Point := ⟨M * p.x, M * p.y⟩

/-- The point of the corner's square that lies `s` along its direction and `t` to the left. -/
def chart (m : Int) (c : Corner) (s t : Int) : Point := go (go (magnify (2 * m) c.point) c.dir s) c.dir.left t

/-- With these coordinates no point belongs to two squares. -/
def Own (m s t : Int) : Prop := 0 ≤ s ∧ s < m ∧ 0 < t ∧ t ≤ m ∧ t < m + s

variable {H : Edges} {a b c d : Corner} {p q : Point} {k : Dir} {m h s t s' t' M : Int}

theorem mul_apart (pos : 0 < M) (x y : Int) : x = y ∨ M * x + M ≤ M * y ∨ M * y + M ≤ M * x := by
  obtain lt | eq | lt := Int.lt_trichotomy x y
  · have := Int.mul_le_mul_of_nonneg_left (show x + 1 ≤ y from lt) (Int.le_of_lt pos); grind
  · exact .inl eq
  · have := Int.mul_le_mul_of_nonneg_left (show y + 1 ≤ x from lt) (Int.le_of_lt pos); grind

theorem magnify_go : magnify M (go p k s) = go (magnify M p) k (M * s) := by
  cases k <;> simp [magnify, go, Int.mul_add, Int.mul_sub]

theorem magnify_inj (pos : 0 < M) : magnify M p = magnify M q ↔ p = q := by
  simp only [magnify, point_eq, Int.mul_eq_mul_left_iff (Int.ne_of_gt pos)]

theorem chart_inj (own : Own m s t) (own' : 0 ≤ s' ∧ s' < m ∧ 0 < t' ∧ t' ≤ m)
    (same : chart m c s t = chart m d s' t') :
    c = d ∧ s = s' ∧ t = t' := by
  obtain ⟨⟨x, y⟩, k⟩ := c; obtain ⟨⟨x', y'⟩, l⟩ := d
  unfold Own at own
  have hx := (mul_apart (M := 2 * m) (by omega) x x').imp_left fun eq => And.intro eq (congrArg (2 * m * ·) eq)
  have hy := (mul_apart (M := 2 * m) (by omega) y y').imp_left fun eq => And.intro eq (congrArg (2 * m * ·) eq)
  simp only [chart, magnify] at same hx hy
  generalize 2 * m * x = X, 2 * m * y = Y, 2 * m * x' = X', 2 * m * y' = Y' at same hx hy
  cases k <;> cases l <;> simp only [go, Dir.left, Point.mk.injEq] at same <;>
    simp only [Corner.mk.injEq, Point.mk.injEq, reduceCtorEq, and_true, and_false, false_and] <;> omega

theorem chart_ne (own : Own m s t) : chart m c s t ≠ magnify (2 * m) p := by
  obtain ⟨⟨x, y⟩, k⟩ := c
  unfold Own at own
  have hx := (mul_apart (M := 2 * m) (by omega) x p.x).imp_left (congrArg (2 * m * ·))
  have hy := (mul_apart (M := 2 * m) (by omega) y p.y).imp_left (congrArg (2 * m * ·))
  cases k <;> simp only [chart, magnify, go, Dir.left, Ne, Point.mk.injEq] at hx hy ⊢ <;> omega

theorem chart_ray : chart m ⟨p, k.right⟩ 0 t = go (magnify (2 * m) p) k t := by simp [chart]

theorem chart_round : chart m ⟨p, k.right⟩ 0 t = chart m ⟨p, k⟩ t 0 := by simp [chart]

theorem chart_along : chart m ⟨go p k 1, k.left⟩ t m = chart m ⟨p, k⟩ m t := by
  simp only [chart, magnify_go]; cases k <;> simp [go, Dir.left] <;> omega

/-- A straight path in one square. -/
theorem chart_route {A : Point → Dir → Prop} (c : Corner) (k : Dir) (s t : Int → Int) (low high : Int)
    (le : low ≤ high) (line : k = c.dir ∧ (∀ i, s i = i ∧ t i = t 0) ∨
      k = c.dir.left ∧ (∀ i, s i = s 0 ∧ t i = i) ∨ k = c.dir.right ∧ ∀ i, s i = s 0 ∧ t i = -i)
    (allowed : ∀ i, low ≤ i → i ≤ high → A (chart m c (s i) (t i)) k) :
    Route A (fun p => ∃ i, low ≤ i ∧ i < high ∧ p = chart m c (s i) (t i))
      (chart m c (s low) (t low)) (chart m c (s high) (t high)) := by
  refine Route.straight (fun i => chart m c (s i) (t i)) k low high le (fun i => ?_) allowed
  obtain ⟨q, l⟩ := c
  obtain ⟨rfl, line⟩ | ⟨rfl, line⟩ | ⟨rfl, line⟩ := line <;> have := line i <;> have := line 0 <;>
    simp only [chart] <;> first
      | (cases k <;> simp only [go, Dir.left, Point.mk.injEq] <;> omega)
      | (cases l <;> simp only [go, Dir.left, Dir.right, Point.mk.injEq] <;> omega)

/-- The points `chart m c s t` with `P c s t`. -/
def Charted (m : Int) (P : Corner → Int → Int → Prop) (p : Point) : Prop :=
  ∃ c s t, Own m s t ∧ p = chart m c s t ∧ P c s t

theorem charted_chart {P : Corner → Int → Int → Prop} (own : Own m s t) : Charted m P (chart m c s t) ↔ P c s t :=
  ⟨fun ⟨_, _, _, own', same, holds⟩ => by
      obtain ⟨rfl, rfl, rfl⟩ := chart_inj own (by unfold Own at own'; omega) same
      exact holds,
    fun holds => ⟨c, s, t, own, rfl, holds⟩⟩

theorem Charted.both {P Q : Corner → Int → Int → Prop} (first : Charted m P p) (second : Charted m Q p) :
    Charted m (fun c s t => P c s t ∧ Q c s t) p :=
  let ⟨c, s, t, own, eq, holds⟩ := first
  ⟨c, s, t, own, eq, holds, (charted_chart own).1 (eq ▸ second)⟩

theorem Route.charted {A : Point → Dir → Prop} {P Q R : Corner → Int → Int → Prop} {a b c : Point}
    (first : Route A (Charted m P) a b) (second : Route A (Charted m Q) b c)
    (split : ∀ c s t, Own m s t → ¬ (P c s t ∧ Q c s t) ∧ (P c s t ∨ Q c s t ↔ R c s t)) :
    Route A (Charted m R) a c := by
  refine (first.append second fun p one other => ?_).congr fun p => ⟨?_, ?_⟩
  · obtain ⟨c, s, t, own, -, both⟩ := one.both other; exact (split c s t own).1 both
  · rintro (⟨c, s, t, own, eq, holds⟩ | ⟨c, s, t, own, eq, holds⟩)
    · exact ⟨c, s, t, own, eq, (split c s t own).2.1 (.inl holds)⟩
    · exact ⟨c, s, t, own, eq, (split c s t own).2.1 (.inr holds)⟩
  · rintro ⟨c, s, t, own, eq, holds⟩
    exact ((split c s t own).2.2 holds).imp (⟨c, s, t, own, eq, ·⟩) (⟨c, s, t, own, eq, ·⟩)

/-- The part of a lane that is parallel to the corner's direction. -/
def Level (H : Edges) (h : Int) (c : Corner) (s t : Int) : Prop :=
  t = h ∧ (¬ H c.point c.dir.left ∧ s ≤ h ∨ H c.point c.dir ∧ h ≤ s)

/-- The part that is perpendicular to it. -/
def Steep (H : Edges) (h : Int) (c : Corner) (s t : Int) : Prop :=
  s = h ∧ (H c.point c.dir.left ∧ h ≤ t ∨ ¬ H c.point c.dir ∧ t ≤ h)

def Lane (H : Edges) (h : Int) (c : Corner) (s t : Int) : Prop := Level H h c s t ∨ Steep H h c s t

/-- A lane passes `p` parallel to `k`. -/
def InLane (H : Edges) (m h : Int) (p : Point) (k : Dir) : Prop :=
  Charted m (fun c s t => if k.upright = c.dir.upright then Level H h c s t else Steep H h c s t) p

open Classical in
noncomputable def entry (H : Edges) (m h : Int) (c : Corner) : Point :=
  if H c.point c.dir.left then chart m c h m else chart m c 0 h

theorem lane_in (pos : 0 < h) (lt : h < m) (c : Corner) :
    Route (InLane H m h) (Charted m fun d s t => d = c ∧
      (H c.point c.dir.left ∧ s = h ∧ h < t ∨ ¬ H c.point c.dir.left ∧ t = h ∧ s < h))
      (entry H m h c) (chart m c h h) := by
  unfold entry; split <;> rename_i edge
  · have := chart_route (A := InLane H m h) (m := m) c c.dir.right (fun _ => h) (-·) (-m) (-h) (by omega) (by simp)
      fun i _ _ => ⟨c, h, -i, by unfold Own; omega, rfl, by simp [Steep, edge]; omega⟩
    simp only [Int.neg_neg] at this
    refine this.congr fun p => ⟨fun ⟨i, _, _, eq⟩ => ⟨c, _, _, by unfold Own; omega, eq, by simp [edge]; omega⟩, ?_⟩
    rintro ⟨d, s, t, own, rfl, rfl, ⟨-, rfl, _⟩ | ⟨no, -⟩⟩
    · exact ⟨-t, by unfold Own at own; omega, by omega, by simp⟩
    · exact (no edge).elim
  · refine (chart_route (A := InLane H m h) (m := m) c c.dir (·) (fun _ => h) 0 h (by omega) (by simp)
      fun i _ _ => ⟨c, i, h, by unfold Own; omega, rfl, by simp [Level, edge]; omega⟩).congr
      fun p => ⟨fun ⟨i, _, _, eq⟩ => ⟨c, _, _, by unfold Own; omega, eq, by simp [edge]; omega⟩, ?_⟩
    rintro ⟨d, s, t, own, rfl, rfl, ⟨yes, -⟩ | ⟨-, rfl, lt⟩⟩
    · exact (edge yes).elim
    · exact ⟨s, own.1, lt, rfl⟩

theorem lane_out (symmetric : Symmetric H) (pos : 0 < h) (lt : h < m) (c : Corner) :
    Route (InLane H m h) (Charted m fun d s t => d = c ∧
      (H c.point c.dir ∧ t = h ∧ h ≤ s ∨ ¬ H c.point c.dir ∧ s = h ∧ t ≤ h))
      (chart m c h h) (entry H m h (next H c)) := by
  obtain ⟨q, k⟩ := c
  by_cases edge : H q k
  · have back := symmetric q k edge
    rw [next_along edge, entry, if_pos (by simpa), chart_along]
    refine (chart_route (A := InLane H m h) (m := m) ⟨q, k⟩ k (·) (fun _ => h) h m (by omega) (by simp)
        fun i _ _ => ?_).congr
      fun p => ⟨fun ⟨i, _, _, eq⟩ => ⟨_, _, _, by unfold Own; omega, eq, by simp [edge]; omega⟩, ?_⟩
    · by_cases last : i = m
      · exact ⟨⟨go q k 1, k.left⟩, h, m, by unfold Own; omega, by rw [last, chart_along], by simp [Steep, back]; omega⟩
      · exact ⟨_, i, h, by unfold Own; omega, rfl, by simp [Level, edge]; omega⟩
    rintro ⟨d, s, t, own, rfl, rfl, ⟨-, rfl, le⟩ | ⟨no, -⟩⟩
    · exact ⟨s, le, own.2.1, rfl⟩
    · exact (no edge).elim
  · rw [next_round edge, entry, if_neg (by simpa), chart_round]
    have := chart_route (A := InLane H m h) (m := m) ⟨q, k⟩ k.right (fun _ => h) (-·) (-h) 0 (by omega) (by simp)
        fun i _ _ => by
      by_cases last : i = 0
      · exact ⟨⟨q, k.right⟩, 0, h, by unfold Own; omega, by rw [last, chart_round]; rfl, by simp [Level, edge]; omega⟩
      · exact ⟨_, h, -i, by unfold Own; omega, rfl, by simp [Steep, edge]; omega⟩
    simp only [Int.neg_neg, Int.neg_zero] at this
    refine this.congr fun p => ⟨fun ⟨i, _, _, eq⟩ => ⟨_, _, _, by unfold Own; omega, eq, by simp [edge]; omega⟩, ?_⟩
    rintro ⟨d, s, t, own, rfl, rfl, ⟨yes, -⟩ | ⟨-, rfl, _⟩⟩
    · exact (edge yes).elim
    · exact ⟨-t, by omega, by unfold Own at own; omega, by simp⟩

theorem lane (symmetric : Symmetric H) (pos : 0 < h) (lt : h < m) (c : Corner) :
    Route (InLane H m h) (Charted m fun d s t => d = c ∧ Lane H h d s t) (entry H m h c) (entry H m h (next H c)) :=
  (lane_in pos lt c).charted (lane_out symmetric pos lt c) fun d s t _ => by
    by_cases same : d = c
    · by_cases H c.point c.dir <;> by_cases H c.point c.dir.left <;> simp [Lane, Level, Steep, *] <;> omega
    · simp [same]

/-- The lanes of the corners after `a`, up to that of `b`. -/
theorem lanes (symmetric : Symmetric H) (N : Numbering H) (pos : 0 < h) (lt : h < m)
    (face : N.face a = N.face b) (order : N.index a < N.index b) :
    Route (InLane H m h) (Charted m fun d s t => N.Within a b d ∧ Lane H h d s t)
      (entry H m h (next H a)) (entry H m h (next H b)) := by
  have first : N.index (next H a) = N.index a + 1 :=
    (N.index_next a).resolve_right fun last => by have := last.2 b face.symm; omega
  refine N.induct (a := a) (b := b) (c := b) (P := fun b => Route (InLane H m h)
    (Charted m fun d s t => N.Within a b d ∧ Lane H h d s t) (entry H m h (next H a)) (entry H m h (next H b)))
    ?_ ⟨face.symm, order, Nat.le_refl _⟩ fun c within succ _ route => ?_
  · have : ∀ d, d = next H a ↔ N.Within a (next H a) d := fun d => by
      have := @N.ext_corner _ d (next H a); have := N.face_next a
      unfold Numbering.Within; grind
    simpa only [this] using lane symmetric pos lt (next H a)
  · refine route.charted (lane symmetric pos lt _) fun d s t _ => ?_
    have := @N.ext_corner _ d (next H c); have := N.face_next c
    unfold Numbering.Within at *; grind

/-- A corner whose ray leaves the graph. -/
def Free (H : Edges) (c : Corner) : Prop := ¬ H c.point c.dir

theorem entry_free (free : Free H c) : entry H m h (next H c) = chart m (next H c) 0 h := by
  rw [entry, next_round free, if_neg (by simpa)]

theorem lane_ray (symmetric : Symmetric H) (free : Free H c) (pos : 0 < h) : Lane H h (next H c) 0 t ↔ t = h := by
  have := mt symmetric.next.1 free
  simp [Lane, Level, Steep, this]; omega

/-- The ray of a free corner, from height 1 up to `h`. -/
def OnRay (H : Edges) (m h : Int) (a : Corner) (p : Point) : Prop :=
  Charted m (fun d s t => d = next H a ∧ s = 0 ∧ t ≤ h) p

theorem chart_free (free : Free H a) : chart m (next H a) 0 t = go (magnify (2 * m) a.point) a.dir t := by
  rw [next_round free, chart_ray]

theorem onRay_iff (free : Free H a) (lt : h < m) :
    OnRay H m h a p ↔ ∃ t, 0 < t ∧ t ≤ h ∧ p = go (magnify (2 * m) a.point) a.dir t :=
  ⟨fun ⟨_, _, t, own, eq, rfl, rfl, le⟩ => ⟨t, own.2.2.1, le, eq.trans (chart_free free)⟩,
    fun ⟨t, _, low, eq⟩ => ⟨_, 0, t, by unfold Own; omega, eq.trans (chart_free free).symm, rfl, rfl, low⟩⟩

/-- The directions of a path that leaves the graph on the ray of `a`, and then keeps to the lanes. -/
def Rise (H : Edges) (m h : Int) (a : Corner) (p : Point) (k : Dir) : Prop :=
  InLane H m h p k ∨ k = a.dir ∧ (p = magnify (2 * m) a.point ∨ OnRay H m h a p)

/-- The points of such a path, up to the ray of `b`. -/
def Risen (N : Numbering H) (m h : Int) (a b : Corner) (p : Point) : Prop :=
  p = magnify (2 * m) a.point ∨ OnRay H m h a p ∨ Charted m (fun d s t => N.Within a b d ∧ Lane H h d s t) p

theorem rise (symmetric : Symmetric H) (N : Numbering H) (pos : 0 < h) (lt : h < m)
    (face : N.face a = N.face b) (order : N.index a < N.index b) (freeA : Free H a) (freeB : Free H b) :
    Route (Rise H m h a) (Risen N m h a b) (magnify (2 * m) a.point) (go (magnify (2 * m) b.point) b.dir h) := by
  have ray := fun {p : Point} => onRay_iff (p := p) freeA lt
  have up := Route.straight (A := Rise H m h a) (go (magnify (2 * m) a.point) a.dir) a.dir 0 h (by omega) (by simp)
    fun i _ _ => .inr ⟨rfl, if zero : i = 0 then .inl (by simp [zero]) else .inr (ray.2 ⟨i, by omega, by omega, rfl⟩)⟩
  have along := (lanes symmetric N pos lt face order).mono (B := Rise H m h a) fun _ _ _ => .inl
  rw [entry_free freeA, entry_free freeB, chart_free freeA, chart_free freeB] at along
  rw [go_zero] at up
  have onLane : ∀ i, 0 < i → i ≤ h → (Charted m (fun d s t => N.Within a b d ∧ Lane H h d s t)
      (go (magnify (2 * m) a.point) a.dir i) ↔ i = h) := fun i _ _ => by
    rw [← chart_free freeA, charted_chart (by unfold Own; omega), lane_ray symmetric freeA pos]
    have := N.within_next (c := a) face order
    have : ¬ N.Within a b a := fun within => Nat.lt_irrefl _ within.2.1
    grind
  refine (up.append along ?_).congr fun p => ⟨?_, ?_⟩
  · rintro p ⟨i, _, _, rfl⟩ lane
    by_cases zero : i = 0
    · obtain ⟨_, _, _, own, eq, -⟩ := lane
      exact chart_ne own (by rw [← eq, zero, go_zero])
    · have := (onLane i (by omega) (by omega)).1 lane; omega
  · rintro (⟨i, _, _, rfl⟩ | lane)
    · exact if zero : i = 0 then .inl (by simp [zero]) else .inr (.inl (ray.2 ⟨i, by omega, by omega, rfl⟩))
    · exact .inr (.inr lane)
  · rintro (rfl | on | lane)
    · exact .inl ⟨0, by omega, pos, by simp⟩
    · obtain ⟨i, _, _, rfl⟩ := ray.1 on
      exact if top : i = h then .inr ((onLane i ‹_› ‹_›).2 top) else .inl ⟨i, by omega, by omega, rfl⟩
    · exact .inr lane

/-- Such a path does not meet the ray of `b`. -/
theorem risen_ray (symmetric : Symmetric H) (N : Numbering H) (face : N.face a = N.face b)
    (order : N.index a < N.index b) (on : OnRay H m t b p) : ¬ Risen N m h a b p := by
  rintro (rfl | other | other)
  · obtain ⟨_, _, _, own, eq, -⟩ := on; exact chart_ne own eq.symm
  · obtain ⟨_, _, _, -, -, ⟨rfl, -⟩, same, -⟩ := Charted.both on other
    rw [symmetric.injective same] at order; omega
  · obtain ⟨_, _, _, -, -, ⟨rfl, -⟩, within, -⟩ := Charted.both on other
    have := N.within_next (c := b) face order
    have : N.Within a b b := ⟨face.symm, order, Nat.le_refl _⟩
    grind

end Orthomorph.Routing
