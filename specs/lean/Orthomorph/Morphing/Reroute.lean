import Orthomorph.Morphing.RerouteSegments
import Orthomorph.Morphing.Lowering
/-! Rerouting at one edge keeps an overlay proper, and gives that edge only four bends (Lemma 10). -/
namespace Orthomorph

theorem Chain.east {p q : Node} {l : List Segment} (h : Chain p l q) (east : ∀ s ∈ l, s.Runs ∧ s.dir = 0) :
    p.point.x ≤ q.point.x ∧ p.point.y = q.point.y ∧
    (∀ s ∈ l, p.point.x ≤ s.a.point.x ∧ s.a.point.x < s.b.point.x ∧ s.b.point.x ≤ q.point.x ∧
      s.a.point.y = p.point.y ∧ s.b.point.y = p.point.y) ∧
    ∀ x, p.point.x ≤ x → x < q.point.x → ∃ s ∈ l, s.a.point.x ≤ x ∧ x < s.b.point.x := by
  induction l generalizing p with
  | nil => cases h; exact ⟨Int.le_refl _, rfl, nofun, fun _ _ _ => by omega⟩
  | cons s l ih =>
    rw [List.forall_mem_cons] at east
    obtain ⟨x, y, each, cover⟩ := ih h.2 east.2
    have r := east.1.1; simp [Segment.Runs, east.1.2] at r
    obtain rfl := h.1
    refine ⟨by omega, by omega, List.forall_mem_cons.2 ⟨by lia, fun t ht => by have := each t ht; lia⟩, fun x l u => ?_⟩
    by_cases here : x < s.b.point.x
    · exact ⟨s, .head _, l, here⟩
    · exact (cover x (by omega) u).imp fun _ h => ⟨.tail _ h.1, h.2⟩

/-- A count along a chain is bounded by a budget that each segment draws on. -/
theorem Chain.countP_le {α} {p q : Node} {l : List Segment} (h : Chain p l q) (f : Segment → List α) (P : α → Bool)
    (budget : Node → Nat) (each : ∀ s ∈ l, (f s).countP P + budget s.b ≤ budget s.a) : (l.flatMap f).countP P ≤ budget p := by
  induction l generalizing p with
  | nil => simp
  | cons s l ih =>
    rw [List.forall_mem_cons] at each
    have := ih h.2 each.2
    rw [List.flatMap_cons, List.countP_append, ← h.1]; omega

namespace Room
variable {R : Room} {k : Int} {s : Segment}

/-- Where nodes may be, once the room is made. -/
def Allows (R : Room) (p : Point) : Prop :=
  (p.x ≤ R.x - R.w ∨ R.x < p.x ∧ p.x < R.x + R.w ∨ R.x + R.w < p.x) ∧ (R.y ≤ p.y ∨ p.y < R.y - 2 * R.w)

theorem Enters.tags (e : R.Enters s) : ∀ u ∈ R.forwards s, u.level = s.level - 1 ∨ u.level = s.level ∨
    u.level = s.level + 1 ∧ u.a.isMeeting = false ∧ u.b.isMeeting = false := by
  rcases e with ⟨d, a, b, -⟩ | ⟨d, a, b, -⟩ | ⟨d, a, b, -⟩ | ⟨d, a, b, -⟩ | ⟨d, a, b, -⟩ <;>
    write_out [Node.isMeeting, Int.sub_eq_add_neg, d, a, b]

theorem Placed.tags (p : R.Placed k s) (r : s.Runs) : ∀ u ∈ R.reroute s,
    u.tag = s.tag ∨ u.level = k - 1 ∨ u.level = k ∨ u.tag = (k + 1, true) := by
  rcases p with c | ⟨rfl, e | ⟨d, e⟩⟩
  · simp [c.reroute r]
  · rw [e.reroute]
    exact fun u hu => .inr ((e.tags u hu).imp id (.imp id fun h => by simp [Segment.tag, Segment.isFree, h]))
  · simp only [e.reroute_reverse d, List.mem_reverse, List.forall_mem_map]
    exact fun u hu => .inr ((e.tags u hu).imp id (.imp id fun h => by simp [Segment.tag, Segment.isFree, Segment.reverse, h]))

end Room

namespace Overlay
variable {O : Overlay} {L : Layout} {heading : Part → Int} {R : Room} {e : Nat} {k : Int} {s : Segment}

/-- The edge `e` has the level `k` throughout, heads east, and lies in the room `R`. -/
structure HasRoom (O : Overlay) (L : Layout) (R : Room) (e : Nat) (k : Int) : Prop where
  edge : e < L.edges
  east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k
  first : O.place (L.first (.edge e)) = ⟨R.x - R.w, R.y⟩
  last : O.place (L.last (.edge e)) = ⟨R.x + R.w + 1, R.y⟩
  wide : 0 < R.w
  allows : ∀ s ∈ O, R.Allows s.a.point ∧ R.Allows s.b.point

/-- What rerouting at the edge `e`, whose level was `k`, has made of `O`. -/
structure Rerouted (O' O : Overlay) (L : Layout) (e : Nat) (k : Int) : Prop where
  refines : Refines (O'.drawing L) (O.drawing L)
  own : (∀ t ∈ O'.tags (.edge e), k - 1 ≤ t.1) ∧ (O'.tags (.edge e)).countP (k ≤ ·.1) ≤ 4
  others : ∀ f, f ≠ e → O'.tags (.edge f) = O.tags (.edge f)
  tags : ∀ c, ∀ t ∈ O'.tags c, t ∈ O.tags c ∨ t.1 = k - 1 ∨ t.1 = k ∨ t = (k + 1, true)

namespace HasRoom
variable (room : O.HasRoom L R e k) (h : O.Proper L heading)
include room h

theorem line : (∀ s ∈ O.path (.edge e), R.x - R.w ≤ s.a.point.x ∧ s.a.point.x < s.b.point.x ∧
      s.b.point.x ≤ R.x + R.w + 1 ∧ s.a.point.y = R.y ∧ s.b.point.y = R.y) ∧
    ∀ x, R.x - R.w ≤ x → x < R.x + R.w + 1 → ∃ s ∈ O.path (.edge e), s.a.point.x ≤ x ∧ x < s.b.point.x := by
  simpa only [node, room.first, room.last] using
    ((h.chain (.edge e)).east fun s hs => ⟨h.runs s ⟨_, hs⟩, (room.east s hs).1⟩).2.2

theorem has (hs : s ∈ O.path (.edge e)) {p : Point} (y : p.y = R.y) (l : s.a.point.x ≤ p.x) (u : p.x ≤ s.b.point.x) : s.Has p := by
  have := (room.line h).1 s hs
  simp [Segment.Has, Segment.left, Segment.right, Segment.low, Segment.high, (room.east s hs).1]; omega

theorem inner_name (hs : s ∈ O.path (.edge e)) (later : R.x - R.w < s.a.point.x) :
    s.a.name ∉ L.vertices ∧ ∀ f, .edge f ∈ s.a.name → f = e := by
  obtain ⟨t, rest, path, -, inner⟩ := h.edge_path room.edge
  refine inner s ((List.mem_cons.1 (path ▸ hs)).resolve_left ?_)
  rintro rfl
  simp [(path ▸ h.chain (.edge e) : Chain _ (s :: rest) _).1, node, room.first] at later

theorem own (hs : s ∈ O.path (.edge e)) : R.Enters s := by
  have on := (room.line h).1 s hs
  have short : ¬ (s.a.point.x = R.x - R.w ∧ s.b.point.x = R.x + R.w + 1) := fun whole => by
    obtain ⟨a, rest, path, ne, -⟩ := h.edge_path room.edge
    obtain ⟨b, more, rfl⟩ := List.exists_cons_of_ne_nil ne
    have ha : a ∈ O.path (.edge e) := by simp [path]
    have oa := (room.line h).1 a ha; have ob := (room.line h).1 b (by simp [path])
    rw [(path ▸ h.chain (.edge e) : Chain _ (a :: b :: more) _).2.1] at ob
    rcases h.end_of_has ⟨_, hs⟩ ⟨_, ha⟩ (.inr rfl) (room.has h hs (by omega) (by omega) (by omega)) with same | same <;>
      rw [same] at oa ob <;> omega
  obtain ⟨⟨a, -⟩, b, -⟩ := room.allows s ⟨_, hs⟩
  simp only [Room.Enters, Room.Inner, (room.east s hs).1, on.2.2.2, true_and, and_true, Int.reduceEq, false_and, or_false]
  grind

/-- Whatever else enters the room is a link that ends in one of the edge's crossings. -/
theorem other (hs : s ∈ O) (ne : s.part ≠ .edge e) : R.Clear s ∨
    (∀ f, s.part ≠ .edge f) ∧ s.level = k ∧ (R.Enters s ∨ s.dir = 1 ∧ R.Enters s.reverse) := by
  refine Classical.or_iff_not_imp_left.2 fun enters => ?_
  have r := h.runs s hs; have wide := room.wide
  obtain ⟨allowsA, allowsB⟩ := room.allows s hs
  obtain ⟨p, ps, y, l, u⟩ : ∃ p : Point, s.Has p ∧ p.y = R.y ∧ R.x - R.w < p.x ∧ p.x ≤ R.x + R.w := by
    have high : R.y ≤ s.high := by
      have := allowsA.2; have := allowsB.2; have := r.box.2.2.2; unfold Room.Clear at enters; omega
    have := r.has_a; unfold Room.Clear Segment.Has at *
    exact ⟨⟨max s.left (R.x - R.w + 1), R.y⟩, by simp only [true_and]; omega⟩
  obtain ⟨t, ht, tl, tu⟩ := (room.line h).2 p.x (by omega) (by omega)
  obtain ⟨b, hb, bl, bu⟩ := (room.line h).2 (p.x - 1) (by omega) (by omega)
  have after := (h.fits t ⟨_, ht⟩ s hs (h.part _ t ht ▸ ne.symm)).symm.common r (h.runs t ⟨_, ht⟩) ps (room.has h ht y tl (by omega))
  have before := (h.fits b ⟨_, hb⟩ s hs (h.part _ b hb ▸ ne.symm)).symm.common r (h.runs b ⟨_, hb⟩) ps
    (room.has h hb y (by omega) (by omega))
  simp only [room.east t ht, room.east b hb, Int.sub_zero] at after before
  have angles : (p = s.a.point ∧ s.a = t.a ∨ p = s.b.point ∧ s.b = t.a) ∧
      Segment.Angle s.dir (s.level - k) ∧ Segment.Angle (s.dir + 2) (s.level - k) := by
    have := r.ne; clear allowsA allowsB enters; grind
  obtain ⟨shared, one, two⟩ := angles
  have across : s.level = k ∧ (s.dir = 1 ∨ s.dir = 3) := by
    rcases r.range with d | d | d | d <;> simp [Segment.Angle, d] at one two ⊢ <;> omega
  clear after before one two enters
  refine ⟨fun f edge => ne (edge.trans (congrArg _ ((room.inner_name h ht ?_).2 f ?_))), across.1, ?_⟩
  · rcases shared with ⟨rfl, e⟩ | ⟨rfl, e⟩ <;> rwa [← e]
  · rcases shared with ⟨-, e⟩ | ⟨-, e⟩ <;> simp only [← e, ← edge, h.named s hs]
  · clear tl tu bl bu; unfold Room.Allows at allowsA allowsB
    rcases across.2 with d | d <;> simp [Segment.Runs, d] at r <;> rcases shared with ⟨rfl, -⟩ | ⟨rfl, -⟩ <;>
      simp only [Room.Enters, Room.Inner, Segment.reverse, d, Int.reduceEq, Int.reduceAdd, Int.reduceMod, false_and, false_or,
        or_false, true_and] <;> grind

theorem placed (hs : s ∈ O) : R.Placed k s := by
  by_cases own : s.part = .edge e
  · have hs := own ▸ h.mem_path hs
    exact .inr ⟨(room.east s hs).2, .inl (room.own h hs)⟩
  · exact (room.other h hs own).imp id And.right

theorem clear {f : Nat} (ne : f ≠ e) (hs : s ∈ O.path (.edge f)) : R.Clear s :=
  (room.other h ⟨_, hs⟩ (by simpa [h.part _ s hs])).resolve_right fun wire => wire.1 f (h.part _ s hs)

theorem proper : (O.redraw R.map R.reroute).Proper L heading :=
  h.redraw (fun s hs => (room.placed h hs).redraws (h.runs s hs) (h.named s hs)) fun s hs t ht =>
    (room.placed h hs).fits (room.placed h ht) (h.runs s hs) (h.runs t ht) (h.named s hs) (h.named t ht)

theorem same_path {f : Nat} (ne : f ≠ e) : (O.redraw R.map R.reroute).path (.edge f) = O.path (.edge f) :=
  (flatMap_congr fun s hs => ((room.clear h ne hs).reroute (h.runs s ⟨_, hs⟩)).1).trans (List.flatMap_singleton' _)

theorem vertex_outside {v : Name} (hv : v ∈ L.vertices) : ¬ R.Inner (O.place v) := fun ⟨y, l, u⟩ => by
  have := room.wide
  obtain ⟨t, ht, tl, tu⟩ := (room.line h).2 (O.place v).x (by omega) (by omega)
  obtain ⟨s, hs, ends⟩ := h.vertex_end hv
  rcases h.end_of_has ⟨_, ht⟩ hs ends (room.has h ht y tl (Int.le_of_lt tu)) with same | same
  · exact (room.inner_name h ht (by rw [← same, node]; simp only; omega)).1 (same ▸ hv)
  · simp [← same, node] at tu

theorem refines : Refines ((O.redraw R.map R.reroute).drawing L) (O.drawing L) := by
  let flatten (p : Point) : Point := ⟨p.x, if R.y - 2 * R.w ≤ p.y ∧ p.y ≤ R.y then R.y else p.y⟩
  have keeps : ∀ p, R.Allows p → flatten p = p := fun p ⟨_, y⟩ => by simp only [flatten, Point.ext_iff, true_and]; omega
  have vertices : ∀ v ∈ L.vertices, flatten (R.map (O.place v)) = O.place v := fun v hv => by
    obtain ⟨s, hs, ends⟩ := h.vertex_end hv
    rw [Room.map, if_neg (room.vertex_outside h hv)]
    refine keeps (O.node v).point ?_
    rcases ends with same | same <;> simp only [same, room.allows s hs]
  refine ⟨flatten, fun p q => by simp only [flatten]; omega, ?_⟩
  rw [← Drawing.map_id (O.drawing L)]
  refine (room.proper h).samePicture h _ _ vertices fun f hf => ?_
  by_cases ne : f = e
  · subst ne
    obtain ⟨u, v, -⟩ := h.sound.ends f hf
    rw [((h.chain _).straight id (.inl rfl) fun s hs => (room.east s hs).1 ▸ (h.runs s ⟨_, hs⟩).along).2,
      (((room.proper h).chain _).straight flatten (.inl rfl) (List.forall_mem_flatMap.2 fun s hs => ?_)).2]
    · simp only [node, redraw, vertices _ u, vertices _ v, id]
    have east := (room.east s hs).1
    rw [(room.own h hs).reroute]; clear keeps vertices
    open Room in
    rcases room.own h hs with ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, -⟩ | ⟨d, -⟩ <;>
      first | (exfalso; omega) | (write_out [Along, flatten, d, a, b]; crossings a b; (try and_intros) <;> omega)
  · rw [room.same_path h ne]
    exact flatMap_congr fun s hs => by simp only [keeps _ (room.allows s ⟨_, hs⟩).1, keeps _ (room.allows s ⟨_, hs⟩).2, id]

theorem rerouted : Rerouted (O.redraw R.map R.reroute) O L e k where
  refines := room.refines h
  others f ne := by rw [Overlay.tags, room.same_path h ne]; rfl
  tags c := List.forall_mem_map.2 (List.forall_mem_flatMap.2 fun s hs u hu =>
    ((room.placed h ⟨c, hs⟩).tags (h.runs s ⟨c, hs⟩) u hu).imp (fun same => List.mem_map.2 ⟨s, hs, Eq.symm same⟩) id)
  own := by
    refine ⟨List.forall_mem_map.2 (List.forall_mem_flatMap.2 fun s hs u hu => ?_), ?_⟩
    · have := (room.own h hs).tags u ((room.own h hs).reroute ▸ hu)
      have := (room.east s hs).2; simp only [Segment.tag]; omega
    rw [Overlay.tags, List.countP_map]
    refine Nat.le_trans ((h.chain (.edge e)).countP_le _ _
      (fun n => if n.point.x ≤ R.x then 4 else if n.point.x ≤ R.x + R.w then 3 else 0) fun s hs => ?_) (by grind)
    have east := (room.east s hs).1
    rw [(room.own h hs).reroute]
    open Room in
    rcases room.own h hs with ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, a, b, x, y⟩ | ⟨d, -⟩ | ⟨d, -⟩ <;>
      first | (exfalso; omega) | (write_out [List.countP_cons, Segment.tag, (room.east s hs).2, d, a, b]; crossings a b; grind)

end HasRoom

namespace Proper
variable (h : O.Proper L heading)
include h

theorem make_room (wide : 0 < R.w) : (O.move R.make).Proper L heading ∧ Refines ((O.move R.make).drawing L) (O.drawing L) := by
  refine ⟨h.move ⟨?_, ?_, ?_⟩ (fun s hs flat p has => ?_) ?_, ?_⟩
  any_goals (intro p q; simp only [Room.make]; omega)
  · have : p.y = s.a.point.y := by
      rcases h.runs s hs with ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ | ⟨d, r⟩ <;>
        simp [Segment.Has, Segment.low, Segment.high, d] at has flat <;> omega
    simp only [Room.make, this]
  let undo (p : Point) : Point :=
    ⟨if p.x ≤ R.x then min p.x (R.x - R.w) else if p.x ≤ R.x + R.w then p.x - R.w else p.x - R.w - 1,
      if p.y < R.y then min (p.y + 2 * R.w) R.y else p.y⟩
  have back : undo ∘ R.make = id := by
    funext p; simp only [Function.comp, undo, Room.make, id, Point.ext_iff]; constructor <;> grind
  refine ⟨undo, fun p q => by simp only [undo]; constructor <;> grind, ?_⟩
  rw [drawing_move, Drawing.map_map, back, Drawing.map_id]; exact .refl _

theorem hasRoom (he : e < L.edges) (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k) :
    (O.move (O.roomFor L e).make).HasRoom L (O.roomFor L e) e k := by
  obtain ⟨-, y, each, -⟩ := (h.chain (.edge e)).east fun s hs => ⟨h.runs s ⟨_, hs⟩, (east s hs).1⟩
  obtain ⟨s, _, path, -⟩ := h.edge_path he
  have long := each s (by simp [path])
  simp only [node] at y long
  have wide : 0 < (O.roomFor L e).w := by simp only [roomFor]; omega
  refine ⟨he, by rw [path_move]; exact List.forall_mem_map.2 east, ?_, ?_, wide, fun u hu => ?_⟩
  iterate 2 (simp only [Overlay.move, Overlay.redraw, Room.make, roomFor, Point.ext_iff]; grind)
  obtain ⟨s, -, mem⟩ := mem_redraw.1 hu
  clear hu; generalize O.roomFor L e = R at wide mem
  have : ∀ p, R.Allows (R.make p) := fun p => by simp only [Room.Allows, Room.make]; constructor <;> omega
  rw [List.mem_singleton.1 mem]; exact ⟨this _, this _⟩

theorem reroute_east (he : e < L.edges) (east : ∀ s ∈ O.path (.edge e), s.dir = 0 ∧ s.level = k) :
    (O.reroute (O.roomFor L e)).Proper L heading ∧ Rerouted (O.reroute (O.roomFor L e)) O L e k := by
  have room := h.hasRoom he east
  obtain ⟨proper, refines⟩ := h.make_room room.wide
  have tags : (O.move (O.roomFor L e).make).tags = O.tags := by
    funext c; rw [Overlay.tags, path_move, List.map_map]; rfl
  have r := room.rerouted proper
  exact ⟨room.proper proper, r.refines.trans refines (room.proper proper).planar proper.planar, r.own,
    tags ▸ r.others, tags ▸ r.tags⟩

theorem reroute (he : e < L.edges) (level : ∀ s ∈ O.path (.edge e), s.level = k) :
    ∃ O' : Overlay, O'.Proper L heading ∧ Rerouted O' O L e k := by
  obtain ⟨s, _, path, -⟩ := h.edge_path he
  have hs : s ∈ O.path (.edge e) := by simp [path]
  obtain ⟨σ, turn, east⟩ := (h.runs s ⟨_, hs⟩).exists_east
  obtain ⟨proper, refines, own, others, tags⟩ := (h.image σ).reroute_east (k := k) he (by
    rw [path_image]
    exact List.forall_mem_map.2 fun t ht => ⟨by rw [← east, h.same_dir hs ht (by rw [level s hs, level t ht])]; rfl,
      (σ.level_turn turn _).trans (level t ht)⟩)
  have back : σ.inverse ≠ .mirror := by cases σ <;> first | contradiction | nofun
  refine ⟨_, proper.back σ, ?_, ?_, ?_, ?_⟩
  · rw [drawing_image] at refines ⊢; exact σ.refines_back refines
  all_goals rw [tags_turn back]
  all_goals try rw [← tags_turn (O := O) turn]
  all_goals assumption

end Proper
end Overlay
end Orthomorph
