package org.orthomorph.internal.diagram.ipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.layout.Snapping;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The marks, texts and paths that an Ipe page shows, with their matrices applied. */
final class IpePage {
  /** A mark or a text. */
  record Anchored(Item item, Point at) {}

  /**
   * A connected piece of a path. Of a curve, only the points where its pieces join are kept.
   *
   * @param polygonal whether it is made of line segments only, and not of curves that are straight
   * @param doubt why Ipe may show something else, which matters only if the stroke is an edge
   */
  record Stroke(
      Item item,
      List<Point> points,
      boolean closed,
      boolean curved,
      boolean polygonal,
      Optional<String> doubt) {}

  /** An object with the matrix, and the clipping boxes, of the layer and groups that hold it. */
  private record Placed(
      Item object, IpeMatrix matrix, List<NodeBox> clips, Optional<String> doubt) {
    Optional<String> doubtAbout(List<Point> points) {
      boolean whole = clips.stream().allMatch(clip -> points.stream().allMatch(clip::contains));
      return whole ? doubt : Optional.of(CLIPPED);
    }
  }

  private static final String CLIPPED = "a group's clip path may hide this; remove the clipping";
  private static final String TURNED =
      "transformations=\"rigid\" turns this by no multiple of a right angle; make it affine";

  private final InputFile file;
  private final List<Anchored> marks = new ArrayList<>();
  private final List<Anchored> texts = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<Item> pathsOfOnePiece = new HashSet<>();
  private int unstroked;

  private IpePage(InputFile file) {
    this.file = file;
  }

  static IpePage read(InputFile file, Item page) {
    IpePage content = new IpePage(file);
    visible(file, page).forEach(content::add);
    file.noteIgnored(content.unstroked, "unstroked path");
    return content;
  }

  private void add(Placed outer) {
    Item object = outer.object;
    IpeMatrix matrix = outer.matrix.after(object);
    // A mark or a text keeps its place whatever its "transformations" say.
    if (object.name().equals("text") && !object.text().isBlank()) {
      texts.add(anchored(object, matrix));
    } else if (object.name().equals("use") && object.get("@name").text().startsWith("mark/")) {
      Anchored mark = anchored(object, matrix);
      Optional<String> doubt = outer.doubtAbout(List.of(mark.at));
      if (doubt.isPresent()) {
        throw object.error(doubt.get());
      }
      marks.add(mark);
    } else if (object.name().equals("path") && object.has("@fill") && !object.has("@stroke")) {
      unstroked++;
    } else if (object.name().equals("path") || object.name().equals("group")) {
      Optional<IpeMatrix> allowed = matrix.allowedBy(object);
      Placed placed =
          new Placed(
              object,
              allowed.orElse(matrix),
              outer.clips,
              allowed.isEmpty() ? Optional.of(TURNED) : outer.doubt);
      if (object.name().equals("path")) {
        List<Stroke> pieces = strokes(object, placed);
        strokes.addAll(pieces);
        if (pieces.size() == 1) {
          pathsOfOnePiece.add(object);
        }
      } else {
        group(placed);
      }
    }
  }

  private void group(Placed group) {
    List<NodeBox> clips = new ArrayList<>(group.clips);
    Optional<String> doubt = group.doubt;
    for (Item clip : group.object.all("@clip")) {
      Optional<NodeBox> box = rectangle(strokes(clip, group));
      box.ifPresent(clips::add);
      doubt = box.isEmpty() ? Optional.of(CLIPPED) : doubt;
    }
    for (Item member : group.object.children()) {
      add(new Placed(member, group.matrix, clips, doubt));
    }
  }

  private static Optional<NodeBox> rectangle(List<Stroke> shape) {
    if (shape.size() != 1 || shape.get(0).curved || !shape.get(0).closed) {
      return Optional.empty();
    }
    List<Point> ring = shape.get(0).points;
    boolean upright =
        Snapping.segments(ring).stream().noneMatch(it -> EdgeRoutes.isDiagonal(it.from(), it.to()));
    return upright && new HashSet<>(ring).size() == 4
        ? Optional.of(NodeBox.hull(ring))
        : Optional.empty();
  }

  List<Anchored> marks() {
    return marks;
  }

  List<Anchored> texts() {
    return texts;
  }

  List<Stroke> strokes() {
    return strokes;
  }

  /** Ipe draws arrows only on a path that is one open piece. */
  Arrowheads arrowheads(Stroke stroke) {
    return pathsOfOnePiece.contains(stroke.item) && !stroke.closed
        ? new Arrowheads(stroke.item.has("@rarrow"), stroke.item.has("@arrow"))
        : Arrowheads.NONE;
  }

  /** Returns the objects of the first view. An object names its layer only where that changes. */
  private static List<Placed> visible(InputFile file, Item page) {
    Optional<Item> view = page.all("view").stream().findFirst();
    Optional<Set<String>> shown = view.map(it -> new HashSet<>(it.get("@layers").words()));
    Map<String, IpeMatrix> matrices = new HashMap<>();
    for (Item transform : view.map(it -> it.all("transform")).orElse(List.of())) {
      matrices.put(transform.get("@layer").text(), IpeMatrix.IDENTITY.after(transform));
    }
    Optional<String> layer = page.all("layer").stream().findFirst().flatMap(it -> it.text("@name"));
    List<Placed> visible = new ArrayList<>();
    int hidden = 0;
    for (Item object : page.children()) {
      if (List.of("path", "use", "text", "group", "image").contains(object.name())) {
        layer = object.has("@layer") ? object.text("@layer") : layer;
        if (shown.isEmpty() || layer.isEmpty() || shown.get().contains(layer.get())) {
          IpeMatrix matrix = matrices.getOrDefault(layer.orElse("alpha"), IpeMatrix.IDENTITY);
          visible.add(new Placed(object, matrix, List.of(), Optional.empty()));
        } else {
          hidden++;
        }
      }
    }
    file.noteIgnored(hidden, "hidden object");
    return visible;
  }

  private static Anchored anchored(Item object, IpeMatrix matrix) {
    List<Point> pos = object.find("@pos").map(Item::points).orElse(List.of(Point.of(0, 0)));
    if (pos.size() != 1) {
      throw object.error("\"pos\" needs two numbers");
    }
    return new Anchored(object, matrix.apply(object, pos.get(0)));
  }

  /** A path is in postfix: numbers, and then the operator that takes them. */
  private List<Stroke> strokes(Item path, Placed placed) {
    List<Stroke> pieces = new ArrayList<>();
    List<Rational> numbers = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    boolean curved = false;
    boolean polygonal = true;
    for (String word : path.words()) {
      if (word.length() != 1 || "mlhcqsCLaeu*".indexOf(word.charAt(0)) < 0) {
        numbers.add(path.parsed(() -> Numbers.parse(word)));
        continue;
      }
      requireOperands(path, word, numbers.size(), !points.isEmpty());
      if (word.equals("h") && !points.isEmpty()) {
        points.add(points.get(0));
      }
      if ("mheu".contains(word)) {
        stroke(placed, points, word.equals("h"), curved, polygonal).ifPresent(pieces::add);
        points.clear();
        curved = false;
        polygonal = true;
      }
      if ("eu".contains(word)) {
        pieces.add(new Stroke(path, List.of(), true, true, false, Optional.empty()));
      } else if (!"h*".contains(word)) {
        List<Point> controls =
            new ArrayList<>(points.subList(Math.max(0, points.size() - 1), points.size()));
        // A cardinal spline's tension follows its points.
        for (int i = 1; i < numbers.size(); i += 2) {
          controls.add(placed.matrix.apply(path, new Point(numbers.get(i - 1), numbers.get(i))));
        }
        points.add(controls.get(controls.size() - 1));
        polygonal &= "ml".contains(word);
        // The numbers of an arc start with a matrix, which is no control point.
        curved |=
            !"ml".contains(word)
                && (word.equals("a") || !EdgeRoutes.isStraight(controls, file.tolerance()));
      }
      numbers.clear();
    }
    if (!numbers.isEmpty()) {
      throw path.error("malformed path: its last numbers have no operator");
    }
    stroke(placed, points, false, curved, polygonal).ifPresent(pieces::add);
    return pieces;
  }

  private static Optional<Stroke> stroke(
      Placed path, List<Point> points, boolean closed, boolean curved, boolean polygonal) {
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Stroke(
                path.object,
                List.copyOf(points),
                closed,
                curved,
                polygonal,
                path.doubtAbout(points)));
  }

  private static void requireOperands(Item path, String operator, int count, boolean started) {
    boolean fits =
        switch (operator) {
          case "m" -> count == 2;
          case "l" -> count == 2 && started;
          case "h" -> count == 0;
          case "e", "u", "*" -> true;
          default -> count >= 2 && started;
        };
    if (!fits) {
      throw path.error("malformed path at the operator " + operator);
    }
  }
}
