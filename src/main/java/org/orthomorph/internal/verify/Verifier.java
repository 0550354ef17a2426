package org.orthomorph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.internal.verify.StepPairings.PairedStep;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.LowerBound;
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
  private interface Trial<T, R> {
    R apply(T candidate) throws FaultFound;
  }

  private final Optional<Drawing> target;
  private final Pairing pairing;
  private final Checkers checkers;

  /** The listed one comes first. There are several only after a step with several pairings. */
  private List<Interpretation> interpretations;

  /** The last frame with the ids that it was written with, by which a fault names its edges. */
  private Optional<Drawing> written;

  private Optional<NodePairTurns> turns = Optional.empty();
  private Optional<Fault> fault = Optional.empty();

  /** The first step at which pairings were left untried. */
  private OptionalInt cutShortAt = OptionalInt.empty();

  private int steps;
  private int peakComplexity;

  /** Takes the drawings, where they are known, that the morph must begin and end with. */
  public Verifier(Optional<Drawing> source, Optional<Drawing> target, Pairing pairing) {
    this(source, target, pairing, Checkers.PROVED);
  }

  Verifier(Optional<Drawing> source, Optional<Drawing> target, Pairing pairing, Checkers checkers) {
    this.checkers = checkers;
    this.interpretations = source.stream().map(Interpretation::startingAt).toList();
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

  /**
   * Returns the verdict on the steps so far.
   *
   * @throws InputException if no pairing that was tried is valid, but not all were tried
   */
  public Verdict finish() {
    Verdict verdict = underTriedPairings();
    if (verdict.fault().isPresent() && cutShortAt.isPresent()) {
      throw new InputException(
          "the morph is undecided: by step "
              + cutShortAt.getAsInt()
              + " its loops can be paired in more than "
              + StepPairings.MOST
              + " ways, which is the most that are tried, and none of those is valid (in one, "
              + verdict.fault().get().message()
              + "). Give the loops ids, or verify the morph as listed");
    }
    return verdict;
  }

  private Verdict underTriedPairings() {
    if (fault.isPresent()) {
      return new Verdict(steps, peakComplexity, fault);
    }
    try {
      Interpretation whole = steps > 0 ? survivors(interpretations, this::arrive).get(0) : still();
      LowerBound bound = turns.orElseGet(() -> NodePairTurns.from(whole.frame())).lowerBound();
      return new Verdict(
          steps, peakComplexity, fault, whole.proved(), !whole.listed(), Optional.of(bound));
    } catch (FaultFound e) {
      Fault found =
          steps > 0 ? e.fault().at(steps - 1, Rational.ONE) : e.fault().at(0, Rational.ZERO);
      return new Verdict(steps, peakComplexity, Optional.of(found));
    }
  }

  private void advance(Step step) throws FaultFound {
    FaultKind jump = steps == 0 ? FaultKind.WRONG_SOURCE : FaultKind.JUMP;
    String earlier = steps == 0 ? "the source" : "the previous step's \"to\"";
    List<Interpretation> before =
        interpretations.isEmpty()
            ? List.of(Interpretation.startingAt(step.from()))
            : survivors(interpretations, each -> each.join(step.from(), jump, earlier, checkers));
    List<ValidStep> moves =
        survivors(atMostTheLimit(pairings(step)), paired -> ValidStep.of(paired, steps, checkers));
    List<List<Interpretation>> after = survivors(before, each -> survivors(moves, each::follow));
    interpretations =
        atMostTheLimit(Interpretation.distinct(after.stream().flatMap(List::stream).toList()));
    written = Optional.of(moves.get(0).to());
    NodePairTurns turned = turns.orElseGet(() -> NodePairTurns.from(step.from()));
    turned.moveTo(step.to());
    turns = Optional.of(turned);
  }

  private <T> List<T> atMostTheLimit(List<T> pairings) {
    if (pairings.size() <= StepPairings.MOST) {
      return pairings;
    }
    cutShortAt = cutShortAt.isPresent() ? cutShortAt : OptionalInt.of(steps);
    return pairings.subList(0, StepPairings.MOST);
  }

  /** A fault of the first frame comes before a failure to pair it with the last. */
  private List<PairedStep> pairings(Step step) throws FaultFound {
    try {
      return StepPairings.of(step, pairing);
    } catch (FaultFound e) {
      throw Frames.fault(step.from()).map(FaultFound::new).orElse(e);
    }
  }

  /** A morph without steps stands still at the source, or else at the target. */
  private Interpretation still() throws FaultFound {
    Drawing frame = written.or(() -> target).orElse(new Drawing(List.of(), List.of()));
    return arrive(Interpretation.startingAt(frame))
        .follow(ValidStep.of(new PairedStep(new Step(frame, frame), true), 0, checkers));
  }

  private Interpretation arrive(Interpretation whole) throws FaultFound {
    if (target.isEmpty()) {
      return whole;
    }
    Drawing goal = target.get();
    try {
      return whole.arrive(goal, checkers);
    } catch (FaultFound e) {
      // A difference that shows without the inherited ids is named without them.
      Interpretation.startingAt(written.orElse(whole.frame())).arrive(goal, checkers);
      throw e;
    }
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
}
