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
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
  private final Set<String> shown = new HashSet<>();
  private final List<String> ids;
  private final MoneyScale scale;

  ShownFigures(Result result) {
    this.result = result;
    this.ids = List.copyOf(result.figures().keySet());
    this.scale =
        find(WITH + "scr").map(scr -> MoneyScale.forScr(scr.value())).orElse(MoneyScale.MILLION);
  }

  Result result() {
    return result;
  }

  /** Whatever is found may be shown, so the page will hold its trace. */
  Optional<Figure> find(String id) {
    Figure figure = result.figures().getOrDefault(id, derived.get(id));
    if (figure != null) {
      shown.add(id);
    }
    return Optional.ofNullable(figure);
  }

  /** A figure's value, to rank it by; 0 if it is absent. */
  double size(String id) {
    Figure figure = result.figures().get(id);
    return figure == null ? 0 : figure.value();
  }

  /** Finds a figure on a basis, or else the figure of that name which both bases share. */
  Optional<Figure> find(String basis, String name) {
    return isShared(name) ? find(name) : find(basis + name);
  }

  boolean isShared(String name) {
    return find(WITH + name).isEmpty() && find(WITHOUT + name).isEmpty();
  }

  /**
   * The distinct values of the pattern's first group, over the ids that are the stem and then a
   * match, in order.
   */
  List<String> keys(String stem, String pattern) {
    Matcher rest = Pattern.compile(pattern).matcher("");
    Set<String> keys = new LinkedHashSet<>();
    int found = Collections.binarySearch(ids, stem);
    for (int i = found < 0 ? -found - 1 : found;
        i < ids.size() && ids.get(i).startsWith(stem);
        i++) {
      if (rest.reset(ids.get(i).substring(stem.length())).matches()) {
        keys.add(rest.group(1));
      }
    }
    return List.copyOf(keys);
  }

  /**
   * The currencies that stand between the stem and a match of the pattern, with the reporting
   * currency first.
   */
  List<String> currencies(String stem, String pattern) {
    return startingWith(result.undertaking().currency(), keys(stem, "([A-Z]{3})" + pattern));
  }

  /**
   * The countries that stand between the stem and a match of the pattern, with the undertaking's
   * own first.
   */
  List<String> countries(String stem, String pattern) {
    return startingWith(result.undertaking().country(), keys(stem, "([A-Z]{2})" + pattern));
  }

  private static List<String> startingWith(String first, List<String> keys) {
    return keys.stream().sorted(Comparator.comparing(key -> !key.equals(first))).toList();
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
        .map(ShownFigures::withoutBasis)
        .distinct()
        .toList();
  }

  private static String withoutBasis(String id) {
    return id.substring(
        id.startsWith(WITH) ? WITH.length() : id.startsWith(WITHOUT) ? WITHOUT.length() : 0);
  }

  List<Figure> inputs(Figure figure) {
    return figure.inputs().stream().flatMap(id -> find(id).stream()).toList();
  }

  Figure derive(String id, double value, Unit unit, String formula, List<Figure> inputs) {
    Figure figure =
        new Figure(
            id, value, unit, formula, inputs.stream().map(Figure::id).toList(), List.of(), "", "");
    derived.put(id, figure);
    shown.add(id);
    return figure;
  }

  /** The sum of these amounts; empty unless the result has them all. */
  Optional<Figure> sum(String id, String formula, List<String> amounts) {
    List<Figure> parts =
        amounts.stream().map(result.figures()::get).filter(Objects::nonNull).toList();
    return parts.size() < amounts.size()
        ? Optional.empty()
        : Optional.of(
            derive(
                id, parts.stream().mapToDouble(Figure::value).sum(), Unit.AMOUNT, formula, parts));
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

  /** The traces that the page needs for what it has found so far. */
  TracedFigures traced() {
    return new TracedFigures(result, derived, shown);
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
    shown.add(figure.id());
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
