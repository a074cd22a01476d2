package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip of files by their paths, made and read in memory. The same files give the same bytes. */
public final class Bundle {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /**
   * Matches a path that could escape the folder: an absolute path, a drive letter, a dot or empty
   * segment, a backslash or a control character.
   */
  private static final Pattern ESCAPE =
      Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.? *(/|$)|//|[\\\\\\p{Cc}]");

  private Bundle() {}

  /** Zips the files, and refuses if {@link #read} would not accept the result. */
  public static byte[] write(String name, Map<String, byte[]> files) {
    byte[] zip = zip(files, Deflater.DEFAULT_COMPRESSION);
    try {
      read(Content.of(name, zip));
    } catch (Refusal refusal) {
      // Repetitive tables can compress beyond the reader's expansion limit, so store them
      // uncompressed.
      zip = zip(files, Deflater.NO_COMPRESSION);
      read(Content.of(name, zip));
    }
    return zip;
  }

  /**
   * Reads the files. Refuses a zip with duplicate names, paths outside its own folder or an
   * excessive size.
   */
  public static SortedMap<String, byte[]> read(Content zip) {
    Location place = Location.of(zip.name());
    try (ZipFile archive = Archive.open(zip)) {
      SortedMap<String, byte[]> files = new TreeMap<>();
      long total = 0;
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        String path = entry.getName();
        if (ESCAPE.matcher(path).find() || entry.isUnixSymlink()) {
          throw new Refusal(
              place,
              "holds '"
                  + path
                  + "', which is not a plain path inside the zip's own folder. Do not unpack it.");
        }
        total += entry.getSize();
        if (total > Limits.FILE_BYTES
            || total > Limits.SMALL_MEMBER_BYTES + (long) Limits.EXPANSION * zip.bytes().length) {
          throw new Refusal(
              place,
              "unpacks to over 1 GB or to over 100 times its size, which is more than Ballast"
                  + " reads.");
        }
        if (!entry.isDirectory()) {
          try (InputStream in = Archive.unpack(archive, entry)) {
            if (files.put(path, in.readAllBytes()) != null) {
              throw new Refusal(
                  place,
                  "holds '"
                      + path
                      + "' twice, so two programs could show different files. Ask for it again.");
            }
          }
        }
      }
      return files;
    } catch (IOException e) {
      throw new Refusal(
          place, "is not a whole zip file. It may be cut short or damaged: ask for it again.");
    }
  }

  private static byte[] zip(Map<String, byte[]> files, int level) {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.setLevel(level);
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zip.toByteArray();
  }
}
