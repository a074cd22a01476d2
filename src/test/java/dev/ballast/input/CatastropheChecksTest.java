package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.model.Refusal;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatastropheChecksTest {
  @TempDir Path folder;

  /** The layers cover 5 to 15, 14 to 24 and 30 to 40. */
  @Test
  void onlyTheLayerThatOverlapsIsBlamed() throws IOException {
    Example.copyTo(folder);
    Files.writeString(
        folder.resolve("case.yaml"),
        "\ntables: {catastrophe-reinsurance: catastrophe-reinsurance.csv}\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        folder.resolve("catastrophe-reinsurance.csv"),
        "risk,country,retention,limit\nhail,LU,5,10\nhail,LU,14,10\nhail,LU,30,10\n");
    assertThatThrownBy(() -> Ballast.readCase(folder))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(problem -> problem.location().row())
                    .containsExactly(3));
  }
}
