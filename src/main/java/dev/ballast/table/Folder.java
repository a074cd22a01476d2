package dev.ballast.table;

import static java.util.Objects.requireNonNull;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Writes a set of files so that a failure leaves none half written and no existing file damaged.
 */
public final class Folder {
  private Folder() {}

  /** Writes the files, keyed by their paths inside the folder, replacing any that exist. */
  public static void write(Path folder, Map<String, byte[]> files) {
    Map<String, Output> outputs = new LinkedHashMap<>();
    files.forEach((name, bytes) -> outputs.put(name, Output.of(bytes)));
    stream(folder, outputs);
  }

  /** Like {@link #write}, for files that are made as they are written, side by side. */
  public static void stream(Path folder, Map<String, Output> files) {
    Map<Path, Path> staged = new LinkedHashMap<>();
    Map<Path, Output> parts = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, Output> file : files.entrySet()) {
        Path target = folder.resolve(file.getKey()).toAbsolutePath();
        if (Files.isDirectory(target)) {
          throw new IOException(file.getKey() + " is a folder");
        }
        Files.createDirectories(requireNonNull(target.getParent()));
        Path part =
            target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        staged.put(Unfinished.add(part), target);
        parts.put(part, file.getValue());
      }
      writeAll(parts);
      synchronized (Unfinished.RENAMING) {
        for (Map.Entry<Path, Path> move : staged.entrySet()) {
          Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (UncheckedIOException e) {
      throw unwritable(folder, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unwritable(folder, e);
    } finally {
      staged.keySet().forEach(Unfinished::delete);
    }
  }

  /**
   * Every part has ended before a failure is thrown, so that none is written after the clean-up.
   */
  private static void writeAll(Map<Path, Output> parts) {
    List<BackgroundTask<Path>> tasks =
        parts.entrySet().stream()
            .map(
                part ->
                    BackgroundTask.start(
                        () -> {
                          try (OutputStream out = Files.newOutputStream(part.getKey())) {
                            part.getValue().writeTo(out);
                            return part.getKey();
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        }))
            .toList();
    tasks.forEach(BackgroundTask::awaitEnd);
    tasks.forEach(BackgroundTask::await);
  }

  private static Refusal unwritable(Path folder, IOException e) {
    return new Refusal(
        Location.of(folder.toString()),
        "cannot be written: "
            + Content.reason(e)
            + ". Free the space, close any program that has its files open, or choose another"
            + " folder.");
  }

  /**
   * Like {@link #write}, but refuses to replace a file. For files that the user goes on to edit.
   */
  public static void writeNew(Path folder, Map<String, byte[]> files) {
    for (String name : files.keySet()) {
      if (Files.exists(folder.resolve(name))) {
        throw new Refusal(
            Location.of(folder.resolve(name).toString()),
            "exists already, and nothing was written. Choose a new or empty folder.");
      }
    }
    write(folder, files);
  }
}
