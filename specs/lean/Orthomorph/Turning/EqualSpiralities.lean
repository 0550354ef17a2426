import Orthomorph.Turning.Crossings
import Orthomorph.Spec.Spiralities

/-! # Lemmas 2, 9 and 12 and Corollary 13, in the words of `Spec` -/
namespace Orthomorph.Turning
variable {S T : Scene} {e : Polyline} {i : Nat} {v : Point} {l : Link} {part : List Link}

theorem equalCrossingSpirality (h : S.Proper T) : S.EqualCrossingSpirality := by
  simp only [Scene.EqualCrossingSpirality, List.forall_mem_map, mem_lr, mem_tb]
  rintro _ ⟨i, mem, rfl⟩ _ ⟨j, mem', rfl⟩ l hl m hm touch
  obtain ⟨p, el, em⟩ := touches_iff.1 touch
  exact (crosses h.toWellFormed mem rfl mem' (.inl rfl) nofun hl hm el em).wires h rfl

theorem mem_crossing : l ∈ S.crossing part ↔
    (∃ w ∈ S.parts, w.isWire ∧ l ∈ links (S.path w)) ∧ ∃ m ∈ part, l.Touches m := by
  simp only [Scene.crossing, List.mem_filter, List.mem_flatMap, mem_wires, decide_eq_true_eq]
  grind

theorem crosses_edge (h : S.WellFormed) (hl : l ∈ S.crossing part) :
    ∃ m ∈ part, ∀ i, .edge i ∈ S.parts → m ∈ links (S.path (.edge i)) →
      ∃ w p, Crosses S w (.edge i) p l.spirality m.spirality := by
  obtain ⟨⟨w, mem, wire, hl⟩, m, hm, touch⟩ := mem_crossing.1 hl
  obtain ⟨p, el, em⟩ := touches_iff.1 touch
  exact ⟨m, hm, fun i mem' hm =>
    ⟨w, p, crosses h mem wire mem' (.inr rfl) (by rintro rfl; cases wire) hl hm el em⟩⟩

theorem mem_segments (mem : part ∈ segments e) : ∃ s, ∀ l ∈ part, l ∈ links e ∧ l.spirality = s := by
  have loop : ∀ (rest : List Link) (last : Link) (group : List Link) (done : List (List Link)),
      (∀ l ∈ rest, l ∈ links e) → (∀ l ∈ last :: group, l ∈ links e ∧ l.spirality = last.spirality) →
      (∀ part ∈ done, ∃ s, ∀ l ∈ part, l ∈ links e ∧ l.spirality = s) →
      ∀ part ∈ List.splitBy.loop (·.spirality == ·.spirality) rest last group done,
        ∃ s, ∀ l ∈ part, l ∈ links e ∧ l.spirality = s := by
    intro rest last group done sub current earlier
    have closed : ∀ part ∈ (last :: group).reverse :: done, ∃ s, ∀ l ∈ part, l ∈ links e ∧ l.spirality = s :=
      List.forall_mem_cons.2 ⟨⟨_, fun l mem => current l (List.mem_reverse.1 mem)⟩, earlier⟩
    induction rest generalizing last group done with
    | nil => exact fun part mem => closed part (List.mem_reverse.1 mem)
    | cons next rest ih =>
      obtain ⟨first, sub⟩ := List.forall_mem_cons.1 sub
      have go := fun group done current earlier => ih next group done sub current earlier
        (List.forall_mem_cons.2 ⟨⟨_, fun l mem => current l (List.mem_reverse.1 mem)⟩, earlier⟩)
      rw [List.splitBy.loop]
      split <;> rename_i same
      · exact go _ _ (List.forall_mem_cons.2 ⟨⟨first, rfl⟩, eq_of_beq same ▸ current⟩) earlier
      · exact go _ _ (by simpa using first) closed
  unfold segments at mem
  cases eq : links e with
  | nil => rw [eq] at mem; cases mem
  | cons first rest =>
    rw [eq] at mem
    exact eq ▸ loop rest first [] [] (by simp +contextual [eq]) (by simp [eq]) nofun part mem

theorem equalSegmentSpirality (h : S.Proper T) : S.EqualSegmentSpirality := by
  simp only [Scene.EqualSegmentSpirality, List.forall_mem_map, mem_edges]
  rintro _ ⟨i, mem, rfl⟩ part segment l hl l' hl'
  obtain ⟨s, same⟩ := mem_segments segment
  obtain ⟨m, hm, x⟩ := crosses_edge h.toWellFormed hl
  obtain ⟨m', hm', y⟩ := crosses_edge h.toWellFormed hl'
  obtain ⟨_, _, x⟩ := x i mem (same m hm).1
  obtain ⟨_, _, y⟩ := y i mem (same m' hm').1
  have := x.along_edge h y; have := (same m hm).2; have := (same m' hm').2
  omega

/-- Edge `i` leaves `v` in the direction `k`, and in the target `k'`. It is crossed with spirality `s`. -/
def Port (S T : Scene) (v : Point) (i : Nat) (k k' s : Int) : Prop :=
  ∃ w p o, Crosses S w (.edge i) p s 0 ∧ (o = 0 ∨ o = 2) ∧ tip S i o = v ∧
    k = S.heading (.edge i) + o ∧ k' = T.heading (.edge i) + o

theorem port_of_crosses (h : S.WellFormed) (straight : S.drawing.Straight) {w : Part} {p : Point}
    {s t : Int} (x : Crosses S w (.edge i) p s t) (vertex : v ∈ S.drawing.vertices)
    (on : v ∈ trail (S.path (.edge i))) : ∃ k k', Port S T v i k k' s := by
  obtain rfl := x.through'.straight (straight_edge h straight x.mem')
  obtain rfl | rfl := ((joins h.planar (edge_mem x.mem')).vertex on).1 vertex
  · exact ⟨_, _, w, p, 0, x, .inl rfl, rfl, rfl, rfl⟩
  · exact ⟨_, _, w, p, 2, x, .inr rfl, rfl, rfl, rfl⟩

theorem Port.same (h : S.Proper T) {k k' n n' s t : Int} (x : Port S T v i k k' s)
    (y : Port S T v i n n' t) : s = t := by
  obtain ⟨_, _, _, x, _⟩ := x
  obtain ⟨_, _, _, y, _⟩ := y
  have := x.along_edge h y; omega

theorem Port.angle (h : S.Proper T) (straight : S.drawing.Straight) {j : Nat} {k k' n n' s t : Int}
    (x : Port S T v i k k' s) (y : Port S T v j n n' t) (ne : i ≠ j) :
    t - s = (n - k) % 4 - (n' - k') % 4 ∧ (n - k) % 4 ≠ 0 ∧ (n' - k') % 4 ≠ 0 := by
  obtain ⟨_, _, _, x, ho, tipX, rfl, rfl⟩ := x
  obtain ⟨_, _, _, y, ho', tipY, rfl, rfl⟩ := y
  exact x.at_vertex h straight y ne ho ho' (tipX.trans tipY.symm)

theorem port_of_crossing (h : S.WellFormed) (straight : S.drawing.Straight) (vertex : v ∈ S.drawing.vertices)
    (hl : l ∈ S.crossing ((S.drawing.edgesAt v).flatMap links)) : ∃ i k k', Port S T v i k k' l.spirality := by
  obtain ⟨m, hm, x⟩ := crosses_edge h hl
  simp only [List.mem_flatMap, Drawing.edgesAt, List.mem_filter, mem_edges, decide_eq_true_eq] at hm
  obtain ⟨_, ⟨⟨i, mem, rfl⟩, on⟩, hm⟩ := hm
  obtain ⟨_, _, x⟩ := x i mem hm
  exact ⟨i, port_of_crosses h straight x vertex on⟩

theorem nearSpiralities (h : S.Proper T) (straight : S.drawing.Straight) : S.NearSpiralities := by
  intro v vertex l hl m hm
  obtain ⟨i, _, _, x⟩ := port_of_crossing (T := T) h.toWellFormed straight vertex hl
  obtain ⟨j, _, _, y⟩ := port_of_crossing (T := T) h.toWellFormed straight vertex hm
  by_cases same : i = j
  · have := x.same h (same ▸ y); omega
  · have := x.angle h straight y same; omega

theorem edgesAt_length : (S.drawing.edgesAt v).length =
    ((List.range S.drawing.edges.length).filter fun i => v ∈ trail (S.path (.edge i))).length := by
  have : S.drawing.edges = (List.range S.drawing.edges.length).map fun i => S.path (.edge i) :=
    List.ext_getElem (by simp) fun i lt _ => by simp [Scene.path, lt]
  rw [Drawing.edgesAt]
  conv => lhs; rw [this, List.filter_map, List.length_map]
  rfl

/-- With four edges at a vertex, an edge leaves it in every direction. -/
theorem exists_port (h : S.Proper T) (straight : S.drawing.Straight) (vertex : v ∈ S.drawing.vertices)
    (four : (S.drawing.edgesAt v).length = 4) (d : Int) :
    ∃ i k k' s, Port S T v i k k' s ∧ (k - d) % 4 = 0 := by
  rw [edgesAt_length] at four
  generalize eq : List.filter _ _ = list at four
  have simple : list.Nodup := eq ▸ List.nodup_range.filter _
  have port : ∀ i ∈ list, ∃ s k k', Port S T v i k k' s := fun i mem => by
    simp only [← eq, List.mem_filter, List.mem_range, decide_eq_true_eq] at mem
    obtain ⟨_, _, s, _, x⟩ := exists_crossing (i := i) h (mem_parts.2 mem.1)
    exact ⟨s, port_of_crosses h.toWellFormed straight x vertex mem.2⟩
  clear eq
  match list, four with
  | [i₁, i₂, i₃, i₄], _ =>
    simp only [List.forall_mem_cons] at port
    obtain ⟨⟨_, k₁, _, p₁⟩, ⟨_, k₂, _, p₂⟩, ⟨_, k₃, _, p₃⟩, ⟨_, k₄, _, p₄⟩, -⟩ := port
    simp at simple
    have := (p₁.angle h straight p₂ (by omega)).2.1; have := (p₁.angle h straight p₃ (by omega)).2.1
    have := (p₁.angle h straight p₄ (by omega)).2.1; have := (p₂.angle h straight p₃ (by omega)).2.1
    have := (p₂.angle h straight p₄ (by omega)).2.1; have := (p₃.angle h straight p₄ (by omega)).2.1
    obtain c | c | c | c : (k₁ - d) % 4 = 0 ∨ (k₂ - d) % 4 = 0 ∨ (k₃ - d) % 4 = 0 ∨ (k₄ - d) % 4 = 0 := by
      clear simple; omega
    · exact ⟨_, _, _, _, p₁, c⟩
    · exact ⟨_, _, _, _, p₂, c⟩
    · exact ⟨_, _, _, _, p₃, c⟩
    · exact ⟨_, _, _, _, p₄, c⟩

theorem Port.direction (h : S.Proper T) {k k' n n' s t : Int} (x : Port S T v i k k' s)
    (y : Port S T v i n n' t) : k = n := by
  obtain ⟨_, _, o, x, ho, tipX, rfl, rfl⟩ := x
  obtain ⟨_, _, o', y, ho', tipY, rfl, rfl⟩ := y
  have J := joins h.planar (edge_mem x.mem')
  have := J.long
  have := J.path.injective _ _ (by split <;> omega) (by split <;> omega) (tipX.trans tipY.symm)
  split at this <;> split at this <;> omega

/-- The four right angles at the vertex cannot grow, since they add up to a full turn in the target. -/
theorem degreeFourSpirality (h : S.Proper T) (straight : S.drawing.Straight) : S.DegreeFourSpirality := by
  intro v vertex four l hl m hm
  have falls : ∀ (n : Nat) {i j k k' s d d' t}, Port S T v i k k' s → Port S T v j d d' t →
      (d - k - n) % 4 = 0 → t ≤ s := by
    intro n
    induction n with
    | zero =>
      intro i j k k' s d d' t x y same
      by_cases eq : i = j
      · have := x.same h (eq ▸ y); omega
      · have := x.angle h straight y eq; omega
    | succ n ih =>
      intro i j k k' s d d' t x y turned
      obtain ⟨z, next, _, r, port, left⟩ := exists_port h straight vertex four (k + 1)
      have := ih port y (by omega)
      have := x.angle h straight port fun eq => by have := x.direction h (eq ▸ port); omega
      omega
  obtain ⟨i, k, _, x⟩ := port_of_crossing (T := T) h.toWellFormed straight vertex hl
  obtain ⟨j, d, _, y⟩ := port_of_crossing (T := T) h.toWellFormed straight vertex hm
  have := falls ((k - d) % 4).toNat y x (by omega)
  omega

end Orthomorph.Turning
