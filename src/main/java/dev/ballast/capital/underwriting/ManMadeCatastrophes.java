package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.MotorLiability;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SubModule;
import dev.ballast.facts.Vehicles;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Codes;
import dev.ballast.model.Exposures;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The man-made catastrophes: motor, marine, aviation, fire, liability and credit. */
final class ManMadeCatastrophes {
  private static final Rows.View<InsuredVehicles, Map<Double, Double>> BY_LIMIT =
      new Rows.View<>(
          rows ->
              rows.items().stream()
                  .collect(
                      Collectors.groupingBy(
                          InsuredVehicles::policyLimit,
                          TreeMap::new,
                          Collectors.summingDouble(row -> row.count() * row.share()))));

  private final Book book;
  private final PremiumCatastrophes premiums;

  /** The six sub-modules. */
  private enum Disaster {
    MOTOR,
    MARINE,
    AVIATION,
    FIRE,
    LIABILITY,
    CREDIT;

    /** The names by which the tables describe it. */
    List<CatastropheRisk> risks() {
      return switch (this) {
        case MOTOR -> List.of(CatastropheRisk.MOTOR);
        case MARINE -> List.of(CatastropheRisk.VESSEL, CatastropheRisk.PLATFORM);
        case AVIATION -> List.of(CatastropheRisk.AIRCRAFT);
        case FIRE -> List.of(CatastropheRisk.FIRE);
        case LIABILITY -> CatastropheRisk.liabilityGroups();
        case CREDIT -> List.of(CatastropheRisk.CREDIT, CatastropheRisk.RECESSION);
      };
    }
  }

  ManMadeCatastrophes(Book book) {
    this.book =
        book.forRisks(
            Stream.of(Disaster.values()).flatMap(disaster -> disaster.risks().stream()).toList());
    this.premiums = new PremiumCatastrophes(this.book);
  }

  Figure charge() {
    return book.aggregate(
        book.id(UnderwritingIds.MAN_MADE),
        SubModule.Kind.MAN_MADE,
        CaseTable.LARGEST_RISKS,
        () ->
            Parts.of(
                Stream.of(Disaster.values())
                    .filter(
                        each ->
                            each.risks().stream().anyMatch(this::isListed)
                                || book.givesWithin(UnderwritingIds.MAN_MADE_RISK, Names.of(each)))
                    .toList(),
                Names::of,
                this::charge));
  }

  private Figure charge(Disaster disaster) {
    List<String> key = List.of(Names.of(disaster));
    Book covered = book.forRisks(disaster.risks());
    return switch (disaster) {
      case MOTOR ->
          new Programme(covered, CatastropheRisk.MOTOR, "")
              .charge(UnderwritingIds.MAN_MADE_RISK, key, this::motorLoss);
      case AVIATION, FIRE ->
          new LargestRisks(covered, disaster.risks().get(0))
              .charge(UnderwritingIds.MAN_MADE_RISK, key.get(0));
      case MARINE -> fromParts(covered, disaster, SubModule.Kind.MARINE);
      case LIABILITY -> fromParts(covered, disaster, SubModule.Kind.LIABILITY);
      case CREDIT -> fromParts(covered, disaster, SubModule.Kind.CREDIT);
    };
  }

  private Figure fromParts(Book covered, Disaster disaster, SubModule.Kind kind) {
    String name = Names.of(disaster);
    return covered.aggregate(
        covered.id(UnderwritingIds.MAN_MADE_RISK, name),
        kind,
        CaseTable.LARGEST_RISKS,
        () ->
            Parts.of(
                disaster.risks().stream()
                    .filter(
                        risk ->
                            isListed(risk)
                                || book.givesWithin(
                                    UnderwritingIds.MAN_MADE_PART, name, partKey(risk)))
                    .toList(),
                Names::of,
                risk ->
                    disaster == Disaster.LIABILITY
                        ? premiums.liability(risk)
                        : risk == CatastropheRisk.RECESSION
                            ? premiums.charge(
                                risk, "", UnderwritingIds.MAN_MADE_PART, name, partKey(risk))
                            : new LargestRisks(covered.forCountry(risk, ""), risk)
                                .charge(UnderwritingIds.MAN_MADE_PART, name, partKey(risk))));
  }

  private static String partKey(CatastropheRisk risk) {
    return risk == CatastropheRisk.CREDIT ? "default" : PremiumCatastrophes.number(risk);
  }

  private boolean isListed(CatastropheRisk risk) {
    return Exposures.lists(book.context().subject(), risk);
  }

  private Figure motorLoss(FigureId id) {
    return book.basis()
        .decide(
            Topic.MAN_MADE_CATASTROPHE,
            id,
            Quantity.CATASTROPHE_LOSS,
            question -> {
              Rows<InsuredVehicles> rows = book.rows(CaseTable.VEHICLES);
              if (rows.isEmpty()) {
                throw book.lacking(CaseTable.VEHICLES, "the insured vehicles");
              }
              Figure euro = book.context().exchangeRate(Codes.EURO);
              question.fact(
                  new MotorLiability(euro.value()),
                  Grounds.of(euro).and(Grounds.citing(rows.citation())));
              rows.view(BY_LIMIT)
                  .forEach(
                      (limit, count) -> question.fact(new Vehicles(limit / euro.value(), count)));
            });
  }
}
