package org.orthomorph.internal.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.internal.diagram.export.GmlWriter;
import org.orthomorph.internal.diagram.export.GraphMlWriter;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.RefusalException;

/** Reads documents that a test holds as text. */
final class Texts {
  private Texts() {}

  static DrawingFiles.One read(String text, ReadOptions options) {
    return DrawingFiles.parse("f", text.getBytes(UTF_8), options);
  }

  static Drawing drawing(String text) {
    return read(text, ReadOptions.DEFAULT).drawing();
  }

  static String notes(String text) {
    return String.join("\n", read(text, ReadOptions.DEFAULT).notes());
  }

  static DrawingFiles.Two pair(String source, String target, ReadOptions options) {
    return DrawingFiles.pair(
        DrawingFiles.layout("s", source.getBytes(UTF_8), options),
        DrawingFiles.layout("t", target.getBytes(UTF_8), options),
        options.boxes());
  }

  static ReadOptions boxes(Boxes boxes) {
    return new ReadOptions(Match.ID, boxes, Optional.empty());
  }

  static ReadOptions snap(String tolerance) {
    return new ReadOptions(Match.ID, Boxes.AUTO, Optional.of(Numbers.parse(tolerance)));
  }

  /** Returns each node and edge in a few characters, such as {@code a(0, 0) a-b[(0, 2)]}. */
  static String brief(Drawing drawing) {
    return Stream.concat(
            drawing.nodes().stream().map(node -> node.id().text() + node.position()),
            drawing.edges().stream()
                .map(
                    edge ->
                        edge.id().map(id -> id + ":").orElse("")
                            + edge.source()
                            + "-"
                            + edge.target()
                            + edge.bends()))
        .collect(Collectors.joining(" "));
  }

  static void assertReads(String expected, String text) {
    assertEquals(expected, brief(drawing(text)));
  }

  static void assertUnusable(String expected, String text) {
    assertContains(expected, assertThrows(InputException.class, () -> drawing(text)).getMessage());
  }

  static Fault refusal(String text, ReadOptions options) {
    return assertThrows(RefusalException.class, () -> read(text, options)).fault();
  }

  static void assertRefused(String expected, String text) {
    assertContains(expected, refusal(text, ReadOptions.DEFAULT).message());
  }

  static void assertContains(String expected, String actual) {
    assertTrue(actual.contains(expected), () -> "expected <" + expected + "> in <" + actual + ">");
  }

  /** Returns a GML node on a line of its own. */
  static String node(Object id, Object x, Object y, Object width, Object height) {
    return "node [ id %s graphics [ x %s y %s w %s h %s ] ]\n".formatted(id, x, y, width, height);
  }

  /** Returns a GML edge through x, y, x, y and so on, on a line of its own. */
  static String edge(Object source, Object target, Object... coordinates) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < coordinates.length; i += 2) {
      line.append("point [ x %s y %s ] ".formatted(coordinates[i], coordinates[i + 1]));
    }
    return "edge [ source %s target %s graphics [ Line [ %s] ] ]\n".formatted(source, target, line);
  }

  /** Returns a GML graph whose first element is on line 2. */
  static String graph(String... elements) {
    return "graph [\n" + String.join("", elements) + "]\n";
  }

  /**
   * Writes a layout as GML with boxes, with a map applied, its elements shuffled and edges
   * reversed.
   */
  static String shuffledGml(Layout layout, UnaryOperator<Point> map, Random random) {
    UnaryOperator<Point> down =
        point -> new Point(map.apply(point).x(), map.apply(point).y().negate());
    Drawing drawing = layout.drawing().mapPoints(down);
    List<String> elements = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      NodeBox box = layout.box(elements.size()).map(down);
      elements.add(
          node(quoted(node.id()), box.centre().x(), box.centre().y(), box.width(), box.height()));
    }
    for (Edge edge : drawing.edges()) {
      boolean reverse = random.nextBoolean();
      Object[] coordinates =
          (reverse ? EdgeRoutes.reversed(edge.bends()) : edge.bends())
              .stream().flatMap(point -> Stream.of(point.x(), point.y())).toArray();
      elements.add(
          edge(
              quoted(reverse ? edge.target() : edge.source()),
              quoted(reverse ? edge.source() : edge.target()),
              coordinates));
    }
    Collections.shuffle(elements, random);
    return graph(elements.toArray(String[]::new));
  }

  static Point quarterTurn(Point point) {
    return new Point(point.y().negate(), point.x());
  }

  static Layout layout(String text) {
    return DrawingFiles.layout("f", text.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  /** Returns the layout as a film has it, with groups and the edges that end at them. */
  static Layout withFrames(String text) {
    return DrawingFiles.layout(
        InputFile.withFrames("f", Optional.empty()), text.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  static Optional<String> label(String text) {
    return layout(text).drawing().nodes().get(0).label();
  }

  static String gml(Drawing drawing) throws IOException {
    StringWriter out = new StringWriter();
    GmlWriter.write(drawing, out);
    return out.toString();
  }

  static String graphMl(Drawing drawing) throws IOException {
    StringWriter out = new StringWriter();
    GraphMlWriter.write(drawing, out);
    return out.toString();
  }

  /** Returns one of the small files beside these tests, which all show the same three boxes. */
  static String fixture(String name) {
    try (InputStream in = Texts.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quoted(Id id) {
    return '"' + Entities.encode(id.text()) + '"';
  }
}
