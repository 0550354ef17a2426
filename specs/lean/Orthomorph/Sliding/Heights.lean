import Orthomorph.Spec.Slides
/-! What a sequence of slides does to the heights on a vertical line, and half a unit beside it. -/
namespace Orthomorph

/-- Induction over the integers from `a` to `b`. -/
theorem int_between {P : Int → Prop} {a b : Int} (le : a ≤ b) (base : P a)
    (step : ∀ y, a ≤ y → y < b → P y → P (y + 1)) : P b := by
  obtain ⟨n, rfl⟩ := Int.le.dest le
  induction n with
  | zero => simpa
  | succ n ih =>
    have := step (a + n) (by omega) (by omega) (ih (by omega) fun y l u => step y l (by omega))
    rwa [Int.add_assoc] at this

/-- The unit step from `(x, y)` upwards lies in one of the middles. -/
def Covered (middles : List Segment) (x y : Int) : Prop := ∃ m ∈ middles, m.left = x ∧ m.low ≤ y ∧ y < m.high

theorem covered_cons {m : Segment} {rest : List Segment} {x y : Int} :
    Covered (m :: rest) x y ↔ (m.left = x ∧ m.low ≤ y ∧ y < m.high) ∨ Covered rest x y := by simp [Covered]

/-- `a` counts half units, and is at most one of them from `x`. -/
def Near (x a : Int) : Prop := 2 * x - 1 ≤ a ∧ a ≤ 2 * x + 1

section
variable {τ x₀ β γ x a b y y' : Int}

theorem slide_le (le : β ≤ γ) (below : y ≤ y') : slide τ x₀ β γ x y ≤ slide τ x₀ β γ x y' := by
  unfold slide; grind

theorem slide_range (le : β ≤ γ) (τ x₀ x y : Int) :
    y ≤ slide τ x₀ β γ x y ∧ slide τ x₀ β γ x y ≤ y + (γ - β) ∧ (y < β → slide τ x₀ β γ x y = y) ∧
      (γ < y → slide τ x₀ β γ x y = y + (γ - β)) := by
  unfold slide; grind

/-- Off the middle's line, a slide does the same to a line and its neighbours, and keeps their strict order. -/
theorem slide_beside (sign : τ = 1 ∨ τ = -1) (le : β ≤ γ) (off : x₀ ≠ x) (nearA : Near x a) (nearB : Near x b) :
    (y = y' → slide τ (2 * x₀) β γ a y = slide τ (2 * x₀) β γ b y') ∧
      (y < y' → slide τ (2 * x₀) β γ a y < slide τ (2 * x₀) β γ b y') := by
  have same : τ * (a - 2 * x₀) < 0 ↔ τ * (b - 2 * x₀) < 0 := by unfold Near at *; rcases sign with rfl | rfl <;> omega
  have : a ≠ 2 * x₀ ∧ b ≠ 2 * x₀ := by unfold Near at *; omega
  simp only [slide, same, this, false_and, if_false]; clear same this sign off
  generalize τ * (b - 2 * x₀) = side; grind

theorem slide_on (τ x₀ β γ y : Int) :
    slide τ x₀ β γ x₀ y = if γ < y then y + (γ - β) else if β ≤ y then γ else y := by simp [slide]

theorem slide_sides (sign : τ = 1 ∨ τ = -1) (le : β ≤ γ) :
    (slide τ x₀ β γ (x₀ - τ) y = if β ≤ y then y + (γ - β) else y) ∧
      slide τ x₀ β γ (x₀ + τ) y = if γ < y then y + (γ - β) else y := by
  rcases sign with rfl | rfl <;> unfold slide <;> grind
end

variable {turn : Segment → Int} {middles : List Segment} {x y y' a b τ : Int}
  (sound : ∀ m ∈ middles, m.low ≤ m.high ∧ (turn m = 1 ∨ turn m = -1))
include sound

theorem slides_le (x : Int) (le : y ≤ y') : slides turn middles x y ≤ slides turn middles x y' := by
  induction middles generalizing x y y' with
  | nil => exact le
  | cons m rest ih =>
    rw [List.forall_mem_cons] at sound
    exact slide_le (ih sound.2 _ sound.1.1) (ih sound.2 x le)

/-- A step in no middle separates what is below it from what is above it, also half a unit to either side. -/
theorem slides_lt {z : Int} (free : ¬ Covered middles x z) (nearA : Near x a) (nearB : Near x b) (below : y ≤ z)
    (above : z < y') : slides turn middles a y < slides turn middles b y' := by
  induction middles generalizing a b y y' with
  | nil => exact Int.lt_of_le_of_lt below above
  | cons m rest ih =>
    rw [List.forall_mem_cons] at sound
    rw [covered_cons, not_or] at free
    replace ih := fun {y y' a b} => @ih y y' a b sound.2 free.2
    have le := slides_le sound.2 (2 * m.left) sound.1.1
    have lt := ih nearA nearB below above
    by_cases on : m.left = x
    · have near : Near x (2 * m.left) := by unfold Near; omega
      have := slide_range le (turn m) (2 * m.left) a (slides turn rest a y)
      have := slide_range le (turn m) (2 * m.left) b (slides turn rest b y')
      simp only [slides]
      rcases show z < m.low ∨ m.high ≤ z by omega with side | side
      · have := ih nearA near below side; omega
      · have := ih near nearB side above; omega
    · exact (slide_beside sound.1.2 le on nearA nearB).2 lt

/-- A middle vanishes. -/
theorem slides_flat {m : Segment} (hm : m ∈ middles) (low : m.low ≤ y) (high : y ≤ m.high) :
    slides turn middles (2 * m.left) y = slides turn middles (2 * m.left) m.low := by
  induction middles with
  | nil => contradiction
  | cons n rest ih =>
    rw [List.forall_mem_cons] at sound
    rcases List.mem_cons.1 hm with rfl | hm
    · have := slides_le sound.2 (2 * m.left) low; have := slides_le sound.2 (2 * m.left) high
      simp only [slides, slide_on]; clear ih sound; grind
    · simp only [slides, ih sound.2 hm]

theorem covered_of_eq {z : Int} (same : slides turn middles (2 * x) y = slides turn middles (2 * x) y') (below : y ≤ z)
    (above : z < y') : Covered middles x z :=
  have near : Near x (2 * x) := by unfold Near; omega
  Classical.byContradiction fun free => Int.ne_of_lt (slides_lt sound free near near below above) same

/--
Beside a point whose middles all have the turn `τ`, one side rises above it exactly if a middle leads down
from it, and the other side sinks below it exactly if one leads up.
-/
theorem slides_sides (sign : τ = 1 ∨ τ = -1) (others : ∀ m ∈ middles, m.left = x → turn m ≠ τ →
      ∃ z, ¬ Covered middles x z ∧ (m.high ≤ z ∧ z < y ∨ y ≤ z ∧ z < m.low)) :
    let h a := slides turn middles a y
    (Covered middles x (y - 1) → h (2 * x) < h (2 * x - τ)) ∧
      (¬ Covered middles x (y - 1) → h (2 * x - τ) = h (2 * x)) ∧
      (Covered middles x y → h (2 * x + τ) < h (2 * x)) ∧ (¬ Covered middles x y → h (2 * x + τ) = h (2 * x)) := by
  have near : Near x (2 * x - τ) ∧ Near x (2 * x) ∧ Near x (2 * x + τ) := by unfold Near; omega
  induction middles with
  | nil => simp [Covered, slides]
  | cons m rest ih =>
    rw [List.forall_mem_cons] at sound others
    replace ih := ih sound.2 fun n hn on other =>
      (others.2 n hn on other).imp fun z h => ⟨fun c => h.1 (covered_cons.2 (.inr c)), h.2⟩
    have le := slides_le sound.2 (2 * m.left) sound.1.1
    simp only [covered_cons, slides] at ih ⊢
    by_cases on : m.left = x
    · subst on
      by_cases same : turn m = τ
      · have below := fun y₀ free => slides_lt (y := y₀) (y' := y) (z := y - 1) sound.2 free near.2.1 near.2.1
        have above := fun y₁ free => slides_lt (y := y) (y' := y₁) (z := y) sound.2 free near.2.1 near.2.1
        have mono := fun y y' => slides_le (y := y) (y' := y') sound.2 (2 * m.left)
        simp only [same, slide_on, slide_sides sign le, true_and]
        refine and_assoc.1 ⟨?_, ?_⟩
        · have := below m.low; have := below m.high; have := mono y m.low; have := mono y m.high
          have := ih.1; have := ih.2.1
          clear below above mono ih others sound near sign same
          by_cases c : Covered rest m.left (y - 1) <;> simp only [c, or_true, or_false, not_true, not_false_iff,
            true_imp_iff, false_imp_iff, and_true] at * <;> omega
        · have := above m.low; have := above m.high; have := mono m.low y; have := mono m.high y
          have := ih.2.2.1; have := ih.2.2.2
          clear below above mono ih others sound near sign same
          by_cases c : Covered rest m.left y <;> simp only [c, or_true, or_false, not_true, not_false_iff,
            true_imp_iff, false_imp_iff, and_true] at * <;> omega
      · -- A free step lies between, so the three points move alike.
        obtain ⟨z, free, side⟩ := others.1 rfl same
        have free : ¬ Covered rest m.left z := fun c => free (covered_cons.2 (.inr c))
        obtain ⟨shift, alike⟩ : ∃ shift, ∀ a, Near m.left a → slide (turn m) (2 * m.left)
            (slides turn rest (2 * m.left) m.low) (slides turn rest (2 * m.left) m.high) a (slides turn rest a y) =
              slides turn rest a y + shift := by
          rcases side with side | side
          · exact ⟨_, fun a n => (slide_range le ..).2.2.2 (slides_lt sound.2 free near.2.1 n side.1 side.2)⟩
          · exact ⟨0, fun a n => by
              rw [(slide_range le ..).2.2.1 (slides_lt sound.2 free n near.2.1 side.1 side.2), Int.add_zero]⟩
        have off : ¬ (m.low ≤ y - 1 ∧ y - 1 < m.high) ∧ ¬ (m.low ≤ y ∧ y < m.high) := by omega
        simpa [alike _ near.1, alike _ near.2.1, alike _ near.2.2, off] using ih
    · have beside := fun {a b y y'} => @slide_beside _ _ _ _ x a b y y' sound.1.2 le on
      simp only [on, false_and, false_or]
      exact ⟨fun c => (beside near.2.1 near.1).2 (ih.1 c), fun c => (beside near.1 near.2.1).1 (ih.2.1 c),
        fun c => (beside near.2.2 near.2.1).2 (ih.2.2.1 c), fun c => (beside near.2.2 near.2.1).1 (ih.2.2.2 c)⟩

end Orthomorph
