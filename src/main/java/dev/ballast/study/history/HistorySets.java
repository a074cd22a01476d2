package dev.ballast.study.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.concurrent.Workers;
import dev.ballast.eiopa.Publications;
import dev.ballast.figure.Finding;
import dev.ballast.ids.VaIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.model.Undertaking;
import dev.ballast.table.Content;
import dev.ballast.va.ReferenceSpreads;
import dev.ballast.valuation.CloseContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A history in a folder of EIOPA's monthly sets. They hold no market spreads, so each month's
 * spreads are estimated from the long-term averages, with the same code and rules that a close
 * uses.
 */
final class HistorySets implements VaHistory {
  private static final String START = "reference-portfolio.ltas-start";

  private final String folder;
  private final NavigableMap<LocalDate, Publication> sets;

  private HistorySets(String folder, NavigableMap<LocalDate, Publication> sets) {
    this.folder = folder;
    this.sets = sets;
  }

  static HistorySets read(Path folder, Workers workers) {
    List<Path> paths = list(folder);
    List<Publication> read =
        workers.map("Reading EIOPA's sets", paths.size(), i -> Publications.read(paths.get(i)));
    NavigableMap<LocalDate, Publication> sets = new TreeMap<>();
    for (int i = 0; i < read.size(); i++) {
      Publication other = sets.put(read.get(i).date(), read.get(i));
      if (other != null) {
        throw new Refusal(
            Location.of(folder.toString()),
            "%s and %s are both the set of %s. Keep one."
                .formatted(
                    paths.get(read.indexOf(other)).getFileName(),
                    paths.get(i).getFileName(),
                    other.date()));
      }
    }
    HistorySets history = new HistorySets(folder.toString(), sets);
    if (history.dates().isEmpty()) {
      throw new Refusal(
          Location.of(folder.toString()),
          "holds no sets of two months running, from which a month's spreads could be estimated."
              + " Put each month's zip or folder directly in it, or name a table of model bonds.");
    }
    return history;
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              path -> {
                String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
                return !name.startsWith(".") && (Files.isDirectory(path) || name.endsWith(".zip"));
              })
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }

  @Override
  public List<LocalDate> dates() {
    return sets.keySet().stream().filter(date -> previous(date).isPresent()).toList();
  }

  private Optional<Publication> previous(LocalDate date) {
    return Optional.ofNullable(sets.lowerEntry(date))
        .map(Map.Entry::getValue)
        .filter(set -> YearMonth.from(set.date()).plusMonths(1).equals(YearMonth.from(date)));
  }

  @Override
  public List<String> areas(LocalDate date) {
    return List.copyOf(requireNonNull(sets.get(date)).portfolios().keySet());
  }

  @Override
  public ModelPortfolio portfolio(String area, VaRules rules) {
    LocalDate date = rules.date();
    LocalDate start = (LocalDate) rules.regime().parameter(START).at(date).value();
    Publication base = sets.get(start);
    if (base == null) {
      throw Refusal.ruleFault(
          Location.of(folder),
          "has no set of " + start + ", on which every estimate of spreads rests. Add it.");
    }
    if (!date.isAfter(start)) {
      throw new Refusal("No spread can be estimated up to " + start + ".");
    }
    String currency = rules.currencyOf(area);
    Case market =
        Case.builder(
                Undertaking.of("History", "", "", currency), date, requireNonNull(sets.get(date)))
            .earlierSets(previous(date).orElseThrow(), base)
            .build();
    CloseContext context = CloseContext.ofMarket(market, rules.decisions());
    ReferenceSpreads spreads = new ReferenceSpreads(context);
    if (Codes.isCountry(area)) {
      spreads.ofCountry(currency, area);
      return ModelPortfolio.priced(area, VaIds.PORTFOLIO.of("", currency, area), context);
    }
    spreads.ofCurrency(area);
    return ModelPortfolio.priced(area, VaIds.PORTFOLIO.of("", area), context);
  }

  @Override
  public boolean isBackedOut() {
    return true;
  }

  @Override
  public Map<String, NavigableMap<LocalDate, Double>> published() {
    Map<String, NavigableMap<LocalDate, Double>> published = new TreeMap<>();
    for (LocalDate date : dates()) {
      for (String area : areas(date)) {
        requireNonNull(sets.get(date))
            .findArea(area)
            .map(AreaCurves::va)
            .ifPresent(va -> published.computeIfAbsent(area, key -> new TreeMap<>()).put(date, va));
      }
    }
    return published;
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.warning(
                "spreads-estimated",
                "Every VA here is an estimate. EIOPA's sets hold no market spreads, so they are"
                    + " backed out of the long-term averages. That gives each month's average, not"
                    + " its end, and can be far out in a turbulent month or for a thinly traded"
                    + " issuer. Market holidays move Greece's VA by up to 10 bp, and the method is"
                    + " untested for DKK and ISK.")
            .citing("EIOPA BoS-25/599, 12.3.10, turned round"));
    findings.add(
        Finding.note(
            "months-left-out",
            "These sets give no VA, as the folder lacks the month before: "
                + sets.keySet().stream()
                    .filter(date -> previous(date).isEmpty())
                    .map(LocalDate::toString)
                    .collect(joining(", "))
                + "."));
    return findings;
  }

  @Override
  public List<Source> files() {
    return sets.values().stream().flatMap(set -> set.files().stream()).toList();
  }
}
