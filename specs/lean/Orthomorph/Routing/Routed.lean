import Orthomorph.Routing.Transfer
import Orthomorph.Turning.Parts

/-! # Each piece of a wire becomes a chord of the source -/
namespace Orthomorph.Routing
open Turning (On InFrame point_eq)
variable {D : Type} {rev : D → D} {T S : Plan D rev} {pos : D → Int → Int} {G : Target T} {F : Frame} {M : Int}
  {c : Corner} {p : Point}

def magnifyFrame (M : Int) (F : Frame) : Frame := ⟨M * F.left, M * F.right, M * F.bottom, M * F.top⟩

/-- The corner's unit square lies inside the frame. -/
def Inward (F : Frame) (c : Corner) : Prop :=
  (if c.dir = .east ∨ c.dir = .south then F.left ≤ c.point.x ∧ c.point.x < F.right
    else F.left < c.point.x ∧ c.point.x ≤ F.right) ∧
  (if c.dir = .east ∨ c.dir = .north then F.bottom ≤ c.point.y ∧ c.point.y < F.top
    else F.bottom < c.point.y ∧ c.point.y ≤ F.top)

theorem inward_magnify (positive : 0 < M) : Inward (magnifyFrame M F) ⟨magnify M c.point, c.dir⟩ ↔ Inward F c := by
  simp only [Inward, magnifyFrame, magnify, Int.mul_lt_mul_left positive, Int.mul_le_mul_left positive]

/-- The frame's sides are edges. -/
def Plan.Framed (S : Plan D rev) (F : Frame) : Prop :=
  (∀ x, x = F.left ∨ x = F.right → ∃ d, S.tail d = ⟨x, F.top⟩ ∧ S.tail (rev d) = ⟨x, F.bottom⟩) ∧
    ∀ y, y = F.bottom ∨ y = F.top → ∃ d, S.tail d = ⟨F.left, y⟩ ∧ S.tail (rev d) = ⟨F.right, y⟩

theorem Plan.Framed.scale (framed : S.Framed F) (positive : 0 < M) :
    (S.scale M positive).Framed (magnifyFrame M F) := by
  constructor <;> rintro _ (rfl | rfl)
  · exact (framed.1 _ (.inl rfl)).imp fun _ => And.imp (congrArg (magnify M)) (congrArg (magnify M))
  · exact (framed.1 _ (.inr rfl)).imp fun _ => And.imp (congrArg (magnify M)) (congrArg (magnify M))
  · exact (framed.2 _ (.inl rfl)).imp fun _ => And.imp (congrArg (magnify M)) (congrArg (magnify M))
  · exact (framed.2 _ (.inr rfl)).imp fun _ => And.imp (congrArg (magnify M)) (congrArg (magnify M))

theorem Plan.edges_of_on {d : D} {k : Dir} (first : On (S.tail d) (S.tail (rev d)) p)
    (second : On (S.tail d) (S.tail (rev d)) (go p k 1)) : S.edges p k := by
  obtain ⟨t, _, _, rfl⟩ := S.on_iff.1 first
  obtain ⟨s, _, _, eq⟩ := S.on_iff.1 second
  obtain ⟨rfl, _⟩ | ⟨rfl, rfl⟩ : k = S.dir d ∧ s = t + 1 ∨ k = (S.dir d).back ∧ t = s + 1 := by
    simp only [Plan.point] at eq
    generalize S.dir d = l at eq
    cases k <;> cases l <;> simp only [go, Point.mk.injEq] at eq <;> simp [Dir.back] <;> omega
  · exact S.edge ‹_› (by omega)
  · simpa using S.symmetric _ _ (S.edge (d := d) (t := s) ‹_› (by omega))

theorem Plan.Framed.inward (framed : S.Framed F) {H : Edges} (sub : ∀ p k, S.edges p k → H p k) (inward : Inward F c) :
    Inward F (next H c) := by
  obtain ⟨p, k⟩ := c
  by_cases edge : H p k
  · rw [next_along edge]; cases k <;> simp [Inward, go, Dir.left] at inward ⊢ <;> omega
  rw [next_round edge]
  have upright := fun x side => (framed.1 x side).elim fun d ⟨first, last⟩ =>
    show ¬ (On ⟨x, F.top⟩ ⟨x, F.bottom⟩ p ∧ On ⟨x, F.top⟩ ⟨x, F.bottom⟩ (go p k 1)) from
      first ▸ last ▸ fun on => edge (sub _ _ (S.edges_of_on on.1 on.2))
  have level := fun y side => (framed.2 y side).elim fun d ⟨first, last⟩ =>
    show ¬ (On ⟨F.left, y⟩ ⟨F.right, y⟩ p ∧ On ⟨F.left, y⟩ ⟨F.right, y⟩ (go p k 1)) from
      first ▸ last ▸ fun on => edge (sub _ _ (S.edges_of_on on.1 on.2))
  cases k <;> simp [Inward, Dir.right] at inward ⊢
  · have := level _ (.inl rfl); simp only [On, go] at this; omega
  · have := upright _ (.inr rfl); simp only [On, go] at this; omega
  · have := level _ (.inr rfl); simp only [On, go] at this; omega
  · have := upright _ (.inl rfl); simp only [On, go] at this; omega

theorem Plan.Framed.surrounds (framed : S.Framed F) (inside : InFrame F p) (off : ¬ Used S.edges p) :
    F.Surrounds p := by
  have upright := fun x side => (framed.1 x side).elim fun d ⟨first, last⟩ =>
    show ¬ On ⟨x, F.top⟩ ⟨x, F.bottom⟩ p from first ▸ last ▸ fun on => off (S.used_iff.2 ⟨d, S.on_iff.1 on⟩)
  have level := fun y side => (framed.2 y side).elim fun d ⟨first, last⟩ =>
    show ¬ On ⟨F.left, y⟩ ⟨F.right, y⟩ p from first ▸ last ▸ fun on => off (S.used_iff.2 ⟨d, S.on_iff.1 on⟩)
  have a := upright _ (.inl rfl); have b := upright _ (.inr rfl)
  have c := level _ (.inl rfl); have d := level _ (.inr rfl)
  simp only [On, InFrame] at a b c d inside
  exact ⟨by clear b c d; omega, by clear a c d; omega, by clear a b d; omega, by clear a b c; omega⟩

theorem chart_inFrame {m s t : Int} (own : Own m s t) (inward : Inward F c) :
    InFrame (magnifyFrame (2 * m) F) (chart m c s t) := by
  unfold Own at own
  have le : ∀ {x y : Int}, x ≤ y → 2 * m * x ≤ 2 * m * y := fun le => Int.mul_le_mul_of_nonneg_left le (by omega)
  have lt : ∀ {x y : Int}, x < y → 2 * m * x + 2 * m ≤ 2 * m * y := fun {x y} lt => by
    simpa only [Int.mul_add, Int.mul_one] using le (show x + 1 ≤ y from lt)
  obtain ⟨p, k⟩ := c
  cases k <;> simp [Inward] at inward <;> obtain ⟨⟨a, b⟩, c, d⟩ := inward <;>
    simp only [InFrame, magnifyFrame, chart, magnify, go, Dir.left]
  · have := le a; have := lt b; have := le c; have := lt d; omega
  · have := lt a; have := le b; have := le c; have := lt d; omega
  · have := lt a; have := le b; have := lt c; have := le d; omega
  · have := le a; have := lt b; have := lt c; have := le d; omega

/-- Paths in the source for all pieces, each with at most `bends` bends, that cross as the pieces do. -/
structure Routed (G : Target T) (S : Plan D rev) (pos : D → Int → Int) (F : Frame) (bends : Nat) where
  has : Piece G → Point → Prop
  heading : Piece G → Edges
  route : ∀ π, Route (heading π) (fun p => p = S.point π.d (pos π.d π.t) ∨ has π p)
    (S.point π.d (pos π.d π.t)) (S.point π.e (pos π.e π.s))
  first : ∀ π k, heading π (S.point π.d (pos π.d π.t)) k → k = (S.dir π.d).left
  last : ∀ π k, heading π (S.point π.e (pos π.e π.s)) k → k = (S.dir π.e).left.back
  off : ∀ π p, has π p → ¬ Used S.edges p
  inside : ∀ π p, Inward F (S.side π.d (pos π.d π.t)) → Inward F (S.side π.e (pos π.e π.s)) → has π p → F.Surrounds p
  once : ∀ π ρ, π.Differs ρ → ∀ p q, has π p → has ρ p → has π q → has ρ q → p = q
  meet : ∀ π ρ, π.Differs ρ → ((∃ p, has π p ∧ has ρ p) ↔ ∃ p, π.Has p ∧ ρ.Has p)
  across : ∀ π ρ, π.Differs ρ → ∀ p k l, has π p → has ρ p → heading π p k → heading ρ p l → k.upright ≠ l.upright
  few : ∀ π, ∃ list : List Point, list.length ≤ bends ∧
    ∀ p k l, has π p → heading π p k → heading π p l → k.upright ≠ l.upright → p ∈ list

theorem Match.routed (X : Match T S pos) (framed : S.Framed F) {u : Int} (early : 0 < u ∧ u < pos G.first 1)
    {H : Edges} {bends : Nat} (tie : WithTie S.edges H (S.side G.first u) (S.side G.side (pos G.side G.hit)) bends) :
    ∃ M, ∃ positive : 0 < M,
      Nonempty (Routed G (S.scale M positive) (fun d t => M * pos d t) (magnifyFrame M F) (4 * bends + 2)) := by
  obtain ⟨_, finite⟩ := tie.finite
  obtain ⟨N, -⟩ := exists_numbering tie.symmetric finite default
  let a (π : Piece G) := S.side π.d (pos π.d π.t)
  let b (π : Piece G) := S.side π.e (pos π.e π.s)
  have sideEq : ∀ {d t e s}, T.Inner d t → T.Inner e s → T.side d t ≠ T.side e s →
      S.side d (pos d t) ≠ S.side e (pos e s) :=
    fun one other ne eq => by obtain ⟨rfl, rfl⟩ := X.injective one other eq; exact ne rfl
  have image : ∀ d t, T.Inner d t → T.point d t ≠ go (T.tail G.first) .west G.reach →
      Used S.edges (S.side d (pos d t)).point ∧ S.side d (pos d t) ≠ S.side G.first u ∧
        S.side d (pos d t) ≠ S.side G.side (pos G.side G.hit) := fun d t inner ne =>
    ⟨S.side_used (X.inner inner), fun eq => by
      obtain ⟨rfl, same⟩ := S.side_inj (X.inner inner)
        ⟨early.1, Int.lt_trans early.2 (X.inner ⟨by omega, T.long _⟩).2⟩ eq
      obtain ⟨_, _⟩ := inner
      have := X.le_iff (d := G.first) (t := 1) (s := t) (by omega) (by omega); omega,
    sideEq inner G.inner fun eq => ne ((congrArg Corner.point eq).trans G.ends)⟩
  have reach := Int.le_of_lt G.positive
  have stop := fun π : Piece G => show T.point π.e π.s = π.point π.n from congrArg Corner.point π.ends
  have okA := fun π : Piece G => image _ _ π.inner
    (by simpa using π.offTie 0 _ (by omega) (Int.le_of_lt π.positive) reach (Int.le_refl _))
  have okB := fun π : Piece G => image _ _ π.inner'
    (stop π ▸ π.offTie _ _ (Int.le_of_lt π.positive) (Int.le_refl _) reach (Int.le_refl _))
  have tied := fun (π : Piece G) (drawn : Prop) I colouring =>
    tie.tied (fun c => drawn ∧ (c = a π ∨ c = b π)) I colouring fun c jump => jump.2.elim (· ▸ okA π) (· ▸ okB π)
  have J : ∀ π, N.Joinable (a π) (b π) := fun π => {
    symmetric := tie.symmetric
    face := ((X.alternate early π π False nofun (tied π False (N.face · = N.face (b π))
      fun c => by simp [N.face_next])).2 nofun).2 rfl
    apart := fun eq => by
      have := (X.same_point π.inner π.inner').1 eq
      have := go_inj.1 (go_zero.trans (this.trans (stop π))); have := π.positive; omega
    freeA := tie.free _ (okA π).1 (okA π).2.1 (okA π).2.2 (S.side_free (X.inner π.inner))
    freeB := tie.free _ (okB π).1 (okB π).2.1 (okB π).2.2 (S.side_free (X.inner π.inner')) }
  have lower : ∀ π ρ : Piece G, π.Differs ρ → N.height (a π) (b π) ≤ N.height (a ρ) (b ρ) →
      N.Crossing (a π) (b π) (a ρ) (b ρ) (∃ p, π.Has p ∧ ρ.Has p) := fun π ρ differs le => by
    have one := π.ends_differ ρ differs
    have other := ρ.ends_differ π (Ne.symm differs)
    have crossing := (J π).crossing (J ρ) le ⟨sideEq ρ.inner π.inner (Ne.symm differs), sideEq ρ.inner π.inner' other.2⟩
      ⟨sideEq ρ.inner' π.inner one.2.symm, sideEq ρ.inner' π.inner' other.1⟩
    have := X.alternate early π ρ True (fun _ => differs) (tied π True (N.Inside (a π) (b π))
      fun c => by rw [(J π).inside_next]; simp)
    rwa [this, true_and, Classical.not_not] at crossing
  have crossing : ∀ π ρ : Piece G, π.Differs ρ → N.Crossing (a π) (b π) (a ρ) (b ρ) (∃ p, π.Has p ∧ ρ.Has p) :=
    fun π ρ differs => (Int.le_total _ _).elim (lower π ρ differs) fun le => by
      simpa only [and_comm] using (lower ρ π (Ne.symm differs) le).symm
  have positive := @Numbering.room_pos H N
  have off := fun π p (on : N.Chord (a π) (b π) p) => mt (S.onFine positive tie.sub) ((J π).off_graph on)
  refine ⟨_, positive, ⟨fun π => N.Chord (a π) (b π), fun π => N.Heading (a π) (b π), ?_, ?_, ?_, off, ?_,
    fun π ρ differs => (crossing π ρ differs).once, fun π ρ differs => (crossing π ρ differs).meet,
    fun π ρ differs => (crossing π ρ differs).across, fun π => ?_⟩⟩
  · simp only [Plan.scale_point]; exact fun π => (J π).route
  · simp only [Plan.scale_point]; exact fun π _ => (J π).heading_first
  · simp only [Plan.scale_point]; exact fun π _ => (J π).heading_last
  · simp only [Plan.scale_side]
    intro π p first last on
    refine (framed.scale positive).surrounds ?_ (off π p on)
    obtain ⟨c, s, t, own, rfl, on⟩ := on
    exact chart_inFrame own (Numbering.Joinable.keeps (fun _ => framed.inward tie.sub)
      ((inward_magnify (c := a π) positive).1 first) ((inward_magnify (c := b π) positive).1 last) on)
  · obtain ⟨_, short, few⟩ := tie.few
    obtain ⟨list, length, all⟩ := (J π).bends few ((okA π).1.imp (tie.sub _)) ((okB π).1.imp (tie.sub _))
    exact ⟨list, by omega, all⟩

end Orthomorph.Routing
