package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.facts.BondPrices;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The undertaking's own bonds and loans, each with its spread over its currency's basic curve. */
public final class Bonds {
  private final Inputs inputs;
  private final Curves curves;
  private final Rows<Bond> bonds;
  private final Map<String, Rows<Bond>> byCurrency;
  private final Memo<String, Rows<Priced>> priced = new Memo<>();

  private record Priced(Bond bond, double spread) {}

  public Bonds(Inputs inputs, Curves curves) {
    this.inputs = inputs;
    this.curves = curves;
    // A bond that is worth nothing has no spread, and nothing to lose.
    Rows<Asset> debt =
        inputs.ownAssets().where(asset -> asset.assetClass().isDebt() && asset.marketValue() > 0);
    this.bonds =
        debt.with(
            debt.items().stream().map(asset -> new Bond(asset, inputs.subject().date())).toList());
    this.byCurrency = bonds.by(bond -> bond.asset().currency());
  }

  public Rows<Bond> all() {
    return bonds;
  }

  public Set<String> currencies() {
    return Collections.unmodifiableSet(byCurrency.keySet());
  }

  public Figure marketValue(String currency) {
    return inputs
        .figures()
        .fixed(
            "assets.fixed-income." + currency,
            () ->
                inputs.total(
                    "market value of the bonds and loans in "
                        + currency
                        + " that are not unit-linked",
                    in(currency),
                    bond -> currency,
                    bond -> bond.asset().marketValue()));
  }

  /** Their value on another curve, each keeping its spread plus the shift. */
  public Derivation value(String currency, CurveFigure curve, double shift, String formula) {
    Rows<Priced> rows = priced(currency);
    Rows<Double> values =
        rows.with(
            rows.items().stream()
                .map(row -> row.bond().value(curve.curve(), row.spread() + shift))
                .toList());
    requireFinite(values, value -> value);
    return inputs
        .total(formula, values, value -> currency, value -> value)
        .from(curve.figure(), curves.basic(currency).figure());
  }

  /** The extremes of the implied spreads, if there is any bond. */
  public Optional<BondPrices> prices() {
    NavigableMap<Double, Location> extremes = new TreeMap<>();
    for (String currency : currencies()) {
      Rows<Priced> rows = priced(currency);
      Comparator<Integer> bySpread = Comparator.comparingDouble(i -> rows.get(i).spread());
      List<Integer> indices = IntStream.range(0, rows.size()).boxed().toList();
      for (int i :
          List.of(Collections.min(indices, bySpread), Collections.max(indices, bySpread))) {
        extremes.put(rows.get(i).spread(), rows.at(i, ""));
      }
    }
    return extremes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new BondPrices(
                extremes.firstKey(),
                extremes.firstEntry().getValue().toString(),
                extremes.lastKey(),
                extremes.lastEntry().getValue().toString()));
  }

  public Rows<Bond> in(String currency) {
    Rows<Bond> rows = byCurrency.get(currency);
    return rows != null ? rows : bonds.where(bond -> false);
  }

  private Rows<Priced> priced(String currency) {
    return priced.get(
        currency,
        () -> {
          Curve basic = curves.basic(currency).curve();
          Rows<Bond> rows = in(currency);
          Rows<Priced> result =
              rows.with(
                  rows.items().stream()
                      .map(bond -> new Priced(bond, bond.zSpread(basic)))
                      .toList());
          requireFinite(result, Priced::spread);
          return result;
        });
  }

  private static <T> void requireFinite(Rows<T> rows, ToDoubleFunction<T> number) {
    Problems problems = new Problems();
    for (int i = 0; i < rows.size(); i++) {
      if (!Double.isFinite(number.applyAsDouble(rows.get(i)))) {
        problems.add(
            rows.at(i, "market_value"),
            "no sensible spread explains this price. Check it against the nominal, the coupon and"
                + " the maturity.");
      }
    }
    problems.refuseIfAny();
  }
}
