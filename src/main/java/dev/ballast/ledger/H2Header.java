package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.h2.mvstore.DataUtils;

/**
 * The header of an H2 file: one line of keys and values with a checksum, written to each of the
 * first two blocks. When H2 closes a file, it notes there the version and the position of the
 * newest data, and marks the file as clean. Numbers are hexadecimal.
 */
record H2Header(Map<String, String> values) {
  static final int BLOCK = 4096;
  static final int BYTES = 2 * BLOCK;

  private static final String CHECKSUM = ",fletcher:";

  /** Throws {@link Damage} where H2 would fall back on one header, or start an empty database. */
  static H2Header read(FileChannel file) throws IOException {
    byte[] both = Channels.newInputStream(file.position(0)).readNBytes(BYTES);
    if (both.length < BYTES) {
      throw new Damage(
          both.length == 0
              ? "The file is empty."
              : "The file has only %s bytes, which is too short for a ledger."
                  .formatted(both.length));
    }
    String text = new String(both, 0, BLOCK, ISO_8859_1);
    int end = text.indexOf(CHECKSUM);
    if (end < 0 || !Arrays.equals(both, blocks(text.substring(0, end)))) {
      throw new Damage("The file's header has been altered, or this is not a ledger.");
    }
    return new H2Header(DataUtils.parseMap(text.substring(0, end)));
  }

  /** What either block still says under a valid checksum, whatever else in the file is damaged. */
  static Optional<H2Header> surviving(FileChannel file) throws IOException {
    for (int start = 0; start < BYTES; start += BLOCK) {
      byte[] block = Channels.newInputStream(file.position(start)).readNBytes(BLOCK);
      String text = new String(block, ISO_8859_1);
      int end = text.indexOf(CHECKSUM);
      if (end >= 0 && text.startsWith(withChecksum(text.substring(0, end)))) {
        return Optional.of(new H2Header(DataUtils.parseMap(text.substring(0, end))));
      }
    }
    return Optional.empty();
  }

  void write(FileChannel file) throws IOException {
    String line = DataUtils.appendMap(new StringBuilder(), new HashMap<>(values)).toString();
    ByteBuffer both = ByteBuffer.wrap(blocks(line));
    while (both.hasRemaining()) {
      file.write(both, both.position());
    }
  }

  H2Header with(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(values);
    all.putAll(more);
    return new H2Header(all);
  }

  Optional<String> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** H2 raises it with each write. */
  long version() {
    return DataUtils.readHexLong(values, "version", 0);
  }

  /** Throws {@link Damage} unless the header describes a finished file that fits this size. */
  void checkFits(long size) {
    if (size % BLOCK != 0 || size <= DataUtils.readHexLong(values, "block", 0) * BLOCK) {
      throw new Damage(
          "The file has been cut short or added to: its %s bytes do not fit its header."
              .formatted(size));
    }
    if (find("clean").isEmpty()) {
      throw new Damage(
          "The last program that wrote the file did not close it, so its end may be missing.");
    }
  }

  private static byte[] blocks(String line) {
    byte[] block = Arrays.copyOf(withChecksum(line).getBytes(ISO_8859_1), BLOCK);
    return ByteBuffer.allocate(BYTES).put(block).put(block).array();
  }

  private static String withChecksum(String line) {
    byte[] bytes = line.getBytes(ISO_8859_1);
    return line
        + CHECKSUM
        + Integer.toHexString(DataUtils.getFletcher32(bytes, 0, bytes.length))
        + "\n";
  }
}
