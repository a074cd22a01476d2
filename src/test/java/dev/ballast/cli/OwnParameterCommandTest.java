package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnParameterCommandTest {
  @TempDir Path folder;

  /**
   * solvency2-python 0.5.0 gives 37.634364% for these data. Then 34% x that x the root of 6 / 4 +
   * 66% x the standard 8% is 20.9514%.
   */
  @Test
  void anEstimateIsCorrectedForItsLengthAndWeightedByItsCredibility() throws IOException {
    Command run =
        run(
            "gross-premium",
"""
year,premium,claims
2021,80,75
2023,140,85
2022,100,110
2024,200,280
2025,300,140
""");
    assertThat(run.out()).containsPattern("sigma_premium_gross +20.9514%").contains("34%");
    assertThat(run.status()).isZero();
  }

  /**
   * A cover so wide that no claim exceeds it equals the unlimited one, for which solvency2-python
   * 0.5.0 gives 52.2998%.
   */
  @Test
  void aLimitRaisesTheFactorOnlyIfClaimsCanExceedIt() throws IOException {
    String claims = "year,ultimate\n2021,50\n2022,100\n2023,150\n2024,200\n2025,300\n";
    assertThat(run("excess-of-loss", claims, "--retention", "100", "--limit", "1000000").out())
        .containsPattern("Estimate +52.2998%");
    assertThat(run("excess-of-loss", claims, "--retention", "100", "--limit", "0.000001").out())
        .containsPattern("Estimate +100%");
  }

  @Test
  void dataThatTheMethodCannotTakeAreRefused() throws IOException {
    run("premium", "year,premium,claims\n2023,80,75\n2024,100,110\n2025,140,85\n")
        .assertRefused("3 years & at least 5");
    run("premium", "year,premium,claims\n2022,80,75\n2024,100,110\n")
        .assertRefused("row 3 & no row for 2023");
    run("reserve", "year,opening_provision,paid_and_closing_provision\n2024,80,0\n")
        .assertRefused("row 2 & above 0");
    run("premium", "year,premium,claims\n2023,100000,70\n2024,110000,80\n")
        .assertRefused("claims & same unit");
    run("excess-of-loss", "year,ultimate\n2024,5\n").assertRefused("--retention");
    String triangle = Files.readString(Path.of("examples/non-life-2025/history/motor.csv"));
    run("triangle", triangle.replaceFirst("2020,2,.*\n", ""))
        .assertRefused("development_year & from 0 to 5");
  }

  private Command run(String method, String data, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), data);
    return Command.run(
        Stream.concat(
                Stream.of(
                    "own-parameter",
                    method,
                    file,
                    "--line",
                    "fire-property",
                    "--date",
                    "2025-12-31"),
                Stream.of(more))
            .toArray());
  }
}
