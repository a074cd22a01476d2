package dev.ballast.capital.underwriting;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.facts.PerilTerms;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Rows;
import dev.ballast.regime.engine.Decided;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The sums insured against one peril in one country, with the terms that the law sets for them. */
record ZonedSums(Decided<PerilTerms> terms, Rows<PerilExposure> rows) {
  private static final Rows.View<PerilExposure, Map<Integer, Zone>> BY_ZONE =
      new Rows.View<>(
          rows -> {
            Map<Integer, Zone> zones = new HashMap<>();
            for (int i = 0; i < rows.size(); i++) {
              PerilExposure row = rows.get(i);
              zones.merge(
                  row.zone(),
                  new Zone(
                      i,
                      row.property(),
                      row.onshoreProperty(),
                      row.motor(),
                      requireNonNullElse(row.greatestLoss(), Double.POSITIVE_INFINITY)),
                  Zone::plus);
            }
            return new TreeMap<>(zones);
          });

  /**
   * The totals of one zone.
   *
   * @param firstRow the index of its first row
   * @param greatestLoss infinite unless every row states one
   */
  record Zone(int firstRow, double property, double onshore, double motor, double greatestLoss) {
    Zone plus(Zone other) {
      return new Zone(
          firstRow,
          property + other.property,
          onshore + other.onshore,
          motor + other.motor,
          greatestLoss + other.greatestLoss);
    }
  }

  /**
   * The totals by the zone's number. They are cached with the rows, so that the closes of an
   * analysis share them.
   */
  Map<Integer, Zone> byZone() {
    return rows.view(BY_ZONE);
  }
}
