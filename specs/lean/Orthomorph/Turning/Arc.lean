import Orthomorph.Turning.Walk

/-!
# Arcs

An arc is a simple orthogonal path of which only its ends, its headings there, and a set that holds
it are known. Arcs can be joined, reversed and rotated. One that runs from frame to frame turns no
more than it must, which takes the place of the paper's "a tour of a simple face turns by four".
-/
namespace Orthomorph.Turning
variable {S T : Point → Prop} {a b c p : Point} {h h' k k' l m : Int} {rest : List Point}

/-- Within `S`, a simple path leaves `a` with heading `h` and reaches `b` with heading `k`. -/
def Arc (S : Point → Prop) (a : Point) (h : Int) (b : Point) (k : Int) : Prop :=
  ∃ rest, Walk a h b rest k ∧ ∀ p, Covers (b :: rest) p → S p

theorem Walk.covers_start (w : Walk a h b rest k) : Covers (b :: rest) a := by
  induction w with
  | segment => exact .inr rfl
  | extend _ _ _ _ ih => exact .inr ih

theorem Walk.ends_ne (w : Walk a h b rest k) : a ≠ b := by
  cases w with
  | segment hab => exact hab.ne
  | extend w hbc _ simple => rintro rfl; exact hbc.ne (simple _ w.covers_start (On.last ..)).symm

namespace Arc

theorem mono (A : Arc S a h b k) (sub : ∀ p, S p → T p) : Arc T a h b k :=
  let ⟨rest, w, within⟩ := A; ⟨rest, w, fun p on => sub p (within p on)⟩

theorem cast (A : Arc S a h b k) (first : h = h') (last : k = k') : Arc S a h' b k' :=
  first ▸ last ▸ A

theorem has_start (A : Arc S a h b k) : S a := let ⟨_, w, within⟩ := A; within _ w.covers_start

theorem segment (hab : Heads a b h) : Arc (On a b) a h b h :=
  ⟨[a], .segment hab, fun _ on => on.elim id fun | rfl => On.first ..⟩

theorem extend (A : Arc S a h b k) (hbc : Heads b c l) (turn : k - 1 ≤ l ∧ l ≤ k + 1)
    (simple : ∀ p, S p → On b c p → p = b) : Arc (fun p => S p ∨ On b c p) a h c l :=
  let ⟨_, w, within⟩ := A
  ⟨_, w.extend hbc turn fun p on => simple p (within p on),
    fun p on => on.elim .inr fun on => .inl (within p on)⟩

/-- Two arcs that share only the end of the first make one. -/
theorem append (A : Arc S a h b k) (B : Arc T b l c m) (turn : k - 1 ≤ l ∧ l ≤ k + 1)
    (simple : ∀ p, S p → T p → p = b) : Arc (fun p => S p ∨ T p) a h c m := by
  obtain ⟨rest, w, within⟩ := B
  suffices Arc (fun p => S p ∨ Covers (c :: rest) p) a h c m from
    this.mono fun p => Or.imp_right (within p)
  replace simple := fun p s on => simple p s (within p on)
  clear within
  induction w with
  | segment hbc =>
    exact (A.extend hbc turn fun p s on => simple p s (.inl on)).mono fun _ => Or.imp_right .inl
  | extend w hcd turn' simple' ih =>
    refine ((ih fun p s on => simple p s (.inr on)).extend hcd turn' fun p old on => ?_).mono ?_
    · refine simple' p (old.elim (fun s => ?_) id) on
      exact simple p s (.inl on) ▸ w.covers_start
    · simp only [Covers]; grind

theorem _root_.Orthomorph.Turning.Heads.reverse (hab : Heads a b h) : Heads b a (h + 2) := by
  unfold Heads at *; grind

theorem reverse (A : Arc S a h b k) : Arc S b (k + 2) a (h + 2) := by
  obtain ⟨rest, w, within⟩ := A
  refine mono ?_ within
  clear within
  induction w with
  | segment hab => exact (segment hab.reverse).mono fun _ on => .inl on.symm
  | extend _ hbc turn simple ih =>
    exact ((segment hbc.reverse).append ih (by omega) fun p on old => simple p old on.symm).mono
      fun _ => Or.imp_left On.symm

/-- The image of an arc under a motion `f`, with the inverse `g`, that adds `n` to each heading. -/
theorem map (A : Arc S a h b k) (f g : Point → Point) (n : Int) (inverse : ∀ p, f (g p) = p)
    (heads : ∀ {a b h}, Heads a b h → Heads (f a) (f b) (h + n))
    (on : ∀ {a b p}, On (f a) (f b) p → On a b (g p)) :
    Arc (fun p => S (g p)) (f a) (h + n) (f b) (k + n) := by
  obtain ⟨rest, w, within⟩ := A
  refine mono ?_ fun p => within (g p)
  clear within
  induction w with
  | segment hab => exact (segment (heads hab)).mono fun _ new => .inl (on new)
  | extend _ hbc turn simple ih =>
    exact (ih.extend (heads hbc) (by omega) fun p old new => by
      rw [← simple _ old (on new), inverse]).mono fun _ h => h.symm.imp_left on

/-- Headings are free up to whole turns. -/
theorem shift (A : Arc S a h b k) (n : Int) (whole : n % 4 = 0) : Arc S a (h + n) b (k + n) :=
  A.map id id n (fun _ => rfl) (fun {_ _ h} hab => by
    have : (h + n) % 4 = h % 4 := by omega
    simpa only [Heads, this, id] using hab) id

theorem rotate (A : Arc S a h b k) :
    Arc (fun p => S ⟨p.y, -p.x⟩) ⟨-a.y, a.x⟩ (h + 1) ⟨-b.y, b.x⟩ (k + 1) :=
  A.map (fun p => ⟨-p.y, p.x⟩) (fun p => ⟨p.y, -p.x⟩) 1 (by simp)
    (by simp only [Heads]; grind) (fun on => ⟨on.2, by have := on.1; simp only at this ⊢; omega⟩)

end Arc

/-- How far `p` lies in the direction of the heading `h`. -/
def towards (h : Int) (p : Point) : Int :=
  if h % 4 = 0 then p.x else if h % 4 = 1 then p.y else if h % 4 = 2 then -p.x else -p.y

theorem towards_congr (same : h % 4 = k % 4) : towards h = towards k := by
  funext p; simp only [towards, same]

theorem towards_reverse : towards (h + 2) p = -towards h p := by unfold towards; grind

theorem towards_rotate : towards (h + 1) p = towards h ⟨p.y, -p.x⟩ := by unfold towards; grind

theorem total_zero {f : Point → Point → Int} {path : List Point}
    (zero : ∀ a b, Covers path a → Covers path b → f a b = 0) : total f path = 0 := by
  fun_induction total f path with
  | case1 b a rest ih =>
    rw [zero a b (.inr Covers.head) Covers.head, ih fun a b p q => zero a b (.inr p) (.inr q)]; rfl
  | case2 => rfl

/-- No point of `S` lies behind `a`, seen with the heading `h`, or beyond `b`, seen with `k`. -/
def Between (S : Point → Prop) (a : Point) (h : Int) (b : Point) (k : Int) : Prop :=
  ∀ p, S p → towards h a ≤ towards h p ∧ towards k p ≤ towards k b

/-- An arc from the left side to the right side or the bottom passes nowhere under its end. -/
theorem Arc.from_left (A : Arc S a 0 b k) (frame : Between S a 0 b k) (side : k % 4 = 0 ∨ k % 4 = 3) :
    k = 0 ∨ k = -1 := by
  obtain ⟨rest, w, within⟩ := A
  have := w.turning
  rw [total_zero, total_zero] at this
  · unfold laps at this; omega
  all_goals
    intro p q hp hq
    have := frame p (within p hp)
    have := frame q (within q hq)
    simp only [towards, under, over, northWest] at *
    grind

theorem Arc.straight_or_right (A : Arc S a h b k) (frame : Between S a h b k)
    (side : (k - h) % 4 = 0 ∨ (k - h) % 4 = 3) : k = h ∨ k = h - 1 := by
  obtain ⟨n, whole⟩ : ∃ n : Nat, (h + n) % 4 = 0 := ⟨(-h % 4).toNat, by omega⟩
  induction n generalizing S a h b k with
  | zero =>
    have := ((A.shift (-h) (by omega)).cast (by omega) rfl).from_left (by
      unfold Between
      rwa [towards_congr (h := 0) (k := h) (by omega), towards_congr (h := k + -h) (k := k) (by omega)])
    omega
  | succ n ih =>
    have := ih A.rotate (fun p s => by simpa [towards_rotate] using frame _ s) (by omega) (by omega)
    omega

/-- An arc from one side of the frame to another turns by at most a quarter. -/
theorem Arc.across (A : Arc S a h b k) (frame : Between S a h b k) (side : (k - h) % 4 ≠ 2) :
    h - 1 ≤ k ∧ k ≤ h + 1 := by
  by_cases left : (k - h) % 4 = 1
  · have := A.reverse.straight_or_right
      (fun p s => by have := frame p s; simp only [towards_reverse]; omega) (by omega)
    omega
  · have := A.straight_or_right frame (by omega)
    omega

end Orthomorph.Turning
