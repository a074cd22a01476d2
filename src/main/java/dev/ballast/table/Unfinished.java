package dev.ballast.table;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that must not outlive the program, for a halt in which no thread can clean up after
 * itself.
 */
public final class Unfinished {
  /** Held while a set of files takes its place, so that a halt does not come in between. */
  static final Object RENAMING = new Object();

  private static final Set<Path> FILES = ConcurrentHashMap.newKeySet();

  private Unfinished() {}

  public static Path add(Path file) {
    FILES.add(file);
    return file;
  }

  public static void delete(Path file) {
    file.toFile().delete();
    FILES.remove(file);
  }

  public static void deleteAllAndHalt(int status) {
    synchronized (RENAMING) {
      try {
        FILES.forEach(Unfinished::delete);
      } finally {
        Runtime.getRuntime().halt(status);
      }
    }
  }
}
