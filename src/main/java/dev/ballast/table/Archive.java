package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads zip files in memory. Nothing is ever unpacked to disk. */
public final class Archive {
  private Archive() {}

  /** The members whose names, without their folders, pass the test. */
  public static List<Content> members(Content zip, Predicate<String> wanted) {
    try (ZipFile archive = open(zip)) {
      List<Content> members = new ArrayList<>();
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        String path = entry.getName().replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (wanted.test(name)) {
          try (CheckedInputStream in =
              new CheckedInputStream(unpack(archive, entry), new CRC32())) {
            members.add(Content.of(name, in));
            if (in.getChecksum().getValue() != entry.getCrc()) {
              throw new ZipException("Wrong checksum");
            }
          }
        }
      }
      return members;
    } catch (IOException e) {
      throw new Refusal(
          Location.of(zip.name()),
          "is not a whole zip file. It may be cut short or damaged: download it again.");
    }
  }

  static ZipFile open(Content zip) throws IOException {
    ZipFile archive = ZipFile.builder().setByteArray(zip.bytes()).get();
    for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
      long size = entry.getSize();
      if (size > Limits.FILE_BYTES
          || (size > Limits.SMALL_MEMBER_BYTES
              && size > Limits.EXPANSION * entry.getCompressedSize())) {
        throw new Refusal(
            Location.of(zip.name()),
            "holds a part that unpacks to over 1 GB or to over 100 times its size, which is more"
                + " than Ballast reads. No real workbook or EIOPA set does.");
      }
    }
    return archive;
  }

  /**
   * Unpacks a member, but no more bytes than its declared size, which is the size that was checked
   * against the limits.
   */
  static InputStream unpack(ZipFile archive, ZipArchiveEntry entry) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(archive.getInputStream(entry))
        .setMaxCount(entry.getSize())
        .get();
  }
}
