package org.orthomorph.internal.wires;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.orthomorph.internal.geometry.Contract;
import org.orthomorph.internal.wires.Alignment.Pair;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;

/**
 * The rotation of a segment is the number of quarter turns from its direction in the target to that
 * in the source, counted without wrapping. The drawings fix all rotations up to one common multiple
 * of 4: the winding of the wires round the whole drawing. A port is an edge's end: 2e, or 2e + 1.
 */
final class Rotations {
  private final List<Course> sources;
  private final List<Course> targets;
  private final int[] atPort;

  /** Takes a connected graph, and each edge's course in both drawings. */
  Rotations(Drawing graph, List<Course> sources, List<Course> targets) {
    this.sources = sources;
    this.targets = targets;
    this.atPort = traverse(portsAtSameNode(graph), sources, targets);
  }

  /** Chooses the winding and each edge's pairs so that the largest absolute rotation is least. */
  List<List<Pair>> leastRotatedPairs() {
    IntSummaryStatistics range = Arrays.stream(atPort).summaryStatistics();
    int centred = -4 * Math.floorDiv(range.getMin() + range.getMax() + 4, 8);
    int best = centred;
    int bound = largestRotation(centred);
    // No winding can beat the best so far once a port alone is rotated that much.
    for (int step : new int[] {4, -4}) {
      for (int winding = centred + step;
          Math.max(range.getMax() + winding, -range.getMin() - winding) < bound;
          winding += step) {
        int largest = largestRotation(winding);
        if (largest < bound) {
          best = winding;
          bound = largest;
        }
      }
    }
    List<List<Pair>> pairs = new ArrayList<>();
    for (int edge = 0; edge < sources.size(); edge++) {
      pairs.add(alignment(edge, best).within(bound));
    }
    return pairs;
  }

  private int largestRotation(int winding) {
    int largest = 0;
    for (int edge = 0; edge < sources.size(); edge++) {
      largest = Math.max(largest, alignment(edge, winding).leastLargestRotation());
    }
    return largest;
  }

  private Alignment alignment(int edge, int winding) {
    return new Alignment(sources.get(edge), targets.get(edge), atPort[2 * edge] + winding);
  }

  private static List<List<Integer>> portsAtSameNode(Drawing graph) {
    List<List<Integer>> atNode = new ArrayList<>();
    graph.nodes().forEach(node -> atNode.add(new ArrayList<>()));
    List<List<Integer>> companions = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      for (int node : new int[] {graph.indexOf(edge.source()), graph.indexOf(edge.target())}) {
        atNode.get(node).add(companions.size());
        companions.add(atNode.get(node));
      }
    }
    return companions;
  }

  private static int[] traverse(
      List<List<Integer>> companions, List<Course> sources, List<Course> targets) {
    record Visit(int port, int rotation) {}
    int[] rotations = new int[companions.size()];
    boolean[] known = new boolean[rotations.length];
    Deque<Visit> pending = new ArrayDeque<>();
    pending.add(new Visit(0, direction(sources, 0) - direction(targets, 0)));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      int port = visit.port();
      if (known[port]) {
        Contract.check(rotations[port] == visit.rotation(), "rotations agree round every cycle");
        continue;
      }
      known[port] = true;
      rotations[port] = visit.rotation();
      int along = turning(sources.get(port / 2)) - turning(targets.get(port / 2));
      pending.add(new Visit(port ^ 1, visit.rotation() + (port % 2 == 0 ? along : -along)));
      for (int other : companions.get(port)) {
        int widening = angle(sources, port, other) - angle(targets, port, other);
        pending.add(new Visit(other, visit.rotation() + widening));
      }
    }
    for (boolean reached : known) {
      Contract.check(reached, "the graph is connected");
    }
    return rotations;
  }

  private static int turning(Course course) {
    return course.turningBefore(course.segments() - 1);
  }

  private static int angle(List<Course> courses, int fromPort, int toPort) {
    return Math.floorMod(direction(courses, toPort) - direction(courses, fromPort), 4);
  }

  private static int direction(List<Course> courses, int port) {
    return courses.get(port / 2).portDirection(port % 2 == 1);
  }
}
