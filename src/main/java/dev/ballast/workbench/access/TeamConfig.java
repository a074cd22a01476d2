package dev.ballast.workbench.access;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.workbench.store.Insurer;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The file that {@code --config} names. docs/server.md describes its keys.
 *
 * @param address where users reach the server, which is the proxy's address
 * @param listen the interface that the server itself listens on
 * @param rolesClaim the path to the claim that lists a person's roles
 */
public record TeamConfig(
    URI address,
    String listen,
    URI issuer,
    String clientId,
    String audience,
    List<String> rolesClaim,
    Duration sessionLife,
    List<Insurer> insurers) {
  public static final String LOOPBACK = "127.0.0.1";

  private static final int WORKING_DAY_MINUTES = 8 * 60;

  public static TeamConfig read(Content file) {
    Problems problems = new Problems();
    Yaml yaml = Yaml.parse(file, problems).allowing("address", "listen", "sign-in", "undertakings");
    Yaml signIn =
        yaml.get("sign-in")
            .allowing("issuer", "client-id", "audience", "roles-claim", "session-minutes");
    if (signIn.isAbsent()) {
      throw new Refusal(
          Location.of(file.name()),
          "has no section 'sign-in'. Without sign-in the workbench serves one person, on loopback"
              + " only: leave out --config for that.");
    }
    String client = signIn.get("client-id").required().text();
    Optional<URI> address = yaml.get("address").required().as(TeamConfig::secure);
    if (address.filter(uri -> !uri.getPath().matches("/?")).isPresent()) {
      yaml.get("address").reject("the workbench needs a host name of its own. Leave out the path.");
    }
    Optional<URI> issuer = signIn.get("issuer").required().as(TeamConfig::secure);
    int minutes = signIn.get("session-minutes").wholeNumber().orElse(WORKING_DAY_MINUTES);
    if (minutes < 1) {
      signIn.get("session-minutes").reject("this must be 1 or more.");
    }
    List<Insurer> insurers = insurers(yaml.get("undertakings"));
    TeamConfig config =
        new TeamConfig(
            address.orElse(URI.create("")),
            or(yaml.get("listen"), LOOPBACK),
            issuer.orElse(URI.create("")),
            client,
            or(signIn.get("audience"), client),
            List.of(or(signIn.get("roles-claim"), "roles").split("\\.", -1)),
            Duration.ofMinutes(minutes),
            insurers);
    problems.refuseIfAny();
    return config;
  }

  /** The address as a browser's {@code Origin} header has it. */
  public String origin() {
    return (address.getScheme() + "://" + address.getAuthority())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2");
  }

  private static List<Insurer> insurers(Yaml section) {
    List<Insurer> insurers = new ArrayList<>();
    section
        .entries()
        .forEach(
            (id, entry) -> {
              entry.allowing("name", "lei");
              Insurer insurer =
                  new Insurer(
                      id,
                      entry.get("name").required().text(),
                      entry.get("lei").required().text(),
                      true);
              if (!Insurer.isId(id)) {
                entry.reject(
                    "an id has small letters, digits and hyphens only, such as example-life.");
              } else if (insurers.stream()
                  .anyMatch(
                      other ->
                          other.lei().equalsIgnoreCase(insurer.lei())
                              || other.name().equalsIgnoreCase(insurer.name()))) {
                entry.reject(
                    "another undertaking has this name or LEI, and the ledger could not tell the"
                        + " two apart.");
              }
              insurers.add(insurer);
            });
    if (insurers.isEmpty()) {
      section.reject("list at least one undertaking, with its name and lei.");
    }
    return insurers;
  }

  private static String or(Yaml field, String usual) {
    return field.isEmpty() ? usual : field.text();
  }

  private static URI secure(String text) {
    if (!text.matches(
        "https://[\\w.-]+(:\\d+)?(/[\\w./~%-]*)?|http://(127\\.0\\.0\\.1|localhost)(:\\d+)?(/[\\w./~%-]*)?")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not an https address. Plain http would expose the sign-in, and is allowed on"
              + " loopback only.");
    }
    return URI.create(text);
  }
}
