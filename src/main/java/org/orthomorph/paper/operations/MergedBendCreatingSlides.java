package org.orthomorph.paper.operations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.GridPoint;

/** Bend-creating slides on parallel pieces, all at once (Lemma 7). Shifts on one line add up. */
final class MergedBendCreatingSlides {
  /** For each line, and each height on it just below a zigzag: the shift from there on up. */
  private final Map<Integer, TreeMap<Integer, Integer>> shifts = new HashMap<>();

  private final Axis axis;

  private MergedBendCreatingSlides(Axis axis) {
    this.axis = axis;
  }

  /** Makes the zigzags, and returns what tells how far any point has moved. */
  /*@ requires !slides.isEmpty();
  @ requires (\forall int i; 0 <= i && i < slides.size(); slides.get(i).up() == slides.get(0).up());
  @*/
  static MergedBendCreatingSlides applyTo(Redrawing redrawing, List<BendCreatingSlide> slides) {
    MergedBendCreatingSlides merged = new MergedBendCreatingSlides(slides.get(0).up().axis());
    for (BendCreatingSlide slide :
        CountingSort.<BendCreatingSlide>by(BendCreatingSlide::height, slides)) {
      int below = merged.shiftAt(slide.place());
      merged
          .shifts
          .computeIfAbsent(slide.place().on(merged.axis.other()), line -> new TreeMap<>())
          .put(slide.height(), below + slide.shift());
      redrawing.insert(
          slide.piece(), slide.up(), bend(slide, below), bend(slide, below + slide.shift()));
    }
    Direction right = slides.get(0).right();
    redrawing.points().forEach(point -> point.offset(right, merged.shiftAt(point.start())));
    return merged;
  }

  private static MovablePoint bend(BendCreatingSlide slide, int shift) {
    return new MovablePoint(slide.place())
        .offset(slide.up(), slide.clearance())
        .offset(slide.right(), shift);
  }

  /** Returns by how many ε a point moves to the right. */
  /*@ pure @*/
  int shiftAt(GridPoint point) {
    TreeMap<Integer, Integer> line = shifts.get(point.on(axis.other()));
    Map.Entry<Integer, Integer> below = line == null ? null : line.lowerEntry(point.on(axis));
    return below == null ? 0 : below.getValue();
  }
}
