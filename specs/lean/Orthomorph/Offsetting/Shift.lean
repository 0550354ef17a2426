import Orthomorph.Offsetting.FirstTurns
import Orthomorph.Offsetting.Pinwheel
import Orthomorph.Offsetting.Zigzags
/-! Where the offset moves each node: an edge's first segments move as one, and all else keeps its direction. -/
namespace Orthomorph.Offsetting
variable {O : Overlay} {L : Layout} {heading : Part → Int} {V : List Name} {e : Nat}
  {A C B : List Segment} {s t u c d : Segment} {n : Node}

/-- The segments of the edge that the offset moves, at its first and at its last vertex. -/
def frontOf (O : Overlay) (L : Layout) (V : List Name) (e : Nat) : List Segment :=
  if L.first (.edge e) ∈ V then upToTurn (O.path (.edge e)) else []
def backOf (O : Overlay) (L : Layout) (V : List Name) (e : Nat) : List Segment :=
  if L.last (.edge e) ∈ V then upToTurn (O.path (.edge e)).reverse else []

theorem mem_firstSegments : u ∈ O.firstSegments L V ↔
    ∃ e < L.edges, u ∈ frontOf O L V e ∨ ∃ t ∈ backOf O L V e, t.reverse = u := by
  simp only [Overlay.firstSegments, List.mem_flatMap, List.mem_range, List.mem_append, List.mem_map, frontOf, backOf]

theorem upToTurn_append {P : List Segment} {vertex : Prop} [Decidable vertex] (ne : vertex ↔ A ≠ [])
    (run : ∀ s ∈ A, s.level = c.level + 1) (next : P.head? = some c) :
    (if vertex then upToTurn (A ++ P) else []) = A := by
  obtain _ | ⟨a, A⟩ := A
  · simp [ne]
  rw [List.forall_mem_cons] at run
  simp [ne, upToTurn, run.1, takeWhile_level run.2 next rfl]

theorem Cut.front_eq (cut : Cut O L V e A C B c d) : frontOf O L V e = A := by
  rw [frontOf, cut.path, List.append_assoc]
  exact upToTurn_append cut.first (fun s hs => (cut.front s hs).1) (by simp [cut.head])

theorem Cut.back_eq (cut : Cut O L V e A C B c d) : backOf O L V e = B.reverse := by
  rw [backOf, cut.path, List.reverse_append]
  exact upToTurn_append (by simp [cut.last]) (fun s hs => (cut.back s (List.mem_reverse.1 hs)).1)
    (by simp [cut.getLast])

theorem Cut.mem (cut : Cut O L V e A C B c d) (hs : s ∈ A ∨ s ∈ C ∨ s ∈ B) : s ∈ O.path (.edge e) := by
  simpa [cut.path] using hs

/-- The offset of a proper overlay at some vertices with excess bends. -/
structure Setting (O : Overlay) (L : Layout) (heading : Part → Int) (V : List Name) : Prop
    extends O.Proper L heading where
  wired : L.Wired
  vertices : V ⊆ L.vertices
  excess : ∀ v ∈ V, O.HasExcessBends L v

namespace Setting
variable (h : Setting O L heading V)
include h

local notation "shift" => shiftRight (O.firstSegments L V)

theorem meeting (vertex : n.name ∈ V) : n.isMeeting := decide_eq_true (h.sound.vertex _ (h.vertices vertex)).1

theorem not_vertex (bend : n.isMeeting = false) : n.name ∉ V := fun vertex => by simp [h.meeting vertex] at bend

/-- A node that moves is a bend, so the segment that moves it is of the node's own edge. -/
theorem shift_cases (hs : s ∈ O) (on : s.End n) :
    shift n.point = n.point.magnify ∧ (∀ u ∈ O.firstSegments L V, u.b ≠ n) ∨
      n.isMeeting = false ∧ ∃ e, s.part = .edge e ∧
      ((∃ u ∈ frontOf O L V e, u.b = n ∧ shift n.point = n.point.magnify.go (u.dir - 1) 1) ∨
        ∃ u ∈ backOf O L V e, u.a = n ∧ shift n.point = n.point.magnify.go (u.reverse.dir - 1) 1) := by
  unfold shiftRight; split
  case h_2 none => exact .inl ⟨rfl, fun u hu same => by simpa [same] using List.find?_eq_none.1 none u hu⟩
  rename_i u found
  have point : u.b.point = n.point := by simpa using List.find?_some found
  obtain ⟨e, he, mem⟩ := mem_firstSegments.1 (List.mem_of_find?_eq_some found)
  obtain ⟨A, C, B, c, d, cut⟩ := exists_cut h.toProper h.excess he
  have own : ∀ t ∈ O.path (.edge e), t.End u.b → u.b.isMeeting = false →
      u.b = n ∧ n.isMeeting = false ∧ s.part = .edge e := fun t ht onT bend => by
    obtain rfl := h.node_inj ⟨_, ht⟩ hs onT on point
    have named {s} (hs : s ∈ O) (on : s.End u.b) : u.b.name = [s.part] :=
      Node.only bend (on.elim (· ▸ (h.named s hs).1) (· ▸ (h.named s hs).2))
    simpa [bend, h.part _ t ht] using (named hs on).symm.trans (named ⟨_, ht⟩ onT)
  rcases mem with hu | ⟨t, ht, rfl⟩
  · have mem := cut.front_eq ▸ hu
    obtain ⟨same, bend, part⟩ := own u (cut.mem (.inl mem)) (.inr rfl) (cut.front u mem).2
    exact .inr ⟨bend, e, part, .inl ⟨u, hu, same, rfl⟩⟩
  · have mem := List.mem_reverse.1 (cut.back_eq ▸ ht)
    obtain ⟨same, bend, part⟩ := own t (cut.mem (.inr (.inr mem))) (.inl rfl) (cut.back t mem).2
    exact .inr ⟨bend, e, part, .inr ⟨t, ht, same, rfl⟩⟩

theorem shift_vertex (hs : s ∈ O) (on : s.End n) (vertex : n.name ∈ V) : shift n.point = n.point.magnify :=
  ((h.shift_cases hs on).resolve_right fun moves => h.not_vertex moves.1 vertex).1

/-- Only edges have segments at a vertex. -/
theorem avoids_other (hs : s ∈ O) (other : s.part.isEdge = false) : Avoids V shift s := by
  have away : ∀ v ∈ V, s.part ∉ v := fun v hv named => by
    obtain ⟨first, none⟩ := h.wired.alone v (h.vertices hv) _ named other
    obtain ⟨t, rest, path⟩ := List.exists_cons_of_ne_nil (List.ne_nil_of_mem (h.mem_path hs))
    have stops := h.stops s.part
    simp [path, none, (path ▸ h.chain s.part).1, first, h.meeting (n := O.node v) hv] at stops
  refine ⟨(away _ · (h.named s hs).1), (away _ · (h.named s hs).2), runs_move (h.runs s hs) (.inr fun n on => .inl ?_)⟩
  exact ((h.shift_cases hs on).resolve_right fun ⟨_, _, part, _⟩ => by simp [part, Part.isEdge] at other).1

variable (he : e < L.edges) (cut : Cut O L V e A C B c d)
include cut

omit he in
theorem disjoint : (∀ s ∈ A, s ∉ C ∧ s ∉ B) ∧ ∀ s ∈ B, s ∉ C := by
  have := h.path_nodup (.edge e)
  simp only [cut.path, List.nodup_append, List.mem_append] at this; clear cut h; grind

theorem near_front (hu : u ∈ A) (hs : s ∈ O.path (.edge e)) (on : s.End u.b) : s ∈ A ∨ s = c := by
  have same {t} (ht) := h.eq_of_end_on (t := t) hs (cut.mem ht)
  rcases on with on | on
  · rcases chain_after (cut.chains h.toProper).1 hu with next | ⟨t, ht, next⟩
    · exact .inr (same (.inr (.inl (List.mem_of_head? cut.head))) (.inl (on.symm.trans next)))
    · exact .inl (same (.inl ht) (.inl (next.trans on).symm) ▸ ht)
  · exact .inl (same (.inl hu) (.inr on.symm) ▸ hu)

theorem near_back (hu : u ∈ B) (hs : s ∈ O.path (.edge e)) (on : s.End u.a) : s ∈ B ∨ s = d := by
  have same {t} (ht) := h.eq_of_end_on (t := t) hs (cut.mem ht)
  rcases on with on | on
  · exact .inl (same (.inr (.inr hu)) (.inl on.symm) ▸ hu)
  · rcases chain_before (cut.chains h.toProper).2 hu with next | ⟨t, ht, next⟩
    · exact .inr (same (.inr (.inl (List.mem_of_getLast? cut.getLast))) (.inr (on.symm.trans next)))
    · exact .inl (same (.inr (.inr ht)) (.inr (next.trans on).symm) ▸ ht)

/-- The edge's first segments and its last have no node in common. -/
theorem front_ne_back (hs : s ∈ A) (ht : t ∈ B) : s.b ≠ t.a := fun same => by
  rcases h.near_front cut hs (cut.mem (.inr (.inr ht))) (.inl same) with mem | rfl
  · exact ((h.disjoint cut).1 t mem).2 ht
  · exact (h.disjoint cut).2 t ht (List.mem_of_head? cut.head)

theorem shift_on_edge (hs : s ∈ O.path (.edge e)) (on : s.End n) :
    shift n.point = n.point.magnify ∧ (∀ u ∈ O.firstSegments L V, u.b ≠ n) ∨
      (∃ u ∈ A, u.b = n ∧ shift n.point = n.point.magnify.go (u.dir - 1) 1) ∨
      ∃ u ∈ B, u.a = n ∧ shift n.point = n.point.magnify.go (u.reverse.dir - 1) 1 :=
  (h.shift_cases ⟨_, hs⟩ on).imp_right fun ⟨_, e', part, moves⟩ => by
    obtain rfl : e = e' := by simpa [h.part _ s hs] using part
    simpa only [cut.front_eq, cut.back_eq, List.mem_reverse] using moves

include he

theorem shift_front (hs : s ∈ A) (hu : u ∈ A) : shift u.b.point = u.b.point.magnify.go (s.dir - 1) 1 := by
  rcases h.shift_on_edge cut (cut.mem (.inl hu)) (.inr rfl) with ⟨-, none⟩ | ⟨t, ht, -, moves⟩ | ⟨t, ht, same, -⟩
  · exact (none u (mem_firstSegments.2 ⟨e, he, .inl (cut.front_eq ▸ hu)⟩) rfl).elim
  · rw [moves, h.same_dir (cut.mem (.inl ht)) (cut.mem (.inl hs)) ((cut.front t ht).1.trans (cut.front s hs).1.symm)]
  · exact (h.front_ne_back cut hu ht same.symm).elim

theorem shift_back (hs : s ∈ B) (hu : u ∈ B) : shift u.a.point = u.a.point.magnify.go (s.reverse.dir - 1) 1 := by
  have mem {t} (ht : t ∈ B) := cut.mem (.inr (.inr ht))
  rcases h.shift_on_edge cut (mem hu) (.inl rfl) with ⟨-, none⟩ | ⟨t, ht, same, -⟩ | ⟨t, ht, -, moves⟩
  · exact (none _ (mem_firstSegments.2 ⟨e, he, .inr ⟨u, by simpa [cut.back_eq], rfl⟩⟩) rfl).elim
  · exact (h.front_ne_back cut ht hu same).elim
  · simp only [moves, Segment.reverse, h.same_dir (mem ht) (mem hs) ((cut.back t ht).1.trans (cut.back s hs).1.symm)]

/-- The core has no node at an offset vertex. -/
theorem core_away (hs : s ∈ C) : s.a.name ∉ V ∧ s.b.name ∉ V := by
  have mem := cut.mem (.inr (.inl hs))
  obtain ⟨x, rest, path, -, inner⟩ := h.edge_path he
  have inner := fun t ht => mt (h.vertices ·) (inner t ht).1
  obtain ⟨start, chain⟩ := path ▸ h.chain (.edge e)
  obtain ⟨chainA, chainB⟩ := cut.chains h.toProper
  constructor <;> intro vertex
  · obtain rfl := (List.mem_cons.1 (path ▸ mem)).resolve_right (inner s · vertex)
    obtain ⟨a, A, rfl⟩ := List.exists_cons_of_ne_nil (cut.first.1 (by rwa [start] at vertex))
    obtain rfl : a = s := (List.cons.inj (cut.path.symm.trans path)).1
    exact ((h.disjoint cut).1 a (.head _)).1 hs
  · have stop : s.b = O.node (L.last (.edge e)) := by
      have := List.mem_map_of_mem (f := (·.b)) mem
      rw [path, List.map_cons, chain.nodes] at this
      simpa using (List.mem_append.1 this).resolve_left fun mem =>
        have ⟨t, ht, same⟩ := List.mem_map.1 mem; inner t ht (same ▸ vertex)
    obtain ⟨t, ht, same⟩ := chainB.last (cut.last.1 (by rwa [stop] at vertex))
    obtain rfl := h.eq_of_end_on mem (cut.mem (.inr (.inr ht))) (.inr (stop.trans same.symm))
    exact (h.disjoint cut).2 s ht hs

/-- The core's ends move along its own first and last segments, which are square to those that move them. -/
theorem avoids_core (hs : s ∈ C) : Avoids V shift s := by
  have mem := cut.mem (.inr (.inl hs))
  have square {u} (hu : u ∈ O.path (.edge e)) (level : u.level = s.level + 1) : (u.dir - 1 - s.dir) % 2 = 0 := by
    have a := h.turned s ⟨_, mem⟩; have b := h.turned u ⟨_, hu⟩
    rw [h.part _ _ ‹_›] at a b; omega
  refine ⟨(h.core_away he cut hs).1, (h.core_away he cut hs).2, runs_move (h.runs s ⟨_, mem⟩) (.inr fun n on => ?_)⟩
  rcases h.shift_on_edge cut mem on with stays | ⟨u, hu, rfl, moves⟩ | ⟨u, hu, rfl, moves⟩
  · exact .inl stays.1
  · obtain rfl := (h.near_front cut hu mem on).resolve_left fun mem => ((h.disjoint cut).1 s mem).1 hs
    exact .inr ⟨_, square (cut.mem (.inl hu)) (cut.front u hu).1, moves⟩
  · obtain rfl := (h.near_back cut hu mem on).resolve_left fun mem => (h.disjoint cut).2 s mem hs
    have := square (cut.mem (.inr (.inr hu))) (cut.back u hu).1
    exact .inr ⟨_, by simp only [Segment.reverse]; omega, moves⟩

theorem treated_edge (hs : s ∈ O.path (.edge e)) : Treated V shift s := by
  obtain ⟨chainA, chainB⟩ := cut.chains h.toProper
  have r := h.runs s ⟨_, hs⟩
  obtain (mem | mem) | mem : (s ∈ A ∨ s ∈ C) ∨ s ∈ B := by simpa only [cut.path, List.mem_append] using hs
  · have other := h.not_vertex (cut.front s mem).2
    have stop := h.shift_front he cut mem mem
    rcases chain_before chainA mem with first | ⟨u, hu, same⟩
    · have vertex : s.a.name ∈ V := first ▸ cut.first.2 (List.ne_nil_of_mem mem)
      exact .inl ⟨vertex, other, h.shift_vertex ⟨_, hs⟩ (.inl rfl) vertex, stop⟩
    · exact .inr (.inr ⟨same ▸ h.not_vertex (cut.front u hu).2, other,
        runs_move r (.inl ⟨_, fun _ on => on.elim (· ▸ same ▸ h.shift_front he cut mem hu) (· ▸ stop)⟩)⟩)
  · exact .inr (.inr (h.avoids_core he cut mem))
  · have other := h.not_vertex (cut.back s mem).2
    have start := h.shift_back he cut mem mem
    rcases chain_after chainB mem with last | ⟨u, hu, same⟩
    · have vertex : s.b.name ∈ V := last ▸ cut.last.2 (List.ne_nil_of_mem mem)
      exact .inr (.inl ⟨vertex, other, h.shift_vertex ⟨_, hs⟩ (.inr rfl) vertex, start⟩)
    · exact .inr (.inr ⟨other, same ▸ h.not_vertex (cut.back u hu).2,
        runs_move r (.inl ⟨_, fun _ on => on.elim (· ▸ start) (· ▸ same ▸ h.shift_back he cut mem hu)⟩)⟩)

omit he cut in
theorem treated (s : Segment) (hs : s ∈ O) : Treated V shift s := by
  cases part : s.part
  case edge e =>
    have he := (h.wired.edges e).1 (part ▸ h.listed s hs)
    obtain ⟨_, _, _, _, _, cut⟩ := exists_cut h.toProper h.excess he
    exact h.treated_edge he cut (part ▸ h.mem_path hs)
  all_goals exact .inr (.inr (h.avoids_other hs (part ▸ rfl)))

end Setting
end Orthomorph.Offsetting
