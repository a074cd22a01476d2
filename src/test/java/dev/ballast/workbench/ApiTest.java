package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A quarter through the JSON API. */
class ApiTest extends OneQuarter {
  @Test
  void aFileIsReplacedOnlyAtTheRevisionThatWasSeen() {
    addFiles();
    String file = Served.LIFE + "/files/assets.csv";
    String seen = client.api(Served.TOKEN, "GET", Served.LIFE).json().get("revision").asText();
    assertThat(client.api(Served.TOKEN, "PUT", file, bytes("id"), "If-Match", seen).status())
        .isEqualTo(200);
    assertThat(client.api(Served.TOKEN, "PUT", file, bytes("other"), "If-Match", seen).status())
        .isEqualTo(409);
    assertThat(client.api(Served.TOKEN, "GET", file).bytes()).isEqualTo(bytes("id"));
  }

  @Tag("slow")
  @Test
  void aSchedulerUploadsClosesFetchesAndRecords() throws IOException {
    addAndClose();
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

  private JsonNode closed() {
    return ended("/work/close");
  }

  private JsonNode ended(String work) {
    return Client.until(
        () -> client.api(Served.TOKEN, "GET", Served.LIFE + work).json(),
        status -> !status.get("state").asText().equals("running"));
  }
}
