package org.orthomorph.internal.core.chords;

import java.util.List;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.EdgeSegment;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.OrthogonalPath;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/**
 * The first stages of a small connected pair's morph with chords, for pictures. Each drawing has
 * the parts of the edges, then those of the frame, then the tether and the chords.
 *
 * @param vertices how many of the first vertices are those of the unified graph
 * @param edgeParts how many of the first edges are parts of its edges
 * @param walls how many are those, or parts of the frame
 * @param middles the segments of {@code stubbed} that the first step removes
 */
public record ChordStages(
    int vertices,
    int edgeParts,
    int walls,
    WiredDrawing target,
    WiredDrawing laid,
    WiredDrawing stubbed,
    List<EdgeSegment> middles,
    WiredDrawing slid) {
  /** Runs the stages. */
  public static ChordStages of(Drawing source, Drawing target) {
    Rectangulation cut = new Rectangulation(Unification.of(source, target));
    LevelledDrawing tied = Tether.lay(cut, Stubs.forChords(cut, FramedSource.of(cut)).after());
    LevelledDrawing laid = ChordRouter.lay(ChordOrder.of(cut), Long.MAX_VALUE, tied);
    int k = laid.topLevel();
    LevelledDrawing stubbed = Stubs.below(k, laid).after();
    int edges = cut.pair().graph().edges().size();
    return new ChordStages(
        cut.pair().graph().vertices().size(),
        cut.runs().get(edges).get(0).index(),
        cut.parts().size(),
        laid.drawing()
            .redrawn(
                curve -> {
                  GraphEdge edge = ((DrawnEdge) curve).edge();
                  return new OrthogonalPath(
                      List.of(cut.position(edge.first()), cut.position(edge.second())));
                }),
        laid.drawing(),
        stubbed.drawing(),
        stubbed.drawing().segments().stream()
            .filter(segment -> Math.abs(stubbed.level(segment)) == k)
            .toList(),
        Levelling.withoutLevel(k, stubbed));
  }
}
