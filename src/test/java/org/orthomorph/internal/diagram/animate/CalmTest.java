package org.orthomorph.internal.diagram.animate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.animate.Films.elk;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.model.InputException;

/** What the default film gives up to stay calm, and what it refuses. */
class CalmTest {
  private static final String A = "a 0 0 40 20";
  private static final String B = "b 0 60 40 20";

  @Test
  void anEdgeFadesRatherThanWrapRoundItsBox() {
    String straight = elk(A, B, "e:a>b 20 20 20 60");
    String wrapped = elk(A, B, "e:a>b 20 0 20 -20 60 -20 60 40 20 40 20 60");
    assertEquals(List.of(), Films.of(straight, wrapped).rerouted());
    Film calm = Films.calm(straight, wrapped);
    assertEquals(List.of("e"), calm.rerouted());
    assertEquals(1, calm.morph().steps().size());
  }

  @Test
  void aPortPassesOneCornerUnlessItsEdgeWouldHugTheBox() {
    String straight = "e:a>b 20 20 20 60";
    String bent = "e:a>b 40 10 70 10 70 60";
    String moved = "b 50 60 40 20";
    assertEquals(List.of(), Films.calm(elk(A, B, straight), elk(A, moved, bent)).rerouted());
    String close = "c 42 22 4 4";
    assertEquals(
        List.of("e"),
        Films.calm(elk(A, B, close, straight), elk(A, moved, close, bent)).rerouted());
  }

  @Test
  void boxesThatKeepTheirOrderAreNotFlipped() {
    String c = "c 0 120 40 20";
    String ab = "ab:a>b 20 20 20 60";
    String bc = "bc:b>c 20 80 20 120";
    String right = elk(A, B, c, ab, bc, "ac:a>c 40 10 60 10 60 130 40 130");
    String left = elk(A, B, c, ab, bc, "ac:a>c 0 10 -20 10 -20 130 0 130");
    assertEquals(Reflection.NONE, Films.calm(right, left).reflection());
    assertEquals(List.of("ac"), Films.calm(right, left).rerouted());
  }

  @Test
  void aChangeOfDirectionStillFlips() {
    Film film =
        Films.calm(
            elk(A, B, "c 60 60 40 20", "e:a>b 20 20 20 60"),
            elk(A, "b 80 0 40 20", "c 80 50 40 20", "e:a>b 40 10 80 10"));
    assertEquals(Reflection.DIAGONAL, film.reflection());
  }

  @Test
  void tooManyCrossingsAreRefused() {
    List<String> parts = new ArrayList<>();
    for (int i = 1; (i - 1) * (i - 1) <= Overlay.MOST_CROSSINGS; i++) {
      for (String part :
          List.of(
              "w# 0 # 0 0",
              "e# 999 # 0 0",
              "n# # 0 0 0",
              "s# # 999 0 0",
              "h#:w#>e# 0 # 999 #",
              "v#:n#>s# # 0 # 999")) {
        parts.add(part.replace("#", String.valueOf(i)));
      }
    }
    String grid = elk(parts.toArray(String[]::new));
    assertTrue(
        assertThrows(InputException.class, () -> Films.calm(grid, grid))
            .getMessage()
            .contains("limit"));
  }
}
