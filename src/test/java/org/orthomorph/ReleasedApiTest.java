package org.orthomorph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;

/** Released names and generated pairs remain. The files in {@code release-*} never change. */
class ReleasedApiTest {
  private static final Path RESOURCES = Path.of("src", "test", "resources");

  /** Other tests hold the promised lists equal to what the product offers. */
  @ParameterizedTest
  @CsvSource({
    "release-1, java-api.txt",
    "release-1, command-line.txt",
    "release-2, java-api.txt",
    "release-2, command-line.txt"
  })
  void everyReleasedNameIsStillPromised(String release, String list) throws IOException {
    List<String> gone = new ArrayList<>(lines(release, list));
    gone.removeAll(lines("promised", list));
    assertEquals(List.of(), gone);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/release-1/generated-pairs.csv")
  void aSeedGeneratesTheSamePair(Family family, int size, long seed, String digest) {
    assertEquals(digest, digest(Generator.generate(family, size, seed)));
  }

  @Test
  void aSeedDrawsTheSamePair() throws IOException {
    List<Family> released =
        lines("release-1", "generated-pairs.csv").stream()
            .map(line -> Family.valueOf(line.split(",")[0]))
            .distinct()
            .toList();
    assertEquals(released, List.of(Family.values()).subList(0, released.size()));
    List<String> drawn = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      drawn.add(Generator.random(released, 16, seed).name());
    }
    assertEquals(lines("release-1", "drawn-pairs.txt"), drawn);
  }

  private static List<String> lines(String folder, String file) throws IOException {
    return Files.readAllLines(RESOURCES.resolve(folder).resolve(file));
  }

  /** Covers the order, ids, labels and coordinates, and depends on no writer of ours. */
  private static String digest(Instance pair) {
    String text = text(pair.source()) + "\n" + text(pair.target());
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  private static String text(Drawing drawing) {
    List<Object> words = new ArrayList<>();
    for (Node node : drawing.nodes()) {
      words.addAll(List.of(text(node.id()), node.label().orElse("-"), text(node.position())));
    }
    for (Edge edge : drawing.edges()) {
      words.add(edge.id().map(ReleasedApiTest::text).orElse("-"));
      words.addAll(List.of(text(edge.source()), text(edge.target())));
      words.add(edge.bends().stream().map(ReleasedApiTest::text).toList());
    }
    return words.toString();
  }

  private static String text(Id id) {
    return (id.isInteger() ? "#" : "'") + id.text();
  }

  private static String text(Point at) {
    return List.of(
            at.x().numerator(), at.x().denominator(), at.y().numerator(), at.y().denominator())
        .toString();
  }
}
