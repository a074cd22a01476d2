package dev.ballast.input;

import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.ModelResult;
import dev.ballast.table.Columns;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Optional;

/**
 * Reads the tables that describe the groups: the groups themselves, their reinsurance, and their
 * model's results.
 */
final class LiabilityRows {
  private static final Columns GROUPS =
      Columns.required("group", "line", "currency", "country", "unit_value", "capital_at_risk")
          .optional(
              "written_premium", "uses_va", "transitional", "matching_adjustment", "ring_fenced");
  private static final Columns RESULTS =
      Columns.required("group", "run", "curve", "guaranteed", "discretionary");
  private static final Columns REINSURANCE =
      Columns.required("group", "reinsurer", "cqs")
          .optional(
              "share",
              "collateral",
              "risk_mitigation",
              "reinsurer_group",
              "solvency_ratio",
              "encumbered",
              "ceded_premium",
              "owes_nothing");

  private LiabilityRows() {}

  static RowReader<Group> groups(Yaml entry) {
    TableSettings settings =
        new TableSettings(
            entry,
            GROUPS,
            List.of(
                "unit_value",
                "capital_at_risk",
                "written_premium",
                "transitional",
                "matching_adjustment"));
    return RowReader.of(
        settings,
        GROUPS,
        row -> {
          Cells.refuseRingFenced(row);
          Optional<Line> line = row.get("line").required().choice(Line.class);
          Group group =
              Group.of(
                      row.get("group").text(),
                      line.orElse(Line.OTHER_LIFE),
                      row.get("currency").text(),
                      row.get("country").text())
                  .withCapitalAtRisk(settings.amountOrZero(row, "capital_at_risk"))
                  .withTransitional(settings.amountOrZero(row, "transitional"))
                  .withMatchingAdjustment(settings.amountOrZero(row, "matching_adjustment"));
          group = group.withVa(row.get("uses_va").yesOrNo().orElse(group.va()));
          double units = settings.amountOrZero(row, "unit_value");
          double premium =
              group.line().isNonLife()
                  ? settings.amount(row, "written_premium")
                  : settings.amountOrZero(row, "written_premium");
          return Optional.of(
              line.isPresent() ? group.withUnitValue(units).withWrittenPremium(premium) : group);
        });
  }

  static RowReader<ModelResult> modelResults(Yaml entry) {
    TableSettings settings =
        new TableSettings(entry, RESULTS, List.of("guaranteed", "discretionary"));
    return RowReader.of(
        settings,
        RESULTS,
        row ->
            Optional.of(
                ModelResult.of(
                    row.get("group").text(),
                    row.get("run").text(),
                    row.get("curve").text(),
                    settings.amount(row, "guaranteed"),
                    settings.amount(row, "discretionary"))));
  }

  static RowReader<Cession> reinsurance(Yaml entry) {
    TableSettings settings =
        new TableSettings(
            entry, REINSURANCE, List.of("collateral", "risk_mitigation", "ceded_premium"));
    return RowReader.of(
        settings,
        REINSURANCE,
        row ->
            Optional.of(
                Cession.of(
                        row.get("group").text(),
                        row.get("reinsurer").text(),
                        Cells.quality(row.get("cqs")))
                    .withStanding(
                        new Cession.Standing(
                            row.get("reinsurer_group").text(),
                            TreatmentColumns.solvencyRatio(row).orElse(0.0),
                            row.get("encumbered").yesOrNo().orElse(false)))
                    .withShare(row.get("share").rate().orElse(0.0))
                    .withCollateral(settings.amountOrZero(row, "collateral"))
                    .withCededPremium(settings.amountIfAny(row, "ceded_premium").orElse(null))
                    .withOwesNothing(row.get("owes_nothing").yesOrNo().orElse(false))
                    .withRiskMitigation(
                        settings.amountIfAny(row, "risk_mitigation").orElse(null))));
  }
}
