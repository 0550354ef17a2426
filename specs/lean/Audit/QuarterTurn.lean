import Orthomorph.Deciding.Scenes

/-!
# A vertex of degree 4 that has to make a quarter turn

```
   ●  ●            ●─●
   │  │            │
   ●──●──●      ●──●───●
      │            │
      ●            ●
   source        target
```
Two wires cross the long edge. So the lemmas on spiralities all have something to say here.
-/
namespace Orthomorph.Instance.QuarterTurn

def target : Scene where
  drawing.vertices := [⟨3, 3⟩, ⟨7, 3⟩, ⟨3, 5⟩, ⟨1, 3⟩, ⟨3, 1⟩, ⟨5, 5⟩]
  drawing.edges := [[⟨3, 3⟩, ⟨7, 3⟩], [⟨3, 3⟩, ⟨3, 5⟩], [⟨3, 3⟩, ⟨1, 3⟩], [⟨3, 3⟩, ⟨3, 1⟩], [⟨3, 5⟩, ⟨5, 5⟩]]
  lr := [[⟨0, 2⟩, ⟨8, 2⟩], [⟨0, 4⟩, ⟨8, 4⟩]]
  tb := [[⟨2, 6⟩, ⟨2, 0⟩],
    [⟨4, 6⟩, ⟨4, 0⟩],
    [⟨6, 6⟩, ⟨6, 0⟩]]
  frame := ⟨0, 8, 0, 6⟩

def source : Scene where
  drawing.vertices := [⟨6, 5⟩, ⟨6, 10⟩, ⟨3, 5⟩, ⟨6, 2⟩, ⟨9, 5⟩, ⟨3, 9⟩]
  drawing.edges := [[⟨6, 5⟩, ⟨6, 10⟩], [⟨6, 5⟩, ⟨3, 5⟩], [⟨6, 5⟩, ⟨6, 2⟩], [⟨6, 5⟩, ⟨9, 5⟩], [⟨3, 5⟩, ⟨3, 9⟩]]
  lr := [[⟨0, 1⟩, ⟨7, 1⟩, ⟨7, 6⟩, ⟨12, 6⟩], [⟨0, 3⟩, ⟨4, 3⟩, ⟨4, 11⟩, ⟨12, 11⟩]]
  tb := [[⟨1, 12⟩, ⟨1, 4⟩, ⟨8, 4⟩, ⟨8, 0⟩],
    [⟨2, 12⟩, ⟨2, 7⟩, ⟨10, 7⟩, ⟨10, 0⟩],
    [⟨5, 12⟩, ⟨5, 8⟩, ⟨11, 8⟩, ⟨11, 0⟩]]
  frame := ⟨0, 12, 0, 12⟩

theorem proper : source.Proper target := by decide +kernel

theorem straight : source.drawing.Straight := by decide

/-- Two wires cross with a spirality other than 0, as in Lemma 2. -/
example : ∃ l ∈ source.lr.flatMap links, ∃ m ∈ source.tb.flatMap links, l.Touches m ∧ l.spirality = 1 := by
  decide +kernel

/-- Two wires cross one segment, as in Lemma 9. Each has a link on either side of it. -/
example : ∃ e ∈ source.drawing.edges, ∃ segment ∈ segments e, (source.crossing segment).length = 4 := by
  decide +kernel

/-- A vertex has four edges, as in Lemma 12 and Corollary 13. -/
example : ∃ v ∈ source.drawing.vertices, (source.drawing.edgesAt v).length = 4 := by decide +kernel

end Orthomorph.Instance.QuarterTurn
