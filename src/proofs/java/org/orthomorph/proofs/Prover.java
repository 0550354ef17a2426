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
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.util.ProofStarter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;

/** Proves one contract: KeY executes the method symbolically and z3 gets the goals that remain. */
final class Prover {
  private static final int MAX_STEPS = Integer.getInteger("key.steps", 50_000);

  private Prover() {}

  static Outcome prove(KeyProject project, Contract contract)
      throws IOException, ProofInputException {
    Proof proof = project.startProof(contract);
    try {
      runKey(proof);
      SortedSet<String> uses = new TreeSet<>();
      proof.mgt().getUsedContracts().forEach(used -> uses.add(KeyProject.methodOf(used)));
      Path folder = Files.createDirectories(KeyProject.WORK.resolve("goals"));
      String name = KeyProject.methodOf(contract).replaceAll("[<>]", "");
      int goals = proof.openGoals().size();
      long hardest = 0;
      for (Goal goal : proof.openGoals()) {
        Path problem = Files.writeString(folder.resolve(name + ".smt2"), translate(goal));
        OptionalLong work = Z3.refute(problem);
        if (work.isEmpty()) {
          Path shown = Files.writeString(folder.resolve(name + ".txt"), describe(goal));
          return new Outcome(Optional.of(shown), proof.countNodes(), goals, hardest, uses);
        }
        hardest = Math.max(hardest, work.getAsLong());
      }
      return new Outcome(Optional.empty(), proof.countNodes(), goals, hardest, uses);
    } finally {
      proof.dispose();
    }
  }

  private static void runKey(Proof proof) {
    StrategyProperties options = new StrategyProperties();
    options.put(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    options.put(StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_SCOPE_INV_TACLET);
    options.put(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_ON);
    options.put(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    options.put(
        StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_DEF_OPS);
    options.put(StrategyProperties.QUANTIFIERS_OPTIONS_KEY, StrategyProperties.QUANTIFIERS_NONE);
    options.put(
        StrategyProperties.SPLITTING_OPTIONS_KEY,
        System.getProperty("key.split", StrategyProperties.SPLITTING_DELAYED));
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(options);
    ProofStarter starter = new ProofStarter(false);
    starter.init(proof);
    starter.setStrategyProperties(options);
    starter.setMaxRuleApplications(MAX_STEPS);
    starter.setTimeout(-1);
    ApplyStrategyInfo result = starter.start();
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
      if (label != null) {
        branch.addFirst(label);
      }
    }
    String sequent = LogicPrinter.quickPrintSequent(goal.sequent(), goal.proof().getServices());
    return String.join("\n", branch) + "\n\n" + sequent + "\n";
  }
}
