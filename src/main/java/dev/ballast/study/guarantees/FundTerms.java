package dev.ballast.study.guarantees;

import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.guarantees.SovereignModel.Risks;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A segregated fund and the contracts that it backs.
 *
 * @param compounding whether the amounts credited are added to the reserve, rather than paid out
 * @param payouts for each year from the first, the share of the reserve that leaves at its end
 * @param reinvestment the maturity, in years, of the bonds in which new money is rolled over
 * @param steering whether gains and losses are realised to keep the return at the guarantee
 * @param spreadLosses whether bonds are written down by their spread each year
 * @param mix each curve's share of new money or, under a constant mix, of the whole fund
 */
record FundTerms(
    double reserve,
    double guarantee,
    double participation,
    double fee,
    boolean compounding,
    List<Double> payouts,
    int reinvestment,
    boolean steering,
    boolean spreadLosses,
    List<FundBond> bonds,
    List<Double> mix,
    List<Variant> variants) {

  private static final int LONGEST = 100;

  /**
   * A bond with yearly coupons.
   *
   * @param immobilised held to maturity and amortised, rather than available for sale
   */
  record FundBond(
      int curve,
      double nominal,
      double coupon,
      int maturity,
      double marketValue,
      double bookValue,
      boolean immobilised) {}

  enum Accounting {
    BOOK,
    MARKET
  }

  enum Strategy {
    BUY_AND_HOLD,
    CONSTANT_MIX
  }

  /** How each bond's model price is calibrated to its market value. */
  enum Matching {
    Z_SPREAD,
    CERTAINTY_EQUIVALENT
  }

  /** One way to value the fund. */
  record Variant(Accounting accounting, Strategy strategy, Matching matching, Risks risks) {
    List<String> words() {
      return Stream.of(accounting, strategy, matching, risks).map(Names::of).toList();
    }
  }

  private enum Bonuses {
    REINVESTED,
    PAID
  }

  int years() {
    return payouts.size();
  }

  int longestTerm() {
    return Math.max(reinvestment, bonds.stream().mapToInt(FundBond::maturity).max().orElse(0));
  }

  static FundTerms read(Yaml fund, List<String> curves, StudyFiles files) {
    fund.allowing(
        "reserve",
        "guarantee",
        "participation",
        "fee",
        "years",
        "bonuses",
        "payouts",
        "bonds",
        "reinvestment-years",
        "mix",
        "steering",
        "spread-losses",
        "accounting",
        "strategy",
        "calibration",
        "risks");
    Rows<FundBond> bonds =
        files.table(
            fund.get("bonds"),
            Columns.required(
                    "issuer", "nominal", "coupon", "maturity", "market_value", "book_value")
                .optional("immobilised"),
            row -> bond(row, curves));
    return new FundTerms(
        StudyFiles.number(fund.get("reserve").required(), 1, 1e15).orElse(1.0),
        StudyFiles.rate(fund.get("guarantee").required(), -0.1, 0.2).orElse(0.0),
        StudyFiles.rate(fund.get("participation").required(), 0.01, 1).orElse(1.0),
        StudyFiles.rate(fund.get("fee").required(), 0, 0.1).orElse(0.0),
        fund.get("bonuses").choice(Bonuses.class).orElse(Bonuses.REINVESTED) == Bonuses.REINVESTED,
        payouts(
            fund.get("payouts"), StudyFiles.wholeNumber(fund.get("years").required(), 1, LONGEST)),
        StudyFiles.wholeNumber(fund.get("reinvestment-years").required(), 1, LONGEST).orElse(1),
        fund.get("steering").yesOrNo().orElse(true),
        fund.get("spread-losses").yesOrNo().orElse(false),
        bonds.items(),
        mix(fund.get("mix"), curves, bonds),
        variants(fund));
  }

  private static Optional<FundBond> bond(Table.Row row, List<String> curves) {
    Optional<Integer> curve = curve(row.get("issuer").required(), curves);
    Optional<Double> nominal = StudyFiles.number(row.get("nominal").required(), 1e-6, 1e15);
    Optional<Double> coupon = StudyFiles.rate(row.get("coupon").required(), 0, 0.2);
    Optional<Integer> maturity = StudyFiles.wholeNumber(row.get("maturity").required(), 1, LONGEST);
    Optional<Double> market =
        nominal.flatMap(
            size -> StudyFiles.number(row.get("market_value").required(), size / 50, size * 5));
    Optional<Double> book =
        nominal.flatMap(
            size -> StudyFiles.number(row.get("book_value").required(), size / 50, size * 5));
    boolean immobilised = row.get("immobilised").yesOrNo().orElse(false);
    return Stream.of(curve, coupon, maturity, market, book).anyMatch(Optional::isEmpty)
        ? Optional.empty()
        : Optional.of(
            new FundBond(
                curve.orElseThrow(),
                nominal.orElseThrow(),
                coupon.orElseThrow(),
                maturity.orElseThrow(),
                market.orElseThrow(),
                book.orElseThrow(),
                immobilised));
  }

  private static Optional<Integer> curve(Field issuer, List<String> curves) {
    return issuer.as(
        name -> {
          if (!curves.contains(name)) {
            throw new IllegalArgumentException(
                "the model has no issuer '" + name + "'. " + Names.hint(name, curves));
          }
          return curves.indexOf(name);
        });
  }

  /** Reads the payout shares: either one for all years, or a list with one for each year. */
  private static List<Double> payouts(Yaml key, Optional<Integer> years) {
    if (!key.isList()) {
      return Collections.nCopies(years.orElse(1), StudyFiles.rate(key, 0, 1).orElse(0.0));
    }
    if (years.isPresent() && key.items().size() != years.get()) {
      key.reject(
          "this has "
              + key.items().size()
              + " entries, but there are "
              + years.get()
              + " years. Give one for each.");
    }
    return key.items().stream()
        .map(item -> StudyFiles.rate(item.required(), 0, 1).orElse(0.0))
        .toList();
  }

  /** The investment mix: as stated, or else that of the initial bonds, or else all risk-free. */
  private static List<Double> mix(Yaml key, List<String> curves, Rows<FundBond> bonds) {
    double[] shares = new double[curves.size()];
    if (!key.isAbsent()) {
      key.entries()
          .forEach(
              (name, share) ->
                  curve(share.key(name), curves)
                      .ifPresent(
                          curve ->
                              shares[curve] = StudyFiles.rate(share.required(), 0, 1).orElse(0.0)));
      if (Math.abs(Arrays.stream(shares).sum() - 1) > 1e-6) {
        key.reject(
            "these shares add up to "
                + Numbers.percent(Arrays.stream(shares).sum())
                + ", not 100%.");
      }
    } else if (bonds.size() == 0) {
      shares[0] = 1;
    } else {
      bonds.items().forEach(bond -> shares[bond.curve()] += bond.marketValue());
    }
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).boxed().toList();
  }

  /**
   * Every combination of the chosen settings. The certainty equivalent models only interest rate
   * risk.
   */
  private static List<Variant> variants(Yaml fund) {
    Set<Variant> variants = new LinkedHashSet<>();
    for (Accounting accounting : choices(fund.get("accounting"), Accounting.BOOK)) {
      for (Strategy strategy : choices(fund.get("strategy"), Strategy.BUY_AND_HOLD)) {
        for (Matching matching : choices(fund.get("calibration"), Matching.Z_SPREAD)) {
          for (Risks risks : choices(fund.get("risks"), Risks.LIQUIDITY)) {
            variants.add(
                new Variant(
                    accounting,
                    strategy,
                    matching,
                    matching == Matching.Z_SPREAD ? risks : Risks.RATE));
          }
        }
      }
    }
    return List.copyOf(variants);
  }

  private static <E extends Enum<E>> List<E> choices(Yaml key, E usual) {
    List<E> chosen =
        (key.isList() ? key.items() : List.of(key))
            .stream().flatMap(item -> item.choice(usual.getDeclaringClass()).stream()).toList();
    return chosen.isEmpty() ? List.of(usual) : chosen;
  }
}
