package org.orthomorph.internal.wires.routing;

import java.util.List;
import org.orthomorph.internal.wires.Link;
import org.orthomorph.internal.wires.Wire;
import org.orthomorph.internal.wires.WireFamily;
import org.orthomorph.internal.wires.WiredDrawing;

/** Numbers all links of a drawing from 0, wire after wire, since they are too many to hash. */
final /*@ pure @*/ class LinkNumbers {
  private final int lrWires;
  private final int[] linksBefore;

  LinkNumbers(WiredDrawing drawing) {
    List<Wire> wires = drawing.wires();
    lrWires = drawing.lrWires().size();
    linksBefore = new int[wires.size() + 1];
    for (int i = 0; i < wires.size(); i++) {
      linksBefore[i + 1] = Math.addExact(linksBefore[i], wires.get(i).path().segmentCount());
    }
  }

  int count() {
    return linksBefore[linksBefore.length - 1];
  }

  /*@ ensures 0 <= \result && \result < count(); @*/
  int of(Link link) {
    Wire wire = link.wire();
    return linksBefore[wire.index() + (wire.family() == WireFamily.LR ? 0 : lrWires)]
        + link.index();
  }
}
