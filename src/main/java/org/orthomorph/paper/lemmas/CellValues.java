package org.orthomorph.paper.lemmas;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/** A number for each edge in the cell of one vertex. */
record CellValues(List<HalfEdge> edges, List<Integer> values) {
  /*@ private invariant !values.isEmpty() && values.size() == edges.size(); @*/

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
    List<HalfEdge> edges = arrangement.drawing().graph().leaving(vertex);
    return new CellValues(edges, Lists.map(edges, value));
  }

  int least() {
    return Collections.min(values);
  }

  int largest() {
    return Collections.max(values);
  }

  /** Returns an edge whose number exceeds that of another by more than the difference. */
  Optional<HalfEdge> aheadByMoreThan(int difference) {
    return Formulas.ahead(edges, values, difference);
  }
}
