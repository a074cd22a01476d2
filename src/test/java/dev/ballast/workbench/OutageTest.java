package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.cli.Main;
import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.testing.Command;
import dev.ballast.testing.Postgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the server has acknowledged survives its being killed, and it survives its database's going
 * away.
 */
@Tag("slow")
class OutageTest {
  private static final String DATA = Served.LIFE + "/data";
  private static final String CLOSE = "/undertakings/example-life/closes/";

  @TempDir Path home;
  private final int port = Served.freePort();
  private Process server;

  @AfterEach
  void stop() throws InterruptedException {
    if (server != null) {
      kill();
    }
  }

  @Test
  void killedDuringAnUploadACloseAndAnApprovalItLosesNothingAcknowledged() throws Exception {
    Client first = start();
    first.press(first.get("/"), "Example Life", "example", "life-2025");
    assertThat(Command.run("serve", "--home", home, "--port", 0).err())
        .contains("in use by another workbench");

    byte[] large = "a line of a document\n".repeat(200_000).getBytes(UTF_8);
    List<String> stored = new CopyOnWriteArrayList<>();
    BackgroundTask<Boolean> uploads =
        BackgroundTask.start(
            () -> {
              for (int i = 0;
                  first
                          .api(Served.TOKEN, "PUT", Served.LIFE + "/files/note-" + i + ".md", large)
                          .status()
                      == 200;
                  i++) {
                stored.add("note-" + i + ".md");
              }
              return true;
            });
    Client.until(stored::size, count -> count >= 5);
    kill();
    assertThatThrownBy(uploads::await)
        .as("an upload was cut off")
        .isInstanceOf(UncheckedIOException.class);
    Client second = start();
    List<String> notes =
        second
            .api(Served.TOKEN, "GET", Served.LIFE)
            .json()
            .get("files")
            .valueStream()
            .map(JsonNode::asText)
            .filter(name -> name.startsWith("note-"))
            .toList();
    assertThat(notes)
        .containsAll(stored)
        .allSatisfy(
            name ->
                assertThat(second.api(Served.TOKEN, "GET", Served.LIFE + "/files/" + name).bytes())
                    .isEqualTo(large));

    assertThat(
            second
                .submit(second.get(DATA + "/settings").form("Save"), "tax.rate", "24%")
                .page()
                .select(".progress"))
        .as("the close is running")
        .isNotEmpty();
    kill();
    Client client = start();
    assertThat(client.get(DATA).text()).contains("The server stopped before this was finished");
    assertThat(client.get(DATA + "/settings").page().select("[name=tax.rate]").val())
        .isEqualTo("24%");
    client.press(client.get(DATA), "Close the quarter");
    byte[] result = client.get(Served.LIFE + "/work/close/files/result.json").bytes();
    assertThat(
            client
                .press(client.get(Served.LIFE + "/review"), "Record the close", "name", "Pia")
                .text())
        .contains("Recorded as close 1");

    // Each try gives the approval longer, until one is acknowledged or has got through
    // unacknowledged.
    for (int millis = 20; !client.get(CLOSE + 1).text().contains("Approved by Rolf"); millis *= 8) {
      Client reviewer = client;
      FormElement form = reviewer.get(CLOSE + 1).form("Approve close 1");
      CompletableFuture<Integer> status =
          CompletableFuture.supplyAsync(
                  () ->
                      reviewer
                          .post(
                              form.attr("action"),
                              "csrf",
                              form.select("[name=csrf]").val(),
                              "hash",
                              form.select("[name=hash]").val(),
                              "name",
                              "Rolf")
                          .status())
              .exceptionally(cutOff -> 0);
      status.copy().completeOnTimeout(0, millis, TimeUnit.MILLISECONDS).join();
      kill();
      assertThat(Command.run("ledger", "check", "--ledger", home.resolve("ledger")).status())
          .isZero();
      client = start();
      assertThat(status.join()).isIn(0, 303);
      assertThat(client.get(CLOSE + 1).text())
          .contains(status.join() == 303 ? "Approved by Rolf" : "prepared by Pia");
    }
    assertThat(client.get(Served.LIFE + "/work/close/files/result.json").bytes()).isEqualTo(result);
    assertThat(client.get("/undertakings/example-life/log").text())
        .contains(stored)
        .contains("tax.rate", "record: close 1");
  }

  @Test
  void whilePostgresqlIsDownItSaysSoAndAfterwardsWorkGoesOn() {
    try (Postgres postgres = Postgres.start();
        Served served = Served.alone(home, postgres.newDatabase())) {
      Client client = served.withLife();
      client.press(client.get(Served.LIFE + "/review"), "Record the close", "name", "Pia");
      FormElement approval = client.get(CLOSE + 1).form("Approve close 1");

      postgres.stop();
      Client.Answer refused = client.submit(approval, "name", "Rolf");
      assertThat(refused.status()).isEqualTo(503);
      assertThat(refused.text()).contains("The ledger", "PostgreSQL");
      assertThat(client.get("/health").status()).isEqualTo(503);
      assertThat(client.get("/undertakings/example-life").text())
          .contains("The ledger", "31 December 2025");
      assertThat(client.press(client.get(DATA + "/settings"), "Save", "tax.rate", "24%").text())
          .contains("The ledger");

      postgres.restart();
      assertThat(client.submit(approval, "name", "Rolf").text()).contains("Approved by Rolf");
      assertThat(client.press(client.get(DATA), "Try again").page().select(".tile")).isNotEmpty();
      Client.until(() -> client.get("/health").status(), status -> status == 200);
    }
  }

  private Client start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--home",
                home.toString(),
                "--port",
                String.valueOf(port),
                "--no-browser")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("BALLAST_TOKEN", Served.TOKEN);
    server = builder.start();
    String link =
        server
            .inputReader(UTF_8)
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("http://"))
            .findFirst()
            .orElseThrow();
    Client client = new Client(port);
    client.get(link);
    return client;
  }

  private void kill() throws InterruptedException {
    server.destroyForcibly().waitFor();
  }
}
