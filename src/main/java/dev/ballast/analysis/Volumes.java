package dev.ballast.analysis;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.Line;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.PerilExposure;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Scales the tables of non-life and health underwriting risk with the business that is written. */
final class Volumes {
  private Volumes() {}

  /**
   * The three functions give a line's business as a multiple of today's: what it will write next
   * year, what it wrote last year, and its provisions.
   */
  static void scale(
      Case today,
      ToDoubleFunction<Predicate<Line>> next,
      ToDoubleFunction<Predicate<Line>> last,
      ToDoubleFunction<Predicate<Line>> provisions,
      Case.Builder later) {
    later.rows(
        CaseTable.PREMIUM_RESERVE,
        today
            .rows(CaseTable.PREMIUM_RESERVE)
            .map(
                row ->
                    scaled(
                        row,
                        next.applyAsDouble(row.line()::equals),
                        last.applyAsDouble(row.line()::equals),
                        provisions.applyAsDouble(row.line()::equals))));
    later.rows(
        CaseTable.NON_LIFE_LAPSE,
        today
            .rows(CaseTable.NON_LIFE_LAPSE)
            .map(
                row -> {
                  double factor = next.applyAsDouble(row.line()::equals);
                  return new LapseGroup(
                      row.name(),
                      row.line(),
                      row.provision() * factor,
                      row.ifDiscontinued() * factor);
                }));
    double health = next.applyAsDouble(line -> line.module().equals("health"));
    double nonLife = next.applyAsDouble(line -> line.kind() == Line.Kind.NON_LIFE);
    scale(
        today,
        later,
        CaseTable.HEALTH_CATASTROPHE,
        health,
        row ->
            new HealthExposure(
                row.risk(), row.country(), row.event(), row.persons() * health, row.benefit()));
    scale(
        today,
        later,
        CaseTable.NATURAL_PERILS,
        nonLife,
        row ->
            new PerilExposure(
                row.peril(),
                row.country(),
                row.zone(),
                row.property() * nonLife,
                row.onshoreProperty() * nonLife,
                row.motor() * nonLife,
                times(row.greatestLoss(), nonLife)));
    scale(
        today,
        later,
        CaseTable.CATASTROPHE_PREMIUMS,
        nonLife,
        row ->
            new CatastrophePremium(
                row.risk(), row.region(), row.premium() * nonLife, row.largestLimit()));
    scale(
        today,
        later,
        CaseTable.VEHICLES,
        nonLife,
        row -> new InsuredVehicles(row.policyLimit(), row.count() * nonLife, row.share()));
    // The largest single risk does not grow with the portfolio.
    scale(today, later, CaseTable.LARGEST_RISKS, nonLife, row -> row);
  }

  static LineVolumes scaled(LineVolumes row, double next, double last, double provisions) {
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

  static @Nullable Double times(@Nullable Double amount, double factor) {
    return amount == null ? null : Double.valueOf(amount * factor);
  }

  private static <T> void scale(
      Case today, Case.Builder later, CaseTable<T> table, double factor, Function<T, T> scaled) {
    later.rows(table, today.rows(table).where(row -> factor > 0).map(scaled));
  }
}
