package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.capital.underwriting.HealthEvents;
import dev.ballast.facts.AccidentCountry;
import dev.ballast.facts.AccidentRatio;
import dev.ballast.facts.HealthCatastrophe;
import dev.ballast.facts.Lookup;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Codes;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The health catastrophes, with the persons insured and before their reinsurance. */
final class AccidentsAndPandemic {
  /** The countries that have a row of their own in S.27.01. */
  private static final Set<String> WITH_A_ROW =
      Set.of(
          "AT BE BG HR CY CZ DK EE FI FR GR DE HU IS IE IT LV LT LU MT NL NO PL PT RO SK SI ES SE CH GB"
              .split(" ", -1));

  private static final String PANDEMIC = Names.of(CatastropheRisk.PANDEMIC);
  private static final String CARE = "pandemic.care";

  private static final List<HealthExposure.Event> KINDS_OF_CARE =
      List.of(
          HealthExposure.Event.HOSPITALISATION,
          HealthExposure.Event.CONSULTATION,
          HealthExposure.Event.NO_FORMAL_CARE);

  private final Breakdown breakdown;
  private final CloseContext context;
  private final CatastropheItems items;

  AccidentsAndPandemic(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
    this.items = new CatastropheItems(breakdown);
  }

  void add() {
    if (!breakdown.isCalculated(ScrIds.HEALTH)
        || !items.open("health", breakdown.id(UnderwritingIds.HEALTH_CATASTROPHE))) {
      return;
    }
    accident(CatastropheRisk.MASS_ACCIDENT, SubModule.Kind.MASS_ACCIDENT);
    accident(CatastropheRisk.CONCENTRATION, SubModule.Kind.ACCIDENT_CONCENTRATION);
    if (items.loss(PANDEMIC, charge(CatastropheRisk.PANDEMIC))
        && !rows(CatastropheRisk.PANDEMIC).isEmpty()) {
      breakdown.attempt(this::pandemic);
    } else if (!items.isHeld(PANDEMIC)) {
      items.nil(CatastropheItems.GROSS, PANDEMIC);
    }
    items.diversify(
        "health",
        SubModule.Kind.HEALTH_CATASTROPHE,
        NonLifeCatastrophes.named(
            CatastropheRisk.health().stream().map(Names::of).toArray(String[]::new)));
  }

  private void accident(CatastropheRisk risk, SubModule.Kind matrix) {
    String name = Names.of(risk);
    if (!items.open(name, charge(risk)) || !items.isHeld(name)) {
      return;
    }
    Rows<HealthExposure> all = rows(risk);
    Map<String, String> countsWith = new HashMap<>();
    all.items()
        .forEach(
            row ->
                countsWith.computeIfAbsent(
                    row.country(),
                    country -> risk == CatastropheRisk.MASS_ACCIDENT ? reach(country) : country));
    Map<String, Rows<HealthExposure>> insured =
        all.by(row -> requireNonNull(countsWith.get(row.country())));
    Map<String, String> places = new TreeMap<>();
    for (String country : items.countries(charge(risk), UnderwritingIds.ACCIDENT_IN_COUNTRY)) {
      String place = name + "." + country;
      places.put(country, place);
      Rows<HealthExposure> rows = insured.get(country);
      if (items.loss(place, breakdown.id(UnderwritingIds.ACCIDENT_IN_COUNTRY, name, country))
          && rows != null) {
        events(place, rows, HealthExposure.Event.of(risk));
      }
    }
    items.total(name + ".all", places.values());
    items.diversify(name, matrix, places);
    if (risk == CatastropheRisk.CONCENTRATION) {
      sayOthers(name, places.keySet());
    }
  }

  /** The country with which a small state counts. */
  private String reach(String country) {
    return context
        .rules()
        .ask(
            Topic.HEALTH_CATASTROPHE,
            "a mass accident in " + country,
            question -> question.fact(new AccidentCountry(country)))
        .ifAny(AccidentRatio.class)
        .map(ratio -> ratio.fact().country())
        .orElse(country);
  }

  private void pandemic() {
    Rows<HealthExposure> all = rows(CatastropheRisk.PANDEMIC);
    events(
        PANDEMIC + ".all",
        all.where(row -> !KINDS_OF_CARE.contains(row.event())),
        List.of(HealthExposure.Event.PERMANENT_DISABILITY));
    Map<String, Rows<HealthExposure>> countries = all.by(HealthExposure::country);
    if (countries.keySet().stream().allMatch(Codes::isCountry)) {
      countries.forEach((country, rows) -> pandemic(PANDEMIC + "." + country, rows));
      items.nil(CatastropheItems.GROSS, PANDEMIC);
      sayOthers(PANDEMIC, countries.keySet());
    }
  }

  private void pandemic(String place, Rows<HealthExposure> rows) {
    items.put(
        CatastropheItems.GROSS,
        place,
        () ->
            context
                .rules()
                .ask(
                    Topic.HEALTH_CATASTROPHE,
                    "the loss of " + place,
                    question -> {
                      question.fact(
                          new HealthCatastrophe(CatastropheRisk.PANDEMIC),
                          Grounds.citing(rows.citation()));
                      HealthEvents.of(rows).forEach(question::fact);
                    })
                .derivation(Quantity.CATASTROPHE_LOSS));
    Rows<HealthExposure> medical = rows.where(row -> KINDS_OF_CARE.contains(row.event()));
    events(place, medical, KINDS_OF_CARE);
    for (HealthExposure.Event event : KINDS_OF_CARE) {
      String item = Names.of(event) + "-share";
      if (medical.isEmpty()) {
        items.nil(item, place);
      } else {
        items.put(item, place, () -> shareOfCare(event, items.need(CatastropheItems.GROSS, place)));
      }
    }
  }

  private Derivation shareOfCare(HealthExposure.Event event, Figure loss) {
    Lookup<?> shares = breakdown.parameter(loss, CARE, Lookup.class);
    return Derivation.of(
            (Double) shares.get(Names.of(event)),
            Unit.RATE,
            "the share of the sick who need this care")
        .on(Breakdown.byParameter(CARE))
        .citing(loss.source());
  }

  private void events(String place, Rows<HealthExposure> rows, List<HealthExposure.Event> events) {
    Map<HealthExposure.Event, Rows<HealthExposure>> byEvent = rows.by(HealthExposure::event);
    byEvent.values().stream()
        .mapToDouble(some -> some.sum(HealthExposure::persons))
        .max()
        .ifPresentOrElse(
            most ->
                items.put(
                    "persons",
                    place,
                    () ->
                        Derivation.of(most, Unit.NUMBER, "the most persons of any event")
                            .citing(rows.citation())),
            () -> items.nil("persons", place));
    for (HealthExposure.Event event : events) {
      String name = Names.of(event);
      Rows<HealthExposure> some = byEvent.get(event);
      double persons = some == null ? 0 : some.sum(HealthExposure::persons);
      if (some == null || persons == 0) {
        Stream.of("-persons", "-benefits", "-mean").forEach(item -> items.nil(name + item, place));
        continue;
      }
      double benefits = some.sum(HealthExposure::benefits);
      items.put(
          name + "-persons",
          place,
          () -> Derivation.of(persons, Unit.NUMBER, "the persons insured").citing(some.citation()));
      items.put(
          name + "-benefits",
          place,
          () ->
              Derivation.of(benefits, Unit.AMOUNT, "persons x their mean benefit")
                  .citing(some.citation()));
      items.put(
          name + "-mean",
          place,
          () ->
              Derivation.of(benefits / persons, Unit.AMOUNT, "the mean benefit")
                  .citing(some.citation()));
    }
  }

  private void sayOthers(String risk, Set<String> countries) {
    breakdown.say(
        "other-" + risk + "-countries",
        countries.stream()
            .filter(country -> !WITH_A_ROW.contains(country))
            .sorted()
            .collect(joining(" ")));
  }

  private Rows<HealthExposure> rows(CatastropheRisk risk) {
    return context.subject().rows(CaseTable.HEALTH_CATASTROPHE).where(row -> row.risk() == risk);
  }

  private FigureId charge(CatastropheRisk risk) {
    return breakdown.id(UnderwritingIds.HEALTH_CATASTROPHE_RISK, Names.of(risk));
  }
}
