package dev.ballast.study.guarantees;

import static java.util.stream.Collectors.joining;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Unit;
import dev.ballast.model.Refusal;
import dev.ballast.study.Tally;
import dev.ballast.study.guarantees.FundTerms.Variant;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records the value of the guarantees in each variant as figures, in tables and on the page. */
final class FundExhibits {
  private static final int MOST_LINES = 6;

  private final StudyDraft draft;
  private final FundTerms terms;

  FundExhibits(StudyDraft draft, FundTerms terms) {
    this.draft = draft;
    this.terms = terms;
  }

  /** Records the results, which are listed by block of paths and then by variant. */
  void add(List<List<FundProjection>> blocks) {
    Exhibit.Listing listing =
        Exhibit.Listing.of(
                "Value of the guarantees",
                4,
                "Accounting",
                "Strategy",
                "Calibration",
                "Risks up to",
                "Value",
                "Standard error",
                "Leakage, %")
            .asHeadline();
    List<String> columns = List.of("accounting", "strategy", "calibration", "risks");
    CsvText values =
        new CsvText(
            Stream.concat(
                    columns.stream(),
                    Stream.of("value", "std_error", "leakage", "leakage_std_error"))
                .toList());
    CsvText yearly =
        new CsvText(
            Stream.concat(columns.stream(), Stream.of("year", "cost", "mean_return")).toList());
    List<Exhibit.Trace> costLines = new ArrayList<>();
    List<Exhibit.Trace> returnLines = new ArrayList<>();
    int decimals = terms.reserve() < 100_000 ? 4 : 0;
    for (int index = 0; index < terms.variants().size(); index++) {
      int at = index;
      List<String> words = terms.variants().get(at).words();
      List<FundProjection> parts = blocks.stream().map(block -> block.get(at)).toList();
      Tally value = merged(parts, fund -> fund.value);
      Tally leakage = merged(parts, fund -> fund.leakage);
      if (!Double.isFinite(value.variance() + leakage.variance())) {
        throw new Refusal(
            "The fund's value overflows on some path. Check the factors' levels and volatilities.");
      }
      String id = String.join(".", words);
      enter(
          "vog." + id,
          value,
          Unit.AMOUNT,
          "mean over the paths of the sum of reserve x max(guarantee - participation x (return -"
              + " fee), 0), discounted");
      enter(
          "leakage." + id,
          leakage,
          Unit.RATE,
          "all that leaves the fund, discounted, over its market value today");
      if (at == 0) {
        enter("vog", value, Unit.AMOUNT, "that of the first variant, " + String.join(", ", words));
      }
      listing
          .rows()
          .add(
              Stream.concat(
                      words.stream(),
                      Stream.of(
                          Exhibit.number(value.mean(), decimals),
                          Exhibit.number(value.meanError(), decimals),
                          Exhibit.number(100 * leakage.mean(), 2)))
                  .toList());
      values.add(
          Stream.concat(
                  words.stream(),
                  Stream.of(value.mean(), value.meanError(), leakage.mean(), leakage.meanError()))
              .toArray());
      List<Tally> costs =
          IntStream.range(0, terms.years())
              .mapToObj(year -> merged(parts, fund -> fund.costs.get(year)))
              .toList();
      List<Tally> returns =
          IntStream.range(0, terms.years())
              .mapToObj(year -> merged(parts, fund -> fund.returns.get(year)))
              .toList();
      for (int year = 0; year < terms.years(); year++) {
        yearly.add(
            Stream.concat(
                    words.stream(),
                    Stream.of(
                        year + 1,
                        costs.get(year).mean(),
                        StudyDraft.cell(returns.get(year).mean())))
                .toArray());
      }
      if (at < MOST_LINES) {
        costLines.add(
            yearly(label(at), at, false, costs, cost -> 100 * cost.mean() / terms.reserve()));
        returnLines.add(yearly(label(at), at, false, returns, earned -> 100 * earned.mean()));
      }
    }
    draft.table("guarantees.csv", values);
    draft.table("years.csv", yearly);
    Exhibit.Axis years = new Exhibit.Axis("Year", 0);
    draft.firstChapter(
        "The guarantees",
        "All variants run on the same paths. The leakage test discounts all that leaves the fund"
            + " and divides it by the fund's market value: at 100% the projection neither makes nor"
            + " loses money."
            + (terms.variants().size() > MOST_LINES
                ? " The charts show the first " + MOST_LINES + " variants."
                : ""),
        List.of(
            listing,
            new Exhibit.Lines(
                "Cost of the guarantee in each year",
                years,
                new Exhibit.Axis("Discounted, % of today's reserve", 2),
                costLines),
            new Exhibit.Lines(
                "The fund's mean return", years, new Exhibit.Axis("%", 2), returnLines)));
  }

  /** A chart label for a variant, made of the settings in which the charted variants differ. */
  private String label(int variant) {
    List<List<String>> shown =
        terms.variants().stream().limit(MOST_LINES).map(Variant::words).toList();
    return IntStream.range(0, shown.get(0).size())
        .filter(word -> shown.stream().map(words -> words.get(word)).distinct().count() > 1)
        .mapToObj(shown.get(variant)::get)
        .collect(joining(", "));
  }

  private void enter(String id, Tally tally, Unit unit, String formula) {
    draft.figure(id, tally.mean(), unit, formula);
    draft.figure(
        id + ".standard-error",
        tally.meanError(),
        unit,
        "standard deviation over the paths / square root of their number");
  }

  private static Tally merged(List<FundProjection> parts, Function<FundProjection, Tally> tally) {
    return Tally.of(parts.stream().map(tally).toList());
  }

  static Exhibit.Trace yearly(
      String name,
      int colour,
      boolean reference,
      List<Tally> years,
      ToDoubleFunction<Tally> value) {
    return new Exhibit.Trace(
        name,
        colour,
        reference,
        IntStream.rangeClosed(1, years.size()).asDoubleStream().boxed().toList(),
        years.stream().mapToDouble(value).boxed().toList());
  }
}
