package dev.ballast.xbrl;

import dev.ballast.table.PlainBuffer;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.TableKey;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Streams an instance as XBRL, by EIOPA's filing rules: no context or fact twice, and nothing
 * unused.
 */
public final class XbrlWriter {
  /** The scheme of a specific code. Only a real LEI may stand under the LEI's scheme. */
  private static final String OTHER_SCHEME = "SC";

  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  /** What the instance says about how it was made. The comment may be empty. */
  public record Origin(String version, String created, String comment) {}

  /** A context that has been written, with the metrics that it already has a fact for. */
  private record Written(String id, BitSet metrics) {}

  /** One set of members, made once so that it can be compared by identity. */
  private static final class Members {
    final Map<String, String> byDimension;

    Members(Map<String, String> byDimension) {
      this.byDimension = new TreeMap<>(byDimension);
    }
  }

  private final Instance instance;
  private final XMLStreamWriter xml;

  /** The contexts so far: by their typed keys, and then by their members. */
  private final Map<List<String>, Map<Members, Written>> contexts = new HashMap<>();

  private final Map<Map<String, String>, Members> memberSets = new HashMap<>();
  private int contextCount;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> metrics = new HashMap<>();

  private XbrlWriter(Instance instance, XMLStreamWriter xml) {
    this.instance = instance;
    this.xml = xml;
  }

  public static void write(Instance instance, Origin origin, OutputStream out) throws IOException {
    Writer text = new PlainBuffer(out);
    try {
      new XbrlWriter(instance, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .write(origin);
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.flush();
  }

  private void write(Origin origin) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    newLine();
    xml.writeProcessingInstruction(
        "instance-generator",
        "id=\"Ballast\" version=\"%s\" creationdate=\"%sT00:00:00+00:00\""
            .formatted(origin.version(), origin.created()));
    newLine();
    if (!origin.comment().isEmpty()) {
      xml.writeComment(" " + origin.comment() + " ");
      newLine();
    }
    UsedNames used = new UsedNames(instance);
    xml.writeStartElement("xbrli:xbrl");
    for (Map.Entry<String, String> prefix : used.prefixes().entrySet()) {
      xml.writeNamespace(prefix.getKey(), prefix.getValue());
    }
    newLine();
    xml.writeEmptyElement("link:schemaRef");
    xml.writeAttribute("xlink:type", "simple");
    xml.writeAttribute("xlink:href", instance.entryPoint().address());
    newLine();
    for (String currency : used.currencies()) {
      unit(currency, "iso4217:");
    }
    if (used.hasOtherNumbers()) {
      unit("pure", "xbrli:");
    }
    indicators();
    for (Form form : instance.filed()) {
      for (FormTable table : form.tables()) {
        Map<Map<String, String>, Members[]> ofPoints = new HashMap<>();
        for (KeyedCells cells : instance.in(table)) {
          facts(table, cells, ofPoints);
        }
      }
    }
    xml.writeEndElement();
    newLine();
    xml.flush();
  }

  private void unit(String id, String prefix) throws XMLStreamException {
    xml.writeStartElement("xbrli:unit");
    xml.writeAttribute("id", id);
    element("xbrli:measure", prefix + id);
    xml.writeEndElement();
    newLine();
  }

  private void indicators() throws XMLStreamException {
    String plain = context(members(Map.of(), Map.of()), Map.of(), contextsWith(Map.of())).id();
    xml.writeStartElement("find:fIndicators");
    newLine();
    for (Form form : instance.filed()) {
      xml.writeStartElement("find:filingIndicator");
      xml.writeAttribute("contextRef", plain);
      xml.writeCharacters(form.code());
      xml.writeEndElement();
      newLine();
    }
    xml.writeEndElement();
    newLine();
  }

  /**
   * {@code ofPoints} remembers the members of the table's points, for each choice of its keys'
   * members.
   */
  private void facts(
      FormTable table, KeyedCells cells, Map<Map<String, String>, Members[]> ofPoints)
      throws XMLStreamException {
    Map<String, String> chosen = table.members(cells.keys());
    Map<TableKey, String> typed = table.typed(cells.keys());
    Members[] members =
        ofPoints.computeIfAbsent(
            chosen,
            key ->
                table.points().stream()
                    .map(point -> members(point.dimensions(), chosen))
                    .toArray(Members[]::new));
    Map<Members, Written> known = contextsWith(typed);
    for (int i = 0; i < table.points().size(); i++) {
      String value = cells.value(i);
      if (value == null || value.equals(KeyedCells.UNKNOWN)) {
        continue;
      }
      DataPoint point = table.points().get(i);
      Written context = context(members[i], typed, known);
      int metric = metrics.computeIfAbsent(point.metric(), name -> metrics.size());
      if (!context.metrics().get(metric)) {
        context.metrics().set(metric);
        fact(
            point,
            context.id(),
            instance.currencyOf(table, cells.keys(), point.metric()),
            value,
            cells.decimals(i));
      }
    }
  }

  private void fact(DataPoint point, String context, String currency, String value, int decimals)
      throws XMLStreamException {
    xml.writeStartElement(names.computeIfAbsent(point.metric(), metric -> "s2md_met:" + metric));
    xml.writeAttribute("contextRef", context);
    if (point.type().isNumber()) {
      xml.writeAttribute("unitRef", point.type() == DataPoint.Type.MONETARY ? currency : "pure");
      xml.writeAttribute(
          "decimals", decimals == KeyedCells.EXACT ? "INF" : Integer.toString(decimals));
    }
    xml.writeCharacters(legal(value));
    xml.writeEndElement();
    newLine();
  }

  private Members members(Map<String, String> fixed, Map<String, String> chosen) {
    Map<String, String> all = new HashMap<>(fixed);
    all.putAll(chosen);
    return memberSets.computeIfAbsent(all, Members::new);
  }

  private Map<Members, Written> contextsWith(Map<TableKey, String> typed) {
    List<String> keys = new ArrayList<>();
    typed.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().dimension()))
        .forEach(entry -> Collections.addAll(keys, entry.getKey().dimension(), entry.getValue()));
    return contexts.computeIfAbsent(List.copyOf(keys), key -> new HashMap<>(4));
  }

  /** Writes a context when it is first needed, so that a long list is never held twice. */
  private Written context(Members members, Map<TableKey, String> typed, Map<Members, Written> known)
      throws XMLStreamException {
    Written earlier = known.get(members);
    if (earlier != null) {
      return earlier;
    }
    Written written = new Written("c" + contextCount++, new BitSet(0));
    known.put(members, written);
    String lei = instance.filer().lei();
    xml.writeStartElement("xbrli:context");
    xml.writeAttribute("id", written.id());
    xml.writeStartElement("xbrli:entity");
    xml.writeStartElement("xbrli:identifier");
    xml.writeAttribute("scheme", lei.isEmpty() ? OTHER_SCHEME : Namespaces.LEI_SCHEME);
    xml.writeCharacters(lei.isEmpty() ? "NOT-STATED" : legal(lei));
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeStartElement("xbrli:period");
    element("xbrli:instant", instance.filer().date().toString());
    xml.writeEndElement();
    if (!members.byDimension.isEmpty() || !typed.isEmpty()) {
      scenario(members.byDimension, typed);
    }
    xml.writeEndElement();
    newLine();
    return written;
  }

  private void scenario(Map<String, String> members, Map<TableKey, String> typed)
      throws XMLStreamException {
    xml.writeStartElement("xbrli:scenario");
    for (Map.Entry<String, String> member : members.entrySet()) {
      xml.writeStartElement("xbrldi:explicitMember");
      xml.writeAttribute("dimension", "s2c_dim:" + member.getKey());
      xml.writeCharacters(member.getValue());
      xml.writeEndElement();
    }
    for (Map.Entry<TableKey, String> key : typed.entrySet()) {
      xml.writeStartElement("xbrldi:typedMember");
      xml.writeAttribute("dimension", "s2c_dim:" + key.getKey().dimension());
      if (key.getValue().isEmpty()) {
        // A typed dimension has no default, so a key that is left out must be there as nil.
        xml.writeEmptyElement("s2c_typ:" + key.getKey().list());
        xml.writeAttribute("xsi:nil", "true");
      } else {
        element("s2c_typ:" + key.getKey().list(), legal(key.getValue()));
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void element(String name, String text) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n");
  }

  /** Replaces what XML 1.0 cannot hold in any form. */
  private static String legal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) >= Character.MIN_SURROGATE) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
      }
    }
    return text;
  }
}
