package dev.ballast.workbench.store;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Result;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ledger as the workbench uses it. A fault of the ledger itself is told apart from a refused
 * request.
 */
public final class Books {
  private static final String UNKNOWN = "unknown";
  private static final long PROBE_NANOS = Duration.ofSeconds(2).toNanos();

  private final Ledger ledger;
  private volatile @Nullable LedgerSnapshot lastSeen;
  private long probed = System.nanoTime() - 2 * PROBE_NANOS;
  private boolean available;

  public Books(Ledger ledger) {
    this.ledger = ledger;
  }

  public LedgerSnapshot now() {
    return change(Ledger::snapshotSoFar);
  }

  /** Whether the ledger can be read. Anyone may ask, so the answer is kept for a moment. */
  public synchronized boolean isAvailable() {
    if (System.nanoTime() - probed > PROBE_NANOS) {
      try {
        now();
        available = true;
      } catch (Unavailable e) {
        available = false;
      }
      probed = System.nanoTime();
    }
    return available;
  }

  /** Does work that returns the ledger's new state. */
  public LedgerSnapshot change(Function<Ledger, LedgerSnapshot> work) {
    LedgerSnapshot snapshot = use(work);
    lastSeen = snapshot;
    return snapshot;
  }

  public <T> T use(Function<Ledger, T> work) {
    try {
      return work.apply(ledger);
    } catch (Refusal refusal) {
      Problem first = refusal.problems().get(0);
      if (first.location().file().equals(ledger.name())) {
        throw new Unavailable("The ledger " + first.message());
      }
      throw refusal;
    }
  }

  /** An undertaking's closes, oldest first. */
  public static List<RecordedClose> closes(LedgerSnapshot snapshot, Insurer insurer) {
    return snapshot.closes().stream().filter(insurer::owns).toList();
  }

  public static List<RecordedClose> closes(LedgerSnapshot snapshot, Quarter quarter) {
    return closes(snapshot, quarter.insurer()).stream()
        .filter(close -> close.outcome().date().equals(quarter.date()))
        .toList();
  }

  /**
   * Of these closes, the approved one of the latest date. A trial under other rules does not
   * displace one that is fit to file.
   */
  public static Optional<RecordedClose> approved(
      LedgerSnapshot snapshot, List<RecordedClose> closes) {
    return closes.stream()
        .filter(
            close -> snapshot.approval(close).isPresent() && snapshot.successor(close).isEmpty())
        .max(
            Comparator.comparing((RecordedClose close) -> close.outcome().date())
                .thenComparing(close -> close.outcome().fileable())
                .thenComparing(RecordedClose::id));
  }

  /** The last approved close of a date before this one. */
  public static Optional<RecordedClose> approvedBefore(
      LedgerSnapshot snapshot, Insurer insurer, LocalDate date) {
    return approved(
        snapshot,
        closes(snapshot, insurer).stream()
            .filter(close -> close.outcome().date().isBefore(date))
            .toList());
  }

  /** Changes when an earlier quarter is approved, since a close draws on those. */
  public String history(Quarter quarter) {
    return known()
        .map(
            snapshot ->
                closes(snapshot, quarter.insurer()).stream()
                    .filter(
                        close ->
                            close.outcome().date().isBefore(quarter.date())
                                && snapshot.approval(close).isPresent())
                    .map(RecordedClose::hash)
                    .collect(joining()))
        .orElse(UNKNOWN);
  }

  /** Changes when a close of this quarter is recorded or approved, which a pack reports. */
  public String approvals(Quarter quarter) {
    return known()
        .map(
            snapshot ->
                closes(snapshot, quarter).stream()
                    .map(close -> close.hash() + snapshot.state(close))
                    .collect(joining()))
        .orElse(UNKNOWN);
  }

  /** The ledger as it was last seen, which spares it a visit for every page. */
  private Optional<LedgerSnapshot> known() {
    LedgerSnapshot known = lastSeen;
    try {
      return Optional.of(known == null ? now() : known);
    } catch (Unavailable e) {
      return Optional.empty();
    }
  }

  public byte[] output(RecordedClose close, String name) {
    return use(books -> books.output(close, name)).orElseThrow(Absent::new);
  }

  public Result result(RecordedClose close) {
    return ResultJson.read(Content.of(ResultJson.FILE, output(close, ResultJson.FILE)));
  }
}
