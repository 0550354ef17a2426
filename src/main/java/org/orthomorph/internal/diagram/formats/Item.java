package org.orthomorph.internal.diagram.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A named value in a GML, XML or JSON document, with its line for messages. An XML attribute is
 * found by its name after {@code @}; the members of a JSON array are its children.
 */
final class Item {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final InputFile file;
  private final int line;
  private final String name;
  private List<Item> children = List.of();

  /** Names and values in turn. Most are never asked for, so they become items only on demand. */
  private List<String> attributes = List.of();

  private String text = "";
  private boolean bare;

  Item(InputFile file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  /** Appends a child and returns it. */
  Item add(int childLine, String childName) {
    Item child = new Item(file, childLine, childName.intern());
    if (children.isEmpty()) {
      children = new ArrayList<>(1);
    }
    children.add(child);
    return child;
  }

  /** Sets the text; a bare value is one without quotes, in a format that has them. */
  void set(String value, boolean isBare) {
    text = value;
    bare = isBare;
  }

  /** Sets an XML element's attributes. Styles repeat on every element, so their text is shared. */
  void setAttributes(List<String> namesAndValues) {
    attributes = namesAndValues.stream().map(String::intern).toList();
  }

  /** Tells whether this is anything but a string, in a format that quotes those. */
  boolean isBare() {
    return bare;
  }

  int line() {
    return line;
  }

  String name() {
    return name;
  }

  String text() {
    return text;
  }

  List<Item> children() {
    return children;
  }

  List<Item> all(String childName) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(childName)) {
        Item attribute = new Item(file, line, childName);
        attribute.set(attributes.get(i + 1), false);
        return List.of(attribute);
      }
    }
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  boolean has(String childName) {
    return !all(childName).isEmpty();
  }

  /** Returns the child of this name; two of them would be ambiguous. */
  Optional<Item> find(String childName) {
    List<Item> found = all(childName);
    if (found.size() > 1) {
      throw found.get(1).error("more than one " + quoted(childName));
    }
    return found.stream().findFirst();
  }

  Item get(String childName) {
    return find(childName)
        .orElseThrow(() -> error(quoted(childName) + " is missing in " + quoted(name)));
  }

  /** Returns the members of a JSON array, which may be absent. */
  List<Item> members(String childName) {
    Optional<Item> array = find(childName);
    if (array.isPresent() && !array.get().text.isEmpty()) {
      throw array.get().error(quoted(childName) + " must be an array");
    }
    return array.map(Item::children).orElse(List.of());
  }

  /** Returns a child's text without the space around it, unless nothing is left. */
  Optional<String> text(String childName) {
    return find(childName).flatMap(Item::stripped);
  }

  Optional<String> stripped() {
    return text.isBlank() ? Optional.empty() : Optional.of(text.strip());
  }

  List<String> words() {
    return text.isBlank() ? List.of() : List.of(SPACE.split(text.strip()));
  }

  Id id() {
    if (text.isEmpty()) {
      throw error(quoted(name) + " must be a name or an integer");
    }
    if (!bare || Character.isLetter(text.charAt(0))) {
      return Tag.idOf(text);
    }
    Rational number = number();
    if (!number.isInteger()) {
      throw error(quoted(name) + " must be a name or an integer, not " + Numbers.quote(text));
    }
    return Id.of(number.numerator());
  }

  Rational number() {
    return parsed(() -> Numbers.parse(text));
  }

  /** Returns a child's number, or zero if it is absent. */
  Rational numberOrZero(String childName) {
    return find(childName).map(Item::number).orElse(Rational.ZERO);
  }

  Point point(String x, String y) {
    return new Point(get(x).number(), get(y).number());
  }

  /** Returns the point of a text like "x,y". */
  Point point() {
    return parsed(() -> Tag.point(text));
  }

  /** Returns the points of a text like "x y x y". */
  List<Point> points() {
    List<Rational> numbers = parsed(() -> words().stream().map(Numbers::parse).toList());
    if (numbers.size() % 2 != 0) {
      throw error(quoted(name) + " must hold an x and a y for each point");
    }
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(i -> new Point(numbers.get(2 * i), numbers.get(2 * i + 1)))
        .toList();
  }

  /** Runs a parser of numbers, and gives its failure this item's place. */
  <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (NumberFormatException e) {
      throw error("in " + quoted(name) + ", " + e.getMessage());
    }
  }

  InputException error(String cause) {
    return file.error(line, cause);
  }

  private static String quoted(String name) {
    return Numbers.quote(name.startsWith("@") ? name.substring(1) : name);
  }
}
