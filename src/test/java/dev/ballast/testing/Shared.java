package dev.ballast.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** EIOPA's files and the reference cases, which lie beside the project and not in it. */
public final class Shared {
  private static final Path FOLDER = Path.of("..", "shared");

  private Shared() {}

  /** Skips the calling test where the folder is absent. */
  public static Path path(String name) {
    assumeTrue(Files.isDirectory(FOLDER), "needs ../shared");
    return FOLDER.resolve(name).toAbsolutePath().normalize();
  }
}
