package org.orthomorph.internal.oracle;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.pipeline.VerifiedMorpher;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Rational;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.oracle.Shrinker;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.lemmas.LemmaChecks;
import org.orthomorph.paper.lemmas.LemmaViolation;

/** Each statement's instances and extreme over many pairs, with a pair that reaches the extreme. */
public final class Survey {
  /**
   * What the checks found on one pair.
   *
   * @param n the number of vertices of its unified graph, hidden ones included
   * @param totals those of the statements that were checked; one of them fails if any did
   */
  private record Surveyed(Case input, int n, Map<Lemma, Finding> totals) {
    int extreme(Lemma lemma) {
      Finding total = totals.get(lemma);
      return total == null || total.instances() == 0 ? -1 : total.extreme();
    }

    Optional<Finding> failure() {
      return totals.values().stream().filter(total -> !total.holds()).findAny();
    }

    /** Returns s / n, which Lemma 5 bounds. */
    Rational spiralityPerVertex() {
      return Rational.of(Math.max(0, extreme(Lemma.LINEAR_SPIRALITY)), Math.max(1, n));
    }
  }

  private final Schedule schedule;
  private final Map<Lemma, Finding> totals = new EnumMap<>(Lemma.class);
  private final Map<Lemma, Surveyed> extremes = new EnumMap<>(Lemma.class);
  private Optional<Surveyed> mostWound = Optional.empty();
  private Optional<Surveyed> failed = Optional.empty();
  private int cases;

  /** Starts a survey of a schedule's morphs. */
  public Survey(Schedule schedule) {
    this.schedule = schedule;
  }

  /** Morphs one more pair, unless it has no morph. Of two with one extreme, the smaller is kept. */
  public void add(Case input) {
    Surveyed next;
    try {
      next = run(input);
    } catch (RefusalException noMorph) {
      return;
    }
    cases++;
    if (next.failure().isPresent()) {
      failed = failed.or(() -> Optional.of(next));
      return;
    }
    for (Finding total : next.totals.values()) {
      Lemma lemma = total.lemma();
      totals.merge(lemma, total, Finding::plus);
      Comparator<Surveyed> order =
          Comparator.<Surveyed>comparingInt(it -> it.extreme(lemma)).thenComparingInt(it -> -it.n);
      if (total.instances() > 0) {
        extremes.merge(lemma, next, (old, other) -> order.compare(other, old) > 0 ? other : old);
      }
    }
    if (mostWound
        .filter(it -> it.spiralityPerVertex().compareTo(next.spiralityPerVertex()) >= 0)
        .isEmpty()) {
      mostWound = Optional.of(next);
    }
  }

  private Surveyed run(Case input) {
    Map<Lemma, Finding> found = new EnumMap<>(Lemma.class);
    int[] vertices = {0};
    MorphObserver counter =
        new MorphObserver() {
          @Override
          public void unified(Drawing source, Drawing target, Unification pair) {
            vertices[0] = pair.graph().vertices().size();
          }
        };
    LemmaChecks checks = new LemmaChecks(it -> found.merge(it.lemma(), it, Finding::plus));
    try {
      VerifiedMorpher.morphOnOneThread(
          input.pair().source(),
          input.pair().target(),
          schedule,
          MorphObserver.all(List.of(counter, checks)),
          step -> {});
    } catch (SelfCheckException failure) {
      if (!(failure.getCause() instanceof LemmaViolation)) {
        throw new SelfCheckException(input.name() + ": " + failure.getMessage(), failure);
      }
    }
    return new Surveyed(input, vertices[0], found);
  }

  /** Returns the number of pairs that had a morph. */
  public int cases() {
    return cases;
  }

  /** Returns the totals over the pairs on which all statements held, in the paper's order. */
  public List<Finding> totals() {
    return List.copyOf(totals.values());
  }

  /** Returns the name of the case that gave a statement's extreme, if any had an instance. */
  public Optional<String> caseOf(Lemma lemma) {
    return Optional.ofNullable(extremes.get(lemma)).map(it -> it.input.name());
  }

  /** Says on which case a statement first failed, and how, if one did. */
  public Optional<String> failure() {
    return failed.map(it -> it.input.name() + ": " + it.failure().orElseThrow());
  }

  /** Says which case had the largest s / n. */
  public Optional<String> tightestSpirality() {
    return mostWound.map(
        it ->
            "the largest s / n is %s, with n = %s, in %s"
                .formatted(it.spiralityPerVertex(), it.n, it.input.name()));
  }

  /** Writes what {@code survey --json} prints. */
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      json.writeBooleanField("holds", failed.isEmpty());
      json.writeNumberField("cases", cases);
      json.writeStringField("schedule", schedule.toString());
      json.writeArrayFieldStart("statements");
      for (Finding total : totals.values()) {
        json.writeStartObject();
        TraceVerdict.writeFields(total, Optional.of(schedule), json);
        Optional<String> name = caseOf(total.lemma());
        if (name.isPresent()) {
          json.writeStringField("case", name.get());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      if (mostWound.isPresent()) {
        json.writeObjectFieldStart("spiralityPerVertex");
        json.writeFieldName("extreme");
        JsonOutput.number(json, mostWound.get().spiralityPerVertex());
        json.writeStringField("case", mostWound.get().input.name());
        json.writeEndObject();
      }
      if (failed.isPresent()) {
        Finding failure = failed.get().failure().orElseThrow();
        json.writeObjectFieldStart("failure");
        json.writeStringField("statement", failure.lemma().statement());
        json.writeStringField("case", failed.get().input.name());
        json.writeStringField("witness", failure.counterexample().orElseThrow().toString());
        json.writeEndObject();
      }
      json.writeEndObject();
    }
  }

  /**
   * Saves each statement's case in a folder such as lemma-12, shrunk for as long as it keeps the
   * extreme, and a failing case in one named failure.
   *
   * @param limit how long to shrink each
   * @param onStart is told each folder's name
   */
  public void save(Path folder, Duration limit, Consumer<String> onStart) {
    extremes.forEach(
        (lemma, found) -> {
          String name = lemma.statement().toLowerCase(Locale.ROOT).replace(' ', '-');
          onStart.accept(name);
          shrunk(found, it -> it.extreme(lemma), limit).writeTo(folder.resolve(name));
        });
    failed.ifPresent(
        found ->
            shrunk(found, it -> it.failure().map(Finding::lemma), limit)
                .writeTo(folder.resolve("failure")));
  }

  private Case shrunk(Surveyed found, Function<Surveyed, Object> kept, Duration limit) {
    String name = found.input.name();
    Shrinker.Result small =
        Shrinker.shrink(
            found.input.pair().source(),
            found.input.pair().target(),
            (source, target) ->
                kept.apply(run(Case.of(name, new DrawingPair(source, target))))
                    .equals(kept.apply(found)),
            limit);
    return Case.of(name, new DrawingPair(small.source(), small.target()));
  }
}
