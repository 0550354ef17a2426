package example;

import org.orthomorph.paper.Axis;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.MorphSchedule;
import org.orthomorph.paper.Straightening;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;

/** The paper's second algorithm, with {@link MyRerouting} in place of Lemma 10. */
public final class MySchedule implements MorphSchedule {
  @Override
  public void straighten(Straightening morph) {
    for (int k = morph.drawing().spirality(); k > 0; k--) {
      for (GraphEdge edge : morph.pair().graph().edges()) {
        // An edge is first crossed at its rotation, and then at one less after each iteration.
        if (Math.abs(morph.pair().rotation(edge)) >= k) {
          morph.apply(new MyRerouting(edge));
        }
      }
      morph.step();
      for (int spirality : new int[] {k + 1, -k - 1, k, -k}) {
        for (WireFamily family : WireFamily.values()) {
          morph.step(MergedSlides.onLinks(family, spirality));
        }
      }
      morph.step(new Offset(2), MergedSlides.onEdges(Axis.VERTICAL));
      morph.step(MergedSlides.onEdges(Axis.HORIZONTAL));
      morph.endIteration(k);
    }
  }
}
