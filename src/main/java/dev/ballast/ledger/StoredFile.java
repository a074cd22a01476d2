package dev.ballast.ledger;

/**
 * A file of a recorded close.
 *
 * @param path where it was read from; for a built-in file its path in the jar, and for an output
 *     its name
 */
public record StoredFile(Role role, String path, String sha256) {
  /**
   * A file's role in the close. {@code MEMORY} is the data that the ledger supplied from earlier
   * quarters.
   */
  public enum Role {
    INPUT,
    REGIME,
    BUILT_IN,
    MEMORY,
    OUTPUT
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
