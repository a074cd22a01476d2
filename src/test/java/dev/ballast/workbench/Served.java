package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.eiopa.Publications;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Rules;
import dev.ballast.workbench.access.TeamConfig;
import dev.ballast.workbench.data.Examples;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A workbench in this process, on a free port of loopback. It must meet no fault of its own. */
final class Served implements AutoCloseable {
  static final String TOKEN = "a-token-for-the-tests-of-the-workbench";
  static final String LIFE = "/undertakings/example-life/quarters/2025-12-31";
  static final String LEI = "9999000201EXAMPLE041";

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Workbench workbench;

  private Served(Path home, int port, String ledger, TeamConfig team, String secret, Clock clock) {
    this.workbench =
        Workbench.start(
            new Workbench.Options(
                home,
                port,
                ledger,
                team,
                secret,
                Rules.CALCULATOR,
                Publications::read,
                clock,
                faults::add));
  }

  static Served alone(Path home) {
    return alone(home, null);
  }

  static Served alone(Path home, String ledger) {
    return new Served(home, 0, ledger, null, TOKEN, Clock.systemUTC());
  }

  /** A team's server for the life example, and for one other undertaking. */
  static Served team(
      Path home, int port, String issuer, String secret, String ledger, Clock clock) {
    String config =
        """
        address: http://127.0.0.1:%s
        sign-in: {issuer: "%s", client-id: ballast}
        undertakings:
          example-life: {name: Example Life, lei: %s}
          other: {name: Other, lei: 9999000204EXAMPLE024}
        """
            .formatted(port, issuer, LEI);
    return new Served(
        home,
        port,
        ledger,
        TeamConfig.read(Content.of("team.yaml", config.getBytes(UTF_8))),
        secret,
        clock);
  }

  static int freePort() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] zipOfLife() {
    return Bundle.write("case.zip", Examples.files("life-2025"));
  }

  /**
   * Puts the life example into a home as if by hand, so that no close is started. Gives its folder.
   */
  static Path placeLife(Path home) {
    Path folder = folderOfLife(home);
    Examples.files("life-2025").forEach((name, bytes) -> Disk.write(folder.resolve(name), bytes));
    return folder;
  }

  static Path folderOfLife(Path home) {
    return home.resolve(LIFE.substring(1).replace("quarters/", ""));
  }

  int port() {
    return workbench.port();
  }

  String link() {
    return workbench.link();
  }

  /** A browser that has opened the printed link. */
  Client client() {
    Client client = new Client(port());
    client.get(link());
    return client;
  }

  /** The same, with the life example added and closed. */
  Client withLife() {
    Client client = client();
    client.press(client.get("/"), "Example Life", "example", "life-2025");
    return client;
  }

  @Override
  public void close() {
    workbench.close();
    assertThat(faults).isEmpty();
  }
}
