import Orthomorph.Morphing.Heights
import Orthomorph.Morphing.LinearMorph
/-! Vertical slides keep an overlay proper, and together they are one valid step (Lemma 7). -/
namespace Orthomorph

/-- Induction over the integers from `a` to `b`. -/
theorem int_induct {P : Int → Prop} {a b : Int} (le : a ≤ b) (base : P a)
    (step : ∀ y, a ≤ y → y < b → P y → P (y + 1)) : P b := by
  obtain ⟨n, rfl⟩ := Int.le.dest le
  induction n with
  | zero => simpa
  | succ n ih =>
    have := step (a + n) (by omega) (by omega) (ih (by omega) fun y l u => step y l (by omega))
    rwa [Int.add_assoc] at this

namespace Overlay.Middles
variable {O : Overlay} {L : Layout} {heading : Part → Int} {k : Int} {middles : List Segment}
  (M : O.Middles k middles) (h : O.Proper L heading) {s t m : Segment} {p q : Point}
include M h

theorem shape (hm : m ∈ middles) : m.right = m.left ∧ m.low < m.high ∧
    (m.dir = 1 ∧ m.a.point = ⟨m.left, m.low⟩ ∧ m.b.point = ⟨m.left, m.high⟩ ∨
     m.dir = 3 ∧ m.b.point = ⟨m.left, m.low⟩ ∧ m.a.point = ⟨m.left, m.high⟩) := by
  obtain ⟨mem, -, odd⟩ := (M.all m).1 hm
  rcases h.runs m mem with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Segment.left, Segment.right, Segment.low, Segment.high, d, Point.ext_iff] at odd ⊢ <;> omega

theorem upwards : ∀ m ∈ middles, m.low ≤ m.high := fun _ hm => Int.le_of_lt (M.shape h hm).2.1

theorem upright : Upright (slidesMap middles) :=
  ⟨fun _ _ => id, fun _ _ => id, fun p q x y => by simp only [slidesMap, x]; exact slides_le (M.upwards h) _ y⟩

theorem names (hm : m ∈ middles) : m.a.name = [m.part] ∧ m.b.name = [m.part] := by
  have free := M.free m hm
  have named := h.named m ((M.all m).1 hm).1
  simp only [Segment.isFree, Bool.and_eq_true, Bool.not_eq_true'] at free
  exact ⟨Node.only free.1 named.1, Node.only free.2 named.2⟩

theorem same_part (hm : m ∈ middles) (hs : s ∈ O) (ps : s.Has p) (pm : m.Has p) : s.part = m.part := by
  have mem := ((M.all m).1 hm).1
  rcases h.eq_or_fits hs mem with rfl | fits
  · rfl
  have named := h.named s hs; have names := M.names h hm
  rcases fits.common (h.runs s hs) (h.runs m mem) ps pm with ⟨e | e, -⟩ | ⟨e | e, -⟩ <;>
    rw [e.2] at named <;> simp only [names, List.mem_singleton] at named <;> simp only [named]

/-- What touches a middle and is none is a side of its zigzag. -/
theorem side (hm : m ∈ middles) (hs : s ∈ O) (out : s ∉ middles) (ps : s.Has p) (pm : m.Has p) :
    s.level = k - 1 ∧ s.dir = m.dir - 1 ∧ (p = s.a.point ∧ s.a = m.b ∨ p = s.b.point ∧ s.b = m.a) := by
  obtain ⟨mem, level, odd⟩ := (M.all m).1 hm
  have fits := (h.eq_or_fits hs mem).resolve_left fun e => out (e ▸ hm)
  have ts := h.turned s hs; have tm := h.turned m mem
  rw [M.same_part h hm hs ps pm] at ts
  have top := M.top s hs; have rs := (h.runs s hs).range; have rm := (h.runs m mem).range
  have out : ¬ (s.level = k ∧ s.dir % 2 = 1) := fun e => out ((M.all s).2 ⟨hs, e⟩)
  rcases fits.common (h.runs s hs) (h.runs m mem) ps pm with ⟨-, angle⟩ | ⟨e, angle⟩ <;> unfold Segment.Angle at angle
  · exfalso; clear out rs rm; omega
  · have near : k - 1 ≤ s.level := by clear out rs rm; omega
    clear angle
    have : s.level = k - 1 := by clear rs rm; omega
    exact ⟨this, by clear out; omega, e⟩

/-- A side runs leftwards from the middle's lower end, or rightwards from its upper end. -/
theorem side_place (hm : m ∈ middles) (hs : s ∈ O) (out : s ∉ middles) (ps : s.Has p)
    (on : m.left = p.x ∧ m.low ≤ p.y ∧ p.y ≤ m.high) :
    s.dir % 2 = 0 ∧ (p.y = m.low ∧ p.x = s.right ∨ p.y = m.high ∧ p.x = s.left) := by
  obtain ⟨wide, -, shape⟩ := M.shape h hm
  obtain ⟨-, dir, ends⟩ := M.side h hm hs out ps (by unfold Segment.Has; omega)
  rcases shape with ⟨d, a, b⟩ | ⟨d, a, b⟩ <;> rw [d] at dir <;> rcases ends with ⟨rfl, e⟩ | ⟨rfl, e⟩ <;>
    simp [Segment.left.eq_1 s, Segment.right.eq_1 s, dir, e, a, b]

theorem staysLevel (hs : s ∈ O) : s.StaysLevel (slidesMap middles) := by
  intro flat
  have out : s ∉ middles := fun hm => by have := ((M.all s).1 hm).2.2; omega
  have thin : s.low = s.high := by
    rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Segment.low, Segment.high, d] at flat ⊢ <;> omega
  have key : ∀ p, s.Has p → (slidesMap middles p).y = slides middles s.left s.low := fun p has => by
    unfold Segment.Has at has
    rw [slidesMap, show p.y = s.low by omega]
    refine int_induct (P := fun x => slides middles x s.low = slides middles s.left s.low) has.1 rfl fun x l u ih => ?_
    refine (slides_level (M.upwards h) (fun ⟨m, hm, on⟩ => ?_) fun ⟨m, hm, on⟩ => ?_).trans ih
    · have := M.side_place h (p := ⟨x, s.low⟩) hm hs out (by simp only [Segment.Has]; omega) (by simp only; omega)
      simp only at this; omega
    · have := M.side_place h (p := ⟨x + 1, s.low⟩) hm hs out (by simp only [Segment.Has]; omega) (by simp only; omega)
      simp only at this; omega
  exact fun p has => (key p has).trans (key _ (h.runs s hs).has_a).symm

theorem covered_of_eq {x a b y : Int} (same : slides middles x a = slides middles x b) (l : a ≤ y) (u : y < b) :
    Covered middles x y := by
  have le := @slides_le middles (M.upwards h) x
  have := le l; have := @le y (y + 1) (by omega); have := @le (y + 1) b u
  exact (slides_flat (M.upwards h)).1 (by omega)

theorem runs (hs : s ∈ O) (out : s ∉ middles) : (s.move (slidesMap middles)).Runs := by
  refine (h.runs s hs).move (M.upright h) (M.staysLevel h hs) fun odd => ?_
  have tall : s.low < s.high ∧ s.left = s.right := by
    rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
      simp [Segment.left, Segment.right, Segment.low, Segment.high, d] at odd ⊢ <;> omega
  refine Int.lt_iff_le_and_ne.2 ⟨slides_le (M.upwards h) _ (Int.le_of_lt tall.1), fun same => ?_⟩
  obtain ⟨m, hm, on⟩ := M.covered_of_eq h same (Int.le_refl _) tall.1
  simp only at on
  have := M.side_place h (p := ⟨s.left, s.low⟩) hm hs out (by simp only [Segment.Has]; omega) (by simp only; omega)
  omega

theorem vanishes (hm : m ∈ middles) : m.a.move (slidesMap middles) = m.b.move (slidesMap middles) := by
  obtain ⟨-, tall, shape⟩ := M.shape h hm
  have flat : slides middles m.left m.high = slides middles m.left m.low :=
    int_induct (P := fun y => slides middles m.left y = slides middles m.left m.low) (Int.le_of_lt tall) rfl
      fun y l u ih => ((slides_flat (M.upwards h)).2 ⟨m, hm, rfl, l, u⟩).symm.trans ih
  rcases shape with ⟨-, a, b⟩ | ⟨-, a, b⟩ <;> simp [Node.move, M.names h hm, a, b, slidesMap, flat]

/-- Two segments that the slides bring together are the sides of one zigzag, and go straight on. -/
theorem joined (hs : s ∈ O) (ht : t ∈ O) (outS : s ∉ middles) (outT : t ∉ middles) (ps : s.Has p) (qt : t.Has q)
    (x : p.x = q.x) (y : p.y < q.y) (same : (slidesMap middles p).y = (slidesMap middles q).y) :
    (s.move (slidesMap middles)).Fits (t.move (slidesMap middles)) := by
  have merged : slidesMap middles p = slidesMap middles q := Point.ext_iff.2 ⟨x, same⟩
  simp only [slidesMap, ← x] at same
  have has : ∀ {m : Segment} {r : Point}, m ∈ middles → m.left = r.x ∧ m.low ≤ r.y ∧ r.y ≤ m.high → m.Has r :=
    fun hm on => by have := (M.shape h hm).1; unfold Segment.Has; omega
  obtain ⟨m, hm, on⟩ := M.covered_of_eq h same (Int.le_refl _) y
  obtain ⟨n, hn, part, on'⟩ : ∃ n ∈ middles, n.part = m.part ∧ n.left = p.x ∧ n.low ≤ q.y - 1 ∧ q.y - 1 < n.high := by
    refine int_induct (P := fun y => ∃ n ∈ middles, n.part = m.part ∧ n.left = p.x ∧ n.low ≤ y ∧ y < n.high)
      (a := p.y) (by omega) ⟨m, hm, rfl, on⟩ fun y l u ⟨n, hn, part, on⟩ => ?_
    obtain ⟨n', hn', on'⟩ := M.covered_of_eq h (y := y + 1) same (by omega) (by omega)
    exact ⟨n', hn', (M.same_part h (p := ⟨p.x, y + 1⟩) hn ((M.all _).1 hn').1 (has hn' (by simp only; omega))
      (has hn (by simp only; omega))).trans part, on'⟩
  obtain ⟨ls, ds, es⟩ := M.side h hm hs outS ps (has hm (by omega))
  obtain ⟨lt, dt, et⟩ := M.side h hn ht outT qt (has hn (by omega))
  have tm := h.turned m ((M.all _).1 hm).1; have tn := h.turned n ((M.all _).1 hn).1
  rw [((M.all _).1 hm).2.1] at tm; rw [((M.all _).1 hn).2.1, part] at tn
  have nm := M.names h hm; have nn := M.names h hn
  have dirs : m.dir = n.dir := by
    have := (h.runs m ((M.all _).1 hm).1).range; have := (h.runs n ((M.all _).1 hn).1).range; omega
  refine .inr (.inr ⟨?_, by simp [Segment.Angle, Segment.move, ls, lt, ds, dt, dirs]⟩)
  have sm := (M.shape h hm).2.2; have sn := (M.shape h hn).2.2
  clear tm tn has ls lt ds dt same
  simp only [Segment.move, Node.move, Node.mk.injEq]
  generalize slidesMap middles = f at *
  grind

theorem proper : (O.slide middles).Proper L heading := by
  refine h.redraw (fun s hs => ?_) fun s hs t ht fits => ?_
  · split
    next hm => exact ⟨M.vanishes h hm, by simp [Node.isMeeting, M.names h hm], by simp, .nil⟩
    next out => exact .move (h.named s hs) (M.runs h hs out)
  by_cases outS : s ∈ middles
  · simp [outS]
  by_cases outT : t ∈ middles
  · simp [outT]
  simp only [outS, outT, if_false, List.forall_mem_singleton]
  refine fits.move fun apart => ?_
  rcases apart.move (h.runs s hs) (h.runs t ht) (M.upright h) (M.staysLevel h hs) (M.staysLevel h ht) with
    apart | ⟨p, q, x, y, same, on | on⟩
  · exact .inl apart
  · exact M.joined h hs ht outS outT on.1 on.2 x y same
  · exact (M.joined h ht hs outT outS on.1 on.2 x y same).symm

theorem morphs {few : Nat → Prop} (bends : O.Bends L few) : Morphs few 1 (O.drawing L) ((O.slide middles).drawing L) := by
  refine (h.collapse (g := slidesMap middles) bends (fun _ _ => id) (M.upright h).up (fun _ => M.staysLevel h) ?_
    (M.proper h).planar).1
  rw [← Drawing.map_id ((O.slide middles).drawing L)]
  refine h.samePicture (M.proper h) _ _ (fun _ _ => rfl) fun e _ => ?_
  simp only [Overlay.slide, redraw, List.flatMap_assoc]
  refine flatMap_congr fun s _ => ?_
  split
  next hm => simp [show slidesMap middles s.a.point = slidesMap middles s.b.point from congrArg Node.point (M.vanishes h hm)]
  next => simp [Segment.move, Node.move]

end Overlay.Middles
end Orthomorph
