import Orthomorph.Spec.Algorithms

/-!
# The model's operations, without repeated work

As they are written, the operations compute each path and each slide again whenever they need it. The
versions here keep those in tables. Lean derives them by unfolding the model, and proves them equal to it.
-/
namespace Orthomorph.CheckTrace

def table {α} (L : Layout) (f : Part → α) : List (Part × α) := L.parts.map fun c => (c, f c)

/-- The value of `f` at `c`, from a table if that has it. -/
def consult {α} (table : List (Part × α)) (f : Part → α) (c : Part) : α := (table.lookup c).getD (f c)

theorem consult_table {α} (L : Layout) (f : Part → α) : consult (table L f) f = f := funext fun c => by
  unfold consult table
  induction L.parts with
  | nil => rfl
  | cons key keys ih => by_cases same : c = key <;> simp [List.lookup_cons, beq_false_of_ne, *]

def tabulated (L : Layout) (O : Overlay) : Overlay := ⟨O.place, consult (table L O.path) O.path⟩

theorem tabulated_eq (L : Layout) (O : Overlay) : tabulated L O = O := by rw [tabulated, consult_table]

def tabulatedLayout (L : Layout) : Layout :=
  { L with first := consult (table L L.first) L.first, last := consult (table L L.last) L.last }

theorem tabulatedLayout_eq (L : Layout) : tabulatedLayout L = L := by simp only [tabulatedLayout, consult_table]

def afterAll (done : List (Int × Int × Int × Int)) (x y : Int) : Int :=
  done.foldr (fun (turn, x₀, β, γ) => slide turn x₀ β γ x) y

/-- Each middle as it is when its turn comes. -/
def inTurn (turn : Segment → Int) : List Segment → List (Int × Int × Int × Int)
  | [] => []
  | m :: earlier =>
    let done := inTurn turn earlier
    (turn m, 2 * m.left, afterAll done (2 * m.left) m.low, afterAll done (2 * m.left) m.high) :: done

theorem afterAll_inTurn (turn : Segment → Int) (middles : List Segment) :
    afterAll (inTurn turn middles) = slides turn middles := by
  induction middles with
  | nil => rfl
  | cons m earlier ih => funext x y; simp only [slides, ← ih]; rfl

/-- `Overlay.slide`, as a function of the new heights. -/
def slideBy (O : Overlay) (Z : Zigzags) :
    { f : (Int → Int → Int) → Overlay // f (slides Z.turn Z.middles) = O.slide Z } := by
  apply Subtype.mk
  unfold Overlay.slide Zigzags.node Zigzags.map
  generalize slides Z.turn Z.middles = heights
  exact rfl

def quickSlide (L : Layout) (O : Overlay) (Z : Zigzags) : Overlay :=
  tabulated L ((slideBy O Z).1 (afterAll (inTurn Z.turn Z.middles)))

theorem quickSlide_eq (L : Layout) (O : Overlay) (Z : Zigzags) : quickSlide L O Z = O.slide Z := by
  rw [quickSlide, tabulated_eq, afterAll_inTurn, (slideBy O Z).2]

/-- One iteration of the first algorithm, for the spiralities `s + 1` and `-(s + 1)`. -/
def firstIteration (L : Layout) (O : Overlay) (s : Nat) :
    { next : Overlay // O.firstAlgorithm L (s + 1) = next.firstAlgorithm L s } := by
  apply Subtype.mk
  rw [Overlay.firstAlgorithm, Overlay.straighten]
  apply congrArg (Overlay.straighten _ s)
  simp only [Overlay.reduce, Overlay.slideLinks, ← quickSlide_eq L]
  exact rfl

/-- One iteration of the second algorithm, likewise. -/
def secondIteration (L : Layout) (O : Overlay) (s : Nat) :
    { next : Overlay // O.secondAlgorithm L (s + 1) = next.secondAlgorithm L s } := by
  apply Subtype.mk
  rw [Overlay.secondAlgorithm, Overlay.straighten]
  apply congrArg (Overlay.straighten _ s)
  simp only [Overlay.reduceRerouting, Overlay.removeExcessBends, Overlay.reduce, Overlay.slideLinks, ← quickSlide_eq L]
  exact rfl

end Orthomorph.CheckTrace
