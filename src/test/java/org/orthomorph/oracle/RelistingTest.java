package org.orthomorph.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.Unification;

/** Our figures for a connected pair follow from its two pictures, however the files list them. */
class RelistingTest {
  private static final int SEEDS = 3;

  private static Drawing relisted(Drawing drawing, Random random) {
    List<Node> nodes = new ArrayList<>(drawing.nodes());
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : drawing.edges()) {
      List<Point> bends = new ArrayList<>(edge.bends());
      Collections.reverse(bends);
      edges.add(
          random.nextBoolean() ? edge : new Edge(edge.id(), edge.target(), edge.source(), bends));
    }
    Collections.shuffle(nodes, random);
    Collections.shuffle(edges, random);
    return new Drawing(nodes, edges);
  }

  private static List<Integer> figures(Drawing source, Drawing target, Schedule schedule) {
    MorphOptions options = MorphOptions.DEFAULT.withLemmas(false).withSchedule(schedule);
    Summary made = Orthomorph.morph(source, target, options, step -> {});
    return List.of(
        made.spirality(),
        made.steps(),
        made.complexity(),
        made.peakComplexity(),
        made.lowerBound().orElseThrow().steps());
  }

  /** Returns each vertex of the unification by its two places. */
  private static Set<List<Point>> unified(Drawing source, Drawing target) {
    Unification pair = Unification.of(source, target);
    return pair.graph().vertices().stream()
        .map(vertex -> List.of(pair.source().position(vertex), pair.target().position(vertex)))
        .collect(Collectors.toSet());
  }

  /** An edge's end is known by its first two points in the source. */
  private static Map<List<Point>, Integer> rotations(Drawing source, Drawing target) {
    List<Inspection.EndRotations> found = Inspection.of(source, target).rotations();
    return IntStream.range(0, found.size())
        .boxed()
        .flatMap(
            i -> {
              List<Point> line =
                  source.polyline(source.edges().get(i)).stream().distinct().toList();
              List<Point> back = new ArrayList<>(source.polyline(source.edges().get(i)));
              Collections.reverse(back);
              return Set.of(
                  Map.entry(line.subList(0, 2), found.get(i).atSource()),
                  Map.entry(back.stream().distinct().limit(2).toList(), found.get(i).atTarget()))
                  .stream();
            })
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @ParameterizedTest
  @CsvSource({"TINY, 1", "HALF_TURN, 5", "PATH, 5", "POLYGON, 4", "PLANAR, 7", "SHUFFLED, 4"})
  void relistingChangesNoFigure(Family family, int size) {
    Random random = new Random(1);
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance pair = Generator.generate(family, size, seed + 3);
      Drawing source = relisted(pair.source(), random);
      Drawing target = relisted(pair.target(), random);
      Schedule schedule = Schedule.values()[seed % 3];
      assertEquals(
          figures(pair.source(), pair.target(), schedule),
          figures(source, target, schedule),
          pair + " " + schedule);
      assertEquals(unified(pair.source(), pair.target()), unified(source, target), pair.name());
      assertEquals(rotations(pair.source(), pair.target()), rotations(source, target), pair.name());
    }
  }
}
