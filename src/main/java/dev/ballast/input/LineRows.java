package dev.ballast.input;

import dev.ballast.model.DriverValue;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Region;
import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that describe non-life and health business by line, and the drivers of the risk
 * margin.
 */
final class LineRows {
  private static final Columns VOLUMES =
      Columns.required(
              "line",
              "region",
              "premium_next_12m",
              "premium_last_12m",
              "fp_existing",
              "fp_future",
              "fp_future_multi_year")
          .optional("claims_provision");
  private static final List<String> COVER_AMOUNTS =
      List.of("adc_reserves", "adc_attachment", "adc_cover", "adc_premium");
  private static final Columns OPTIONS =
      Columns.required("line")
          .optional(
              "non_proportional_cover",
              "premium_capped",
              "diversification",
              "sigma_premium",
              "sigma_premium_gross",
              "np_factor",
              "sigma_reserve",
              "adc_share",
              "adc_reinsurer")
          .optional(COVER_AMOUNTS);
  private static final Columns LAPSE =
      Columns.required("group", "line", "provision", "provision_if_discontinued");
  private static final Columns RUN_OFF = Columns.required("driver", "time", "value");

  private LineRows() {}

  static RowReader<LineVolumes> volumes(Yaml entry) {
    TableSettings settings =
        new TableSettings(
            entry,
            VOLUMES,
            List.of(
                "premium_next_12m",
                "premium_last_12m",
                "fp_existing",
                "fp_future",
                "fp_future_multi_year",
                "claims_provision"));
    return RowReader.of(
        settings,
        VOLUMES,
        row -> {
          Optional<Line> line = line(row);
          return row.get("region")
              .required()
              .choice(Region.class)
              .filter(region -> line.isPresent())
              .map(
                  region ->
                      new LineVolumes(
                          line.orElseThrow(),
                          region,
                          settings.amountIfAny(row, "premium_next_12m").orElse(null),
                          settings.amountIfAny(row, "premium_last_12m").orElse(null),
                          settings.amountOrZero(row, "fp_existing"),
                          settings.amountOrZero(row, "fp_future"),
                          settings.amountOrZero(row, "fp_future_multi_year"),
                          settings.amountIfAny(row, "claims_provision").orElse(null)));
        });
  }

  static RowReader<LineOptions> options(Yaml entry) {
    TableSettings settings = new TableSettings(entry, OPTIONS, COVER_AMOUNTS);
    return RowReader.of(
        settings,
        OPTIONS,
        row ->
            line(row)
                .map(
                    line ->
                        new LineOptions(
                            line,
                            row.get("non_proportional_cover").yesOrNo().orElse(null),
                            row.get("premium_capped").yesOrNo().orElse(false),
                            row.get("diversification").yesOrNo().orElse(true),
                            new LineOptions.OwnParameters(
                                row.get("sigma_premium").rate().orElse(null),
                                row.get("sigma_premium_gross").rate().orElse(null),
                                row.get("np_factor").rate().orElse(null),
                                row.get("sigma_reserve").rate().orElse(null)),
                            cover(row, settings))));
  }

  static RowReader<LapseGroup> lapse(Yaml entry) {
    TableSettings settings =
        new TableSettings(entry, LAPSE, List.of("provision", "provision_if_discontinued"));
    return RowReader.of(
        settings,
        LAPSE,
        row ->
            line(row)
                .map(
                    line ->
                        new LapseGroup(
                            row.get("group").text(),
                            line,
                            settings.amount(row, "provision"),
                            settings.amount(row, "provision_if_discontinued"))));
  }

  static RowReader<DriverValue> runOff(Yaml entry) {
    TableSettings settings = new TableSettings(entry, RUN_OFF, List.of("value"));
    return RowReader.of(
        settings,
        RUN_OFF,
        row ->
            row.get("time")
                .required()
                .wholeNumber()
                .map(
                    year ->
                        new DriverValue(
                            row.get("driver").text(), year, settings.amountOrZero(row, "value"))));
  }

  private static Optional<Line> line(Table.Row row) {
    return row.get("line").required().choice(Line.class);
  }

  private static LineOptions.@Nullable AdverseDevelopmentCover cover(
      Table.Row row, TableSettings settings) {
    if (OPTIONS.optional().stream()
        .filter(column -> column.startsWith("adc_"))
        .allMatch(column -> row.get(column).isEmpty())) {
      return null;
    }
    return new LineOptions.AdverseDevelopmentCover(
        settings.amount(row, "adc_reserves"),
        settings.amount(row, "adc_attachment"),
        settings.amount(row, "adc_cover"),
        row.get("adc_share").rate().orElse(1.0),
        settings.amountOrZero(row, "adc_premium"),
        row.get("adc_reinsurer").text());
  }
}
