package org.orthomorph.proofs;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.regex.Pattern;
import org.key_project.logic.Name;

/**
 * KeY's strategy, which also traces array reads under a quantifier back through the heap's changes.
 * Otherwise z3 meets one array in many heaps and loses its way. It only picks among KeY's rules.
 */
class HeapStrategy implements Strategy {
  private static final Pattern HEAP_RULE =
      Pattern.compile("selectOf(Anon|Store|Create|Memset)(EQ)?");

  /** Dearer than simplification, so that each case distinction is resolved before the next. */
  private static final RuleAppCost COST = NumberRuleAppCost.create(-1000);

  private final Strategy standard;

  HeapStrategy(Strategy standard) {
    this.standard = standard;
  }

  @Override
  public Name name() {
    return new Name("heap reads under quantifiers");
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, PosInOccurrence at, Goal goal, MutableState state) {
    return isQuantifiedRead(app, at) ? COST : standard.computeCost(app, at, goal, state);
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence at, Goal goal) {
    return isQuantifiedRead(app, at) || standard.isApprovedApp(app, at, goal);
  }

  @Override
  public void instantiateApp(
      RuleApp app, PosInOccurrence at, Goal goal, RuleAppCostCollector costs) {
    standard.instantiateApp(app, at, goal, costs);
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return false;
  }

  private static boolean isQuantifiedRead(RuleApp app, PosInOccurrence at) {
    return at != null
        && !at.subTerm().freeVars().isEmpty()
        && HEAP_RULE.matcher(app.rule().name().toString()).matches();
  }
}
