package org.orthomorph.paper.lemmas;

import java.util.List;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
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
    if (operation instanceof Offset offset) {
      return RemovableBends.check(offset.leastBends(), before, after.drawing());
    }
    if (operation instanceof MergedSlides slides) {
      Finding planar = CombinedSlides.check(slides, before, after.drawing());
      return withLemma6(planar, slides.family(), slides.spiralities(), before, after);
    }
    if (operation instanceof ZigzagSlide slide) {
      Piece middle = slide.zigzag().middle();
      Finding planar =
          CombinedSlides.check(
              middle.axis(), piece -> isSame(piece, middle), before, after.drawing());
      return middle instanceof Link link
          ? withLemma6(planar, link.wire().family(), List.of(link.spirality()), before, after)
          : List.of(planar);
    }
    if (operation instanceof BendCreatingSlide slide) {
      return List.of(CombinedSlides.check(slide, before.drawing(), after.drawing()));
    }
    return List.of();
  }

  /** Lemma 6 speaks only of slides on links of their family's largest spirality. */
  private static List<Finding> withLemma6(
      Finding lemma7,
      WireFamily family,
      List<Integer> slid,
      Arrangement before,
      Arrangement after) {
    int largest = before.drawing().wires(family).stream().mapToInt(Wire::spirality).max().orElse(0);
    return slid.stream().allMatch(spirality -> Math.abs(spirality) >= largest)
        ? List.of(IndependentFamilies.check(family, before.drawing(), after.drawing()), lemma7)
        : List.of(lemma7);
  }

  /** The middle may be named in a drawing that still has points at which an edge does not turn. */
  private static boolean isSame(Piece piece, Piece middle) {
    return piece.from().equals(middle.from()) && piece.to().equals(middle.to());
  }
}
