import Orthomorph.Morphing.Reroute
/-! The iterations of the two algorithms, and how they straighten the wires. -/
namespace Orthomorph

/--
An edge during the iteration for `k`. Either it is straight and takes no part, or it has the level
`k - 1` but for at most `m` segments, which are higher.
-/
def Nearly (k : Int) (m : Nat) (tags : List (Int × Bool)) : Prop :=
  (∃ level < k, ∀ t ∈ tags, t.1 = level) ∨ (∀ t ∈ tags, k - 1 ≤ t.1) ∧ tags.countP (k ≤ ·.1) ≤ m

namespace Nearly
variable {k : Int} {m : Nat} {a b : List (Int × Bool)} {few : Nat → Prop}

theorem sublist (h : Nearly k m b) (sub : a.Sublist b) : Nearly k m a :=
  h.imp (.imp fun _ h => ⟨h.1, fun t ht => h.2 t (sub.subset ht)⟩)
    fun h => ⟨fun t ht => h.1 t (sub.subset ht), Nat.le_trans sub.countP_le h.2⟩

theorem mostly (h : Nearly k m a) (bound : ∀ n ≤ 2 * m, few n) : Mostly few a := by
  rcases h with ⟨level, -, all⟩ | ⟨all, count⟩
  · refine ⟨level, fun n le => bound n ?_⟩
    rw [List.countP_eq_zero.2 fun t ht => by simpa using all t ht] at le; omega
  · refine ⟨k - 1, fun n le => bound n ?_⟩
    rw [List.countP_congr (q := (k ≤ ·.1)) fun t ht => by have := all t ht; simp; omega] at le; omega

theorem straight (h : Nearly k m a) (below : ∀ t ∈ a, t.1 ≤ k - 1) : ∃ level, ∀ t ∈ a, t.1 = level :=
  h.elim (.imp fun _ => And.right) fun h => ⟨k - 1, fun t ht => Int.le_antisymm (below t ht) (h.1 t ht)⟩

theorem offset {O : Overlay} {c : Part} (h : Nearly k m (O.tags c)) : Nearly k (3 * m) ((O.offset k).tags c) := by
  rw [Overlay.tags_offset]
  simp only [Nearly, Overlay.tags, List.forall_mem_map, List.forall_mem_flatMap] at h ⊢
  rcases h with ⟨level, lt, all⟩ | ⟨all, count⟩
  · refine .inl ⟨level, lt, fun s hs => ?_⟩
    have : s.level = level := all s hs
    rw [if_neg (by omega)]; exact List.forall_mem_singleton.2 this
  refine .inr ⟨fun s hs => ?_, Nat.le_trans ?_ (Nat.mul_le_mul_left 3 count)⟩
  · split
    · simp; omega
    · exact List.forall_mem_singleton.2 (all s hs)
  · clear all count
    induction O.path c with
    | nil => simp
    | cons s l ih =>
      rw [List.flatMap_cons, List.countP_append, List.map_cons, List.countP_cons, Nat.mul_add, Nat.add_comm]
      refine Nat.add_le_add ih ?_
      split <;> simp only [List.countP_cons, List.countP_nil, Segment.tag] <;> grind

end Nearly

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {few : Nat → Prop} {low k : Int}

theorem straightEdges_iff : O.StraightEdges L ↔ ∀ e < L.edges, ∃ level, ∀ t ∈ O.tags (.edge e), t.1 = level := by
  simp only [StraightEdges, tags, List.forall_mem_map, Segment.tag]

theorem Levels.tags (h : O.Levels low k) : ∀ c, ∀ t ∈ O.tags c, low ≤ t.1 ∧ t.1 ≤ k :=
  (forall_tags fun t => low ≤ t.1 ∧ t.1 ≤ k).1 h

theorem StraightEdges.cases (straight : O.StraightEdges L) (levels : O.Levels low k) {e : Nat} (he : e < L.edges) :
    (∃ level < k, ∀ t ∈ O.tags (.edge e), t.1 = level) ∨ ∀ t ∈ O.tags (.edge e), t.1 = k := by
  obtain ⟨level, all⟩ := straightEdges_iff.1 straight e he
  by_cases lt : level < k
  · exact .inl ⟨level, lt, all⟩
  · exact .inr fun t ht => by have := all t ht; have := levels.tags _ t ht; omega

/-- In `steps` steps, the highest level goes, and the edges are straight again. -/
def Iterates (L : Layout) (few : Nat → Prop) (steps : Nat) : Prop :=
  ∀ {O : Overlay} {heading : Part → Int} {low k : Int}, O.Proper L heading → O.StraightEdges L → O.Levels low k → low < k →
    ∃ O' : Overlay, O'.Proper L heading ∧ O'.StraightEdges L ∧ O'.Levels low (k - 1) ∧ Morphs few steps (O.drawing L) (O'.drawing L)

theorem Proper.lower_nearly (h : O.Proper L heading) (levels : O.Levels low k) (lt : low < k)
    (nearly : ∀ e < L.edges, ∃ m, Nearly k m (O.tags (.edge e)) ∧ ∀ n ≤ 2 * (3 * m), few n) :
    ∃ O' : Overlay, O'.Proper L heading ∧ O'.StraightEdges L ∧ O'.Levels low (k - 1) ∧ Morphs few 5 (O.drawing L) (O'.drawing L) := by
  obtain ⟨O', proper, morphs, within, levels'⟩ := h.lower (few := few) levels lt fun e he =>
    let ⟨_, n, bound⟩ := nearly e he; n.offset.mostly bound
  exact ⟨O', proper, straightEdges_iff.2 fun e he => let ⟨_, n, _⟩ := nearly e he
    (n.offset.sublist (within _)).straight fun t ht => (levels'.tags _ t ht).2, levels', morphs⟩

/-- Section 4: no rerouting, and no bound on the bends. -/
theorem iterates_basic : Iterates L (fun _ => True) 5 := fun h straight levels lt =>
  h.lower_nearly levels lt fun _ he => ⟨_, (straight.cases levels he).imp id fun all =>
    ⟨fun t ht => by have := all t ht; omega, Nat.le_refl _⟩, fun _ _ => trivial⟩

/-- Rerouting at all edges of level `k`, one after another, only breaks ties between coordinates. -/
theorem Proper.reroute_all (h : O.Proper L heading) (straight : O.StraightEdges L) (levels : O.Levels low k) (lt : low < k)
    (n : Nat) (le : n ≤ L.edges) : ∃ O' : Overlay, O'.Proper L heading ∧ Refines (O'.drawing L) (O.drawing L) ∧
      (∀ c, ∀ t ∈ O'.tags c, low ≤ t.1 ∧ t.1 ≤ k + 1 ∧ (t.1 = k + 1 → t.2)) ∧
      (∀ e < n, Nearly k 4 (O'.tags (.edge e))) ∧ ∀ e, n ≤ e → O'.tags (.edge e) = O.tags (.edge e) := by
  induction n with
  | zero =>
    exact ⟨O, h, .refl _, fun c t ht => by have := levels.tags c t ht; exact ⟨this.1, by omega, fun _ => by omega⟩,
      nofun, fun _ _ => rfl⟩
  | succ n ih =>
    obtain ⟨A, hA, refines, range, done, waiting⟩ := ih (by omega)
    rcases waiting n (Nat.le_refl n) ▸ straight.cases levels le with lower | top
    · exact ⟨A, hA, refines, range, Nat.forall_lt_succ_right.2 ⟨done, .inl lower⟩, fun e _ => waiting e (by omega)⟩
    obtain ⟨B, hB, r⟩ := hA.reroute le (List.forall_mem_map.1 top)
    refine ⟨B, hB, r.refines.trans refines hB.planar hA.planar, fun c t ht => ?_,
      Nat.forall_lt_succ_right.2 ⟨fun e lt => r.others e (by omega) ▸ done e lt, .inr r.own⟩,
      fun e _ => (r.others e (by omega)).trans (waiting e (by omega))⟩
    rcases r.tags c t ht with old | new | new | rfl
    · exact range c t old
    · exact ⟨by omega, by omega, fun _ => by omega⟩
    · exact ⟨by omega, by omega, fun _ => by omega⟩
    · exact ⟨by omega, Int.le_refl _, fun _ => rfl⟩

/-- Section 5: one step reroutes, two slide its highest links away, and five do as before. -/
theorem iterates_rerouting : Iterates L (· ≤ 24) 8 := fun {O heading low k} h straight levels lt => by
  obtain ⟨A, hA, refines, range, nearly, -⟩ := h.reroute_all straight levels lt L.edges (Nat.le_refl _)
  have mostly : ∀ e < L.edges, Mostly (· ≤ 24) (A.tags (.edge e)) := fun e he => (nearly e he).mostly (by omega)
  have range := (forall_tags _).2 range
  obtain ⟨B, hB, slides, within, top⟩ := hA.slide_away (k := k + 1) (fun s hs => (range s hs).2) mostly
  obtain ⟨C, hC, straight, levels, rest⟩ := hB.lower_nearly (few := (· ≤ 24)) (k := k)
    (fun s hs => ⟨within.all (low ≤ ·.1) (fun s hs => (range s hs).1) s hs, by have := top s hs; omega⟩) lt
    fun e he => ⟨4, (nearly e he).sublist (within _), fun _ => id⟩
  exact ⟨C, hC, straight, levels, ((hA.refines (hA.bends mostly) refines h.planar).2.trans slides).trans rest⟩

theorem StraightEdges.image (straight : O.StraightEdges L) (σ : Symmetry) : (O.image σ).StraightEdges L := fun e he => by
  obtain ⟨level, all⟩ := straight e he
  rw [path_image]
  exact ⟨σ.level level, List.forall_mem_map.2 fun s hs => congrArg σ.level (all s hs)⟩

theorem Levels.mirror (levels : O.Levels low k) : (O.image .mirror).Levels (-k) (-low) :=
  (forall_image _).2 fun s hs => by have := levels s hs; simp only [Segment.image, Symmetry.level]; omega

namespace Iterates
variable {steps : Nat} (iterates : Iterates L few steps)
include iterates

theorem positive (s : Nat) (h : O.Proper L heading) (straight : O.StraightEdges L) (levels : O.Levels low s) (le : low ≤ 0) :
    ∃ O' : Overlay, O'.Proper L heading ∧ O'.StraightEdges L ∧ O'.Levels low 0 ∧
      Morphs few (steps * s) (O.drawing L) (O'.drawing L) := by
  induction s generalizing O with
  | zero => exact ⟨O, h, straight, levels, .of_same (.refl _)⟩
  | succ s ih =>
    obtain ⟨A, hA, straight, levels, first⟩ := iterates h straight levels (by omega)
    obtain ⟨B, hB, straight, levels, rest⟩ := ih hA straight (by simpa using levels)
    exact ⟨B, hB, straight, levels, (first.trans rest).le (by rw [Nat.mul_succ]; omega)⟩

/-- The positive levels go first, and then, in the mirror image, the negative ones. -/
theorem straighten (s : Nat) (h : O.Proper L heading) (straight : O.StraightEdges L) (levels : O.Levels (-s) s) :
    ∃ O' : Overlay, O'.Proper L heading ∧ O'.Levels 0 0 ∧ Morphs few (steps * s + steps * s) (O.drawing L) (O'.drawing L) := by
  obtain ⟨A, hA, straight, levels, first⟩ := positive iterates s h straight levels (by omega)
  obtain ⟨B, hB, -, levels, second⟩ := positive iterates s (hA.image .mirror) (straight.image _) (low := 0)
    (by simpa using levels.mirror) (Int.le_refl _)
  refine ⟨B.image .mirror, hB.back .mirror, levels.mirror, first.trans ?_⟩
  rw [drawing_image] at second ⊢
  exact Symmetry.morphs_back _ second

end Iterates
end Overlay
end Orthomorph
