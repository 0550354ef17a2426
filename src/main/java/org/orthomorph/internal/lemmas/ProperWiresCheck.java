package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.PROPER_WIRES;

import java.util.Arrays;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.ProperWiresFormula;
import org.orthomorph.internal.kernel.Ranks;
import org.orthomorph.internal.kernel.Turns;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.trace.LemmaVerdict;

/**
 * The three properties of proper wires, against the target. {@link ProperWiresFormula} decides
 * them.
 */
final class ProperWiresCheck {
  /**
   * A scene as the proved checker takes it.
   *
   * @param wires for each wire, the wires that it meets
   * @param edges for each wire, twice each edge that it meets, plus 1 if that heads to its left
   * @param places each wire's rank in its family along the frame, then each vertex's two strips
   */
  private record Meetings(int[][] wires, int[][] edges, int[] places) {}

  private final Survey target;
  private final int lrWires;
  private final int[] pathOfWire;
  private final int[] wireOfPath;
  private final Meetings due;

  /** Refutes a target unless it is straight and its wires separate all distinct coordinates. */
  ProperWiresCheck(Survey target) {
    requireGrid(target);
    Segments segments = target.segments();
    this.target = target;
    lrWires = segments.scene().wires(Family.LR).size();
    // The checker counts the lr-wires from the top, as the tb-wires meet them.
    pathOfWire = new int[segments.pathCount() - segments.edgeCount()];
    wireOfPath = new int[segments.pathCount()];
    for (int wire = 0; wire < pathOfWire.length; wire++) {
      pathOfWire[wire] = segments.edgeCount() + (wire < lrWires ? lrWires - 1 - wire : wire);
      wireOfPath[pathOfWire[wire]] = wire;
    }
    due = meetings(target, pathOfWire, wireOfPath);
  }

  private static void requireGrid(Survey target) {
    Segments segments = target.segments();
    for (int path = 0; path < segments.pathCount(); path++) {
      if (segments.length(path) != 1) {
        throw PROPER_WIRES.fails("%s bends in the target", segments.describePath(path));
      }
    }
    for (Family family : Family.values()) {
      int[] coordinateOfStrip = new int[segments.scene().wires(family).size() + 1];
      Arrays.fill(coordinateOfStrip, -1);
      for (int vertex = 0; vertex < target.vertices().count(); vertex++) {
        int strip = target.strip(family, vertex);
        int coordinate = segments.coordinate(family.axisAt(1), target.vertices().point(vertex));
        if (coordinateOfStrip[strip] != -1 && coordinateOfStrip[strip] != coordinate) {
          throw PROPER_WIRES.fails(
              "no wire of the target separates %s from the coordinate %s",
              target.vertices().describe(vertex), coordinateOfStrip[strip]);
        }
        coordinateOfStrip[strip] = coordinate;
      }
    }
  }

  /** Counts the crossings; the extreme is the most edges that one wire crosses. */
  LemmaVerdict check(Survey survey) {
    for (Family family : Family.values()) {
      int wires = survey.segments().scene().wires(family).size();
      int dueWires = target.segments().scene().wires(family).size();
      if (wires != dueWires) {
        throw PROPER_WIRES.fails("a family has %s wires, but %s in the target", wires, dueWires);
      }
    }
    Meetings met = meetings(survey, pathOfWire, wireOfPath);
    if (!ProperWiresFormula.holds(
        lrWires, met.wires, met.edges, due.edges, met.places, due.places)) {
      throw witness(survey, met);
    }
    return PROPER_WIRES.holds(
        survey.crossings().count(),
        Arrays.stream(met.edges).mapToInt(edges -> edges.length).max().orElse(0));
  }

  private static Meetings meetings(Survey survey, int[] pathOfWire, int[] wireOfPath) {
    Segments segments = survey.segments();
    Crossings crossings = survey.crossings();
    int[][] wiresMet = new int[pathOfWire.length][];
    int[][] edgesMet = new int[pathOfWire.length][];
    for (int wire = 0; wire < pathOfWire.length; wire++) {
      IntList wires = new IntList();
      IntList edges = new IntList();
      int last = segments.last(pathOfWire[wire]);
      for (int link = segments.first(pathOfWire[wire]); link < last; link++) {
        for (int slot = crossings.start(link); slot < crossings.end(link); slot++) {
          int other = crossings.other(slot);
          if (segments.isOnEdge(other)) {
            int turn = Turns.turn(segments.direction(link), segments.direction(other));
            edges.add(2 * segments.path(other) + (turn == Turns.LEFT ? 1 : 0));
          } else {
            wires.add(wireOfPath[segments.path(other)]);
          }
        }
      }
      wiresMet[wire] = wires.toArray();
      edgesMet[wire] = edges.toArray();
    }
    return new Meetings(wiresMet, edgesMet, places(survey));
  }

  private static int[] places(Survey survey) {
    Segments segments = survey.segments();
    IntList places = new IntList();
    for (Family family : Family.values()) {
      long[] starts = new long[segments.scene().wires(family).size()];
      Arrays.setAll(starts, i -> segments.line(segments.first(segments.firstWire(family) + i)));
      Arrays.stream(Ranks.of(starts)).forEach(places::add);
    }
    for (int vertex = 0; vertex < survey.vertices().count(); vertex++) {
      places.add(survey.strip(Family.LR, vertex));
      places.add(survey.strip(Family.TB, vertex));
    }
    return places.toArray();
  }

  /** Property 2 comes first, as wires that cross their own family bound no strips. */
  private Refutation witness(Survey survey, Meetings met) {
    Segments segments = survey.segments();
    int wire = firstDifference(met.wires, due.wires);
    if (wire >= 0) {
      int at = Arrays.mismatch(met.wires[wire], due.wires[wire]);
      return PROPER_WIRES.fails(
          "property 2: %s crosses %s where in the target it crosses %s",
          segments.describePath(pathOfWire[wire]),
          wire(met.wires[wire], at),
          wire(due.wires[wire], at));
    }
    int place = Arrays.mismatch(met.places, due.places);
    if (place >= pathOfWire.length) {
      int strip = place - pathOfWire.length;
      return PROPER_WIRES.fails(
          "property 1: %s has %s %s before it, but %s in the target",
          survey.vertices().describe(strip / 2),
          met.places[place],
          strip % 2 == 0 ? "lr-wires" : "tb-wires",
          due.places[place]);
    }
    if (place >= 0) {
      return PROPER_WIRES.fails(
          "property 1: %s starts out of order",
          segments.describePath(segments.edgeCount() + place));
    }
    wire = firstDifference(met.edges, due.edges);
    if (wire >= 0) {
      int at = Arrays.mismatch(met.edges[wire], due.edges[wire]);
      return PROPER_WIRES.fails(
          "property 3: %s crosses %s where in the target it crosses %s",
          segments.describePath(pathOfWire[wire]),
          edge(met.edges[wire], at),
          edge(due.edges[wire], at));
    }
    return PROPER_WIRES.fails("property 2: the target's wires are numbered out of order");
  }

  private static int firstDifference(int[][] one, int[][] other) {
    return Arrays.mismatch(one, other, Arrays::compare);
  }

  private String wire(int[] wires, int at) {
    return at < wires.length ? target.segments().describePath(pathOfWire[wires[at]]) : "no more";
  }

  private static String edge(int[] edges, int at) {
    return at < edges.length
        ? "edge " + edges[at] / 2 + (edges[at] % 2 == 1 ? " heading left" : " heading right")
        : "no more";
  }
}
