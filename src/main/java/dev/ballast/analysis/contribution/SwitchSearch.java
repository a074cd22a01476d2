package dev.ballast.analysis.contribution;

import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Overshoot;
import dev.ballast.analysis.SideBySide;
import dev.ballast.close.Close;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Numbers;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Chooses the switches that are worth a full close, from the slopes of the position. */
final class SwitchSearch {
  /** A kind of which less than this share of a switch can be traded would only crowd the list. */
  private static final double SMALLEST = 0.1;

  /**
   * One kind is the best to buy in most switches, so a list moves on after it has been bought this
   * often.
   */
  private static final int REPEATS = 2;

  private final Close close;
  private final CloseContext context;
  private final CssrShares cssr;
  private final SwitchLimits limits;
  private final Overshoot.Widening widening;
  private final List<Switch.Offer> offers = new ArrayList<>();
  private final double size;

  SwitchSearch(
      Close close,
      Allocation allocation,
      CssrShares cssr,
      SwitchLimits limits,
      Overshoot.Widening widening) {
    this.close = close;
    this.context = close.context();
    this.cssr = cssr;
    this.limits = limits;
    this.widening = widening;
    Map<AssetKind, List<Allocation.Holding>> kinds = new LinkedHashMap<>();
    allocation
        .holdings()
        .forEach(
            holding ->
                AssetKind.of(holding.asset(), context)
                    .ifPresent(
                        kind ->
                            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(holding)));
    kinds.forEach(
        (kind, holdings) -> {
          double held = holdings.stream().mapToDouble(Allocation.Holding::value).sum();
          offers.add(
              offer(
                  kind,
                  held,
                  held,
                  holdings.stream().mapToDouble(holding -> holding.slope().ratio()).sum(),
                  holdings.stream().flatMap(holding -> holding.bonds().stream()).toList(),
                  ""));
        });
    this.size = limits.size(offers.stream().mapToDouble(Switch.Offer::held).sum());
    addLongerBonds(allocation.slopes());
  }

  double size() {
    return size;
  }

  List<AssetKind> kinds() {
    return offers.stream().map(Switch.Offer::kind).toList();
  }

  /** The most promising sales of bonds or cash, or else of the other kinds. */
  List<Switch> raisingRatio(boolean ofBonds) {
    Result result = close.result();
    double ofVa = result.value(SideBySide.RATIO) - result.value(SideBySide.RATIO_WITHOUT_VA);
    return best(
        sold -> sold.isBondOrCash() == ofBonds,
        trade ->
            trade.amount() * (trade.bought().ratio() - trade.sold().ratio())
                + ofVa * growthOfVa(trade));
  }

  List<Switch> lesseningOvershoot(Overshoot today) {
    // A switch that goes too far leaves a mismatch the other way.
    return best(
        sold -> true,
        trade ->
            today.amount()
                - Math.abs(
                    today.amount()
                        - trade.amount() * (trade.bought().stressed() - trade.sold().stressed())
                        + today.liabilities() * growthOfVa(trade)));
  }

  private double growthOfVa(Switch trade) {
    String from = trade.sold().kind().currency();
    String to = trade.bought().kind().currency();
    double lost = trade.amount() * trade.sold().fall();
    double gained = trade.amount() * trade.bought().fall();
    return from.equals(to)
        ? cssr.growthOfVa(to, gained - lost)
        : cssr.growthOfVa(from, -lost) + cssr.growthOfVa(to, gained);
  }

  private List<Switch> best(Predicate<AssetKind> sellable, ToDoubleFunction<Switch> promise) {
    Map<Switch, Double> promises = new LinkedHashMap<>();
    for (Switch.Offer sold : offers) {
      for (Switch.Offer bought : offers) {
        AssetKind kind = bought.kind();
        boolean addsNoCurrency =
            kind.currency().equals(sold.kind().currency())
                || kind.currency().equals(context.subject().undertaking().currency());
        double amount =
            Math.floor(
                Math.min(
                    Math.min(size, sold.held()),
                    Math.min(limits.mostSold(sold.kind()), mostBought(bought))));
        if (sellable.test(sold.kind())
            && kind.isBondOrCash()
            && !kind.equals(sold.kind())
            && addsNoCurrency
            && amount > 0
            && amount
                >= Math.min(
                    SMALLEST * size,
                    Math.min(limits.mostSold(sold.kind()), limits.mostBought(kind)) - 1)) {
          Switch trade = new Switch(sold, bought, amount);
          promises.put(trade, promise.applyAsDouble(trade));
        }
      }
    }
    List<Switch> chosen = new ArrayList<>();
    promises.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<Switch, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .forEachOrdered(
            trade -> {
              if (chosen.size() < limits.count()
                  && chosen.stream().noneMatch(other -> other.sold().equals(trade.sold()))
                  && chosen.stream().filter(other -> other.bought().equals(trade.bought())).count()
                      < REPEATS) {
                chosen.add(trade);
              }
            });
    return chosen;
  }

  /** Slopes do not see a concentration coming, so only government bonds may more than double. */
  private double mostBought(Switch.Offer offer) {
    return Math.min(
        limits.mostBought(offer.kind()),
        offer.kind().assetClass() == AssetClass.GOVERNMENT ? size : offer.held());
  }

  private Switch.Offer offer(
      AssetKind kind, double held, double value, double ratio, List<Bond> bonds, String newBond) {
    double stressed =
        bonds.stream()
            .filter(bond -> widening.of(bond.asset()) != 0 && bond.asset().marketValue() > 0)
            .mapToDouble(
                bond ->
                    context.converted(
                        bond.asset().marketValue()
                            - bond.value(basic(bond.asset().currency()), widening.of(bond.asset())),
                        bond.asset().currency()))
            .sum();
    return new Switch.Offer(
        kind,
        held,
        ratio / value,
        bonds.stream().mapToDouble(cssr::fall).sum() / value,
        stressed / value,
        newBond);
  }

  /**
   * Offers the largest government's bonds at terms beyond its longest one, at par and at the spread
   * of that one.
   */
  private void addLongerBonds(HoldingSlopes slopes) {
    String currency = context.subject().undertaking().currency();
    Optional<Bond> longest =
        close
            .valuation()
            .bonds()
            .in(currency)
            .where(
                bond ->
                    bond.asset().assetClass() == AssetClass.GOVERNMENT
                        && !bond.approximate()
                        && bond.asset().terms() != null
                        && bond.asset().indexation() == null
                        && bond.asset().fund().isEmpty())
            .by(bond -> bond.asset().country())
            .values()
            .stream()
            .max(Comparator.comparing(bonds -> bonds.sum(bond -> bond.asset().marketValue())))
            .flatMap(
                bonds ->
                    bonds.items().stream()
                        .max(
                            Comparator.comparing(bond -> requireNonNull(bond.asset().maturity()))));
    Optional<AssetKind> held = longest.flatMap(bond -> AssetKind.of(bond.asset(), context));
    if (held.isEmpty()) {
      return;
    }
    Asset like = longest.orElseThrow().asset();
    LocalDate today = context.subject().date();
    for (AssetKind.Term term : AssetKind.Term.values()) {
      AssetKind kind = new AssetKind(like.assetClass(), currency, held.get().step(), term);
      if (term.compareTo(requireNonNull(held.get().term())) > 0 && !kinds().contains(kind)) {
        LocalDate maturity = today.plusYears(term.typical());
        double coupon =
            Math.max(
                Numbers.round(
                    Payments.parCoupon(today, maturity, basic(currency), longest.get().spread()),
                    5),
                0);
        Bond bond =
            Bond.of(
                Asset.builder("", like.assetClass(), currency, 1)
                    .issuer(like.issuer(), like.country())
                    .quality(like.quality())
                    .terms(1, coupon, 1, maturity)
                    .build(),
                List.of(),
                today,
                basic(currency));
        String row =
            "id: new-%s-%s, class: government, currency: %s, country: '%s', issuer: '%s', cqs: %s, coupon: %s, frequency: 1, maturity: %s"
                .formatted(
                    like.country(),
                    maturity.getYear(),
                    currency,
                    like.country(),
                    like.issuer().replace("'", "''").replaceAll("\\p{Cc}", " "),
                    kind.step(),
                    Numbers.percent(coupon),
                    maturity);
        offers.add(offer(kind, 0, 1, slopes.ofNew(bond, like).ratio(), List.of(bond), row));
      }
    }
  }

  private Curve basic(String currency) {
    return close.valuation().curves().basic(currency).curve();
  }
}
