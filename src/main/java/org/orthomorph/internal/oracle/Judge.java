package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.oracle.Discrepancy.Measures;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.internal.trace.TraceVerdict.TraceFailure;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/**
 * Judges a run by the equivalence check, the lemmas and the verifier, never by likeness to our own
 * morph.
 *
 * @param pair the pair as the command takes it
 * @param measured whether a valid morph is compared with ours even where no ratio asks for it
 */
record Judge(CommandRun run, DrawingPair pair, Settings settings, boolean measured) {
  /** The line of a trace that follows its header, its target and its source. */
  private static final int FIRST_OPERATION = 4;

  Discrepancy judge() {
    Optional<Fault> obstacle = Orthomorph.check(pair.source(), pair.target());
    try {
      return settings.lemmas() && obstacle.isEmpty() && run.ending() != CommandRun.Ending.FLOODED
          ? fromInside()
          : fromOutside(obstacle);
    } catch (OutOfMemoryError tooLarge) {
      String why = "its output is too large for our heap; set a larger one with -Xmx";
      return Discrepancy.of(Outcome.UNREADABLE_OUTPUT, why, "heap");
    }
  }

  private Discrepancy fromOutside(Optional<Fault> obstacle) {
    return unanswered().orElseGet(() -> answer(obstacle));
  }

  /** A failing statement comes first, as it is the likely cause of whatever else went wrong. */
  private Discrepancy fromInside() {
    TraceVerdict trace;
    try {
      trace = TraceCheck.judge(run, settings.bendsPerCell());
    } catch (InputException unusable) {
      Discrepancy outside = fromOutside(Optional.empty());
      boolean excused = pair.source().edges().isEmpty() && !run.hasTrace();
      return outside.passed() && !excused ? unreadable("" + unusable.getMessage()) : outside;
    }
    if (trace.failure().isEmpty()) {
      return fromOutside(Optional.empty()).with(trace);
    }
    TraceFailure failure = trace.failure().get();
    // The target, the initial wires and the operations are three phases.
    String phase = failure.lemma() + " " + Math.min(failure.line(), FIRST_OPERATION);
    return Discrepancy.of(Outcome.LEMMA_FAILS, failure.toString(), phase).with(trace);
  }

  /** Returns the failure of a run that neither gave a morph nor refused the pair. */
  private Optional<Discrepancy> unanswered() {
    int code = run.exitCode();
    return switch (run.ending()) {
      case OUT_OF_TIME -> {
        String limit = settings.timeout().toMillis() + " ms";
        yield Optional.of(Discrepancy.of(Outcome.TIMED_OUT, "it was stopped after " + limit, ""));
      }
      case FLOODED ->
          Optional.of(
              unreadable("it printed more than " + (settings.maxOutputBytes() >> 20) + " MiB"));
      case GARBLED -> Optional.of(unreadable(run.flaw()));
      case DIED -> Optional.of(crash(Outcome.CRASHED, "exit code " + code + " without an answer"));
      case ANSWERED ->
          code == 0 || code == 1
              ? Optional.empty()
              : Optional.of(crash(Outcome.CRASHED, "exit code " + code));
    };
  }

  private Discrepancy answer(Optional<Fault> obstacle) {
    boolean refused = run.exitCode() == 1;
    if (obstacle.isPresent()) {
      String why = "there is no morph: " + Wording.of(obstacle.get());
      return refused
          ? Discrepancy.of(Outcome.PASSED, "", "")
          : Discrepancy.of(Outcome.WRONGLY_ACCEPTED, why, obstacle.get());
    }
    return refused ? crash(Outcome.WRONGLY_REFUSED, "exit code 1 on an equivalent pair") : morph();
  }

  private Discrepancy morph() {
    Verifier verifier =
        new Verifier(Optional.of(pair.source()), Optional.of(pair.target()), settings.pairing());
    if (!Files.isRegularFile(run.stdout())) {
      return unreadable("stdout: its file has been removed or replaced");
    }
    Verdict verdict;
    try (InputStream in = Files.newInputStream(run.stdout())) {
      MorphJson.read(
          "stdout", in, step -> verifier.accept(settings.doubles() ? Doubles.nearest(step) : step));
      verdict = verifier.finish();
    } catch (InputException e) {
      return unreadable(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return unreadable("stdout: " + FileErrors.cause(e));
    }
    if (verdict.fault().isPresent()) {
      Fault fault = verdict.fault().get();
      return Discrepancy.of(Outcome.INVALID_MORPH, Wording.of(fault), fault);
    }
    Optional<Summary> ours =
        measured || settings.hasRatio()
            ? Reference.morph(pair, settings, step -> {})
            : Optional.empty();
    Measures both = new Measures(verdict, ours);
    return ours.isPresent() ? compare(both, ours.get()) : Discrepancy.of(Outcome.PASSED, "", both);
  }

  private Discrepancy compare(Measures both, Summary ours) {
    int steps = both.theirs().steps();
    if (exceeds(steps, ours.steps(), settings.maxStepRatio())) {
      String why = Wording.count(steps, "step") + " against our " + ours.steps();
      return Discrepancy.of(Outcome.TOO_MANY_STEPS, why, both);
    }
    int peak = both.theirs().peakComplexity();
    if (exceeds(peak, ours.peakComplexity(), settings.maxPeakRatio())) {
      String why = "a peak complexity of " + peak + " against our " + ours.peakComplexity();
      return Discrepancy.of(Outcome.TOO_COMPLEX, why, both);
    }
    return Discrepancy.of(Outcome.PASSED, "", both);
  }

  private static boolean exceeds(int theirs, int ours, Optional<Rational> ratio) {
    return ratio.isPresent()
        && Rational.of(theirs).compareTo(ratio.get().multiply(Rational.of(ours))) > 0;
  }

  private Discrepancy unreadable(String why) {
    return Discrepancy.of(Outcome.UNREADABLE_OUTPUT, why, Symptoms.words(why, pair).toString());
  }

  private Discrepancy crash(Outcome outcome, String cause) {
    String stderr = CommandRun.tail(run.stderr());
    String complaint = Symptoms.complaint(stderr);
    return Discrepancy.of(
        outcome,
        complaint.isEmpty() ? cause : cause + "; stderr: " + complaint,
        cause + Symptoms.ofCrash(stderr, pair));
  }
}
