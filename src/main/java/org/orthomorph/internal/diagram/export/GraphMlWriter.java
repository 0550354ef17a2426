package org.orthomorph.internal.diagram.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.syntax.Entities;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Writes GraphML that we read back unchanged. It gives the geometry twice, as yEd's graphics and as
 * OGDF's plain keys, since neither program reads the other's.
 */
public final class GraphMlWriter {
  private static final Pattern NAME_TOKEN = Pattern.compile("[A-Za-z0-9_.:-]++");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9_]++");
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
        <key id="nodegraphics" for="node" attr.name="nodegraphics" yfiles.type="nodegraphics"/>
        <key id="label" for="node" attr.name="label" attr.type="string"/>
        <key id="x" for="node" attr.name="x" attr.type="double"/>
        <key id="y" for="node" attr.name="y" attr.type="double"/>
        <key id="width" for="node" attr.name="width" attr.type="double"/>
        <key id="height" for="node" attr.name="height" attr.type="double"/>
        <key id="nodetag" for="node" attr.name="%1$s" attr.type="string"/>
        <key id="edgegraphics" for="edge" attr.name="edgegraphics" yfiles.type="edgegraphics"/>
        <key id="bends" for="edge" attr.name="bends" attr.type="string"/>
        <key id="edgetag" for="edge" attr.name="%1$s" attr.type="string"/>
        <graph id="G" edgedefault="directed">\
      """;
  private static final String NODE =
      """
          <node id="%s">
            <data key="nodegraphics">
              <y:ShapeNode>
                <y:Geometry x="%s" y="%s" width="%4$s" height="%4$s"/>
                <y:NodeLabel>%5$s</y:NodeLabel>
              </y:ShapeNode>
            </data>
            <data key="label">%5$s</data>
            <data key="x">%6$s</data>
            <data key="y">%7$s</data>
            <data key="width">%4$s</data>
            <data key="height">%4$s</data>
            <data key="nodetag">%8$s</data>
          </node>\
      """;
  private static final String EDGE =
      """
          <edge %ssource="%s" target="%s">
            <data key="edgegraphics">
              <y:PolyLineEdge>
                <y:Path sx="0.0" sy="0.0" tx="0.0" ty="0.0">%s</y:Path>
              </y:PolyLineEdge>
            </data>
            <data key="bends">%s</data>
            <data key="edgetag">%s</data>
          </edge>\
      """;

  private GraphMlWriter() {}

  /** Writes a whole document, and leaves the writer open. */
  public static void write(Drawing drawing, Writer writer) throws IOException {
    Export export = new Export(drawing);
    Rational radius = export.radius();
    List<String> ids = ids(drawing);
    Export.Lines out = new Export.Lines(writer);
    out.add(HEAD, Export.TAG_KEY);
    for (int i = 0; i < ids.size(); i++) {
      Node node = drawing.nodes().get(i);
      Point centre = export.shown().nodes().get(i).position();
      out.add(
          NODE,
          ids.get(i),
          Export.number(centre.x().subtract(radius)),
          Export.number(centre.y().negate().subtract(radius)),
          Export.number(radius.add(radius)),
          Entities.encode(Export.caption(node)),
          Export.number(centre.x()),
          Export.number(centre.y().negate()),
          Export.tag(node));
    }
    // NetworkX takes an id as a number if it can, and numbers edges without one itself. Of two
    // parallel edges with one number, it keeps only the last.
    boolean allNumbered =
        drawing.edges().stream().allMatch(edge -> Item.idOf(edge.name()).isInteger());
    for (int i = 0; i < drawing.edges().size(); i++) {
      Edge edge = drawing.edges().get(i);
      List<Point> bends = export.shown().edges().get(i).bends();
      out.add(
          EDGE,
          edge.id()
              .map(Id::text)
              .filter(NAME_TOKEN.asMatchPredicate())
              .filter(id -> allNumbered || !NUMBER.matcher(id).matches())
              .map(id -> "id=\"" + id + "\" ")
              .orElse(""),
          ids.get(drawing.indexOf(edge.source())),
          ids.get(drawing.indexOf(edge.target())),
          points(bends, "<y:Point x=\"%s\" y=\"%s\"/>", ""),
          points(bends, "%s %s", " "),
          Export.tag(edge));
    }
    out.add("  </graph>\n</graphml>");
  }

  /** GraphML's ids are name tokens. Nodes that have other ids are numbered. */
  private static List<String> ids(Drawing drawing) {
    List<String> own = drawing.nodes().stream().map(node -> node.id().text()).toList();
    return own.stream().allMatch(NAME_TOKEN.asMatchPredicate())
        ? own
        : IntStream.range(0, own.size()).mapToObj(i -> "n" + i).toList();
  }

  private static String points(List<Point> points, String format, String separator) {
    return points.stream()
        .map(point -> format.formatted(Export.number(point.x()), Export.number(point.y().negate())))
        .collect(Collectors.joining(separator));
  }
}
