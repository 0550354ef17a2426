package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.internal.verify.StepPairings.PairedStep;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;
import org.orthomorph.model.Verdict;

/**
 * Judges a morph from any program, exactly and for all real times. It takes the steps one by one
 * and keeps only the last key frame. The fault that it reports is in the first invalid step, at the
 * earliest invalid time if there is one.
 */
public final class Verifier {
  /**
   * One valid way to pair all the frames so far.
   *
   * @param frame the last of them, with the edge ids that it inherits
   * @param listed whether each step was paired as it is written
   * @param proved whether the proved checker accepted each step
   */
  private record Interpretation(Drawing frame, boolean listed, boolean proved) {}

  private record ValidStep(PairedStep paired, boolean proved) {}

  private interface Trial<T, R> {
    R apply(T candidate) throws FaultFound;
  }

  private final Optional<Drawing> target;
  private final Pairing pairing;

  /** The listed one comes first. There are several only after a step with several pairings. */
  private List<Interpretation> interpretations;

  /** The last frame with the ids that it was written with, by which a fault names its edges. */
  private Optional<Drawing> written;

  private Optional<NodePairTurns> turns = Optional.empty();
  private Optional<Fault> fault = Optional.empty();
  private int steps;
  private int peakComplexity;

  /** Takes the drawings, where they are known, that the morph must begin and end with. */
  public Verifier(Optional<Drawing> source, Optional<Drawing> target, Pairing pairing) {
    this.interpretations = source.stream().map(Verifier::startingAt).toList();
    this.written = source;
    this.target = target;
    this.pairing = Objects.requireNonNull(pairing);
  }

  /** Makes a verifier that takes any valid pairing. */
  public Verifier(Optional<Drawing> source, Optional<Drawing> target) {
    this(source, target, Pairing.ANY_VALID);
  }

  /** Judges a whole morph, under any valid pairing. */
  public static Verdict verify(Morph morph, Optional<Drawing> source, Optional<Drawing> target) {
    return new Verifier(source, target).verify(morph);
  }

  /** Takes all the steps of a morph, and returns the verdict. */
  public Verdict verify(Morph morph) {
    morph.steps().forEach(this::accept);
    return finish();
  }

  /** Judges one step alone, as step 0. */
  public static Optional<Fault> judge(Step step) {
    return verify(new Morph(List.of(step)), Optional.empty(), Optional.empty()).fault();
  }

  /**
   * Returns the step as the verifier reads it, for pictures: {@code to} has the order and edge
   * directions of {@code from}. It is empty if the frames' nodes, edges or bends differ.
   */
  public static Optional<Step> aligned(Step step, Pairing pairing) {
    try {
      List<Step> ways = StepPairings.of(step, pairing).stream().map(PairedStep::step).toList();
      return ways.stream()
          .filter(way -> ways.size() == 1 || LinearMorph.fault(way, 0).isEmpty())
          .findFirst()
          .or(() -> Optional.of(ways.get(0)));
    } catch (FaultFound e) {
      return Optional.empty();
    }
  }

  /** Does the same under any valid pairing. */
  public static Optional<Step> aligned(Step step) {
    return aligned(step, Pairing.ANY_VALID);
  }

  /** Takes the next step. After a fault, steps are only counted. */
  public void accept(Step step) {
    if (fault.isEmpty()) {
      try {
        advance(step);
      } catch (FaultFound e) {
        Fault found = e.fault();
        fault = Optional.of(found.time().isPresent() ? found : found.at(steps, Rational.ZERO));
      }
    }
    steps = Math.incrementExact(steps);
    peakComplexity =
        Math.max(peakComplexity, Math.max(step.from().complexity(), step.to().complexity()));
  }

  /** Returns the verdict on the steps so far. */
  public Verdict finish() {
    if (fault.isPresent()) {
      return new Verdict(steps, peakComplexity, fault);
    }
    try {
      Interpretation whole = survivors(steps > 0 ? interpretations : still(), this::arrive).get(0);
      boolean proved = whole.proved && (steps > 0 || standsStill(whole.frame).proved);
      NodePairTurns turned = turns.orElseGet(() -> NodePairTurns.from(whole.frame));
      return new Verdict(
          steps, peakComplexity, fault, proved, !whole.listed, Optional.of(turned.lowerBound()));
    } catch (FaultFound e) {
      Fault found =
          steps > 0 ? e.fault().at(steps - 1, Rational.ONE) : e.fault().at(0, Rational.ZERO);
      return new Verdict(steps, peakComplexity, Optional.of(found));
    }
  }

  private static Interpretation startingAt(Drawing frame) {
    return new Interpretation(frame, true, true);
  }

  private void advance(Step step) throws FaultFound {
    List<Interpretation> before =
        interpretations.isEmpty()
            ? List.of(startingAt(step.from()))
            : survivors(interpretations, earlier -> join(earlier, step.from()));
    List<ValidStep> moves = survivors(pairings(step), this::validate);
    List<List<Interpretation>> after =
        survivors(before, start -> survivors(moves, move -> follow(start, move)));
    interpretations = distinct(after.stream().flatMap(List::stream).toList());
    written = Optional.of(moves.get(0).paired.step().to());
    NodePairTurns turned = turns.orElseGet(() -> NodePairTurns.from(step.from()));
    turned.moveTo(step.to());
    turns = Optional.of(turned);
  }

  /** Requires that a step starts from the picture at which the morph stands. */
  private Interpretation join(Interpretation earlier, Drawing from) throws FaultFound {
    FaultKind kind = steps == 0 ? FaultKind.WRONG_SOURCE : FaultKind.JUMP;
    String name = steps == 0 ? "the source" : "the previous step's \"to\"";
    Drawing same = SamePicture.align(from, earlier.frame, kind, name);
    return new Interpretation(EdgeIds.inherit(from, same), earlier.listed, earlier.proved);
  }

  private List<PairedStep> pairings(Step step) throws FaultFound {
    try {
      return StepPairings.of(step, pairing);
    } catch (FaultFound e) {
      throw Frames.fault(step.from()).map(FaultFound::new).orElse(e);
    }
  }

  private ValidStep validate(PairedStep paired) throws FaultFound {
    Optional<Fault> found = LinearMorph.fault(paired.step(), steps);
    if (found.isPresent()) {
      throw new FaultFound(found.get());
    }
    return new ValidStep(paired, false);
  }

  private static Interpretation follow(Interpretation start, ValidStep move) throws FaultFound {
    return new Interpretation(
        EdgeIds.inherit(move.paired.step().to(), start.frame),
        start.listed && move.paired.listed(),
        start.proved && move.proved);
  }

  /** A morph without steps stays at one picture: the source, else the target, else nothing. */
  private List<Interpretation> still() {
    Drawing nothing = new Drawing(List.of(), List.of());
    return List.of(startingAt(written.or(() -> target).orElse(nothing)));
  }

  private ValidStep standsStill(Drawing frame) throws FaultFound {
    return validate(new PairedStep(new Step(frame, frame), true));
  }

  /** Requires that the morph ends with the target. */
  private Interpretation arrive(Interpretation whole) throws FaultFound {
    if (target.isPresent()) {
      try {
        alignTarget(whole.frame, target.get());
      } catch (FaultFound e) {
        // A difference that shows without the inherited ids is named without them.
        alignTarget(written.orElse(whole.frame), target.get());
        throw e;
      }
    }
    return whole;
  }

  private static Drawing alignTarget(Drawing frame, Drawing goal) throws FaultFound {
    return SamePicture.align(frame, goal, FaultKind.WRONG_TARGET, "the target");
  }

  /**
   * Returns the results of the candidates that pass. If none does, throws the first one's fault.
   */
  private static <T, R> List<R> survivors(List<T> candidates, Trial<T, R> trial) throws FaultFound {
    List<R> passed = new ArrayList<>();
    List<FaultFound> failed = new ArrayList<>();
    for (T candidate : candidates) {
      try {
        passed.add(trial.apply(candidate));
      } catch (FaultFound e) {
        failed.add(e);
      }
    }
    if (passed.isEmpty()) {
      throw failed.get(0);
    }
    return passed;
  }

  /** Keeps the first of the interpretations that give the same ids to the same routes. */
  private static List<Interpretation> distinct(List<Interpretation> all) {
    if (all.size() == 1) {
      return all;
    }
    Set<Set<Edge>> seen = new HashSet<>();
    return all.stream()
        .filter(each -> seen.add(new HashSet<>(each.frame.edges())))
        .limit(StepPairings.MOST)
        .toList();
  }
}
