import Orthomorph.Sliding.Step
/-!
Merged slides keep an overlay proper (`In.proper`), raise no spirality, and are one valid step (`In.morphsTo`).
These are Lemmas 6 and 7. A part that the slides do not cut just loses its middles.
-/
namespace Orthomorph.Zigzags
open Segment
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} {c : Part} {few : Nat → Prop} {s : Segment}
  {n : Node}

/-- The part crosses no middle, and nothing crosses its own. -/
def Spares (Z : Zigzags) (O : Overlay) (c : Part) : Prop :=
  ∀ s ∈ O.path c, ∀ m ∈ Z.middles, s.Apart m ∨ m.part = c ∧ m.isFree

private theorem bend_of_free (free : s.isFree) (ends : s.End n) : n.isMeeting = false := by
  rcases ends with rfl | rfl <;> simp_all [isFree]

theorem In.spares (zigzags : Z.In O) (h : O.Proper L heading) (free : ∀ m ∈ Z.middles, m.isFree) : Z.Spares O c := by
  refine fun s hs m hm => Classical.or_iff_not_imp_left.2 fun near => ⟨?_, free m hm⟩
  obtain ⟨p, ps, pm⟩ := (h.runs s ⟨c, hs⟩).common (zigzags.runs h hm) near
  rw [← h.part c s hs]
  rcases h.eq_or_fits ⟨c, hs⟩ (zigzags.mem hm) with rfl | fits
  · rfl
  obtain ⟨n, _, _, -, ls, lm, -⟩ := fits.leaves (h.runs s ⟨c, hs⟩) (zigzags.runs h hm) ps pm
  exact h.part_at_bend (zigzags.mem hm) ⟨c, hs⟩ lm.isEnd ls.isEnd (bend_of_free (free m hm) lm.isEnd)

theorem In.node_spared (zigzags : Z.In O) (h : O.Proper L heading) (spares : Z.Spares O c) (hs : s ∈ O.path c)
    (ends : s.End n) : Z.node n = n.move Z.map := by
  refine (zigzags.node_kept h ⟨c, hs⟩ ends).resolve_right fun ⟨_, m, hm, _, _, meeting, _, _, _, part, _⟩ => ?_
  have has := (zigzags.runs h hm).has_a
  have own := spares m (h.part c s hs ▸ part ▸ h.mem_path (zigzags.mem hm)) m hm
  simp [bend_of_free (own.resolve_left (has.not_apart has)).2 (.inr rfl)] at meeting

theorem In.staysLevel (zigzags : Z.In O) (h : O.Proper L heading) (spares : Z.Spares O c) (hs : s ∈ O.path c)
    (even : s.dir % 2 = 0) {p : Point} (has : s.Has p) : (Z.map p).y = Z.height (2 * s.left + 1) s.low := by
  have runs := h.runs s ⟨c, hs⟩
  have y : p.y = s.low := by have := (runs.flat even).2; unfold Has at has; omega
  have atEnd {n d} (ls : s.Leaves n d) (x : p.x = n.point.x) : (Z.map p).y = Z.height (2 * s.left + 1) s.low := by
    have twists := zigzags.twists_zero h ⟨c, hs⟩ ls fun m hm on =>
      bend_of_free ((spares s hs m hm).resolve_left ((ls.has runs).not_apart on)).2
        (h.end_of_has (zigzags.mem hm) ⟨c, hs⟩ ls.isEnd on)
    have flat := ls.parity.trans even
    have lifts := zigzags.lifts h ⟨c, hs⟩ fun hm => by have := zigzags.odd hm; omega
    rw [← lifts.beside ls flat, Point.ext_iff.2 ⟨x, by have := ls.box runs; omega⟩]
    simp only [Twists, map, height] at twists ⊢; omega
  by_cases inside : s.left < p.x ∧ p.x < s.right
  · rw [← zigzags.flat h ⟨c, hs⟩ (2 * p.x) (by omega) (by omega), ← y]; rfl
  rcases show p.x = s.a.point.x ∨ p.x = s.b.point.x by have := runs.box; unfold Has at has; omega with x | x
  · exact atEnd s.leaves_a x
  · exact atEnd s.leaves_b x

theorem In.path_spared (zigzags : Z.In O) (h : O.Proper L heading) (spares : Z.Spares O c) :
    (O.slide Z).path c = ((O.path c).filter (· ∉ Z.middles)).map (Segment.move Z.map) := by
  have each (s) (hs : s ∈ O.path c) : Z.pieces s = ([s].filter (· ∉ Z.middles)).map (Segment.move Z.map) := by
    by_cases hm : s ∈ Z.middles
    · simp [pieces, hm]
    have runs := h.runs s ⟨c, hs⟩
    simp only [pieces, hm, lift, zigzags.node_spared h spares hs (.inl rfl), zigzags.node_spared h spares hs (.inr rfl)]
    rcases Int.emod_two_eq s.dir with even | odd
    · simp [even, hm, atHeight_eq (s := s) (by have := runs.range; omega), corner, riser, Segment.move, Node.move,
        zigzags.staysLevel h spares hs even runs.has_a, zigzags.staysLevel h spares hs even runs.has_b]
    · simp [odd, hm, Segment.move]
  rw [zigzags.path_slide h, flatMap_congr each, ← List.map_flatMap, ← List.filter_flatMap, List.flatMap_singleton']

theorem In.flattens (zigzags : Z.In O) (h : O.Proper L heading) (spares : ∀ e < L.edges, Z.Spares O (.edge e)) :
    (O.edgesOnly L).Flattens L.edgesOnly Z.map ((O.slide Z).drawing L) := by
  refine ⟨fun _ _ => id, fun p q x y => ?_, fun s ⟨c, hs⟩ even p has => ?_, ?_, (zigzags.proper h).planar⟩
  · simp only [map, x]; exact slides_le (zigzags.sound h) _ y
  · obtain ⟨hs, e, he, rfl⟩ := Overlay.mem_path_edgesOnly hs
    rw [zigzags.staysLevel h (spares e he) hs even has,
      zigzags.staysLevel h (spares e he) hs even (h.runs s ⟨_, hs⟩).has_a]
  rw [O.drawing_edgesOnly, ← Drawing.map_id ((O.slide Z).drawing L)]
  refine h.samePicture (zigzags.proper h) _ _ (fun _ _ => rfl) fun e he => ?_
  rw [zigzags.path_spared h (spares e he)]
  induction O.path (.edge e) with
  | nil => rfl
  | cons s l ih =>
    by_cases hm : s ∈ Z.middles
    · simp [hm, ih, zigzags.map_eq h hm (zigzags.runs h hm).has_a (zigzags.runs h hm).has_b]
    · simp [hm, ih, Segment.move, Node.move]

private theorem bends_edgesOnly (bends : O.Bends L few) : (O.edgesOnly L).Bends L.edgesOnly few := fun e he => by
  rw [Overlay.path_edgesOnly (L := L) he]; exact bends e he

theorem In.morphs (zigzags : Z.In O) (h : O.Proper L heading) (spares : ∀ e < L.edges, Z.Spares O (.edge e))
    (bends : O.Bends L few) : Morphs few 1 (O.drawing L) ((O.slide Z).drawing L) :=
  O.drawing_edgesOnly ▸ (h.edgesOnly.collapse (bends_edgesOnly bends) (zigzags.flattens h spares)).1

/-- Slides that touch no edge may share their step with an operation before them that only breaks ties. -/
theorem In.morphs_from {d : Drawing} (zigzags : Z.In O) (h : O.Proper L heading)
    (spares : ∀ e < L.edges, Z.Spares O (.edge e)) (wires : ∀ m ∈ Z.middles, m.part.isWire) (bends : O.Bends L few)
    (refines : Refines (O.drawing L) d) (planar : d.Planar) : Morphs few 1 d ((O.slide Z).drawing L) := by
  obtain ⟨_, ties⟩ := h.edgesOnly.flattens (O.drawing_edgesOnly ▸ refines) planar
  have slides := zigzags.flattens h spares
  refine (h.edgesOnly.between (bends_edgesOnly bends) slides (fun _ => rfl) (fun s ⟨_, hs⟩ p q has x y => ?_) ties).2
  obtain ⟨hs, e, he, rfl⟩ := Overlay.mem_path_edgesOnly hs
  refine Int.lt_iff_le_and_ne.2 ⟨slides.up p q x (Int.le_of_lt y), fun same => ?_⟩
  obtain ⟨m, hm, on, -⟩ := zigzags.of_merged h (x := p.x) (y := p.y) (y' := q.y)
    (Point.ext_iff.2 ⟨rfl, same.trans (by rw [x])⟩) (Int.le_refl _) y
  have wire := wires m hm
  rw [((spares e he s hs m hm).resolve_left (has.not_apart on)).1] at wire; contradiction

/-- Each new segment is an old one that was no middle, or the piece by which such a one was cut. -/
theorem In.levels (zigzags : Z.In O) (h : O.Proper L heading) : ∀ u ∈ (O.slide Z).path c,
    ∃ s ∈ O.path c, s ∉ Z.middles ∧ (u.level = s.level ∧ u.dir = s.dir ∨
      ∃ m ∈ Z.middles, m.part ≠ c ∧ ¬ s.Apart m ∧ s.level = m.level ∧
        u.level = m.level - Z.turn m ∧ u.dir % 2 = 1) := by
  intro u hu
  obtain ⟨s, hs, hu⟩ := List.mem_flatMap.1 (zigzags.path_slide h c ▸ hu)
  obtain ⟨out, hu⟩ := mem_pieces.1 hu
  refine ⟨s, hs, out, ((zigzags.lifts h ⟨c, hs⟩ out).cases hu).imp (fun body => ⟨body.same.1, body.same.2.1⟩) ?_⟩
  rintro ⟨n, d, ls, flat, ⟨-, -, odd⟩, way⟩
  replace way := way.imp And.right And.right
  rcases zigzags.twists h n with ⟨m, hm, on, meeting⟩ | zero
  · obtain ⟨-, part, level⟩ := (zigzags.touch_at h hm ⟨c, hs⟩ out on ls).2.2.resolve_right (by simp [meeting])
    have twists := zigzags.twists_crossing h hm ⟨c, hs⟩ out on ls meeting
    exact ⟨m, hm, h.part c s hs ▸ part.symm, (ls.has (h.runs s ⟨c, hs⟩)).not_apart on, level,
      by unfold Twists at twists; omega, odd⟩
  · have twists := zero s ⟨c, hs⟩ d ls; unfold Twists at twists; omega

/-- Slides that bring their middles nearer to level 0 raise the spirality of nothing. -/
theorem In.spirality_le (zigzags : Z.In O) (h : O.Proper L heading) (inwards : ∀ m ∈ Z.middles, Z.turn m = m.level.sign)
    (c : Part) : (O.slide Z).spirality c ≤ O.spirality c := by
  refine Overlay.spirality_le_iff.2 fun u hu => ?_
  obtain ⟨s, hs, -, kind⟩ := zigzags.levels h u hu
  refine Nat.le_trans ?_ (Overlay.spirality_le_iff.1 (Nat.le_refl _) s hs)
  rcases kind with ⟨level, -⟩ | ⟨m, hm, -, -, same, level, -⟩
  · simp [level]
  · have := @Int.sign_eq_one_iff_pos m.level; have := @Int.sign_eq_neg_one_iff_neg m.level
    have := zigzags.sign hm; have := inwards m hm; omega

end Orthomorph.Zigzags
