package org.orthomorph.paper.lemmas;

import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Turn;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WiredDrawing;

/**
 * A wire with one sense of turning. Lemmas 3 and 4 speak of an lr-wire that winds to the left. With
 * the spiralities and heights here, their words fit the three symmetric cases too.
 */
record Winding(Wire wire, Turn sense) {
  /*@ private invariant sense == Turn.LEFT || sense == Turn.RIGHT; @*/

  /** Returns both senses of every wire. */
  static List<Winding> allIn(WiredDrawing drawing) {
    return drawing.wires().stream()
        .flatMap(wire -> Stream.of(new Winding(wire, Turn.LEFT), new Winding(wire, Turn.RIGHT)))
        .toList();
  }

  /** Returns the links of even spirality, which are the horizontal ones of an lr-wire. */
  List<Link> evenLinks() {
    return wire.links().stream().filter(link -> link.spirality() % 2 == 0).toList();
  }

  /** Returns the axis of those links. */
  Axis axis() {
    return wire.family().direction().axis();
  }

  int spirality(Link link) {
    return sense.quarters() * link.spirality();
  }

  int height(Link link) {
    return link.from().towards(wire.family().direction().turned(sense));
  }
}
