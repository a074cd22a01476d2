package com.example.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** At the end of 2025, EIOPA's ten-year euro rate was 2.863% and its VA 14 bp. */
class HostTest {
  private static final Result RESULT = Host.close(Path.of("../life-2025/market"));

  @Test
  void theModelValuesTheEndowmentsOnBothCurves() {
    assertEquals(0.0014, RESULT.value("va.EUR.IT"), 1e-12);
    assertEquals(bestEstimate(0.02863), RESULT.value("without-va.best-estimate"), 0.01);
    assertEquals(bestEstimate(0.03003), RESULT.value("with-va.best-estimate"), 0.01);
    assertTrue(
        RESULT.findings().stream()
            .anyMatch(finding -> finding.message().contains("Endowment model 1.0")));
  }

  @Test
  void theWritersTableIsWrittenWithTheReport(@TempDir Path out) throws IOException {
    Ballast.write(RESULT, out);

    List<String> table = Files.readAllLines(out.resolve("key-figures.csv"));
    assertEquals(
        "best-estimate,"
            + Math.round(bestEstimate(0.03003))
            + ","
            + Math.round(bestEstimate(0.02863)),
        table.get(1));
    assertTrue(Files.readString(out.resolve("report.html")).contains("Host Life"));
  }

  /** The guarantee's value, and 80% of what the premium of 80 million is worth above it. */
  private static double bestEstimate(double rate) {
    double guarantee = 100e6 / Math.pow(1 + rate, 10);
    return guarantee + 0.8 * (80e6 - guarantee);
  }
}
