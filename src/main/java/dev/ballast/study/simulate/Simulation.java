package dev.ballast.study.simulate;

import static java.util.stream.Collectors.joining;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.study.Sampling;
import dev.ballast.study.history.CaseRatios;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.Reconstruction.AreaVa;
import dev.ballast.study.history.VaHistory;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.simulate.SurplusExhibits.AmountScale;
import dev.ballast.study.simulate.SurplusPaths.Outcome;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An insurer's assets less liabilities under simulated rates and spreads, regime by regime. */
public final class Simulation {
  private final StudyDraft draft = new StudyDraft("simulate", "Simulated balance sheets");
  private final SimulationSetup setup;
  private final Workers workers;
  private final Optional<CaseInsurer> ofCase;
  private final List<VaRules> regimes;
  private final String currency;
  private final List<String> countries;
  private final Reconstruction history;
  private final OwnRatios ratios;

  /**
   * Runs the study.
   *
   * @param regimes loads the rules, while the history is being read
   * @param change may override the set-up's number of paths and seed
   */
  public static StudyResult run(
      Path file,
      Supplier<List<RuleBase>> regimes,
      Calculator calculator,
      UnaryOperator<Sampling> change,
      Workers workers) {
    SimulationSetup setup = SimulationSetup.read(file);
    Sampling sampling = change.apply(setup.sampling());
    BackgroundTask<VaHistory> history =
        BackgroundTask.start(() -> VaHistory.read(setup.history(), workers));
    return new Simulation(setup, regimes.get(), history, calculator, workers).run(sampling);
  }

  private Simulation(
      SimulationSetup setup,
      List<RuleBase> rules,
      BackgroundTask<VaHistory> reading,
      Calculator calculator,
      Workers workers) {
    this.setup = setup;
    this.workers = workers;
    if (rules.stream()
        .anyMatch(regime -> regime.regime().id().equals(SurplusExhibits.WITHOUT_VA))) {
      throw new Refusal(
          "'"
              + SurplusExhibits.WITHOUT_VA
              + "' names the basis without the VA. Give the regime another id.");
    }
    Optional<Case> subject = setup.subject().map(path -> CaseReader.read(path, true));
    VaHistory months = reading.await();
    LocalDate date =
        subject.map(Case::date).or(setup::date).orElse(Collections.max(months.dates()));
    if (!months.dates().contains(date)) {
      throw new Refusal(
          "The history has no portfolios at %s, from which the simulation starts. It runs from %s to %s."
              .formatted(date, Collections.min(months.dates()), Collections.max(months.dates())));
    }
    draft.cite(setup.files());
    draft.cite(months.files());
    subject.ifPresent(known -> draft.cite(CaseRatios.files(known, calculator)));
    rules.forEach(regime -> draft.cite(regime.regime()));
    regimes = rules.stream().map(regime -> new VaRules(regime, date)).toList();
    ofCase = subject.map(known -> new CaseInsurer(known, calculator));
    countries =
        ofCase
            .map(CaseInsurer::countries)
            .orElseGet(() -> List.of(setup.insurer().orElseThrow().country()));
    currency =
        subject
            .map(known -> known.undertaking().currency())
            .orElseGet(() -> regimes.get(0).currencyOf(countries.get(0)));
    if (countries.isEmpty()) {
      throw new Refusal(
          "The case has no business with the VA in its reporting currency, "
              + currency
              + ", which is all that is simulated.");
    }
    Stream<String> national =
        countries.stream()
            .filter(
                country ->
                    subject.isEmpty()
                        || (months.areas(date).contains(country)
                            && regimes.get(0).currencyOf(country).equals(currency)));
    Reconstruction.Scope scope =
        new Reconstruction.Scope(
            Stream.concat(Stream.of(currency), national).toList(),
            setup.from().orElse(LocalDate.MIN),
            date);
    history = Reconstruction.of(months, rules, scope, OwnRatios.NONE, workers);
    history.findings().forEach(draft::report);

    OwnRatios own =
        subject.<OwnRatios>map(known -> new CaseRatios(known, calculator)).orElse(OwnRatios.NONE);
    for (Map.Entry<Quantity, Double> stated : setup.ratios().entrySet()) {
      own = own.except(stated.getKey(), Map.of(OwnRatios.EVERYWHERE, stated.getValue()));
    }
    ratios = own;
  }

  private StudyResult run(Sampling sampling) {
    VaRules first = regimes.get(0);
    Set<String> stated =
        setup.factors().entrySet().stream()
            .filter(factor -> factor.getValue().volatility() != null)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    SpreadHistory spreads = new SpreadHistory(history, first, currency, stated);
    FactorFits fits =
        new FactorFits(setup, spreads, ofCase.map(CaseInsurer::curves).orElse(Map.of()));
    SimulatedInsurer insurer =
        ofCase
            .map(known -> known.payments(spreads, fits, draft))
            .orElseGet(
                () ->
                    SimulatedInsurer.stylised(
                        setup.insurer().orElseThrow(),
                        portfolio(countries.get(0)),
                        spreads,
                        fits,
                        draft));
    List<RegimeVa> sales = regimes.stream().flatMap(rules -> sales(rules, fits).stream()).toList();
    Optional<ShockedPortfolio> reference =
        setup
            .dynamic()
            .map(terms -> new ShockedPortfolio(portfolio(currency), false, spreads, fits));
    Optional<ShockedPortfolio> own =
        setup
            .dynamic()
            .flatMap(terms -> ownPortfolio())
            .map(held -> new ShockedPortfolio(held, true, spreads, fits));
    spreads.finding().ifPresent(draft::report);
    FactorModel model = fits.finish(draft);
    draft.fact(
        "Start", first.date() + ", fitted to the history from " + history.months().get(0).date());
    draft.fact("Balance sheet", Names.of(setup.ageing()));
    draft.fact(
        "Application ratios",
        sales.stream()
            .map(sale -> sale.regime() + " " + Numbers.brief(100 * sale.ratio(), 1) + "%")
            .distinct()
            .collect(joining(", ")));
    draft.fact("Paths", sampling + ", of " + model.size() + " factors");

    AmountScale scale = AmountScale.of(insurer);
    setup
        .dynamic()
        .ifPresent(
            terms ->
                new DynamicVaExhibits(draft, terms, scale)
                    .add(
                        new DynamicVa(insurer, model, terms, sampling.seed(), workers)
                            .losses(sales, reference.orElseThrow(), own, workers)));
    SurplusPaths paths =
        new SurplusPaths(insurer, model, sales, setup.horizons(), setup.ageing(), workers);
    List<Outcome> outcomes = paths.run(sampling, workers);
    paths.unscheduled().forEach(regime -> draft.report(unscheduled(regime)));
    SurplusExhibits exhibits = new SurplusExhibits(draft, sales, sampling.paths(), scale);
    exhibits.today(paths.today(), model);
    for (int i = 0; i < outcomes.size(); i++) {
      exhibits.add(setup.horizons().get(i), outcomes.get(i));
    }
    exhibits.finish(outcomes);
    return draft.finish();
  }

  private List<RegimeVa> sales(VaRules rules, FactorFits fits) {
    double ratio =
        draft.figure(
            rules.regime().id() + ".application-ratio",
            rules.ratio(currency, ratios),
            Unit.RATE,
            "by the regime's rules, from the undertaking's own ratios");
    Function<String, RegimeVa.Driver> driver =
        area ->
            new RegimeVa.Driver(
                today(area, rules), fits.rcs(history.of(area, rules.regime().id())));
    List<RegimeVa> sales = new ArrayList<>();
    for (String country : countries) {
      RegimeVa.Driver first = driver.apply(currency);
      sales.add(
          new RegimeVa(
              rules,
              country,
              ratio,
              first,
              Optional.of(country).filter(history.areas()::contains).map(driver)));
      if (!history.areas().contains(country) && rules.currencyOf(country).equals(currency)) {
        draft.report(
            Finding.warning(
                "no-country-portfolio",
                "The history has no portfolio of "
                    + country
                    + ", so business sold there gets no country part."));
      }
    }
    return sales;
  }

  private AreaVa today(String area, VaRules rules) {
    AreaVa today = history.of(area, rules.regime().id()).get(rules.date());
    if (today == null) {
      throw new Refusal(
          "The history gives no VA of "
              + area
              + " at "
              + rules.date()
              + ", from which the simulation starts.");
    }
    return today;
  }

  private ModelPortfolio portfolio(String area) {
    return today(area, regimes.get(0)).portfolio();
  }

  /**
   * The insurer's own portfolio, if it can be priced. The stylised insurer holds only bonds, so its
   * weights are scaled to add up to one.
   */
  private Optional<ModelPortfolio> ownPortfolio() {
    if (ofCase.isEmpty()) {
      ModelPortfolio national = portfolio(countries.get(0));
      return Optional.of(
          new ModelPortfolio(
              currency,
              national.governmentWeight() / national.debtShare(),
              national.corporateWeight() / national.debtShare(),
              national.bonds()));
    }
    try {
      return Optional.of(ofCase.get().ownPortfolio());
    } catch (Refusal refusal) {
      if (refusal.isRuleFault()) {
        throw refusal;
      }
      draft.report(
          Finding.warning(
              "own-floor-left-out",
              "The floor on the undertaking's own bonds is left out, and so is the floored loss. "
                  + refusal.problems().get(0)));
      return Optional.empty();
    }
  }

  static Finding unscheduled(String regime) {
    return Finding.note(
        "rules-asked-by-path",
        "No schedule gives all the answers of "
            + regime
            + ", so its rules were asked path by path. The figures are right, but the run is"
            + " slow.");
  }
}
