package dev.ballast.study.backtest;

import static dev.ballast.exhibit.StudyDraft.BP;
import static java.util.Objects.requireNonNull;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.study.history.HistoryTable;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.Reconstruction.AreaVa;
import dev.ballast.study.history.VaHistory;
import dev.ballast.table.CsvText;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The VA month by month under several regimes. The first regime is the baseline for the
 * comparisons.
 */
public record Backtest(
    VaHistory history,
    List<RuleBase> regimes,
    Reconstruction.Scope scope,
    OwnRatios ratios,
    PublishedVa published,
    Optional<RatioEffect> effect) {

  static final String PUBLISHED = "published";

  public StudyResult run(Workers workers, Consumer<StudyDraft> preface) {
    List<String> ids = regimes.stream().map(rules -> rules.regime().id()).toList();
    if (ids.contains(PUBLISHED)) {
      throw new Refusal(
          "'" + PUBLISHED + "' names EIOPA's own VA here. Give the regime another id.");
    }
    Reconstruction vas = Reconstruction.of(history, regimes, scope, ratios, workers);
    LocalDate first = vas.months().get(0).date();
    LocalDate last = vas.months().get(vas.months().size() - 1).date();
    StudyDraft draft = new StudyDraft("backtest", "The VA through history");
    draft.fact("Period", first + " to " + last);
    draft.fact("Regimes", String.join(", ", ids));
    draft.fact(
        "Spreads",
        history.isBackedOut()
            ? "estimated from EIOPA's long-term averages"
            : "from " + history.files().get(0).file());
    preface.accept(draft);
    draft.cite(history.files());
    draft.cite(published.files());
    regimes.forEach(rules -> draft.cite(rules.regime()));
    vas.findings().forEach(draft::report);
    writeTables(draft, vas, ids.get(0));

    // If no dates are stated, limit EIOPA's VA to the history's period so that the means are
    // comparable.
    Reconstruction.Scope period =
        new Reconstruction.Scope(
            scope.areas(),
            scope.from().equals(LocalDate.MIN) ? first : scope.from(),
            scope.to().equals(LocalDate.MAX) ? last : scope.to());
    BacktestStatistics statistics = new BacktestStatistics(draft);
    Map<String, List<DatedSeries>> byArea = new LinkedHashMap<>();
    List<Exhibit> charts = new ArrayList<>();
    for (String area : vas.areas()) {
      List<DatedSeries> calculated = new ArrayList<>();
      for (String id : ids) {
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        Collection<AreaVa> months = vas.of(area, id).values();
        months.forEach(month -> values.put(month.date(), month.adjustment().va()));
        calculated.add(new DatedSeries(id, values));
        statistics.describe(
            area,
            new DatedSeries(id, values),
            (double) months.stream().filter(month -> month.adjustment().countryPart() > 0).count());
      }
      DatedSeries official = official(area, period);
      if (official.size() == 0 && !published.files().isEmpty()) {
        draft.report(
            Finding.note(
                "not-published",
                "The table of published VAs has none for " + area + " in this period."));
      }
      statistics.compare(area, calculated, official);
      byArea.put(area, calculated);
      List<Exhibit.Trace> traces = traces(calculated, BP);
      if (official.size() > 0) {
        traces.add(official.trace(calculated.size(), true, BP));
      }
      charts.add(
          new Exhibit.Lines(area, Exhibit.Axis.DATES, new Exhibit.Axis("VA, bp", 1), traces));
    }
    draft.chapter(
        "The VA by area",
        "Unrounded, and without the BRA. A country's VA includes its currency's. Each regime"
            + " applies at every date, with the parameters that it has for that date.",
        charts);
    statistics.finish(ids.get(0));
    effect.ifPresent(known -> addEffect(draft, known, byArea, workers));
    return draft.finish();
  }

  private DatedSeries official(String area, Reconstruction.Scope period) {
    NavigableMap<LocalDate, Double> values =
        new TreeMap<>(history.published().getOrDefault(area, new TreeMap<>()));
    // Match by month: a history may use the last working day, while EIOPA uses the last calendar
    // day.
    Map<YearMonth, LocalDate> own =
        history.dates().stream()
            .collect(Collectors.toMap(YearMonth::from, date -> date, (one, other) -> other));
    published
        .of(area)
        .forEach((date, va) -> values.put(own.getOrDefault(YearMonth.from(date), date), va));
    values.keySet().removeIf(date -> !period.covers(date));
    return new DatedSeries(PUBLISHED, values);
  }

  private static List<Exhibit.Trace> traces(List<DatedSeries> series, double factor) {
    return IntStream.range(0, series.size())
        .mapToObj(i -> series.get(i).trace(i, false, factor))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void writeTables(StudyDraft draft, Reconstruction vas, String firstRegime) {
    CsvText series = new CsvText(List.of("date", "area", "regime", "va_bp"));
    CsvText parts =
        new CsvText(
            List.of("date", "area", "regime", "rcs_bp", "scale", "debt_share", "country_part_bp"));
    CsvText bonds = HistoryTable.blank();
    for (AreaVa month : vas.months()) {
      series.add(month.date(), month.area(), month.regime(), month.adjustment().va() * BP);
      parts.add(
          month.date(),
          month.area(),
          month.regime(),
          month.corrected().rcs() * BP,
          month.corrected().scale(),
          Numbers.round(month.portfolio().debtShare(), 12),
          month.adjustment().countryPart() * BP);
      if (history.isBackedOut() && month.regime().equals(firstRegime)) {
        HistoryTable.write(bonds, month.date(), month.portfolio());
      }
    }
    draft.table("series.csv", series);
    draft.table("parts.csv", parts);
    if (history.isBackedOut()) {
      draft.table("estimated-model-bonds.csv", bonds);
    }
  }

  private static void addEffect(
      StudyDraft draft,
      RatioEffect effect,
      Map<String, List<DatedSeries>> byArea,
      Workers workers) {
    List<String> areas = byArea.keySet().stream().filter(effect::appliesTo).toList();
    if (areas.isEmpty()) {
      throw new Refusal(
          "The backtest has no VA for the case's country. Add it to the history, or to --areas.");
    }
    DoubleSummaryStatistics range =
        areas.stream()
            .flatMap(area -> requireNonNull(byArea.get(area)).stream())
            .flatMapToDouble(series -> Arrays.stream(series.values()))
            .summaryStatistics();
    DoubleUnaryOperator onRatio = effect.between(range.getMin(), range.getMax(), workers);
    CsvText table = new CsvText(List.of("date", "area", "regime", "effect_points"));
    Exhibit.Listing listing =
        Exhibit.Listing.of(
                "Effect of the VA on the SCR ratio, points",
                2,
                "Area",
                "Regime",
                "Mean",
                "Least",
                "Most")
            .asHeadline();
    List<Exhibit> exhibits = new ArrayList<>(List.of(listing));
    for (String area : areas) {
      List<DatedSeries> effects =
          requireNonNull(byArea.get(area)).stream().map(series -> series.map(onRatio)).toList();
      for (DatedSeries series : effects.stream().filter(known -> known.size() > 0).toList()) {
        series.byDate().forEach((date, value) -> table.add(date, area, series.name(), value * 100));
        DoubleSummaryStatistics all = Arrays.stream(series.values()).summaryStatistics();
        BiFunction<String, Double, String> enter =
            (name, value) ->
                Exhibit.number(
                    100
                        * draft.figure(
                            series.name() + "." + area + ".ratio-effect." + name,
                            value,
                            Unit.RATE,
                            name + " of the VA's effect on the SCR ratio"),
                    1);
        listing.add(
            area,
            series.name(),
            enter.apply("mean", all.getAverage()),
            enter.apply("least", all.getMin()),
            enter.apply("most", all.getMax()));
      }
      exhibits.add(
          new Exhibit.Lines(
              area,
              Exhibit.Axis.DATES,
              new Exhibit.Axis("Points of the SCR ratio", 1),
              traces(effects, 100)));
    }
    draft.table("ratio.csv", table);
    draft.chapter(
        "Effect on the SCR ratio",
        effect.method()
            + " The assets do not move, so this is the relief alone, not the ratio that the insurer"
            + " would have had.",
        exhibits);
  }
}
