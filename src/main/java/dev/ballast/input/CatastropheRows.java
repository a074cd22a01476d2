package dev.ballast.input;

import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Codes;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.LargestRisk;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Region;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the exposures to catastrophes, and their reinsurance. */
final class CatastropheRows {
  private static final String UNLIMITED = "unlimited";

  private static final Columns PERILS =
      Columns.required("peril", "country", "zone", "property", "onshore_property", "motor")
          .optional("greatest_loss");
  private static final Columns PREMIUMS =
      Columns.required("risk", "premium_next_12m").optional("region", "largest_limit");
  private static final Columns LARGEST =
      Columns.required("risk", "name", "sum_insured")
          .optional("recoverable", "insured_value", "reinsurer");
  private static final Columns VEHICLES =
      Columns.required("policy_limit", "vehicles").optional("share");
  private static final List<String> LAYER =
      List.of("limit", "reinstatements", "reinstatement_premium", "share");
  private static final Columns TREATIES =
      Columns.required("risk", "retention", "limit")
          .optional(
              "country",
              "quota_share",
              "reinstatements",
              "reinstatement_premium",
              "share",
              "reinsurer");
  private static final Columns HEALTH =
      Columns.required("risk", "country", "event", "persons", "benefit_per_person");

  private CatastropheRows() {}

  static RowReader<PerilExposure> perils(Yaml entry) {
    TableSettings settings =
        new TableSettings(
            entry, PERILS, List.of("property", "onshore_property", "motor", "greatest_loss"));
    SharedNames names = new SharedNames();

    return RowReader.of(
        settings,
        PERILS,
        row -> {
          Optional<Integer> zone = row.get("zone").wholeNumber();
          if (zone.isPresent() && zone.get() <= PerilExposure.UNZONED) {
            row.get("zone")
                .reject("zones are numbered from 1. Leave this empty if the zone is not known.");
          }
          if (row.get("property").isEmpty()
              && row.get("onshore_property").isEmpty()
              && row.get("motor").isEmpty()) {
            row.get("property")
                .reject("this row has no sum insured. Write 0 if that is what it is.");
          }
          return risk(row.get("peril"))
              .map(
                  peril ->
                      new PerilExposure(
                          peril,
                          names.of(Codes.country(row.get("country").text())),
                          zone.orElse(PerilExposure.UNZONED),
                          settings.amountOrZero(row, "property"),
                          settings.amountOrZero(row, "onshore_property"),
                          settings.amountOrZero(row, "motor"),
                          settings.amountIfAny(row, "greatest_loss").orElse(null)));
        });
  }

  static RowReader<CatastrophePremium> premiums(Yaml entry) {
    TableSettings settings =
        new TableSettings(entry, PREMIUMS, List.of("premium_next_12m", "largest_limit"));
    return RowReader.of(
        settings,
        PREMIUMS,
        row ->
            risk(row.get("risk"))
                .map(
                    risk ->
                        new CatastrophePremium(
                            risk,
                            row.get("region").choice(Region.class).orElse(null),
                            settings.amount(row, "premium_next_12m"),
                            limit(row, "largest_limit", settings).orElse(null))));
  }

  static RowReader<LargestRisk> largest(Yaml entry) {
    TableSettings settings =
        new TableSettings(entry, LARGEST, List.of("sum_insured", "recoverable", "insured_value"));
    return RowReader.of(
        settings,
        LARGEST,
        row ->
            risk(row.get("risk"))
                .map(
                    risk ->
                        new LargestRisk(
                            risk,
                            row.get("name").text(),
                            settings.amount(row, "sum_insured"),
                            settings.amountOrZero(row, "recoverable"),
                            settings.amountIfAny(row, "insured_value").orElse(null),
                            row.get("reinsurer").text())));
  }

  static RowReader<InsuredVehicles> vehicles(Yaml entry) {
    TableSettings settings = new TableSettings(entry, VEHICLES, List.of("policy_limit"));
    return RowReader.of(
        settings,
        VEHICLES,
        row -> {
          if (row.get("policy_limit").isEmpty()) {
            row.get("policy_limit").reject("give the limit, or write " + UNLIMITED + ".");
          }
          return Optional.of(
              new InsuredVehicles(
                  limit(row, "policy_limit", settings).orElse(Double.POSITIVE_INFINITY),
                  row.get("vehicles").required().number().orElse(Double.NaN),
                  row.get("share").rate().orElse(1.0)));
        });
  }

  static RowReader<CatastropheTreaty> treaties(Yaml entry) {
    TableSettings settings =
        new TableSettings(entry, TREATIES, List.of("retention", "limit", "reinstatement_premium"));
    return RowReader.of(
        settings,
        TREATIES,
        row -> {
          String country = row.get("country").text();
          return risk(row.get("risk"))
              .map(
                  risk ->
                      new CatastropheTreaty(
                          risk,
                          country.equalsIgnoreCase(CatastropheTreaty.OUTSIDE)
                              ? CatastropheTreaty.OUTSIDE
                              : Codes.country(country),
                          row.get("quota_share").rate().orElse(0.0),
                          layer(row, settings),
                          row.get("reinsurer").text()));
        });
  }

  static RowReader<HealthExposure> health(Yaml entry) {
    TableSettings settings = new TableSettings(entry, HEALTH, List.of("benefit_per_person"));
    return RowReader.of(
        settings,
        HEALTH,
        row -> {
          Optional<CatastropheRisk> risk = risk(row.get("risk"));
          return row.get("event")
              .required()
              .choice(HealthExposure.Event.class)
              .filter(event -> risk.isPresent())
              .map(
                  event ->
                      new HealthExposure(
                          risk.orElseThrow(),
                          Codes.country(row.get("country").text()),
                          event,
                          row.get("persons").required().number().orElse(Double.NaN),
                          settings.amount(row, "benefit_per_person")));
        });
  }

  private static CatastropheTreaty.@Nullable Layer layer(Table.Row row, TableSettings settings) {
    if (row.get("retention").isEmpty()) {
      if (LAYER.stream().anyMatch(column -> !row.get(column).isEmpty())) {
        row.get("retention")
            .reject(
                "this row has terms of an excess of loss, so it needs a retention. A quota share"
                    + " goes under quota_share.");
      }
      return null;
    }
    return new CatastropheTreaty.Layer(
        settings.amount(row, "retention"),
        limit(row, "limit", settings).orElse(Double.POSITIVE_INFINITY),
        row.get("reinstatements").wholeNumber().orElse(0),
        settings.amountOrZero(row, "reinstatement_premium"),
        row.get("share").rate().orElse(1.0));
  }

  /** Empty if the cover is unlimited. */
  private static Optional<Double> limit(Table.Row row, String column, TableSettings settings) {
    return row.get(column).text().equalsIgnoreCase(UNLIMITED)
        ? Optional.empty()
        : settings.amountIfAny(row, column);
  }

  private static Optional<CatastropheRisk> risk(Field cell) {
    return cell.required().choice(CatastropheRisk.class);
  }
}
