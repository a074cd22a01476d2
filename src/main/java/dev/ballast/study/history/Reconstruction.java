package dev.ballast.study.history;

import dev.ballast.concurrent.Workers;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.model.Codes;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.RuleBase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The VA at each date of a history, for each area and regime.
 *
 * @param months by date, then regime, then area with currencies first
 */
public record Reconstruction(List<AreaVa> months, List<Finding> findings) {

  /** One area's VA under one regime at one date. */
  public record AreaVa(
      LocalDate date,
      String regime,
      ModelPortfolio portfolio,
      VaRules.Corrected corrected,
      VaRules.Adjustment adjustment) {

    public String area() {
      return portfolio.name();
    }
  }

  /**
   * The part of a history that is wanted. Both dates are included.
   *
   * @param areas empty for all areas. Naming a country includes its currency too
   */
  public record Scope(List<String> areas, LocalDate from, LocalDate to) {
    public static final Scope ALL = new Scope(List.of(), LocalDate.MIN, LocalDate.MAX);

    public boolean covers(LocalDate date) {
      return !date.isBefore(from) && !date.isAfter(to);
    }
  }

  /** The euro first, then other currencies, then countries. */
  public static final Comparator<String> AREA_ORDER =
      Comparator.<String, Boolean>comparing(area -> !area.equals(Codes.EURO))
          .thenComparing(Codes::isCountry)
          .thenComparing(Comparator.naturalOrder());

  /** What one regime gave at one date, and why it left any area out. */
  private record Piece(List<AreaVa> areas, List<Finding> findings, Map<String, String> failures) {}

  public static Reconstruction of(
      VaHistory history, List<RuleBase> regimes, Scope scope, OwnRatios ratios, Workers workers) {
    List<LocalDate> dates = history.dates().stream().filter(scope::covers).toList();
    check(history, regimes, scope, dates);
    List<VaRules> monthly = new ArrayList<>();
    for (LocalDate date : dates) {
      for (RuleBase rules : regimes) {
        int monthBefore = monthly.size() - regimes.size();
        monthly.add(
            monthBefore < 0 ? new VaRules(rules, date) : monthly.get(monthBefore).later(date));
      }
    }
    List<Piece> pieces =
        workers.map(
            "Calculating the VA month by month",
            monthly.size(),
            i -> piece(history, monthly.get(i), scope, ratios));
    Set<Finding> findings = new LinkedHashSet<>(history.findings());
    Map<String, String> failures = new TreeMap<>(AREA_ORDER);
    for (Piece piece : pieces) {
      findings.addAll(piece.findings());
      piece.failures().forEach(failures::putIfAbsent);
    }
    List<AreaVa> months = pieces.stream().flatMap(piece -> piece.areas().stream()).toList();
    if (months.isEmpty()) {
      throw new Refusal(
          "The history gives no VA at all. " + failures.values().stream().findFirst().orElse(""));
    }
    failures.forEach(
        (area, why) ->
            findings.add(
                Finding.warning(
                    "area-left-out", area + " lacks one month or more, the first at " + why)));
    return new Reconstruction(months, List.copyOf(findings));
  }

  private static void check(
      VaHistory history, List<RuleBase> regimes, Scope scope, List<LocalDate> dates) {
    if (dates.isEmpty()) {
      List<LocalDate> all = history.dates();
      throw new Refusal(
          "The history has no date in the period asked for. It runs from %s to %s."
              .formatted(all.get(0), all.get(all.size() - 1)));
    }
    Set<String> ids = new HashSet<>();
    for (RuleBase rules : regimes) {
      if (!ids.add(rules.regime().id())) {
        throw new Refusal(
            "The regime " + rules.regime().id() + " is named twice. Each needs an id of its own.");
      }
    }
    Set<String> known = new TreeSet<>(AREA_ORDER);
    dates.forEach(date -> known.addAll(history.areas(date)));
    for (String area : scope.areas()) {
      if (!known.contains(area)) {
        throw new Refusal(
            "The history has no portfolio of "
                + area
                + ". It has: "
                + String.join(", ", known)
                + ".");
      }
    }
  }

  private static Piece piece(VaHistory history, VaRules rules, Scope scope, OwnRatios ratios) {
    Memo<String, AreaVa> done = new Memo<>();
    Map<String, String> failures = new HashMap<>();
    for (String area : history.areas(rules.date())) {
      try {
        if (scope.areas().isEmpty() || scope.areas().contains(area)) {
          areaVa(area, history, rules, ratios, done);
        }
      } catch (Refusal refusal) {
        if (refusal.isRuleFault() || !history.isBackedOut()) {
          throw refusal;
        }
        failures.put(area, rules.date() + ". " + refusal.problems().get(0));
      }
    }
    return new Piece(
        done.known().values().stream()
            .sorted(Comparator.comparing(AreaVa::area, AREA_ORDER))
            .toList(),
        rules.findings(),
        failures);
  }

  private static AreaVa areaVa(
      String area, VaHistory history, VaRules rules, OwnRatios ratios, Memo<String, AreaVa> done) {
    return done.get(
        area,
        () -> {
          ModelPortfolio portfolio = history.portfolio(area, rules);
          VaRules.Corrected own = rules.rcs(portfolio);
          double ratio = rules.ratio(area, ratios);
          VaRules.Adjustment adjustment =
              portfolio.isNational()
                  ? rules.va(
                      portfolio,
                      ratio,
                      areaVa(rules.currencyOf(area), history, rules, ratios, done)
                          .corrected()
                          .rcs(),
                      own.rcs())
                  : rules.va(area, ratio, own.rcs());
          return new AreaVa(rules.date(), rules.regime().id(), portfolio, own, adjustment);
        });
  }

  public List<String> areas() {
    return months.stream().map(AreaVa::area).distinct().sorted(AREA_ORDER).toList();
  }

  /** One area's months under one regime, by date. */
  public NavigableMap<LocalDate, AreaVa> of(String area, String regime) {
    NavigableMap<LocalDate, AreaVa> found = new TreeMap<>();
    months.stream()
        .filter(month -> month.area().equals(area) && month.regime().equals(regime))
        .forEach(month -> found.put(month.date(), month));
    return found;
  }
}
