package org.orthomorph.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.internal.trace.TraceJudge;
import org.orthomorph.internal.trace.TraceVerdict;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import org.orthomorph.oracle.Inspection;
import org.orthomorph.oracle.Inspection.EndRotations;
import org.orthomorph.testing.Schemas;

/** Runs the whole corpus. */
class CorpusTest {
  private static final Path ROOT = Path.of("test-corpus");
  private static final int LARGE_BOUND = 10;

  static List<Named<JsonNode>> pairs() throws IOException {
    return entries("pairs");
  }

  static List<Named<JsonNode>> morphs() throws IOException {
    return entries("morphs");
  }

  static List<Named<JsonNode>> traces() throws IOException {
    return entries("traces");
  }

  private static List<Named<JsonNode>> entries(String list) throws IOException {
    List<Named<JsonNode>> entries = new ArrayList<>();
    for (JsonNode entry :
        Schemas.CLOSED.read("manifest", ROOT.resolve("manifest.json")).get(list)) {
      entries.add(Named.of(entry.get("name").asText(), entry));
    }
    return entries;
  }

  private static Path folder(JsonNode entry) {
    String kind = entry.has("complete") ? "-traces" : "";
    return ROOT.resolve(entry.get("verdict").asText() + kind).resolve(entry.get("name").asText());
  }

  private static Drawing drawing(Path file) throws IOException {
    Schemas.PUBLISHED.read("drawing", file);
    return Orthomorph.readDrawing(file);
  }

  private static DrawingPair pair(JsonNode entry) throws IOException {
    return new DrawingPair(
        drawing(folder(entry).resolve(Case.SOURCE)), drawing(folder(entry).resolve(Case.TARGET)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void eachPairMorphsOrIsRefusedAsListed(JsonNode entry) throws IOException {
    DrawingPair pair = pair(entry);
    List<String> tags = entry.get("tags").valueStream().map(JsonNode::asText).toList();
    assertEquals(List.copyOf(Tags.features(pair)), tags, folder(entry).toString());
    if (entry.path("lowerBound").asInt() >= LARGE_BOUND) {
      checkLarge(pair, entry.get("lowerBound").asInt());
    } else if (entry.get("verdict").asText().equals("equivalent")) {
      for (Schedule schedule : Schedule.values()) {
        Summary made = AllChecks.morph(pair, schedule);
        assertEquals(entry.get("lowerBound").asInt(), made.lowerBound().orElseThrow().steps());
      }
      AllChecks.morph(pair.swapped(), Schedule.FUSED);
    } else {
      RefusalException refusal =
          assertThrows(RefusalException.class, () -> AllChecks.morph(pair, Schedule.FUSED));
      assertEquals(entry.get("fault").asText(), refusal.fault().kind(), folder(entry).toString());
    }
  }

  /**
   * Morphing these takes seconds, so only CI does. The two nodes of an edge that is straight in
   * both drawings turn by its rotation, which gives the bound without a morph.
   */
  private static void checkLarge(DrawingPair pair, int lowerBound) {
    List<EndRotations> ends = Inspection.of(pair.source(), pair.target()).rotations();
    int quarters =
        IntStream.range(0, ends.size())
            .filter(i -> pair.source().edges().get(i).bends().isEmpty())
            .filter(i -> pair.target().edges().get(i).bends().isEmpty())
            .map(i -> Math.abs(ends.get(i).atSource()))
            .max()
            .orElseThrow();
    assertEquals(lowerBound, quarters / 2 + 1);
    if (Boolean.getBoolean("corpus.large")) {
      Summary made = AllChecks.morph(pair, Schedule.FUSED);
      assertEquals(lowerBound, made.lowerBound().orElseThrow().steps());
    }
  }

  @Test
  void somePairsNeedManyStepsAndSomeMorphsMeetTheirBound() throws IOException {
    assertTrue(
        pairs().stream().filter(it -> it.getPayload().path("lowerBound").asInt() >= 10).count()
            >= 4);
    Path met = ROOT.resolve("valid/half-turn-in-two-steps");
    Verdict verdict = Orthomorph.verify(Orthomorph.readMorph(met.resolve("morph.json")));
    assertEquals(List.of(2, 2), List.of(verdict.steps(), verdict.lowerBound().get().steps()));
  }

  @ParameterizedTest
  @MethodSource("morphs")
  void eachMorphIsJudgedAsListed(JsonNode entry) throws IOException {
    Path file = folder(entry).resolve("morph.json");
    String name = file.toString();
    Schemas.PUBLISHED.read("morph", file);
    Morph morph = Orthomorph.readMorph(file);
    Verdict verdict = Orthomorph.verify(morph);
    Verdict asListed = Orthomorph.verify(morph, Pairing.AS_LISTED);
    assertEquals(entry.get("ends").asBoolean(), Files.exists(file.resolveSibling(Case.SOURCE)));
    if (entry.get("ends").asBoolean()) {
      assertEquals(Optional.empty(), verdict.fault(), name + " may be wrong only at its ends");
      DrawingPair ends = pair(entry);
      verdict = Orthomorph.verify(morph, ends.source(), ends.target());
      asListed = Orthomorph.verify(morph, ends.source(), ends.target(), Pairing.AS_LISTED);
    }
    Optional<Fault> fault = verdict.fault();
    assertEquals(verdict.valid(), verdict.proved(), name);
    assertEquals(entry.path("rematched").asBoolean(), verdict.rematched(), name);
    assertEquals(verdict.valid() && !verdict.rematched(), asListed.valid(), name);
    assertEquals(
        entry.path("lowerBound").asInt(),
        verdict.lowerBound().map(LowerBound::steps).orElse(0),
        name);
    assertEquals(entry.get("verdict").asText(), fault.isEmpty() ? "valid" : "invalid", name);
    assertEquals(entry.path("fault").asText(), fault.map(Fault::kind).orElse(""), name);
    if (entry.has("step")) {
      assertEquals(entry.get("step").asInt(), fault.get().step().getAsInt(), name);
    }
    if (entry.has("time")) {
      assertEquals(Numbers.parse(entry.get("time").asText()), fault.get().time().get(), name);
    }
  }

  @ParameterizedTest
  @MethodSource("traces")
  void eachTraceIsJudgedAsListed(JsonNode entry) throws IOException {
    Path file = folder(entry).resolve("trace.jsonl");
    Files.readAllLines(file).forEach(line -> Schemas.PUBLISHED.require("trace-line", line));
    JsonNode most = entry.path("bendsPerCell");
    TraceVerdict verdict =
        TraceJudge.judge(file, most.isInt() ? OptionalInt.of(most.asInt()) : OptionalInt.empty());
    assertEquals(
        List.of(
            entry.get("verdict").asText(),
            entry.get("complete").asBoolean(),
            entry.path("statement").asText(),
            entry.path("line").asInt()),
        List.of(
            verdict.holds() ? "valid" : "invalid",
            verdict.complete(),
            verdict.failure().map(failure -> failure.lemma().statement()).orElse(""),
            verdict.failure().map(TraceVerdict.TraceFailure::line).orElse(0)),
        file + " " + verdict.failure());
  }

  /** This also keeps what a seed means from changing. */
  @Test
  void everyFamilyStillGivesItsCases() throws IOException {
    Set<Family> seen = new TreeSet<>();
    for (Named<JsonNode> entry : pairs()) {
      JsonNode recipe = entry.getPayload().get("generated");
      if (recipe != null) {
        String family = recipe.get("family").asText().toUpperCase(Locale.ROOT).replace('-', '_');
        Instance made =
            Generator.generate(
                Family.valueOf(family), recipe.get("size").asInt(), recipe.get("seed").asLong());
        assertEquals(
            pair(entry.getPayload()), new DrawingPair(made.source(), made.target()), made.name());
        seen.add(made.family());
      }
    }
    assertEquals(Set.of(Family.values()), seen);
  }

  @Test
  void theManifestListsEveryFolderOnceWithANote() throws IOException {
    List<JsonNode> entries =
        Stream.of(pairs(), morphs(), traces())
            .flatMap(List::stream)
            .map(Named::getPayload)
            .toList();
    List<Path> files;
    try (Stream<Path> all = Files.walk(ROOT)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    Set<Path> folders =
        files.stream()
            .filter(file -> file.getNameCount() == 4)
            .map(Path::getParent)
            .collect(Collectors.toSet());
    assertEquals(folders, entries.stream().map(CorpusTest::folder).collect(Collectors.toSet()));
    assertEquals(folders.size(), entries.size());
    assertTrue(entries.size() >= 150);
    entries.forEach(entry -> assertTrue(entry.path("note").asText().endsWith("."), "" + entry));
    assertTrue(files.stream().mapToLong(file -> file.toFile().length()).sum() < 3_000_000);
  }

  @Test
  void theClassPathCarriesTheSamePairs() throws IOException {
    List<Case> carried = Corpus.builtIn().stream().map(each -> each.get()).toList();
    assertEquals(pairs().size(), carried.size());
    assertEquals(
        Corpus.in(ROOT).stream().map(each -> each.get().sourceText()).toList(),
        carried.stream().map(Case::sourceText).toList());
  }
}
