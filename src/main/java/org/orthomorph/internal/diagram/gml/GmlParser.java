package org.orthomorph.internal.diagram.gml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.InputException;

/** Parses the nested lists of keys and values that make up GML, in one pass. */
public final class GmlParser {
  private static final Pattern KEY = Pattern.compile("[A-Za-z_][A-Za-z0-9_.:-]*+");

  private final InputFile file;
  private final String text;
  private final boolean backslashes;
  private int at;
  private int line = 1;

  private GmlParser(InputFile file, String text, boolean backslashes) {
    this.file = file;
    this.text = text;
    this.backslashes = backslashes;
  }

  /**
   * Returns the top-level list. OGDF escapes with backslashes, while the others use entities and
   * take a backslash as it stands. The creator says which to try first.
   */
  public static Item parse(InputFile file, String text) {
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    boolean ogdf = lines.contains("\"ogdf::");
    try {
      return new GmlParser(file, lines, ogdf).document();
    } catch (InputException first) {
      try {
        return new GmlParser(file, lines, !ogdf).document();
      } catch (InputException second) {
        throw first;
      }
    }
  }

  private Item document() {
    Deque<Item> enclosing = new ArrayDeque<>();
    Item list = new Item(file, 1, "GML");
    while (skipSpace()) {
      if (isAt("]")) {
        if (enclosing.isEmpty()) {
          throw malformed("this ] closes no list");
        }
        at++;
        list = enclosing.pop();
        continue;
      }
      Item item = list.add(line, key());
      if (!skipSpace() || isAt("]")) {
        throw malformed(Numbers.quote(item.name()) + " has no value");
      }
      if (isAt("[")) {
        at++;
        enclosing.push(list);
        list = item;
        if (enclosing.size() > InputLimits.NESTING) {
          throw file.error(line, InputLimits.tooDeep());
        }
      } else if (isAt("\"")) {
        item.set(string(), false);
      } else {
        item.set(word(), true);
      }
    }
    if (!enclosing.isEmpty()) {
      throw list.error("malformed GML: the file ends before this list is closed");
    }
    return list;
  }

  /** Passes over space and comments, and tells whether anything follows. */
  private boolean skipSpace() {
    boolean comment = false;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\n') {
        line++;
        comment = false;
      } else if (next == '#') {
        comment = true;
      } else if (!comment && !isSpace(next)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAt(String mark) {
    return text.startsWith(mark, at);
  }

  private static boolean isSpace(char next) {
    return Character.isWhitespace(next) || Character.isSpaceChar(next);
  }

  private String key() {
    String key = word();
    if (!KEY.matcher(key).matches()) {
      String found = key.isEmpty() ? text.substring(at, at + 1) : Numbers.quote(key);
      throw malformed("expected a key, but found " + found);
    }
    return key;
  }

  private String word() {
    int start = at;
    while (at < text.length() && !isSpace(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private String string() {
    int firstLine = line;
    StringBuilder value = new StringBuilder();
    boolean escaped = false;
    for (at++; at < text.length(); at++) {
      char next = text.charAt(at);
      line += next == '\n' ? 1 : 0;
      if (escaped) {
        value.append(
            switch (next) {
              case '\n' -> "";
              case '"', '\\' -> String.valueOf(next);
              default -> "\\" + next;
            });
        escaped = false;
      } else if (next == '"') {
        at++;
        return backslashes ? value.toString() : Entities.decode(value.toString());
      } else if (next == '\\' && backslashes) {
        escaped = true;
      } else {
        value.append(next);
      }
    }
    throw file.error(firstLine, "malformed GML: the file ends before this string is closed");
  }

  private InputException malformed(String cause) {
    return file.error(line, "malformed GML: " + cause);
  }
}
