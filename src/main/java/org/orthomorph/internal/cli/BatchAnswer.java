package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.orthomorph.internal.io.AtomicFile.Content;
import org.orthomorph.internal.io.JsonOutput;

/**
 * One line of the output of {@code batch}. It is complete in memory before any of it is printed.
 *
 * @param result the JSON that the command prints
 * @param error what the command says on stderr if it fails
 */
record BatchAnswer(int exit, Optional<String> result, Optional<String> error) {
  static BatchAnswer of(boolean yes, Content<OutputStream> result) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    result.writeTo(text);
    // No JSON string holds a line break, so every one belongs to the layout.
    String line = text.toString(UTF_8).replaceAll("\n *+", "");
    return new BatchAnswer(yes ? Exit.YES : Exit.NO, Optional.of(line), Optional.empty());
  }

  static BatchAnswer failed(Throwable failure, Optional<String> result) {
    return new BatchAnswer(Failures.code(failure), result, Optional.of(Failures.message(failure)));
  }

  void write(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 0)) {
      json.writeStartObject();
      json.writeNumberField("exit", exit);
      if (result.isPresent()) {
        json.writeFieldName("result");
        json.writeRawValue(result.get());
      }
      if (error.isPresent()) {
        json.writeStringField("error", error.get());
      }
      json.writeEndObject();
    }
  }
}
