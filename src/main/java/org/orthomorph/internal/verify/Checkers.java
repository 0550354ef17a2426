package org.orthomorph.internal.verify;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.orthomorph.internal.verify.certificate.ProvedChecks;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Step;

/**
 * The two questions on which the word "proved" rests. Tests put doubting ones in their place.
 *
 * @param validStep whether an aligned step is valid
 * @param samePicture whether two aligned drawings are the same picture
 */
record Checkers(Predicate<Step> validStep, BiPredicate<Drawing, Drawing> samePicture) {
  static final Checkers PROVED = new Checkers(ProvedChecks::isValid, ProvedChecks::isSamePicture);
}
