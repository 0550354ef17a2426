import Lean.Elab.Term
import Lean.Elab.SyntheticMVars

/-! # The claim that a theorem's hypotheses can all be met -/
namespace Orthomorph.Audit
open Lean Meta

/-- Turns `∀ x (h : P x), Q x` into `∃ x, ∃ h : P x, True`. -/
def satisfiable (statement : Expr) : MetaM Expr :=
  forallTelescope statement fun binders _ =>
    binders.foldrM (init := mkConst ``True) fun binder rest => do
      mkAppM ``Exists #[← mkLambdaFVars #[binder] rest]

/-- `satisfiable% lemma2` says that some values meet all the hypotheses of `lemma2`. -/
elab "satisfiable% " name:ident : term => do
  satisfiable (← getConstInfo (`Orthomorph ++ name.getId)).type

end Orthomorph.Audit
