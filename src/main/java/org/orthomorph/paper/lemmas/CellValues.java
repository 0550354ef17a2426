package org.orthomorph.paper.lemmas;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.CellBendsFormula;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** A number for each edge in the cell of one vertex. {@link CellBendsFormula} compares them. */
record CellValues(List<Integer> values) {
  /*@ private invariant !values.isEmpty(); @*/

  /** Takes the spirality of the link through which each edge leaves the cell. */
  static CellValues spiralities(Arrangement arrangement, Vertex vertex) {
    return of(arrangement, vertex, half -> arrangement.firstLink(half).orElseThrow().spirality());
  }

  /** Takes how many bends each edge has in the cell. */
  static CellValues bends(Arrangement arrangement, Vertex vertex) {
    return of(arrangement, vertex, half -> arrangement.bendsInCell(half).size());
  }

  private static CellValues of(
      Arrangement arrangement, Vertex vertex, Function<HalfEdge, Integer> value) {
    return new CellValues(Lists.map(arrangement.drawing().graph().leaving(vertex), value));
  }

  int least() {
    return Collections.min(values);
  }

  int largest() {
    return Collections.max(values);
  }

  boolean differByAtMost(int difference) {
    // The formula takes no negative numbers.
    return formula(least(), Integer.MAX_VALUE, difference);
  }

  private boolean formula(int zero, int most, int difference) {
    int[] raised = new int[values.size()];
    Arrays.setAll(raised, i -> values.get(i) - zero);
    return CellBendsFormula.holds(1, new int[raised.length], raised, most, difference);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
