package org.orthomorph.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** Our own morpher with one subtle bug, as a program: BUG SOURCE TARGET. */
public final class PlantedMorpher {
  private PlantedMorpher() {}

  public static void main(String[] words) throws IOException {
    Drawing source = DrawingJson.read(Path.of(words[1]));
    Drawing target = DrawingJson.read(Path.of(words[2]));
    if (words[0].equals("forgives-mirrors") && Orthomorph.check(source, target).isPresent()) {
      target = target.mapPoints(point -> new Point(point.x(), point.y().negate()));
    }
    MorphOptions options = MorphOptions.DEFAULT.withLemmas(false);
    List<Step> steps = new ArrayList<>(Orthomorph.morph(source, target, options).steps());
    switch (words[0]) {
      case "drops-last-step" -> {
        if (steps.size() > 1) {
          steps.remove(steps.size() - 1);
        }
      }
      case "rounds" -> steps.replaceAll(step -> new Step(rounded(step.from()), rounded(step.to())));
      case "dawdles" -> steps.add(0, new Step(source, source));
      default -> {}
    }
    MorphJson.write(new Morph(steps), System.out);
    System.out.flush();
  }

  private static Drawing rounded(Drawing drawing) {
    return drawing.mapPoints(point -> new Point(rounded(point.x()), rounded(point.y())));
  }

  private static Rational rounded(Rational number) {
    return Rational.of(Math.round(number.doubleValue() * 1e6), 1_000_000);
  }
}
