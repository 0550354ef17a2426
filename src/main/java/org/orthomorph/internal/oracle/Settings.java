package org.orthomorph.internal.oracle;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.Rational;

/**
 * How to cross-check.
 *
 * @param command the program and its first arguments
 * @param pairing how the verifier pairs the frames of the command's steps
 * @param timeout for one run
 * @param maxOutputBytes for each of the two output streams of one run
 * @param maxStepRatio the most steps that pass, as a multiple of ours
 * @param maxPeakRatio the highest peak complexity that passes, as a multiple of ours
 * @param shrinkTime after which no further run is started to shrink one failure
 * @param failures the folder in which each failure gets a folder
 */
public record Settings(
    List<String> command,
    Pairing pairing,
    Duration timeout,
    long maxOutputBytes,
    Optional<Rational> maxStepRatio,
    Optional<Rational> maxPeakRatio,
    Duration shrinkTime,
    Path failures) {}
