package org.orthomorph.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table that prints each row as it comes. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    System.out.println();
    row((Object[]) headings);
    row(Collections.nCopies(headings.length, "---").toArray());
  }

  void row(Object... cells) {
    String line =
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
    System.out.println(line);
    text.append(line).append('\n');
  }

  static String seconds(long nanoseconds) {
    return String.format(Locale.ROOT, "%.2f", nanoseconds / 1e9);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
