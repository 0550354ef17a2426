package org.orthomorph.internal.trace;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.Counterexample;

/** Reads one scene, in any exact coordinates. Its drawing need not be well formed. */
final class SceneReader {
  /**
   * A polyline as it is listed.
   *
   * @param points the numbers of x, y, x, y and so on
   * @param levels the spirality of each segment, if the trace states it
   */
  private record ListedPath(int[] points, Optional<int[]> levels) {}

  private final SceneAxis xs = new SceneAxis();
  private final SceneAxis ys = new SceneAxis();

  private SceneReader() {}

  static TraceScene read(JsonInput in, TraceHeader header) throws IOException {
    return new SceneReader().scene(in, header.graph(), header.schedule().isEmpty());
  }

  private TraceScene scene(JsonInput in, Graph graph, boolean foreign) throws IOException {
    List<ListedPath> edges = List.of();
    List<ListedPath> lr = List.of();
    List<ListedPath> tb = List.of();
    in.object("a scene");
    while (in.nextField()) {
      switch (in.key()) {
        case "edges" -> edges = Values.list(in, it -> new ListedPath(points(it), Optional.empty()));
        case "lr" -> lr = Values.list(in, this::wire);
        case "tb" -> tb = Values.list(in, this::wire);
        default -> in.skip();
      }
    }
    if (edges.size() != graph.edges().size()) {
      throw in.error("the scene does not have the header's " + graph.edges().size() + " edges");
    }
    xs.place(foreign);
    ys.place(foreign);
    WiredDrawing drawing = WiredDrawing.of(graph, paths(edges), paths(lr), paths(tb));
    Optional<Counterexample> inLr = wrongLevels(drawing.lrWires(), lr);
    Optional<Counterexample> wrong = inLr.isPresent() ? inLr : wrongLevels(drawing.tbWires(), tb);
    return new TraceScene(foreign ? framed(drawing) : drawing, xs, ys, wrong);
  }

  private ListedPath wire(JsonInput in) throws IOException {
    int[] points = null;
    Optional<int[]> levels = Optional.empty();
    in.object("a wire");
    while (in.nextField()) {
      if (in.key().equals("points")) {
        points = points(in);
      } else if (in.key().equals("levels") && !in.isNull()) {
        levels = Optional.of(Lists.<Integer>numbers(Values.list(in, Values::spirality), it -> it));
      } else {
        in.skip();
      }
    }
    return new ListedPath(Values.required(in, "points", points), levels);
  }

  private int[] points(JsonInput in) throws IOException {
    IntStream.Builder numbers = IntStream.builder();
    in.array();
    for (boolean isX = true; in.nextElement(); isX = !isX) {
      numbers.add((isX ? xs : ys).number(in.number()));
    }
    int[] points = numbers.build().toArray();
    if (points.length < 4 || points.length % 2 != 0) {
      throw in.error("a polyline needs an x and a y for each of two or more points");
    }
    return points;
  }

  private List<GridPoint> placed(ListedPath path) {
    return Lists.tabulate(
        path.points.length / 2,
        i -> new GridPoint(xs.placeOf(path.points[2 * i]), ys.placeOf(path.points[2 * i + 1])));
  }

  /** Drops the points at which a path does not turn. One of length zero is left to the checks. */
  private List<OrthogonalPath> paths(List<ListedPath> listed) {
    return listed.stream()
        .map(this::placed)
        .map(
            points ->
                points.stream().allMatch(points.get(0)::equals)
                    ? new OrthogonalPath(points)
                    : new OrthogonalPath(points).simplified())
        .toList();
  }

  /** A segment of length zero has no spirality, so it may state any. */
  private Optional<Counterexample> wrongLevels(List<Wire> wires, List<ListedPath> listed) {
    for (Wire wire : wires) {
      int[] levels = listed.get(wire.index()).levels.orElse(null);
      if (levels == null) {
        continue;
      }
      List<GridPoint> points = placed(listed.get(wire.index()));
      if (levels.length != points.size() - 1) {
        return wrong("%s has %s links, but %s levels", wire, points.size() - 1, levels.length);
      }
      int link = 0;
      for (int i = 0; i < levels.length; i++) {
        GridPoint from = points.get(i);
        if (!from.equals(points.get(i + 1))) {
          link +=
              link < wire.path().bendCount() && from.equals(wire.path().point(link + 1)) ? 1 : 0;
          if (levels[i] != wire.piece(link).spirality()) {
            return wrong(
                "%s has spirality %s from %s on, but its levels say %s",
                wire, wire.piece(link).spirality(), from, levels[i]);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Counterexample> wrong(String sentence, Object... objects) {
    return Optional.of(new Counterexample(sentence, List.of(objects)));
  }

  private WiredDrawing framed(WiredDrawing drawing) {
    WiredDrawing framed = drawing;
    for (Direction outwards : Direction.values()) {
      boolean horizontal = outwards.axis() == Axis.HORIZONTAL;
      framed =
          WireEnds.framed(
              framed,
              horizontal ? WireFamily.LR : WireFamily.TB,
              outwards,
              (horizontal ? xs : ys).frame(outwards.sign()));
    }
    return framed;
  }
}
