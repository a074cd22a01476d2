package dev.ballast.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Finding;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Numbers;
import dev.ballast.model.ReusedCssr;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds what the approved closes of a ledger have for a case, and what they lack. */
final class Recall {
  private static final String ENTRY_QUARTERS = "bra.entry-quarters";
  private static final int MONTHS_IN_QUARTER = 3;

  /** A case's history is usually typed in whole basis points. */
  private static final double ROUNDING = 0.00005;

  private final Book book;
  private final Case subject;
  private final Regime regime;
  private final Lines lines = new Lines();

  /** The undertaking's earlier closes under any regime, in every version. */
  private final List<RecordedClose> earlier;

  /** The approved close that stands for each earlier quarter, by how many quarters ago it was. */
  private final NavigableMap<Integer, RecordedClose> quarters = new TreeMap<>();

  private final Map<Integer, RecordedClose> used = new TreeMap<>();

  Recall(Book book, Case subject, Regime regime) {
    this.book = book;
    this.subject = subject;
    this.regime = regime;
    this.earlier =
        book.closes().stream()
            .filter(close -> close.outcome().isOf(subject.undertaking()))
            .filter(close -> close.outcome().date().isBefore(subject.date()))
            .toList();
    // Spreads and ratios under other rules are other quantities. A what-if has its parent's past.
    for (String id : List.of(regime.basedOn(), regime.id())) {
      earlier.stream()
          .filter(close -> close.outcome().regime().equals(id) && isInForce(close))
          .filter(close -> endsAQuarter(close.outcome().date()))
          .forEach(close -> quarters.put(ago(close.outcome().date()), close));
    }
  }

  Lines lines() {
    Optional<RecordedClose> last = last();
    last.ifPresent(close -> Memory.addLast(lines, close));
    boolean hasBra = regime.parameters().containsKey(ENTRY_QUARTERS) && !subject.bra().isEmpty();
    if (hasBra) {
      subject.bra().forEach(this::history);
    }
    subject.reusedCssr().forEach(this::cssr);
    if (last.filter(close -> ago(close.outcome().date()) <= 1).isEmpty()) {
      String message =
          "The ledger has no approved close of the last quarter, %s. %s"
              .formatted(
                  gap(1, "is in another currency"),
                  last.map(close -> "Moves are measured from " + close.outcome().date() + ".")
                      .orElse("There is nothing to measure moves from."));
      report(
          earlier.isEmpty()
              ? Finding.note("ledger-quarter-missing", message)
              : Finding.warning("ledger-quarter-missing", message));
    }
    used.values().forEach(this::doubt);
    return lines;
  }

  /** Across a change of the law, the last filed close is the one to compare with. */
  private Optional<RecordedClose> last() {
    return earlier.stream()
        .filter(this::isInForce)
        .filter(close -> close.outcome().undertaking().currency().equals(currency()))
        .filter(close -> closeness(close) > 0 || close.outcome().fileable())
        .max(
            Comparator.comparing((RecordedClose close) -> close.outcome().date())
                .thenComparingInt(this::closeness));
  }

  private String currency() {
    return subject.undertaking().currency();
  }

  private int closeness(RecordedClose close) {
    String id = close.outcome().regime();
    return id.equals(regime.id()) ? 2 : id.equals(regime.basedOn()) ? 1 : 0;
  }

  /**
   * The quarters of the entry test, and before them only the last use, which tells a restart from a
   * first entry. No more is taken, so that a restatement flags only what can depend on it.
   */
  private void history(String currency, Bra request) {
    int window = ((Number) regime.parameter(ENTRY_QUARTERS).at(subject.date()).value()).intValue();
    Map<Integer, Bra.Quarter> stated = new HashMap<>();
    request
        .history()
        .forEach(quarter -> stated.put(quarter.quartersBefore(subject.date()), quarter));
    List<RecordedClose> taken = new ArrayList<>();
    boolean appliedSince = false;
    for (Map.Entry<Integer, RecordedClose> entry : quarters.entrySet()) {
      Bra.Quarter quarter = entry.getValue().outcome().bra().get(currency);
      if (quarter != null
          && (entry.getKey() <= reach(window) || (quarter.applied() && !appliedSince))) {
        appliedSince |= quarter.applied();
        taken.add(0, entry.getValue());
      }
    }
    Set<Integer> known = new HashSet<>(stated.keySet());
    for (RecordedClose close : taken) {
      Bra.Quarter quarter = requireNonNull(close.outcome().bra().get(currency));
      Memory.addQuarter(lines, currency, close, quarter);
      used.put(close.id(), close);
      known.add(ago(quarter.date()));
      Optional.ofNullable(stated.get(ago(quarter.date())))
          .ifPresent(own -> compare(currency, own, quarter, close));
    }
    if (!taken.isEmpty()) {
      report(
          Finding.note(
              "ledger-history",
              "The BRA's history for %s comes from the ledger: %s."
                  .formatted(currency, taken.stream().map(Recall::name).collect(joining(", ")))));
    }
    List<String> missing =
        IntStream.iterate(window, ago -> ago >= 1, ago -> ago - 1)
            .filter(ago -> !known.contains(ago))
            .mapToObj(ago -> gap(ago, "has no spreads for this BRA"))
            .toList();
    if (!missing.isEmpty()) {
      report(
          Finding.warning(
              "ledger-quarter-missing",
              "The BRA's history for %s lacks %s. Record and approve each under %s with an entry for the BRA, or give it under 'history' in the case."
                  .formatted(currency, String.join(", ", missing), regime.basedOn())));
    }
  }

  /** However short the entry test is made, the stop rule looks two quarters back. */
  private static int reach(int window) {
    return Math.max(window, 2);
  }

  private void compare(String currency, Bra.Quarter stated, Bra.Quarter kept, RecordedClose close) {
    if (stated.applied() != kept.applied()
        || Math.abs(stated.ownRcs() - kept.ownRcs()) > ROUNDING
        || Math.abs(stated.referenceRcs() - kept.referenceRcs()) > ROUNDING) {
      report(
          Finding.warning(
              "ledger-history-differs",
              "The case's history for %s has %s at %s, but approved close %d has %s. The ledger's is used: correct the case, or restate that close."
                  .formatted(currency, words(stated), stated.date(), close.id(), words(kept))));
    }
  }

  private static String words(Bra.Quarter quarter) {
    return "%s against %s, %s"
        .formatted(
            Numbers.basisPoints(quarter.ownRcs()),
            Numbers.basisPoints(quarter.referenceRcs()),
            quarter.applied() ? "applied" : "not applied");
  }

  /** Whether it is still young enough is for the rules. */
  private void cssr(String currency, ReusedCssr request) {
    if (request.value() != null || request.date() != null) {
      return;
    }
    Optional<RecordedClose> found =
        quarters.values().stream()
            .filter(close -> close.outcome().cssr().containsKey(currency))
            .findFirst();
    if (found.isEmpty()) {
      return;
    }
    RecordedClose close = found.get();
    Memory.addCssr(lines, currency, close, requireNonNull(close.outcome().cssr().get(currency)));
    used.put(close.id(), close);
  }

  private void doubt(RecordedClose close) {
    book.versions(close.outcome()).stream()
        .filter(later -> later.id() > close.id())
        .reduce((first, second) -> second)
        .ifPresent(
            later ->
                report(
                    Finding.warning(
                        "ledger-restated",
                        "This close rests on close %d, whose restatement, close %d, awaits approval."
                            .formatted(close.id(), later.id()))));
    book.flags(close).stream()
        .filter(Flag::changed)
        .map(
            flag ->
                "This close rests on close %d, which took from close %d what close %d has restated. Restate it too."
                    .formatted(close.id(), flag.reliance().close(), flag.restatement()))
        .distinct()
        .forEach(message -> report(Finding.warning("ledger-restated", message)));
  }

  /** A quarter's last day, and why a close that the ledger has of it is of no use. */
  private String gap(int ago, String ifApproved) {
    LocalDate end =
        YearMonth.from(subject.date().with(IsoFields.DAY_OF_QUARTER, 1))
            .minusMonths((ago - 1L) * MONTHS_IN_QUARTER + 1)
            .atEndOfMonth();
    Optional<RecordedClose> nearest =
        Optional.ofNullable(quarters.get(ago))
            .or(
                () ->
                    earlier.stream()
                        .filter(close -> close.outcome().date().equals(end))
                        .max(
                            Comparator.comparingInt(this::closeness)
                                .thenComparingInt(RecordedClose::id)));
    return end
        + nearest
            .map(close -> " (close " + close.id() + " " + fault(close, ifApproved) + ")")
            .orElse("");
  }

  private String fault(RecordedClose close, String ifApproved) {
    if (closeness(close) == 0) {
      return "is under " + close.outcome().regime();
    }
    return isInForce(close) ? ifApproved : "is not approved";
  }

  private static String name(RecordedClose close) {
    return "close %d (%s%s)"
        .formatted(
            close.id(), close.outcome().date(), close.outcome().fileable() ? "" : ", pro-forma");
  }

  private void report(Finding finding) {
    Memory.add(lines, finding);
  }

  private boolean isInForce(RecordedClose close) {
    return book.approval(close).isPresent() && book.successor(close).isEmpty();
  }

  private static boolean endsAQuarter(LocalDate date) {
    return date.getMonthValue() % MONTHS_IN_QUARTER == 0;
  }

  private int ago(LocalDate date) {
    return new Bra.Quarter(date, 0, 0, false).quartersBefore(subject.date());
  }
}
