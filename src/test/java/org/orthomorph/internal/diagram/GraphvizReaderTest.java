package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertRefused;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.brief;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.notes;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** What Graphviz writes beside the plain case. The expected texts are those that dot draws. */
class GraphvizReaderTest {
  private static final String DOWN = "'pos': '0,82 0,82 0,18 0,18'";

  /** Takes more attributes for the graph, for node a and for the edge from a down to b. */
  private static String graph(String ofGraph, String ofNode, String ofEdge) {
    return """
        {'name': 'G', 'directed': true, %s '_subgraph_cnt': 1, 'objects': [
          {'name': 'cluster_x', 'bb': '-30,-20,30,20', '_gvid': 0, 'nodes': [2]},
          {'_gvid': 1, 'name': 'a', %s 'pos': '0,100', 'width': '0.5', 'height': '0.5'},
          {'_gvid': 2, 'name': 'b', 'pos': '0,0', 'width': '0.5', 'height': '0.5'}],
         'edges': [{'_gvid': 0, 'tail': 1, 'head': 2, %s}]}
        """
        .formatted(ofGraph, ofNode, ofEdge)
        .replace('\'', '"');
  }

  private static Optional<String> label(String attributes) {
    return drawing(graph("", attributes.replace("\\", "\\\\"), DOWN)).nodes().get(0).label();
  }

  @Test
  void aReversedBoundingBoxMeansThatYPointsDown() {
    assertReads("a(0, 100) b(0, 0) a-b[]", graph("'bb': '0,0,54,118',", "", DOWN));
    assertReads("a(0, -100) b(0, 0) a-b[]", graph("'bb': '0,118,54,0',", "", DOWN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"invis", "invisible", "filled, invis", "invis,bold", "setlinewidth(2)invis"})
  void anInvisibleNodeStaysOnlyForAVisibleEdge(String name) {
    String style = "'style': '" + name + "',";
    assertReads("b(0, 0)", graph("", style, style + DOWN));
    assertContains(
        "1 invisible edge; ignored 1 invisible node", notes(graph("", style, style + DOWN)));
    assertReads("a(0, 100) b(0, 0) a-b[]", graph("", style, DOWN));
  }

  @Test
  void onlyAWholeStyleOrAClearColourHidesAnEdge() {
    assertReads("a(0, 100) b(0, 0) a-b[]", graph("", "", "'style': 'bold invis'," + DOWN));
    assertReads("a(0, 100) b(0, 0)", graph("", "", "'color': 'transparent'," + DOWN));
  }

  @Test
  void labelsAreWhatIsDrawn() {
    assertEquals(Optional.of("G: a"), label("'label': '\\G: \\N',"));
    assertEquals(Optional.of("C:\\new \\N"), label("'label': 'C:\\\\new \\\\N',"));
    assertEquals(Optional.of("1\n2\n3"), label("'label': '1\\n2\\r3\\l',"));
    assertEquals(Optional.of("qT&é"), label("'label': '\\q\\E\\T&amp;&eacute;',"));
    assertEquals(Optional.empty(), label("'label': '\\N',"));
    String drawn = "'_ldraw_': [{'op': 'F'}, {'op': 'T', 'text': 'u'}, {'op': 'T', 'text': 'v'}],";
    assertEquals(Optional.of("u v"), label(drawn + "'shape': 'record', 'label': '<p>u|v',"));
    assertEquals(Optional.of("u v"), label(drawn + "'label': '<b>u</b> v',"));
  }

  @Test
  void anEdgesIdMayNameItsEnds() {
    String edge = "'id': '\\\\E \\\\T\\\\H \\\\G \\\\L', 'label': 'x', 'tailport': 's'," + DOWN;
    assertReads("a(0, 100) b(0, 0) a:s->b ab G x:a-b[]", graph("", "", edge));
    assertContains("a:s--b", brief(drawing(graph("", "", edge).replace("true", "false"))));
  }

  @Test
  void attributesMayHaveTheNamesOfTheFormatsKeys() {
    assertReads(
        "a(0, 100) b(0, 0) a-b[]",
        graph(
            "'_subgraph_cnt': '9', 'edges': 'e', 'name': 'n', 'nodes': 'n', 'objects': 'o',",
            "'_gvid': '7', 'name': 'Pump',",
            "'head': '1', 'tail': 'long'," + DOWN));
    assertUnusable("Duplicate field", "{\"nodes\": [], \"edges\": [], \"edges\": []}");
  }

  @Test
  void concentrateLeavesOneOfTwoEdgesWithoutARoute() {
    String twoEdges = DOWN + "}, {'_gvid': 1, 'tail': 2, 'head': 1";
    String text = graph("'concentrate': 'true',", "", twoEdges);
    assertReads("a(0, 100) b(0, 0) a-b[]", text);
    assertContains("ignored 1 concentrated edge", notes(text));
    assertUnusable(
        "no route in \"pos\"; lay the graph out with -Gsplines=ortho", graph("", "", twoEdges));
  }

  @Test
  void anEdgeThatIsCutAtAClusterIsLeftOut() {
    String cut = "'lhead': 'cluster_x'," + DOWN;
    assertReads("a(0, 100) b(0, 0)", graph("'compound': 'true',", "", cut));
    assertContains("1 edge to a group's frame", notes(graph("'compound': 'true',", "", cut)));
    assertReads("a(0, 100) b(0, 0) a-b[]", graph("", "", cut));
  }

  @Test
  void whatIsNotHonouredIsNamed() {
    assertUnusable("layerselect", graph("'layerselect': 'x',", "", DOWN));
    assertContains("rotation of the page", notes(graph("'rotate': '90',", "", DOWN)));
    assertUnusable("plain output; lay the graph out again with -Tjson", "graph 1 0.75 0.5\nstop\n");
    String bent = "'pos': '0,82 9,60 9,40 0,18'";
    assertRefused("in place of any splines", graph("'splines': 'true',", "", bent));
    assertRefused("found no orthogonal route", graph("'splines': 'ortho',", "", bent));
  }

  @Test
  void tipsAreArrowheads() {
    Layout layout = Texts.layout(graph("", "", "'pos': 's,0,82 0,72 0,72 0,18 0,18'"));
    assertEquals(List.of(new Arrowheads(true, false)), layout.arrowheads());
  }

  @Test
  void aChangeOfFontIsNoSpaceAndAllOfHtmlsNamesAreKnown() {
    String piece = "{'op': 'T', 'pt': [%s, %s], 'align': 'l', 'width': 20, 'text': '%s'}";
    String pieces =
        String.join(
            ",",
            piece.formatted(0, 9, "Un"),
            piece.formatted(20, 9, "zip"),
            piece.formatted(50, 9, "it"),
            piece.formatted(70, 0, "now"));
    assertEquals(
        Optional.of("Unzip it now"), label("'_ldraw_': [" + pieces + "], 'label': '<b>x</b>',"));
    assertEquals(Optional.of("Unzip\nit"), label("'label': '<b>Un</b>zip<br/>it',"));
    assertEquals(
        Optional.of("α→ϑ€♦&no;"), label("'label': '&alpha;&rarr;&thetasym;&euro;&diams;&no;',"));
  }

  @Test
  void aJunctionWithoutSizeLiesWhereItsEdgesEnd() {
    String text =
        graph("", "", "'pos': '0.5,99.8 0.5,90 0.5,30 0.5,18'")
            .replaceFirst("\"width\": \"0.5\", \"height\": \"0.5\"", "\"width\": \"0\"");
    assertReads("a(1/2, 100) b(1/2, 0) a-b[]", text);
    String second =
        ", {'_gvid': 1, 'tail': 1, 'head': 2, 'pos': '-0.5,99 -0.5,90 -0.5,30 -0.5,18'}]}";
    Layout both = Texts.layout(text.strip().replaceFirst("]}$", second.replace('\'', '"')));
    assertEquals(NodeBox.around(Point.of(0, 100), Rational.of(2), Rational.of(2)), both.box(0));
    assertRefused("misses the box of node \"a\"", text.replace("0.5,", "9,"));
  }

  @Test
  void aFilmHasTheClustersAndTheEdgesThatAreCutAtThem() {
    String cut = "'lhead': 'cluster_x', 'pos': '0,82 0,82 0,20 0,20'";
    Layout film = Texts.withFrames(graph("'compound': 'true',", "", cut));
    assertEquals(
        "a(0, 100) b(0, 0) cluster_x/a(0, 20) a-cluster_x/a[]",
        brief(EdgeRoutes.tidied(film.drawing())));
    assertEquals(
        List.of(Id.of("b")), Texts.withFrames(graph("", "", DOWN)).groups().get(0).members());
  }
}
