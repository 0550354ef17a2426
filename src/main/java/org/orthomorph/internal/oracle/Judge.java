package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.oracle.Discrepancy.Measures;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Fault;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;

/** Judges a run by the equivalence check and the verifier, never by likeness to our own morph. */
final class Judge {
  /** The lemmas change no measure, and our morph is verified without them too. */
  static final MorphOptions REFERENCE = MorphOptions.DEFAULT.withLemmas(false);

  private Judge() {}

  static Discrepancy judge(CommandRun attempt, DrawingPair pair, Settings settings) {
    if (attempt.ending() == CommandRun.Ending.OUT_OF_TIME) {
      String limit = settings.timeout().toMillis() + " ms";
      return Discrepancy.of(Outcome.TIMED_OUT, "it was stopped after " + limit, "");
    }
    if (attempt.ending() == CommandRun.Ending.FLOODED) {
      String limit = (settings.maxOutputBytes() >> 20) + " MiB";
      return Discrepancy.of(Outcome.UNREADABLE_OUTPUT, "it printed more than " + limit, "flood");
    }
    int code = attempt.exitCode();
    if (code != 0 && code != 1) {
      return crash(Outcome.CRASHED, "exit code " + code, attempt, pair);
    }
    Optional<Fault> obstacle = Orthomorph.check(pair.source(), pair.target());
    if (obstacle.isPresent()) {
      String why = "there is no morph: " + Wording.of(obstacle.get());
      return code == 1
          ? Discrepancy.of(Outcome.PASSED, "", "")
          : Discrepancy.of(Outcome.WRONGLY_ACCEPTED, why, obstacle.get());
    }
    if (code == 1) {
      return crash(Outcome.WRONGLY_REFUSED, "exit code 1 on an equivalent pair", attempt, pair);
    }
    return judgeOutput(attempt, pair, settings);
  }

  private static Discrepancy judgeOutput(CommandRun attempt, DrawingPair pair, Settings settings) {
    Verifier verifier =
        new Verifier(Optional.of(pair.source()), Optional.of(pair.target()), settings.pairing());
    try (InputStream in = Files.newInputStream(attempt.stdout())) {
      MorphJson.read("stdout", in, verifier::accept);
    } catch (InputException e) {
      return Discrepancy.of(Outcome.UNREADABLE_OUTPUT, String.valueOf(e.getMessage()), "");
    } catch (IOException e) {
      return Discrepancy.of(Outcome.UNREADABLE_OUTPUT, "stdout: " + FileErrors.cause(e), "");
    }
    Verdict verdict = verifier.finish();
    if (verdict.fault().isPresent()) {
      Fault fault = verdict.fault().get();
      return Discrepancy.of(Outcome.INVALID_MORPH, Wording.of(fault), fault);
    }
    Summary ours;
    try {
      ours = Orthomorph.morph(pair.source(), pair.target(), REFERENCE, step -> {});
    } catch (InputException tooLargeForOurHeap) {
      if (settings.maxStepRatio().isPresent() || settings.maxPeakRatio().isPresent()) {
        throw tooLargeForOurHeap;
      }
      return Discrepancy.of(Outcome.PASSED, "", "");
    }
    return compare(new Measures(verdict, ours), settings);
  }

  private static Discrepancy compare(Measures both, Settings settings) {
    int steps = both.theirs().steps();
    if (exceeds(steps, both.ours().steps(), settings.maxStepRatio())) {
      String why = Wording.count(steps, "step") + " against our " + both.ours().steps();
      return Discrepancy.of(Outcome.TOO_MANY_STEPS, why, both);
    }
    int peak = both.theirs().peakComplexity();
    if (exceeds(peak, both.ours().peakComplexity(), settings.maxPeakRatio())) {
      String why = "a peak complexity of " + peak + " against our " + both.ours().peakComplexity();
      return Discrepancy.of(Outcome.TOO_COMPLEX, why, both);
    }
    return Discrepancy.of(Outcome.PASSED, "", both);
  }

  private static boolean exceeds(int theirs, int ours, Optional<Rational> ratio) {
    return ratio.isPresent()
        && Rational.of(theirs).compareTo(ratio.get().multiply(Rational.of(ours))) > 0;
  }

  private static Discrepancy crash(
      Outcome outcome, String cause, CommandRun attempt, DrawingPair pair) {
    String stderr = CommandRun.tail(attempt.stderr());
    String complaint = Symptoms.complaint(stderr);
    return Discrepancy.of(
        outcome,
        complaint.isEmpty() ? cause : cause + "; stderr: " + complaint,
        cause + Symptoms.ofCrash(stderr, pair));
  }
}
