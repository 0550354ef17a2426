package org.orthomorph.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthomorph.generate.Family;

/** Runs this build's jar and another build's side by side, with every check on. */
final class Comparison {
  static final Path OURS = Path.of("target", "orthomorph.jar");
  private static final int RUNS = 3;
  private static final int AMPLE_HEAP = 4096;

  private record Input(Family family, int size) {}

  private static final List<Input> INPUTS =
      List.of(
          new Input(Family.VORTICES, 200),
          new Input(Family.VORTICES, 2000),
          new Input(Family.PLANAR, 200),
          new Input(Family.PLANAR, 2000),
          new Input(Family.SPIRAL_TO_LINE, 200),
          new Input(Family.LINE_TO_SPIRAL, 200));

  private Comparison() {}

  /** The two take turns, so that a change in the machine's speed falls on both. */
  static Table times(Path theirs) throws IOException, InterruptedException {
    Table table = new Table("family", "size", "other, s", "this, s", "ratio");
    for (Input input : INPUTS) {
      Path pair = Targets.generate(input.family(), input.size());
      long[] other = new long[RUNS];
      long[] own = new long[RUNS];
      for (int run = 0; run < RUNS; run++) {
        other[run] = morph(theirs, pair, AMPLE_HEAP).nanoseconds();
        own[run] = morph(OURS, pair, AMPLE_HEAP).nanoseconds();
      }
      table.row(
          "`" + input.family() + "`",
          input.size(),
          Table.seconds(Targets.median(other)),
          Table.seconds(Targets.median(own)),
          String.format(Locale.ROOT, "%.2f", (double) Targets.median(own) / Targets.median(other)));
    }
    return table;
  }

  static Child morph(Path jar, Path pair, int heap, String... flags)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("java", "-Xmx" + heap + "m", "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-jar", jar.toString(), "morph", Targets.source(pair), Targets.target(pair)));
    command.addAll(List.of("-o", Targets.MORPH));
    command.addAll(List.of(flags));
    return Child.run(command, heap + "m");
  }
}
