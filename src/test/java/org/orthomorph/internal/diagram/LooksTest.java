package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.diagram.animate.Film;
import org.orthomorph.internal.diagram.animate.Films;
import org.orthomorph.internal.diagram.look.Area;
import org.orthomorph.internal.diagram.look.Colours;
import org.orthomorph.internal.diagram.look.EdgeLook;
import org.orthomorph.internal.diagram.look.EdgeLook.EndLook;
import org.orthomorph.internal.diagram.look.Fill;
import org.orthomorph.internal.diagram.look.Font;
import org.orthomorph.internal.diagram.look.LineStyle;
import org.orthomorph.internal.diagram.look.Mark;
import org.orthomorph.internal.diagram.look.Mark.Shape;
import org.orthomorph.internal.diagram.look.Mark.Text;
import org.orthomorph.internal.diagram.look.Spot;

/** What is read of how a diagram looks, and what is noted as left out. */
class LooksTest {
  @TempDir Path folder;

  private DiagramFiles read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("diagram"), text);
    return DiagramFiles.read(file, file, ReadOptions.DEFAULT);
  }

  private static List<Mark> marks(Diagram diagram, int node) {
    return diagram.nodes().get(node).look().orElseThrow();
  }

  private static List<String> texts(List<Mark> marks) {
    return marks.stream().filter(Text.class::isInstance).map(it -> ((Text) it).text()).toList();
  }

  @Test
  void graphvizGivesEachPartItsDrawOperations() throws IOException {
    DiagramFiles files = read(Films.graphviz("Helvetica-BoldOblique", "#FF0000"));
    Diagram diagram = files.before();
    assertEquals(Optional.of("#fffff0"), diagram.backdrop().orElseThrow().paper());
    Font font = new Font("Helvetica", true, true, Colours.BLACK);
    assertEquals(
        List.of(
            Shape.polygon(
                Spot.all(0, 18, -36, 0, 0, -18, 36, 0),
                new LineStyle(Colours.BLACK, 1),
                Fill.of("#ff0000")),
            new Text("upper", new Spot(-10, 2), 0, 2, 10, font),
            new Text("lower", new Spot(-10, -8), 0, 2, 10, font)),
        marks(diagram, 0));
    assertEquals(List.of(), marks(diagram, 1));
    assertEquals(
        new Area(Spot.ORIGIN, 88, 60), Area.round(diagram.groups().get(0).look().orElseThrow()));
    EdgeLook edge = diagram.edges().get(0).look().orElseThrow();
    assertEquals(List.of(new LineStyle("#0000ff", 1, List.of(5.0, 2.0))), edge.lines());
    assertEquals(EndLook.BARE, edge.atSource());
    assertEquals(Spot.all(10, -4, 0, 0, 10, 4), edge.atTarget().marks().get(0).points());
    assertEquals(List.of("yes"), texts(edge.labels().get(0)));
    assertTrue(files.notes().get(0).contains("ignored 1 image"));
  }

  @Test
  void aLookThatIsMissingOrMalformedIsNoted() throws IOException {
    String whole = Films.graphviz("x", "#ff0000");
    DiagramFiles malformed = read(whole.replace("[14, 100]", "[14]"));
    assertEquals(Optional.empty(), malformed.before().nodes().get(0).look());
    assertTrue(malformed.notes().get(0).contains("ignored 1 malformed style"));
    assertTrue(read(whole.replace("_draw_", "other")).notes().get(0).contains("drew plain boxes"));
  }

  @Test
  void elkPlacesLabelsPortsAndJunctions() throws IOException {
    Diagram diagram =
        read("""
            {"id": "root", "children": [
              {"id": "a", "x": 0, "y": 0, "width": 40, "height": 20,
               "labels": [{"text": "below", "x": 0, "y": 25, "width": 40, "height": 10}]},
              {"id": "b", "x": 100, "y": 0, "width": 40, "height": 20,
               "ports": [{"id": "p", "x": -6, "y": 7, "width": 6, "height": 6}]}],
             "edges": [{"id": "e", "sources": ["a"], "targets": ["p"],
               "sections": [{"startPoint": {"x": 40, "y": 10}, "endPoint": {"x": 94, "y": 10}}],
               "labels": [{"text": "wire", "x": 50, "y": 12, "width": 20, "height": 10}],
               "junctionPoints": [{"x": 60, "y": 10}]}]}""")
            .before();
    assertEquals(0, marks(diagram, 0).get(1).area().centre().distance(new Spot(0, -20)), 0.01);
    assertEquals(List.of(), texts(marks(diagram, 1)));
    EdgeLook edge = diagram.edges().get(0).look().orElseThrow();
    assertEquals(new Area(new Spot(3, 0), 6, 6), edge.atTarget().marks().get(0).area());
    assertEquals(new Spot(6, 0), edge.atTarget().marks().get(1).points().get(0));
    assertEquals(0, Area.round(edge.labels().get(0)).centre().distance(new Spot(60, -17)), 0.01);
    assertEquals(0, Area.round(edge.labels().get(1)).centre().distance(new Spot(60, -10)), 0.01);
  }

  @Test
  void yedLooksTheSameInGraphMlAndInGml() throws IOException {
    Diagram graphMl =
        read("""
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
            <key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
            <graph edgedefault="directed">
            <node id="a"><data key="n"><y:ShapeNode><y:Geometry x="0" y="0" width="40" height="20"/>
              <y:Fill color="#FFCC00"/><y:Shape type="diamond"/>
              <y:NodeLabel fontStyle="bold" textColor="#FF0000">A</y:NodeLabel></y:ShapeNode></data></node>
            <node id="b"><data key="n"><y:ShapeNode><y:Geometry x="0" y="80" width="40" height="20"/>
              <y:Shape type="star5"/></y:ShapeNode></data></node>
            <edge source="a" target="b"><data key="e"><y:PolyLineEdge><y:Path/>
              <y:LineStyle color="#0000FF" type="dashed" width="2"/><y:Arrows source="none" target="white_delta"/>
              <y:EdgeLabel x="5" y="25" width="20" height="10">go</y:EdgeLabel></y:PolyLineEdge></data></edge>
            </graph></graphml>""")
            .before();
    DiagramFiles gml =
        read(
            """
            Creator "yFiles" graph [
            node [ id 0 graphics [ x 20 y 10 w 40 h 20 type "diamond" fill "#FFCC00" ]
              LabelGraphics [ text "A" fontStyle "bold" color "#FF0000" anchor "c" ] ]
            node [ id 1 graphics [ x 20 y 90 w 40 h 20 type "star5" ] ]
            edge [ source 0 target 1 graphics [ fill "#0000FF" style "dashed" width 2 targetArrow "white_delta" ] ] ]""");
    assertEquals(marks(graphMl, 0), marks(gml.before(), 0));
    assertEquals(
        Shape.polygon(
            Spot.all(0, -10, 20, 0, 0, 10, -20, 0),
            new LineStyle(Colours.BLACK, 1),
            Fill.of("#ffcc00")),
        marks(graphMl, 0).get(0));
    EdgeLook edge = graphMl.edges().get(0).look().orElseThrow();
    EdgeLook same = gml.before().edges().get(0).look().orElseThrow();
    assertEquals(List.of(edge.lines(), edge.atTarget()), List.of(same.lines(), same.atTarget()));
    assertEquals(0, Area.round(edge.labels().get(0)).centre().distance(new Spot(35, -50)), 0.01);
    assertTrue(gml.notes().get(0).contains("ignored 1 uncommon shape"));
  }

  @Test
  void edgeIdsThatCountUpGiveWay() {
    String a = "a 0 0 40 20";
    String b = "b 0 60 40 20";
    Film film =
        Films.calm(
            Films.elk(a, b, "e1:a>b 10 20 10 60"),
            Films.elk(a, b, "e1:b>a 30 60 30 20", "e2:a>b 10 20 10 60"));
    assertEquals(1, film.kept().size());
  }
}
