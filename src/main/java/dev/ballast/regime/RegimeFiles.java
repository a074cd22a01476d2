package dev.ballast.regime;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Finds the files that a user's regime names, either in a folder or among the files stored with a
 * close. A stored file's key is its path as written, appended to the folder of the file that names
 * it.
 */
interface RegimeFiles {
  /**
   * A regime file.
   *
   * @param beside where the files that it names are found
   * @param identity a value that is the same for every path to this file
   */
  record Found(Content file, RegimeFiles beside, String identity) {}

  Optional<Found> regime(String path);

  /** The user's rule file or data file at this path; empty if the path refers to a built-in one. */
  Optional<Content> file(String path);

  static RegimeFiles workingFolder() {
    return workingFolder((key, file) -> {});
  }

  /**
   * Like {@link #workingFolder()}, but passes each file that is read to the listener, with its key.
   */
  static RegimeFiles workingFolder(BiConsumer<String, Content> listener) {
    return new OnDisk(Path.of(""), "", listener);
  }

  static RegimeFiles of(Map<String, byte[]> files) {
    return new Stored(files, "");
  }

  private static String key(String prefix, String path) {
    String slashed = path.replace('\\', '/');
    return slashed.matches("(?s)([A-Za-z]:)?/.*") ? slashed : prefix + slashed;
  }

  private static String folderOf(String key) {
    return key.substring(0, key.lastIndexOf('/') + 1);
  }

  /** Files in a folder. The prefix starts each file's key. */
  record OnDisk(Path folder, String prefix, BiConsumer<String, Content> listener)
      implements RegimeFiles {
    @Override
    public Optional<Found> regime(String path) {
      try {
        Path file = folder.resolve(path).toAbsolutePath();
        if (Files.isDirectory(file)) {
          throw new Refusal("'" + path + "' is a folder. Name the regime's .yaml file in it.");
        }
        if (!Files.isRegularFile(file)) {
          return Optional.empty();
        }
        Path real = file.toRealPath();
        Content content = Content.of(real);
        String key = key(prefix, prefix.isEmpty() ? real.toString() : path);
        listener.accept(key, content);
        RegimeFiles beside = new OnDisk(requireNonNull(real.getParent()), folderOf(key), listener);
        return Optional.of(new Found(content, beside, real.toString()));
      } catch (InvalidPathException | IOException e) {
        return Optional.empty();
      }
    }

    @Override
    public Optional<Content> file(String path) {
      if (!new File(folder.toFile(), path).isFile() && !new File(path).isAbsolute()) {
        return Optional.empty();
      }
      Content content = Content.of(folder.resolve(path));
      listener.accept(key(prefix, path), content);
      return Optional.of(content);
    }
  }

  /** Files by their keys. */
  record Stored(Map<String, byte[]> files, String prefix) implements RegimeFiles {
    @Override
    public Optional<Found> regime(String path) {
      String key = key(prefix, path);
      return file(path).map(file -> new Found(file, new Stored(files, folderOf(key)), key));
    }

    @Override
    public Optional<Content> file(String path) {
      String key = key(prefix, path);
      return Optional.ofNullable(files.get(key))
          .map(bytes -> Content.of(key.substring(folderOf(key).length()), bytes));
    }
  }
}
