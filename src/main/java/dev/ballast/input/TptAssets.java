package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Codes;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Particulars;
import dev.ballast.model.Sector;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Turns the positions of a TPT file that are not derivatives into assets. */
final class TptAssets {
  /** The CIC category of what is left of a convertible bond without its shares. */
  private static final String PLAIN_BOND = "21";

  private static final Curve NO_INTEREST = Curve.of(year -> 0);

  private final TptNames names;
  private final LocalDate date;
  private final double couponScale;

  /** The scale is 1 for a file with coupons in percent, and 100 for one with decimals. */
  TptAssets(TptNames names, LocalDate date, double couponScale) {
    this.names = names;
    this.date = date;
    this.couponScale = couponScale;
  }

  /**
   * The assets that stand for a position: two for a convertible bond, and otherwise one. A position
   * of which the file says too little gets the class {@link AssetClass#FUND}, as type 2 equity.
   *
   * @param value the undertaking's share of it, in its own currency
   * @param scale the undertaking's share of an amount in that currency
   */
  List<Asset> of(TptRow row, String id, double value, double scale) {
    AssetClass kind = assetClass(row, value);
    Asset.Builder asset = described(row, id, kind, value);
    if (!AssetChecks.isDebt(kind, row.code(TptColumn.CIC))) {
      return List.of(asset.build());
    }
    Optional<Double> nominal =
        row.known(TptColumn.NOMINAL)
            .map(amount -> Math.abs(amount * scale))
            .filter(amount -> amount > 0);
    double shares =
        value > 0 && row.category().equals("22") ? Math.min(equityPart(row, scale), value) : 0;
    if (shares > 0) {
      // The bond is what the shares leave of the value, at the price that it would have on its own.
      double floor = row.known(TptColumn.BOND_FLOOR).orElse(0.0) / 100;
      nominal =
          nominal
              .filter(whole -> floor > 0 && shares < value)
              .map(whole -> (value - shares) / floor);
      asset.marketValue(value - shares).cic(row.code(TptColumn.CIC).substring(0, 2) + PLAIN_BOND);
    }
    if (!addPayments(row, asset, nominal, value - shares)) {
      return List.of(opaque(row, id, value));
    }
    return shares > 0
        ? List.of(asset.build(), underlying(row, id + " shares", shares))
        : List.of(asset.build());
  }

  /** A position that cannot be looked through: type 2 equity, or else a plain liability. */
  Asset opaque(TptRow row, String id, double value) {
    return Asset.builder(
            id,
            value < 0 ? AssetClass.CASH : AssetClass.FUND,
            row.currency(TptColumn.CURRENCY),
            value)
        .issuer(names.issuer(row), country(row, TptColumn.COUNTRY))
        .issuerGroup(names.group(names.issuer(row)))
        .build();
  }

  private static AssetClass assetClass(TptRow row, double value) {
    Optional<AssetClass> stated = row.own("class").flatMap(cell -> cell.choice(AssetClass.class));
    if (stated.isPresent()) {
      return stated.get();
    }
    String category = row.category();
    boolean dated = !row.text(TptColumn.MATURITY).isEmpty();
    if (category.equals("79") && !dated) {
      // Producers put everything that is due to or from the fund here, such as fees and dividends.
      return value > 0 ? AssetClass.OTHER_RECEIVABLE : AssetClass.CASH;
    }
    if (category.startsWith("5")) {
      // Only a note on interest rates or credit, or a plain one, is sure to behave as debt.
      return category.matches("5[249]") && dated ? AssetClass.CORPORATE : AssetClass.FUND;
    }
    // XV says that shares are listed in several countries, and column 13 in which zone.
    boolean type1 =
        row.code(TptColumn.CIC).startsWith("XV3") && row.text(TptColumn.LISTING).matches("[12]");
    return type1
        ? AssetClass.EQUITY_TYPE_1
        : category.startsWith("0") ? AssetClass.FUND : AssetClass.BY_CIC;
  }

  private Asset.Builder described(TptRow row, String id, AssetClass kind, double value) {
    String cic = row.code(TptColumn.CIC);
    String category = row.category();
    String country = country(row, TptColumn.COUNTRY);
    String nace = row.code(TptColumn.SECTOR).replaceAll("\\W", "");
    Asset.Builder asset =
        Asset.builder(id, kind, row.currency(TptColumn.CURRENCY), value)
            .cic(cic)
            .issuer(names.issuer(row), country)
            .issuerGroup(names.group(names.issuer(row)))
            .quality(row.quality());
    Particulars.Builder particulars = Particulars.builder();
    if (!nace.isEmpty()) {
      // Finance is divisions 64 to 66, which are section K in the template's edition of NACE.
      boolean financial = nace.matches("K|[KL]?6[4-6].*");
      asset.sector(financial ? Sector.FINANCIAL : Sector.NON_FINANCIAL);
      particulars.issuerType(
          financial ? Nace.financialIssuer(nace.replaceAll("\\D", "")) : IssuerType.OTHER);
    }
    if (category.startsWith("6")) {
      String type = row.code(TptColumn.SECURITISATION);
      asset.senior(type.equals("B"));
      particulars.securitisation(
          switch (type) {
            case "B", "C" -> Particulars.Securitisation.STS;
            case "D" -> Particulars.Securitisation.RESECURITISATION;
            default -> Particulars.Securitisation.OTHER;
          });
    }
    if (kind == AssetClass.BY_CIC
        && category.matches("[128].")
        && row.code(TptColumn.GUARANTEED).equals("Y")) {
      asset.guarantor(country);
    }
    if (kind == AssetClass.BY_CIC && category.matches("[238].")) {
      asset.infrastructure(
          switch (row.text(TptColumn.INFRASTRUCTURE)) {
            case "1", "2" -> Infrastructure.PROJECT;
            case "3", "4" -> Infrastructure.CORPORATE;
            default -> Infrastructure.NONE;
          });
    }
    return asset.particulars(particulars.build());
  }

  /** Empty if the cell holds no country. That matters only for a government, and is checked. */
  static String country(TptRow row, TptColumn column) {
    String code = Codes.country(row.text(column));
    return Codes.isCountry(code) || Codes.isSupranational(code) ? code : "";
  }

  /**
   * What a convertible bond holds in shares: its delta times the value of the shares that it
   * converts into (Guideline 5 of EIOPA's guidelines on market and counterparty risk).
   */
  private static double equityPart(TptRow row, double scale) {
    Optional<Double> shares =
        row.known(TptColumn.NOMINAL)
            .flatMap(nominal -> row.known(TptColumn.STRIKE).map(strike -> nominal / strike))
            .or(
                () ->
                    row.known(TptColumn.QUANTITY)
                        .flatMap(
                            bonds -> row.known(TptColumn.CONVERSION).map(each -> bonds * each)));
    return scale
        * shares.orElse(0.0)
        * row.number(TptColumn.UNDERLYING_PRICE).orElse(0.0)
        * row.number(TptColumn.DELTA).orElse(0.0);
  }

  private Asset underlying(TptRow row, String id, double value) {
    String cic = row.code(TptColumn.UNDERLYING_CIC);
    boolean coded = cic.matches("[A-Z]{2}3\\d");
    String company = row.text(TptColumn.UNDERLYING_ISSUER);
    boolean own = company.isEmpty() || company.equals(row.text(TptColumn.ISSUER));
    String issuer = own ? names.issuer(row) : names.spelt(company);
    return Asset.builder(
            id,
            coded ? AssetClass.BY_CIC : AssetClass.EQUITY_TYPE_2,
            row.currency(TptColumn.CURRENCY),
            value)
        .cic(coded ? cic : "")
        .issuer(issuer, country(row, own ? TptColumn.COUNTRY : TptColumn.UNDERLYING_COUNTRY))
        .issuerGroup(names.group(issuer))
        .build();
  }

  /** Adds the terms, or else a duration. Returns false if the row gives neither. */
  private boolean addPayments(
      TptRow row, Asset.Builder asset, Optional<Double> nominal, double value) {
    boolean defaulted = row.code(TptColumn.REDEMPTION_TYPE).startsWith("DEFAULT");
    Optional<LocalDate> end = row.date(TptColumn.MATURITY);
    Optional<Double> duration = row.known(TptColumn.DURATION).filter(years -> years > 0);
    if (defaulted || end.filter(day -> !day.isAfter(date)).isPresent()) {
      // What has matured since the fund was valued is due at once.
      asset.defaulted(defaulted).duration(defaulted ? duration.orElse(null) : Double.valueOf(0));
      return true;
    }
    Optional<Double> coupon = row.percent(TptColumn.COUPON).map(rate -> rate * couponScale);
    Optional<Double> margin = row.percent(TptColumn.MARGIN).map(rate -> rate * couponScale);
    String type = row.code(TptColumn.RATE_TYPE);
    // A variable rate is usually fixed until a call date, and then has a duration to show it.
    boolean floating =
        type.startsWith("FLOAT")
            || (type.startsWith("VARIABLE")
                && margin.isPresent()
                && duration.filter(years -> years <= 1).isPresent());
    int frequency = row.frequency(TptColumn.FREQUENCY);
    double redemption =
        row.known(TptColumn.REDEMPTION_RATE)
            .filter(rate -> rate > 0)
            .map(DebtColumns::shareOfNominal)
            .orElse(1.0);
    if (end.isPresent() && value != 0) {
      LocalDate maturity = end.get();
      if (floating) {
        // Column 92 often repeats a floater's short rate duration, so the terms are always used.
        asset.floatingTerms(
            nominal.orElse(Math.abs(value)),
            coupon.orElse(0.0),
            frequency,
            maturity,
            margin.orElse(0.0));
        addCall(row, asset, maturity, 1);
        return true;
      }
      boolean pays =
          coupon.isPresent() && (coupon.get() > 0 || !maturity.equals(BondTerms.PERPETUAL));
      // The template has no index ratio, and no schedule of repayments.
      boolean indexed = type.startsWith("INFLATION");
      boolean sinks =
          duration.isPresent()
              && (row.code(TptColumn.REDEMPTION_TYPE).startsWith("SINK")
                  || row.category().startsWith("6"));
      if (pays && nominal.isPresent() && !indexed && !sinks) {
        asset.terms(nominal.get() * redemption, coupon.get() / redemption, frequency, maturity);
        addCall(row, asset, maturity, redemption);
        return true;
      }
      if (duration.isEmpty() && !row.category().startsWith("7")) {
        duration = parDuration(coupon.orElse(0.0), frequency, maturity);
      }
    }
    Optional<Double> years =
        duration.or(() -> row.number(TptColumn.DURATION_TO_CALL).filter(stated -> stated > 0));
    if (years.isPresent()) {
      // A spread duration is believed only where it is the longer one.
      double spreadYears = Math.max(years.get(), row.number(TptColumn.SPREAD_DURATION).orElse(0.0));
      asset
          .duration(years.get())
          .spreadDuration(spreadYears > 2 * years.get() ? spreadYears : null);
      return true;
    }
    if (row.category().startsWith("7") && end.isPresent()) {
      asset.maturity(end.get());
    } else if (value == 0 || (value > 0 && row.category().startsWith("7"))) {
      asset.duration(0.0);
    } else {
      return value < 0;
    }
    return true;
  }

  /** The duration that a bond with this coupon has at par, for a row that gives no price. */
  private Optional<Double> parDuration(double coupon, int frequency, LocalDate maturity) {
    return Payments.years(date, maturity) > 100
        ? Optional.empty()
        : Optional.of(
            Payments.of(new BondTerms(1, coupon, frequency, maturity, null), date)
                .modifiedDuration(NO_INTEREST, 1));
  }

  /**
   * A holder's put is left out, which is prudent. So is a convertible's call, which has conditions.
   */
  private static void addCall(
      TptRow row, Asset.Builder asset, LocalDate maturity, double redemption) {
    String option = row.code(TptColumn.EMBEDDED_OPTION);
    if (row.category().equals("22")
        || !(option.contains("CAL")
            || (option.isEmpty() && maturity.equals(BondTerms.PERPETUAL)))) {
      return;
    }
    double price = row.known(TptColumn.CALL_PRICE).map(DebtColumns::shareOfNominal).orElse(1.0);
    row.date(TptColumn.CALL_DATE)
        .filter(day -> day.isBefore(maturity))
        // A price for one bond of an unknown size says nothing, so par is taken.
        .ifPresent(day -> asset.callable(day, (price > 0 && price <= 2 ? price : 1) / redemption));
  }
}
