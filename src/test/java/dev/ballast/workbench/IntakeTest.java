package dev.ballast.workbench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.testing.Command;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Taking files into a quarter, and matching their sheets to tables. */
class IntakeTest extends OneQuarter {
  @Tag("slow")
  @Test
  void theNextQuarterKeepsNoFigureAndNoFileOfTheLast() throws IOException {
    addAndClose();
    client.press(
        client.get(SETTINGS),
        "Save",
        "given-figure-0",
        "scr.default",
        "given-value-0",
        "5000000",
        "given-reason-0",
        "From the other model");
    Client.Answer next = client.press(client.get("/undertakings/example-life"), "Reference date");
    Path created = folder.resolveSibling("2026-03-31");
    assertThat(Disk.files(created)).containsExactly("case.yaml");
    YamlDocument settings = YamlDocument.of(Content.of(created.resolve("case.yaml")));
    assertThat(
            List.of(
                settings.text("own-funds", "tier-2"),
                settings.text("market", "fx", "USD"),
                settings.text("tax", "base-equity")))
        .containsOnly("?");
    assertThat(settings.get("tables", "given").toString()).contains("value=?");
    assertThat(settings.get("market", "eiopa")).isNull();
    assertThat(settings.get("filing", "templates")).isNull();
    assertThat(settings.text("tax", "rate")).isEqualTo("27.5%");
    assertThat(settings.get("tables", "spreads"))
        .as("an optional table is awaited too")
        .isEqualTo(List.of(Map.of("file", "spreads.csv")));

    byte[] assets = Files.readAllBytes(folder.resolve("assets.csv"));
    byte[] flows = Files.readAllBytes(folder.resolve("cashflows.csv"));
    Client.Answer after =
        client.upload(
            next.form(DROP),
            Map.of("holdings Q1.csv", assets, "flows a.csv", flows, "flows b.csv", flows));
    assertThat(after.text())
        .contains("holdings Q1.csv takes the place of assets.csv")
        .doesNotContain("takes the place of cashflows.csv");
    client.press(after, "Use this for cashflows.csv", "other", "flows b.csv");
    assertThat(YamlDocument.of(Content.of(created.resolve("case.yaml"))).get("tables", "cashflows"))
        .isEqualTo(List.of(Map.of("file", "flows b.csv")));
    client.press(client.get(next.path()), "Use last quarter's liabilities.csv");
    assertThat(created.resolve("liabilities.csv"))
        .hasSameBinaryContentAs(folder.resolve("liabilities.csv"));
  }

  @Tag("slow")
  @Test
  void aSecondSheetForATableMustBeSaidToAddOrToReplace() throws IOException {
    addAndClose();
    client.upload(
        client.get(DATA).form(DROP),
        Map.of("mine.csv", Files.readAllBytes(folder.resolve("assets.csv"))));
    String ratio = client.settled(DATA).page().select(".tile-value").text();
    FormElement match = client.get(DATA + "/match?file=mine.csv").form("Save");
    assertThat(client.submit(match).status()).isEqualTo(422);
    client.submit(match, "rivals", "replace");
    assertThat(client.settled(DATA).page().select(".tile-value").text())
        .isNotEmpty()
        .isEqualTo(ratio);
    assertThat(YamlDocument.of(Content.of(folder.resolve("case.yaml"))).get("tables", "assets"))
        .isEqualTo(List.of(Map.of("file", "mine.csv")));
    Client.Answer data = client.get(DATA);
    assertThat(data.form("Save the answers").text())
        .as("the replaced file is doubted")
        .contains("assets.csv");
    assertThat(client.submit(data.form("Remove mine.csv")).text())
        .contains("would read assets.csv");
    assertThat(
            client
                .press(
                    data,
                    "Save the answers",
                    "reason-" + data.page().select("[name=doubt]").val(),
                    "That file is last month's export, which mine.csv replaces.")
                .page()
                .select("[name=doubt]"))
        .isEmpty();
  }

  @Tag("slow")
  @Test
  void anExportWithANewHeadingOrUnitIsNotClosedUntilItsMatchingIsSeen() throws IOException {
    addAndClose();
    List<String> flows = Files.readAllLines(folder.resolve("cashflows.csv"));
    String wider =
        flows.get(0)
            + ",RIDER_PAID\n"
            + flows.stream().skip(1).map(line -> line + ",5\n").collect(joining());
    client.upload(client.get(DATA).form(DROP), Map.of("cashflows.csv", bytes(wider)));
    Client.Answer data = client.settled(DATA);
    assertThat(data.page().select(".tile")).isEmpty();
    assertThat(Command.run("run", folder, "--out", home.resolve("out")).status()).isEqualTo(2);
    assertThat(
            client
                .press(
                    client.get(data.link("New headings: RIDER_PAID")),
                    "Save",
                    "heading-" + flows.get(0).split(",", -1).length,
                    "benefits")
                .page()
                .select(".tile"))
        .isNotEmpty();
    assertThat(folder.resolve("case.yaml"))
        .content()
        .contains("RIDER_PAID")
        .doesNotContain("to-check");
    client.upload(
        client.get(DATA).form(DROP),
        Map.of("cashflows.csv", bytes("Amounts in millions\n" + wider)));
    assertThat(client.settled(DATA).text()).contains("another unit");
  }

  @Tag("slow")
  @Test
  void aTotalIsNotSuggestedTogetherWithItsParts() {
    addFiles();
    client.upload(
        client.get(DATA).form(DROP),
        Map.of(
            "model.csv",
            bytes(
                """
                PRODUCT,RUN,T,DEATH_OUTGO,CLAIMS,INIT_EXP,TOT_EXP,INIT_COMM,REN_COMM,PREM_INC
                A,BASE,1,1,1,1,1,1,1,1
                """)));
    assertThat(
            client
                .get(DATA + "/match?file=model.csv")
                .page()
                .select("select[name^=heading]")
                .stream()
                .map(list -> list.select("[selected]").val()))
        .containsExactly(
            "group",
            "scenario",
            "time",
            "",
            "benefits",
            "",
            "expenses",
            "expenses",
            "expenses",
            "premiums");
  }

  @Test
  void anExportThatNowNamesAUnitIsMarkedForALook() throws IOException {
    addFiles();
    String flows = Files.readString(folder.resolve("cashflows.csv"));
    client.upload(
        client.get(DATA).form(DROP),
        Map.of("cashflows.csv", bytes("Betr\u00e4ge in Mrd\n" + flows)));
    assertThat(client.settled(DATA).text()).contains("another unit");
  }
}
