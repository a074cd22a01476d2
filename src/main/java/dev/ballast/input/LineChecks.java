package dev.ballast.input;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.curve.Curve;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.DriverValue;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the tables that describe non-life and health business by line, and the drivers of the
 * risk margin.
 */
final class LineChecks {
  /** A larger standard deviation was probably meant as a percentage. */
  private static final double LARGEST_SIGMA = 1;

  private final Checks checks;
  private final Case subject;

  LineChecks(Checks checks) {
    this.checks = checks;
    this.subject = checks.subject();
  }

  void run() {
    checks.unique(
        CaseTable.PREMIUM_RESERVE,
        "region",
        row -> Names.of(row.line()) + " in " + Names.of(row.region()));
    checks.each(CaseTable.PREMIUM_RESERVE, LineChecks::check);
    checks.unique(CaseTable.LINE_OPTIONS, "line", row -> Names.of(row.line()));
    checks.each(CaseTable.LINE_OPTIONS, LineChecks::check);
    checks.unique(
        CaseTable.NON_LIFE_LAPSE,
        "group",
        group -> group.name().isBlank() ? "" : group.name() + " of " + Names.of(group.line()));
    checks.each(
        CaseTable.NON_LIFE_LAPSE,
        (row, group) -> {
          checkLine(row, group.line());
          row.number(group.provision(), "provision");
          row.number(group.ifDiscontinued(), "provision_if_discontinued");
        });
    if (!subject.rows(CaseTable.RUN_OFF).isEmpty()) {
      checkDrivers();
    }
    checkVolumesExist();
  }

  private static void checkLine(Checks.Row row, Line line) {
    row.require(
        line.isNonLife(),
        "line",
        "this table is for non-life lines, and for health lines that are not run like life"
            + " business.");
  }

  private static void check(Checks.Row row, LineVolumes volumes) {
    checkLine(row, volumes.line());
    // Premiums net of reinsurance can be negative.
    row.number(volumes.next(), "premium_next_12m");
    row.number(volumes.last(), "premium_last_12m");
    row.number(volumes.existing(), "fp_existing");
    row.number(volumes.future(), "fp_future");
    row.number(volumes.futureMultiYear(), "fp_future_multi_year");
    row.number(requireNonNullElse(volumes.claimsProvision(), 0.0), "claims_provision");
  }

  private static void check(Checks.Row row, LineOptions options) {
    checkLine(row, options.line());
    LineOptions.OwnParameters own = options.own();
    checkSigma(row, own.premiumSigma(), "sigma_premium");
    checkSigma(row, own.grossPremiumSigma(), "sigma_premium_gross");
    checkSigma(row, own.reserveSigma(), "sigma_reserve");
    Double factor = own.nonProportionalFactor();
    row.require(
        factor == null || (factor > 0 && factor <= 1),
        "np_factor",
        "this must be above 0 and at most 100%. Write 0.71 or 71%.");
    row.require(
        Stream.of(own.premiumSigma(), own.grossPremiumSigma(), factor)
                .filter(Objects::nonNull)
                .count()
            <= 1,
        factor == null ? "sigma_premium_gross" : "np_factor",
        "a line can have only one of sigma_premium, sigma_premium_gross and np_factor (Article"
            + " 218(1)).");
    row.require(
        factor == null || !Objects.equals(options.nonProportionalCover(), false),
        "np_factor",
        "an own factor needs an excess of loss or a stop loss, but non_proportional_cover says that"
            + " there is none.");
    LineOptions.AdverseDevelopmentCover cover = options.cover();
    if (cover != null) {
      row.positive(cover.reserves(), "adc_reserves");
      row.amount(cover.attachment(), "adc_attachment");
      row.amount(cover.size(), "adc_cover");
      row.share(cover.share(), "adc_share");
      row.number(cover.premium(), "adc_premium");
      row.require(
          own.reserveSigma() == null,
          "sigma_reserve",
          "Ballast does not combine an own reserve sigma with an adverse development cover, which"
              + " the estimate may already reflect. Keep one.");
    }
  }

  private static void checkSigma(Checks.Row row, @Nullable Double sigma, String column) {
    row.require(
        sigma == null || (sigma > 0 && sigma < LARGEST_SIGMA),
        column,
        "this must be above 0 and below 100%. Write 0.094 or 9.4%.");
  }

  private void checkDrivers() {
    Set<String> known = new LinkedHashSet<>(DriverValue.drivers());
    checks.unique(CaseTable.RUN_OFF, "time", row -> row.driver() + " at " + row.year());
    checks.each(
        CaseTable.RUN_OFF,
        (row, value) -> {
          if (!known.contains(value.driver()) && checks.isNews("driver " + value.driver())) {
            row.reject(
                "driver",
                "'" + value.driver() + "' is not known. " + Names.hint(value.driver(), known));
          }
          row.require(
              value.year() >= 0 && value.year() < Curve.YEARS,
              "time",
              "this must be a whole year from 0 to " + (Curve.YEARS - 1) + ".");
          row.require(
              Numbers.isAmount(value.value()),
              "value",
              "a driver cannot be negative. Write 0 where the amount is.");
        });
  }

  /** With given figures in a module, only the close can tell which volumes it still needs. */
  private void checkVolumesExist() {
    CaseChecks.Loaded loaded = checks.loaded();
    if (!loaded.isRead(CaseTable.GIVEN)
        || !loaded.isRead(CaseTable.PREMIUM_RESERVE)
        || loaded.mayLackInputs()) {
      return;
    }
    Set<Line> known =
        new HashSet<>(subject.rows(CaseTable.PREMIUM_RESERVE).map(LineVolumes::line).items());
    checks.each(
        CaseTable.GROUPS,
        (row, group) -> {
          Line line = group.line();
          if (line.isNonLife() && known.add(line) && !subject.givesWithin("scr." + line.module())) {
            row.reject("line", LineVolumes.absence(line));
          }
        });
  }
}
