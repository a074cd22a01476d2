package dev.ballast.workbench.store;

import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.table.YamlDocument;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Keeps a case to its own folder, its own undertaking and the rules that the server already has.
 */
public final class Confinement {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[^.\\s][^\\\\/:*?\"<>|\\p{C}]{0,150}(?<![.\\s])");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
  private static final Pattern LEAVES =
      Pattern.compile("^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.[. ]*([/\\\\]|$)");
  private static final Pattern SET_APART =
      Pattern.compile("(?i)^(\\.[/\\\\]+)*(evidence|studies)([/\\\\]|$)");
  private static final int DEEPEST = 4;
  private static final List<String> KINDS =
      List.of(
          "csv", "tsv", "txt", "rpt", "xlsx", "xlsm", "xlsb", "xls", "xml", "zip", "yaml", "pdf",
          "docx", "doc", "odt", "pptx", "md");

  /** Settings of a source that hold the file's own words, which may look like anything. */
  private static final Set<String> NOT_PATHS =
      Set.of("rows", "sheet", "columns", "constants", "values");

  private Confinement() {}

  /** Whether this is a path of plain names, valid on every system, that stays inside a folder. */
  static boolean isPlain(String path) {
    List<String> parts = List.of(path.split("/", -1));
    return parts.size() <= DEEPEST
        && parts.stream()
            .allMatch(
                part -> PLAIN_NAME.matcher(part).matches() && !DEVICE.matcher(part).matches());
  }

  /** Refuses a file that may not be stored in a case. */
  public static void checkUpload(String path, byte[] bytes) {
    Location place = Location.of(path);
    String kind = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!isPlain(path)) {
      throw new Refusal(
          place,
          "is not a plain name inside the case. Rename it, without a leading dot or any of \\ : * ?"
              + " \" < > |.");
    }
    if (kind.equals("drl") || (kind.equals("yaml") && isRegime(Content.of(path, bytes)))) {
      throw new Refusal(
          place,
          "holds rules or a regime, and the workbench never runs an uploaded one. Change parameters"
              + " under Law, or ask whoever runs the server to install it.");
    }
    if (!KINDS.contains(kind)) {
      throw new Refusal(
          place,
          "is not a kind of file that a case holds. Use one of: " + String.join(", ", KINDS) + ".");
    }
  }

  /** Refuses a {@code case.yaml} that reaches outside its quarter. */
  static void checkCase(Content file, Insurer insurer, LocalDate date) {
    // This refuses endless aliases, which the walk below would follow.
    YamlDocument.of(file);
    Problems problems = new Problems();
    Yaml yaml = Yaml.parse(file, problems);
    checkInputs(yaml.get("market"));
    checkInputs(yaml.at("filing.templates"));
    checkInputs(yaml.at("filing.validations"));
    yaml.get("tables")
        .entries()
        .forEach(
            (table, entry) -> {
              for (Yaml source : entry.isList() ? entry.items() : List.of(entry)) {
                // Under the look-through, a key may be a fund's id.
                if (source.isMap() && !table.equals(CaseTable.LOOK_THROUGH.name())) {
                  source.entries().entrySet().stream()
                      .filter(setting -> !NOT_PATHS.contains(setting.getKey()))
                      .forEach(setting -> checkInputs(setting.getValue()));
                } else {
                  checkInputs(source);
                }
              }
            });
    List<String> regimes = Regimes.builtIn().stream().map(Regime::id).toList();
    if (!yaml.get("regime").isEmpty() && !regimes.contains(yaml.get("regime").text())) {
      yaml.get("regime")
          .reject(
              "in the workbench, a case can only name a built-in regime: "
                  + String.join(", ", regimes)
                  + ". Choose any other under Position.");
    }
    if (yaml.get("date").required().date().filter(stated -> !stated.equals(date)).isPresent()) {
      yaml.get("date")
          .reject("this quarter is that of " + date + ". For another date, start another quarter.");
    }
    // The ledger tells undertakings apart by these two.
    if (insurer.fixed()) {
      require(yaml.at("undertaking.name"), insurer.name());
      require(yaml.at("undertaking.lei"), insurer.lei());
    }
    problems.refuseIfAny();
  }

  static void checkDocumentList(Content file) {
    YamlDocument.of(file);
    Problems problems = new Problems();
    forEachText(Yaml.parse(file, problems), Confinement::checkInside);
    problems.refuseIfAny();
  }

  private static boolean isRegime(Content file) {
    YamlDocument yaml = YamlDocument.of(file);
    return yaml.get("extends") != null || yaml.get("rules") != null;
  }

  private static void require(Yaml field, String value) {
    if (!field.text().equals(value)) {
      field.reject("on this server it must be '" + value + "'.");
    }
  }

  private static void checkInputs(Yaml node) {
    forEachText(
        node,
        path -> {
          checkInside(path);
          if (SET_APART.matcher(path.text()).find()) {
            path.reject(
                "the workbench keeps this folder for files that a close does not read. Put the file"
                    + " elsewhere.");
          }
        });
  }

  private static void checkInside(Yaml path) {
    if (LEAVES.matcher(path.text()).find()) {
      path.reject(
          "'"
              + path.text()
              + "' lies outside the case. Write only the file's name here, and upload the file"
              + " too.");
    }
  }

  private static void forEachText(Yaml node, Consumer<Yaml> check) {
    if (node.isMap()) {
      node.entries().values().forEach(inner -> forEachText(inner, check));
    } else if (node.isList()) {
      node.items().forEach(inner -> forEachText(inner, check));
    } else {
      check.accept(node);
    }
  }
}
