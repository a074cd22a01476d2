package dev.ballast.qrt;

import dev.ballast.facts.Correlations;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A row or a column of a filled template, which is the fact that validation rules match. A cell in
 * the slice is named by its other code alone, and any other cell of the template by its row and
 * column.
 */
public final class Slice {
  private static final Pattern TERM = Pattern.compile("(- )?(R\\d{4} C\\d{4}|[RC]\\d{4})");

  private final String template;
  private final String row;
  private final String column;
  private final Map<String, String> open;
  private final String place;
  private final Map<String, List<FiledCell>> cells;

  private Slice(
      String template, FiledCell member, boolean isRow, Map<String, List<FiledCell>> cells) {
    this.template = template;
    this.row = isRow ? member.point().row() : "";
    this.column = isRow ? "" : member.point().column();
    this.open = member.open();
    this.place = (template + " " + row + column + " " + member.key()).strip();
    this.cells = cells;
  }

  /** The rows and columns that have at least one filled or unknown cell. */
  static List<Slice> of(Template template) {
    Map<String, List<FiledCell>> cells =
        template.cells().stream().collect(Collectors.groupingBy(cell -> cell.point().address()));
    Map<String, Slice> slices = new LinkedHashMap<>();
    for (FiledCell cell : template.cells()) {
      slices.computeIfAbsent(
          cell.point().row() + cell.key(), name -> new Slice(template.code(), cell, true, cells));
      slices.computeIfAbsent(
          cell.point().column() + cell.key(),
          name -> new Slice(template.code(), cell, false, cells));
    }
    return List.copyOf(slices.values());
  }

  public String getTemplate() {
    return template;
  }

  /** Empty for a column. */
  public String getRow() {
    return row;
  }

  /** Empty for a row. */
  public String getColumn() {
    return column;
  }

  /** Cells that are added and deducted, such as {@code R0500 - R0900}. */
  public Operand of(String sum) {
    return TERM.matcher(sum)
        .results()
        .map(
            term -> {
              Operand cell = total(address(term.group(2)), open::equals);
              return term.group(1) == null ? cell : cell.times(-1);
            })
        .reduce(Operand::plus)
        .orElseThrow()
        .named(place, sum);
  }

  /** The sum of a cell over all the countries ({@code LG}) or currencies ({@code OC}). */
  public Operand sumOver(String axis, String code) {
    return total(
            address(code),
            other -> {
              Map<String, String> rest = new HashMap<>(other);
              return rest.remove(axis) != null && rest.equals(open);
            })
        .named(place, "the sum of " + code);
  }

  /**
   * Aggregates cells with a correlation matrix. The map gives the cell for each of the matrix's
   * risks.
   */
  public Operand aggregate(Correlations matrix, Map<String, String> risks) {
    Map<String, Operand> charges = new TreeMap<>();
    risks.forEach((risk, code) -> charges.put(risk, of(code)));
    return Operand.aggregate(matrix, charges)
        .named(place, "the aggregate of " + String.join(", ", new TreeSet<>(risks.values())));
  }

  /** A cell's number, for a rule's condition; 0 if it has none. */
  public double number(String code) {
    return find(code).map(FiledCell::number).orElse(0.0);
  }

  /** A cell's text, for a rule's condition; empty if it has none. */
  public String text(String code) {
    return find(code).map(cell -> cell.value().text()).orElse("");
  }

  /**
   * Whether the cell is filled or unknown, which implies that this variant of the template has it.
   */
  public boolean has(String code) {
    return find(code).isPresent();
  }

  /** Whether the slice belongs to one country ({@code LG}) or one currency ({@code OC}). */
  public boolean isOpen(String axis) {
    return open.containsKey(axis);
  }

  /** Whether the sheet is for this member of a dimension. */
  public boolean isFor(String member) {
    return open.containsValue(member);
  }

  public Verdict reads(String code, String expected) {
    boolean unknown = find(code).filter(cell -> cell.value().isUnknown()).isPresent();
    return new Verdict(
        Verdict.stateOf(unknown, text(code).equals(expected)),
        place + ": " + code + " is " + expected + (unknown ? "" : "; it reads " + text(code)),
        List.of(template + " " + address(code)));
  }

  private Optional<FiledCell> find(String code) {
    return cells.getOrDefault(address(code), List.of()).stream()
        .filter(cell -> cell.open().equals(open))
        .findFirst();
  }

  private Operand total(String address, Predicate<Map<String, String>> test) {
    return cells.getOrDefault(address, List.of()).stream()
        .filter(cell -> test.test(cell.open()))
        .map(cell -> Operand.of(template, cell))
        .reduce(Operand.BLANK, Operand::plus);
  }

  private String address(String code) {
    return code.contains(" ")
        ? code
        : code.startsWith("R") ? code + " " + column : row + " " + code;
  }
}
