package dev.ballast.cli;

import static dev.ballast.cli.Arguments.read;
import static java.util.stream.Collectors.joining;

import dev.ballast.Ballast;
import dev.ballast.concurrent.Workers;
import dev.ballast.facts.Quantity;
import dev.ballast.model.Case;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.study.backtest.Backtest;
import dev.ballast.study.backtest.PublishedVa;
import dev.ballast.study.backtest.RatioEffect;
import dev.ballast.study.history.CaseRatios;
import dev.ballast.study.history.HistoryTable;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.VaHistory;
import dev.ballast.table.Spelling;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backtest",
    header = "The VA month by month, for each country, under any regimes.",
    footer =
        "%nExample:%n  ballast study backtest examples/studies/history.csv --regimes A,B \\%n"
            + "    --published examples/studies/published-va.csv")
final class BacktestCommand implements Callable<Integer> {
  @Mixin StudyOptions options;

  @Parameters(
      paramLabel = "HISTORY",
      description =
          "A table of model bonds, or a folder of EIOPA's monthly sets with that of December 2015.")
  Path history;

  @Option(
      names = "--regimes",
      paramLabel = "R",
      split = ",",
      description =
          "Built-in regimes or regime files. The others are held against the first. Default: all"
              + " built-in ones.")
  List<String> regimes = new ArrayList<>();

  @Option(
      names = "--areas",
      paramLabel = "A",
      split = ",",
      description = "Countries and currencies. Default: all.")
  List<String> areas = new ArrayList<>();

  @Option(names = "--from", paramLabel = "MONTH", description = "The first month, such as 2016-09.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "MONTH", description = "The last month.")
  @Nullable String to;

  @Option(
      names = "--cssr",
      paramLabel = "RATIO",
      split = ",",
      description =
          "The undertaking's CSSR or AR4: 60%%, or by area IT=60%%,DE=80%%. Default: the case's, or"
              + " 1.")
  List<String> cssr = new ArrayList<>();

  @Option(names = "--ar5", paramLabel = "RATIO", split = ",", description = "Its AR5, likewise.")
  List<String> ar5 = new ArrayList<>();

  @Option(
      names = "--published",
      paramLabel = "FILE",
      description = "EIOPA's VAs to compare with: a table of date, area and va_bp.")
  @Nullable Path published;

  @Option(
      names = "--case",
      paramLabel = "CASE",
      description = "Show the effect on this insurer's SCR ratio, and use its ratios.")
  @Nullable Path insurer;

  @Option(
      names = "--points-per-bp",
      paramLabel = "X",
      description = "Or show it for a ratio that gains X points for each basis point of VA.")
  @Nullable String sensitivity;

  @Override
  public Integer call() {
    if (insurer != null && sensitivity != null) {
      throw new Refusal("Give --case or --points-per-bp, not both.");
    }
    Reconstruction.Scope scope =
        new Reconstruction.Scope(
            areas.stream().map(area -> read("--areas", area, HistoryTable::area)).toList(),
            from == null ? LocalDate.MIN : read("--from", from, BacktestCommand::month).atDay(1),
            to == null ? LocalDate.MAX : read("--to", to, BacktestCommand::month).atEndOfMonth());
    Map<String, Double> cssrs = ratios("--cssr", cssr);
    Map<String, Double> ar5s = ratios("--ar5", ar5);
    Optional<Case> subject = Optional.ofNullable(insurer).map(Ballast::readCase);
    Optional<RatioEffect> effect =
        sensitivity != null
            ? Optional.of(
                new RatioEffect.Stated(read("--points-per-bp", sensitivity, Spelling::number)))
            : subject.map(known -> new RatioEffect.OfCase(known, options.calculator));
    OwnRatios own =
        subject
            .<OwnRatios>map(known -> new CaseRatios(known, options.calculator))
            .orElse(OwnRatios.NONE)
            .except(Quantity.CSSR, cssrs)
            .except(Quantity.AR5, ar5s);
    Workers workers = options.workers();
    VaHistory months = VaHistory.read(history, workers);
    for (String area : Stream.concat(cssrs.keySet().stream(), ar5s.keySet().stream()).toList()) {
      if (!area.equals(OwnRatios.EVERYWHERE)
          && months.dates().stream().noneMatch(date -> months.areas(date).contains(area))) {
        throw new Refusal(
            "A ratio is stated for "
                + area
                + ", which the history has no portfolio of. Check the code.");
      }
    }
    PublishedVa official = published == null ? PublishedVa.NONE : PublishedVa.read(published);
    String otherwise = subject.isPresent() ? "the case's" : "1";
    return options.write(
        new Backtest(months, options.compile(regimes), scope, own, official, effect)
            .run(
                workers,
                draft -> {
                  draft.fact("CSSR", describe(cssrs, otherwise));
                  draft.fact("AR5", describe(ar5s, otherwise));
                  subject.ifPresent(
                      known -> draft.cite(CaseRatios.files(known, options.calculator)));
                }));
  }

  private static Map<String, Double> ratios(String option, List<String> texts) {
    Map<String, Double> ratios = new TreeMap<>();
    for (String text : texts) {
      int sign = text.indexOf('=');
      String area =
          sign < 0
              ? OwnRatios.EVERYWHERE
              : read(option, text.substring(0, sign), HistoryTable::area);
      double ratio = read(option, text.substring(sign + 1).strip(), Spelling::rate);
      if (ratio < 0 || ratio > 1) {
        throw new Refusal(
            option + ": '" + text + "' is not between 0 and 1. Write it like 0.6 or 60%.");
      }
      if (ratios.put(area, ratio) != null) {
        throw new Refusal(
            option + ": '" + text + "' is a second value for the same area. Keep one.");
      }
    }
    return ratios;
  }

  private static String describe(Map<String, Double> ratios, String otherwise) {
    Map<String, Double> byArea = new TreeMap<>(ratios);
    String rest =
        Optional.ofNullable(byArea.remove(OwnRatios.EVERYWHERE))
            .map(Numbers::percent)
            .orElse(otherwise);
    return byArea.entrySet().stream()
            .map(entry -> entry.getKey() + " " + Numbers.percent(entry.getValue()) + ", ")
            .collect(joining())
        + (byArea.isEmpty() ? "" : "elsewhere ")
        + rest;
  }

  private static YearMonth month(String text) {
    try {
      return text.length() > "2016-09".length()
          ? YearMonth.from(LocalDate.parse(text))
          : YearMonth.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a month. Write it like 2016-09.", e);
    }
  }
}
