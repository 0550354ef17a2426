import Orthomorph.Largest
import Orthomorph.Routing.Proper

/-!
# The spirality of the routed wires

A chord has few bends, so each link's spirality is near that of a crossing with an edge or the frame.
By Lemma 12 those differ by at most 2 from edge to edge.
-/
namespace Orthomorph.Routing
open Turning

theorem reachable_induct {α : Type} [DecidableEq α] {all : List α} {Step : α → α → Prop} [DecidableRel Step] {start : α}
    (P : Nat → α → Prop) (first : P 0 start) (stay : ∀ n a, P n a → P (n + 1) a)
    (step : ∀ n a b, b ∈ all → Step a b → P n a → P (n + 1) b) : ∀ n, ∀ a ∈ reachable all Step start n, P n a
  | 0, a, mem => List.mem_singleton.1 mem ▸ first
  | n + 1, b, mem => by
    simp only [reachable, List.mem_filter, decide_eq_true_eq] at mem
    obtain ⟨mem, a, known, rfl | next⟩ := mem
    · exact stay n a (reachable_induct P first stay step n a known)
    · exact step n a b mem next (reachable_induct P first stay step n a known)

variable {T S : Scene} {PT PS : Plan (Dart T) Dart.rev}

theorem mem_halfEdges {D : Drawing} {h : HalfEdge} : h ∈ D.halfEdges ↔ h.edge < D.edges.length := by
  obtain ⟨e, x⟩ := h; cases x <;> simp [Drawing.halfEdges]

def edgeDart (h : HalfEdge) (mem : h ∈ T.drawing.halfEdges) : Dart T :=
  ⟨.edge h.edge, h.forward, mem_parts.2 (mem_halfEdges.1 mem), .inl rfl⟩

theorem Drawn.half_tail (X : Drawn S PS) {h : HalfEdge} (mem : h ∈ T.drawing.halfEdges) :
    S.drawing.tail h = PS.tail (edgeDart h mem) ∧ S.drawing.tail h.reverse = PS.tail (edgeDart h mem).rev :=
  ⟨(X.tail (edgeDart h mem)).symm, (X.tail (edgeDart h mem).rev).symm⟩

/-- Induction over a connected graph, with the number of edges passed. -/
theorem Drawn.spread (X : Drawn T PT) (connected : T.drawing.Connected) (P : Nat → Dart T → Prop) {first : Dart T}
    (edge : first.part.isEdge) (start : P 0 first) (flip : ∀ n d, P n d → P n d.rev)
    (turn : ∀ n d e, d.part.isEdge → PT.tail e = PT.tail d → P n d → P (n + 1) e) (d : Dart T) (edge' : d.part.isEdge) :
    P (T.drawing.vertices.length + 1) d := by
  obtain ⟨e, isEdge, same, holds⟩ := reachable_induct (fun n v => ∃ e : Dart T, e.part.isEdge ∧ PT.tail e = v ∧ P n e)
    ⟨first, edge, rfl, start⟩ (fun n v ⟨e, isEdge, eq, holds⟩ => ⟨e, isEdge, eq, turn n e e isEdge rfl holds⟩)
    (fun n u v _ ⟨h, mem, one, other⟩ ⟨e, isEdge, eq, holds⟩ =>
      ⟨(edgeDart h mem).rev, rfl, (X.half_tail mem).2.symm.trans other,
        flip _ _ (turn n e _ isEdge ((X.half_tail mem).1.symm.trans (one.trans eq.symm)) holds)⟩)
    _ _ (connected _ ((X.vertex _).2 ⟨first, edge, rfl⟩) ((X.vertex _).2 ⟨d, edge', rfl⟩))
  exact turn _ e d isEdge same.symm holds

theorem Drawn.same_kind (X : Drawn S PS) {d e : Dart T} (same : PS.tail e = PS.tail d) :
    e.part.isEdge ↔ d.part.isEdge := by
  rw [← X.surrounds (d := e) (On.first ..), same, X.surrounds (On.first ..)]

namespace Wired
variable {pos : Dart T → Int → Int} {G : Target PT} {bends : Nat} {R : Routed G PS pos S.frame bends}
  {line : Wire T → Line G} (W : Wired S R line)
include W

theorem near_graph (w : Wire T) {i : Nat} (hi : i < size (S.path w.part)) :
    ∃ j, j ≤ i ∧ Used PS.edges (point (S.path w.part) j) ∧
      (turnSum (point (S.path w.part)) i - turnSum (point (S.path w.part)) j).natAbs ≤ bends := by
  have P := W.isPath w
  have U := unitPath P.orthogonal P.simple
  have rank := fun m (le : m ≤ i) => (P.mem _).1 (point_mem (i := m) (by omega) (by omega))
  obtain ⟨a, ⟨_, -, -, -, image⟩ | ⟨x, starts, -, has⟩⟩ := rank i (Nat.le_refl i)
  · exact ⟨i, Nat.le_refl i, (W.full.used image).2, by omega⟩
  have foot : R.Rank (line w) _ _ := .inl ⟨x, starts.1, Int.le_of_lt starts.2.1, rfl, starts.images.1⟩
  have here : R.Rank (line w) _ _ := .inr ⟨x, starts, rfl, has⟩
  obtain ⟨j, k, lt, le, start, same⟩ := W.before_of_rank foot here (by omega)
  obtain rfl := U.injective _ _ le (by omega) same
  have chord : ∀ m, j < m → m ≤ k → R.has ((line w).piece x) (point (S.path w.part) m) := fun m after before => by
    obtain lt | rfl := Nat.lt_or_eq_of_le before
    case inr => exact has
    obtain ⟨b, ranked⟩ := rank m before
    have := Before.pairwise P.sorted ⟨j, m, after, by omega, start, rfl⟩ _ _ foot ranked
    have := Before.pairwise P.sorted ⟨m, k, lt, le, rfl, rfl⟩ _ _ ranked here
    obtain ⟨y, -, -, rfl, image⟩ | ⟨y, -, rfl, has⟩ := ranked
    · obtain rfl : y = x := by omega
      have := U.injective m j (by omega) (by omega)
        (((W.full.same image starts.images.1).2 rfl).trans start.symm)
      omega
    · exact (show y = x by omega) ▸ has
  obtain ⟨list, short, few⟩ := R.few ((line w).piece x)
  have turns : ∀ m, j ≤ m → m ≤ k → ∃ found : List Point,
      found.Nodup ∧ (∀ r ∈ found, r ∈ list ∧ ∃ n, n ≤ m ∧ point (S.path w.part) n = r) ∧
      (turnSum (point (S.path w.part)) m - turnSum (point (S.path w.part)) j).natAbs ≤ found.length := by
    intro m after
    induction after with
    | refl => exact fun _ => ⟨[], .nil, nofun, by simp⟩
    | @step m after ih =>
      intro before
      have after : j ≤ m := after
      obtain ⟨found, simple, all, count⟩ := ih (by omega)
      have all' : ∀ r ∈ found, r ∈ list ∧ ∃ n, n ≤ m + 1 ∧ point (S.path w.part) n = r :=
        fun r mem => (all r mem).imp_right fun ⟨n, _, eq⟩ => ⟨n, by omega, eq⟩
      by_cases straight : turnSum (point (S.path w.part)) (m + 1) = turnSum (point (S.path w.part)) m
      · exact ⟨found, simple, all', straight ▸ count⟩
      have has := chord (m + 1) (by omega) before
      have heading : ∀ n, n < size (S.path w.part) → Ends (link (S.path w.part) n) (point (S.path w.part) (m + 1)) →
          ∃ l : Dir, (l.number - Turning.heading (S.path w.part) n) % 4 = 0 ∧
          R.heading ((line w).piece x) (point (S.path w.part) (m + 1)) l := fun n lt ends => by
        obtain ⟨l, eq, takes⟩ := P.takes _ (link_mem lt)
        obtain ⟨_, _, inner, eq, -⟩ | ⟨y, starts', has', heading⟩ := takes _ ends
        · exact (R.off _ _ has (eq ▸ PS.side_used (W.full.inner inner))).elim
        · exact ⟨l, eq ▸ link_direction, Routed.same_piece starts' starts has' has ▸ heading⟩
      obtain ⟨l, one, first⟩ := heading m (by omega) (.inr rfl)
      obtain ⟨l', other, second⟩ := heading (m + 1) (by omega) (.inl rfl)
      have turn := U.turn m (by omega)
      unfold Turning.heading at one other turn
      have odd : (l.number - l'.number) % 2 = 1 := by omega
      refine ⟨_ :: found, List.nodup_cons.2 ⟨fun mem => ?_, simple⟩, List.forall_mem_cons.2
        ⟨⟨few _ l l' has first second (by revert odd; cases l <;> cases l' <;> decide), _, Nat.le_refl _, rfl⟩, all'⟩,
        by simp only [List.length_cons, Nat.succ_eq_add_one]; omega⟩
      obtain ⟨n, _, eq⟩ := (all _ mem).2
      have := U.injective n (m + 1) (by omega) (by omega) eq; omega
  obtain ⟨found, simple, all, count⟩ := turns k (by omega) (Nat.le_refl k)
  have := length_le_of_subset simple fun r mem => (all r mem).1
  exact ⟨j, by omega, start ▸ (W.full.used starts.images.1).2, by omega⟩

theorem spirality (connected : T.drawing.Connected) :
    S.spirality ≤ 2 * bends + 2 * (T.drawing.vertices.length + 1) := by
  have straight : S.drawing.Straight := fun e mem =>
    let ⟨d, _, _, eq⟩ := W.drawnS.edge_dart mem; eq ▸ W.drawnS.straight d
  obtain ⟨ρ, rotations⟩ := exists_rotations W.proper straight
  have flat : ∀ d : Dart T, ∃ e : Dart T, e.forward = true ∧ e.part = d.part :=
    fun d => ⟨{ d with forward := true }, rfl, rfl⟩
  have linkAt : ∀ (d : Dart T) q, q ∈ trail (S.path d.part) →
      ∃ m ∈ links (S.path d.part), Ends m q ∧ m.spirality = 0 := fun d q on => by
    obtain ⟨e, forward, eq⟩ := flat d
    rw [← eq] at on ⊢
    obtain ⟨m, mem, ends⟩ := exists_link (W.drawnS.segment forward).size_pos on
    exact ⟨m, mem, ends, ((W.drawnS.segment forward).link mem).2⟩
  have crossing : ∀ (w : Wire T) (d : Dart T) i q, i < size (S.path w.part) → Ends (link (S.path w.part) i) q →
      q ∈ trail (S.path d.part) → turnSum (point (S.path w.part)) i = ρ d.part := fun w d i q lt ends on => by
    obtain ⟨m, mem, ends', zero⟩ := linkAt d q on
    have := rotations.crossing w.part (W.parts ▸ w.mem) w.isWire d.part (W.parts ▸ d.mem)
      (fun eq => by have := d.notWire; simp [eq, w.isWire] at this)
      _ (link_mem lt) m mem (touches_iff.2 ⟨q, ends, ends'⟩)
    rwa [zero, Int.add_zero] at this
  have small : ∀ w : Wire T, ∀ d : Dart T,
      (ρ d.part).natAbs ≤ bends + 2 * (T.drawing.vertices.length + 1) := fun w d => by
    cases edge : d.part.isEdge
    · rw [rotations.zero _ edge]; exact Nat.zero_le _
    have run := runs W.wellFormed (W.parts ▸ w.mem) w.isWire
    obtain ⟨x, _, _, used⟩ := (W.isLine w).edge
    obtain ⟨e, on⟩ := W.drawnT.used.1 used
    have isEdge := (W.drawnT.surrounds (W.drawnT.mem_trail.1 on)).1 (by
      obtain ⟨dir, _⟩ | ⟨dir, _⟩ := (W.isLine w).ends <;> simp only [Frame.Surrounds, Line.point, dir, go] <;> omega)
    obtain ⟨q, image⟩ := exists_image (S := PS) (pos := pos) used
    obtain ⟨n, le, rfl⟩ :=
      (mem_trail W.inner_iff.1).1 ((W.on_image (w := w) image).2 (W.onT.2 ⟨x, by omega, by omega, rfl⟩))
    have hit := W.drawnS.mem_trail.2 ((W.full.on image).2 (W.drawnT.mem_trail.1 on))
    obtain ⟨i, ⟨first, edgeFirst, onFirst⟩, least⟩ :=
      exists_least (P := fun i => ∃ d : Dart T, d.part.isEdge ∧ point (S.path w.part) i ∈ trail (S.path d.part))
        ⟨e, isEdge, hit⟩
    have := least n ⟨e, isEdge, hit⟩
    obtain _ | i := i
    · have inside := (W.drawnS.surrounds (W.drawnS.mem_trail.1 onFirst)).2 edgeFirst
      have := run.ends; unfold Frame.Surrounds at inside; omega
    obtain ⟨j, _, used, near⟩ := W.near_graph w (i := i) (by omega)
    obtain ⟨side, onSide⟩ := W.drawnS.used.1 used
    rw [crossing w first i _ (by omega) (.inr rfl) onFirst, crossing w side j _ (by omega) (.inl rfl) onSide,
      rotations.zero side.part (Bool.eq_false_iff.2 fun edge => by have := least j ⟨side, edge, onSide⟩; omega)] at near
    refine W.drawnT.spread connected (fun n d => (ρ d.part).natAbs ≤ bends + 2 * n) edgeFirst (by omega) (fun _ _ => id)
      (fun n d e edge same bound => ?_) d edge
    by_cases equal : e.part = d.part
    · rw [equal]; omega
    obtain ⟨l, hl, el, -⟩ := linkAt e _ (W.drawnS.mem_trail.2 (On.first ..))
    obtain ⟨m, hm, em, -⟩ := linkAt d _ (W.drawnS.mem_trail.2 (On.first ..))
    have angle := rotations.vertex e.part (W.parts ▸ e.mem) ((W.drawnT.same_kind same).2 edge)
      d.part (W.parts ▸ d.mem) edge equal l hl m hm _ el ((W.full.tails e d).2 same ▸ em)
    have other := rotations.vertex d.part (W.parts ▸ d.mem) edge e.part (W.parts ▸ e.mem)
      ((W.drawnT.same_kind same).2 edge) (Ne.symm equal) m hm l hl _ ((W.full.tails e d).2 same ▸ em) el
    omega
  refine largest_le_iff.2 (List.forall_mem_map.2 fun l mem => ?_)
  obtain ⟨_, wire, mem⟩ := List.mem_flatMap.1 mem
  obtain ⟨w, part, isWire, rfl⟩ := mem_wires.1 wire
  obtain ⟨i, lt, rfl⟩ := mem_links.1 mem
  rw [W.parts] at part
  obtain ⟨j, _, used, near⟩ := W.near_graph ⟨w, part, isWire⟩ lt
  obtain ⟨d, on⟩ := W.drawnS.used.1 used
  rw [crossing ⟨w, part, isWire⟩ d j _ (by simp only; omega) (.inl rfl) on] at near
  have := small ⟨w, part, isWire⟩ d
  simp only [link] at near ⊢; omega

end Wired
end Orthomorph.Routing
