package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas over coordinates mean what they should: each is seen both true and false. */
class LemmasOnPathsTest {
  /** Paths such as "1,2 E3 N1", which starts at (1, 2), goes 3 east and then 1 north. */
  private record Paths(int[] x, int[] y, int[] path, int[] turnSums) {
    static Paths of(String text) {
      List<int[]> points = new ArrayList<>();
      String[] paths = text.split(";");
      for (int number = 0; number < paths.length; number++) {
        String[] words = paths[number].trim().split("[ ,]+");
        int[] at = {Integer.parseInt(words[0]), Integer.parseInt(words[1]), number, 0};
        for (int i = 2; i < words.length; i++) {
          int heading = "ENWS".indexOf(words[i].charAt(0));
          at[3] += i == 2 ? 0 : Turns.turn("ENWS".indexOf(words[i - 1].charAt(0)), heading);
          points.add(at.clone());
          at[heading % 2] += (heading < 2 ? 1 : -1) * Integer.parseInt(words[i].substring(1));
        }
        points.add(at);
      }
      return new Paths(column(points, 0), column(points, 1), column(points, 2), column(points, 3));
    }

    private static int[] column(List<int[]> rows, int index) {
      return rows.stream().mapToInt(row -> row[index]).toArray();
    }
  }

  private static int[] ints(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5 E10; 5,10 S10               | true
          0,2 E4 N6 E6; 2,10 S5 E5 S5     | true
          0,5 E10; 2,10 S8 E2 N6 E2 S8    | false
          0,5 E10; 2,10 S5 E2 S5          | false
          """)
  void crossingLinksHaveOneSpirality(String wires, boolean holds) {
    Paths p = Paths.of(wires);
    assertEquals(holds, CrossingSpiralityOnPaths.whereWiresCross(p.x, p.y, p.path, 0, p.turnSums));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,5 E8; 3,10 S10; 7,10 S10                 | true
          1,5 E8; 3,10 S10; 10,10 S8 W3 N4 W2 S6     | false
          1,5 E4 N4; 3,10 S10; 4,10 S3 E4 S7         | true
          """)
  void linksAcrossASegmentHaveOneSpirality(String edgeAndWires, boolean holds) {
    Paths p = Paths.of(edgeAndWires);
    assertEquals(holds, CrossingSpiralityOnPaths.alongSegments(p.x, p.y, p.path, 1, p.turnSums));
  }

  @Test
  void wrongSpiralitiesAreNotBelieved() {
    Paths p = Paths.of("0,5 E10; 2,10 S8 E2 N6 E2 S8");
    for (int[] claimed : List.of(new int[p.path.length], new int[0])) {
      assertFalse(CrossingSpiralityOnPaths.whereWiresCross(p.x, p.y, p.path, 0, claimed));
      assertFalse(CrossingSpiralityOnPaths.alongSegments(p.x, p.y, p.path, 0, claimed));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,5 E8; 5,10 S10                          |  0 | false | true
          1,1 N4 E8 N4; 4,10 S10; 6,10 S10          |  1 | false | true
          1,1 N4 E8 N4; 5,10 S10                    | -2 | false | false
          1,1 N4 E8 N4; 5,10 S10                    |  0 | false | false
          1,1 N4 E8 S4; 5,10 S10                    |  1 | false | false
          1,1 N4 E8 S4; 5,10 S10                    |  1 | true  | false
          0,1 E1 N4 E8 N4 E1; 5,10 S10              |  1 | false | false
          0,1 E1 N4 E8 N4 E1; 5,10 S10              |  1 | true  | true
          0,1 E2 N4 E7; 1,10 S10; 5,10 S10          |  1 | true  | false
          0,9 S8 E1 N4 E8; 5,10 S10                 |  1 | true  | false
          """)
  void wiresPartTheBends(String edgeAndWires, int rotation, boolean counterBends, boolean holds) {
    Paths p = Paths.of(edgeAndWires);
    int[] rotations = new int[p.path.length];
    Arrays.fill(rotations, rotation);
    assertEquals(holds, BendSeparationOnPaths.holds(p.x, p.y, p.path, 1, rotations, counterBends));
    assertFalse(BendSeparationOnPaths.holds(p.x, p.y, p.path, 1, new int[0], counterBends));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,5 W4; 5,5 E1 N1 E3 N1; 3,10 S10; 7,10 S10     | 2 | 2 | true
          5,5 W4; 5,5 E1 N1 E3 N1; 3,10 S10; 7,10 S10     | 1 | 2 | false
          5,5 W4; 5,5 E1 N1 E3 N1; 3,10 S10; 7,10 S10     | 2 | 1 | false
          5,2 W4; 5,5 E1 N1 E3 N1; 3,10 S10; 7,10 S10     | 2 | 0 | true
          5,5 W4; 5,5 E1 N1 E3 N1; 3,10 S10               | 9 | 9 | false
          """)
  void edgesLeaveTheirCellAfterFewBends(String paths, int most, int difference, boolean holds) {
    Paths p = Paths.of(paths);
    assertEquals(holds, CellBendsOnPaths.holds(p.x, p.y, p.path, 2, most, difference));
  }

  /** The target has a vertex between two lr-wires. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,5; 0,1 E10; 0,9 E10                    | true
          5,5; 0,1 E10; 0,2 E3 N6 E7               | true
          5,5; 0,7 E7 S4 W4 S2 E7; 0,9 E10         | false
          5,5; 0,8 E8 S1 W6 S6 E8; 0,9 E10         | true
          5,5; 0,1 E10; 0,3 E10                    | false
          5,5; 0,7 E10; 0,9 E10                    | false
          """)
  void aVertexStaysBetweenItsWires(String vertexAndWires, boolean holds) {
    Paths p = Paths.of(vertexAndWires);
    Paths t = Paths.of("1,1; 0,0 E2; 0,2 E2");
    assertEquals(
        holds, ProperWiresOnPaths.keepVertices(p.x, p.y, p.path, t.x, t.y, t.path, 1, 1, 3, true));
  }

  /** In the target, a wire crosses two edges that head north. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3,1 N8; 7,1 N8; 0,5 E10                  | 4 4     | 0 2     | true
          3,1 N3; 7,6 N3; 0,2 E5 N5 E5             | 4 6     | 0 2     | true
          3,1 N8; 7,9 S8; 0,5 E10                  | 4 4     | 0 2     | false
          7,1 N8; 3,1 N8; 0,5 E10                  | 4 4     | 2 0     | false
          7,1 N8; 3,1 N8; 0,5 E10                  | 4 4     | 0 2     | false
          3,1 N8; 7,1 N8; 0,2 E8 N2 W2 N2 E4       | 4 4     | 0 2     | false
          3,1 N8; 7,6 N3; 0,5 E10                  | 4 4     | 0 2     | false
          3,1 N8; 7,1 N8; 0,5 E10                  | 4 99    | 0 -1    | false
          3,1 N8; 7,1 N8; 0,5 E10                  | 4 4     | 0       | false
          """)
  void aWireKeepsItsCrossings(String edgesAndWire, String link, String other, boolean holds) {
    Paths p = Paths.of(edgesAndWire);
    Paths t = Paths.of("1,0 N2; 2,0 N2; 0,1 E3");
    assertEquals(
        holds,
        ProperWiresOnPaths.keepCrossings(
            p.x,
            p.y,
            p.path,
            ints(link),
            ints(other),
            t.x,
            t.y,
            t.path,
            ints("4 4"),
            ints("0 2"),
            2));
  }

  @Test
  void wiresOfOneFamilyMustNotCross() {
    Paths t = Paths.of("0,1 E9; 0,5 E9");
    Paths p = Paths.of("0,1 E3 N6 E3 S6 E3; 0,5 E9");
    int[] none = {};
    assertTrue(
        ProperWiresOnPaths.keepCrossings(
            t.x, t.y, t.path, none, none, t.x, t.y, t.path, none, none, 0));
    assertFalse(
        ProperWiresOnPaths.keepCrossings(
            p.x, p.y, p.path, none, none, t.x, t.y, t.path, none, none, 0));
  }
}
