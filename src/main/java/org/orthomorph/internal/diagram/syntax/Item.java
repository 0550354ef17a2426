package org.orthomorph.internal.diagram.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.Id;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Point;
import org.orthomorph.model.Rational;

/**
 * A named value in a GML, XML or JSON document, with its line for messages. An XML attribute is
 * found by its name after {@code @}; the members of a JSON array are its children.
 */
public final class Item {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*+");

  private final InputFile file;
  private final int line;
  private final String name;
  private List<Item> children = List.of();

  /** Names and values in turn. Most are never asked for, so they become items only on demand. */
  private List<String> attributes = List.of();

  private String text = "";
  private boolean bare;

  public Item(InputFile file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  /** Appends a child and returns it. */
  public Item add(int childLine, String childName) {
    Item child = new Item(file, childLine, childName.intern());
    if (children.isEmpty()) {
      children = new ArrayList<>(1);
    }
    children.add(child);
    return child;
  }

  /** Sets the text; a bare value is one without quotes, in a format that has them. */
  public void set(String value, boolean isBare) {
    text = value;
    bare = isBare;
  }

  /** Sets an XML element's attributes. Styles repeat on every element, so their text is shared. */
  void setAttributes(List<String> namesAndValues) {
    attributes = namesAndValues.stream().map(String::intern).toList();
  }

  /** Tells whether this is anything but a string, in a format that quotes those. */
  public boolean isBare() {
    return bare;
  }

  public int line() {
    return line;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public List<Item> children() {
    return children;
  }

  public List<Item> all(String childName) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(childName)) {
        Item attribute = new Item(file, line, childName);
        attribute.set(attributes.get(i + 1), false);
        return List.of(attribute);
      }
    }
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  public boolean has(String childName) {
    return !all(childName).isEmpty();
  }

  /** Returns the child of this name; two of them would be ambiguous. */
  public Optional<Item> find(String childName) {
    List<Item> found = all(childName);
    if (found.size() > 1) {
      throw found.get(1).error("more than one " + quoted(childName));
    }
    return found.stream().findFirst();
  }

  public Item get(String childName) {
    return find(childName)
        .orElseThrow(() -> error(quoted(childName) + " is missing in " + quoted(name)));
  }

  /** Returns the members of a JSON array, which may be absent. */
  public List<Item> members(String childName) {
    Optional<Item> array = find(childName);
    if (array.isPresent() && !array.get().text.isEmpty()) {
      throw array.get().error(quoted(childName) + " must be an array");
    }
    return array.map(Item::children).orElse(List.of());
  }

  /** Returns a child's text without the space around it, unless nothing is left. */
  public Optional<String> text(String childName) {
    return find(childName).flatMap(Item::stripped);
  }

  public Optional<String> stripped() {
    return text.isBlank() ? Optional.empty() : Optional.of(text.strip());
  }

  public List<String> words() {
    return text.isBlank() ? List.of() : List.of(SPACE.split(text.strip()));
  }

  public Id id() {
    if (text.isEmpty()) {
      throw error(quoted(name) + " must be a name or an integer");
    }
    if (!bare || Character.isLetter(text.charAt(0))) {
      return idOf(text);
    }
    Rational number = number();
    if (!number.isInteger()) {
      throw error(quoted(name) + " must be a name or an integer, not " + Numbers.quote(text));
    }
    return Id.of(number.numerator());
  }

  public Rational number() {
    return parsed(() -> Numbers.parse(text));
  }

  /** Returns a child's number, or zero if it is absent. */
  public Rational numberOrZero(String childName) {
    return find(childName).map(Item::number).orElse(Rational.ZERO);
  }

  public Point point(String x, String y) {
    return new Point(get(x).number(), get(y).number());
  }

  /** Returns the point of a text like "x,y". */
  public Point point() {
    return parsed(() -> pointOf(text));
  }

  /** Returns the points of a text like "x y x y". */
  public List<Point> points() {
    List<Rational> numbers = parsed(() -> words().stream().map(Numbers::parse).toList());
    if (numbers.size() % 2 != 0) {
      throw error(quoted(name) + " must hold an x and a y for each point");
    }
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(i -> new Point(numbers.get(2 * i), numbers.get(2 * i + 1)))
        .toList();
  }

  /** Runs a parser of numbers, and gives its failure this item's place. */
  public <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (NumberFormatException e) {
      throw error("in " + quoted(name) + ", " + e.getMessage());
    }
  }

  public InputException error(String cause) {
    return file.error(line, cause);
  }

  /** Returns the id for text that has no type: an integer if it is spelled like one. */
  public static Id idOf(String text) {
    boolean integer =
        text.length() <= InputLimits.DRAWING.digits() && INTEGER.matcher(text).matches();
    return integer ? Id.of(new BigInteger(text)) : Id.of(text);
  }

  /** Parses {@code x,y}, or throws {@link NumberFormatException}. */
  public static Point pointOf(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 2) {
      throw new NumberFormatException(Numbers.quote(text) + " is not a point like 3,4.5");
    }
    return new Point(Numbers.parse(parts[0]), Numbers.parse(parts[1]));
  }

  private static String quoted(String name) {
    return Numbers.quote(name.startsWith("@") ? name.substring(1) : name);
  }
}
