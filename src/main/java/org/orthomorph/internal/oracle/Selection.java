package org.orthomorph.internal.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orthomorph.model.InputException;

/**
 * Which cases to run. A pattern matches a case's name or one of its tags, and {@code *} stands for
 * any text.
 *
 * @param only if there are any, a case must match one of them
 * @param skip a case must match none of them
 * @param shard which of the shards to keep, from 1
 * @param shards into how many shards the matching cases are dealt
 */
public record Selection(List<String> only, List<String> skip, int shard, int shards) {
  /** Returns the chosen cases. */
  public List<Supplier<Case>> of(List<Supplier<Case>> cases) {
    List<Pattern> wanted = only.stream().map(Selection::compile).toList();
    List<Pattern> unwanted = skip.stream().map(Selection::compile).toList();
    List<Supplier<Case>> chosen = new ArrayList<>();
    int matching = 0;
    for (Supplier<Case> candidate : cases) {
      List<String> words = only.isEmpty() && skip.isEmpty() ? List.of() : words(candidate.get());
      if ((only.isEmpty() || matches(wanted, words))
          && !matches(unwanted, words)
          && matching++ % shards == shard - 1) {
        chosen.add(candidate);
      }
    }
    if (matching == 0) {
      throw new InputException("no case passes the filters, so nothing would be checked");
    }
    return chosen;
  }

  private static List<String> words(Case read) {
    List<String> words = new ArrayList<>(Tags.of(read.pair()));
    words.add(read.name());
    return words;
  }

  private static Pattern compile(String glob) {
    return Pattern.compile(
        Arrays.stream(glob.split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*")));
  }

  private static boolean matches(List<Pattern> patterns, List<String> words) {
    return patterns.stream()
        .anyMatch(pattern -> words.stream().anyMatch(pattern.asMatchPredicate()));
  }
}
