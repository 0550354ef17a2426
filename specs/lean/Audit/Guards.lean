import Lean.Elab.Command
import Lean.Util.CollectAxioms
import Audit.Instances

/-!
# What the build refuses

This file does not build if a theorem of `Orthomorph.Theorems` has no instance of its hypotheses, or
if it or its instance rests on an axiom other than Lean's three. An unfinished proof counts as such
an axiom, and so does one that trusts the compiler.
-/
namespace Orthomorph.Audit
open Lean Meta

def audit (name : Lean.Name) : MetaM Unit := do
  let witness := name.replacePrefix `Orthomorph `Orthomorph.Instance
  let some found := (← getEnv).find? witness | throwError "{name} has no instance {witness}"
  unless ← isDefEq found.type (← satisfiable (← getConstInfo name).type) do
    throwError "{witness} does not say that the hypotheses of {name} can be met"
  for proof in [name, witness] do
    for used in ← collectAxioms proof do
      unless used ∈ [``propext, ``Classical.choice, ``Quot.sound] do throwError "{proof} rests on {used}"

run_meta do
  let env ← getEnv
  let some index := env.getModuleIdx? `Orthomorph.Theorems | throwError "the theorems are not imported"
  let theorems := env.header.moduleData[index]!.constants.filter fun it =>
    it matches .thmInfo _ && !it.name.isInternalDetail
  if theorems.isEmpty then throwError "there are no theorems"
  theorems.forM (audit ·.name)
  logInfo m!"Proved, each with an instance of its hypotheses: {theorems.map (·.name)}"

end Orthomorph.Audit
