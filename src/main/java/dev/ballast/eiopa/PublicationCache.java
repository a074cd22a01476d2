package dev.ballast.eiopa;

import dev.ballast.model.Publication;
import dev.ballast.table.Content;
import dev.ballast.table.DiskCache;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a set as {@link Publications} does, but caches each zip on disk so that it is parsed only
 * once.
 */
public final class PublicationCache {
  private static final String CLASSES =
      "dev.ballast.model.*;java.util.*;java.lang.*;java.time.*;!*";

  private final DiskCache cache;

  public PublicationCache(Path folder) {
    this.cache = new DiskCache(folder, ".market");
  }

  public Publication read(Path set) {
    if (Files.isDirectory(set)) {
      return Publications.read(set);
    }
    Content zip = Content.of(set);
    String key = zip.source().toString();
    Optional<Publication> known =
        cache.read(
            key,
            stored -> {
              ObjectInputStream in = new ObjectInputStream(stored);
              in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(CLASSES));
              return (Publication) in.readObject();
            });
    if (known.isPresent()) {
      return known.get();
    }
    Publication publication = Publications.read(zip);
    cache.write(
        key,
        stored -> {
          try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(publication);
          }
        });
    return publication;
  }
}
