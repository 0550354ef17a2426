import Orthomorph.Sliding.During
/-! The slides are one valid step. In it each horizontal segment has a bend at either end, where it may be cut. -/
namespace Orthomorph
variable {G : Int → Int → Int} {O O' : Overlay} {L : Layout} {heading : Part → Int} {s : Segment}

namespace Segment

/-- The points of the segment in the step, but for its start. Each has the half unit whose heights it follows. -/
def tracks (s : Segment) : List (Point × Int) :=
  (if s.dir % 2 = 1 then [] else [(⟨s.a.point.x, s.low⟩, 2 * s.left + 1), (⟨s.b.point.x, s.low⟩, 2 * s.left + 1)]) ++
    [(s.b.point, 2 * s.b.point.x)]

/-- The lattice points that the segment passes at the heights `G`, without the last. -/
def passes (s : Segment) (G : Int → Int → Int) : List Point :=
  let a := s.a.point.lift G; let b := s.b.point.lift G; let y := G (2 * s.left + 1) s.low
  if s.dir % 2 = 1 then a.upTo b else a.upTo ⟨a.x, y⟩ ++ Point.upTo ⟨a.x, y⟩ ⟨b.x, y⟩ ++ Point.upTo ⟨b.x, y⟩ b

theorem Runs.points_lift {N : Node → Node} (runs : s.Runs) (point : ∀ n, (N n).point = n.point.lift G) :
    (s.lift G N).flatMap points = s.passes G := by
  unfold lift passes; split
  next => simp [points, point]
  next => simp [atHeight_eq (s := s) (by have := runs.range; omega), points_riser, points, point]

theorem Runs.passes_start (runs : s.Runs) : s.passes (fun _ y => y) = s.points := by
  unfold passes; split
  next => rfl
  next =>
    have ends : (⟨s.a.point.x, s.low⟩ : Point) = s.a.point ∧ (⟨s.b.point.x, s.low⟩ : Point) = s.b.point := by
      have := runs.has_a; have := runs.has_b; have := (runs.flat (by omega)).2
      simp only [Has, Point.ext_iff, true_and] at *; omega
    have same (p : Point) : p.lift (fun _ y => y) = p := rfl
    simp [same, ends, points]

end Segment

theorem Chain.tracks {p q : Node} {l : List Segment} (h : Chain p l q) (runs : ∀ s ∈ l, s.Runs) :
    let line := p.point.lift G :: (l.flatMap Segment.tracks).map fun t => ⟨t.1.x, G t.2 t.1.y⟩
    Orthogonal line ∧ Orthomorph.trail line = l.flatMap (·.passes G) ++ [q.point.lift G] := by
  induction l generalizing p with
  | nil => simp [Orthomorph.trail, show p = q from h]
  | cons s l ih =>
    rw [List.forall_mem_cons] at runs
    obtain ⟨orthogonal, trail⟩ := ih h.2 runs.2
    simp only [Point.lift] at orthogonal trail
    simp only [List.flatMap_cons, Segment.tracks.eq_1 s, Segment.passes.eq_1 s, ← h.1]
    split
    next odd =>
      have x : s.a.point.x = s.b.point.x := by have := runs.1; unfold Segment.Runs at this; omega
      simp [Orthomorph.trail, Point.lift, orthogonal, trail, x]
    next => simp [Orthomorph.trail, Point.lift, orthogonal, trail]

namespace Overlay

/-- The drawing at the heights `G`. Some of its bends may be repeated. -/
def outline (O : Overlay) (L : Layout) (G : Int → Int → Int) : Drawing where
  vertices := L.vertices.map fun v => (O.place v).lift G
  edges := (List.range L.edges).map fun e => (O.place (L.first (.edge e))).lift G ::
    ((O.path (.edge e)).flatMap Segment.tracks).map fun t => ⟨t.1.x, G t.2 t.1.y⟩

theorem Proper.outline_orthogonal (h : O.Proper L heading) : ∀ e ∈ (O.outline L G).edges, Orthogonal e :=
  List.forall_mem_map.2 fun _ _ => ((h.chain _).tracks fun s hs => h.runs s ⟨_, hs⟩).1

theorem Proper.outline_same (h : O.Proper L heading) (place : ∀ n, O'.place n = (O.place n).lift G)
    (chain : ∀ e < L.edges, Chain (O'.node (L.first (.edge e))) (O'.path (.edge e)) (O'.node (L.last (.edge e))))
    (points : ∀ e < L.edges, (O'.path (.edge e)).flatMap Segment.points = (O.path (.edge e)).flatMap (·.passes G)) :
    (O.outline L G).SamePicture (O'.drawing L) := by
  simp only [Drawing.SamePicture, outline, drawing, List.map_map]
  refine ⟨List.map_congr_left fun v _ => (place v).symm, List.map_congr_left fun e he => ?_⟩
  have he := List.mem_range.1 he
  refine ((h.chain _).tracks fun s hs => h.runs s ⟨_, hs⟩).2.trans (.symm (((chain e he).trail id).trans ?_))
  rw [← points e he]; exact congrArg (_ ++ [·]) (place _)

end Overlay

def Point.widen (k : Int) (p : Point) : Point := ⟨k * p.x, p.y⟩

/-- A picture of a proper overlay stays planar when it is widened. -/
theorem Overlay.Proper.planar_widen {d : Drawing} {k : Int} (h : O.Proper L heading) (pos : 0 < k)
    (orthogonal : ∀ e ∈ d.edges, Orthogonal e) (same : d.SamePicture (O.drawing L)) :
    (d.map (Point.widen k)).Planar := by
  have monotone : Monotone (Point.widen k) := fun _ _ => ⟨(Int.mul_le_mul_of_nonneg_left · (Int.le_of_lt pos)), id⟩
  have trails (d : Drawing) (orthogonal : ∀ e ∈ d.edges, Orthogonal e) :
      (d.map (Point.widen k)).edges.map trail = (d.edges.map trail).map fun t => trail (t.map (Point.widen k)) := by
    simp only [Drawing.map, List.map_map]
    exact List.map_congr_left fun e he => monotone.trail (orthogonal e he)
  have wide := h.move (f := Point.widen k)
    ⟨fun _ _ => congrArg (k * ·), fun _ _ => (Int.mul_lt_mul_of_pos_left · pos), fun _ _ _ => id⟩
    (fun s hs even p has => by
      have := ((h.runs s hs).flat even).2; have := (h.runs s hs).has_a
      simp only [Segment.Has, Point.widen] at *; omega) fun _ _ _ => id
  refine Drawing.SamePicture.planar (d' := (O.drawing L).map (Point.widen k)) ⟨congrArg (List.map _) same.1, ?_⟩
    (List.forall_mem_map.2 fun e he => monotone.orthogonal (orthogonal e he)) (Overlay.drawing_move ▸ wide.planar)
  rw [trails d orthogonal, trails _ fun e he => (h.planar.1 e he).1, same.2]

namespace Zigzags
variable {Z : Zigzags}

def step (Z : Zigzags) (O : Overlay) (L : Layout) : Step where
  vertices := L.vertices.map fun v => ⟨O.place v, Z.map (O.place v)⟩
  edges := (List.range L.edges).map fun e => ⟨O.place (L.first (.edge e)), Z.map (O.place (L.first (.edge e)))⟩ ::
    ((O.path (.edge e)).flatMap Segment.tracks).map fun t => ⟨t.1, t.1.x, Z.height t.2 t.1.y⟩

theorem frame_step (a b : Nat) : (Z.step O L).frame a b = (O.outline L (Z.heightAt a b)).map (Point.widen (a + b)) := by
  simp [step, Step.frame, Overlay.outline, Drawing.map, Motion.place, Point.widen, Point.lift, heightAt, map,
    Int.add_mul, Function.comp_def]

theorem ends_step : (Z.step O L).first = O.outline L (fun _ y => y) ∧ (Z.step O L).last = O.outline L Z.height := by
  have one : Point.widen 1 = id := by funext p; simp [Point.widen]
  have start : Z.heightAt 1 0 = fun _ y => y := by funext x y; simp [heightAt]
  have stop : Z.heightAt 0 1 = Z.height := by funext x y; simp [heightAt]
  simp [Step.first, Step.last, frame_step, one, start, stop]

theorem In.morphsTo (zigzags : Z.In O) (h : O.Proper L heading) :
    (O.drawing L).MorphsTo ((O.slide Z).drawing L) 1 := by
  have first : (O.outline L fun _ y => y).SamePicture (O.drawing L) :=
    h.outline_same (fun _ => rfl) (fun _ _ => h.chain _) fun _ _ =>
      flatMap_congr fun s hs => (h.runs s ⟨_, hs⟩).passes_start.symm
  have last : (O.outline L Z.height).SamePicture ((O.slide Z).drawing L) := by
    refine h.outline_same (fun _ => rfl) (fun _ _ => (zigzags.proper h).chain _) fun _ _ => ?_
    rw [zigzags.path_slide h, List.flatMap_assoc]
    refine flatMap_congr fun s hs => ?_
    rw [← (h.runs s ⟨_, hs⟩).points_lift (G := Z.height) (node_point (Z := Z)), pieces]; split
    next hm => simp [Segment.lift, zigzags.odd hm, Segment.points, zigzags.vanishes h hm]
    next => rfl
  refine ⟨[Z.step O L], ?_, Nat.le_refl _⟩
  simp only [IsMorph, Step.Valid, ends_step]
  refine ⟨first.symm, ⟨first.planar h.outline_orthogonal h.planar,
    last.planar h.outline_orthogonal (zigzags.proper h).planar, fun a b posA posB => ?_⟩, last⟩
  have during := zigzags.proper_during h posA posB
  rw [frame_step]
  refine during.planar_widen (by omega) h.outline_orthogonal
    (h.outline_same (O' := Z.during O L a b) (fun _ => rfl) (fun e he => ?_) fun e he => ?_)
  · simpa [Layout.edgesOnly, L.draws he] using during.chain (.edge e)
  · simp only [Zigzags.during, Overlay.redraw, Overlay.path_edgesOnly he, List.flatMap_assoc]
    exact flatMap_congr fun s hs => (h.runs s ⟨_, hs⟩).points_lift fun _ => rfl

end Zigzags
end Orthomorph
