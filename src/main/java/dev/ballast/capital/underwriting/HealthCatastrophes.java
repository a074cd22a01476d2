package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.AccidentCountry;
import dev.ballast.facts.AccidentRatio;
import dev.ballast.facts.HealthCatastrophe;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Health catastrophe risk: mass accident, accident concentration and pandemic. */
final class HealthCatastrophes {
  private final Book book;
  private final CloseContext context;

  HealthCatastrophes(Book book) {
    this.book = book.forRisks(CatastropheRisk.health());
    this.context = book.context();
  }

  Figure charge() {
    return book.aggregate(
        book.id(UnderwritingIds.HEALTH_CATASTROPHE, GrossOrNet.GROSS.key()),
        SubModule.Kind.HEALTH_CATASTROPHE,
        CaseTable.HEALTH_CATASTROPHE,
        () ->
            Parts.of(
                CatastropheRisk.health().stream()
                    .filter(
                        risk ->
                            !rows(risk).isEmpty()
                                || book.givesWithin(
                                    UnderwritingIds.HEALTH_CATASTROPHE_RISK, Names.of(risk)))
                    .toList(),
                Names::of,
                this::charge));
  }

  private Figure charge(CatastropheRisk risk) {
    String name = Names.of(risk);
    Book covered = book.forRisks(List.of(risk));
    if (!risk.isByCountry()) {
      return new Programme(covered, risk, "")
          .charge(
              UnderwritingIds.HEALTH_CATASTROPHE_RISK,
              List.of(name),
              id -> loss(id, risk, rows(risk), Optional.empty()));
    }
    return covered.aggregate(
        covered.id(UnderwritingIds.HEALTH_CATASTROPHE_RISK, name),
        risk == CatastropheRisk.MASS_ACCIDENT
            ? SubModule.Kind.MASS_ACCIDENT
            : SubModule.Kind.ACCIDENT_CONCENTRATION,
        CaseTable.HEALTH_CATASTROPHE,
        () -> byCountry(risk));
  }

  private Map<String, Figure> byCountry(CatastropheRisk risk) {
    Rows<HealthExposure> all = rows(risk);
    Map<String, Set<String>> countries = new TreeMap<>();
    Map<String, Decided<AccidentRatio>> ratios = new HashMap<>();
    book.givenCountries(UnderwritingIds.ACCIDENT_IN_COUNTRY, Names.of(risk))
        .forEach(country -> countries.put(country, new HashSet<>()));
    for (String country : all.by(HealthExposure::country).keySet()) {
      if (risk == CatastropheRisk.CONCENTRATION) {
        countries.put(country, Set.of(country));
        continue;
      }
      context
          .rules()
          .ask(
              Topic.HEALTH_CATASTROPHE,
              "a mass accident in " + country,
              question -> question.fact(new AccidentCountry(country)))
          .ifAny(AccidentRatio.class)
          .ifPresent(
              ratio -> {
                ratios.put(ratio.fact().country(), ratio);
                countries
                    .computeIfAbsent(ratio.fact().country(), key -> new HashSet<>())
                    .add(country);
              });
    }
    return Parts.of(
        countries.entrySet(),
        Map.Entry::getKey,
        each ->
            new Programme(book.forCountry(risk, each.getKey()), risk, each.getKey())
                .charge(
                    UnderwritingIds.ACCIDENT_IN_COUNTRY,
                    List.of(Names.of(risk), each.getKey()),
                    id ->
                        loss(
                            id,
                            risk,
                            all.where(row -> each.getValue().contains(row.country())),
                            Optional.ofNullable(ratios.get(each.getKey())))));
  }

  private Figure loss(
      FigureId id,
      CatastropheRisk risk,
      Rows<HealthExposure> rows,
      Optional<Decided<AccidentRatio>> ratio) {
    return book.figure(
        id,
        () -> {
          if (rows.isEmpty()) {
            throw book.lacking(CaseTable.HEALTH_CATASTROPHE, Names.of(risk));
          }
          Problems problems = new Problems();
          Optional<Derivation> loss =
              problems.attemptAt(
                  rows.location(),
                  () ->
                      context
                          .rules()
                          .ask(
                              Topic.HEALTH_CATASTROPHE,
                              id,
                              question -> {
                                question.fact(
                                    new HealthCatastrophe(risk), Grounds.citing(rows.citation()));
                                ratio.ifPresent(question::fact);
                                HealthEvents.of(rows).forEach(question::fact);
                              })
                          .derivation(Quantity.CATASTROPHE_LOSS));
          problems.refuseIfAny();
          return loss.orElseThrow();
        });
  }

  private Rows<HealthExposure> rows(CatastropheRisk risk) {
    return book.rows(CaseTable.HEALTH_CATASTROPHE).where(row -> row.risk() == risk);
  }
}
