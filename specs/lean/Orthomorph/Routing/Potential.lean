import Orthomorph.Routing.Plans

/-!
# What planarity says of the target

Colour the left sides of the half-edges black or white, so that along a face the colour changes only
at the ends of some paths through the faces. If the graph is connected, the colours extend to the whole
plane, and change just across those paths. This takes the place of the Jordan curve theorem.
-/
namespace Orthomorph.Routing
open Turning (point_eq)

/-- `ω` colours the unit squares, and changes just across `F`. -/
structure Potential (F : Edges) (ω : Corner → Prop) : Prop where
  square : ∀ p k, ω ⟨go p k 1, k.left⟩ ↔ ω ⟨p, k⟩
  across : ∀ p k, (ω ⟨p, k⟩ ↔ ω ⟨p, k.right⟩) ↔ ¬ F p k

/-- An even number of unit edges meet in `p`. -/
def Even (F : Edges) (p : Point) : Prop := (F p .east ↔ F p .west) ↔ (F p .north ↔ F p .south)

theorem exists_potential {F : Edges} (symmetric : Symmetric F) (even : ∀ p, Even F p) (low : Int)
    (bounded : ∀ p k, F p k → low < p.y) : ∃ ω, Potential F ω := by
  have flip : ∀ p k, F (go p k 1) k.back ↔ F p k := fun p k =>
    ⟨fun edge => by simpa using symmetric _ _ edge, symmetric p k⟩
  let below (x : Int) (n : Nat) : Prop := n.rec False fun n odd => ¬ (odd ↔ F ⟨x, low + (n + 1 : Nat)⟩ .east)
  obtain ⟨w, base, up⟩ : ∃ w : Int → Int → Prop, (∀ x y, y ≤ low → ¬ w x y) ∧
      ∀ x y, (w x y ↔ w x (y - 1)) ↔ ¬ F ⟨x, y⟩ .east := by
    refine ⟨fun x y => below x (y - low).toNat,
      fun x y le => by simp only [show (y - low).toNat = 0 by omega]; exact id, fun x y => ?_⟩
    by_cases le : y ≤ low
    · simp only [show (y - low).toNat = 0 by omega, show (y - 1 - low).toNat = 0 by omega, true_iff]
      exact fun edge => by have := bounded _ _ edge; simp only at this; omega
    · obtain ⟨n, rfl⟩ : ∃ n : Nat, y = low + (n + 1 : Nat) := ⟨(y - low - 1).toNat, by omega⟩
      simp only [show (low + (n + 1 : Nat) - low).toNat = n + 1 by omega,
        show (low + (n + 1 : Nat) - 1 - low).toNat = n by omega]
      show (¬ (below x n ↔ _) ↔ _) ↔ _
      generalize below x n = odd; grind
  have west : ∀ x y, F ⟨x, y⟩ .west ↔ F ⟨x - 1, y⟩ .east := fun x y => (flip ⟨x, y⟩ .west).symm
  have south : ∀ x y, F ⟨x, y⟩ .south ↔ F ⟨x, y - 1⟩ .north := fun x y => (flip ⟨x, y⟩ .south).symm
  have side : ∀ x y, (w (x - 1) y ↔ w x y) ↔ ¬ F ⟨x, y⟩ .north := fun x y => by
    obtain ⟨n, le⟩ : ∃ n : Nat, y ≤ low + n := ⟨(y - low).toNat, by omega⟩
    induction n generalizing y with
    | zero =>
      exact iff_of_true (iff_of_false (base _ _ (by omega)) (base _ _ (by omega)))
        fun edge => by have := bounded _ _ edge; simp only at this; omega
    | succ n ih =>
      have a := ih (y - 1) (by omega); have b := up x y; have c := up (x - 1) y; have d := even ⟨x, y⟩
      rw [Even, west, south] at d
      clear ih up even west south base flip bounded; grind
  refine ⟨fun c => match c.dir with
    | .east => w c.point.x c.point.y | .north => w (c.point.x - 1) c.point.y
    | .west => w (c.point.x - 1) (c.point.y - 1) | .south => w c.point.x (c.point.y - 1),
    fun p k => ?_, fun ⟨x, y⟩ k => ?_⟩
  · cases k <;> simp [go, Dir.left]
  · cases k <;> simp only [Dir.right]
    · exact up x y
    · exact side x y
    · rw [west, Iff.comm (a := w (x - 1) (y - 1))]; exact up (x - 1) y
    · rw [south, Iff.comm (a := w x (y - 1))]; exact side x (y - 1)

theorem forall_dir {P : Dir → Prop} : (∀ k, P k) ↔ P .east ∧ P .north ∧ P .west ∧ P .south :=
  ⟨fun all => ⟨all _, all _, all _, all _⟩, fun ⟨_, _, _, _⟩ k => by cases k <;> assumption⟩

/-- Colours for the quadrants at a vertex, from those left and right of its edges `h`. -/
theorem exists_quadrants (h L R : Dir → Prop) (tie : Prop) (some : ∃ k, h k)
    (outer : tie → ¬ h .west ∧ ¬ h .south)
    (corner : ∀ k l, h k → h l → (∀ j, h j → k.gap l ≤ k.gap j) → ((R k ↔ L l) ↔ ¬ (tie ∧ (l = .north ∨ ¬ h .north)))) :
    ∃ Q : Dir → Prop, ∀ k, (h k → (Q k ↔ L k) ∧ (Q k.right ↔ R k)) ∧
      (¬ h k → ((Q k ↔ Q k.right) ↔ ¬ (tie ∧ k = .west))) := by
  classical
  refine ⟨fun k => (if h k then L k else if h k.right then L k.right else if h k.back then L k.back else L k.left) ↔
    ¬ (tie ∧ k ≠ .north ∧ ¬ h k), ?_⟩
  have some : ¬ ∀ k, ¬ h k := by simpa using some
  simp only [forall_dir, Dir.gap, Dir.number, Int.reduceSub, Int.reduceMod, Int.reduceLE, implies_true,
    true_and, and_true, reduceCtorEq, false_or, true_or, Dir.right, Dir.left, Dir.back] at corner some ⊢
  by_cases e : h .east <;> by_cases n : h .north <;> by_cases w : h .west <;> by_cases s : h .south <;>
    simp [e, n, w, s] at corner some outer ⊢ <;> grind

namespace Plan
variable {D : Type} {rev : D → D} (P : Plan D rev)

/--
`J d t` is the colour left of the unit edge `t` of `d`. It changes at the ends of the paths `C`. If `tie`,
one of those leaves the vertex of `first` to the west.
-/
structure Coloured (J : D → Int → Prop) (C : Edges) (first : D) (tie : Prop) : Prop where
  outer : P.Outer first
  symmetric : Symmetric C
  bounded : ∃ low, ∀ p k, C p k ∨ P.edges p k → low < p.y
  even : ∀ p, ¬ Used P.edges p → Even C p
  vertex : ∀ d k, C (P.tail d) k ↔ (tie ∧ P.tail d = P.tail first) ∧ k = .west
  along : ∀ d t, P.Inner d t → ((J d (t - 1) ↔ J d t) ↔ ¬ C (P.point d t) (P.dir d).left)
  corner : ∀ d e, P.Turns d e → ((J (rev d) (P.len d - 1) ↔ J e 0) ↔ ¬ (tie ∧ e = first))

/-- The colours of the squares agree with `J` at the unit edge, or they are the opposite. -/
def Agree (J : D → Int → Prop) (ω : Corner → Prop) (d : D) (t : Int) : Prop := ω ⟨P.point d t, P.dir d⟩ ↔ J d t

theorem Coloured.extend {P : Plan D rev} {J : D → Int → Prop} {C : Edges} {first : D} {tie : Prop}
    (X : P.Coloured J C first tie) : ∃ ω : Corner → Prop, (∀ p k, ω ⟨go p k 1, k.left⟩ ↔ ω ⟨p, k⟩) ∧
      (∀ p k, ¬ P.edges p k → ((ω ⟨p, k⟩ ↔ ω ⟨p, k.right⟩) ↔ ¬ C p k)) ∧
      (∀ d t, 0 ≤ t → t < P.len d → (P.Agree J ω d t ↔ P.Agree J ω d 0)) ∧
      (∀ d, P.Agree J ω (rev d) 0 ↔ P.Agree J ω d 0) ∧
      ∀ d e, P.tail e = P.tail d → (P.Agree J ω e 0 ↔ P.Agree J ω d 0) := by
  classical
  obtain ⟨L, left⟩ : ∃ L : Edges, ∀ d t, 0 ≤ t → t < P.len d → (L (P.point d t) (P.dir d) ↔ J d t) :=
    ⟨fun p k => ∃ d t, (0 ≤ t ∧ t < P.len d) ∧ p = P.point d t ∧ k = P.dir d ∧ J d t, fun d t low high =>
      ⟨fun ⟨e, s, range, point, dir, holds⟩ => by
          obtain ⟨rfl, rfl⟩ := P.same_unit ⟨low, high⟩ range point dir
          exact holds,
        fun holds => ⟨d, t, ⟨low, high⟩, rfl, rfl, holds⟩⟩⟩
  have right : ∀ d t, 0 ≤ t → t < P.len d →
      (L (go (P.point d t) (P.dir d) 1) (P.dir d).back ↔ J (rev d) (P.len d - (t + 1))) := fun d t _ _ => by
      rw [← left _ _ (by omega) (by rw [P.len_rev]; omega), P.point_rev, P.dir_rev, P.go_point, Int.sub_sub_self]
  have quadrants : ∀ p, Used P.edges p → ∃ Q : Dir → Prop, ∀ k,
      (P.edges p k → (Q k ↔ L p k) ∧ (Q k.right ↔ L (go p k 1) k.back)) ∧
      (¬ P.edges p k → ((Q k ↔ Q k.right) ↔ ¬ C p k)) := by
    rintro _ ⟨_, d, t, low, high, rfl, -⟩
    by_cases zero : t = 0
    · simp only [zero, P.point_zero, X.vertex]
      refine exists_quadrants _ _ _ _ ⟨_, P.edges_tail.2 ⟨d, rfl, rfl⟩⟩ (fun tie => tie.2 ▸ X.outer.free)
        fun k l one other least => ?_
      obtain ⟨e, tailE, rfl⟩ := P.edges_tail.1 one
      obtain ⟨f, tailF, rfl⟩ := P.edges_tail.1 other
      have colourF := left f 0 (by omega) (by have := P.long f; omega)
      have colourE := right e 0 (by omega) (by have := P.long e; omega)
      simp only [P.point_zero, tailE, tailF, Int.zero_add] at colourE colourF
      rw [colourE, colourF,
        X.corner e f ⟨tailF.trans tailE.symm, fun g tail => least _ (P.edges_tail.2 ⟨g, tail.trans tailE, rfl⟩)⟩,
        and_assoc]
      refine not_congr (and_congr_right fun _ => ⟨?_, fun ⟨same, last⟩ => P.same_dir (same.symm.trans tailF.symm) ?_⟩)
      · rintro rfl; exact ⟨tailF.symm, tailF ▸ X.outer.first⟩
      · have := X.outer.first; have := X.outer.dir; have := X.outer.free; have := P.edges_tail.2 ⟨first, rfl, rfl⟩
        rw [same] at last other
        clear left right least one colourE colourF; cases eq : P.dir f <;> grind
    · have inner : P.Inner d t := ⟨by omega, high⟩
      have one := X.along d t inner
      have other := X.along (rev d) (P.len d - t) ⟨by omega, by rw [P.len_rev]; omega⟩
      have a := left d t low high
      have b := right d t low high
      have c := left d (t - 1) (by omega) (by omega)
      have e := right d (t - 1) (by omega) (by omega)
      rw [P.point_rev, Int.sub_sub_self, P.dir_rev, Dir.back_left, Int.sub_sub] at other
      rw [P.go_point, Int.sub_add_cancel] at e
      rw [Int.sub_eq_add_neg, ← P.go_point, ← go_back, ← Int.sub_eq_add_neg] at c
      refine ⟨fun k => if k = P.dir d then J d t else if k = (P.dir d).left then J d (t - 1)
        else if k = (P.dir d).back then J (rev d) (P.len d - t) else J (rev d) (P.len d - (t + 1)), ?_⟩
      simp only [P.edges_inner inner]
      generalize P.dir d = k, P.point d t = p at one other a b c e
      clear left right
      cases k <;> simp only [Dir.left, Dir.right, Dir.back] at one other a b c e <;>
        simp [forall_dir, Dir.left, Dir.right, Dir.back, a, b, c, e, one, ← other,
          Iff.comm (a := J (rev d) (P.len d - t))]
  let F : Edges := fun p k => if P.edges p k then ¬ (L p k ↔ L (go p k 1) k.back) else C p k
  have flow : ∀ p, Used P.edges p → ∃ Q : Dir → Prop, (∀ k, (Q k ↔ Q k.right) ↔ ¬ F p k) ∧ ∀ k, P.edges p k →
      (Q k ↔ L p k) ∧ (Q k.right ↔ L (go p k 1) k.back) := fun p used => by
    obtain ⟨Q, all⟩ := quadrants p used
    refine ⟨Q, fun k => ?_, fun k => (all k).1⟩
    by_cases edge : P.edges p k
    · simp [F, edge, (all k).1 edge]
    · simp only [F, edge, if_false]; exact (all k).2 edge
  obtain ⟨low, bounded⟩ := X.bounded
  obtain ⟨ω, square, across⟩ := exists_potential (F := F) (fun p k => by
      by_cases edge : P.edges p k
      · simp only [F, edge, P.symmetric p k edge, if_true, go_go_back, Dir.back_back]; exact mt Iff.symm
      · have : ¬ P.edges (go p k 1) k.back := fun back => edge (by simpa using P.symmetric _ _ back)
        simp only [F, edge, this, if_false]; exact X.symmetric p k)
    (fun p => by
      by_cases used : Used P.edges p
      · obtain ⟨Q, all, -⟩ := flow p used
        simp only [forall_dir, Dir.right] at all
        clear_value F; clear flow quadrants left right bounded; unfold Even; grind
      · simpa only [Even, F, not_exists.1 used _, if_false] using X.even p used)
    low fun p k edge => bounded p k (by
      by_cases old : P.edges p k
      · exact .inr old
      · exact .inl (by simpa only [F, old, if_false] using edge))
  have same : ∀ p k l, P.edges p k → P.edges p l →
      ((ω ⟨p, l⟩ ↔ L p l) ↔ (ω ⟨p, k⟩ ↔ L p k)) := fun p k l one other => by
    obtain ⟨Q, all, sides⟩ := flow p ⟨k, one⟩
    rw [← (sides k one).1, ← (sides l other).1]
    have step : ∀ k : Dir, (ω ⟨p, k.right⟩ ↔ Q k.right) ↔ (ω ⟨p, k⟩ ↔ Q k) := fun k => by
      have := (all k).trans (across p k).symm
      clear_value F; clear flow quadrants left right bounded all sides across square; grind
    obtain rfl | rfl | rfl | rfl := k.seen_from l
    · rfl
    · simpa using (step k.left).symm
    · simpa using (step k.right).trans (step k)
    · exact step k
  have flip : ∀ p k, P.edges p k →
      ((ω ⟨go p k 1, k.back⟩ ↔ L (go p k 1) k.back) ↔ (ω ⟨p, k⟩ ↔ L p k)) := fun p k edge => by
    have one := across p k
    have other := square (go p k 1) k.back
    simp only [F, edge, if_true, go_go_back, Dir.back_left] at one other
    clear_value F; clear flow quadrants left right bounded same across square; grind
  have along : ∀ d t, 0 ≤ t → t < P.len d → (P.Agree J ω d t ↔ P.Agree J ω d 0) := fun d t low high => by
    obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le low
    induction n with
    | zero => rfl
    | succ n ih =>
      have edge := P.edge (d := d) (t := n) (by omega) (by omega)
      have := (same _ _ (P.dir d) (P.symmetric _ _ edge) (by rw [P.go_point]; exact P.edge (by omega) high)).trans
        (flip _ _ edge)
      rw [P.go_point, left d (n + 1) (by omega) (by omega), left d n (by omega) (by omega)] at this
      exact this.trans (ih (by omega) (by omega))
  refine ⟨ω, square, fun p k free => by simpa only [F, free, if_false] using across p k, along,
    fun d => ?_, fun d e tail => ?_⟩
  · have := P.long d
    have := flip _ _ (P.edge (d := d) (t := 0) (by omega) (by omega))
    rw [right d 0 (by omega) (by omega), left d 0 (by omega) (by omega), P.go_point] at this
    rwa [← along (rev d) (P.len d - (0 + 1)) (by omega) (by rw [P.len_rev]; omega),
      Agree, P.point_rev, Int.sub_sub_self, P.dir_rev]
  · have := P.long d; have := P.long e
    rw [Agree, Agree, ← left d 0 (by omega) (by omega), ← left e 0 (by omega) (by omega),
      P.point_zero, P.point_zero, tail]
    exact same _ _ _ (P.edges_tail.2 ⟨d, rfl, rfl⟩) (P.edges_tail.2 ⟨e, tail, rfl⟩)

end Plan
end Orthomorph.Routing
