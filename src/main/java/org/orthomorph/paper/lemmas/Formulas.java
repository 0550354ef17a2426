package org.orthomorph.paper.lemmas;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.internal.kernel.BendSeparationFormula;
import org.orthomorph.internal.kernel.CellBendsFormula;
import org.orthomorph.internal.kernel.CrossingSpiralityFormula;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Turn;

/** Packs lists into arrays for the kernel's proved formulas, and unpacks where they fail. */
final class Formulas {
  private Formulas() {}

  /** Returns a link whose spirality is not the due one. */
  static Optional<Link> withOtherSpirality(List<Link> links, int due) {
    int[] spiralities = new int[links.size()];
    for (int i = 0; i < spiralities.length; i++) {
      spiralities[i] = links.get(i).spirality();
    }
    return at(links, CrossingSpiralityFormula.firstOther(spiralities, due));
  }

  /** Returns an edge whose value exceeds that of another by more than the difference. */
  static Optional<HalfEdge> ahead(List<HalfEdge> edges, List<Integer> values, int difference) {
    // The formula takes no negative numbers.
    int least = Collections.min(values);
    int[] raised = Lists.<Integer>numbers(values, value -> value - least);
    return at(edges, CellBendsFormula.firstTooLarge(raised, Integer.MAX_VALUE, difference));
  }

  /** Returns the number of bends in a cell in which an edge has too many. */
  static OptionalInt bendsAbove(EdgeShape shape, int most) {
    int[] bends = shape.bendsByCell();
    int cell = CellBendsFormula.firstTooLarge(bends, most, most);
    return cell < 0 ? OptionalInt.empty() : OptionalInt.of(bends[cell]);
  }

  /**
   * Says in words why the wires do not part the bends of one turn from the later, opposite ones.
   */
  static Optional<String> unseparated(EdgeShape shape, Turn first, int counterBends) {
    int[] turns = Lists.numbers(shape.turns(), Turn::quarters);
    int[] crossed = Lists.numbers(shape.wires(), EdgeShape.WireAcross::bendsBefore);
    int fault = BendSeparationFormula.firstFault(turns, crossed, first.quarters(), counterBends);
    return fault == turns.length
        ? Optional.of("the wires do not cross one segment")
        : at(shape.turns(), fault).map(turn -> "bend " + fault + " should not turn " + turn);
  }

  private static <T extends Object> Optional<T> at(List<T> list, int place) {
    return place < 0 ? Optional.empty() : Optional.of(list.get(place));
  }
}
