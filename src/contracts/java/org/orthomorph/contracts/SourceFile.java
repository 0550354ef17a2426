package org.orthomorph.contracts;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parsed source file, its clauses, and the edits to it. No edit moves code to another line. */
final class SourceFile {
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          String.join(
              "|",
              "//[^\n]*",
              "/\\*.*?\\*/",
              "\"\"\".*?(?<!\\\\)\"\"\"",
              "\"(?:\\\\.|[^\"\\\\]++)*+\"",
              "'(?:\\\\.|[^'\\\\])++'"),
          Pattern.DOTALL);
  private static final Pattern LOST_JML =
      Pattern.compile("//@|(//|/\\*\\*?)\\s*@\\s*(\\w+ )?(requires|ensures|invariant|pure)\\b");

  private record Edit(int from, int to, String text) {}

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final StringBuilder code;
  private final StringBuilder text;
  private final List<Clause> unclaimed = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  SourceFile(String source, CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
    code = new StringBuilder(source);
    text = new StringBuilder(source);
    for (Matcher found = COMMENT_OR_LITERAL.matcher(source); found.find(); ) {
      blank(code, found);
      if (found.group().startsWith("/*@")) {
        unclaimed.addAll(Clause.read(source, found.start() + 2, found.end() - 2));
        blank(text, found);
      } else if (LOST_JML.matcher(found.group()).lookingAt()) {
        throw new JmlException(found.start(), "write JML as /*@ ... @*/");
      }
    }
  }

  private static void blank(StringBuilder text, Matcher found) {
    for (int at = found.start(); at < found.end(); at++) {
      text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
    }
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** Returns the text between two offsets on one line, with comments and literals blanked. */
  String code(int from, int to) {
    return code.substring(from, to).replaceAll("\\s", " ");
  }

  /** Returns the offset just past the last code before an offset. */
  int endOfCodeBefore(int offset) {
    int end = offset;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the offset at which a declaration's body or value begins, or else its end. */
  int endOfHeader(Tree declaration) {
    int at = start(declaration);
    for (int depth = 0; at < end(declaration); at++) {
      char next = code.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth == 0 && (next == '{' || next == '=')) {
        break;
      }
    }
    return at;
  }

  /** Names a clause by its class, line and text. */
  String describe(Clause clause) {
    return "%s: %s".formatted(Problems.place(unit, clause.offset()), clause.text());
  }

  /** Takes the clauses with these keywords that stand before or in a declaration's header. */
  List<Clause> claim(Tree declaration, String... keywords) {
    int from = endOfCodeBefore(start(declaration));
    int to = endOfHeader(declaration);
    return claim(clause -> clause.is(keywords) && from <= clause.offset() && clause.offset() < to);
  }

  List<Clause> claim(Predicate<Clause> wanted) {
    List<Clause> claimed = unclaimed.stream().filter(wanted).toList();
    unclaimed.removeAll(claimed);
    return claimed;
  }

  /** Insertions at one offset keep the order in which they are made. */
  void insert(int offset, String inserted) {
    replace(offset, offset, inserted);
  }

  void replace(int from, int to, String replacement) {
    edits.add(new Edit(from, to, replacement));
  }

  /** Returns the text with all edits made. Every clause must have been claimed. */
  String edited() {
    for (Clause clause : unclaimed) {
      if (!clause.is("nullable")) {
        throw new JmlException(clause.offset(), "nothing checks this here: " + clause.text());
      }
    }
    edits.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.from()).append(edit.text());
      done = edit.to();
    }
    return result.append(text, done, text.length()).toString();
  }
}
