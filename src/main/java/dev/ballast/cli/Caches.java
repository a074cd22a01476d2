package dev.ballast.cli;

import dev.ballast.close.Calculator;
import dev.ballast.eiopa.PublicationCache;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import java.nio.file.Path;

/** The caches that commands share between runs: compiled rules and parsed EIOPA zips. */
final class Caches {
  static final Calculator CALCULATOR = Calculator.withRuleCache(folder());

  private Caches() {}

  static Case readCase(Path path, boolean ownRegime) {
    return CaseReader.readFolder(path, ownRegime, Caches::readMarket).subject();
  }

  static Publication readMarket(Path set) {
    return new PublicationCache(folder()).read(set);
  }

  private static Path folder() {
    String home = System.getenv("XDG_CACHE_HOME");
    return (home == null || home.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(home))
        .resolve("ballast");
  }
}
