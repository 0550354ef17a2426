package org.orthomorph.internal.render;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthomorph.model.Id;

/** Colours the nodes round a wheel by where they lie in the source, so the eye can follow them. */
final class Palette {
  /** Of about equal lightness, and legible on white and on black. */
  static final List<String> WHEEL =
      List.of(
          "#e8656f", "#e57a3c", "#d09612", "#a3a81f", "#62b353", "#1fb58c", "#14b0b8", "#2aa3df",
          "#6b93f2", "#9c82ec", "#c473ce", "#de68a1");

  private final Map<Id, Integer> hues = new HashMap<>();

  Palette(Figure source) {
    int count = source.drawing().nodes().size();
    double middleX = IntStream.range(0, count).mapToLong(source::x).average().orElse(0);
    double middleY = IntStream.range(0, count).mapToLong(source::y).average().orElse(0);
    Comparator<Integer> byAngle =
        Comparator.comparingDouble(
            node -> StrictMath.atan2(source.y(node) - middleY, source.x(node) - middleX));
    List<Integer> round = IntStream.range(0, count).boxed().sorted(byAngle).toList();
    for (int i = 0; i < count; i++) {
      Id id = source.drawing().nodes().get(round.get(i)).id();
      hues.put(id, (int) ((long) i * WHEEL.size() / count));
    }
  }

  /** Returns a node's place on the wheel. */
  int hue(Id node) {
    return hues.getOrDefault(node, 0);
  }

  String colour(Id node) {
    return WHEEL.get(hue(node));
  }
}
