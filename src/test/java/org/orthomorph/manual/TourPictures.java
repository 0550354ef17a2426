package org.orthomorph.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.manual.Panel.Spot;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Piece;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.lemmas.Run;
import org.orthomorph.paper.lemmas.Run.Change;
import org.orthomorph.paper.operations.BendCreatingSlide;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.ZigzagSlide;

/** The pictures of docs/tour.md, all from one pair. */
final class TourPictures {
  static final Drawing SOURCE = Orthomorph.readDrawing(Path.of("docs/examples/tour/source.json"));
  static final Drawing TARGET = Orthomorph.readDrawing(Path.of("docs/examples/tour/target.json"));

  private final Run run = new Run(SOURCE, TARGET, Schedule.FUSED);
  private final WiredDrawing start = run.source();

  List<Picture> all() {
    return List.of(
        morph(),
        unification(),
        wires(),
        spirality(),
        slide(),
        bendCreatingSlide(),
        rerouting(),
        excessBends(),
        lastStep());
  }

  static Panel panel(String caption, WiredDrawing drawing) {
    return Panel.of(caption, drawing).names("abc");
  }

  /** Returns what an operation makes of a drawing in which it has something to do. */
  static WiredDrawing after(Operation operation, WiredDrawing before) {
    return operation.applyTo(before).after().simplified();
  }

  /** Returns the middles that these slides remove. */
  static List<Piece> middles(MergedSlides slides, WiredDrawing drawing) {
    return slides.zigzagsIn(drawing).stream().map(Zigzag::middle).toList();
  }

  private Picture morph() {
    List<Panel> frames = new ArrayList<>(List.of(Panel.of("source", SOURCE)));
    for (Step step : run.steps) {
      String last = frames.size() == run.steps.size() ? ": target" : "";
      frames.add(
          Panel.of("after step " + frames.size() + last, step.to()).asLargeAs(frames.get(0)));
    }
    return new Picture("tour-morph", 160, 130, frames);
  }

  private Picture unification() {
    Unification pair = Unifier.unify(SOURCE, TARGET, Set.of());
    Vertex added = pair.graph().vertices().get(SOURCE.nodes().size());
    Spot inSource = Spot.of(pair.source().position(added));
    Spot inTarget = Spot.of(pair.target().position(added));
    return new Picture(
        "tour-unification",
        180,
        130,
        Panel.of("source: a virtual bend", SOURCE).dot("vertex", inSource).mark(inSource),
        Panel.of("target: a real one", TARGET).dot("vertex", inTarget).mark(inTarget));
  }

  private Picture wires() {
    return new Picture("tour-wires", 240, 200, panel("target", run.target), panel("source", start));
  }

  private Picture spirality() {
    return new Picture(
        "tour-spirality",
        300,
        240,
        panel("s = " + start.spirality(), start)
            .mark(start.links(WireFamily.TB, s -> s == start.spirality()))
            .spiralities(link -> true));
  }

  private Picture slide() {
    Link link = start.links(WireFamily.TB, s -> s == 2).get(0);
    Zigzag zigzag = new Zigzag(link);
    Spot low = Spot.of(zigzag.leftBend());
    Spot high = Spot.of(zigzag.rightBend());
    double right = start.lrWires().get(0).path().last().x();
    double top = start.tbWires().get(0).path().first().y();
    List<Spot> lifted =
        List.of(
            new Spot(0, low.y()),
            low,
            high,
            new Spot(right, high.y()),
            new Spot(right, top),
            new Spot(0, top));
    return new Picture(
        "tour-slide",
        220,
        210,
        panel("the grey part will rise", start).shade(lifted).mark(List.of(link)),
        panel("after that slide", new ZigzagSlide(zigzag).applyTo(start).after()),
        panel(
            "both links of spirality 2, merged",
            after(MergedSlides.onLinks(WireFamily.TB, 2), start)));
  }

  private Picture bendCreatingSlide() {
    Piece segment = start.edges().get(0).piece(0);
    int between = start.links(WireFamily.TB, s -> s == 2).get(0).from().x();
    WiredDrawing bent = new BendCreatingSlide(segment, between, 1).applyTo(start).after();
    return new Picture(
        "tour-bend-creating",
        240,
        200,
        panel("before", start).mark(List.of(segment)),
        panel("after", bent).mark(List.of(bent.edges().get(0).piece(1))));
  }

  private Picture rerouting() {
    Change change = run.changes(Reroute.class).get(0);
    return new Picture(
        "tour-rerouting",
        300,
        250,
        panel("both wires cross ab at 2", start).markLinksAcross(start.edges().get(0).pieces()),
        panel("now at 1, and the links of 3 cross nothing", change.after())
            .markLinksAcross(change.after().edges().get(0).pieces())
            .spiralities(link -> link.spirality() == 3));
  }

  private Picture excessBends() {
    Change offset = run.changes(Offset.class).get(0);
    Change slides = run.changes(MergedSlides.class).get(0);
    Vertex a = start.graph().vertices().get(0);
    return new Picture(
        "tour-excess-bends",
        220,
        210,
        panel("a has a bend to spare", offset.before()).mark(offset.before().position(a)),
        panel("the offset, and what can slide", offset.after())
            .mark(middles((MergedSlides) slides.operation(), slides.before())),
        panel("after the slides: step 1 is done", slides.after()));
  }

  private Picture lastStep() {
    List<Panel> panels = new ArrayList<>();
    panels.add(panel("after step 2", run.iterations.get(1).drawing()));
    panels.add(panel("straight wires", run.last()));
    panels.add(panel("target", run.target));
    return new Picture("tour-last-step", 240, 170, panels);
  }
}
