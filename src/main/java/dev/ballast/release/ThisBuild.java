package dev.ballast.release;

import dev.ballast.model.Release;
import dev.ballast.table.Content;
import dev.ballast.table.DiskCache;

/** The release and the jar that are running. */
public final class ThisBuild {
  private ThisBuild() {}

  /** Loaded on first use, as hashing the jar takes a tenth of a second. */
  private static final class Hashed {
    static final Release RELEASE =
        Release.of(
            version(), DiskCache.jar().map(jar -> Content.of(jar).source().sha256()).orElse(""));
  }

  public static Release release() {
    return Hashed.RELEASE;
  }

  public static String version() {
    return Content.version();
  }
}
