package org.orthomorph.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Rational;

/** Finds a fault in a storyboard. A fault without a step or a time is shown at the start. */
final class FaultScene {
  private static final int LONGEST_TIME = 24;

  /**
   * A second drawing that explains the fault.
   *
   * @param drawing what is drawn dashed
   * @param key the key frame that it belongs to
   * @param what it is, in words
   */
  record Ghost(Drawing drawing, int key, String what) {
    String legend() {
      return "Dashed: " + what + ".";
    }
  }

  private final Storyboard board;
  private final Fault fault;
  private final int step;
  private final Rational time;

  FaultScene(Storyboard board, Fault fault) {
    this.board = board;
    this.fault = fault;
    this.step = Math.max(0, Math.min(fault.step().orElse(0), board.motions().size() - 1));
    this.time = fault.time().orElse(Rational.ZERO);
  }

  int step() {
    return step;
  }

  /** Returns how far the step has come on the grid. */
  Rational progress() {
    return view(step).progress(view(step + 1), time);
  }

  private View view(int key) {
    return board.keys().get(Math.min(key, board.motions().size())).view();
  }

  private View view() {
    return view(step).towards(view(step + 1), time);
  }

  /** Returns the fault's point on the grid, unless it has none or that is out of view. */
  Optional<PicturePoint> spot() {
    View view = view();
    return fault
        .point()
        .map(point -> new PicturePoint(view.x(point.x()), view.y(point.y())))
        .filter(it -> Math.max(Math.abs(it.x()), Math.abs(it.y())) <= View.GRID / 2);
  }

  Optional<Ghost> ghost() {
    Optional<Ghost> given =
        board
            .missed()
            .source()
            .map(it -> new Ghost(it, 0, "the given source"))
            .or(
                () ->
                    board.missed().target().map(it -> new Ghost(it, step + 1, "the given target")));
    if (given.isPresent()) {
      return given;
    }
    if (board.motions().isEmpty() || time.signum() > 0) {
      return Optional.empty();
    }
    Motion motion = board.motions().get(step);
    if (!motion.linear()) {
      return Optional.of(new Ghost(motion.to(), step + 1, "the end of this step"));
    }
    if (step > 0) {
      Drawing before = board.motions().get(step - 1).to();
      return Optional.of(new Ghost(before, step, "the end of the step before"));
    }
    return Optional.empty();
  }

  /**
   * Returns what is at fault in the step's start, by its place there. The fault may call an edge by
   * an id that only another frame has.
   */
  List<Element> marked() {
    Drawing start = board.drawing(step);
    return fault.elements().stream()
        .filter(it -> 0 <= it.index())
        .filter(it -> it.index() < (it.isNode() ? start.nodes() : start.edges()).size())
        .toList();
  }

  /** Returns the nodes and edges of another drawing that the fault names. */
  List<Element> namedIn(Drawing other) {
    return Stream.concat(
            IntStream.range(0, other.nodes().size()).mapToObj(i -> Element.node(other, i)),
            IntStream.range(0, other.edges().size()).mapToObj(i -> Element.edge(other, i)))
        .filter(it -> fault.message().contains(it.toString()))
        .toList();
  }

  static List<Integer> indices(List<Element> elements, boolean ofNodes) {
    return elements.stream().filter(it -> it.isNode() == ofNodes).map(Element::index).toList();
  }

  /** Returns the kind and the instant, such as "edges-meet in step 2 at t = 1/3". */
  String headline() {
    return Texts.visible(fault.kind())
        + (fault.step().isPresent() ? " in step " + fault.step().getAsInt() : "")
        + fault.time().map(it -> " at t = " + Texts.cut(it.toString(), LONGEST_TIME)).orElse("");
  }

  String message() {
    return Texts.visible(fault.message());
  }

  Still still() {
    Drawing drawing =
        board.motions().isEmpty() ? board.drawing(0) : board.motions().get(step).at(time);
    View view = view();
    List<String> caption = new ArrayList<>(List.of("Invalid morph: " + headline(), message()));
    ghost().ifPresent(ghost -> caption.add(ghost.legend()));
    return new Still(
        Figure.of(drawing, view::x, view::y),
        indices(marked(), true),
        indices(marked(), false),
        spot(),
        ghost().map(ghost -> board.keys().get(ghost.key()).placed(ghost.drawing())),
        caption);
  }
}
