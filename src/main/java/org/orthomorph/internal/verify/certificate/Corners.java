package org.orthomorph.internal.verify.certificate;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.PictureChecker;

/** The hint for {@link PictureChecker}: a picture without its repeated and collinear bends. */
record Corners(ContactPoint[] points, int[] edge) {
  static Corners of(Listing picture) {
    ContactPoint[] path = picture.path();
    int[] edge = picture.edge();
    List<Integer> kept = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < path.length; i++) {
      int last = kept.size() - 1;
      if (i == 0 || edge[i] != edge[i - 1]) {
        first = kept.size();
        kept.add(i);
      } else if (last > first
          && PictureChecker.liesBetween(path[kept.get(last - 1)], path[kept.get(last)], path[i])) {
        kept.set(last, i);
      } else if (!PictureChecker.isAt(path[kept.get(last)], path[i])) {
        kept.add(i);
      }
    }
    return new Corners(
        kept.stream().map(i -> path[i]).toArray(ContactPoint[]::new),
        kept.stream().mapToInt(i -> edge[i]).toArray());
  }

  boolean proveSame(Listing one, Listing other) {
    return PictureChecker.accepts(
        one.path(),
        one.edge(),
        other.path(),
        other.edge(),
        points,
        edge,
        passedBy(one.copy()),
        passedBy(other.copy()));
  }

  /** Returns for each entry the last corner that the picture has reached there. */
  int[] passedBy(Listing picture) {
    int[] passed = new int[picture.size()];
    int next = 0;
    for (int i = 0; i < passed.length; i++) {
      if (next < points.length
          && edge[next] == picture.edge()[i]
          && PictureChecker.isAt(points[next], picture.path()[i])) {
        next++;
      }
      passed[i] = next - 1;
    }
    return passed;
  }
}
