package dev.ballast.analysis.contribution;

import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The size of a switch, and the kinds of asset that the user bars or caps. */
public final class SwitchLimits {
  public static final SwitchLimits NONE =
      new SwitchLimits(null, 3, List.of(), List.of(), List.of());

  /**
   * The size of a switch where the user sets none, as a share of the investments that can be
   * traded.
   */
  private static final double USUAL_SHARE = 0.02;

  private static final int MOST_SWITCHES = 20;
  private static final List<String> KIND_KEYS = List.of("class", "currency", "cqs", "term");

  private final @Nullable Double amount;
  private final int count;
  private final List<Cap> sales;
  private final List<Cap> purchases;
  private final List<Source> files;

  private record Cap(Location place, Predicate<AssetKind> kinds, double amount) {}

  private SwitchLimits(
      @Nullable Double amount,
      int count,
      List<Cap> sales,
      List<Cap> purchases,
      List<Source> files) {
    this.amount = amount;
    this.count = count;
    this.sales = sales;
    this.purchases = purchases;
    this.files = files;
  }

  public static SwitchLimits read(Content file) {
    Problems problems = new Problems();
    Yaml root =
        Yaml.parse(file, problems)
            .allowing(
                "amount", "switches", "never-sell", "never-buy", "sell-at-most", "buy-at-most");
    Optional<Double> amount = root.get("amount").as(Spelling::amount);
    if (amount.filter(size -> !(size >= 1)).isPresent()) {
      root.get("amount").reject("this is an amount in the reporting currency, such as 50000000.");
    }
    int count = root.get("switches").wholeNumber().orElse(NONE.count);
    if (count < 0 || count > MOST_SWITCHES) {
      root.get("switches").reject("this must be from 0 to " + MOST_SWITCHES + ".");
    }
    SwitchLimits limits =
        new SwitchLimits(
            amount.orElse(null),
            count,
            caps(root.get("never-sell"), root.get("sell-at-most")),
            caps(root.get("never-buy"), root.get("buy-at-most")),
            List.of(file.source()));
    problems.refuseIfAny();
    return limits;
  }

  /** How many switches each list has at most. */
  int count() {
    return count;
  }

  List<Source> files() {
    return files;
  }

  double size(double tradable) {
    return amount != null
        ? amount
        : new BigDecimal(USUAL_SHARE * tradable).round(new MathContext(2)).doubleValue();
  }

  double mostSold(AssetKind kind) {
    return most(sales, kind);
  }

  double mostBought(AssetKind kind) {
    return most(purchases, kind);
  }

  /** The limits that match none of these kinds. */
  List<Location> idle(Collection<AssetKind> kinds) {
    return Stream.concat(sales.stream(), purchases.stream())
        .filter(cap -> kinds.stream().noneMatch(cap.kinds()))
        .map(Cap::place)
        .toList();
  }

  private static double most(List<Cap> caps, AssetKind kind) {
    return caps.stream()
        .filter(cap -> cap.kinds().test(kind))
        .mapToDouble(Cap::amount)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<Cap> caps(Yaml barred, Yaml capped) {
    List<Cap> caps = new ArrayList<>();
    barred
        .items()
        .forEach(entry -> caps.add(new Cap(entry.location(), kinds(entry.allowing(KIND_KEYS)), 0)));
    for (Yaml entry : capped.items()) {
      entry.allowing(Stream.concat(KIND_KEYS.stream(), Stream.of("amount")).toList());
      double most = entry.get("amount").required().as(Spelling::amount).orElse(0.0);
      if (most < 0) {
        entry.get("amount").reject("this must be 0 or more.");
      }
      caps.add(new Cap(entry.location(), kinds(entry), most));
    }
    return caps;
  }

  private static Predicate<AssetKind> kinds(Yaml entry) {

    return among(
            entry.get("class"),
            one -> one.choice(AssetClass.class).map(Names::of).orElse(""),
            kind -> Names.of(kind.assetClass()))
        .and(among(entry.get("currency"), one -> Codes.currency(one.text()), AssetKind::currency))
        .and(among(entry.get("cqs"), one -> oneOf(one, AssetKind.steps()), AssetKind::step))
        .and(
            among(
                entry.get("term"),
                one ->
                    oneOf(
                        one, Stream.of(AssetKind.Term.values()).map(AssetKind.Term::key).toList()),
                kind -> Optional.ofNullable(kind.term()).map(AssetKind.Term::key).orElse("")));
  }

  private static Predicate<AssetKind> among(
      Yaml wanted, Function<Yaml, String> read, Function<AssetKind, String> of) {
    List<String> values =
        (wanted.isList()
                ? wanted.items().stream()
                : Stream.of(wanted).filter(one -> !one.isAbsent()))
            .map(read)
            .toList();
    return kind -> values.isEmpty() || values.contains(of.apply(kind));
  }

  private static String oneOf(Yaml field, List<String> known) {
    if (!known.contains(field.text())) {
      field.reject("use one of: " + String.join(", ", known) + ".");
    }
    return field.text();
  }
}
