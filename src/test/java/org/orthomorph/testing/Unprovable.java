package org.orthomorph.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** A valid step that needs arithmetic, with a common denominator too long to compute with. */
public final class Unprovable {
  private Unprovable() {}

  /** One node passes another along both axes. */
  public static Step step() {
    return new Step(drawing(Point.of(-1, -1)), drawing(Point.of(1, 3)));
  }

  private static Drawing drawing(Point passing) {
    List<Node> nodes = new ArrayList<>(List.of(new Node(Id.of("passing"), passing)));
    for (int i = 0; i < 6000; i++) {
      BigInteger denominator = BigInteger.ONE.shiftLeft(6000).add(BigInteger.valueOf(i));
      Rational y = i < 32 ? Rational.of(BigInteger.ONE, denominator) : Rational.of(i);
      nodes.add(new Node(Id.of(i), new Point(Rational.of(i), y)));
    }
    return new Drawing(nodes, List.of());
  }
}
