package org.orthomorph.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/**
 * Joins the page's markup, styles, scripts and data into one file. Its policy lets the browser run
 * those very scripts and load nothing.
 */
final class Page {
  private static final List<String> STYLES = List.of("theme.css", "layout.css", "controls.css");

  /** They share one scope, and only the last one acts when it is loaded. */
  private static final List<String> SCRIPTS =
      List.of(
          "data.js",
          "dom.js",
          "viewport.js",
          "painter.js",
          "morph.js",
          "film.js",
          "wires.js",
          "lemmas.js",
          "player.js",
          "gestures.js",
          "names.js",
          "app.js",
          "controls.js",
          "main.js");

  /** Writes what the page is to show. */
  interface PageData {
    void write(DataBlocks blocks) throws IOException;
  }

  private Page() {}

  static void write(PageData data, Writer out) throws IOException {
    String style = joined(STYLES);
    String script = "\"use strict\";" + joined(SCRIPTS);
    String policy =
        "default-src 'none'; img-src data:; style-src %s; script-src %s"
            .formatted(hash(style), hash(script));
    String[] parts = Texts.resource("page/page.html").split("<!-- (?:styles|data and scripts) -->");
    if (parts.length != 3) {
      throw new IllegalStateException("the page has lost one of its two insertion marks");
    }
    out.write(parts[0]);
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\" />\n");
    out.write("<style>" + style + "</style>");
    out.write(parts[1]);
    data.write(new DataBlocks(out));
    out.write("<script>" + script + "</script>");
    out.write(parts[2]);
  }

  private static String joined(List<String> names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      text.append('\n').append(Texts.resource("page/" + name));
    }
    return text.toString();
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
