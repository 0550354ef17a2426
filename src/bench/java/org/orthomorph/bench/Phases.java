package org.orthomorph.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.generate.Family;

/** Runs {@link Probe} in a fresh JVM for each family and size, with and without lemmas. */
final class Phases {
  private record Series(Family family, int... sizes) {}

  private static final List<Series> SERIES =
      List.of(
          new Series(Family.VORTICES, 20, 200, 2000),
          new Series(Family.QUARTER_TURN, 20, 200, 2000),
          new Series(Family.PLANAR, 20, 200, 2000),
          new Series(Family.SPIRAL_TO_LINE, 20, 200),
          new Series(Family.LINE_TO_SPIRAL, 20, 200),
          new Series(Family.BIEDL, 10, 100),
          new Series(Family.PERMUTED_POINTS, 20, 200));

  private Phases() {}

  static Table measure() throws IOException, InterruptedException {
    List<String> headings = new ArrayList<>(List.of("family", "size", "lemmas"));
    headings.addAll(Probe.COLUMNS);
    Table table = new Table(headings.toArray(String[]::new));
    for (Series series : SERIES) {
      for (int size : series.sizes()) {
        for (String lemmas : List.of("on", "off")) {
          table.row(
              "`" + series.family() + "`", size, lemmas, probe(series.family(), size, lemmas));
        }
      }
    }
    return table;
  }

  private static String probe(Family family, int size, String lemmas)
      throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(List.of("java", "-Xmx4g", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", classPath, Probe.class.getName()));
    command.addAll(List.of(family.name(), String.valueOf(size), lemmas));
    return Child.run(command, "4g").output();
  }
}
