import Orthomorph.Turning.Lower
import Orthomorph.Turning.Parts
import Orthomorph.Spec.Spiralities

/-! # Lemmas 3 and 4: each family and sign is the image of the lr-wires and the positive sign -/
namespace Orthomorph.Turning
variable {S : Scene} {F : Frame} {line : Polyline} {f : Family} {sign : Int} {i : Nat}

def _root_.Orthomorph.Family.heading : Family → Int
  | .lr => 0
  | .tb => 3

theorem runs_family (h : S.WellFormed) (mem : line ∈ S.wires f) : Runs S.frame line f.heading := by
  cases f
  · obtain ⟨i, part, rfl⟩ := mem_lr.1 mem; exact runs h part rfl
  · obtain ⟨i, part, rfl⟩ := mem_tb.1 mem; exact runs h part rfl

/-- Turns and mirrors the plane, and doubles x so that a link has a lattice point inside it. -/
def standard (f : Family) (sign : Int) (p : Point) : Point :=
  ⟨2 * (match f with | .lr => p.x | .tb => -p.y), sign * f.height p⟩

theorem Runs.spiral (R : Runs F line f.heading) (hs : sign = 1 ∨ sign = -1) {x : Int} (odd : x % 2 = 1) :
    Spiral (fun i => standard f sign (point line i)) (fun i => sign * turnSum (point line) i) (size line) x where
  toSimplePath := by
    have := R.path.simplePath.map (standard f sign)
      (fun p => match f with | .lr => ⟨p.x / 2, sign * p.y⟩ | .tb => ⟨sign * p.y, -(p.x / 2)⟩)
      (fun h => sign * (h - f.heading))
      (by
        rintro a b h (⟨_, _, _⟩ | ⟨_, _, _⟩ | ⟨_, _, _⟩ | ⟨_, _, _⟩) <;> cases f <;> obtain rfl | rfl := hs <;>
          simp only [Heads, standard, Family.height, Family.heading] <;> first
            | refine .inl ⟨by omega, ?_, ?_⟩ | refine .inr (.inl ⟨by omega, ?_, ?_⟩)
            | refine .inr (.inr (.inl ⟨by omega, ?_, ?_⟩)) | refine .inr (.inr (.inr ⟨by omega, ?_, ?_⟩))
        all_goals omega)
      (by obtain rfl | rfl := hs <;> omega)
      (by
        intro a b p on
        cases f <;> simp only [On, standard, Family.height] at on ⊢
        · exact on.imp (by omega) (by obtain rfl | rfl := hs <;> omega)
        · exact on.symm.imp (by obtain rfl | rfl := hs <;> omega) (by omega))
    simpa only [heading, R.first, Int.add_comm f.heading, Int.add_sub_cancel] using this
  start := Int.mul_zero _
  left i le := by
    have := (R.between _ (R.inFrame (point_mem (by have := R.long; omega) le))).1
    cases f <;> simp [towards, Family.heading, standard] at this ⊢ <;> omega
  off i := by simp only [standard]; omega

theorem UnitStep.near {a b : Point} {h : Int} (step : UnitStep a b h) :
    a.x - 1 ≤ b.x ∧ b.x ≤ a.x + 1 ∧ a.y - 1 ≤ b.y ∧ b.y ≤ a.y + 1 := by
  unfold UnitStep at step; grind

theorem Runs.lower (R : Runs F line f.heading) (hs : sign = 1 ∨ sign = -1) (hi : i < size line)
    (even : (link line i).spirality % 2 = 0) (high : 2 ≤ sign * (link line i).spirality) :
    ∃ j, j < i ∧ (link line j).Below (link line i) f sign ∧
      ((link line j).spirality = (link line i).spirality - sign * 2 ∨
        (link line j).spirality = (link line i).spirality - sign * 4) := by
  have step := R.path.step i hi
  rw [heading, R.first] at step
  simp only [link] at *
  have apart : (standard f sign (point line (i + 1))).x = (standard f sign (point line i)).x + 2 ∨
      (standard f sign (point line (i + 1))).x = (standard f sign (point line i)).x - 2 := by
    clear high hs
    cases f <;> simp only [UnitStep, standard, Family.heading] at step ⊢ <;> grind
  have W := R.spiral hs (x := ((standard f sign (point line i)).x + (standard f sign (point line (i + 1))).x) / 2)
    (by simp only [standard] at apart ⊢; omega)
  obtain ⟨j, lt, across, lower, found⟩ := W.lower hi (s := sign * turnSum (point line) i)
    (by simp only [Straddles]; omega) (by obtain rfl | rfl := hs <;> omega) high (Int.le_refl _)
  refine ⟨j, lt, ⟨?_, lower⟩, by obtain rfl | rfl := hs <;> omega⟩
  have near := (R.path.step j (by omega)).near
  clear step found lower high even W hs
  cases f <;> simp only [Straddles, standard, Family.along] at across apart ⊢ <;> omega

theorem take_links (le : i ≤ size line) : (links line).take i = (List.range i).map (link line) := by
  rw [links_eq, ← List.map_take, List.take_range, Nat.min_eq_left le]

theorem lowerLink (h : S.WellFormed) (f : Family) (hs : sign = 1 ∨ sign = -1) : S.LowerLink f sign := by
  simp only [Scene.LowerLink, List.forall_mem_map]
  intro line mem i hi
  have lt : i < size line := by simpa [links_eq] using hi
  rw [take_links (by omega), show (links line)[i] = link line i by simp [links_eq]]
  intro even high
  obtain ⟨j, earlier, found⟩ := (runs_family h mem).lower hs lt even high
  exact ⟨_, List.mem_map_of_mem (List.mem_range.2 earlier), found⟩

theorem Runs.rising (R : Runs F line f.heading) (hs : sign = 1 ∨ sign = -1) (hi : i < size line)
    (even : (link line i).spirality % 2 = 0) :
    ∃ chain : List Link, chain.Sublist ((List.range i).map (link line)) ∧
      Rising f sign (chain ++ [link line i]) ∧ sign * (link line i).spirality ≤ 4 * chain.length ∧
      ∀ m ∈ chain, m.spirality % 2 = 0 := by
  induction i using Nat.strongRecOn with | _ i ih
  by_cases high : 2 ≤ sign * (link line i).spirality
  · obtain ⟨j, lt, below, less⟩ := R.lower hs hi even high
    obtain ⟨chain, sub, rising, long, all⟩ := ih j lt (by omega) (by omega)
    have rise : sign * (link line j).spirality < sign * (link line i).spirality := by
      obtain rfl | rfl := hs <;> omega
    refine ⟨chain ++ [link line j], ?_, List.pairwise_append.2 ⟨rising, by simp, ?_⟩, ?_,
      List.forall_mem_append.2 ⟨all, List.forall_mem_singleton.2 (by omega)⟩⟩
    · refine .trans ?_ ((List.range_sublist.2 lt).map _)
      rw [List.range_succ, List.map_append]
      exact sub.append_right _
    · simp only [List.mem_append, List.mem_singleton, forall_eq]
      rintro m (mem | rfl)
      · have := (List.pairwise_append.1 rising).2.2 m mem _ (List.mem_singleton_self _)
        unfold Link.Below at *; omega
      · exact ⟨below, rise⟩
    · rw [List.length_append, List.length_singleton]; obtain rfl | rfl := hs <;> omega
  · exact ⟨[], by simp, by simp [Rising], by obtain rfl | rfl := hs <;> omega, nofun⟩

theorem risingLinks (h : S.WellFormed) (f : Family) (hs : sign = 1 ∨ sign = -1) : S.RisingLinks f sign := by
  simp only [Scene.RisingLinks, List.forall_mem_map]
  intro line mem i hi
  have lt : i < size line := by simpa [links_eq] using hi
  rw [take_links (by omega), show (links line)[i] = link line i by simp [links_eq]]
  exact fun even => ((runs_family h mem).rising hs lt even).imp fun _ h => ⟨h.1, h.2.1, h.2.2.1⟩

/-- A link of odd spirality comes after one whose spirality is even, and 1 away. -/
theorem Runs.even_near {d : Int} (R : Runs F line d) (hi : i < size line) : ∃ j < size line,
    (link line j).spirality % 2 = 0 ∧ ((link line i).spirality - (link line j).spirality).natAbs ≤ 1 := by
  induction i with
  | zero => exact ⟨0, hi, rfl, by simp⟩
  | succ i ih =>
    by_cases even : (link line (i + 1)).spirality % 2 = 0
    · exact ⟨_, hi, even, by simp⟩
    have turn := R.path.simplePath.turn i hi
    by_cases before : (link line i).spirality % 2 = 0
    · exact ⟨i, by omega, before, by simp only [link, heading] at *; omega⟩
    obtain ⟨j, lt, even', near⟩ := ih (by omega)
    exact ⟨j, lt, even', by simp only [link, heading] at *; omega⟩

theorem risingChain (h : S.WellFormed) (f : Family) (hs : sign = 1 ∨ sign = -1) (mem : line ∈ S.wires f) {l : Link}
    (hl : l ∈ links line) : ∃ chain : List Link, chain.Sublist (links line) ∧ (∀ m ∈ chain, m.spirality % 2 = 0) ∧
      Rising f sign chain ∧ sign * l.spirality ≤ 4 * chain.length := by
  rw [links_eq] at hl ⊢
  obtain ⟨i, hi, rfl⟩ := List.mem_map.1 hl
  obtain ⟨j, lt, even, near⟩ := (runs_family h mem).even_near (List.mem_range.1 hi)
  obtain ⟨chain, sub, rising, long, all⟩ := (runs_family h mem).rising hs lt even
  refine ⟨_, .trans ?_ ((List.range_sublist.2 lt).map _),
    List.forall_mem_append.2 ⟨all, List.forall_mem_singleton.2 even⟩, rising, ?_⟩
  · rw [List.range_succ, List.map_append]; exact sub.append_right _
  · rw [List.length_append, List.length_singleton]; obtain rfl | rfl := hs <;> omega

end Orthomorph.Turning
