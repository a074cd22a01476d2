package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.model.Election;
import dev.ballast.model.Item;
import dev.ballast.model.Permission;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.testing.Command;
import dev.ballast.workbench.data.Examples;
import dev.ballast.workbench.data.Setting;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A quarter's data through the pages' forms and through the API, on a workbench for one person. */
class QuarterTest {
  private static final String DATA = Served.LIFE + "/data";
  private static final String SETTINGS = DATA + "/settings";
  private static final String DROP = "Drop your exports";

  @TempDir Path home;
  private Served served;
  private Client client;
  private Path folder;

  @BeforeEach
  void start() {
    served = Served.alone(home);
    client = served.withLife();
    folder = home.resolve(Served.LIFE.substring(1).replace("quarters/", ""));
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void onlyTheLinkLetsABrowserIn() {
    assertThat(new Client(served.port()).get(DATA).status()).isEqualTo(401);
    assertThat(new Client(served.port()).get("/sign-in?token=" + Served.TOKEN + "x").status())
        .isEqualTo(401);
    assertThat(client.api("guess", "GET", "/undertakings").status()).isEqualTo(401);
  }

  @Test
  void aCaseCannotReachOutsideItsFolderOrBringRules() throws IOException {
    String sound = Files.readString(folder.resolve("case.yaml"));
    Map<String, Map<String, byte[]>> bad = new LinkedHashMap<>();
    for (String more :
        List.of(
            "tables: {given: ../../../activity.jsonl}",
            "tables: {assets: [{file: /etc/passwd}]}",
            "tables: {look-through: {values: ../x.csv}}",
            "tables: {assets: 'C:\\x.csv'}",
            "tables: {assets: 'market\\..\\..\\x.csv'}",
            "tables: {assets: ./studies/a.csv}",
            "regime: law.yaml")) {
      bad.put(more, Map.of("case.yaml", bytes(sound + more)));
    }
    bad.put(
        "market",
        Map.of("case.yaml", bytes(sound.replace("eiopa: market", "eiopa: market/../../other"))));
    bad.put(
        "templates",
        Map.of("case.yaml", bytes(sound.replace("[templates.csv]", "[{file: /tmp/t.csv}]"))));
    bad.put(
        "date", Map.of("case.yaml", bytes(sound.replace("date: 2025-12-31", "date: 2025-09-30"))));
    bad.put("aliases", Map.of("case.yaml", bytes(sound + "tables: &loop {assets: *loop}")));
    bad.put("document", Map.of("evidence.yaml", bytes("orsa: ../../../ledger.mv.db")));
    bad.put("hidden", Map.of(".unread.csv", bytes("a")));
    bad.put("rules", Map.of("mine.DRL", bytes("rule x when then end")));
    bad.put("regime", Map.of("law.yaml", bytes("id: mine\nextends: sii-2016")));
    bad.put(
        "zipped rules",
        Map.of(
            "all.zip",
            Bundle.write("all.zip", Map.of("a.csv", bytes("a"), "rules/x.drl", bytes("rule")))));
    List<String> before = Disk.files(home.resolve("undertakings"));
    bad.forEach(
        (kind, files) ->
            assertThat(client.upload(client.get(DATA).form(DROP), files).status())
                .as(kind)
                .isEqualTo(422));
    assertThat(
            client
                .api(Served.TOKEN, "PUT", Served.LIFE + "/files/..%2Fescaped.csv", bytes("a"))
                .status())
        .isIn(400, 422);
    assertThat(Disk.files(home.resolve("undertakings"))).isEqualTo(before);
    assertThat(folder.resolve("case.yaml")).hasContent(sound);
    for (String page :
        List.of(
            "/file?file=../../../server.lock",
            "/sheet?file=../../../activity.jsonl",
            "/text?file=../x.yaml")) {
      assertThat(client.get(DATA + page).status()).as(page).isEqualTo(404);
    }
    assertThat(client.get(Served.LIFE + "/position?regime=../../law.yaml").status()).isEqualTo(404);

    Files.writeString(folder.resolve("case.yaml"), sound + "tables: {given: /etc/passwd}");
    assertThat(client.press(client.get(DATA), "Close the quarter").text())
        .as("edited by hand")
        .contains("lies outside the case");
  }

  @Test
  void twoPeopleDoNotOverwriteEachOther() throws IOException {
    FormElement first = client.get(SETTINGS).form("Save");
    FormElement second = client.get(SETTINGS).form("Save");
    FormElement text = client.get(DATA + "/text?file=case.yaml").form("Save");
    FormElement drop = client.get(DATA).form(DROP);
    FormElement match = client.get(DATA + "/match?file=spreads.csv").form("Save");
    client.submit(first, "tax.rate", "25%");
    assertThat(client.submit(second, "own-funds.tier-3", "1000").status()).isEqualTo(200);
    Client.Answer clash = client.submit(second, "tax.rate", "30%");
    assertThat(clash.status()).isEqualTo(422);
    assertThat(clash.text()).contains("changed this to '25%'");
    assertThat(client.submit(text, "text", "date: 2025-12-31").status()).isEqualTo(409);
    assertThat(client.upload(drop, Map.of("assets.csv", bytes("id"))).status()).isEqualTo(409);
    client.submit(match, "decimal-mark", "point");
    assertThat(client.submit(match, "decimal-mark", "comma").status()).isEqualTo(409);
    assertThat(Files.readString(folder.resolve("case.yaml")))
        .contains(
            "rate: 25%", "tier-3: 1000", "decimal-mark: point", "# net assets on the tax basis");
    assertThat(Disk.files(home.resolve("earlier")))
        .hasSize(3)
        .allMatch(file -> file.endsWith("/case.yaml"));
  }

  @Test
  void aResultIsNotHandedOutOnceItsInputsHaveChanged() throws IOException {
    String result = Served.LIFE + "/work/close/files/result.json";
    FormElement record = client.get(Served.LIFE + "/review").form("Record the close");
    assertThat(client.get(result).status()).isEqualTo(200);
    Files.writeString(folder.resolve("assets.csv"), "\n", StandardOpenOption.APPEND);
    assertThat(client.get(result).status()).isEqualTo(409);
    assertThat(client.get(DATA).page().select(".tile")).isEmpty();
    assertThat(client.submit(record, "name", "Pia").status()).isEqualTo(409);
  }

  @Test
  void theNextQuarterKeepsNoFigureAndNoFileOfTheLast() throws IOException {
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

  @Test
  void aSecondSheetForATableMustBeSaidToAddOrToReplace() throws IOException {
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

  @Test
  void aSchedulerUploadsClosesFetchesAndRecords() throws IOException {
    byte[] more =
        bytes(
            Files.readString(folder.resolve("case.yaml"))
                .replace("other-assets: 62100000", "other-assets: 72100000"));
    double before = closed().at("/close/figures/with-va.own-funds.eligible-scr").asDouble();
    assertThat(client.api(Served.TOKEN, "PUT", Served.LIFE + "/files/case.yaml", more).status())
        .isEqualTo(409);
    String seen = client.api(Served.TOKEN, "GET", Served.LIFE).json().get("revision").asText();
    String revision =
        client
            .api(Served.TOKEN, "PUT", Served.LIFE + "/files/case.yaml", more, "If-Match", seen)
            .json()
            .get("revision")
            .asText();
    assertThat(closed().get("state").asText()).isEqualTo("out-of-date");
    assertThat(client.api(Served.TOKEN, "POST", Served.LIFE + "/work/close").status())
        .isEqualTo(202);
    assertThat(closed().at("/close/figures/with-va.own-funds.eligible-scr").asDouble())
        .isGreaterThan(before);

    Command.run("run", folder, "--out", home.resolve("out"));
    assertThat(closed().get("files"))
        .hasSize(5)
        .allSatisfy(
            name ->
                assertThat(home.resolve("out").resolve(name.asText()))
                    .hasBinaryContent(
                        client
                            .api(
                                Served.TOKEN,
                                "GET",
                                Served.LIFE + "/work/close/files/" + name.asText())
                            .bytes()));
    assertThat(
            client
                .api(Served.TOKEN, "POST", Served.LIFE + "/record?name=Scheduler&revision=" + seen)
                .status())
        .isEqualTo(409);
    assertThat(
            client
                .api(
                    Served.TOKEN,
                    "POST",
                    Served.LIFE + "/record?name=Scheduler&revision=" + revision)
                .status())
        .isEqualTo(202);
    assertThat(ended("/record").get("state").asText()).isEqualTo("done");
    assertThat(client.api(Served.TOKEN, "GET", Served.LIFE).json().at("/closes/0/state").asText())
        .isEqualTo("recorded");
    assertThat(Command.run("ledger", "replay", "1", "--ledger", home.resolve("ledger")).status())
        .isZero();
  }

  @Test
  void usersTextStaysTextOnEveryPage() throws IOException {
    String script = "\"'><script>alert(1)</script></textarea><img src=x>";
    client.submit(
        client.get(SETTINGS).form("Save"),
        "undertaking.name",
        script,
        "filing.cells",
        "S.01.02 R0010 C0010: " + script,
        "given-figure-0",
        "scr.default",
        "given-value-0",
        "1000000",
        "given-reason-0",
        script);
    client.submit(client.get(SETTINGS).form("Save"), "filing.cells", "");
    client.upload(
        client.get(DATA).form(DROP),
        Map.of(
            "it's & odd.csv", bytes("group,scenario,<script>,time\n<script>,<img src=x>,1,1\n")));
    client.press(client.settled(DATA), "Save the answers", "reason-static-with-profit", script);
    client.press(client.get(Served.LIFE + "/review"), "Record the close", "name", script);
    client.submit(
        client
            .get(
                "/undertakings/example-life/law/change?regime=sii-2027&parameter=va.general-application-ratio")
            .form("Save"),
        "title",
        script,
        "value",
        "90%",
        "source",
        script);
    Deque<String> waiting =
        new ArrayDeque<>(
            List.of(
                "/",
                "/undertakings/example-life/law?regime=own.script-alert-1-script-textarea-img-src-x"));
    Set<String> kinds = new HashSet<>();
    while (!waiting.isEmpty()) {
      Client.Answer answer = client.get(waiting.pop());
      assertThat(answer.status()).as(answer.path()).isEqualTo(200);
      if (answer.header("Content-Type").startsWith("text/html")
          && !answer.path().contains("/files/")) {
        assertThat(answer.page().select("script:not([src]), img")).as(answer.path()).isEmpty();
        assertThat(answer.page().text()).as(answer.path()).contains(script);
        answer.page().select("a[href^=/]").eachAttr("href").stream()
            .map(link -> link.replaceFirst("#.*", ""))
            .filter(
                link ->
                    kinds.add(
                        link.replaceAll("(parameter|from|after)=[^&]*|S\\.(?!01\\.02)[\\d.]+", "")))
            .forEach(waiting::add);
      }
    }
    assertThat(kinds).hasSizeGreaterThan(40);
  }

  @Test
  void anExportWithANewHeadingOrUnitIsNotClosedUntilItsMatchingIsSeen() throws IOException {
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

  @Test
  void aTotalIsNotSuggestedTogetherWithItsParts() {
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
  void theListOfExamplesHasEveryFileOfTheirFolders() {
    assertThat(Examples.names())
        .hasSize(4)
        .allSatisfy(
            name ->
                assertThat(Examples.files(name))
                    .containsKeys(
                        Disk.list(Path.of("examples", name)).stream()
                            .filter(Files::isRegularFile)
                            .map(Disk::name)
                            .toArray(String[]::new)));
  }

  @Test
  void theFormHasEveryValueOfACase() {
    assertThat(Setting.ALL.stream().map(Setting::key))
        .containsAll(
            Stream.of(
                    Stream.of(Item.values()).map(Item::key),
                    Stream.of(Permission.values()).map(Permission::key),
                    Stream.of(Election.values()).map(Election::key))
                .flatMap(keys -> keys)
                .toList());
  }

  private JsonNode closed() {
    return ended("/work/close");
  }

  private JsonNode ended(String work) {
    return Client.until(
        () -> client.api(Served.TOKEN, "GET", Served.LIFE + work).json(),
        status -> !status.get("state").asText().equals("running"));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
