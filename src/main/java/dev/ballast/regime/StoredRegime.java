package dev.ballast.regime;

import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A regime stored as the bytes of all its files. It always loads the same, even after the user's
 * files or Ballast's built-in law have changed.
 *
 * @param name a built-in id, or the key of a user's file
 * @param builtIn every built-in regime, its rules and the validations, by their paths in the jar
 * @param own the user's files
 */
public record StoredRegime(String name, Map<String, byte[]> builtIn, Map<String, byte[]> own) {
  public StoredRegime {
    builtIn = Map.copyOf(builtIn);
    own = Map.copyOf(own);
  }

  /** A built-in id, or the path of a regime file, whose rules are then run as code. */
  public static StoredRegime of(String idOrPath) {
    return read(idOrPath, true);
  }

  /** The regime that a case names, or else the law at its date. */
  public static StoredRegime of(Case subject) {
    return read(subject.regime().orElseGet(() -> Regimes.of(subject).id()), false);
  }

  public StoredRegime onCurrentLaw() {
    return new StoredRegime(name, of(Regimes.first().id()).builtIn(), own);
  }

  public Regime load() {
    Lawbook book =
        new Lawbook(
            path -> Optional.ofNullable(builtIn.get(path)).map(bytes -> Content.of(path, bytes)));
    return book.load(name, RegimeFiles.of(own), true);
  }

  private static StoredRegime read(String idOrPath, boolean rulesAllowed) {
    Map<String, byte[]> builtIn = new HashMap<>();
    Map<String, byte[]> own = new LinkedHashMap<>();
    Lawbook book =
        new Lawbook(
            path -> {
              Optional<Content> file = Content.builtIn(path);
              file.ifPresent(found -> builtIn.put(path, found.bytes()));
              return file;
            });
    // Read these now, so that they are added to the stored files.
    book.readDataFiles();
    book.validations();
    Regime regime =
        book.load(
            idOrPath,
            RegimeFiles.workingFolder((key, file) -> own.put(key, file.bytes())),
            rulesAllowed);
    String name = own.keySet().stream().findFirst().orElse(idOrPath);
    StoredRegime stored = new StoredRegime(name, builtIn, own);
    // With symbolic links, the same written path can lead to two different files.
    if (!own.isEmpty() && !hashes(stored.load()).equals(hashes(regime))) {
      throw new Refusal(
          Location.of(idOrPath),
          "cannot be stored: one path leads to two different files, through a symbolic link. Name"
              + " the files themselves.");
    }
    return stored;
  }

  private static Set<String> hashes(Regime regime) {
    return Stream.concat(
            regime.files().stream(), regime.topics().values().stream().map(RuleFile::source))
        .map(Source::sha256)
        .collect(Collectors.toSet());
  }
}
