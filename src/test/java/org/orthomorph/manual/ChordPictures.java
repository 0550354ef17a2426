package org.orthomorph.manual;

import java.util.List;
import org.orthomorph.internal.core.chords.ChordStages;
import org.orthomorph.manual.Panel.Spot;
import org.orthomorph.model.Drawing;
import org.orthomorph.paper.DrawnEdge;
import org.orthomorph.paper.Vertex;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.testing.Sketch;

/** The pictures of proofs-notes/chords.md. */
final class ChordPictures {
  private ChordPictures() {}

  static List<Picture> all() {
    ChordStages stages =
        ChordStages.of(Sketch.path(0, 0, 1, 0, 1, 1, 0, 1), Sketch.path(0, 1, 1, 1, 1, 0, 2, 0));
    ChordStages edge = ChordStages.of(Sketch.path(0, 0, 0, 1), Sketch.path(0, 0, 1, 0));
    return List.of(
        new Picture(
            "chords-laid",
            260,
            220,
            panel("the target with its frame and chords", stages.target(), stages),
            panel("the same chords in the source", stages.laid(), stages)),
        new Picture(
            "chords-step",
            190,
            190,
            panel("an edge of level 1", edge.laid(), edge),
            panel("with stubs; the middles", edge.stubbed(), edge).mark(edge.middles()),
            panel("after the slides", edge.slid(), edge)));
  }

  private static Panel panel(String caption, WiredDrawing drawing, ChordStages stages) {
    Panel panel = Panel.of(caption, new Drawing(List.of(), List.of()));
    for (DrawnEdge edge : drawing.edges()) {
      int index = edge.edge().index();
      String style = index < stages.edgeParts() ? "edge" : index < stages.walls() ? "guide" : "tb";
      panel.line(style, edge.path().points().stream().map(Spot::of).toList());
    }
    for (Vertex vertex : drawing.graph().vertices().subList(0, stages.vertices())) {
      panel.node(Spot.of(drawing.position(vertex)), String.valueOf((char) ('a' + vertex.index())));
    }
    return panel;
  }
}
