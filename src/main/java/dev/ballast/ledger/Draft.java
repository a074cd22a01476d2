package dev.ballast.ledger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A close that is ready to be recorded.
 *
 * @param caseFile the path of its {@code case.yaml} among the inputs
 * @param regimeName a built-in id, or the path of the first file of a user's regime
 * @param files by role and path
 */
public record Draft(
    Outcome outcome,
    String caseFile,
    String regimeName,
    List<Reliance> reliances,
    Map<StoredFile.Role, Map<String, byte[]>> files) {

  /** The files with their hashes, sorted by role and path so that the order is reproducible. */
  Map<StoredFile, byte[]> hashed() {
    Map<StoredFile, byte[]> hashed = new LinkedHashMap<>();
    new TreeMap<>(files)
        .forEach(
            (role, byPath) ->
                new TreeMap<>(byPath)
                    .forEach(
                        (path, bytes) ->
                            hashed.put(new StoredFile(role, path, Entry.sha256(bytes)), bytes)));
    return hashed;
  }
}
