package org.orthomorph.manual;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.orthomorph.manual.TourPictures.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.manual.Panel.Spot;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.GridPoint;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.LemmaChecks;
import org.orthomorph.paper.lemmas.LemmaViolation;

/** The tour's morph, for a {@link PatchedProduct} in which a lemma must refute an operation. */
public final class Refutation implements Supplier<List<String>>, MorphObserver {
  static final String NAME = "tour-refuted";

  private final List<WiredDrawing> latest = new ArrayList<>();

  /** Public, because it is called across class loaders. */
  public Refutation() {}

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    latest.clear();
    latest.addAll(List.of(before, after));
  }

  /** Returns the picture, the message and the {@link #uncheckedPeak}. */
  @Override
  public List<String> get() {
    MorphObserver both = MorphObserver.all(List.of(this, new LemmaChecks()));
    LemmaViolation violation =
        assertThrows(
            LemmaViolation.class,
            () ->
                Morpher.morph(
                    TourPictures.SOURCE,
                    TourPictures.TARGET,
                    Set.of(),
                    Schedule.FUSED,
                    both,
                    step -> {}));
    Panel refuted = panel("the changed offset", latest.get(1)).turns(0);
    for (Object named : violation.finding().counterexample().orElseThrow().objects()) {
      if (named instanceof GridPoint point) {
        refuted.mark(point).label(Spot.of(point), -4, 21, point.toString());
      }
    }
    Picture picture =
        new Picture(
            NAME, 290, 270, panel("the last drawing that passed", latest.get(0)).turns(0), refuted);
    return List.of(picture.svg(), violation.getMessage(), uncheckedPeak());
  }

  /** Returns the peak complexity of the verified morph that comes out if no lemma is checked. */
  static String uncheckedPeak() {
    MorphOptions unchecked = MorphOptions.DEFAULT.withLemmas(false);
    Morph morph = Orthomorph.morph(TourPictures.SOURCE, TourPictures.TARGET, unchecked);
    return Integer.toString(morph.summary().orElseThrow().peakComplexity());
  }
}
