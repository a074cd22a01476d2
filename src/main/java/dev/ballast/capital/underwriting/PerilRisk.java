package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.Peril;
import dev.ballast.facts.PerilCountry;
import dev.ballast.facts.PerilEvents;
import dev.ballast.facts.PerilScenarios;
import dev.ballast.facts.PerilTerms;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Exposures;
import dev.ballast.model.Names;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** One natural peril. */
final class PerilRisk {
  private final Book book;
  private final CloseContext context;
  private final CatastropheRisk peril;
  private final String name;

  PerilRisk(Book book, CatastropheRisk peril) {
    this.book = book;
    this.context = book.context();
    this.peril = peril;
    this.name = Names.of(peril);
  }

  Figure charge() {
    FigureId id = book.id(UnderwritingIds.PERIL, name);
    return book.figure(
        id,
        () -> {
          Answer law =
              context
                  .rules()
                  .ask(
                      Topic.NATURAL_CATASTROPHE,
                      "the peril " + name,
                      question -> question.fact(new Peril(peril)));
          Decided<PerilEvents> events = law.one(PerilEvents.class);
          Map<String, Figure> charges =
              Parts.of(
                  zonedCountries().entrySet(),
                  Map.Entry::getKey,
                  country -> inCountry(country.getKey(), country.getValue(), events));
          if (book.rows(CaseTable.CATASTROPHE_PREMIUMS).items().stream()
                  .anyMatch(row -> row.risk() == peril)
              || book.givesWithin(UnderwritingIds.PERIL_OUTSIDE, name)) {
            charges.put(
                CatastropheTreaty.OUTSIDE,
                new PremiumCatastrophes(book)
                    .charge(peril, CatastropheTreaty.OUTSIDE, UnderwritingIds.PERIL_OUTSIDE, name));
          }
          Decided<Correlations> matrix = law.one(Correlations.class);
          if (charges.isEmpty()) {
            Derivation none =
                Derivation.of(
                        0,
                        Unit.AMOUNT,
                        "none: the law has no factor for this peril in the countries that are"
                            + " listed")
                    .citing(
                        book.rows(CaseTable.NATURAL_PERILS)
                            .where(row -> row.peril() == peril)
                            .citation());
            book.figure(id.part(UnderwritingIds.BEFORE_REINSURANCE.fixed()), () -> none);
            return none;
          }
          BeforeReinsurance.add(book, id, charges, gross -> Aggregator.aggregate(matrix, gross));
          return Aggregator.aggregate(matrix, charges);
        });
  }

  /**
   * The countries that bear a charge. A country that has only given figures has no sums insured.
   */
  Map<String, List<ZonedSums>> zonedCountries() {
    Map<String, List<ZonedSums>> countries = new TreeMap<>();
    book.givenCountries(UnderwritingIds.PERIL_IN_COUNTRY, name)
        .forEach(country -> countries.put(country, new ArrayList<>()));
    Problems problems = new Problems();
    listed()
        .forEach(
            (country, rows) ->
                problems
                    .attemptAt(
                        rows.at(0, "country"),
                        () ->
                            context
                                .rules()
                                .ask(
                                    Topic.NATURAL_CATASTROPHE,
                                    name + " in " + country,
                                    question ->
                                        question.fact(
                                            new PerilCountry(
                                                peril,
                                                country,
                                                context.country(country).fact().eea())))
                                .ifAny(PerilTerms.class))
                    .flatMap(terms -> terms)
                    .ifPresent(
                        terms ->
                            countries
                                .computeIfAbsent(terms.fact().country(), key -> new ArrayList<>())
                                .add(new ZonedSums(terms, rows))));
    problems.refuseIfAny();
    return countries;
  }

  private Map<String, Rows<PerilExposure>> listed() {
    Map<String, Rows<PerilExposure>> listed = new TreeMap<>();
    Exposures.byCountry(context.subject())
        .forEach(
            (country, perils) -> {
              Rows<PerilExposure> rows = perils.get(peril);
              if (rows != null) {
                listed.put(country, rows);
              }
            });
    return listed;
  }

  private Figure inCountry(String country, List<ZonedSums> sums, Decided<PerilEvents> events) {
    Book covered = book.forCountry(peril, country);
    FigureId id = covered.id(UnderwritingIds.PERIL_IN_COUNTRY, name, country);
    return covered.figure(
        id,
        () -> {
          Book whole = book.whole();
          Figure loss =
              whole.figure(
                  whole.id(UnderwritingIds.SPECIFIED_LOSS, name, country),
                  () -> {
                    if (sums.isEmpty()) {
                      throw book.lacking(CaseTable.NATURAL_PERILS, name + " in " + country);
                    }
                    return new SpecifiedLoss(context, name, sums).derivation();
                  });
          List<Double> first = events.fact().scenarioA();
          List<Double> second = events.fact().scenarioB();
          Grounds grounds = Grounds.of(loss).and(events.grounds());
          whole.figure(
              whole
                  .basis()
                  .id(UnderwritingIds.PERIL_IN_COUNTRY, name, country)
                  .part(UnderwritingIds.BEFORE_REINSURANCE.fixed()),
              () ->
                  new Derivation(
                      loss.value() * Math.max(sum(first), sum(second)),
                      Unit.AMOUNT,
                      "the specified loss x the shares of the scenario's events",
                      grounds));
          Programme programme = new Programme(covered, peril, country);
          if (second.isEmpty()) {
            return programme.retained(id, losses(loss, first), 1, grounds);
          }
          BiFunction<String, List<Double>, Figure> scenario =
              (letter, shares) -> {
                FigureId own = covered.id(UnderwritingIds.PERIL_SCENARIO, name, country, letter);
                return covered.figure(
                    own, () -> programme.retained(own, losses(loss, shares), 1, grounds));
              };
          Figure a = scenario.apply("a", first);
          Figure b = scenario.apply("b", second);
          return context
              .rules()
              .ask(
                  Topic.NATURAL_CATASTROPHE,
                  id,
                  question ->
                      question.fact(new PerilScenarios(a.value(), b.value()), Grounds.of(a, b)))
              .derivation(Quantity.CATASTROPHE_CHARGE);
        });
  }

  private static List<Double> losses(Figure specified, List<Double> shares) {
    return shares.stream().map(share -> share * specified.value()).toList();
  }

  private static double sum(List<Double> shares) {
    return shares.stream().mapToDouble(share -> share).sum();
  }
}
