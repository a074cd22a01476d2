package dev.ballast.xbrl;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.Taxonomy;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an instance's facts refer to: its entry point, filing indicators, units and contexts. */
final class XbrlContexts {
  /** A context's dimensions, in the form that {@link Instance#context} takes. */
  record Dimensions(Map<String, String> members, Map<String, String> typed) {}

  private final XmlCursor xml;
  private final Problems faults;
  private final Map<String, Dimensions> contexts = new HashMap<>();
  private final Map<String, String> units = new HashMap<>();
  private final Map<String, Location> indicators = new LinkedHashMap<>();

  /** The rows of a list have the same members, which are kept once. */
  private final Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();

  private @Nullable EntryPoint entryPoint;
  private @Nullable String filer;
  private @Nullable LocalDate date;

  /** For each unit, the context of the first fact that has it. */
  private final Map<String, String> firstUses = new LinkedHashMap<>();

  /** Reads the whole file. What breaks a filing rule but can still be read goes to the faults. */
  XbrlContexts(Content file, Problems faults) {
    this.xml = new XmlCursor(file);
    this.faults = faults;
    if (!xml.nextWithin(0) || !xml.is(Namespaces.XBRLI, "xbrl")) {
      throw new Refusal(xml.place(), "is not an XBRL instance: its first element is not 'xbrl'.");
    }
    while (xml.nextWithin(0)) {
      if (xml.is(Namespaces.XBRLI, "context")) {
        readContext();
      } else if (xml.is(Namespaces.XBRLI, "unit")) {
        readUnit();
      } else if (xml.is(Namespaces.LINK, "schemaRef")) {
        readSchema();
      } else if (xml.is(Namespaces.FIND, "filingIndicator")) {
        readIndicator();
      } else if (xml.isIn(Namespaces.METRICS) && !Instance.isUnconverted(xml.name(), Map.of())) {
        firstUses.computeIfAbsent(xml.attribute("unitRef"), unit -> xml.attribute("contextRef"));
      }
    }
    if (entryPoint == null || filer == null || date == null) {
      throw new Refusal(
          Location.of(file.name()),
          "is not a whole XBRL instance: it has no "
              + (entryPoint == null ? "schemaRef" : "context with an entity and an instant")
              + ".");
    }
  }

  /** An instance without facts, which files the templates that the filing indicators name. */
  Instance emptyInstance() {
    EntryPoint entry = requireNonNull(entryPoint);
    List<Form> forms = new ArrayList<>();
    indicators.forEach(
        (code, place) ->
            entry
                .form(code)
                .filter(form -> form.code().equals(code))
                .ifPresentOrElse(
                    forms::add,
                    () ->
                        faults.add(
                            place,
                            "the filing indicator '"
                                + code
                                + "' names no template of "
                                + entry
                                + ".")));
    return new Instance(
        entry, new Instance.Filer(requireNonNull(filer), requireNonNull(date), currency()), forms);
  }

  Map<String, Dimensions> contexts() {
    return contexts;
  }

  /** From each unit's id to its currency, or to {@code pure}. */
  Map<String, String> units() {
    return units;
  }

  private String currency() {
    for (Map.Entry<String, String> use : firstUses.entrySet()) {
      String unit = units.getOrDefault(use.getKey(), "pure");
      Dimensions context = contexts.get(use.getValue());
      if (!unit.equals("pure")
          && context != null
          && !Instance.isUnconverted("", context.members())) {
        return unit;
      }
    }
    return "";
  }

  private void readSchema() {
    String address = xml.attribute("href");
    if (entryPoint != null) {
      throw new Refusal(xml.place(), "has a second schemaRef. An instance has exactly one.");
    }
    entryPoint =
        EntryPoint.at(address)
            .orElseThrow(
                () ->
                    new Refusal(
                        xml.place(),
                        "'"
                            + address
                            + "' is not an entry point that Ballast knows. It reads the solo sets"
                            + " (ars, qrs, aps, aes and qes) of the taxonomies "
                            + String.join(", ", Taxonomy.releases().keySet())
                            + "."));
  }

  private void readIndicator() {
    boolean filed = !Set.of("false", "0").contains(xml.attribute("filed"));
    String code = xml.text();
    if (filed && indicators.put(code, xml.place()) != null) {
      faults.add(xml.place(), "the filing indicator '" + code + "' is there twice.");
    }
  }

  private void readUnit() {
    String id = xml.attribute("id");
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is(Namespaces.XBRLI, "measure")) {
        units.put(id, xml.usual(xml.text()));
      }
    }
  }

  private void readContext() {
    String id = xml.attribute("id");
    Map<String, String> members = new HashMap<>();
    Map<String, String> typed = new HashMap<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is(Namespaces.XBRLDI, "explicitMember")) {
        String dimension = xml.usual(xml.attribute("dimension"));
        String member = xml.usual(xml.text());
        if (member.endsWith(Taxonomy.DEFAULT_MEMBER)) {
          faults.add(
              xml.place(),
              "the context '"
                  + id
                  + "' names the default member "
                  + member
                  + ", which must be left out.");
        } else {
          members.put(dimension, member);
        }
      } else if (xml.is(Namespaces.XBRLDI, "typedMember")) {
        String dimension = xml.usual(xml.attribute("dimension")).intern();
        typed.put(dimension, xml.nextWithin(xml.depth()) ? xml.text() : "");
      } else if (xml.is(Namespaces.XBRLI, "identifier")) {
        filer = same(filer, xml.text(), "undertaking");
      } else if (xml.is(Namespaces.XBRLI, "instant")) {
        date = same(date, instant(xml.text()), "reference date");
      }
    }
    if (contexts.put(
            id, new Dimensions(shared.computeIfAbsent(members, first -> first), Map.copyOf(typed)))
        != null) {
      throw new Refusal(xml.place(), "two contexts have the id '" + id + "'.");
    }
  }

  private <T> T same(@Nullable T earlier, T value, String what) {
    if (earlier != null && !earlier.equals(value)) {
      throw new Refusal(
          xml.place(),
          "this context is for "
              + value
              + ", and an earlier one for "
              + earlier
              + ". An instance has one "
              + what
              + ".");
    }
    return value;
  }

  private LocalDate instant(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw new Refusal(xml.place(), "'" + text + "' is not a date such as 2025-12-31.");
    }
  }
}
