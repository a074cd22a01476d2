package dev.ballast.workbench.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Recent;
import dev.ballast.workbench.store.Unavailable;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For a team: OpenID Connect's code flow with PKCE. The provider is first asked when somebody signs
 * in, so that the server starts without it.
 */
public final class OpenIdEntrance implements Entrance {
  public static final String RETURN_PATH = "/signed-in";
  public static final String FAREWELL_PATH = "/signed-out";

  private static final int PATIENCE_MILLIS = 15_000;
  private static final int MOST_PENDING = 10_000;

  private final TeamConfig config;
  private final String secret;
  private final Recent<String, Pending> pending = new Recent<>(MOST_PENDING);
  private volatile @Nullable Provider provider;

  private record Pending(String browser, Nonce nonce, CodeVerifier verifier, String next) {}

  private record Provider(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

  /** The secret is empty for a public client. */
  public OpenIdEntrance(TeamConfig config, String secret) {
    this.config = config;
    this.secret = secret;
  }

  @Override
  public Optional<URI> invite(String browser, String next) {
    State state = new State();
    Pending visit = new Pending(browser, new Nonce(), new CodeVerifier(), next);
    URI page =
        new AuthenticationRequest.Builder(
                ResponseType.CODE, new Scope("openid", "profile"), client(), own(RETURN_PATH))
            .endpointURI(provider().metadata().getAuthorizationEndpointURI())
            .state(state)
            .nonce(visit.nonce())
            .codeChallenge(visit.verifier(), CodeChallengeMethod.S256)
            .build()
            .toURI();
    pending.put(state.getValue(), visit);
    return Optional.of(page);
  }

  @Override
  public Arrival arrive(Map<String, List<String>> query, String browser) {
    Pending visit =
        first(query, "state")
            .flatMap(pending::remove)
            .filter(started -> Secrets.areEqual(started.browser(), browser))
            .orElseThrow(
                () -> refused("This browser did not start this sign-in, or it has been used."));
    AuthorizationCode code =
        new AuthorizationCode(
            first(query, "code")
                .orElseThrow(() -> refused("The identity provider did not let you in.")));
    AuthorizationGrant grant = new AuthorizationCodeGrant(code, own(RETURN_PATH), visit.verifier());
    URI endpoint = provider().metadata().getTokenEndpointURI();
    HTTPRequest request =
        (secret.isEmpty()
                ? new TokenRequest.Builder(endpoint, client(), grant)
                : new TokenRequest.Builder(
                    endpoint, new ClientSecretBasic(client(), new Secret(secret)), grant))
            .build()
            .toHTTPRequest();
    request.setConnectTimeout(PATIENCE_MILLIS);
    request.setReadTimeout(PATIENCE_MILLIS);
    try {
      TokenResponse response = OIDCTokenResponseParser.parse(request.send());
      JWT token =
          response instanceof OIDCTokenResponse granted
              ? granted.getOIDCTokens().getIDToken()
              : null;
      if (token == null) {
        throw refused(
            "The identity provider gave no identity. If this persists, whoever runs the server"
                + " should check the client's id and secret.");
      }
      IDTokenValidator validator =
          new IDTokenValidator(issuer(), client(), provider().keys(), null);
      return new Arrival(
          person(validator.validate(token, visit.nonce()).toJWTClaimsSet()),
          token.serialize(),
          visit.next());
    } catch (IOException | KeySourceException e) {
      throw unreachable();
    } catch (GeneralException | BadJOSEException | JOSEException e) {
      throw refused("The identity provider's answer is not valid.");
    }
  }

  @Override
  public Optional<Person> bearer(String token) {
    DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    processor.setJWSTypeVerifier(
        new DefaultJOSEObjectTypeVerifier<>(
            new HashSet<>(Arrays.asList(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null))));
    processor.setJWSKeySelector(provider().keys());
    // A nonce marks an ID token, which passes through the browser at sign-out and must open
    // nothing.
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            new HashSet<>(List.of(config.audience())),
            new JWTClaimsSet.Builder().issuer(issuer().getValue()).build(),
            new HashSet<>(List.of("sub", "exp")),
            new HashSet<>(List.of("nonce"))));
    try {
      return Optional.of(person(processor.process(token, null)));
    } catch (KeySourceException e) {
      throw unreachable();
    } catch (ParseException | BadJOSEException | JOSEException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<URI> leave(Arrival arrival) {
    URI endpoint = provider().metadata().getEndSessionEndpointURI();
    try {
      return endpoint == null
          ? Optional.empty()
          : Optional.of(
              new LogoutRequest(
                      endpoint, JWTParser.parse(arrival.proof()), own(FAREWELL_PATH), null)
                  .toURI());
    } catch (ParseException e) {
      throw new IllegalStateException("The token was parsed before", e);
    }
  }

  private Person person(JWTClaimsSet claims) {
    Object roles = claims.getClaims();
    for (String key : config.rolesClaim()) {
      roles = roles instanceof Map<?, ?> section ? section.get(key) : null;
    }
    String name =
        Stream.of("name", "preferred_username")
            .map(claims::getClaim)
            .filter(String.class::isInstance)
            .map(String.class::cast)
            .findFirst()
            .orElse(claims.getSubject());
    return Person.signedIn(
        name, claims.getIssuer(), claims.getSubject(), YamlDocument.asList(roles));
  }

  private Provider provider() {
    Provider known = provider;
    if (known == null) {
      try {
        OIDCProviderMetadata metadata =
            OIDCProviderMetadata.resolve(issuer(), PATIENCE_MILLIS, PATIENCE_MILLIS);
        // Public keys only: a token that is unsigned, or signed with a shared secret, finds no key.
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        known =
            new Provider(
                metadata,
                new JWSVerificationKeySelector<>(
                    algorithms,
                    JWKSourceBuilder.<SecurityContext>create(
                            metadata.getJWKSetURI().toURL(),
                            new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS))
                        .refreshAheadCache(false)
                        .build()));
      } catch (IOException | GeneralException e) {
        throw unreachable();
      }
      provider = known;
    }
    return known;
  }

  private Issuer issuer() {
    return new Issuer(config.issuer());
  }

  private ClientID client() {
    return new ClientID(config.clientId());
  }

  private URI own(String path) {
    return URI.create(config.origin() + path);
  }

  private static Optional<String> first(Map<String, List<String>> query, String name) {
    return query.getOrDefault(name, List.of()).stream()
        .filter(value -> !value.isBlank())
        .findFirst();
  }

  private static Denied refused(String why) {
    return new Denied(401, why + " Sign in again.");
  }

  private Unavailable unreachable() {
    return new Unavailable(
        "The identity provider at "
            + config.issuer()
            + " does not answer as it should. Try again, or tell whoever runs the server.");
  }
}
