package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Names;
import dev.ballast.table.YamlText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a regime out whole, as a user's regime that can be edited and run. */
public final class RegimeExport {
  private RegimeExport() {}

  /**
   * The id of the exported regime. Built-in ids are reserved for the law, so a copy gets another.
   */
  public static String id(Regime regime) {
    return regime.builtIn() ? regime.id() + "-copy" : regime.id();
  }

  /**
   * The files by path: the regime's own, each topic's rules under {@code rules/}, and the data
   * files under {@code data/}.
   */
  public static Map<String, byte[]> files(Regime regime) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Map<String, String> rules = new LinkedHashMap<>();
    Map<String, Object> parameters = new LinkedHashMap<>();
    regime
        .topics()
        .forEach(
            (topic, file) -> {
              String path = "rules/" + topic + ".drl";
              rules.put(topic, path);
              files.put(path, file.text().getBytes(UTF_8));
              file.parameters()
                  .forEach(name -> parameters.put(name, entry(regime.parameter(name), files)));
            });
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("id", id(regime));
    yaml.put("title", regime.builtIn() ? "A copy of " + regime.id() : regime.title());
    yaml.put("extends", regime.basedOn());
    yaml.put("rules", rules);
    yaml.put("parameters", parameters);
    files.put(id(regime) + ".yaml", YamlText.of(yaml));
    return files;
  }

  private static Map<String, Object> entry(Parameter parameter, Map<String, byte[]> files) {
    Map<String, Object> entry = new LinkedHashMap<>();
    if (!parameter.about().isEmpty()) {
      entry.put("about", parameter.about());
    }
    if (parameter.values().size() == 1) {
      entry.putAll(entry(parameter.values().get(0), files));
    } else {
      entry.put("values", parameter.values().stream().map(dated -> entry(dated, files)).toList());
    }
    return entry;
  }

  private static Map<String, Object> entry(Parameter.Dated dated, Map<String, byte[]> files) {
    Map<String, Object> entry = new LinkedHashMap<>();
    if (dated.from() != null) {
      entry.put("from", dated.from().toString());
    }
    entry.put(
        "value",
        dated.value() instanceof DataFileSet data
            ? data.files().stream().map(file -> add(file, files)).toList()
            : dated.written());
    entry.put("source", dated.source());
    entry.put("mark", Names.of(dated.mark()));
    return entry;
  }

  /**
   * Adds a data file, and returns its path. Different files of one name go into numbered folders.
   */
  private static String add(DataFile file, Map<String, byte[]> files) {
    byte[] bytes = file.content().bytes();
    String path = "data/" + file.fileName();
    for (int copy = 2; !Arrays.equals(files.getOrDefault(path, bytes), bytes); copy++) {
      path = "data/" + copy + "/" + file.fileName();
    }
    files.put(path, bytes);
    return path;
  }
}
