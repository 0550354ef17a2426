package org.orthomorph.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.orthomorph.internal.diagram.Texts.assertReads;
import static org.orthomorph.internal.diagram.Texts.assertUnusable;
import static org.orthomorph.internal.diagram.Texts.drawing;
import static org.orthomorph.internal.diagram.Texts.fixture;
import static org.orthomorph.internal.diagram.Texts.graph;
import static org.orthomorph.internal.diagram.Texts.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.core.embedding.Planarity;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.model.InputException;
import org.orthomorph.model.RefusalException;

/** Syntax, limits, and what the XML parser must not load. */
class ParsersTest {
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "\"",
          "\\",
          "#",
          "\n",
          " ",
          "&#x110000;",
          "-",
          "0",
          "1e9",
          "1/0",
          "é",
          "node [",
          "edge [",
          "id",
          "x",
          "graph");

  private static String label(String creator, String written) {
    String node = "node [ id 0 label \"" + written + "\" graphics [ x 0 y 0 ] ]";
    return drawing("Creator \"" + creator + "\"\n" + graph(node))
        .nodes()
        .get(0)
        .label()
        .orElseThrow();
  }

  @Test
  void gmlStringsFollowTheirCreator() {
    assertEquals("a\"b\\cd&amp;", label("ogdf::GraphIO::writeGML", "a\\\"b\\\\c\\\r\nd&amp;"));
    assertEquals("\"éÿ😀&x;\\\\ ]#", label("yFiles", "&quot;&eacute;&yuml;&#128512;&x;\\\\ ]#"));
    assertEquals("say \"a b\" now", label("a script", "say \\\"a b\\\" now"));
  }

  @Test
  void gmlNeedsNoSpaceRoundBracketsAndMayHaveComments() {
    assertReads("1(2, -3)", "# a comment [\ngraph[node[id 1 # another\ngraphics[x 2 y 3]]]");
  }

  @Test
  void malformedGmlNamesItsLine() {
    assertUnusable(
        "line 2: malformed GML: the file ends before this list", "graph [\nnode [ id 1\n");
    assertUnusable(
        "line 2: malformed GML: the file ends before this string", "graph [\nlabel \"a\n]");
    assertUnusable("line 3: malformed GML: this ] closes no list", "graph [\n]\n]");
    assertUnusable("line 1: malformed GML: \"id\" has no value", "graph [ node [ id ] ]");
    assertUnusable("line 1: malformed GML: expected a key, but found \"3\"", "graph [ x y 3 ]");
  }

  @Test
  void everyParserKeepsToTheLimitOnNesting() {
    int deep = 100_000;
    assertUnusable(InputLimits.tooDeep(), "graph [ " + "a [ ".repeat(deep));
    assertUnusable(InputLimits.tooDeep(), "<graphml>" + "<a>".repeat(deep));
    assertUnusable(InputLimits.tooDeep(), "<ipe><page>" + "<group>".repeat(deep));
    assertUnusable(InputLimits.tooDeep(), "{\"children\": [".repeat(deep));
    int allowed = InputLimits.NESTING - 1;
    assertReads("", "graph [ " + "a [ ".repeat(allowed) + "]".repeat(allowed + 1));
    assertReads(
        "", "<graphml><graph/>" + "<a>".repeat(allowed) + "</a>".repeat(allowed) + "</graphml>");
  }

  @Test
  void theJdksOwnLimitsOnXmlDoNotShow() {
    String attributes =
        IntStream.range(0, 300).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
    assertReads(
        "",
        "<graphml><graph"
            + attributes
            + "/><desc>"
            + "&amp;".repeat(120_000)
            + "</desc></graphml>");
  }

  @Test
  void nestedMatricesKeepToTheLimitOnDigits() {
    String group = "<group matrix='1e1500 0 0 1 0 0'>";
    assertUnusable(
        "past the limit of 2000 digits",
        "<ipe><page>" + group + group + "</group></group></page></ipe>");
  }

  @Test
  void aDtdIsNotLoaded(@TempDir Path folder) throws IOException {
    Path dtd =
        Files.writeString(
            folder.resolve("own.dtd"), "<!ENTITY name 'loaded'> <!ATTLIST use pos CDATA '7 7'>");
    String start =
        "<!DOCTYPE ipe SYSTEM '" + dtd.toUri() + "'>\n<ipe><page><use name='mark/disk'/>";
    assertReads("0(0, 0)", start + "</page></ipe>");
    assertUnusable(
        "line 2: malformed XML: The entity \"name\"", start + "<text>&name;</text></page></ipe>");
  }

  @Test
  void entitiesAreNeitherLoadedNorExpanded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("own.txt"), "loaded");
    String body = "<graphml><graph><desc>&e;</desc></graph></graphml>";
    for (String declaration :
        List.of(
            "<!ENTITY e SYSTEM '%s'>", "<!ENTITY %% e SYSTEM '%s'> %%e;", "<!ENTITY e 'text'>")) {
      String doctype = "<!DOCTYPE graphml [" + declaration.formatted(other.toUri()) + "]>";
      assertUnusable(
          "line 2: the DOCTYPE has declarations of its own",
          "<?xml version='1.0'?>\n" + doctype + body);
    }
    assertUnusable(
        "line 1: malformed XML", "<graphml><!DOCTYPE a SYSTEM '" + other.toUri() + "'></graphml>");
  }

  @Property(seed = "20180611", tries = 1500)
  void aDamagedFileGivesAValidDrawingOrNamesTheFile(@ForAll long seed) {
    Random random = new Random(seed);
    // Our own JSON is returned as it stands, valid or not.
    List<String> names =
        ReadersTest.fixtures().stream().filter(it -> !it.startsWith("contest")).toList();
    StringBuilder text = new StringBuilder(fixture(names.get(random.nextInt(names.size()))));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, at + random.nextInt(12));
        case 1 -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.replace(at, at + 1, String.valueOf(random.nextInt(10)));
      }
    }
    String outcome = "read";
    try {
      assertEquals(Optional.empty(), Planarity.check(drawing(text.toString())));
    } catch (InputException | RefusalException e) {
      assertTrue(e.getMessage().startsWith("f: "), e.getMessage());
      outcome = e instanceof InputException ? "unusable" : "refused";
    }
    Statistics.collect(outcome);
    Statistics.coverage(
        coverage ->
            Stream.of("read", "unusable", "refused")
                .forEach(it -> coverage.check(it).count(n -> n >= 10)));
  }
}
