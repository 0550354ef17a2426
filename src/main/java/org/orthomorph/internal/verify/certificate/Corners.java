package org.orthomorph.internal.verify.certificate;

import java.util.Arrays;
import org.orthomorph.internal.kernel.ContactPoint;
import org.orthomorph.internal.kernel.PictureChecker;

/** The hint for {@link PictureChecker}: a picture without its repeated and collinear bends. */
record Corners(ContactPoint[] points, int[] edge) {
  static Corners of(Listing picture) {
    ContactPoint[] path = picture.path();
    int[] edge = picture.edge();
    ContactPoint[] points = new ContactPoint[path.length];
    int[] numbers = new int[path.length];
    int count = 0;
    for (int i = 0; i < path.length; i++) {
      if (count >= 2
          && numbers[count - 2] == edge[i]
          && PictureChecker.liesBetween(points[count - 2], points[count - 1], path[i])) {
        points[count - 1] = path[i];
      } else if (count == 0
          || numbers[count - 1] != edge[i]
          || !PictureChecker.isAt(points[count - 1], path[i])) {
        points[count] = path[i];
        numbers[count++] = edge[i];
      }
    }
    return new Corners(
        Arrays.stream(points, 0, count).toArray(ContactPoint[]::new),
        Arrays.copyOf(numbers, count));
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
