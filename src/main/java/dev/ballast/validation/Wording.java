package dev.ballast.validation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.KeyedCells;
import dev.ballast.taxonomy.TableKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in words what a validation expects at one place, and what it found there. */
final class Wording {
  private static final int LONGEST_FORMULA = 320;
  private static final int MOST_CELLS = 6;
  private static final int LONGEST_LABEL = 70;

  private final Binding binding;
  private String template = "";

  private Wording(Binding binding) {
    this.binding = binding;
  }

  /** The test, with its cells by their codes. */
  static String expectation(Binding binding) {
    return new Wording(binding).expectation();
  }

  /** The test, the row or sheet where it fails, and the labels and values of its cells. */
  static String failure(Binding binding) {
    Wording wording = new Wording(binding);
    Reading reading = binding.reading();
    String sides =
        reading.left == null || reading.right == null
            ? ""
            : "; that is "
                + number(reading.left.value())
                + " against "
                + number(reading.right.value());
    return wording.expectation() + sides + wording.values();
  }

  private String expectation() {
    String test = shortened(of(binding.formula().test()), LONGEST_FORMULA);
    return binding.conditions().isEmpty()
        ? test
        : test
            + ", where "
            + shortened(
                binding.conditions().stream().map(this::bracketed).collect(joining(" and ")),
                LONGEST_FORMULA);
  }

  private String values() {
    Map<String, Boolean> filled = new LinkedHashMap<>();
    Set<String> keys = new LinkedHashSet<>();
    for (Expression.Cell cell : binding.formula().find(Expression.Cell.class)) {
      Cells cells = binding.resolve(cell);
      for (TableUse use : binding.join().uses()) {
        if (use.isFor(cells) && !cell.all()) {
          for (int point : cells.points()) {
            String value = use.row == null ? null : use.row.value(point);
            filled.put(
                describe(cells.table(), cells.table().points().get(point), value), value != null);
          }
          keys.addAll(keys(use));
        }
      }
    }
    // Where there are many cells, the empty ones say least, unless the test only demands cells.
    Expression test = binding.formula().test();
    boolean demands =
        test.is(Operation.AND)
            && test.parts().stream()
                .allMatch(
                    part -> part.is(Operation.NOT) && part.parts().get(0).is(Operation.EMPTY));
    List<String> shown =
        filled.keySet().stream()
            .filter(
                cell -> filled.size() <= MOST_CELLS || requireNonNull(filled.get(cell)) != demands)
            .limit(MOST_CELLS)
            .toList();
    return (shown.isEmpty()
        ? ""
        : (keys.isEmpty() ? ". Here " : ". For " + String.join(", ", keys) + ": ")
            + String.join("; ", shown));
  }

  private List<String> keys(TableUse use) {
    List<String> named = new ArrayList<>();
    for (int i = 0; use.row != null && i < use.row.keys().size(); i++) {
      TableKey key = use.table().keys().get(i);
      String value = use.row.keys().get(i);
      if (!value.isEmpty()) {
        named.add(
            (key.list().equals("NB") ? "line " : "")
                + binding
                    .instance()
                    .entryPoint()
                    .taxonomy()
                    .list(key.list())
                    .getOrDefault(value, value));
      }
    }
    return named;
  }

  private String describe(FormTable table, DataPoint point, @Nullable String value) {
    Stream<String> codes =
        table.isList()
            ? Stream.of(point.column())
            : table.columns().size() == 1
                ? Stream.of(point.row())
                : Stream.of(point.row(), point.column());
    String label =
        codes
            .flatMap(code -> table.label(code).stream())
            .map(each -> shortened(each.inFull(), LONGEST_LABEL))
            .collect(joining(", "));
    String shown =
        value == null
            ? "empty"
            : value.equals(KeyedCells.UNKNOWN)
                ? "not known"
                : point.type().isNumber() ? number(new BigDecimal(value)) : answer(point, value);
    return table.template() + " " + point.address() + " (" + label + ") is " + shown;
  }

  private String answer(DataPoint point, String value) {
    return "'"
        + shortened(
            binding
                .instance()
                .entryPoint()
                .taxonomy()
                .list(point.list())
                .getOrDefault(value, value),
            LONGEST_LABEL)
        + "'";
  }

  private String of(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value().toPlainString();
    } else if (expression instanceof Expression.Text text) {
      return text.value();
    } else if (expression instanceof Expression.Member member) {
      return member.name().substring(member.name().startsWith(":") ? 1 : 0);
    } else if (expression instanceof Expression.Cell cell) {
      return cell(binding.resolve(cell));
    } else if (expression instanceof Expression.Sum sum) {
      return sum.terms().stream().map(this::bracketed).collect(joining(" + ")).replace("+ -", "- ");
    } else if (expression instanceof Expression.Product product) {
      return product.factors().stream().map(this::bracketed).collect(joining(" x "));
    } else if (expression instanceof Expression.Comparison comparison) {
      return comparison(comparison);
    }
    return call((Expression.Call) expression);
  }

  /** A template is named only where it is not that of the cell before. */
  private String cell(Cells cells) {
    String before = template;
    template = cells.table().template();
    return (template.equals(before) ? "" : template + " ") + cells.name();
  }

  private String comparison(Expression.Comparison comparison) {
    if (comparison.left() instanceof Expression.Cell cell
        && comparison.right() instanceof Expression.Member member
        && !binding.resolve(cell).points().isEmpty()) {
      Cells cells = binding.resolve(cell);
      return of(cell)
          + (comparison.relation() == Relation.EQUAL ? " is " : " is not ")
          + answer(cells.table().points().get(cells.points().get(0)), member.name());
    }
    return of(comparison.left())
        + " "
        + comparison.relation().sign()
        + " "
        + of(comparison.right());
  }

  private String call(Expression.Call call) {
    List<Expression> parts = call.arguments();
    return switch (call.operation()) {
      case IF ->
          "if "
              + of(parts.get(0))
              + ", then "
              + of(parts.get(1))
              + (parts.size() > 2 && !parts.get(2).is(Operation.TRUE)
                  ? ", else " + of(parts.get(2))
                  : "");
      case AND, OR ->
          parts.stream()
              .map(this::bracketed)
              .collect(joining(" " + Names.of(call.operation()) + " "));
      case EMPTY -> of(call.first()) + " is empty";
      case MATCHES ->
          of(call.first()) + " has the form " + shortened(of(parts.get(1)), LONGEST_LABEL);
      case NOT ->
          call.first().is(Operation.EMPTY)
              ? of(call.first().parts().get(0)) + " is filled"
              : "not (" + of(call.first()) + ")";
      case NEGATIVE -> "-" + bracketed(call.first());
      case QUOTIENT -> bracketed(call.first()) + " / (" + of(parts.get(1)) + ")";
      case PERIOD -> "the instance's date, " + binding.instance().filer().date();
      case DIMENSION -> "the key " + of(parts.get(1)) + " of " + of(call.first());
      default ->
          Names.of(call.operation())
              + parts.stream().map(this::of).collect(joining(", ", "(", ")"));
    };
  }

  private String bracketed(Expression part) {
    boolean loose =
        part instanceof Expression.Sum
            || part.is(Operation.OR)
            || part.is(Operation.AND)
            || part.is(Operation.IF);
    return loose ? "(" + of(part) + ")" : of(part);
  }

  private static String number(BigDecimal value) {
    int decimals =
        Math.max(
            0,
            Math.min(
                value.stripTrailingZeros().scale(),
                value.abs().compareTo(BigDecimal.valueOf(1000)) < 0 ? 6 : 2));
    return Double.isFinite(value.doubleValue())
        ? Numbers.grouped(value.doubleValue(), decimals)
        : "out of range";
  }

  private static String shortened(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length).stripTrailing() + "...";
  }
}
