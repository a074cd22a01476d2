package dev.ballast.study.guarantees;

import static java.util.Objects.requireNonNull;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Exhibit.Listing;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Refusal;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.guarantees.SovereignModel.Sovereign;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceFit;
import dev.ballast.study.rates.PriceFit.Target;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.study.rates.StatedFactor;
import dev.ballast.table.CsvText;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Fits the rate to the swaps, then each credit spread to the CDS, then liquidity to the bonds. */
final class SovereignCalibration {
  private static final int PARAMETERS = 4;

  private final SovereignMarket market;
  private final StatedFactor rate;
  private final Map<String, StatedFactor> credit = new TreeMap<>();
  private final Map<String, StatedFactor> liquidity = new TreeMap<>();
  private final double creditCorrelation;
  private final double liquidityCorrelation;
  private final Listing parameters =
      Listing.of(
              "The factors",
              1,
              "Factor",
              "Start, %",
              "Speed",
              "Level, %",
              "Volatility, %",
              "RMSD",
              "Largest error, %")
          .asHeadline();
  private final CsvText prices = new CsvText(List.of("factor", "maturity", "market", "model"));
  private final List<Exhibit> exhibits = new ArrayList<>(List.of(parameters));

  SovereignCalibration(Yaml model, SovereignMarket market) {
    this.market = market;
    model.allowing("rate", "issuers", "correlations");
    rate = StatedFactor.read(model.get("rate"), PriceModel.VASICEK);
    Yaml issuers = model.get("issuers");
    for (String name :
        Stream.concat(market.issuers().stream(), issuers.entries().keySet().stream()).toList()) {
      Yaml issuer = issuers.get(name).allowing("credit", "liquidity");
      if (name.equals(SovereignModel.RISK_FREE)) {
        issuer.reject("'" + name + "' is the curve of the swaps, and cannot name an issuer.");
      }
      credit.put(name, StatedFactor.read(issuer.get("credit"), PriceModel.CIR));
      liquidity.put(name, StatedFactor.read(issuer.get("liquidity"), PriceModel.CONVENIENCE));
    }
    Yaml correlations = model.get("correlations").allowing("credit", "liquidity");
    creditCorrelation = correlation(correlations.get("credit"));
    liquidityCorrelation = correlation(correlations.get("liquidity"));
  }

  /**
   * Reads one correlation for all pairs of issuers. With n issuers it cannot be below -1 / (n - 1).
   */
  private double correlation(Yaml key) {
    int others = credit.size() - 1;
    return StudyFiles.rate(others > 0 ? key.required() : key, -1.0 / Math.max(others, 1), 1)
        .orElse(0.0);
  }

  List<String> curves() {
    return Stream.concat(Stream.of(SovereignModel.RISK_FREE), credit.keySet().stream()).toList();
  }

  SovereignModel fit(StudyDraft draft) {
    MeanReverting shortRate =
        fit(
            draft,
            "rate",
            PriceModel.VASICEK,
            rate,
            market.riskFreePrices(),
            years -> 1,
            "market.swaps");
    List<Sovereign> issuers = new ArrayList<>();
    credit.forEach(
        (name, stated) -> {
          MeanReverting spread =
              fit(
                  draft,
                  "credit." + name,
                  PriceModel.CIR,
                  stated,
                  market.survival(name),
                  years -> 1,
                  "market.cds");
          MeanReverting convenience =
              fit(
                  draft,
                  "liquidity." + name,
                  PriceModel.CONVENIENCE,
                  requireNonNull(liquidity.get(name)),
                  market.bondPrices(name),
                  years ->
                      PriceModel.VASICEK.price(shortRate, years)
                          * PriceModel.CIR.price(spread, years),
                  "market.yields");
          issuers.add(new Sovereign(name, spread, convenience));
        });
    draft.table("calibration.csv", prices);
    draft.chapter(
        "Calibration",
        "The rate is fitted to the swaps' prices, credit to survival probabilities, and liquidity"
            + " to the bonds' prices. RMSD is the root mean square of the errors. The charts show"
            + " each as a continuously compounded rate.",
        exhibits);
    return new SovereignModel(shortRate, issuers, creditCorrelation, liquidityCorrelation);
  }

  private MeanReverting fit(
      StudyDraft draft,
      String name,
      PriceModel model,
      StatedFactor stated,
      SortedMap<Double, Double> quotes,
      DoubleUnaryOperator others,
      String table) {
    List<Target> targets =
        quotes.entrySet().stream()
            .map(
                quote ->
                    new Target(
                        quote.getKey(), quote.getValue(), others.applyAsDouble(quote.getKey())))
            .toList();
    if (stated.whole().isEmpty() && targets.size() < PARAMETERS) {
      throw new Refusal(
          "The factor %s has %s quotes in %s, and a fit needs %s. Add some, or state its start, speed, level and volatility."
              .formatted(name, targets.size(), table, PARAMETERS));
    }
    PriceFit fit = new PriceFit(model, targets, stated);
    MeanReverting factor = stated.whole().orElseGet(fit::fit);
    if (stated.volatility() == null) {
      draft.report(
          Finding.warning(
              "volatility-from-curve",
              "A volatility is fitted to a curve, which barely identifies it, and the guarantees'"
                  + " value rests on it. State it from option prices or from history."));
    }
    String id = "model." + name;
    List<String> row = new ArrayList<>(List.of(name));
    row.addAll(factor.enter(draft, id, stated.describe("least squares on prices")));
    double error = targets.isEmpty() ? Double.NaN : fit.error(factor);
    double largest = targets.isEmpty() ? Double.NaN : fit.largestRelativeError(factor);
    row.add(
        Exhibit.number(
            draft.figure(id + ".rmsd", error, Unit.NUMBER, "root mean square of model - market"),
            4));
    row.add(
        Exhibit.number(
            100
                * draft.figure(
                    id + ".largest-error", largest, Unit.RATE, "largest |model / market - 1|"),
            2));
    parameters.rows().add(row);
    if (!targets.isEmpty()) {
      targets.forEach(
          target -> prices.add(name, target.years(), target.price(), fit.price(factor, target)));
      exhibits.add(
          new Exhibit.Lines(
              name,
              new Exhibit.Axis("Maturity, years", 1),
              new Exhibit.Axis(
                  model == PriceModel.CIR ? "Average default rate, %" : "Zero rate, %", 2),
              List.of(
                  rates("Model", 0, targets, target -> fit.price(factor, target)),
                  rates("Market", 1, targets, Target::price))));
    }
    return factor;
  }

  private static Exhibit.Trace rates(
      String name, int colour, List<Target> targets, ToDoubleFunction<Target> price) {
    return new Exhibit.Trace(
        name,
        colour,
        colour > 0,
        targets.stream().map(Target::years).toList(),
        targets.stream()
            .map(target -> -100 * StrictMath.log(price.applyAsDouble(target)) / target.years())
            .toList());
  }
}
