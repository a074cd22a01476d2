package dev.ballast.xbrl;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Answers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads an XBRL instance, whoever wrote it, into the tables of its templates. */
public final class XbrlReader {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})");
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,30}");
  private static final Pattern DECIMALS = Pattern.compile("[+-]?\\d{1,2}");

  /** A broken export can have millions of faults of one kind. */
  private static final int MOST_FAULTS = 200;

  private final XmlCursor xml;
  private final Problems faults;
  private final Instance instance;
  private final Map<String, String> units;
  private final List<Runnable> lastChecks = new ArrayList<>();
  private final Map<String, Instance.FactContext> contexts = new HashMap<>();

  /** Answers and dates recur in every row of a list, and are checked and kept once. */
  private final Map<String, Map<String, String>> checked = new HashMap<>();

  private XbrlReader(Content file, Problems faults) {
    // Facts may come before their contexts, so the file is read twice.
    XbrlContexts head = new XbrlContexts(file, faults);
    this.faults = faults;
    this.instance = head.emptyInstance();
    this.units = head.units();
    head.contexts()
        .forEach((id, found) -> contexts.put(id, instance.context(found.members(), found.typed())));
    this.xml = new XmlCursor(file);
  }

  /**
   * Refuses a file that cannot be read as an instance. A fact that a supervisor's system would
   * reject is left out, and added to the faults.
   */
  public static Instance read(Content file, Problems faults) {
    XbrlReader reader = new XbrlReader(file, faults);
    while (reader.xml.nextWithin(0)) {
      if (reader.xml.isIn(Namespaces.METRICS)
          || (!reader.xml.isIn(Namespaces.FIND) && !reader.xml.attribute("contextRef").isEmpty())) {
        reader.readFact();
      }
    }
    reader.lastChecks.forEach(Runnable::run);
    return reader.instance;
  }

  private void readFact() {
    try {
      place();
    } catch (IllegalArgumentException e) {
      addFault(xml.place(), String.valueOf(e.getMessage()));
    }
  }

  private void addFault(Location place, String message) {
    if (faults.count() < MOST_FAULTS) {
      faults.add(place, message);
    }
  }

  private void place() {
    String metric = xml.name();
    String id = xml.attribute("contextRef");
    Instance.FactContext context = contexts.get(id);
    if (context == null) {
      throw new IllegalArgumentException(
          "the fact "
              + metric
              + " refers to the context '"
              + id
              + "', which the file does not have.");
    }
    DataPoint point =
        context
            .point(metric)
            .filter(found -> xml.isIn(Namespaces.METRICS))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the fact "
                            + metric
                            + " with the dimensions of context '"
                            + id
                            + "' is no cell of a template that has a filing indicator."));
    try {
      if (xml.isNil()) {
        throw new IllegalArgumentException("it is nil. Leave out a fact that has no value.");
      }
      int decimals = point.type().isNumber() ? decimals(point, context) : 0;
      String value = value(point, xml.text());
      if (context.put(metric, value, decimals) == Instance.Placing.CONFLICT) {
        throw new IllegalArgumentException("the file gives it a second value, " + value + ".");
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(context.describe(metric) + ": " + e.getMessage(), e);
    }
  }

  private int decimals(DataPoint point, Instance.FactContext context) {
    String unit = units.get(xml.attribute("unitRef"));
    if (unit == null || unit.equals("pure") == (point.type() == DataPoint.Type.MONETARY)) {
      throw new IllegalArgumentException(
          "its unit must be "
              + (point.type() == DataPoint.Type.MONETARY ? "a currency." : "xbrli:pure."));
    }
    if (!unit.equals("pure")
        && (!unit.equals(instance.filer().currency()) || context.isUnconverted(point.metric()))) {
      Location place = xml.place();
      // A contract's currency can come later in the file than its amount.
      lastChecks.add(
          () -> {
            String own = context.currency(point.metric());
            if (!unit.equals(own)) {
              addFault(
                  place,
                  context.describe(point.metric())
                      + ": it is in "
                      + unit
                      + ", but must be in "
                      + own
                      + ".");
            }
          });
    }
    String decimals = xml.attribute("decimals");
    if (decimals.equals("INF")) {
      return KeyedCells.EXACT;
    }
    if (!DECIMALS.matcher(decimals).matches()) {
      throw new IllegalArgumentException("its attribute 'decimals' must be a whole number or INF.");
    }
    return Integer.parseInt(decimals);
  }

  private String value(DataPoint point, String text) {
    return switch (point.type()) {
      case MONETARY, PERCENT, DECIMAL -> matching(NUMBER, text, "a number");
      case INTEGER -> matching(WHOLE, text, "a whole number");
      case STRING -> text;
      case ENUMERATION, DATE, BOOLEAN ->
          checked
              .computeIfAbsent(point.metric(), metric -> new HashMap<>())
              .computeIfAbsent(
                  point.type() == DataPoint.Type.ENUMERATION ? xml.usual(text) : text,
                  value -> choice(point, value));
    };
  }

  private String choice(DataPoint point, String text) {
    if (point.type() == DataPoint.Type.ENUMERATION) {
      Map<String, String> list = instance.entryPoint().taxonomy().list(point.list());
      if (!list.containsKey(text)) {
        throw new IllegalArgumentException(
            "'" + text + "' is not in its closed list: " + Answers.choices(list) + ".");
      }
      return text;
    }
    if (point.type() == DataPoint.Type.BOOLEAN) {
      return switch (text) {
        case "true", "1" -> "true";
        case "false", "0" -> "false";
        default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false.");
      };
    }
    try {
      return LocalDate.parse(text, DateTimeFormatter.ISO_DATE).toString();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("'" + text + "' is not a date such as 2025-12-31.", e);
    }
  }

  private static String matching(Pattern form, String text, String what) {
    if (!form.matcher(text).matches()) {
      throw new IllegalArgumentException("'" + text + "' is not " + what + ".");
    }
    return text;
  }
}
