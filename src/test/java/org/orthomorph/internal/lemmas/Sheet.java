package org.orthomorph.internal.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;

/** Small scenes as text. The path "1,2 E3 N1" starts at (1, 2), goes 3 east and then 1 north. */
final class Sheet {
  private Sheet() {}

  static Polyline path(String text) {
    String[] words = text.trim().split("[ ,]+");
    int[] xs = new int[words.length - 1];
    int[] ys = new int[xs.length];
    xs[0] = Integer.parseInt(words[0]);
    ys[0] = Integer.parseInt(words[1]);
    for (int i = 1; i < xs.length; i++) {
      int direction = "ENWS".indexOf(words[i + 1].charAt(0));
      int length = Integer.parseInt(words[i + 1].substring(1)) * (direction < 2 ? 1 : -1);
      xs[i] = xs[i - 1] + (direction % 2 == 0 ? length : 0);
      ys[i] = ys[i - 1] + (direction % 2 == 1 ? length : 0);
    }
    return new Polyline(xs, ys);
  }

  /** Takes three lists of paths, each separated by semicolons. */
  static Scene scene(String edges, String lrWires, String tbWires) {
    return new Scene(paths(edges), paths(lrWires), paths(tbWires));
  }

  private static List<Polyline> paths(String text) {
    return Arrays.stream(text.split(";")).filter(path -> !path.isBlank()).map(Sheet::path).toList();
  }

  /** Returns the graph whose vertices are the ends of the edges, in order of appearance. */
  static UnifiedGraph graph(Scene scene) {
    List<List<Integer>> places = new ArrayList<>();
    int[][] ends = new int[2][scene.edges().size()];
    for (int end = 0; end < 2 * scene.edges().size(); end++) {
      Polyline edge = scene.edges().get(end / 2);
      int point = end % 2 * edge.segments();
      List<Integer> place = List.of(edge.x(point), edge.y(point));
      if (!places.contains(place)) {
        places.add(place);
      }
      ends[end % 2][end / 2] = places.indexOf(place);
    }
    return new UnifiedGraph(places.size(), ends[0], ends[1]);
  }

  static Survey survey(Scene scene) {
    return Survey.of(graph(scene), scene);
  }

  static Survey survey(String edges, String lrWires, String tbWires) {
    return survey(scene(edges, lrWires, tbWires));
  }

  static void assertRefutes(Lemma lemma, String witness, Executable check) {
    Refutation refutation = assertThrows(Refutation.class, check);
    assertEquals(lemma + ": " + witness, refutation.lemma() + ": " + refutation.witness());
  }
}
