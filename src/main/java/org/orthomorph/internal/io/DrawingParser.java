package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.NonNull;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Reads one drawing, with its keys in any order. */
final class DrawingParser {
  private final JsonInput in;
  private final Set<Id> nodeIds = new HashSet<>();
  private final Set<Id> edgeIds = new HashSet<>();
  private final List<JsonLocation> edgePlaces = new ArrayList<>();

  private DrawingParser(JsonInput in) {
    this.in = in;
  }

  static Drawing read(JsonInput in) throws IOException {
    return new DrawingParser(in).drawing();
  }

  private Drawing drawing() throws IOException {
    List<Node> nodes = null;
    List<Edge> edges = null;
    boolean hasSteps = false;
    in.object("a drawing");
    while (in.nextField()) {
      hasSteps |= in.key().equals("steps");
      switch (in.key()) {
        case "nodes" -> nodes = list(unused -> node());
        case "edges" -> edges = list(unused -> edge());
        default -> in.skip();
      }
    }
    if (nodes == null && hasSteps) {
      throw in.error("this is a morph, where a drawing is needed");
    }
    List<Node> allNodes = required(nodes, "drawing", "nodes");
    List<Edge> allEdges = required(edges, "drawing", "edges");
    for (int i = 0; i < allEdges.size(); i++) {
      requireNode(allEdges.get(i).source(), i, "source");
      requireNode(allEdges.get(i).target(), i, "target");
    }
    return new Drawing(allNodes, allEdges);
  }

  private void requireNode(Id id, int edge, String end) {
    if (!nodeIds.contains(id)) {
      throw in.error(
          edgePlaces.get(edge),
          "edges[" + edge + "]." + end,
          "unknown node id " + Numbers.quote(id.text()));
    }
  }

  private Node node() throws IOException {
    Id id = null;
    Rational x = null;
    Rational y = null;
    Optional<String> label = Optional.empty();
    in.object("a node");
    while (in.nextField()) {
      switch (in.key()) {
        case "id" -> id = freshId(nodeIds, "node");
        case "x" -> x = in.number();
        case "y" -> y = in.number();
        case "label" -> label = label();
        default -> in.skip();
      }
    }
    return new Node(
        required(id, "node", "id"),
        new Point(required(x, "node", "x"), required(y, "node", "y")),
        label);
  }

  /** Other programs keep all sorts of things under "label"; those count as unknown keys. */
  private Optional<String> label() throws IOException {
    if (in.isString() || in.isNumber()) {
      return Optional.of(in.text());
    }
    in.skip();
    return Optional.empty();
  }

  private Edge edge() throws IOException {
    Optional<Id> id = Optional.empty();
    Id source = null;
    Id target = null;
    List<Point> bends = List.of();
    in.object("an edge");
    edgePlaces.add(in.location());
    while (in.nextField()) {
      switch (in.key()) {
        case "id" -> id = in.isNull() ? Optional.empty() : Optional.of(freshId(edgeIds, "edge"));
        case "source" -> source = id();
        case "target" -> target = id();
        case "bends" -> bends = in.isNull() ? List.of() : list(unused -> bend());
        default -> in.skip();
      }
    }
    return new Edge(
        id, required(source, "edge", "source"), required(target, "edge", "target"), bends);
  }

  private Point bend() throws IOException {
    Rational x = null;
    Rational y = null;
    in.object("a bend");
    while (in.nextField()) {
      switch (in.key()) {
        case "x" -> x = in.number();
        case "y" -> y = in.number();
        default -> in.skip();
      }
    }
    return new Point(required(x, "bend", "x"), required(y, "bend", "y"));
  }

  private Id freshId(Set<Id> seen, String owner) throws IOException {
    Id id = id();
    if (!seen.add(id)) {
      throw in.error("duplicate " + owner + " id " + Numbers.quote(id.text()));
    }
    return id;
  }

  private Id id() throws IOException {
    if (in.isString()) {
      return Id.of(in.text());
    }
    if (in.isNumber()) {
      Rational number = in.number();
      if (number.isInteger()) {
        return Id.of(number.numerator());
      }
    }
    throw in.unexpected("an id, which is a string or an integer");
  }

  private <T> List<T> list(JsonInput.Value<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    in.array();
    while (in.nextElement()) {
      list.add(element.read(in));
    }
    return list;
  }

  private <T> @NonNull T required(@Nullable T value, String owner, String key) {
    if (value == null) {
      throw in.error("the " + owner + " has no \"" + key + "\"");
    }
    return value;
  }
}
