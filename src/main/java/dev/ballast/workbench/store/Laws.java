package dev.ballast.workbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.facts.DataFiles;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The regimes that a user can choose: built in, installed by the server's operator, or an
 * undertaking's own changes of parameters.
 */
public final class Laws {
  private static final String OWN = "own.";
  private static final String INSTALLED = "installed.";
  private static final String SUFFIX = ".yaml";

  private final Home home;

  /**
   * A regime in a list.
   *
   * @param key names the regime in addresses
   */
  public record Choice(String key, String title) {
    public boolean isOwn() {
      return key.startsWith(OWN);
    }

    /** An installed regime may have rules, which a user's own may not take over. */
    public boolean canBeChanged() {
      return !key.startsWith(INSTALLED);
    }
  }

  public Laws(Home home) {
    this.home = home;
  }

  public List<Choice> choices(Insurer insurer) {
    return Stream.of(
            Regimes.builtIn().stream().map(regime -> new Choice(regime.id(), regime.title())),
            in(installed(), INSTALLED),
            in(own(insurer), OWN))
        .flatMap(some -> some)
        .toList();
  }

  public Choice choice(Insurer insurer, String key) {
    return choices(insurer).stream()
        .filter(choice -> choice.key().equals(key))
        .findFirst()
        .orElseThrow(Absent::new);
  }

  public Regime load(Insurer insurer, String key) {
    Choice choice = choice(insurer, key);
    if (choice.isOwn()) {
      return Regimes.loadForCase(file(insurer, choice).toString());
    }
    return Regimes.load(
        choice.canBeChanged()
            ? key
            : installed().resolve(key.substring(INSTALLED.length()) + SUFFIX).toString());
  }

  /** Changes whenever the regime may have. */
  public String revision(Insurer insurer, String key) {
    if (key.startsWith(OWN)) {
      return Disk.revision(own(insurer), List.of(Disk.name(file(insurer, choice(insurer, key)))));
    }
    return key.startsWith(INSTALLED) ? Disk.revision(installed(), Disk.files(installed())) : "";
  }

  /** Whether a user can type this parameter's value. Some parameters name files. */
  public static boolean isTyped(Parameter parameter) {
    return parameter.values().stream().noneMatch(dated -> dated.value() instanceof DataFiles);
  }

  /**
   * Changes a parameter of an own regime, or starts one from a built-in regime.
   *
   * @param title that of the new regime; not used for an own one
   * @return the key of the regime that has the change
   */
  public synchronized String change(
      Insurer insurer,
      Choice base,
      String title,
      Parameter parameter,
      String value,
      String source) {
    if (!base.canBeChanged() || !isTyped(parameter)) {
      throw new Refusal(
          "This parameter cannot be changed here. Ask whoever runs the server to install a regime"
              + " with the change.");
    }
    if (value.isBlank() || source.isBlank() || (!base.isOwn() && title.isBlank())) {
      throw new Refusal("Fill in every field: the regime's title, the value and its source.");
    }
    Choice target = base.isOwn() ? base : new Choice(OWN + Insurer.idFor(title), title);
    Path file = file(insurer, target);
    YamlDocument regime =
        base.isOwn() ? YamlDocument.of(Content.of(file)) : YamlDocument.empty(Disk.name(file));
    if (!base.isOwn()) {
      if (Files.exists(file)) {
        throw new Conflict(
            "There is a regime of this title already. Choose another title, or open that regime and"
                + " change it there.");
      }
      regime.set(Insurer.idFor(title), "id");
      regime.set(title, "title");
      regime.set(base.key(), "extends");
    }
    regime.set(null, "parameters", parameter.name());
    regime.set(
        YamlDocument.value(Content.of("The value", value.getBytes(UTF_8))),
        "parameters",
        parameter.name(),
        "value");
    regime.set(source, "parameters", parameter.name(), "source");
    Path trial = home.scratch().resolve(Disk.name(file));
    try {
      Disk.write(trial, regime.bytes());
      Regimes.loadForCase(trial.toString());
    } finally {
      Disk.discard(trial);
    }
    Disk.write(file, regime.bytes());
    return target.key();
  }

  /** The file of an own regime, which the command line takes with {@code --regime}. */
  public Path file(Insurer insurer, Choice own) {
    if (!own.isOwn()) {
      throw new Absent();
    }
    return own(insurer).resolve(own.key().substring(OWN.length()) + SUFFIX);
  }

  private Path installed() {
    return home.root().resolve("regimes");
  }

  private Path own(Insurer insurer) {
    return home.cases(insurer).resolve("regimes");
  }

  private static Stream<Choice> in(Path folder, String prefix) {
    return Disk.list(folder).stream()
        .filter(file -> Disk.name(file).endsWith(SUFFIX))
        .map(
            file -> {
              String name =
                  Disk.name(file).substring(0, Disk.name(file).length() - SUFFIX.length());
              return new Choice(
                  prefix + name,
                  new Problems()
                      .attempt(() -> YamlDocument.of(Content.of(file)).text("title"))
                      .filter(title -> !title.isEmpty())
                      .orElse(name));
            });
  }
}
