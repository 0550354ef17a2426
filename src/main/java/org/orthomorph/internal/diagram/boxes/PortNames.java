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
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;

/**
 * Names ports so that equivalent drawings get the same names, each without seeing the other. The
 * port of box a for its edge to b is {@code a/b}. Parallel edges are numbered, as in {@code a/b/2},
 * and the second port of a loop ends in {@code /back}.
 *
 * <p>The numbers follow a breadth-first walk of each component. It uses only the cyclic orders, and
 * its first half-edge depends only on node ids and on the faces, so a deformation cannot change it.
 */
final class PortNames {
  private static final String SEPARATOR = "/";

  private final PortOrder rotation;
  private final String[] names;
  private final Map<List<Id>, Integer> multiplicity = new HashMap<>();
  private final Map<List<Id>, Integer> numbered = new HashMap<>();

  private PortNames(PortOrder rotation) {
    this.rotation = rotation;
    names = new String[2 * rotation.graph().edges().size()];
    Arrays.fill(names, "");
  }

  /** Returns the name of each half-edge's port, by its index. */
  static List<Id> of(PortOrder rotation) {
    PortNames naming = new PortNames(rotation);
    for (GraphEdge edge : rotation.graph().edges()) {
      naming.multiplicity.merge(naming.ends(edge.forward()), 1, Integer::sum);
    }
    Set<Id> reached = new HashSet<>();
    rotation.outerFaces().forEach(face -> naming.walk(naming.start(face.walk()), reached));
    // Only a drawing that is about to be refused can have a component without an outer face.
    for (HalfEdge half : rotation.graph().halfEdges()) {
      naming.walk(half, reached);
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

  private void walk(HalfEdge start, Set<Id> reached) {
    Deque<HalfEdge> entries = new ArrayDeque<>(List.of(start));
    while (!entries.isEmpty()) {
      HalfEdge entry = entries.removeFirst();
      if (reached.add(rotation.tail(entry))) {
        for (HalfEdge half : rotation.around(entry)) {
          if (names[half.index()].isEmpty()) {
            name(half);
            entries.addLast(half.twin());
          }
        }
      }
    }
  }

  private void name(HalfEdge half) {
    String tail = escape(rotation.tail(half));
    String head = escape(rotation.head(half));
    int number = numbered.getOrDefault(ends(half), 0) + 1;
    numbered.put(ends(half), number);
    String suffix = multiplicity.getOrDefault(ends(half), 0) > 1 ? SEPARATOR + number : "";
    names[half.index()] = tail + SEPARATOR + head + suffix;
    names[half.twin().index()] =
        head + SEPARATOR + tail + suffix + (tail.equals(head) ? "/back" : "");
  }

  private List<Id> ends(HalfEdge half) {
    return Stream.of(rotation.tail(half), rotation.head(half))
        .sorted(Comparator.comparing(Id::text))
        .toList();
  }

  /**
   * Starts at the least node of the outer face, on the first edge to its least neighbour after that
   * face. The node may touch the face more than once, but only between the same two of those edges.
   */
  private HalfEdge start(List<HalfEdge> outerFace) {
    HalfEdge corner =
        Collections.min(outerFace, Comparator.comparing(half -> rotation.tail(half).text()));
    return after(corner).stream()
        .filter(half -> !rotation.head(half).equals(rotation.tail(half)))
        .reduce((a, b) -> rotation.head(b).text().compareTo(rotation.head(a).text()) < 0 ? b : a)
        .orElseGet(() -> startAmongLoops(outerFace));
  }

  /**
   * A box that has only loops starts where their description is least: first how they nest and what
   * they hold, then their ids. Starts that tie are symmetric, so either serves.
   */
  private HalfEdge startAmongLoops(List<HalfEdge> outerFace) {
    List<HalfEdge> halves = after(outerFace.get(0));
    if (outerFace.size() == 1) {
      return halves.get(0);
    }
    Map<HalfEdge, Integer> place = new HashMap<>();
    halves.forEach(half -> place.put(half, place.size()));
    List<String> shapes = new ArrayList<>();
    for (HalfEdge half : halves) {
      int reach = Math.floorMod(place.getOrDefault(half.twin(), 0) - shapes.size(), halves.size());
      shapes.add(reach + rotation.leastInside(half).map(id -> " " + id).orElse(""));
    }
    List<String> ids = halves.stream().map(half -> rotation.edge(half).name()).toList();
    List<Integer> starts =
        outerFace.stream().map(half -> (place.getOrDefault(half, 0) + 1) % halves.size()).toList();
    int first = Collections.min(starts, readFrom(shapes).thenComparing(readFrom(ids)));
    return halves.get(first);
  }

  /** Returns the half-edges of a box counterclockwise, from the face on the given one's left. */
  private List<HalfEdge> after(HalfEdge half) {
    List<HalfEdge> order = new ArrayList<>(rotation.around(half));
    Collections.rotate(order, -1);
    return order;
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
