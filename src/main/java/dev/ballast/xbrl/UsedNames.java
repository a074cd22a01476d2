package dev.ballast.xbrl;

import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.TableKey;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The prefixes and units that an instance needs. The filing rules forbid declaring any other. */
final class UsedNames {
  private final Map<String, String> prefixes =
      new TreeMap<>(
          Map.of(
              "xbrli",
              Namespaces.XBRLI,
              "link",
              Namespaces.LINK,
              "xlink",
              Namespaces.XLINK,
              "find",
              Namespaces.FIND));
  private final Set<DataPoint.Type> types = EnumSet.noneOf(DataPoint.Type.class);

  private final Set<String> currencies = new TreeSet<>();
  private final Instance instance;

  UsedNames(Instance instance) {
    this.instance = instance;
    for (Form form : instance.filed()) {
      form.tables().forEach(table -> survey(table, instance.in(table)));
    }
    if (!types.isEmpty()) {
      prefixes.put("s2md_met", Namespaces.METRICS);
    }
    if (!currencies.isEmpty()) {
      prefixes.put("iso4217", Namespaces.CURRENCIES);
    }
  }

  Map<String, String> prefixes() {
    return prefixes;
  }

  Set<String> currencies() {
    return currencies;
  }

  boolean hasOtherNumbers() {
    return types.stream().anyMatch(type -> type.isNumber() && type != DataPoint.Type.MONETARY);
  }

  private void survey(FormTable table, Collection<KeyedCells> rows) {
    BitSet seen = new BitSet();
    for (KeyedCells cells : rows) {
      boolean filled = false;

      for (int i = 0; i < table.points().size(); i++) {
        String value = cells.value(i);
        if (value != null && !value.equals(KeyedCells.UNKNOWN)) {
          filled = true;
          if (table.points().get(i).type() == DataPoint.Type.MONETARY) {
            currencies.add(
                instance.currencyOf(table, cells.keys(), table.points().get(i).metric()));
          }
          // All members of one closed list have the same domain, so the first value settles it.
          if (!seen.get(i)) {
            seen.set(i);
            add(table.points().get(i), value);
          }
        }
      }

      for (int i = 0; filled && i < table.keys().size(); i++) {
        // A key needs the same names in every row, unless it is empty in some.
        int kind = table.points().size() + 2 * i + (cells.keys().get(i).isEmpty() ? 0 : 1);
        if (!seen.get(kind)) {
          seen.set(kind);
          add(table.keys().get(i), cells.keys().get(i));
        }
      }
    }
  }

  private void add(DataPoint point, String value) {
    types.add(point.type());
    if (point.type() == DataPoint.Type.ENUMERATION) {
      addDomainOf(value);
    }
    point.dimensions().values().forEach(this::addDimension);
  }

  private void add(TableKey key, String value) {
    if (key.isTyped()) {
      addDimensions();
      prefixes.put("s2c_typ", Namespaces.TYPES);
      if (value.isEmpty()) {
        prefixes.put("xsi", Namespaces.XSI);
      }
    } else if (!value.isEmpty()) {
      addDimension(value);
    }
  }

  private void addDimension(String member) {
    addDimensions();
    addDomainOf(member);
  }

  private void addDimensions() {
    prefixes.put("xbrldi", Namespaces.XBRLDI);
    prefixes.put("s2c_dim", Namespaces.DIMENSIONS);
  }

  private void addDomainOf(String member) {
    String prefix = member.substring(0, member.indexOf(':'));
    prefixes.put(prefix, Namespaces.DOMAINS + prefix.substring("s2c_".length()));
  }
}
