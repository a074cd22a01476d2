package dev.ballast.analysis.contribution;

import dev.ballast.analysis.whatif.HoldingFilter;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of asset that a switch sells or buys.
 *
 * @param step for debt, its credit quality step or {@link #UNRATED}; otherwise empty
 * @param term for debt, the band of its years to maturity; otherwise null
 */
record AssetKind(AssetClass assetClass, String currency, String step, @Nullable Term term) {
  static final String UNRATED = "unrated";

  private static final List<String> RATINGS =
      List.of("AAA", "AA", "A", "BBB", "BB", "B", "CCC or lower");

  /** The bands of the years to maturity. Each includes its upper end. */
  enum Term {
    UP_TO_3(0, 3, 2),
    FROM_3_TO_7(3, 7, 5),
    FROM_7_TO_12(7, 12, 10),
    FROM_12_TO_20(12, 20, 15),
    OVER_20(20, Integer.MAX_VALUE, 25);

    private final int above;
    private final int to;
    private final int typical;

    Term(int above, int to, int typical) {
      this.above = above;
      this.to = to;
      this.typical = typical;
    }

    static Term of(double years) {
      return Stream.of(values()).filter(band -> years <= band.to).findFirst().orElse(OVER_20);
    }

    int typical() {
      return typical;
    }

    /** As a user writes it, such as {@code 3-7}. */
    String key() {
      return above + (this == OVER_20 ? "+" : "-" + to);
    }

    String words() {
      return (this == UP_TO_3
              ? "up to " + to
              : this == OVER_20 ? "over " + above : above + " to " + to)
          + " years";
    }

    private String range() {
      return "{"
          + (this == UP_TO_3
              ? "to: " + to
              : "above: " + above + (this == OVER_20 ? "" : ", to: " + to))
          + "}";
    }
  }

  /**
   * Empty for a holding that no switch trades, such as a participation, a receivable or a bond of
   * unknown term.
   */
  static Optional<AssetKind> of(Asset holding, CloseContext context) {
    AssetClass kind = holding.assetClass();
    if (holding.unitLinked() || holding.marketValue() <= 0 || isKept(holding)) {
      return Optional.empty();
    }
    if (kind.isDebt()) {
      String step =
          context
              .step(holding.quality())
              .map(decided -> Integer.toString(decided.fact().step()))
              .orElse(UNRATED);
      return Optional.ofNullable(HoldingFilter.term(holding, context.subject().date()))
          .map(years -> new AssetKind(kind, holding.currency(), step, Term.of(years)));
    }
    boolean traded =
        kind.isEquity()
            || kind == AssetClass.FUND
            || kind == AssetClass.PROPERTY
            || kind == AssetClass.CASH;
    return traded
        ? Optional.of(new AssetKind(kind, holding.currency(), "", null))
        : Optional.empty();
  }

  static boolean isKept(Asset holding) {
    return holding.strategic()
        || HoldingFilter.isForOwnUse(holding)
        || holding.isInDefault()
        || holding.particulars().participation() != Particulars.Participation.NO;
  }

  /** Every value that {@link #step} can have for debt. */
  static List<String> steps() {
    return Stream.concat(
            IntStream.range(0, RATINGS.size()).mapToObj(Integer::toString), Stream.of(UNRATED))
        .toList();
  }

  boolean isBondOrCash() {
    return assetClass.isDebt() || assetClass == AssetClass.CASH;
  }

  /** Such as "government bonds, AA, 7 to 12 years". */
  String words(String reportingCurrency) {
    String name = name(assetClass) + (currency.equals(reportingCurrency) ? "" : " in " + currency);
    return term == null
        ? name
        : name
            + ", "
            + (step.equals(UNRATED) ? step : RATINGS.get(Integer.parseInt(step)))
            + ", "
            + term.words();
  }

  static String name(AssetClass kind) {
    String plain = Names.of(kind).replace('-', ' ');
    return switch (kind) {
      case GOVERNMENT, REGIONAL_GOVERNMENT, SUPRANATIONAL, CORPORATE, COVERED -> plain + " bonds";
      case EQUITY_TYPE_1 -> "type 1 equity";
      case EQUITY_TYPE_2 -> "type 2 equity";
      case PROPERTY, CASH -> plain;
      default -> plain + "s";
    };
  }

  /** The conditions that choose its holdings in a what-if file. */
  String filter() {
    return "class: "
        + Names.of(assetClass)
        + ", currency: "
        + currency
        + (term == null ? "" : ", cqs: " + step + ", term: " + term.range());
  }
}
