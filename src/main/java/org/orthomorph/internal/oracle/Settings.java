package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Rational;

/**
 * How to cross-check.
 *
 * @param command the program and its first arguments
 * @param batch whether one process answers many cases
 * @param lemmas whether the command writes a trace, to be judged too
 * @param bendsPerCell the bound by which a trace is held to Theorem 15
 * @param doubles whether each number stands for the double nearest to it
 * @param pairing how the verifier pairs the frames of the command's steps
 * @param timeout for one run
 * @param maxOutputBytes for each of the two output streams and the trace of one run
 * @param referenceTime for our own morph of a pair; zero if none is wanted
 * @param maxStepRatio the most steps that pass, as a multiple of ours
 * @param maxPeakRatio the highest peak complexity that passes, as a multiple of ours
 * @param shrinkTime after which no further run is started to shrink one failure
 * @param failures the folder in which each failure gets a folder
 */
public record Settings(
    List<String> command,
    boolean batch,
    boolean lemmas,
    OptionalInt bendsPerCell,
    boolean doubles,
    Pairing pairing,
    Duration timeout,
    long maxOutputBytes,
    Duration referenceTime,
    Optional<Rational> maxStepRatio,
    Optional<Rational> maxPeakRatio,
    Duration shrinkTime,
    Path failures) {
  boolean hasRatio() {
    return maxStepRatio.isPresent() || maxPeakRatio.isPresent();
  }
}
