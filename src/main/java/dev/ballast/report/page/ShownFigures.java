package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.report.MoneyScale;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Percentages;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks up and formats a result's figures for the report. Any figure may be absent, because the
 * inputs of a given figure are not calculated. A number that only the page shows, such as a
 * difference, is turned into a figure here so that it has a trace too.
 */
final class ShownFigures {
  static final String WITH = "with-va.";
  static final String WITHOUT = "without-va.";
  static final String EFFECT = "effect-of-va.";

  private static final PageCell ABSENT = PageCell.of("–");

  private final Result result;
  private final Map<String, Figure> derived = new TreeMap<>();
  private final MoneyScale scale;

  ShownFigures(Result result) {
    this.result = result;
    this.scale =
        find(WITH + "scr").map(scr -> MoneyScale.forScr(scr.value())).orElse(MoneyScale.MILLION);
  }

  Result result() {
    return result;
  }

  Optional<Figure> find(String id) {
    return Optional.ofNullable(result.figures().getOrDefault(id, derived.get(id)));
  }

  /** Finds a figure on a basis, or else the figure of that name which both bases share. */
  Optional<Figure> find(String basis, String name) {
    return isShared(name) ? find(name) : find(basis + name);
  }

  boolean isShared(String name) {
    return find(WITH + name).isEmpty() && find(WITHOUT + name).isEmpty();
  }

  /** The distinct values of the pattern's first group, over the ids that match it, in order. */
  List<String> keys(String pattern) {
    Pattern ids = Pattern.compile(pattern);
    return result.figures().keySet().stream()
        .map(ids::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  /** The currencies that the pattern captures, with the reporting currency first. */
  List<String> currencies(String pattern) {
    return keys(pattern, result.undertaking().currency());
  }

  /** The countries that the pattern captures, with the undertaking's own first. */
  List<String> countries(String pattern) {
    return keys(pattern, result.undertaking().country());
  }

  private List<String> keys(String pattern, String first) {
    return keys(pattern).stream().sorted(Comparator.comparing(key -> !key.equals(first))).toList();
  }

  /** Whether it is absent, or calculated as zero, on both bases. */
  boolean isNil(String name) {
    return Stream.of(WITH, WITHOUT)
        .flatMap(basis -> find(basis, name).stream())
        .allMatch(figure -> figure.value() == 0 && !figure.isGiven());
  }

  /** The ids of a figure's inputs on either basis, without their basis prefix. */
  List<String> parts(String name) {
    return Stream.of(WITH, WITHOUT)
        .flatMap(basis -> find(basis + name).stream())
        .flatMap(figure -> figure.inputs().stream())
        .map(id -> id.replaceFirst("^with(out)?-va\\.", ""))
        .distinct()
        .toList();
  }

  List<Figure> inputs(Figure figure) {
    return figure.inputs().stream().flatMap(id -> find(id).stream()).toList();
  }

  Figure derive(String id, double value, Unit unit, String formula, List<Figure> inputs) {
    List<String> ids = inputs.stream().map(Figure::id).toList();
    Figure figure = new Figure(id, value, unit, formula, ids, List.of(), "", "");
    derived.put(id, figure);
    return figure;
  }

  Optional<Figure> difference(String id, String formula, String first, String second) {
    return find(first)
        .flatMap(
            a ->
                find(second)
                    .map(b -> derive(id, a.value() - b.value(), a.unit(), formula, List.of(a, b))));
  }

  /**
   * The effect of the VA on a figure. The prefix is empty, or that of a position that leaves a
   * measure out. One value that is given for both bases says nothing of the effect, so it has none.
   */
  Optional<Figure> effect(String prefix, String name) {
    Optional<Double> given = find(prefix + WITH + name).filter(Figure::isGiven).map(Figure::value);
    if (given.isPresent()
        && given.equals(find(prefix + WITHOUT + name).filter(Figure::isGiven).map(Figure::value))) {
      return Optional.empty();
    }
    return difference(
        prefix + EFFECT + name,
        "with VA - without VA",
        prefix + WITH + name,
        prefix + WITHOUT + name);
  }

  Collection<Figure> derived() {
    return derived.values();
  }

  /** The unit in which amounts are shown, such as {@code EUR million}. */
  String money() {
    return scale.of(result.undertaking().currency());
  }

  ChartAxis moneyAxis() {
    return ChartAxis.amounts(money(), scale.unit()).decimals(scale.decimals());
  }

  PageCell cell(Optional<Figure> figure) {
    return figure.map(shown -> PageCell.of(shown, text(shown))).orElse(ABSENT);
  }

  /** A part of a figure that is no figure itself. */
  PageCell amount(double value) {
    return PageCell.of(PageCell.number(value / scale.unit(), scale.decimals()));
  }

  PageCell change(Optional<Figure> figure) {
    return figure.map(shown -> PageCell.of(shown, signed(shown))).orElse(ABSENT);
  }

  static ChartValue value(Optional<Figure> figure) {
    return figure.map(ChartValue::of).orElse(ChartValue.NONE);
  }

  String text(Figure figure) {
    double value = figure.value();
    return switch (figure.unit()) {
      case AMOUNT -> PageCell.number(value / scale.unit(), scale.decimals());
      case SPREAD -> PageCell.number(value * 10_000, isWhole(value * 10_000) ? 0 : 1) + "\u00a0bp";
      case RATE, NUMBER -> PageCell.number(value * 100, Percentages.decimals(value, 1)) + "%";
      case YEARS -> PageCell.number(value, 1);
      case CURVE -> PageCell.number(value * 100, 3) + "%";
    };
  }

  /** A figure's value in full, with its unit. */
  String inFull(Figure figure) {
    return TraceData.value(figure, result);
  }

  private String signed(Figure figure) {
    if (figure.unit() == Unit.SPREAD) {
      return (Numbers.round(figure.value(), 9) > 0 ? "+" : "") + text(figure);
    }
    return figure.unit() == Unit.AMOUNT
        ? PageCell.signed(figure.value() / scale.unit(), scale.decimals())
        : PageCell.signed(figure.value() * 100, 1) + "\u00a0points";
  }

  private static boolean isWhole(double value) {
    return Numbers.round(value, 6) == Math.rint(value);
  }
}
