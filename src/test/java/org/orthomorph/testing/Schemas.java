package org.orthomorph.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Validates JSON against the corpus's schemas. */
public enum Schemas {
  /** As they are published. */
  PUBLISHED,
  /** With unknown keys forbidden, so that we write no key that a schema does not describe. */
  CLOSED;

  private final SchemaRegistry registry = load(name().equals("CLOSED"));

  private static String location(String file) {
    return "corpus://schemas/" + file;
  }

  private static SchemaRegistry load(boolean closed) {
    Map<String, String> texts = new HashMap<>();
    try (Stream<Path> files = Files.list(Path.of("test-corpus", "schemas"))) {
      for (Path file : files.toList()) {
        JsonNode schema = new ObjectMapper().readTree(file.toFile());
        if (closed) {
          close(schema);
        }
        texts.put(location(file.getFileName().toString()), schema.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SchemaRegistry.withDefaultDialect(
        SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(texts));
  }

  private static void close(JsonNode schema) {
    schema.forEach(Schemas::close);
    if (schema.path("type").asText().equals("object") && schema.has("properties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
  }

  /** Returns what is wrong with the text, by the schema of this name. */
  public List<String> errors(String schema, String json) {
    return registry
        .getSchema(SchemaLocation.of(location(schema + ".schema.json")))
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  public void require(String schema, String json) {
    assertEquals(List.of(), errors(schema, json), schema);
  }

  /** Validates a file, and returns its content. */
  public JsonNode read(String schema, Path file) throws IOException {
    String json = Files.readString(file);
    require(schema, json);
    return new ObjectMapper().readTree(json);
  }
}
