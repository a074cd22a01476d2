package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.testing.Command;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.web.Route;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Who may do what on a team's server. The expected answers are written from the manual's table of
 * roles, not from the routes.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final Set<String> OPEN =
      Set.of(
          "/health",
          "/assets/{name}",
          "/sign-in",
          "/signed-in",
          "/signed-out",
          "/api/v1/openapi.yaml");
  private static final Pattern CALCULATES =
      Pattern.compile(".*(/work/\\{task}|/\\{close}/change)(/cancel)?");
  private static final Pattern EDITS = Pattern.compile(".*(/data/match|/law/change)");

  private final AtomicLong hoursOn = new AtomicLong();
  private Path home;
  private Provider provider;
  private Served served;
  private Client preparer;
  private boolean recorded;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    home = folder;
    provider = new Provider();
    InstantSource time = () -> Clock.systemUTC().instant().plus(Duration.ofHours(hoursOn.get()));
    served =
        Served.team(
            home, Served.freePort(), provider.issuer(), "", null, time.withZone(ZoneOffset.UTC));
    preparer = provider.signIn(served, "Pia " + SCRIPT, "example-life:preparer");
    Served.placeLife(home);
  }

  /** Brings the case in and records it as close 1, once. The quick tests do without. */
  private void recordClose() {
    if (!recorded) {
      Disk.discard(Served.folderOfLife(home));
      preparer.upload(
          preparer.get("/undertakings/example-life").form("Bring it in"),
          Map.of("case.zip", Served.zipOfLife()));
      preparer.press(preparer.settled(Served.LIFE + "/review"), "Record the close");
      recorded = true;
    }
  }

  @AfterAll
  void stop() {
    provider.close();
    served.close();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"reader", "preparer", "reviewer"})
  void eachRoleIsLetThroughItsRoutesAndNoOthers(String role) {
    recordClose();
    assertRoutesOf(role);
  }

  @Tag("slow")
  @Test
  void aReaderCanChangeNothing() {
    assertRoutesOf("reader");
  }

  private void assertRoutesOf(String role) {
    Client client = provider.signIn(served, role, "example-life:" + role);
    String token = provider.token(role, "example-life:" + role);
    for (Route route : about("{undertaking}")) {
      boolean allowed;
      if (route.path().endsWith("/approve")) {
        allowed = role.equals("reviewer");
      } else if (route.changes() && CALCULATES.matcher(route.path()).matches()) {
        allowed = !role.equals("reader");
      } else {
        allowed =
            role.equals("preparer") || !(route.changes() || EDITS.matcher(route.path()).matches());
      }
      Client.Answer answer = call(client, token, route, client.csrf());
      if (allowed) {
        assertThat(answer.status()).as(route.toString()).isIn(200, 202, 303, 404, 409, 413, 422);
        assertThat(answer.header("Location")).doesNotContain("/sign-in");
      } else {
        assertThat(answer.status()).as(route.toString()).isEqualTo(403);
      }
    }
    for (String page :
        List.of(
            "data",
            "runs",
            "position",
            "filing",
            "review",
            "evidence",
            "data/settings",
            "data/case.zip")) {
      assertThat(client.get(Served.LIFE + "/" + page).status()).as(page).isEqualTo(200);
    }
    assertThat(client.post("/undertakings", "csrf", client.csrf(), "example", "life-2025").status())
        .isEqualTo(403);
  }

  @Test
  void signedOutNothingIsShownOrChanged() {
    assertThat(Routes.ALL).hasSizeGreaterThan(60);
    for (Route route : Routes.ALL.stream().filter(each -> !OPEN.contains(each.path())).toList()) {
      Client.Answer answer = call(new Client(served.port()), "", route, "");
      assertThat(answer.status())
          .as(route.toString())
          .isEqualTo(route.isApi() || route.changes() ? 401 : 303);
      assertThat(answer.header("Location")).matches("(/sign-in\\?.*)?");
      assertThat(new String(answer.bytes(), UTF_8)).doesNotContain("Example Life");
    }
    assertThat(new Client(served.port()).get("/health").json().get("status").asText())
        .isEqualTo("ok");
  }

  @Tag("slow")
  @Test
  void toAnotherUndertakingsUserThisOneDoesNotExist() {
    recordClose();
    String[] roles = {
      "other:reader", "other:preparer", "other:reviewer", "example-life:owner", "preparer"
    };
    Client stranger = provider.signIn(served, "Otto", roles);
    for (Route route : about("{undertaking}")) {
      Client.Answer answer = call(stranger, provider.token("Otto", roles), route, stranger.csrf());
      assertThat(answer.status()).as(route.toString()).isEqualTo(404);
      assertThat(new String(answer.bytes(), UTF_8)).doesNotContain("Example Life");
    }
    assertThat(stranger.get("/").text()).contains("Other").doesNotContain("Example Life");
    assertThat(
            stranger
                .api(provider.token("Otto", roles), "GET", "/undertakings")
                .json()
                .findValuesAsText("id"))
        .containsExactly("other");
    // The ledger is shared, so neither a close's id nor a borrowed name may reach across.
    assertThat(stranger.get("/undertakings/other/closes/1").status()).isEqualTo(404);
    assertThat(stranger.get("/undertakings/other/closes/1/files/result.json").status())
        .isEqualTo(404);
    Client.Answer borrowed =
        stranger.upload(
            stranger.get("/undertakings/other").form("Bring it in"),
            Map.of("case.zip", Served.zipOfLife()));
    assertThat(borrowed.status()).isEqualTo(422);
    assertThat(borrowed.text()).contains("undertaking.lei", "undertaking.name");
  }

  @Tag("slow")
  @Test
  void everyChangeNeedsThisSessionsCsrfTokenAndThisOrigin() {
    Client client =
        provider.signIn(served, "Max", "example-life:preparer", "example-life:reviewer");
    for (Route route :
        Routes.ALL.stream().filter(each -> each.changes() && !each.isApi()).toList()) {
      assertThat(call(client, "", route, "").status()).as(route.toString()).isEqualTo(403);
      assertThat(call(client, "", route, preparer.csrf()).status())
          .as(route.toString())
          .isEqualTo(403);
    }
    assertThat(
            client
                .send(
                    "POST",
                    Served.LIFE + "/work/close?csrf=" + client.csrf(),
                    new byte[0],
                    "Origin",
                    "https://elsewhere.example")
                .status())
        .isEqualTo(403);
    assertThat(client.send("GET", "/api/v1/undertakings", new byte[0]).status())
        .as("a cookie on the API")
        .isEqualTo(401);
  }

  @Test
  void aForeignHostIsRefusedOnEveryRoute() throws IOException {
    for (Route route : Routes.ALL) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.port())) {
        socket
            .getOutputStream()
            .write(
                (route.method()
                        + " "
                        + address(route)
                        + " HTTP/1.1\r\nHost: elsewhere.example:"
                        + served.port()
                        + "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
                    .getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
            .as(route.toString())
            .startsWith("HTTP/1.1 421");
      }
    }
  }

  @Tag("slow")
  @Test
  void expiredAndForgedTokensOpenNothing() {
    Map<String, Function<JWTClaimsSet.Builder, String>> bad =
        Map.of(
            "expired",
                claims ->
                    provider.signed(
                        claims.expirationTime(
                            Date.from(Clock.systemUTC().instant().minusSeconds(300)))),
            "endless", claims -> provider.signed(claims.expirationTime(null)),
            "forged", Provider::forged,
            "unsigned", claims -> new PlainJWT(claims.build()).serialize(),
            "for another client", claims -> provider.signed(claims.audience("other")),
            "of another issuer",
                claims -> provider.signed(claims.issuer("https://elsewhere.example")),
            "of another sign-in", claims -> provider.signed(claims.claim("nonce", "another")));
    bad.forEach(
        (kind, token) -> {
          Client client = new Client(served.port());
          assertThat(provider.signIn(client, token).status()).as(kind).isEqualTo(401);
          assertThat(client.send("GET", "/", new byte[0]).status()).as(kind).isEqualTo(303);
          assertThat(client.api(token.apply(provider.claims()), "GET", "/undertakings").status())
              .as(kind)
              .isEqualTo(401);
        });
    assertThat(preparer.api(provider.signed(provider.claims()), "GET", "/undertakings").status())
        .isEqualTo(200);
  }

  @Test
  void aSignInServesOnlyTheBrowserThatBeganItAndLeadsNowhereElse() {
    provider.signIn(served, "Ida");
    Client first = new Client(served.port());
    String back =
        first
            .send("GET", first.send("GET", "/sign-in", new byte[0]).header("Location"), new byte[0])
            .header("Location");
    assertThat(new Client(served.port()).get(back).status()).isEqualTo(401);
    back =
        first
            .send(
                "GET",
                first
                    .send("GET", "/sign-in?next=//elsewhere.example", new byte[0])
                    .header("Location"),
                new byte[0])
            .header("Location");
    Client.Answer arrived = first.send("GET", back, new byte[0]);
    assertThat(arrived.header("Location")).isEqualTo("/");
    assertThat(arrived.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    assertThat(first.send("GET", back, new byte[0]).status()).as("used twice").isEqualTo(401);
  }

  @Test
  void aSessionEndsAtSignOutAndAfterEightHours() {
    Client client = provider.signIn(served, "Ida", "example-life:reader");
    Client stolen = client.copy();
    assertThat(client.submit(client.get("/").form("Sign out")).text()).contains("signed out");
    assertThat(stolen.send("GET", "/", new byte[0]).status()).isEqualTo(303);
    hoursOn.set(8);
    int late = preparer.send("GET", "/", new byte[0]).status();
    hoursOn.set(0);
    assertThat(late).isEqualTo(303);
  }

  @Tag("slow")
  @Test
  void thePreparerCannotApproveUnderAnyName() {
    recordClose();
    String close = "/undertakings/example-life/closes/1";
    Client reviewer = provider.signIn(served, "Rolf", "example-life:reviewer");
    FormElement form = reviewer.get(close).form("Approve close 1");
    Client same = new Client(served.port());
    provider.signIn(
        same,
        claims ->
            provider.signed(
                claims
                    .subject("id-of-Pia " + SCRIPT)
                    .claim("name", "Another name")
                    .claim("roles", List.of("example-life:reviewer"))));
    Client.Answer refused = same.submit(form, "csrf", same.csrf(), "name", "Rolf");
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("A second person");
    assertThat(reviewer.submit(form, "name", "Somebody else").text())
        .contains("Approved by Rolf", provider.issuer())
        .doesNotContain("Somebody else");
    assertThat(reviewer.get("/undertakings/example-life/log").text())
        .contains("approve: close 1, by Rolf", "refused", "record: close 1");
  }

  @Tag("slow")
  @Test
  void aPersonsNameStaysText() {
    recordClose();
    for (String page :
        List.of(
            "/",
            "/undertakings/example-life",
            "/undertakings/example-life/log",
            "/undertakings/example-life/closes/1",
            Served.LIFE + "/review")) {
      Client.Answer answer = preparer.get(page);
      assertThat(answer.page().text()).contains(SCRIPT);
      assertThat(answer.page().select("script:not([src])")).isEmpty();
      assertThat(answer.header("Content-Security-Policy"))
          .startsWith("default-src 'self';")
          .doesNotContain("unsafe");
    }
  }

  @Test
  void aConfigurationWithoutSignInOrWithPlainHttpIsRefused() throws IOException {
    Path config = Files.writeString(home.resolve("team.yaml"), "listen: 0.0.0.0\n");
    Command.run("serve", "--config", config).assertRefused("sign-in & loopback");
    Files.writeString(
        config,
        """
        address: http://ballast.example
        sign-in: {issuer: 'http://id.example', client-id: x}
        undertakings: {A B: {name: A}}
        """);
    Command.run("serve", "--config", config)
        .assertRefused(
            "line 1 & address & https",
            "line 2 & issuer & https",
            "line 3 & lei",
            "line 3 & small letters");
  }

  @Test
  void theOpenApiDescriptionHasEveryRouteOfTheApi() {
    Object paths =
        YamlDocument.of(Content.of("openapi.yaml", preparer.get("/api/v1/openapi.yaml").bytes()))
            .get("paths");
    List<String> described =
        YamlDocument.asMap(paths).entrySet().stream()
            .flatMap(
                path ->
                    YamlDocument.asMap(path.getValue()).keySet().stream()
                        .filter(key -> !key.equals("parameters"))
                        .map(
                            method -> method.toUpperCase(Locale.ROOT) + " /api/v1" + path.getKey()))
            .toList();
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            about("/api/").stream()
                .map(route -> route.method() + " " + route.path().replace("<name>", "{name}"))
                .toList());
  }

  private static List<Route> about(String part) {
    return Routes.ALL.stream().filter(route -> route.path().contains(part)).toList();
  }

  private static String address(Route route) {
    return route
        .path()
        .replace("{undertaking}", "example-life")
        .replace("{quarter}", "2025-12-31")
        .replace("{close}", "1")
        .replace("{task}", "close")
        .replace("{code}", "S.02.01")
        .replace("{name}", "result.json")
        .replace("<name>", "assets.csv");
  }

  /** The request has no fields, so whoever is let through changes nothing. */
  private static Client.Answer call(Client client, String token, Route route, String csrf) {
    if (route.isApi()) {
      return client.send(
          route.method(), address(route), new byte[0], "Authorization", "Bearer " + token);
    }
    return route.changes()
        ? client.post(address(route), "csrf", csrf)
        : client.send("GET", address(route), new byte[0]);
  }
}
