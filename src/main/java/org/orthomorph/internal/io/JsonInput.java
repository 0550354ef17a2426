package org.orthomorph.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;

/** A cursor over one JSON document, within the limits, whose errors name the place. */
public final class JsonInput {
  /** Reads the value whose first token is under the cursor, and stops on its last token. */
  public interface Value<T> {
    T read(JsonInput in) throws IOException;
  }

  // Numbers are only ever taken as text, and Numbers limits those that we use.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(constraints())
          .build();

  private static final int LONG_DIGITS = 18;
  private static final int LONGEST_PATH = 120;

  private final String name;
  private final JsonParser parser;
  private final InputLimits limits;

  private static StreamReadConstraints constraints() {
    int longest = (int) InputLimits.DRAWING.bytes();
    StreamReadConstraints.Builder builder =
        StreamReadConstraints.builder()
            .maxNestingDepth(InputLimits.NESTING)
            .maxNumberLength(longest)
            .maxStringLength(longest);
    try {
      return builder.maxNameLength(longest).build();
    } catch (NoSuchMethodError e) {
      // A user's class path may have Jackson 2.15, which does not limit names at all.
      return builder.build();
    }
  }

  private JsonInput(String name, JsonParser parser, InputLimits limits) {
    this.name = name;
    this.parser = parser;
    this.limits = limits;
  }

  /** Reads a document that holds exactly one value, or throws {@link InputException}. */
  public static <T> T parse(String name, Reader text, InputLimits limits, Value<T> value) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonInput(name, parser, limits).document(value);
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  private <T> T document(Value<T> value) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException(name + ": the file is empty");
      }
      T result = value.read(this);
      if (parser.nextToken() != null) {
        throw error("more text follows the end of the JSON document");
      }
      return result;
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      throw new InputException(
          place(where == null ? parser.currentLocation() : where) + ": " + cause(e), e);
    }
  }

  private String cause(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (failure instanceof StreamConstraintsException) {
      return message.contains("nesting") ? InputLimits.tooDeep() : limits.tooLarge();
    }
    if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "malformed JSON: the file ends too early";
    }
    // Jackson's advice on its own settings means nothing to our users.
    return "malformed JSON: "
        + message.replaceFirst(
            "(?s)(: enable `| \\(not recognized as one| \\(for \\w+ starting at| \\(consider enabling).*",
            "");
  }

  /** Returns the parser. Take numbers from it only through {@link #number()}. */
  public JsonParser parser() {
    return parser;
  }

  /** Requires that an object starts here; {@code what} is like "a node". */
  public void object(String what) throws IOException {
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      throw unexpected(what + ", which is an object");
    }
  }

  /** Lets keys repeat in the object that starts here, at any depth. */
  public void allowRepeatedKeys() {
    parser.disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
  }

  /** Moves to the value of the object's next key, if it has one more. */
  public boolean nextField() throws IOException {
    return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
  }

  /** Returns the key of the value under the cursor. */
  public String key() throws IOException {
    return parser.currentName();
  }

  /** Requires that an array starts here. */
  public void array() throws IOException {
    if (!parser.hasToken(JsonToken.START_ARRAY)) {
      throw unexpected("an array");
    }
  }

  /** Moves to the array's next element, if it has one more. */
  public boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Passes over the value under the cursor. */
  public void skip() throws IOException {
    parser.skipChildren();
  }

  /** Tells whether the value is {@code null}. */
  public boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  /** Tells whether the value is a string. */
  public boolean isString() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  /** Tells whether the value is a number. */
  public boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  /** Returns a string's content, or another scalar as it is written. */
  public String text() throws IOException {
    return parser.getText();
  }

  /** Returns the exact value of a number, or of a string that holds one. */
  public Rational number() throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getTextLength() <= LONG_DIGITS) {
      return Rational.of(parser.getLongValue());
    }
    if (!isNumber() && !isString()) {
      throw unexpected("a number");
    }
    try {
      return Numbers.parse(text(), limits);
    } catch (NumberFormatException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the error for a value of the wrong type. */
  public InputException unexpected(String expected) throws IOException {
    String found =
        switch (parser.currentToken()) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "an array";
          case VALUE_STRING -> "the string " + Numbers.quote(text());
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "the number " + Numbers.quote(text());
          default -> text();
        };
    return error("expected " + expected + ", but found " + found);
  }

  /** Returns an error at the cursor. */
  public InputException error(String cause) {
    return new InputException(place(location()) + ": " + cause);
  }

  /** Returns an error at an earlier place, a member of the object that has just ended. */
  InputException error(JsonLocation where, String member, String cause) {
    String path = path();
    return new InputException(
        place(where, path.isEmpty() ? member : path + "." + member) + ": " + cause);
  }

  /** Returns where the token under the cursor starts. */
  JsonLocation location() {
    return parser.currentTokenLocation();
  }

  private String place(JsonLocation where) {
    return place(where, path());
  }

  private String place(JsonLocation where, String path) {
    String place = name + ": line " + where.getLineNr() + ", column " + where.getColumnNr();
    return path.isEmpty() ? place : place + " (" + path + ")";
  }

  /** Returns the cursor's path, like {@code edges[3].bends[0].x}. */
  private String path() {
    StringBuilder path = new StringBuilder();
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray() && at.hasCurrentIndex()) {
        path.insert(0, "[" + at.getCurrentIndex() + "]");
      } else if (at.hasCurrentName()) {
        path.insert(0, "." + at.getCurrentName());
      }
    }
    String whole = path.substring(path.indexOf(".") == 0 ? 1 : 0);
    return whole.length() <= LONGEST_PATH ? whole : whole.substring(0, LONGEST_PATH) + "...";
  }
}
