package org.orthomorph.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.testing.Sketch;

class DrawingJsonTest {
  @Test
  void takesKeysInAnyOrderAndIgnoresUnknownOnes() {
    Drawing drawing =
        parse(
            """
            {'bends': 3, 'edges': [{'target': '7', 'source': 'a', 'id': null, 'bends': null},
                                   {'bends': [{'y': '2', 'x': 1e0, 'z': []}], 'source': 7, 'target': 7}],
             'nodes': [{'y': 0.1, 'x': '7/2', 'id': 'a', 'label': {'text': 1e999999999}},
                       {'id': 7.0, 'x': 0, 'y': 0, 'label': 'seven'}]}
            """);
    assertEquals(
        new Drawing(
            List.of(
                new Node(Id.of("a"), new Point(Rational.of(7, 2), Rational.of(1, 10))),
                new Node(Id.of(7), Point.of(0, 0), Optional.of("seven"))),
            List.of(
                new Edge(Optional.empty(), Id.of("a"), Id.of(7), List.of()),
                new Edge(Optional.empty(), Id.of(7), Id.of(7), Sketch.points(1, 2)))),
        drawing);
    assertTrue(drawing.nodes().get(1).id().isInteger());
  }

  @Test
  void writesALineForEachNodeAndEdge() {
    assertEquals(
        """
        {
          "nodes": [
            {"id": "a", "x": 0, "y": 0},
            {"id": "b", "x": 3, "y": 2}
          ],
          "edges": [
            {"id": "e", "source": "a", "target": "b", "bends": [{"x": 0, "y": 2}]}
          ]
        }
        """,
        DrawingJson.text(
            new Sketch().node("a", 0, 0).node("b", 3, 2).edge("e", "a", "b", 0, 2).drawing()));
  }

  @ParameterizedTest
  @CsvSource({
    "9007199254740992, 9007199254740992",
    "-9007199254740993, \"-9007199254740993/1\"",
    "1e20, 100000000000000000000",
    "1e23, \"100000000000000000000000/1\"",
    "0.5, \"1/2\""
  })
  void writesANumberOnlyIfItIsAnIntegerThatADoubleHolds(String number, String written) {
    String text = DrawingJson.text(dot(Numbers.parse(number)));
    assertTrue(text.contains("\"x\": " + written + ","), text);
  }

  @Test
  void writesAPowerOfTwoBeyondDoublesAsAString() {
    assertTrue(DrawingJson.text(dot(Rational.of(BigInteger.TWO.pow(1024)))).contains("/1\""));
  }

  @Test
  void doesNotWriteWhatItCouldNotRead() {
    assertThrows(
        InputException.class, () -> DrawingJson.text(dot(Rational.of(BigInteger.TEN.pow(2000)))));
  }

  @Property(seed = "1", tries = 300)
  void readsBackWhatItWrites(
      @ForAll @CharRange(from = 0, to = 0xffff) String name,
      @ForAll @BigRange(min = "-1e60", max = "1e60") BigInteger numerator,
      @ForAll @BigRange(min = "1", max = "1e30") BigInteger denominator) {
    Point point = new Point(Rational.of(numerator, denominator), Rational.of(numerator));
    Id id = Id.of(name + "\udc00");
    Drawing drawing =
        new Drawing(
            List.of(new Node(id, point, Optional.of(name))),
            List.of(new Edge(Id.of(numerator), id, id, List.of(point, point))));
    assertEquals(drawing, DrawingJson.parse("f", DrawingJson.text(drawing)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` ` | the file is empty
          [] | line 1, column 1: expected a drawing, which is an object, but found an array
          {'nodes': []} | line 1, column 13: the drawing has no "edges"
          {'steps': []} | line 1, column 13: this is a morph, where a drawing is needed
          {'nodes': [ | line 1, column 12 (nodes): malformed JSON: the file ends too early
          {'nodes': 3} | line 1, column 11 (nodes): expected an array, but found the number "3"
          {'nodes': [], 'edges': []} {} | line 1, column 28: more text follows the end of the JSON document
          {'nodes': [{'id': 1, 'x': 0}]} | line 1, column 28 (nodes[0]): the node has no "y"
          {'nodes': [{'x': '1/0'}]} | line 1, column 18 (nodes[0].x): "1/0" has a zero denominator
          {'nodes': [{'x': null}]} | line 1, column 18 (nodes[0].x): expected a number, but found null
          {'nodes': [{'x': NaN}]} | line 1, column 21 (nodes[0].x): malformed JSON: Non-standard token 'NaN'
          {'nodes': [{'x': 1, 'x': 2}]} | line 1, column 24 (nodes[0].x): malformed JSON: Duplicate field 'x'
          {'nodes': [{'x': 1e999999999}]} | line 1, column 18 (nodes[0].x): the exponent of "1e999999999" is past the limit of 2000
          {'nodes': [{'id': 1.5}]} | line 1, column 19 (nodes[0].id): expected an id, which is a string or an integer, but found the number "1.5"
          {'nodes': [{'id': 1, 'x': 0, 'y': 0}, {'id': '1'}]} | line 1, column 46 (nodes[1].id): duplicate node id "1"
          {'edges': [{'id': 1, 'source': 1, 'target': 1}, {'id': 1}]} | line 1, column 56 (edges[1].id): duplicate edge id "1"
          {'edges': [{'source': 'q', 'target': 'q'}], 'nodes': []} | line 1, column 12 (edges[0].source): unknown node id "q"
          """)
  void namesThePlaceAndTheCause(String json, String message) {
    assertEquals(
        "f.json: " + message, assertThrows(InputException.class, () -> parse(json)).getMessage());
  }

  @Test
  void limitsNestingEvenUnderUnknownKeys() {
    String within = "[".repeat(199) + "]".repeat(199);
    assertEquals(0, parse("{'nodes': [], 'edges': [], 'a': " + within + "}").complexity());
    String message =
        assertThrows(InputException.class, () -> parse("{'a': " + "[".repeat(100_000)))
            .getMessage();
    assertTrue(message.endsWith("limit of 200 levels") && message.length() < 250, message);
  }

  private static Drawing dot(Rational x) {
    return new Drawing(List.of(new Node(Id.of("a"), new Point(x, Rational.ZERO))), List.of());
  }

  private static Drawing parse(String json) {
    return DrawingJson.parse("f.json", json.replace('\'', '"'));
  }
}
