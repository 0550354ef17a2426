package org.orthomorph.internal.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** The marks, texts and paths that an Ipe page shows, with their matrices applied. */
final class IpePage {
  /** A mark or a text. */
  record Anchored(Item item, Point at) {}

  /** A connected piece of a path. Of a curve, only the points where its pieces join are kept. */
  record Stroke(Item item, List<Point> points, boolean closed, boolean curved) {}

  /** The map of x and y to a x + c y + s and b x + d y + t. */
  private record Matrix(Point first, Point second, Point shift) {
    static final Matrix IDENTITY = new Matrix(Point.of(1, 0), Point.of(0, 1), Point.of(0, 0));

    Point linear(Point point) {
      return new Point(
          first.x().multiply(point.x()).add(second.x().multiply(point.y())),
          first.y().multiply(point.x()).add(second.y().multiply(point.y())));
    }

    Point apply(Item place, Point point) {
      Point image = linear(point);
      return limited(place, new Point(image.x().add(shift.x()), image.y().add(shift.y())));
    }

    /** Returns the map that applies an object's own matrix and then this one. */
    Matrix after(Item object) {
      if (!object.has("@matrix")) {
        return this;
      }
      List<Point> columns = object.get("@matrix").points();
      if (columns.size() != 3) {
        throw object.error("a matrix needs six numbers");
      }
      return new Matrix(
          limited(object, linear(columns.get(0))),
          limited(object, linear(columns.get(1))),
          apply(object, columns.get(2)));
    }

    /** Nested matrices multiply, so their numbers could otherwise outgrow the limit. */
    private static Point limited(Item place, Point point) {
      InputLimits limits = InputLimits.DRAWING;
      if (!Numbers.fits(point.x(), limits) || !Numbers.fits(point.y(), limits)) {
        throw place.error(
            "the matrix gives a number past the limit of " + limits.digits() + " digits");
      }
      return point;
    }
  }

  private record Placed(Item object, Matrix outer) {}

  private final List<Anchored> marks = new ArrayList<>();
  private final List<Anchored> texts = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();

  private IpePage() {}

  static IpePage read(InputFile file, Item page) {
    IpePage content = new IpePage();
    Deque<Placed> pending = new ArrayDeque<>();
    visible(file, page).forEach(object -> pending.addLast(new Placed(object, Matrix.IDENTITY)));
    while (!pending.isEmpty()) {
      Placed placed = pending.removeFirst();
      Item object = placed.object;
      Matrix matrix = placed.outer.after(object);
      if (object.name().equals("group")) {
        for (int i = object.children().size() - 1; i >= 0; i--) {
          pending.addFirst(new Placed(object.children().get(i), matrix));
        }
      } else if (object.name().equals("path")) {
        content.path(object, matrix);
      } else if (object.name().equals("text") && !object.text().isBlank()) {
        content.texts.add(spot(object, matrix));
      } else if (object.name().equals("use") && object.get("@name").text().startsWith("mark/")) {
        content.marks.add(spot(object, matrix));
      }
    }
    return content;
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

  /** Returns the objects of the first view. An object names its layer only where that changes. */
  private static List<Item> visible(InputFile file, Item page) {
    Optional<Set<String>> shown =
        page.all("view").stream()
            .findFirst()
            .map(view -> new HashSet<>(view.get("@layers").words()));
    Optional<String> layer = page.all("layer").stream().findFirst().flatMap(it -> it.text("@name"));
    List<Item> visible = new ArrayList<>();
    int hidden = 0;
    for (Item object : page.children()) {
      if (List.of("path", "use", "text", "group", "image").contains(object.name())) {
        layer = object.has("@layer") ? object.text("@layer") : layer;
        if (shown.isEmpty() || layer.isEmpty() || shown.get().contains(layer.get())) {
          visible.add(object);
        } else {
          hidden++;
        }
      }
    }
    file.noteIgnored(hidden, "hidden object");
    return visible;
  }

  private static Anchored spot(Item object, Matrix matrix) {
    List<Point> pos = object.find("@pos").map(Item::points).orElse(List.of(Point.of(0, 0)));
    if (pos.size() != 1) {
      throw object.error("\"pos\" needs two numbers");
    }
    return new Anchored(object, matrix.apply(object, pos.get(0)));
  }

  /** A path is in postfix: numbers, and then the operator that takes them. */
  private void path(Item path, Matrix matrix) {
    List<Rational> numbers = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    boolean curved = false;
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
        add(new Stroke(path, List.copyOf(points), word.equals("h"), curved));
        points.clear();
        curved = false;
      }
      if ("eu".contains(word)) {
        strokes.add(new Stroke(path, List.of(), true, true));
      } else if (!"h*".contains(word)) {
        // A cardinal spline's tension follows its points.
        int end = numbers.size() - numbers.size() % 2;
        points.add(matrix.apply(path, new Point(numbers.get(end - 2), numbers.get(end - 1))));
        curved |= !"ml".contains(word);
      }
      numbers.clear();
    }
    if (!numbers.isEmpty()) {
      throw path.error("malformed path: its last numbers have no operator");
    }
    add(new Stroke(path, List.copyOf(points), false, curved));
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

  private void add(Stroke stroke) {
    if (stroke.points.size() > 1) {
      strokes.add(stroke);
    }
  }
}
