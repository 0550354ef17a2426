package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.boxes;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.fixture;
import static org.orthomorph.internal.diagram.Texts.gml;
import static org.orthomorph.internal.diagram.Texts.graphMl;
import static org.orthomorph.internal.diagram.Texts.notes;
import static org.orthomorph.internal.diagram.Texts.read;
import static org.orthomorph.internal.diagram.Texts.snap;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

/** GML and GraphML come back unchanged, and stay right after another program has edited them. */
class WritersTest {
  private static final List<String> NAMES =
      List.of(
          "",
          " ",
          "7",
          "007",
          "-3",
          "a b",
          "</data>",
          "\"]\\",
          "&amp;",
          "%0041;id=",
          "é😀",
          "\0\t\r\n",
          "\ud800\uffff",
          "\"ogdf::",
          "é".repeat(300));
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-2.5",
          "1/3",
          "-22/7",
          "1e-30",
          "1.0000001",
          "1e100",
          "-1e1999",
          "1e-1999",
          "9007199254740993");

  private static <T> T any(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  private static Point point(Random random) {
    return new Point(Numbers.parse(any(NUMBERS, random)), Numbers.parse(any(NUMBERS, random)));
  }

  private static List<Id> ids(Random random) {
    return Stream.generate(
            () -> random.nextBoolean() ? Id.of(any(NAMES, random)) : Id.of(random.nextInt(12) - 2))
        .limit(1 + random.nextInt(5))
        .distinct()
        .toList();
  }

  @Property(seed = "7", tries = 150)
  void anyDrawingComesBackUnchanged(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Id> ids = ids(random);
    List<Node> nodes = new ArrayList<>();
    for (Id id : ids) {
      nodes.add(
          new Node(
              id,
              point(random),
              Optional.of(any(NAMES, random)).filter(it -> random.nextBoolean())));
    }
    List<Edge> edges = new ArrayList<>();
    for (Id id : ids(random)) {
      List<Point> bends = Stream.generate(() -> point(random)).limit(random.nextInt(4)).toList();
      edges.add(
          new Edge(
              Optional.of(id).filter(it -> random.nextBoolean()),
              any(ids, random),
              any(ids, random),
              bends));
    }
    Drawing drawing = new Drawing(nodes, edges);
    for (String text : List.of(gml(drawing), graphMl(drawing))) {
      Drawing back = read(text, snap("5")).drawing();
      assertEquals(drawing, back);
      // Ids are equal whatever their type, but JSON shows it.
      assertEquals(DrawingJson.text(drawing), DrawingJson.text(back));
    }
    assertTrue(
        gml(drawing).lines().allMatch(line -> line.length() <= 254 && line.matches("[ -~]*")));
  }

  @Test
  void theEmptyDrawingAndOutlinesComeBack() throws IOException {
    for (Drawing drawing :
        List.of(
            new Sketch().drawing(), read(fixture("elk.json"), boxes(Boxes.OUTLINE)).drawing())) {
      assertEquals(drawing, drawing(gml(drawing)));
      assertEquals(drawing, drawing(graphMl(drawing)));
    }
  }

  @Test
  void withoutOurTagsTheFileShowsTheSamePicture() throws IOException {
    Drawing drawing = drawing(fixture("contest.json"));
    assertEquals(drawing, drawing(gml(drawing).replaceAll("(?m)^ *orthomorph .*", "")));
    String untagged = graphMl(drawing).replaceAll(".*tag.*", "");
    assertEquals(drawing, drawing(untagged.replaceAll(".*key=\"(x|y|bends|label)\".*", "")));
    assertEquals(drawing, drawing(untagged.replaceAll(".*y:.*", "")));
  }

  @Test
  void anEditOverridesTheTags() throws IOException {
    Drawing drawing =
        new Sketch().node("a b", 0, 0).node("c", 40, 0).edge("e", "a b", "c").drawing();
    for (String text : List.of(gml(drawing), graphMl(drawing))) {
      String moved = text.replace("40.0", "70.0").replace("x=\"30.0\"", "x=\"60.0\"");
      assertReads("a b(0, 0) c(70, 0) e:a b-c[]", moved);
      assertContains("changed since orthomorph wrote it", notes(moved));
      String renamed = text.replace("label \"c\"", "label \"new\"").replace(">c<", ">new<");
      assertEquals(Optional.of("new"), drawing(renamed).node(Id.of("c")).label());
    }
  }

  @Test
  void gmlGivesEachNodeALabelOfItsOwn() throws IOException {
    List<Node> nodes = new ArrayList<>();
    for (String label : List.of("Valve", "Valve", "Valve (2)", "Valve")) {
      nodes.add(new Node(Id.of(nodes.size()), Point.of(nodes.size(), 0), Optional.of(label)));
    }
    Drawing drawing = new Drawing(nodes, List.of());
    String text = gml(drawing);
    assertEquals(
        List.of("Valve", "Valve (3)", "Valve (2)", "Valve (4)"),
        Pattern.compile("label \"(.*)\"").matcher(text).results().map(it -> it.group(1)).toList());
    assertEquals(drawing, drawing(text));
    assertEquals(drawing, drawing(text.replaceAll(" \\([34]\\)", "")));
  }

  @Test
  void graphMlShowsNoEdgeIdThatNetworkxWouldGiveToAnotherEdge() throws IOException {
    Id a = Id.of("a");
    List<Node> nodes = List.of(new Node(a, Point.of(0, 0)));
    Edge zero = new Edge(Id.of(0), a, a, List.of());
    Edge unnamed = new Edge(Optional.empty(), a, a, List.of());
    assertContains("<edge id=\"0\"", graphMl(new Drawing(nodes, List.of(zero))));
    assertFalse(graphMl(new Drawing(nodes, List.of(zero, unnamed))).contains("<edge id"));
  }

  @Test
  void aNumberThatCouldNotBeReadBackIsNotWritten() {
    Rational huge = Rational.of(BigInteger.TEN.pow(InputLimits.DRAWING.digits()));
    Drawing drawing = new Drawing(List.of(new Node(Id.of(1), new Point(huge, huge))), List.of());
    assertThrows(IOException.class, () -> gml(drawing));
    assertThrows(IOException.class, () -> graphMl(drawing));
  }
}
