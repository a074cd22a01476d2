package dev.ballast.capital.underwriting;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.facts.PerilTerms;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Problems;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The specified loss of one peril in one country, from the sums insured in its zones. */
final class SpecifiedLoss {
  private final CloseContext context;
  private final String peril;
  private final List<ZonedSums> sums;
  private final PerilTerms terms;
  private final String place;

  /** The sums are those of the country, and of any small state that counts with it. */
  SpecifiedLoss(CloseContext context, String peril, List<ZonedSums> sums) {
    this.context = context;
    this.peril = peril;
    this.sums = sums;
    this.terms = sums.get(0).terms().fact();
    this.place = peril + " in " + terms.country();
  }

  Derivation derivation() {
    Map<Integer, Double> losses = losses();
    double unzoned = requireNonNullElse(losses.remove(PerilExposure.UNZONED), 0.0);
    if (unzoned > 0 && terms.zoneCount() > 1) {
      context
          .simplifications()
          .add(
              "highest-zone-weight",
              "Sums insured with no zone take their country's highest weight, under Article 90b",
              place);
    }
    boolean correlated = terms.hasCorrelations();
    if (!correlated && losses.size() > 1) {
      context
          .figures()
          .report(
              Finding.warning(
                      "zone-correlations-missing",
                      ("The correlations between the zones for %s are not known, so they are taken"
                              + " as 1. That overstates the charge. Give the specified loss in the"
                              + " given table, or leave the zones empty.")
                          .formatted(place))
                  .proForma()
                  .citing("Delegated Regulation 2015/35 Annexes XXII to XXVI"));
    }
    double zoned =
        Aggregator.root(
            losses.entrySet().stream()
                .map(loss -> Map.entry(loss.getKey().toString(), loss.getValue()))
                .toList(),
            (first, second) -> correlated ? terms.correlation(first.getKey(), second.getKey()) : 1,
            Map.Entry::getValue);
    return new Derivation(
            zoned + unzoned,
            Unit.AMOUNT,
            "the country's factor of "
                + Numbers.percent(terms.factor())
                + " x the zones' weighted sums insured, aggregated with "
                + (correlated ? "their correlations" : "correlations of 1")
                + (unzoned > 0
                    ? ", + that factor x the highest weight x the sums with no zone"
                    : ""),
            Grounds.all(
                sums.stream()
                    .map(each -> each.terms().grounds().and(Grounds.citing(each.rows().citation())))
                    .toList()))
        .citing(terms.zones().source().cite("the zones' weights and correlations"));
  }

  /** The zones' losses, added up as if they did not diversify. */
  double undiversified() {
    return losses().values().stream().mapToDouble(loss -> loss).sum();
  }

  private Map<Integer, Double> losses() {
    Map<Integer, Double> losses = new TreeMap<>();
    zones()
        .forEach(
            (number, zone) -> {
              double loss =
                  terms.factor()
                      * weight(number)
                      * (zone.property()
                          + terms.onshoreWeight() * zone.onshore()
                          + terms.motorWeight() * zone.motor());
              if (loss > 0) {
                losses.put(number, terms.capped() ? Math.min(loss, zone.greatestLoss()) : loss);
              }
            });
    return losses;
  }

  private Map<Integer, ZonedSums.Zone> zones() {
    Map<Integer, ZonedSums.Zone> zones = new TreeMap<>();
    Problems problems = new Problems();
    for (ZonedSums each : sums) {
      each.byZone()
          .forEach(
              (number, zone) -> {
                zones.merge(number, zone, ZonedSums.Zone::plus);
                if (number != PerilExposure.UNZONED && !terms.zones().hasRow(number.toString())) {
                  problems.add(
                      each.rows().at(zone.firstRow(), "zone"),
                      "%s has no zone %s for %s. It has %s, numbered from 1 as in Annex IX. A zone's number is not its postcode."
                          .formatted(terms.country(), number, peril, terms.zoneCount()));
                }
              });
    }
    problems.refuseIfAny();
    return zones;
  }

  private double weight(int zone) {
    return zone != PerilExposure.UNZONED ? terms.weight(zone) : terms.highestWeight();
  }
}
