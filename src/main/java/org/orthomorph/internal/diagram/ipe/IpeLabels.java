package org.orthomorph.internal.diagram.ipe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.orthomorph.internal.diagram.ipe.IpePage.Anchored;
import org.orthomorph.internal.diagram.matching.Labels;
import org.orthomorph.internal.diagram.syntax.InputFile;
import org.orthomorph.model.Id;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** Names Ipe's marks after the texts beside them, or else by their order. */
final class IpeLabels {
  /** A mark's nearest free text, and the square of its distance. */
  private record Claim(Rational distance, int mark, int text) {}

  /** A mark that loses more texts than this to other marks has none of its own. */
  private static final int MOST_LOSSES = 3;

  private static final Comparator<Claim> NEAREST_FIRST =
      Comparator.comparing(Claim::distance)
          .thenComparingInt(Claim::mark)
          .thenComparingInt(Claim::text);

  /** The texts that no mark has taken yet, by x and then by y. */
  private final NavigableMap<Rational, NavigableMap<Rational, Integer>> free = new TreeMap<>();

  private IpeLabels() {}

  static List<Id> byOrder(List<Anchored> marks) {
    return IntStream.range(0, marks.size()).mapToObj(i -> Id.of(i)).toList();
  }

  /** Uses the texts only if each mark gets a different one, since a title is no node's name. */
  static List<Id> ids(InputFile file, List<Anchored> marks, List<Anchored> texts) {
    List<Id> names = new IpeLabels().nearestTexts(marks, texts);
    if (new HashSet<>(names).size() == marks.size()) {
      file.note("nodes named by the nearest text");
      return names;
    }
    file.note(
        "nodes numbered in the marks' order"
            + (texts.isEmpty() ? "" : ", since not every mark has a text of its own"));
    return byOrder(marks);
  }

  /**
   * Where two marks have the same nearest text, the nearer one gets it and the other looks again.
   */
  private List<Id> nearestTexts(List<Anchored> marks, List<Anchored> texts) {
    int places = 0;
    for (int i = 0; i < texts.size(); i++) {
      Point at = texts.get(i).at();
      if (free.computeIfAbsent(at.x(), x -> new TreeMap<>()).putIfAbsent(at.y(), i) == null) {
        places++;
      }
    }
    if (places < marks.size()) {
      return List.of();
    }
    PriorityQueue<Claim> claims = new PriorityQueue<>(NEAREST_FIRST);
    for (int mark = 0; mark < marks.size(); mark++) {
      claims.add(claim(mark, marks.get(mark).at()));
    }
    Map<Integer, Id> names = new TreeMap<>();
    int[] losses = new int[marks.size()];
    while (!claims.isEmpty()) {
      Claim claim = claims.remove();
      Anchored text = texts.get(claim.text);
      if (free.getOrDefault(text.at().x(), new TreeMap<>()).remove(text.at().y()) != null) {
        names.put(claim.mark, Labels.id(withoutDollars(text.item().text().strip())));
      } else if (++losses[claim.mark] <= MOST_LOSSES) {
        claims.add(claim(claim.mark, marks.get(claim.mark).at()));
      }
    }
    return List.copyOf(names.values());
  }

  /** Looks through the columns on each side, until they are farther off than the best so far. */
  private Claim claim(int mark, Point at) {
    TreeSet<Claim> found = new TreeSet<>(NEAREST_FIRST);
    for (var side :
        List.of(free.tailMap(at.x(), true), free.headMap(at.x(), false).descendingMap())) {
      for (var column : side.entrySet()) {
        Rational across = square(column.getKey().subtract(at.x()));
        if (!found.isEmpty() && across.compareTo(found.first().distance) > 0) {
          break;
        }
        for (var text :
            Arrays.asList(
                column.getValue().floorEntry(at.y()), column.getValue().ceilingEntry(at.y()))) {
          if (text != null) {
            found.add(
                new Claim(
                    across.add(square(text.getKey().subtract(at.y()))), mark, text.getValue()));
          }
        }
      }
    }
    return found.first();
  }

  private static Rational square(Rational value) {
    return value.multiply(value);
  }

  /** Ipe's users write a name as a formula, so $a$ names the node that other files call a. */
  private static String withoutDollars(String text) {
    if (text.length() > 2 && text.startsWith("$") && text.indexOf('$', 1) == text.length() - 1) {
      return text.substring(1, text.length() - 1).strip();
    }
    return text;
  }
}
