package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.release.ThisBuild;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedSourcesTest {
  @TempDir Path folder;

  @Test
  void everySourceOfATableAndTheExchangeRatesArePacked() throws IOException {
    Path subject = Example.copyTo(folder.resolve("case"));
    String flow =
        "group,scenario,time,benefits,discretionary,expenses,premiums\nsavings,base,1,%s,0,0,0\n";
    Files.writeString(
        Files.createDirectories(subject.resolve("model")).resolve("run.csv"), flow.formatted(1));
    Files.writeString(folder.resolve("run.csv"), flow.formatted(2));
    Files.writeString(folder.resolve("ecb.csv"), "Date,USD,JPY\n2025-12-31,1.25,160\n");
    Example.edit(subject.resolve("case.yaml"), "USD: 0.8511", "file: ../ecb.csv");
    Example.edit(
        subject.resolve("case.yaml"),
        "\ntax:",
        "\ntables:\n  cashflows: [cashflows.csv, model/run.csv, {file: ../run.csv}]\ntax:");
    CaseFolder read = CaseReader.readFolder(subject, true);
    Case back = PackedCase.read("case.yaml", ThisBuild.release(), PackedCase.entries(read));
    assertThat(back.cashFlows().sources())
        .isEqualTo(read.subject().cashFlows().sources())
        .hasSize(3);
    assertThat(back.exchangeRates()).containsEntry("USD", 0.8);
  }
}
