package org.orthomorph.proofs;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.Rule;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.key_project.logic.Name;

/**
 * KeY's strategy without its arithmetic, its reasoning about fields and its normal forms, which are
 * slow on large formulas and which z3 does not need. It only picks among KeY's rules.
 */
final class LeanStrategy extends HeapStrategy {
  private static final Pattern LEFT_TO_Z3 =
      Pattern.compile(
          "(polySimp|inEqSimp|cnf|defOps_(div|jdiv|mod)|pullOutQuantifier|elimQuantifier).*"
              + "|order_terms|apply_equations.*|negationNormalForm|conjNormalForm"
              + "|moveQuantToLeft|distrQuantifier|swapQuantifiers|limitObserver"
              + "|partialInvAxiom");
  private static final Pattern TRACING = Pattern.compile("pullOutSelect|selectOfAnon(EQ)?");
  private static final Pattern DEFINITION =
      Pattern.compile("(?:Definition|Contract)_axiom_for_(\\w+?)_in_.*");

  /** Inner terms are unfolded first, before a definition around them copies them. */
  private static final long UNFOLDING = 200;

  private final Predicate<String> unfolds;
  private final Map<Rule, Boolean> barred = new HashMap<>();

  LeanStrategy(Strategy standard, Predicate<String> unfolds) {
    super(standard);
    this.unfolds = unfolds;
  }

  @Override
  public Name name() {
    return new Name("symbolic execution and definitions");
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, PosInOccurrence at, Goal goal, MutableState state) {
    if (barred.computeIfAbsent(app.rule(), this::isBarred)) {
      return TopRuleAppCost.INSTANCE;
    }
    if (TRACING.matcher(app.rule().name().toString()).matches() && !isTraced(at.subTerm())) {
      return TopRuleAppCost.INSTANCE;
    }
    RuleAppCost cost = super.computeCost(app, at, goal, state);
    return cost instanceof TopRuleAppCost || !isDefinition(app.rule())
        ? cost
        : NumberRuleAppCost.create(UNFOLDING - at.depth());
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence at, Goal goal) {
    return !barred.computeIfAbsent(app.rule(), this::isBarred)
        && super.isApprovedApp(app, at, goal);
  }

  /** z3 follows fields through the heap's changes, but it is not told that arrays are objects. */
  private static boolean isTraced(Term read) {
    return read.arity() == 3 && read.sub(2).op().name().toString().matches("arr|.*<created>");
  }

  private static boolean isDefinition(Rule rule) {
    return rule.name().toString().startsWith("Definition_axiom_for_");
  }

  private boolean isBarred(Rule rule) {
    Matcher definition = DEFINITION.matcher(rule.name().toString());
    if (definition.matches()) {
      return !unfolds.test(definition.group(1));
    }
    return rule instanceof Taclet taclet
        && taclet.getRuleSets().stream()
            .anyMatch(set -> LEFT_TO_Z3.matcher(set.name().toString()).matches());
  }
}
