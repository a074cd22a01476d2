package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.table.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A private Keycloak on loopback, from the zip that the variable KEYCLOAK names. It has the realm
 * of the tests' resources.
 */
final class Keycloak implements AutoCloseable {
  static final String SECRET = "the-secret-of-the-test-client";

  private final int port = Served.freePort();
  private final Process process;

  /** Skips the calling test if there is no such zip. */
  Keycloak(Path folder, int workbenchPort) throws IOException {
    String zip = System.getenv().getOrDefault("KEYCLOAK", "");
    assumeTrue(Files.isRegularFile(Path.of(zip)), "needs the path of Keycloak's zip in KEYCLOAK");
    try (ZipFile archive = new ZipFile(zip)) {
      for (ZipEntry entry : archive.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName().split("/", 2)[1]);
        Files.createDirectories(file.getParent());
        Files.copy(archive.getInputStream(entry), file);
      }
    }
    String realm =
        Files.readString(Path.of("src/test/resources/keycloak-realm.json"))
            .replace("WORKBENCH", "http://127.0.0.1:" + workbenchPort)
            .replace("SECRET", SECRET);
    Files.writeString(
        Files.createDirectories(folder.resolve("data/import")).resolve("firm-realm.json"), realm);
    folder.resolve("bin/kc.sh").toFile().setExecutable(true);
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                folder.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--http-host=127.0.0.1",
                "--http-port=" + port,
                "--import-realm")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
    process = builder.start();
    try {
      Client.until(
          () -> Content.of(log).text(),
          said -> said.contains("Listening on") || !process.isAlive());
      assertThat(process.isAlive()).as(Content.of(log).text()).isTrue();
    } catch (AssertionError e) {
      close();
      throw e;
    }
  }

  String issuer() {
    return "http://127.0.0.1:" + port + "/realms/firm";
  }

  /** An access token of the realm's scheduler, which is a program. */
  String schedulersToken() {
    return Client.until(
            () ->
                new Client(port)
                    .post(
                        issuer() + "/protocol/openid-connect/token",
                        "grant_type",
                        "client_credentials",
                        "client_id",
                        "scheduler",
                        "client_secret",
                        SECRET),
            answer -> answer.status() != 503)
        .json()
        .get("access_token")
        .asText();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
