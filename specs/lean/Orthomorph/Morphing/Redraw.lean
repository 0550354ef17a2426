import Orthomorph.Spec.Redrawing
import Orthomorph.Morphing.Planar
/-! What every operation has in common: it redraws the overlay segment by segment. -/
namespace Orthomorph

@[simp] theorem Node.isMeeting_move (f : Point → Point) (n : Node) : (n.move f).isMeeting = n.isMeeting := rfl

theorem Chain.split {p q : Node} {l m : List Segment} (h : Chain p (l ++ m) q) : ∃ r, Chain p l r ∧ Chain r m q := by
  induction l generalizing p with
  | nil => exact ⟨p, rfl, h⟩
  | cons s l ih => exact (ih h.2).imp fun _ k => ⟨⟨h.1, k.1⟩, k.2⟩

theorem Chain.flatMap {p q : Node} {l : List Segment} {N : Node → Node} {new : Segment → List Segment} (h : Chain p l q)
    (each : ∀ s ∈ l, Chain (N s.a) (new s) (N s.b)) : Chain (N p) (l.flatMap new) (N q) := by
  induction l generalizing p with
  | nil => exact congrArg N h
  | cons s l ih => rw [List.forall_mem_cons] at each; exact h.1 ▸ each.1.append (ih h.2 each.2)

theorem Segment.Runs.reverse_runs {s : Segment} (r : s.Runs) : s.reverse.Runs := by
  rcases r with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;> simp [Segment.reverse, Runs, d, r]

theorem Segment.Fits.reverse_left {s t : Segment} (h : s.Fits t) (r : s.Runs) : s.reverse.Fits t := by
  rcases h with h | ⟨e, h⟩ | ⟨e, h⟩
  · refine .inl ?_
    simp only [Apart, r.box, r.reverse_runs.box] at h ⊢
    simpa only [Segment.reverse, Int.min_comm, Int.max_comm] using h
  · exact .inr (.inr ⟨e.symm, by simp only [Angle, Segment.reverse] at h ⊢; omega⟩)
  · exact .inr (.inl ⟨e.symm, by simp only [Angle, Segment.reverse] at h ⊢; omega⟩)

/-- The segments `new` may stand for `s`, once the nodes have moved by `f`. -/
structure Redraws (f : Point → Point) (s : Segment) (new : List Segment) : Prop where
  chain : Chain (s.a.move f) new (s.b.move f)
  stops : (new.map (·.a)).filter Node.isMeeting = ([s.a].filter Node.isMeeting).map (Node.move f)
  each : ∀ u ∈ new, u.part = s.part ∧ u.Runs ∧ (u.level - u.dir - (s.level - s.dir)) % 4 = 0 ∧
    s.part ∈ u.a.name ∧ s.part ∈ u.b.name
  simple : new.Pairwise Segment.Fits

theorem Redraws.move {f : Point → Point} {s : Segment} (named : s.part ∈ s.a.name ∧ s.part ∈ s.b.name)
    (runs : (s.move f).Runs) : Redraws f s [s.move f] where
  chain := ⟨rfl, rfl⟩
  stops := by cases e : s.a.isMeeting <;> simp [Segment.move, e]
  each := List.forall_mem_singleton.2 ⟨rfl, runs, by simp [Segment.move], named⟩
  simple := by simp

/-- Segments that meet in a node still fit wherever the nodes move. -/
theorem Segment.Fits.move {f : Point → Point} {s t : Segment} (h : s.Fits t)
    (apart : s.Apart t → (s.move f).Fits (t.move f)) : (s.move f).Fits (t.move f) :=
  h.elim apart fun h => .inr (h.imp (.imp (.imp (congrArg (Node.move f)) (congrArg (Node.move f))) id)
    (.imp (.imp (congrArg (Node.move f)) (congrArg (Node.move f))) id))

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {f : Point → Point} {new : Segment → List Segment}

theorem mem_redraw {u : Segment} : u ∈ O.redraw f new ↔ ∃ s ∈ O, u ∈ new s :=
  ⟨fun ⟨c, h⟩ => (List.mem_flatMap.1 h).imp fun _ h => ⟨⟨c, h.1⟩, h.2⟩,
    fun ⟨s, ⟨c, hs⟩, h⟩ => ⟨c, List.mem_flatMap.2 ⟨s, hs, h⟩⟩⟩

theorem path_move (c : Part) : (O.move f).path c = (O.path c).map (Segment.move f) := List.map_eq_flatMap.symm

theorem drawing_move : (O.move f).drawing L = (O.drawing L).map f := by
  simp [drawing, path_move, Drawing.map, Function.comp_def]
  simp [move, redraw, Segment.move, Node.move]

theorem Proper.redraw (h : O.Proper L heading) (each : ∀ s ∈ O, Redraws f s (new s))
    (fits : ∀ s ∈ O, ∀ t ∈ O, s.Fits t → ∀ u ∈ new s, ∀ v ∈ new t, u.Fits v) :
    (O.redraw f new).Proper L heading where
  sound := h.sound
  part c u hu := by
    obtain ⟨s, hs, hu⟩ := List.mem_flatMap.1 hu
    rw [((each s ⟨c, hs⟩).each u hu).1, h.part c s hs]
  listed u hu := by obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu; exact ((each s hs).each u hu).1 ▸ h.listed s hs
  runs u hu := by obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu; exact ((each s hs).each u hu).2.1
  turned u hu := by
    obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
    obtain ⟨part, -, turned, -⟩ := (each s hs).each u hu
    have := h.turned s hs; rw [part]; omega
  named u hu := by
    obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
    obtain ⟨part, -, -, named⟩ := (each s hs).each u hu
    rwa [part]
  simple c := List.pairwise_flatMap.2 ⟨fun s hs => (each s ⟨c, hs⟩).simple,
    (h.simple c).imp_of_mem fun hs ht => fits _ ⟨c, hs⟩ _ ⟨c, ht⟩⟩
  fits u hu v hv ne := by
    obtain ⟨s, hs, hu⟩ := mem_redraw.1 hu
    obtain ⟨t, ht, hv⟩ := mem_redraw.1 hv
    rw [((each s hs).each u hu).1, ((each t ht).each v hv).1] at ne
    exact fits s hs t ht (h.fits s hs t ht ne) u hu v hv
  chain c := (h.chain c).flatMap (N := Node.move f) fun s hs => (each s ⟨c, hs⟩).chain
  stops c := by
    have := congrArg (List.map (Node.move f)) (h.stops c)
    rw [List.map_map] at this
    refine Eq.trans ?_ this
    rw [List.map_eq_flatMap (l := O.path c)]
    simp only [Overlay.redraw, List.map_flatMap, List.filter_flatMap]
    exact flatMap_congr fun s hs => (each s ⟨c, hs⟩).stops

/-- To compare the pictures of two overlays, each seen through a map, is to compare their segments' points. -/
theorem Proper.samePicture {O' : Overlay} {heading' : Part → Int} (h : O.Proper L heading) (h' : O'.Proper L heading')
    (g g' : Point → Point) (vertices : ∀ v ∈ L.vertices, g (O.place v) = g' (O'.place v))
    (edges : ∀ e < L.edges, (O.path (.edge e)).flatMap (fun s => (g s.a.point).upTo (g s.b.point)) =
      (O'.path (.edge e)).flatMap fun s => (g' s.a.point).upTo (g' s.b.point)) :
    ((O.drawing L).map g).SamePicture ((O'.drawing L).map g') := by
  simp only [Drawing.SamePicture, Drawing.map, drawing, List.map_map]
  refine ⟨List.map_congr_left vertices, List.map_congr_left fun e he => ?_⟩
  have he := List.mem_range.1 he
  have a := (h.chain (.edge e)).trail g; have b := (h'.chain (.edge e)).trail g'
  simp only [node] at a b
  simp only [Function.comp_def, List.map_cons, List.map_map, a, b, edges e he, vertices _ (h.sound.ends e he).2.1]

end Overlay
end Orthomorph
