package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.paper.lemmas.Runs.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.WiredDrawing;

/** On real morphs of any size, the checkers over coordinates agree with those behind the sweep. */
@StatisticsReport(onFailureOnly = true)
class AllPairsChecksTest {

  /** The constants are drawn at random, and basic does not keep Lemma 11, so both answers occur. */
  @Property(seed = "22", tries = 30)
  void bothJudgeTheBendsAlike(@ForAll(supplier = Runs.class) Run run, @ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> rotations = new ArrayList<>(run.rotations());
    if (random.nextInt(4) == 0) {
      rotations.set(random.nextInt(rotations.size()), random.nextInt(3) - 1);
    }
    ToIntFunction<GraphEdge> rotation = edge -> rotations.get(edge.index());
    for (WiredDrawing drawing : run.drawings()) {
      Arrangement arrangement = new Arrangement(drawing);
      AllPairsChecks pairs = new AllPairsChecks(arrangement);
      Moment moment = Moment.values()[random.nextInt(Moment.values().length)];
      int most = random.nextInt(5);
      boolean separated = BendSeparation.check(arrangement, rotation, moment).holds();
      boolean fewBends = BendDifference.check(arrangement, moment).holds();
      assertEquals(separated, pairs.bendSeparation(rotation, moment));
      assertEquals(fewBends, pairs.bendDifference(moment));
      if (separated) {
        assertEquals(ConstantBends.check(arrangement, most).holds(), pairs.constantBends(most));
        cover("too many bends", !pairs.constantBends(most));
      }
      cover("separated", separated);
      cover("not separated", !separated);
      cover("few bends", fewBends);
      cover("many bends", !fewBends);
    }
  }
}
