package org.orthomorph.internal.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/** The groups of a file that is being read, and the points at which edges meet their frames. */
final class GroupFrames {
  private final Map<Id, Group> groups = new LinkedHashMap<>();
  private final Map<Id, List<Id>> members = new HashMap<>();
  private final Map<Id, List<Id>> ports = new HashMap<>();
  private final Map<Point, Id> portsByPlace = new HashMap<>();
  private final Map<Id, Point> namedPorts = new HashMap<>();

  void add(Id group, Optional<String> label, Optional<NodeBox> frame) {
    groups.put(group, new Group(group, label, frame, List.of(), List.of()));
  }

  void addMember(Id group, Id member) {
    members.computeIfAbsent(group, it -> new ArrayList<>()).add(member);
  }

  boolean isGroup(Id id) {
    return groups.containsKey(id);
  }

  Optional<NodeBox> frame(Id id) {
    return Optional.ofNullable(groups.get(id)).flatMap(Group::frame);
  }

  /**
   * Returns a route that starts at a group's frame. One that starts within the frame and leaves it
   * is cut there. One through a port that the file names starts where the other edges of that port
   * do, so that a wire through the port has no gap.
   */
  List<Point> fromFrame(NodeBox frame, Optional<Id> port, List<Point> route) {
    int outside = 0;
    while (outside < route.size() && frame.contains(route.get(outside))) {
      outside++;
    }
    boolean leaves = port.isEmpty() && 0 < outside && outside < route.size();
    Point start = port.map(namedPorts::get).orElse(frame.nearest(route.get(leaves ? outside : 0)));
    List<Point> rest = route.subList(leaves ? outside : 0, route.size());
    boolean inLine = rest.size() > 1 && !leaves && !EdgeRoutes.isDiagonal(start, rest.get(1));
    return Stream.concat(Stream.of(start), rest.stream().skip(inLine ? 1 : 0)).toList();
  }

  Optional<Id> portAt(Point place) {
    return Optional.ofNullable(portsByPlace.get(place));
  }

  void addPort(Id group, Id port, Point place) {
    ports.computeIfAbsent(group, it -> new ArrayList<>()).add(port);
    portsByPlace.put(place, port);
    namedPorts.put(port, place);
  }

  /** Returns the groups in the order in which they were added. */
  List<Group> groups() {
    return groups.values().stream()
        .map(
            it ->
                new Group(
                    it.id(),
                    it.label(),
                    it.frame(),
                    members.getOrDefault(it.id(), List.of()),
                    ports.getOrDefault(it.id(), List.of())))
        .toList();
  }
}
