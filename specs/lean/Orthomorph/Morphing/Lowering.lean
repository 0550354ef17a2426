import Orthomorph.Morphing.Slides
import Orthomorph.Morphing.Offset
/-! Five steps, an offset and four merged slides, remove the highest level. -/
namespace Orthomorph

/-- All that the schedule needs to know of a segment. -/
def Segment.tag (s : Segment) : Int × Bool := (s.level, s.isFree)

def Overlay.tags (O : Overlay) (c : Part) : List (Int × Bool) := (O.path c).map Segment.tag

/-- Most segments have one level, and the others cannot make more bends than `few` allows. -/
def Mostly (few : Nat → Prop) (tags : List (Int × Bool)) : Prop :=
  ∃ level, ∀ n ≤ 2 * tags.countP (·.1 ≠ level), few n

theorem Mostly.sublist {few : Nat → Prop} {a b : List (Int × Bool)} (h : Mostly few b) (sub : a.Sublist b) : Mostly few a :=
  h.imp fun level h n le => h n (by have := sub.countP_le (p := (·.1 ≠ level)); omega)

theorem corners_length (level : Int) (s : Segment) (l : List Segment)
    (same : ∀ u ∈ s :: l, ∀ v ∈ s :: l, u.level = v.level → u.dir = v.dir) :
    (corners (s :: l)).length ≤ 2 * (l.map Segment.tag).countP (·.1 ≠ level) + if s.level = level then 1 else 2 := by
  induction l generalizing s with
  | nil => simp [corners]; split <;> omega
  | cons t l ih =>
    have ih := ih t fun u hu v hv => same u (.tail _ hu) v (.tail _ hv)
    have := same s (by simp) t (by simp)
    rw [corners, List.map_cons, List.countP_cons]
    generalize (l.map Segment.tag).countP _ = n at ih ⊢
    clear same; simp only [Segment.tag]; grind

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {few : Nat → Prop} {k : Int}

theorem forall_tags (P : Int × Bool → Prop) : (∀ s ∈ O, P s.tag) ↔ ∀ c, ∀ t ∈ O.tags c, P t :=
  ⟨fun h c => List.forall_mem_map.2 fun s hs => h s ⟨c, hs⟩, fun h _ ⟨c, hs⟩ => h c _ (List.mem_map_of_mem hs)⟩

/-- `O'` has lost some of the segments of `O`, and is otherwise tagged alike. -/
def Within (O' O : Overlay) : Prop := ∀ c, (O'.tags c).Sublist (O.tags c)

theorem Within.all {O' : Overlay} (w : O'.Within O) (P : Int × Bool → Prop) (h : ∀ s ∈ O, P s.tag) : ∀ s ∈ O', P s.tag :=
  (forall_tags P).2 fun c t ht => (forall_tags P).1 h c t ((w c).subset ht)

theorem Within.trans {A B C : Overlay} (h : A.Within B) (k : B.Within C) : A.Within C := fun c => (h c).trans (k c)

theorem tags_turn {σ : Symmetry} (turn : σ ≠ .mirror) : (O.image σ).tags = O.tags := by
  funext c; simp [tags, path_image, Segment.tag, Segment.image, Segment.isFree, σ.level_turn turn]

theorem within_slide (middles : List Segment) : (O.slide middles).Within O := fun c => by
  simp only [tags, slide, redraw]
  induction O.path c with
  | nil => exact .slnil
  | cons s l ih =>
    rw [List.flatMap_cons]; split
    · exact .cons _ ih
    · exact .cons_cons s.tag ih

namespace Proper
variable (h : O.Proper L heading)
include h

theorem same_dir {c : Part} {s t : Segment} (hs : s ∈ O.path c) (ht : t ∈ O.path c) (level : s.level = t.level) :
    s.dir = t.dir := by
  have a := h.turned s ⟨c, hs⟩; have b := h.turned t ⟨c, ht⟩
  rw [h.part c _ ‹_›] at a b
  have := (h.runs s ⟨c, hs⟩).range; have := (h.runs t ⟨c, ht⟩).range; omega

theorem bends (mostly : ∀ e < L.edges, Mostly few (O.tags (.edge e))) : O.Bends L few := fun e he => by
  obtain ⟨level, bound⟩ := mostly e he
  obtain ⟨s, l, path, -⟩ := h.edge_path he
  have := corners_length level s l fun u hu v hv => h.same_dir (path ▸ hu) (path ▸ hv)
  refine bound _ ?_
  rw [tags, path, List.map_cons, List.countP_cons]
  generalize (l.map Segment.tag).countP _ = n at this ⊢
  simp only [Segment.tag]; grind

theorem exists_middles (top : ∀ s ∈ O, s.level ≤ k ∧ (s.level = k → s.isFree)) : ∃ middles, O.Middles k middles := by
  have mem : ∀ m, m ∈ (L.parts.flatMap O.path).filter (fun m => m.level = k ∧ m.dir % 2 = 1) ↔
      m ∈ O ∧ m.level = k ∧ m.dir % 2 = 1 := fun m => by
    rw [List.mem_filter, List.mem_flatMap, decide_eq_true_iff]
    exact and_congr_left fun _ => ⟨fun ⟨c, _, hm⟩ => ⟨c, hm⟩, fun hm => ⟨_, h.listed m hm, h.mem_path hm⟩⟩
  exact ⟨_, fun s hs => (top s hs).1, mem, fun m hm => (top m ((mem m).1 hm).1).2 ((mem m).1 hm).2.1⟩

theorem slide_vertically (top : ∀ s ∈ O, s.level ≤ k ∧ (s.level = k → s.isFree))
    (mostly : ∀ e < L.edges, Mostly few (O.tags (.edge e))) :
    ∃ O' : Overlay, O'.Proper L heading ∧ Morphs few 1 (O.drawing L) (O'.drawing L) ∧ O'.Within O ∧
      ∀ c, ∀ t ∈ O'.tags c, t.1 = k → (heading c + k) % 2 = 0 := by
  obtain ⟨middles, M⟩ := h.exists_middles top
  refine ⟨_, M.proper h, M.morphs h (h.bends mostly), within_slide _, fun c => List.forall_mem_map.2 ?_⟩
  refine List.forall_mem_flatMap.2 fun s hs => ?_
  split
  · simp
  next out =>
    refine List.forall_mem_singleton.2 fun (level : s.level = k) => ?_
    have := mt (fun odd => (M.all s).2 ⟨⟨c, hs⟩, level, odd⟩) out
    have turned := h.turned s ⟨c, hs⟩
    rw [h.part c s hs] at turned; omega

/-- Slides along both axes remove the highest level, if nothing crosses it. -/
theorem slide_away (top : ∀ s ∈ O, s.level ≤ k ∧ (s.level = k → s.isFree))
    (mostly : ∀ e < L.edges, Mostly few (O.tags (.edge e))) :
    ∃ O' : Overlay, O'.Proper L heading ∧ Morphs few 2 (O.drawing L) (O'.drawing L) ∧ O'.Within O ∧ ∀ s ∈ O', s.level < k := by
  obtain ⟨A, hA, first, wA, even⟩ := h.slide_vertically top mostly
  have turned : (A.image .left).Within O := by unfold Within; rwa [tags_turn (σ := .left) nofun]
  obtain ⟨B, hB, second, wB, odd⟩ := (hA.image .left).slide_vertically (few := few)
    (turned.all (fun t => t.1 ≤ k ∧ (t.1 = k → t.2)) top) fun e he => (mostly e he).sublist (turned _)
  have back : (B.image .right).tags = B.tags := tags_turn (σ := .right) nofun
  have within : (B.image .right).Within O := by unfold Within; rw [back]; exact wB.trans turned
  refine ⟨B.image .right, hB.back .left, ?_, within, (forall_tags (·.1 < k)).2 fun c t ht => ?_⟩
  · rw [drawing_image] at second ⊢
    exact first.trans (Symmetry.morphs_back _ second)
  · have := ((forall_tags (·.1 ≤ k)).1 fun s hs => (top s hs).1) c t ((within c).subset ht)
    rw [back] at ht
    have := even c t (by simpa only [tags_turn (σ := .left) nofun] using (wB c).subset ht)
    have := odd c t ht
    simp only [Function.comp, Symmetry.dir] at this; omega

end Proper

theorem tags_offset (c : Part) : (O.offset k).tags c = (O.path c).flatMap fun s =>
    if s.level = k then [(k - 1, !s.a.isMeeting), (k, true), (k + 1, true), (k, true), (k - 1, !s.b.isMeeting)] else [s.tag] := by
  simp only [tags, offset, redraw, List.map_flatMap]
  refine flatMap_congr fun s _ => ?_
  have : ∀ p, (s.bend p).isMeeting = false := fun _ => rfl
  split
  · simp [Segment.offset, Segment.piece, Segment.tag, Segment.isFree, Int.sub_eq_add_neg, *]
  · rfl

theorem Levels.offset {low : Int} (levels : O.Levels low k) (lt : low < k) :
    ∀ s ∈ O.offset k, low ≤ s.level ∧ s.level ≤ k + 1 ∧ (k ≤ s.level → s.isFree) := by
  refine (forall_tags fun t => low ≤ t.1 ∧ t.1 ≤ k + 1 ∧ (k ≤ t.1 → t.2)).2 fun c => ?_
  rw [tags_offset]
  refine List.forall_mem_flatMap.2 fun s hs => ?_
  have := levels s ⟨c, hs⟩
  split <;> simp [Segment.tag] <;> grind

theorem Proper.lower {low : Int} (h : O.Proper L heading) (levels : O.Levels low k) (lt : low < k)
    (mostly : ∀ e < L.edges, Mostly few ((O.offset k).tags (.edge e))) :
    ∃ O' : Overlay, O'.Proper L heading ∧ Morphs few 5 (O.drawing L) (O'.drawing L) ∧ O'.Within (O.offset k) ∧
      O'.Levels low (k - 1) := by
  have top := fun s hs => (levels s hs).2
  have hA := h.offset top
  have first := (hA.refines (hA.bends mostly) (h.offset_refines top) h.planar).2
  have tagsA := levels.offset lt
  obtain ⟨B, hB, second, wB, topB⟩ := hA.slide_away (k := k + 1)
    (fun s hs => ⟨(tagsA s hs).2.1, fun _ => (tagsA s hs).2.2 (by omega)⟩) mostly
  obtain ⟨C, hC, third, wC, topC⟩ := hB.slide_away (k := k) (few := few)
    (fun s hs => ⟨by have := topB s hs; omega, wB.all (fun t => t.1 = k → t.2)
      (fun s hs e => (tagsA s hs).2.2 (Int.le_of_eq e.symm)) s hs⟩) fun e he => (mostly e he).sublist (wB _)
  exact ⟨C, hC, (first.trans second).trans third, wC.trans wB, fun s hs =>
    ⟨(wC.trans wB).all (low ≤ ·.1) (fun s hs => (tagsA s hs).1) s hs, by have := topC s hs; omega⟩⟩

end Overlay
end Orthomorph
