package org.orthomorph.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** A valid drawing whose common denominator is past the proved checker's limit. */
public final class Unprovable {
  private Unprovable() {}

  public static Drawing drawing() {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < 6000; i++) {
      BigInteger denominator = BigInteger.ONE.shiftLeft(6000).add(BigInteger.valueOf(i));
      Rational y = i < 20 ? Rational.of(BigInteger.ONE, denominator) : Rational.ZERO;
      nodes.add(new Node(Id.of(i), new Point(Rational.of(i), y)));
    }
    return new Drawing(nodes, List.of());
  }
}
