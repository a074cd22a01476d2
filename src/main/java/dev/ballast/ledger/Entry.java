package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * One link of the chain, as it is stored.
 *
 * @param hash the SHA-256 that was stored for the text
 */
record Entry(int number, String hash, String text) {
  /** The first entry has no entry before it, and gives this as the previous hash. */
  static final String ORIGIN = "0".repeat(64);

  static Entry after(LedgerSnapshot snapshot, String kind, Stamp stamp, Lines body) {
    int number = snapshot.entries().size() + 1;
    String text =
        new Lines()
            .add("entry", number)
            .add("previous", snapshot.head())
            .add("kind", kind)
            .addAll(stamp.lines())
            .addAll(body)
            .toString();
    return new Entry(number, sha256(text.getBytes(UTF_8)), text);
  }

  static String sha256(byte[] bytes) {
    return Source.of("", bytes).sha256();
  }

  /** Reads the stream to its end, and leaves it open. */
  static String sha256(InputStream in) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The line by which an entry names this hash as the one before it. */
  static String linkTo(String hash) {
    return new Lines().add("previous", hash).toString();
  }

  Stamp stamp() {
    return Stamp.read(Lines.parse(text));
  }

  boolean matchesHash() {
    return sha256(text.getBytes(UTF_8)).equals(hash);
  }
}
