package org.orthomorph.internal.lemmas;

import static org.orthomorph.internal.lemmas.Lemma.SOUND_SCENE;
import static org.orthomorph.internal.lemmas.Sheet.assertRefutes;
import static org.orthomorph.internal.lemmas.Sheet.scene;
import static org.orthomorph.internal.lemmas.Sheet.survey;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.UnifiedGraph;

/** One damaged scene for each way not to be a drawing with wires. */
class SoundnessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1 E0 | '' | '' | edge 0 from (1, 1) to (1, 1) is neither horizontal nor vertical
          1,1 E1 E1 | '' | '' | edge 0 from (2, 1) to (3, 1) does not start with a quarter turn
          1,1 N2 S1 | '' | '' | edge 0 from (1, 3) to (1, 2) does not start with a quarter turn
          -1,1 E2 | '' | '' | (-1, 1) lies outside the grid
          1,1 S2 | '' | '' | (1, -1) lies outside the grid
          2,1 N2 | 1,2 E3 | '' | lr-wire 0 does not span the frame
          2,1 N2 | 0,2 E4; 0,4 E3 | '' | lr-wire 1 does not span the frame
          2,1 N2 | 0,0 N2 E4 | '' | lr-wire 0 does not span the frame
          1,2 E2 | '' | 2,4 S3 | tb-wire 0 does not span the frame
          1,2 E2 | '' | 2,4 S4; 4,3 S3 | tb-wire 1 does not span the frame
          0,1 E2 | 0,2 E4 | '' | edge 0 touches the frame at (0, 1)
          2,1 E2 | 0,2 E4 | '' | edge 0 touches the frame at (4, 1)
          2,1 N2 | 0,2 E4 N2 | '' | lr-wire 0 touches the frame at (4, 2)
          1,1 E2 | 0,2 E4 | 0,3 S3 | tb-wire 0 touches the frame at (0, 3)
          1,1 E2 | 0,3 E4 | 2,3 S3 | lr-wire 0 touches the frame at (0, 3)
          1,1 N1 E2 N1 | 0,2 E4 | '' | lr-wire 0 from (0, 2) to (4, 2) touches edge 0 from (1, 2) to (3, 2)
          1,1 E2; 1,1 E1 N1 | '' | '' | edge 0 from (1, 1) to (3, 1) touches edge 1 from (1, 1) to (2, 1)
          1,2 E1 S1; 2,3 S1 E1 | '' | '' | edge 0 from (1, 2) to (2, 2) touches edge 1 from (2, 2) to (3, 2)
          '' | 0,2 E2 S1 E3; 0,3 E2 S1 E3 | '' | lr-wire 0 from (0, 2) to (2, 2) touches lr-wire 1 from (2, 2) to (5, 2)
          2,1 N1 | 0,2 E4 | '' | lr-wire 0 from (0, 2) to (4, 2) touches vertex 1 at (2, 2)
          1,2 E1 | '' | 2,4 S4 | tb-wire 0 from (2, 4) to (2, 0) touches vertex 1 at (2, 2)
          1,2 E2; 2,1 N2 | '' | '' | edge 0 from (1, 2) to (3, 2) crosses edge 1 from (2, 1) to (2, 3)
          0,1 E2 N1 W1 S2 | '' | '' | edge 0 from (0, 1) to (2, 1) crosses edge 0 from (1, 2) to (1, 0)
          """)
  void aDamagedSceneTripsIt(String edges, String lrWires, String tbWires, String witness) {
    assertRefutes(SOUND_SCENE, witness, () -> survey(edges, lrWires, tbWires));
  }

  @Test
  void aDiagonalTripsIt() {
    Scene scene = new Scene(List.of(Polyline.of(1, 1, 2, 2)), List.of(), List.of());
    assertRefutes(
        SOUND_SCENE,
        "edge 0 from (1, 1) to (2, 2) is neither horizontal nor vertical",
        () -> survey(scene));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 1 | 1,1 E1 | it has 1 edges, not 2
          3 | 1 | 1,1 E1; 3,1 E1 | vertex 1 is both at (2, 1) and at (3, 1)
          3 | 1 | 1,1 E1; 2,2 E1 | vertex 1 is both at (2, 1) and at (2, 2)
          4 | 1 | 1,1 E1; 2,1 E1 | a vertex has no edge
          4 | 3 | 1,1 N1; 1,2 N1 | vertex 1 at (1, 2) touches vertex 3 at (1, 2)
          """)
  void aSceneMustDrawItsGraph(int vertices, int startOfSecondEdge, String edges, String witness) {
    UnifiedGraph graph =
        new UnifiedGraph(vertices, new int[] {0, startOfSecondEdge}, new int[] {1, 2});
    assertRefutes(SOUND_SCENE, witness, () -> Survey.of(graph, scene(edges, "", "")));
  }
}
