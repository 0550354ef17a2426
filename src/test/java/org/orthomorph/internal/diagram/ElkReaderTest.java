package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertRefused;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.drawing;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
}
