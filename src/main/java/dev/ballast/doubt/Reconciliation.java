package dev.ballast.doubt;

import dev.ballast.facts.ControlTotal;
import dev.ballast.facts.QuarterMove;
import dev.ballast.facts.UnreadInput;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Item;
import dev.ballast.model.LastQuarter;
import dev.ballast.model.Location;
import dev.ballast.model.Totals;
import dev.ballast.model.Unread;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets the inputs beside the undertaking's other records: its control totals, its last approved
 * close, and the rest of its folder.
 */
final class Reconciliation {
  /** The rates of other currencies can be pegged, and honestly stay the same. */
  private static final Set<String> FLOATING = Set.of("USD", "GBP", "CHF", "JPY");

  /** The tables that change in every quarter. */
  private static final List<CaseTable<?>> MOVING =
      List.of(
          CaseTable.ASSETS,
          CaseTable.CASH_FLOWS,
          CaseTable.CEDED,
          CaseTable.MODEL_RESULTS,
          CaseTable.DERIVATIVES,
          CaseTable.SPREADS,
          CaseTable.GIVEN,
          CaseTable.PREMIUM_RESERVE);

  private final CloseContext context;
  private final Case subject;
  private final List<Object> facts = new ArrayList<>();

  Reconciliation(CloseContext context) {
    this.context = context;
    this.subject = context.subject();
  }

  List<Object> facts() {
    if (!subject.controlTotals().isEmpty()) {
      addControlTotals();
    }
    subject.lastQuarter().ifPresent(this::addMoves);
    for (Unread unread : subject.unread()) {
      Location at = unread.location();
      String place =
          !at.column().isEmpty() ? at.column() : at.sheet().isEmpty() ? at.file() : at.sheet();
      facts.add(new UnreadInput(place, at.toString(), unread.resembles(), !at.column().isEmpty()));
    }
    return facts;
  }

  private void addControlTotals() {
    Map<String, Totals.Sum> sums = new Totals(subject).ofTables();
    double estimate =
        context
            .figures()
            .known(LiabilityIds.BEST_ESTIMATE.of(Scope.WITH_VA))
            .map(Figure::value)
            .orElse(0.0);
    subject
        .controlTotals()
        .forEach(
            (key, stated) -> {
              Totals.Sum sum = sums.getOrDefault(key, new Totals.Sum(estimate, estimate));
              facts.add(
                  new ControlTotal(
                      key,
                      subject.settings().at(Totals.KEY + "." + key).toString(),
                      stated,
                      sum.converted(),
                      sum.unconverted(),
                      key.equals(Totals.PROVISIONS)));
            });
  }

  private void addMoves(LastQuarter last) {
    Map<String, Double> before = last.totals();
    Map<String, Double> now = new Totals(subject).ofInputs();
    for (CaseTable<?> table : CaseTable.ALL) {
      List<String> keys =
          now.keySet().stream()
              .filter(key -> key.startsWith(table.name() + ".") && before.containsKey(key))
              .toList();
      // A file may hold its amounts in their own currencies, or in the reporting one.
      boolean unchanged =
          MOVING.contains(table)
              && !subject.rows(table).isEmpty()
              && Stream.of("", Totals.CONVERTED)
                  .anyMatch(
                      prefix ->
                          keys.stream()
                              .allMatch(
                                  key -> isSame(before.get(prefix + key), now.get(prefix + key))));
      for (String key :
          subject.rows(table).isEmpty() ? List.of(Totals.key(table, Totals.ROWS)) : keys) {
        add(table.name(), key, last, now, unchanged);
      }
    }
    for (Item item : Item.values()) {
      add(
          item.key(),
          item.key(),
          last,
          now,
          item == Item.SYMMETRIC_ADJUSTMENT && isSame(before.get(item.key()), now.get(item.key())));
    }
    for (String currency : subject.exchangeRates().keySet()) {
      String key = Case.exchangeRateKey(currency);
      add(
          key,
          key,
          last,
          now,
          FLOATING.contains(currency) && isSame(before.get(key), now.get(key)));
    }
  }

  private void add(
      String input, String key, LastQuarter last, Map<String, Double> now, boolean unchanged) {
    double before = last.totals().getOrDefault(key, 0.0);
    if (before != 0) {
      facts.add(
          new QuarterMove(input, key, last.date(), before, now.getOrDefault(key, 0.0), unchanged));
    }
  }

  /** Sorting a table changes the last digits of its sums. */
  private static boolean isSame(@Nullable Double before, @Nullable Double now) {
    return before != null && now != null && Math.abs(before - now) <= 1e-10 * Math.abs(before);
  }
}
