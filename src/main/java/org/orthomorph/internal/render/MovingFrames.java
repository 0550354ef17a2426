package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramGroup;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.model.Id;

/**
 * Lets the frames of groups follow their contents. A group's contents are the nodes and groups that
 * it holds in both diagrams, and the margin round them goes from its old widths to its new ones.
 */
final class MovingFrames {
  private record Follower(Id group, Set<Id> contents, List<Id> ports) {}

  /**
   * How far the lower left and the upper right corner of a frame lie from those of its contents.
   */
  private record Margin(Spot low, Spot high) {}

  private final List<Follower> innerFirst = new ArrayList<>();
  private final Shot first;
  private final Shot last;

  /** Takes the whole diagrams, as they stand before the first step and after the last. */
  MovingFrames(Diagram before, Shot first, Diagram after, Shot last) {
    this.first = first;
    this.last = last;
    Map<Id, Set<Id>> early = contents(before);
    Map<Id, Set<Id>> late = contents(after);
    Set<Id> following = new HashSet<>(first.boxes().keySet());
    following.retainAll(last.boxes().keySet());
    List<DiagramGroup> groups = new ArrayList<>(before.groups());
    groups.sort(Comparator.comparing(group -> early.getOrDefault(group.id(), Set.of()).size()));
    for (DiagramGroup group : groups) {
      Set<Id> contents = new HashSet<>(early.getOrDefault(group.id(), Set.of()));
      contents.retainAll(late.getOrDefault(group.id(), Set.of()));
      contents.retainAll(following);
      if (!contents.isEmpty()) {
        List<Id> ports = group.ports().stream().filter(following::contains).toList();
        innerFirst.add(new Follower(group.id(), contents, ports));
        following.add(group.id());
      }
    }
  }

  /** Returns what each group holds at any depth. */
  private static Map<Id, Set<Id>> contents(Diagram diagram) {
    Map<Id, List<Id>> members = new HashMap<>();
    diagram.groups().forEach(group -> members.put(group.id(), group.members()));
    Map<Id, Set<Id>> contents = new HashMap<>();
    for (DiagramGroup group : diagram.groups()) {
      Set<Id> found = new HashSet<>();
      List<Id> open = new ArrayList<>(group.members());
      while (!open.isEmpty()) {
        Id next = open.remove(open.size() - 1);
        if (found.add(next)) {
          open.addAll(members.getOrDefault(next, List.of()));
        }
      }
      contents.put(group.id(), found);
    }
    return contents;
  }

  /** Adds the frames to a shot that has come a share of the way. */
  Shot framed(Shot shot, double progress) {
    Shot framed = new Shot(shot.boxes(), new HashMap<>(), shot.routes());
    for (Follower follower : innerFirst) {
      Margin early = margin(follower, first);
      Margin late = margin(follower, last);
      Area contents = hull(follower, framed);
      List<Spot> corners = new ArrayList<>();
      corners.add(contents.at(-1, -1).plus(early.low.towards(late.low, progress)));
      corners.add(contents.at(1, 1).plus(early.high.towards(late.high, progress)));
      follower.ports.forEach(port -> corners.add(shot.box(port).centre()));
      framed.frames().put(follower.group, Area.hull(corners));
    }
    return framed;
  }

  private static Margin margin(Follower follower, Shot shot) {
    Area frame = shot.frame(follower.group);
    Area contents = hull(follower, shot);
    return new Margin(
        frame.at(-1, -1).minus(contents.at(-1, -1)), frame.at(1, 1).minus(contents.at(1, 1)));
  }

  private static Area hull(Follower follower, Shot shot) {
    return Area.hull(
        follower.contents.stream()
            .flatMap(id -> shot.boxes().getOrDefault(id, shot.frame(id)).corners().stream())
            .toList());
  }
}
