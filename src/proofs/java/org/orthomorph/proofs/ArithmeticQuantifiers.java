package org.orthomorph.proofs;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.TacletApp;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Steps for claims such as "for all times p/q". A variable that indexes no array gives z3 nothing
 * to match, so it never uses such a claim. Here the claims of callees are taken at the very p and q
 * for which the caller's claim is being shown. The steps are KeY's own rules.
 */
final class ArithmeticQuantifiers {
  private static final Map<Operator, String> TAKING_APART =
      Map.of(Junctor.AND, "andRight", Junctor.IMP, "impRight", Quantifier.ALL, "allRight");

  /** These are indices even where a folded definition hides the array. */
  private static final Pattern INDEX = Pattern.compile("[e-n](_\\d+)*");

  private ArithmeticQuantifiers() {}

  /** Takes apart what is to be shown, until constants stand for the variables of such claims. */
  static void isolate(Goal goal) {
    for (SequentFormula formula : goal.sequent().succedent()) {
      Term term = formula.formula();
      String name = TAKING_APART.get(term.op());
      if (name != null
          && !term.containsJavaBlockRecursive()
          && find(term, ArithmeticQuantifiers::isArithmeticClaim).isPresent()) {
        TacletApp rule = rule(name, goal, formula, false);
        goal.apply(rule.complete() ? rule : rule.tryToInstantiate(goal.proof().getServices()))
            .forEach(ArithmeticQuantifiers::isolate);
        return;
      }
    }
  }

  /** Replaces each assumed claim by its instance for the constants named after its variables. */
  static void instantiate(Goal goal) {
    Services services = goal.proof().getServices();
    for (SequentFormula formula : goal.sequent().antecedent()) {
      Term term = formula.formula();
      Optional<Term> constant =
          isArithmeticClaim(term) ? namesake(goal, term.boundVars().get(0)) : Optional.empty();
      if (constant.isPresent()) {
        TacletApp rule = rule("allLeftHide", goal, formula, true);
        var instance = rule.uninstantiatedVars().iterator().next();
        instantiate(
            goal.apply(rule.addCheckedInstantiation(instance, constant.get(), services, true))
                .head());
        return;
      }
    }
  }

  private static boolean isArithmeticClaim(Term term) {
    if (term.op() != Quantifier.ALL) {
      return false;
    }
    QuantifiableVariable variable = term.boundVars().get(0);
    Predicate<Term> indexedByIt =
        part -> part.op().name().toString().equals("arr") && part.freeVars().contains(variable);
    return variable.sort().name().toString().equals("int")
        && !INDEX.matcher(variable.name().toString()).matches()
        && find(term, indexedByIt).isEmpty();
  }

  private static Optional<Term> namesake(Goal goal, QuantifiableVariable variable) {
    Predicate<Term> named =
        part ->
            part.op() instanceof JFunction function
                && function.isSkolemConstant()
                && function.name().toString().matches(variable.name() + "(_\\d+)?");
    return goal.sequent().asList().stream()
        .flatMap(formula -> find(formula.formula(), named).stream())
        .findFirst();
  }

  private static Optional<Term> find(Term term, Predicate<Term> wanted) {
    return wanted.test(term)
        ? Optional.of(term)
        : term.subs().stream().flatMap(part -> find(part, wanted).stream()).findFirst();
  }

  private static TacletApp rule(String name, Goal goal, SequentFormula formula, boolean assumed) {
    Services services = goal.proof().getServices();
    PosInOccurrence at = new PosInOccurrence(formula, PosInTerm.getTopLevel(), assumed);
    return goal.indexOfTaclets()
        .lookup(name)
        .matchFind(at, services)
        .setPosInOccurrence(at, services);
  }
}
