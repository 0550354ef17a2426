import Orthomorph.Reducing.Staircase
import Orthomorph.Reducing.Zigzag
import Orthomorph.Sliding.Slides
/-! One step removes the vertical links of the highest spirality, if each is crossed at most once (Section 4). -/
namespace Orthomorph.Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {low k : Int} {few : Nat → Prop} {m : Segment} {e : Nat}

/-- The zigzags that `slideLinks` removes. -/
def verticalLinks (O : Overlay) (L : Layout) (k : Int) : Zigzags := ⟨(O.linksAt L k).filter (·.dir % 2 = 1), fun _ => 1⟩

theorem Proper.mem_verticalLinks (h : O.Proper L heading) :
    m ∈ (O.verticalLinks L k).middles ↔ (m ∈ O ∧ m.part.isWire ∧ m.level = k) ∧ m.dir % 2 = 1 := by
  rw [verticalLinks, List.mem_filter, h.mem_linksAt, decide_eq_true_eq]

/-- No edge is crossed with the spirality `k`. -/
def Uncrossed (O : Overlay) (L : Layout) (k : Int) : Prop :=
  ∀ e < L.edges, ∀ s ∈ O.path (.edge e), s.b.name ∈ L.inner (.edge e) → s.level ≠ k

theorem Uncrossed.congr {O' : Overlay} (h : O.Uncrossed L k)
    (same : ∀ e < L.edges, O'.shape (.edge e) = O.shape (.edge e)) : O'.Uncrossed L k := fun e he s hs => by
  have mem : s.shape ∈ O.shape (.edge e) := same e he ▸ List.mem_map_of_mem hs
  obtain ⟨t, ht, alike⟩ := List.mem_map.1 mem
  simp only [Segment.shape, Prod.mk.injEq] at alike
  exact alike.1 ▸ alike.2.2 ▸ h e he t ht

/-- `O'` is `O` without its vertical links of spirality `k`. -/
structure VerticalRemoved (O' O : Overlay) (L : Layout) (heading : Part → Int) (low k : Int) : Prop where
  proper : O'.ProperWithin L heading low k
  horizontal : O'.LinksAlong k 0
  /-- There is no new horizontal one. -/
  vertical : O.LinksAlong k 1 → O'.LinksAlong k 1

variable (h : O.ProperWithin L heading low k) (pos : 0 < k)
include h pos

theorem ProperWithin.spares_uncrossed (uncrossed : O.Uncrossed L k) (he : e < L.edges) :
    (O.verticalLinks L k).Spares O (.edge e) := by
  intro s hs m hm
  obtain ⟨⟨mem, wire, level⟩, -⟩ := h.mem_verticalLinks.1 hm
  have ne : s.part ≠ m.part := fun same => by rw [← same, h.part _ s hs] at wire; contradiction
  suffices ∀ n, s.End n → ¬ m.End n by
    rcases h.fits s ⟨_, hs⟩ m mem ne with apart | ⟨same | same, -⟩ | ⟨same | same, -⟩
    · exact .inl apart
    all_goals simp [Segment.End, same] at this
  intro n onS onM
  have named {u} (hu : u ∈ O) (on : u.End n) : u.part ∈ n.name := on.elim (· ▸ (h.named u hu).1) (· ▸ (h.named u hu).2)
  have meeting : n.isMeeting := eq_true_of_ne_false fun bend =>
    ne (List.mem_singleton.1 (Node.only bend (named mem onM) ▸ named ⟨_, hs⟩ onS))
  have vertex {v} (hv : v ∈ L.vertices) : n ≠ O.node v := fun same => by
    subst same; rw [h.wired.vertices v hv _ (named mem onM)] at wire; contradiction
  obtain ⟨u, v, next, rfl⟩ : ∃ u v, [u, v] <:+: O.path (.edge e) ∧ u.b = n := by
    rcases onS with rfl | rfl
    · exact (((h.chain _).first_or_previous hs).resolve_left (vertex (h.sound.ends e he).1)).imp
        fun _ next => ⟨s, next, (h.next next).1⟩
    · exact ⟨s, (((h.chain _).exists_next hs).resolve_left (vertex (h.sound.ends e he).2.1)).imp
        fun _ next => ⟨next, rfl⟩⟩
  have hu := next.subset (.head _)
  exact uncrossed e he u hu (h.inner (.inr rfl) next meeting).1
    (level ▸ h.level_at_link wire (h.mem_path mem) (by omega) onM meeting ⟨_, hu⟩ (.inr rfl))

variable (staircase : O.Staircase k 1)
include staircase

theorem ProperWithin.crossed_once {c : Part} {middle : List Segment} (run : middle <:+: O.path c)
    (sub : middle ⊆ (O.verticalLinks L k).middles) : middle.countP (·.b.isMeeting) ≤ 1 := by
  induction middle with
  | nil => exact Nat.zero_le _
  | cons s rest ih =>
    have later := (List.suffix_cons _ _).isInfix.trans run
    by_cases meeting : s.b.isMeeting
    case neg => rw [List.countP_cons_of_neg (by exact meeting)]; exact ih later (List.cons_subset.1 sub).2
    rcases rest with _ | ⟨t, rest⟩
    · exact List.countP_le_length
    -- The link ends with `t`, in a bend.
    obtain ⟨⟨mem, wire, level⟩, vertical⟩ := h.mem_verticalLinks.1 (sub (.tail _ (.head _)))
    obtain ⟨v, hv, start, lower⟩ := staircase t mem wire level vertical
      ((h.next ((List.prefix_append [s, t] rest).isInfix.trans run)).1 ▸ meeting)
    have bend : ¬ t.b.isMeeting := fun meeting => lower
      (level ▸ h.level_at_link wire (h.mem_path mem) (by omega) (.inr rfl) meeting ⟨_, hv⟩ (.inl start.symm))
    rcases rest with _ | ⟨u, rest⟩
    · simp [meeting, bend]
    have next := (List.prefix_append [t, u] rest).isInfix.trans later
    rw [h.part c t (next.subset (.head _))] at hv
    rw [h.eq_of_end_on hv (next.subset (.tail _ (.head _))) (.inl (start.trans (h.next next).1))] at lower
    exact (lower (h.mem_verticalLinks.1 (sub (by simp))).1.2.2).elim

theorem ProperWithin.verticalLinks_in : (O.verticalLinks L k).In O := by
  refine h.zigzags_of_extreme (fun m hm => ?_) (fun m hm s hs => ?_) (fun m hm s next same => ?_)
    (fun _ _ => h.crossed_once pos staircase) <;> obtain ⟨⟨mem, wire, level⟩, vertical⟩ := h.mem_verticalLinks.1 hm
  · exact ⟨mem, wire, vertical, by omega, (Int.sign_eq_one_of_pos (by omega)).symm⟩
  · have := (h.links s ⟨_, hs⟩ (h.part _ s hs ▸ wire)).2
    show s.level ≠ m.level + 1; omega
  · have hs : s ∈ O.path m.part := next.elim (·.subset (.head _)) (·.subset (.tail _ (.head _)))
    exact h.mem_verticalLinks.2 ⟨⟨⟨_, hs⟩, h.part _ s hs ▸ wire, same.trans level⟩,
      h.same_dir hs (h.mem_path mem) same ▸ vertical⟩

theorem ProperWithin.slideLinks : VerticalRemoved (O.slideLinks L k) O L heading low k := by
  have zigzags := h.verticalLinks_in pos staircase
  have proper := zigzags.proper h.toProper
  have origin {u} (hu : u ∈ O.slideLinks L k) : ∃ s ∈ O, s ∉ (O.verticalLinks L k).middles ∧ u.part = s.part ∧
      (u.level = s.level ∧ u.dir = s.dir ∨ s.level = k ∧ u.level = k - 1) := by
    obtain ⟨c, hu⟩ := hu
    obtain ⟨s, hs, other, from'⟩ := zigzags.levels h.toProper u hu
    refine ⟨s, ⟨c, hs⟩, other, (proper.part c u hu).trans (h.part c s hs).symm, from'.imp id ?_⟩
    rintro ⟨m, hm, -, -, same, lower, -⟩
    exact (h.mem_verticalLinks.1 hm).1.2.2 ▸ ⟨same, lower⟩
  refine ⟨⟨proper, h.wired, h.range, fun u hu => ?_, fun u hu => ?_⟩, fun u hu => ?_, fun along u hu => ?_⟩ <;>
    obtain ⟨s, hs, other, part, from'⟩ := origin hu <;> rw [part] <;> intro wire
  · have := h.links s hs wire; have := h.range; omega
  · intro edge; have := h.frame s hs wire edge; omega
  · have : s.level = k → s.dir % 2 ≠ 1 := fun level dir => other (h.mem_verticalLinks.2 ⟨⟨hs, wire, level⟩, dir⟩)
    omega
  · have := along s hs wire; omega

/-- Edges that cross none of the links keep their shapes. The step may start before some ties were broken. -/
theorem ProperWithin.slideLinks_spared {d : Drawing} (refines : Refines (O.drawing L) d) (planar : d.Planar)
    (spares : ∀ e < L.edges, (O.verticalLinks L k).Spares O (.edge e))
    (bends : ∀ e < L.edges, few (O.bends e)) :
    (∀ e < L.edges, (O.slideLinks L k).shape (.edge e) = O.shape (.edge e)) ∧
      Morphs few 1 d ((O.slideLinks L k).drawing L) := by
  have zigzags := h.verticalLinks_in pos staircase
  refine ⟨fun e he => ?_, zigzags.morphs_from h.toProper spares
    (fun m hm => (h.mem_verticalLinks.1 hm).1.2.1) (h.bends bends) refines planar⟩
  refine (congrArg (List.map _) (zigzags.path_spared h.toProper (spares e he))).trans ?_
  rw [List.filter_eq_self.2, List.map_map]
  · rfl
  refine fun s hs => decide_eq_true fun middle => ?_
  have wire := (h.mem_verticalLinks.1 middle).1.2.1
  rw [h.part _ s hs] at wire; contradiction

end Orthomorph.Overlay
