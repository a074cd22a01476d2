package dev.ballast.ledger;

import dev.ballast.model.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The entries of a ledger at one moment, with the closes and approvals that they record. */
public final class LedgerSnapshot {
  static final LedgerSnapshot EMPTY = new LedgerSnapshot();

  /** The versions of a close have these in common, and their undertaking. */
  private record Period(LocalDate date, String regime) {
    Period(Outcome outcome) {
      this(outcome.date(), outcome.regime());
    }
  }

  private final List<Entry> entries;
  private final String head;

  private final Map<Integer, RecordedClose> closes = new TreeMap<>();
  private final Map<Period, List<RecordedClose>> byPeriod = new HashMap<>();
  private final Map<Integer, Approval> approvals = new TreeMap<>();
  private final List<String> damage = new ArrayList<>();

  private LedgerSnapshot() {
    this.entries = List.of();
    this.head = Entry.ORIGIN;
  }

  /** Follows the chain from the end of an intact start, and notes each place where it is broken. */
  private LedgerSnapshot(LedgerSnapshot start, List<Entry> entries, String head) {
    this.entries = List.copyOf(entries);
    this.head = head;
    closes.putAll(start.closes);
    byPeriod.putAll(start.byPeriod);
    approvals.putAll(start.approvals);
    Entry before = new Entry(start.size(), start.head, "");
    for (Entry entry : entries.subList(start.size(), entries.size())) {
      if (entry.matchesHash()) {
        take(entry, before);
      } else {
        damage.add("Entry " + entry.number() + " has been altered: it does not match its hash.");
      }
      before = entry;
    }
    if (!before.hash().equals(head)) {
      damage.add(
          "The chain ends at entry %s, which is not its recorded end: later entries have been removed, or the end has been altered."
              .formatted(before.number()));
    }
  }

  /** All closes, in the order in which they were recorded. */
  public List<RecordedClose> closes() {
    return List.copyOf(closes.values());
  }

  /** Refuses an id that the ledger does not have. */
  public RecordedClose close(int id) {
    RecordedClose close = closes.get(id);
    if (close == null) {
      throw new Refusal(
          "The ledger has no close " + id + ". 'ballast ledger list' shows those that it has.");
    }
    return close;
  }

  public Optional<Approval> approval(RecordedClose close) {
    return Optional.ofNullable(approvals.get(close.id()));
  }

  /** The closes of this undertaking, date and regime, oldest first. */
  public List<RecordedClose> versions(Outcome outcome) {
    return byPeriod.getOrDefault(new Period(outcome), List.of()).stream()
        .filter(close -> close.outcome().isVersionOf(outcome))
        .toList();
  }

  /** The version that counts: the last one that was approved. */
  public Optional<RecordedClose> inForce(Outcome outcome) {
    return versions(outcome).stream()
        .filter(close -> approval(close).isPresent())
        .reduce((earlier, later) -> later);
  }

  /** The version that replaces this one. Only an approved close can replace an approved close. */
  public Optional<RecordedClose> successor(RecordedClose close) {
    return (approval(close).isPresent() ? inForce(close.outcome()) : Optional.of(latest(close)))
        .filter(later -> later.id() > close.id());
  }

  /** The approved close that this one restates. */
  public Optional<RecordedClose> restated(RecordedClose close) {
    return versions(close.outcome()).stream()
        .filter(other -> other.id() < close.id() && approval(other).isPresent())
        .reduce((earlier, later) -> later);
  }

  /** {@code recorded}, {@code approved}, {@code replaced by 7} or {@code restated by 7}. */
  public String state(RecordedClose close) {
    boolean approved = approval(close).isPresent();
    return successor(close)
        .map(later -> (approved ? "restated by " : "replaced by ") + later.id())
        .orElse(approved ? "approved" : "recorded");
  }

  /**
   * What this close took from closes that have since been restated. A close that has itself been
   * replaced has no flags.
   */
  public List<Flag> flags(RecordedClose close) {
    List<Flag> flags = new ArrayList<>();
    for (Reliance reliance : successor(close).isEmpty() ? close.reliances() : List.<Reliance>of()) {
      RecordedClose used = close(reliance.close());
      RecordedClose latest = latest(used);
      if (latest.id() != used.id()) {
        boolean changed = !reliance.in(used).equals(reliance.in(latest));
        flags.add(new Flag(close.id(), reliance, latest.id(), changed));
      }
    }
    return flags;
  }

  /** The flags of all closes. */
  public List<Flag> flags() {
    return closes.values().stream().flatMap(close -> flags(close).stream()).toList();
  }

  /** The hash of the last entry. It depends on every earlier entry and every stored file. */
  public String head() {
    return head;
  }

  public int size() {
    return entries.size();
  }

  /**
   * The snapshot of entries that have just been read. If they start with this one's, letter for
   * letter, those are not hashed and parsed again.
   */
  LedgerSnapshot next(List<Entry> read, String recordedEnd) {
    return new LedgerSnapshot(
        damage.isEmpty() && isStartOf(read) ? this : EMPTY, read, recordedEnd);
  }

  boolean isStartOf(List<Entry> others) {
    return size() <= others.size() && entries.equals(others.subList(0, size()));
  }

  /** The closes that an earlier state of this ledger lacks. */
  List<RecordedClose> closesSince(LedgerSnapshot earlier) {
    return closes.values().stream()
        .filter(close -> !earlier.closes.containsKey(close.id()))
        .toList();
  }

  boolean hasEntry(String hash) {
    return entries.stream().anyMatch(entry -> entry.hash().equals(hash));
  }

  /** Who made the last entry of an intact ledger, and when. */
  Stamp lastStamp() {
    return entries.get(entries.size() - 1).stamp();
  }

  List<Entry> entries() {
    return entries;
  }

  List<String> damage() {
    return List.copyOf(damage);
  }

  private RecordedClose latest(RecordedClose close) {
    List<RecordedClose> versions = versions(close.outcome());
    return versions.get(versions.size() - 1);
  }

  private void take(Entry entry, Entry before) {
    try {
      Lines lines = Lines.parse(entry.text());
      if (lines.number("entry") != entry.number()
          || !lines.text("previous").equals(before.hash())) {
        damage.add(
            "Entry %s does not follow from the one before it: an entry has been removed, moved or rewritten."
                .formatted(entry.number()));
      }
      switch (lines.text("kind")) {
        case RecordedClose.KIND -> take(entry, RecordedClose.read(lines, entry.hash()));
        case Approval.KIND -> take(entry, Approval.read(lines, entry.hash()));
        default -> throw new IllegalArgumentException("No such kind");
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
      damage.add("Entry " + entry.number() + " is not one that Ballast wrote.");
    }
  }

  private void take(Entry entry, RecordedClose close) {
    if (closes.putIfAbsent(close.id(), close) != null) {
      damage.add("Entry %s records close %s again.".formatted(entry.number(), close.id()));
    } else {
      // Earlier snapshots share these lists, so a list is replaced and never changed.
      byPeriod.merge(
          new Period(close.outcome()),
          List.of(close),
          (earlier, added) -> Stream.concat(earlier.stream(), added.stream()).toList());
    }
  }

  private void take(Entry entry, Approval approval) {
    RecordedClose close = closes.get(approval.close());
    if (close == null || !close.hash().equals(approval.closeHash())) {
      damage.add(
          "Entry %s approved close %s, which is no longer as it was approved."
              .formatted(entry.number(), approval.close()));
    } else if (close.stamp().isSamePerson(approval.stamp())) {
      damage.add(
          "Entry %s has close %s approved by its preparer.".formatted(entry.number(), close.id()));
    } else {
      approvals.put(close.id(), approval);
    }
  }
}
