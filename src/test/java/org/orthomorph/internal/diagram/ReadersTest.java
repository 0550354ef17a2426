package org.orthomorph.internal.diagram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.brief;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.fixture;
import static org.orthomorph.internal.diagram.Texts.notes;
import static org.orthomorph.internal.diagram.Texts.read;
import static org.orthomorph.internal.diagram.Texts.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;

/** Each program's conventions, on files that all show one triangle. */
class ReadersTest {
  static final ReadOptions BY_LABEL = new ReadOptions(Match.LABEL, Boxes.AUTO, Optional.empty());
  private static final String TRIANGLE =
      "café(30, -15) b(120, -15) c(120, -80) café-b[] b-c[] café-c[(30, -80)]";

  static List<String> fixtures() {
    return List.of(
        "ogdf.gml",
        "yed.gml",
        "ogdf.graphml",
        "yed.graphml",
        "yfiles.graphml",
        "elk.json",
        "graphviz.json",
        "contest.json",
        "figure.ipe");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void everyFormatGivesTheSameTriangle(String name) {
    assertEquals(TRIANGLE, brief(read(fixture(name), BY_LABEL).drawing()));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void encodingsAndLineEndsChangeNothing(String name) {
    String text = fixture(name);
    List<byte[]> variants =
        new ArrayList<>(
            List.of(
                ("\ufeff" + text).getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                ("\n \n" + text).getBytes(UTF_8),
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8)));
    if (!name.endsWith(".json")) {
      String declared =
          text.replaceFirst("<\\?xml.*", "<?xml version='1.0' encoding='windows-1252'?>");
      variants.add(declared.getBytes(ISO_8859_1));
    }
    for (byte[] variant : variants) {
      assertEquals(
          drawing(text), DrawingFiles.parse("F.TXT", variant, ReadOptions.DEFAULT).drawing());
    }
  }

  @Test
  void oneStrayByteDoesNotMakeUtf8IntoLatin1() {
    byte[] bytes = fixture("ogdf.gml").replace("\"b\"", "\"~\"").getBytes(UTF_8);
    bytes[new String(bytes, ISO_8859_1).indexOf('~')] = (byte) 0xeb;
    assertContains(
        "line 6: the byte 0xeb is not valid UTF-8",
        assertThrows(
                InputException.class, () -> DrawingFiles.parse("f", bytes, ReadOptions.DEFAULT))
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ogdf.gml", "contest.json", "figure.ipe", "elk.json"})
  void labelsMatchHoweverTheirAccentsAreStored(String name) {
    assertEquals(TRIANGLE, brief(read(fixture(name).replace("é", "e\u0301"), BY_LABEL).drawing()));
  }

  @Test
  void numbersMayBeStringsOrHaveExponents() {
    assertEquals(
        drawing(fixture("ogdf.gml")),
        drawing(
            fixture("ogdf.gml")
                .replace("120.0000000000", "1.2E+2")
                .replace("x 30.0", "x \"30\"")
                .replace("id 1", "id \"1\"")));
    assertEquals(
        drawing(fixture("elk.json")), drawing(fixture("elk.json").replace(": 40", ": \"4e1\"")));
  }

  @Test
  void idsAndLabelsAreKept() {
    assertReads(
        "n0(30, -15) n1::n0(120, -15) n1::n1(120, -80) e0:n0-n1::n0[] e1:n1::n0-n1::n1[] e2:n0-n1::n1[(30, -80)]",
        fixture("yed.graphml"));
    assertEquals(Optional.of("café"), drawing(fixture("yed.gml")).node(Id.of(7)).label());
    assertEquals(drawing(fixture("ogdf.gml")).nodes(), drawing(fixture("ogdf.graphml")).nodes());
  }

  @Test
  void theNotesSayWhatReadingDid() {
    assertEquals(
        "f: read as GraphML, with y negated; ignored 1 group frame;"
            + " snapped 4 coordinate values by at most 0.00015 (tolerance 0.001)\nboxes: points",
        notes(fixture("yed.graphml")));
    assertEquals("", notes(fixture("contest.json")));
  }

  @Test
  void elkMayUseThePagesCoordinates() {
    String absolute =
        fixture("elk.json")
            .replace(
                "\"id\": \"root\",",
                "\"id\": \"root\", \"layoutOptions\": {\"elk.json.shapeCoords\": \"ROOT\", \"org.eclipse.elk.json.edgeCoords\": \"ROOT\"},")
            .replace("10, \"y\": 5", "100, \"y\": 0")
            .replace("10, \"y\": 75", "100, \"y\": 70")
            .replace("30, \"y\": 25", "120, \"y\": 20")
            .replace("30, \"y\": 75", "120, \"y\": 70");
    assertEquals(drawing(fixture("elk.json")), drawing(absolute));
    assertEquals(
        drawing(absolute), drawing(fixture("elk.json").replace("\"container\": \"g\",", "")));
  }

  @Test
  void graphvizMayExchangeTheTipsOfAnEdge() {
    String text = fixture("graphviz.json");
    assertEquals(drawing(text), drawing(text.replace("s,120,-19.2", "s,120,-80 e,120,-19.2")));
  }

  @Test
  void ourJsonMayHaveAnyOtherKeys() {
    assertReads("", "{\"children\": [], \"objects\": [], \"nodes\": [], \"edges\": []}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ogdf.gml      | id 1          | id 0               | line 6: duplicate node id "0"
          ogdf.gml      | target 1      | target 5           | line 8: unknown node id "5"
          ogdf.gml      | w 40.0        | w -4               | line 5: node "0" has a negative size
          ogdf.gml      | x 40.0        | x 1e999999999      | line 8: in "x", the exponent
          ogdf.gml      | x 40.0        | x 40,5             | line 8: in "x", "40,5" is not a number
          ogdf.gml      | x 40.0        | x 40 x 41          | line 8: more than one "x"
          ogdf.gml      | graphics [ x  | other [ x          | line 5: node "0" has no position
          ogdf.graphml  | 40.000000 15  | 15                 | line 13: "data" must hold an x and a y
          ogdf.graphml  | <edge id="1"  | <hyperedge id="1"  | line 14: a hyperedge
          ogdf.graphml  | name="x"      | name="left"        | line 10: node "0" has no position
          ogdf.graphml  | </graph>      | </graf>            | line 16: malformed XML
          yed.graphml   | "group"       | "folder"           | line 12: the group "n1" is closed
          elk.json      | ["p"]         | ["p", "c"]         | line 9: the edge must have one source
          elk.json      | "x": 0, "y": 0, | "z": 0,          | line 3: node "café" has no position
          graphviz.json | "head": 2     | "head": 7          | line 8: no node has the _gvid "7"
          graphviz.json | 91.7,-15 91.7 | 91.7               | line 8: a spline needs 3k + 1 points
          graphviz.json | "pos": "20    | "other": "20       | line 4: node "café" has no position
          figure.ipe    | 104 -64 l     | 100 -64 l          | line 21: the path ends at (116, -80)
          figure.ipe    | 14 1 m        | 14 1 l             | line 21: malformed path
          figure.ipe    | 0 1 16 -16    | 0 1                | line 21: a matrix needs six numbers
          """)
  void aDamagedFileNamesItsLine(String name, String from, String to, String message) {
    assertUnusable("f: " + message, fixture(name).replace(from, to));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graphviz.json | 120,-40      | 130,-40        | line 9: edge "n1--c" is curved from (120, -29.2)
          yed.graphml   | PolyLineEdge | BezierEdge     | line 34: edge "e2" is curved from (30, 20)
          yed.gml       | [ Line       | [ type "bezier" Line | line 11: edge "7--9" is curved
          figure.ipe    | 14 -64 l     | 20 0 14 -64 c  | line 21: edge "café--c" is curved from (30, -15)
          """)
  void aCurveIsNotTakenForItsControlPoints(String name, String from, String to, String message) {
    assertContains(
        message, refusal(fixture(name).replace(from, to), ReadOptions.DEFAULT).message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digraph G { graph [bb=\"0,0,9,9\"]; a -> b }",
        "/* x */ strict graph{a--b}",
        "// x\ngraph \"G\" {}"
      })
  void aDotFileGetsTheCommandThatConvertsIt(String text) {
    InputException error =
        assertThrows(
            InputException.class,
            () -> DrawingFiles.parse("my g.DOT", text.getBytes(UTF_8), ReadOptions.DEFAULT));
    assertContains("dot -Tjson -Gsplines=ortho 'my g.DOT' -o 'my g.json'", error.getMessage());
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() {
    assertUnusable("the file is empty", " \n");
    assertUnusable("not recognised; expected JSON", "a,b\n1,2\n");
    assertUnusable("the root \"svg\"", "<svg/>");
    assertUnusable("ipetoipe -xml f", "%PDF-1.4");
    assertUnusable("Markdown code block", "```\n" + fixture("yed.gml") + "```");
    assertUnusable("this is a morph", "{\"steps\": []}");
    assertUnusable("ends too early", fixture("elk.json").substring(0, 500));
  }

  @Test
  void matchingByLabelNeedsDistinctLabels() {
    String twins = fixture("ogdf.gml").replace("\"c\"", "\"b\"");
    assertContains(
        "line 7: --match label needs distinct labels, but the nodes \"1\" and \"2\" are both called \"b\"",
        assertThrows(InputException.class, () -> read(twins, BY_LABEL)).getMessage());
  }
}
