package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.CodeSource;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Caches work on disk between commands, keyed by its inputs and by the jar that made it. Some
 * entries are code, so the folder is used only if it is private to the user. After any failure the
 * work is simply done again.
 */
public final class DiskCache {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");
  private static final int MOST_FILES = 20;

  private final Path folder;
  private final String suffix;

  /** Turns an entry back into what was stored. */
  public interface Reader<T> {
    T read(InputStream in) throws IOException, ClassNotFoundException;
  }

  /** Writes one entry. */
  public interface Writer {
    void write(OutputStream out) throws IOException;
  }

  /** The suffix tells one kind of entry from the others in the folder. */
  public DiskCache(Path folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  public <T> Optional<T> read(String key, Reader<T> reader) {
    try {
      Path file = file(key);
      byte[] stored = Files.readAllBytes(file);
      int length = stored.length - Long.BYTES;
      return ByteBuffer.wrap(stored).getLong(length) == checksum(file, stored, length)
          ? Optional.of(reader.read(new ByteArrayInputStream(stored, 0, length)))
          : Optional.empty();
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return Optional.empty();
    }
  }

  public void write(String key, Writer writer) {
    try {
      Path file = file(key);
      ByteArrayOutputStream stored = new ByteArrayOutputStream();
      writer.write(stored);
      long checksum = checksum(file, stored.toByteArray(), stored.size());
      stored.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(checksum).array());
      Folder.write(folder, Map.of(String.valueOf(file.getFileName()), stored.toByteArray()));
      prune();
    } catch (IOException | RuntimeException e) {
      // The next run does the work again, and is only slower.
    }
  }

  /** The checksum includes the file name, so that a renamed entry is rejected. */
  private static long checksum(Path file, byte[] body, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(String.valueOf(file.getFileName()).getBytes(UTF_8));
    checksum.update(body, 0, length);
    return checksum.getValue();
  }

  private void prune() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(Path::toFile)
          .filter(file -> file.getName().endsWith(suffix))
          .sorted(Comparator.comparingLong(File::lastModified).reversed())
          .skip(MOST_FILES)
          .forEach(File::delete);
    }
  }

  private Path file(String key) throws IOException {
    String name = Source.of("", (key + build()).getBytes(UTF_8)).sha256() + suffix;
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(folder).resolve(name);
    }
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    if (!attributes.permissions().equals(PRIVATE)
        || !attributes.owner().getName().equals(System.getProperty("user.name"))) {
      throw new IOException("The cache is not private");
    }
    return folder.resolve(name);
  }

  /**
   * Identifies the running jar. Classes outside a jar can change unnoticed, so nothing is cached
   * for them.
   */
  private static String build() throws IOException {
    Path jar = jar().orElseThrow(() -> new IOException("Not run from a jar"));
    return jar
        + " "
        + Files.size(jar)
        + " "
        + Files.getLastModifiedTime(jar)
        + " "
        + Runtime.version();
  }

  /** The jar that Ballast runs from, if it is an ordinary file. */
  public static Optional<Path> jar() {
    CodeSource code = DiskCache.class.getProtectionDomain().getCodeSource();
    try {
      return code == null
          ? Optional.empty()
          : Optional.of(Path.of(code.getLocation().toURI())).filter(Files::isRegularFile);
    } catch (URISyntaxException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
