package org.orthomorph.internal.render;

import java.util.List;

/**
 * A phrase for the page's heading.
 *
 * @param details lines for its tooltip
 */
public record Fact(String text, List<String> details) {
  static Fact of(String text) {
    return new Fact(text, List.of());
  }
}
