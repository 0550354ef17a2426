package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser.NumberType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.model.InputException;

/** The two lines by which a case is put to a command in a batch, and answered. */
final class BatchLines {
  private static final String NAME = "the answer";

  private BatchLines() {}

  /** Returns the request, in which the drawings are spelt as in the case's files. */
  static byte[] request(Case input, Optional<Path> trace) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonOutput.generator(line, 0)) {
      json.writeStartObject();
      json.writeStringField("command", "morph");
      json.writeFieldName("source");
      json.writeRawValue(input.sourceText().replaceAll("[\r\n]\\s*+", " "));
      json.writeFieldName("target");
      json.writeRawValue(input.targetText().replaceAll("[\r\n]\\s*+", " "));
      if (trace.isPresent()) {
        json.writeStringField("trace", trace.get().toString());
      }
      json.writeEndObject();
    }
    return line.toByteArray();
  }

  /**
   * Makes the line in a run's stdout into what a process of its own would have left: the "exit" as
   * the exit code, the "result" in stdout and the "error" in stderr.
   */
  static void unpackAnswer(CommandRun run) throws IOException {
    Path result = run.workspace().file("result");
    try (InputStream line = Files.newInputStream(run.stdout());
        OutputStream out = Files.newOutputStream(result)) {
      int code =
          JsonInput.<Integer>parse(
              NAME,
              InputText.reader(NAME, line, InputLimits.MORPH),
              InputLimits.MORPH,
              in -> members(in, out, run.stderr()));
      run.end(CommandRun.Ending.ANSWERED, code);
    } catch (InputException malformed) {
      run.garbled(String.valueOf(malformed.getMessage()));
      return;
    }
    Files.move(result, run.stdout(), REPLACE_EXISTING);
  }

  private static int members(JsonInput in, OutputStream result, Path stderr) throws IOException {
    OptionalInt code = OptionalInt.empty();
    boolean hasResult = false;
    in.object("an answer");
    while (in.nextField()) {
      if (in.key().equals("exit")) {
        if (!in.isNumber() || in.parser().getNumberType() != NumberType.INT) {
          throw in.unexpected("an exit code");
        }
        code = OptionalInt.of(in.parser().getIntValue());
      } else if (in.key().equals("result")) {
        hasResult = true;
        try (JsonGenerator json = JsonOutput.generator(result, 3)) {
          JsonCopy.value(in, json);
        }
      } else if (in.key().equals("error") && in.isString()) {
        Files.write(stderr, ("\n" + in.text() + "\n").getBytes(UTF_8), APPEND);
      } else {
        in.skip();
      }
    }
    if (code.isEmpty() || code.getAsInt() == 0 && !hasResult) {
      throw in.error("it has no \"" + (code.isEmpty() ? "exit" : "result") + "\"");
    }
    return code.getAsInt();
  }
}
