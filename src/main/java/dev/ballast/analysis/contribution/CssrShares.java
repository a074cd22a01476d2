package dev.ballast.analysis.contribution;

import dev.ballast.close.Close;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Result;
import dev.ballast.figure.Scope;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Rows;
import dev.ballast.va.DebtPlaces;
import dev.ballast.valuation.Bond;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What each bond gives to its currency's credit spread sensitivity ratio (CSSR): its share of the
 * fall in value at the notional VA.
 */
final class CssrShares {
  private final Close close;
  private final Result result;
  private final DebtPlaces places;
  private final Map<String, Ratio> ratios = new TreeMap<>();

  /** What the VA takes off the best estimate, in all and by currency. */
  private final double relief;

  private final Map<String, Double> reliefs = new HashMap<>();

  /**
   * One currency's calculated ratio.
   *
   * @param assets the fall in the bonds, over both currencies of a joint ratio
   * @param liabilities the same for the best estimate
   */
  private record Ratio(double value, double shift, double assets, double liabilities) {}

  CssrShares(Close close) {
    this.close = close;
    this.result = close.result();
    this.places = new DebtPlaces(close.context());
    Rows<Group> groups = close.context().subject().groups();
    this.relief = relief(groups);
    groups.by(Group::currency).forEach((currency, own) -> reliefs.put(currency, relief(own)));
    Figures figures = close.context().figures();
    List<String> currencies =
        Catalogue.find(VaIds.ASSETS_AT_NOTIONAL_VA, result.figures().keySet()).stream()
            .filter(id -> id.scope().equals(Scope.SHARED) && figures.isCalculated(id))
            .map(id -> id.key("currency"))
            .distinct()
            .toList();
    List<String> joint =
        figures.known(VaIds.JOINT_CSSR_TOTAL.of("assets")).isEmpty()
            ? List.of()
            : List.of(
                Codes.EURO,
                close.context().country(result.undertaking().country()).fact().currency());
    for (String currency : currencies) {
      List<String> pooled = joint.contains(currency) ? joint : List.of(currency);
      Optional<Figure> ratio =
          Stream.concat(Stream.of(currency), pooled.stream())
              .flatMap(each -> figures.known(VaIds.CSSR.of(each)).stream())
              .findFirst();
      if (ratio.isPresent() && currencies.containsAll(pooled)) {
        ratios.put(
            currency,
            new Ratio(
                ratio.get().value(),
                value(VaIds.NOTIONAL_VA.of(currency)),
                pooled.stream()
                    .mapToDouble(
                        each ->
                            value(AssetIds.FIXED_INCOME.of(each))
                                - value(VaIds.ASSETS_AT_NOTIONAL_VA.of(each)))
                    .sum(),
                pooled.stream()
                    .mapToDouble(
                        each ->
                            value(LiabilityIds.NON_UNIT_VALUE_IN.of(Scope.WITHOUT_VA, each))
                                - value(VaIds.LIABILITIES_AT_NOTIONAL_VA.of(each)))
                    .sum()));
      }
    }
  }

  /** The currencies whose ratio rests on the bonds. */
  Set<String> currencies() {
    return ratios.keySet();
  }

  /**
   * A bond's part of the ratio; NaN if its currency has none. The parts of a currency add up to its
   * ratio.
   */
  double part(Bond bond) {
    Ratio ratio = ratios.get(bond.asset().currency());
    return ratio == null
        ? Double.NaN
        : ratio.assets() == 0 ? 0 : ratio.value() * fall(bond) / ratio.assets();
  }

  /** How far a bond falls at the notional VA, in the reporting currency. */
  double fall(Bond bond) {
    Asset asset = bond.asset();
    Ratio ratio = ratios.get(asset.currency());
    return ratio == null || (asset.marketValue() > 0 && !places.of(bond).inCssr())
        ? 0
        : close
            .context()
            .converted(
                asset.marketValue()
                    - bond.value(
                        close.valuation().curves().basic(asset.currency()).curve(), ratio.shift()),
                asset.currency());
  }

  /**
   * Estimates the share by which the VA's whole effect grows if a currency's bonds fall by so much
   * more. It serves only to choose the switches to close.
   */
  double growthOfVa(String currency, double moreFall) {
    Ratio ratio = ratios.get(currency);
    if (ratio == null || ratio.value() <= 0 || ratio.liabilities() == 0) {
      return 0;
    }
    double after = Math.max(Math.min((ratio.assets() + moreFall) / ratio.liabilities(), 1), 0);
    return relief == 0
        ? 0
        : (after / ratio.value() - 1) * reliefs.getOrDefault(currency, 0.0) / relief;
  }

  private double relief(Rows<Group> groups) {
    return groups.sum(
        group ->
            value(LiabilityIds.GROUP_BEST_ESTIMATE.of(Scope.WITHOUT_VA, group.name()))
                - value(LiabilityIds.GROUP_BEST_ESTIMATE.of(Scope.WITH_VA, group.name())));
  }

  private double value(FigureId id) {
    return close.context().figures().known(id).map(Figure::value).orElse(0.0);
  }
}
