package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The undiscounted base cash flows of each life line, year by year and later by decade. */
final class CashFlowYears {
  static final int SINGLE_YEARS = 30;
  private static final List<String> PERIODS =
      Stream.concat(
              IntStream.rangeClosed(1, SINGLE_YEARS).mapToObj(Integer::toString),
              Stream.of("31-40", "41-50", "51-on"))
          .toList();

  private final Breakdown breakdown;
  private final CloseContext context;
  private final Map<String, Group> groups = new HashMap<>();

  CashFlowYears(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
    breakdown.basis().liabilities().stated().forEach(group -> groups.put(group.name(), group));
  }

  void add() {
    if (groups.isEmpty()) {
      return;
    }
    Rows<CashFlow> gross = breakdown.baseFlows(CaseTable.CASH_FLOWS);
    Rows<CashFlow> ceded = breakdown.baseFlows(CaseTable.CEDED);
    Map<Line, Rows<CashFlow>> grossLines = gross.by(flow -> group(flow).line());
    Map<Line, Rows<CashFlow>> cededLines = ceded.by(flow -> group(flow).line());
    Rows<CashFlow> noGross = gross.where(flow -> false);
    Rows<CashFlow> noCeded = ceded.where(flow -> false);
    for (Line line : Line.values()) {
      if (!line.isNonLife()) {
        add(line, grossLines.getOrDefault(line, noGross), cededLines.getOrDefault(line, noCeded));
      }
    }
  }

  private void add(Line line, Rows<CashFlow> gross, Rows<CashFlow> ceded) {
    String name = Names.of(line);
    long held = groups.values().stream().filter(group -> group.line() == line).count();
    if (held == 0) {
      breakdown.nil(breakdown.id(TemplateIds.LINE_CASH_FLOWS, name));
      return;
    }
    if (gross.items().stream().map(CashFlow::group).distinct().count() < held) {
      return;
    }
    // A modelled group's cash flows may show only timing, and omit its discretionary benefits.
    Liabilities liabilities = breakdown.basis().liabilities();
    boolean sharingUnknown =
        groups.values().stream()
            .anyMatch(
                group ->
                    group.line() == line
                        && liabilities.model().covers(group)
                        && !liabilities.gross().hasDiscretionary(group)
                        && breakdown.basis().discretionary(group).value() != 0);
    Map<String, Rows<CashFlow>> periods = gross.by(CashFlowYears::period);
    Map<String, Rows<CashFlow>> cededPeriods = ceded.by(CashFlowYears::period);
    Rows<Cession> treaties =
        context
            .subject()
            .rows(CaseTable.REINSURANCE)
            .where(treaty -> requireNonNull(groups.get(treaty.group())).line() == line);
    Map<String, Double> quotas =
        treaties.items().stream()
            .collect(
                Collectors.groupingBy(Cession::group, Collectors.summingDouble(Cession::share)));
    Rows<CashFlow> none = gross.where(flow -> false);
    Rows<CashFlow> noneCeded = ceded.where(flow -> false);
    for (String period : PERIODS) {
      Rows<CashFlow> rows = periods.getOrDefault(period, none);
      put(name, "benefits", period, rows, CashFlow::benefits);
      if (!sharingUnknown) {
        put(name, "discretionary", period, rows, CashFlow::discretionary);
      }
      put(name, "expenses", period, rows, CashFlow::expenses);
      put(name, "premiums", period, rows, CashFlow::premiums);
      if (!treaties.isEmpty()) {
        Rows<CashFlow> stated = cededPeriods.getOrDefault(period, noneCeded);
        breakdown.put(
            breakdown.id(TemplateIds.CASH_FLOW, name, "recoverable", period),
            () ->
                Responses.plus(
                        total(
                            "",
                            rows,
                            flow -> quotas.getOrDefault(flow.group(), 0.0) * guaranteed(flow)),
                        List.of(total("", stated, CashFlowYears::guaranteed)),
                        "undiscounted ceded benefits + expenses - premiums, before the expected"
                            + " loss from default")
                    .citing(treaties.citation()));
      }
    }
    if (treaties.isEmpty()) {
      breakdown.nil(breakdown.id(TemplateIds.FLOWS_OF_A_KIND, name, "recoverable"));
    }
  }

  private void put(
      String line,
      String what,
      String period,
      Rows<CashFlow> rows,
      ToDoubleFunction<CashFlow> amount) {
    breakdown.put(
        breakdown.id(TemplateIds.CASH_FLOW, line, what, period),
        () -> total("undiscounted " + what + " in year " + period, rows, amount));
  }

  private Derivation total(String what, Rows<CashFlow> rows, ToDoubleFunction<CashFlow> amount) {
    return context.total(what, rows, flow -> group(flow).currency(), amount);
  }

  private Group group(CashFlow flow) {
    return requireNonNull(groups.get(flow.group()));
  }

  static double guaranteed(CashFlow flow) {
    return flow.benefits() + flow.expenses() - flow.premiums();
  }

  /** Year 1 runs from the reference date to its first anniversary, both included. */
  static int year(CashFlow flow) {
    return Math.max((int) Math.ceil(flow.time()), 1);
  }

  private static String period(CashFlow flow) {
    int year = year(flow);
    int decade = (year - SINGLE_YEARS - 1) / 10;
    return PERIODS.get(
        year <= SINGLE_YEARS ? year - 1 : Math.min(SINGLE_YEARS + decade, PERIODS.size() - 1));
  }
}
