package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Signatory;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.Stamp;
import dev.ballast.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogType;

/**
 * A team's quarter in Chromium, with a real identity provider, and a real PostgreSQL to which the
 * server can only append.
 */
@Tag("slow")
class KeycloakTest {
  private static final String CLOSE = "/undertakings/example-life/closes/1";

  @Test
  void twoPeopleSignInPrepareApproveAndSignOut(@TempDir Path folder) throws IOException {
    int port = Served.freePort();
    try (Keycloak keycloak = new Keycloak(folder.resolve("keycloak"), port);
        Postgres postgres = Postgres.start();
        Screen screen = new Screen()) {
      String owner = postgres.newDatabase();
      String role = postgres.newRole();
      Ledger.at(owner).setUp(role);
      String token = keycloak.schedulersToken();
      try (Served served =
          Served.team(
              folder.resolve("home"),
              port,
              keycloak.issuer(),
              Keycloak.SECRET,
              Postgres.as(role, owner),
              Clock.systemUTC())) {
        screen.open(served.link());
        signIn(screen, "pia");
        screen.check("team-start");
        screen.press("Example Life");
        screen.check("team-quarters-empty");
        screen.unfold("Bring in a case");
        screen
            .find("[type=file]")
            .sendKeys(Files.write(folder.resolve("case.zip"), Served.zipOfLife()).toString());
        screen.press("Bring it in");
        screen.press("Review");
        screen.press("Record the close");
        screen.press("Awaits approval");
        assertThat(screen.text()).as("she is a reviewer too").contains("You prepared this close");
        screen.press("Sign out");
        assertThat(screen.text()).contains("You are signed out");
        screen.check("signed-out");

        // Keycloak's session has ended too, or it would let her straight back in.
        screen.open(CLOSE);
        signIn(screen, "rolf");
        screen.choose("[name=reviewed]", " ");
        screen.press("Approve close 1");
        assertThat(screen.text()).contains("Approved by Rolf Reviewer");
        screen.check("team-approved");

        LedgerSnapshot ledger = Ledger.at(owner).snapshot();
        Stamp approver = ledger.approval(ledger.close(1)).orElseThrow().stamp();
        assertThat(List.of(ledger.close(1).stamp().signatory(), approver.signatory()))
            .containsExactly(
                new Signatory("Pia Preparer", keycloak.issuer(), "subject-of-pia"),
                new Signatory("Rolf Reviewer", keycloak.issuer(), "subject-of-rolf"));
        Client program = new Client(port);
        assertThat(program.api(token, "GET", Served.LIFE).json().at("/closes/0/state").asText())
            .isEqualTo("approved");
        assertThat(program.api(token, "POST", Served.LIFE + "/work/close").status())
            .as("a reader")
            .isEqualTo(403);
      }
    }
  }

  private static void signIn(Screen screen, String user) {
    screen.type("username", user);
    screen.type("password", "test-password");
    screen.leave(() -> screen.find("[name=password]").sendKeys(Keys.ENTER));
    screen.browser.manage().logs().get(LogType.BROWSER);
  }
}
