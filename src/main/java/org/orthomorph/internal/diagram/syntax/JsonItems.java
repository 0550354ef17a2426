package org.orthomorph.internal.diagram.syntax;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.JsonInput;

/** Parses another program's JSON into items. A null counts as absent, and keys may repeat. */
public final class JsonItems {
  private JsonItems() {}

  /** Returns the keys of the top-level object, after checking the whole document's syntax. */
  public static Set<String> keys(InputFile file, String text) {
    return JsonInput.parse(
        file.name(),
        new StringReader(text),
        InputLimits.DRAWING,
        in -> {
          Set<String> keys = new HashSet<>();
          in.object("a drawing");
          in.allowRepeatedKeys();
          while (in.nextField()) {
            keys.add(in.key());
            in.skip();
          }
          return keys;
        });
  }

  /** Returns the top-level object. */
  public static Item parse(InputFile file, String text) {
    return JsonInput.parse(
        file.name(), new StringReader(text), InputLimits.DRAWING, in -> object(file, in));
  }

  private static Item object(InputFile file, JsonInput in) throws IOException {
    in.object("a drawing");
    in.allowRepeatedKeys();
    JsonParser parser = in.parser();
    Item root = new Item(file, 1, "graph");
    Deque<Item> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      JsonToken token = parser.nextValue();
      if (token.isStructEnd()) {
        open.pop();
      } else if (token != JsonToken.VALUE_NULL) {
        Item parent = open.getFirst();
        // An array's members take its name, so that messages can name them.
        String key = parser.currentName();
        Item item =
            parent.add(
                parser.currentTokenLocation().getLineNr(), key == null ? parent.name() : key);
        if (token.isStructStart()) {
          item.set("", true);
          open.push(item);
        } else {
          item.set(in.text(), !in.isString());
        }
      }
    }
    return root;
  }
}
