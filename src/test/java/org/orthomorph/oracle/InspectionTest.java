package org.orthomorph.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.InputException;
import org.orthomorph.model.RefusalException;
import org.orthomorph.oracle.Inspection.ConnectedComponent;
import org.orthomorph.oracle.Inspection.EndRotations;
import org.orthomorph.oracle.Inspection.Unified;
import org.orthomorph.oracle.Inspection.WireCrossing;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Cell;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.StraightLineDrawing;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

class InspectionTest {
  private static Inspection corpus(String name, BiFunction<Drawing, Drawing, Inspection> how) {
    Path pair = Path.of("test-corpus", name);
    return how.apply(
        Orthomorph.readDrawing(pair.resolve("source.json")),
        Orthomorph.readDrawing(pair.resolve("target.json")));
  }

  @Test
  void theFreeTurnsAreCentredAndAHalfTurnIsClockwise() {
    assertEquals(
        List.of(new EndRotations(-2, -2)),
        corpus("equivalent/edge-half-turn", Inspection::of).rotations());
    List<EndRotations> spiral =
        corpus("equivalent/spiral-to-line-20-0", Inspection::of).rotations();
    int first = spiral.get(0).atSource();
    assertEquals(first + 18, spiral.get(18).atTarget(), "the source turns left at each node");
    assertTrue(-4 <= 2 * first + 18 && 2 * first + 18 <= 3);
  }

  @Test
  void aNodeLiesInTheInnerFaceOfItsRing() {
    Inspection found = corpus("equivalent/node-inside-turning-ring", Inspection::of);
    List<ConnectedComponent> parts = new ArrayList<>(found.components());
    parts.sort(Comparator.comparing(part -> part.outerFace().isEmpty()));
    assertEquals(2, found.faces().size());
    assertEquals(0, found.faces().get(0).get(0).index());
    assertEquals(OptionalInt.empty(), parts.get(0).containingFace());
    assertEquals(1, parts.get(1).nodes().size());
    assertEquals(1 - parts.get(0).outerFace().getAsInt(), parts.get(1).containingFace().getAsInt());
  }

  @Test
  void whatIsNoUnificationIsRefused() {
    assertThrows(
        RefusalException.class, () -> corpus("inequivalent/claw-mirrored", Inspection::of));
    for (String name : List.of("edge-gains-zigzag", "repeated-bends")) {
      assertThrows(InputException.class, () -> corpus("equivalent/" + name, Inspection::asListed));
    }
  }

  /** Our own unification is given as the listed one, and our wires are measured in the picture. */
  @ParameterizedTest
  @CsvSource({"POLYGON, 5", "PLANAR, 8", "MULTIGRAPH, 4", "OPPOSITE_SPIRALS, 9"})
  void routedWiresCrossWhatIsPromised(Family family, int size) {
    Instance made = Generator.generate(family, size, 2);
    Unification pair = Unification.of(made.source(), made.target());
    Unified found =
        Inspection.asListed(
                listed(made.source(), pair, pair.source()),
                listed(made.source(), pair, pair.target()))
            .unified()
            .orElseThrow();
    int winding = pair.rotations().get(0) - found.segmentRotations().get(0).get(0);
    assertEquals(0, winding % 4);
    assertEquals(
        pair.rotations(),
        found.segmentRotations().stream().flatMap(List::stream).map(r -> r + winding).toList());
    List<Cell> cells = new ArrayList<>(found.nodeCells());
    found.bendCells().forEach(cells::addAll);
    for (Vertex vertex : pair.graph().vertices()) {
      GridPoint rank = pair.target().rank(vertex);
      assertEquals(new Cell(rank.x(), rank.y()), cells.get(vertex.index()));
    }
    WiredDrawing wired = pair.initialWires();
    List<List<WireCrossing>> promised = new ArrayList<>(found.lrWires());
    promised.addAll(found.tbWires());
    assertEquals(
        wired.wires().stream().map(wire -> crossings(wire, wired)).toList(),
        promised.stream()
            .map(wire -> wire.stream().map(each -> inUnifiedGraph(each, pair, winding)).toList())
            .toList());
  }

  private static List<Integer> inUnifiedGraph(WireCrossing at, Unification pair, int winding) {
    return List.of(
        pair.subdivisions().get(at.edge()).get(at.segment()).index(), at.spirality() + winding);
  }

  private static Drawing listed(Drawing graph, Unification pair, StraightLineDrawing drawn) {
    List<Edge> edges = new ArrayList<>();
    for (List<GraphEdge> run : pair.subdivisions()) {
      Edge edge = graph.edges().get(edges.size());
      edges.add(edge.withBends(run.stream().skip(1).map(e -> drawn.position(e.first())).toList()));
    }
    return new Drawing(
        graph.nodes().stream()
            .map(node -> node.withPosition(drawn.position(new Vertex(graph.indexOf(node.id())))))
            .toList(),
        edges);
  }

  /** Returns each crossed edge with the spirality of the link, by trying all pairs. */
  private static List<List<Integer>> crossings(Wire wire, WiredDrawing drawing) {
    List<EdgeSegment> edges = drawing.segments();
    List<List<Integer>> crossings = new ArrayList<>();
    for (Link link : wire.links()) {
      edges.stream()
          .filter(
              edge -> overlap(edge, link, Axis.HORIZONTAL) && overlap(edge, link, Axis.VERTICAL))
          .sorted(Comparator.comparingInt(edge -> edge.from().towards(link.direction())))
          .forEach(edge -> crossings.add(List.of(edges.indexOf(edge), link.spirality())));
    }
    return crossings;
  }

  private static boolean overlap(EdgeSegment edge, Link link, Axis axis) {
    return edge.low(axis) <= link.high(axis) && link.low(axis) <= edge.high(axis);
  }
}
