package dev.ballast.workbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.model.Source;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Changes files so that a change, once made, survives a crash, and so that no file is ever half
 * written.
 */
public final class Disk {
  private Disk() {}

  public static void write(Path file, byte[] bytes) {
    Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(part, bytes);
      flush(part);
      move(part, file);
    } catch (IOException e) {
      throw Unavailable.disk(e);
    } finally {
      part.toFile().delete();
    }
  }

  static void move(Path from, Path to) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(to.getParent()));
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and journals the move itself.
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
        entries.force(true);
      }
    }
  }

  /** Waits until a file that was written some other way is on the disk. */
  public static void flush(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      throw Unavailable.disk(e);
    }
  }

  /** What lies directly in a folder, without hidden files. A folder that is not there is empty. */
  public static List<Path> list(Path folder) {
    File[] files = requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    return Stream.of(files)
        .filter(file -> !file.getName().startsWith("."))
        .map(File::toPath)
        .sorted()
        .toList();
  }

  /** The files in and under a folder, by their paths inside it. */
  public static List<String> files(Path folder) {
    return list(folder).stream()
        .flatMap(
            path ->
                Files.isDirectory(path)
                    ? files(path).stream().map(inner -> name(path) + "/" + inner)
                    : Stream.of(name(path)))
        .toList();
  }

  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /**
   * A text that changes whenever one of these files is added, replaced or removed. Their bytes are
   * not read.
   */
  public static String revision(Path folder, List<String> files) {
    StringBuilder listing = new StringBuilder();
    for (String file : files) {
      try {
        BasicFileAttributes facts =
            Files.readAttributes(folder.resolve(file), BasicFileAttributes.class);
        listing
            .append(file)
            .append(
                List.of(facts.size(), facts.lastModifiedTime(), String.valueOf(facts.fileKey())));
      } catch (IOException justRemoved) {
        listing.append(file);
      }
    }
    return fingerprint(listing.toString());
  }

  public static String fingerprint(String text) {
    return Source.of("", text.getBytes(UTF_8)).sha256().substring(0, 20);
  }

  /** Removes working files as far as it can. What stays behind is tried again later. */
  public static void discard(Path path) {
    if (!Files.isSymbolicLink(path)) {
      Stream.of(requireNonNullElse(path.toFile().listFiles(), new File[0]))
          .forEach(inner -> discard(inner.toPath()));
    }
    path.toFile().delete();
  }
}
