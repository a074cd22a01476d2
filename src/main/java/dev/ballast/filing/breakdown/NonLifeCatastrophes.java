package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.CatastropheExposures;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Codes;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The non-life catastrophes, with their exposures and before their reinsurance. */
final class NonLifeCatastrophes {
  private final Breakdown breakdown;
  private final CatastropheItems items;
  private final CatastropheExposures exposures;
  private final Case subject;

  NonLifeCatastrophes(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.items = new CatastropheItems(breakdown);
    this.exposures = new CatastropheExposures(Book.of(breakdown.basis()));
    this.subject = breakdown.basis().context().subject();
  }

  void add() {
    if (!breakdown.isCalculated(ScrIds.NON_LIFE)
        || !items.open("non-life", breakdown.id(UnderwritingIds.CATASTROPHE))) {
      return;
    }
    new NaturalPerils(breakdown).add();
    nonProportional();
    if (items.open("man-made", breakdown.id(UnderwritingIds.MAN_MADE))) {
      motor();
      marine();
      items.loss("aviation", manMade("aviation"));
      items.loss("fire", manMade("fire"));
      liability();
      credit();
      items.diversify(
          "man-made",
          SubModule.Kind.MAN_MADE,
          named("motor", "marine", "aviation", "fire", "liability", "credit"));
    }
    other();
    items.diversify(
        "non-life",
        SubModule.Kind.NON_LIFE_CATASTROPHE,
        named("natural", "non-proportional", "man-made", "other"));
  }

  private void nonProportional() {
    FigureId charge = breakdown.id(UnderwritingIds.NON_PROPORTIONAL);
    if (breakdown.figures().isCalculated(charge)
        && !breakdown.has(charge.part(UnderwritingIds.BEFORE_REINSURANCE))) {
      items.nil(CatastropheItems.CHARGE, "non-proportional");
    } else {
      onPremium("non-proportional", charge, CatastropheRisk.NON_PROPORTIONAL_PROPERTY);
    }
  }

  private void motor() {
    Rows<InsuredVehicles> rows = subject.rows(CaseTable.VEHICLES);
    if (items.loss("motor", manMade("motor")) && !rows.isEmpty()) {
      items.put("high-limit", "motor", () -> vehicles(rows, true));
      items.put("low-limit", "motor", () -> vehicles(rows, false));
    }
  }

  private Derivation vehicles(Rows<InsuredVehicles> rows, boolean above) {
    String parameter = "motor.high-limit";
    double limit =
        breakdown.parameter(
            breakdown.need(manMade("motor").part(UnderwritingIds.BEFORE_REINSURANCE)),
            parameter,
            Double.class);
    Figure euro = breakdown.basis().context().exchangeRate(Codes.EURO);
    return Derivation.of(
            rows.sum(
                row ->
                    (row.policyLimit() / euro.value() > limit) == above
                        ? row.count() * row.share()
                        : 0),
            Unit.NUMBER,
            "the vehicles whose policy limit is " + (above ? "above" : "at most") + " the law's")
        .from(euro)
        .on(Breakdown.byParameter(parameter))
        .citing(rows.citation());
  }

  private void marine() {
    if (!items.open("marine", manMade("marine"))) {
      return;
    }
    Map<String, String> parts = new TreeMap<>();
    for (CatastropheRisk risk : List.of(CatastropheRisk.VESSEL, CatastropheRisk.PLATFORM)) {
      String key = Names.of(risk);
      parts.put(key, "marine." + key);
      if (items.loss("marine." + key, breakdown.id(UnderwritingIds.MAN_MADE_PART, "marine", key))) {
        exposures.largest(risk).forEach(hit -> breakdown.say("largest-" + key, hit.name()));
      }
    }
    together("marine", SubModule.Kind.MARINE, parts);
  }

  private void liability() {
    if (!items.open("liability", manMade("liability"))) {
      return;
    }
    Map<String, String> parts = new TreeMap<>();
    for (CatastropheRisk group : CatastropheRisk.liabilityGroups()) {
      String number = Integer.toString(parts.size() + 1);
      String name = "liability." + number;
      parts.put(Names.of(group), name);
      if (onPremium(
          name, breakdown.id(UnderwritingIds.MAN_MADE_PART, "liability", number), group)) {
        items.copy(
            "claims", name, breakdown.id(UnderwritingIds.LIABILITY_CLAIMS, "liability", number));
        Rows<CatastrophePremium> rows = premiums(group);
        double limit =
            rows.items().stream()
                .mapToDouble(
                    row -> requireNonNullElse(row.largestLimit(), Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
        if (Double.isFinite(limit)) {
          items.put(
              "limit",
              name,
              () ->
                  Derivation.of(limit, Unit.AMOUNT, "the largest limit of liability")
                      .citing(rows.citation()));
        } else {
          items.nil("limit", name);
        }
      }
    }
    items.total("premium", "liability.all", parts.values());
    together("liability", SubModule.Kind.LIABILITY, parts);
  }

  private void credit() {
    if (!items.open("credit", manMade("credit"))) {
      return;
    }
    if (items.loss(
        "credit.default", breakdown.id(UnderwritingIds.MAN_MADE_PART, "credit", "default"))) {
      defaults(exposures.largest(CatastropheRisk.CREDIT));
    }
    onPremium(
        "credit.recession",
        breakdown.id(UnderwritingIds.MAN_MADE_PART, "credit", "recession"),
        CatastropheRisk.RECESSION);
    together(
        "credit",
        SubModule.Kind.CREDIT,
        Map.of("credit", "credit.default", "recession", "credit.recession"));
  }

  private void defaults(List<CatastropheExposures.Hit> hits) {
    for (int i = 0; i < hits.size(); i++) {
      CatastropheExposures.Hit hit = hits.get(i);
      String name = "credit.default." + (i + 1);
      double loss = hit.lossShare() * hit.sumInsured();
      items.put(
          "exposure",
          name,
          () ->
              new Derivation(
                  hit.sumInsured(),
                  Unit.AMOUNT,
                  "the sum insured of " + hit.name(),
                  hit.grounds()));
      items.put(
          "factor",
          name,
          () ->
              new Derivation(hit.lossShare(), Unit.RATE, "the share that is lost", hit.grounds()));
      items.put(
          CatastropheItems.GROSS,
          name,
          () -> new Derivation(loss, Unit.AMOUNT, "the loss on " + hit.name(), hit.grounds()));
      // A treaty on both defaults together has no share for each.
      if (!hasTreaty(CatastropheRisk.CREDIT)) {
        items.put(
            CatastropheItems.MITIGATION,
            name,
            () -> new Derivation(loss - hit.net(), Unit.AMOUNT, "its recoverable", hit.grounds()));
        items.nil(CatastropheItems.REINSTATEMENT, name);
      }
    }
    items.nil("exposure", "credit.default");
    if (!hits.isEmpty()) {
      items.put(
          "factor",
          "credit.default",
          () ->
              new Derivation(
                  hits.get(0).lossShare(),
                  Unit.RATE,
                  "the share that is lost",
                  hits.get(0).grounds()));
    }
  }

  private void other() {
    if (!items.open("other", breakdown.id(UnderwritingIds.OTHER))) {
      return;
    }
    Map<String, String> parts = new TreeMap<>();
    for (CatastropheRisk group : CatastropheRisk.otherGroups()) {
      String number = Integer.toString(parts.size() + 1);
      parts.put(Names.of(group), "other." + number);
      onPremium("other." + number, breakdown.id(UnderwritingIds.OTHER_GROUP, number), group);
    }
    breakdown.say("joint-other-cover", hasTreaty(CatastropheRisk.OTHER) ? "yes" : "no");
    together("other", SubModule.Kind.OTHER_CATASTROPHE, parts);
  }

  private void together(String name, SubModule.Kind matrix, Map<String, String> parts) {
    items.total(name + ".all", new TreeSet<>(parts.values()));
    items.diversify(name, matrix, parts);
  }

  /** Shows a loss that rests on a premium, and returns whether the case has that premium. */
  private boolean onPremium(String name, FigureId charge, CatastropheRisk risk) {
    Rows<CatastrophePremium> rows = premiums(risk);
    boolean known = items.loss(name, charge) && !rows.isEmpty();
    if (known) {
      items.put("premium", name, () -> premium(rows));
    }
    return known;
  }

  static Derivation premium(Rows<CatastrophePremium> rows) {
    return Derivation.of(
            rows.sum(CatastrophePremium::premium), Unit.AMOUNT, "next year's gross premium")
        .citing(rows.citation());
  }

  private Rows<CatastrophePremium> premiums(CatastropheRisk risk) {
    return subject.rows(CaseTable.CATASTROPHE_PREMIUMS).where(row -> row.risk() == risk);
  }

  private boolean hasTreaty(CatastropheRisk risk) {
    return subject.rows(CaseTable.CATASTROPHE_REINSURANCE).items().stream()
        .anyMatch(treaty -> treaty.risk() == risk);
  }

  private FigureId manMade(String risk) {
    return breakdown.id(UnderwritingIds.MAN_MADE_RISK, risk);
  }

  /** Parts that have the same names here as in their matrix. */
  static Map<String, String> named(String... parts) {
    return Stream.of(parts).collect(Collectors.toMap(part -> part, part -> part));
  }
}
