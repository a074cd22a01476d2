package dev.ballast.ledger;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.h2.mvstore.DataUtils;

/**
 * The length and checksum of an H2 file, which H2 itself does not keep. The seal is a few more keys
 * in the file's header, so it travels with a backup and survives the loss of the file's end.
 *
 * <p>H2 ignores these keys, but carries them over when release 0.1.0 or an SQL tool writes the
 * file. A seal therefore names the version that it was made for, and any other version counts as
 * unsealed.
 *
 * <p>It guards against accidents only: whoever alters a file on purpose can seal it again, and is
 * shown up by the hashes of the entries and files. So the checksum is CRC-32C, which Java's quick
 * compiler calculates many times faster than SHA-256.
 *
 * @param checksum that of all bytes after the header
 * @param head the hash of the ledger's last entry
 */
record Seal(long length, String checksum, String head) {
  private static final String VERSION = "sealVersion";
  private static final String LENGTH = "sealLength";
  private static final String CHECKSUM = "sealCrc32c";
  private static final String HEAD = "sealHead";
  private static final int BUFFER_BYTES = 1 << 18;

  static Optional<Seal> in(H2Header header) {
    return header
        .find(VERSION)
        .filter(Long.toHexString(header.version())::equals)
        .flatMap(current -> header.find(CHECKSUM))
        .map(
            checksum ->
                new Seal(
                    DataUtils.readHexLong(header.values(), LENGTH, 0),
                    checksum,
                    header.find(HEAD).orElse("")));
  }

  /** Seals a file that H2 has closed. */
  static void put(Path path, String head) throws IOException {
    try (FileChannel file = FileChannel.open(path, READ, WRITE)) {
      H2Header header = H2Header.read(file);
      header
          .with(
              Map.of(
                  VERSION, Long.toHexString(header.version()),
                  LENGTH, Long.toHexString(file.size()),
                  CHECKSUM, checksum(file),
                  HEAD, head))
          .write(file);
    }
  }

  /** Throws {@link Damage} unless the file is as it was sealed. */
  void check(FileChannel file) throws IOException {
    if (file.size() != length) {
      throw new Damage(
          "The file has been %s: it has %s bytes, and was written with %s."
              .formatted(file.size() < length ? "cut short" : "added to", file.size(), length));
    }
    if (!checksum(file).equals(checksum)) {
      throw new Damage("The file has been altered: it does not match the checksum in its header.");
    }
  }

  private static String checksum(FileChannel file) throws IOException {
    CRC32C sum = new CRC32C();
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    file.position(H2Header.BYTES);
    while (file.read(buffer.clear()) >= 0) {
      sum.update(buffer.flip());
    }
    return Long.toHexString(sum.getValue());
  }
}
