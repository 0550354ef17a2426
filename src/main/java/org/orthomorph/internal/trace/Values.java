package org.orthomorph.internal.trace;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.orthomorph.internal.io.JsonInput;

/** Reads the plain values that a trace is made of. */
final class Values {
  private static final int LONG_DIGITS = 18;

  private Values() {}

  static long whole(JsonInput in, long least, long most) throws IOException {
    if (in.parser().hasToken(JsonToken.VALUE_NUMBER_INT)
        && in.parser().getTextLength() <= LONG_DIGITS) {
      long value = in.parser().getLongValue();
      if (least <= value && value <= most) {
        return value;
      }
    }
    throw in.unexpected("an integer from " + least + " to " + most);
  }

  static int integer(JsonInput in, int least, int most) throws IOException {
    return Math.toIntExact(whole(in, least, most));
  }

  static int count(JsonInput in) throws IOException {
    return integer(in, 0, Integer.MAX_VALUE);
  }

  static int spirality(JsonInput in) throws IOException {
    return integer(in, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  static boolean truth(JsonInput in) throws IOException {
    if (!in.parser().currentToken().isBoolean()) {
      throw in.unexpected("true or false");
    }
    return in.parser().getBooleanValue();
  }

  static String string(JsonInput in) throws IOException {
    if (!in.isString()) {
      throw in.unexpected("a string");
    }
    return in.text();
  }

  /** Returns a constant as a trace spells it. */
  static String word(Enum<?> constant) {
    return constant == TraceEvent.Kind.ITERATION
        ? "round"
        : constant.name().toLowerCase(Locale.ROOT);
  }

  static <T extends Enum<T>> T constant(JsonInput in, T[] constants) throws IOException {
    string(in);
    Optional<T> known = knownConstant(in, constants);
    if (known.isEmpty()) {
      List<String> words = Arrays.stream(constants).map(Values::word).toList();
      throw in.unexpected("one of " + String.join(", ", words));
    }
    return known.get();
  }

  /** Passes over any value, and returns the constant that it spells, if there is one. */
  static <T extends Enum<T>> Optional<T> knownConstant(JsonInput in, T[] constants)
      throws IOException {
    String word = in.isString() ? in.text() : "";
    in.skip();
    return Arrays.stream(constants).filter(constant -> word(constant).equals(word)).findAny();
  }

  static <T> List<T> list(JsonInput in, JsonInput.Value<T> element) throws IOException {
    List<T> elements = new ArrayList<>();
    in.array();
    while (in.nextElement()) {
      elements.add(element.read(in));
    }
    return elements;
  }

  /** Returns the value of a key of the object that has just ended. */
  static <T extends Object> T required(JsonInput in, String key, @Nullable T value) {
    if (value == null) {
      throw in.error("\"" + key + "\" is missing");
    }
    return value;
  }
}
