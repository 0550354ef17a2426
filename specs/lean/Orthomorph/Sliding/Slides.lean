import Orthomorph.Morphing.Crossings
/-! Merged slides keep an overlay proper, raise no spirality, and are one valid step (Lemmas 6 and 7). -/
namespace Orthomorph.Zigzags
variable {Z : Zigzags} {O : Overlay} {L : Layout} {heading : Part → Int} {c : Part} {few : Nat → Prop}

/-- The part crosses no middle, and nothing crosses its own. -/
def Spares (Z : Zigzags) (O : Overlay) (c : Part) : Prop :=
  ∀ s ∈ O.path c, ∀ m ∈ Z.middles, s.Apart m ∨ m.part = c ∧ m.isFree

theorem In.proper (zigzags : Z.In O) (h : O.Proper L heading) : (O.slide Z).Proper L heading := sorry

theorem In.morphsTo (zigzags : Z.In O) (h : O.Proper L heading) :
    (O.drawing L).MorphsTo ((O.slide Z).drawing L) 1 := sorry

theorem In.morphs (zigzags : Z.In O) (h : O.Proper L heading) (spares : ∀ e < L.edges, Z.Spares O (.edge e))
    (bends : O.Bends L few) : Morphs few 1 (O.drawing L) ((O.slide Z).drawing L) := sorry

theorem In.spares (zigzags : Z.In O) (h : O.Proper L heading) (free : ∀ m ∈ Z.middles, m.isFree) : Z.Spares O c := sorry

theorem In.path_spared (zigzags : Z.In O) (h : O.Proper L heading) (spares : Z.Spares O c) :
    (O.slide Z).path c = ((O.path c).filter (· ∉ Z.middles)).map (Segment.move Z.map) := sorry

/-- Each new segment is an old one that was no middle, or the piece by which such a one was cut. -/
theorem In.levels (zigzags : Z.In O) (h : O.Proper L heading) : ∀ u ∈ (O.slide Z).path c,
    ∃ s ∈ O.path c, s ∉ Z.middles ∧ (u.level = s.level ∧ u.dir = s.dir ∨
      ∃ m ∈ Z.middles, m.part ≠ c ∧ ¬ s.Apart m ∧ s.level = m.level ∧ u.level = m.level - Z.turn m ∧ u.dir % 2 = 1) := sorry

/-- Slides that bring their middles nearer to level 0 raise the spirality of nothing. -/
theorem In.spirality_le (zigzags : Z.In O) (h : O.Proper L heading) (inwards : ∀ m ∈ Z.middles, Z.turn m = m.level.sign)
    (c : Part) : (O.slide Z).spirality c ≤ O.spirality c := sorry

end Orthomorph.Zigzags
