package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Source;

/**
 * One link of the chain, as it is stored.
 *
 * @param hash that of the text, unless one of them has been altered
 */
record Entry(int number, String hash, String text) {
  /** What the first entry gives as the hash before it. */
  static final String ORIGIN = "0".repeat(64);

  static Entry after(LedgerSnapshot snapshot, String kind, Stamp stamp, Lines body) {
    int number = snapshot.entries().size() + 1;
    String text =
        new Lines()
            .add("entry", number)
            .add("previous", snapshot.head())
            .add("kind", kind)
            .add("by", stamp.by())
            .add("at", stamp.at())
            .add("release", stamp.release().name())
            .add("build", stamp.release().build())
            .addAll(body)
            .toString();
    return new Entry(number, sha256(text.getBytes(UTF_8)), text);
  }

  static String sha256(byte[] bytes) {
    return Source.of("", bytes).sha256();
  }

  boolean matchesHash() {
    return sha256(text.getBytes(UTF_8)).equals(hash);
  }
}
