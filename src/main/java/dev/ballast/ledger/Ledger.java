package dev.ballast.ledger;

import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An append-only, hash-chained record of closes and their approvals. It holds the file only for the
 * moment of each call. Every call but {@link #check} refuses a ledger whose chain is broken.
 */
public final class Ledger {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int SHORTEST_HASH = 12;

  private final Database database;

  Ledger(Path path, Duration patience) {
    this.database = new Database(path, patience);
  }

  /** Nothing is created until a close is recorded. */
  public static Ledger at(Path path) {
    return new Ledger(path, PATIENCE);
  }

  public Path file() {
    return database.file();
  }

  public boolean exists() {
    return database.exists();
  }

  public LedgerSnapshot snapshot() {
    return database.read(this::intact);
  }

  /** The same, where a ledger that is yet to be created counts as an empty one. */
  public LedgerSnapshot snapshotSoFar() {
    return exists() ? snapshot() : LedgerSnapshot.EMPTY;
  }

  /**
   * Adds a close, as the next version of any that it shares undertaking, date and regime with.
   *
   * @param reason may be empty unless one of those is approved
   * @return the ledger with the close as its last
   */
  public LedgerSnapshot record(Draft draft, Stamp stamp, String reason) {
    Map<StoredFile, byte[]> files = draft.hashed();
    return append(
        RecordedClose.KIND,
        stamp,
        files.keySet(),
        (snapshot, tables) -> {
          Optional<RecordedClose> approved = snapshot.inForce(draft.outcome());
          if (approved.isPresent() && reason.isBlank()) {
            throw new Refusal(
                "Close %d is approved for %s under %s. To restate it, say why with --reason."
                    .formatted(
                        approved.get().id(), draft.outcome().date(), draft.outcome().regime()));
          }
          Set<String> stored = tables.fileHashes();
          for (Map.Entry<StoredFile, byte[]> file : files.entrySet()) {
            if (stored.add(file.getKey().sha256())) {
              tables.addFile(file.getKey().sha256(), file.getValue());
            }
          }
          int version = snapshot.versions(draft.outcome()).size() + 1;
          return RecordedClose.body(
              snapshot.closes().size() + 1, version, reason.strip(), draft, files.keySet());
        });
  }

  /**
   * Approves a close whose files are all intact.
   *
   * @param hash the start of the hash of what the approver reviewed; null to take the close's own
   */
  public LedgerSnapshot approve(int id, Stamp stamp, @Nullable String hash) {
    return append(
        Approval.KIND,
        stamp,
        snapshot().close(id).files(),
        (snapshot, tables) -> {
          RecordedClose close = snapshot.close(id);
          if (hash != null && !startsWith(close.hash(), hash)) {
            throw new Refusal(
                "Close %d has the hash %s, so it is not the one that you reviewed."
                    .formatted(id, close.hash()));
          }
          checkApproval(snapshot, close, stamp);
          return Approval.body(close);
        });
  }

  /** The files of a close that have one role, by path. Each is held against its hash. */
  public Map<String, byte[]> files(RecordedClose close, StoredFile.Role role) {
    return database.read(
        tables -> {
          Map<String, byte[]> files = new LinkedHashMap<>();
          for (StoredFile file : close.files(role)) {
            files.put(file.path(), content(tables, file));
          }
          return files;
        });
  }

  /** What a check of the whole ledger found. It is intact if there is no damage. */
  public record Check(LedgerSnapshot snapshot, int files, List<String> damage) {}

  /**
   * Holds every entry and file against its hash.
   *
   * @param noted the start of a hash that was noted elsewhere and must be in the chain, or null
   */
  public Check check(@Nullable String noted) {
    return database.read(
        tables -> {
          LedgerSnapshot snapshot = tables.snapshot(this::inputs);
          List<String> damage = new ArrayList<>(snapshot.damage());
          Set<String> stored = tables.fileHashes();
          Set<String> seen = new HashSet<>();
          for (RecordedClose close : snapshot.closes()) {
            for (StoredFile file : close.files()) {
              if (seen.add(file.sha256()) && tables.file(file.sha256()).isEmpty()) {
                damage.add(altered(file) + " Close " + close.id() + " is the first to hold it.");
              }
            }
          }
          long strays = stored.stream().filter(hash -> !seen.contains(hash)).count();
          if (strays > 0) {
            damage.add("Stored files that belong to no intact close: " + strays + ".");
          }
          if (noted != null
              && snapshot.entries().stream().noneMatch(entry -> startsWith(entry.hash(), noted))) {
            damage.add(
                "No entry has the hash %s: the chain has been cut short or rewritten, or this is another ledger."
                    .formatted(noted));
          }
          return new Check(snapshot, seen.size(), damage);
        });
  }

  private static void checkApproval(LedgerSnapshot snapshot, RecordedClose close, Stamp stamp) {
    if (Stamp.sameName(close.stamp().by(), stamp.by())) {
      throw new Refusal(
          "%s prepared close %d, and so cannot approve it. A second person must."
              .formatted(close.stamp().by(), close.id()));
    }
    Optional<Approval> earlier = snapshot.approval(close);
    if (earlier.isPresent()) {
      throw new Refusal(
          "Close %d was approved by %s at %s."
              .formatted(close.id(), earlier.get().stamp().by(), earlier.get().stamp().at()));
    }
    Optional<RecordedClose> later = snapshot.successor(close);
    if (later.isPresent()) {
      throw new Refusal(
          "Close %d has been replaced by close %d. Approve that, or record this one again."
              .formatted(close.id(), later.get().id()));
    }
  }

  private interface Body {
    Lines of(LedgerSnapshot snapshot, Tables tables) throws SQLException, IOException;
  }

  private LedgerSnapshot append(String kind, Stamp stamp, Collection<StoredFile> files, Body body) {
    return database.change(
        tables -> {
          LedgerSnapshot snapshot = intact(tables);
          Entry entry = Entry.after(snapshot, kind, stamp, body.of(snapshot, tables));
          tables.append(entry);
          return entry;
        },
        (tables, entry) -> {
          LedgerSnapshot snapshot = intact(tables);
          if (!snapshot.head().equals(entry.hash())) {
            throw new IOException("the entry did not reach the disk");
          }
          for (StoredFile file : files) {
            content(tables, file);
          }
          return snapshot;
        });
  }

  private LedgerSnapshot intact(Tables tables) throws SQLException {
    LedgerSnapshot snapshot = tables.snapshot(this::inputs);
    if (!snapshot.damage().isEmpty()) {
      throw damaged(snapshot.damage().get(0));
    }
    return snapshot;
  }

  private Map<String, byte[]> inputs(RecordedClose close) {
    return files(close, StoredFile.Role.INPUT);
  }

  private byte[] content(Tables tables, StoredFile file) throws SQLException {
    return tables.file(file.sha256()).orElseThrow(() -> damaged(altered(file)));
  }

  private static String altered(StoredFile file) {
    return "The stored file %s (sha256 %s) has been altered or removed."
        .formatted(file.name(), file.sha256().substring(0, SHORTEST_HASH));
  }

  private Refusal damaged(String evidence) {
    return database.refusal(
        "is not intact. "
            + evidence
            + " 'ballast ledger check' lists all the damage; restore the ledger from a backup.");
  }

  private static boolean startsWith(String hash, String start) {
    if (!start.matches("\\p{XDigit}{" + SHORTEST_HASH + ",64}")) {
      throw new Refusal("--hash needs a hash, or at least its first " + SHORTEST_HASH + " digits.");
    }
    return hash.startsWith(start.toLowerCase(Locale.ROOT));
  }
}
