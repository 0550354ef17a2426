package org.orthomorph.internal.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.diagram.ReadOptions.Boxes;
import org.orthomorph.internal.diagram.ReadOptions.Match;
import org.orthomorph.internal.diagram.boxes.BoxEquivalence;
import org.orthomorph.internal.diagram.boxes.Outlines;
import org.orthomorph.internal.diagram.boxes.Shrinking;
import org.orthomorph.internal.diagram.layout.Layout;
import org.orthomorph.internal.diagram.matching.Labels;
import org.orthomorph.internal.diagram.matching.Renumbering;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.RefusalException;

/**
 * Reads drawings from files of any format. Every method throws {@link InputException} for an
 * unusable file, and {@link RefusalException} for another program's drawing that is not planar and
 * orthogonal. An exact drawing is returned as it stands, unless it has to become outlines.
 */
public final class DrawingFiles {
  /** A drawing, and what reading did to it, as lines for the summary. */
  public record One(Drawing drawing, List<String> notes) {}

  /** Two drawings whose boxes were treated alike, and lines for the summary. */
  public record Two(Drawing source, Drawing target, List<String> notes) {}

  /** A layout with its drawing of points, or else with the reason why it has none. */
  private record PointForm(
      Layout layout, Optional<Drawing> points, Optional<RefusalException> obstacle) {
    static PointForm of(Layout layout) {
      try {
        return new PointForm(layout, Optional.of(Shrinking.points(layout)), Optional.empty());
      } catch (RefusalException e) {
        return new PointForm(layout, Optional.empty(), Optional.of(e));
      }
    }

    boolean isOutlined() {
      return points.isPresent() && Outlines.isOutlined(points.get());
    }

    Drawing asPoints() {
      return points.orElseThrow(obstacle::get);
    }

    Drawing asOutlines() {
      try {
        return isOutlined() ? asPoints() : Outlines.of(layout);
      } catch (RefusalException e) {
        // A fault that both forms have is clearer without the ports.
        throw obstacle.filter(it -> !it.fault().kind().equals(Shrinking.CROWDED)).orElse(e);
      }
    }
  }

  private DrawingFiles() {}

  /** Reads one drawing. */
  public static One read(Path file, ReadOptions options) {
    return parse(file.toString(), InputText.bytes(file), options);
  }

  /** Reads one drawing from the bytes of a file; the name is for messages. */
  public static One parse(String name, byte[] bytes, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    List<Layout> layouts = List.of(layout(name, bytes, options));
    return new One(drawings(layouts, options.boxes(), "as asked", notes).get(0), notes);
  }

  /** Reads two drawings that are to be compared or morphed. */
  public static Two readPair(Path source, Path target, ReadOptions options) {
    return pair(layout(source, options), layout(target, options), options.boxes());
  }

  static Two pair(Layout source, Layout target, Boxes boxes) {
    int follower = Renumbering.isSerial(target) ? 1 : 0;
    return pair(Renumbering.reconciled(source, target), follower, boxes);
  }

  /** The follower is the index of the layout that may give up its serial ids. */
  private static Two pair(List<Layout> layouts, int follower, Boxes boxes) {
    List<String> notes = new ArrayList<>();
    List<Drawing> drawings = drawings(layouts, boxes, "as asked", notes);
    Drawing from = drawings.get(0);
    Drawing to = drawings.get(1);
    boolean outlined = Outlines.isOutlined(from);
    boolean serial = Renumbering.mayHaveMixedUpEdges(layouts.get(follower));
    // Otherwise it would only repeat the equivalence check, which follows.
    BoxEquivalence comparison =
        outlined || serial || BoxEquivalence.hasOppositeEdges(from)
            ? BoxEquivalence.of(from, to)
            : BoxEquivalence.NONE;
    if (comparison.difference().isPresent() && serial) {
      List<Layout> retry = new ArrayList<>(layouts);
      retry.set(follower, Renumbering.withoutEdgeIds(layouts.get(follower)));
      return pair(retry, follower, boxes);
    }
    if (comparison.difference().isPresent() && outlined) {
      throw layouts.get(follower).file().refusalOfPair(comparison.difference().get());
    }
    comparison.note().ifPresent(notes::add);
    return new Two(from, to, notes);
  }

  /**
   * Reads one end of a morph, as outlines if the given key frame of that morph has them. A file's
   * outlines do not depend on the file that it was paired with, so it can be read alone.
   */
  public static One readEnd(Path file, ReadOptions options, Drawing frame) {
    return end(Renumbering.following(frame, layout(file, options)), options.boxes(), frame);
  }

  private static One end(Layout layout, Boxes boxes, Drawing frame) {
    boolean follow = boxes == Boxes.AUTO && Outlines.isOutlined(frame);
    List<String> notes = new ArrayList<>();
    Drawing drawing =
        follow
            ? drawings(List.of(layout), Boxes.OUTLINE, "as in the morph", notes).get(0)
            : drawings(List.of(layout), boxes, "as asked", notes).get(0);
    return Renumbering.mayHaveMixedUpEdges(layout)
            && BoxEquivalence.of(frame, drawing).difference().isPresent()
        ? end(Renumbering.withoutEdgeIds(layout), boxes, frame)
        : new One(drawing, notes);
  }

  static Layout layout(Path file, ReadOptions options) {
    return layout(file.toString(), InputText.bytes(file), options);
  }

  static Layout layout(String name, byte[] bytes, ReadOptions options) {
    return layout(new InputFile(name, options.tolerance()), bytes, options);
  }

  static Layout layout(InputFile file, byte[] bytes, ReadOptions options) {
    Layout layout = Recognition.read(file, bytes);
    return options.match() == Match.LABEL ? Labels.asIds(layout) : layout;
  }

  /** Turns all the layouts into points, or all into outlines, and adds the notes. */
  private static List<Drawing> drawings(
      List<Layout> layouts, Boxes boxes, String whyForced, List<String> notes) {
    List<PointForm> attempts = new ArrayList<>();
    for (Layout layout : layouts) {
      layout.file().summary().ifPresent(notes::add);
      attempts.add(PointForm.of(layout));
    }
    Optional<String> reason =
        switch (boxes) {
          case AUTO -> needForOutlines(attempts);
          case POINT -> Optional.empty();
          case OUTLINE -> Optional.of(whyForced);
        };
    if (reason.isPresent()) {
      notes.add("boxes: outlines (" + reason.get() + ")");
      return attempts.stream().map(PointForm::asOutlines).toList();
    }
    if (layouts.stream().anyMatch(Layout::hasBoxes)) {
      notes.add("boxes: points");
    }
    return attempts.stream().map(PointForm::asPoints).toList();
  }

  private static Optional<String> needForOutlines(List<PointForm> attempts) {
    for (PointForm attempt : attempts) {
      if (attempt.obstacle.isPresent()) {
        return Optional.of(attempt.obstacle.get().fault().message());
      }
    }
    List<PointForm> outlined = attempts.stream().filter(PointForm::isOutlined).toList();
    return outlined.isEmpty() || outlined.size() == attempts.size()
        ? Optional.empty()
        : Optional.of("as in " + outlined.get(0).layout.file().name());
  }
}
