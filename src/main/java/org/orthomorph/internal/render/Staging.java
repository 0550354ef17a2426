package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.Diagram;
import org.orthomorph.internal.diagram.Diagram.DiagramEdge;
import org.orthomorph.internal.diagram.Diagram.DiagramNode;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Reflection;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.render.Sprite.Fade;
import org.orthomorph.internal.render.Sprite.Role;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Puts a film's scenes in order, and makes a sprite of everything in them. */
final class Staging {
  private record Take(String name, Shot from, Shot to) {}

  private final Film film;
  private final Set<Id> common;
  private final double fontSize;
  private final List<Take> takes = new ArrayList<>();
  private final List<Sprite> sprites = new ArrayList<>();
  private int firstStep;

  private Staging(Film film, double fontSize) {
    this.film = film;
    this.common = Set.copyOf(film.commonNodes());
    this.fontSize = fontSize;
  }

  static Reel of(Film film) {
    NodeBox before = hull(film.before().map(film.reflection()::apply));
    NodeBox after = hull(film.after());
    Rational side = before.width().max(before.height()).max(after.width()).max(after.height());
    View view = new View(before.centre(), side.signum() > 0 ? side : Rational.ONE);
    List<DiagramNode> nodes =
        Stream.concat(film.before().nodes().stream(), film.after().nodes().stream()).toList();
    Staging staging = new Staging(film, Pen.fontSize(nodes, view));
    staging.addTakes(view, after.centre());
    staging.addNodes();
    staging.addEdges();
    staging.sprites.sort(Comparator.comparing(Sprite::role));
    return Reel.of(staging.takes.stream().map(Take::name).toList(), staging.sprites);
  }

  private static NodeBox hull(Diagram diagram) {
    return NodeBox.hull(diagram.nodes().isEmpty() ? List.of(Point.of(0, 0)) : diagram.points());
  }

  private void addTakes(View view, Point lastCentre) {
    List<Step> steps = film.morph().steps();
    Shot first = Shot.of(film, steps.get(0).from(), view);
    Shot opening = first.beforeFlip(film.reflection());
    if (hasMore(film.before())) {
      takes.add(new Take("fading out", opening, opening));
    }
    if (film.reflection() != Reflection.NONE) {
      takes.add(new Take("flipping", opening, first));
    }
    firstStep = takes.size();
    for (Step step : steps) {
      Shot from = Shot.of(film, step.from(), view).steadied(first);
      takes.add(
          new Take(
              "step " + (takes.size() - firstStep),
              from,
              Shot.of(film, step.to(), view).steadied(first)));
    }
    if (hasMore(film.after())) {
      Shot last = takes.get(takes.size() - 1).to;
      // With nothing in common, nothing ties the second diagram to a place.
      Shot closing =
          common.isEmpty()
              ? Shot.of(film, steps.get(0).to(), new View(lastCentre, view.side()))
              : last;
      takes.add(new Take("fading in", closing, closing));
    }
  }

  private boolean hasMore(Diagram diagram) {
    return diagram.nodes().size() > common.size() || diagram.edges().size() > film.kept().size();
  }

  private void addNodes() {
    Map<Id, DiagramNode> later = new HashMap<>();
    film.after().nodes().forEach(node -> later.put(node.id(), node));
    for (DiagramNode node : film.before().nodes()) {
      if (common.contains(node.id())) {
        Id id = node.id();
        throughout(
            role(node), List.of(id.text()), (shot, pen) -> pen.box(shot.box(id)), Sprite.OPAQUE);
        List<String> old = Lettering.lines(node);
        List<String> fresh = Lettering.lines(later.getOrDefault(id, node));
        addLabel(id, old, whileMorphing(true, old.equals(fresh)));
        if (!old.equals(fresh)) {
          addLabel(id, fresh, whileMorphing(false, true));
        }
      }
    }
    for (boolean out : List.of(true, false)) {
      for (DiagramNode node : (out ? film.before() : film.after()).nodes()) {
        if (!common.contains(node.id())) {
          List<String> lines = Lettering.lines(node);
          fading(out, role(node), List.of(node.id().text()), stillPen(out).box(node.box()));
          fading(out, Role.LABEL, lines, stillPen(out).label(lines, node.box()));
        }
      }
    }
  }

  private static Role role(DiagramNode node) {
    return node.box().isPoint() ? Role.DOT : Role.BOX;
  }

  /** A label stays upright, and is hidden while its box is seen edge on. */
  private void addLabel(Id node, List<String> lines, List<Fade> fades) {
    List<Fade> opacity = new ArrayList<>();
    if (film.reflection() != Reflection.NONE) {
      double shown = fades.get(0).opacity();
      opacity.add(new Fade(firstStep - 1, shown));
      opacity.add(new Fade(firstStep - 0.75, 0));
      opacity.add(new Fade(firstStep - 0.25, 0));
      opacity.add(new Fade(firstStep, shown));
    }
    opacity.addAll(fades);
    throughout(Role.LABEL, lines, (shot, pen) -> pen.label(lines, shot.box(node)), opacity);
  }

  /** Returns the opacity of something that either diagram may lack. */
  private List<Fade> whileMorphing(boolean before, boolean after) {
    int middle = firstStep + film.morph().steps().size() / 2;
    return List.of(new Fade(middle, before ? 1 : 0), new Fade(middle + 1, after ? 1 : 0));
  }

  private void addEdges() {
    List<Id> pieces = film.kept().values().stream().flatMap(List::stream).distinct().toList();
    for (int scene = 0; scene < takes.size(); scene++) {
      List<List<double[]>> poses = new ArrayList<>();
      for (Shot shot : List.of(takes.get(scene).from, takes.get(scene).to)) {
        poses.add(pieces.stream().map(piece -> pen(shot).polyline(shot.piece(piece))).toList());
      }
      sprites.add(new Sprite(Role.EDGE, List.of(), scene, poses, Sprite.OPAQUE));
    }
    Map<String, DiagramEdge> later = new HashMap<>();
    film.after().edges().forEach(edge -> later.put(edge.name(), edge));
    for (DiagramEdge edge : film.before().edges()) {
      List<Id> walk = film.kept().get(edge.name());
      if (walk != null) {
        DiagramEdge then = later.getOrDefault(edge.name(), edge);
        addArrowhead(edge, then, walk.get(0), true);
        addArrowhead(edge.reversed(), then.reversed(), walk.get(walk.size() - 1), false);
      }
    }
    for (boolean out : List.of(true, false)) {
      for (DiagramEdge edge : (out ? film.before() : film.after()).edges()) {
        if (!film.kept().containsKey(edge.name())) {
          fading(out, Role.EDGE, List.of(edge.name()), stillPen(out).polyline(edge.route()));
          Stream.of(edge, edge.reversed())
              .filter(DiagramEdge::arrowAtSource)
              .forEach(
                  it -> fading(out, Role.ARROW, List.of(), stillPen(out).arrowhead(it.route())));
        }
      }
    }
  }

  /** Adds the arrowhead at an edge's source. A piece that edges share may run either way. */
  private void addArrowhead(DiagramEdge edge, DiagramEdge then, Id piece, boolean forwardsIfLoop) {
    if (!edge.arrowAtSource() && !then.arrowAtSource()) {
      return;
    }
    List<Point> first = takes.get(firstStep).from.piece(piece);
    boolean forwards =
        first.get(0).equals(first.get(first.size() - 1))
            ? forwardsIfLoop
            : first.get(0).equals(film.reflection().apply(edge.route().get(0)));
    throughout(
        Role.ARROW,
        List.of(),
        (shot, pen) ->
            pen.arrowhead(forwards ? shot.piece(piece) : EdgeRoutes.reversed(shot.piece(piece))),
        whileMorphing(edge.arrowAtSource(), then.arrowAtSource()));
  }

  private void throughout(
      Role role, List<String> text, BiFunction<Shot, Pen, double[]> pose, List<Fade> opacity) {
    List<List<double[]>> poses =
        Stream.concat(Stream.of(takes.get(0).from), takes.stream().map(Take::to))
            .map(shot -> List.of(pose.apply(shot, pen(shot))))
            .toList();
    sprites.add(new Sprite(role, text, 0, poses, opacity));
  }

  /** Adds something that fades out in the first scene, or in during the last. */
  private void fading(boolean out, Role role, List<String> text, double[] pose) {
    int scene = out ? 0 : takes.size() - 1;
    List<Fade> opacity = List.of(new Fade(scene, out ? 1 : 0), new Fade(scene + 1, out ? 0 : 1));
    sprites.add(new Sprite(role, text, scene, List.of(List.of(pose), List.of(pose)), opacity));
  }

  private Pen pen(Shot shot) {
    return new Pen(shot.mirror(), shot.view(), fontSize);
  }

  /** Returns the pen for the first or the second diagram in its own coordinates. */
  private Pen stillPen(boolean first) {
    return new Pen(Reflection.NONE, takes.get(first ? 0 : takes.size() - 1).from.view(), fontSize);
  }
}
