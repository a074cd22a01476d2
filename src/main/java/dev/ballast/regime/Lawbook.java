package dev.ballast.regime;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The built-in regimes and rule files of one release: either this release's, or those stored with a
 * close. Each regime keeps its lawbook, so a replay never uses a later release's rules by accident.
 */
public final class Lawbook {
  private static final String INDEX = "regimes/index.txt";
  private static final String VALIDATIONS = "validation/";
  private static final int LONGEST_CHAIN = 20;

  private final Function<String, Optional<Content>> source;
  private final Map<String, Regime> byId = new LinkedHashMap<>();
  private final Map<String, Optional<RuleFile>> ruleFiles = new ConcurrentHashMap<>();

  private final Map<String, DataFile> dataFiles = new ConcurrentHashMap<>();

  /** Loaded on first use. */
  private static final class Current {
    static final Lawbook BOOK = new Lawbook(Content::builtIn);
  }

  /** The source finds a file by its path in the jar, such as {@code rules/common/mcr.drl}. */
  Lawbook(Function<String, Optional<Content>> source) {
    this.source = source;
    // The index lists parents first.
    for (String id : source.apply(INDEX).orElseThrow().indexLines()) {
      Content file = source.apply("regimes/" + id + ".yaml").orElseThrow();
      byId.put(
          id,
          new RegimeReader(this, file, null, true, parent -> requireNonNull(byId.get(parent)))
              .read());
    }
  }

  static Lawbook current() {
    return Current.BOOK;
  }

  /**
   * The law under which EIOPA made a publication. Dates before Solvency II began get the first
   * regime.
   */
  public Regime behindPublication(LocalDate date) {
    return lawAt(date).orElseGet(() -> regimes().get(0));
  }

  /** The validations of the templates. A law stored by release 0.1.0 has none. */
  public List<Content> validations() {
    return validationsIn(source);
  }

  /** This release's validations, without the time that it takes to read its regimes. */
  public static List<Content> currentValidations() {
    return validationsIn(Content::builtIn);
  }

  private static List<Content> validationsIn(Function<String, Optional<Content>> source) {
    return source
        .apply("rules/" + VALIDATIONS + "index.txt")
        .map(Content::indexLines)
        .orElse(List.of())
        .stream()
        .filter(name -> name.endsWith(".csv"))
        .map(name -> source.apply("rules/" + VALIDATIONS + name).orElseThrow())
        .toList();
  }

  public Regime builtIn(String id) {
    return requireNonNull(byId.get(id), id);
  }

  public List<Regime> regimes() {
    return List.copyOf(byId.values());
  }

  Optional<Regime> lawAt(LocalDate date) {
    return regimes().stream().filter(regime -> regime.isLawAt(date)).findFirst();
  }

  /** A built-in rule file. It is cached, because regimes share most of their files. */
  Optional<RuleFile> ruleFile(String path) {
    return ruleFiles.computeIfAbsent(
        path, name -> source.apply("rules/" + name).map(file -> new RuleFile(file, true)));
  }

  /** A built-in data file, which is not read yet. */
  DataFile dataFile(String path) {
    return dataFiles.computeIfAbsent(
        path,
        name ->
            new DataFile(
                name,
                () ->
                    source
                        .apply("regimes/" + name)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "There is no file "
                                        + name
                                        + " beside the regime file, and no built-in one."))));
  }

  /** Reads every data file that the built-in regimes list. */
  void readDataFiles() {
    dataFiles.values().forEach(DataFile::content);
  }

  /** A built-in regime by its id, or a user's from its files. */
  Regime load(String idOrPath, RegimeFiles files, boolean rulesAllowed) {
    return load(idOrPath, files, rulesAllowed, List.of());
  }

  private Regime load(
      String idOrPath, RegimeFiles files, boolean rulesAllowed, List<String> children) {
    Regime builtIn = byId.get(idOrPath);
    if (builtIn != null) {
      return builtIn;
    }
    RegimeFiles.Found found =
        files
            .regime(idOrPath)
            .orElseThrow(
                () ->
                    new Refusal(
                        "'"
                            + idOrPath
                            + "' is neither a built-in regime nor a regime file. "
                            + Names.hint(idOrPath, byId.keySet())));
    if (children.contains(found.identity()) || children.size() >= LONGEST_CHAIN) {
      throw new Refusal(
          Location.of(idOrPath),
          "extends itself, or lies more than "
              + LONGEST_CHAIN
              + " files deep. Each chain of 'extends' must end in a built-in regime.");
    }
    List<String> chain = Stream.concat(children.stream(), Stream.of(found.identity())).toList();
    Regime regime =
        new RegimeReader(
                this,
                found.file(),
                found.beside(),
                rulesAllowed,
                parent -> load(parent, found.beside(), rulesAllowed, chain))
            .read();
    if (byId.containsKey(regime.id())) {
      throw new Refusal(
          new Location(found.file().name(), 0, "id"),
          "'"
              + regime.id()
              + "' is a built-in regime, and its name must mean the law alone. Choose another id.");
    }
    return regime;
  }
}
