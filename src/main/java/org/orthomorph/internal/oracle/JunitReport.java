package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A report in the JUnit XML that CI servers read. A failure's type is its outcome. */
public final class JunitReport {
  private static final String SUITE = "orthomorph.crosscheck";

  private JunitReport() {}

  /** Writes a whole document, and leaves the stream open. */
  public static void write(Report report, OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", SUITE);
      xml.writeAttribute("tests", "" + (report.results().size() + report.skipped().size()));
      xml.writeAttribute("failures", "" + (report.results().size() - report.count(Outcome.PASSED)));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", "" + report.skipped().size());
      xml.writeAttribute(
          "time", seconds(report.results().stream().mapToLong(CaseResult::millis).sum()));
      for (CaseResult result : report.results()) {
        xml.writeCharacters("\n  ");
        write(result, report, xml);
      }
      for (String name : report.skipped()) {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", SUITE);
        xml.writeAttribute("name", legal(name));
        xml.writeEmptyElement("skipped");
        xml.writeEndElement();
      }
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void write(CaseResult result, Report report, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", SUITE);
    xml.writeAttribute("name", legal(result.name()));
    xml.writeAttribute("time", seconds(result.millis()));
    if (!result.finding().passed()) {
      xml.writeStartElement("failure");
      xml.writeAttribute("type", result.finding().outcome().toString());
      xml.writeAttribute("message", legal(result.finding().message()));
      xml.writeCharacters(
          legal(String.join("\n", Report.describe(result, report.settings(), report.rerun()))));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }

  /** XML has no way to write most control characters, and a command may print them. */
  private static String legal(String text) {
    return text.replaceAll("[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD");
  }
}
