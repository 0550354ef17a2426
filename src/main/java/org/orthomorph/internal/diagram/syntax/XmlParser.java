package org.orthomorph.internal.diagram.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.orthomorph.internal.io.InputLimits;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Parses XML into items, without the prefixes of their names. The JDK's parser is told to refuse
 * every DOCTYPE, so it can load nothing; one that only names a DTD is blanked out beforehand.
 */
public final class XmlParser extends DefaultHandler {
  private static final Pattern DOCTYPE =
      Pattern.compile(
          "<!DOCTYPE[^>\\[\"']*+(?:(?:\"[^\"]*+\"|'[^']*+')\\s*+){0,2}(?:\\[\\s*+]\\s*+)?>");
  private static final Pattern IPE = Pattern.compile("\n*+<ipe[\\s>]");
  private static final Pattern ATTRIBUTES =
      Pattern.compile("(?<=<)[a-z]++(?:\\s++[\\w:-]++\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'))++");
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos|#[0-9]++|#x[0-9a-fA-F]++);)");

  /**
   * The JDK's limits differ between its versions, so each is set here; 0 lifts one. Without a DTD
   * no entity is longer than its reference, and {@link #startElement} limits the depth.
   */
  private static final Map<String, Integer> LIMITS =
      Map.of(
          "entityExpansionLimit", 0,
          "entityReplacementLimit", 0,
          "maxGeneralEntitySizeLimit", 0,
          "totalEntitySizeLimit", 0,
          "maxElementDepth", 0,
          "elementAttributeLimit", 10_000,
          "maxXMLNameLimit", 1_000);

  private final InputFile file;
  private final Deque<Item> open = new ArrayDeque<>();
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();

  private XmlParser(InputFile file, Item document) {
    this.file = file;
    open.push(document);
  }

  /** Returns the root element. */
  public static Item parse(InputFile file, String text) {
    Item document = new Item(file, 1, "XML");
    XmlParser handler = new XmlParser(file, document);
    String body = withIpeEscaped(withoutProlog(file, text));
    try {
      newParser().parse(new InputSource(new StringReader(body)), handler);
    } catch (SAXParseException e) {
      throw file.error(Math.max(1, e.getLineNumber()), "malformed XML: " + e.getMessage());
    } catch (SAXException | IOException e) {
      // The JDK reports a DOCTYPE within an element in this way.
      throw file.error(Math.max(1, handler.locator.getLineNumber()), "malformed XML");
    }
    return document.children().get(0);
  }

  private static SAXParser newParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
        parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue().toString());
      }
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the XML parser lacks a safety feature", e);
    }
  }

  /**
   * Replaces all that precedes the root element by its line breaks. The text is decoded already.
   */
  private static String withoutProlog(InputFile file, String text) {
    int at = 0;
    for (int next = afterPrologItem(text, at); next > at; next = afterPrologItem(text, at)) {
      at = next;
    }
    int breaks = (int) (text.substring(0, at) + ".").lines().skip(1).count();
    if (text.startsWith("<!DOCTYPE", at)) {
      throw file.error(
          breaks + 1, "the DOCTYPE has declarations of its own, and no DTD is read; remove it");
    }
    return "\n".repeat(breaks) + text.substring(at);
  }

  /** Ipe writes the names of layers, views and styles into attributes without escaping them. */
  private static String withIpeEscaped(String body) {
    if (!IPE.matcher(body).lookingAt()) {
      return body;
    }
    return ATTRIBUTES
        .matcher(body)
        .replaceAll(
            tag ->
                Matcher.quoteReplacement(
                    BARE_AMPERSAND.matcher(tag.group()).replaceAll("&amp;").replace("<", "&lt;")));
  }

  /** Returns where the space, declaration, comment or plain DOCTYPE here ends, if there is one. */
  private static int afterPrologItem(String text, int at) {
    if (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      return at + 1;
    }
    if (text.startsWith("<?", at) || text.startsWith("<!--", at)) {
      String close = text.startsWith("<?", at) ? "?>" : "-->";
      int end = text.indexOf(close, at + 2);
      return end < 0 ? at : end + close.length();
    }
    Matcher doctype = DOCTYPE.matcher(text).region(at, text.length());
    return doctype.lookingAt() ? doctype.end() : at;
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    int line = locator.getLineNumber();
    if (open.size() > InputLimits.NESTING) {
      throw file.error(line, InputLimits.tooDeep());
    }
    Item element = open.getFirst().add(line, name.substring(name.indexOf(':') + 1));
    List<String> namesAndValues = new ArrayList<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      namesAndValues.add("@" + attributes.getQName(i));
      namesAndValues.add(String.valueOf(attributes.getValue(i)));
    }
    element.setAttributes(namesAndValues);
    open.push(element);
    texts.push(new StringBuilder());
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.getFirst().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    String text = texts.pop().toString();
    open.pop().set(text.isBlank() ? text.intern() : text, false);
  }
}
