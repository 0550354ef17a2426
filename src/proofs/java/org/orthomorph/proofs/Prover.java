package org.orthomorph.proofs;

import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.prover.impl.ApplyStrategyInfo;
import de.uka.ilkd.key.settings.DefaultSMTSettings;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.smt.newsmt2.ModularSMTLib2Translator;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.strategy.JavaCardDLStrategyFactory;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.util.ProofStarter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.key_project.util.collection.ImmutableList;

/**
 * Proves one contract. KeY executes the method symbolically and z3 gets the goals that remain. A
 * goal that z3 does not close at once goes back to KeY to be split into cases.
 */
final class Prover {
  private static final int MAX_STEPS = 50_000;

  private final Proof proof;
  private final Path problem;
  private final List<Z3.Limit> limits;
  private int solverGoals;
  private long solverWork;

  private Prover(Proof proof, Path problem, List<Z3.Limit> limits) {
    this.proof = proof;
    this.problem = problem;
    this.limits = limits;
  }

  static Outcome prove(KeyProject project, Contract contract, List<Z3.Limit> limits)
      throws IOException, InterruptedException, ProofInputException {
    Path folder = Files.createDirectories(KeyProject.WORK.resolve("goals"));
    String name = KeyProject.methodOf(contract);
    Proof proof = project.startProof(contract);
    try {
      Prover prover = new Prover(proof, folder.resolve(name + ".smt2"), limits);
      Optional<Definitions> definitions = Definitions.of(name);
      Optional<Goal> open =
          definitions.isPresent()
              ? prover.firstOpenGoal(definitions.get())
              : prover.firstOpenGoal();
      Path shown = folder.resolve(name + ".txt");
      if (open.isPresent()) {
        Files.writeString(shown, describe(open.get()));
      }
      SortedSet<String> uses = new TreeSet<>();
      proof.mgt().getUsedContracts().forEach(used -> uses.add(KeyProject.methodOf(used)));
      return new Outcome(
          open.map(goal -> shown), proof.countNodes(), prover.solverGoals, prover.solverWork, uses);
    } finally {
      proof.dispose();
    }
  }

  private Optional<Goal> firstOpenGoal() throws IOException, InterruptedException {
    runKey(proof.openGoals(), StrategyProperties.SPLITTING_OFF, HeapStrategy::new);
    takeAtOneTime(proof.root());
    for (Goal goal : proof.openGoals()) {
      if (!solve(goal, List.of(Z3.BRIEF))) {
        Node hard = goal.node();
        runKey(ImmutableList.of(goal), StrategyProperties.SPLITTING_DELAYED, HeapStrategy::new);
        for (Goal part : proof.getSubtreeGoals(hard)) {
          if (!solve(part, limits)) {
            return Optional.of(part);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Most goals are about an index or a null, and close before any definition is unfolded. */
  private Optional<Goal> firstOpenGoal(Definitions definitions)
      throws IOException, InterruptedException {
    Z3.Limit widest = limits.get(limits.size() - 1);
    runLean(proof.openGoals(), name -> false);
    takeAtOneTime(proof.root());
    for (Goal goal : proof.openGoals()) {
      if (count(Z3.glance(write(goal, false)))) {
        continue;
      }
      Node hard = goal.node();
      runLean(ImmutableList.of(goal), name -> !definitions.folded().contains(name));
      takeAtOneTime(hard);
      for (Goal part : proof.getSubtreeGoals(hard)) {
        if (!count(Z3.refute(write(part, definitions.multiplies()), List.of(widest)))) {
          return Optional.of(part);
        }
      }
    }
    return Optional.empty();
  }

  private void takeAtOneTime(Node node) {
    proof.getSubtreeGoals(node).forEach(ArithmeticQuantifiers::isolate);
    proof.getSubtreeGoals(node).forEach(ArithmeticQuantifiers::instantiate);
  }

  private void runLean(ImmutableList<Goal> goals, Predicate<String> unfolds) {
    runKey(
        goals, StrategyProperties.SPLITTING_OFF, standard -> new LeanStrategy(standard, unfolds));
  }

  private boolean solve(Goal goal, List<Z3.Limit> tried) throws IOException, InterruptedException {
    return count(Z3.refute(Files.writeString(problem, translate(goal)), tried));
  }

  private Path write(Goal goal, boolean multiplies) throws IOException {
    String text = Triggers.added(translate(goal).toString());
    return Files.writeString(problem, multiplies ? text : Z3.withoutProducts(text));
  }

  private boolean count(OptionalLong work) {
    if (work.isPresent()) {
      solverGoals++;
      solverWork = Math.max(solverWork, work.getAsLong());
    }
    return work.isPresent();
  }

  private void runKey(
      ImmutableList<Goal> goals, String splitting, UnaryOperator<Strategy> steering) {
    StrategyProperties options = new StrategyProperties();
    options.put(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    options.put(StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_SCOPE_INV_TACLET);
    options.put(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_ON);
    options.put(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    options.put(
        StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_DEF_OPS);
    options.put(StrategyProperties.QUANTIFIERS_OPTIONS_KEY, StrategyProperties.QUANTIFIERS_NONE);
    options.put(StrategyProperties.SPLITTING_OPTIONS_KEY, splitting);
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(options);
    ProofStarter starter = new ProofStarter(false);
    starter.init(proof);
    starter.setStrategy(steering.apply(new JavaCardDLStrategyFactory().create(proof, options)));
    starter.setMaxRuleApplications(MAX_STEPS);
    starter.setTimeout(-1);
    ApplyStrategyInfo result = starter.start(goals);
    if (result.isError()) {
      throw new IllegalStateException("KeY failed on " + proof.name(), result.getException());
    }
  }

  private static CharSequence translate(Goal goal) {
    Proof proof = goal.proof();
    DefaultSMTSettings settings =
        new DefaultSMTSettings(
            proof.getSettings().getSMTSettings(),
            ProofIndependentSettings.DEFAULT_INSTANCE.getSMTSettings(),
            proof.getSettings().getNewSMTSettings(),
            proof);
    return new ModularSMTLib2Translator()
        .translateProblem(goal.sequent(), proof.getServices(), settings);
  }

  private static String describe(Goal goal) {
    Deque<String> branch = new ArrayDeque<>();
    for (Node node = goal.node(); node != null; node = node.parent()) {
      String label = node.getNodeInfo().getBranchLabel();
      if (label != null && !label.matches("\\d+ rules?")) {
        branch.addFirst(label);
      }
    }
    String sequent = LogicPrinter.quickPrintSequent(goal.sequent(), goal.proof().getServices());
    return String.join("\n", branch) + "\n\n" + sequent + "\n";
  }
}
