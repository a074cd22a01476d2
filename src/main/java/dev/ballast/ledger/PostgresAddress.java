package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.model.Refusal;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a PostgreSQL ledger is, and how to log in. The driver repeats its URL in logs and messages,
 * so it is given a URL without parameters, and those separately.
 */
final class PostgresAddress {
  static final String PREFIX = "jdbc:postgresql:";

  private static final String SCHEMA = "currentSchema";
  private static final String HOST = "([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?";
  private static final Pattern DATABASE =
      Pattern.compile(PREFIX + "(//" + HOST + "(," + HOST + ")*/)?[^/:@;&=\\s]*");

  /** In seconds. They bound the wait for a server that is down, and the URL can change them. */
  private static final Map<String, String> TIMEOUTS =
      Map.of("connectTimeout", "3", "loginTimeout", "4", "socketTimeout", "6");

  private final String database;
  private final String name;
  private final Properties settings = new Properties();

  PostgresAddress(String url, Map<String, String> environment) {
    String[] parts = url.split("\\?", 2);
    database = parts[0];
    if (!DATABASE.matcher(database).matches()) {
      throw malformed();
    }
    settings.putAll(TIMEOUTS);
    settings.put("ApplicationName", "Ballast");
    first(environment, "BALLAST_LEDGER_USER", "PGUSER")
        .ifPresent(user -> settings.put("user", user));
    first(environment, "BALLAST_LEDGER_PASSWORD", "PGPASSWORD")
        .ifPresent(password -> settings.put("password", password));
    List<String> shown = new ArrayList<>();
    for (String parameter : parts.length == 1 ? new String[0] : parts[1].split("&", -1)) {
      String[] pair = parameter.split("=", 2);
      settings.put(pair[0], pair.length == 1 ? "" : decoded(pair[1]));
      if (pair[0].equals("user") || pair[0].equals(SCHEMA)) {
        // A wrong separator would make a password part of this value.
        if (pair.length == 1 || pair[1].contains("=")) {
          throw malformed();
        }
        shown.add(parameter);
      }
    }
    name = database + (shown.isEmpty() ? "" : "?" + String.join("&", shown));
  }

  /** Does not repeat the URL, as there is no telling where a password is in it. */
  static Refusal malformed() {
    return new Refusal(
        "A ledger's URL must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME. Put the"
            + " password in the environment variable BALLAST_LEDGER_PASSWORD.");
  }

  /** The URL with no parameter but the user and the schema. */
  String name() {
    return name;
  }

  boolean namesSchema() {
    return settings.containsKey(SCHEMA);
  }

  String database() {
    return database;
  }

  Properties settings() {
    return (Properties) settings.clone();
  }

  Connection connect() throws SQLException {
    org.postgresql.Driver driver = new org.postgresql.Driver();
    if (!driver.acceptsURL(database)) {
      throw malformed();
    }
    return requireNonNull(driver.connect(database, settings()));
  }

  private static Optional<String> first(Map<String, String> environment, String... variables) {
    return Stream.of(variables)
        .map(variable -> environment.getOrDefault(variable, ""))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private static String decoded(String value) {
    try {
      return URLDecoder.decode(value, UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }
}
