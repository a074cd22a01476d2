package dev.ballast.model;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which catastrophes the underwriting tables of a case describe. */
public final class Exposures {
  private static final Rows.View<PerilExposure, Set<CatastropheRisk>> PERILS =
      new Rows.View<>(
          rows -> rows.items().stream().map(PerilExposure::peril).collect(Collectors.toSet()));

  private static final Rows.View<
          PerilExposure, Map<String, Map<CatastropheRisk, Rows<PerilExposure>>>>
      BY_COUNTRY =
          new Rows.View<>(
              rows -> {
                Map<String, Map<CatastropheRisk, Rows<PerilExposure>>> split = new TreeMap<>();
                rows.by(PerilExposure::country)
                    .forEach((country, some) -> split.put(country, some.by(PerilExposure::peril)));
                return split;
              });

  private Exposures() {}

  /**
   * The sums insured against natural perils, by country in alphabetical order, and then by peril.
   */
  public static Map<String, Map<CatastropheRisk, Rows<PerilExposure>>> byCountry(Case subject) {
    return subject.rows(CaseTable.NATURAL_PERILS).view(BY_COUNTRY);
  }

  /** Whether any row states an exposure to this risk, if only one of 0. */
  public static boolean lists(Case subject, CatastropheRisk risk) {
    return subject.rows(CaseTable.NATURAL_PERILS).view(PERILS).contains(risk)
        || subject.rows(CaseTable.CATASTROPHE_PREMIUMS).items().stream()
            .anyMatch(row -> row.risk() == risk)
        || subject.rows(CaseTable.LARGEST_RISKS).items().stream()
            .anyMatch(row -> row.risk() == risk)
        || subject.rows(CaseTable.HEALTH_CATASTROPHE).items().stream()
            .anyMatch(row -> row.risk() == risk)
        || (risk == CatastropheRisk.MOTOR && !subject.rows(CaseTable.VEHICLES).isEmpty());
  }

  /**
   * Whether the tables describe any business of an underwriting module, as {@link Line#module}
   * names it.
   */
  public static boolean describe(Case subject, String module) {
    return subject.rows(CaseTable.PREMIUM_RESERVE).items().stream()
            .anyMatch(row -> row.line().module().equals(module))
        || subject.rows(CaseTable.NON_LIFE_LAPSE).items().stream()
            .anyMatch(row -> row.line().module().equals(module))
        || Stream.of(CatastropheRisk.values())
            .anyMatch(risk -> risk.module().equals(module) && lists(subject, risk));
  }
}
