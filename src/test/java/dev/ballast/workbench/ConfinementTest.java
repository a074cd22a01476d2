package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Bundle;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a user sends stays inside its case, and stays text. */
class ConfinementTest extends OneQuarter {
  @Test
  void onlyTheLinkLetsABrowserIn() {
    addFiles();
    assertThat(new Client(served.port()).get(DATA).status()).isEqualTo(401);
    assertThat(new Client(served.port()).get("/sign-in?token=" + Served.TOKEN + "x").status())
        .isEqualTo(401);
    assertThat(client.api("guess", "GET", "/undertakings").status()).isEqualTo(401);
  }

  @Tag("slow")
  @Test
  void aCaseCannotReachOutsideItsFolderOrBringRules() throws IOException {
    addFiles();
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

  @Tag("slow")
  @Test
  void usersTextStaysTextOnEveryPage() throws IOException {
    addAndClose();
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
}
