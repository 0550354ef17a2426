package org.orthomorph.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.trace.Trace;
import org.orthomorph.internal.trace.TraceReader;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.lemmas.Lemma;

/** The evidence of a failed check shows a damaged drawing, and must open all the same. */
class DamagedTraceTest {
  @Test
  void aDiagonalAPointAndAUTurnReadBackAndAreShown() throws IOException {
    String text =
        """
        {"format": "orthomorph-trace", "version": 1, "schedule": "basic", "vertices": 2, \
        "names": [], "edges": [[0, 1]]}
        {"event": "source", "lemmas": [], "scene": {"edges": [[1, 1, 1, 1]], \
        "lr": [{"points": [0, 0, 3, 4]}], "tb": [{"points": [2, 5, 2, 1, 2, 3]}]}}
        """;
    Trace trace = TraceReader.read("t.jsonl", new ByteArrayInputStream(text.getBytes(UTF_8)));
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    trace.writeTo(written);
    assertEquals(trace, TraceReader.read("again", new ByteArrayInputStream(written.toByteArray())));

    String page = Fixtures.html(new Fixtures.Traced(new Morph(List.of()), trace));
    assertTrue(page.contains("[[0,0,3,4]]") && page.contains("[[2,5,0,-4,0,2]]"));
    assertTrue(page.contains(Lemma.BEND_SEPARATION.checkedInstead(Schedule.BASIC).orElseThrow()));
  }
}
