package org.orthomorph.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A process that has run to its end.
 *
 * @param output what it printed, on either stream
 * @param nanoseconds the time from its start to its exit
 */
record Child(String output, long nanoseconds) {
  static Child run(List<String> command, String heap) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("ORTHOMORPH_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return new Child(output.strip(), System.nanoTime() - start);
  }
}
