package example;

import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;

/** The simplest morpher: one step. It is right for drawings with the same orders in x and y. */
public final class MyMorpher {
  private MyMorpher() {}

  /** Moves every node and bend straight to its place in the target. */
  public static Morph morph(Drawing source, Drawing target) {
    return new Morph(List.of(new Step(source, target)));
  }
}
