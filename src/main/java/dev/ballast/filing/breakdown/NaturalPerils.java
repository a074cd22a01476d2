package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.CatastropheExposures;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Each natural peril by country and outside Europe, with its exposure and before its reinsurance.
 */
final class NaturalPerils {
  private final Breakdown breakdown;
  private final CatastropheItems items;
  private final CatastropheExposures exposures;
  private final List<String> simplified = new ArrayList<>();

  NaturalPerils(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.items = new CatastropheItems(breakdown);
    this.exposures = new CatastropheExposures(Book.of(breakdown.basis()));
  }

  void add() {
    if (!items.open("natural", breakdown.id(UnderwritingIds.NATURAL))) {
      return;
    }
    CatastropheRisk.perils().forEach(peril -> breakdown.attempt(() -> add(peril)));
    items.diversify(
        "natural",
        SubModule.Kind.NATURAL,
        NonLifeCatastrophes.named(
            CatastropheRisk.perils().stream().map(Names::of).toArray(String[]::new)));
    if (!simplified.isEmpty()) {
      breakdown.say("simplified-perils", String.join(",", simplified));
    }
  }

  private void add(CatastropheRisk peril) {
    String name = Names.of(peril);
    FigureId charge = breakdown.id(UnderwritingIds.PERIL, name);
    if (!items.open(name, charge) || !breakdown.has(charge)) {
      return;
    }
    items.copy(CatastropheItems.GROSS, name, charge.part(UnderwritingIds.BEFORE_REINSURANCE));
    Map<String, Derivation> sums = exposures.sumsInsured(peril);
    // S.27.01 shows the specified loss of subsidence alone before its zones diversify.
    Map<String, Derivation> undiversified =
        peril == CatastropheRisk.SUBSIDENCE ? exposures.undiversifiedLosses(peril) : Map.of();
    List<String> places = new ArrayList<>();
    for (String country : items.countries(charge, UnderwritingIds.PERIL_IN_COUNTRY)) {
      places.add(name + "." + country);
      if (inCountry(name, country)) {
        String place = name + "." + country;
        FigureId specified = breakdown.id(UnderwritingIds.SPECIFIED_LOSS, name, country);
        if (peril != CatastropheRisk.SUBSIDENCE) {
          items.copy("specified-loss", place, specified);
        } else if (breakdown.figures().isCalculated(specified)) {
          items.put("specified-loss", place, () -> requireNonNull(undiversified.get(country)));
        }
        Optional.ofNullable(sums.get(country))
            .ifPresent(exposure -> items.put("exposure", place, () -> exposure));
        factor(place);
      }
    }
    String zoned = name + ".zoned";
    items.total(zoned, places);
    items.total("exposure", zoned, places);
    items.total("specified-loss", zoned, places);
    factor(zoned);
    outside(peril);
    places.add(name + ".other");
    items.total(name + ".all", places);
    if (exposures.isSimplified(peril)) {
      // S.27.01 numbers the perils in this order.
      simplified.add(Integer.toString(CatastropheRisk.perils().indexOf(peril) + 1));
    }
  }

  /** Shows the worse scenario, and returns whether the charge was calculated. */
  private boolean inCountry(String peril, String country) {
    String name = peril + "." + country;
    FigureId charge = breakdown.id(UnderwritingIds.PERIL_IN_COUNTRY, peril, country);
    FigureId a = breakdown.id(UnderwritingIds.PERIL_SCENARIO, peril, country, "a");
    FigureId b = breakdown.id(UnderwritingIds.PERIL_SCENARIO, peril, country, "b");
    FigureId worse = charge;
    if (breakdown.has(a) && breakdown.has(b)) {
      boolean second = Numbers.round(breakdown.need(b).value() - breakdown.need(a).value(), 2) > 0;
      worse = second ? b : a;
      breakdown.say("scenario." + name, second ? "s2c_RT:x135" : "s2c_RT:x134");
    }
    return items.loss(name, charge, worse);
  }

  private void factor(String name) {
    items.put(
        "factor",
        name,
        () -> {
          Figure loss = items.need("specified-loss", name);
          Figure exposure = items.need("exposure", name);
          if (exposure.value() == 0 && loss.value() != 0) {
            throw Breakdown.unknown("the sums insured of " + name);
          }
          return Derivation.of(
                  loss.value() == 0 ? 0 : loss.value() / exposure.value(),
                  Unit.RATE,
                  "specified loss / exposure")
              .from(loss, exposure);
        });
  }

  private void outside(CatastropheRisk peril) {
    String name = Names.of(peril) + ".other";
    Rows<CatastrophePremium> rows =
        breakdown
            .basis()
            .context()
            .subject()
            .rows(CaseTable.CATASTROPHE_PREMIUMS)
            .where(row -> row.risk() == peril);
    if (!items.loss(name, breakdown.id(UnderwritingIds.PERIL_OUTSIDE, Names.of(peril)))
        || rows.isEmpty()) {
      return;
    }
    items.put("premium", name, () -> NonLifeCatastrophes.premium(rows));
    if (rows.items().stream().allMatch(row -> row.region() != null)) {
      rows.by(row -> requireNonNull(row.region()))
          .forEach(
              (region, some) ->
                  items.put(
                      "premium",
                      name + "." + Names.of(region),
                      () -> NonLifeCatastrophes.premium(some)));
      items.nil("premium", name);
    }
  }
}
