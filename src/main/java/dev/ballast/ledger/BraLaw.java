package dev.ballast.ledger;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.List;

/**
 * The rules under which a case would enter the BRA.
 *
 * @param regime the case's own if that has a BRA, and otherwise the law that brings it in
 * @param from the day from which that law applies
 * @param ofTheCase whether the regime is the case's own, so that its given figures are meant for it
 */
record BraLaw(Regime regime, LocalDate from, boolean ofTheCase) {
  private static final String ENTRY_QUARTERS = "bra.entry-quarters";

  static BraLaw of(Regime regime) {
    Regime law =
        regime.lawbook().regimes().stream()
            .filter(each -> isIn(each) && each.inForce() != null)
            .findFirst()
            .orElseThrow();
    return new BraLaw(
        isIn(regime) ? regime : law, requireNonNull(law.inForce()).from(), isIn(regime));
  }

  static boolean isIn(Regime regime) {
    return regime.parameters().containsKey(ENTRY_QUARTERS);
  }

  static int entryQuarters(Regime regime, LocalDate date) {
    return ((Number) regime.parameter(ENTRY_QUARTERS).at(date).value()).intValue();
  }

  /** The currencies in which a case could use the BRA: those in which it uses the VA. */
  static List<String> currencies(Case subject) {
    return subject.groups().items().stream()
        .filter(Group::va)
        .map(Group::currency)
        .distinct()
        .sorted()
        .toList();
  }

  CaseSpreads spreads(Case subject, String currency, Calculator calculator) {
    return new CaseSpreads(subject, currency, regime, ofTheCase, calculator);
  }
}
