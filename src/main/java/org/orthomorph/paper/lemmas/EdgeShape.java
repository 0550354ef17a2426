package org.orthomorph.paper.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Arrangement.Meeting;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Turn;

/** The turns of an edge and the wires that cross it, each in order along it. */
record EdgeShape(List<Turn> turns, List<WireAcross> wires) {
  /*@ private invariant (\forall int i; 0 <= i && i < wires.size();
  @     wires.get(i).bendsBefore() <= turns.size());
  @*/

  /** A wire that crosses the edge after so many bends, with a link of this spirality. */
  record WireAcross(int bendsBefore, int spirality) {}

  static EdgeShape of(DrawnEdge edge, Arrangement arrangement) {
    List<WireAcross> wires = new ArrayList<>();
    for (Meeting meeting : arrangement.along(edge)) {
      if (meeting.other() instanceof Link link) {
        wires.add(new WireAcross(meeting.own().index(), link.spirality()));
      }
    }
    return new EdgeShape(edge.path().turns(), wires);
  }

  /** Returns the number of bends in each cell that the edge passes, in order. */
  int[] bendsByCell() {
    int[] bends = new int[wires.size() + 1];
    int passed = 0;
    for (int cell = 0; cell < bends.length; cell++) {
      bends[cell] = (cell < wires.size() ? wires.get(cell).bendsBefore() : turns.size()) - passed;
      passed += bends[cell];
    }
    return bends;
  }

  /** Returns the bends as L and R and the wires as bars, such as {@code RR||LL}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    turns.forEach(turn -> text.append(turn == Turn.LEFT ? 'L' : 'R'));
    for (int i = 0; i < wires.size(); i++) {
      text.insert(wires.get(i).bendsBefore() + i, '|');
    }
    return text.toString();
  }
}
