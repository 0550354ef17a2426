package org.orthomorph.internal.kernel;

/** When two moving segments meet. */
public final class Contact {
  private Contact() {}

  /** Tells from ranks at both ends of a step that a is less than b at all times between. */
  public static boolean staysLess(int a0, int a1, int b0, int b1) {
    return a0 <= b0 && a1 <= b1 && (a0 < b0 || a1 < b1);
  }

  /** Returns four intervals whose union is the times at which the segments ab and cd meet. */
  public static ContactTimes[] times(
      ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return new ContactTimes[] {
      overlap(a, b, c, d), overlap(b, a, c, d), overlap(a, b, d, c), overlap(b, a, d, c)
    };
  }

  static ContactTimes overlap(ContactPoint a, ContactPoint b, ContactPoint c, ContactPoint d) {
    return dominated(a, d).and(dominated(c, b));
  }

  static ContactTimes dominated(ContactPoint a, ContactPoint b) {
    return ContactTimes.whileAtMost(a.x0, a.x1, b.x0, b.x1)
        .and(ContactTimes.whileAtMost(a.y0, a.y1, b.y0, b.y1));
  }
}
