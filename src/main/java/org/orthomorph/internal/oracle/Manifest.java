package org.orthomorph.internal.oracle;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.model.Fault;
import org.orthomorph.model.LowerBound;
import org.orthomorph.model.Summary;

/** The manifest of a corpus of generated pairs, as they are made. It keeps no drawing. */
public final class Manifest {
  /** Its name in the corpus's folder. */
  public static final String FILE = "manifest.json";

  private record ListedPair(
      Family family,
      int size,
      long seed,
      Set<String> tags,
      Optional<String> fault,
      Optional<Integer> lowerBound) {}

  private final Map<String, ListedPair> entries = new LinkedHashMap<>();

  /** Lists a pair, and returns its folder within the corpus. */
  public Path add(Expected expected) {
    Instance made = expected.instance();
    entries.put(
        made.name(),
        new ListedPair(
            made.family(),
            made.size(),
            made.seed(),
            Tags.features(new DrawingPair(made.source(), made.target())),
            expected.fault().map(Fault::kind),
            expected.summary().flatMap(Summary::lowerBound).map(LowerBound::steps)));
    return Path.of(Tags.verdict(expected.fault().isEmpty()), made.name());
  }

  /** Returns the number of different pairs listed. */
  public int size() {
    return entries.size();
  }

  /** Writes a whole document, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 2)) {
      json.writeStartObject();
      json.writeStringField("format", "orthomorph-corpus");
      json.writeNumberField("version", 1);
      json.writeArrayFieldStart("pairs");
      for (Map.Entry<String, ListedPair> named : entries.entrySet()) {
        write(named.getKey(), named.getValue(), json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void write(String name, ListedPair entry, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeStringField("verdict", Tags.verdict(entry.fault.isEmpty()));
    if (entry.fault.isPresent()) {
      json.writeStringField("fault", entry.fault.get());
    }
    if (entry.lowerBound.isPresent()) {
      json.writeNumberField("lowerBound", entry.lowerBound.get());
    }
    json.writeArrayFieldStart("tags");
    for (String tag : entry.tags) {
      json.writeString(tag);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("generated");
    json.writeStringField("family", entry.family.toString());
    json.writeNumberField("size", entry.size);
    json.writeNumberField("seed", entry.seed);
    json.writeEndObject();
    json.writeEndObject();
  }
}
