package dev.ballast.facts;

import dev.ballast.model.AssetClass;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import java.util.List;

/**
 * Holdings that are alike in all that bears on whether their class and rating may be used as they
 * stand.
 *
 * @param listing for equity, the first two characters of its CIC code, or else the issuer's country
 * @param category the last two characters of the CIC code; empty if there is none
 * @param step the credit quality step; meaningful only if they are rated
 * @param financial whether the issuer's sector is financial
 * @param guaranteed whether the rows name a guarantor
 * @param ratings how many agencies rate a securitisation; 0 if that is not stated
 */
public record HoldingKind(
    AssetClass assetClass,
    String listing,
    String category,
    boolean rated,
    int step,
    boolean financial,
    boolean guaranteed,
    IssuerType issuerType,
    boolean solvencyRatioStated,
    boolean sts,
    int ratings,
    List<String> ids) {
  public HoldingKind {
    ids = List.copyOf(ids);
  }

  public HoldingKind withIds(List<String> rows) {
    return new HoldingKind(
        assetClass,
        listing,
        category,
        rated,
        step,
        financial,
        guaranteed,
        issuerType,
        solvencyRatioStated,
        sts,
        ratings,
        rows);
  }

  /** The first few ids of these kinds, for a message. */
  public static String named(List<HoldingKind> kinds) {
    return Names.few(kinds.stream().flatMap(kind -> kind.ids().stream()).toList());
  }
}
