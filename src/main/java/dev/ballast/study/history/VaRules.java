package dev.ballast.study.history;

import dev.ballast.facts.BondKind;
import dev.ballast.facts.BraStatus;
import dev.ballast.facts.Country;
import dev.ballast.facts.ModelBond;
import dev.ballast.facts.Place;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReferenceBond;
import dev.ballast.facts.RiskCorrection;
import dev.ballast.facts.Sale;
import dev.ballast.facts.SpreadSource;
import dev.ballast.facts.VaCurrency;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Codes;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.Question;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.va.InternalRate;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Asks a regime the same questions about the VA as a close does, but with plain numbers. Each
 * question starts from an empty figure graph, so any number of threads can ask.
 */
public final class VaRules {
  private static final FigureId RCS = FigureKind.shared("rcs").in(Unit.SPREAD).of();
  private static final FigureId RATIO = FigureKind.shared("application-ratio").in(Unit.RATE).of();
  private static final FigureId VA = FigureKind.shared("va").in(Unit.SPREAD).of();

  private final RuleBase rules;
  private final LocalDate date;
  private final Map<String, Country> countries;
  private final Map<List<Object>, RiskCorrection> corrections = new ConcurrentHashMap<>();
  private final Set<Finding> findings = Collections.synchronizedSet(new LinkedHashSet<>());

  /**
   * A portfolio's risk-corrected spread.
   *
   * @param scale by how much the regime has scaled the published weights
   */
  public record Corrected(double rcs, double scale) {}

  /** The unrounded VA, and the part of it that is the country's increase or macro VA. */
  public record Adjustment(double va, double countryPart) {}

  /** The internal-rate spread and risk correction of one part of a portfolio. */
  public record PartRates(double spread, double correction) {}

  public VaRules(RuleBase rules, LocalDate date) {
    this(rules, date, new ConcurrentHashMap<>());
  }

  private VaRules(RuleBase rules, LocalDate date, Map<String, Country> countries) {
    this.rules = rules;
    this.date = date;
    this.countries = countries;
  }

  /**
   * The same rules at a later date. Rules see the date only through their parameters, so what they
   * have said of a country holds until one of those changes.
   */
  VaRules later(LocalDate day) {
    for (Parameter parameter : regime().parameters().values()) {
      for (Parameter.Dated value : parameter.values()) {
        LocalDate from = value.from();
        if (from != null && from.isAfter(date) && !from.isAfter(day)) {
          return new VaRules(rules, day);
        }
      }
    }
    return new VaRules(rules, day, countries);
  }

  public Regime regime() {
    return rules.regime();
  }

  public LocalDate date() {
    return date;
  }

  /** The findings that the rules have raised so far. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public Decisions decisions() {
    return new Decisions(rules, date, new Figures());
  }

  public Country country(String code) {
    return countries.computeIfAbsent(
        code,
        key ->
            decisions()
                .ask(
                    Topic.COUNTRIES,
                    "the country " + code,
                    question -> question.fact(new Place(code)))
                .one(Country.class)
                .fact());
  }

  public String currencyOf(String area) {
    return Codes.isCountry(area) ? country(area).currency() : area;
  }

  /** The market series that prices a model bond, as a spreads table names it. */
  public String series(BondKind kind, String name, String currency, boolean national) {
    return decisions()
        .ask(
            Topic.REFERENCE_PORTFOLIO,
            name,
            question -> {
              if (kind != BondKind.CORPORATE) {
                question.fact(country(name));
              }
              question.fact(new ReferenceBond(kind, name, currency, national));
            })
        .one(SpreadSource.class)
        .fact()
        .series();
  }

  public RiskCorrection correction(PricedBond bond) {
    List<Object> key =
        Arrays.asList(bond.kind(), bond.name(), bond.ltas(), bond.fundamentalSpread(), bond.eea());
    return corrections.computeIfAbsent(
        key,
        unused ->
            decisions()
                .ask(Topic.RISK_CORRECTION, bond.name(), question -> describe(question, bond))
                .one(RiskCorrection.class)
                .fact());
  }

  private void describe(Question question, PricedBond bond) {
    if (bond.kind() != BondKind.CORPORATE) {
      question.fact(issuer(bond));
    }
    question
        .fact(new ModelBond(bond.kind(), bond.ltas()))
        .offer(
            Quantity.FUNDAMENTAL_SPREAD,
            () -> {
              if (bond.fundamentalSpread() == null) {
                throw new Refusal(
                    "The regime %s needs the fundamental_spread of %s at %s, and the history has none."
                        .formatted(regime().id(), bond.name(), date));
              }
              return leaf(Quantity.FUNDAMENTAL_SPREAD, bond.fundamentalSpread());
            });
  }

  private Country issuer(PricedBond bond) {
    Country country = country(bond.name());
    Boolean stated = bond.eea();
    if (stated == null || stated == country.eea() || bond.kind() != BondKind.CENTRAL_GOVERNMENT) {
      return country;
    }
    findings.add(
        Finding.warning(
            "eea-stated",
            "The history has %s %s the EEA at dates when the regime %s does not. The history is followed; empty its eea_government to follow the regime."
                .formatted(bond.name(), stated ? "in" : "outside", regime().id())));
    return Country.of(country.code(), country.currency(), stated);
  }

  public Corrected rcs(ModelPortfolio portfolio) {
    return rcs(
        portfolio, rates(portfolio.bonds(Part.GOVERNMENT)), rates(portfolio.bonds(Part.CORPORATE)));
  }

  private PartRates rates(List<PricedBond> bonds) {
    double market = internalRate(bonds, bond -> 0);
    return new PartRates(
        market - internalRate(bonds, PricedBond::spread),
        market - internalRate(bonds, bond -> correction(bond).at(bond.spread())));
  }

  private static double internalRate(List<PricedBond> bonds, ToDoubleFunction<PricedBond> less) {
    return InternalRate.of(
        bonds.stream()
            .map(
                bond ->
                    new InternalRate.Position(
                        bond.share(),
                        bond.duration(),
                        bond.basicRate() + bond.spread() - less.applyAsDouble(bond)))
            .toList());
  }

  /** The risk-corrected spread at the portfolio's weights, for the given rates of its two parts. */
  public Corrected rcs(ModelPortfolio portfolio, PartRates government, PartRates corporate) {
    Decisions decisions = decisions();
    Figure rcs =
        decisions.figure(
            Topic.RISK_CORRECTED_SPREAD,
            RCS,
            Quantity.RCS,
            question -> {
              put(question, Quantity.PUBLISHED_GOVERNMENT_WEIGHT, portfolio.governmentWeight());
              put(question, Quantity.PUBLISHED_CORPORATE_WEIGHT, portfolio.corporateWeight());
              put(question, Quantity.GOVERNMENT_SPREAD, government.spread());
              put(question, Quantity.CORPORATE_SPREAD, corporate.spread());
              put(question, Quantity.GOVERNMENT_CORRECTION, government.correction());
              put(question, Quantity.CORPORATE_CORRECTION, corporate.correction());
            });
    Figures steps = finish(decisions);
    double weights =
        step(steps, RCS, Quantity.GOVERNMENT_WEIGHT, portfolio.governmentWeight())
            + step(steps, RCS, Quantity.CORPORATE_WEIGHT, portfolio.corporateWeight());
    return new Corrected(rcs.value(), weights / portfolio.debtShare());
  }

  /** The application ratio of business in an area. */
  public double ratio(String area, OwnRatios own) {
    Decisions decisions = decisions();
    Figure ratio =
        decisions.figure(
            Topic.APPLICATION_RATIO,
            RATIO,
            Quantity.APPLICATION_RATIO,
            question -> {
              question.fact(new VaCurrency(currencyOf(area)));
              for (Quantity quantity : List.of(Quantity.CSSR, Quantity.AR5)) {
                question.offer(quantity, () -> leaf(quantity, own.of(quantity, regime(), area)));
              }
            });
    finish(decisions);
    return ratio.value();
  }

  /** The VA of a currency alone, as for business sold where no country part applies. */
  public Adjustment va(String currency, double ratio, double currencyRcs) {
    return va(Country.of(currency, currency, false), false, ratio, currencyRcs, question -> {});
  }

  /** The VA of business sold in a country in its own currency, without the BRA. */
  public Adjustment va(
      ModelPortfolio national, double ratio, double currencyRcs, double countryRcs) {
    return va(
        country(national.name()),
        true,
        ratio,
        currencyRcs,
        question ->
            question
                .offer(Quantity.COUNTRY_RCS, () -> leaf(Quantity.COUNTRY_RCS, countryRcs))
                .offer(Quantity.DEBT_SHARE, () -> leaf(Quantity.DEBT_SHARE, national.debtShare())));
  }

  private Adjustment va(
      Country country, boolean national, double ratio, double rcs, Consumer<Question> offers) {
    Decisions decisions = decisions();
    Figure va =
        decisions.figure(
            Topic.VA,
            VA,
            Quantity.CALCULATED_VA,
            question -> {
              question
                  .fact(new Sale(country.currency(), national))
                  .fact(country)
                  .fact(BraStatus.of(BraStatus.State.NONE));
              put(question, Quantity.CURRENCY_RCS, rcs);
              put(question, Quantity.APPLICATION_RATIO, ratio);
              offers.accept(question);
            });
    return new Adjustment(va.value(), step(finish(decisions), VA, Quantity.COUNTRY_PART, 0));
  }

  private Figures finish(Decisions decisions) {
    findings.addAll(decisions.figures().findings());
    return decisions.figures();
  }

  /** An intermediate value of a figure, or the fallback if edited rules do not calculate it. */
  private static double step(Figures steps, FigureId of, Quantity quantity, double otherwise) {
    return steps.known(quantity.stepOf(of)).map(Figure::value).orElse(otherwise);
  }

  private static void put(Question question, Quantity quantity, double value) {
    question.value(quantity, leaf(quantity, value));
  }

  private static Figure leaf(Quantity quantity, double value) {
    return new Figure(
        quantity.name(), value, quantity.unit(), "from the study", List.of(), List.of(), "", "");
  }
}
