import Orthomorph.Morphing.Redraw
/-! A map of the plane that keeps the order on each vertical line gives a valid step. -/
namespace Orthomorph

/-- The ends of the segments, but for those at which the next goes straight on. -/
def corners : List Segment → List Point
  | s :: t :: rest => if s.dir = t.dir then corners (t :: rest) else s.b.point :: corners (t :: rest)
  | [s] => [s.b.point]
  | [] => []

/-- The number of bends of each edge satisfies `few`. -/
def Overlay.Bends (O : Overlay) (L : Layout) (few : Nat → Prop) : Prop :=
  ∀ e < L.edges, few ((corners (O.path (.edge e))).length - 1)

theorem Chain.corners {p q : Node} {l : List Segment} (h : Chain p l q) (g : Point → Point)
    (along : ∀ s ∈ l, Along s.dir (g s.a.point) (g s.b.point)) :
    Orthogonal (g p.point :: (corners l).map g) ∧ Orthomorph.trail (g p.point :: (corners l).map g) =
      l.flatMap (fun s => (g s.a.point).upTo (g s.b.point)) ++ [g q.point] := by
  have key : ∀ (l : List Segment) (s : Segment) (r : Point), Chain s.b l q → Along s.dir r (g s.b.point) →
      (∀ s ∈ l, Along s.dir (g s.a.point) (g s.b.point)) →
      Orthogonal (r :: (Orthomorph.corners (s :: l)).map g) ∧
      Orthomorph.trail (r :: (Orthomorph.corners (s :: l)).map g) =
        r.upTo (g s.b.point) ++ l.flatMap (fun s => (g s.a.point).upTo (g s.b.point)) ++ [g q.point] := by
    intro l
    induction l with
    | nil => intro s r e a _; simp [Orthomorph.corners, Orthomorph.trail, a.orthogonal, ← show s.b = q from e]
    | cons t l ih =>
      intro s r chain a along
      rw [List.forall_mem_cons, chain.1] at along
      rw [Orthomorph.corners]; split
      next same =>
        rw [same] at a
        simpa [← a.upTo_append along.1, chain.1] using ih t r chain.2 (a.trans along.1) along.2
      next => simpa [Orthomorph.trail, a.orthogonal, chain.1] using ih t _ chain.2 along.1 along.2
  cases l with
  | nil => simp [Orthomorph.corners, Orthomorph.trail, show p = q from h]
  | cons s l => rw [List.forall_mem_cons] at along; exact h.1 ▸ key l s _ h.2 along.1 along.2

def mix (a b : Nat) (f g : Point → Point) (p : Point) : Point := Motion.place a b ⟨f p, g p⟩

theorem mix_le (a b : Nat) {u v u' v' : Int} (h : u ≤ v) (k : u' ≤ v') : a * u + b * u' ≤ a * v + b * v' :=
  Int.add_le_add (Int.mul_le_mul_of_nonneg_left h (by omega)) (Int.mul_le_mul_of_nonneg_left k (by omega))

theorem mix_lt {a : Nat} (pos : 0 < a) (b : Nat) {u v u' v' : Int} (h : u < v) (k : u' ≤ v') :
    a * u + b * u' < a * v + b * v' :=
  Int.add_lt_add_of_lt_of_le (Int.mul_lt_mul_of_pos_left h (by omega)) (Int.mul_le_mul_of_nonneg_left k (by omega))

theorem Along.mix {d : Int} {f g : Point → Point} {p q : Point} (h : Along d (f p) (f q)) (k : Along d (g p) (g q))
    (a b : Nat) : Along d (mix a b f g p) (mix a b f g q) := by
  rcases h.range with rfl | rfl | rfl | rfl <;> simp [Along] at h k <;>
    simp [Along, Orthomorph.mix, Motion.place, h, k, mix_le]

/-- The map keeps vertical lines, their order, and weakly the order on each. -/
structure Upright (f : Point → Point) : Prop where
  same : ∀ p q : Point, p.x = q.x → (f p).x = (f q).x
  right : ∀ p q : Point, p.x < q.x → (f p).x < (f q).x
  up : ∀ p q : Point, p.x = q.x → p.y ≤ q.y → (f p).y ≤ (f q).y

namespace Segment
variable {f : Point → Point} {s t : Segment}

/-- If the segment is horizontal, `f` leaves it so. -/
def StaysLevel (s : Segment) (f : Point → Point) : Prop :=
  s.dir % 2 = 0 → ∀ p, s.Has p → (f p).y = (f s.a.point).y

theorem Runs.move_box (r : s.Runs) (u : Upright f) (level : s.StaysLevel f) (p : Point) :
    (p.x = s.left → (s.move f).left = (f p).x) ∧ (p.x = s.right → (s.move f).right = (f p).x) ∧
    (s.Has p → p.y = s.low → (s.move f).low = (f p).y) ∧ (s.Has p → p.y = s.high → (s.move f).high = (f p).y) := by
  have a := u.same p s.a.point; have b := u.same p s.b.point
  have lp := fun h => level h p; have lb := fun h => level h _ r.has_b
  have ea : p.x = s.a.point.x → p.y = s.a.point.y → (f p).y = (f s.a.point).y := fun x y => by
    rw [Point.ext_iff.2 ⟨x, y⟩]
  have eb : p.x = s.b.point.x → p.y = s.b.point.y → (f p).y = (f s.b.point).y := fun x y => by
    rw [Point.ext_iff.2 ⟨x, y⟩]
  clear level
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Has, left, right, low, high, Segment.move, Node.move, d] at lp lb ⊢ <;> grind

/-- Disjoint segments stay so, unless the map merges two of their points on one vertical line. -/
theorem Apart.move (h : s.Apart t) (rs : s.Runs) (rt : t.Runs) (u : Upright f)
    (ls : s.StaysLevel f) (lt : t.StaysLevel f) :
    (s.move f).Apart (t.move f) ∨ ∃ p q, p.x = q.x ∧ p.y < q.y ∧ (f p).y = (f q).y ∧
      (s.Has p ∧ t.Has q ∨ t.Has p ∧ s.Has q) := by
  have beside : ∀ {s t : Segment}, s.Runs → t.Runs → s.StaysLevel f → t.StaysLevel f → s.right < t.left →
      (s.move f).right < (t.move f).left := fun {s t} rs rt ls lt h => by
    rw [(rs.move_box u ls ⟨s.right, 0⟩).2.1 rfl, (rt.move_box u lt ⟨t.left, 0⟩).1 rfl]
    exact u.right _ _ h
  have below : ∀ {s t : Segment}, s.Runs → t.Runs → s.StaysLevel f → t.StaysLevel f → ¬ s.right < t.left →
      ¬ t.right < s.left → s.high < t.low → (s.move f).high < (t.move f).low ∨
      ∃ p q, p.x = q.x ∧ p.y < q.y ∧ (f p).y = (f q).y ∧ s.Has p ∧ t.Has q := fun {s t} rs rt ls lt l r h => by
    have a := rs.has_a; have b := rt.has_a
    have hp : s.Has ⟨max s.left t.left, s.high⟩ := by simp only [Has] at *; omega
    have hq : t.Has ⟨max s.left t.left, t.low⟩ := by simp only [Has] at *; omega
    rw [(rs.move_box u ls _).2.2.2 hp rfl, (rt.move_box u lt _).2.2.1 hq rfl]
    exact (Int.lt_or_eq_of_le (u.up ⟨max s.left t.left, s.high⟩ ⟨max s.left t.left, t.low⟩ rfl (Int.le_of_lt h))).imp id
      fun e => ⟨_, _, by rfl, by exact h, e, hp, hq⟩
  by_cases l : s.right < t.left
  · exact .inl (.inl (beside rs rt ls lt l))
  by_cases r : t.right < s.left
  · exact .inl (.inr (.inl (beside rt rs lt ls r)))
  rcases (h.resolve_left l).resolve_left r with h | h
  · exact (below rs rt ls lt l r h).imp (fun h => .inr (.inr (.inl h)))
      fun ⟨p, q, x, y, e, h⟩ => ⟨p, q, x, y, e, .inl h⟩
  · exact (below rt rs lt ls r l h).imp (fun h => .inr (.inr (.inr h)))
      fun ⟨p, q, x, y, e, h⟩ => ⟨p, q, x, y, e, .inr h⟩

theorem Runs.along_move (r : s.Runs) (u : Upright f) (level : s.StaysLevel f) :
    Along s.dir (f s.a.point) (f s.b.point) ∧ (s.dir % 2 = 0 → f s.a.point ≠ f s.b.point) := by
  have lb := fun h => level h _ r.has_b
  have := u.same s.a.point s.b.point; have := u.right s.a.point s.b.point; have := u.right s.b.point s.a.point
  have := u.up s.a.point s.b.point; have := u.up s.b.point s.a.point
  rw [Ne, Point.ext_iff]
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Along, d] at lb ⊢ <;> grind

theorem Runs.move (r : s.Runs) (u : Upright f) (level : s.StaysLevel f)
    (tall : s.dir % 2 = 1 → (f ⟨s.left, s.low⟩).y < (f ⟨s.left, s.high⟩).y) : (s.move f).Runs := by
  refine runs_iff.2 ⟨(r.along_move u level).1, fun same => ?_⟩
  have flat := mt (r.along_move u level).2 (not_not_intro same)
  have same : f s.a.point = f s.b.point := same
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [left, low, high, d] at flat tall
  · rw [show (⟨s.a.point.x, s.a.point.y⟩ : Point) = s.a.point from rfl, r.1, same] at tall; exact Int.lt_irrefl _ tall
  · rw [show (⟨s.a.point.x, s.a.point.y⟩ : Point) = s.a.point from rfl, r.1, same] at tall; exact Int.lt_irrefl _ tall

end Segment

/-- The map keeps each point of the overlay strictly below whatever is above it. -/
def Overlay.Separates (O : Overlay) (f : Point → Point) : Prop :=
  ∀ s ∈ O, ∀ p q : Point, s.Has p → p.x = q.x → p.y < q.y → (f p).y < (f q).y

/-- The map may make ties, but it reverses no order of x, nor of y on a vertical line. It takes the drawing to `d`. -/
structure Overlay.Flattens (O : Overlay) (L : Layout) (g : Point → Point) (d : Drawing) : Prop where
  right : ∀ p q : Point, p.x ≤ q.x → (g p).x ≤ (g q).x
  up : ∀ p q : Point, p.x = q.x → p.y ≤ q.y → (g p).y ≤ (g q).y
  level : ∀ s ∈ O, s.StaysLevel g
  same : ((O.drawing L).map g).SamePicture d
  planar : d.Planar

namespace Overlay.Proper
variable {O : Overlay} {L : Layout} {heading : Part → Int} (h : O.Proper L heading) {few : Nat → Prop}
  {f g : Point → Point} {d : Drawing}
include h

theorem move_on (u : Upright f) (level : ∀ s ∈ O, s.StaysLevel f) (strict : O.Separates f) :
    (O.move f).Proper L heading := by
  refine h.redraw (fun s hs => .move (h.named s hs) ((h.runs s hs).move u (level s hs) fun _ => ?_))
    fun s hs t ht fits => ?_
  · have has := (h.runs s hs).has_a
    refine strict s hs ⟨s.left, s.low⟩ _ (by simp only [Segment.Has] at has ⊢; omega) rfl ?_
    rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Segment.low, Segment.high, d] <;> omega
  · simp only [List.forall_mem_singleton]
    refine fits.move fun apart => .inl ?_
    refine (apart.move (h.runs s hs) (h.runs t ht) u (level s hs) (level t ht)).resolve_right ?_
    exact fun ⟨p, q, x, y, e, on⟩ => Int.ne_of_lt (on.elim (strict s hs p q ·.1 x y) (strict t ht p q ·.1 x y)) e

theorem move (u : Upright f) (level : ∀ s ∈ O, s.StaysLevel f)
    (strict : ∀ p q : Point, p.x = q.x → p.y < q.y → (f p).y < (f q).y) : (O.move f).Proper L heading :=
  h.move_on u level fun _ _ p q _ => strict p q

/-- The step from the drawing seen through `f` to the drawing seen through `g`. It lists only true corners. -/
theorem step (bends : O.Bends L few) (alongF : ∀ s ∈ O, Along s.dir (f s.a.point) (f s.b.point))
    (alongG : ∀ s ∈ O, Along s.dir (g s.a.point) (g s.b.point))
    (first : ((O.drawing L).map f).Planar) (last : ((O.drawing L).map g).Planar)
    (between : ∀ a b, 0 < a → 0 < b → ((O.drawing L).map (mix a b f g)).Planar) :
    Morphs few 1 ((O.drawing L).map f) ((O.drawing L).map g) := by
  let step : Step := ⟨L.vertices.map fun v => ⟨f (O.place v), g (O.place v)⟩, (List.range L.edges).map fun e =>
    (O.place (L.first (.edge e)) :: corners (O.path (.edge e))).map fun p => ⟨f p, g p⟩⟩
  have edge := fun a b e => (h.chain (.edge e)).corners (mix a b f g)
    fun s hs => (alongF s ⟨_, hs⟩).mix (alongG s ⟨_, hs⟩) a b
  have same : ∀ a b, (step.frame a b).SamePicture ((O.drawing L).map (mix a b f g)) := fun a b => by
    simp only [Drawing.SamePicture, step, Step.frame, drawing, Drawing.map, List.map_map]
    refine ⟨rfl, List.map_congr_left fun e _ => ?_⟩
    simp only [Function.comp_def, List.map_cons, List.map_map]
    exact (edge a b e).2.trans ((h.chain _).trail _).symm
  have planar := fun a b => (same a b).planar (by
    simp only [step, Step.frame, List.forall_mem_map]
    simp only [List.map_cons, List.map_map]
    exact fun e _ => (edge a b e).1)
  have start : mix 1 0 f g = f := by funext p; simp [mix, Motion.place]
  have stop : mix 0 1 f g = g := by funext p; simp [mix, Motion.place]
  refine ⟨[step], ⟨by simpa only [start, Step.first] using (same 1 0).symm,
    ⟨planar 1 0 (start.symm ▸ first), planar 0 1 (stop.symm ▸ last), fun a b pa pb => planar a b (between a b pa pb)⟩,
    by simpa only [stop, IsMorph, Step.last] using same 0 1⟩, Nat.le_refl _, ?_⟩
  refine List.forall_mem_singleton.2 (List.forall_mem_map.2 fun e he => ?_)
  simpa using bends e (List.mem_range.1 he)

private theorem flattened (G : O.Flattens L g d) :
    (∀ s ∈ O, Along s.dir (g s.a.point) (g s.b.point)) ∧ ((O.drawing L).map g).Planar := by
  have along : ∀ s ∈ O, Along s.dir (g s.a.point) (g s.b.point) := fun s hs => by
    have lb := fun e => G.level s hs e _ (h.runs s hs).has_b
    have := G.right s.a.point s.b.point; have := G.right s.b.point s.a.point
    have := G.up s.a.point s.b.point; have := G.up s.b.point s.a.point
    rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Along, d] at lb ⊢ <;> omega
  refine ⟨along, G.same.planar ?_ G.planar⟩
  simp only [Drawing.map, drawing, List.forall_mem_map]
  simp only [List.map_cons, List.map_map]
  exact fun e _ => (h.chain _).orthogonal g fun s hs => along s ⟨_, hs⟩

/-- One step each way between two images of the drawing, if one of the maps keeps x and makes no tie on the overlay. -/
theorem between {d' : Drawing} (bends : O.Bends L few) (F : O.Flattens L f d') (keeps : ∀ p, (f p).x = p.x)
    (strict : O.Separates f) (G : O.Flattens L g d) : Morphs few 1 d' d ∧ Morphs few 1 d d' := by
  have between : ∀ a b, 0 < a → ((O.drawing L).map (mix a b f g)).Planar := fun a b pos => by
    rw [← drawing_move]
    refine (h.move_on ⟨fun p q x => ?_, fun p q x => mix_lt pos b (by rwa [keeps, keeps]) (G.right p q (by omega)),
      fun p q x y => mix_le a b (F.up p q x y) (G.up p q x y)⟩ (fun s hs flat p has => ?_)
      fun s hs p q has x y => mix_lt pos b (strict s hs p q has x y) (G.up p q x (by omega))).planar
    · simp only [mix, Motion.place, keeps, x, Int.le_antisymm (G.right p q (by omega)) (G.right q p (by omega))]
    · simp only [mix, Motion.place, F.level s hs flat p has, G.level s hs flat p has]
  have swap : ∀ a b, mix a b g f = mix b a f g := fun a b => by funext p; simp [mix, Motion.place, Int.add_comm]
  obtain ⟨alongF, first⟩ := h.flattened F
  obtain ⟨alongG, last⟩ := h.flattened G
  have there := h.step bends alongF alongG first last fun a b pos _ => between a b pos
  have back := h.step bends alongG alongF last first fun a b _ pos => swap a b ▸ between b a pos
  exact ⟨(there.source F.same.symm).target G.same, (back.source G.same.symm).target F.same⟩

theorem flattens (refines : Refines (O.drawing L) d) (planar : d.Planar) : ∃ g, O.Flattens L g d := by
  obtain ⟨g, m, same⟩ := refines
  refine ⟨g, fun p q => (m p q).1, fun p q _ => (m p q).2, fun s hs flat p has => ?_, same, planar⟩
  have := (m p s.a.point).2; have := (m s.a.point p).2
  rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Segment.Has, Segment.low, Segment.high, d] at has flat <;> omega

theorem collapse (bends : O.Bends L few) (G : O.Flattens L g d) :
    Morphs few 1 (O.drawing L) d ∧ Morphs few 1 d (O.drawing L) := by
  refine h.between (f := id) bends ⟨fun _ _ => id, fun _ _ _ => id, fun s hs flat p has => ?_,
    by simpa using .refl _, h.planar⟩ (fun _ => rfl) (fun _ _ _ _ _ _ => id) G
  rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
    simp [Segment.Has, Segment.low, Segment.high, d] at has flat ⊢ <;> omega

theorem refines (bends : O.Bends L few) (refines : Refines (O.drawing L) d) (planar : d.Planar) :
    Morphs few 1 (O.drawing L) d ∧ Morphs few 1 d (O.drawing L) :=
  (h.flattens refines planar).elim fun _ => h.collapse bends

end Overlay.Proper
end Orthomorph
