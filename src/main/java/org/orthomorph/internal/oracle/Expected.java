package org.orthomorph.internal.oracle;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.io.MorphWriter;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.model.Fault;
import org.orthomorph.model.SelfCheckException;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.oracle.Inspection;

/**
 * What is known about a generated pair.
 *
 * @param fault why it must be refused, if it must
 * @param summary the measures of our fused morph, if one was made
 */
public record Expected(Instance instance, Optional<Fault> fault, Optional<Summary> summary) {
  /** Confirms the family's verdict by the equivalence check, and makes no morph. */
  public static Expected of(Instance instance) {
    Optional<Fault> fault = Orthomorph.check(instance.source(), instance.target());
    if (fault.isEmpty() != instance.family().isEquivalent()) {
      throw new SelfCheckException("the check disagrees with the generator about " + instance);
    }
    return new Expected(instance, fault, Optional.empty());
  }

  /** Adds the summary of a verified morph, if the pair has one. */
  public Expected measured(Consumer<Step> steps) {
    if (fault.isPresent()) {
      return this;
    }
    Summary made = Orthomorph.morph(instance.source(), instance.target(), Reference.OPTIONS, steps);
    return new Expected(instance, fault, Optional.of(made));
  }

  /** Writes expected.json, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out, 2)) {
      json.writeStartObject();
      json.writeStringField("format", "orthomorph-expected");
      json.writeNumberField("version", 1);
      json.writeStringField("family", instance.family().toString());
      json.writeNumberField("size", instance.size());
      json.writeNumberField("seed", instance.seed());
      json.writeStringField("verdict", Tags.verdict(fault.isEmpty()));
      if (fault.isPresent()) {
        json.writeFieldName("fault");
        VerdictJson.write(fault.get(), json);
      }
      if (summary.isPresent()) {
        json.writeFieldName("summary");
        MorphWriter.write(summary.get(), json);
      }
      if (fault.isEmpty()) {
        new InspectionJson(json).members(Inspection.of(instance.source(), instance.target()));
      }
      json.writeEndObject();
    }
  }
}
