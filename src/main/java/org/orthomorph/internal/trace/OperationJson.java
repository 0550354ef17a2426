package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.paper.Axis;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WireFamily;
import org.orthomorph.paper.operations.MergedSlides;
import org.orthomorph.paper.operations.Offset;
import org.orthomorph.paper.operations.Reroute;
import org.orthomorph.paper.operations.SlideAndReroute;

/** An operation as a trace holds it. The format has words of its own for the three kinds. */
final class OperationJson {
  private enum Type {
    KINK,
    TWIST,
    SHEAR
  }

  private OperationJson() {}

  static void write(Operation operation, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (operation instanceof Reroute reroute) {
      json.writeStringField("type", Values.word(Type.KINK));
      json.writeStringField("family", Values.word(reroute.family()));
      json.writeNumberField("level", reroute.spirality());
    } else if (operation instanceof SlideAndReroute reroute) {
      json.writeStringField("type", Values.word(Type.KINK));
      json.writeStringField("family", Values.word(reroute.family()));
      json.writeNumberField("level", reroute.spirality());
      json.writeBooleanField("slid", true);
    } else if (operation instanceof Offset offset) {
      json.writeStringField("type", Values.word(Type.TWIST));
      json.writeNumberField("leastBends", offset.leastBends());
    } else if (operation instanceof MergedSlides slides) {
      json.writeStringField("type", Values.word(Type.SHEAR));
      json.writeStringField("axis", Values.word(slides.axis()));
      json.writeStringField("family", Values.word(slides.family()));
      json.writeArrayFieldStart("levels");
      for (int level : slides.spiralities()) {
        json.writeNumber(level);
      }
      json.writeEndArray();
      json.writeBooleanField("edgeZigzags", slides.edgeZigzags());
    } else {
      json.writeStringField("type", operation.toString());
    }
    json.writeEndObject();
  }

  /** Reads another program's operation, of which only the type counts. */
  static Operation readName(JsonInput in) throws IOException {
    Operation named = in.isString() ? new NamedOperation(in.text()) : NamedOperation.NAMELESS;
    if (!in.parser().hasToken(JsonToken.START_OBJECT)) {
      in.skip();
      return named;
    }
    while (in.nextField()) {
      if (in.key().equals("type") && in.isString()) {
        named = new NamedOperation(in.text());
      }
      in.skip();
    }
    return named;
  }

  /** Reads an operation of one of our schedules. */
  static Operation read(JsonInput in) throws IOException {
    Type type = null;
    WireFamily family = null;
    Axis axis = null;
    Integer level = null;
    Integer leastBends = null;
    List<Integer> levels = List.of();
    boolean edgeZigzags = false;
    boolean slid = false;
    in.object("an operation");
    while (in.nextField()) {
      switch (in.key()) {
        case "type" -> type = Values.constant(in, Type.values());
        case "family" -> family = Values.constant(in, WireFamily.values());
        case "axis" -> axis = Values.constant(in, Axis.values());
        case "level" -> level = positive(in);
        case "leastBends" -> leastBends = positive(in);
        case "levels" -> levels = Values.list(in, Values::spirality);
        case "slid" -> slid = Values.truth(in);
        case "edgeZigzags" -> edgeZigzags = Values.truth(in);
        default -> in.skip();
      }
    }
    return switch (Values.required(in, "type", type)) {
      case KINK -> {
        WireFamily rerouted = Values.required(in, "family", family);
        int spirality = Values.required(in, "level", level);
        yield slid ? new SlideAndReroute(rerouted, spirality) : new Reroute(rerouted, spirality);
      }
      case TWIST -> new Offset(Values.required(in, "leastBends", leastBends));
      case SHEAR ->
          new MergedSlides(
              Values.required(in, "axis", axis),
              Values.required(in, "family", family),
              levels,
              edgeZigzags);
    };
  }

  private static int positive(JsonInput in) throws IOException {
    int count = Values.count(in);
    if (count == 0) {
      throw in.error("expected a positive number, not 0");
    }
    return count;
  }
}
