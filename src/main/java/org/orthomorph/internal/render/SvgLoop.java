package org.orthomorph.internal.render;

import static org.orthomorph.internal.render.SvgPanel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The timing of an SVG image that plays forwards, rests and plays back faster, for ever. It writes
 * SMIL, which runs in an {@code img} element where scripts do not.
 */
final class SvgLoop {
  private static final double REST_SECONDS = 1.2;
  private static final String EASING = ".4 0 .6 1";

  private final List<Double> seconds;
  private final Writer out;

  /** How long it takes from the first key frame to each one. */
  private final double[] elapsed;

  /** Takes how long it is from each key frame to the next. */
  SvgLoop(List<Double> seconds, Writer out) {
    this.seconds = seconds;
    this.out = out;
    elapsed = new double[seconds.size() + 1];
    for (int step = 0; step < seconds.size(); step++) {
      elapsed[step + 1] = elapsed[step] + seconds.get(step);
    }
  }

  /** Returns the attribute that an element needs which shows only between two key frames. */
  String visibility(int first) {
    return first == 0 ? " visibility=\"visible\"" : " visibility=\"hidden\"";
  }

  /** Shows the open element only between two key frames. */
  void showBetween(int first, int last) throws IOException {
    String outside = first == 0 ? "visible" : "hidden";
    String between = last == seconds.size() ? "visible" : "hidden";
    write(
        "animate attributeName=\"visibility\" calcMode=\"discrete\"",
        List.of(0.0, forwards(first), forwards(last), back(last), back(first), duration()),
        List.of(outside, "visible", between, "visible", outside, outside));
  }

  /**
   * Eases an attribute of the open element through a value for each key frame from the first on.
   *
   * @param opening the animation's tag and its attribute
   */
  void ease(String opening, int first, List<String> values) throws IOException {
    easeAt(
        opening, IntStream.range(0, values.size()).mapToObj(i -> 1.0 * first + i).toList(), values);
  }

  /** Does the same at positions that may lie between key frames. */
  void easeAt(String opening, List<Double> positions, List<String> values) throws IOException {
    if (values.stream().allMatch(values.get(0)::equals)) {
      return;
    }
    List<Double> times = new ArrayList<>(List.of(0.0));
    List<String> all = new ArrayList<>(List.of(values.get(0)));
    for (int i = 0; i < 2 * values.size(); i++) {
      int at = Math.min(i, 2 * values.size() - 1 - i);
      if (values.subList(Math.max(0, at - 1), Math.min(values.size(), at + 2)).stream()
          .allMatch(values.get(at)::equals)) {
        continue;
      }
      times.add(i == at ? forwards(positions.get(at)) : back(positions.get(at)));
      all.add(values.get(at));
    }
    times.add(duration());
    all.add(values.get(0));
    String splines = String.join(";", Collections.nCopies(times.size() - 1, EASING));
    write(opening + " calcMode=\"spline\" keySplines=\"" + splines + "\"", times, all);
  }

  private void write(String opening, List<Double> times, List<String> values) throws IOException {
    List<String> shares = times.stream().map(time -> Texts.decimal(time / duration(), 6)).toList();
    out.write(
        "<%s dur=\"%ss\" repeatCount=\"indefinite\" keyTimes=\"%s\" values=\"%s\"/>\n"
            .formatted(
                opening, number(duration()), String.join(";", shares), String.join(";", values)));
  }

  private double played(double position) {
    int key = (int) position;
    return key == position ? elapsed[key] : elapsed[key] + seconds.get(key) * (position - key);
  }

  /** Returns when a position is reached on the way to the target, in seconds. */
  private double forwards(double position) {
    return REST_SECONDS / 2 + played(position);
  }

  private double back(double position) {
    double whole = played(seconds.size());
    return REST_SECONDS * 3 / 2 + whole + (whole - played(position)) / 2;
  }

  private double duration() {
    return back(0) + REST_SECONDS / 2;
  }
}
