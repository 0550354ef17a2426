package org.orthomorph.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;

/**
 * Explains in terms of boxes why two drawings of outlines are not the same graph. The equivalence
 * check would find that too, but could only name ports and pieces of outline.
 */
final class OutlineDifference {
  private static final int MOST_NAMES = 12;

  private OutlineDifference() {}

  static Optional<Fault> between(Drawing source, Drawing target) {
    Map<String, List<Id>> from = portsByBox(source);
    Map<String, List<Id>> to = portsByBox(target);
    return missingBox(source, from, to, "source")
        .or(() -> missingBox(target, to, from, "target"))
        .or(() -> firstBox(source, from, to, false))
        .or(() -> firstBox(source, from, to, true));
  }

  /** Returns each box's ports, counterclockwise. */
  private static Map<String, List<Id>> portsByBox(Drawing drawing) {
    Map<Id, Id> next = Outlines.successors(drawing);
    Map<String, List<Id>> boxes = new LinkedHashMap<>();
    Set<Id> seen = new HashSet<>();
    for (Id first : next.keySet()) {
      for (Id port = first; seen.add(port); port = next.getOrDefault(port, first)) {
        boxes.computeIfAbsent(PortNames.box(first), box -> new ArrayList<>()).add(port);
      }
    }
    return boxes;
  }

  private static Optional<Fault> missingBox(
      Drawing drawing, Map<String, List<Id>> boxes, Map<String, List<Id>> others, String name) {
    String message = "the graphs differ: node \"%s\" is only in the %s";
    return boxes.entrySet().stream()
        .filter(box -> !others.containsKey(box.getKey()))
        .findFirst()
        .map(
            box ->
                fault(
                    "different-nodes",
                    message.formatted(box.getKey(), name),
                    drawing,
                    box.getValue()));
  }

  /** Finds a box whose ports differ as a set or, if order counts, as a cycle. */
  private static Optional<Fault> firstBox(
      Drawing source, Map<String, List<Id>> from, Map<String, List<Id>> to, boolean ordered) {
    for (Map.Entry<String, List<Id>> box : from.entrySet()) {
      List<Id> mine = box.getValue();
      List<Id> theirs = to.getOrDefault(box.getKey(), List.of());
      if (ordered ? sameCycle(mine, theirs) : new HashSet<>(mine).equals(new HashSet<>(theirs))) {
        continue;
      }
      String node = "node \"" + box.getKey() + "\"";
      String lists = listed(mine) + " in the source and to " + listed(theirs) + " in the target";
      if (!ordered) {
        String message = "the graphs differ: " + node + " has edges to " + lists;
        return Optional.of(fault("different-edges", message, source, mine));
      }
      String message =
          sameCycle(neighbours(mine), neighbours(theirs))
              ? "the parallel edges or loops at "
                  + node
                  + " do not enclose the same things in both drawings"
              : "the edges round "
                  + node
                  + " are in a different cyclic order: counterclockwise they lead to "
                  + lists
                  + (mirrored(from, to)
                      ? "; every order is reversed, as in a mirror image, so one y axis may be flipped"
                      : "");
      return Optional.of(fault("cyclic-order", message, source, mine));
    }
    return Optional.empty();
  }

  private static boolean mirrored(Map<String, List<Id>> from, Map<String, List<Id>> to) {
    for (Map.Entry<String, List<Id>> box : from.entrySet()) {
      List<String> reversed = new ArrayList<>(neighbours(box.getValue()));
      Collections.reverse(reversed);
      if (!sameCycle(reversed, neighbours(to.getOrDefault(box.getKey(), List.of())))) {
        return false;
      }
    }
    return true;
  }

  private static <T> boolean sameCycle(List<T> a, List<T> b) {
    List<T> twice = new ArrayList<>(a);
    twice.addAll(a);
    return a.size() == b.size() && Collections.indexOfSubList(twice, b) >= 0;
  }

  private static List<String> neighbours(List<Id> ports) {
    return ports.stream().flatMap(port -> PortNames.neighbour(port).stream()).toList();
  }

  private static String listed(List<Id> ports) {
    List<String> names = neighbours(ports);
    String first =
        names.stream().limit(MOST_NAMES).map(Numbers::quote).collect(Collectors.joining(", "));
    return names.isEmpty() ? "no node" : first + (names.size() > MOST_NAMES ? ", ..." : "");
  }

  private static Fault fault(String kind, String message, Drawing drawing, List<Id> ports) {
    Id port = ports.get(0);
    return new Fault(
        kind,
        message,
        List.of(Element.node(drawing, drawing.indexOf(port))),
        Optional.of(drawing.node(port).position()));
  }
}
