package dev.ballast.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.table.Content;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the studies' tests share. */
public final class StudyTesting {
  public static final Path EXAMPLES = Path.of("examples", "studies");
  public static final Workers TWO_THREADS = new Workers(2, Workers.Progress.NONE);
  public static final String HISTORY_HEADER =
      "date,portfolio,part,part_weight,bond,share,duration,basic_rate,spread,ltas,fundamental_spread,eea_government\n";

  private StudyTesting() {}

  public static List<RuleBase> regimes(Object... idsOrPaths) {
    return Stream.of(idsOrPaths)
        .map(name -> Rules.CALCULATOR.rules(Regimes.load(name.toString())))
        .toList();
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    return Content.of(file).text();
  }

  /** A regime file that changes one parameter. */
  public static Path whatIf(Path folder, String id, String parent, String parameter, String value) {
    return write(
        folder,
        id + ".yaml",
        "id: %s\ntitle: A test\nextends: %s\nparameters:\n  %s: {value: %s, source: a test}\n"
            .formatted(id, parent, parameter, value));
  }

  /** A regime whose copy of one built-in rule file has a phrase replaced. */
  public static Path edited(
      Path folder, String parent, String topic, String rules, String old, String replacement) {
    String text = Content.builtIn("rules/" + rules).orElseThrow().text();
    assertThat(text).contains(old);
    write(folder, "edited.drl", text.replace(old, replacement));
    return write(
        folder,
        "edited.yaml",
        "id: edited\ntitle: A test\nextends: %s\nrules:\n  %s: edited.drl\n"
            .formatted(parent, topic));
  }

  /** The rows of a CSV text without quoted cells, by heading. */
  public static List<Map<String, String>> rows(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
        .toList();
  }

  public static List<Map<String, String>> rows(StudyResult result, String table) {
    return rows(new String(result.tables().get(table), UTF_8));
  }

  /** One column of a backtest's table, by "date area regime". */
  public static Map<String, Double> column(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> row.get("date") + " " + row.get("area") + " " + row.get("regime"),
                row -> Double.valueOf(row.get(column))));
  }

  public static List<String> codes(StudyResult result) {
    return result.findings().stream().map(Finding::code).toList();
  }

  /** Within four of its own standard errors. */
  public static void assertNear(StudyResult result, String id, double expected) {
    assertThat(result.value(id))
        .as(id)
        .isCloseTo(expected, within(4 * result.value(id + ".standard-error")));
  }
}
