package dev.ballast.capital.underwriting;

import dev.ballast.facts.PerilTerms;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;
import dev.ballast.model.PerilExposure;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The exposures behind the catastrophe charges, for the templates that show them. */
public final class CatastropheExposures {
  private final Book book;

  /**
   * One of the largest risks, which the scenario hits.
   *
   * @param net its loss, less the recoverable that its own row states
   */
  public record Hit(
      String name, double sumInsured, double lossShare, double net, Grounds grounds) {}

  public CatastropheExposures(Book book) {
    this.book = book;
  }

  /** The risks that the scenario hits, the largest first. */
  public List<Hit> largest(CatastropheRisk risk) {
    return new LargestRisks(book, risk).hit();
  }

  /** The sums insured against a peril, for each country that bears a charge and lists any. */
  public Map<String, Derivation> sumsInsured(CatastropheRisk peril) {
    return byCountry(
        peril,
        "the sums insured, with onshore property and motor at the weights of the peril",
        sums -> sums.stream().mapToDouble(CatastropheExposures::weighted).sum());
  }

  /** The specified losses of the same countries, before the diversification between zones. */
  public Map<String, Derivation> undiversifiedLosses(CatastropheRisk peril) {
    return byCountry(
        peril,
        "the country's factor x the sum of the zones' weighted sums insured",
        sums -> new SpecifiedLoss(book.context(), Names.of(peril), sums).undiversified());
  }

  private Map<String, Derivation> byCountry(
      CatastropheRisk peril, String formula, ToDoubleFunction<List<ZonedSums>> amount) {
    Map<String, Derivation> countries = new TreeMap<>();
    new PerilRisk(book, peril)
        .zonedCountries()
        .forEach(
            (country, sums) -> {
              if (!sums.isEmpty()) {
                countries.put(
                    country,
                    new Derivation(
                        amount.applyAsDouble(sums),
                        Unit.AMOUNT,
                        formula,
                        Grounds.all(
                            sums.stream()
                                .map(
                                    each ->
                                        each.terms()
                                            .grounds()
                                            .and(Grounds.citing(each.rows().citation())))
                                .toList())));
              }
            });
    return countries;
  }

  /** Whether sums insured with no zone take a country's highest weight, under Article 90b. */
  public boolean isSimplified(CatastropheRisk peril) {
    return new PerilRisk(book, peril)
        .zonedCountries().values().stream()
            .flatMap(List::stream)
            .anyMatch(
                sums ->
                    sums.terms().fact().zoneCount() > 1
                        && sums.byZone().containsKey(PerilExposure.UNZONED));
  }

  private static double weighted(ZonedSums sums) {
    PerilTerms terms = sums.terms().fact();
    return sums.byZone().values().stream()
        .mapToDouble(
            zone ->
                zone.property()
                    + terms.onshoreWeight() * zone.onshore()
                    + terms.motorWeight() * zone.motor())
        .sum();
  }
}
