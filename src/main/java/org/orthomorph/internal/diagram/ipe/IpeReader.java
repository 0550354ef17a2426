package org.orthomorph.internal.diagram.ipe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.orthomorph.internal.diagram.export.Restoration;
import org.orthomorph.internal.diagram.ipe.IpePage.Anchored;
import org.orthomorph.internal.diagram.ipe.IpePage.Stroke;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.layout.Snapping;
import org.orthomorph.internal.diagram.syntax.Decimals;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.Direction;

/**
 * Finds a graph on the first page of an Ipe file, in which y points up. Marks are the nodes, and
 * each stretch of a path from one mark to the next is an edge.
 */
public final class IpeReader {
  /** Ipe saves six significant digits, and the errors of a point and its matrix add up. */
  private static final Rational TOLERANCE = Rational.of(1, 100);

  private final InputFile file;
  private final LayoutBuilder layout;
  private final Restoration tags = new Restoration();
  private final NavigableMap<Point, Id> byColumn =
      new TreeMap<>(Comparator.comparing(Point::x).thenComparing(Point::y));
  private final NavigableMap<Point, Id> byRow =
      new TreeMap<>(Comparator.comparing(Point::y).thenComparing(Point::x));

  private IpeReader(InputFile file) {
    this.file = file;
    layout = new LayoutBuilder(file);
  }

  public static Layout read(InputFile file, Item root) {
    file.recognise("Ipe", false);
    file.usualTolerance(TOLERANCE);
    List<Item> pages = root.all("page");
    if (pages.isEmpty()) {
      throw root.error("the document has no page");
    }
    file.noteIgnored(pages.size() - 1, "later page");
    return new IpeReader(file).graph(IpePage.read(file, pages.get(0)));
  }

  private Layout graph(IpePage page) {
    List<Point> points = new ArrayList<>();
    List<Snapping.LinkedPoints> segments = new ArrayList<>();
    for (Anchored mark : page.marks()) {
      points.add(mark.at());
      tags.node(mark.item(), mark.item().text("@custom").orElse(""));
    }
    for (Stroke stroke : page.strokes()) {
      points.addAll(stroke.points());
      segments.addAll(Snapping.segments(stroke.points()));
    }
    // Incidence comes from coordinates, so the noise must go first.
    Snapping snapping = new Snapping(file, points, List.of(segments));

    boolean tagged = tags.namesAllNodes();
    List<Id> ids =
        tagged ? IpeLabels.byOrder(page.marks()) : IpeLabels.ids(file, page.marks(), page.texts());
    for (int i = 0; i < ids.size(); i++) {
      Point at = snapping.apply(page.marks().get(i).at());
      layout.node(page.marks().get(i).item(), ids.get(i), Optional.empty(), NodeBox.at(at));
      byColumn.put(at, ids.get(i));
      byRow.put(at, ids.get(i));
    }
    int decorations = 0;
    for (Stroke stroke : page.strokes()) {
      List<Point> route =
          throughMarks(stroke, stroke.points().stream().map(snapping::apply).toList());
      if ((stroke.closed() || !stroke.polygonal())
          && route.stream().noneMatch(byRow::containsKey)) {
        decorations++;
      } else if (stroke.doubt().isPresent()) {
        throw stroke.item().error(stroke.doubt().get());
      } else {
        edges(stroke, stroke.closed() ? fromAMark(route) : route, page.arrowheads(stroke));
      }
    }
    file.noteIgnored(decorations, "unattached shape");
    return tagged ? tags.named(layout.build()) : layout.build();
  }

  /** Returns the points without repeats, and with those of the marks that lie between them. */
  private List<Point> throughMarks(Stroke stroke, List<Point> points) {
    List<Point> route = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
    for (Snapping.LinkedPoints segment : Snapping.segments(points)) {
      Point from = segment.from();
      Point to = segment.to();
      if (from.equals(to)) {
        continue;
      }
      if (!stroke.curved() && !EdgeRoutes.isDiagonal(from, to)) {
        NavigableMap<Point, Id> line = from.x().equals(to.x()) ? byColumn : byRow;
        boolean rising = Direction.between(from, to).sign() > 0;
        route.addAll(
            (rising ? line : line.descendingMap()).subMap(from, false, to, false).keySet());
      }
      route.add(to);
    }
    return route;
  }

  /** Returns a closed route so that it starts and ends at a mark. */
  private List<Point> fromAMark(List<Point> ring) {
    int start = 0;
    while (!byRow.containsKey(ring.get(start))) {
      start++;
    }
    List<Point> route = new ArrayList<>(ring.subList(start, ring.size()));
    route.addAll(ring.subList(1, start + 1));
    return route;
  }

  private void edges(Stroke stroke, List<Point> route, Arrowheads arrows) {
    Id source = markAt(stroke, route.get(0));
    Id last = markAt(stroke, route.get(route.size() - 1));
    if (stroke.curved()) {
      Edge edge = new Edge(Optional.empty(), source, last, List.of());
      throw layout.curved(stroke.item(), edge, route.get(0));
    }
    int start = 0;
    for (int i = 1; i < route.size(); i++) {
      Id target = byRow.get(route.get(i));
      if (target != null) {
        layout.edge(stroke.item(), Optional.empty(), source, target, route.subList(start + 1, i));
        layout.arrowheads(
            start == 0 && arrows.atSource(), i == route.size() - 1 && arrows.atTarget());
        tags.edge(stroke.item(), stroke.item().text("@custom").orElse(""));
        source = target;
        start = i;
      }
    }
  }

  private Id markAt(Stroke stroke, Point end) {
    Id mark = byRow.get(end);
    if (mark == null) {
      throw stroke
          .item()
          .error(
              "the path ends at %s, where there is no mark within --snap %s; add one, join the path to the next, or hide its layer"
                  .formatted(file.place(end), Decimals.exact(file.tolerance())));
    }
    return mark;
  }
}
