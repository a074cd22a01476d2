package dev.ballast.workbench.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.input.CaseReader;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Absent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The made-up cases that a new user can start from. */
public final class Examples {
  private static final List<String> FILES = Content.builtInIndex("examples/cases.txt");

  /** Some examples use the first one's market. A case in the workbench must hold a copy. */
  private static final String BORROWED = "life-2025/market";

  private static final String COPY = "market-2025";

  private Examples() {}

  public static List<String> names() {
    return FILES.stream().map(file -> file.substring(0, file.indexOf('/'))).distinct().toList();
  }

  public static YamlDocument settings(String name) {
    return YamlDocument.of(file(name + "/" + CaseReader.FILE));
  }

  public static Map<String, byte[]> files(String name) {
    if (!names().contains(name)) {
      throw new Absent();
    }
    Map<String, byte[]> files = under(name, "");
    String settings = file(name + "/" + CaseReader.FILE).text();
    if (settings.contains("../" + BORROWED)) {
      files.put(CaseReader.FILE, settings.replace("../" + BORROWED, COPY).getBytes(UTF_8));
      files.putAll(under(BORROWED, COPY + "/"));
    }
    return files;
  }

  private static Map<String, byte[]> under(String folder, String prefix) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    FILES.stream()
        .filter(path -> path.startsWith(folder + "/"))
        .forEach(
            path -> files.put(prefix + path.substring(folder.length() + 1), file(path).bytes()));
    return files;
  }

  private static Content file(String path) {
    return Content.builtIn("examples/" + path).orElseThrow();
  }
}
