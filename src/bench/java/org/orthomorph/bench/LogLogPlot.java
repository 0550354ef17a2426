package org.orthomorph.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** Lines on two logarithmic axes, as SVG, beside a dashed line of slope 1. */
final class LogLogPlot {
  private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#d55e00", "#222");
  private static final int LEFT = 72;
  private static final int RIGHT = 388;
  private static final int TOP = 44;
  private static final int BOTTOM = 290;
  private static final int LINE_HEIGHT = 14;

  private record Sample(int n, int value) {}

  private final String title;
  private final int lowest;
  private final int highest;
  private final Map<String, List<Sample>> series = new LinkedHashMap<>();
  private final TreeSet<Integer> sizes = new TreeSet<>();
  private final StringBuilder body = new StringBuilder();
  private final List<Double> labelHeights = new ArrayList<>();

  /** Takes the powers of ten between which the values lie. */
  LogLogPlot(String title, int lowest, int highest) {
    this.title = title;
    this.lowest = lowest;
    this.highest = highest;
  }

  void add(String name, int n, int value) {
    series.computeIfAbsent(name, key -> new ArrayList<>()).add(new Sample(n, value));
    sizes.add(n);
  }

  String svg() {
    emit("<rect width='480' height='340' fill='#fff'/>");
    emit("<text x='%d' y='24' font-weight='bold'>%s</text>", LEFT, title);
    for (int decade = lowest; decade <= highest; decade++) {
      int value = (int) Math.pow(10, decade);
      emit("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(value), RIGHT);
      emit("<text x='%d' y='%.1f' text-anchor='end'>%,d</text>", LEFT - 8, y(value) + 4, value);
    }
    for (int n : sizes) {
      emit("<text x='%.1f' y='%d' text-anchor='middle'>%,d</text>", x(n), BOTTOM + 18, n);
    }
    emit("<text x='%d' y='%d' text-anchor='middle'>n</text>", (LEFT + RIGHT) / 2, BOTTOM + 38);
    List<String> names = List.copyOf(series.keySet());
    names.forEach(name -> line(name, series.get(name), COLOURS.get(names.indexOf(name)), "none"));
    line("n", sizes.stream().map(n -> new Sample(n, n)).toList(), "#777", "4 4");
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 480 340' width='480'"
        + " font-family='sans-serif' font-size='13' fill='#222'>\n"
        + body
        + "</svg>\n";
  }

  private void line(String name, List<Sample> samples, String colour, String dashes) {
    StringBuilder points = new StringBuilder();
    samples.forEach(at -> points.append(format("%.1f,%.1f ", x(at.n), y(at.value))));
    emit(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points.toString().strip(), colour, dashes);
    double height = y(samples.get(samples.size() - 1).value) + 4;
    for (double taken : labelHeights) {
      if (Math.abs(height - taken) < LINE_HEIGHT) {
        height = taken + (height < taken ? -LINE_HEIGHT : LINE_HEIGHT);
      }
    }
    labelHeights.add(height);
    emit("<text x='%d' y='%.1f' fill='%s'>%s</text>", RIGHT + 8, height, colour, name);
  }

  private double x(int n) {
    double first = sizes.first();
    return LEFT + (RIGHT - LEFT) * Math.log(n / first) / Math.log(sizes.last() / first);
  }

  private double y(int value) {
    return BOTTOM - (BOTTOM - TOP) * (Math.log10(value) - lowest) / (highest - lowest);
  }

  private void emit(String pattern, Object... values) {
    body.append(format(pattern, values)).append('\n');
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
