package dev.ballast.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The fixtures that release 0.1.0's own build made, with tools/release-fixtures. */
public final class Released {
  public static final Path FOLDER = Path.of("src/test/resources/releases/0.1.0");

  private Released() {}

  /** The members of one of its zip files, by name. */
  public static Map<String, byte[]> members(String zip) {
    Map<String, byte[]> members = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(FOLDER.resolve(zip)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        members.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return members;
  }

  public static Path unpack(String zip, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> member : members(zip).entrySet()) {
      Path file = folder.resolve(member.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, member.getValue());
    }
    return folder;
  }

  /** Copies its ledger, which has six closes and four approvals, to this file. */
  public static Path ledger(Path file) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(FOLDER.resolve("ledger.mv.db.gz")))) {
      Files.copy(in, file);
    }
    return file;
  }
}
