package org.orthomorph.internal.diagram.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;

/** A file that is being read: its name for messages, and notes on what reading did to it. */
public final class InputFile {
  private static final Rational TOLERANCE = Rational.of(1, 1000);

  private final String name;
  private final Optional<Rational> chosenTolerance;
  private final List<String> notes = new ArrayList<>();
  private final List<String> notesOnIds = new ArrayList<>();
  private Rational usualTolerance = TOLERANCE;
  private boolean yDown;
  private boolean keepsFrames;
  private boolean serialNodeIds;
  private boolean serialEdgeIds;
  private Optional<String> routingAdvice = Optional.empty();
  private String spacingAdvice = "move them apart";

  public InputFile(String name, Optional<Rational> chosenTolerance) {
    this.name = name;
    this.chosenTolerance = chosenTolerance;
  }

  public String name() {
    return name;
  }

  /** Returns a file whose groups are wanted, with the edges that end at their frames. */
  public static InputFile withFrames(String name, Optional<Rational> chosenTolerance) {
    InputFile file = new InputFile(name, chosenTolerance);
    file.keepsFrames = true;
    return file;
  }

  public boolean keepsFrames() {
    return keepsFrames;
  }

  /** Records the format, and whether its y axis points down. */
  public void recognise(String format, boolean yPointsDown) {
    yDown = yPointsDown;
    notes.add(0, "read as " + format + (yDown ? ", with y negated" : ""));
  }

  /** Sets the tolerance of a format that rounds more coarsely than most. */
  public void usualTolerance(Rational tolerance) {
    usualTolerance = tolerance;
  }

  /** Sets how to make the format's program route its edges orthogonally. */
  public void adviseRouting(String advice) {
    routingAdvice = Optional.of(advice);
  }

  public Optional<String> routingAdvice() {
    return routingAdvice;
  }

  /** Sets how to make the format's program keep its boxes apart. */
  public void adviseSpacing(String advice) {
    spacingAdvice = advice;
  }

  public String spacingAdvice() {
    return spacingAdvice;
  }

  /** Records which ids only count the nodes or edges, and so may change on each save. */
  public void serialIds(boolean ofNodes, boolean ofEdges) {
    serialNodeIds = ofNodes;
    serialEdgeIds = ofEdges;
  }

  public boolean hasSerialNodeIds() {
    return serialNodeIds;
  }

  public boolean hasSerialEdgeIds() {
    return serialEdgeIds;
  }

  public Rational tolerance() {
    return chosenTolerance.orElse(usualTolerance);
  }

  /** Converts between the file's axes and ours, either way. */
  public Point flipped(Point point) {
    return yDown ? new Point(point.x(), point.y().negate()) : point;
  }

  /** Writes one of our points as the file has it. */
  public String place(Point point) {
    return "(" + Decimals.nearest(point.x()) + ", " + Decimals.nearest(flipped(point).y()) + ")";
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Adds a note that a refusal of the pair repeats, since it may explain that. */
  public void noteOnIds(String note) {
    note(note);
    notesOnIds.add(note);
  }

  /** Returns the refusal of a pair to which this file belongs. */
  public RefusalException refusalOfPair(Fault fault) {
    String hint =
        notesOnIds.isEmpty() ? "" : " (" + name + ": " + String.join("; ", notesOnIds) + ")";
    return new RefusalException(
        new Fault(fault.kind(), fault.message() + hint, fault.elements(), fault.point()));
  }

  /** Notes how many things of a kind are not part of the drawing, if any. */
  public void noteIgnored(int count, String thing) {
    if (count > 0) {
      note("ignored " + counted(count, thing));
    }
  }

  public static String counted(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  /** Returns the notes as one line. */
  public Optional<String> summary() {
    return notes.isEmpty() ? Optional.empty() : Optional.of(name + ": " + String.join("; ", notes));
  }

  public InputException error(int line, String cause) {
    return new InputException(name + ": line " + line + ": " + cause);
  }

  /** Returns a refusal whose message starts with the file and the given lines of it. */
  public RefusalException refusal(Fault fault, List<Integer> lines) {
    List<String> numbers = lines.stream().distinct().sorted().map(String::valueOf).toList();
    String where =
        numbers.isEmpty()
            ? ""
            : (numbers.size() == 1 ? "line " : "lines ") + String.join(" and ", numbers) + ": ";
    String cause =
        fault
            .point()
            .map(at -> fault.message().replace(at.toString(), place(at)))
            .orElse(fault.message());
    return new RefusalException(
        new Fault(fault.kind(), name + ": " + where + cause, fault.elements(), fault.point()));
  }
}
