package org.orthomorph.contracts;

import java.util.ArrayList;
import java.util.List;

/** The Java expression that evaluates a clause. */
final class Translation {
  private final Clause clause;
  private final List<String> oldValues = new ArrayList<>();
  private final String java;

  Translation(Clause clause) {
    this.clause = clause;
    this.java = expression(clause.expression());
  }

  /** Returns the expression, in which {@code $result} stands for {@code \result}. */
  String java() {
    return java;
  }

  /** Returns the declarations that must run on entry to the method, one for each {@code \old}. */
  String oldValues() {
    return String.join(" ", oldValues);
  }

  /** Splits at the operator that binds least. A quantifier reaches as far right as it can. */
  private String expression(List<Token> tokens) {
    int at = Token.find(tokens, Quantifier.KEYWORDS);
    if (at >= 0) {
      Quantifier quantifier = new Quantifier(tokens.get(at), Token.after(tokens, at));
      List<Token> rest = new ArrayList<>(tokens.subList(0, at));
      rest.add(new Token(quantifier.java(this::expression), tokens.get(at).offset()));
      return expression(rest);
    }
    at = Token.find(tokens, ",", "->", "?", ":");
    if (at >= 0) {
      return binary("%s " + tokens.get(at).text() + " %s", tokens, at);
    }
    at = Token.find(tokens, "<==>");
    if (at >= 0) {
      return binary("!(%s) == !(%s)", tokens, at);
    }
    at = Token.find(tokens, "==>");
    return at >= 0 ? binary("!(%s) || (%s)", tokens, at) : plain(tokens);
  }

  private String binary(String format, List<Token> tokens, int operator) {
    return format.formatted(
        expression(tokens.subList(0, operator)), expression(Token.after(tokens, operator)));
  }

  private String plain(List<Token> tokens) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("\\result", "\\old") && !clause.is("ensures")) {
        throw new JmlException(token.offset(), token.text() + " belongs in an ensures clause");
      } else if (token.is("\\result")) {
        words.add("$result");
      } else if (token.is("\\old") && i + 1 < tokens.size() && tokens.get(i + 1).is("(")) {
        words.add(oldValue(tokens.get(++i).inside()));
      } else if (token.text().startsWith("\\") || token.is("<==", "<=!=>", ";")) {
        throw new JmlException(token.offset(), token.text() + " is outside the supported JML");
      } else if (token.text().matches("\\+\\+|--|([-+*/%&|^]|<<|>>>?)?=")) {
        throw new JmlException(token.offset(), "a clause must not assign");
      } else {
        words.add(token.text() + expression(token.inside()) + token.closing());
      }
    }
    return String.join(" ", words);
  }

  private String oldValue(List<Token> tokens) {
    String value = expression(tokens);
    String name = "$old" + oldValues.size();
    oldValues.add("var " + name + " = " + value + ";");
    return name;
  }
}
