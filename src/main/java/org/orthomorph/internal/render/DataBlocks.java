package org.orthomorph.internal.render;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.orthomorph.internal.io.JsonOutput;

/**
 * Writes the page's data as JSON objects in inert script elements. There is one for each step or
 * scene, so that the page parses only what it shows. Their types are in data.js.
 */
final class DataBlocks {
  /** Writes the members of an object. */
  interface BlockContent {
    void write(JsonGenerator json) throws IOException;
  }

  private final Writer out;

  DataBlocks(Writer out) {
    this.out = out;
  }

  void write(String kind, BlockContent members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonOutput.generator(bytes, 0)) {
      json.setPrettyPrinter(new MinimalPrettyPrinter());
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    out.write("<script type=\"application/json\" data-kind=\"" + kind + "\">");
    // Only a string can hold this sign, and without it nothing can end the element.
    out.write(bytes.toString(StandardCharsets.UTF_8).replace("<", Texts.spelled("<")));
    out.write("</script>\n");
  }

  static void numbers(JsonGenerator json, String key, long[] values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }

  static void numbers(JsonGenerator json, String key, List<Integer> values) throws IOException {
    numbers(json, key, values.stream().mapToLong(Integer::longValue).toArray());
  }

  static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    JsonOutput.array(json, key, texts, text -> json.writeString(Texts.visible(text)));
  }
}
