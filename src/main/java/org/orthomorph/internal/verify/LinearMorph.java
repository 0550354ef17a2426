package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Whether every frame of one aligned step is a planar orthogonal drawing. */
final class LinearMorph {
  private static final Rational HALF = Rational.of(1, 2);

  /** Two pieces may touch at no more than six instants, so the seventh try shows their fault. */
  private static final int TRIES = 7;

  private final Step step;
  private final int index;

  private LinearMorph(Step step, int index) {
    this.step = step;
    this.index = index;
  }

  /** Returns a fault of the earliest invalid frame or, if none is earliest, of some invalid one. */
  static Optional<Fault> fault(Step aligned, int index) {
    LinearMorph morph = new LinearMorph(aligned, index);
    return morph.check(Rational.ZERO, Frames::fault).or(morph::afterStart);
  }

  private Optional<Fault> afterStart() {
    Pieces pieces = Pieces.of(step);
    if (!pieces.all().stream().allMatch(piece -> keepsItsAxis(pieces, piece))) {
      // Such a segment is diagonal at all times but two, and one of those is 0.
      return Optional.of(
          check(HALF, Frames::diagonal)
              .or(() -> check(Rational.ONE, Frames::diagonal))
              .orElseThrow());
    }
    Onset onset = Onset.of(pieces);
    Optional<Fault> fault = check(onset.first(), Frames::fault);
    if (fault.isPresent() || onset.first().equals(Rational.ONE)) {
      return fault;
    }
    Rational time = onset.last();
    for (int i = 0; i < TRIES && fault.isEmpty(); i++) {
      time = time.add(onset.first()).multiply(HALF);
      fault = check(time, Frames::fault);
    }
    return Optional.of(
        fault.orElseThrow(() -> new IllegalStateException("no frame confirms " + onset)));
  }

  private static boolean keepsItsAxis(Pieces pieces, Pieces.StepPiece piece) {
    Point a0 = pieces.start(piece.a());
    Point b0 = pieces.start(piece.b());
    Point a1 = pieces.end(piece.a());
    Point b1 = pieces.end(piece.b());
    return a0.x().equals(b0.x()) && a1.x().equals(b1.x())
        || a0.y().equals(b0.y()) && a1.y().equals(b1.y());
  }

  private Optional<Fault> check(Rational time, Function<Drawing, Optional<Fault>> test) {
    return test.apply(frame(time)).map(fault -> fault.at(index, time));
  }

  private Drawing frame(Rational time) {
    if (time.signum() == 0 || time.equals(Rational.ONE)) {
      return time.signum() == 0 ? step.from() : step.to();
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : step.from().nodes()) {
      Point end = step.to().nodes().get(nodes.size()).position();
      nodes.add(node.withPosition(node.position().towards(end, time)));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : step.from().edges()) {
      List<Point> ends = step.to().edges().get(edges.size()).bends();
      List<Point> bends = new ArrayList<>();
      for (Point bend : edge.bends()) {
        bends.add(bend.towards(ends.get(bends.size()), time));
      }
      edges.add(edge.withBends(bends));
    }
    return new Drawing(nodes, edges);
  }
}
