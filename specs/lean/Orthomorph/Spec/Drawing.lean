import Orthomorph.Spec.Polyline
/-! # Planar orthogonal drawings (Section 2) -/
namespace Orthomorph

/-- An edge's polyline includes its two vertices. -/
structure Drawing where
  vertices : List Point
  edges : List Polyline
  deriving DecidableEq, Repr

/--
The polyline joins two different vertices. It also passes a lattice point between them, so that two
edges cannot overlap unseen; every drawing does so once it is magnified by 2.
-/
def Drawing.IsEdge (d : Drawing) (e : Polyline) : Prop :=
  Orthogonal e ∧ interior e ≠ [] ∧
    ∃ u ∈ d.vertices, ∃ v ∈ d.vertices, u ≠ v ∧ (trail e).head? = some u ∧ (trail e).getLast? = some v

/-- The drawing is orthogonal, and no point is used twice by vertices and the interiors of edges. -/
def Drawing.Planar (d : Drawing) : Prop :=
  (∀ e ∈ d.edges, d.IsEdge e) ∧ (d.vertices ++ d.edges.flatMap interior).Nodup

/-- No edge has a bend, as in a drawing of the unified graph. -/
def Drawing.Straight (d : Drawing) : Prop := ∀ e ∈ d.edges, e.length = 2

/-- The two differ only in repeated and collinear bends. -/
def Drawing.SamePicture (d d' : Drawing) : Prop :=
  d.vertices = d'.vertices ∧ d.edges.map trail = d'.edges.map trail

instance (d : Drawing) (e : Polyline) : Decidable (d.IsEdge e) := by unfold Drawing.IsEdge; infer_instance
instance (d : Drawing) : Decidable d.Planar := by unfold Drawing.Planar; infer_instance
instance (d : Drawing) : Decidable d.Straight := by unfold Drawing.Straight; infer_instance
instance (d d' : Drawing) : Decidable (d.SamePicture d') := by unfold Drawing.SamePicture; infer_instance

end Orthomorph
