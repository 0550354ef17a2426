package org.orthomorph.internal.verify;

import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.verify.Pieces.StepPiece;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Whether one frame is a planar orthogonal drawing. Every geometric fault is named here. */
final class Frames {
  private static final Rational HALF = Rational.of(1, 2);

  private Frames() {}

  /** Returns a fault in an edge's shape, else one of a node, else one between segments. */
  static Optional<Fault> fault(Drawing frame) {
    return diagonal(frame).or(() -> folded(frame)).or(() -> contact(frame));
  }

  static Optional<Fault> diagonal(Drawing frame) {
    for (int e = 0; e < frame.edges().size(); e++) {
      List<Point> line = frame.polyline(frame.edges().get(e));
      for (int i = 1; i < line.size(); i++) {
        Point a = line.get(i - 1);
        Point b = line.get(i);
        if (!a.x().equals(b.x()) && !a.y().equals(b.y())) {
          Element edge = Element.edge(frame, e);
          String message = edge + " has a diagonal segment from " + a + " to " + b;
          return Optional.of(FaultKind.DIAGONAL.fault(message, a, edge));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> folded(Drawing frame) {
    for (int e = 0; e < frame.edges().size(); e++) {
      List<Point> corners = SamePicture.corners(frame.polyline(frame.edges().get(e)));
      if (corners.size() == 1) {
        return misshapen(
            FaultKind.ZERO_LENGTH_EDGE, frame, e, " has length zero at ", corners.get(0));
      }
      for (int i = 2; i < corners.size(); i++) {
        if (SamePicture.inLine(corners.get(i - 2), corners.get(i - 1), corners.get(i))) {
          return misshapen(
              FaultKind.DOUBLES_BACK, frame, e, " doubles back at ", corners.get(i - 1));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> misshapen(
      FaultKind kind, Drawing frame, int index, String what, Point point) {
    Element edge = Element.edge(frame, index);
    return Optional.of(kind.fault(edge + what + point, point, edge));
  }

  /** In a step that stands still, no segment has length zero and every suspect is guilty. */
  private static Optional<Fault> contact(Drawing frame) {
    Pieces pieces = Pieces.of(new Step(frame, frame));
    Suspects suspects = new Suspects(pieces, Rational.ONE);
    for (int i = 0; i < pieces.all().size(); i++) {
      List<Suspects.Suspect> pairs = suspects.of(i);
      if (!pairs.isEmpty()) {
        StepPiece s = pairs.get(0).s();
        StepPiece u = pairs.get(0).u();
        // An end that is a node means two segments between the same points; look at their middle.
        StepPiece part = s.isPoint() && u.endsAt(s.a()) ? u : s;
        List<Point> common = pieces.common(part, u, Rational.ZERO);
        Point point = common.get(0).towards(common.get(1), HALF);
        return Optional.of(name(owner(frame, s), owner(frame, u), point));
      }
    }
    return Optional.empty();
  }

  private static Element owner(Drawing frame, StepPiece piece) {
    return piece.edge() < 0 ? Element.node(frame, piece.a()) : Element.edge(frame, piece.edge());
  }

  private static Fault name(Element a, Element b, Point point) {
    if (b.isNode()) {
      return FaultKind.NODES_COINCIDE.fault(a + " and " + b + " are both at " + point, point, a, b);
    }
    if (a.isNode()) {
      return FaultKind.NODE_ON_EDGE.fault(b + " passes through " + a + " at " + point, point, a, b);
    }
    return a.equals(b)
        ? FaultKind.SELF_CONTACT.fault(a + " meets itself at " + point, point, a)
        : FaultKind.EDGES_MEET.fault(a + " and " + b + " meet at " + point, point, a, b);
  }
}
