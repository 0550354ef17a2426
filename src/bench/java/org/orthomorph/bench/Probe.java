package org.orthomorph.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.core.schedule.Morpher;
import org.orthomorph.internal.io.StepSpool;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.lemmas.LemmaChecks;

/** Morphs one generated pair, and prints its measures and the time of each phase as table cells. */
public final class Probe {
  static final List<String> COLUMNS =
      List.of(
          "n",
          "s",
          "links",
          "steps",
          "peak",
          "heap, MB",
          "check",
          "wires",
          "operations",
          "lemmas",
          "verify",
          "write");

  private enum Phase {
    CHECK,
    WIRES,
    OPERATIONS,
    LEMMAS,
    VERIFY,
    WRITE
  }

  private final long[] spent = new long[Phase.values().length];
  private long lapStart;
  private int links;

  private Probe() {}

  /** Takes a family, a size, and "on" or "off" for the lemmas. */
  public static void main(String[] arguments) {
    Instance pair =
        Generator.generate(Family.valueOf(arguments[0]), Integer.parseInt(arguments[1]), 0);
    new Probe().run(pair, arguments[2].equals("on") ? new LemmaChecks() : MorphObserver.NONE);
  }

  private void run(Instance pair, MorphObserver lemmas) {
    lapStart = System.nanoTime();
    Drawing target = Equivalence.align(pair.source(), pair.target());
    book(Phase.CHECK);
    Verifier verifier = new Verifier(Optional.of(pair.source()), Optional.of(target));
    MorphObserver timed =
        MorphObserver.all(
            List.of(
                booking(Phase.WIRES, Phase.OPERATIONS),
                lemmas,
                booking(Phase.LEMMAS, Phase.LEMMAS)));
    Summary summary;
    try (StepSpool spool = new StepSpool()) {
      summary =
          Morpher.morph(
              pair.source(),
              target,
              Set.of(),
              Schedule.FUSED,
              timed,
              step -> {
                book(Phase.OPERATIONS);
                verifier.accept(step);
                book(Phase.VERIFY);
                spool.accept(step);
                book(Phase.WRITE);
              });
    }
    if (!verifier.finish().valid()) {
      throw new IllegalStateException("invalid morph of " + pair);
    }
    book(Phase.VERIFY);
    print(summary);
  }

  private void print(Summary summary) {
    long heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    List<Object> cells = new ArrayList<>(List.of(summary.complexity(), summary.spirality(), links));
    cells.addAll(List.of(summary.steps(), summary.peakComplexity(), heap >> 20));
    for (long nanoseconds : spent) {
      cells.add(Table.seconds(nanoseconds));
    }
    System.out.println(String.join(" | ", cells.stream().map(String::valueOf).toList()));
  }

  /** Charges the time since the last booking to a phase. */
  private void book(Phase phase) {
    long now = System.nanoTime();
    spent[phase.ordinal()] += now - lapStart;
    lapStart = now;
  }

  private MorphObserver booking(Phase atBeginning, Phase later) {
    return new MorphObserver() {
      @Override
      public void begin(Optional<Schedule> schedule, WiredDrawing target, WiredDrawing source) {
        links = source.linkCount();
        book(atBeginning);
      }

      @Override
      public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
        book(later);
      }

      @Override
      public void iterationEnded(int spirality, WiredDrawing drawing) {
        book(later);
      }

      @Override
      public void end(WiredDrawing drawing) {
        book(later);
      }
    };
  }
}
