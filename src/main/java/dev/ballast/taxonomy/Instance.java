package dev.ballast.taxonomy;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A submission's facts, laid out in the tables of the templates that it files. One fact fills every
 * cell that has its tags, as it does in XBRL.
 */
public final class Instance {
  /**
   * Whose submission it is.
   *
   * @param lei empty if it is not known
   */
  public record Filer(String lei, LocalDate date, String currency) {}

  /** S.08.01 C0131 is in the currency that the contract has in C0370. */
  private static final String NOTIONAL = "mi2822";

  private static final String CONTRACT_CURRENCY = "C0370";

  /** What became of a fact. */
  public enum Placing {
    PLACED,
    NO_CELL,
    CONFLICT
  }

  /** A cell that a fact can fill. The hash rules most cells out quickly. */
  private record Target(FormTable table, int point, int dimensionsHash) {}

  private final EntryPoint entryPoint;
  private final Filer filer;
  private final Map<String, Form> filed = new LinkedHashMap<>();
  private final Map<FormTable, Map<List<String>, KeyedCells>> tables = new HashMap<>();
  private final Map<String, List<Target>> byMetric = new HashMap<>();
  private final Map<List<Object>, Map<String, List<Target>>> byShape = new HashMap<>();

  public Instance(EntryPoint entryPoint, Filer filer, List<Form> forms) {
    this.entryPoint = entryPoint;
    this.filer = filer;
    for (Form form : forms) {
      filed.put(form.family(), form);
    }
    for (Form form : filed.values()) {
      for (FormTable table : form.tables()) {
        tables.put(table, new LinkedHashMap<>());
        for (int i = 0; i < table.points().size(); i++) {
          byMetric
              .computeIfAbsent(table.points().get(i).metric(), metric -> new ArrayList<>())
              .add(new Target(table, i, table.points().get(i).dimensions().hashCode()));
        }
      }
    }
  }

  public EntryPoint entryPoint() {
    return entryPoint;
  }

  public Filer filer() {
    return filer;
  }

  public List<Form> filed() {
    return List.copyOf(filed.values());
  }

  /** Whether the template that this code belongs to is filed. */
  public boolean files(String code) {
    return filed.containsKey(Form.familyOf(code));
  }

  /** A row of S.01.02, the basic information; empty if it is not filled. */
  public Optional<String> basic(String row) {
    String address = row + " C0010";
    return Optional.ofNullable(filed.get("S.01.02"))
        .flatMap(form -> form.tableWith(address))
        .flatMap(
            table ->
                in(table).stream().findFirst().map(cells -> cells.value(table.indexOf(address))))
        .filter(value -> !value.equals(KeyedCells.UNKNOWN));
  }

  /** The rows or sheets of a filed table, in the order in which they were filled. */
  public Collection<KeyedCells> in(FormTable table) {
    return Collections.unmodifiableCollection(requireNonNull(tables.get(table)).values());
  }

  /** The cells of a filed table with these keys. They are made if there are none yet. */
  public KeyedCells at(FormTable table, List<String> keys) {
    return requireNonNull(tables.get(table))
        .computeIfAbsent(keys, key -> new KeyedCells(key, table.points().size()));
  }

  /**
   * Whether an amount is in a currency of its own, as a derivative's notional and some sheets of
   * S.16.01 and S.19.01 are.
   */
  public static boolean isUnconverted(String metric, Map<String, String> members) {
    return metric.equals(NOTIONAL) || members.containsKey("AF");
  }

  /** The currency of an amount in one row or sheet. */
  public String currencyOf(FormTable table, List<String> keys, String metric) {
    String own = null;
    if (metric.equals(NOTIONAL)) {
      FormTable contracts =
          entryPoint
              .form(table.code())
              .flatMap(form -> form.tableWith(CONTRACT_CURRENCY))
              .orElseThrow();
      KeyedCells contract =
          requireNonNull(tables.get(contracts)).get(List.of(keys.get(table.keyIndexOf("UI"))));
      own = contract == null ? null : contract.value(contracts.indexOf(CONTRACT_CURRENCY));
    } else if (table.keyIndexOf("AF") >= 0 && table.members(keys).containsKey("AF")) {
      own = table.members(keys).get("OC");
    }
    return own == null ? filer.currency() : own.substring(own.indexOf(':') + 1);
  }

  /** Puts a cell's value into that cell, and into all others that are the same fact. */
  public Placing put(
      FormTable table, DataPoint point, List<String> keys, String value, int decimals) {
    Map<String, String> members = new HashMap<>(point.dimensions());
    members.putAll(table.members(keys));
    Map<String, String> typed = new HashMap<>();
    table.typed(keys).forEach((key, text) -> typed.put(key.dimension(), text));
    return context(members, typed).put(point.metric(), value, decimals);
  }

  /**
   * The place for facts with these dimensions.
   *
   * @param members the explicit dimensions, without default members
   * @param typed the typed dimensions; one that is nil has an empty value
   */
  public FactContext context(Map<String, String> members, Map<String, String> typed) {
    return new FactContext(members, typed);
  }

  /** The dimensions that some facts share. */
  public final class FactContext {
    private final Map<String, String> members;
    private final Map<String, String> typed;
    private final int membersHash;
    private final Map<String, List<Target>> targets;
    private @Nullable FormTable lastTable;
    private @Nullable KeyedCells last;

    private FactContext(Map<String, String> members, Map<String, String> typed) {
      this.members = members;
      this.typed = typed;
      this.membersHash = members.hashCode();
      // All rows of a list have the same shape, so their cells are looked for only once.
      this.targets =
          byShape.computeIfAbsent(
              List.of(members, Set.copyOf(typed.keySet())), shape -> new HashMap<>());
    }

    /** Where a cell already has another value, it keeps that one. */
    public Placing put(String metric, String value, int decimals) {
      Placing placing = Placing.NO_CELL;
      for (Target target : targetsOf(metric)) {
        KeyedCells cells = cellsIn(target.table());
        String earlier = cells.value(target.point());
        if (earlier == null || earlier.equals(KeyedCells.UNKNOWN)) {
          cells.set(target.point(), value, decimals);
        } else if (!value.equals(KeyedCells.UNKNOWN) && !isSame(metric, earlier, value)) {
          return Placing.CONFLICT;
        }
        placing = Placing.PLACED;
      }
      return placing;
    }

    /** The currency that an amount here must be in. The metric must have a cell. */
    public String currency(String metric) {
      FormTable table = targetsOf(metric).get(0).table();
      return currencyOf(table, cellsIn(table).keys(), metric);
    }

    public boolean isUnconverted(String metric) {
      return Instance.isUnconverted(metric, members);
    }

    /** The first cell that a metric fills here. */
    public Optional<DataPoint> point(String metric) {
      List<Target> found = targetsOf(metric);
      return found.isEmpty()
          ? Optional.empty()
          : Optional.of(found.get(0).table().points().get(found.get(0).point()));
    }

    /** The template and address of that cell. */
    public String describe(String metric) {
      return point(metric)
          .map(point -> targetsOf(metric).get(0).table().template() + " " + point.address())
          .orElse(metric);
    }

    private List<Target> targetsOf(String metric) {
      return targets.computeIfAbsent(
          metric,
          name -> byMetric.getOrDefault(name, List.of()).stream().filter(this::fits).toList());
    }

    private boolean fits(Target target) {
      if (target.table().keys().isEmpty() && target.dimensionsHash() != membersHash) {
        return false;
      }
      Map<String, String> fixed = target.table().points().get(target.point()).dimensions();
      if (!members.entrySet().containsAll(fixed.entrySet())) {
        return false;
      }
      int used = fixed.size();
      for (TableKey key : target.table().keys()) {
        String value = (key.isTyped() ? typed : members).get(key.dimension());
        if (value == null
            ? !entryPoint.taxonomy().mayOmit(key)
            : !key.isTyped() && !entryPoint.taxonomy().list(key.list()).containsKey(value)) {
          return false;
        }
        used += value == null ? 0 : 1;
      }
      return used == members.size() + typed.size();
    }

    private KeyedCells cellsIn(FormTable table) {
      if (last == null || !table.equals(lastTable)) {
        lastTable = table;
        last =
            at(
                table,
                table.keys().stream()
                    .map(key -> (key.isTyped() ? typed : members).getOrDefault(key.dimension(), ""))
                    .toList());
      }
      return last;
    }
  }

  private static boolean isSame(String metric, String one, String other) {
    return one.equals(other)
        || (DataPoint.Type.of(metric).isNumber()
            && new BigDecimal(one).compareTo(new BigDecimal(other)) == 0);
  }
}
