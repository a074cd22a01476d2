package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Provision;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Part;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The non-life cash flows of the premium and the claims provisions: discounted, and year by year.
 */
final class NonLifeFlows {
  private final Breakdown breakdown;
  private final Basis basis;
  private final CloseContext context;
  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** What the templates tell apart. A non-life contract's discretionary payments are benefits. */
  private enum Flow {
    BENEFITS,
    EXPENSES,
    PREMIUMS;

    double in(CashFlow flow) {
      return switch (this) {
        case BENEFITS -> flow.benefits() + flow.discretionary();
        case EXPENSES -> flow.expenses();
        case PREMIUMS -> flow.premiums();
      };
    }
  }

  NonLifeFlows(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.context = basis.context();
    basis.liabilities().stated().stream()
        .filter(group -> group.line().isNonLife())
        .forEach(group -> groups.put(group.name(), group));
  }

  void add() {
    if (groups.isEmpty()) {
      return;
    }
    Rows<CashFlow> flows =
        breakdown.baseFlows(CaseTable.CASH_FLOWS).where(flow -> groups.containsKey(flow.group()));
    flows
        .by(flow -> group(flow).line())
        .forEach(
            (line, rows) -> {
              if (areExplained(Names.of(line), group -> group.line() == line)) {
                presentValues(Names.of(line), rows);
              }
            });
    if (areExplained("non-life", group -> true)) {
      presentValues("non-life", flows);
      if (!basis.isGiven(LiabilityIds.RECOVERABLES)) {
        breakdown.attempt(() -> years(flows));
      }
    }
  }

  /** Whether the cash flows name their provisions, and nothing else went into their value. */
  private boolean areExplained(String segment, Predicate<Group> test) {
    return breakdown.has(
            breakdown.id(TemplateIds.SEGMENT_PROVISION, segment, Names.of(Provision.CLAIMS)))
        && groups.values().stream()
            .filter(test)
            .allMatch(
                group ->
                    !basis.liabilities().model().covers(group)
                        && group.matchingAdjustment() == 0
                        && breakdown.isCalculated(LiabilityIds.GROUP_BEST_ESTIMATE, group.name())
                        && breakdown.isCalculated(
                            LiabilityIds.GROUP_VALUE, Names.of(Part.GUARANTEED), group.name())
                        && breakdown.isCalculated(LiabilityIds.CLAIMS_PROVISION, group.name()));
  }

  private void presentValues(String segment, Rows<CashFlow> flows) {
    for (Provision provision : Provision.values()) {
      Rows<CashFlow> rows = flows.where(flow -> flow.provision() == provision);
      Map<String, CurveFigure> curves = new LinkedHashMap<>();
      rows.items()
          .forEach(
              flow ->
                  curves.computeIfAbsent(
                      flow.group(), name -> basis.discounting(group(flow), Scenario.BASE).curve()));
      breakdown.put(
          breakdown.id(TemplateIds.SEGMENT_PROVISION_GROUPS, segment, Names.of(provision)),
          () ->
              Derivation.of(
                      curves.size(),
                      Unit.NUMBER,
                      "the groups that have cash flows of this provision")
                  .citing(flows.citation()));
      for (Flow kind : Flow.values()) {
        breakdown.put(
            breakdown.id(
                TemplateIds.SEGMENT_PROVISION_FLOWS, segment, Names.of(provision), Names.of(kind)),
            !rows.isEmpty(),
            () ->
                total(
                        "present value of " + Names.of(kind),
                        rows,
                        flow ->
                            kind.in(flow)
                                * requireNonNull(curves.get(flow.group()))
                                    .curve()
                                    .discount(flow.time()))
                    .from(curves.values().stream().map(CurveFigure::figure).distinct().toList()));
      }
    }
  }

  private void years(Rows<CashFlow> flows) {
    recoverables(flows);
    for (Provision provision : Provision.values()) {
      flows
          .where(flow -> flow.provision() == provision)
          .by(NonLifeFlows::period)
          .forEach(
              (period, rows) -> {
                for (Flow kind : Flow.values()) {
                  breakdown.figure(
                      breakdown.id(
                          TemplateIds.NON_LIFE_CASH_FLOW,
                          Names.of(provision),
                          Names.of(kind),
                          period),
                      () ->
                          total(
                              "undiscounted " + Names.of(kind) + " in year " + period,
                              rows,
                              kind::in));
                }
              });
    }
    breakdown.nil(breakdown.id(TemplateIds.NON_LIFE_CASH_FLOWS));
    breakdown.say(
        "non-life-lines",
        groups.values().stream()
            .map(group -> number(group.line()))
            .distinct()
            .sorted()
            .map(String::valueOf)
            .collect(joining(",")));
  }

  /** Each treaty's expected loss from default is spread over its cash flows in proportion. */
  private void recoverables(Rows<CashFlow> gross) {
    Rows<Cession> treaties =
        context
            .subject()
            .rows(CaseTable.REINSURANCE)
            .where(treaty -> groups.containsKey(treaty.group()));
    Map<String, Double> quotas = new HashMap<>();
    Map<List<String>, Double> stated = new HashMap<>();
    List<Figure> values = new ArrayList<>();
    for (Cession treaty : treaties.items()) {
      Figure before = breakdown.own(LiabilityIds.CEDED, treaty.group(), treaty.reinsurer());
      Figure after = breakdown.own(LiabilityIds.RECOVERABLE, treaty.group(), treaty.reinsurer());
      double kept = before.value() == 0 ? 1 : after.value() / before.value();
      if (treaty.share() > 0) {
        quotas.merge(treaty.group(), kept * treaty.share(), Double::sum);
      } else {
        stated.put(List.of(treaty.group(), treaty.reinsurer()), kept);
      }
      values.addAll(List.of(before, after));
    }
    ToDoubleFunction<CashFlow> part =
        flow ->
            flow.reinsurer().isEmpty()
                ? quotas.getOrDefault(flow.group(), 0.0)
                : stated.getOrDefault(List.of(flow.group(), flow.reinsurer()), 0.0);
    Map<String, List<Derivation>> periods = new TreeMap<>();
    for (Rows<CashFlow> table : List.of(gross, breakdown.baseFlows(CaseTable.CEDED))) {
      table
          .where(flow -> part.applyAsDouble(flow) != 0)
          .by(NonLifeFlows::period)
          .forEach(
              (period, rows) ->
                  periods
                      .computeIfAbsent(period, first -> new ArrayList<>())
                      .add(
                          total(
                              "",
                              rows,
                              flow -> part.applyAsDouble(flow) * CashFlowYears.guaranteed(flow))));
    }
    periods.forEach(
        (period, parts) ->
            breakdown.figure(
                breakdown.id(TemplateIds.NON_LIFE_CASH_FLOW, "", "recoverable", period),
                () ->
                    Responses.plus(
                            Derivation.sum("", List.of()),
                            parts,
                            "undiscounted ceded benefits + expenses - premiums, each x its treaty's"
                                + " recoverable after default / that before")
                        .from(values)
                        .citing(treaties.citation())));
  }

  private Derivation total(String what, Rows<CashFlow> rows, ToDoubleFunction<CashFlow> amount) {
    return context.total(what, rows, flow -> group(flow).currency(), amount);
  }

  private Group group(CashFlow flow) {
    return requireNonNull(groups.get(flow.group()));
  }

  private static String period(CashFlow flow) {
    int year = CashFlowYears.year(flow);
    return year <= CashFlowYears.SINGLE_YEARS ? Integer.toString(year) : "31-on";
  }

  /** The line's number in Annex I of the Delegated Regulation. */
  private static int number(Line line) {
    List<Line> direct = List.copyOf(EnumSet.range(Line.MEDICAL_EXPENSE, Line.MISCELLANEOUS));
    List<Line> accepted =
        List.copyOf(EnumSet.range(Line.NON_PROPORTIONAL_HEALTH, Line.NON_PROPORTIONAL_PROPERTY));
    return direct.contains(line) ? 1 + direct.indexOf(line) : 25 + accepted.indexOf(line);
  }
}
