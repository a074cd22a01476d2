package dev.ballast.analysis.whatif;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.IssuerType;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Particulars;
import dev.ballast.model.Sector;
import dev.ballast.table.Field;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses holdings by the columns of the assets table. A holding must meet every condition. */
public final class HoldingFilter {
  private static final Pattern FURTHER_POSITION = Pattern.compile(" #\\d+$");

  private final Map<String, Function<Yaml, Predicate<Asset>>> columns = new LinkedHashMap<>();
  private final CloseContext context;

  HoldingFilter(CloseContext context) {
    this.context = context;
    columns.put("id", HoldingFilter::withId);
    choice("class", AssetClass.class, Asset::assetClass);
    text("cic", Asset::cic);
    text("currency", Asset::currency);
    text("country", Asset::country);
    text("issuer", Asset::issuer);
    text("issuer_group", Asset::issuerGroup);
    choice("sector", Sector.class, Asset::sector);
    columns.put("cqs", this::quality);
    text("guarantor", Asset::guarantor);
    number("market_value", Asset::marketValue);
    number("nominal", Asset::nominal);
    number(
        "coupon", asset -> Optional.ofNullable(asset.terms()).map(BondTerms::coupon).orElse(null));
    number(
        "frequency",
        asset ->
            Optional.ofNullable(asset.terms())
                .map(terms -> (double) terms.frequency())
                .orElse(null));
    number(
        "margin", asset -> Optional.ofNullable(asset.terms()).map(BondTerms::margin).orElse(null));
    ordered("maturity", Field::date, LocalDate::compareTo, Asset::maturity);
    number("term", asset -> term(asset, context.subject().date()));
    number("duration", Asset::duration);
    number("spread_duration", Asset::spreadDuration);
    ordered(
        "call_date",
        Field::date,
        LocalDate::compareTo,
        asset -> Optional.ofNullable(asset.call()).map(Asset.Call::date).orElse(null));
    number(
        "call_price",
        asset -> Optional.ofNullable(asset.call()).map(Asset.Call::price).orElse(null));
    number(
        "index_ratio",
        asset -> Optional.ofNullable(asset.indexation()).map(Asset.Indexation::ratio).orElse(null));
    number(
        "inflation",
        asset ->
            Optional.ofNullable(asset.indexation()).map(Asset.Indexation::inflation).orElse(null));
    flag("defaulted", Asset::isInDefault);
    flag("unit_linked", Asset::unitLinked);
    flag("long_term", Asset::longTerm);
    flag("strategic", Asset::strategic);
    flag("senior", Asset::senior);
    flag("own_use", HoldingFilter::isForOwnUse);
    choice("infrastructure", Infrastructure.class, Asset::infrastructure);
    number("collateral", Asset::collateral);
    addParticulars();
    ListColumn.OF_ASSETS.stream()
        .filter(column -> !columns.containsKey(column.name()))
        .forEach(this::addListed);
  }

  /** The years to its maturity, or else its stated duration. */
  public static @Nullable Double term(Asset asset, LocalDate date) {
    LocalDate maturity = asset.maturity();
    return maturity == null ? asset.duration() : Double.valueOf(Payments.years(date, maturity));
  }

  /**
   * The ids that name a holding, whatever their case. An id also names the further positions that a
   * list of assets has in the same security.
   */
  static List<String> idsOf(Asset asset) {
    String id = asset.id();
    String security = id.contains(" #") ? FURTHER_POSITION.matcher(id).replaceFirst("") : id;
    return security.equals(id) ? List.of(id) : List.of(id, security);
  }

  private static Predicate<Asset> withId(Yaml wanted) {
    Set<String> ids = texts(wanted);
    return asset -> idsOf(asset).stream().anyMatch(ids::contains);
  }

  /**
   * Whether its CIC code is that of property, plant or equipment that the undertaking uses itself.
   */
  public static boolean isForOwnUse(Asset asset) {
    return asset.cic().endsWith("93") || asset.cic().endsWith("95") || asset.cic().endsWith("96");
  }

  /** Reads the conditions of an entry, which may also have the other keys. */
  Predicate<Asset> read(Yaml entry, List<String> otherKeys) {
    entry.allowing(Stream.concat(columns.keySet().stream(), otherKeys.stream()).toList());
    List<Predicate<Asset>> conditions = new ArrayList<>();
    entry
        .entries()
        .forEach(
            (key, value) ->
                Optional.ofNullable(columns.get(key))
                    .ifPresent(column -> conditions.add(column.apply(value))));
    if (otherKeys.containsAll(entry.entries().keySet())) {
      entry.reject(
          "this names no holding. Add a column, such as 'id: A0002' or 'class: property'.");
    }
    return conditions.stream().reduce(asset -> true, Predicate::and);
  }

  private void addParticulars() {
    choice("issuer_type", IssuerType.class, asset -> asset.particulars().issuerType());
    number("solvency_ratio", asset -> asset.particulars().solvencyRatio());
    choice(
        "securitisation_type",
        Particulars.Securitisation.class,
        asset -> asset.particulars().securitisation());
    number("ratings", asset -> (double) asset.particulars().ratings());
    flag("forborne", asset -> asset.particulars().forborne());
    number("recoveries", asset -> asset.particulars().recoveries());
    number("guaranteed", asset -> asset.particulars().guaranteed());
    choice(
        "participation",
        Particulars.Participation.class,
        asset -> asset.particulars().participation());
    choice(
        "capital_tier", Particulars.CapitalTier.class, asset -> asset.particulars().capitalTier());
    choice("concentration_relief", Particulars.Relief.class, asset -> asset.particulars().relief());
  }

  private void addListed(ListColumn column) {
    switch (column.kind()) {
      case TEXT, TEMPLATE_TEXT, DATE ->
          text(column.name(), asset -> asset.description().get(column.code()));
      default ->
          number(
              column.name(),
              asset ->
                  Optional.of(asset.description().number(column.code()))
                      .filter(Double::isFinite)
                      .orElse(null));
    }
  }

  private void text(String name, Function<Asset, String> cell) {
    columns.put(
        name,
        wanted -> {
          Set<String> texts = texts(wanted);
          return asset -> texts.contains(cell.apply(asset));
        });
  }

  private <E extends Enum<E>> void choice(
      String name, Class<E> type, Function<Asset, @Nullable E> cell) {
    columns.put(
        name,
        wanted ->
            anyOf(
                wanted,
                one -> {
                  E chosen = one.choice(type).orElse(null);
                  return asset -> cell.apply(asset) == chosen;
                }));
  }

  private void flag(String name, Predicate<Asset> cell) {
    columns.put(name, wanted -> wanted.required().yesOrNo().orElse(true) ? cell : cell.negate());
  }

  private void number(String name, Function<Asset, @Nullable Double> cell) {
    ordered(name, Field::rate, Double::compare, cell);
  }

  /** A step also matches the ratings that map to it. */
  private Predicate<Asset> quality(Yaml wanted) {
    Function<Asset, @Nullable Double> step =
        asset ->
            context
                .step(asset.quality())
                .map(decided -> (double) decided.fact().step())
                .orElse(null);
    return anyOf(
        wanted,
        one -> {
          if (one.isMap() || one.text().matches("\\d")) {
            return within(one, Field::number, Double::compare, step);
          }
          String rating = one.text();
          return rating.matches("(?i)unrated|NR")
              ? asset -> step.apply(asset) == null
              : asset -> asset.quality().rating().equalsIgnoreCase(rating);
        });
  }

  private <T> void ordered(
      String name,
      Function<Field, Optional<T>> read,
      Comparator<T> order,
      Function<Asset, @Nullable T> cell) {
    columns.put(name, wanted -> anyOf(wanted, one -> within(one, read, order, cell)));
  }

  /** One value, or a range. */
  private static <T> Predicate<Asset> within(
      Yaml wanted,
      Function<Field, Optional<T>> read,
      Comparator<T> order,
      Function<Asset, @Nullable T> cell) {
    List<Predicate<T>> bounds = new ArrayList<>();
    BiConsumer<Yaml, IntPredicate> bound =
        (field, holds) ->
            read.apply(field)
                .ifPresent(limit -> bounds.add(value -> holds.test(order.compare(value, limit))));
    if (wanted.isMap()) {
      wanted.allowing("from", "to", "above", "below").entries().values().forEach(Field::required);
      bound.accept(wanted.get("from"), sign -> sign >= 0);
      bound.accept(wanted.get("to"), sign -> sign <= 0);
      bound.accept(wanted.get("above"), sign -> sign > 0);
      bound.accept(wanted.get("below"), sign -> sign < 0);
    } else {
      bound.accept(wanted, sign -> sign == 0);
    }
    Predicate<T> all = bounds.stream().reduce(value -> true, Predicate::and);
    return asset -> {
      T value = cell.apply(asset);
      return value != null && all.test(value);
    };
  }

  private static Predicate<Asset> anyOf(Yaml wanted, Function<Yaml, Predicate<Asset>> condition) {
    // Chaining them with Predicate.or would overflow the stack on a long list.
    List<Predicate<Asset>> conditions = values(wanted).stream().map(condition).toList();
    return asset -> conditions.stream().anyMatch(one -> one.test(asset));
  }

  private static Set<String> texts(Yaml wanted) {
    Set<String> texts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    values(wanted).forEach(one -> texts.add(one.text()));
    return texts;
  }

  private static List<Yaml> values(Yaml wanted) {
    List<Yaml> values = wanted.isList() ? wanted.items() : List.of(wanted);
    values.stream().filter(one -> !one.isMap()).forEach(Field::required);
    return values;
  }
}
