package dev.ballast.workbench.data;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Quarter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One field of the form for {@code case.yaml}.
 *
 * @param quarterly whether each new quarter must give it again
 */
public record Setting(
    String section,
    String key,
    String label,
    Kind kind,
    List<String> choices,
    boolean required,
    boolean quarterly,
    String hint) {
  public static final List<Setting> ALL = read();

  public enum Kind {
    TEXT,
    AMOUNT,
    RATE,
    DATE,
    YES_OR_NO,
    CHOICE,
    REGIME,
    SET,
    PAIRS
  }

  /** The value as the form shows it. Pairs stand one on a line. */
  public String shown(YamlDocument settings) {
    Object value = settings.get(path());
    if (kind != Kind.PAIRS) {
      return value instanceof String text ? text : "";
    }
    Map<String, Object> pairs =
        value instanceof String file && !file.isEmpty()
            ? Map.of(TableSource.FILE, file)
            : YamlDocument.asMap(value);
    return pairs.entrySet().stream()
        .map(pair -> pair.getKey() + ": " + pair.getValue())
        .collect(joining("\n"));
  }

  public boolean isOwed(YamlDocument settings) {
    return shown(settings)
        .lines()
        .anyMatch(line -> line.equals(Quarter.OWED) || line.endsWith(": " + Quarter.OWED));
  }

  /**
   * Stores what the user typed, or removes the key if that is nothing.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public void store(String typed, YamlDocument settings) {
    if (!typed.isEmpty()) {
      switch (kind) {
        case AMOUNT -> Spelling.amount(typed);
        case RATE -> Spelling.rate(typed);
        case DATE -> Spelling.date(typed);
        case YES_OR_NO -> Spelling.yesOrNo(typed);
        default -> {}
      }
    }
    settings.set(kind == Kind.PAIRS ? pairs(typed) : typed, path());
  }

  public String[] path() {
    return key.split("\\.", -1);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      String[] parts = line.split(":", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new IllegalArgumentException("'" + line + "' needs a name, a colon and a value.");
      }
      if (pairs.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new IllegalArgumentException(parts[0].strip() + " is given twice. Keep one.");
      }
    }
    return pairs;
  }

  private static List<Setting> read() {
    Problems problems = new Problems();
    List<Setting> all = new ArrayList<>();
    Yaml.parse(Content.builtIn("workbench/settings.yaml").orElseThrow(), problems)
        .entries()
        .forEach(
            (section, fields) ->
                fields
                    .entries()
                    .forEach(
                        (key, field) -> {
                          field.allowing(
                              "label", "kind", "choices", "required", "quarterly", "hint");
                          all.add(
                              new Setting(
                                  section,
                                  key,
                                  field.get("label").required().text(),
                                  field.get("kind").choice(Kind.class).orElse(Kind.AMOUNT),
                                  field.get("choices").items().stream().map(Yaml::text).toList(),
                                  field.get("required").yesOrNo().orElse(false),
                                  field.get("quarterly").yesOrNo().orElse(false),
                                  field.get("hint").text()));
                        }));
    problems.refuseIfAny();
    return List.copyOf(all);
  }
}
