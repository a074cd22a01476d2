package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and checks the columns of the assets table that say what a bond, loan or deposit pays. */
final class DebtColumns {
  static final List<String> NAMES =
      List.of(
          "nominal",
          "coupon",
          "frequency",
          "maturity",
          "margin",
          "duration",
          "spread_duration",
          "call_date",
          "call_price",
          "index_ratio",
          "inflation",
          "defaulted");

  /** The number is 31 December 9999 as a spreadsheet stores it. */
  private static final Pattern PERPETUAL =
      Pattern.compile(
          "(?i)perp(etual)?|undated|2958465(\\.\\d+)?|9999-.*|\\d\\d?[./-]\\d\\d?[./-]9999");

  private static final Pattern LOAN_OR_DEPOSIT = Pattern.compile("..[78].");
  private static final Pattern SHORT_DEPOSIT = Pattern.compile("..7[39]");

  /** No bond is called at this many times its nominal, so a larger price is one per 100. */
  private static final double HIGHEST_CALL_PRICE = 10;

  private DebtColumns() {}

  /**
   * Reads a row. All that it states is kept, also where the valuation does not need it, so that the
   * columns can be compared with each other.
   *
   * @param nominal in the asset's currency, and without its sign
   */
  static void read(Table.Row row, Optional<Double> nominal, LocalDate date, Asset.Builder asset) {
    Optional<LocalDate> call = row.get("call_date").date();
    Optional<LocalDate> maturity = maturity(row.get("maturity"));
    if (call.isPresent() && row.get("maturity").isEmpty()) {
      maturity = Optional.of(BondTerms.PERPETUAL);
    }
    asset
        .nominal(nominal.orElse(null))
        .maturity(maturity.orElse(null))
        .duration(row.get("duration").number().orElse(null))
        .spreadDuration(row.get("spread_duration").number().orElse(null))
        .defaulted(row.get("defaulted").yesOrNo().orElse(false));
    call.ifPresent(day -> asset.callable(day, callPrice(row.get("call_price"))));
    if (row.get("call_date").isEmpty() && !row.get("call_price").isEmpty()) {
      row.get("call_date").reject("a bond with a call price needs the date of its next call.");
    }
    if (!row.get("index_ratio").isEmpty() || !row.get("inflation").isEmpty()) {
      asset.indexLinked(
          row.get("index_ratio").required().number().orElse(1.0),
          row.get("inflation").modestRate().orElse(null));
    }
    if (!hasTerms(row)) {
      if (!row.get("margin").isEmpty()
          && row.get("spread_duration").isEmpty()
          && maturity.isEmpty()) {
        row.get("spread_duration")
            .reject("a floating-rate note needs this, or its maturity, or all its terms.");
      }
      maturity.ifPresent(
          day -> checkDuration(row.get("duration"), Payments.years(date, day), asset.build()));
      return;
    }
    row.get("nominal").required();
    if (row.get("maturity").isEmpty() && call.isEmpty()) {
      row.get("maturity").reject("a value is needed here. For an undated bond, write 'perpetual'.");
    }
    double amount = nominal.orElse(Double.NaN);
    double coupon = row.get("coupon").required().modestRate().orElse(Double.NaN);
    int frequency = row.get("frequency").wholeNumber().orElse(0);
    LocalDate end = maturity.orElse(LocalDate.EPOCH);
    row.get("margin")
        .modestRate()
        .ifPresentOrElse(
            margin -> asset.floatingTerms(amount, coupon, frequency, end, margin),
            () -> asset.terms(amount, coupon, frequency, end));
  }

  /**
   * Reads a unit-linked row. No capital requirement depends on its terms, so terms that are
   * incomplete or unreadable are left out instead of refused.
   */
  static void readIfSound(
      Table.Row row,
      Function<Table.Row, Optional<Double>> nominal,
      LocalDate date,
      Asset.Builder asset) {
    List<String> faults = new ArrayList<>();
    Table.Row quiet = column -> new Trial(row.get(column), faults);
    Asset.Builder tried = asset.build().toBuilder();
    read(quiet, nominal.apply(quiet), date, tried);
    check(tried.build(), date, false, (column, message) -> faults.add(column));
    if (faults.isEmpty()) {
      read(row, nominal.apply(row), date, asset);
    }
  }

  /** A cell whose problems are noted instead of reported. */
  private record Trial(Field cell, List<String> faults) implements Field {
    @Override
    public String text() {
      return cell.text();
    }

    @Override
    public Location location() {
      return cell.location();
    }

    @Override
    public void reject(String message) {
      faults.add(message);
    }

    @Override
    public String plainNumber() {
      return cell.plainNumber();
    }

    @Override
    public String plainRate() {
      return cell.plainRate();
    }

    /** Only the cell knows its table's order of days and months, and a workbook's day numbers. */
    @Override
    public Optional<LocalDate> date() {
      return text().matches("\\d[\\d./-]{4,}") ? cell.date() : Field.super.date();
    }
  }

  static Optional<LocalDate> maturity(Field cell) {
    return mayBePerpetual(cell.text()) && PERPETUAL.matcher(cell.text()).matches()
        ? Optional.of(BondTerms.PERPETUAL)
        : cell.date();
  }

  /** A quick test that spares nearly every date the pattern. */
  private static boolean mayBePerpetual(String text) {
    return !text.startsWith("20") || text.endsWith("9999");
  }

  /** A call price written 101.5, 101.5% or 1.015; par if empty. */
  private static double callPrice(Field cell) {
    return shareOfNominal((cell.text().endsWith("%") ? cell.rate() : cell.number()).orElse(1.0));
  }

  /** A price of repayment that is either per 100 or a share already, as a share of the nominal. */
  static double shareOfNominal(double price) {
    return price > HIGHEST_CALL_PRICE ? price / 100 : price;
  }

  private static void checkDuration(Field cell, double years, Asset asset) {
    Double duration = asset.duration();
    if (duration != null && years > 0 && duration > 1.1 * years + 0.1 && !asset.isDistressed()) {
      cell.reject(
          "this is longer than the " + Numbers.brief(years, 1) + " years to maturity. Check both.");
    }
  }

  /** S.06.02 gives a nominal and a maturity but no coupon, and so no terms. */
  private static boolean hasTerms(Table.Row row) {
    boolean durationOnly = !row.get("duration").isEmpty();
    return !row.get("coupon").isEmpty()
        || (!row.get("margin").isEmpty() && !durationOnly)
        || !(durationOnly || row.get("nominal").isEmpty() || row.get("frequency").isEmpty());
  }

  /**
   * Checks what a row states.
   *
   * @param date the reference date, or null if it could not be read
   * @param hasFlows whether its payments may be in the table of cash flows
   * @param reject receives the column and the message of each problem
   */
  static void check(
      Asset asset, @Nullable LocalDate date, boolean hasFlows, BiConsumer<String, String> reject) {
    // A floating-rate note below par can have a duration just under zero.
    if (!isDuration(asset.duration(), -0.5)) {
      reject.accept("duration", "a modified duration is from 0 to 100 years.");
    }
    if (!isDuration(asset.spreadDuration(), 0)) {
      reject.accept("spread_duration", "a spread duration is from 0 to 100 years.");
    }
    BondTerms terms = asset.terms();
    LocalDate maturity = asset.maturity();
    boolean matured = date != null && maturity != null && !maturity.isAfter(date);
    if (terms != null) {
      checkTerms(terms, reject);
    } else if (asset.duration() == null
        && !hasFlows
        && !needsNoDuration(asset)
        && !(matured && asset.isDistressed())) {
      if (asset.isPooled()) {
        reject.accept("maturity", "pooled loans need their average maturity, or their duration.");
      } else {
        reject.accept(
            "coupon",
            "a bond or loan needs its nominal, coupon, frequency and maturity; or rows in the"
                + " asset-cashflows table; or at least its duration.");
      }
    }
    // A deposit or a payable that has fallen due is repayable on demand.
    boolean onDemand = terms == null && asset.duration() == null && needsNoDuration(asset);
    if (matured && !asset.isDistressed() && !onDemand) {
      reject.accept(
          "maturity",
          AssetChecks.MATURED
              + " If the issuer has failed to pay, write yes in the column 'defaulted'.");
    }
    Asset.Call call = asset.call();
    if (call != null && maturity != null && call.date().isAfter(maturity)) {
      reject.accept("call_date", "this is after the maturity. Check both.");
    }
    if (call != null && !(call.price() > 0 && call.price() <= HIGHEST_CALL_PRICE)) {
      reject.accept("call_price", "this must be a price per 100 of nominal, such as 101.5.");
    }
    Asset.Indexation index = asset.indexation();
    if (index != null && !(index.ratio() > 0 && Double.isFinite(index.ratio()))) {
      reject.accept("index_ratio", "this must be above 0, such as 1.2345.");
    }
    if (index != null && index.inflation() != null && !(Math.abs(index.inflation()) < 1)) {
      reject.accept("inflation", "this must be a yearly rate, such as 2%.");
    }
    if (index != null && terms != null && terms.margin() != null) {
      reject.accept("margin", "an index-linked bond has a fixed real coupon. Leave this empty.");
    }
  }

  private static boolean isDuration(@Nullable Double years, double least) {
    return years == null || (years >= least && years <= 100);
  }

  /** The list of assets has no duration for loans and deposits, and no maturity for short ones. */
  private static boolean needsNoDuration(Asset asset) {
    return asset.isInDefault()
        || asset.marketValue() < 0
        || SHORT_DEPOSIT.matcher(asset.cic()).matches()
        || (asset.maturity() != null
            && (asset.assetClass() == AssetClass.DEPOSIT
                || asset.isPooled()
                || LOAN_OR_DEPOSIT.matcher(asset.cic()).matches()));
  }

  private static void checkTerms(BondTerms terms, BiConsumer<String, String> reject) {
    Double margin = terms.margin();
    boolean paysCoupons = terms.coupon() != 0 || margin != null;
    if (!(Numbers.isAmount(terms.nominal()) && terms.nominal() > 0)) {
      reject.accept("nominal", "this must be above 0.");
    }
    if (!(Math.abs(terms.coupon()) < 1)) {
      reject.accept("coupon", "this must be a rate below 100%. Write 0.0225 or 2.25%.");
    } else if (paysCoupons && !(terms.frequency() > 0 && 12 % terms.frequency() == 0)) {
      reject.accept("frequency", "the coupons a year are 1, 2, 3, 4, 6 or 12.");
    }
    if (margin != null && !(Math.abs(margin) < 1)) {
      reject.accept("margin", "this must be a rate, such as 0.85% or 85bp.");
    }
    if (terms.maturity().equals(BondTerms.PERPETUAL) && terms.coupon() <= 0 && margin == null) {
      reject.accept(
          "coupon",
          "a perpetual bond without a coupon pays nothing. Give the coupon that you expect, or"
              + " leave this empty and give its duration.");
    }
  }
}
