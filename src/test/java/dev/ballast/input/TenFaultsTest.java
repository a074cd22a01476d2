package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TenFaultsTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void checkListsEveryFaultAndRunLeavesEarlierOutputsAlone() throws IOException {
    Path subject = Example.copyTo(folder.resolve("case"));
    Path out = folder.resolve("out");
    assertThat(Command.run("run", subject, "--out", out).status()).isZero();
    byte[] earlier = Files.readAllBytes(out.resolve("result.json"));

    append(
        subject.resolve("assets.csv"),
        "X1,cash,EUR,IT,Bank,,2,100,,,,,no,no",
        "X1,cash,EUR,IT,Bank,,2,100,,,,,no,no",
        "X2,cash,EUR,IT,Bank,,2,NaN,,,,,no,no",
        "X3,corporate,XYZ,IT,Firm,,2,100,100,0.01,1,2030-01-01,no,no",
        "X4,corporate,EUR,IT,Firm,,2,100,100,0.01,1,2025-06-30,no,no",
        "X5,shares,EUR,IT,Firm,,2,100,,,,,no,no");
    append(subject.resolve("liabilities.csv"), "unprojected,other-life,EUR,IT,0,0");
    append(subject.resolve("cashflows.csv"), "savings,base,151,1,0,0,0");
    // The earlier sets are read only where there are no spreads.
    Files.delete(subject.resolve("spreads.csv"));
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream writer = new ZipOutputStream(zip)) {
      writer.putNextEntry(new ZipEntry("EIOPA_RFR_20151231_Term_Structures.xlsx"));
      writer.write(Files.readAllBytes(subject.resolve("assets.csv")));
    }
    Files.write(subject.resolve("cut.zip"), Arrays.copyOf(zip.toByteArray(), zip.size() / 2));
    Path yaml = subject.resolve("case.yaml");
    Example.edit(yaml, "date: 2025-12-31 ", "date: 2025-11-30 ");
    Example.edit(
        yaml,
        "  eiopa: market\n",
        "  eiopa: market\n  eiopa-previous: market\n  eiopa-2015: cut.zip\n");
    Example.edit(yaml, "rate: 27.5%", "rate: 27.5");

    for (Command command :
        List.of(Command.run("check", subject), Command.run("run", subject, "--out", out))) {
      command.assertRefused(
          "assets.csv, row 152, column id & 'X1' & row 151",
          "assets.csv, row 153, column market_value & 'NaN'",
          "assets.csv, row 154, column currency & XYZ",
          "assets.csv, row 155, column maturity & matured",
          "assets.csv, row 156, column class & 'shares'",
          "liabilities.csv, row 8, column group & base scenario",
          "cashflows.csv, row 1343, column time & 0 to 150",
          "case.yaml, line 10, date & 2025-12-31 & 2025-11-30",
          "tax.rate & 0% and 100%",
          "cut.zip & whole zip");
      assertThat(command.err()).contains("10 problems").doesNotContain("Exception");
    }
    assertThat(out.resolve("result.json")).hasBinaryContent(earlier);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ring-fenced-funds: [savings] | ring-fenced funds",
        "internal-model: partial      | internal models",
        "group: {parent: Holding}     | not support groups"
      })
  void whatIsNotSupportedIsRefusedByName(String line, String name) throws IOException {
    append(Example.copyTo(folder).resolve("case.yaml"), line);
    assertThatThrownBy(() -> Ballast.readCase(folder))
        .hasMessageContaining(name)
        .hasMessageNotContaining("not known");
  }

  @Test
  void aTableInAFormatThatIsNotFoundByNameIsNotPassedOver() throws IOException {
    Files.writeString(Example.copyTo(folder).resolve("Reinsurance.txt"), "group\treinsurer\n");
    Refused.by(() -> Ballast.readCase(folder)).at("Reinsurance.txt", "reinsurance.csv");
  }

  private static void append(Path file, String... lines) throws IOException {
    Files.writeString(file, Files.readString(file) + String.join("\n", lines) + "\n");
  }
}
