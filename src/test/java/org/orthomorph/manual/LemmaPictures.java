package org.orthomorph.manual;

import static org.orthomorph.manual.TourPictures.after;
import static org.orthomorph.manual.TourPictures.middles;
import static org.orthomorph.manual.TourPictures.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orthomorph.manual.Panel.Spot;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Point;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.CareExamples;
import org.orthomorph.paper.lemmas.Run;
import org.orthomorph.paper.lemmas.Run.Change;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.testing.Sketch;

/** The pictures of docs/lemmas.md: an instance of each lemma. */
final class LemmaPictures {
  private final Run tour = new Run(TourPictures.SOURCE, TourPictures.TARGET, Schedule.PAPER);

  /** Two more sources for the tour's target, in which both families of wires bend. */
  private final Run eastwards = toTourTarget(2);

  private final Run westwards = toTourTarget(-2);

  private static Run toTourTarget(int x) {
    Sketch source = new Sketch().node("a", 0, 0).node("b", 0, 1).node("c", x, 1);
    source.edge("ab", "a", "b").edge("bc", "b", "c");
    return new Run(source.drawing(), TourPictures.TARGET, Schedule.PAPER);
  }

  List<Picture> all() {
    return List.of(
        properWires(),
        equalCrossingSpirality(),
        chain("lemma-3", 9, 2),
        chain("lemma-4", 13, Integer.MAX_VALUE),
        linearSpirality(),
        independentFamilies(),
        combinedSlides(),
        fallingSpirality(),
        equalSegmentSpirality(),
        reroutedWires(),
        bendSeparation(),
        bendDifference(),
        degreeFourSpirality(),
        removableBends());
  }

  private Picture properWires() {
    return new Picture(
        "proper-wires",
        220,
        170,
        panel("target", eastwards.target),
        panel("proper wires in a source", eastwards.source()));
  }

  private Picture equalCrossingSpirality() {
    WiredDrawing drawing = westwards.source();
    return new Picture(
        "lemma-2", 260, 180, panel("links that cross", drawing).markLinksAcross(drawing.links()));
  }

  /** Returns the initial wires of a spiral that is to become a vertical line. */
  private static WiredDrawing spiral(int edges) {
    Drawing mirrored =
        CareExamples.spiral(edges).mapPoints(at -> new Point(at.x(), at.y().negate()));
    return new Run(mirrored, Sketch.turned(CareExamples.line(edges), 1), Schedule.FUSED).source();
  }

  /** Shows the wire through a spiral's innermost edge, and links that Lemma 3 leads down to. */
  private static Picture chain(String name, int edges, int mostLinks) {
    WiredDrawing drawing = withOneWire(spiral(edges), 0);
    List<Link> even = drawing.links(WireFamily.LR, s -> s % 2 == 0);
    Link top = Collections.max(even, Comparator.comparingInt(Link::spirality));
    double x = top.low(Axis.HORIZONTAL) + 0.5;
    List<Link> chain = new ArrayList<>(List.of(top));
    for (int i = even.indexOf(top) - 1; i >= 0 && chain.size() < mostLinks; i--) {
      Link link = even.get(i);
      Link latest = chain.get(chain.size() - 1);
      if (link.low(Axis.HORIZONTAL) < x
          && x < link.high(Axis.HORIZONTAL)
          && link.from().y() < latest.from().y()
          && List.of(2, 4).contains(latest.spirality() - link.spirality())) {
        chain.add(link);
      }
    }
    int height =
        drawing.pieces().stream().mapToInt(piece -> piece.high(Axis.VERTICAL)).max().orElseThrow();
    return new Picture(
        name,
        25 * edges + 60,
        19 * edges + 20,
        Panel.of("one of a spiral's " + edges + " wires", drawing)
            .line("guide", List.of(new Spot(x, -0.6), new Spot(x, height + 0.6)))
            .markLinks(chain::contains));
  }

  /** Leaves out the other wires, and closes the gaps that they leave. */
  private static WiredDrawing withOneWire(WiredDrawing all, int index) {
    WiredDrawing one =
        new WiredDrawing(
            all.graph(),
            all.edges(),
            List.of(new Wire(WireFamily.LR, 0, all.lrWires().get(index).path())),
            List.of());
    List<GridPoint> points =
        one.curves().stream().flatMap(curve -> curve.path().points().stream()).toList();
    List<Integer> xs = points.stream().map(GridPoint::x).distinct().sorted().toList();
    List<Integer> ys = points.stream().map(GridPoint::y).distinct().sorted().toList();
    return one.redrawn(
        curve ->
            new OrthogonalPath(
                curve.path().points().stream()
                    .map(at -> new GridPoint(xs.indexOf(at.x()), ys.indexOf(at.y())))
                    .toList()));
  }

  private static Picture linearSpirality() {
    return new Picture(
        "lemma-5",
        240,
        230,
        Stream.of(5, 9, 13)
            .map(LemmaPictures::spiral)
            .map(
                all ->
                    withOneWire(
                        all,
                        Collections.max(all.lrWires(), Comparator.comparingInt(Wire::spirality))
                            .index()))
            .map(
                it ->
                    Panel.of("n = " + it.graph().vertices().size() + ", s = " + it.spirality(), it)
                        .mark(it.links(WireFamily.LR, s -> Math.abs(s) == it.spirality())))
            .toList());
  }

  private Picture independentFamilies() {
    WiredDrawing before = westwards.source();
    MergedSlides slides = MergedSlides.onLinks(WireFamily.LR, 1);
    Predicate<Link> tb = link -> link.wire().family() == WireFamily.TB;
    return new Picture(
        "lemma-6",
        270,
        220,
        panel("a slide on the lr-wire", before).mark(middles(slides, before)).spiralities(tb),
        panel("more tb-links, but none above 1", after(slides, before)).spiralities(tb));
  }

  private Picture combinedSlides() {
    WiredDrawing before = eastwards.source();
    MergedSlides slides = MergedSlides.onLinks(WireFamily.TB, 1);
    return new Picture(
        "lemma-7",
        240,
        180,
        panel("the tb-links of spirality 1", before).mark(middles(slides, before)),
        panel("all gone in one linear morph", after(slides, before)));
  }

  private Picture fallingSpirality() {
    return new Picture(
        "theorem-8",
        220,
        180,
        Stream.concat(
                Stream.of(eastwards.source()),
                eastwards.iterations.stream().map(Run.Iteration::drawing))
            .map(
                it ->
                    panel("spirality " + it.spirality(), it)
                        .mark(
                            it.links().stream()
                                .filter(
                                    link ->
                                        link.spirality() != 0
                                            && Math.abs(link.spirality()) == it.spirality())
                                .toList()))
            .toList());
  }

  private Picture equalSegmentSpirality() {
    WiredDrawing drawing = tour.source();
    return new Picture(
        "lemma-9",
        260,
        190,
        panel("the links across ab", drawing).markLinksAcross(drawing.edges().get(0).pieces()));
  }

  private Picture reroutedWires() {
    WiredDrawing before = westwards.source();
    WiredDrawing rerouted = after(new Reroute(WireFamily.TB, 1), before);
    WiredDrawing slid = after(MergedSlides.onLinks(WireFamily.TB, 2), rerouted);
    return new Picture(
        "lemma-10",
        220,
        210,
        panel("two wires cross ab at 1", before).markLinksAcross(before.edges().get(0).pieces()),
        panel("rerouted, with new links at 2", rerouted)
            .mark(rerouted.links(WireFamily.TB, s -> s == 2)),
        panel("those slid away: no more bends", slid));
  }

  private Picture bendSeparation() {
    WiredDrawing drawing = tour.changes(Offset.class).get(0).before();
    return new Picture(
        "lemma-11", 260, 230, panel("from a to b, with rotation 2", drawing).turns(0));
  }

  private Picture bendDifference() {
    WiredDrawing source = tour.source();
    List<Piece> atB = List.of(source.edges().get(0).piece(0), source.edges().get(1).piece(0));
    Vertex b = source.graph().vertices().get(1);
    return new Picture(
        "lemma-12",
        240,
        230,
        panel("b's edges are crossed at 2 and 0", source).markLinksAcross(atB),
        CarePictures.bendsAt(b, tour.last()).names("abc"));
  }

  private static Picture degreeFourSpirality() {
    WiredDrawing drawing = CareExamples.turned(CareExamples.plus(), 1, Schedule.FUSED).source();
    return new Picture(
        "corollary-13",
        260,
        230,
        Panel.of("a plus sign after a quarter turn", drawing).markLinksAcross(drawing.segments()));
  }

  private static Picture removableBends() {
    Run run = CareExamples.section(6, Schedule.PAPER);
    Change offset = run.changes(Offset.class).get(0);
    WiredDrawing after = offset.after();
    return new Picture(
        "lemma-14",
        245,
        260,
        Panel.of("two bends at each end of an edge", offset.before()),
        Panel.of("the offset makes zigzags", after)
            .mark(middles(MergedSlides.onEdges(Axis.VERTICAL), after))
            .mark(middles(MergedSlides.onEdges(Axis.HORIZONTAL), after)),
        Panel.of("their slides leave one bend", run.last()));
  }
}
