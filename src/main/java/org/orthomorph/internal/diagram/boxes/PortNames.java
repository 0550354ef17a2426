package org.orthomorph.internal.diagram.boxes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.orthomorph.model.Id;

/**
 * Names ports so that equivalent drawings get the same names, each without seeing the other. The
 * port of box a for its edge to b is {@code a/b}. Parallel edges are numbered, as in {@code a/b/2},
 * and the second port of a loop ends in {@code /back}.
 *
 * <p>The numbers follow a breadth-first walk of each component. It uses only the cyclic orders, and
 * its first dart depends only on node ids and on the faces, so a deformation cannot change it.
 */
final class PortNames {
  private static final String SEPARATOR = "/";

  private final PortOrder rotation;
  private final String[] names;
  private final Map<List<Id>, Integer> multiplicity = new HashMap<>();
  private final Map<List<Id>, Integer> numbered = new HashMap<>();

  private PortNames(PortOrder rotation) {
    this.rotation = rotation;
    names = new String[2 * rotation.drawing().edges().size()];
    Arrays.fill(names, "");
  }

  /** Returns the name of each dart's port. */
  static List<Id> of(PortOrder rotation) {
    PortNames naming = new PortNames(rotation);
    for (int dart = 0; dart < naming.names.length; dart += 2) {
      naming.multiplicity.merge(naming.ends(dart), 1, Integer::sum);
    }
    Set<Id> reached = new HashSet<>();
    rotation.outerFaces().forEach(face -> naming.walk(naming.start(face), reached));
    // Only a drawing that is about to be refused can have a component without an outer face.
    for (int dart = 0; dart < naming.names.length; dart++) {
      naming.walk(dart, reached);
    }
    return Arrays.stream(naming.names).map(Id::of).toList();
  }

  static String escape(Id id) {
    return id.text().replace("%", "%25").replace(SEPARATOR, "%2F");
  }

  /** Returns the id of a port's box. */
  static Id box(Id port) {
    String escaped = port.text().split(SEPARATOR, 2)[0];
    return Id.of(escaped.replace("%2F", SEPARATOR).replace("%25", "%"));
  }

  private void walk(int start, Set<Id> reached) {
    Deque<Integer> entries = new ArrayDeque<>(List.of(start));
    while (!entries.isEmpty()) {
      int entry = entries.removeFirst();
      if (reached.add(rotation.tail(entry))) {
        for (int dart : rotation.around(entry)) {
          if (names[dart].isEmpty()) {
            name(dart);
            entries.addLast(dart ^ 1);
          }
        }
      }
    }
  }

  private void name(int dart) {
    String tail = escape(rotation.tail(dart));
    String head = escape(rotation.head(dart));
    int number = numbered.getOrDefault(ends(dart), 0) + 1;
    numbered.put(ends(dart), number);
    String suffix = multiplicity.getOrDefault(ends(dart), 0) > 1 ? SEPARATOR + number : "";
    names[dart] = tail + SEPARATOR + head + suffix;
    names[dart ^ 1] = head + SEPARATOR + tail + suffix + (tail.equals(head) ? "/back" : "");
  }

  private List<Id> ends(int dart) {
    return Stream.of(rotation.tail(dart), rotation.head(dart))
        .sorted(Comparator.comparing(Id::text))
        .toList();
  }

  /**
   * Starts at the least node of the outer face, on the first edge to its least neighbour after that
   * face. The node may touch the face more than once, but only between the same two of those edges.
   */
  private int start(List<Integer> outerFace) {
    int corner =
        Collections.min(outerFace, Comparator.comparing(dart -> rotation.tail(dart).text()));
    return rotation.around(rotation.next(corner)).stream()
        .filter(dart -> !rotation.head(dart).equals(rotation.tail(dart)))
        .reduce((a, b) -> rotation.head(b).text().compareTo(rotation.head(a).text()) < 0 ? b : a)
        .orElseGet(() -> startAmongLoops(outerFace));
  }

  /**
   * A box that has only loops starts where their description is least: first how they nest and what
   * they hold, then their ids. Starts that tie are symmetric, so either serves.
   */
  private int startAmongLoops(List<Integer> outerFace) {
    List<Integer> darts = rotation.around(rotation.next(outerFace.get(0)));
    if (outerFace.size() == 1) {
      return darts.get(0);
    }
    Map<Integer, Integer> place = new HashMap<>();
    darts.forEach(dart -> place.put(dart, place.size()));
    List<String> shapes = new ArrayList<>();
    for (int dart : darts) {
      int reach = Math.floorMod(place.getOrDefault(dart ^ 1, 0) - shapes.size(), darts.size());
      shapes.add(reach + rotation.leastInside(dart).map(id -> " " + id).orElse(""));
    }
    List<String> ids = darts.stream().map(dart -> rotation.edge(dart).name()).toList();
    List<Integer> starts =
        outerFace.stream().map(dart -> place.getOrDefault(rotation.next(dart), 0)).toList();
    int first = Collections.min(starts, readFrom(shapes).thenComparing(readFrom(ids)));
    return darts.get(first);
  }

  /** Orders the places in a cyclic word by the word that starts there. */
  private static Comparator<Integer> readFrom(List<String> word) {
    return (a, b) -> {
      int order = 0;
      for (int i = 0; i < word.size() && order == 0; i++) {
        order = word.get((a + i) % word.size()).compareTo(word.get((b + i) % word.size()));
      }
      return order;
    };
  }
}
