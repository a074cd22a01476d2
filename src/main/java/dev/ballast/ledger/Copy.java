package dev.ballast.ledger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Adds to one ledger the entries of another that it lacks, with their text unchanged.
 *
 * @param source a ledger that has passed its check
 * @param reader reads files of the source, by path
 */
record Copy(
    LedgerSnapshot source,
    Function<List<StoredFile>, Map<String, byte[]>> reader,
    LedgerStore target)
    implements LedgerStore.Change {
  /** Refuses a target that has any entry which the source lacks. */
  List<Entry> missingFrom(LedgerSnapshot present) {
    if (!present.isStartOf(source.entries())) {
      throw target.refusal(
          "has entries that the source lacks, so nothing was copied. Copy to a new ledger, or to an"
              + " earlier copy of this source.");
    }
    return source.entries().subList(present.size(), source.size());
  }

  @Override
  public Entry on(LedgerSnapshot before, Tables tables) throws SQLException, IOException {
    List<Entry> missing = missingFrom(before);
    Set<String> stored = tables.fileHashes();
    // One role of one close at a time, as a whole ledger need not fit in memory.
    for (RecordedClose close : source.closesSince(before)) {
      for (StoredFile.Role role : StoredFile.Role.values()) {
        List<StoredFile> files =
            close.files(role).stream().filter(file -> stored.add(file.sha256())).toList();
        Map<String, byte[]> contents = files.isEmpty() ? Map.of() : reader.apply(files);
        for (StoredFile file : files) {
          tables.addFile(file.sha256(), requireNonNull(contents.get(file.path())));
        }
      }
      tables.pause();
    }
    for (Entry entry : missing) {
      tables.append(entry);
    }
    return source.entries().get(source.size() - 1);
  }
}
