package org.orthomorph.internal.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SceneTest {
  @Test
  void simplifyingDropsRepeatedAndCollinearPoints() {
    assertEquals(
        Polyline.of(0, 0, 3, 0, 3, 2),
        Polyline.of(0, 0, 0, 0, 1, 0, 1, 0, 3, 0, 3, 0, 3, 1, 3, 2, 3, 2).simplified());
  }

  @Test
  void simplifyingDoesNotHideAReversal() {
    Polyline doubledBack = Polyline.of(0, 0, 3, 0, 1, 0);
    assertEquals(doubledBack, doubledBack.simplified());
  }

  @Test
  void turningLeftSendsEastToNorthAndCanBeUndone() {
    Scene scene = new Scene(List.of(Polyline.of(0, 0, 2, 0, 2, 1)), List.of(), List.of());
    assertEquals(List.of(Polyline.of(1, 0, 1, 2, 0, 2)), scene.turnedLeft().edges());
    assertEquals(scene.paths(), scene.turnedLeft().turnedRight().paths());
  }
}
