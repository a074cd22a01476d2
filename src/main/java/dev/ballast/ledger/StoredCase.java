package dev.ballast.ledger;

import dev.ballast.eiopa.Publications;
import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.input.UnreadFiles;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Unfinished;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A case stored as the bytes of its files, under their full paths. It is read back from a zip that
 * acts as the whole file system. Even a path that is absolute, or leads out of the case's folder,
 * therefore finds the stored file and never one on disk.
 *
 * @param file the path of the {@code case.yaml}
 */
public record StoredCase(String file, Map<String, byte[]> files) {
  /** The folder depth to which an EIOPA set's workbooks are searched for. */
  private static final int SET_DEPTH = 2;

  public static StoredCase of(CaseFolder folder) {
    Set<String> setFiles = setFiles(folder.subject());
    Map<String, byte[]> files = new TreeMap<>();
    Stream.concat(Stream.of(folder.file()), folder.paths().stream())
        .flatMap(
            path -> Files.isDirectory(path) ? within(path, setFiles).stream() : Stream.of(path))
        .forEach(path -> add(files, path));
    UnreadFiles.list(folder.subject())
        .ifPresent(list -> files.put(key(folder.file().resolveSibling(UnreadFiles.LIST)), list));
    return new StoredCase(key(folder.file()), files);
  }

  /** Reads the case without any regime that it names, which is stored separately. */
  public Case read() {
    return read(Release.of("", ""));
  }

  /** Reads a case that a release stored, perhaps an earlier one. */
  public Case read(Release storedBy) {
    return read(storedBy, Publications::read);
  }

  Case read(Release storedBy, Function<Path, Publication> markets) {
    try {
      Path zip = Unfinished.add(Files.createTempFile("ballast-", ".zip"));
      try {
        write(zip);
        try (FileSystem disk = FileSystems.newFileSystem(zip)) {
          return CaseReader.readRecorded(disk.getPath("/").resolve(file), storedBy, markets);
        }
      } finally {
        Unfinished.delete(zip);
      }
    } catch (IOException e) {
      throw new Refusal(
          Location.of(System.getProperty("java.io.tmpdir")),
          "cannot take a copy of the case: "
              + Content.reason(e)
              + ". Free the space, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR.");
    }
  }

  private void write(Path zip) throws IOException {
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, byte[]> stored : files.entrySet()) {
        String path = stored.getKey();
        // A zip has no drive letters and resolves D:/assets.csv inside the case's folder, so store
        // it there too.
        for (String name :
            path.startsWith("/") ? List.of(path.substring(1)) : List.of(path, folder + path)) {
          out.putNextEntry(new ZipEntry(name));
          out.write(stored.getValue());
        }
      }
    }
  }

  private static void add(Map<String, byte[]> files, Path path) {
    byte[] bytes = Content.of(path).bytes();
    byte[] other = files.put(key(path), bytes);
    if (other != null && !Arrays.equals(other, bytes)) {
      throw new Refusal(
          Location.of(path.toString()),
          "cannot be stored: through a symbolic link, another input has the same path. Name the"
              + " files themselves.");
    }
  }

  public static String key(Path path) {
    return path.toAbsolutePath().normalize().toString().replace('\\', '/').replaceFirst("^/+", "/");
  }

  private static Set<String> setFiles(Case subject) {
    return Stream.concat(
            Stream.concat(Stream.of(subject.market()), subject.portfolioSet().stream()),
            subject.earlierSets().stream().flatMap(sets -> Stream.of(sets.previous(), sets.base())))
        .flatMap(set -> set.files().stream())
        .map(Source::file)
        .collect(Collectors.toSet());
  }

  private static List<Path> within(Path folder, Set<String> names) {
    try (Stream<Path> paths = Files.walk(folder, SET_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> names.contains(String.valueOf(path.getFileName())))
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(Location.of(folder.toString()), "cannot be listed: " + e.getMessage());
    }
  }
}
