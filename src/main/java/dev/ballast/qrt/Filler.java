package dev.ballast.qrt;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.FilingOptions;
import dev.ballast.model.Numbers;
import dev.ballast.table.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Fills one form from a close, and from the cells that the case states. */
final class Filler {
  private final TaxonomyFolder taxonomy;
  private final TemplateForm form;
  private final CloseView close;
  private final BiConsumer<String, String> reject;
  private final Map<String, CellMap.Mapping> fixed = new HashMap<>();
  private final Map<String, CellValue> values = new HashMap<>();
  private final Map<String, CellValue> stated = new HashMap<>();

  /**
   * {@code reject} receives the cell's address and the reason for each stated value that cannot be
   * accepted.
   */
  Filler(
      TaxonomyFolder taxonomy,
      TemplateForm form,
      CloseView close,
      BiConsumer<String, String> reject) {
    this.taxonomy = taxonomy;
    this.form = form;
    this.close = close;
    this.reject = reject;
    form.map().mappings().stream()
        .filter(mapping -> !isOpen(mapping))
        .forEach(mapping -> fixed.put(mapping.point().address(), mapping));
    for (DataPoint point : form.points().values()) {
      close
          .stated(name(point))
          .ifPresent(
              text -> {
                try {
                  stated.put(point.address(), read(point, text));
                } catch (IllegalArgumentException e) {
                  reject.accept(name(point), String.valueOf(e.getMessage()));
                }
              });
    }
  }

  /** The cells that are filled or unknown. */
  List<FiledCell> cells() {
    List<FiledCell> cells = new ArrayList<>();
    Set<DataPoint> open = new HashSet<>();
    for (CellMap.Mapping mapping : form.map().mappings()) {
      if (isOpen(mapping) && shows(mapping.point().address())) {
        open.add(mapping.point());
        combinations(mapping).forEach(codes -> cells.add(openCell(mapping, codes)));
      }
    }
    for (DataPoint point : form.points().values()) {
      if (fixed.containsKey(point.address()) || !open.contains(point)) {
        cells.add(new FiledCell(point, "", Map.of(), at(point.address())));
      } else if (stated.containsKey(point.address())) {
        reject.accept(
            name(point), "this cell is repeated by country or currency, and cannot be stated.");
      }
    }
    return cells.stream()
        .filter(cell -> cell.value().footing() != CellValue.Footing.BLANK)
        .sorted(Comparator.comparing(FiledCell::place))
        .toList();
  }

  boolean shows(String address) {
    return form.points().containsKey(address);
  }

  CellValue at(String address) {
    CellValue value = values.get(address);
    if (value == null) {
      value = workOut(address);
      values.put(address, value);
    }
    return value;
  }

  /**
   * Whether the case states a related cell of the same block. If so, the cells that it leaves out
   * are blank rather than unknown.
   */
  boolean isStatedBeside(CellMap.Mapping mapping) {
    return stated.keySet().stream()
        .map(fixed::get)
        .anyMatch(
            other -> other != null && other.block() == mapping.block() && isBeside(mapping, other));
  }

  CellValue statedSum(String rows, String column) {
    List<String> addresses = statedParts(rows, column);
    return addresses.isEmpty()
        ? CellValue.BLANK
        : new CellValue(
            CellValue.Footing.STATED,
            addresses.stream().mapToDouble(address -> at(address).number()).sum(),
            "",
            "the stated " + rows);
  }

  /** Rejects stated rows that add up to more than the amount they are part of. */
  void rejectExcess(String rows, DataPoint rest, CellValue left) {
    statedParts(rows, rest.column())
        .forEach(
            address ->
                reject.accept(
                    form.code() + " " + address,
                    "this is taken out of %s, which would be left with %s: %s. The stated rows must be within the case's own amount."
                        .formatted(rest.row(), Numbers.grouped(left.number(), 2), left.origin())));
  }

  /**
   * The addresses of the stated cells in these rows. A cell that the map leaves unknown is skipped,
   * because its amount is part of a given figure instead.
   */
  private List<String> statedParts(String rows, String column) {
    return stated.keySet().stream()
        .filter(
            address ->
                address.endsWith(column)
                    && CellMap.isIn(rows, address.substring(0, address.indexOf(' '))))
        .filter(address -> !mapped(address).isUnknown())
        .sorted()
        .toList();
  }

  /**
   * Whether two cells of a block are related. They are if they share a row, or if the whole block
   * is for the case to state, as the statutory values are.
   */
  private boolean isBeside(CellMap.Mapping mapping, CellMap.Mapping other) {
    return other.point().row().equals(mapping.point().row())
        || fixed.values().stream()
            .filter(each -> each.block() == mapping.block())
            .allMatch(each -> each.formula().endsWith("stated"));
  }

  private CellValue mapped(String address) {
    CellMap.Mapping mapping = fixed.get(address);
    if (mapping == null) {
      return CellValue.BLANK;
    }
    CellValue value = new Formula(close, this, mapping, Map.of()).value();
    return value.isFilled()
            && mapping.point().type() == DataPoint.Type.ENUMERATION
            && !taxonomy.members(mapping.point()).containsKey(value.text())
        ? CellValue.unknown("a value that the taxonomy allows, which " + value.text() + " is not")
        : value;
  }

  private CellValue workOut(String address) {
    CellValue mapped = mapped(address);
    CellValue own = stated.get(address);
    if (own == null) {
      return mapped;
    }
    if (mapped.isFilled()
        && (mapped.footing() != CellValue.Footing.DEFAULT || mapped.text().isEmpty())) {
      reject.accept(
          form.code() + " " + address,
          "Ballast fills this cell itself, from "
              + mapped.origin()
              + ". Remove it here, and change what it rests on.");
    }
    return own;
  }

  private FiledCell openCell(CellMap.Mapping mapping, Map<String, String> codes) {
    Map<String, String> open = new TreeMap<>(mapping.members());
    codes.forEach((axis, code) -> open.put(axis, taxonomy.domain(axis) + ":" + code));
    String key =
        Stream.concat(Stream.of(mapping.key()), codes.values().stream())
            .filter(part -> !part.isEmpty())
            .collect(joining("/"));
    return new FiledCell(
        mapping.point(), key, open, new Formula(close, this, mapping, codes).value());
  }

  private List<Map<String, String>> combinations(CellMap.Mapping mapping) {
    List<Map<String, String>> all = List.of(Map.of());
    for (Map.Entry<String, String> axis : mapping.each().entrySet()) {
      List<String> codes =
          close.particular(axis.getValue()).map(list -> List.of(list.split(" "))).orElse(List.of());
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> earlier : all) {
        for (String code : codes) {
          Map<String, String> next = new LinkedHashMap<>(earlier);
          next.put(axis.getKey(), code);
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }

  private CellValue read(DataPoint point, String text) {
    Set<String> members = taxonomy.members(point).keySet();
    if (point.type() == DataPoint.Type.ENUMERATION && !members.contains(text)) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a value of this cell. Use one of: "
              + taxonomy.members(point).entrySet().stream()
                  .limit(12)
                  .map(member -> member.getKey() + " (" + member.getValue() + ")")
                  .collect(joining(", "))
              + ".");
    }
    double number =
        switch (point.type()) {
          case MONETARY -> Spelling.amount(text);
          case PERCENT, DECIMAL -> Spelling.rate(text);
          default -> 0;
        };
    return new CellValue(
        CellValue.Footing.STATED,
        number,
        point.type() == DataPoint.Type.DATE ? Spelling.date(text).toString() : text,
        FilingOptions.CELLS_KEY);
  }

  private String name(DataPoint point) {
    return form.code() + " " + point.address();
  }

  private static boolean isOpen(CellMap.Mapping mapping) {
    return !mapping.each().isEmpty() || !mapping.members().isEmpty();
  }
}
