package org.orthomorph.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * {@code \forall} or {@code \exists} as loops. Each variable runs between its bounds in the range,
 * through the collection that the range says contains it, or else through the values of its enum.
 */
final class Quantifier {
  static final String[] KEYWORDS = {"\\forall", "\\exists"};

  private final Token keyword;
  private final List<Token> type;
  private final List<String> variables = new ArrayList<>();
  private final List<List<Token>> conditions = new ArrayList<>();
  private final List<Token> body;

  /** Reads {@code type variables; range; body}, in which the range may be left out. */
  Quantifier(Token keyword, List<Token> tokens) {
    this.keyword = keyword;
    int name = Token.find(tokens, ";") - 1;
    if (name < 1) {
      throw new JmlException(keyword.offset(), "write (" + keyword.text() + " T x; range; body)");
    }
    List<Token> rest = Token.after(tokens, name + 1);
    variables.add(tokens.get(name).text());
    for (; name > 2 && tokens.get(name - 1).is(","); name -= 2) {
      variables.add(0, tokens.get(name - 2).text());
    }
    type = tokens.subList(0, name);
    int end = Token.find(rest, ";", KEYWORDS[0], KEYWORDS[1]);
    boolean ranged = end >= 0 && rest.get(end).is(";");
    body = ranged ? Token.after(rest, end) : rest;
    if (ranged && end > 0) {
      conditions.addAll(conjuncts(rest.subList(0, end)));
    }
  }

  private static List<List<Token>> conjuncts(List<Token> range) {
    if (Token.find(range, "||", "==>", "<==>", "?") >= 0) {
      return List.of(range);
    }
    List<List<Token>> conjuncts = new ArrayList<>();
    for (List<Token> conjunct : Token.split(range, "&&")) {
      List<List<Token>> sides = Token.split(conjunct, "<", "<=");
      if (sides.size() == 3) { // a <= i < b
        int second = sides.get(0).size() + 1 + sides.get(1).size();
        conjuncts.add(conjunct.subList(0, second));
        conjuncts.add(Token.after(conjunct, sides.get(0).size()));
      } else {
        conjuncts.add(conjunct);
      }
    }
    return conjuncts;
  }

  /** Returns a Java expression, given the translation of the parts. */
  String java(Function<List<Token>, String> java) {
    StringBuilder loops = new StringBuilder();
    List<List<Token>> tests = new ArrayList<>(conditions);
    for (String variable : variables) {
      Optional<List<Token>> membership =
          conditions.stream().filter(condition -> isMembership(condition, variable)).findFirst();
      membership.ifPresent(tests::remove);
      String values =
          membership
              .map(condition -> java.apply(condition.subList(0, condition.size() - 3)))
              .orElseGet(() -> values(variable, java));
      loops.append("for (%s %s : %s) ".formatted(java.apply(type), variable, values));
    }
    tests.forEach(test -> loops.append("if (").append(java.apply(test)).append(") "));
    boolean all = keyword.is("\\forall");
    return "(switch (0) { default -> { %s if (%s(%s)) yield %b; yield %b; } })"
        .formatted(loops, all ? "!" : "", java.apply(body), !all, all);
  }

  private String values(String variable, Function<List<Token>, String> java) {
    if (!type.get(0).is("int")) {
      return java.apply(type) + ".values()";
    }
    Optional<List<Token>> least = bound(variable, 0, variables.size());
    Optional<List<Token>> greatest = bound(variable, 1, variables.size());
    if (least.isEmpty() || greatest.isEmpty()) {
      throw new JmlException(
          keyword.offset(), "the range needs the form a <= %1$s && %1$s < b".formatted(variable));
    }
    return "%s.between(%s, %s)"
        .formatted(Checks.class.getName(), java.apply(least.get()), java.apply(greatest.get()));
  }

  /** Finds a bound on side 0 (below) or 1 (above), through at most so many other variables. */
  private Optional<List<Token>> bound(String variable, int side, int detours) {
    for (List<Token> condition : conditions) {
      List<List<Token>> sides = Token.split(condition, "<", "<=");
      if (sides.size() != 2
          || Token.find(condition, "||", "|", "^", "==>", "<==>", "?", "==", "!=") >= 0
          || !isAtLeast(sides.get(1 - side), variable, side == 1)) {
        continue;
      }
      List<Token> bound = sides.get(side);
      if (isKnownBefore(variable, bound)) {
        return Optional.of(bound);
      }
      if (bound.size() == 1 && detours > 0) {
        Optional<List<Token>> further = bound(bound.get(0).text(), side, detours - 1);
        if (further.isPresent() && isKnownBefore(variable, further.get())) {
          return further;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the term is the variable or, if that is allowed, the variable plus a numeral. */
  private static boolean isAtLeast(List<Token> term, String variable, boolean mayExceed) {
    boolean sum = term.size() == 3 && term.get(1).is("+") && term.get(2).text().matches("\\d+");
    return (term.size() == 1 || mayExceed && sum) && term.get(0).is(variable);
  }

  private boolean isMembership(List<Token> condition, String variable) {
    int dot = condition.size() - 3;
    if (dot < 1 || !condition.get(dot).is(".") || !condition.get(dot + 1).is("contains")) {
      return false;
    }
    List<Token> collection = condition.subList(0, dot);
    List<Token> argument = condition.get(dot + 2).inside();
    return argument.size() == 1
        && argument.get(0).is(variable)
        && collection.stream().allMatch(token -> token.text().matches("[.(\\[]|\\\\?[\\w$]+"))
        && isKnownBefore(variable, collection);
  }

  private boolean isKnownBefore(String variable, List<Token> term) {
    return variables.stream()
        .dropWhile(other -> !other.equals(variable))
        .noneMatch(later -> term.stream().anyMatch(token -> token.mentions(later)));
  }
}
