package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Memo;
import dev.ballast.model.Case;
import dev.ballast.model.Derivative;
import dev.ballast.model.Location;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Checks whether the derivatives' stated values after the shocks are for this close's regime and
 * curves.
 */
public final class StatedShocks {
  /** The topics that decide a derivative's value after a shock. */
  private static final List<Topic> SHOCKS =
      List.of(
          Topic.EXTRAPOLATION,
          Topic.RATE_SHOCKS,
          Topic.SYMMETRIC_ADJUSTMENT,
          Topic.EQUITY_RISK,
          Topic.PROPERTY_RISK,
          Topic.SPREAD_RISK,
          Topic.CURRENCY_RISK);

  private final Valuation valuation;
  private final Case subject;
  private final Regime regime;
  private final Memo<String, Boolean> sameShocks = new Memo<>();

  /**
   * A derivative whose stated values were calculated on something else than this close uses.
   *
   * @param place its row, and the column {@code shocked_regime} or {@code shocked_curve}
   * @param statedFor in words for a message, such as "the curve of 2025-09-30"
   * @param usedOn the same for this close
   */
  public record Mismatch(Location place, String id, String statedFor, String usedOn) {}

  private StatedShocks(Valuation valuation) {
    this.valuation = valuation;
    this.subject = valuation.context().subject();
    this.regime = valuation.context().rules().regime();
  }

  /**
   * A row that names no regime is for the case's own. One that names no curve is for this close's.
   */
  public static List<Mismatch> mismatches(Valuation valuation) {
    return new StatedShocks(valuation).find();
  }

  private List<Mismatch> find() {
    Rows<Derivative> rows = Derivatives.own(subject).where(row -> !row.stressed().isEmpty());
    List<Mismatch> found = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Derivative row = rows.get(i);
      String named = row.statedFor().regime();
      String stated = named.isEmpty() ? ownRegime() : named;
      String curve = row.statedFor().curve();
      if (!sameShocks.get(stated, () -> hasShocksOf(stated))) {
        found.add(
            new Mismatch(
                rows.at(i, "shocked_regime"),
                row.id(),
                "the regime " + stated,
                "the regime " + regime.id()));
      } else if (!curve.isEmpty()) {
        boolean hashed = curve.regionMatches(true, 0, "fp-", 0, 3);
        String used =
            hashed
                ? Curve.fingerprint(valuation.curves().basic(row.currency()).curve().rateList())
                : subject.date().toString();
        String words = hashed ? "the curve " : "the curve of ";
        if (!curve.equalsIgnoreCase(used)) {
          found.add(
              new Mismatch(rows.at(i, "shocked_curve"), row.id(), words + curve, words + used));
        }
      }
    }
    return found;
  }

  /** The id or the file that the case names, or else the law at its date. */
  private String ownRegime() {
    return subject
        .regime()
        .orElseGet(
            () ->
                regime.lawbook().regimes().stream()
                    .filter(law -> law.isLawAt(subject.date()))
                    .map(Regime::id)
                    .findFirst()
                    .orElse(regime.id()));
  }

  private boolean hasShocksOf(String stated) {
    String file = fileName(stated);
    if (stated.equals(regime.id())
        || (!regime.builtIn()
            && regime.files().stream().anyMatch(source -> fileName(source.file()).equals(file)))) {
      return true;
    }
    return regime.lawbook().regimes().stream()
        .filter(law -> law.id().equals(stated))
        .anyMatch(
            law ->
                Collections.disjoint(
                    regime.topicsEditedFrom(law), SHOCKS.stream().map(Topic::key).toList()));
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
