import Orthomorph.Turning.Parts

/-! # Where proper wires meet other parts -/
namespace Orthomorph.Turning
variable {S T : Scene} {F : Frame} {line : Polyline} {w c : Part} {i : Nat} {a b p q : Point}
  {d s t : Int} {l m : Link}

def Ends (l : Link) (p : Point) : Prop := p = l.start ∨ p = l.stop

theorem touches_iff : l.Touches m ↔ ∃ p, Ends l p ∧ Ends m p := by
  simp [Link.Touches, Ends, or_assoc]

theorem Ends.index (mem : l ∈ links line) (ends : Ends l p) :
    ∃ i j, i < size line ∧ link line i = l ∧ (j = i ∨ j = i + 1) ∧ point line j = p := by
  obtain ⟨i, hi, rfl⟩ := mem_links.1 mem
  obtain rfl | rfl := ends
  · exact ⟨i, i, hi, rfl, .inl rfl, rfl⟩
  · exact ⟨i, i + 1, hi, rfl, .inr rfl, rfl⟩

theorem Ends.mem (mem : l ∈ links line) (ends : Ends l p) : p ∈ trail line := by
  obtain ⟨i, j, _, _, _, rfl⟩ := ends.index mem
  exact point_mem (by omega) (by omega)

theorem exists_link (pos : 0 < size line) (mem : p ∈ trail line) : ∃ l ∈ links line, Ends l p := by
  obtain ⟨_ | i, le, rfl⟩ := (mem_trail pos).1 mem
  · exact ⟨_, link_mem pos, .inl rfl⟩
  · exact ⟨_, link_mem le, .inr rfl⟩

theorem direction_of_mem (mem : l ∈ links line) :
    (l.direction - (firstHeading line + l.spirality)) % 4 = 0 := by
  obtain ⟨i, _, rfl⟩ := mem_links.1 mem
  exact link_direction

theorem through_of_parallel (P : UnitPath (point line) (heading line) (size line))
    (mem : l ∈ links line) (ends : Ends l p) (inner : p ∈ interior line)
    (parallel : ∀ m ∈ links line, Ends m p → (m.direction - l.direction) % 2 = 0) :
    Through line p l.spirality := by
  obtain ⟨i, j, hi, rfl, near, eq⟩ := ends.index mem
  obtain ⟨_ | k, pos, lt, rfl⟩ := mem_interior.1 inner
  · omega
  have := P.injective _ _ (by omega) (by omega) eq
  have := parallel _ (link_mem (i := k) (by omega)) (.inr rfl)
  have := parallel _ (link_mem lt) (.inl rfl)
  have := @link_direction line k; have := @link_direction line (k + 1); have := P.turn k lt
  have same : turnSum (point line) (k + 1) = turnSum (point line) k := by unfold heading at *; omega
  obtain rfl | rfl : i = k ∨ i = k + 1 := by omega
  · exact ⟨i, lt, rfl, rfl, same⟩
  · exact ⟨k, lt, rfl, same.symm, rfl⟩

theorem Through.unique (P : UnitPath (point line) (heading line) (size line))
    (first : Through line p s) (second : Through line p t) : s = t := by
  obtain ⟨i, _, rfl, rfl, _⟩ := first
  obtain ⟨j, _, same, rfl, _⟩ := second
  have := P.injective _ _ (by omega) (by omega) same
  congr 1; omega

theorem Runs.inner (R : Runs F line d) (mem : p ∈ trail line) (inside : F.Surrounds p) :
    p ∈ interior line := by
  have := R.long; have := R.ends
  rw [trail_eq (by omega)] at mem
  unfold Frame.Surrounds at inside; grind

/-- A link that ends on the frame is a wire's first or last. -/
theorem Runs.on_frame (R : Runs F line d) (mem : l ∈ links line) (ends : Ends l p)
    (outside : ¬ F.Surrounds p) : l.spirality = 0 ∧
      (d = 0 ∧ F.bottom < p.y ∧ p.y < F.top ∨ d = 3 ∧ F.left < p.x ∧ p.x < F.right) := by
  obtain ⟨i, j, hi, rfl, near, rfl⟩ := ends.index mem
  have := R.ends
  have := mt (fun h : _ ∧ _ => R.inside j h.1 h.2) outside
  obtain rfl | rfl : j = 0 ∨ j = size line := by omega
  · obtain rfl : i = 0 := by omega
    exact ⟨rfl, by omega⟩
  · exact ⟨R.last (by omega), by omega⟩

theorem curve (h : S.WellFormed) (mem : c ∈ S.parts) (kind : c.isWire ∨ c.isEdge) :
    UnitPath (point (S.path c)) (heading (S.path c)) (size (S.path c)) ∧ 2 ≤ size (S.path c) := by
  obtain wire | edge := kind
  · exact ⟨(runs h mem wire).path, (runs h mem wire).long⟩
  · cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    exact ⟨(joins h.planar (edge_mem mem)).path, (joins h.planar (edge_mem mem)).long⟩

theorem edge_inside (h : S.WellFormed) (mem : c ∈ S.parts) (edge : c.isEdge)
    (on : p ∈ trail (S.path c)) : S.frame.Surrounds p := by
  cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
  exact h.inside _ (edge_mem mem) p on

/-- The wire `w` crosses the wire or edge `c` at `p`, where their spiralities are `s` and `t`. -/
structure Crosses (S : Scene) (w c : Part) (p : Point) (s t : Int) : Prop where
  mem : w ∈ S.parts
  wire : w.isWire
  mem' : c ∈ S.parts
  kind : c.isWire ∨ c.isEdge
  ne : c ≠ w
  through : Through (S.path w) p s
  through' : Through (S.path c) p t

theorem crosses (h : S.WellFormed) (mem : w ∈ S.parts) (wire : w.isWire) (mem' : c ∈ S.parts)
    (kind : c.isWire ∨ c.isEdge) (ne : c ≠ w) (hl : l ∈ links (S.path w)) (hm : m ∈ links (S.path c))
    (el : Ends l p) (em : Ends m p) : Crosses S w c p l.spirality m.spirality := by
  have R := runs h mem wire
  have cross := fun l hl m hm el em =>
    h.cross w mem wire c mem' ne l hl m hm (touches_iff.2 ⟨p, el, em⟩)
  have here := cross l hl m hm el em
  have inner : S.frame.Surrounds p ∧ p ∈ interior (S.path c) := by
    obtain wire' | edge := kind
    · have R' := runs h mem' wire'
      have inside : S.frame.Surrounds p := Classical.byContradiction fun outside => by
        have := R.on_frame hl el outside; have := R'.on_frame hm em outside
        have := R.first ▸ direction_of_mem hl; have := R'.first ▸ direction_of_mem hm
        unfold Frame.Surrounds at outside; omega
      exact ⟨inside, R'.inner (em.mem hm) inside⟩
    · refine ⟨edge_inside h mem' edge (em.mem hm), ?_⟩
      cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
      exact (joins h.planar (edge_mem mem')).inner (em.mem hm)
        fun vertex => h.avoidVertices _ (wire_mem mem wire) p vertex (el.mem hl)
  exact ⟨mem, wire, mem', kind, ne,
    through_of_parallel R.path hl el (R.inner (el.mem hl) inner.1)
      fun l' hl' el' => by have := cross l' hl' m hm el' em; omega,
    through_of_parallel (curve h mem' kind).1 hm em inner.2
      fun m' hm' em' => by have := cross l hl m' hm' el em'; omega⟩

theorem IsSegment.heading (s : IsSegment (S.path c) a b) : S.heading c = direction a b := by
  simp only [Scene.heading, s.eq]

theorem IsSegment.firstHeading (s : IsSegment line a b) : firstHeading line = direction a b :=
  (s.link (link_mem s.size_pos)).1

theorem straight_edge (h : S.WellFormed) (straight : S.drawing.Straight) (mem : .edge i ∈ S.parts) :
    IsSegment (S.path (.edge i)) (point (S.path (.edge i)) 0)
      (point (S.path (.edge i)) (size (S.path (.edge i)))) :=
  segment_of_straight (h.planar.1 _ (edge_mem mem)).1
    (by have := (curve h mem (.inr rfl)).2; omega) (straight _ (edge_mem mem))

theorem target_segment (h : T.IsTarget) (mem : c ∈ T.parts) (kind : c.isWire ∨ c.isEdge) :
    IsSegment (T.path c) (point (T.path c) 0) (point (T.path c) (size (T.path c))) := by
  have long := (curve h.toWellFormed mem kind).2
  obtain wire | edge := kind
  · refine segment_of_straight ?_ (by omega) (h.straightWires _ (wire_mem mem wire))
    exact (List.mem_append.1 (wire_mem mem wire)).elim (h.lr _ · |>.1) (h.tb _ · |>.1)
  · cases c <;> simp only [Part.isEdge, Bool.false_eq_true] at edge
    exact straight_edge h.toWellFormed h.straightEdges mem

theorem target_heading (h : T.IsTarget) (mem : w ∈ T.parts) (wire : w.isWire) :
    T.heading w = onwards w := by
  have s := target_segment h mem (.inl wire)
  rw [s.heading, ← s.firstHeading, (runs h.toWellFormed mem wire).first]

theorem target_perpendicular (h : T.IsTarget) (mem : w ∈ T.parts) (wire : w.isWire)
    (mem' : c ∈ T.parts) (kind : c.isWire ∨ c.isEdge) (ne : c ≠ w)
    (first : p ∈ trail (T.path w)) (second : p ∈ trail (T.path c)) :
    (T.heading c - T.heading w) % 2 = 1 := by
  have s := target_segment h mem (.inl wire)
  have s' := target_segment h mem' kind
  obtain ⟨l, hl, el⟩ := exists_link s.size_pos first
  obtain ⟨m, hm, em⟩ := exists_link s'.size_pos second
  rw [s.heading, s'.heading, ← (s.link hl).1, ← (s'.link hm).1]
  exact h.cross w mem wire c mem' ne l hl m hm (touches_iff.2 ⟨p, el, em⟩)

theorem mem_partsAt : c ∈ S.partsAt p ↔ c ∈ S.parts ∧ p ∈ trail (S.path c) := by
  simp [Scene.partsAt]

theorem two_le_length {α : Type} {list : List α} {x y : α} (hx : x ∈ list) (hy : y ∈ list)
    (ne : x ≠ y) : 1 < list.length := by
  match list with
  | [_] => simp_all
  | _ :: _ :: _ => simp

/-- The points that `w` shares with `c`. -/
def common (S : Scene) (w c : Part) : List Point := (trail (S.path w)).filter (· ∈ trail (S.path c))

theorem mem_common : p ∈ common S w c ↔ p ∈ trail (S.path w) ∧ p ∈ trail (S.path c) := by
  simp [common]

theorem common_length (mem : w ∈ S.parts) (mem' : c ∈ S.parts) (ne : c ≠ w) :
    (common S w c).length = (S.meetings w).countP (c ∈ ·) := by
  rw [common, ← List.countP_eq_length_filter, Scene.meetings, List.countP_filter, List.countP_map]
  refine List.countP_congr fun p on => ?_
  have := fun on' => two_le_length (mem_partsAt.2 ⟨mem', on'⟩) (mem_partsAt.2 ⟨mem, on⟩) ne
  simp [mem_partsAt, mem']
  exact this

theorem same_common (h : S.Proper T) (mem : w ∈ S.parts) (mem' : c ∈ S.parts) (ne : c ≠ w) :
    (common S w c).length = (common T w c).length := by
  rw [common_length mem mem' ne, h.sameMeetings w mem,
    common_length (h.sameParts ▸ mem) (h.sameParts ▸ mem') ne]

/-- Two parts meet if and only if they do in the target. -/
theorem meet_iff (h : S.Proper T) (mem : w ∈ S.parts) (mem' : c ∈ S.parts) (ne : c ≠ w) :
    (∃ p, p ∈ trail (S.path w) ∧ p ∈ trail (S.path c)) ↔
      ∃ p, p ∈ trail (T.path w) ∧ p ∈ trail (T.path c) := by
  simp only [← mem_common, ← List.length_pos_iff_exists_mem, same_common h mem mem' ne]

theorem perpendicular (h : S.Proper T) (mem : w ∈ S.parts) (wire : w.isWire)
    (mem' : c ∈ S.parts) (kind : c.isWire ∨ c.isEdge) (ne : c ≠ w)
    (first : p ∈ trail (S.path w)) (second : p ∈ trail (S.path c)) :
    (T.heading c - T.heading w) % 2 = 1 :=
  let ⟨_, first, second⟩ := (meet_iff h mem mem' ne).1 ⟨p, first, second⟩
  target_perpendicular h.target (h.sameParts ▸ mem) wire (h.sameParts ▸ mem') kind ne first second

/-- A wire meets a wire or an edge at most once. -/
theorem once (h : S.Proper T) (mem : w ∈ S.parts) (wire : w.isWire) (mem' : c ∈ S.parts)
    (kind : c.isWire ∨ c.isEdge) (ne : c ≠ w) (hp : p ∈ trail (S.path w)) (hp' : p ∈ trail (S.path c))
    (hq : q ∈ trail (S.path w)) (hq' : q ∈ trail (S.path c)) : p = q := by
  refine Classical.byContradiction fun differ => ?_
  have two := same_common h mem mem' ne ▸
    two_le_length (mem_common.2 ⟨hp, hp'⟩) (mem_common.2 ⟨hq, hq'⟩) differ
  have across := perpendicular h mem wire mem' kind ne hp hp'
  rw [h.sameParts] at mem mem'
  have s := target_segment h.target mem (.inl wire)
  have s' := target_segment h.target mem' kind
  have simple : (trail (T.path w)).Nodup := (List.mem_append.1 (wire_mem mem wire)).elim
    (h.target.lr _ · |>.2.1) (h.target.tb _ · |>.2.1)
  have simple : (common T w c).Nodup := simple.filter _
  match eq : common T w c, two with
  | x :: y :: _, _ =>
    have hx := mem_common.1 (show x ∈ common T w c by simp [eq])
    have hy := mem_common.1 (show y ∈ common T w c by simp [eq])
    have differ : x ≠ y := fun same => by simp [eq, same] at simple
    rw [s.mem_trail, s'.mem_trail] at hx hy
    rw [s.heading, s'.heading] at across
    exact differ (s.heads.cross s'.heads across hx.1 hx.2 hy.1 hy.2)

theorem Crosses.side (h : S.Proper T) (x : Crosses S w c p s t) :
    (firstHeading (S.path c) + t - (onwards w + s)) % 4 = (T.heading c - onwards w) % 4 ∧
      (T.heading c - onwards w) % 2 = 1 := by
  obtain ⟨i, hi, first, -, rfl⟩ := x.through
  obtain ⟨j, hj, second, -, rfl⟩ := x.through'
  have sides := h.sameSides w x.mem x.wire c x.mem' x.ne _ (link_mem hi) _ (link_mem hj)
    (.inl (first.trans second.symm))
  have across := perpendicular h x.mem x.wire x.mem' x.kind x.ne x.through.mem x.through'.mem
  have := @link_direction (S.path w) (i + 1); have := @link_direction (S.path c) (j + 1)
  have := (runs h.toWellFormed x.mem x.wire).first
  have := target_heading h.target (h.sameParts ▸ x.mem) x.wire
  unfold heading at *; omega

/-- A wire of the target is a whole line through the frame. -/
theorem target_line (h : T.IsTarget) (mem : w ∈ T.parts) (wire : w.isWire) :
    ∃ a ∈ T.path w, ∀ p, p ∈ trail (T.path w) ↔
      InFrame T.frame p ∧ if onwards w = 0 then p.y = a.y else p.x = a.x := by
  have s := target_segment h mem (.inl wire)
  have ends := (runs h.toWellFormed mem wire).ends
  have aligned := s.heads.aligned
  have := h.frame
  generalize point (T.path w) 0 = a at s ends aligned
  refine ⟨a, by rw [s.eq]; exact List.mem_cons_self, fun p => ?_⟩
  rw [s.mem_trail]; unfold On InFrame Aligned at *; split <;> omega

theorem target_crossing (h : T.IsTarget) (mem : .edge i ∈ T.parts) :
    ∃ w ∈ T.parts, w.isWire ∧ ∃ p, p ∈ trail (T.path w) ∧ p ∈ trail (T.path (.edge i)) := by
  have J := joins h.planar (edge_mem mem)
  have s := target_segment h mem (.inr rfl)
  obtain ⟨a, first, b, last, on, order⟩ : ∃ a ∈ T.drawing.vertices, ∃ b ∈ T.drawing.vertices,
      (∀ p, On a b p → p ∈ trail (T.path (.edge i))) ∧ (a.x < b.x ∨ a.y < b.y) := by
    obtain c | c | c | c := s.heads
    · exact ⟨_, J.first, _, J.last, fun _ => s.mem_trail.2, .inl c.2.1⟩
    · exact ⟨_, J.first, _, J.last, fun _ => s.mem_trail.2, .inr c.2.2⟩
    · exact ⟨_, J.last, _, J.first, fun _ on => s.mem_trail.2 on.symm, .inl c.2.1⟩
    · exact ⟨_, J.last, _, J.first, fun _ on => s.mem_trail.2 on.symm, .inr c.2.2⟩
  have meet : ∀ p, On a b p → InFrame T.frame p := fun p between => by
    have := h.inside _ (edge_mem mem) p (on p between)
    unfold InFrame Frame.Surrounds at *; omega
  obtain lt | lt := order
  · obtain ⟨_, memW, between⟩ := h.separateX a first b last lt
    obtain ⟨j, memJ, rfl⟩ := mem_tb.1 memW
    obtain ⟨z, start, line⟩ := target_line h memJ rfl
    have here : On a b ⟨z.x, a.y⟩ := by have := between z start; simp only [On]; omega
    exact ⟨_, memJ, rfl, _, (line _).2 ⟨meet _ here, by simp [onwards]⟩, on _ here⟩
  · obtain ⟨_, memW, between⟩ := h.separateY a first b last lt
    obtain ⟨j, memJ, rfl⟩ := mem_lr.1 memW
    obtain ⟨z, start, line⟩ := target_line h memJ rfl
    have here : On a b ⟨a.x, z.y⟩ := by have := between z start; simp only [On]; omega
    exact ⟨_, memJ, rfl, _, (line _).2 ⟨meet _ here, by simp [onwards]⟩, on _ here⟩

/-- Some wire crosses each edge. -/
theorem exists_crossing (h : S.Proper T) (mem : .edge i ∈ S.parts) :
    ∃ w p s t, Crosses S w (.edge i) p s t := by
  obtain ⟨w, memW, wire, meet⟩ := target_crossing h.target (h.sameParts ▸ mem)
  rw [← h.sameParts] at memW
  have ne : Part.edge i ≠ w := by rintro rfl; cases wire
  obtain ⟨p, first, second⟩ := (meet_iff h memW mem ne).2 meet
  obtain ⟨l, hl, el⟩ := exists_link (by have := (curve h.toWellFormed memW (.inl wire)).2; omega) first
  obtain ⟨m, hm, em⟩ := exists_link (by have := (curve h.toWellFormed mem (.inr rfl)).2; omega) second
  exact ⟨w, p, _, _, crosses h.toWellFormed memW wire mem (.inr rfl) ne hl hm el em⟩

end Orthomorph.Turning
