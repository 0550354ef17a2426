import Orthomorph.Spec.Spiralities

/-! # The conditions on a scene are decidable -/
namespace Orthomorph
variable (S T : Scene)

/-- Takes the two lists as arguments, so that a decision computes them once. -/
def WhereTouching (first second : List Link) (P : Link → Link → Prop) : Prop :=
  ∀ l ∈ first, ∀ m ∈ second, l.Touches m → P l m

def Point.isIn (p : Point) (points : List Point) : Bool := points.any fun q => p.x == q.x && p.y == q.y

theorem Point.isIn_eq (p : Point) (points : List Point) : p.isIn points = decide (p ∈ points) := by
  have : ∀ q : Point, (p.x == q.x && p.y == q.y) = (p == q) := fun q => by cases p; cases q; grind
  simp only [isIn, this, List.any_beq, List.contains_eq_mem]

/-- Few links touch, and a quick test finds them. -/
instance (first second : List Link) (P : Link → Link → Prop) [DecidableRel P] :
    Decidable (WhereTouching first second P) :=
  let ends := second.map (·.start) ++ second.map (·.stop)
  decidable_of_iff (∀ l ∈ first.filter fun l : Link => l.start.isIn ends || l.stop.isIn ends,
      ∀ m ∈ second, l.Touches m → P l m) (by
    simp only [WhereTouching, List.mem_filter, Point.isIn_eq, Bool.or_eq_true, decide_eq_true_eq]
    refine ⟨fun all l hl m hm touch => all l ⟨hl, ?_⟩ m hm touch, fun all l hl => all l hl.1⟩
    have start : m.start ∈ ends := List.mem_append_left _ (List.mem_map_of_mem hm)
    have stop : m.stop ∈ ends := List.mem_append_right _ (List.mem_map_of_mem hm)
    obtain eq | eq | eq | eq := touch <;> simp only [eq, start, stop, true_or, or_true])

def Scene.AtCrossings (P : Part → Part → Link → Link → Prop) : Prop :=
  ∀ w ∈ S.parts, w.isWire → ∀ c ∈ S.parts, c ≠ w →
    WhereTouching (links (S.path w)) (links (S.path c)) (P w c)

instance (P : Part → Part → Link → Link → Prop) [∀ w c, DecidableRel (P w c)] :
    Decidable (S.AtCrossings P) := by unfold Scene.AtCrossings; infer_instance

/-- Decides a conjunction whose instance would be too large to be found in one piece. -/
@[macro_inline] private def both {p q : Prop} [Decidable p] (rest : Decidable q) : Decidable (p ∧ q) :=
  inferInstance

instance : Decidable S.WellFormed :=
  @decidable_of_iff _
    (S.drawing.Planar ∧ (S.frame.left < S.frame.right ∧ S.frame.bottom < S.frame.top) ∧
      (∀ e ∈ S.drawing.edges, ∀ p ∈ trail e, S.frame.Surrounds p) ∧
      (∀ v ∈ S.drawing.vertices, ∃ e ∈ S.drawing.edges, v ∈ trail e) ∧
      (∀ w ∈ S.lr, S.Spans w .left .right) ∧ (∀ w ∈ S.tb, S.Spans w .top .bottom) ∧
      (∀ w ∈ S.lr ++ S.tb, ∀ v ∈ S.drawing.vertices, v ∉ trail w) ∧
      S.AtCrossings fun _ _ l m => (m.direction - l.direction) % 2 = 1)
    ⟨fun ⟨a, b, c, d, e, f, g, h⟩ => ⟨a, b, c, d, e, f, g, h⟩,
      fun ⟨a, b, c, d, e, f, g, h⟩ => ⟨a, b, c, d, e, f, g, h⟩⟩
    (both <| both <| both <| both <| both <| both <| both inferInstance)

instance : Decidable S.IsTarget :=
  @decidable_of_iff _
    (S.WellFormed ∧ S.drawing.Straight ∧ (∀ w ∈ S.lr ++ S.tb, w.length = 2) ∧
      (∀ u ∈ S.drawing.vertices, ∀ v ∈ S.drawing.vertices, u.x < v.x →
        ∃ w ∈ S.tb, ∀ p ∈ w, u.x < p.x ∧ p.x < v.x) ∧
      ∀ u ∈ S.drawing.vertices, ∀ v ∈ S.drawing.vertices, u.y < v.y →
        ∃ w ∈ S.lr, ∀ p ∈ w, u.y < p.y ∧ p.y < v.y)
    ⟨fun ⟨a, b, c, d, e⟩ => ⟨a, b, c, d, e⟩, fun ⟨a, b, c, d, e⟩ => ⟨a, b, c, d, e⟩⟩
    (both <| both <| both <| both inferInstance)

/-- The meetings of all parts, with each trail computed once. -/
def Scene.allMeetings : List (List (List Part)) :=
  let trails := S.parts.map fun c => (c, trail (S.path c))
  trails.map fun own =>
    (own.2.map fun p => (trails.filter (p.isIn ·.2)).map (·.1)).filter (1 < ·.length)

theorem Scene.allMeetings_eq : S.allMeetings = S.parts.map S.meetings := by
  simp only [allMeetings, Point.isIn_eq, List.map_map, List.filter_map (l := S.parts), Function.comp_def, List.map_id']
  rfl

instance : Decidable (S.Proper T) :=
  @decidable_of_iff _
    (S.WellFormed ∧ T.IsTarget ∧ S.parts = T.parts ∧ S.allMeetings = T.allMeetings ∧
      S.AtCrossings fun w c l m => (m.direction - l.direction) % 4 = (T.heading c - T.heading w) % 4)
    ⟨fun ⟨a, b, c, d, e⟩ => ⟨a, b, c, by simpa only [Scene.allMeetings_eq, ← c, List.map_inj_left] using d, e⟩,
      fun ⟨a, b, c, d, e⟩ => ⟨a, b, c, by simpa only [Scene.allMeetings_eq, ← c, List.map_inj_left] using d, e⟩⟩
    (both <| both <| both <| both inferInstance)

instance (m l : Link) (f : Family) (sign : Int) : Decidable (m.Below l f sign) := by
  unfold Link.Below; infer_instance
instance (f : Family) (sign : Int) (chain : List Link) : Decidable (Rising f sign chain) := by
  unfold Rising; infer_instance
instance : Decidable S.EqualCrossingSpirality :=
  inferInstanceAs (Decidable (∀ w ∈ S.lr.map links, ∀ v ∈ S.tb.map links,
    WhereTouching w v (·.spirality = ·.spirality)))
instance (f : Family) (sign : Int) : Decidable (S.LowerLink f sign) := by
  unfold Scene.LowerLink; infer_instance
instance : Decidable S.EqualSegmentSpirality := by unfold Scene.EqualSegmentSpirality; infer_instance
instance (v : Point) (gap : Int) : Decidable (S.SpiralitiesWithin v gap) := by
  unfold Scene.SpiralitiesWithin; infer_instance
instance : Decidable S.NearSpiralities := by unfold Scene.NearSpiralities; infer_instance
instance : Decidable S.DegreeFourSpirality := by unfold Scene.DegreeFourSpirality; infer_instance

/-- Tries all sublists. -/
def someSublist {α : Type} (P : List α → Bool) : List α → Bool
  | [] => P []
  | x :: rest => someSublist (fun chain => P (x :: chain)) rest || someSublist P rest

theorem someSublist_iff {α : Type} (P : List α → Bool) (list : List α) :
    someSublist P list ↔ ∃ chain, chain.Sublist list ∧ P chain := by
  induction list generalizing P with
  | nil => simp [someSublist]
  | cons x rest ih => simp only [someSublist, Bool.or_eq_true, ih, List.sublist_cons_iff]; grind

/-- Only the few links below `l` can be in its chain. -/
instance (f : Family) (sign : Int) (l : Link) (earlier : List Link) :
    Decidable (∃ chain : List Link, chain.Sublist earlier ∧ Rising f sign (chain ++ [l]) ∧
      sign * l.spirality ≤ 4 * chain.length) :=
  decidable_of_iff (someSublist (fun chain => Rising f sign (chain ++ [l]) ∧ sign * l.spirality ≤ 4 * chain.length)
      (earlier.filter fun m => m.Below l f sign ∧ sign * m.spirality < sign * l.spirality)) (by
    simp only [someSublist_iff, decide_eq_true_eq]
    refine exists_congr fun chain => and_congr_left fun ⟨rising, _⟩ =>
      ⟨(·.trans List.filter_sublist), fun sub => ?_⟩
    have := sub.filter fun m => m.Below l f sign ∧ sign * m.spirality < sign * l.spirality
    rwa [List.filter_eq_self.2 fun m mem =>
      decide_eq_true ((List.pairwise_append.1 rising).2.2 m mem l (List.mem_singleton_self l))] at this)

instance (f : Family) (sign : Int) : Decidable (S.RisingLinks f sign) := by
  unfold Scene.RisingLinks; infer_instance

end Orthomorph
