package dev.ballast.study.guarantees;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.study.Exhibit;
import dev.ballast.study.Sampling;
import dev.ballast.study.StudyDraft;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.StudyResult;
import dev.ballast.study.Tally;
import dev.ballast.study.Workers;
import dev.ballast.study.guarantees.FundTerms.Matching;
import dev.ballast.study.guarantees.FundTerms.Variant;
import dev.ballast.study.guarantees.SovereignModel.Risks;
import dev.ballast.table.CsvText;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The value of a fund's guarantees, in each variant asked for, on one set of scenarios. */
public final class Guarantees {
  private static final int USUAL_PATHS = 10_000;
  private static final int BLOCK = 1024;
  private static final int MOST_LINES = 6;

  private final StudyDraft draft = new StudyDraft("guarantees", "The value of the guarantees");
  private final FundTerms terms;

  private record Block(List<FundProjection> funds, MartingaleTests tests) {}

  private Guarantees(FundTerms terms) {
    this.terms = terms;
  }

  /** The change is applied to the set-up's own number of paths and seed. */
  public static StudyResult run(Path file, UnaryOperator<Sampling> change, Workers workers) {
    StudyFiles files = new StudyFiles();
    Yaml setup = files.setup(file).allowing("market", "model", "fund", "paths", "seed");
    SovereignCalibration calibration =
        new SovereignCalibration(
            setup.get("model"), new SovereignMarket(setup.get("market"), files));
    FundTerms terms = FundTerms.read(setup.get("fund"), calibration.curves(), files);
    Sampling sampling = Sampling.read(setup, USUAL_PATHS);
    files.problems().refuseIfAny();
    Guarantees study = new Guarantees(terms);
    study.draft.cite(files.sources());
    return study.run(calibration, change.apply(sampling), workers);
  }

  private StudyResult run(SovereignCalibration calibration, Sampling sampling, Workers workers) {
    draft.fact(
        "Reserve", Numbers.grouped(terms.reserve(), 0) + ", over " + terms.years() + " years");
    draft.fact(
        "Contract",
        "guarantee %s, participation %s, fee %s"
            .formatted(
                Numbers.percent(terms.guarantee()),
                Numbers.percent(terms.participation()),
                Numbers.percent(terms.fee())));
    draft.fact("Paths", sampling.toString());
    SovereignModel model = calibration.fit(draft);
    Map<Risks, List<Double>> spreads = spreads(model);
    List<Block> blocks =
        sampling.run(
            workers,
            "Simulating the fund",
            BLOCK,
            (random, first, paths) -> {
              SovereignPath path =
                  new SovereignPath(
                      model,
                      terms.years(),
                      Math.max(terms.longestTerm(), MartingaleTests.TERM),
                      random);
              Block block =
                  new Block(
                      terms.variants().stream()
                          .map(
                              variant ->
                                  new FundProjection(
                                      terms, variant, requireNonNull(spreads.get(variant.risks()))))
                          .toList(),
                      new MartingaleTests(model, terms.years()));
              for (int i = 0; i < paths; i++) {
                path.draw();
                block.funds().forEach(fund -> fund.run(path));
                block.tests().add(path);
              }
              return block;
            });
    MartingaleTests.report(draft, model.curves(), blocks.stream().map(Block::tests).toList());
    report(blocks);
    return draft.finish();
  }

  private Map<Risks, List<Double>> spreads(SovereignModel model) {
    Map<Risks, List<Double>> spreads = new EnumMap<>(Risks.class);
    CsvText table = new CsvText(List.of("bond", "issuer", "maturity", "risks", "spread_bp"));
    for (Risks risks : terms.variants().stream().map(Variant::risks).distinct().toList()) {
      List<Double> own =
          Problems.mapAll(terms.bonds(), bond -> FundProjection.spread(bond, model, risks));
      spreads.put(risks, own);
      for (int i = 0; i < own.size(); i++) {
        FundTerms.FundBond bond = terms.bonds().get(i);
        table.add(
            i + 1,
            model.curves().get(bond.curve()),
            bond.maturity(),
            Names.of(risks),
            own.get(i) * StudyDraft.BP);
      }
    }
    draft.table("bond-spreads.csv", table);
    return spreads;
  }

  private void report(List<Block> blocks) {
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
      List<FundProjection> parts = blocks.stream().map(block -> block.funds().get(at)).toList();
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
    if (!terms.spreadLosses()
        && terms.variants().stream().anyMatch(variant -> variant.matching() == Matching.Z_SPREAD)
        && (!terms.bonds().isEmpty() || terms.mix().get(0) < 1)) {
      draft.report(
          Finding.warning(
              "spreads-earned",
              "Under a z-spread the bonds earn their spread and never default, so the leakage test"
                  + " departs from 100% and the value is not market-consistent. Set spread-losses"
                  + " to yes to charge the spread as a loss."));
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

  /** The words in which the charted variants differ. */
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
