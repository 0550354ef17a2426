package org.orthomorph.internal.diagram.animate;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out names that differ from each other and from the user's. */
final class FreshNames {
  private final Set<String> taken;

  FreshNames(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  /** Returns the name if it is free, and else the first free one of name/2, name/3 and so on. */
  String like(String name) {
    String fresh = name;
    for (int copy = 2; !taken.add(fresh); copy++) {
      fresh = name + "/" + copy;
    }
    return fresh;
  }
}
