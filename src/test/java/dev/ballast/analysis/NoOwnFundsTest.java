package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Analysed;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An undertaking that has lost its own funds still gets every analysis, in plain figures. */
@Tag("slow")
class NoOwnFundsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"sensitivities", "compare --regimes sii-2016,sii-2027"})
  void ownFundsOfZero(String command) throws IOException {
    Path subject = Example.copy(Example.FOLDER, temp.resolve("case"));
    Files.writeString(
        subject.resolve("given.csv"), "figure,value,reason\nown-funds.eligible-scr,0,a test\n");
    assertThat(
            analyse(subject, command).figures("(base|sii-2016)\\.with-va\\.ratio\\.scr").values())
        .containsExactly(0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensitivities",
        "what-if examples/what-ifs.yaml",
        "contributions",
        "estimate --date 2026-02-15"
      })
  void negativeOwnFunds(String command) throws IOException {
    Path subject = Example.copy(Example.FOLDER, temp.resolve("case"));
    Example.edit(
        subject.resolve("case.yaml"),
        "other-liabilities: 82900000",
        "other-liabilities: 2000000000");
    assertThat(analyse(subject, command).value("base.with-va.ratio.scr")).isNegative();
  }

  private Analysed analyse(Path subject, String command) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
    arguments.add(1, subject);
    Analysed result = Analysed.by(temp.resolve("out"), arguments.toArray());
    assertThat(
            result.command().out()
                + result.json()
                + Files.readString(result.folder().resolve("report.html")))
        .doesNotContain("Infinity", "NaN", "∞");
    return result;
  }
}
