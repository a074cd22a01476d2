package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Names;
import dev.ballast.table.YamlText;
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

  /** The files by path: the regime's own, and each topic's rules under {@code rules/}. */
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
                  .forEach(name -> parameters.put(name, entry(regime.parameter(name))));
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

  private static Map<String, Object> entry(Parameter parameter) {
    Map<String, Object> entry = new LinkedHashMap<>();
    if (!parameter.about().isEmpty()) {
      entry.put("about", parameter.about());
    }
    if (parameter.values().size() == 1) {
      entry.putAll(entry(parameter.values().get(0)));
    } else {
      entry.put("values", parameter.values().stream().map(RegimeExport::entry).toList());
    }
    return entry;
  }

  private static Map<String, Object> entry(Parameter.Dated dated) {
    Map<String, Object> entry = new LinkedHashMap<>();
    if (dated.from() != null) {
      entry.put("from", dated.from().toString());
    }
    entry.put("value", dated.written());
    entry.put("source", dated.source());
    entry.put("mark", Names.of(dated.mark()));
    return entry;
  }
}
