package org.orthomorph.internal.core.chords;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.orthomorph.internal.core.connect.ConnectedPair;
import org.orthomorph.internal.core.embedding.RankedDrawing;
import org.orthomorph.internal.core.geometry.Contract;
import org.orthomorph.internal.core.geometry.IdleBends;
import org.orthomorph.internal.core.keyframes.KeyFrames;
import org.orthomorph.internal.core.unification.Unifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.MorphMethod;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.Unification;

/**
 * Morphs with chords instead of wires. It does not verify what it makes.
 *
 * <ol>
 *   <li>Cut the target into rectangles by chords: the {@link Rectangulation}.
 *   <li>Put the frame round the source, and tie the two together by the {@link Tether}.
 *   <li>In each <em>round</em>, lay as many chords as the {@link ChordRouter} allows. Then lower
 *       the top level by one in each step, until all edges and chords are straight.
 *   <li>Every face is now a rectangle, as in the target, and one step leads there.
 * </ol>
 */
public final class ChordMorpher {
  /** How many portals the chords of a round may pass, for each segment of the drawing. */
  public static final int PORTALS_PER_SEGMENT = 16;

  private final int portalsPerSegment;
  private final Consumer<String> progress;

  /**
   * Takes {@link #PORTALS_PER_SEGMENT}, or less to force more rounds, and a listener that is told
   * in words what is being done.
   */
  public ChordMorpher(int portalsPerSegment, Consumer<String> progress) {
    this.portalsPerSegment = portalsPerSegment;
    this.progress = progress;
  }

  /**
   * Hands each linear morph to the output as soon as it is made.
   *
   * @param target equivalent to the source, and with its nodes and edges in the same order
   * @throws org.orthomorph.model.InputException if the pair is too large for the heap
   */
  /*@ ensures \result.steps() >= 1 && \result.method() == MorphMethod.CHORDS; @*/
  public Summary morph(Drawing source, Drawing target, Consumer<Step> output) {
    if (RankedDrawing.of(source).isSimilarTo(RankedDrawing.of(target))) {
      Step direct = new Step(IdleBends.drop(source), IdleBends.drop(target));
      output.accept(direct);
      return summary(1, 0, direct.to().complexity(), direct.to().complexity());
    }
    long heap = Runtime.getRuntime().maxMemory();
    ChordBudget.requireRoom(source.nodes().size(), heap);
    progress.accept("unifying");
    ConnectedPair connected = ConnectedPair.of(source, target, Set.of());
    Unification pair = Unifier.unify(connected.source(), connected.target(), Set.of());
    ChordBudget.requireRoom(pair.graph().vertices().size(), heap);
    progress.accept("cutting the target into rectangles");
    Rectangulation rectangles = new Rectangulation(pair);
    Levelling morph = new Levelling(rectangles, new KeyFrames(connected, pair), output);
    int topLevel = rounds(ChordOrder.of(rectangles), morph);
    morph.finish();
    return summary(morph.steps(), topLevel, connected.userVertices(pair), morph.peakComplexity());
  }

  /** Lays and straightens all chords, and returns the highest level that there was. */
  private int rounds(List<Chord> chords, Levelling morph) {
    int highest = 0;
    int round = 0;
    List<Chord> waiting = chords;
    do {
      round++;
      progress.accept("round %d: laying chords, %d to go".formatted(round, waiting.size()));
      waiting = morph.lay(waiting, portalsPerSegment);
      int top = morph.topLevel();
      highest = Math.max(highest, top);
      for (int k = top; k > 0; k--) {
        progress.accept("round %d: step %d, level %d to go".formatted(round, morph.steps(), k));
        // The rounds to come are guessed to take as many steps together as this one.
        morph.lower(k, k + (waiting.isEmpty() ? 1 : top));
      }
    } while (!waiting.isEmpty());
    Contract.check(
        portalsPerSegment < PORTALS_PER_SEGMENT || 1L << (round - 1) <= chords.size() + 1,
        "the rounds are at most logarithmic in the chords");
    return highest;
  }

  private static Summary summary(int steps, int topLevel, int n, int peakComplexity) {
    return new Summary(Schedule.FUSED, steps, topLevel, n, peakComplexity)
        .withMethod(MorphMethod.CHORDS);
  }
}
