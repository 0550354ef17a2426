package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.internal.oracle.Case;
import org.orthomorph.internal.oracle.Expected;
import org.orthomorph.internal.oracle.Folders;
import org.orthomorph.internal.oracle.Manifest;
import org.orthomorph.internal.oracle.Tags;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Write a seeded pair of drawings, and its verdict.",
      "The files are source.json, target.json and expected.json."
    },
    modelTransformer = GenerateCommand.FamilyTable.class)
final class GenerateCommand implements Callable<Integer> {
  private static final int MOST_PAIRS = 1_000_000;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FAMILY",
      description = "One of the families below. Without one, --count draws from all.")
  private @Nullable String familyName;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "Roughly the number of nodes, up to 100000. Default: 16.")
  private int size = 16;

  @Option(names = "--seed", paramLabel = "K", description = "Any 64-bit integer. Default: 0.")
  private long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Write a corpus of N pairs, with the seeds from K on, and its manifest.json.")
  private @Nullable Integer count;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder, which is made if it is missing.")
  private Path folder = Path.of("");

  @Option(
      names = "--no-summary",
      description = "Leave our morph's figures out of expected.json. Large pairs need this.")
  private boolean noSummary;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Lists the families at the end of the help. */
  static final class FamilyTable implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      List<String> lines = new ArrayList<>();
      for (boolean equivalent : List.of(true, false)) {
        lines.add("%nFamilies of " + Tags.verdict(equivalent) + " pairs:");
        Arrays.stream(Family.values())
            .filter(family -> family.isEquivalent() == equivalent)
            .forEach(family -> lines.add("  %-17s %s".formatted(family, family.description())));
      }
      command.usageMessage().footer(lines.toArray(new String[0]));
      return command;
    }
  }

  @Override
  public Integer call() {
    Optional<Family> family = Optional.ofNullable(familyName).map(GenerateCommand::family);
    Integer pairs = count;
    if (pairs == null && family.isEmpty()) {
      throw new InputException("name a FAMILY, or give --count; --help lists the families");
    }
    Folders.requireWritable(folder);
    try (Progress progress = terminal.progress()) {
      if (pairs == null) {
        writePair(expected(generate(family, seed), progress));
      } else {
        writeCorpus(family, CaseFlags.within("--count", pairs, MOST_PAIRS), progress);
      }
    }
    return Exit.YES;
  }

  private void writePair(Expected expected) {
    write(expected, folder);
    terminal.note(
        "wrote %s to %s: %s, %s%s"
            .formatted(
                expected.instance(),
                folder,
                Wording.of(expected.instance().source()),
                Tags.verdict(expected.fault().isEmpty()),
                expected.summary().map(GenerateCommand::figures).orElse("")));
  }

  /** The manifest comes last, so it never lists a pair that is missing. */
  private void writeCorpus(Optional<Family> family, int pairs, Progress progress) {
    Manifest manifest = new Manifest();
    for (long next = seed; manifest.size() < pairs; next++) {
      Expected expected = expected(generate(family, next), progress);
      write(expected, folder.resolve(manifest.add(expected)));
    }
    AtomicFile.write(folder.resolve(Manifest.FILE), manifest::write);
    terminal.note("wrote a corpus of " + Wording.count(pairs, "pair") + " to " + folder);
  }

  private static Family family(String name) {
    for (Family family : Family.values()) {
      if (family.toString().equals(name.toLowerCase(Locale.ROOT).replace('_', '-'))) {
        return family;
      }
    }
    List<String> names = Arrays.stream(Family.values()).map(Family::toString).toList();
    throw new InputException(
        "unknown family %s; the families are %s"
            .formatted(Numbers.quote(name), String.join(", ", names)));
  }

  private Instance generate(Optional<Family> family, long itsSeed) {
    try {
      return family.isPresent()
          ? Generator.generate(family.get(), size, itsSeed)
          : Generator.random(List.of(Family.values()), size, itsSeed);
    } catch (IllegalArgumentException e) {
      throw new InputException("--size: " + e.getMessage(), e);
    }
  }

  private Expected expected(Instance made, Progress progress) {
    Expected expected = Expected.of(made);
    if (noSummary) {
      return expected;
    }
    String activity = "morphing " + made + " (--no-summary skips this)";
    AtomicInteger steps = new AtomicInteger();
    progress.update(activity);
    try {
      return expected.measured(
          step -> progress.update(activity + ": step " + steps.incrementAndGet()));
    } catch (InputException tooLarge) {
      throw new InputException(
          tooLarge.getMessage() + "; --no-summary writes the pair without morphing it", tooLarge);
    }
  }

  private static void write(Expected expected, Path folder) {
    Folders.create(folder);
    List<Path> files =
        List.of(Case.SOURCE, Case.TARGET, "expected.json").stream().map(folder::resolve).toList();
    try (Outputs outputs = new Outputs(files, List.of())) {
      outputs.write(files.get(0), out -> DrawingJson.write(expected.instance().source(), out));
      outputs.write(files.get(1), out -> DrawingJson.write(expected.instance().target(), out));
      outputs.write(files.get(2), expected::write);
      outputs.commit();
    }
  }

  private static String figures(Summary summary) {
    return "; n = %s, s = %s, %s, peak complexity %s%s"
        .formatted(
            summary.complexity(),
            summary.spirality(),
            Wording.count(summary.steps(), "step"),
            summary.peakComplexity(),
            summary.lowerBound().map(bound -> ", " + Wording.of(bound)).orElse(""));
  }
}
