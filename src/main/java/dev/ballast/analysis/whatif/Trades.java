package dev.ballast.analysis.whatif;

import dev.ballast.analysis.Portfolio;
import dev.ballast.analysis.Renewal;
import dev.ballast.input.AddedRows;
import dev.ballast.model.Asset;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The sales, purchases and hedges of one what-if. */
final class Trades {
  private static final String SHARE = "share";
  private static final String AMOUNT = "amount";

  /** An amount that was copied from a report may exceed the holding by its rounding. */
  private static final double CENT = 0.01;

  /** The holdings that each id names, so that a line with an id need not go through them all. */
  private static final Rows.View<Asset, Map<String, List<Asset>>> BY_ID =
      new Rows.View<>(
          assets -> {
            Map<String, List<Asset>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (Asset asset : assets.items()) {
              HoldingFilter.idsOf(asset)
                  .forEach(id -> named.computeIfAbsent(id, key -> new ArrayList<>(1)).add(asset));
            }
            return named;
          });

  private static final Rows.View<Derivative, Map<String, Rows<Derivative>>> DERIVATIVES_BY_ID =
      new Rows.View<>(rows -> rows.by(Derivative::id));

  private final CloseContext context;
  private final Portfolio held;
  private final HoldingFilter filter;
  private final Dealings dealings;
  private final Problems problems;

  /** The share of each holding that is sold, and the share by which it is added to. */
  private final Map<String, Double> sold = new HashMap<>();

  private final Map<String, Double> added = new HashMap<>();
  private final Set<String> boughtIds = new HashSet<>();
  private final Map<String, Double> closedOut = new HashMap<>();

  Trades(CloseContext context, Portfolio held, Dealings dealings, Problems problems) {
    this.context = context;
    this.held = held;
    this.dealings = dealings;
    this.problems = problems;
    this.filter = new HoldingFilter(context);
  }

  /** The investments after the trades, before their cash is settled. */
  Portfolio read(Yaml changes) {
    changes.get("sell").items().forEach(this::sell);
    changes.get("buy-more").items().forEach(this::buyMore);
    AddedRows rows = new AddedRows(context.subject(), problems);
    Rows<Asset> bought = rows.assets(changes.get("buy"));
    Rows<Derivative> hedges = rows.derivatives(changes.get("hedge"));
    boughtIds.addAll(bought.map(Asset::id).items());
    for (int i = 0; i < bought.size(); i++) {
      buy(bought, i);
    }
    for (int i = 0; i < hedges.size(); i++) {
      Derivative hedge = hedges.get(i);
      if (hedge.unitLinked() || !hedge.fund().isEmpty()) {
        problems.add(
            hedges.at(i, ""),
            "a what-if trades only for the undertaking itself. Remove unit_linked and in_fund.");
      }
      dealings.add("Hedge", hedge.id() + ", with " + hedge.counterparty(), -hedge.marketValue());
    }
    Portfolio left = left();
    return new Portfolio(
        bought.isEmpty() ? left.assets() : left.assets().plus(bought),
        left.flows(),
        hedges.isEmpty() ? left.derivatives() : left.derivatives().plus(hedges));
  }

  /** Whether a row is one that was held, and that no trade names. */
  boolean isUntouched(Asset asset) {
    return !sold.containsKey(asset.id())
        && !added.containsKey(asset.id())
        && !boughtIds.contains(asset.id());
  }

  private Portfolio left() {
    if (sold.isEmpty() && added.isEmpty() && closedOut.isEmpty()) {
      return held;
    }
    ToDoubleFunction<Asset> factor =
        asset -> 1 - sold.getOrDefault(asset.id(), 0.0) + added.getOrDefault(asset.id(), 0.0);
    UnaryOperator<Asset> outermost = held.outermost();
    Set<String> gone =
        Set.copyOf(
            held.assets()
                .where(asset -> factor.applyAsDouble(outermost.apply(asset)) == 0)
                .map(Asset::id)
                .items());
    Portfolio resized = held.renewed(asset -> new Renewal(factor.applyAsDouble(asset), 0));
    return new Portfolio(
        resized.assets().where(asset -> !gone.contains(asset.id())),
        resized.flows().where(flow -> !gone.contains(flow.asset())),
        resized
            .derivatives()
            .where(row -> !gone.contains(row.fund()) && closedOut.getOrDefault(row.id(), 0.0) < 1)
            .map(
                row ->
                    closedOut.containsKey(row.id())
                        ? new Renewal(1 - closedOut.get(row.id()), 0).of(row)
                        : row));
  }

  private void sell(Yaml entry) {
    Optional<Derivative> derivative =
        entry.get("id").isList() ? Optional.empty() : derivative(entry.get("id").text());
    if (derivative.isPresent()
        && withId(derivative.get().id()).stream()
            .noneMatch(asset -> asset.id().equals(derivative.get().id()))) {
      closeOut(entry, derivative.get());
      return;
    }
    Rows<Asset> holdings = chosen(entry);
    if (holdings.isEmpty() || !hasSize(entry)) {
      return;
    }
    ToDoubleFunction<Asset> remaining = asset -> 1 - sold.getOrDefault(asset.id(), 0.0);
    double available = holdings.sum(asset -> remaining.applyAsDouble(asset) * context.value(asset));
    Optional<Double> share = size(entry.get(SHARE));
    double amount =
        size(entry.get(AMOUNT)).orElseGet(() -> share.orElse(0.0) * holdings.sum(context::value));
    if (share.isPresent()
        && holdings.items().stream()
            .anyMatch(
                asset -> Numbers.round(remaining.applyAsDouble(asset) - share.get(), 9) < 0)) {
      entry
          .get(SHARE)
          .reject(
              "this sells more than is held. The shares that a what-if sells of a holding add up to"
                  + " at most 100%. Write a share as 25% or 0.25.");
    } else if (amount > available + CENT) {
      entry
          .get(AMOUNT)
          .reject(
              "this sells more than is held: what it names is worth %s %s%s. Lower the amount, or write 'share: 100%%'."
                  .formatted(
                      context.subject().undertaking().currency(),
                      Numbers.grouped(available, 2),
                      available < holdings.sum(context::value) ? " after the sales above" : ""));
    } else if (amount > 0) {
      for (Asset asset : holdings.items()) {
        double left = remaining.applyAsDouble(asset);
        double part = share.orElse(left * Math.min(amount / available, 1));
        sold.put(asset.id(), Numbers.round(left - part, 12) <= 0 ? 1 : 1 - left + part);
      }
      dealings.add("Sell", describe(holdings), Math.min(amount, available));
    }
  }

  private void closeOut(Yaml entry, Derivative derivative) {
    entry.allowing("id", SHARE);
    entry.get(SHARE).required();
    double share = size(entry.get(SHARE)).orElse(0.0);
    if (derivative.unitLinked() || !derivative.fund().isEmpty()) {
      entry
          .get("id")
          .reject(
              "this derivative is unit-linked or inside a fund, so the undertaking cannot close it"
                  + " out.");
    } else if (Numbers.round(closedOut.merge(derivative.id(), share, Double::sum), 9) > 1) {
      entry.get(SHARE).reject("this sells more than is held. Write a share of at most 100%.");
    }
    dealings.add("Close out", derivative.id(), share * derivative.marketValue());
  }

  private void buyMore(Yaml entry) {
    Rows<Asset> holdings = chosen(entry);
    if (holdings.isEmpty() || !hasSize(entry)) {
      return;
    }
    double value = holdings.sum(context::value);
    double share =
        size(entry.get(SHARE)).orElseGet(() -> size(entry.get(AMOUNT)).orElse(0.0) / value);
    if (share > 1 && !entry.get(SHARE).isEmpty() && !entry.get(SHARE).text().endsWith("%")) {
      entry
          .get(SHARE)
          .reject(
              "this would be "
                  + Numbers.percent(share)
                  + " of what is held. Write it with a percent sign.");
    }
    holdings.items().forEach(asset -> added.merge(asset.id(), share, Double::sum));
    dealings.add("Buy more", describe(holdings), -share * value);
  }

  /** What a new fund holds is paid for with the fund. */
  private void buy(Rows<Asset> bought, int index) {
    Asset asset = bought.get(index);

    if (asset.unitLinked()) {
      problems.add(
          bought.at(index, "unit_linked"),
          "a what-if trades only for the undertaking itself. Remove this key.");
    } else if (asset.fund().isEmpty()) {
      // A missing exchange rate is reported when the changed case is checked.
      dealings.add(
          "Buy",
          describe(asset),
          -asset.marketValue()
              * context.subject().exchangeRates().getOrDefault(asset.currency(), 1.0));
    } else if (!boughtIds.contains(asset.fund())) {
      problems.add(
          bought.at(index, "in_fund"),
          "this must be a fund that the same what-if buys. To add to a fund that is held, use"
              + " buy-more.");
    }
  }

  /** The undertaking's own holdings that an entry names. Refuses an entry that names none. */
  private Rows<Asset> chosen(Yaml entry) {
    int known = problems.count();
    Predicate<Asset> wanted = filter.read(entry, List.of(SHARE, AMOUNT));
    Predicate<Asset> tradable =
        asset -> asset.fund().isEmpty() && !asset.unitLinked() && asset.marketValue() > 0;
    Yaml ids = entry.get("id");
    Rows<Asset> candidates =
        ids.isList() || ids.text().isEmpty()
            ? held.assets()
            : Rows.inMemory("", withId(ids.text()));
    Rows<Asset> named = candidates.where(problems.count() > known ? asset -> false : wanted);
    Rows<Asset> own = named.where(tradable);
    if (problems.count() > known) {
      return own;
    }
    for (Yaml id : ids.isList() ? ids.items() : List.of(ids)) {
      String name = id.text();
      if (!name.isEmpty() && withId(name).stream().noneMatch(wanted.and(tradable))) {
        id.reject(
            !withId(name).isEmpty()
                ? "'"
                    + name
                    + "' cannot be traded here: it is unit-linked, inside a fund or worth nothing,"
                    + " or it fails another condition of this line."
                : derivative(name).isPresent()
                    ? "'" + name + "' is a derivative. To add to it, give a new row under hedge."
                    : "'"
                        + name
                        + "' names no holding. "
                        + Names.hint(name, held.assets().map(Asset::id).items()));
      }
    }
    if (own.isEmpty() && problems.count() == known) {
      entry.reject(
          named.isEmpty()
              ? "this names no holding: no row of the assets table meets all its conditions. Check"
                  + " each against the table."
              : "this names no holding that can be traded: what it names is unit-linked, inside a"
                  + " fund or worth nothing.");
    }
    return own;
  }

  private List<Asset> withId(String id) {
    return held.assets().view(BY_ID).getOrDefault(id, List.of());
  }

  private Optional<Derivative> derivative(String id) {
    return Optional.ofNullable(held.derivatives().view(DERIVATIVES_BY_ID).get(id))
        .map(rows -> rows.get(0));
  }

  private static boolean hasSize(Yaml entry) {
    boolean one = entry.get(SHARE).isEmpty() != entry.get(AMOUNT).isEmpty();
    if (!one) {
      entry.reject(
          "give either a share, such as 'share: 50%', or an amount in the reporting currency.");
    }
    return one;
  }

  private static Optional<Double> size(Yaml field) {
    Optional<Double> size =
        field.location().column().endsWith(SHARE) ? field.rate() : field.as(Spelling::amount);
    if (size.filter(value -> !(value > 0)).isPresent()) {
      field.reject("this must be above 0.");
    }
    return size.filter(value -> value > 0);
  }

  private static String describe(Rows<Asset> holdings) {
    return holdings.size() == 1
        ? describe(holdings.get(0))
        : Numbers.grouped(holdings.size(), 0)
            + " holdings: "
            + Names.few(holdings.map(Asset::id).items());
  }

  private static String describe(Asset holding) {
    return holding.id() + (holding.issuer().isEmpty() ? "" : ", " + holding.issuer());
  }
}
