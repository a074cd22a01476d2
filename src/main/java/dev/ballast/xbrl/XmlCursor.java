package dev.ballast.xbrl;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through XML from outside. It refuses a document type declaration and follows no reference,
 * so the file cannot make Ballast open another file or an address.
 */
final class XmlCursor {
  private final String file;
  private final XMLStreamReader xml;
  private int depth;

  XmlCursor(Content content) {
    this.file = content.name();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      // Given bytes that it cannot decode, the parser would print on the terminal.
      this.xml = factory.createXMLStreamReader(new NoDoctype(content.reader()));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** How many elements are open. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the one at this depth. Returns false when that one ends. */
  boolean nextWithin(int parent) {
    try {
      while (depth >= parent && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  boolean is(String namespace, String name) {
    return name.equals(xml.getLocalName()) && isIn(namespace);
  }

  boolean isIn(String namespace) {
    return namespace.equals(xml.getNamespaceURI());
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of any namespace; empty if the element has none of that name. */
  String attribute(String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }

  boolean isNil() {
    return Set.of("true", "1").contains(attribute("nil"));
  }

  /** The element's text. The cursor moves to its end, where its prefixes still hold. */
  String text() {
    try {
      String text = xml.getElementText().strip();
      depth--;
      return text;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * A prefixed name with EIOPA's usual prefix, whichever the file uses. A dimension or a unit gets
   * none.
   */
  String usual(String name) {
    int colon = name.indexOf(':');
    String namespace =
        requireNonNullElse(xml.getNamespaceURI(colon < 0 ? "" : name.substring(0, colon)), "");
    String local = name.substring(colon + 1);
    if (namespace.startsWith(Namespaces.DOMAINS)) {
      return "s2c_" + namespace.substring(Namespaces.DOMAINS.length()) + ":" + local;
    }
    return switch (namespace) {
      case Namespaces.DIMENSIONS, Namespaces.CURRENCIES, Namespaces.XBRLI -> local;
      default -> "{" + namespace + "}" + local;
    };
  }

  Location place() {
    return new Location(file, Math.max(xml.getLocation().getLineNumber(), 0), "");
  }

  private Refusal malformed(XMLStreamException e) {
    int line = e.getLocation() == null ? 0 : Math.max(e.getLocation().getLineNumber(), 0);
    String reason =
        e.getNestedException() instanceof IOException own
            ? String.valueOf(own.getMessage())
            : String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError at .*?Message: ", "");
    return new Refusal(
        new Location(file, line, ""), "is not a well-formed XBRL instance: " + reason);
  }

  /** Stops at a document type declaration before the parser sees any of it. */
  private static final class NoDoctype extends FilterReader {
    private static final String START = "<!DOCTYPE";
    private int matched;

    NoDoctype(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int size = super.read(buffer, offset, length);
      for (int i = offset; i < offset + size; i++) {
        matched = buffer[i] == START.charAt(matched) ? matched + 1 : buffer[i] == '<' ? 1 : 0;
        if (matched == START.length()) {
          throw new IOException(
              "it has a DOCTYPE, which XBRL does not use and Ballast does not read. Remove it.");
        }
      }
      return size;
    }
  }
}
