package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.orthomorph.internal.diagram.Texts.assertContains;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertRefused;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.brief;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.fixture;
import static org.orthomorph.internal.diagram.Texts.notes;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.internal.diagram.layout.Arrowheads;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Group;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** GraphML and GML as yEd, yFiles and NetworkX write them. */
class EditorFilesTest {
  private static final String STRAIGHT = "a(5, -5) b(105, -5) a-b[]";
  private static final String POINTS =
      "<node id='a'><data key='x'>0</data></node><node id='b'><data key='x'>9</data></node>";

  private static String plain(String keys, String elements) {
    return "<graphml><key id='y'><default>0</default></key>%s<graph>%s</graph></graphml>"
        .formatted(keys, POINTS + elements);
  }

  private static String yed(String line) {
    return """
        <graphml><key id='n' yfiles.type='nodegraphics'/><key id='e' yfiles.type='edgegraphics'/><graph>
        <node id='a'><data key='n'><y:ShapeNode><y:Geometry x='0' y='0' width='10' height='10'/></y:ShapeNode></data></node>
        <node id='b'><data key='n'><y:ShapeNode><y:Geometry x='100' y='0' width='10' height='10'/></y:ShapeNode></data></node>
        <edge source='a' target='b'><data key='e'>%s</data></edge></graph></graphml>
        """
        .formatted(line);
  }

  private static String gml(String graphics) {
    return Texts.graph(
        Texts.node("a", 5, 5, 10, 10),
        Texts.node("b", 105, 5, 10, 10),
        "edge [ source a target b graphics [ " + graphics + " ] ]");
  }

  private static String yFiles(String port, String edge) {
    return """
        <graphml><key id='0' attr.name='NodeGeometry'/><key id='1' attr.name='NodeLabels'/>
        <key id='2' attr.name='EdgeGeometry'/><key id='3' attr.name='EdgeStyle'/>
        <key id='4' for='port' attr.name='PortLocationParameter'>
          <default><x:Static Member='y:FreeNodePortLocationModel.NodeCenterAnchored'/></default></key>
        <key id='5' attr.name='SharedData'/><key id='6' attr.name='Expanded'/>
        <data key='5'><y:SharedData><yjs:BezierEdgeStyle x:Key='1'/>
          <y:FreeNodePortLocationModelParameter x:Key='2' Ratio='0.5,1'/></y:SharedData></data>
        <graph><node id='a'><data key='0'><y:RectD X='0' Y='0' Width='40' Height='20'/></data>
          <data key='1'><x:List><y:Label><y:Label.Text>Pump</y:Label.Text></y:Label></x:List></data>
          <port name='p0'/><port name='p1'><data key='4'>%s</data></port></node>
        <node id='b'><data key='0'><y:RectD x='100' y='80' width='40' height='20'/></data>
          <data key='1'><x:List><y:Label Text='Tank'/></x:List></data><port name='p1'/></node>
        <edge source='a' target='b' sourceport='p1' targetport='p1'>
          <data key='2'><x:List><y:Bend Location='20,90'/></x:List></data>%s</edge></graph></graphml>
        """
        .formatted(port, edge);
  }

  @Test
  void aKeysDefaultHoldsForItsOwnKindOfElement() {
    String bends = "<key id='bends' for='edge'><default>0 5 9 5</default></key>";
    String edge = "<edge source='a' target='b'/>";
    assertReads("a(0, 0) b(9, 0) a-b[(0, -5), (9, -5)]", plain(bends, edge));
    assertReads("a(0, 0) b(9, 0) a-b[]", plain(bends.replace("'edge'", "'node'"), edge));
    assertReads(
        "a(0, 0) b(9, 0) a-b[]", plain(bends, edge.replace("/>", "><data key='bends'/></edge>")));
  }

  @Test
  void edgeIdsThatRepeatAreDropped() {
    String text =
        plain(
            "",
            "<edge id='0' source='a' target='b'/><edge id='0' source='b' target='a'><data key='bends'>9 5 0 5</data></edge>");
    assertReads("a(0, 0) b(9, 0) a-b[] b-a[(9, -5), (0, -5)]", text);
    assertContains("dropped the edges' ids, since they repeat", notes(text));
  }

  @ParameterizedTest
  @CsvSource({"BezierEdge, bezier", "SplineEdge, spline", "QuadCurveEdge, quadCurve"})
  void aCurveIsRefusedUnlessItIsStraight(String element, String type) {
    for (String control : List.of("40 5", "40 9", "140 5")) {
      Object[] at = control.split(" ");
      String point = "<y:Point x='%s' y='%s'/>".formatted(at);
      String line =
          " Line [ point [ x 5 y 5 ] point [ x %s y %s ] point [ x 105 y 5 ] ]".formatted(at);
      for (String text :
          List.of(
              yed("<y:%s><y:Path>%s</y:Path></y:%1$s>".formatted(element, point)),
              gml("type \"" + type + "\"" + line),
              gml("smooth 1" + line))) {
        if (control.equals("40 5")) {
          assertReads(STRAIGHT, text);
        } else {
          assertRefused("is curved from (5, 5)", text);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fixedRatio, 0, 0, true", "fixedRatio, 0, 1, false",
    "fixedHeight, 0, 1, true", "fixedHeight, 30, 0, false"
  })
  void anArcIsStraightOnlyIfWhatItFixesIsZero(String type, int height, int ratio, boolean flat) {
    for (String text :
        List.of(
            yed(
                "<y:ArcEdge><y:Arc type='%s' height='%s' ratio='%s'/></y:ArcEdge>"
                    .formatted(type, height, ratio)),
            gml(
                "type \"arc\" arcType \"%s\" arcHeight %s arcRatio %s"
                    .formatted(type, height, ratio)))) {
      if (flat) {
        assertReads(STRAIGHT, text);
      } else {
        assertRefused("is curved", text);
      }
    }
  }

  @Test
  void anEdgeToAGroupIsLeftOutWithANote() {
    String graphMl = fixture("yed.graphml").replace("target=\"n1::n0\"", "target=\"n1\"");
    String gml = fixture("yed.gml").replace("target 8", "target 3");
    assertEquals(2, drawing(graphMl).edges().size());
    assertEquals(2, drawing(gml).edges().size());
    assertContains("ignored 1 edge to a group's frame (first on line 28)", notes(graphMl));
    assertContains("ignored 1 edge to a group's frame (first on line 9)", notes(gml));
    assertUnusable("the group \"3\" is closed", gml.replace("h 110.0", "h 110.0 closed 1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<y:FreeNodePortLocationModelParameter Ratio='0.25,1' Offset='10,0'/>",
        "<y:GraphMLReference ResourceKey='2'/>",
        "<yjs:NodeScaledParameter offset='0,0.5'/>",
        "<x:Static Member='y:FreeNodePortLocationModel.NodeBottomAnchored'/>",
        "<x:Static member='yjs:NodeScaledPortLocationModel.NODE_BOTTOM_ANCHORED'/>"
      })
  void yFilesPlacesPortsInSeveralWays(String port) {
    Layout layout = Texts.layout(yFiles(port, ""));
    assertEquals(Point.of(20, -20), layout.drawing().edges().get(0).bends().get(0));
    assertEquals(
        "Pump(20, -10) Tank(120, -90) Pump-Tank[(20, -90)]",
        brief(Texts.read(yFiles(port, ""), ReadersTest.BY_LABEL).drawing()));
  }

  @Test
  void whatYFilesDrawsOtherwiseIsRefusedByName() {
    String port = "<y:GraphMLReference ResourceKey='2'/>";
    UnaryOperator<String> styled = style -> yFiles(port, "<data key='3'>" + style + "</data>");
    assertRefused("is curved", styled.apply("<y:GraphMLReference ResourceKey='1'/>"));
    assertRefused("is curved", styled.apply("<yjs:ArcEdgeStyle height='30'/>"));
    assertRefused("runs diagonally", styled.apply("<yjs:ArcEdgeStyle/>"));
    assertUnusable("bridge edge", styled.apply("<yjs:BridgeEdgeStyle height='30'/>"));
    assertUnusable("\"BendAnchoredParameter\"", yFiles("<y:BendAnchoredParameter/>", ""));
    assertUnusable(
        "the group \"a\" is closed",
        yFiles(port, "").replace("<port name='p0'/>", "<data key='6'>false</data><graph/>"));
  }

  @Test
  void arrowheadsAreTheEditorsOrFollowTheDirection() {
    Function<String, List<Boolean>> arrows =
        text ->
            List.of(Texts.layout(text).hasArrowAtSource(0), Texts.layout(text).hasArrowAtTarget(0));
    assertEquals(
        List.of(true, false),
        arrows.apply(
            yed("<y:PolyLineEdge><y:Arrows source='delta' target='none'/></y:PolyLineEdge>")));
    assertEquals(List.of(false, false), arrows.apply(yed("")));
    assertEquals(
        List.of(false, true),
        arrows.apply(yed("").replace("<graph>", "<graph edgedefault='directed'>")));
    assertEquals(List.of(true, true), arrows.apply(gml("arrow \"both\"")));
    assertEquals(List.of(false, true), arrows.apply(gml("targetArrow \"standard\"")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <y:ArcEdgeStyle sourceArrow='TRIANGLE'/>                          | true  | false
          <y:PolylineEdgeStyle targetArrow='{x:Static y:Arrows.NONE}'/>     | false | false
          <y:PolylineEdgeStyle targetArrow='{y:GraphMLReference 9}'/>       | false | false
          <y:S><y:S.sourceArrow><y:Arrow/></y:S.sourceArrow><y:S.targetArrow><y:Arrow type='NONE'/></y:S.targetArrow></y:S> | true | false
          <y:S><y:S.targetArrow><y:GraphMLReference ResourceKey='9'/></y:S.targetArrow></y:S> | false | false
          <y:ArrowEdgeStyle/>                                               | false | true
          """)
  void anArrowOfYFilesIsANameOrAnObject(String style, boolean atSource, boolean atTarget) {
    String text =
        yFiles("", "<data key='3'>" + style + "</data>")
            .replace("<graph>", "<graph edgedefault='directed'>")
            .replace("<y:SharedData>", "<y:SharedData><y:Arrow x:Key='9' type='NONE'/>");
    assertEquals(List.of(new Arrowheads(atSource, atTarget)), Texts.layout(text).arrowheads());
  }

  @ParameterizedTest
  @CsvSource({"none,false,false", "first,true,false", "both,true,true", "undefined,false,true"})
  void ogdfNamesTheEndsThatHaveArrows(String word, boolean atSource, boolean atTarget) {
    String edge = "<edge source='a' target='b' directed='true'><data key='arrow'>%s</data></edge>";
    assertEquals(
        List.of(new Arrowheads(atSource, atTarget)),
        Texts.layout(plain("", edge.formatted(word))).arrowheads());
  }

  @Test
  void aNodeShowsItsVisibleLabelsAsLinesWithoutTheirMarkup() {
    String labels =
        """
        <y:NodeLabel visible='false'>id</y:NodeLabel><y:NodeLabel>a &lt;b></y:NodeLabel>
        <y:NodeLabel><![CDATA[<HTML><head><style>b {}</style></head><b>Ser</b>ver
          &amp; <i>co</i><br>2</html>]]></y:NodeLabel></y:ShapeNode>
        """;
    assertEquals(
        Optional.of("a <b>\nServer & co\n2"),
        Texts.label(yed("").replaceFirst("</y:ShapeNode>", labels)));
    assertEquals(
        Optional.of("x"), Texts.label(gml("").replaceFirst("id a", "id a label \"<html><b>x\"")));
  }

  @Test
  void ourOwnLabelThatLooksLikeMarkupComesBack() throws IOException {
    Node node = new Node(Id.of("a"), Point.of(0, 0), Optional.of("<html><b>x</b>"));
    Drawing ours = new Drawing(List.of(node), List.of());
    assertEquals(ours, drawing(Texts.gml(ours)));
    assertEquals(ours, drawing(Texts.graphMl(ours)));
  }

  @Test
  void inAFilmAnEdgeToAGroupEndsAtItsFrameUnlessItIsDiagonal() {
    String text =
        Texts.graph(
            Texts.node("a", 0, 0, 10, 10),
            "node [ id g isGroup 1 graphics [ x 100 y 0 w 40 h 40 ] ]",
            Texts.node("b gid g", 100, 0, 10, 10),
            Texts.node("c", 0, 50, 10, 10),
            Texts.edge("a", "g"),
            Texts.edge("c", "g"));
    Layout film = Texts.withFrames(text);
    assertContains("g/a(80, 0) a-g/a[]", brief(EdgeRoutes.tidied(film.drawing())));
    assertContains("ignored 1 edge to a group's frame", film.file().summary().orElseThrow());
    assertEquals(List.of(Id.of("b")), film.groups().get(0).members());
    Group ofYed = Texts.withFrames(fixture("yed.graphml")).groups().get(0);
    assertEquals(Id.of("n1"), ofYed.id());
    assertEquals(2, ofYed.members().size());
  }
}
