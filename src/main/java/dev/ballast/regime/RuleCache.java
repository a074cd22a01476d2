package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.facts.Law;
import dev.ballast.model.Source;
import dev.ballast.table.Folder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;

/**
 * Compiled rules on disk, by their text and the jar that compiled them. They are code, so only a
 * folder that is the user's alone is used. Whatever goes wrong, the rules are just compiled again.
 */
final class RuleCache {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");
  private static final int HASH_LENGTH = 64;
  private static final int MOST_FILES = 20;

  private final Path folder;

  RuleCache(Path folder) {
    this.folder = folder;
  }

  <T> Optional<T> read(String key, Function<Collection<KiePackage>, T> use) {
    try {
      byte[] stored = Files.readAllBytes(file(key));
      byte[] body = Arrays.copyOfRange(stored, HASH_LENGTH, stored.length);
      if (!hash(body).equals(new String(stored, 0, HASH_LENGTH, UTF_8))) {
        return Optional.empty();
      }
      try (DroolsObjectInputStream in =
          new DroolsObjectInputStream(new ByteArrayInputStream(body), Law.class.getClassLoader())) {
        List<?> packages = (List<?>) in.readObject();
        return Optional.of(use.apply(packages.stream().map(KiePackage.class::cast).toList()));
      }
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return Optional.empty();
    }
  }

  void write(String key, Collection<KiePackage> packages) {
    try {
      Path file = file(key);
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(body)) {
        out.writeObject(new ArrayList<>(packages));
      }
      ByteArrayOutputStream stored = new ByteArrayOutputStream();
      stored.writeBytes(hash(body.toByteArray()).getBytes(UTF_8));
      body.writeTo(stored);
      Folder.write(folder, Map.of(String.valueOf(file.getFileName()), stored.toByteArray()));
      prune();
    } catch (IOException | RuntimeException e) {
      // The next run compiles again, and is only slower.
    }
  }

  private void prune() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(Path::toFile)
          .filter(file -> file.getName().endsWith(".rules"))
          .sorted(Comparator.comparingLong(File::lastModified).reversed())
          .skip(MOST_FILES)
          .forEach(File::delete);
    }
  }

  private Path file(String key) throws IOException {
    String name = hash((key + build()).getBytes(UTF_8)) + ".rules";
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

  /** Tells one jar from another. Loose classes can change unnoticed, so they are never cached. */
  private static String build() throws IOException {
    CodeSource code = RuleCache.class.getProtectionDomain().getCodeSource();
    try {
      Path jar = code == null ? null : Path.of(code.getLocation().toURI());
      if (jar == null || !Files.isRegularFile(jar)) {
        throw new IOException("Not run from a jar");
      }
      return jar
          + " "
          + Files.size(jar)
          + " "
          + Files.getLastModifiedTime(jar)
          + " "
          + Runtime.version();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static String hash(byte[] bytes) {
    return Source.of("", bytes).sha256();
  }
}
