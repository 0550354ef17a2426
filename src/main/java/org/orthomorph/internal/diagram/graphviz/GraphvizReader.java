package org.orthomorph.internal.diagram.graphviz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthomorph.internal.diagram.layout.EdgeRoutes;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.layout.LayoutBuilder;
import org.orthomorph.internal.diagram.layout.NodeBox;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.diagram.syntax.Item;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * Reads the output of Graphviz's {@code -Tjson}: positions are centres in points, sizes are in
 * inches, y points up, and every edge is a cubic spline.
 */
public final class GraphvizReader {
  private static final Rational POINTS_PER_INCH = Rational.of(72);
  private static final Pattern TRUE = Pattern.compile("(?i)true|yes|0*+[1-9][0-9]*+");

  private final LayoutBuilder layout;
  private final Item root;
  private final Junctions junctions = new Junctions();
  private final Map<Id, Id> names = new HashMap<>();
  private final Map<String, Set<Id>> clusters = new HashMap<>();

  /** The attributes of the graph, which are asked for at every node and edge. */
  private final Map<String, String> graph = new HashMap<>();

  private GraphvizReader(InputFile file, Item root) {
    layout = new LayoutBuilder(file);
    this.root = root;
    for (Item attribute : root.children()) {
      graph.putIfAbsent(attribute.name(), attribute.text());
    }
  }

  public static Layout read(InputFile file, Item root) {
    file.recognise("Graphviz JSON", isInverted(root));
    return new GraphvizReader(file, root).layout(file);
  }

  /** The flag -y turns the y axis round, and with it the graph's bounding box. */
  private static boolean isInverted(Item root) {
    String[] box = root.text("bb").orElse("").split(",", -1);
    return box.length == 4
        && root.get("bb").parsed(() -> Numbers.parse(box[1]).compareTo(Numbers.parse(box[3])) > 0);
  }

  /** The flag sets only a default, which the graph's own attribute overrides. */
  private String advice() {
    return switch (attribute("splines")) {
      case "" -> "lay the graph out with -Gsplines=ortho";
      case "ortho" -> "Graphviz found no orthogonal route; give the nodes more size or more room";
      default -> "lay the graph out with -Gsplines=ortho, in place of any splines in its file";
    };
  }

  private Layout layout(InputFile file) {
    file.adviseRouting(advice());
    file.adviseSpacing(
        graph.containsKey("overlap") && !isSet("overlap")
            ? "lay the graph out with a larger nodesep or sep"
            : "lay the graph out with -Goverlap=false, or with a larger nodesep");
    if (graph.containsKey("layerselect")) {
      throw root.get("layerselect")
          .error("layerselect hides parts of the graph; lay it out without that attribute");
    }
    if (isSet("landscape")
        || attribute("rotate").equals("90")
        || attribute("orientation").matches("[lL].*")) {
      file.note("ignored the rotation of the page");
    }
    List<Item> all = list(root, "edges");
    List<Item> visible =
        all.stream()
            .filter(edge -> !GraphvizText.isInvisible(edge) && !GraphvizText.isTransparent(edge))
            .toList();
    // Of the edges that concentrate draws as one line, only one has a route.
    List<Item> drawn =
        visible.stream().filter(edge -> edge.has("pos") || !isSet("concentrate")).toList();
    file.noteIgnored(all.size() - visible.size(), "invisible edge");
    file.noteIgnored(visible.size() - drawn.size(), "concentrated edge");
    Set<Id> ends = new HashSet<>();
    drawn.forEach(edge -> ends.addAll(List.of(gvid(edge, "tail"), gvid(edge, "head"))));
    drawn.forEach(this::recordEnds);
    GraphvizLook.graph(layout.looks(), root);
    file.noteIgnored(objects(file, ends, drawn), "invisible node");
    drawn.forEach(this::edge);
    return layout.build().snapped();
  }

  private void recordEnds(Item edge) {
    List<Point> spline =
        edge.find("pos")
            .filter(pos -> !pos.text().contains(";"))
            .map(pos -> points(pos, ""))
            .orElse(List.of());
    if (!spline.isEmpty() && !edge.has("ltail")) {
      junctions.add(gvid(edge, "tail"), spline);
    }
    if (!spline.isEmpty() && !edge.has("lhead")) {
      junctions.add(gvid(edge, "head"), EdgeRoutes.reversed(spline));
    }
  }

  /**
   * Adds the nodes, and returns how many are left out. An invisible one stays if a visible edge
   * ends at it. Unless frames are wanted, a cluster counts only if an edge may end at it.
   */
  private int objects(InputFile file, Set<Id> ends, List<Item> edges) {
    Set<String> frames = new HashSet<>();
    if (isSet("compound")) {
      edges.forEach(edge -> edge.text("ltail").ifPresent(frames::add));
      edges.forEach(edge -> edge.text("lhead").ifPresent(frames::add));
    }
    // Subgraphs come first among the objects.
    Rational subgraphs = own(root, "_subgraph_cnt").map(Item::number).orElse(Rational.ZERO);
    int invisible = 0;
    List<Item> groups = new ArrayList<>();
    Set<Id> shown = new HashSet<>();
    for (Item object : list(root, "objects")) {
      Id gvid = gvid(object, "_gvid");
      String name = own(object, "name").orElseGet(() -> object.get("name")).text();
      if (names.put(gvid, Item.idOf(name)) != null) {
        throw object.error("duplicate _gvid " + Numbers.quote(gvid.text()));
      }
      if (own(object, "_gvid").orElseThrow().number().compareTo(subgraphs) >= 0) {
        if (GraphvizText.isInvisible(object) && !ends.contains(gvid)) {
          invisible++;
        } else {
          node(object, name);
          shown.add(gvid);
        }
      } else if (ends.contains(gvid) || frames.contains(name) && object.has("bb")) {
        groups.add(object);
        clusters.put(
            name, list(object, "nodes").stream().map(Item::id).collect(Collectors.toSet()));
      } else if (file.keepsFrames() && GraphvizClusters.isCluster(object, name)) {
        groups.add(object);
      }
    }
    GraphvizClusters.add(layout, groups, names, shown, clusters::containsKey);
    return invisible;
  }

  /**
   * Returns one of the JSON's own keys, which a user's attribute may repeat. Attributes are
   * strings, and the only own key that is one, the name, comes before them.
   */
  private static Optional<Item> own(Item object, String key) {
    List<Item> found = object.all(key);
    return found.stream().filter(Item::isBare).findFirst().or(() -> found.stream().findFirst());
  }

  static List<Item> list(Item object, String key) {
    return own(object, key).map(Item::children).orElse(List.of());
  }

  static Id gvid(Item object, String key) {
    return own(object, key).orElseGet(() -> object.get(key)).id();
  }

  private String attribute(String name) {
    return graph.getOrDefault(name, "");
  }

  private boolean isSet(String flag) {
    return TRUE.matcher(attribute(flag)).matches();
  }

  private void node(Item node, String name) {
    Id id = Item.idOf(name);
    Item pos = node.find("pos").orElseThrow(() -> LayoutBuilder.noPosition(node, id));
    Point centre = pos.parsed(() -> Item.pointOf(pos.text().replace("!", "")));
    Rational width = node.numberOrZero("width").multiply(POINTS_PER_INCH);
    Rational height = node.numberOrZero("height").multiply(POINTS_PER_INCH);
    Optional<String> label = GraphvizText.label(node, name, attribute("name"));
    layout.node(
        node, id, label, junctions.box(gvid(node, "_gvid"), NodeBox.around(centre, width, height)));
    GraphvizLook.box(layout.looks(), id, node);
  }

  private void edge(Item edge) {
    Id tail = end(edge, "tail", "head");
    Id head = end(edge, "head", "tail");
    layout.unlessLeftOut(edge, tail, head, () -> edge(edge, tail, head));
  }

  private void edge(Item edge, Id tail, Id head) {
    Optional<Id> id = edge.text("id").map(text -> edgeId(text, edge, tail, head));
    Item pos =
        edge.find("pos")
            .orElseThrow(() -> edge.error("the edge has no route in \"pos\"; " + advice()));
    if (pos.text().contains(";")) {
      throw pos.error("the edge is merged with others; lay the graph out without concentrate");
    }
    List<Point> controls = points(pos, "");
    if (controls.size() % 3 != 1) {
      throw pos.error("a spline needs 3k + 1 points, but \"pos\" has " + controls.size());
    }
    // The spline stops short of the arrows' tips, which are written before it.
    List<Point> tailTip = points(pos, "s,");
    List<Point> headTip = points(pos, "e,");
    // Graphviz 2.42 exchanges the two tips of a straight edge that has both.
    boolean exchanged =
        gaps(headTip, controls, tailTip).compareTo(gaps(tailTip, controls, headTip)) < 0;
    List<Point> route = new ArrayList<>(exchanged ? headTip : tailTip);
    route.add(controls.get(0));
    for (int i = 3; i < controls.size(); i += 3) {
      Edge piece = new Edge(id, tail, head, controls.subList(i - 3, i + 1));
      route.addAll(layout.straightened(edge, piece));
    }
    route.addAll(exchanged ? tailTip : headTip);
    layout.edgeWithPorts(edge, id, tail, head, route);
    layout.arrowheads(
        !(exchanged ? headTip : tailTip).isEmpty(), !(exchanged ? tailTip : headTip).isEmpty());
    GraphvizLook.edge(layout.looks(), edge, controls, exchanged);
  }

  /** Returns how far the tips would lie from the spline's start and from its end. */
  private static Rational gaps(List<Point> before, List<Point> spline, List<Point> after) {
    return Stream.concat(
            before.stream().map(tip -> distance(tip, spline.get(0))),
            after.stream().map(tip -> distance(tip, spline.get(spline.size() - 1))))
        .reduce(Rational.ZERO, Rational::add);
  }

  private static Rational distance(Point a, Point b) {
    return a.x().subtract(b.x()).abs().add(a.y().subtract(b.y()).abs());
  }

  /** Returns the node at one end, or the cluster at whose frame lhead or ltail cuts the edge. */
  private Id end(Item edge, String end, String other) {
    Id gvid = gvid(edge, end);
    Id name = names.get(gvid);
    if (name == null) {
      throw edge.error("no node has the _gvid " + Numbers.quote(gvid.text()));
    }
    String cluster = edge.text("l" + end).orElse("");
    Set<Id> inside = clusters.getOrDefault(cluster, Set.of());
    return inside.contains(gvid) && !inside.contains(gvid(edge, other)) ? Item.idOf(cluster) : name;
  }

  private Id edgeId(String text, Item edge, Id tail, Id head) {
    String name =
        tail
            + edge.text("tailport").map(port -> ":" + port).orElse("")
            + (attribute("directed").equals("false") ? "--" : "->")
            + head
            + edge.text("headport").map(port -> ":" + port).orElse("");
    Map<String, String> escapes =
        new HashMap<>(
            Map.of("E", name, "T", tail.text(), "H", head.text(), "G", attribute("name")));
    edge.text("label").ifPresent(label -> escapes.put("L", GraphvizText.withNames(label, escapes)));
    return Item.idOf(GraphvizText.withNames(text, escapes));
  }

  /** Returns the points that have the prefix of an arrow's tip, or those that have none. */
  private static List<Point> points(Item pos, String prefix) {
    return pos.words().stream()
        .filter(
            word ->
                prefix.equals(
                    word.startsWith("s,") || word.startsWith("e,") ? word.substring(0, 2) : ""))
        .map(word -> pos.parsed(() -> Item.pointOf(word.substring(prefix.length()))))
        .toList();
  }
}
