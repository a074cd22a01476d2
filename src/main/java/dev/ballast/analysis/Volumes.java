package dev.ballast.analysis;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Group;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.Line;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.PerilExposure;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Scales the tables of non-life and health underwriting risk with the business that is written. */
public final class Volumes {
  private Volumes() {}

  /**
   * The three functions give a line's business as a multiple of today's: what it will write next
   * year, what it wrote last year, and its provisions.
   */
  public static void scale(
      Case today,
      ToDoubleFunction<Predicate<Line>> next,
      ToDoubleFunction<Predicate<Line>> last,
      ToDoubleFunction<Predicate<Line>> provisions,
      Case.Builder later) {
    ToDoubleFunction<Line> nextOf = byLine(next);
    ToDoubleFunction<Line> lastOf = byLine(last);
    ToDoubleFunction<Line> provisionsOf = byLine(provisions);
    later.rows(
        CaseTable.PREMIUM_RESERVE,
        today
            .rows(CaseTable.PREMIUM_RESERVE)
            .map(
                row ->
                    scaled(
                        row,
                        nextOf.applyAsDouble(row.line()),
                        lastOf.applyAsDouble(row.line()),
                        provisionsOf.applyAsDouble(row.line()))));
    later.rows(
        CaseTable.NON_LIFE_LAPSE,
        today
            .rows(CaseTable.NON_LIFE_LAPSE)
            .map(
                row -> {
                  double factor = nextOf.applyAsDouble(row.line());
                  return new LapseGroup(
                      row.name(),
                      row.line(),
                      row.provision() * factor,
                      row.ifDiscontinued() * factor);
                }));
    double health = next.applyAsDouble(line -> line.module().equals("health"));
    double nonLife = next.applyAsDouble(line -> line.kind() == Line.Kind.NON_LIFE);
    Set<Line> written = Set.copyOf(today.groups().map(Group::line).items());

    // An exposure whose usual line has no group follows the whole of the non-life business.
    ToDoubleFunction<Line> level =
        line -> written.contains(line) ? nextOf.applyAsDouble(line) : nonLife;
    ToDoubleFunction<CatastropheRisk> ofRisk = risk -> level.applyAsDouble(lineOf(risk));
    later.rows(
        CaseTable.HEALTH_CATASTROPHE,
        today
            .rows(CaseTable.HEALTH_CATASTROPHE)
            .where(row -> health > 0)
            .map(
                row ->
                    new HealthExposure(
                        row.risk(),
                        row.country(),
                        row.event(),
                        row.persons() * health,
                        row.benefit())));
    later.rows(
        CaseTable.NATURAL_PERILS,
        today
            .rows(CaseTable.NATURAL_PERILS)
            .map(row -> scaled(row, level))
            .where(row -> row.sumInsured() > 0));
    later.rows(
        CaseTable.CATASTROPHE_PREMIUMS,
        today
            .rows(CaseTable.CATASTROPHE_PREMIUMS)
            .map(
                row ->
                    new CatastrophePremium(
                        row.risk(),
                        row.region(),
                        row.premium() * ofRisk.applyAsDouble(row.risk()),
                        row.largestLimit()))
            .where(row -> row.premium() > 0));
    later.rows(
        CaseTable.VEHICLES,
        today
            .rows(CaseTable.VEHICLES)
            .map(
                row ->
                    new InsuredVehicles(
                        row.policyLimit(),
                        row.count() * ofRisk.applyAsDouble(CatastropheRisk.MOTOR),
                        row.share()))
            .where(row -> row.count() > 0));
    // The largest single risk does not grow with the portfolio.
    later.rows(
        CaseTable.LARGEST_RISKS,
        today.rows(CaseTable.LARGEST_RISKS).where(row -> ofRisk.applyAsDouble(row.risk()) > 0));
  }

  /** Asks once for each line, because an answer takes a pass over all the groups. */
  private static ToDoubleFunction<Line> byLine(ToDoubleFunction<Predicate<Line>> multiple) {
    Map<Line, Double> known = new EnumMap<>(Line.class);
    return line -> known.computeIfAbsent(line, key -> multiple.applyAsDouble(key::equals));
  }

  private static PerilExposure scaled(PerilExposure row, ToDoubleFunction<Line> level) {
    double property = row.property() * level.applyAsDouble(Line.FIRE_PROPERTY);
    double onshore = row.onshoreProperty() * level.applyAsDouble(Line.MARINE_AVIATION_TRANSPORT);
    double motor = row.motor() * level.applyAsDouble(Line.OTHER_MOTOR);
    return new PerilExposure(
        row.peril(),
        row.country(),
        row.zone(),
        property,
        onshore,
        motor,
        times(row.greatestLoss(), (property + onshore + motor) / row.sumInsured()));
  }

  /** The line that a non-life catastrophe's exposures usually belong to. */
  private static Line lineOf(CatastropheRisk risk) {
    return switch (risk) {
      case MOTOR -> Line.MOTOR_LIABILITY;
      case LIABILITY_1, LIABILITY_2, LIABILITY_3, LIABILITY_4, LIABILITY_5 ->
          Line.GENERAL_LIABILITY;
      case CREDIT, RECESSION -> Line.CREDIT_SURETYSHIP;
      case VESSEL, PLATFORM, AIRCRAFT, OTHER_1 -> Line.MARINE_AVIATION_TRANSPORT;
      case OTHER_2 -> Line.NON_PROPORTIONAL_MARINE;
      case OTHER_3 -> Line.MISCELLANEOUS;
      case OTHER_4 -> Line.NON_PROPORTIONAL_CASUALTY;
      case NON_PROPORTIONAL_PROPERTY, OTHER_5 -> Line.NON_PROPORTIONAL_PROPERTY;
      default -> Line.FIRE_PROPERTY;
    };
  }

  public static LineVolumes scaled(LineVolumes row, double next, double last, double provisions) {
    return new LineVolumes(
        row.line(),
        row.region(),
        times(row.nextPremium(), next),
        times(row.lastPremium(), last),
        row.existing() * next,
        row.future() * next,
        row.futureMultiYear() * next,
        times(row.claimsProvision(), provisions));
  }

  public static @Nullable Double times(@Nullable Double amount, double factor) {
    return amount == null ? null : Double.valueOf(amount * factor);
  }
}
