package dev.ballast.regime;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds regimes: those built into the jar by id or by date, and users' own by path. */
public final class Regimes {
  private static final int LONGEST_CHAIN = 20;

  private Regimes() {}

  /** Loaded on first use, parents first. */
  private static final class BuiltIn {
    static final Map<String, Regime> BY_ID = load();

    private static Map<String, Regime> load() {
      Map<String, Regime> regimes = new LinkedHashMap<>();
      for (String id : Content.builtInIndex("regimes/index.txt")) {
        Content file = Content.builtIn("regimes/" + id + ".yaml").orElseThrow();
        regimes.put(
            id,
            new RegimeReader(file, null, true, parent -> requireNonNull(regimes.get(parent)))
                .read());
      }
      return regimes;
    }
  }

  public static List<Regime> builtIn() {
    return List.copyOf(BuiltIn.BY_ID.values());
  }

  /** A built-in id, or the path of a regime file, whose rules are then run as code. */
  public static Regime load(String idOrPath) {
    return load(idOrPath, Path.of(""), true, List.of());
  }

  /** The same for a regime that a case names: a file must change parameters only. */
  public static Regime loadForCase(String idOrPath) {
    return load(idOrPath, Path.of(""), false, List.of());
  }

  /** The regime that a case names, or else the law at its date. */
  public static Regime of(Case subject) {
    return subject.regime().map(Regimes::loadForCase).orElseGet(() -> lawAt(subject.date()));
  }

  private static Regime lawAt(LocalDate date) {
    return findLawAt(date)
        .orElseThrow(
            () ->
                new Refusal(
                    "No built-in regime was law at "
                        + date
                        + ". Name one with --regime, or as 'regime' in case.yaml."));
  }

  /** The law by which EIOPA made a publication: for one before Solvency II began, the first. */
  public static Regime behindPublication(LocalDate date) {
    return findLawAt(date).orElseGet(Regimes::first);
  }

  /** The regime with which Solvency II began. */
  public static Regime first() {
    return builtIn().get(0);
  }

  private static Optional<Regime> findLawAt(LocalDate date) {
    return builtIn().stream().filter(regime -> regime.isLawAt(date)).findFirst();
  }

  private static Regime load(
      String idOrPath, Path folder, boolean rulesAllowed, List<Path> children) {
    Regime builtIn = BuiltIn.BY_ID.get(idOrPath);
    if (builtIn != null) {
      return builtIn;
    }
    Path file = existing(idOrPath, folder);
    if (children.contains(file) || children.size() >= LONGEST_CHAIN) {
      throw new Refusal(
          Location.of(idOrPath),
          "extends itself, or lies more than "
              + LONGEST_CHAIN
              + " files deep. Each chain of 'extends' must end in a built-in regime.");
    }
    List<Path> chain = Stream.concat(children.stream(), Stream.of(file)).toList();
    Path home = requireNonNull(file.getParent());
    Regime regime =
        new RegimeReader(
                Content.of(file),
                home,
                rulesAllowed,
                parent -> load(parent, home, rulesAllowed, chain))
            .read();
    if (BuiltIn.BY_ID.containsKey(regime.id())) {
      throw new Refusal(
          new Location(String.valueOf(file.getFileName()), 0, "id"),
          "'"
              + regime.id()
              + "' is a built-in regime, and its name must mean the law alone. Choose another id.");
    }
    return regime;
  }

  private static Path existing(String idOrPath, Path folder) {
    try {
      Path file = folder.resolve(idOrPath).toAbsolutePath();
      if (Files.isDirectory(file)) {
        throw new Refusal("'" + idOrPath + "' is a folder. Name the regime's .yaml file in it.");
      }
      if (Files.isRegularFile(file)) {
        return file.toRealPath();
      }
    } catch (InvalidPathException | IOException e) {
      // Refused below, like any other name that leads to no file.
    }
    throw new Refusal(
        "'"
            + idOrPath
            + "' is neither a built-in regime nor a regime file. "
            + Names.hint(idOrPath, BuiltIn.BY_ID.keySet()));
  }
}
