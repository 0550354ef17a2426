package org.orthomorph.contracts;

import java.util.ArrayList;
import java.util.List;

/**
 * A {@code requires}, {@code ensures}, {@code invariant} or {@code model import}, or a JML modifier
 * such as {@code pure}.
 *
 * @param visibility the word before {@code invariant}, or nothing
 * @param expression empty for a modifier
 * @param text the clause as it was written, on one line
 */
record Clause(Token keyword, String visibility, List<Token> expression, String text) {
  private static final String[] KINDS = {"requires", "ensures", "invariant"};
  private static final String[] VISIBILITIES = {"private", "protected", "public"};
  private static final String[] MODIFIERS = {"pure", "helper", "spec_public", "nullable", "also"};

  /** Reads the inside of one JML comment. */
  static List<Clause> read(String source, int from, int to) {
    List<Clause> clauses = new ArrayList<>();
    List<Token> rest = Token.read(source, from, to);
    while (!rest.isEmpty()) {
      Token first = rest.get(0);
      if (first.is(MODIFIERS)) {
        clauses.add(new Clause(first, "", List.of(), first.text()));
        rest = Token.after(rest, 0);
        continue;
      }
      int start = (first.is(VISIBILITIES) || first.is("model")) && rest.size() > 1 ? 1 : 0;
      Token keyword = rest.get(start);
      if (start == 0 ? !first.is(KINDS) : !keyword.is(first.is("model") ? "import" : "invariant")) {
        throw new JmlException(first.offset(), keyword.text() + " is outside the supported JML");
      }
      int end = end(rest);
      String text = source.substring(keyword.offset(), rest.get(end).offset());
      clauses.add(
          new Clause(
              keyword,
              start > 0 ? first.text() : "",
              rest.subList(start + 1, end),
              text.replaceAll("\\s*\\R\\s*@?\\s*", " ")));
      rest = Token.after(rest, end);
    }
    return clauses;
  }

  /** Finds the semicolon that ends a clause. A quantifier without brackets has some of its own. */
  private static int end(List<Token> tokens) {
    boolean quantified = false;
    for (int i = 0; i < tokens.size(); i++) {
      quantified |= tokens.get(i).is(Quantifier.KEYWORDS);
      if (tokens.get(i).is(";")
          && (!quantified || i + 1 == tokens.size() || startsClause(tokens.get(i + 1)))) {
        return i;
      }
    }
    throw new JmlException(tokens.get(0).offset(), "the clause does not end with a semicolon");
  }

  private static boolean startsClause(Token token) {
    return token.is(KINDS) || token.is(VISIBILITIES) || token.is(MODIFIERS);
  }

  boolean is(String... keywords) {
    return keyword.is(keywords);
  }

  int offset() {
    return keyword.offset();
  }
}
