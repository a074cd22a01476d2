package dev.ballast.report;

import static dev.ballast.report.json.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.model.Names;
import dev.ballast.report.json.Json;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.page.Html;
import dev.ballast.report.page.StudyPage;
import dev.ballast.report.terminal.TerminalText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A study's files, and its summary for the terminal. */
public final class StudyOutputs {
  public static final String PAGE = "report.html";

  private static final int FORMAT = 1;
  private static final int MOST_ROWS_SHOWN = 40;

  private StudyOutputs() {}

  /** From each file's name to its bytes. */
  public static Map<String, byte[]> files(StudyResult result) {
    Map<String, byte[]> files = new LinkedHashMap<>(result.tables());
    files.put(PAGE, Html.render("study.jte", new StudyPage(result)));
    files.put(ResultJson.FILE, json(result).getBytes(UTF_8));
    return files;
  }

  public static String summary(StudyResult result) {
    TerminalText page = new TerminalText().line(result.title());
    if (!result.answer().isEmpty()) {
      page.blank().wrapped("", result.answer()).blank();
    }
    result.facts().forEach((label, value) -> page.wrapped(label + ": ", value));
    for (StudyResult.Chapter chapter : result.chapters()) {
      for (Exhibit exhibit : chapter.exhibits()) {
        if (exhibit instanceof Exhibit.Listing table && table.headline()) {
          page.blank()
              .line(table.caption())
              .table(
                  table.textColumns(),
                  Stream.concat(
                          Stream.of(table.headings()), table.rows().stream().limit(MOST_ROWS_SHOWN))
                      .toList());
          if (table.rows().size() > MOST_ROWS_SHOWN) {
            page.line("and " + (table.rows().size() - MOST_ROWS_SHOWN) + " more rows in " + PAGE);
          }
        }
      }
    }
    if (!result.findings().isEmpty()) {
      page.blank();
    }
    Shortlist.findings(result.findings())
        .forEach(finding -> page.wrapped(Names.of(finding.severity()) + ": ", finding.message()));
    return page.toString();
  }

  private static String json(StudyResult result) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> trace = new LinkedHashMap<>();
    result
        .figures()
        .forEach(
            (id, figure) -> {
              values.put(id, figure.value());
              trace.put(id, object("unit", Names.of(figure.unit()), "formula", figure.formula()));
            });
    return Json.of(
        object(
            "format",
            FORMAT,
            "study",
            result.study(),
            "status",
            "pro-forma",
            "settings",
            result.facts(),
            "findings",
            result.findings().stream().map(StudyOutputs::finding).toList(),
            "figures",
            values,
            "trace",
            trace,
            "files",
            result.files().stream()
                .map(file -> object("file", file.file(), "sha256", file.sha256()))
                .toList()));
  }

  private static Map<String, Object> finding(Finding finding) {
    return object(
        "code", finding.code(),
        "severity", Names.of(finding.severity()),
        "message", finding.message(),
        "source", finding.source());
  }
}
