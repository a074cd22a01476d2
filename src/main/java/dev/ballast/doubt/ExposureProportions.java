package dev.ballast.doubt;

import dev.ballast.capital.underwriting.Segments;
import dev.ballast.facts.Proportion;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Codes;
import dev.ballast.model.DriverValue;
import dev.ballast.model.Group;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.LargestRisk;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Names;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.ClaimsProvisions;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the amounts of the underwriting tables with other inputs that show their scale. A zero has
 * no scale, and is left out.
 */
final class ExposureProportions {
  private final CloseContext context;
  private final Case subject;
  private final Basis basis;
  private final Rows<LineVolumes> volumes;
  private final List<Object> facts = new ArrayList<>();

  ExposureProportions(Valuation valuation) {
    this.context = valuation.context();
    this.subject = context.subject();
    this.basis = Basis.withoutVa(valuation);
    this.volumes = subject.rows(CaseTable.PREMIUM_RESERVE);
  }

  List<Object> facts() {
    volumes.by(LineVolumes::line).forEach(this::addLine);
    Rows<PerilExposure> perils = subject.rows(CaseTable.NATURAL_PERILS);
    against(
        "sums-insured",
        perils,
        "the sum of property",
        perils.sum(PerilExposure::property),
        Line.FIRE_PROPERTY);
    Rows<LargestRisk> fires =
        subject.rows(CaseTable.LARGEST_RISKS).where(row -> row.risk() == CatastropheRisk.FIRE);
    against(
        "fire-concentration",
        fires,
        "the largest fire risk",
        fires.items().stream().mapToDouble(LargestRisk::sumInsured).max().orElse(0),
        Line.FIRE_PROPERTY);
    addPremiums(CatastropheRisk.liabilityGroups().subList(0, 4), Line.GENERAL_LIABILITY);
    addPremiums(List.of(CatastropheRisk.RECESSION), Line.CREDIT_SURETYSHIP);
    addPremiums(
        List.of(CatastropheRisk.NON_PROPORTIONAL_PROPERTY, CatastropheRisk.OTHER_5),
        Line.NON_PROPORTIONAL_PROPERTY);
    Rows<HealthExposure> accidents =
        subject
            .rows(CaseTable.HEALTH_CATASTROPHE)
            .where(row -> row.risk() == CatastropheRisk.MASS_ACCIDENT);
    against(
        "health-benefits",
        accidents,
        "the sum of the mass accident benefits",
        accidents.sum(HealthExposure::benefits),
        Line.INCOME_PROTECTION);
    addVehicles();
    addOwnParameters();
    addDrivers();
    return facts;
  }

  private void addLine(Line line, Rows<LineVolumes> rows) {
    String name = Names.of(line);
    Rows<Group> groups = subject.groups().where(group -> group.line() == line);
    double last = rows.sum(LineVolumes::last);
    add(
        "line-premium",
        name,
        rows.at(0, "premium_last_12m") + ": the sum for " + name,
        last,
        "the line's written_premium",
        groups.sum(group -> context.converted(group.writtenPremium(), group.currency())));
    add(
        "line-growth",
        name,
        rows.at(0, "premium_next_12m") + ": the sum for " + name,
        rows.sum(LineVolumes::next),
        "premium_last_12m",
        last);
    Rows<LapseGroup> lapses =
        subject.rows(CaseTable.NON_LIFE_LAPSE).where(row -> row.line() == line);
    against(
        "lapse-provision",
        lapses,
        "the sum of provision_if_discontinued for " + name,
        lapses.sum(row -> Math.abs(row.ifDiscontinued())),
        line);
    String segments = Segments.of(line).key();
    ClaimsProvisions provisions = new ClaimsProvisions(basis);
    context
        .figures()
        .known(basis.id(UnderwritingIds.NET_CLAIMS, segments, name, ""))
        .ifPresent(
            claims -> {
              if (rows.items().stream().anyMatch(row -> row.claimsProvision() != null)
                  && !groups.isEmpty()) {
                // Here a zero does count: it is what a column of blanks is often filled with.
                if (groups.items().stream().allMatch(provisions::isKnown)) {
                  double discounted = provisions.net(groups.items()).value();
                  if (discounted > 0) {
                    facts.add(
                        new Proportion(
                            "stated-claims",
                            name,
                            rows.at(0, "claims_provision") + ": the sum for " + name,
                            claims.value(),
                            "the line's claims cash flows",
                            discounted));
                  }
                } else {
                  add(
                      "underwriting-claims",
                      name,
                      rows.at(0, "claims_provision") + ": the sum for " + name,
                      claims.value(),
                      "the line's benefits and expenses",
                      groups.sum(
                          group ->
                              BaseFlows.of(basis.liabilities(), group)
                                  .map(flows -> context.converted(flows.outgo(), group.currency()))
                                  .orElse(0.0)));
                }
              }
              addClaims(line, rows);
              Rows<LineOptions> options =
                  subject.rows(CaseTable.LINE_OPTIONS).where(row -> row.line() == line);
              LineOptions.AdverseDevelopmentCover cover =
                  options.isEmpty() ? null : options.get(0).cover();
              if (cover != null) {
                add(
                    "cover-reserves",
                    name,
                    options.at(0, "adc_reserves") + ": this",
                    cover.reserves(),
                    "the line's claims provision",
                    claims.value());
              }
              Rows<DriverValue> driver =
                  subject
                      .rows(CaseTable.RUN_OFF)
                      .where(
                          row ->
                              row.year() == 0 && row.driver().equals(DriverValue.RESERVE + name));
              if (!driver.isEmpty()) {
                add(
                    "reserve-driver",
                    name,
                    driver.at(0, "value") + ": this",
                    driver.get(0).value(),
                    "the line's claims provision",
                    claims.value());
              }
            });
  }

  /** Here a zero does count: it is what claims come to if their rows are labelled as premiums. */
  private void addClaims(Line line, Rows<LineVolumes> rows) {
    for (int i = 0; i < rows.size(); i++) {
      LineVolumes row = rows.get(i);
      String at = rows.at(i, "claims_provision") + ": the net claims provision from the cash flows";
      if (row.claimsProvision() == null && row.last() > 0) {
        context
            .figures()
            .known(
                basis.id(
                    UnderwritingIds.NET_CLAIMS,
                    Segments.of(line).key(),
                    Names.of(line),
                    rows.size() > 1 ? Names.of(row.region()) : ""))
            .ifPresent(
                claims ->
                    facts.add(
                        new Proportion(
                            "line-claims",
                            Names.of(line),
                            at,
                            claims.value(),
                            "premium_last_12m",
                            row.last())));
      }
    }
  }

  private void addOwnParameters() {
    Rows<LineOptions> options = subject.rows(CaseTable.LINE_OPTIONS);
    for (int i = 0; i < options.size(); i++) {
      LineOptions.OwnParameters own = options.get(i).own();
      addOwn("own-sigma", options, i, "sigma_premium", own.premiumSigma());
      addOwn("own-sigma", options, i, "sigma_premium_gross", own.grossPremiumSigma());
      addOwn("own-sigma", options, i, "sigma_reserve", own.reserveSigma());
      addOwn("own-factor", options, i, "np_factor", own.nonProportionalFactor());
    }
  }

  private void addOwn(
      String kind, Rows<LineOptions> options, int row, String column, @Nullable Double value) {
    if (value != null) {
      add(
          kind,
          Names.of(options.get(row).line()),
          options.at(row, column) + ": this",
          value,
          "",
          1);
    }
  }

  /** Reserves and long-term business do not end within a year, so an absent second value counts. */
  private void addDrivers() {
    subject
        .rows(CaseTable.RUN_OFF)
        .by(DriverValue::driver)
        .forEach(
            (name, rows) -> {
              double first = rows.where(row -> row.year() == 0).sum(DriverValue::value);
              if (first > 0
                  && Stream.of(DriverValue.RESERVE, "life.", "health.slt")
                      .anyMatch(name::startsWith)) {
                facts.add(
                    new Proportion(
                        "driver-decline",
                        name,
                        rows.at(0, "") + ": " + name + " after one year",
                        rows.where(row -> row.year() == 1).sum(DriverValue::value),
                        "its first value",
                        first));
              }
              volumes.by(LineVolumes::line).keySet().stream()
                  .filter(line -> name.equals(DriverValue.PREMIUM + Names.of(line)))
                  .forEach(
                      line ->
                          against(
                              "premium-driver", rows, "the first value of " + name, first, line));
            });
  }

  private void addPremiums(List<CatastropheRisk> risks, Line line) {
    Rows<CatastrophePremium> rows =
        subject.rows(CaseTable.CATASTROPHE_PREMIUMS).where(row -> risks.contains(row.risk()));
    against(
        "catastrophe-premium",
        rows,
        "the gross premium of " + Names.of(line),
        rows.sum(CatastrophePremium::premium),
        line);
  }

  private void addVehicles() {
    Rows<InsuredVehicles> rows = subject.rows(CaseTable.VEHICLES);
    if (!rows.isEmpty()) {
      double euro = context.exchangeRate(Codes.EURO).value();
      add(
          "premium-per-vehicle",
          CaseTable.VEHICLES.name(),
          rows.location() + ": next year's motor-liability premium in euros",
          premium(Line.MOTOR_LIABILITY) / euro,
          "the number of vehicles",
          rows.sum(row -> row.count() * row.share()));
    }
  }

  private void against(String kind, Rows<?> rows, String what, double amount, Line line) {
    add(
        kind,
        Names.of(line),
        rows.location() + ": " + what,
        amount,
        "next year's net premium of " + Names.of(line),
        premium(line));
  }

  private double premium(Line line) {
    return volumes.where(row -> row.line() == line).sum(LineVolumes::next);
  }

  private void add(
      String kind, String place, String what, double amount, String baseName, double base) {
    if (amount > 0 && base > 0) {
      facts.add(new Proportion(kind, place, what, amount, baseName, base));
    }
  }
}
