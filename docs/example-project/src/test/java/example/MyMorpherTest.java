package example;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Verdict;

class MyMorpherTest {
  // Put Family.QUARTER_TURN here to see a failure, which jqwik shrinks to a single edge.
  @Property(seed = "1", tries = 200)
  void everyMorphIsValid(@ForAll @IntRange(max = 30) int size, @ForAll long seed) {
    Instance pair = Generator.generate(Family.SIMILAR, size, seed);
    Morph morph = MyMorpher.morph(pair.source(), pair.target());
    Verdict verdict = Orthomorph.verify(morph, pair.source(), pair.target());
    if (!verdict.valid()) {
      throw new AssertionError(pair + ": " + verdict.fault().get().message());
    }
  }
}
