package dev.ballast.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.eiopa.Publications;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** EIOPA's files and the reference cases, which lie beside the project and not in it. */
public final class Shared {
  private static final Path FOLDER = Path.of("..", "shared");

  private static final Map<Path, Publication> MARKETS = new ConcurrentHashMap<>();

  private Shared() {}

  /** Skips the calling test where the folder is absent. */
  public static Path path(String name) {
    assumeTrue(Files.isDirectory(FOLDER), "needs ../shared");
    return FOLDER.resolve(name).toAbsolutePath().normalize();
  }

  /** One of EIOPA's sets. Each takes about a second to read, so all tests share it. */
  public static Publication market(String name) {
    return read(path("eiopa/" + name));
  }

  /** A reference case, with the shared copy of its market. */
  public static Case readCase(String name) {
    return readCase(path("cases/" + name));
  }

  /** Any case, with the shared copy of its market, which no test may edit. */
  public static Case readCase(Path folder) {
    return CaseReader.readFolder(folder, true, Shared::read).subject();
  }

  private static Publication read(Path set) {
    return MARKETS.computeIfAbsent(set.normalize(), Publications::read);
  }
}
