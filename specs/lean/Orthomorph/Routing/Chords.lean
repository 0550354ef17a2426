import Orthomorph.Routing.Lanes

/-!
# Chords of a face

A chord joins two free corners of one face. It rises from the one, follows the boundary, and comes down
at the other. The later its later corner, the higher it runs. So two chords cross once if their corners
alternate along the face, and else not at all.
-/
namespace Orthomorph.Routing
variable {H : Edges} {a b a' b' c : Corner} {p q : Point} {k l : Dir} {m h s t : Int}

/-- `p` lies on the graph, magnified by `2 * m`. -/
def OnFine (H : Edges) (m : Int) (p : Point) : Prop :=
  ∃ q k t, H q k ∧ 0 ≤ t ∧ t ≤ 2 * m ∧ p = go (magnify (2 * m) q) k t

theorem chart_onFine (symmetric : Symmetric H) (own : Own m s t) (on : OnFine H m (chart m c s t)) :
    s = 0 ∧ H c.point c.dir.left := by
  have near : ∀ q k u, H q k → 0 ≤ u → u ≤ m → chart m c s t = go (magnify (2 * m) q) k u →
      s = 0 ∧ H c.point c.dir.left := fun q k u edge _ _ eq => by
    by_cases zero : u = 0
    · exact (chart_ne own (by rw [eq, zero, go_zero])).elim
    obtain ⟨rfl, rfl, -⟩ := chart_inj own (by unfold Own at *; omega) (eq.trans chart_ray.symm)
    simpa
  obtain ⟨q, k, u, edge, _, _, eq⟩ := on
  by_cases half : u ≤ m
  · exact near q k u edge ‹_› half eq
  · exact near _ _ (2 * m - u) (symmetric q k edge) (by omega) (by omega)
      (by rw [eq, magnify_go, go_back, go_go, go_inj]; omega)

/-- But for the points `bends`, the graph runs straight on. -/
def Bends (H : Edges) (bends : List Point) : Prop :=
  ∀ p k, H p k → p ∉ bends → H p k.back ∧ ¬ H p k.left

theorem lane_bend {bends : List Point} (few : Bends H bends) (used : Used H c.point)
    (level : Level H h c s t) (steep : Steep H h c s t) : s = h ∧ t = h ∧ c ∈ cornersAt bends := by
  refine ⟨steep.1, level.1, mem_cornersAt.2 (Classical.byContradiction fun no => ?_)⟩
  obtain ⟨k, edge⟩ := used
  have one := few _ _ edge no
  have other := (few _ _ one.1 no).2
  have := level.2.imp (·.1) (·.1); have := steep.2.imp (·.1) (·.1)
  obtain rfl | rfl | rfl | rfl := c.dir.seen_from k <;> simp at one other <;> grind

theorem level_and_steep {x y z : Bool} {level steep : Prop} (first : if x = z then level else steep)
    (second : if y = z then level else steep) (differ : x ≠ y) : level ∧ steep := by
  cases x <;> cases y <;> cases z <;> simp_all

namespace Numbering
variable (N : Numbering H)

def Inside (a b c : Corner) : Prop := N.Within a b c ∨ N.Within b a c

def height (a b : Corner) : Int := max (N.index a) (N.index b)

/-- Half the magnification that leaves room for all chords. -/
def room : Int := N.bound + 1

/-- The corners can be joined. -/
structure Joinable (a b : Corner) : Prop where
  symmetric : Symmetric H
  face : N.face a = N.face b
  apart : a.point ≠ b.point
  freeA : Free H a
  freeB : Free H b

def ChordAt (a b d : Corner) (s t : Int) : Prop :=
  (d = next H a ∨ d = next H b) ∧ s = 0 ∧ t ≤ N.height a b ∨ N.Inside a b d ∧ Lane H (N.height a b) d s t

/-- The chord's points, without its ends. -/
def Chord (a b : Corner) : Point → Prop := Charted N.room (N.ChordAt a b)

def foot (a : Corner) : Point := magnify (2 * N.room) a.point

/-- The directions that the chord from `a` to `b` takes. -/
def Heading (a b : Corner) (p : Point) (k : Dir) : Prop :=
  InLane H N.room (N.height a b) p k ∨ k = a.dir ∧ (p = N.foot a ∨ OnRay H N.room (N.height a b) a p) ∨
    k = b.dir.back ∧ (p = N.foot b ∨ OnRay H N.room (N.height a b) b p)

variable {N}

theorem height_comm : N.height a b = N.height b a := by unfold height; omega

theorem height_lt : N.height a b < N.room := by
  have := N.index_lt a; have := N.index_lt b; unfold height room; omega

theorem room_pos : 0 < 2 * N.room := by unfold room; omega

theorem chord_comm : N.Chord a b = N.Chord b a := by
  unfold Chord ChordAt Inside
  rw [height_comm]
  congr
  funext d s t
  simp only [or_comm (a := N.Within a b d), or_comm (a := d = next H a)]

theorem not_foot {P : Corner → Int → Int → Prop} : ¬ Charted N.room P (N.foot c) :=
  fun ⟨_, _, _, own, eq, _⟩ => chart_ne own eq.symm

namespace Joinable

theorem symm (J : N.Joinable a b) : N.Joinable b a := ⟨J.symmetric, J.face.symm, J.apart.symm, J.freeB, J.freeA⟩

theorem index_ne (J : N.Joinable a b) : N.index a ≠ N.index b :=
  fun same => J.apart (congrArg _ (N.ext_corner J.face same))

theorem height_pos (J : N.Joinable a b) : 0 < N.height a b := by have := J.index_ne; unfold height; omega

theorem foot_ne (J : N.Joinable a b) : N.foot a ≠ N.foot b := mt (magnify_inj room_pos).1 J.apart

theorem inside_next (J : N.Joinable a b) : (N.Inside a b (next H c) ↔ N.Inside a b c) ↔ c ≠ a ∧ c ≠ b := by
  obtain lt | lt := Nat.lt_or_gt_of_ne J.index_ne
  · have no : ∀ c, ¬ N.Within b a c := fun c within => by have := within.2; omega
    simpa only [Inside, no, or_false] using N.within_next J.face lt
  · have no : ∀ c, ¬ N.Within a b c := fun c within => by have := within.2; omega
    simpa only [Inside, no, false_or, and_comm] using N.within_next J.face.symm lt

theorem forwards (J : N.Joinable a b) (lt : N.index a < N.index b) :
    Route (N.Heading a b) (fun p => p = N.foot a ∨ N.Chord a b p) (N.foot a) (N.foot b) := by
  have ray := fun p => onRay_iff (p := p) J.freeB (@height_lt H a b N)
  have pos := J.height_pos
  have down := Route.straight (A := N.Heading a b) (fun i => go (N.foot b) b.dir (-i)) b.dir.back (-N.height a b) 0
    (by omega) (by simp [go_back]) fun i _ _ => .inr (.inr ⟨rfl,
      if zero : i = 0 then .inl (by simp [zero]) else .inr ((ray _).2 ⟨-i, by omega, by omega, rfl⟩)⟩)
  replace down := down.congr (Q := OnRay H N.room (N.height a b) b) fun p => .trans
    ⟨fun ⟨i, _, _, eq⟩ => ⟨-i, by omega, by omega, eq⟩,
      fun ⟨t, _, _, eq⟩ => ⟨-t, by omega, by omega, by simpa [foot]⟩⟩ (ray p).symm
  simp only [Int.neg_neg, Int.neg_zero, go_zero] at down
  refine (((rise J.symmetric N pos height_lt J.face lt J.freeA J.freeB).mono (B := N.Heading a b)
    fun _ _ _ => Or.imp_right .inl).append down
    fun p risen on => risen_ray J.symmetric N J.face lt on risen).congr fun p => ?_
  have no : ∀ c, ¬ N.Within b a c := fun c within => by have := within.2; omega
  simp only [Risen, or_assoc, foot]
  refine or_congr_right ⟨?_, ?_⟩
  · rintro (⟨d, s, t, own, eq, holds⟩ | ⟨d, s, t, own, eq, holds⟩ | ⟨d, s, t, own, eq, holds⟩)
    · exact ⟨d, s, t, own, eq, .inl ⟨.inl holds.1, holds.2⟩⟩
    · exact ⟨d, s, t, own, eq, .inr ⟨.inl holds.1, holds.2⟩⟩
    · exact ⟨d, s, t, own, eq, .inl ⟨.inr holds.1, holds.2⟩⟩
  · rintro ⟨d, s, t, own, eq, ⟨first | last, holds⟩ | ⟨within, lane⟩⟩
    · exact .inl ⟨d, s, t, own, eq, first, holds⟩
    · exact .inr (.inr ⟨d, s, t, own, eq, last, holds⟩)
    · exact .inr (.inl ⟨d, s, t, own, eq, within.resolve_right (no d), lane⟩)

theorem route (J : N.Joinable a b) :
    Route (N.Heading a b) (fun p => p = N.foot a ∨ N.Chord a b p) (N.foot a) (N.foot b) := by
  obtain lt | lt := Nat.lt_or_gt_of_ne J.index_ne
  · exact J.forwards lt
  refine (((J.symm.forwards lt).reverse fun on => on.elim J.foot_ne not_foot).congr fun p => ?_).mono fun p k _ => ?_
  · have := J.foot_ne; have : ¬ N.Chord a b (N.foot b) := not_foot
    rw [chord_comm]; grind
  · rw [Heading, height_comm]
    rintro (lane | ⟨eq, on⟩ | ⟨eq, on⟩)
    · exact .inl (by simpa only [InLane, Dir.upright_back] using lane)
    · exact .inr (.inr ⟨by simp [← eq], on⟩)
    · exact .inr (.inl ⟨by simpa using congrArg Dir.back eq, on⟩)

theorem heading_first (J : N.Joinable a b) (heading : N.Heading a b (N.foot a) k) : k = a.dir := by
  obtain lane | ⟨eq, -⟩ | ⟨-, eq | on⟩ := heading
  · exact (not_foot lane).elim
  · exact eq
  · exact (J.foot_ne eq).elim
  · exact (not_foot on).elim

theorem heading_last (J : N.Joinable a b) (heading : N.Heading a b (N.foot b) k) : k = b.dir.back := by
  obtain lane | ⟨-, eq | on⟩ | ⟨eq, -⟩ := heading
  · exact (not_foot lane).elim
  · exact (J.foot_ne eq.symm).elim
  · exact (not_foot on).elim
  · exact eq

theorem heading_at (J : N.Joinable a b) (own : Own N.room s t) (heading : N.Heading a b (chart N.room c s t) k) :
    if k.upright = c.dir.upright then Level H (N.height a b) c s t
    else Steep H (N.height a b) c s t ∨ (c = next H a ∨ c = next H b) ∧ s = 0 ∧ t ≤ N.height a b := by
  obtain lane | ⟨rfl, eq | on⟩ | ⟨rfl, eq | on⟩ := heading
  · have := (charted_chart own).1 lane; grind
  · exact (chart_ne own eq).elim
  · obtain ⟨rfl, rest⟩ := (charted_chart own).1 on
    rw [if_neg (by simp [next_round J.freeA])]; exact .inr ⟨.inl rfl, rest⟩
  · exact (chart_ne own eq).elim
  · obtain ⟨rfl, rest⟩ := (charted_chart own).1 on
    rw [if_neg (by simp [next_round J.freeB])]; exact .inr ⟨.inr rfl, rest⟩

/-- What holds at both ends, and is kept along faces, holds of all the chord's corners. -/
theorem keeps {P : Corner → Prop} (closed : ∀ d, P d → P (next H d)) (first : P a) (last : P b)
    (on : N.ChordAt a b c s t) : P c := by
  obtain ⟨rfl | rfl, -⟩ | ⟨within | within, -⟩ := on
  · exact closed _ first
  · exact closed _ last
  · exact N.keeps closed first within
  · exact N.keeps closed last within

theorem off_graph (J : N.Joinable a b) (on : N.Chord a b p) : ¬ OnFine H N.room p := by
  obtain ⟨c, s, t, own, rfl, on⟩ := on
  intro fine
  obtain ⟨rfl, edge⟩ := chart_onFine J.symmetric own fine
  have := J.height_pos
  obtain ⟨rfl | rfl, -⟩ | ⟨-, lane⟩ := on
  · exact J.freeA (J.symmetric.next.1 edge)
  · exact J.freeB (J.symmetric.next.1 edge)
  · simp only [Lane, Level, Steep, edge, not_true, false_and, false_or] at lane; omega

theorem bends (J : N.Joinable a b) {bends : List Point} (few : Bends H bends) (usedA : Used H a.point)
    (usedB : Used H b.point) : ∃ list : List Point, list.length = 4 * bends.length + 2 ∧
      ∀ p k l, N.Chord a b p → N.Heading a b p k → N.Heading a b p l → k.upright ≠ l.upright → p ∈ list := by
  refine ⟨chart N.room (next H a) 0 (N.height a b) :: chart N.room (next H b) 0 (N.height a b) ::
    (cornersAt bends).map (chart N.room · (N.height a b) (N.height a b)), by simp [length_cornersAt], ?_⟩
  rintro p k l ⟨c, s, t, own, rfl, on⟩ first second differ
  obtain ⟨level, steep | ⟨ray, rfl, -⟩⟩ := level_and_steep (J.heading_at own first) (J.heading_at own second) differ
  · obtain ⟨rfl, rfl, mem⟩ := lane_bend few
      (keeps (P := fun c => Used H c.point) (fun _ => J.symmetric.used) usedA usedB on) level steep
    exact .tail _ (.tail _ (List.mem_map.2 ⟨c, mem, rfl⟩))
  · obtain rfl | rfl := ray <;> simp [level.1]

end Joinable

/-- The two chords meet at most once, and then cross. They do so just if `alternate`. -/
structure Crossing (N : Numbering H) (a b a' b' : Corner) (alternate : Prop) : Prop where
  once : ∀ p q, N.Chord a b p → N.Chord a' b' p → N.Chord a b q → N.Chord a' b' q → p = q
  meet : (∃ p, N.Chord a b p ∧ N.Chord a' b' p) ↔ alternate
  across : ∀ p k l, N.Chord a b p → N.Chord a' b' p → N.Heading a b p k → N.Heading a' b' p l →
    k.upright ≠ l.upright

theorem Crossing.symm {alternate : Prop} (X : N.Crossing a b a' b' alternate) : N.Crossing a' b' a b alternate :=
  ⟨fun p q u v w x => X.once p q v u x w, by simpa only [and_comm] using X.meet,
    fun p k l u v w x => (X.across p l k v u x w).symm⟩

theorem Joinable.crossing (J : N.Joinable a b) (J' : N.Joinable a' b') (lower : N.height a b ≤ N.height a' b')
    (first : a' ≠ a ∧ a' ≠ b) (last : b' ≠ a ∧ b' ≠ b) :
    N.Crossing a b a' b' ¬(N.Inside a b a' ↔ N.Inside a b b') := by
  have pos := J.height_pos
  have faces : ∀ {a b c}, N.Joinable a b → N.Inside a b c → N.face c = N.face a ∧ N.index c ≤ N.height a b :=
    fun J inside => by have := J.face; unfold Inside Within height at *; grind
  have higher : N.face a' = N.face a → N.height a b < N.height a' b' := fun same => by
    have := J.face; have := J'.face
    have := @N.ext_corner _ a' a; have := @N.ext_corner _ a' b
    have := @N.ext_corner _ b' a; have := @N.ext_corner _ b' b
    unfold height at *; grind
  have notBoth : ¬ (N.Inside a b a' ∧ N.Inside a b b') := fun ⟨one, other⟩ => by
    have := higher (faces J one).1; have := (faces J one).2; have := (faces J other).2
    unfold height at *; omega
  have ends : ∀ c, c = a' ∨ c = b' → Free H c ∧ c ≠ a ∧ c ≠ b := by
    rintro c (rfl | rfl); exact ⟨J'.freeA, first⟩; exact ⟨J'.freeB, last⟩
  have face : ∀ {a b d s t}, N.Joinable a b → N.ChordAt a b d s t → N.face d = N.face a := fun {a _ _ _ _} J =>
    Joinable.keeps (P := fun d => N.face d = N.face a) (fun d => (N.face_next d).trans) rfl J.face.symm
  have common : ∀ p, N.Chord a b p → N.Chord a' b' p → N.height a b < N.height a' b' ∧
      ∃ c, (c = a' ∨ c = b') ∧ N.Inside a b c ∧ p = chart N.room (next H c) 0 (N.height a b) := by
    intro p one other
    obtain ⟨d, s, t, own, rfl, one, other⟩ := Charted.both one other
    have higher := higher ((face J' other).symm.trans (face J one))
    refine ⟨higher, ?_⟩
    obtain ⟨ray, rfl, -⟩ | ⟨-, lane⟩ := other
    · obtain ⟨c, isEnd, rfl⟩ : ∃ c, (c = a' ∨ c = b') ∧ d = next H c :=
        ray.elim (⟨_, .inl rfl, ·⟩) (⟨_, .inr rfl, ·⟩)
      obtain ⟨free, other⟩ := ends c isEnd
      obtain ⟨same | same, -⟩ | ⟨inside, lane⟩ := one
      · exact (other.1 (J.symmetric.injective same)).elim
      · exact (other.2 (J.symmetric.injective same)).elim
      · exact ⟨c, isEnd, (J.inside_next.2 other).1 inside, by rw [(lane_ray J.symmetric free pos).1 lane]⟩
    · exfalso
      obtain ⟨-, rfl, _⟩ | ⟨-, lane'⟩ := one
      · clear faces face ends; simp only [Lane, Level, Steep] at lane; grind
      · clear faces face ends; simp only [Lane, Level, Steep] at lane lane'; grind
  have own : Own N.room 0 (N.height a b) := by have := @height_lt H a b N; unfold Own; omega
  refine ⟨fun p q u v w x => ?_, ⟨fun ⟨p, u, v⟩ => ?_, fun alternate => ?_⟩, fun p k l u v w x => ?_⟩
  · obtain ⟨-, c, isEnd, inside, rfl⟩ := common p u v
    obtain ⟨-, d, isEnd', inside', rfl⟩ := common q w x
    obtain rfl | rfl := isEnd <;> obtain rfl | rfl := isEnd' <;> first | rfl | exact (notBoth ⟨‹_›, ‹_›⟩).elim
  · obtain ⟨-, c, rfl | rfl, inside, -⟩ := common p u v
    · exact fun same => notBoth ⟨inside, same.1 inside⟩
    · exact fun same => notBoth ⟨same.2 inside, inside⟩
  · obtain ⟨c, isEnd, inside⟩ : ∃ c, (c = a' ∨ c = b') ∧ N.Inside a b c := by
      by_cases one : N.Inside a b a'
      · exact ⟨_, .inl rfl, one⟩
      · exact ⟨_, .inr rfl, Classical.byContradiction fun other => alternate (iff_of_false one other)⟩
    obtain ⟨free, other⟩ := ends c isEnd
    exact ⟨_,
      ⟨next H c, 0, _, own, rfl, .inr ⟨(J.inside_next.2 other).2 inside, (lane_ray J.symmetric free pos).2 rfl⟩⟩,
      next H c, 0, _, own, rfl, .inl ⟨isEnd.imp (congrArg _) (congrArg _), rfl, lower⟩⟩
  · obtain ⟨higher, c, isEnd, -, rfl⟩ := common p u v
    obtain ⟨-, other⟩ := ends c isEnd
    have one := J.heading_at own w
    have two := J'.heading_at own x
    split at two
    · have := two.1; omega
    split at one
    · rename_i no yes; exact fun same => no (same ▸ yes)
    obtain steep | ⟨same | same, -⟩ := one
    · have := steep.1; omega
    · exact (other.1 (J.symmetric.injective same)).elim
    · exact (other.2 (J.symmetric.injective same)).elim

end Numbering
end Orthomorph.Routing
