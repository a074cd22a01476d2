package dev.ballast.doubt;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.facts.Proportion;
import dev.ballast.facts.Repetition;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Codes;
import dev.ballast.model.Exposures;
import dev.ballast.model.InsuredVehicles;
import dev.ballast.model.LargestRisk;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Names;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sets the rows of the catastrophe tables beside each other. */
final class CatastropheEvidence {
  private final CloseContext context;
  private final Case subject;
  private final List<Object> facts = new ArrayList<>();

  CatastropheEvidence(CloseContext context) {
    this.context = context;
    this.subject = context.subject();
  }

  List<Object> proportions() {
    Exposures.byCountry(subject).forEach(this::addPerils);
    addLayers();
    Rows<LargestRisk> risks = subject.rows(CaseTable.LARGEST_RISKS);
    for (int i = 0; i < risks.size(); i++) {
      LargestRisk risk = risks.get(i);
      Double value = risk.insuredValue();
      if (value != null) {
        add(
            "vessel-value",
            risk.name(),
            risks.at(i, "insured_value") + ": this",
            value,
            "sum_insured",
            risk.sumInsured());
      }
    }
    Rows<InsuredVehicles> vehicles = subject.rows(CaseTable.VEHICLES);
    vehicles.items().stream()
        .min(Comparator.comparingDouble(InsuredVehicles::policyLimit))
        .filter(lowest -> Double.isFinite(lowest.policyLimit()))
        .ifPresent(
            lowest ->
                add(
                    "policy-limit",
                    CaseTable.VEHICLES.name(),
                    vehicles.where(lowest::equals).at(0, "policy_limit") + ": this",
                    lowest.policyLimit(),
                    "a million euros",
                    1e6 * context.exchangeRate(Codes.EURO).value()));
    return facts;
  }

  List<Object> repetitions() {
    return Stream.of(
            repetition(
                CaseTable.NATURAL_PERILS, row -> List.of(row.peril(), row.country(), row.zone())),
            repetition(CaseTable.CATASTROPHE_PREMIUMS, row -> row),
            repetition(CaseTable.VEHICLES, InsuredVehicles::policyLimit),
            repetition(
                CaseTable.HEALTH_CATASTROPHE,
                row -> List.of(row.risk(), row.country(), row.event())),
            repetition(CaseTable.CATASTROPHE_REINSURANCE, row -> row))
        .<Object>flatMap(Optional::stream)
        .toList();
  }

  private void addPerils(String country, Map<CatastropheRisk, Rows<PerilExposure>> perils) {
    double largest =
        perils.values().stream()
            .mapToDouble(rows -> rows.sum(PerilExposure::sumInsured))
            .max()
            .orElse(0);
    perils.forEach(
        (peril, rows) -> {
          String place = Names.of(peril) + " " + country;
          add(
              "peril-sums",
              place,
              rows.at(0, "") + ": the sum insured for " + place,
              rows.sum(PerilExposure::sumInsured),
              "the country's largest peril",
              largest);
          Rows<PerilExposure> limited = rows.where(row -> row.greatestLoss() != null);
          if (!limited.isEmpty()) {
            add(
                "greatest-loss",
                place,
                limited.at(0, "greatest_loss") + ": the sum for " + place,
                limited.sum(row -> requireNonNullElse(row.greatestLoss(), 0.0)),
                "the sums insured of those rows",
                limited.sum(PerilExposure::sumInsured));
          }
        });
  }

  private void addLayers() {
    Rows<CatastropheTreaty> treaties = subject.rows(CaseTable.CATASTROPHE_REINSURANCE);
    for (int i = 0; i < treaties.size(); i++) {
      CatastropheTreaty treaty = treaties.get(i);
      CatastropheTreaty.Layer layer = treaty.layer();
      if (layer != null) {
        String module = treaty.risk().module();
        String place = (Names.of(treaty.risk()) + " " + treaty.country()).strip();
        String baseName = "next year's net " + module + " premium";
        double premium =
            subject
                .rows(CaseTable.PREMIUM_RESERVE)
                .where(row -> row.line().module().equals(module))
                .sum(LineVolumes::next);
        add(
            "layer",
            place,
            treaties.at(i, "retention") + ": this",
            layer.retention(),
            baseName,
            premium);
        add("layer", place, treaties.at(i, "limit") + ": this", layer.limit(), baseName, premium);
      }
    }
  }

  /**
   * In a list of policies, equal rows are normal. So they count only if the table otherwise has one
   * row for each key, or if every row has a twin.
   */
  private <T> Optional<Repetition> repetition(CaseTable<T> table, Function<T, Object> key) {
    Rows<T> rows = subject.rows(table);
    Map<T, Integer> counts = new HashMap<>(2 * rows.size());
    int first = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (counts.merge(rows.get(i), 1, Integer::sum) > 1 && first < 0) {
        first = i;
      }
    }
    if (first < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Repetition(
            table.name(),
            rows.at(first, "").toString(),
            rows.at(rows.items().indexOf(rows.get(first)), "").toString(),
            rows.size() - counts.size(),
            counts.values().stream().allMatch(count -> count % 2 == 0) ? 0.5 : 0,
            counts.keySet().stream().map(key).allMatch(new HashSet<>()::add),
            0));
  }

  private void add(
      String kind, String place, String what, double amount, String baseName, double base) {
    if (amount > 0 && Double.isFinite(amount) && base > 0) {
      facts.add(new Proportion(kind, place, what, amount, baseName, base));
    }
  }
}
