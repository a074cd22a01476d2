package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void initWritesTheExampleWithoutItsDeclarationsAndNeverOverwrites() throws IOException {
    assertThat(Command.run("init", folder).status()).isZero();
    try (Stream<Path> files = Files.walk(Example.FOLDER)) {
      files
          .filter(Files::isRegularFile)
          .filter(file -> !file.endsWith("case.yaml") && !file.endsWith("templates.csv"))
          .forEach(
              file ->
                  assertThat(folder.resolve(Example.FOLDER.relativize(file)))
                      .hasSameBinaryContentAs(file));
    }
    assertThat(Files.readString(Example.FOLDER.resolve("case.yaml")))
        .startsWith(Files.readString(folder.resolve("case.yaml")) + "\nfiling:");
    assertThat(Command.run("check", folder).out()).contains("No problems", "assets.csv: 149 rows");
    Files.writeString(folder.resolve("case.yaml"), "mine");
    assertThat(Command.run("init", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("case.yaml")).hasContent("mine");
  }

  @Tag("slow")
  @Test
  void runSummarisesBothBasesAndExplainReadsItsResult() throws IOException {
    Command run =
        Command.run(
            "run", Example.FOLDER.resolve("case.yaml"), "--regime", "sii-2027", "--out", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("SCR ratio +183.0% +151.9% +\\+31.1 points")
        .containsPattern("sold in IT +26 bp +85.8%")
        .contains("pro-forma");

    JsonNode json = new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    assertThat(Stream.of("format", "date", "regime", "status").map(key -> json.get(key).asText()))
        .containsExactly("1", "2025-12-31", "sii-2027", "pro-forma");
    assertThat(ResultJson.read(folder)).isEqualTo(Rules.closeInFull(Example.CASE, "sii-2027"));

    assertThat(Command.run("explain", folder, "with-va.scr", "--depth", 0).out())
        .contains("with-va.scr = 485,205,172.91", "inputs: with-va.scr.basic,");
    assertThat(Command.run("explain", folder, "with-va.ratio.src").err())
        .contains("Did you mean 'with-va.ratio.scr'?");
  }

  @Test
  void aMissingApprovalGivesAResultAndStatusOne() throws IOException {
    Example.edit(Example.copyTo(folder).resolve("case.yaml"), "in-use-since: 2016-01-01", "");
    Command run =
        Command.run("run", folder, "--regime", "sii-2027", "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("[va-approval-missing]");
    assertThat(folder.resolve("out/result.json")).exists();
  }

  @Test
  void aRefusalLeavesEarlierOutputsAlone() throws IOException {
    Files.writeString(
        Example.copyTo(folder).resolve("spreads.csv"), "bond,maturity,spread_bp\nIT,5,80\n");
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("qrt.xlsx"), "earlier");
    Command run =
        Command.run("run", folder, "--regime", "eiopa-2020", "--out", folder.resolve("out"));
    run.assertRefused("spreads.csv & EUR_Finan_2");

    Files.createDirectory(folder.resolve("out/result.json"));
    assertThat(Command.run("run", folder, "--out", folder.resolve("out")).err())
        .contains("cannot be written");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("qrt.xlsx", "result.json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "run",
        "run nowhere",
        "run pom.xml",
        "market",
        "market show pom.xml",
        "market show examples/life-2025/market --area ZZ",
        "explain pom.xml x",
        "explain . x",
        "regimes show nothing",
        "check . --regime README.md"
      })
  void badUsageIsStatusTwoWithoutAStackTrace(String line) {
    Command command =
        Command.run((Object[]) (line.isEmpty() ? new String[0] : line.split(" ", -1)));
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).isNotBlank().doesNotContain("Exception", "fault of its own");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "init",
        "check",
        "run",
        "explain",
        "market",
        "market show",
        "market export",
        "regimes",
        "regimes list",
        "regimes show",
        "regimes diff",
        "regimes test",
        "regimes export"
      })
  void everyCommandHasHelp(String command) {
    Command help = Command.run((Object[]) (command + " --help").split(" ", -1));
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: ballast " + command, "Exit status");
  }

  /** The euro at 30 June 2026, where the stored shocks are stale. */
  @Tag("slow")
  @Test
  void marketShowCalculatesTheShocks() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Command.run(
                        "market",
                        "show",
                        Shared.path("eiopa/2026-06-30"),
                        "--area",
                        "EUR",
                        "--json")
                    .out());
    assertThat(json.fieldNames())
        .toIterable()
        .containsExactly("date", "area", "va", "basic", "with-va", "rebuilt-with-va", "up", "down");
    assertThat(IntStream.of(0, 9, 149).mapToDouble(i -> json.get("up").get(i).asDouble()))
        .containsExactly(0.04406, 0.04047, 0.04255);
    assertThat(IntStream.of(0, 9, 149).mapToDouble(i -> json.get("down").get(i).asDouble()))
        .containsExactly(0.00648, 0.01967, 0.02604);
    assertThat(
            Command.run("market", "show", Shared.path("eiopa/2026-06-30"), "--area", "TW", "--json")
                .out())
        .contains("\"va\": null");
  }

  @Test
  void marketExportIsItselfASet() {
    assertThat(
            Command.run(
                    "market",
                    "export",
                    Example.FOLDER.resolve("market"),
                    "--area",
                    "usd",
                    "--out",
                    folder)
                .status())
        .isZero();
    assertThat(Command.run("market", "show", folder).out())
        .containsPattern("US +United States +37 bp")
        .contains("EIOPA's notes");
  }

  @Test
  void regimesShowTheirSourcesMarksAndDifferences() {
    assertThat(Command.run("regimes", "list").out())
        .containsPattern("eiopa-2020 +never")
        .containsPattern("sii-2027 +from 2027-01-30");
    assertThat(
            Command.run("regimes", "show", "eiopa-2020", "--topic", "symmetric-adjustment").out())
        .contains("17% [recalled, unconfirmed]");
    assertThat(Command.run("regimes", "diff", "sii-2016", "sii-2027").out())
        .contains("- 65% [text]", "+ 85% [text]")
        .doesNotContain("property.shock");
  }

  @Tag("slow")
  @Test
  void regimesTestShowsWhatAnEditBreaks() throws IOException {
    Command builtIn = Command.run("regimes", "test", "sii-2027");
    assertThat(builtIn.status()).as(builtIn.err()).isZero();
    Path mine =
        Files.writeString(
            folder.resolve("mine.yaml"),
"""
id: mine
extends: sii-2027
parameters:
  property.shock: {value: 20%, source: s}
""");
    Command test = Command.run("regimes", "test", mine);
    assertThat(test.status()).isEqualTo(1);
    assertThat(test.out()).contains("FAILED", "property-charge: expected");
  }
}
