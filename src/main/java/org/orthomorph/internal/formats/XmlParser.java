package org.orthomorph.internal.formats;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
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
final class XmlParser extends DefaultHandler {
  private static final Pattern DOCTYPE =
      Pattern.compile(
          "<!DOCTYPE[^>\\[\"']*+(?:(?:\"[^\"]*+\"|'[^']*+')\\s*+){0,2}(?:\\[\\s*+]\\s*+)?>");

  private final InputFile file;
  private final Deque<Item> open = new ArrayDeque<>();
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();

  private XmlParser(InputFile file, Item document) {
    this.file = file;
    open.push(document);
  }

  /** Returns the root element. */
  static Item parse(InputFile file, String text) {
    Item document = new Item(file, 1, "XML");
    XmlParser handler = new XmlParser(file, document);
    try {
      newParser().parse(new InputSource(new StringReader(withoutProlog(file, text))), handler);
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
    for (int i = 0; i < attributes.getLength(); i++) {
      element
          .add(line, "@" + attributes.getQName(i))
          .set(String.valueOf(attributes.getValue(i)), false);
    }
    open.push(element);
    texts.push(new StringBuilder());
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.getFirst().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    open.pop().set(texts.pop().toString(), false);
  }
}
