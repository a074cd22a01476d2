package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.ballast.workbench.access.Secrets;
import dev.ballast.workbench.store.Records;
import dev.ballast.workbench.web.Links;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** An identity provider on loopback that signs whatever a test asks it to. */
final class Provider implements AutoCloseable {
  private final RSAKey key = newKey();
  private final HttpServer server;
  private final Map<String, Map<String, List<String>>> requests = new ConcurrentHashMap<>();
  private volatile Function<JWTClaimsSet.Builder, String> nextToken;

  Provider() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/.well-known/openid-configuration",
        exchange ->
            json(
                exchange,
                200,
                Map.of(
                    "issuer",
                    issuer(),
                    "authorization_endpoint",
                    issuer() + "/authorize",
                    "token_endpoint",
                    issuer() + "/token",
                    "jwks_uri",
                    issuer() + "/keys",
                    "subject_types_supported",
                    List.of("public"))));
    server.createContext("/keys", exchange -> json(exchange, 200, new JWKSet(key).toJSONObject()));
    server.createContext(
        "/authorize",
        exchange -> {
          Map<String, List<String>> query =
              URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
          String code = Secrets.fresh();
          requests.put(code, query);
          exchange
              .getResponseHeaders()
              .add(
                  "Location",
                  Links.with(
                      query.get("redirect_uri").get(0),
                      "code",
                      code,
                      "state",
                      query.get("state").get(0)));
          json(exchange, 303, Map.of());
        });
    server.createContext(
        "/token",
        exchange -> {
          Map<String, List<String>> form =
              URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          Map<String, List<String>> asked = requests.remove(form.get("code").get(0));
          if (!CodeChallenge.compute(
                  CodeChallengeMethod.S256, new CodeVerifier(form.get("code_verifier").get(0)))
              .getValue()
              .equals(asked.get("code_challenge").get(0))) {
            json(exchange, 400, Map.of("error", "invalid_grant"));
            return;
          }
          json(
              exchange,
              200,
              Map.of(
                  "access_token",
                  "unused",
                  "token_type",
                  "Bearer",
                  "id_token",
                  nextToken.apply(claims().claim("nonce", asked.get("nonce").get(0)))));
        });
    server.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Sound claims, of a person who has no role yet. */
  JWTClaimsSet.Builder claims() {
    Instant now = Clock.systemUTC().instant();
    return new JWTClaimsSet.Builder()
        .issuer(issuer())
        .audience("ballast")
        .subject("someone")
        .issueTime(Date.from(now))
        .expirationTime(Date.from(now.plusSeconds(3600)));
  }

  String token(String name, String... roles) {
    return signed(of(claims(), name, roles));
  }

  Client signIn(Served served, String name, String... roles) {
    Client client = new Client(served.port());
    assertThat(signIn(client, claims -> signed(of(claims, name, roles))).status()).isEqualTo(200);
    return client;
  }

  /** Signs in with whatever identity token the function makes of sound claims. */
  Client.Answer signIn(Client client, Function<JWTClaimsSet.Builder, String> token) {
    nextToken = token;
    return client.get("/");
  }

  String signed(JWTClaimsSet.Builder claims) {
    return signed(claims, key);
  }

  /** Signed with a stranger's key, under the id of the provider's own. */
  static String forged(JWTClaimsSet.Builder claims) {
    return signed(claims, newKey());
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static JWTClaimsSet.Builder of(
      JWTClaimsSet.Builder claims, String name, String... roles) {
    return claims.subject("id-of-" + name).claim("name", name).claim("roles", List.of(roles));
  }

  private static String signed(JWTClaimsSet.Builder claims, RSAKey with) {
    try {
      SignedJWT token =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(with.getKeyID()).build(),
              claims.build());
      token.sign(new RSASSASigner(with));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  private static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("key").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void json(HttpExchange exchange, int status, Object body) throws IOException {
    byte[] bytes = Records.json(body);
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }
}
