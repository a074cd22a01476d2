package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Codes;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.valuation.ImpliedDeviation;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Turns the derivative positions of a TPT file into contracts. */
final class TptDerivatives {
  /** An option whose value implies this volatility has its terms in other units. */
  private static final double HIGHEST_VOLATILITY = 3;

  private final TptShare share;
  private final TptNames names;
  private final double couponScale;
  private final boolean rolled;
  private final LocalDate date;

  /** A contract, with the currency that it is in. */
  private record Terms(String currency, Contract contract) {}

  /** With {@code rolled}, every hedge counts as one that is replaced at expiry. */
  TptDerivatives(TptShare share, TptNames names, double couponScale, boolean rolled) {
    this.share = share;
    this.names = names;
    this.couponScale = couponScale;
    this.rolled = rolled;
    this.date = share.values().date();
  }

  /** What the legs of one contract have in common. */
  static List<String> contractOf(TptRow row) {
    String group = row.text(TptColumn.LEG_GROUP);
    boolean exchange = isExchange(row);
    // Legs that nothing joins are netted by counterparty and maturity if they are currency legs.
    String name =
        !group.isEmpty()
            ? group
            : exchange ? row.text(TptColumn.ISSUER) : row.text(TptColumn.INSTRUMENT);
    return List.of(
        name,
        row.category(),
        row.text(TptColumn.MATURITY),
        row.category().matches("[BC].") ? row.text(TptColumn.STRIKE) : "");
  }

  /** Whether these legs have nothing to lose: they are bought options that are worth nothing. */
  boolean isWorthless(List<TptRow> legs) {
    return legs.stream()
        .allMatch(
            leg ->
                leg.category().matches("[BC].")
                    && share.reported(leg) == 0
                    && leg.number(TptColumn.QUANTITY).orElse(-1.0) >= 0);
  }

  /** The derivatives that stand for the legs of one contract; none if Ballast cannot price it. */
  List<Derivative> of(List<TptRow> legs, String id) {
    TptRow first = legs.get(0);
    // What has expired since the fund was valued is taken to have been replaced.
    Optional<LocalDate> maturity =
        first
            .date(TptColumn.MATURITY)
            .filter(day -> Payments.years(date, day) <= Curve.YEARS)
            .map(day -> day.isAfter(date) ? day : date.plusDays(1));
    if (maturity.isEmpty()) {
      return List.of();
    }
    List<Terms> contracts =
        isExchange(first)
            ? forwards(legs, maturity.get())
            : contract(legs, maturity.get())
                .map(contract -> new Terms(first.currency(TptColumn.CURRENCY), contract))
                .stream()
                .toList();
    double value = legs.stream().mapToDouble(share::reported).sum();
    List<Derivative> derivatives = new ArrayList<>();
    for (Terms terms : contracts) {
      boolean main = derivatives.isEmpty();
      derivatives.add(
          Derivative.builder(
                  main ? id : id + " " + terms.currency(), terms.currency(), main ? value : 0)
              .counterparty(names.issuer(first), first.quality())
              .counterpartyGroup(names.group(names.issuer(first)))
              .contract(terms.contract())
              .hedge(
                  rolled || first.code(TptColumn.ROLLED).equals("Y")
                      ? Derivative.Hedge.ROLLED
                      : Derivative.Hedge.YES)
              .build());
    }
    return derivatives;
  }

  /** A currency forward or future, or a currency swap that pays no interest. */
  private static boolean isExchange(TptRow row) {
    return row.category().matches("E2|A3")
        || (row.category().equals("D2") && row.known(TptColumn.COUPON).isEmpty());
  }

  private Optional<Contract> contract(List<TptRow> legs, LocalDate maturity) {
    return switch (legs.get(0).category()) {
      case "A1" ->
          exposure(legs)
              .map(amount -> new Contract.EquityFuture(amount, equity(legs.get(0)), maturity));
      case "A2" -> exposure(legs).flatMap(amount -> rateFuture(legs.get(0), amount, maturity));
      case "D1" -> swap(legs, maturity);
      case "B1", "B4", "C1", "C4" -> option(legs, maturity);
      default -> Optional.empty();
    };
  }

  private List<Terms> forwards(List<TptRow> legs, LocalDate maturity) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (TptRow leg : legs) {
      double amount = signed(leg, legs.size() > 1);
      if (!Double.isFinite(amount)) {
        return List.of();
      }
      amounts.merge(leg.currency(TptColumn.CURRENCY), amount, Double::sum);
    }
    amounts.values().removeIf(amount -> amount == 0);
    String reporting = share.values().undertaking().currency();
    List<String> currencies = List.copyOf(amounts.keySet());
    if (currencies.size() == 1) {
      // One row has the contract's net value, which implies the amount of the other currency.
      String own = currencies.get(0);
      double amount = amounts.getOrDefault(own, 0.0);
      return Stream.of(legs.get(0).currency(TptColumn.UNDERLYING_CURRENCY), share.fund().currency())
          .filter(other -> !other.isEmpty() && !other.equals(own))
          .limit(1)
          .map(other -> forward(own, amount, new Contract.Leg(other, null), maturity))
          .toList();
    }
    if (currencies.size() == 2) {
      double one = amounts.getOrDefault(currencies.get(0), 0.0);
      double two = amounts.getOrDefault(currencies.get(1), 0.0);
      return one * two > 0
          ? List.of()
          : List.of(
              forward(
                  currencies.get(0),
                  one,
                  new Contract.Leg(currencies.get(1), Math.abs(two)),
                  maturity));
    }
    return currencies.stream()
        .filter(currency -> !currency.equals(reporting))
        .map(
            currency ->
                forward(
                    currency,
                    amounts.getOrDefault(currency, 0.0),
                    new Contract.Leg(reporting, null),
                    maturity))
        .toList();
  }

  private Terms forward(String currency, double amount, Contract.Leg other, LocalDate maturity) {
    Contract.Leg own = new Contract.Leg(currency, Math.abs(amount));
    return new Terms(
        currency.equals(share.values().undertaking().currency()) ? other.currency() : currency,
        amount > 0
            ? new Contract.FxForward(own, other, maturity)
            : new Contract.FxForward(other, own, maturity));
  }

  /**
   * The undertaking's share of a leg's notional, negative if the fund pays it; NaN if not known.
   *
   * @param oneOfSeveral whether the leg is at its full value, whose sign then counts too
   */
  private double signed(TptRow leg, boolean oneOfSeveral) {
    double value = share.value(leg);
    double amount =
        leg.known(TptColumn.NOMINAL)
            .map(nominal -> nominal * share.notionalScale(leg))
            .or(() -> share.exposure(leg))
            .orElse(oneOfSeveral ? value : Double.NaN);
    boolean atFullValue = oneOfSeveral && Math.abs(value) > Math.abs(amount) / 2;
    boolean paid =
        atFullValue
            ? value < 0
            : amount < 0
                || share.exposure(leg).orElse(0.0) < 0
                || leg.number(TptColumn.QUANTITY).orElse(0.0) < 0
                || (oneOfSeveral && leg.code(TptColumn.SIDE).equals("L"));
    return paid ? -Math.abs(amount) : Math.abs(amount);
  }

  /** What the futures stand for. Some producers sign only the number of contracts. */
  private Optional<Double> exposure(List<TptRow> legs) {
    double total = 0;
    for (TptRow leg : legs) {
      double contracts = leg.number(TptColumn.QUANTITY).orElse(0.0);
      double amount =
          share
              .exposure(leg)
              .orElseGet(
                  () ->
                      contracts
                          * leg.known(TptColumn.CONTRACT_SIZE).orElse(Double.NaN)
                          * leg.known(TptColumn.UNDERLYING_PRICE).orElse(Double.NaN)
                          * share.notionalScale(leg)
                          / (leg.category().equals("A2") ? 100 : 1));
      total += contracts < 0 ? -Math.abs(amount) : amount;
    }
    // Legs that cancel are a future and the cash that pays for it, which the file does not tell
    // apart.
    return Optional.of(total)
        .filter(
            amount ->
                Double.isFinite(amount)
                    && amount != 0
                    && (legs.size() == 1
                        || legs.stream().allMatch(leg -> leg.text(TptColumn.LEG_GROUP).isEmpty())));
  }

  private static Contract.Equity equity(TptRow row) {
    String cic = row.code(TptColumn.UNDERLYING_CIC);
    boolean coded = cic.length() == 4 && Codes.isCountry(Codes.country(cic.substring(0, 2)));
    return new Contract.Equity(
        AssetClass.BY_CIC, (coded ? cic : row.code(TptColumn.CIC)).substring(0, 2));
  }

  private Optional<Contract> rateFuture(TptRow row, double amount, LocalDate maturity) {
    String country = TptAssets.country(row, TptColumn.UNDERLYING_COUNTRY);
    Optional<LocalDate> end =
        row.date(TptColumn.UNDERLYING_MATURITY)
            .filter(day -> day.isAfter(maturity) && Payments.years(date, day) <= Curve.YEARS);
    Optional<Double> coupon =
        row.percent(TptColumn.UNDERLYING_COUPON).map(rate -> rate * couponScale);
    if (end.isPresent() && Payments.years(maturity, end.get()) <= 1) {
      return Optional.of(new Contract.RateFuture(amount, maturity, end.get()));
    }
    if (end.isPresent() && coupon.isPresent()) {
      BondTerms bond =
          new BondTerms(
              100, coupon.get(), row.frequency(TptColumn.UNDERLYING_FREQUENCY), end.get(), null);
      return Optional.of(new Contract.BondFuture(amount, bond, null, country, maturity));
    }
    return row.known(TptColumn.DURATION)
        .map(years -> new Contract.BondFuture(amount, null, Math.abs(years), country, maturity));
  }

  /** A swap of one fixed leg against a floating one, which may have a row of its own. */
  private Optional<Contract> swap(List<TptRow> legs, LocalDate maturity) {
    List<TptRow> fixed =
        legs.stream().filter(leg -> leg.code(TptColumn.RATE_TYPE).startsWith("FIX")).toList();
    boolean plain =
        fixed.size() == 1
            && legs.size() <= 2
            && legs.stream().noneMatch(leg -> leg.code(TptColumn.RATE_TYPE).startsWith("INFLATION"))
            && legs.stream().map(leg -> leg.currency(TptColumn.CURRENCY)).distinct().count() == 1;
    if (!plain) {
      return Optional.empty();
    }
    TptRow leg = fixed.get(0);
    double notional = signed(leg, legs.size() > 1);
    // Two legs with one sign do not say which of them the fund pays.
    boolean opposed =
        legs.stream().allMatch(other -> other.equals(leg) || signed(other, true) * notional < 0);
    if (!Double.isFinite(notional) || notional == 0 || !opposed) {
      return Optional.empty();
    }
    return Optional.of(
        new Contract.Swap(
            notional,
            leg.percent(TptColumn.COUPON).map(rate -> rate * couponScale).orElse(null),
            leg.frequency(TptColumn.FREQUENCY),
            leg.date(TptColumn.START)
                .filter(day -> day.isAfter(date) && day.isBefore(maturity))
                .orElse(null),
            maturity,
            null));
  }

  /** An option or a warrant on equity. The template has no volatility, so its value implies one. */
  private Optional<Contract> option(List<TptRow> legs, LocalDate maturity) {
    TptRow row = legs.get(0);
    String currency = row.currency(TptColumn.CURRENCY);
    double units =
        legs.stream()
            .mapToDouble(
                leg ->
                    leg.known(TptColumn.QUANTITY).orElse(Double.NaN)
                        * leg.known(TptColumn.CONTRACT_SIZE).orElse(1.0)
                        * leg.known(TptColumn.CONVERSION).orElse(1.0)
                        * share.notionalScale(leg))
            .sum();
    double value = legs.stream().mapToDouble(share::value).sum();
    double quantity = value < 0 ? -Math.abs(units) : units;
    double price = row.known(TptColumn.UNDERLYING_PRICE).orElse(Double.NaN);
    double strike = row.known(TptColumn.STRIKE).orElse(Double.NaN);
    String underlying = row.currency(TptColumn.UNDERLYING_CURRENCY);
    boolean onEquity = row.code(TptColumn.UNDERLYING_CIC).matches("|..[349A].|..0.");
    if (!(price > 0 && strike > 0 && Math.abs(quantity) > 0 && onEquity)
        || !(underlying.isEmpty() || underlying.equals(currency))) {
      return Optional.empty();
    }
    boolean call =
        row.code(TptColumn.CALL_OR_PUT).isEmpty()
            ? row.category().startsWith("B")
            : row.code(TptColumn.CALL_OR_PUT).startsWith("CAL");
    double years = Payments.years(date, maturity);
    double rate =
        share
            .values()
            .market()
            .findArea(currency)
            .map(area -> area.basic().at(Math.max(years, 1)))
            .orElse(0.0);
    double discount = StrictMath.pow(1 + rate, -years);
    OptionalDouble deviation =
        ImpliedDeviation.of(call, price / discount, strike, value / quantity / discount);
    return deviation.isEmpty() || deviation.getAsDouble() / Math.sqrt(years) >= HIGHEST_VOLATILITY
        ? Optional.empty()
        : Optional.of(
            new Contract.EquityOption(
                quantity,
                call,
                equity(row),
                price,
                strike,
                deviation.getAsDouble() / Math.sqrt(years),
                0,
                maturity));
  }
}
