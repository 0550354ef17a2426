package org.orthomorph.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;

/** Any bytes give a morph that can be judged and written again, or an error that names the file. */
public final class MorphTarget {
  private MorphTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Morph morph;
    try {
      morph = MorphJson.read("fuzzed", new ByteArrayInputStream(bytes));
    } catch (InputException e) {
      DrawingTarget.require(e.getMessage().startsWith("fuzzed: "), "the error names the file");
      return;
    }
    Verifier.verify(morph, Optional.empty(), Optional.empty());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MorphJson.write(morph, out);
    DrawingTarget.require(
        morph.equals(MorphJson.read("written", new ByteArrayInputStream(out.toByteArray()))),
        "what we write comes back unchanged");
  }
}
