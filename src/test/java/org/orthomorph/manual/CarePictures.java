package org.orthomorph.manual;

import static org.orthomorph.manual.TourPictures.after;
import static org.orthomorph.manual.TourPictures.middles;
import static org.orthomorph.manual.TourPictures.panel;

import java.util.List;
import java.util.stream.Stream;
import org.orthomorph.manual.Panel.Spot;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Arrangement;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.lemmas.CareExamples;
import org.orthomorph.paper.lemmas.PaperSlide;
import org.orthomorph.paper.lemmas.Run;
import org.orthomorph.paper.lemmas.Run.Change;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;

/** The pictures of proofs-notes/care.md, in its order. */
final class CarePictures {
  private CarePictures() {}

  static List<Picture> all() {
    return List.of(
        winding(),
        cubicBends(),
        overtaking(),
        composition(),
        staircase(),
        brokenSeparation(),
        noRerouting(),
        bendsInACell(),
        oneFamily(),
        leaf(),
        unequalHeights());
  }

  private static Picture winding() {
    return new Picture(
        "care-winding",
        170,
        170,
        Stream.of(0, 1, 2)
            .map(
                laps -> {
                  WiredDrawing drawing = CareExamples.wound(laps);
                  return Panel.of("k = " + laps + ": spirality " + drawing.spirality(), drawing);
                })
            .toList());
  }

  private static Picture cubicBends() {
    Run run = CareExamples.lineToSpiral(8, Schedule.BASIC);
    int bends = run.last().edges().stream().mapToInt(edge -> edge.path().bendCount()).sum();
    return new Picture(
        "care-cubic",
        390,
        400,
        Panel.of("the target for m = 8", run.target),
        Panel.of("the wires straightened: " + bends + " bends", run.last()));
  }

  private static Picture overtaking() {
    WiredDrawing before = CareExamples.POINTS_BESIDE_A_LINK;
    Link link = before.lrWires().get(0).piece(1);
    Panel first = Panel.of("p is lower than q", before).mark(List.of(link));
    WiredDrawing after = PaperSlide.on(link).apply(before);
    Panel second = Panel.of("now it is higher", after);
    for (int edge = 0; edge < 2; edge++) {
      String name = edge == 0 ? "p" : "q";
      first.node(Spot.of(before.edges().get(edge).path().first()), name);
      second.node(Spot.of(after.edges().get(edge).path().first()), name);
    }
    return new Picture(
        "care-overtaking", 180, 120, first.asLargeAs(second), second.asLargeAs(first));
  }

  private static Picture composition() {
    WiredDrawing before = CareExamples.LINKS_THAT_STRETCH_EACH_OTHER;
    WiredDrawing between = PaperSlide.on(ones(before).get(0)).apply(before);
    WiredDrawing after = PaperSlide.on(ones(between).get(0)).apply(between);
    Panel first = Panel.of("lengths " + lengths(before), before).mark(ones(before));
    Panel second = Panel.of("after one slide: " + lengths(between), between).mark(ones(between));
    Panel third = Panel.of("after both", after);
    third.asLargeAs(first);
    return new Picture(
        "care-composition", 170, 150, first.asLargeAs(third), second.asLargeAs(third), third);
  }

  private static List<Link> ones(WiredDrawing drawing) {
    return drawing.links(WireFamily.LR, s -> s == 1);
  }

  private static String lengths(WiredDrawing drawing) {
    return String.join(
        " and ",
        ones(drawing).stream().map(link -> "" + (link.to().y() - link.from().y())).toList());
  }

  private static Picture staircase() {
    WiredDrawing before = CareExamples.LINK_ACROSS_TWO_WIRES;
    Link link = before.lrWires().get(0).piece(1);
    WiredDrawing overlapping = PaperSlide.on(link).apply(before);
    Link one = overlapping.tbWires().get(0).piece(2);
    Link other = overlapping.tbWires().get(1).piece(2);
    Piece overlap =
        new Wire(WireFamily.TB, 0, new OrthogonalPath(List.of(one.from(), other.to()))).piece(0);
    WiredDrawing stairs = new BendCreatingSlide(link, 3, 1).applyTo(before).after();
    return new Picture(
        "care-staircase",
        150,
        170,
        Panel.of("a link across two wires", before).mark(List.of(link)),
        Panel.of("slid whole: an overlap", overlapping).mark(List.of(overlap)),
        Panel.of("subdivided instead", stairs).mark(ones(stairs)),
        Panel.of("and then slid", after(MergedSlides.onLinks(WireFamily.LR, 1), stairs)));
  }

  private static Picture brokenSeparation() {
    Change offset = CareExamples.section(6, Schedule.PAPER).changes(Offset.class).get(0);
    return new Picture(
        "care-separation",
        340,
        320,
        Panel.of("from c, before the offset", offset.before()).names("c").turns(0),
        Panel.of("after it", offset.after()).names("c").turns(0));
  }

  private static Picture noRerouting() {
    Run run = CareExamples.section(7, Schedule.BASIC);
    return new Picture(
        "care-no-rerouting",
        260,
        260,
        Panel.of("two wires cross ab", run.source())
            .names("ab")
            .markLinksAcross(run.source().edges().get(0).pieces()),
        Panel.of("each slide has cut it", run.last()).names("ab").turns(0));
  }

  private static Picture bendsInACell() {
    Run run = CareExamples.section(8, Schedule.PAPER);
    return new Picture(
        "care-bends-in-a-cell", 300, 300, firstWithDifference(3, run), firstWithDifference(4, run));
  }

  private static Panel firstWithDifference(int difference, Run run) {
    return run.drawings().stream()
        .flatMap(
            drawing ->
                CareExamples.withBendDifference(difference, drawing)
                    .map(
                        vertex ->
                            bendsAt(vertex, drawing).node(Spot.of(drawing.position(vertex)), "b"))
                    .stream())
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> bendsInCell(Vertex vertex, WiredDrawing drawing) {
    Arrangement arrangement = new Arrangement(drawing);
    return drawing.graph().leaving(vertex).stream()
        .map(half -> arrangement.bendsInCell(half).size())
        .toList();
  }

  /** Marks the bends in the cell of b, a vertex of degree 2. */
  static Panel bendsAt(Vertex b, WiredDrawing drawing) {
    List<Integer> bends = bendsInCell(b, drawing);
    Panel panel = Panel.of(bends.get(0) + " bends and " + bends.get(1) + " in b's cell", drawing);
    for (int i = 0; i < bends.size(); i++) {
      drawing
          .pathOf(drawing.graph().leaving(b).get(i))
          .points()
          .subList(1, bends.get(i) + 1)
          .forEach(panel::mark);
    }
    return panel;
  }

  private static Picture oneFamily() {
    Run run = CareExamples.section(9, Schedule.PAPER);
    return new Picture(
        "care-one-family",
        190,
        130,
        panel("target: no lr-wire", run.target),
        panel("source", run.source()).markLinksAcross(run.source().segments()));
  }

  private static Picture leaf() {
    Change offset = CareExamples.section(10, Schedule.PAPER).changes(Offset.class).get(0);
    return new Picture(
        "care-leaf",
        220,
        130,
        Panel.of("the only middle is crossed", offset.before())
            .names("ab")
            .turns(0)
            .mark(offset.before().segments().stream().filter(Zigzag::isMiddle).toList()),
        Panel.of("the offset makes two that are not", offset.after())
            .names("ab")
            .mark(middles(MergedSlides.onEdges(Axis.HORIZONTAL), offset.after())));
  }

  private static Picture unequalHeights() {
    Run run = CareExamples.section(11, Schedule.PAPER);
    return new Picture(
        "care-heights",
        150,
        110,
        Panel.of("source", run.source()).names("ab"),
        Panel.of("a straight wire", run.last()).names("ab"),
        Panel.of("target", run.target).names("ab"));
  }
}
