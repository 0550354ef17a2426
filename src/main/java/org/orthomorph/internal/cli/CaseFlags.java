package org.orthomorph.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.internal.oracle.Case;
import org.orthomorph.internal.oracle.Corpus;
import org.orthomorph.internal.oracle.Selection;
import org.orthomorph.internal.oracle.SmallPairs;
import org.orthomorph.model.InputException;
import picocli.CommandLine.Option;

/** The flags that say which cases to run. */
final class CaseFlags {
  private static final int MOST_CASES = 1_000_000;
  private static final int LARGEST_SIZE = 100_000;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "A corpus, a folder of pairs, or one pair. Default: the built-in corpus.")
  private @Nullable Path corpus;

  @Option(names = "--random", paramLabel = "N", description = "Use N generated pairs instead.")
  private @Nullable Integer random;

  @Option(
      names = "--exhaustive",
      paramLabel = "N",
      description = "Use every connected pair without bends of up to N nodes instead; N is 2 to 5.")
  private @Nullable Integer exhaustive;

  @Option(names = "--seed", paramLabel = "K", description = "For --random. Default: 0.")
  private long seed;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "For --random: roughly the most nodes. Default: 16.")
  private int maxSize = 16;

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      split = ",",
      description = "Run only cases whose name or tag matches; * stands for any text.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "PATTERN",
      split = ",",
      description =
          "Leave such cases out. Tags: equivalent, inequivalent, disconnected, empty, no-edges,"
              + " loops, parallel-edges, reversed-edges, no-edge-ids, fractions, long-numbers.")
  private List<String> skip = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run the I-th of N shares of the cases, counted from 1.")
  private String shard = "1/1";

  List<Supplier<Case>> cases() {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})/(\\d{1,9})").matcher(shard);
    int index = parts.matches() ? Integer.parseInt(String.valueOf(parts.group(1))) : 0;
    int shards = parts.matches() ? Integer.parseInt(String.valueOf(parts.group(2))) : -1;
    if (index > shards) {
      throw new InputException("--shard must be I/N with 1 <= I <= N, not " + Numbers.quote(shard));
    }
    return new Selection(only, skip, index, shards).of(all());
  }

  private List<Supplier<Case>> all() {
    Integer count = random;
    Path folder = corpus;
    Integer nodes = exhaustive;
    if (nodes != null) {
      if (count != null || folder != null) {
        throw new InputException("give --exhaustive without --corpus and --random");
      }
      if (nodes < 2 || nodes > SmallPairs.LARGEST) {
        throw new InputException(
            "--exhaustive must be from 2 to " + SmallPairs.LARGEST + ", not " + nodes);
      }
      return SmallPairs.upTo(nodes);
    }
    if (count == null) {
      return folder == null ? Corpus.builtIn() : Corpus.in(folder);
    }
    if (folder != null) {
      throw new InputException("give --corpus or --random, not both");
    }
    return Corpus.random(
        within("--random", count, MOST_CASES), within("--max-size", maxSize, LARGEST_SIZE), seed);
  }

  static int within(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new InputException(flag + " must be from 1 to " + most + ", not " + value);
    }
    return value;
  }
}
