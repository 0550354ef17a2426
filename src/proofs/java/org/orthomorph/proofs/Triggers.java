package org.orthomorph.proofs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells z3 when to use a claim about all indices: at the indices at which an array is read or a
 * folded definition is used. Left alone it tries every integer in sight. A trigger does not change
 * what a formula means.
 */
final class Triggers {
  private static final Pattern QUANTIFIER =
      Pattern.compile("\\((?:forall|exists) \\(((?:\\(var_\\w+ Int\\) ?)+)\\) (?!\\(!)");
  private static final Pattern VARIABLE = Pattern.compile("var_\\w+");
  private static final Pattern DEFINITION = Pattern.compile("\\(\\|u_org\\.orthomorph");
  private static final Pattern NO_TRIGGER = Pattern.compile("\\((ite|\\+|-) ");

  private Triggers() {}

  static String added(String problem) {
    StringBuilder text = new StringBuilder(problem);
    Matcher found = QUANTIFIER.matcher(text);
    for (int from = 0; found.find(from); ) {
      from = found.end();
      List<String> variables = variablesOf(found.group(1));
      int end = endOfTerm(text, from);
      String body = text.substring(from, end);
      Set<String> triggers = new LinkedHashSet<>();
      trigger(body, variables, true).ifPresent(triggers::add);
      trigger(body, variables, false).ifPresent(triggers::add);
      if (!triggers.isEmpty()) {
        text.insert(end, String.join("", triggers) + ")").insert(from, "(! ");
      }
    }
    return text.toString();
  }

  private static Optional<String> trigger(String body, List<String> variables, boolean readsFirst) {
    Set<String> terms = new LinkedHashSet<>();
    for (String variable : variables) {
      String argument = "(i2u " + variable + ")";
      Stream<String> read = read(body, "(arr " + argument + ")").stream();
      Stream<String> uses =
          definitionsIn(body).stream()
              .filter(use -> use.contains(" " + argument) && !NO_TRIGGER.matcher(use).find())
              .filter(use -> variables.containsAll(variablesOf(use)));
      Optional<String> term =
          (readsFirst ? Stream.concat(read, uses) : Stream.concat(uses, read)).findFirst();
      if (term.isEmpty()) {
        return Optional.empty();
      }
      terms.add(term.get());
    }
    return Optional.of(terms.stream().collect(Collectors.joining(" ", " :pattern (", ")")));
  }

  /**
   * An array of objects makes the narrower trigger. Its entries in the first heap stand for all.
   */
  private static Optional<String> read(String body, String index) {
    return Pattern.compile("(u_\\w+) " + Pattern.quote(index + ") sort_org."))
        .matcher(body)
        .results()
        .map(array -> "(k_select u_heap " + array.group(1) + " " + index + ")")
        .findFirst()
        .or(() -> Optional.of(index).filter(body::contains));
  }

  private static List<String> definitionsIn(String body) {
    List<String> uses = new ArrayList<>();
    for (Matcher use = DEFINITION.matcher(body); use.find(); ) {
      uses.add(body.substring(use.start(), endOfTerm(body, use.start())));
    }
    return uses;
  }

  private static List<String> variablesOf(String term) {
    return VARIABLE.matcher(term).results().map(result -> result.group()).toList();
  }

  private static int endOfTerm(CharSequence text, int start) {
    int end = start;
    int depth = 0;
    do {
      char next = text.charAt(end++);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
    } while (depth > 0);
    return end;
  }
}
