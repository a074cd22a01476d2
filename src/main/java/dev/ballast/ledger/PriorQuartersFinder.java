package dev.ballast.ledger;

import dev.ballast.close.Calculator;
import dev.ballast.figure.Finding;
import dev.ballast.model.Attachment;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.TemplateSet;
import dev.ballast.model.Totals;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a case needs in a ledger's approved closes, and reports what is missing. */
final class PriorQuartersFinder {

  /** Three years of quarters. */
  private static final int TREND = 12;

  private final LedgerSnapshot snapshot;
  private final Case subject;
  private final Regime regime;
  private final EarlierCloses earlier;
  private final EarlierCases cases;
  private final StoredSpreads stored;
  private final Lines lines = new Lines();
  private final Map<Integer, RecordedClose> used = new TreeMap<>();

  PriorQuartersFinder(
      Ledger ledger, LedgerSnapshot snapshot, Case subject, Regime regime, Calculator calculator) {
    this.snapshot = snapshot;
    this.subject = subject;
    this.regime = regime;
    this.earlier = new EarlierCloses(snapshot, subject, regime);
    this.cases = new EarlierCases(ledger);
    this.stored = new StoredSpreads(cases, regime, calculator);
  }

  Lines lines(boolean recording) {
    Optional<RecordedClose> last =
        earlier.counting().filter(this::sharesCurrency).max(earlier.byDate());
    last.ifPresent(this::last);
    trend();
    if (BraLaw.isIn(regime)) {
      subject.bra().forEach(this::history);
    }
    subject.reusedCssr().forEach(this::cssr);
    if (Optional.ofNullable(earlier.quarters().get(1)).filter(this::sharesCurrency).isEmpty()) {
      String message =
          "The ledger has no approved close of the last quarter, %s. %s"
              .formatted(
                  earlier.gap(1, "is in another currency"),
                  last.map(close -> "Moves are measured from " + close.outcome().date() + ".")
                      .orElse("There is nothing to measure moves from."));
      report(
          earlier.isEmpty()
              ? Finding.note("ledger-quarter-missing", message)
              : Finding.warning("ledger-quarter-missing", message));
    }
    used.values().forEach(this::doubt);
    namesake();
    restated(recording).ifPresent(close -> PriorQuarters.addRestated(lines, close));
    return lines;
  }

  /**
   * The approved close of the same date and set that this one takes the place of. Running that very
   * close again restates nothing, unless it is recorded anew or was itself a restatement.
   */
  private Optional<RecordedClose> restated(boolean recording) {
    TemplateSet set = subject.filing().setAt(subject.date());
    List<RecordedClose> approved =
        snapshot.closes().stream()
            .filter(
                close ->
                    close.outcome().isOf(subject.undertaking())
                        && close.outcome().date().equals(subject.date())
                        && close.outcome().regime().equals(regime.id()))
            .filter(close -> snapshot.approval(close).isPresent())
            .filter(
                close ->
                    cases
                        .of(close, why -> {})
                        .map(past -> past.filing().setAt(past.date()) == set)
                        .orElse(true))
            .toList();
    return approved.stream()
        .filter(close -> recording || approved.size() > 1 || !hasInputsOf(close))
        .findFirst();
  }

  private boolean hasInputsOf(RecordedClose close) {
    Set<String> stored = close.files().stream().map(StoredFile::sha256).collect(Collectors.toSet());
    return Stream.of(
            Stream.of(subject.settings().source()),
            CaseTable.ALL.stream().flatMap(table -> subject.rows(table).sources().stream()),
            subject.filing().templates().stream().map(Attachment::source))
        .flatMap(sources -> sources)
        .allMatch(source -> source.sha256().isEmpty() || stored.contains(source.sha256()));
  }

  private void last(RecordedClose close) {
    PriorQuarters.addLast(lines, close);
    cases
        .of(
            close,
            why ->
                report(
                    Finding.warning(
                        "ledger-inputs-not-compared",
                        "The inputs are not compared with those of close %s, which this release cannot read. %s"
                            .formatted(close.id(), why))))
        .ifPresent(past -> PriorQuarters.addTotals(lines, new Totals(past).ofInputs()));
  }

  /** The close that counts at each of the latest dates, for the report's trend. */
  private void trend() {
    Map<LocalDate, RecordedClose> byDate = new TreeMap<>();
    earlier
        .counting()
        .filter(this::sharesCurrency)
        .sorted(earlier.byDate())
        .forEach(close -> byDate.put(close.outcome().date(), close));
    Map<String, String> titles = new HashMap<>();
    Stream.concat(regime.lawbook().regimes().stream(), Stream.of(regime))
        .forEach(law -> titles.put(law.id(), law.title()));
    byDate.values().stream()
        .skip(Math.max(byDate.size() - TREND, 0))
        .forEach(
            close ->
                PriorQuarters.addEarlier(
                    lines,
                    close,
                    snapshot.approval(close).orElseThrow(),
                    titles.getOrDefault(close.outcome().regime(), close.outcome().regime())));
  }

  private boolean sharesCurrency(RecordedClose close) {
    return close.outcome().undertaking().currency().equals(subject.undertaking().currency());
  }

  private void history(String currency, Bra request) {
    int window = BraLaw.entryQuarters(regime, subject.date());
    BraHistory history = new BraHistory(earlier, stored, currency, request, window);
    for (BraHistory.Taken taken : history.taken()) {
      PriorQuarters.addQuarter(lines, currency, taken);
      used.put(taken.close().id(), taken.close());
    }
    for (RecordedClose close : history.wanting()) {
      PriorQuarters.addGap(lines, currency, close);
      used.put(close.id(), close);
    }
    history.findings().forEach(this::report);
  }

  /** Offers the latest calculated CSSR for reuse. The rules decide whether it is recent enough. */
  private void cssr(String currency, ReusedCssr request) {
    if (request.value() != null || request.date() != null) {
      return;
    }
    for (RecordedClose close : earlier.quarters().values()) {
      Double value = close.outcome().cssr().get(currency);
      if (value != null && earlier.isUnderTheseRules(close)) {
        PriorQuarters.addCssr(lines, currency, close, value);
        used.put(close.id(), close);
        return;
      }
    }
  }

  private void doubt(RecordedClose close) {
    Stream.of(
            snapshot.versions(close.outcome()).stream()
                .filter(later -> later.id() > close.id())
                .reduce((first, second) -> second)
                .map(later -> "whose restatement, close " + later.id() + ", awaits approval.")
                .stream(),
            earlier
                .overtaking(close)
                .map(
                    later ->
                        "but close %s has since restated that date under %s. Restate it too."
                            .formatted(later.id(), later.outcome().regime()))
                .stream(),
            snapshot.flags(close).stream()
                .filter(Flag::changed)
                .map(
                    flag ->
                        "which took from close %s what close %s has restated. Restate it too."
                            .formatted(flag.reliance().close(), flag.restatement())))
        .flatMap(doubts -> doubts)
        .distinct()
        .map(doubt -> "This close rests on close " + close.id() + ", " + doubt)
        .forEach(message -> report(Finding.warning("ledger-restated", message)));
  }

  /**
   * Warns if an approved close has the same name but another LEI. A wrong LEI hides the
   * undertaking's history, and lets a new close bypass an approved one.
   */
  private void namesake() {
    Undertaking own = subject.undertaking();
    snapshot.closes().stream()
        .filter(close -> snapshot.approval(close).isPresent() && !close.outcome().isOf(own))
        .filter(close -> Stamp.sameName(close.outcome().undertaking().name(), own.name()))
        .findFirst()
        .map(
            close ->
                "Close %s has this undertaking's name but the LEI %s, so it counts as another's: nothing is taken from it, and this close cannot restate it. Check the LEI."
                    .formatted(close.id(), close.outcome().undertaking().lei()))
        .ifPresent(message -> report(Finding.warning("ledger-other-lei", message)));
  }

  private void report(Finding finding) {
    PriorQuarters.add(lines, finding);
  }
}
