package dev.ballast.analysis.contribution;

import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.SideBySide;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.regime.Regime;
import dev.ballast.table.CsvText;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What each holding, issuer and group adds to the SCR with the VA, what each bond adds to the CSSR,
 * and the switches that help most.
 */
public final class Contributions {
  private static final int SHOWN = 15;

  /**
   * A figure for each of 100,000 holdings would swamp result.json, so the rest are only in the CSV
   * files.
   */
  private static final int MOST_FIGURES = 1000;

  private static final String EULER = "its size x the response of the SCR with the VA to it";

  private final Close close;
  private final Allocation allocation;
  private final CssrShares cssr;
  private final AnalysisDraft draft;
  private final double scr;
  private final boolean taxed;

  /** One line of a table. Its id is the start of its figures' ids. */
  private record Entry(String id, List<String> words, double value, Slope slope) {}

  private Contributions(Close close, Allocation allocation, AnalysisDraft draft) {
    this.close = close;
    this.allocation = allocation;
    this.draft = draft;
    this.cssr = new CssrShares(close);
    this.scr = close.result().value(SideBySide.SCR);
    this.taxed = allocation.slopes().ofNetAssets().scr() != 0;
  }

  public static StudyResult of(
      Case subject, SwitchLimits limits, Regime regime, Calculator calculator, Workers workers) {
    SideBySide.requireCalculatedRatio(subject);
    Close close = calculator.finish(subject, regime);
    Result base = close.result();
    AnalysisDraft draft = new AnalysisDraft("contributions", "contributions and switches", base);
    draft.page().cite(limits.files());
    draft.copy("base", base, Sensitivities::isKept);
    Contributions work =
        new Contributions(close, new Allocation(close, calculator, workers), draft);
    String largest = work.overview();
    String best =
        new Switches(close, calculator, draft, workers).add(work.allocation, work.cssr, limits);
    work.holdings();
    work.issuers();
    work.sensitivityRatios();
    draft.restsOn(base);
    draft.page().answer((largest + " " + best).strip());
    return draft.finish();
  }

  static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private String overview() {
    Map<String, Entry> classes = new LinkedHashMap<>();
    for (Allocation.Holding holding : allocation.holdings()) {
      Asset asset = holding.asset();
      String id = "class." + (asset.unitLinked() ? "unit-linked" : Names.of(asset.assetClass()));
      classes.merge(
          id,
          new Entry(
              id,
              List.of(
                  asset.unitLinked()
                      ? "Unit-linked assets"
                      : capitalised(AssetKind.name(asset.assetClass()))),
              holding.value(),
              holding.slope()),
          (one, other) ->
              new Entry(
                  id, one.words(), one.value() + other.value(), one.slope().plus(other.slope())));
    }
    List<Entry> entries = new ArrayList<>(classes.values());
    for (OtherSlopes.Part part : allocation.others()) {
      String kind = Names.of(part.kind());
      if (part.kind() != OtherSlopes.Kind.OTHER || part.slope().scr() != 0) {
        entries.add(
            new Entry(
                kind + "." + part.id(),
                List.of(
                    part.kind() == OtherSlopes.Kind.OTHER
                        ? part.title()
                        : (part.kind() == OtherSlopes.Kind.GROUP ? "Liabilities: " : "Derivative: ")
                            + part.title()),
                part.value(),
                part.slope()));
      }
    }
    entries.sort(Comparator.comparingDouble(entry -> -allocation.throughRisk(entry.slope())));
    Entry first = entries.get(0);
    List<Entry> charted =
        entries.stream()
            .filter(entry -> Math.abs(allocation.throughRisk(entry.slope())) >= scr / 200)
            .toList();

    Slope sum = entries.stream().map(Entry::slope).reduce(Slope.NONE, Slope::plus);
    Entry rest =
        new Entry(
            "other.not-proportional",
            List.of("What does not grow in proportion"),
            Double.NaN,
            new Slope(scr - sum.scr(), 0, 0));
    Tabulation table = table("Contributions", "Where the SCR comes from", List.of(""));
    entries.forEach(entry -> table.add(entry.words(), record(entry)));
    List<Tabulation.Amount> remainder = record(rest);
    if (Math.abs(rest.slope().scr()) >= scr / 10_000) {
      table.add(rest.words(), remainder);
    }
    table.add(
        List.of("SCR"), record(new Entry("total", List.of(), Double.NaN, sum.plus(rest.slope()))));
    table.markTotal();
    draft
        .page()
        .chapter(
            "Where the SCR comes from",
            "A contribution says how the diversified SCR responds: if an item grew by 1%, the SCR"
                + " would change by 1% of its contribution. A hedge has a negative one, as bonds do"
                + " where falling rates would hurt. The volatility adjustment (VA) stays as it is."
                + (taxed
                    ? " Here the deferred tax liability limits what tax absorbs, so more net assets"
                        + " lower the SCR, whatever their risk. That part is shown apart, and"
                        + " cancels in a switch."
                    : ""),
            List.of(
                draft.table(table).asHeadline(),
                new Exhibit.Bars(
                    taxed ? "Contribution through risk" : "Contribution to the SCR",
                    new Exhibit.Axis(draft.amounts(), 1),
                    charted.stream().map(entry -> entry.words().get(0)).toList(),
                    charted.stream()
                        .map(entry -> draft.inUnits(allocation.throughRisk(entry.slope())))
                        .toList())));
    return "The SCR is %s. The largest contribution%s is %s, from '%s'."
        .formatted(
            draft.money(scr),
            taxed ? " through risk" : "",
            draft.money(allocation.throughRisk(first.slope())),
            first.words().get(0));
  }

  private void holdings() {
    CsvText file =
        new CsvText(
            List.of(
                "id",
                "class",
                "issuer",
                "currency",
                "value",
                "scr",
                "through_risk",
                "through_tax"));
    List<Entry> entries = new ArrayList<>();
    for (Allocation.Holding holding : allocation.holdings()) {
      Asset asset = holding.asset();
      Slope slope = holding.slope();
      file.add(
          asset.id(),
          Names.of(asset.assetClass()),
          asset.issuer(),
          asset.currency(),
          holding.value(),
          slope.scr(),
          allocation.throughRisk(slope),
          allocation.throughTax(slope));
      entries.add(
          new Entry(
              "holding." + asset.id(),
              List.of(asset.id(), asset.issuer()),
              holding.value(),
              slope));
    }
    draft.page().table("holdings.csv", file);
    draft
        .page()
        .chapter(
            "Holdings",
            "The holdings that add or take off most. A fund counts with all that it holds."
                + " holdings.csv has every holding.",
            List.of(
                largest(
                    table("Holdings", "Holdings", List.of("Holding", "Issuer")),
                    entries,
                    "holdings")));
  }

  private void issuers() {
    CsvText file = new CsvText(List.of("issuer", "value", "scr", "through_risk", "through_tax"));
    List<Entry> entries = new ArrayList<>();
    allocation
        .issuers()
        .forEach(
            (name, issuer) -> {
              file.add(
                  name,
                  issuer.value(),
                  issuer.slope().scr(),
                  allocation.throughRisk(issuer.slope()),
                  allocation.throughTax(issuer.slope()));
              entries.add(
                  new Entry("issuer." + name, List.of(name), issuer.value(), issuer.slope()));
            });
    draft.page().table("issuers.csv", file);
    draft
        .page()
        .chapter(
            "Issuers",
            "Issuers of one group are taken together, and funds are looked through. issuers.csv has"
                + " every issuer.",
            List.of(largest(table("Issuers", "Issuers", List.of("Issuer")), entries, "issuers")));
  }

  /** Lists the largest entries, and the sum of the others. */
  private Exhibit largest(Tabulation table, List<Entry> entries, String what) {
    entries.sort(
        Comparator.comparingDouble(entry -> -Math.abs(allocation.throughRisk(entry.slope()))));
    entries.stream().limit(SHOWN).forEach(entry -> table.add(entry.words(), record(entry)));
    entries.stream().limit(MOST_FIGURES).skip(SHOWN).forEach(this::record);
    List<Entry> rest = entries.subList(Math.min(SHOWN, entries.size()), entries.size());
    if (!rest.isEmpty()) {
      List<String> words = new ArrayList<>(Collections.nCopies(entries.get(0).words().size(), ""));
      words.set(0, Numbers.grouped(rest.size(), 0) + " other " + what);
      table.add(
          words,
          cells(
              rest.stream().mapToDouble(Entry::value).sum(),
              rest.stream().map(Entry::slope).reduce(Slope.NONE, Slope::plus)));
    }
    return draft.table(table);
  }

  private void sensitivityRatios() {
    CsvText file =
        new CsvText(List.of("id", "issuer", "currency", "value", "spread_duration", "cssr"));
    List<Exhibit> tables = new ArrayList<>();
    Bonds bonds = close.valuation().bonds();
    for (String currency : cssr.currencies()) {
      List<Map.Entry<Bond, Double>> parts =
          Stream.concat(
                  bonds.in(currency).items().stream(),
                  bonds.owed().items().stream()
                      .filter(bond -> bond.asset().currency().equals(currency)))
              .map(bond -> Map.entry(bond, cssr.part(bond)))
              .sorted(Map.Entry.<Bond, Double>comparingByValue().reversed())
              .toList();
      Tabulation table =
          new Tabulation(
              "CSSR " + currency,
              "The CSSR of " + currency,
              "Bond",
              "Issuer",
              "Value",
              "Spread duration",
              "Part of the CSSR");
      for (int i = 0; i < parts.size(); i++) {
        Bond bond = parts.get(i).getKey();
        Asset asset = bond.asset();
        file.add(
            asset.id(),
            asset.issuer(),
            currency,
            close.context().value(asset),
            bond.modifiedDuration(),
            parts.get(i).getValue());
        if (i < MOST_FIGURES) {
          draft.figure(
              "bond." + asset.id() + ".cssr",
              parts.get(i).getValue(),
              Unit.NUMBER,
              "the CSSR x its share of the bonds' fall at the notional VA");
        }
        if (i < SHOWN) {
          table.add(
              List.of(asset.id(), asset.issuer()),
              List.of(
                  Tabulation.Amount.of(close.context().value(asset), Unit.AMOUNT),
                  Tabulation.Amount.of(bond.modifiedDuration(), Unit.YEARS),
                  Tabulation.Amount.of(parts.get(i).getValue(), Unit.RATE).finer()));
        }
      }
      table.add(
          List.of("All " + Numbers.grouped(parts.size(), 0) + " bonds", ""),
          List.of(
              Tabulation.Amount.of(
                  parts.stream()
                      .mapToDouble(part -> close.context().value(part.getKey().asset()))
                      .sum(),
                  Unit.AMOUNT),
              Tabulation.Amount.NONE,
              Tabulation.Amount.of(parts.stream().mapToDouble(Map.Entry::getValue).sum(), Unit.RATE)
                  .finer()));
      table.markTotal();
      tables.add(draft.table(table));
    }
    draft.page().table("cssr.csv", file);
    if (tables.isEmpty()) {
      draft.report(
          Finding.note(
              "no-cssr",
              "No CSSR is calculated in this close, so the bonds have no share of one."));
    }
    draft
        .page()
        .chapter(
            "Bonds and the CSSR",
            "The credit spread sensitivity ratio (CSSR) scales the VA. Each bond has a part of it"
                + " in proportion to its fall in value at the notional VA. Once the ratio is 100%,"
                + " further bonds do not raise it. cssr.csv has every bond.",
            tables);
  }

  private Tabulation table(String sheet, String caption, List<String> words) {
    List<String> numbers =
        taxed
            ? List.of("Value", "Through risk", "Through deferred tax", "Contribution")
            : List.of("Value", "Contribution", "Share of the SCR");
    return new Tabulation(sheet, caption, Stream.concat(words.stream(), numbers.stream()).toList());
  }

  private List<Tabulation.Amount> record(Entry entry) {
    draft.figure(
        entry.id() + ".scr",
        entry.slope().scr(),
        Unit.AMOUNT,
        entry.id().equals("other.not-proportional") ? "the SCR - all other contributions" : EULER);
    draft.figure(
        entry.id() + ".through-risk",
        allocation.throughRisk(entry.slope()),
        Unit.AMOUNT,
        "its contribution - the part through deferred tax");
    draft.figure(
        entry.id() + ".through-tax",
        allocation.throughTax(entry.slope()),
        Unit.AMOUNT,
        "what it adds to the net assets x the response of the SCR to them");
    return cells(entry.value(), entry.slope());
  }

  private List<Tabulation.Amount> cells(double value, Slope slope) {
    Function<Double, Tabulation.Amount> amount = size -> Tabulation.Amount.of(size, Unit.AMOUNT);
    return taxed
        ? Stream.of(value, allocation.throughRisk(slope), allocation.throughTax(slope), slope.scr())
            .map(amount)
            .toList()
        : List.of(
            amount.apply(value),
            amount.apply(slope.scr()),
            Tabulation.Amount.of(slope.scr() / scr, Unit.RATE));
  }
}
