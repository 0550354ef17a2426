package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;

/** Breaks lines in the outer levels only, so that a file is both short and easy to compare. */
final class JsonLayout implements PrettyPrinter {
  private final int brokenLevels;
  private int depth;

  JsonLayout(int brokenLevels) {
    this.brokenLevels = brokenLevels;
  }

  @Override
  public void writeRootValueSeparator(JsonGenerator json) {
    // Each top-level value has already ended its line.
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    json.writeRaw('[');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, depth);
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, depth);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(':');
    json.writeRaw(' ');
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    if (depth > brokenLevels) {
      json.writeRaw(' ');
    }
    breakLine(json, depth);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int members) throws IOException {
    end(json, '}', members);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int members) throws IOException {
    end(json, ']', members);
  }

  private void end(JsonGenerator json, char bracket, int members) throws IOException {
    if (members > 0) {
      breakLine(json, depth - 1);
    }
    json.writeRaw(bracket);
    if (--depth == 0) {
      json.writeRaw('\n');
    }
  }

  private void breakLine(JsonGenerator json, int indent) throws IOException {
    if (depth <= brokenLevels) {
      json.writeRaw("\n" + "  ".repeat(indent));
    }
  }
}
