package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.Answers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Label;
import dev.ballast.taxonomy.TableKey;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Fills one form from a close, and from the cells that the user states or supplies. */
final class Filler {
  /** Receives each of the user's cells that cannot be accepted, with the reason. */
  interface Objections {
    void add(FiledCell cell, String reason);
  }

  private final Taxonomy taxonomy;
  private final Form form;
  private final CellMap map;
  private final CloseView close;
  private final Objections objections;
  private final Map<String, CellMap.Mapping> fixed = new HashMap<>();
  private final Map<String, CellValue> values = new HashMap<>();

  /** The user's cells that have no key, by address. Formulas can refer to these. */
  private final Map<String, FiledCell> stated = new HashMap<>();

  private final List<FiledCell> keyed = new ArrayList<>();

  Filler(
      Taxonomy taxonomy,
      Form form,
      CellMap map,
      CloseView close,
      List<FiledCell> users,
      Objections objections) {
    this.taxonomy = taxonomy;
    this.form = form;
    this.map = map;
    this.close = close;
    this.objections = objections;
    map.mappings().stream()
        .filter(mapping -> !isOpen(mapping))
        .forEach(mapping -> fixed.put(mapping.point().address(), mapping));
    for (FiledCell cell : users) {
      if (cell.keys().stream().allMatch(String::isEmpty)) {
        stated.put(cell.point().address(), cell);
      } else {
        keyed.add(cell);
      }
    }
  }

  /** The cells that are filled or unknown. */
  List<FiledCell> cells() {
    Map<String, FiledCell> cells = new TreeMap<>();
    for (CellMap.Mapping mapping : map.mappings()) {
      if (isOpen(mapping) && shows(mapping.point().address())) {
        combinations(mapping).stream()
            .map(codes -> openCell(mapping, codes))
            .forEach(cell -> cells.put(cell.place(), cell));
      }
    }
    for (FiledCell own : keyed) {
      FiledCell calculated = cells.get(own.place());
      cells.put(
          own.place(),
          calculated == null
              ? own
              : new FiledCell(
                  own.table(), own.point(), own.keys(), settle(calculated.value(), own)));
    }
    for (FormTable table : form.tables()) {
      List<String> noKeys = Collections.nCopies(table.keys().size(), "");
      for (DataPoint point : table.points()) {
        if (fixed.containsKey(point.address()) || stated.containsKey(point.address())) {
          cells.put(point.address(), new FiledCell(table, point, noKeys, at(point.address())));
        }
      }
    }
    return cells.values().stream()
        .filter(cell -> cell.value().footing() != CellValue.Footing.BLANK)
        .toList();
  }

  boolean shows(String address) {
    return form.tableWith(address).isPresent();
  }

  CellValue at(String address) {
    CellValue value = values.get(address);
    if (value == null) {
      FiledCell own = stated.get(address);
      value = own == null ? mapped(address) : settle(mapped(address), own);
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
                objections.add(
                    requireNonNull(stated.get(address)),
                    "this is taken out of %s, which would be left with %s: %s. The stated rows must be within the case's own amount."
                        .formatted(rest.row(), Numbers.grouped(left.number(), 2), left.origin())));
  }

  /**
   * The addresses of the stated cells in these rows. Only a cell that the map leaves blank counts:
   * one that is unknown is part of a given figure, and one that is filled is part of a calculated
   * figure.
   */
  private List<String> statedParts(String rows, String column) {
    return stated.values().stream()
        .map(FiledCell::point)
        .filter(point -> point.column().equals(column) && Label.isIn(rows, point.row()))
        .map(DataPoint::address)
        .filter(address -> mapped(address).footing() == CellValue.Footing.BLANK)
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
            && !taxonomy.list(mapping.point().list()).containsKey(value.text())
        ? CellValue.unknown("a value that the taxonomy allows, which " + value.text() + " is not")
        : value;
  }

  /** The user's value fills a gap or replaces a default. It never replaces a calculated one. */
  private CellValue settle(CellValue calculated, FiledCell own) {
    if (!calculated.isFilled()
        || (calculated.footing() == CellValue.Footing.DEFAULT && !calculated.text().isEmpty())) {
      return own.value();
    }
    if (!own.agreesWith(calculated)) {
      objections.add(
          own,
          "Ballast fills this cell itself, with %s from %s, and this says %s. Remove it here, or change what it rests on."
              .formatted(
                  new FiledCell(own.table(), own.point(), own.keys(), calculated).spelt(),
                  calculated.origin(),
                  own.spelt()));
    }
    return calculated;
  }

  private FiledCell openCell(CellMap.Mapping mapping, Map<String, String> codes) {
    FormTable table = form.tableWith(mapping.point().address()).orElseThrow();
    CellValue value = new Formula(close, this, mapping, codes).value();
    List<String> keys = new ArrayList<>();
    for (TableKey key : table.keys()) {
      String member = mapping.members().get(key.dimension());
      String code = member != null ? "s2c_" + member : codes.getOrDefault(key.dimension(), "");
      Optional<String> known =
          code.isEmpty() || key.isTyped()
              ? Optional.of(code)
              : Answers.find(taxonomy.list(key.list()), code);
      if (known.isEmpty() && value.isFilled()) {
        value = CellValue.unknown("a key that the taxonomy allows, which " + code + " is not");
      }
      keys.add(known.orElse(code));
    }
    return new FiledCell(table, mapping.point(), keys, value);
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

  private static boolean isOpen(CellMap.Mapping mapping) {
    return !mapping.each().isEmpty() || !mapping.members().isEmpty();
  }
}
