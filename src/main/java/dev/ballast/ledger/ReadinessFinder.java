package dev.ballast.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.close.Calculator;
import dev.ballast.figure.Scope;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.va.BraConditions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one currency's quarters, and asks the rules for the first date at which they allow the
 * BRA.
 */
final class ReadinessFinder {
  private final Case subject;
  private final String currency;
  private final BraLaw law;
  private final Bra request;
  private final int window;
  private final CaseSpreads spreads;
  private final BraConditions conditions;

  /** By the end of their quarter. */
  private final Map<LocalDate, Bra.Quarter> known = new TreeMap<>();

  private final Map<LocalDate, Readiness.Quarter> shown = new TreeMap<>();
  private final List<String> remarks = new ArrayList<>();

  ReadinessFinder(Case subject, String currency, BraLaw law, Calculator calculator) {
    this.subject = subject;
    this.currency = currency;
    this.law = law;
    this.request = subject.bra().getOrDefault(currency, Bra.of(null, null, List.of()));
    this.window = BraLaw.entryQuarters(law.regime(), subject.date());
    this.spreads = law.spreads(subject, currency, calculator);
    this.conditions = new BraConditions(calculator.rules(law.regime()), currency);
  }

  Readiness.OfCurrency find(@Nullable LedgerSpreads ledger) {
    addEarlierQuarters(ledger);
    addOwnDate();
    if (subject.given().items().stream()
        .anyMatch(
            given -> given.figure().equals(VaIds.BRA.of(Scope.SHARED, currency).toString()))) {
      remarks.add(
          "The case gives the BRA's factor as a figure, which says nothing about these"
              + " conditions.");
    }
    return new Readiness.OfCurrency(
        currency,
        List.copyOf(shown.values()),
        request.approved(),
        firstUse(LocalDate.MIN).orElse(null),
        firstUse(law.from()).orElse(null),
        List.copyOf(remarks));
  }

  private void addEarlierQuarters(@Nullable LedgerSpreads ledger) {
    request.history().stream()
        .filter(quarter -> quarter.quartersBefore(subject.date()) <= window)
        .forEach(quarter -> add(quarter, "the case's history", false));
    // The ledger offers only those quarters in which it overrides the case's history.
    if (ledger != null) {
      for (LedgerSpreads.Held held : ledger.held(currency)) {
        add(
            held.quarter(),
            (held.use() == Reliance.Use.BRA ? "close " : "inputs of close ") + held.close(),
            held.estimated());
      }
      remarks.addAll(ledger.remarks(currency));
    }
    List<LocalDate> missing =
        IntStream.range(-window, 0)
            .mapToObj(later -> Quarters.end(subject.date(), later))
            .filter(end -> !known.containsKey(end))
            .toList();
    missing.forEach(
        end ->
            shown.put(
                end,
                new Readiness.Quarter(
                    end, null, null, "none", false, false, Readiness.Verdict.NOT_KNOWN)));
    if (ledger == null && !missing.isEmpty()) {
      remarks.add(
          "The spreads at %s are not known, because no ledger was used and the case's history lacks them. Name the ledger with --ledger, or give them under %s.history."
              .formatted(
                  missing.stream().map(LocalDate::toString).collect(joining(", ")),
                  Bra.key(currency)));
    }
  }

  private void addOwnDate() {
    LocalDate date = subject.date();
    Problems ownLacks = new Problems();
    Problems referenceLacks = new Problems();
    Double own = ownLacks.attempt(spreads::own).orElse(null);
    Double reference = referenceLacks.attempt(spreads::reference).orElse(null);
    if (ownLacks.all().equals(referenceLacks.all())) {
      leftOut("Both spreads at " + date + " are", ownLacks);
    } else {
      leftOut("The own spread at " + date + " is", ownLacks);
      leftOut("The reference spread at " + date + " is", referenceLacks);
    }
    String source = spreads.supplied() ? "this case, with stated figures" : "this case";
    if (own != null && reference != null && Quarters.isEnd(date)) {
      add(new Bra.Quarter(date, own, reference, false), source, spreads.estimated());
    } else {
      shown.put(
          date,
          new Readiness.Quarter(
              date,
              own,
              reference,
              source,
              spreads.estimated() && (own != null || reference != null),
              false,
              Quarters.isEnd(date)
                  ? Readiness.Verdict.NOT_KNOWN
                  : Readiness.Verdict.NOT_A_QUARTER));
    }
  }

  private void leftOut(String what, Problems problems) {
    new Refusal(problems.all())
        .summary()
        .forEach(problem -> remarks.add(what + " left out: " + problem));
  }

  private void add(Bra.Quarter quarter, String source, boolean estimated) {
    LocalDate end = Quarters.end(quarter.date(), 0);
    // A use before the law allowed it was a dry run, and spares nobody the entry test.
    boolean applied = quarter.applied() && !end.isBefore(law.from());
    known.put(end, new Bra.Quarter(end, quarter.ownRcs(), quarter.referenceRcs(), applied));
    boolean qualifies = conditions.qualifies(quarter, subject.date(), window);
    shown.put(
        end,
        new Readiness.Quarter(
            quarter.date(),
            quarter.ownRcs(),
            quarter.referenceRcs(),
            source,
            estimated,
            applied,
            qualifies ? Readiness.Verdict.QUALIFIES : Readiness.Verdict.FAILS));
  }

  /**
   * Tries each quarter-end in turn, until the entry test looks at nothing but quarters to come.
   *
   * @param countingFrom quarters that ended before this day are withheld from the rules
   */
  private Optional<Readiness.FirstUse> firstUse(LocalDate countingFrom) {
    LocalDate start =
        Stream.of(subject.date(), law.from(), requireNonNullElse(request.approved(), LocalDate.MIN))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return IntStream.rangeClosed(0, window + 1)
        .mapToObj(later -> useAt(Quarters.end(start, later), countingFrom))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Readiness.FirstUse> useAt(LocalDate date, LocalDate countingFrom) {
    List<Bra.Quarter> history =
        IntStream.range(-BraLaw.entryQuarters(law.regime(), date), 0)
            .mapToObj(later -> Quarters.end(date, later))
            .filter(end -> !end.isBefore(countingFrom))
            .flatMap(end -> quarter(end).stream())
            .toList();
    List<LocalDate> assumed =
        history.stream().map(Bra.Quarter::date).filter(this::isToCome).toList();
    boolean continuing = quarter(Quarters.end(date, -1)).filter(Bra.Quarter::applied).isPresent();
    return quarter(date)
        .filter(now -> conditions.allow(now, history))
        .map(now -> new Readiness.FirstUse(date, assumed, continuing));
  }

  private Optional<Bra.Quarter> quarter(LocalDate end) {
    return isToCome(end)
        ? Optional.of(BraConditions.favourable(end))
        : Optional.ofNullable(known.get(end));
  }

  private boolean isToCome(LocalDate end) {
    return end.isAfter(subject.date());
  }
}
