package org.orthomorph.paper.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.function.Executable;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Curve;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgePoint;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Wire;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.lemmas.Sheet;

/** Each operation on a drawing small enough to sketch, and on one that breaks its precondition. */
class OperationsTest {
  /** A horizontal edge that two lr-wires cross upwards, with spirality 1. */
  private static final WiredDrawing TURNED_EDGE =
      Sheet.drawing("1,2 E3", "0,0 E3 N3 E2; 0,1 E2 N3 E3", "");

  private static final Reroute REROUTE = new Reroute(WireFamily.LR, 1);
  private static final MergedSlides SLIDES = MergedSlides.onLinks(WireFamily.LR, 1);

  private static WiredDrawing after(Operation operation, WiredDrawing before) {
    return operation.applyTo(before).after().simplified();
  }

  private static String turns(Curve curve) {
    return curve.path().simplified().turns().stream()
        .map(turn -> turn.name().substring(0, 1))
        .collect(Collectors.joining());
  }

  private static List<Integer> spiralities(Wire wire) {
    return wire.links().stream().map(Link::spirality).toList();
  }

  private static void assertBreaks(String claim, Executable operation) {
    assertEquals(
        "the operation requires that " + claim,
        assertThrows(IllegalArgumentException.class, operation).getMessage());
  }

  @Example
  void oneSlideLiftsWhatIsAboveOrOnTheLowerSide() {
    // The edge beside the lower side rises by the middle's length, past the one on the other side.
    WiredDrawing before = Sheet.drawing("1,2 E1; 4,3 E1", "0,1 E3 N3 E3", "");
    Zigzag zigzag = new Zigzag(before.lrWires().get(0).piece(1));
    assertEquals(
        Sheet.drawing("1,2 E1; 4,0 E1", "0,1 E6", ""),
        new ZigzagSlide(zigzag).applyTo(before).after());
  }

  @Example
  void slidesCutAnEdgeOnceForEachWire() {
    Move move = SLIDES.applyTo(TURNED_EDGE);
    DrawnEdge edge = move.after().edges().get(0);
    assertEquals(0, move.after().spirality());
    assertEquals("RLRL", turns(edge));
    assertEquals(
        List.of(false, true, true, true, true, false),
        EdgePoint.along(edge).stream().map(point -> move.originOf(point).isNew()).toList());
  }

  @Example
  void reroutingBendsAnEdgeTwiceHoweverManyWiresCrossIt() {
    WiredDrawing rerouted = after(REROUTE, TURNED_EDGE);
    assertEquals("RL", turns(rerouted.edges().get(0)));
    assertEquals(List.of(0, 1, 2, 1, 0, 1, 0), spiralities(rerouted.lrWires().get(0)));
    assertEquals(List.of(0, 1, 0, 1, 2, 1, 0), spiralities(rerouted.lrWires().get(1)));
    assertTrue(REROUTE.applyTo(rerouted).isEmpty());
  }

  @Example
  void thePapersReroutingSlidesOneLinkAndLeadsTheOtherRoundItsBend() {
    WiredDrawing rerouted = after(new SlideAndReroute(WireFamily.LR, 1), TURNED_EDGE);
    assertEquals("RL", turns(rerouted.edges().get(0)));
    assertEquals(List.of(0, 1, 2, 1, 0, 1, 0), spiralities(rerouted.lrWires().get(0)));
    assertEquals(List.of(0), spiralities(rerouted.lrWires().get(1)));
  }

  @Example
  void thePapersReroutingBendsEachEdgeOnceThoughItsLinkCrossesAnother() {
    WiredDrawing two = Sheet.drawing("1,2 E3; 1,3 E3", "0,0 E3 N4 E2; 0,1 E2 N4 E3", "");
    WiredDrawing rerouted = after(new SlideAndReroute(WireFamily.LR, 1), two);
    assertEquals(
        List.of("RL", "RL"), rerouted.edges().stream().map(OperationsTest::turns).toList());
  }

  @Example
  void aSlideRefusesAMiddleThatTwoPiecesCross() {
    WiredDrawing two = Sheet.drawing("1,2 E3; 1,3 E3", "0,0 E3 N4 E2", "");
    ZigzagSlide slide = new ZigzagSlide(new Zigzag(two.lrWires().get(0).piece(1)));
    String message =
        assertThrows(IllegalArgumentException.class, () -> slide.applyTo(two)).getMessage();
    assertTrue(message.contains("at most one piece crosses the middle"), message);
  }

  @Example
  void aSlideRefusesAnotherDrawingsPiece() {
    Link link = Sheet.drawing("1,2 E1", "0,1 E3 N3 E3", "").lrWires().get(0).piece(1);
    assertThrows(
        IllegalArgumentException.class,
        () -> new ZigzagSlide(new Zigzag(link)).applyTo(TURNED_EDGE));
    assertThrows(
        IllegalArgumentException.class,
        () -> new BendCreatingSlide(link, 1, 1).applyTo(TURNED_EDGE));
    assertThrows(IllegalArgumentException.class, () -> new BendCreatingSlide(link, 4, 1));
    assertThrows(IllegalArgumentException.class, () -> new Zigzag(link.wire().piece(0)));
  }

  @Example
  void removingExcessBendsStraightensAReroutedEdge() {
    WiredDrawing rerouted = after(REROUTE, TURNED_EDGE);
    assertTrue(new Offset(2).applyTo(rerouted).isEmpty());
    WiredDrawing offset = after(new Offset(1), rerouted);
    assertEquals("LRLR", turns(offset.edges().get(0)));
    DrawnEdge edge = after(MergedSlides.onEdges(Axis.HORIZONTAL), offset).edges().get(0);
    assertEquals("", turns(edge));
    assertEquals(Axis.VERTICAL, edge.piece(0).axis());
  }

  @Example
  void slidesRefuseALinkThatIsNoZigzagsMiddle() {
    WiredDrawing rerouted = after(REROUTE, TURNED_EDGE);
    assertBreaks("a vanishing link is the middle of a zigzag", () -> SLIDES.applyTo(rerouted));
    MergedSlides across = new MergedSlides(Axis.VERTICAL, WireFamily.LR, List.of(2), false);
    assertBreaks("links vanish along the move", () -> across.applyTo(rerouted));
  }

  @Example
  @Tag("breaks-contracts")
  void removalRefusesAnEdgeThatIsCrossedInTwoSegments() {
    WiredDrawing cut = after(SLIDES, TURNED_EDGE);
    assertBreaks("wires cross just one segment of each edge", () -> new Offset(1).applyTo(cut));
  }

  @Example
  @Tag("breaks-contracts")
  void reroutingRefusesLinksOfOppositeSpiralitiesOnOneSegment() {
    WiredDrawing drawing = Sheet.drawing("1,2 E3", "0,0 E2 N3 E1 S2 E2", "");
    assertBreaks("the links on one segment share their spirality", () -> REROUTE.applyTo(drawing));
  }
}
