package org.orthomorph.internal.diagram.elk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.syntax.Item;

/** The options that change the picture, with their values in ELK's order. The first is unset. */
enum ElkOption {
  SHAPE_COORDS("json.shapeCoords", "INHERIT", "PARENT", "ROOT"),
  EDGE_COORDS("json.edgeCoords", "INHERIT", "CONTAINER", "PARENT", "ROOT"),
  HIERARCHY("hierarchyHandling", "INHERIT", "INCLUDE_CHILDREN", "SEPARATE_CHILDREN"),
  ROUTING("edgeRouting", "UNDEFINED", "POLYLINE", "ORTHOGONAL", "SPLINES"),
  TOPDOWN("topdownLayout", "false", "true");

  private final String key;
  private final List<String> values;

  ElkOption(String key, String... values) {
    this.key = key;
    this.values = List.of(values);
  }

  /** Returns the values that an element gives to a key, in any of its spellings. */
  static Stream<String> written(Item element, String key) {
    return element.members(element.has("layoutOptions") ? "layoutOptions" : "properties").stream()
        .filter(option -> (".org.eclipse.elk." + key).endsWith("." + option.name()))
        .map(Item::text);
  }

  /**
   * Returns what an element sets. As in ELK, a key may lack any leading words, a value may be given
   * by its number, one that is unknown is skipped, and the last one wins.
   */
  Optional<String> of(Item element) {
    int chosen = 0;
    for (String text : written(element, key).toList()) {
      for (int i = 0; i < values.size(); i++) {
        if (List.of(values.get(i), String.valueOf(i)).contains(text)) {
          chosen = i;
        }
      }
    }
    return chosen == 0 ? Optional.empty() : Optional.of(values.get(chosen));
  }
}
