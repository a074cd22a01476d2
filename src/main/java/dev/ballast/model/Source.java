package dev.ballast.model;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * An input file, by name and content. The name has no folder, so that a result does not depend on
 * where the case is stored.
 *
 * @param sha256 empty for data that a host program gave in memory
 */
public record Source(String file, String sha256) implements Serializable {
  private static final int CITED_HASH_LENGTH = 12;

  public static Source of(String file, byte[] content) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(content);
      return new Source(file, HexFormat.of().formatHex(hash));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public static Source inMemory(String name) {
    return new Source(name, "");
  }

  /** Cites a place in this file, such as {@code line 7}. */
  public String cite(String place) {
    String origin =
        sha256.isEmpty() ? "in memory" : "sha256 " + sha256.substring(0, CITED_HASH_LENGTH);
    return file + ", " + place + " (" + origin + ")";
  }

  /** Cites rows as ranges, such as {@code rows 2-5, 9}. */
  public String cite(BitSet rows) {
    return cite(ranges(rows.stream().toArray()));
  }

  /** The rows are in ascending order, and may repeat. */
  static String ranges(int[] rows) {
    if (rows.length == 0) {
      return "no rows";
    }
    StringJoiner ranges =
        new StringJoiner(", ", rows[0] == rows[rows.length - 1] ? "row " : "rows ", "");
    int first = rows[0];
    for (int i = 0; i < rows.length; i++) {
      if (i + 1 == rows.length || rows[i + 1] > rows[i] + 1) {
        ranges.add(first == rows[i] ? Integer.toString(first) : first + "-" + rows[i]);
        first = rows[Math.min(i + 1, rows.length - 1)];
      }
    }
    return ranges.toString();
  }
}
