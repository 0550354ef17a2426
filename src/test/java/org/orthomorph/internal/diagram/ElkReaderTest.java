package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertRefused;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.notes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Group;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;

/** The options that change what ELK's coordinates mean. */
class ElkReaderTest {
  private static final String PICTURE = "a(15, -25) b(55, -25) e:a-b[]";

  /** A group at (10, 20) in the root, with two boxes of size 10 whose corners are 40 apart. */
  private static String graph(
      String ofRoot, String ofGroup, int boxX, int boxY, int edgeX, int edgeY) {
    return """
        {'id': 'root', %s 'children': [{'id': 'g', %s 'x': 10, 'y': 20, 'children': [
           {'id': 'a', 'x': %s, 'y': %s, 'width': 10, 'height': 10},
           {'id': 'b', 'x': %s, 'y': %4$s, 'width': 10, 'height': 10}],
         'edges': [{'id': 'e', 'sources': ['a'], 'targets': ['b'], 'sections': [
           {'startPoint': {'x': %6$s, 'y': %7$s}, 'endPoint': {'x': %8$s, 'y': %7$s}}]}]}]}
        """
        .formatted(ofRoot, ofGroup, boxX, boxY, boxX + 40, edgeX, edgeY, edgeX + 30)
        .replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'layoutOptions': {'shapeCoords': 'ROOT'},",
        "'layoutOptions': {'json.shapeCoords': '2'},",
        "'layoutOptions': {'shapeCoords': 'PARENT', 'eclipse.elk.json.shapeCoords': 'ROOT'},",
        "'properties': {'org.eclipse.elk.json.shapeCoords': 'ROOT'},"
      })
  void anOptionHoldsUnderEachSpellingAndAtEachLevel(String option) {
    assertReads(PICTURE, graph(option, "", 10, 20, 10, 5));
    assertReads(PICTURE, graph("", option, 10, 20, 10, 5));
    assertReads(PICTURE, graph(option, "'layoutOptions': {'shapeCoords': 'PARENT'},", 0, 0, 10, 5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'layoutOptions': {'my.json.shapeCoords': 'ROOT'},",
        "'layoutOptions': {'Coords': 'ROOT'},",
        "'layoutOptions': {'shapeCoords': 'root'},",
        "'layoutOptions': {}, 'properties': {'shapeCoords': 'ROOT'},"
      })
  void whatElkIgnoresIsIgnored(String option) {
    assertReads(PICTURE, graph(option, "", 0, 0, 10, 5));
  }

  @Test
  void rootCoordinatesIncludeTheRootsOffset() {
    String offset = "'x': 3, 'y': 4,";
    assertReads(PICTURE, graph(offset, "", 0, 0, 10, 5));
    assertReads(PICTURE, graph(offset, "'layoutOptions': {'edgeCoords': 'ROOT'},", 0, 0, 23, 29));
    assertReads(PICTURE, graph(offset, "'layoutOptions': {'shapeCoords': 'ROOT'},", 13, 24, 10, 5));
    assertReads(
        PICTURE, graph(offset + "'layoutOptions': {'shapeCoords': 'ROOT'},", "", 10, 20, 10, 5));
  }

  @Test
  void theBendsOfASplineAreControlPoints() {
    String splines = "'layoutOptions': {'elk.edgeRouting': 'SPLINES'},";
    String across = splines.replace("{", "{'hierarchyHandling': 'INCLUDE_CHILDREN', ");
    UnaryOperator<String> bent =
        text ->
            text.replace(
                "\"endPoint",
                "'bendPoints': [{'x': 20, 'y': 5}, {'x': 20, 'y': 9}, {'x': 30, 'y': 9}, {'x': 30, 'y': 5}], 'endPoint"
                    .replace('\'', '"'));
    assertReads(PICTURE, graph("", splines, 0, 0, 10, 5));
    assertRefused("elk.edgeRouting=ORTHOGONAL", bent.apply(graph("", splines, 0, 0, 10, 5)));
    assertRefused("curved", bent.apply(graph(across, "", 0, 0, 10, 5)));
    assertEquals(6, drawing(bent.apply(graph(splines, "", 0, 0, 10, 5))).complexity());
  }

  @Test
  void anEdgeToAGroupOrToTheRootsPortIsLeftOut() {
    String text = graph("'ports': [{'id': 'p'}],", "", 0, 0, 10, 5);
    assertReads("a(15, -25) b(55, -25)", text.replace("[\"b\"]", "[\"g\"]"));
    assertReads("a(15, -25) b(55, -25)", text.replace("[\"b\"]", "[\"p\"]"));
  }

  @Test
  void scaledGroupsAreRefusedByName() {
    assertUnusable(
        "topdownLayout", graph("'layoutOptions': {'topdownLayout': true},", "", 0, 0, 10, 5));
  }

  /** Takes options, and the edges of two boxes 30 apart. Box a has a port on either side. */
  private static String flat(String options, String... edges) {
    return """
        {'id': 'root', 'layoutOptions': {%s}, 'children': [
           {'id': 'a', 'x': 0, 'y': 0, 'width': 10, 'height': 10,
            'labels': [{'text': 'up'}, {'text': 'down'}],
            'ports': [{'id': 'in', 'x': -4, 'y': 3, 'width': 4, 'height': 4},
                      {'id': 'out', 'x': 10, 'y': 3, 'width': 4, 'height': 4}]},
           {'id': 'b', 'x': 40, 'y': 0, 'width': 10, 'height': 10}], 'edges': [%s]}
        """
        .formatted(options, String.join(",", edges))
        .replace('\'', '"');
  }

  private static String edge(String source, String target, Object... ends) {
    String section =
        ends.length == 0
            ? ""
            : "{'startPoint': {'x': %s, 'y': %s}, 'endPoint': {'x': %s, 'y': %s}}".formatted(ends);
    return "{'sources': ['%s'], 'targets': ['%s'], 'sections': [%s]}"
        .formatted(source, target, section)
        .replace('\'', '"');
  }

  @Test
  void optionsThatTheFileDoesNotShowAreFoundFromWhatFits() {
    assertReads(PICTURE, graph("", "", 0, 0, 20, 25));
    assertContains("assumed edgeCoords=ROOT for 1 edge", notes(graph("", "", 0, 0, 20, 25)));
    String absolute = graph("", "'width': 54, 'height': 14,", 12, 22, 22, 27);
    assertReads("a(17, -27) b(57, -27) e:a-b[]", absolute);
    assertContains("assumed shapeCoords=ROOT", notes(absolute));
    assertReads(PICTURE, graph("", "'width': 50, 'height': 10,", 0, 0, 10, 5));
  }

  @Test
  void anOldFilesEdgeLiesWithinTheNodeThatListsIt() {
    String text = graph("'edges': [" + edge("b", "a", 50, 22, 20, 22) + "],", "", 0, 0, 10, 5);
    assertEquals(Point.of(50, -22), Texts.layout(text).drawing().edges().get(0).bends().get(1));
    assertContains("assumed edgeCoords=PARENT for 1 edge", notes(text));
  }

  @Test
  void anEdgeThatMissesItsBoxIsNeverReadInSilence() {
    assertContains("lengthened 1 edge end", notes(flat("", edge("a", "b", 10, 5, 30, 5))));
    assertRefused(
        "ends at (30, 20) and misses the box of node \"b\"",
        flat("", edge("a", "b", 10, 20, 30, 20)));
    assertContains("1 edge may be misplaced", notes(flat("", edge("a", "b", 10, 5, 45, 5))));
    assertFalse(notes(flat("", edge("out", "b", 14, 5, 40, 5))).contains("lengthened"));
  }

  @Test
  void aRouteThatIsOutOfTrueByRoundingIsStraightened() {
    assertReads("a(5, -5) b(45, -5) a-b[]", flat("", edge("a", "b", 10, 5, 40, 5.5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'algorithm': 'mrtree', 'edgeRouting': 'ORTHOGONAL'  | layered, in place of "mrtree" | ORTHOGONAL
          'algorithm': 'layered', 'edgeRouting': 'POLYLINE'   | edgeRouting=ORTHOGONAL        | layered
          'algorithm': 'layered', 'edgeRouting': 'ORTHOGONAL' | raise --snap                  | elk.
          """)
  void theAdviceIsNoOptionThatTheFileSets(String options, String advice, String absent) {
    String text = flat(options, edge("a", "b", 10, 2, 40, 8));
    String message = Texts.refusal(text, ReadOptions.DEFAULT).message();
    assertContains(advice, message);
    assertFalse(message.contains(absent), message);
  }

  @Test
  void insideLoopsAndEdgesWithoutARouteAreLeftOutByName() {
    String routed = edge("out", "b", 14, 5, 40, 5);
    String text = flat("", edge("in", "out", 0, 5, 10, 5), routed, edge("b", "a"));
    assertReads("a(5, -5) b(45, -5) a-b[]", text);
    assertContains(
        "1 inside loop; ignored 1 edge to which ELK gave no route (first \"b--a\")", notes(text));
    assertUnusable("\"b--a\" has no \"sections\"; the file must hold", flat("", edge("b", "a")));
    assertUnusable("in place of \"box\"", flat("'algorithm': 'box'", edge("b", "a")));
    String entering =
        graph("'edges': [" + edge("c", "a") + "],", "", 0, 0, 10, 5)
            .replace("[{\"id\": \"g\"", "[{\"id\": \"c\", \"x\": 0}, {\"id\": \"g\"");
    assertContains("hierarchyHandling=INCLUDE_CHILDREN", notes(entering));
  }

  @Test
  void allLabelsAreLines() {
    assertEquals(Optional.of("up\ndown"), Texts.label(flat("")));
  }

  @Test
  void aFilmHasTheWireThroughAGroupsPortWithOneArrowhead() {
    String text =
        """
        {'id': 'root', 'edges': [%s], 'children': [
          {'id': 'a', 'x': 0, 'y': 10, 'width': 10, 'height': 10},
          {'id': 'g', 'x': 30, 'y': 0, 'width': 30, 'height': 30, 'labels': [{'text': 'G'}],
           'ports': [{'id': 'p', 'x': -4, 'y': 13, 'width': 4, 'height': 4}], 'edges': [%s],
           'children': [{'id': 'b', 'x': 10, 'y': 10, 'width': 10, 'height': 10}]}]}
        """
            .formatted(edge("a", "p", 10, 15, 26, 15), edge("p", "b", 0, 15, 10, 15))
            .replace('\'', '"');
    Layout film = Texts.withFrames(text);
    assertEquals(
        "a(5, -15) b(45, -15) p(30, -15) a-p[] p-b[]",
        Texts.brief(EdgeRoutes.tidied(film.drawing())));
    assertEquals(List.of(Arrowheads.NONE, new Arrowheads(false, true)), film.arrowheads());
    NodeBox frame = NodeBox.hull(List.of(Point.of(30, 0), Point.of(60, -30)));
    assertEquals(
        List.of(
            new Group(
                Id.of("g"),
                Optional.of("G"),
                Optional.of(frame),
                List.of(Id.of("b")),
                List.of(Id.of("p")))),
        film.groups());
    assertReads("a(5, -15) b(45, -15)", text);
  }
}
