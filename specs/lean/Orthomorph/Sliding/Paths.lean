import Orthomorph.Sliding.Cuts
import Orthomorph.Sliding.Nodes
/-! After the slides, each part still leads from its first node to its last, by the same meetings. -/
namespace Orthomorph
open Segment

namespace Zigzags

/-- What takes the place of `s`. -/
def pieces (Z : Zigzags) (s : Segment) : List Segment := if s ∈ Z.middles then [] else s.lift Z.height Z.node

theorem mem_pieces {Z : Zigzags} {s u : Segment} : u ∈ Z.pieces s ↔ s ∉ Z.middles ∧ u ∈ s.lift Z.height Z.node := by
  unfold pieces; split <;> simp [*]

namespace In
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} (zigzags : Z.In O) (h : O.Proper L heading)
  {s : Segment} {n : Node} {c : Part} {before run after : List Segment}
include zigzags h

theorem lifts (hs : s ∈ O) (out : s ∉ Z.middles) : s.Lifts Z.height Z.node := by
  have named {n} (ends : s.End n) : s.part ∈ (Z.node n).name := by
    rcases zigzags.node_kept h hs ends with e | ⟨-, m, hm, _, -, -, -, e, -, part, -⟩ <;> rw [e]
    · exact h.named_end (n := n) hs ends
    · exact part ▸ (h.named m (zigzags.mem hm)).2
  exact ⟨h.runs s hs, node_point, ⟨named (.inl rfl), named (.inr rfl)⟩, zigzags.flat h hs, zigzags.tall h hs out⟩

theorem path_slide (c : Part) : (O.slide Z).path c = (O.path c).flatMap Z.pieces := by
  refine flatMap_congr fun s hs => ?_
  unfold pieces lift
  split
  next => rfl
  next out =>
    split
    next odd =>
      have kept {n d} (ls : s.Leaves n d) : Z.node n = n.move Z.map :=
        (zigzags.node_kept h ⟨c, hs⟩ ls.isEnd).resolve_right fun ⟨_, _, _, k, hk, _, _, _, ends, _⟩ => by
          have := (zigzags.touch_at h hk ⟨c, hs⟩ out ((zigzags.runs h hk).has_end ends) ls).2.1
          have := ls.parity; omega
      rw [kept s.leaves_a, kept s.leaves_b]; rfl
    next => rfl

theorem chain (c : Part) : Chain ((O.node (L.first c)).move Z.map) ((O.path c).flatMap Z.pieces)
    ((O.node (L.last c)).move Z.map) := by
  have chain := h.chain c
  by_cases empty : O.path c = []
  · rw [empty] at chain ⊢; exact congrArg _ chain
  have nodup := h.path_nodup c
  have inner {s n} (hs : s ∈ O.path c) (ends : s.End n) : Z.node n = n.move Z.map ∨
      ∃ t ∈ O.path c, ∃ u ∈ O.path c, [t, u] <:+: O.path c ∧ t.b = n ∧ u.a = n :=
    (zigzags.node_kept h ⟨c, hs⟩ ends).imp_right fun ⟨_, _, _, k, hk, _, _, _, ends, _, part⟩ => by
      obtain ⟨t, u, next, b, a, -⟩ := zigzags.between h hk ends
      rw [part, h.part c s hs] at next
      exact ⟨t, next.subset (by simp), u, next.subset (by simp), next, b, a⟩
  have eq {s t} (hs : s ∈ O.path c) (ht : t ∈ O.path c) :=
    h.eq_of_end ⟨c, hs⟩ ⟨c, ht⟩ ((h.part c s hs).trans (h.part c t ht).symm)
  have first : Z.node (O.node (L.first c)) = (O.node (L.first c)).move Z.map := by
    obtain ⟨s, rest, path⟩ := List.exists_cons_of_ne_nil empty
    have hs : s ∈ O.path c := by simp [path]
    rw [path] at chain nodup; rw [← chain.1]
    refine (inner hs (.inl rfl)).resolve_right fun ⟨t, _, u, hu, next, _, a⟩ => ?_
    rw [eq hu hs (.inl a), path] at next
    exact (List.nodup_cons.1 nodup).1 (mem_of_pair_infix_cons next)
  have last : Z.node (O.node (L.last c)) = (O.node (L.last c)).move Z.map := by
    obtain ⟨rest, s, path⟩ := (List.eq_nil_or_concat _).resolve_left empty
    rw [List.concat_eq_append] at path
    have hs : s ∈ O.path c := by simp [path]
    rw [path] at chain nodup
    obtain ⟨_, -, -, b⟩ := chain.split
    rw [← show s.b = _ from b]
    refine (inner hs (.inr rfl)).resolve_right fun ⟨t, ht, u, _, next, b, _⟩ => ?_
    rw [eq ht hs (.inr b), path, ← List.reverse_infix, List.reverse_concat] at next
    exact (List.nodup_append.1 nodup).2.2 s (List.mem_reverse.1 (mem_of_pair_infix_cons next)) s (by simp) rfl
  rw [← first, ← last]
  refine chain.flatMap fun s hs => ?_
  unfold pieces; split
  next hm => exact zigzags.vanishes h hm
  next out => exact (zigzags.lifts h ⟨c, hs⟩ out).replaces.chain

theorem run_vanishes {p q : Node} (chain : Chain p run q) (all : ∀ m ∈ run, m ∈ Z.middles) :
    ∀ n ∈ p :: run.map (·.b), Z.node n = Z.node q := by
  induction run generalizing p with
  | nil => simpa using congrArg Z.node chain
  | cons m run ih =>
    rw [List.forall_mem_cons] at all ⊢
    have rest := ih chain.2 all.2
    exact ⟨chain.1 ▸ (zigzags.vanishes h all.1).trans (rest _ (by simp)), rest⟩

/-- The side after a middle starts in the one meeting of that middle, if it has one. -/
theorem run_stops (isRun : IsRun (· ∈ Z.middles) (O.path c) before run (s :: after)) :
    [Z.node s.a].filter Node.isMeeting = (((run ++ [s]).map (·.a)).filter Node.isMeeting).map (Node.move Z.map) := by
  have sub : (run ++ [s]).Sublist (O.path c) := List.IsInfix.sublist ⟨before, after, by simp [isRun.split]⟩
  have hs : s ∈ O.path c := sub.subset (by simp)
  obtain ⟨_, front, rfl, -⟩ := (isRun.split ▸ h.chain c).split
  obtain ⟨p, -, chain⟩ := front.split
  have nodes : (run ++ [s]).map (·.a) = p :: run.map (·.b) := by simp [chain.nodes]
  have nodup : ((run ++ [s]).map (·.a)).Nodup := List.pairwise_map.2 <| .sublist sub <|
    (h.path_nodup c).imp_of_mem fun {s t} hs ht ne same =>
      ne (h.eq_of_end ⟨c, hs⟩ ⟨c, ht⟩ ((h.part c s hs).trans (h.part c t ht).symm) (.inl same))
  have merged (n) (hn : n ∈ ((run ++ [s]).map (·.a)).filter Node.isMeeting) :
      n.isMeeting ∧ Z.node s.a = n.move Z.map ∧ (run ≠ [] → ∃ m ∈ run, m.End n) := by
    obtain ⟨hn, meeting⟩ := List.mem_filter.1 hn
    rw [← zigzags.run_vanishes h chain isRun.all n (nodes ▸ hn)]
    obtain ⟨t, ht, rfl⟩ := List.mem_map.1 hn
    refine ⟨meeting, (zigzags.node_kept h ⟨c, sub.subset ht⟩ (.inl rfl)).resolve_right (by simp [meeting]),
      fun ne => ?_⟩
    rcases List.mem_append.1 ht with ht | ht
    · exact ⟨t, ht, .inl rfl⟩
    · exact List.mem_singleton.1 ht ▸ (chain.last ne).imp fun _ k => ⟨k.1, .inr k.2.symm⟩
  replace nodup := nodup.filter Node.isMeeting
  match found : ((run ++ [s]).map (·.a)).filter Node.isMeeting with
  | [] =>
    have none := List.filter_eq_nil_iff.1 found
    rcases zigzags.node_kept h ⟨c, hs⟩ (.inl rfl) with e | ⟨-, m, hm, k, hk, meeting, same, -, ends, -, part⟩
    · rw [found]; simpa [e] using none s.a (by simp)
    have kO := zigzags.mem hk
    have joined : s.a = k.b := ends.resolve_left fun a =>
      isRun.last s rfl (h.eq_of_end ⟨c, hs⟩ kO part.symm (.inl a) ▸ hk)
    have last : k ∈ run := isRun.mem_of_next (h.path_nodup c)
      (zigzags.next_of_joined h (h.part c s hs ▸ part ▸ h.mem_path kO) hs (.inl hk) joined.symm) hk
    have mem := zigzags.mem_run h isRun last hm ((zigzags.runs h hk).has_end ends) (zigzags.runs h hm).has_b same.symm
    exact (none m.b (nodes ▸ List.mem_cons_of_mem _ (List.mem_map_of_mem mem)) meeting).elim
  | [n] => obtain ⟨meeting, e, -⟩ := merged n (by rw [found]; simp); rw [found]; simp [e, meeting]
  | n :: n' :: _ =>
    have ne : run ≠ [] := fun e => by cases meeting : s.a.isMeeting <;> simp [e, meeting] at found
    rw [found] at merged nodup
    obtain ⟨meeting, e, on⟩ := merged n (by simp); obtain ⟨meeting', e', on'⟩ := merged n' (by simp)
    obtain ⟨m, hm, em⟩ := on ne; obtain ⟨k, hk, ek⟩ := on' ne
    exact (List.rel_of_pairwise_cons nodup (by simp) (zigzags.crossing_inj h (isRun.all m hm) (isRun.all k hk) em ek
      meeting meeting' (congrArg Node.point (e.symm.trans e')))).elim

theorem stops (c : Part) : (((O.path c).flatMap Z.pieces).map (·.a)).filter Node.isMeeting =
    (((O.path c).map (·.a)).filter Node.isMeeting).map (Node.move Z.map) := by
  suffices ∀ after before run, O.path c = before ++ run ++ after → (∀ m ∈ run, m ∈ Z.middles) →
      (∀ s, before.getLast? = some s → s ∉ Z.middles) → ((after.flatMap Z.pieces).map (·.a)).filter Node.isMeeting =
        (((run ++ after).map (·.a)).filter Node.isMeeting).map (Node.move Z.map) from
    this _ [] [] rfl (by simp) (by simp)
  intro after
  induction after with
  | nil =>
    intro before run path all _
    rcases List.eq_nil_or_concat run with rfl | ⟨rest, m, rfl⟩
    · rfl
    -- A part does not end with a middle.
    obtain ⟨t, next, -⟩ := zigzags.after m (all m (by simp))
    have nodup := h.path_nodup c
    replace path : O.path c = before ++ rest ++ [m] := by simpa using path
    rw [h.part c m (by simp [path]), path, ← List.reverse_infix, List.reverse_concat] at next
    exact ((List.nodup_append.1 (path ▸ nodup)).2.2 m (List.mem_reverse.1 (mem_of_pair_infix_cons next)) m (by simp)
      rfl).elim
  | cons s after ih =>
    intro before run path all first
    rw [List.flatMap_cons, pieces, List.append_cons run]; split
    next hm => exact ih before _ (by simp [path]) (List.forall_mem_append.2 ⟨all, by simpa⟩) first
    next out =>
      rw [List.map_append, List.filter_append, (zigzags.lifts h ⟨c, by simp [path]⟩ out).replaces.stops,
        zigzags.run_stops h ⟨path, all, first, by simpa⟩,
        ih (before ++ run ++ [s]) [] (by simp [path]) (by simp) (by simpa)]
      simp only [List.map_append, List.filter_append, List.nil_append]

end In
end Zigzags
end Orthomorph
