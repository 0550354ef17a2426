package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;

/** An operation as a trace holds it. */
final class OperationJson {
  private enum Type {
    KINK,
    TWIST,
    SHEAR
  }

  private OperationJson() {}

  static void write(Operation operation, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (operation instanceof Operation.Kink kink) {
      json.writeStringField("type", TraceEvent.word(Type.KINK));
      json.writeStringField("family", TraceEvent.word(kink.family()));
      json.writeNumberField("level", kink.level());
    } else if (operation instanceof Operation.Twist twist) {
      json.writeStringField("type", TraceEvent.word(Type.TWIST));
      json.writeNumberField("leastBends", twist.leastBends());
    } else if (operation instanceof Operation.Shear shear) {
      json.writeStringField("type", TraceEvent.word(Type.SHEAR));
      json.writeStringField("axis", TraceEvent.word(shear.axis()));
      json.writeStringField("family", TraceEvent.word(shear.family()));
      json.writeArrayFieldStart("levels");
      for (int level : shear.levels()) {
        json.writeNumber(level);
      }
      json.writeEndArray();
      json.writeBooleanField("edgeZigzags", shear.edgeZigzags());
    }
    json.writeEndObject();
  }

  static Operation read(JsonInput in) throws IOException {
    Type type = null;
    Family family = null;
    Axis axis = null;
    Integer level = null;
    Integer leastBends = null;
    List<Integer> levels = List.of();
    boolean edgeZigzags = false;
    in.object("an operation");
    while (in.nextField()) {
      switch (in.key()) {
        case "type" -> type = Values.constant(in, Type.values());
        case "family" -> family = Values.constant(in, Family.values());
        case "axis" -> axis = Values.constant(in, Axis.values());
        case "level" -> level = Values.count(in);
        case "leastBends" -> leastBends = Values.count(in);
        case "levels" -> levels = Values.list(in, Values::level);
        case "edgeZigzags" -> edgeZigzags = Values.truth(in);
        default -> in.skip();
      }
    }
    return switch (Values.required(in, "type", type)) {
      case KINK ->
          new Operation.Kink(
              Values.required(in, "family", family), Values.required(in, "level", level));
      case TWIST -> new Operation.Twist(Values.required(in, "leastBends", leastBends));
      case SHEAR ->
          new Operation.Shear(
              Values.required(in, "axis", axis),
              Values.required(in, "family", family),
              levels,
              edgeZigzags);
    };
  }
}
