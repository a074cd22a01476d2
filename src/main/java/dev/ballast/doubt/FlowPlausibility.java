package dev.ballast.doubt;

import dev.ballast.curve.Curve;
import dev.ballast.facts.Ceiling;
import dev.ballast.facts.ColumnTotal;
import dev.ballast.facts.ModelValue;
import dev.ballast.facts.ProjectionData;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Scope;
import dev.ballast.ids.CurveIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Projection;
import dev.ballast.valuation.Projections;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Summarises one group's cash flows, cessions and model results for the data quality rules. */
final class FlowPlausibility {
  private static final Rows.View<CashFlow, Map<String, Double>> TOTALS =
      new Rows.View<>(
          rows ->
              new TreeMap<>(
                  Map.of(
                      "benefits", rows.sum(CashFlow::benefits),
                      "discretionary", rows.sum(CashFlow::discretionary),
                      "expenses", rows.sum(CashFlow::expenses),
                      "premiums", rows.sum(CashFlow::premiums))));

  private final Valuation valuation;
  private final CloseContext context;
  private final Liabilities liabilities;

  private final Map<String, Rows<CashFlow>> ceded;
  private final Map<String, Rows<Cession>> cessions;
  private final Map<String, Rows<ModelResult>> modelResults;

  FlowPlausibility(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.liabilities = valuation.liabilities();
    this.ceded = context.subject().rows(CaseTable.CEDED).by(CashFlow::group);
    this.cessions = context.subject().rows(CaseTable.REINSURANCE).by(Cession::group);
    this.modelResults = context.subject().rows(CaseTable.MODEL_RESULTS).by(ModelResult::group);
  }

  List<Object> of(Group group) {
    List<Object> facts = new ArrayList<>();
    liabilities
        .gross()
        .baseRows(group, "", Bases.WITHOUT_VA)
        .ifPresent(rows -> addTotals(group.name(), rows, facts));
    if (liabilities.model().covers(group)) {
      addModel(group, facts);
    } else {
      for (Scenario scenario : Scenario.values()) {
        projection(group, "", scenario)
            .ifPresent(flows -> facts.add(describe(group.name(), scenario, flows)));
      }
    }
    Optional.ofNullable(ceded.get(group.name()))
        .ifPresent(
            rows ->
                rows.by(CashFlow::reinsurer)
                    .forEach((name, own) -> addCeded(group, name, own, facts)));
    addCapitalAtRisk(group, facts);
    Optional<Figure> estimate =
        context.figures().known(LiabilityIds.GROUP_BEST_ESTIMATE.of(Scope.WITH_VA, group.name()));
    if (group.transitional() != 0 && estimate.isPresent()) {
      facts.add(
          new Ceiling(
              "The transitional of " + group.name(),
              context.converted(group.transitional(), group.currency()),
              "its best estimate and the whole risk margin",
              estimate.get().value()
                  + context
                      .figures()
                      .known(PositionIds.RISK_MARGIN_ON_BASIS.of(Scope.WITH_VA))
                      .map(Figure::value)
                      .orElse(0.0)));
    }
    return facts;
  }

  /**
   * The catastrophe shock pays out a small part of the capital at risk. A larger loss shows that
   * the column was left empty.
   */
  private void addCapitalAtRisk(Group group, List<Object> facts) {
    String catastrophe = Names.of(Scenario.CATASTROPHE);
    Optional<Figure> loss =
        context
            .figures()
            .known(
                LiabilityIds.RISE.of(
                    Scope.WITH_VA, catastrophe, Names.of(Part.GUARANTEED), group.name()));
    if (loss.isEmpty()
        || !context.figures().isCalculated(PositionIds.CAPITAL_AT_RISK.of(Scope.WITH_VA))) {
      return;
    }
    Stream<FigureId> treaties =
        rowsOf(group, cessions).stream()
            .map(
                cession ->
                    LiabilityIds.CEDED_RISE.of(
                        Scope.WITH_VA, catastrophe, group.name(), cession.reinsurer()));
    double recovered =
        treaties
            .flatMap(id -> context.figures().known(id).stream())
            .mapToDouble(Figure::value)
            .sum();
    facts.add(
        new Ceiling(
            "The catastrophe loss of " + group.name(),
            Math.rint(loss.get().value() - recovered),
            "its capital_at_risk",
            context.converted(group.capitalAtRisk(), group.currency())));
  }

  private void addCeded(Group group, String reinsurer, Rows<CashFlow> rows, List<Object> facts) {
    String name = group.name() + " as ceded to " + reinsurer;
    addTotals(
        name,
        liabilities
            .ceded()
            .baseRows(group, reinsurer, Bases.WITHOUT_VA)
            .orElseGet(() -> rows.where(flow -> false)),
        facts);
    for (Scenario scenario : Scenario.values()) {
      Optional<Projection> flows = projection(group, reinsurer, scenario);
      flows.ifPresent(own -> facts.add(describe(name, scenario, own)));
      Optional<Projection> whole = projection(group, "", scenario);
      if (flows.isPresent() && whole.isPresent()) {
        facts.add(
            new Ceiling(
                "The " + Names.of(scenario) + " outgo of " + name,
                flows.get().outgo(),
                "the gross outgo",
                whole.get().outgo()));
      }
    }
  }

  private void addModel(Group group, List<Object> facts) {
    Optional<Projection> flows = projection(group, "", Scenario.BASE);
    if (flows.isEmpty() || context.figures().known(CurveIds.BASIC.of(group.currency())).isEmpty()) {
      return;
    }
    Curve curve = valuation.curves().basic(group.currency()).curve();
    double discounted = flows.get().guaranteed(curve) + flows.get().discretionary(curve);
    double size = flows.get().remainingOutgo(curve, 0) + flows.get().premiums();
    List<ModelResult> results = rowsOf(group, modelResults);
    ToDoubleFunction<ModelResult> value = result -> result.guaranteed() + result.discretionary();
    Map<List<String>, Double> byRun = new HashMap<>();
    results.forEach(
        result ->
            byRun.putIfAbsent(
                List.of(result.stress(), result.name()), value.applyAsDouble(result)));
    for (ModelResult result : results) {
      Scenario scenario = Names.parse(Scenario.class, result.scenario());
      double expected =
          scenario == Scenario.BASE
              ? discounted
              : byRun.getOrDefault(List.of(result.stress(), result.basis() + ".base"), discounted);
      facts.add(
          new ModelValue(
              group.name(), result.run(), scenario, value.applyAsDouble(result), expected, size));
    }
  }

  /**
   * Adds the column totals of the combined rows. One basis's rows are adjustments to the rows for
   * all bases, so on their own they may well be negative.
   */
  private static void addTotals(String name, Rows<CashFlow> rows, List<Object> facts) {
    rows.view(TOTALS).forEach((column, total) -> facts.add(new ColumnTotal(name, column, total)));
  }

  private Optional<Projection> projection(Group group, String reinsurer, Scenario scenario) {
    Projections table = reinsurer.isEmpty() ? liabilities.gross() : liabilities.ceded();
    Set<String> bases = table.bases(group, reinsurer, scenario);
    return bases.contains("") || bases.contains(Bases.WITHOUT_VA)
        ? Optional.of(table.of(group, reinsurer, scenario, Bases.WITHOUT_VA).projection())
        : Optional.empty();
  }

  private static <T> List<T> rowsOf(Group group, Map<String, Rows<T>> byGroup) {
    Rows<T> rows = byGroup.get(group.name());
    return rows == null ? List.of() : rows.items();
  }

  private static ProjectionData describe(String name, Scenario scenario, Projection flows) {
    return new ProjectionData(name, scenario, flows.outgo(), flows.premiums(), flows.term());
  }
}
