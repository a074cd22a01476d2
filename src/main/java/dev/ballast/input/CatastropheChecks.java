package dev.ballast.input;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.LargestRisk;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.PerilExposure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Validates the exposures to catastrophes, and their reinsurance. Which countries and zones exist
 * depends on the regime, so the close checks those.
 */
final class CatastropheChecks {
  private final Checks checks;

  CatastropheChecks(Checks checks) {
    this.checks = checks;
  }

  void run() {
    checks.each(CaseTable.NATURAL_PERILS, CatastropheChecks::check);
    checks.each(CaseTable.CATASTROPHE_PREMIUMS, CatastropheChecks::check);
    checks.unique(
        CaseTable.LARGEST_RISKS,
        "name",
        risk -> risk.name().isBlank() ? "" : Names.of(risk.risk()) + " " + risk.name());
    checks.each(CaseTable.LARGEST_RISKS, CatastropheChecks::check);
    checks.each(
        CaseTable.VEHICLES,
        (row, vehicles) -> {
          row.require(vehicles.policyLimit() > 0, "policy_limit", "this must be above 0.");
          row.amount(vehicles.count(), "vehicles");
          row.share(vehicles.share(), "share");
        });
    checkHealth();
    Map<List<Object>, List<CatastropheTreaty>> programmes = new HashMap<>();
    checks.each(
        CaseTable.CATASTROPHE_REINSURANCE,
        (row, treaty) -> {
          List<CatastropheTreaty> programme =
              programmes.computeIfAbsent(
                  List.of(treaty.risk(), treaty.country()), key -> new ArrayList<>());
          programme.add(treaty);
          check(row, treaty);
          checkProgramme(row, programme);
        });
  }

  private static void check(Checks.Row row, PerilExposure exposure) {
    if (!exposure.peril().isPeril()) {
      checkRisk(row, "peril", exposure.peril(), CatastropheRisk.perils());
    }
    row.country("country", exposure.country());
    row.amount(exposure.property(), "property");
    row.amount(exposure.onshoreProperty(), "onshore_property");
    row.amount(exposure.motor(), "motor");
    Double greatest = exposure.greatestLoss();
    row.require(
        greatest == null || (greatest > 0 || exposure.sumInsured() == 0),
        "greatest_loss",
        "this must be above 0. Leave it empty if the policies set no limit.");
  }

  private static void check(Checks.Row row, CatastrophePremium premium) {
    CatastropheRisk risk = premium.risk();
    checkRisk(row, "risk", risk, CatastropheRisk.byPremium());
    row.amount(premium.premium(), "premium_next_12m");
    row.require(
        premium.region() != null
            || !(risk.isPeril() || risk == CatastropheRisk.NON_PROPORTIONAL_PROPERTY),
        "region",
        "a value is needed here, because this risk is diversified by region.");
    Double limit = premium.largestLimit();
    if (limit != null) {
      row.require(
          CatastropheRisk.liabilityGroups().contains(risk),
          "largest_limit",
          "only a liability group has a largest limit.");
      row.positive(limit, "largest_limit");
    }
  }

  private static void check(Checks.Row row, LargestRisk risk) {
    checkRisk(row, "risk", risk.risk(), CatastropheRisk.byLargestRisk());
    row.amount(risk.sumInsured(), "sum_insured");
    row.amount(risk.recoverable(), "recoverable");
    row.require(
        !(risk.recoverable() > risk.sumInsured()),
        "recoverable",
        "this is more than the sum insured.");
    row.amount(requireNonNullElse(risk.insuredValue(), 0.0), "insured_value");
  }

  private void checkHealth() {
    Set<List<Object>> concentrations = new HashSet<>();
    checks.each(
        CaseTable.HEALTH_CATASTROPHE,
        (row, exposure) -> {
          CatastropheRisk risk = exposure.risk();
          List<HealthExposure.Event> events = HealthExposure.Event.of(risk);
          checkRisk(row, "risk", risk, CatastropheRisk.health());
          row.country("country", exposure.country());
          row.require(
              events.contains(exposure.event()),
              "event",
              Names.of(risk)
                  + " has no such event. Use one of: "
                  + events.stream().map(Names::of).collect(joining(", "))
                  + ".");
          row.amount(exposure.persons(), "persons");
          row.amount(exposure.benefit(), "benefit_per_person");
          row.require(
              risk != CatastropheRisk.CONCENTRATION
                  || concentrations.add(List.of(exposure.country(), exposure.event())),
              "event",
              "an earlier row has this event for "
                  + exposure.country()
                  + ". List only the largest concentration of each country.");
        });
  }

  private static void check(Checks.Row row, CatastropheTreaty treaty) {
    String country = treaty.country();
    if (!treaty.risk().isByCountry()) {
      row.require(
          country.isEmpty(),
          "country",
          "this risk has one loss for all countries. Leave this empty.");
    } else if (country.isEmpty()) {
      row.reject(
          "country",
          "a value is needed here. If one treaty covers several countries, work out the charge and"
              + " give it in the given table.");
    } else if (!(treaty.risk().isPeril() && country.equals(CatastropheTreaty.OUTSIDE))) {
      row.country("country", country);
    }
    CatastropheTreaty.Layer layer = treaty.layer();
    if (layer == null) {
      row.require(
          treaty.quotaShare() != 0,
          "quota_share",
          "this row cedes nothing. Give a quota share or a retention.");
      return;
    }
    row.amount(layer.retention(), "retention");
    row.require(
        layer.limit() > 0, "limit", "this must be above 0, or empty if the cover is unlimited.");
    row.require(layer.reinstatements() >= 0, "reinstatements", "this must be 0 or more.");
    row.amount(layer.reinstatementPremium(), "reinstatement_premium");
    row.require(
        layer.reinstatementPremium() == 0
            || (layer.reinstatements() > 0 && Double.isFinite(layer.limit())),
        "reinstatement_premium",
        "only a layer with a limit and reinstatements has such a premium.");
    row.require(
        !(layer.reinstatementPremium() > 0 && layer.reinstatementPremium() <= 2),
        "reinstatement_premium",
        "this is an amount, not a share of the layer's premium.");
    row.share(layer.share(), "share");
  }

  /**
   * Checks the last treaty of a risk and country against the earlier ones, so that no loss is
   * recovered twice.
   */
  private static void checkProgramme(Checks.Row row, List<CatastropheTreaty> programme) {
    row.require(
        programme.get(programme.size() - 1).quotaShare() >= 0
            && isWithinWhole(programme.stream().mapToDouble(CatastropheTreaty::quotaShare).sum()),
        "quota_share",
        "the quota shares of a risk and country must add up to between 0 and 100%. Write 0.3 or"
            + " 30%.");
    CatastropheTreaty.Layer last = programme.get(programme.size() - 1).layer();
    if (last == null) {
      return;
    }
    List<CatastropheTreaty.Layer> layers =
        programme.stream().flatMap(treaty -> Stream.ofNullable(treaty.layer())).toList();
    boolean apart =
        layers.stream()
            .map(CatastropheTreaty.Layer::retention)
            .filter(point -> covers(last, point))
            .distinct()
            .allMatch(
                point ->
                    isWithinWhole(
                        layers.stream()
                            .filter(layer -> covers(layer, point))
                            .mapToDouble(CatastropheTreaty.Layer::share)
                            .sum()));
    row.require(
        apart,
        "retention",
        "this layer overlaps an earlier one of the same risk and country. If reinsurers share a"
            + " layer, give each one's share.");
  }

  private static boolean covers(CatastropheTreaty.Layer layer, double loss) {
    return layer.retention() <= loss && loss < layer.retention() + layer.limit();
  }

  private static void checkRisk(
      Checks.Row row, String column, CatastropheRisk risk, List<CatastropheRisk> allowed) {
    if (!allowed.contains(risk)) {
      row.reject(
          column,
          "this table cannot hold "
              + Names.of(risk)
              + ". Use one of: "
              + allowed.stream().map(Names::of).collect(joining(", "))
              + ".");
    }
  }

  private static boolean isWithinWhole(double share) {
    return Double.isNaN(share) || Numbers.round(share, 9) <= 1;
  }
}
