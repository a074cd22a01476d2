package dev.ballast.analysis;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives the derivatives that are held at both dates their closing rows, each in the step of the
 * market that moves it.
 */
final class ClosingDerivatives {
  private static final String NOTIONAL = "C0131";

  /** What chiefly moves a derivative. */
  enum Market {
    RATES,
    SPREADS,
    EQUITY,
    CURRENCY
  }

  private ClosingDerivatives() {}

  /** A row whose size has changed was traded, so it keeps the value that its terms give. */
  static void take(Market market, Case closing, Case.Builder next) {
    Map<String, Derivative> later =
        closing.rows(CaseTable.DERIVATIVES).items().stream()
            .collect(Collectors.toMap(Derivative::id, row -> row));
    next.rows(
        CaseTable.DERIVATIVES,
        next.build()
            .rows(CaseTable.DERIVATIVES)
            .map(
                row -> {
                  Derivative after = later.get(row.id());
                  return after != null
                          && row.fund().isEmpty()
                          && after.fund().isEmpty()
                          && !row.unitLinked()
                          && of(row) == market
                          && isSameDeal(row, after)
                      ? after
                      : row;
                }));
  }

  private static Market of(Derivative row) {
    Contract contract = row.contract();
    Set<Derivative.Stress> stated = row.stressed().keySet();
    if (contract == null
        ? stated.contains(Derivative.Stress.CURRENCY_UP)
        : !contract.legs().isEmpty()) {
      return Market.CURRENCY;
    }
    if (contract == null) {
      return stated.contains(Derivative.Stress.SPREAD)
          ? Market.SPREADS
          : Collections.disjoint(
                  stated,
                  List.of(
                      Derivative.Stress.EQUITY_TYPE_1,
                      Derivative.Stress.EQUITY_TYPE_2,
                      Derivative.Stress.PROPERTY))
              ? Market.RATES
              : Market.EQUITY;
    }
    return contract instanceof Contract.EquityOption || contract instanceof Contract.EquityFuture
        ? Market.EQUITY
        : Market.RATES;
  }

  /** A future is settled daily, so its closing value does not show what it has gained. */
  private static boolean isSameDeal(Derivative before, Derivative after) {
    Contract was = before.contract();
    Contract is = after.contract();
    if (was == null || is == null) {
      return was == null
          && is == null
          && before.description().get(NOTIONAL).equals(after.description().get(NOTIONAL));
    }
    return was.maturity().equals(is.maturity()) && !Collections.disjoint(sizes(was), sizes(is));
  }

  private static List<Double> sizes(Contract contract) {
    if (contract instanceof Contract.Swap swap) {
      return List.of(swap.notional());
    }
    if (contract instanceof Contract.Swaption option) {
      return List.of(option.notional());
    }
    if (contract instanceof Contract.EquityOption option) {
      return List.of(option.quantity());
    }
    return contract.legs().stream().map(Contract.Leg::amount).filter(Objects::nonNull).toList();
  }
}
