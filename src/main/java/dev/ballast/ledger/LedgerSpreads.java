package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.ballast.close.Calculator;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * What a ledger holds of the quarters of the BRA's entry test, for each currency of a case. It can
 * be kept as text, so that a pack can show the {@link Readiness} again without the ledger. Unlike
 * {@link PriorQuarters}, it is no input to a close.
 */
public final class LedgerSpreads {
  public static final String FILE = "bra-quarters.txt";

  private final List<Held> held = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  /** A quarter's spreads, and the close that they come from. */
  record Held(
      String currency, Bra.Quarter quarter, int close, Reliance.Use use, boolean estimated) {}

  private record Remark(String currency, String message) {}

  private LedgerSpreads() {}

  /** Takes the quarters just as a close that asked for the BRA would. */
  public static LedgerSpreads of(
      Ledger ledger, Case subject, Regime regime, Calculator calculator) {
    Regime law = BraLaw.of(regime).regime();
    LedgerSnapshot snapshot = ledger.snapshotSoFar();
    EarlierCloses earlier = new EarlierCloses(snapshot, subject, law);
    StoredSpreads stored = new StoredSpreads(new EarlierCases(ledger), law, calculator);
    int window = BraLaw.entryQuarters(law, subject.date());
    LedgerSpreads spreads = new LedgerSpreads();
    for (String currency : BraLaw.currencies(subject)) {
      Bra request = subject.bra().getOrDefault(currency, Bra.of(null, null, List.of()));
      BraHistory history = new BraHistory(earlier, stored, currency, request, window);
      history.taken().stream()
          .filter(taken -> earlier.ago(taken.quarter().date()) <= window)
          .forEach(taken -> spreads.take(currency, taken, snapshot));
      history.missing(window).stream()
          .collect(
              groupingBy(
                  ago -> whyMissing(earlier, history, ago),
                  LinkedHashMap::new,
                  mapping(ago -> earlier.end(ago).toString(), joining(", "))))
          .forEach(
              (why, dates) ->
                  spreads.remark(
                      currency, "The spreads at " + dates + " are not known, because " + why));
      history.findings().stream()
          .filter(finding -> finding.code().equals(BraHistory.DIFFERS))
          .forEach(finding -> spreads.remark(currency, finding.message()));
    }
    return spreads;
  }

  /** Reads what {@link #bytes} wrote. */
  public static LedgerSpreads read(byte[] bytes) {
    LedgerSpreads spreads = new LedgerSpreads();
    try {
      Lines lines = Lines.parse(new String(bytes, UTF_8));
      for (List<String> line : lines.all("quarter")) {
        spreads.held.add(
            new Held(
                line.get(0),
                Outcome.quarter(LocalDate.parse(line.get(1)), line.subList(2, 5)),
                Integer.parseInt(line.get(5)),
                Names.parse(Reliance.Use.class, line.get(6)),
                Boolean.parseBoolean(line.get(7))));
      }
      lines.all("remark").forEach(line -> spreads.remark(line.get(0), line.get(1)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
      throw new Refusal(Location.of(FILE), "is not the list of quarters that Ballast writes.");
    }
    return spreads;
  }

  public byte[] bytes() {
    Lines lines = new Lines();
    for (Held each : held) {
      Bra.Quarter quarter = each.quarter();
      lines.add(
          "quarter",
          each.currency(),
          quarter.date(),
          quarter.ownRcs(),
          quarter.referenceRcs(),
          quarter.applied(),
          each.close(),
          Names.of(each.use()),
          each.estimated());
    }
    remarks.forEach(remark -> lines.add("remark", remark.currency(), remark.message()));
    return lines.toString().getBytes(UTF_8);
  }

  List<Held> held(String currency) {
    return held.stream().filter(each -> each.currency().equals(currency)).toList();
  }

  /** Why quarters are missing, and why others may be out of date. */
  List<String> remarks(String currency) {
    return remarks.stream()
        .filter(remark -> remark.currency().equals(currency))
        .map(Remark::message)
        .toList();
  }

  private void take(String currency, BraHistory.Taken taken, LedgerSnapshot snapshot) {
    RecordedClose close = taken.close();
    held.add(new Held(currency, taken.quarter(), close.id(), taken.use(), taken.estimated()));
    if (snapshot.versions(close.outcome()).stream().anyMatch(later -> later.id() > close.id())) {
      remark(currency, "Close " + close.id() + " has a restatement that awaits approval.");
    }
  }

  private void remark(String currency, String message) {
    remarks.add(new Remark(currency, message));
  }

  private static String whyMissing(EarlierCloses earlier, BraHistory history, int ago) {
    String why = earlier.obstacle(ago, "does not give them").orElse("the ledger has no such close");
    return why
        + history
            .lack(ago)
            .map(
                lack ->
                    ": "
                        + lack
                        + " Restate that close, or give the quarter under 'history' in the case.")
            .orElse(". Record and approve each quarter, or give it under 'history' in the case.");
  }
}
