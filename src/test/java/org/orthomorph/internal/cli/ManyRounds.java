package org.orthomorph.internal.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthomorph.internal.core.chords.ChordMorpher;
import org.orthomorph.internal.core.embedding.Equivalence;
import org.orthomorph.internal.io.InputLine;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Step;

/**
 * Answers the morph requests of {@code crosscheck --batch} with chords, and lets the chords of a
 * round pass so few portals that small pairs take several rounds. Nothing here verifies: that is
 * left to {@code crosscheck}.
 */
public final class ManyRounds {
  private ManyRounds() {}

  /** The allowances 0, 1 and the usual one take turns. */
  public static void main(String[] arguments) throws IOException {
    List<Integer> allowances = List.of(0, 1, ChordMorpher.PORTALS_PER_SEGMENT);
    Terminal terminal = new Terminal(System.in, System.out, System.err, false);
    InputStream lines = new BufferedInputStream(System.in);
    for (int number = 0; InputLine.startsIn(lines); number++) {
      InputLine line = new InputLine(lines);
      BatchAnswer answer;
      try {
        BatchRequest request = BatchRequest.read("request", line);
        Drawing aligned = Equivalence.align(request.source(), request.target());
        List<Step> steps = new ArrayList<>();
        new ChordMorpher(allowances.get(number % allowances.size()), stage -> {})
            .morph(request.source(), aligned, steps::add);
        answer = BatchAnswer.of(true, out -> MorphJson.write(new Morph(steps), out));
      } catch (RefusalException refusal) {
        answer = BatchAnswer.failed(refusal, Optional.empty());
      }
      line.finish();
      terminal.result(answer::write);
    }
  }
}
