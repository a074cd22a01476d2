package dev.ballast.qrt;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the facts of an XBRL instance. */
public final class XbrlFacts {
  private static final String INSTANCE = "http://www.xbrl.org/2003/instance";
  private static final String DIMENSIONS = "http://xbrl.org/2006/xbrldi";

  private XbrlFacts() {}

  /**
   * Each fact's text, by its metric and its dimensions. A fact that occurs twice must have one
   * value.
   */
  public static Map<String, String> read(Content file) {
    Document document = parse(file);
    Map<String, String> contexts = new HashMap<>();
    for (Element context : elements(document.getElementsByTagNameNS(INSTANCE, "context"))) {
      contexts.put(
          context.getAttribute("id"),
          elements(context.getElementsByTagNameNS(DIMENSIONS, "*")).stream()
              .map(
                  member ->
                      " "
                          + member.getAttribute("dimension")
                          + "="
                          + member.getTextContent().strip())
              .sorted()
              .collect(Collectors.joining()));
    }
    Map<String, String> facts = new LinkedHashMap<>();
    for (Element fact : elements(document.getDocumentElement().getChildNodes())) {
      if (fact.hasAttribute("contextRef")) {
        String key =
            fact.getLocalName() + contexts.getOrDefault(fact.getAttribute("contextRef"), "");
        String value = fact.getTextContent().strip();
        if (!facts.computeIfAbsent(key, first -> value).equals(value)) {
          throw new Refusal(Location.of(file.name()), "gives two values for the fact " + key + ".");
        }
      }
    }
    return facts;
  }

  private static Document parse(Content file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The default handler prints errors on the terminal as well as throwing them.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(file.bytes()));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new Refusal(
          Location.of(file.name()), "is not a well-formed XBRL instance: " + e.getMessage());
    }
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
