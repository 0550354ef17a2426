package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Backdrop;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;
import org.orthomorph.internal.render.Appearance.Part;
import org.orthomorph.internal.render.Scenes.Scene;
import org.orthomorph.internal.render.Sprite.Fade;
import org.orthomorph.internal.render.Sprite.Role;
import org.orthomorph.model.Id;

/** Makes a sprite of everything in a film's scenes. */
final class Staging {
  private static final LineStyle REMOVED = new LineStyle("#f0443c99", 10);
  private static final LineStyle ADDED = new LineStyle("#1fbf6399", 10);

  /** The lines that one sprite can draw together. */
  private record FadingStyle(LineStyle stroke, List<Fade> opacity) {}

  private final Scenes scenes;
  private final Appearance before;
  private final Appearance after;
  private final int last;
  private final List<Sprite> sprites = new ArrayList<>();

  private Staging(Scenes scenes) {
    this.scenes = scenes;
    before = scenes.before();
    after = scenes.after();
    last = scenes.all().size();
  }

  static Reel of(Film film) {
    Scenes scenes = new Scenes(film);
    Staging staging = new Staging(scenes);
    staging.addBoxes(Appearance::groups, Shot::frames);
    staging.addBoxes(Appearance::nodes, Shot::boxes);
    staging.addEdges();
    staging.addMoving("", staging.before.caption(), staging.after.caption());
    staging.addHighlights(film);
    staging.sprites.sort(Comparator.comparing(Sprite::role));
    return new Reel(
        scenes.all().stream().map(Scene::name).toList(),
        staging.sprites,
        Framing.of(scenes, staging.sprites),
        Stream.of(film.after(), film.before())
            .flatMap(it -> it.backdrop().flatMap(Backdrop::paper).stream())
            .findFirst());
  }

  /** Goes by size, so that a frame that fades does not hide those inside it. */
  private void addBoxes(
      Function<Appearance, Map<Id, Part>> parts, Function<Shot, Map<Id, Area>> areas) {
    List<Map.Entry<Double, Runnable>> additions = new ArrayList<>();
    for (Appearance end : List.of(before, after)) {
      parts
          .apply(end)
          .forEach(
              (id, part) -> {
                Area area = areas.apply(end.whole()).getOrDefault(id, Area.hull(List.of()));
                double size = part.role() == Role.FRAME ? -area.width() * area.height() : 0;
                if (!areas.apply(end.moving()).containsKey(id)) {
                  additions.add(Map.entry(size, () -> addFading(end, id.text(), part)));
                } else if (end == before) {
                  additions.add(
                      Map.entry(
                          size,
                          () ->
                              addMoving(
                                  id.text(), part, parts.apply(after).getOrDefault(id, part))));
                }
              });
    }
    additions.sort(Map.Entry.comparingByKey());
    additions.forEach(addition -> addition.getValue().run());
  }

  private void addEdges() {
    Map<EdgeDrawing, EdgeDrawing> kept = new LinkedHashMap<>();
    for (Appearance end : List.of(before, after)) {
      end.edges()
          .forEach(
              (name, edge) -> {
                if (!end.moving().routes().containsKey(name)) {
                  List<Spot> line = edge.line(end.whole(), edge);
                  List<Mark> lines =
                      IntStream.range(0, edge.strokes().size())
                          .<Mark>mapToObj(i -> edge.stroke(i, line))
                          .toList();
                  addFading(end, name, new Part(Role.EDGE, lines, (mark, shot) -> mark));
                  edge.parts().forEach(part -> addFading(end, "", part));
                } else if (end == before) {
                  kept.put(edge, after.edges().getOrDefault(name, edge));
                }
              });
    }
    kept.forEach(
        (old, fresh) -> {
          List<Part> early = old.parts();
          List<Part> late = fresh.parts();
          for (int i = 0; i < Math.max(early.size(), late.size()); i++) {
            addMoving(
                "",
                i < early.size() ? early.get(i) : Part.NOTHING,
                i < late.size() ? late.get(i) : Part.NOTHING);
          }
        });
    for (int scene = 0; scene < last; scene++) {
      addLines(scene, kept);
    }
  }

  /** Each scene has sprites of its own, since a route has other bends in each step. */
  private void addLines(int scene, Map<EdgeDrawing, EdgeDrawing> kept) {
    Map<FadingStyle, List<List<Mark>>> poses = new LinkedHashMap<>();
    kept.forEach(
        (old, fresh) -> {
          List<Spot> from = line(old, fresh, scenes.all().get(scene).from(), scene);
          List<Spot> to = line(old, fresh, scenes.all().get(scene).to(), scene + 1);
          boolean same = old.strokes().equals(fresh.strokes());
          for (EdgeDrawing edge : same ? List.of(old) : List.of(old, fresh)) {
            for (int i = 0; i < edge.strokes().size(); i++) {
              FadingStyle style =
                  new FadingStyle(
                      edge.strokes().get(i), whileMorphing(edge == old, same || edge == fresh));
              List<List<Mark>> ends =
                  poses.computeIfAbsent(style, it -> List.of(new ArrayList<>(), new ArrayList<>()));
              ends.get(0).add(edge.stroke(i, from));
              ends.get(1).add(edge.stroke(i, to));
            }
          }
        });
    poses.forEach(
        (style, ends) -> sprites.add(new Sprite(Role.EDGE, "", scene, ends, style.opacity)));
  }

  private List<Spot> line(EdgeDrawing old, EdgeDrawing fresh, Shot shot, int key) {
    double progress = scenes.progress(key);
    List<Spot> early = old.line(shot, progress == 0 ? old : fresh);
    List<Spot> late = fresh.line(shot, progress == 1 ? fresh : old);
    return IntStream.range(0, early.size())
        .mapToObj(i -> early.get(i).towards(late.get(i), progress))
        .toList();
  }

  /** Marks that both diagrams have move, and the others fade into each other. */
  private void addMoving(String id, Part old, Part fresh) {
    List<Mark> shapes = old.marks().stream().filter(Shape.class::isInstance).toList();
    List<Mark> unmatched = new ArrayList<>(fresh.marks());
    List<Mark> later = unmatched.stream().filter(Shape.class::isInstance).toList();
    // Shapes cover each other, so either all of them are matched or none.
    boolean alike =
        shapes.size() == later.size()
            && IntStream.range(0, shapes.size()).allMatch(i -> shapes.get(i).isLike(later.get(i)));
    for (Mark mark : old.marks()) {
      Optional<Mark> partner =
          unmatched.stream()
              .filter(mark::isLike)
              .findFirst()
              .filter(it -> alike || it instanceof Text);
      partner.ifPresent(unmatched::remove);
      IntFunction<Mark> pose =
          key -> {
            Mark early = old.placement().apply(mark, scenes.shot(key));
            return partner
                .map(
                    it ->
                        early.towards(
                            fresh.placement().apply(it, scenes.shot(key)), scenes.progress(key)))
                .orElse(early);
          };
      addThroughout(old.role(), id, pose, whileMorphing(true, partner.isPresent()));
    }
    for (Mark mark : unmatched) {
      addThroughout(
          fresh.role(),
          id,
          key -> fresh.placement().apply(mark, scenes.shot(key)),
          whileMorphing(false, true));
    }
  }

  /** Returns the opacity of something that either diagram may lack. */
  private List<Fade> whileMorphing(boolean early, boolean late) {
    int middle = (scenes.firstStep() + scenes.lastMove() - 1) / 2;
    return List.of(new Fade(middle, early ? 1 : 0), new Fade(middle + 1, late ? 1 : 0));
  }

  /**
   * Everything is upright before and after a flip. Text is hidden while the picture is seen edge
   * on. A shape gives way to a second sprite at that moment, like the other face of a card.
   */
  private void addThroughout(Role role, String id, IntFunction<Mark> pose, List<Fade> fades) {
    List<Mark> poses = IntStream.rangeClosed(0, last).mapToObj(pose).toList();
    if (!scenes.flips() || fades.get(0).opacity() == 0) {
      sprites.add(Sprite.of(role, id, 0, poses, fades));
      return;
    }
    int flip = scenes.firstMove();
    if (poses.get(0) instanceof Text) {
      List<Fade> hiding =
          List.of(
              new Fade(flip, 1),
              new Fade(flip + 0.25, 0),
              new Fade(flip + 0.75, 0),
              new Fade(flip + 1, 1));
      sprites.add(Sprite.of(role, id, 0, poses, joined(hiding, fades)));
      return;
    }
    List<Mark> front =
        joined(poses.subList(0, flip + 1), List.of(poses.get(flip).map(scenes::mirrored)));
    List<Mark> back =
        joined(
            List.of(poses.get(flip + 1).map(scenes::mirrored)), poses.subList(flip + 1, last + 1));
    sprites.add(
        Sprite.of(role, id, 0, front, List.of(new Fade(flip + 0.5, 1), new Fade(flip + 0.51, 0))));
    sprites.add(
        Sprite.of(
            role,
            id,
            flip,
            back,
            joined(List.of(new Fade(flip + 0.49, 0), new Fade(flip + 0.5, 1)), fades)));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Adds something that fades out before anything moves, or in after that. */
  private void addFading(Appearance end, String id, Part part) {
    int out = scenes.firstMove();
    int in = scenes.lastMove();
    for (Mark mark : part.in(end.whole())) {
      sprites.add(
          end == before
              ? Sprite.of(
                  part.role(),
                  id,
                  0,
                  Collections.nCopies(out + 1, mark),
                  List.of(new Fade(out - 1, 1), new Fade(out, 0)))
              : Sprite.of(
                  part.role(),
                  id,
                  in,
                  Collections.nCopies(last - in + 1, mark),
                  List.of(new Fade(in, 0), new Fade(in + 1, 1))));
    }
  }

  /** The first two scenes show what is removed, and the last two what is added. */
  private void addHighlights(Film film) {
    before
        .highlights(film.vanishing(), after.whole())
        .forEach(line -> addHighlight(line, REMOVED, 0));
    after
        .highlights(film.appearing(), before.whole())
        .forEach(line -> addHighlight(line, ADDED, last - 2));
  }

  private void addHighlight(Shape line, LineStyle stroke, int first) {
    Mark mark = new Shape(line.points(), line.curved(), line.closed(), stroke, Fill.NONE);
    List<Fade> flash = List.of(new Fade(first, 0), new Fade(first + 1, 1), new Fade(first + 2, 0));
    sprites.add(Sprite.of(Role.HIGHLIGHT, "", first, List.of(mark, mark, mark), flash));
  }
}
