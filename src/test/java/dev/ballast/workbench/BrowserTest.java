package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Shared;
import dev.ballast.workbench.data.Examples;
import dev.ballast.workbench.data.Setting;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Each area of the workbench in Chromium, as a user goes through it, mistakes included. */
@Tag("slow")
class BrowserTest {
  private static final String OWN = "undertakings/noordster-verzekeringen-nv/";

  @TempDir Path home;
  @TempDir Path files;
  private Served served;
  private Screen screen;

  @BeforeEach
  void start() {
    screen = new Screen();
    served = Served.alone(home);
    screen.open(served.link());
  }

  @AfterEach
  void stop() {
    if (screen != null) {
      screen.close();
      served.close();
    }
  }

  @Test
  void anInsurersOwnWorkbookBecomesACloseAndTheNextOneNeedsNoMatching() throws IOException {
    Path delivered = Shared.path("faults/as-delivered");
    screen.check("welcome");
    Map.of(
            "name",
            "Noordster Verzekeringen NV",
            "lei",
            "9999000203EXAMPLE062",
            "country",
            "be",
            "date",
            "31.13.2025")
        .forEach(screen::type);
    screen.press("Start the quarter");
    assertThat(screen.text()).contains("Give the reference date");
    screen.check("refused");
    screen.press("Go back");
    Map.of(
            "name",
            "Noordster Verzekeringen NV",
            "lei",
            "9999000203EXAMPLE062",
            "country",
            "be",
            "date",
            "2025-12-31")
        .forEach(screen::type);
    screen.press("Start the quarter");
    screen.check("data-empty");
    for (String area :
        List.of("Model runs", "Position", "Filing", "Review", "Evidence", "Quarters")) {
      screen.press(area);
      screen.check(area.toLowerCase(Locale.ROOT).replace(' ', '-') + "-empty");
    }
    screen.press("31 December 2025");

    screen.upload(
        ".drop", delivered.resolve("close.xlsx"), Shared.path("eiopa/EIOPA_RFR_20251231.zip"));
    assertThat(screen.text())
        .contains(
            "5 sheets need no matching", "looks like cashflows", "looks like premium-reserve");
    screen.check("data-dropped");
    screen.press("Read them so");
    screen.press("Match close.xlsx, sheet Prophet");
    assertThat(screen.text()).contains("All 14,400 rows can be read");
    screen.check("match");
    screen.press("Save");
    screen.press("Match close.xlsx, sheet NL Cashflows");
    screen.press("Save");
    assertThat(screen.find("[role=alert]").getText()).contains("adds to the table");
    screen.check("match-refused");
    screen.choose("#rivals-add", " ");
    screen.choose("#constant-discretionary", "0\t");
    assertThat(screen.text()).contains("All 160 rows can be read");
    screen.press("Save");

    screen.press("5 values in the settings");
    screen.check("settings");
    YamlDocument typed =
        YamlDocument.of(Content.of(Path.of("src/test/resources/exports/as-delivered.yaml")));
    fill(typed);
    screen.type("tax.base-equity", "450 million");
    screen.press("Save");
    assertThat(screen.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("tax.base-equity");
    screen.check("settings-refused");
    screen.type("tax.base-equity", typed.text("tax", "base-equity"));
    screen.press("Save");
    screen.check("data-problems");
    List<Object> given = YamlDocument.asList(typed.get("tables", "given", "rows"));
    for (int i = 0; i < given.size(); i++) {
      screen.press("settings");
      String row = "-" + i;
      YamlDocument.asMap(given.get(i))
          .forEach((key, value) -> screen.type("given-" + key + row, value.toString()));
      screen.press("Save");
    }
    screen.check("data-closed");

    // The command line gives the same bytes from this folder, and the same figures from settings
    // that were written by hand.
    Command.run("run", home.resolve(OWN + "2025-12-31"), "--out", files.resolve("out"));
    Client client = served.client();
    assertThat(Disk.list(files.resolve("out")))
        .hasSize(5)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasBinaryContent(
                        client
                            .get(
                                "/"
                                    + OWN
                                    + "quarters/2025-12-31/work/close/files/"
                                    + Disk.name(file))
                            .bytes()));
    Files.copy(delivered.resolve("close.xlsx"), files.resolve("close.xlsx"));
    typed.set(Shared.path("eiopa/EIOPA_RFR_20251231.zip").toString(), "market", "eiopa");
    Files.write(files.resolve("case.yaml"), typed.bytes());
    Result byHand = Ballast.create().run(files);
    Result inBrowser = ResultJson.read(Content.of(files.resolve("out/result.json")));
    for (String id :
        List.of(
            "with-va.ratio.scr",
            "without-va.ratio.scr",
            "with-va.technical-provisions",
            "with-va.mcr")) {
      assertThat(inBrowser.value(id)).as(id).isEqualTo(byHand.value(id));
    }

    screen.press("Quarters");
    screen.type("date", "2026-01-31");
    screen.press("Start the quarter");
    screen.check("data-next");
    screen.upload(
        ".drop",
        Files.copy(delivered.resolve("close.xlsx"), files.resolve("close January.xlsx")),
        Shared.path("eiopa/EIOPA_RFR_20260131.zip"));
    assertThat(screen.text()).contains("close January.xlsx takes the place of close.xlsx");
    screen.press("13 values in the settings");
    screen.check("settings-next");
    fill(typed);
    screen.type("given-value-0", "154000000");
    screen.type("given-value-1", "9000000");
    screen.press("Save");
    assertThat(screen.text()).doesNotContain("'?'", "still needs");
    assertThat(
            YamlDocument.of(Content.of(home.resolve(OWN + "2026-01-31/case.yaml")))
                .get("tables", "cashflows")
                .toString())
        .contains("close January.xlsx", "LAPSE_DN=lapse-down", "time-unit=months");
    screen.check("data-next-filled");
  }

  @Test
  void aQuarterIsMendedAnsweredApprovedRestatedAndPacked() throws IOException {
    screen.press("Example Life");
    Path assets = Example.FOLDER.resolve("assets.csv");
    List<String> lines = new ArrayList<>(Files.readAllLines(assets));
    lines.set(8, lines.get(8).replace(",EUR,", ",EURO,"));
    screen.upload(".drop", Files.write(files.resolve("assets.csv"), lines));
    screen.press("assets.csv, row 9");
    assertThat(screen.find("#row-9 .at-fault").getText()).isEqualTo("EURO");
    screen.check("sheet");
    screen.press("Data");
    screen.upload(".drop", assets);
    screen.check("data-questions");
    screen
        .browser
        .findElements(By.cssSelector(".question textarea"))
        .forEach(field -> field.sendKeys("We have tested this, and found it immaterial."));
    screen.press("Save the answers");
    assertThat(screen.find(".standing").getText()).isEqualTo("Fileable");
    screen.press("read them as text");
    screen.find("[name=text]").sendKeys("tax: [");
    screen.press("Save");
    assertThat(screen.find("[role=alert]").getText()).contains("not valid YAML");
    screen.check("text");

    screen.press("Filing");
    assertThat(screen.text()).contains("The submission is complete");
    screen.check("filing");
    screen.press("S.14.01");
    screen.check("template-list");
    screen.press("Filing");
    screen.press("S.23.01");
    screen.check("template");
    screen.leave(() -> screen.find(".grid a").sendKeys(Keys.ENTER));
    assertThat(screen.find("#trace .value").getText()).isNotEmpty();

    screen.open(Served.LIFE + "/review");
    screen.type("name", "Pia Preparer");
    screen.press("Record the close");
    screen.press("Awaits approval");
    approve("preparer pia");
    assertThat(screen.text()).contains("A second person");
    screen.press("Go back");
    screen.check("close-awaiting");
    approve("Rolf Reviewer");
    assertThat(screen.text()).contains("Approved by Rolf Reviewer", "declared");

    screen.open(Served.LIFE + "/data/settings");
    screen.type("own-funds.foreseeable-dividends", "25500000");
    screen.press("Save");
    screen.press("Review");
    // Ten million more of dividends come off own funds, and the tiers' limits do not bind.
    assertThat(screen.text()).contains("−10.0");
    screen.check("review");
    screen.type("name", "Pia Preparer");
    screen.type("reason", "The board raised the dividend.");
    screen.press("Record the restatement");
    screen.press("Awaits approval");
    screen.press("Explain the change");
    assertThat(screen.report()).containsIgnoringCase("capital");
    approve("Rolf Reviewer");
    screen.check("close-approved");

    screen.open(Served.LIFE + "/evidence");
    screen.upload(
        "#risk-policy",
        Files.writeString(
            files.resolve("policy.txt"),
            "The written policy on risk management covers the use of the volatility adjustment. "
                .repeat(20)));
    screen.leave(() -> screen.control("Make the pack").sendKeys(Keys.ENTER));
    screen.browser.navigate().refresh();
    screen.check("evidence-working");
    screen.press("Cancel");
    assertThat(screen.text()).contains("This was cancelled");
    screen.press("Make the pack");
    assertThat(screen.text()).contains("The written risk policy: attached", "Rolf Reviewer");
    screen.check("evidence");
    assertThat(
            Bundle.read(
                Content.of(
                    "pack.zip",
                    served.client().get(Served.LIFE + "/work/pack/files/pack.zip").bytes())))
        .containsKeys("evidence.pdf", "documents/risk-policy/policy.txt");
    screen.press("Log");
    assertThat(screen.text()).contains("approve: close 2, by Rolf Reviewer", "attach a document");
    screen.check("log");
  }

  @Test
  void thePositionIsSeenUnderARegimeOfOnesOwnAndAnalysed() {
    screen.press("Example Life");
    screen.press("Law");
    screen.check("law");
    screen.open("/undertakings/example-life/law?regime=sii-2027");
    screen.type("search", "general-application");
    screen.press("Show");
    screen.press("Change va.general-application-ratio");
    Map.of("title", "Full ratio", "value", "all of it", "source", "Board paper")
        .forEach(screen::type);
    screen.press("Save");
    assertThat(screen.find("[role=alert]").getText()).contains("all of it");
    screen.check("parameter");
    screen.type("value", "100%");
    screen.press("Save");
    screen.check("law-own");
    screen.press("See the latest quarter");
    screen.press("Close the quarter");
    // docs/regimes.md gives this ratio for the same change on the command line.
    assertThat(screen.report()).contains("192.9%");
    screen.check("position");
    screen.press("Bridge");
    screen.press("Calculate the bridge");
    assertThat(screen.report()).contains("192.9%");
    screen.check("bridge");

    screen.press("What-ifs");
    screen.check("what-ifs-empty");
    screen.type("title", "Out of equity");
    screen.choose("[name=sell]", "equity-type-1");
    screen.type("amount", "99000000000");
    screen.press("Add it");
    assertThat(screen.text()).contains("what-ifs.yaml, line");
    screen.check("what-ifs-failed");
    screen.press("All what-ifs as text");
    screen.type("text", "what-ifs: {payout: {title: A dividend, dividend: 40000000}}");
    screen.press("Save");
    screen.press("Close the what-ifs");
    assertThat(screen.report()).contains("A dividend");
    screen.press("Contributions");
    screen.press("Calculate the contributions");
    assertThat(screen.report()).containsIgnoringCase("switch");
    screen.press("Sensitivities");
    screen.press("Run the stresses");
    assertThat(screen.report()).containsIgnoringCase("liquidity");
    screen.check("sensitivities");
  }

  @Test
  void owedModelRunsAreListedAndTheirAnswersBroughtBack() throws IOException {
    screen.press("Example With-Profit");
    String ratio = screen.find(".tile-value").getText();
    List<String> answers =
        Files.readAllLines(Path.of("examples/with-profit-2027/model-results.csv"));
    screen.upload(".drop", Files.write(files.resolve("model-results.csv"), answers.subList(0, 2)));
    screen.press("Model runs");
    screen.press("List the curves");
    assertThat(screen.text()).contains("Runs of your model are owed", "curves.csv");
    screen.check("runs");
    String runs = screen.browser.getCurrentUrl();
    screen.upload(
        ".drop",
        Files.write(
            files.resolve("runs.csv"),
            served.client().get(screen.control("runs.csv").getDomAttribute("href")).bytes()));
    assertThat(screen.text()).as("handed back empty").contains("runs.csv, row 2");
    screen.open(runs);
    screen.upload(
        ".drop",
        Files.write(
            files.resolve("runs.csv"),
            Stream.concat(answers.stream().limit(1), answers.stream().skip(2)).toList()));
    assertThat(screen.text()).contains("No run of your model is owed");
    screen.press("Data");
    assertThat(screen.find(".tile-value").getText()).isEqualTo(ratio);
  }

  @Test
  void aMissingTemplateIsLeftOutOrSuppliedAndQuartersShowTheirTrend() throws IOException {
    screen.press("Example Life");
    screen.leave(
        () -> {
          screen.control("Remove templates.csv").sendKeys(Keys.ENTER);
          screen.browser.switchTo().alert().accept();
        });
    screen.press("Filing");
    screen.press("Make a workbook");
    assertThat(screen.text()).contains("The submission is partial", "templates.xlsx");
    screen.check("filing-partial");
    screen.press("S.14.01");
    screen.check("template-missing");
    assertThat(screen.find("[name=reason]").getText()).contains("none").doesNotContain("exempt");
    screen.choose("[name=reason]", "other");
    screen.press("Do not report it");
    assertThat(screen.text()).contains("The submission is partial");
    screen.press("Data");
    screen.press("settings");
    screen.type(
        "filing.not-reported",
        screen
            .find("[name='filing.not-reported']")
            .getDomProperty("value")
            .replace("S.14.01: other", ""));
    screen.press("Save");
    screen.press("Filing");
    screen.upload(".drop", Example.FOLDER.resolve("templates.csv"));
    assertThat(screen.text()).contains("The submission is complete");

    Map<String, byte[]> later = Examples.files("with-profit-2027");
    later.put(
        "case.yaml",
        new String(later.get("case.yaml"), UTF_8)
            .replace("Example With-Profit", "Example Life")
            .replace("9999000202EXAMPLE003", Served.LEI)
            .getBytes(UTF_8));
    screen.press("Quarters");
    screen.unfold("Bring in a case");
    screen
        .find("[type=file]")
        .sendKeys(
            Files.write(files.resolve("case.zip"), Bundle.write("case.zip", later)).toString());
    screen.press("Bring it in");
    screen.press("Quarters");
    assertThat(screen.browser.findElements(By.cssSelector("figure svg"))).hasSize(2);
    screen.check("quarters");
    screen.press("Ballast");
    screen.check("undertakings");
  }

  /** Types every value of these settings that has a field for text. */
  private void fill(YamlDocument settings) {
    Setting.ALL.stream()
        .filter(
            setting ->
                !setting.shown(settings).isEmpty()
                    && setting.kind() != Setting.Kind.SET
                    && setting.kind() != Setting.Kind.CHOICE)
        .forEach(setting -> screen.type(setting.key(), setting.shown(settings)));
  }

  private void approve(String name) {
    screen.type("name", name);
    if (!screen.find("[name=reviewed]").isSelected()) {
      screen.choose("[name=reviewed]", " ");
    }
    screen.press("Approve close");
  }
}
