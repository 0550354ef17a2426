import Orthomorph.Deciding.Scenes

/-!
# One edge that has to make a half turn

```
  │   ┌───┐         │
  │ b─┼─a │       a─┼─b
  └───┘   │         │
    source        target
```
-/
namespace Orthomorph.Instance

def target : Scene where
  drawing := ⟨[⟨1, 1⟩, ⟨3, 1⟩], [[⟨1, 1⟩, ⟨3, 1⟩]]⟩
  lr := []
  tb := [[⟨2, 2⟩, ⟨2, 0⟩]]
  frame := ⟨0, 4, 0, 2⟩

def source : Scene where
  drawing := ⟨[⟨4, 2⟩, ⟨2, 2⟩], [[⟨4, 2⟩, ⟨2, 2⟩]]⟩
  lr := []
  tb := [[⟨1, 4⟩, ⟨1, 1⟩, ⟨3, 1⟩, ⟨3, 3⟩, ⟨5, 3⟩, ⟨5, 0⟩]]
  frame := ⟨0, 6, 0, 4⟩

theorem proper : source.Proper target := by decide +kernel

theorem straight : source.drawing.Straight := by decide

example : source.spirality = 2 := by decide +kernel

end Orthomorph.Instance
