package dev.ballast.ledger;

import dev.ballast.eiopa.Publications;
import dev.ballast.figure.Result;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An append-only, hash-chained record of closes and their approvals. It is kept in an H2 file or in
 * PostgreSQL, and can be shared between threads. {@link #check} lists the damage that it finds, and
 * every other call refuses to go on.
 */
public final class Ledger {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int SHORTEST_HASH = 12;

  private static final Pattern URL = Pattern.compile("(?is)jdbc:.*|\\w{2,}://.*");

  private final LedgerStore store;
  private final Function<Path, Publication> markets;

  Ledger(LedgerStore store) {
    this(store, Publications::read);
  }

  private Ledger(LedgerStore store, Function<Path, Publication> markets) {
    this.store = store;
    this.markets = markets;
  }

  /** A ledger in an H2 file. Nothing is created until a close is recorded. */
  public static Ledger at(Path path) {
    return new Ledger(new H2Store(path, PATIENCE));
  }

  /**
   * A ledger at a path or a {@code jdbc:postgresql:} URL. It is open only during a call. The
   * password comes from the environment.
   */
  public static Ledger at(String pathOrUrl) {
    return new Ledger(store(pathOrUrl, PATIENCE, false));
  }

  /** Like {@link #at(String)}, but keeps its connections to PostgreSQL until {@link #release}. */
  public static Ledger pooled(String pathOrUrl) {
    return new Ledger(store(pathOrUrl, PATIENCE, true));
  }

  static LedgerStore store(String pathOrUrl, Duration patience, boolean pooled) {
    if (pathOrUrl.startsWith(PostgresAddress.PREFIX)) {
      return new PostgresStore(new PostgresAddress(pathOrUrl, System.getenv()), patience, pooled);
    }
    // As a path, another kind of URL would start a ledger with the password in its folder's name.
    if (URL.matcher(pathOrUrl).matches()) {
      throw PostgresAddress.malformed();
    }
    try {
      return new H2Store(Path.of(pathOrUrl), patience);
    } catch (InvalidPathException e) {
      throw new Refusal(
          Location.of(pathOrUrl), "cannot be a ledger's path. " + e.getReason() + ".");
    }
  }

  /**
   * The same ledger, with a quicker way to read EIOPA's sets for a new close. A replay does not use
   * it.
   */
  public Ledger withMarkets(Function<Path, Publication> reader) {
    return new Ledger(store, reader);
  }

  Function<Path, Publication> markets() {
    return markets;
  }

  /** Closes the connections of a pooled ledger. Any later call opens and closes its own. */
  public void release() {
    store.release();
  }

  /** The path of the ledger's file, or its URL without any secret. */
  public String name() {
    return store.name();
  }

  /** Only a ledger on H2 has a file. */
  Path file() {
    return ((H2Store) store).file();
  }

  /**
   * Creates or migrates a PostgreSQL ledger's tables, and gives a role the right to read them and
   * add to them, and no other. Their owner must call it.
   */
  public void setUp(String appRole) {
    refusingDamage(
        () -> {
          store.setUp(appRole);
          return appRole;
        });
  }

  /** Also true of a ledger that is known to be lost, so that it never passes for a new one. */
  public boolean exists() {
    return store.exists();
  }

  /** Checks the whole ledger, and returns its entries. */
  public LedgerSnapshot snapshot() {
    return refusingDamage(() -> store.inspect(Inspection::intact));
  }

  /** Like {@link #snapshot}, but a ledger that has not been created yet counts as empty. */
  public LedgerSnapshot snapshotSoFar() {
    return exists() ? snapshot() : LedgerSnapshot.EMPTY;
  }

  /**
   * Adds a close. If others have the same undertaking, date and regime, it is their next version.
   *
   * @param reason may be empty unless one of those versions is approved
   * @return the ledger with the close as its last
   */
  public LedgerSnapshot record(Draft draft, Stamp stamp, String reason) {
    Map<StoredFile, byte[]> files = draft.hashed();
    return append(
        RecordedClose.KIND,
        stamp,
        (snapshot, tables) -> {
          Optional<RecordedClose> approved = snapshot.inForce(draft.outcome());
          if (approved.isPresent() && reason.isBlank()) {
            throw new Refusal(
                "Close %s is approved for %s under %s. To restate it, say why with --reason."
                    .formatted(
                        approved.get().id(), draft.outcome().date(), draft.outcome().regime()));
          }

          tables.addMissing(files);
          int version = snapshot.versions(draft.outcome()).size() + 1;
          return RecordedClose.body(
              snapshot.closes().size() + 1, version, reason.strip(), draft, files.keySet());
        });
  }

  /**
   * Approves a close whose entry agrees with its stored result.
   *
   * @param hash the start of the hash of what the approver reviewed; null to skip that test
   * @param reader reads a stored {@code result.json}
   */
  public LedgerSnapshot approve(
      int id, Stamp stamp, @Nullable String hash, Function<Content, Result> reader) {
    if (!exists()) {
      throw store.absent();
    }
    return append(
        Approval.KIND,
        stamp,
        (snapshot, tables) -> {
          RecordedClose close = snapshot.close(id);
          if (hash != null && !startsWith(close.hash(), hash)) {
            throw new Refusal(
                "Close %s has the hash %s, so it is not the one that you reviewed."
                    .formatted(id, close.hash()));
          }
          checkApproval(snapshot, close, stamp);
          Inspection.checkFilesOf(List.of(close), tables);
          Optional<String> disagreement = new ResultCheck(reader).disagreement(close, tables);
          if (disagreement.isPresent()) {
            throw store.refusal(
                disagreement.get() + " It cannot be approved. Record the case again.");
          }
          return Approval.body(close);
        });
  }

  /** The files of a close that have one role, by path. Each is checked against its hash. */
  public Map<String, byte[]> files(RecordedClose close, StoredFile.Role role) {
    return read(close.files(role));
  }

  /** One output of a close, checked against its hash. Empty if it has none of that name. */
  public Optional<byte[]> output(RecordedClose close, String name) {
    List<StoredFile> named =
        close.files(StoredFile.Role.OUTPUT).stream()
            .filter(file -> file.path().equals(name))
            .toList();
    return Optional.ofNullable(read(named).get(name));
  }

  /**
   * What a copy did.
   *
   * @param snapshot the entries that both ledgers now hold
   * @param added how many of them the target lacked
   */
  public record Copied(LedgerSnapshot snapshot, int added) {}

  /**
   * Copies this ledger with every hash unchanged, in one change. Both ledgers must pass their
   * check, and the target must be new, empty or an earlier state of this one.
   *
   * @param reader reads a stored {@code result.json}
   */
  public Copied copyTo(Ledger target, Function<Content, Result> reader) {
    LedgerSnapshot source = checked(reader);
    Copy copy = new Copy(source, this::read, target.store);
    int added =
        copy.missingFrom(target.exists() ? target.checked(reader) : LedgerSnapshot.EMPTY).size();
    if (added > 0) {
      target.refusingDamage(() -> target.store.change(copy));
    }
    return new Copied(source, added);
  }

  private LedgerSnapshot checked(Function<Content, Result> reader) {
    Check check = check(null, reader);
    if (!check.damage().isEmpty()) {
      throw store.refusal(
          "is not intact, so nothing was copied. %s %s"
              .formatted(check.damage().get(0), check.advice().orElse("")));
    }
    return check.snapshot();
  }

  /**
   * What a check of the whole ledger found. The ledger is intact if there is no damage.
   *
   * @param advice what to do about the damage, or a warning about an intact ledger
   */
  public record Check(
      LedgerSnapshot snapshot, int files, List<String> damage, Optional<String> advice) {}

  /**
   * Checks every entry and file against its hash, and every close against its stored result.
   *
   * @param noted the start of a hash that was noted elsewhere and must be in the chain, or null
   * @param reader reads a stored {@code result.json}
   */
  public Check check(@Nullable String noted, Function<Content, Result> reader) {
    try {
      return store.inspect(inspection -> check(inspection, noted, new ResultCheck(reader)));
    } catch (Damage damage) {
      return new Check(
          LedgerSnapshot.EMPTY, 0, List.of(damage.evidence()), Optional.of(store.recovery()));
    }
  }

  /** Says so if this ledger, which is intact, could not be recovered in full after damage. */
  public Optional<String> recoveryWarning(LedgerSnapshot snapshot) {
    return store.recoveryWarning(snapshot);
  }

  private Check check(Inspection inspection, @Nullable String noted, ResultCheck results)
      throws SQLException {
    inspection.checkFiles();
    boolean storedWhole = inspection.damage().isEmpty();
    LedgerSnapshot snapshot = inspection.snapshot();
    for (RecordedClose close : snapshot.closes()) {
      results.disagreement(close, inspection.tables()).ifPresent(inspection::add);
    }
    if (noted != null
        && snapshot.entries().stream().noneMatch(entry -> startsWith(entry.hash(), noted))) {
      inspection.add(
          "No entry has the hash %s: the chain has been cut short or rewritten, or this is another ledger."
              .formatted(noted));
    }
    Optional<String> advice;
    if (inspection.damage().isEmpty()) {
      advice = recoveryWarning(snapshot);
    } else if (storedWhole) {
      // The store has kept what it was given, so its own means of recovery would not help.
      advice = Optional.of("Do not rely on this ledger. Restore a backup that passes this check.");
    } else {
      advice = Optional.of(store.recovery());
    }
    return new Check(snapshot, inspection.files(), inspection.damage(), advice);
  }

  private static void checkApproval(LedgerSnapshot snapshot, RecordedClose close, Stamp stamp) {
    if (close.stamp().isSamePerson(stamp)) {
      throw new Refusal(
          "%s prepared close %s, and so cannot approve it. A second person must."
              .formatted(close.stamp().by(), close.id()));
    }
    Optional<Approval> earlier = snapshot.approval(close);
    if (earlier.isPresent()) {
      throw new Refusal(
          "Close %s was approved by %s at %s."
              .formatted(close.id(), earlier.get().stamp().by(), earlier.get().stamp().at()));
    }
    Optional<RecordedClose> later = snapshot.successor(close);
    if (later.isPresent()) {
      throw new Refusal(
          "Close %s has been replaced by close %s. Approve that, or record this one again."
              .formatted(close.id(), later.get().id()));
    }
  }

  private interface Body {
    Lines of(LedgerSnapshot snapshot, Tables tables) throws SQLException, IOException;
  }

  private LedgerSnapshot append(String kind, Stamp stamp, Body body) {
    LedgerStore.Change change =
        (snapshot, tables) -> {
          Entry entry = Entry.after(snapshot, kind, stamp, body.of(snapshot, tables));
          tables.append(entry);
          return entry;
        };
    return refusingDamage(() -> store.change(change));
  }

  private Map<String, byte[]> read(List<StoredFile> files) {
    return refusingDamage(() -> store.fetch(tables -> contents(tables, files)));
  }

  private static Map<String, byte[]> contents(Tables tables, List<StoredFile> files)
      throws SQLException {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (StoredFile file : files) {
      contents.put(
          file.path(),
          tables.file(file.sha256()).orElseThrow(() -> new Damage(Inspection.altered(file))));
    }
    return contents;
  }

  private <T> T refusingDamage(Supplier<T> work) {
    try {
      return work.get();
    } catch (Damage damage) {
      throw store.refusal(
          "is not intact, and has not been touched. %s %s"
              .formatted(damage.evidence(), store.recovery()));
    }
  }

  private static boolean startsWith(String hash, String start) {
    if (!start.matches("\\p{XDigit}{" + SHORTEST_HASH + ",64}")) {
      throw new Refusal("--hash needs a hash, or at least its first " + SHORTEST_HASH + " digits.");
    }
    return hash.startsWith(start.toLowerCase(Locale.ROOT));
  }
}
