package dev.ballast.evidence;

import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The checklist's questions. The rules in the same folder as its file give the answers.
 *
 * @param documents the title of each kind of document
 */
public record Questionnaire(List<Point> points, Map<String, String> documents) {
  static final String FILE = Checklist.RULES + "checklist.yaml";

  /**
   * One item.
   *
   * @param see the id of the chapter that holds its evidence
   * @param headline whether the summary gives its answer in full
   */
  public record Point(int number, String title, String basis, String see, boolean headline) {}

  public static Questionnaire builtIn() {
    Problems problems = new Problems();
    Yaml yaml = Yaml.parse(Content.builtIn(FILE).orElseThrow(), problems);
    List<Point> points = new ArrayList<>();
    yaml.get("items")
        .entries()
        .forEach(
            (number, item) ->
                points.add(
                    new Point(
                        Integer.parseInt(number),
                        item.get("title").required().text(),
                        item.get("basis").required().text(),
                        item.get("see").text(),
                        item.get("headline").yesOrNo().orElse(false))));
    Map<String, String> documents = new LinkedHashMap<>();
    yaml.get("documents").entries().forEach((kind, title) -> documents.put(kind, title.text()));
    problems.refuseIfAny();
    return new Questionnaire(points, documents);
  }
}
