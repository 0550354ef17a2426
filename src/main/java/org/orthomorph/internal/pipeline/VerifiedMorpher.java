package org.orthomorph.internal.pipeline;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.orthomorph.internal.core.chords.ChordMorpher;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.lemmas.LemmaViolation;

/**
 * The only way from a pair to a morph: check the pair, morph it, and verify every step. The
 * morpher, its observer and the verifier work side by side, each on a thread of its own.
 */
public final class VerifiedMorpher {
  /** Waiting calls may hold one point for so many bytes of the heap, far more than it needs. */
  private static final long HEAP_BYTES_PER_POINT = 1500;

  /** Makes steps for a source and a target that is aligned with it. Tests plant faults here. */
  interface Maker {
    Summary make(Drawing alignedTarget, Consumer<Step> steps);
  }

  /** Carries a failure of the caller's consumer past the handler of our own. */
  private static final class ConsumerFailure extends RuntimeException {
    private final RuntimeException failure;

    ConsumerFailure(RuntimeException failure) {
      this.failure = failure;
    }
  }

  private VerifiedMorpher() {}

  /** Hands over the steps, which are a verified morph if and only if this method returns. */
  public static Summary morph(
      Drawing source,
      Drawing target,
      Schedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    return morph(source, target, Set.of(), schedule, observer, output);
  }

  /** Does the same, and gives the first segments of some edges the rotation 0. */
  public static Summary morph(
      Drawing source,
      Drawing target,
      Set<Id> unrotated,
      Schedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    return verified(
        source,
        target,
        onSecondThread(
            (aligned, steps) ->
                SecondThread.<Summary>run(
                    mostWaitingPoints(),
                    thread ->
                        Morpher.morph(
                            source,
                            aligned,
                            unrotated,
                            schedule,
                            new PostedObserver(observer, thread),
                            posted(steps, thread)))),
        output);
  }

  /** Does the same with chords. Another thread tells the listener what is being done. */
  public static Summary withChords(
      Drawing source, Drawing target, Consumer<String> progress, Consumer<Step> output) {
    ChordMorpher morpher = new ChordMorpher(ChordMorpher.PORTALS_PER_SEGMENT, progress);
    return verified(
        source,
        target,
        onSecondThread((aligned, steps) -> morpher.morph(source, aligned, steps)),
        output);
  }

  /** Morphs on the caller's thread alone, as an observer that a user wrote expects. */
  public static Summary morphOnOneThread(
      Drawing source,
      Drawing target,
      Schedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    return verified(
        source,
        target,
        (aligned, steps) -> Morpher.morph(source, aligned, Set.of(), schedule, observer, steps),
        output);
  }

  /**
   * Morphs by a user's schedule, on the caller's thread. What fails is then no fault of ours: all
   * exceptions pass through, and an invalid morph is refused with the verifier's witness.
   */
  public static Summary morph(
      Drawing source,
      Drawing target,
      MorphSchedule schedule,
      MorphObserver observer,
      Consumer<Step> output) {
    JudgedMorph judged =
        judged(
            source,
            target,
            Equivalence.align(source, target),
            (aligned, steps) -> Morpher.morph(source, aligned, schedule, observer, steps),
            output);
    if (judged.verdict.fault().isPresent()) {
      throw new RefusalException(judged.verdict.fault().get());
    }
    return judged.validSummary();
  }

  /** Returns a maker that works on while the caller's thread takes its steps. */
  static Maker onSecondThread(Maker maker) {
    return (aligned, steps) ->
        SecondThread.<Summary>run(
            mostWaitingPoints(), thread -> maker.make(aligned, posted(steps, thread)));
  }

  private static Consumer<Step> posted(Consumer<Step> steps, SecondThread<?> thread) {
    return step -> thread.post(2L * step.to().complexity(), () -> steps.accept(step));
  }

  private static long mostWaitingPoints() {
    return Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_POINT;
  }

  static Summary verified(Drawing source, Drawing target, Maker maker, Consumer<Step> output) {
    Drawing aligned = Equivalence.align(source, target);
    JudgedMorph judged;
    try {
      judged = judged(source, target, aligned, maker, step -> handOver(step, output));
    } catch (ConsumerFailure e) {
      throw e.failure;
    } catch (InputException | UncheckedIOException e) {
      throw e;
    } catch (LemmaViolation e) {
      throw new SelfCheckException(String.valueOf(e.getMessage()), e);
    } catch (RuntimeException e) {
      throw new SelfCheckException("the morpher failed: " + e, e);
    }
    return judged.validSummary();
  }

  private static JudgedMorph judged(
      Drawing source, Drawing target, Drawing aligned, Maker maker, Consumer<Step> output) {
    // The verifier gets the target as it was given, so that it judges the alignment too.
    Verifier verifier = new Verifier(Optional.of(source), Optional.of(target), Pairing.AS_LISTED);
    Consumer<Step> judge = verifier::accept;
    Summary summary = maker.make(aligned, judge.andThen(output));
    return new JudgedMorph(summary, verifier.finish());
  }

  private static void handOver(Step step, Consumer<Step> output) {
    try {
      output.accept(step);
    } catch (RuntimeException e) {
      throw new ConsumerFailure(e);
    }
  }

  /** What the morpher and the verifier each say of one morph. */
  private record JudgedMorph(Summary summary, Verdict verdict) {
    Summary validSummary() {
      if (verdict.fault().isPresent()) {
        throw new SelfCheckException(
            "the verifier rejects our morph: " + Wording.of(verdict.fault().get()));
      }
      if (!verdict.proved()) {
        throw new SelfCheckException(
            "the proved checker does not accept our morph, in which no fault was found;"
                + " very many different denominators can put it past that checker's limit");
      }
      if (verdict.steps() != summary.steps()
          || verdict.peakComplexity() != summary.peakComplexity()) {
        throw new SelfCheckException("our " + summary + " disagrees with the " + verdict);
      }
      return summary.withLowerBound(verdict.lowerBound());
    }
  }
}
