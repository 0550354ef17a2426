package org.orthomorph.internal.oracle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.model.Drawing;

/** Tells one crash from another by what a command printed, leaving out what depends on the pair. */
final class Symptoms {
  private static final int LONGEST_QUOTE = 200;

  /** Rust prints a panic's place, its message and a note, on three lines. */
  private static final int LAST_LINES = 3;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  /** As in {@code Main.java:12}, and Python's {@code "main.py", line 12}. */
  private static final Pattern SOURCE_LINE =
      Pattern.compile("\\b\\w++\\.[a-z]++(:|\", line )\\d++");

  private Symptoms() {}

  /** Returns the last line that is not indented, which skips the frames of most stack traces. */
  static String complaint(String stderr) {
    List<String> lines = unindented(stderr);
    String line = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    int shown = Math.min(LONGEST_QUOTE, line.codePointCount(0, line.length()));
    return line.substring(0, line.offsetByCodePoints(0, shown));
  }

  /** Returns the words of the complaint, and the source lines of a stack trace. */
  static Set<String> ofCrash(String stderr, DrawingPair pair) {
    List<String> plain = unindented(stderr);
    Set<String> logged = new HashSet<>(plain.subList(0, Math.max(0, plain.size() - LAST_LINES)));
    Set<String> symptoms = words(complaint(stderr), pair);
    stderr
        .lines()
        .filter(line -> !logged.contains(line))
        .flatMap(line -> SOURCE_LINE.matcher(line).results())
        .forEach(place -> symptoms.add(place.group()));
    return symptoms;
  }

  /** Returns a message's words, without ids and without those that have a digit. */
  static Set<String> words(String message, DrawingPair pair) {
    Set<String> words = new TreeSet<>();
    WORD.matcher(message)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().noneMatch(Character::isDigit))
        .forEach(words::add);
    for (Drawing drawing : List.of(pair.source(), pair.target())) {
      drawing.nodes().forEach(node -> words.remove(node.id().text()));
      drawing.edges().forEach(edge -> edge.id().ifPresent(id -> words.remove(id.text())));
    }
    return words;
  }

  private static List<String> unindented(String text) {
    return text.lines()
        .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
        .toList();
  }
}
