package org.orthomorph.internal.diagram.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/**
 * A node that holds others: a group, a cluster or a nested graph. It is no node of the drawing.
 *
 * @param frame its box, if the file gives one
 * @param members the nodes and groups that lie directly in it
 * @param ports the nodes without size that were added where edges end at its frame
 */
public record Group(
    Id id, Optional<String> label, Optional<NodeBox> frame, List<Id> members, List<Id> ports) {
  /** Copies the lists. */
  public Group {
    members = List.copyOf(members);
    ports = List.copyOf(ports);
  }

  /** Returns the image under a map that keeps or reverses the order along each axis. */
  public Group map(UnaryOperator<Point> map) {
    return new Group(id, label, frame.map(box -> box.map(map)), members, ports);
  }

  Group renamed(UnaryOperator<Id> name) {
    return new Group(
        id, label, frame, members.stream().map(name).toList(), ports.stream().map(name).toList());
  }
}
