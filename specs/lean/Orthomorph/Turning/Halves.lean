import Orthomorph.Turning.Arc

/-!
# Two wires and a path between them

A wire that is cut at a point falls into two halves, each of which comes from the frame. One half
of each of two wires, and a path that joins them, make an arc from frame to frame. That gives
Lemmas 2 and 9 and the claim on spiralities in Lemma 12.
-/
namespace Orthomorph.Turning
variable {U S T W V C : Point → Prop} {c c' : Point} {d e h h' k l : Int}

/-- Within `S`, an arc comes from the frame round `U` with heading `d`, and reaches `c` with `k`. -/
def Half (U S : Point → Prop) (d : Int) (c : Point) (k : Int) : Prop :=
  ∃ a, Arc S a d c k ∧ ∀ p, U p → towards d a ≤ towards d p

theorem Half.shift (H : Half U S d c k) (n : Int) (whole : n % 4 = 0) :
    Half U S (d + n) c (k + n) :=
  let ⟨a, A, frame⟩ := H
  ⟨a, A.shift n whole, by rwa [towards_congr (k := d) (by omega)]⟩

/-- Two halves that meet only in their ends, and there make at most a quarter turn. -/
theorem Half.meet (H : Half U S d c k) (G : Half U T e c l) (inside : ∀ p, S p ∨ T p → U p)
    (simple : ∀ p, S p → T p → p = c) (turn : (l - k) % 4 ≠ 0) (side : (e - d) % 4 ≠ 0) :
    (l - k) - (e - d) = (l - k) % 4 - (e - d) % 4 := by
  obtain ⟨a, A, frameA⟩ := H
  obtain ⟨b, B, frameB⟩ := G.shift ((l - k) % 4 - (l - k) - 4) (by omega)
  have := (A.append B.reverse (by omega) simple).across (fun p s => by
    have := frameB p (inside p s)
    exact ⟨frameA p (inside p s), by simp only [towards_reverse]; omega⟩) (by omega)
  omega

/-- A wire within `W` runs through the frame round `U` with heading `d`, and passes `c` with `k`. -/
def Passes (U W : Point → Prop) (d : Int) (c : Point) (k : Int) : Prop :=
  ∃ S T, Half U S d c k ∧ Half U T (d + 2) c (k + 2) ∧ (∀ p, S p → T p → p = c) ∧
    (∀ p, S p ∨ T p → W p) ∧ ∀ p, W p → U p

theorem Passes.reverse (P : Passes U W d c k) : Passes U W (d + 2) c (k + 2) :=
  let ⟨S, T, H, G, simple, within, inside⟩ := P
  ⟨T, S, G, by simpa [Int.add_assoc] using H.shift 4 rfl, fun p t s => simple p s t,
    fun p on => within p on.symm, inside⟩

/-- Lemma 2: two wires of different families, which meet only where they cross. -/
theorem Passes.crossing (P : Passes U W d c k) (Q : Passes U V e c l)
    (once : ∀ p, W p → V p → p = c) (cross : (l - k) % 2 = 1) (families : (e - d) % 2 = 1) :
    k - d = l - e := by
  obtain ⟨S, _, H, _, _, withinW, insideW⟩ := P
  obtain ⟨T, T', G, G', _, withinV, insideV⟩ := Q
  have := H.meet G (by grind) (by grind) (by omega) (by omega)
  have := H.meet G' (by grind) (by grind) (by omega) (by omega)
  omega

/-- A half that goes on along a path `C` to the end of another half, which it avoids. -/
theorem Half.joined (H : Half U S d c k) (G : Half U T e c' l) (A : Arc C c h c' h')
    (inside : ∀ p, S p ∨ C p ∨ T p → U p) (leaves : ∀ p, S p → C p → p = c)
    (arrives : ∀ p, C p → T p → p = c') (apart : ∀ p, S p → ¬ T p)
    (turn : k - 1 ≤ h ∧ h ≤ k + 1) (turn' : (l - h') % 4 ≠ 0) (side : (e - d) % 4 ≠ 0) :
    (l - h') - (e - d) = (l - h') % 4 - (e - d) % 4 :=
  let ⟨a, B, frame⟩ := H
  Half.meet ⟨a, B.append A turn leaves, frame⟩ G (by grind) (by grind) turn' side

/-- A path leaves one wire to its left, and reaches another from that one's right. Then the
difference of the spiralities is what the path turns, less what it would turn between straight
wires. -/
theorem Passes.joined_left (P : Passes U W d c k) (Q : Passes U V e c' l)
    (A : Arc C c (k + 1) c' h') (inside : ∀ p, C p → U p) (leaves : ∀ p, W p → C p → p = c)
    (arrives : ∀ p, C p → V p → p = c') (once : ∀ p q, W p → V p → W q → V q → p = q)
    (turn : (h' - l) % 4 = 1) (side : (e - d) % 4 ≠ 2) :
    (l - e) - (k - d) = (h' - (k + 1)) - ((e - d + 1) % 4 - 1) := by
  obtain ⟨S, S', H, H', simpleW, withinW, insideW⟩ := P
  obtain ⟨T, T', G, G', _, withinV, insideV⟩ := Q
  have onC := A.has_start
  have ne : c ≠ c' := let ⟨_, w, _⟩ := A; w.ends_ne
  have off : ¬ V c := fun on => ne (arrives c onC on)
  by_cases apart : ∀ p, S p → ¬ V p
  · have := H.joined G' A (by grind) (by grind) (by grind) (by grind) (by omega) (by omega) (by omega)
    omega
  · have := H'.joined G A (by grind) (by grind) (by grind) (by grind) (by omega) (by omega) (by omega)
    omega

/-- `joined_left`, whichever way the wires run. `t` is the path's turn off the first wire, and `t'`
is its heading less that of the second. -/
theorem Passes.joined (P : Passes U W d c k) (Q : Passes U V e c' l)
    (A : Arc C c h c' h') (inside : ∀ p, C p → U p) (leaves : ∀ p, W p → C p → p = c)
    (arrives : ∀ p, C p → V p → p = c') (once : ∀ p q, W p → V p → W q → V q → p = q)
    (turn : (h - k) % 2 = 1) (turn' : (h' - l) % 2 = 1)
    (side : ((h' - l + e) - (h - k + d)) % 4 ≠ 2) :
    (l - e) - (k - d) = (h' - h) - (((h' - l + e) - (h - k + d) + 1) % 4 - 1) := by
  obtain ⟨n, P, left⟩ : ∃ n, Passes U W (d + n) c (k + n) ∧ (h - (k + n)) % 4 = 1 := by
    by_cases left : (h - k) % 4 = 1
    · exact ⟨0, by simpa using P, by omega⟩
    · exact ⟨2, P.reverse, by omega⟩
  obtain ⟨m, Q, left'⟩ : ∃ m, Passes U V (e + m) c' (l + m) ∧ (h' - (l + m)) % 4 = 1 := by
    by_cases left : (h' - l) % 4 = 1
    · exact ⟨0, by simpa using Q, by omega⟩
    · exact ⟨2, Q.reverse, by omega⟩
  have := P.joined_left Q ((A.shift (k + n + 1 - h) (by omega)).cast (by omega) rfl) inside leaves
    arrives once (by omega) (by omega)
  omega

end Orthomorph.Turning
