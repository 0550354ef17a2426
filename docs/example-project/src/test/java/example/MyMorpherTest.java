package example;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.oracle.Shrinker;

class MyMorpherTest {
  private static Optional<Fault> fault(Drawing source, Drawing target) {
    return Orthomorph.verify(MyMorpher.morph(source, target), source, target).fault();
  }

  // Put Family.QUARTER_TURN here to see a failure, which is shrunk to a single edge.
  // jqwik could shrink only the size and the seed; Shrinker works on the drawings.
  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void everyMorphIsValid(@ForAll @IntRange(max = 30) int size, @ForAll long seed) {
    Instance pair = Generator.generate(Family.SIMILAR, size, seed);
    Optional<String> kind = fault(pair.source(), pair.target()).map(Fault::kind);
    if (kind.isPresent()) {
      Shrinker.Result small =
          Shrinker.shrink(
              pair.source(),
              pair.target(),
              (from, to) -> fault(from, to).map(Fault::kind).equals(kind));
      throw new AssertionError(
          "%s shrinks to %d nodes: %s%nsource: %s%ntarget: %s"
              .formatted(
                  pair,
                  small.source().nodes().size(),
                  fault(small.source(), small.target()).orElseThrow().message(),
                  small.source(),
                  small.target()));
    }
  }
}
