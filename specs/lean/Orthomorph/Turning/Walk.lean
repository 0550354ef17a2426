import Orthomorph.Spec.Polyline

/-!
# The turning theorem

A *heading* counts left quarter turns from east, and is not reduced modulo 4. The heading of a
simple orthogonal path is fixed by how often the path passes under its own end and over its own
start. The proof is Hopf's: follow the vector between two points of the path, which is never zero,
and count how often it turns through north.
-/
namespace Orthomorph.Turning
variable {a b c d p : Point} {h k l : Int} {rest : List Point}

/-- `p` lies on the horizontal or vertical segment from `a` to `b`. -/
def On (a b p : Point) : Prop :=
  (a.x ≤ p.x ∧ p.x ≤ b.x ∨ b.x ≤ p.x ∧ p.x ≤ a.x) ∧ (a.y ≤ p.y ∧ p.y ≤ b.y ∨ b.y ≤ p.y ∧ p.y ≤ a.y)

/-- The segment from `a` to `b` has positive length and the heading `h`. -/
def Heads (a b : Point) (h : Int) : Prop :=
  h % 4 = 0 ∧ a.x < b.x ∧ a.y = b.y ∨ h % 4 = 1 ∧ a.x = b.x ∧ a.y < b.y ∨
  h % 4 = 2 ∧ b.x < a.x ∧ a.y = b.y ∨ h % 4 = 3 ∧ a.x = b.x ∧ b.y < a.y

def Aligned (a b : Point) : Prop := a.x = b.x ∨ a.y = b.y

theorem point_eq {p q : Point} : p = q ↔ p.x = q.x ∧ p.y = q.y := by
  cases p; cases q; simp

theorem On.first (a b : Point) : On a b a := by unfold On; omega
theorem On.last (a b : Point) : On a b b := by unfold On; omega
theorem On.symm (h : On a b p) : On b a p := ⟨h.1.symm, h.2.symm⟩
theorem Heads.aligned (h : Heads a b k) : Aligned a b := by unfold Heads at h; unfold Aligned; omega
theorem Heads.ne (h : Heads a b k) : a ≠ b := by rintro rfl; unfold Heads at h; omega

/-- 1 if the vector from `p` to `q` points into the open north-west quadrant. -/
def northWest (p q : Point) : Int := if q.x < p.x ∧ p.y < q.y then 1 else 0

/-- 1 if the segment from `a` to `b` passes east, under and just right of `q`; -1 if west. -/
def under (q a b : Point) : Int := northWest ⟨b.x, a.y⟩ q - northWest a q

/-- 1 if the segment from `a` to `b` passes west, over and just left of `p`; -1 if east. -/
def over (p a b : Point) : Int := northWest p ⟨b.x, a.y⟩ - northWest p a

/-- How often a heading has turned left through north since it was 0. -/
def laps (h : Int) : Int := (h + 2) / 4

/-- The vectors between two disjoint segments do not surround zero. -/
theorem disjoint_segments (hab : Aligned a b) (hcd : Aligned c d)
    (apart : ∀ p, On a b p → ¬ On c d p) :
    under d a b - under c a b = over b c d - over a c d := by
  have h1 := apart ⟨c.x, a.y⟩
  have h2 := apart ⟨a.x, c.y⟩
  rcases hab with hab | hab <;> rcases hcd with hcd | hcd <;>
    simp only [under, over, northWest, On, ← hab, ← hcd] at h1 h2 ⊢ <;> grind

/-- The same for two segments that follow each other. -/
theorem adjacent_segments (hab : Heads a b h) (hbc : Heads b c k) (turn : h - 1 ≤ k ∧ k ≤ h + 1) :
    laps k - laps h = under c a b + over a b c := by
  rcases hab with hab | hab | hab | hab <;> rcases hbc with hbc | hbc | hbc | hbc <;>
    simp only [under, over, northWest, laps] <;> grind

/-- The sum of `f` over the segments of a path, whose points are listed from its end backwards. -/
def total (f : Point → Point → Int) : List Point → Int
  | b :: a :: rest => f a b + total f (a :: rest)
  | _ => 0

/-- `p` lies on the path, whose points are listed from its end backwards. -/
def Covers : List Point → Point → Prop
  | b :: a :: rest, p => On a b p ∨ Covers (a :: rest) p
  | [a], p => p = a
  | [], _ => False

theorem Covers.head : Covers (b :: rest) b := by
  cases rest
  · rfl
  · exact .inl (On.last ..)

/-- `b :: rest` is a simple path that leaves `a` with heading `h` and reaches `b` with heading `k`. -/
inductive Walk (a : Point) (h : Int) : Point → List Point → Int → Prop
  | segment {b : Point} : Heads a b h → Walk a h b [a] h
  | extend {b : Point} {rest : List Point} {k : Int} {c : Point} {l : Int} :
      Walk a h b rest k → Heads b c l → k - 1 ≤ l ∧ l ≤ k + 1 →
      (∀ p, Covers (b :: rest) p → On b c p → p = b) → Walk a h c (b :: rest) l

/-- `disjoint_segments`, summed along a path. -/
theorem Walk.disjoint (w : Walk a h b rest k) (hcd : Aligned c d)
    (apart : ∀ p, Covers (b :: rest) p → ¬ On c d p) :
    total (under d) (b :: rest) - total (under c) (b :: rest) = over b c d - over a c d := by
  induction w with
  | segment hab =>
    have := disjoint_segments hab.aligned hcd fun p on => apart p (.inl on)
    simp only [total]; omega
  | extend _ hbc _ _ ih =>
    have := disjoint_segments hbc.aligned hcd fun p on => apart p (.inl on)
    have := ih fun p on => apart p (.inr on)
    simp only [total] at *; omega

theorem under_end (h : Heads a b k) : under b a b = 0 := by
  unfold Heads at h; simp only [under, northWest]; grind

theorem over_start : over a a b = 0 := by simp [over, northWest]

/-- **The turning theorem.** -/
theorem Walk.turning (w : Walk a h b rest k) :
    laps k - laps h = total (under b) (b :: rest) + total (over a) (b :: rest) := by
  induction w with
  | segment hab => simp [total, under_end hab, over_start]
  | @extend b rest k c l w hbc turn simple ih =>
    cases w with
    | segment hab =>
      have := adjacent_segments hab hbc turn
      simp only [total, under_end hbc, over_start]; omega
    | @extend z rest j _ _ w hzb _ simple' =>
      have := adjacent_segments hzb hbc turn
      have := w.disjoint hbc.aligned fun p on on' => by
        obtain rfl := simple p (.inr on) on'
        exact hzb.ne (simple' p on (On.last ..)).symm
      have := under_end hzb
      simp only [total, under_end hbc] at *; omega

end Orthomorph.Turning
