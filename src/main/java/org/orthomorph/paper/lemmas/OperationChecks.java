package org.orthomorph.paper.lemmas;

import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.RemoveExcessBends;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.SlideAndReroute;
import org.orthomorph.paper.operations.ZigzagSlide;

/** The statements about each kind of operation. A kind that is not named here has none. */
final class OperationChecks {
  private OperationChecks() {}

  /** Takes two well-formed drawings whose wires are proper for one target. */
  static List<Finding> of(Operation operation, Arrangement before, Arrangement after) {
    if (operation instanceof Reroute reroute) {
      return RerouteShape.check(reroute, before, after);
    }
    if (operation instanceof SlideAndReroute reroute) {
      return RerouteShape.check(reroute, before, after);
    }
    if (operation instanceof RemoveExcessBends offset) {
      return RemovableBends.check(offset.leastBends(), before, after.drawing());
    }
    if (operation instanceof MergedSlides slides) {
      return List.of(
          IndependentFamilies.check(slides.family(), before.drawing(), after.drawing()),
          CombinedSlides.check(slides, before, after.drawing()));
    }
    if (operation instanceof ZigzagSlide slide) {
      Piece middle = slide.zigzag().middle();
      Finding planar =
          CombinedSlides.check(
              middle.axis(), piece -> isSame(piece, middle), before, after.drawing());
      return middle instanceof Link link
          ? List.of(
              IndependentFamilies.check(link.wire().family(), before.drawing(), after.drawing()),
              planar)
          : List.of(planar);
    }
    return List.of();
  }

  /** The middle may be named in a drawing that still has points at which an edge does not turn. */
  private static boolean isSame(Piece piece, Piece middle) {
    return piece.from().equals(middle.from()) && piece.to().equals(middle.to());
  }
}
