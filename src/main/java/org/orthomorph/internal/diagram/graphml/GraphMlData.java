package org.orthomorph.internal.diagram.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;

/** The values of GraphML's keys. Key ids differ from file to file, so a key goes by its name. */
final class GraphMlData {
  private final Map<String, String> names = new HashMap<>();

  /** By the kind of element that a key is for, and its name. */
  private final Map<List<String>, Item> defaults = new HashMap<>();

  GraphMlData(Item root) {
    for (Item key : root.all("key")) {
      String id = key.get("@id").text();
      String name =
          key.text("@yfiles.type")
              .or(() -> key.text("@attr.name"))
              .orElse(id)
              .toLowerCase(Locale.ROOT);
      names.put(id, name);
      for (Item value : key.all("default")) {
        defaults.put(List.of(key.text("@for").orElse("all"), name), value);
      }
    }
  }

  /** Returns an element's own value, or else the key's default. The name is in lower case. */
  Optional<Item> of(Item owner, String name) {
    List<Item> found = new ArrayList<>();
    for (Item data : owner.all("data")) {
      String key = data.get("@key").text();
      if (names.getOrDefault(key, key).equals(name)) {
        found.add(data);
      }
    }
    if (found.stream().map(Item::text).distinct().count() > 1) {
      throw found.get(1).error("more than one value for " + Numbers.quote(name));
    }
    return found.stream()
        .findFirst()
        .or(() -> Optional.ofNullable(defaults.get(List.of(owner.name(), name))))
        .or(() -> Optional.ofNullable(defaults.get(List.of("all", name))));
  }

  /** Returns the XML elements that a value consists of. */
  Stream<Item> elements(Item owner, String name) {
    return of(owner, name).stream().flatMap(data -> data.children().stream());
  }
}
