package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/** What all our JSON writers share: UTF-8, the layout, and how a number is written. */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private static final int SIGNIFICAND_BITS = 53;
  private static final int DOUBLE_RANGE_BITS = 1024;

  /** Writes one item of an array. */
  public interface ItemWriter<T> {
    /** Writes it to the array's generator. */
    void write(T item) throws IOException;
  }

  private JsonOutput() {}

  /**
   * Returns a generator that ends each top-level object with a line break. Closing it flushes the
   * stream and leaves it open.
   *
   * @param brokenLevels how many levels of nesting put each member on a line; 0 gives a single line
   */
  public static JsonGenerator generator(OutputStream out, int brokenLevels) throws IOException {
    return FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout(brokenLevels));
  }

  /** Writes an integer that a double holds exactly as a number, and all else as {@code "p/q"}. */
  public static void number(JsonGenerator json, Rational value) throws IOException {
    BigInteger numerator = value.numerator();
    if (!value.isInteger() || !fitsDouble(numerator.abs())) {
      json.writeString(numerator + "/" + value.denominator());
    } else if (numerator.bitLength() < Long.SIZE) {
      json.writeNumber(numerator.longValueExact());
    } else {
      json.writeNumber(numerator);
    }
  }

  private static boolean fitsDouble(BigInteger magnitude) {
    return magnitude.bitLength() - magnitude.getLowestSetBit() <= SIGNIFICAND_BITS
        && magnitude.bitLength() <= DOUBLE_RANGE_BITS;
  }

  /** Writes an array. */
  public static <T> void array(JsonGenerator json, List<T> items, ItemWriter<T> each)
      throws IOException {
    json.writeStartArray();
    for (T item : items) {
      each.write(item);
    }
    json.writeEndArray();
  }

  /** Writes an array under a key of the open object. */
  public static <T> void array(JsonGenerator json, String key, List<T> items, ItemWriter<T> each)
      throws IOException {
    json.writeFieldName(key);
    array(json, items, each);
  }

  /** Writes the keys "x" and "y" into the open object. */
  public static void coordinates(JsonGenerator json, Point point) throws IOException {
    json.writeFieldName("x");
    number(json, point.x());
    json.writeFieldName("y");
    number(json, point.y());
  }
}
