package org.orthomorph.internal.generate;

import java.util.function.BiConsumer;

/**
 * Pairs that must be refused. Each is a random graph with a small difference attached at the east
 * end of its bottom row, and then deformed like the equivalent pairs.
 */
public final class NearMisses {
  private NearMisses() {}

  /** Every cyclic order is reversed, and a node of degree 3 makes that matter. */
  public static DrawingPair mirror(int size, Dice dice) {
    LatticeDrawing source = with(base(size, dice), (figure, hub) -> fork(figure, hub, 1));
    return Graphs.stirredPair(source, source.mapped(LatticePoint::mirrored), dice);
  }

  /** Two leaves change places. */
  public static DrawingPair cyclicOrder(int size, Dice dice) {
    LatticeDrawing base = base(size, dice);
    return Graphs.stirredPair(
        with(base, (figure, hub) -> fork(figure, hub, 1)),
        with(base, (figure, hub) -> fork(figure, hub, -1)),
        dice);
  }

  /** An edge keeps its ports, but passes the graph on the other side. */
  public static DrawingPair outerFace(int size, Dice dice) {
    LatticeDrawing base = base(size, dice);
    long top = LatticeBox.around(base.nodes).top();
    return Graphs.stirredPair(
        with(base, (figure, hub) -> bypass(figure, hub, top + 1)),
        with(base, (figure, hub) -> bypass(figure, hub, -1)),
        dice);
  }

  /** An isolated node lies inside a loop, or outside it. */
  public static DrawingPair containingFace(int size, Dice dice) {
    LatticeDrawing base = base(size, dice);
    return Graphs.stirredPair(
            with(base, (figure, hub) -> loopAndNode(figure, hub, 1)),
            with(base, (figure, hub) -> loopAndNode(figure, hub, 3)),
            dice)
        .eitherWay(dice);
  }

  /** A hook ends short of the edge that it comes from, or on it. */
  public static DrawingPair touching(int size, Dice dice) {
    LatticeDrawing base = base(size, dice);
    return Graphs.stirredPair(
            with(base, (figure, hub) -> hook(figure, hub, 1)),
            with(base, (figure, hub) -> hook(figure, hub, 0)),
            dice)
        .eitherWay(dice);
  }

  /** The last leaf hangs from the hub, or from the leaf before it. */
  public static DrawingPair rewired(int size, Dice dice) {
    LatticeDrawing base = base(size, dice);
    return Graphs.stirredPair(
        with(base, (figure, hub) -> fork(figure, hub, 1)),
        with(
            base,
            (figure, hub) -> {
              LatticePoint place = figure.nodes.get(hub);
              figure.extend(figure.extend(hub, place.plus(0, 1)), place.plus(1, 1));
            }),
        dice);
  }

  /** Returns a random graph whose last node, the hub, lies two cells east of all others. */
  private static LatticeDrawing base(int size, Dice dice) {
    LatticeDrawing figure = Graphs.random(size - 3, dice);
    int corner = Lattice.side(figure.nodes.size()) - 1;
    figure.extend(corner, figure.nodes.get(corner).plus(2, 0));
    return figure;
  }

  private static LatticeDrawing with(
      LatticeDrawing base, BiConsumer<LatticeDrawing, Integer> addition) {
    LatticeDrawing figure = base.copy();
    addition.accept(figure, base.nodes.size() - 1);
    return figure;
  }

  private static void fork(LatticeDrawing figure, int hub, int firstSide) {
    figure.extend(hub, figure.nodes.get(hub).plus(0, firstSide));
    figure.extend(hub, figure.nodes.get(hub).plus(0, -firstSide));
  }

  private static void bypass(LatticeDrawing figure, int hub, long row) {
    long east = figure.nodes.get(hub).x() + 1;
    figure.edge(
        hub,
        0,
        new LatticePoint(east, 0),
        new LatticePoint(east, row),
        new LatticePoint(-1, row),
        new LatticePoint(-1, 0));
  }

  private static void loopAndNode(LatticeDrawing figure, int hub, int nodeOffset) {
    LatticePoint place = figure.nodes.get(hub);
    figure.edge(hub, hub, place.plus(2, 0), place.plus(2, 2), place.plus(0, 2));
    figure.node(place.plus(nodeOffset, 1));
  }

  private static void hook(LatticeDrawing figure, int hub, int gap) {
    LatticePoint place = figure.nodes.get(hub);
    figure.extend(hub, place.plus(-1, gap), place.plus(0, 2), place.plus(-1, 2));
  }
}
