package org.orthomorph.paper.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.orthomorph.paper.lemmas.Lemma.LOWER_LINK;
import static org.orthomorph.paper.lemmas.Sheet.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/** Lemma 3 on random walks, which need not be wires, against trying every line. */
@Tag("breaks-contracts")
class LowerLinkTest {
  @Property(seed = "3", tries = 1500)
  @StatisticsReport(onFailureOnly = true)
  void theSweepAgreesWithTryingEveryLine(@ForAll long seed) {
    WiredDrawing drawing = randomWalk(new Random(seed));
    Wire wire = drawing.wires().get(0);
    int[] spiralities = wire.links().stream().mapToInt(Link::spirality).toArray();
    boolean holds = AllPairs.hasLowerLinks(wire);
    int top = Arrays.stream(spiralities).map(Math::abs).max().orElseThrow() / 2 * 2;
    if (holds) {
      long links =
          Arrays.stream(spiralities)
              .filter(spirality -> spirality != 0 && spirality % 2 == 0)
              .count();
      assertEquals(LOWER_LINK.holds(links, top), LowerLink.check(drawing));
      assertEquals(top > 0, RisingLinks.check(drawing).extreme() > 1);
    } else {
      assertFalse(LowerLink.check(drawing).holds());
    }
    Statistics.collect(holds, top >= 4);
    Statistics.coverage(
        coverage -> {
          coverage.check(true, true).count(count -> count > 20);
          coverage.check(false, true).count(count -> count > 20);
        });
  }

  private static WiredDrawing randomWalk(Random random) {
    boolean lr = random.nextBoolean();
    int direction = lr ? 0 : 3;
    int favourite = random.nextBoolean() ? 1 : 3;
    StringBuilder path = new StringBuilder("200,200");
    for (int link = 3 + random.nextInt(8); link > 0; link--) {
      path.append(' ').append("ENWS".charAt(direction)).append(link + random.nextInt(4));
      direction = (direction + (random.nextInt(5) == 0 ? 4 - favourite : favourite)) % 4;
    }
    return lr ? drawing("", path.toString(), "") : drawing("", "", path.toString());
  }

  @Property(seed = "4", tries = 300)
  void theEnvelopeAgreesWithAnArray(@ForAll long seed) {
    Random random = new Random(seed);
    int[] lowest = new int[1 + random.nextInt(40)];
    Arrays.fill(lowest, Integer.MAX_VALUE);
    List<Link> links = new ArrayList<>();
    while (links.size() < 60) {
      int from = random.nextInt(lowest.length);
      links.addAll(
          drawing("", from + ",0 E" + (1 + random.nextInt(lowest.length - from)), "").links());
    }
    LowerEnvelope envelope = new LowerEnvelope(links, Axis.HORIZONTAL);
    int ceiling = 100;
    for (Link link : links) {
      int[] slabs = IntStream.range(link.from().x(), link.to().x()).toArray();
      if (random.nextBoolean()) {
        int height = ceiling-- - random.nextInt(50);
        envelope.add(link, height);
        Arrays.stream(slabs).forEach(slab -> lowest[slab] = Math.min(lowest[slab], height));
      } else {
        assertEquals(
            Arrays.stream(slabs).map(slab -> lowest[slab]).max().orElseThrow(),
            envelope.highestAlong(link));
      }
    }
  }
}
