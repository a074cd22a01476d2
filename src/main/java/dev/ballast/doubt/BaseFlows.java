package dev.ballast.doubt;

import dev.ballast.model.Bases;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Liabilities;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One group's base cash flows, added up in the group's currency.
 *
 * @param yearly the benefits and expenses of each year, up to the last year that has any
 * @param wholeYearsOfMonths whether every time is a multiple of twelve
 */
record BaseFlows(
    Location at,
    double benefits,
    double discretionary,
    double expenses,
    double premiums,
    List<Double> yearly,
    int payments,
    double meanTerm,
    double term,
    boolean wholeYearsOfMonths) {
  private static final int MONTHS = 12;
  private static final Rows.View<CashFlow, BaseFlows> VIEW = new Rows.View<>(BaseFlows::of);

  static Optional<BaseFlows> of(Liabilities liabilities, Group group) {
    return liabilities
        .gross()
        .baseRows(group, "", Bases.WITHOUT_VA)
        .filter(rows -> !rows.isEmpty())
        .map(rows -> rows.view(VIEW));
  }

  double outgo() {
    return benefits + discretionary + expenses;
  }

  double highestYear() {
    return yearly.stream().mapToDouble(year -> year).max().orElse(0);
  }

  private static BaseFlows of(Rows<CashFlow> rows) {
    Rows<CashFlow> paying = rows.where(flow -> outgo(flow) != 0);
    double term = paying.items().stream().mapToDouble(CashFlow::time).max().orElse(0);
    double[] yearly = new double[year(term) + 1];
    paying.items().forEach(flow -> yearly[year(flow.time())] += outgo(flow));
    double outgo = paying.sum(BaseFlows::outgo);
    return new BaseFlows(
        rows.at(0, ""),
        rows.sum(CashFlow::benefits),
        rows.sum(CashFlow::discretionary),
        rows.sum(CashFlow::expenses),
        rows.sum(CashFlow::premiums),
        Arrays.stream(yearly).boxed().toList(),
        paying.size(),
        outgo > 0 ? paying.sum(flow -> flow.time() * outgo(flow)) / outgo : 0,
        term,
        term > 0 && rows.items().stream().allMatch(flow -> flow.time() % MONTHS == 0));
  }

  private static int year(double time) {
    return Math.max((int) Math.ceil(time) - 1, 0);
  }

  private static double outgo(CashFlow flow) {
    return flow.benefits() + flow.discretionary() + flow.expenses();
  }
}
