import Orthomorph.Spec.Overlay
/-! # An overlay as a drawing with wires again -/
namespace Orthomorph

/-- The polyline through the nodes of a part. -/
def Overlay.polyline (O : Overlay) (L : Layout) (c : Part) : Polyline :=
  O.place (L.first c) :: (O.path c).map (·.b.point)

/-- The overlay's drawing, wires and frame. The target `T` says only which parts there are, and what meets what. -/
def Overlay.scene (O : Overlay) (T : Scene) : Scene where
  drawing := O.drawing T.layout
  lr := (List.range T.lr.length).map fun i => O.polyline T.layout (.lr i)
  tb := (List.range T.tb.length).map fun i => O.polyline T.layout (.tb i)
  frame :=
    let topLeft := O.place (T.layout.first .left)
    let bottomRight := O.place (T.layout.last .right)
    { left := topLeft.x, right := bottomRight.x, bottom := bottomRight.y, top := topLeft.y }

/-- The spirality of one wire: the largest absolute spirality of its links. -/
def Scene.wireSpirality (S : Scene) (w : Part) : Nat := ((links (S.path w)).map (·.spirality.natAbs)).foldr max 0

end Orthomorph
