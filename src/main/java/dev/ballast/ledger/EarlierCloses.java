package dev.ballast.ledger;

import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An undertaking's closes before a case's date, and which of them the case may use. */
final class EarlierCloses {

  private final LedgerSnapshot snapshot;
  private final LocalDate date;
  private final Regime regime;

  /** Every earlier close, under any regime and in every version. */
  private final List<RecordedClose> all;

  EarlierCloses(LedgerSnapshot snapshot, Case subject, Regime regime) {
    this.snapshot = snapshot;
    this.date = subject.date();
    this.regime = regime;
    this.all =
        snapshot.closes().stream()
            .filter(close -> close.outcome().isOf(subject.undertaking()))
            .filter(close -> close.outcome().date().isBefore(date))
            .toList();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /**
   * The closes that count: approved, not superseded, and under this regime, its parent or the law
   * at their date.
   */
  Stream<RecordedClose> counting() {
    return all.stream().filter(close -> isInForce(close) && closeness(close) > 0);
  }

  /** The close to use for each earlier quarter, keyed by how many quarters ago it was. */
  NavigableMap<Integer, RecordedClose> quarters() {
    NavigableMap<Integer, RecordedClose> quarters = new TreeMap<>();
    counting()
        .filter(close -> Quarters.isEnd(close.outcome().date()))
        .sorted(byDate())
        .forEach(close -> quarters.put(ago(close.outcome().date()), close));
    return quarters;
  }

  /** Orders closes by date and, within a date, with the regime closest to this one last. */
  Comparator<RecordedClose> byDate() {
    return Comparator.comparing((RecordedClose close) -> close.outcome().date())
        .thenComparingInt(this::closeness);
  }

  /**
   * Whether a close is under this regime or its parent, whose history a what-if shares. Spreads and
   * ratios under other rules are not comparable.
   */
  boolean isUnderTheseRules(RecordedClose close) {
    return closeness(close) > 1;
  }

  /** Whether these rules are the law now, and were not yet at that close's date. */
  boolean predatesTheLaw(RecordedClose close) {
    return lawAt(date).equals(regime.basedOn())
        && !lawAt(close.outcome().date()).equals(regime.basedOn());
  }

  /** If a close is not under the law of its date, a later restatement of that date which is. */
  Optional<RecordedClose> overtaking(RecordedClose close) {
    return counting()
        .filter(other -> other.id() > close.id() && snapshot.restated(other).isPresent())
        .filter(other -> other.outcome().date().equals(close.outcome().date()))
        .filter(other -> other.outcome().regime().equals(lawAt(other.outcome().date())))
        .findFirst();
  }

  /**
   * Describes a missing quarter: its last day and, if the ledger has a close for it, why that close
   * cannot be used.
   */
  String gap(int ago, String ifItCounts) {
    return end(ago) + obstacle(ago, ifItCounts).map(why -> " (" + why + ")").orElse("");
  }

  /** Why the ledger's close of a quarter cannot be used. Empty if it has none. */
  Optional<String> obstacle(int ago, String ifItCounts) {
    return Optional.ofNullable(quarters().get(ago))
        .map(close -> "close " + close.id() + " " + ifItCounts)
        .or(
            () ->
                all.stream()
                    .filter(close -> close.outcome().date().equals(end(ago)))
                    .max(byDate().thenComparingInt(RecordedClose::id))
                    .map(close -> "close " + close.id() + " " + fault(close)));
  }

  int ago(LocalDate day) {
    return new Bra.Quarter(day, 0, 0, false).quartersBefore(date);
  }

  LocalDate end(int ago) {
    return Quarters.end(date, -ago);
  }

  private String fault(RecordedClose close) {
    return closeness(close) == 0 ? "is under " + close.outcome().regime() : "is not approved";
  }

  private int closeness(RecordedClose close) {
    Outcome outcome = close.outcome();
    return List.of(lawAt(outcome.date()), regime.basedOn(), regime.id())
            .lastIndexOf(outcome.regime())
        + 1;
  }

  private String lawAt(LocalDate day) {
    return regime.lawbook().behindPublication(day).id();
  }

  private boolean isInForce(RecordedClose close) {
    return snapshot.approval(close).isPresent() && snapshot.successor(close).isEmpty();
  }
}
