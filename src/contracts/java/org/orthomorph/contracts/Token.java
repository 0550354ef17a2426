package org.orthomorph.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word or operator of JML, or an opening bracket with all that it encloses. So a list of tokens
 * shows only its outermost operators.
 */
record Token(String text, int offset, List<Token> inside) {
  private static final Pattern NEXT =
      Pattern.compile(
          String.join(
              "|",
              "\"(?:\\\\.|[^\"\\\\])*\"",
              "'(?:\\\\.|[^'\\\\])*'",
              "//.*",
              "\\\\?[\\p{L}\\w$]+",
              "<==>|<=!=>|==>|<==|->|::|&&|\\|\\||\\+\\+|--|(?:<<|>>>?|[-+*/%&|^<>=!])=?",
              "[^\\s@]"));

  Token(String text, int offset) {
    this(text, offset, List.of());
  }

  /** Reads the tokens between two offsets of a source. */
  static List<Token> read(String source, int from, int to) {
    return readUntil("", NEXT.matcher(source).region(from, to));
  }

  private static List<Token> readUntil(String closing, Matcher next) {
    List<Token> tokens = new ArrayList<>();
    while (next.find()) {
      String text = next.group();
      int offset = next.start();
      if (text.equals(closing)) {
        return tokens;
      } else if (Set.of(")", "]", "{", "}").contains(text)) {
        throw new JmlException(offset, "unexpected " + text);
      } else if (!text.startsWith("//")) {
        String closer = new Token(text, offset).closing();
        tokens.add(new Token(text, offset, closer.isEmpty() ? List.of() : readUntil(closer, next)));
      }
    }
    if (!closing.isEmpty()) {
      throw new JmlException(next.regionStart(), "missing " + closing);
    }
    return tokens;
  }

  /** Returns the pieces between the separators. */
  static List<List<Token>> split(List<Token> tokens, String... separators) {
    List<List<Token>> pieces = new ArrayList<>();
    List<Token> rest = tokens;
    for (int at = find(rest, separators); at >= 0; at = find(rest, separators)) {
      pieces.add(rest.subList(0, at));
      rest = after(rest, at);
    }
    pieces.add(rest);
    return pieces;
  }

  /** Returns the index of the first token with one of the texts, or -1. */
  static int find(List<Token> tokens, String... texts) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(texts)) {
        return i;
      }
    }
    return -1;
  }

  static List<Token> after(List<Token> tokens, int index) {
    return tokens.subList(index + 1, tokens.size());
  }

  boolean is(String... texts) {
    return List.of(texts).contains(text);
  }

  boolean mentions(String word) {
    return is(word) || inside.stream().anyMatch(token -> token.mentions(word));
  }

  /** Returns the bracket that closes this token, or nothing if it is no bracket. */
  String closing() {
    return is("(") ? ")" : is("[") ? "]" : "";
  }
}
