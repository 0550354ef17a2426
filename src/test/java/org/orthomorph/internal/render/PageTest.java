package org.orthomorph.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.orthomorph.internal.render.Fixtures.Traced;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Id;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Rational;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.testing.Sketch;

/** What can be seen of the page without a browser. The rest is tested under src/browser. */
class PageTest {
  private static List<JsonNode> blocks(String page, String kind) throws IOException {
    Matcher block =
        Pattern.compile("json\" data-kind=\"" + kind + "\">(.*?)</script>").matcher(page);
    List<JsonNode> blocks = new ArrayList<>();
    while (block.find()) {
      assertFalse(block.group(1).contains("<"));
      blocks.add(new ObjectMapper().readTree(block.group(1)));
    }
    return blocks;
  }

  @Test
  void thePageNamesNoAddressAndIsAlwaysTheSame() {
    String page = Fixtures.html(Fixtures.example());
    assertFalse(Pattern.compile("://|src=|url\\(|@import").matcher(page).find());
    assertEquals(page, Fixtures.html(Fixtures.example()));
  }

  @Test
  void idsStayText() throws IOException {
    Drawing path = Fixtures.awkward();
    String page = Fixtures.html(Fixtures.traced(path, Sketch.turned(path, 1)));
    JsonNode ids =
        new ObjectMapper().valueToTree(Fixtures.AWKWARD_IDS.stream().map(Texts::visible).toList());
    assertEquals(ids, blocks(page, "morph").get(0).at("/casts/0/ids"));
    assertEquals(ids, blocks(page, "trace").get(0).get("names"));
    assertTrue(StandardCharsets.UTF_8.newEncoder().canEncode(page));
    assertEquals(
        "a\\u0007\\ud800\\u202e\ud83d\ude00é", Texts.visible("a\u0007\ud800\u202e\ud83d\ude00é"));
  }

  @Test
  void pointsPairUpWhateverTheOrderOfTheLastFrame() throws IOException {
    Drawing from = Fixtures.bar(2, 4, 4, 8, 4);
    Edge back = new Edge(Id.of("bar"), Id.of("d"), Id.of("c"), Sketch.points(8, 4, 4, 4));
    Drawing to = new Drawing(from.nodes(), List.of(back, from.edges().get(2), from.edges().get(0)));
    JsonNode step = blocks(Fixtures.html(Fixtures.through(from, to)), "step").get(0);
    assertTrue(step.get("linear").asBoolean());
    assertEquals(step.at("/from/edges"), step.at("/to/edges"));
  }

  @Test
  void onlyTheFaultyStepIsMarked() throws IOException {
    String page = Fixtures.html(Fixtures.collision());
    assertEquals(
        List.of("[]", "[0]"),
        blocks(page, "step").stream().map(it -> it.at("/from/markedEdges").toString()).toList());
    assertEquals(View.GRID / 3, blocks(page, "morph").get(0).at("/fault/progress").asLong());
  }

  @Test
  void aFaultNeedsNeitherAStepNorAMorph() throws IOException {
    Fault bare = new Fault("odd", "no place", List.of(), Optional.empty());
    for (Morph morph : List.of(new Morph(List.of()), Fixtures.jump())) {
      for (Fault fault : List.of(bare, bare.at(9, Rational.ONE))) {
        Optional<Fault> given = Optional.of(fault);
        String page = Fixtures.text(out -> Pictures.html(morph, given, Optional.empty(), out));
        assertEquals("no place", blocks(page, "morph").get(0).at("/fault/message").asText());
        assertTrue(
            Fixtures.text(out -> Pictures.svg(morph, given, GivenEnds.NONE, out))
                .contains("no place"));
        assertTrue(
            Fixtures.text(out -> Pictures.ipe(morph, given, GivenEnds.NONE, out))
                .contains("no place"));
      }
    }
  }

  @Test
  void aTraceRunsFromTheSourceToTheTarget() throws IOException {
    Traced run = Fixtures.example();
    String page = Fixtures.html(run);
    JsonNode stops = blocks(page, "trace").get(0).get("stops");
    long scenes = run.trace().events().stream().filter(it -> it.drawing().isPresent()).count();
    assertEquals(scenes, blocks(page, "scene").size());
    assertEquals("source", stops.get(0).get("kind").asText());
    assertEquals("target", stops.get((int) scenes - 1).get("kind").asText());
  }

  @Test
  void everyLemmaIsExplained() throws IOException {
    String script = Texts.resource("page/lemmas.js");
    for (Lemma lemma : Lemma.values()) {
      assertTrue(
          Pattern.compile(LemmaVerdict.label(lemma) + "\"?:").matcher(script).find(),
          LemmaVerdict.label(lemma));
    }
  }
}
