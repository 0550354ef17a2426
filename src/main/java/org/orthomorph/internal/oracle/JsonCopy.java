package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.JsonOutput;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Rational;

/** Copies JSON token by token, so that its numbers keep their spelling and its keys their order. */
final class JsonCopy {
  private JsonCopy() {}

  /** Copies the value under the cursor. */
  static void value(JsonInput in, JsonGenerator out) throws IOException {
    copy(in, out, false);
  }

  /** Returns a drawing's text with each coordinate that is a string, like "1/3", as a double. */
  static String withPlainNumbers(String drawing) {
    return JsonInput.parse(
        "the drawing",
        new StringReader(drawing),
        InputLimits.DRAWING,
        in -> {
          ByteArrayOutputStream text = new ByteArrayOutputStream();
          try (JsonGenerator out = JsonOutput.generator(text, 2)) {
            copy(in, out, true);
          }
          return text.toString(UTF_8);
        });
  }

  private static void copy(JsonInput in, JsonGenerator out, boolean plain) throws IOException {
    JsonParser parser = in.parser();
    int depth = 0;
    do {
      depth += parser.currentToken().isStructStart() ? 1 : 0;
      depth -= parser.currentToken().isStructEnd() ? 1 : 0;
      if (in.isNumber()) {
        out.writeNumber(in.text());
      } else if (plain && in.isString() && Set.of("x", "y").contains(String.valueOf(in.key()))) {
        writeAsDouble(in.text(), out);
      } else {
        out.copyCurrentEvent(parser);
      }
    } while (depth > 0 && parser.nextToken() != null);
  }

  private static void writeAsDouble(String text, JsonGenerator out) throws IOException {
    try {
      out.writeNumber(shortDecimal(Doubles.nearest(Numbers.parse(text))));
    } catch (NumberFormatException underAnUnknownKey) {
      out.writeString(text);
    }
  }

  /** Returns a decimal that stands for a double, in 15 to 17 digits. Seventeen always do. */
  private static BigDecimal shortDecimal(Rational number) {
    BigDecimal numerator = new BigDecimal(number.numerator());
    BigDecimal denominator = new BigDecimal(number.denominator());
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = numerator.divide(denominator, new MathContext(digits));
      if (digits == 17 || Doubles.nearest(Rational.of(rounded)).equals(number)) {
        return rounded;
      }
    }
  }
}
