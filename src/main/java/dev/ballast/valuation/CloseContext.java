package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.ChangedTopic;
import dev.ballast.facts.Country;
import dev.ballast.facts.CreditStep;
import dev.ballast.facts.Place;
import dev.ballast.facts.Rating;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.Quality;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.Question;
import dev.ballast.regime.engine.RuleBase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * What the calculations of one close share: the case, the figure graph and the rules. It turns the
 * case's values into input figures.
 */
public final class CloseContext {
  private final Case subject;
  private final Holdings holdings = new Holdings(this);
  private final Simplifications simplifications = new Simplifications();
  private final Decisions rules;
  private final List<String> changedTopics;
  private final Memo<String, Decided<Country>> countries = new Memo<>();
  private final Memo<String, Decided<CreditStep>> steps = new Memo<>();

  /**
   * {@code changedTopics} lists the topics in which the regime differs from the law under which
   * EIOPA made the publication.
   */
  public CloseContext(Case subject, Decisions rules, List<String> changedTopics) {
    this.subject = subject;
    this.rules = rules;
    this.changedTopics = List.copyOf(changedTopics);
  }

  /**
   * A context for work on a publication alone. The rules are taken to be those under which it was
   * made.
   */
  public static CloseContext ofMarket(Case market, Decisions rules) {
    return new CloseContext(market, rules, List.of());
  }

  /**
   * A context with the same case and figure graph, for a side calculation under the law that EIOPA
   * applied to the publication.
   */
  public CloseContext underLaw(RuleBase official) {
    return ofMarket(subject, rules.aside(official));
  }

  public Case subject() {
    return subject;
  }

  public Publication market() {
    if (subject.market().areas().isEmpty()) {
      throw figures().lacking(subject.settings().at("market.eiopa"), "a value is needed here.");
    }
    return subject.market();
  }

  public Decisions rules() {
    return rules;
  }

  public Figures figures() {
    return rules.figures();
  }

  /**
   * Adds a {@link ChangedTopic} fact for each topic in which the regime differs from the law that
   * EIOPA applied.
   */
  public Question withChangedTopics(Question question) {
    changedTopics.forEach(topic -> question.fact(new ChangedTopic(topic)));
    return question;
  }

  boolean isChanged(Topic topic) {
    return changedTopics.contains(topic.key());
  }

  /**
   * A single number from case.yaml. If an optional one is left out, it is 0 and marked as a
   * default.
   */
  public Figure item(Item item) {
    Optional<Double> stated = subject.item(item);
    if (stated.isEmpty() && subject.needs(item)) {
      throw figures().lacking(subject.settings().at(item.key()), "a value is needed here.");
    }
    Unit unit = item.isRate() ? Unit.RATE : Unit.AMOUNT;
    return stated.isPresent()
        ? setting(item.key(), stated.get(), unit, "as stated")
        : figures()
            .byDefault(
                PositionIds.SETTING.in(unit).of(item.key()),
                0,
                "not stated, so 0",
                subject.settings().cite(item.key()));
  }

  /** An input figure for the value under a key of the case. */
  public Figure setting(String key, double value, Unit unit, String what) {
    return figures()
        .input(PositionIds.SETTING.in(unit).of(key), value, what, subject.settings().cite(key));
  }

  /** Reporting currency per unit of this one. */
  public Figure exchangeRate(String currency) {
    String reporting = subject.undertaking().currency();
    if (currency.equals(reporting)) {
      return setting(
          "undertaking.currency", 1, Unit.NUMBER, "the reporting currency is " + reporting);
    }
    Double rate = subject.exchangeRates().get(currency);
    if (rate == null) {
      throw figures()
          .lacking(
              subject.settings().at(Case.exchangeRateKey(currency)), "a value is needed here.");
    }
    return setting(
        Case.exchangeRateKey(currency), rate, Unit.NUMBER, reporting + " per " + currency);
  }

  /** An amount in the reporting currency. */
  public double converted(double amount, String currency) {
    return currency.equals(subject.undertaking().currency())
        ? amount
        : amount * requireNonNull(subject.exchangeRates().get(currency));
  }

  /** Converts an amount to the reporting currency, and records the exchange rate as an input. */
  public Derivation converted(double amount, String currency, String formula) {
    Derivation value = Derivation.of(converted(amount, currency), Unit.AMOUNT, formula);
    return currency.equals(subject.undertaking().currency())
        ? value
        : value.from(exchangeRate(currency));
  }

  /** An asset's market value in the reporting currency. */
  public double value(Asset asset) {
    return converted(asset.marketValue(), asset.currency());
  }

  /** The sum of an amount over rows, each converted from its own currency. */
  public <T> Derivation total(
      String what, Rows<T> rows, Function<T, String> currency, ToDoubleFunction<T> amount) {
    Map<String, Double> sums = new LinkedHashMap<>();
    rows.by(currency).forEach((code, part) -> sums.put(code, part.sum(amount)));
    return total(what, rows, sums);
  }

  /** Converts and adds up sums that are already split by currency, citing the rows. */
  Derivation total(String what, Rows<?> rows, Map<String, Double> sums) {
    double total = 0;
    List<Figure> rates = new ArrayList<>();
    for (Map.Entry<String, Double> part : sums.entrySet()) {
      double sum = part.getValue();
      if (!part.getKey().equals(subject.undertaking().currency())) {
        Figure rate = exchangeRate(part.getKey());
        rates.add(rate);
        sum *= rate.value();
      }
      total += sum;
    }
    return Derivation.of(total, Unit.AMOUNT, what).from(rates).citing(rows.citation());
  }

  /** The market value of assets, as the figure with this id. */
  public Figure marketValue(FigureId id, String what, Supplier<Rows<Asset>> assets) {
    return figures()
        .get(
            id,
            () ->
                total(
                    "market value of " + what, assets.get(), Asset::currency, Asset::marketValue));
  }

  /** The assets whose risk the undertaking bears: all but the unit-linked ones. */
  public Rows<Asset> ownAssets() {
    return holdings.own();
  }

  public Holdings holdings() {
    return holdings;
  }

  public Simplifications simplifications() {
    return simplifications;
  }

  Refusal lacking(CaseTable<?> table) {
    return figures().lacking(Location.of(table.name()), table.absence());
  }

  /** The rules' risk bucket for a reinsurer or a derivative counterparty. */
  public Decided<Bucket> counterparty(Quality quality) {
    Optional<Decided<CreditStep>> step = step(quality);
    return new Decided<>(
        new Bucket(
            RiskClass.COUNTERPARTY,
            step.isPresent(),
            step.map(decided -> decided.fact().step()).orElse(-1)),
        step.map(Decided::grounds).orElse(Grounds.NONE));
  }

  /** The date of a permission, if the case has one dated on or before the reference date. */
  public Optional<LocalDate> byNow(Permission permission) {
    return subject.permission(permission).filter(day -> !day.isAfter(subject.date()));
  }

  public Decided<Country> country(String code) {
    return countries.get(
        code,
        () ->
            rules
                .ask(
                    Topic.COUNTRIES,
                    "the country " + code,
                    question -> question.fact(new Place(code)))
                .one(Country.class));
  }

  /** A credit quality step, as stated or mapped from a rating; empty if unrated. */
  public Optional<Decided<CreditStep>> step(Quality quality) {
    if (quality.rating().isEmpty()) {
      return Optional.ofNullable(quality.step())
          .map(step -> new Decided<>(CreditStep.of(step), Grounds.NONE));
    }
    String rating = quality.rating();
    return Optional.of(
        steps.get(
            rating,
            () ->
                rules
                    .ask(
                        Topic.ASSET_CLASSES,
                        "the rating " + rating,
                        question -> question.fact(new Rating(rating.replaceAll("[^A-Z]", ""))))
                    .one(CreditStep.class)));
  }

  /**
   * The EIOPA area whose published VA applies to business in this currency that is sold in this
   * country.
   */
  public AreaCurves areaOfSale(String currency, String code) {
    Country country = country(code).fact();
    boolean own =
        country.currency().equals(currency)
            && ((country.eea() && !market().isSmoothed()) || market().findArea(code).isPresent());
    return market().area(own ? code : currency);
  }
}
