package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.report.terminal.Explanation;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks that a result's trace has no gap. */
final class Trace {
  private Trace() {}

  static void assertComplete(Result result) {
    for (Figure figure : result.figures().values()) {
      assertThat(figure.formula()).as(figure.id()).isNotBlank();
      assertThat(figure.inputs()).allMatch(result.figures()::containsKey);
      assertThat(figure.parameters()).allMatch(result.parameters()::containsKey);
      if (figure.inputs().isEmpty()) {
        boolean citesAFile =
            result.files().stream()
                .anyMatch(
                    file ->
                        figure.source().contains(file.file() + ", ")
                            && figure.source().contains(file.sha256().substring(0, 12)));
        assertThat(citesAFile || !figure.parameters().isEmpty())
            .as("the leaf %s cites a file or a parameter", figure)
            .isTrue();
      }
    }
    assertThat(result.parameters().values()).allMatch(parameter -> !parameter.source().isBlank());

    String tree = Explanation.of(result, "with-va.ratio.scr", Integer.MAX_VALUE);
    assertThat(tree)
        .contains(
            "assets.csv, rows",
            "cashflows.csv, rows",
            "liabilities.csv, row",
            "case.yaml, line",
            "parameter: correlation.basic")
        .doesNotContain("inputs: ");
    Set<String> opened = new HashSet<>();
    Set<String> referred = new HashSet<>();
    Pattern.compile("(?m)- (\\S+) = .*?(\\(see \\w+\\))?$")
        .matcher(tree.substring(tree.indexOf("In full")))
        .results()
        .forEach(line -> (line.group(2) == null ? opened : referred).add(line.group(1)));
    assertThat(opened).containsAll(referred).contains("with-va.scr", "risk-margin.scr");
  }
}
