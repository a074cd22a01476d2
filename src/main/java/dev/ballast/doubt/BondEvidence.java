package dev.ballast.doubt;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.BondGrade;
import dev.ballast.facts.BondYield;
import dev.ballast.facts.ColumnFit;
import dev.ballast.facts.SpreadRange;
import dev.ballast.facts.StatedDuration;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the bonds' prices, terms and ratings say about each other. */
final class BondEvidence {
  private static final String UNRATED = "unrated";

  /** Durations that agree to within this many years are not worth the rules' time. */
  private static final double ROUNDING = 0.5;

  private final Valuation valuation;
  private final CloseContext context;
  private final Memo<String, SpreadRange> ranges = new Memo<>();

  BondEvidence(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
  }

  List<Object> facts() {
    List<Object> facts = new ArrayList<>();
    if (context.figures().isCalculated(AssetIds.SPREAD_LOSS.of())) {
      FundRows funds = new FundRows(context);
      Rows<Bond> bonds = valuation.bonds().all().where(bond -> funds.matters(bond.asset()));
      Rows<Bond> priced = bonds.where(bond -> !bond.approximate());
      // A convertible bond's price follows its share.
      addYields(
          priced.where(bond -> !bond.asset().isDistressed() && !bond.asset().cic().endsWith("22")),
          facts);
      addDurations(bonds, facts);
      columnFit(
              priced.where(
                  bond -> bond.asset().terms() != null && bond.asset().indexation() == null))
          .ifPresent(facts::add);
    }
    return facts;
  }

  /** A book has thousands of bonds, so the rules see only those outside the range that they set. */
  private void addYields(Rows<Bond> bonds, List<Object> facts) {
    for (int i = 0; i < bonds.size(); i++) {
      Bond bond = bonds.get(i);
      String grade =
          context
              .step(bond.asset().quality())
              .map(step -> String.valueOf(step.fact().step()))
              .orElse(UNRATED);
      SpreadRange range =
          ranges.get(
              grade,
              () ->
                  context
                      .rules()
                      .ask(
                          Topic.ASSET_DOUBTS,
                          "the usual spreads",
                          question -> question.fact(new BondGrade(grade)))
                      .one(SpreadRange.class)
                      .fact());
      boolean low = bond.spread() < range.lowest() && !hasUpside(bond.asset());
      if (low || bond.spread() > range.highest()) {
        facts.add(
            new BondYield(
                bond.asset().id(),
                bonds.at(i, "").toString(),
                grade,
                bond.spread(),
                low ? range.lowest() : range.highest(),
                bond.modifiedDuration()));
      }
    }
  }

  /** A structured note and a bond that follows prices are worth more than their stated payments. */
  private static boolean hasUpside(Asset asset) {
    return (asset.cic().length() == 4 && asset.cic().charAt(2) == '5')
        || asset.indexation() != null;
  }

  private void addDurations(Rows<Bond> bonds, List<Object> facts) {
    double estimated =
        bonds
            .where(bond -> bond.pricing() == Bond.Pricing.FLOATER_DURATION)
            .sum(bond -> context.value(bond.asset()));
    double share = estimated == 0 ? 0 : estimated / bonds.sum(bond -> context.value(bond.asset()));
    for (int i = 0; i < bonds.size(); i++) {
      Bond bond = bonds.get(i);
      Asset asset = bond.asset();
      Double stated = asset.duration();
      boolean fromTerms =
          !bond.approximate()
              && !bond.floats()
              && asset.spreadDuration() == null
              && asset.call() == null;
      if (stated != null
          && (fromTerms
              ? Math.abs(stated - bond.modifiedDuration()) > ROUNDING
              : bond.pricing() == Bond.Pricing.FLOATER_DURATION)) {
        facts.add(
            new StatedDuration(
                asset.id(),
                bonds.at(i, "").toString(),
                stated,
                bond.modifiedDuration(),
                fromTerms,
                share));
      }
    }
  }

  private static Optional<ColumnFit> columnFit(Rows<Bond> bonds) {
    if (bonds.isEmpty()) {
      return Optional.empty();
    }
    int roundValues = 0;
    int roundNominals = 0;
    double[] spreads = new double[bonds.size()];
    double[] swapped = new double[bonds.size()];
    double[] durations = new double[bonds.size()];
    for (int i = 0; i < bonds.size(); i++) {
      Bond bond = bonds.get(i);
      double value = bond.asset().marketValue();
      double nominal = requireNonNull(bond.asset().terms()).nominal();
      int rounder = Long.compare(Digits.grain(value), Digits.grain(nominal));
      roundValues += rounder > 0 ? 1 : 0;
      roundNominals += rounder < 0 ? 1 : 0;
      durations[i] = bond.modifiedDuration();
      spreads[i] = bond.spread();
      // Exchanging the two columns turns the price into its reciprocal.
      swapped[i] = bond.spread() + 2 * StrictMath.log(value / nominal) / durations[i];
    }
    return Optional.of(
        new ColumnFit(
            bonds.location().toString(),
            bonds.size(),
            roundValues,
            roundNominals,
            misfit(spreads, durations),
            misfit(swapped, durations)));
  }

  private static double misfit(double[] spreads, double[] durations) {
    double[] sorted = spreads.clone();
    Arrays.sort(sorted);
    double median = sorted[sorted.length / 2];
    return IntStream.range(0, spreads.length)
            .mapToDouble(i -> Math.abs(spreads[i] - median) * durations[i])
            .sum()
        / spreads.length;
  }
}
