package dev.ballast.ledger;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Finding;
import dev.ballast.model.Bra;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The history of one currency's BRA, taken from approved closes: the quarters of the entry test
 * and, before those, only the last quarter in which the BRA was applied. That one distinguishes a
 * restart from a first entry. Nothing more is taken, so that a restatement flags only the closes
 * that can depend on it.
 */
final class BraHistory {
  static final String DIFFERS = "ledger-history-differs";

  /** The stop rule looks two quarters back, however short the entry test is. */
  private static final int STOP_QUARTERS = 2;

  /**
   * The tolerance when comparing with the case's history, which is usually typed in whole basis
   * points.
   */
  private static final double ROUNDING = 0.00005;

  /** One quarter's spreads, as recorded in a close or as calculated from its stored inputs. */
  record Taken(RecordedClose close, Bra.Quarter quarter, Reliance.Use use, boolean estimated) {}

  private final EarlierCloses earlier;
  private final StoredSpreads stored;
  private final String currency;
  private final Bra request;
  private final Map<Integer, Bra.Quarter> stated = new HashMap<>();
  private final Map<Integer, String> lacking = new HashMap<>();
  private final List<Taken> taken = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  BraHistory(
      EarlierCloses earlier, StoredSpreads stored, String currency, Bra request, int window) {
    this.earlier = earlier;
    this.stored = stored;
    this.currency = currency;
    this.request = request;
    request.history().forEach(quarter -> stated.put(earlier.ago(quarter.date()), quarter));
    earlier
        .quarters()
        .forEach(
            (ago, close) -> {
              Optional<Taken> held = held(close);
              if (ago <= Math.max(window, STOP_QUARTERS)) {
                held.or(() -> workedOut(ago, close)).ifPresent(this::take);
              } else if (taken.stream().noneMatch(later -> later.quarter().applied())) {
                held.filter(old -> old.quarter().applied()).ifPresent(this::take);
              }
            });
    describe();
    reportGaps(window);
  }

  /** The quarters taken from the ledger, oldest first. */
  List<Taken> taken() {
    return taken;
  }

  /**
   * The approved closes that leave a gap in the history, because the spreads cannot be calculated
   * from their inputs.
   */
  List<RecordedClose> wanting() {
    return lacking.keySet().stream()
        .filter(ago -> !stated.containsKey(ago))
        .sorted(Comparator.reverseOrder())
        .map(earlier.quarters()::get)
        .toList();
  }

  /** Why the inputs of a quarter's approved close do not give the spreads. */
  Optional<String> lack(int ago) {
    return Optional.ofNullable(lacking.get(ago));
  }

  List<Finding> findings() {
    return findings;
  }

  private Optional<Taken> held(RecordedClose close) {
    Bra.Quarter quarter = close.outcome().bra().get(currency);
    if (quarter == null || !earlier.isUnderTheseRules(close)) {
      return Optional.empty();
    }
    // A BRA applied in a dry run, before the law allowed it, must not exempt the undertaking from
    // the entry test.
    boolean applied = quarter.applied() && !earlier.predatesTheLaw(close);
    return Optional.of(
        new Taken(
            close,
            new Bra.Quarter(quarter.date(), quarter.ownRcs(), quarter.referenceRcs(), applied),
            Reliance.Use.BRA,
            close.outcome().estimatedSpreads()));
  }

  private Optional<Taken> workedOut(int ago, RecordedClose close) {
    return stored
        .of(close, currency, earlier.isUnderTheseRules(close), why -> lacking.put(ago, why))
        .map(
            found ->
                new Taken(
                    close,
                    found.quarter(),
                    Reliance.Use.INPUTS,
                    found.estimated() || close.outcome().estimatedSpreads()));
  }

  /**
   * Adds a quarter. Approved figures override the case's own history, but the case overrides
   * spreads that were estimated or calculated afterwards.
   */
  private void take(Taken found) {
    Bra.Quarter kept = found.quarter();
    Bra.Quarter own = stated.get(earlier.ago(kept.date()));
    boolean firm = found.use() == Reliance.Use.BRA && !found.estimated();
    if (own == null || firm) {
      taken.add(0, found);
    }
    if (own != null
        && (own.applied() != kept.applied()
            || Math.abs(own.ownRcs() - kept.ownRcs()) > ROUNDING
            || Math.abs(own.referenceRcs() - kept.referenceRcs()) > ROUNDING)) {
      findings.add(
          Finding.warning(
              DIFFERS,
              "The case's history for %s has %s at %s, but approved close %s %s %s. %s"
                  .formatted(
                      currency,
                      words(own),
                      own.date(),
                      found.close().id(),
                      found.use() == Reliance.Use.BRA ? "has" : "has inputs that give",
                      words(kept),
                      firm
                          ? "The ledger's is used. Correct the case, or restate that close."
                          : "The case's is used. Check it.")));
    }
  }

  private void describe() {
    if (taken.isEmpty()) {
      return;
    }
    String workedOut = names(quarter -> quarter.use() == Reliance.Use.INPUTS);
    findings.add(
        Finding.note(
            "ledger-history",
            "The BRA's history for %s comes from the ledger: %s.%s"
                .formatted(
                    currency,
                    names(quarter -> true),
                    workedOut.isEmpty()
                        ? ""
                        : " The spreads were not among the approved figures of "
                            + workedOut
                            + ", and are worked out now from the stored inputs.")));
    String estimated = names(Taken::estimated);
    // Without an approval the BRA is refused anyway, so the history has no effect.
    if (!estimated.isEmpty() && request.approved() != null) {
      findings.add(
          Finding.warning(
                  "ledger-history-estimated",
                  "The BRA's history for %s rests on estimated or illustrative spreads in %s. Give those quarters under 'history' in the case, or restate them with the market's spreads."
                      .formatted(currency, estimated))
              .proForma());
    }
  }

  /** The quarters of the entry test that neither the ledger nor the case has, oldest first. */
  List<Integer> missing(int window) {
    Set<Integer> known = new HashSet<>(stated.keySet());
    taken.forEach(found -> known.add(earlier.ago(found.quarter().date())));
    return IntStream.iterate(window, ago -> ago >= 1, ago -> ago - 1)
        .filter(ago -> !known.contains(ago))
        .boxed()
        .toList();
  }

  private void reportGaps(int window) {
    List<Integer> missing = missing(window);
    if (!missing.isEmpty()) {
      findings.add(
          Finding.warning(
              "ledger-quarter-missing",
              "The BRA's history for %s lacks %s. Record and approve each, or give it under 'history' in the case.%s"
                  .formatted(
                      currency,
                      missing.stream()
                          .map(ago -> earlier.gap(ago, "does not give the spreads"))
                          .collect(joining(", ")),
                      missing.stream()
                          .filter(lacking::containsKey)
                          .findFirst()
                          .map(ago -> " Of the first such close: " + lacking.get(ago))
                          .orElse(""))));
    }
  }

  private String names(Predicate<Taken> test) {
    return taken.stream()
        .filter(test)
        .map(Taken::close)
        .map(
            close ->
                "close %s (%s%s)"
                    .formatted(
                        close.id(),
                        close.outcome().date(),
                        close.outcome().fileable() ? "" : ", pro-forma"))
        .collect(joining(", "));
  }

  private static String words(Bra.Quarter quarter) {
    return "%s against %s, %s"
        .formatted(
            Numbers.basisPoints(quarter.ownRcs()),
            Numbers.basisPoints(quarter.referenceRcs()),
            quarter.applied() ? "applied" : "not applied");
  }
}
