package dev.ballast.workbench.access;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How people prove who they are. */
public interface Entrance {
  /**
   * Someone who has just signed in.
   *
   * @param proof what {@link #leave} needs again
   * @param next the page that was asked for
   */
  record Arrival(Person person, String proof, String next) {}

  /**
   * Where to send a browser to sign in; empty if it must come with a link.
   *
   * @param browser a secret that the same browser will show to {@link #arrive}
   */
  Optional<URI> invite(String browser, String next);

  /**
   * Checks the parameters with which a browser came. Throws {@link Denied} if they prove nothing.
   */
  Arrival arrive(Map<String, List<String>> query, String browser);

  /** Checks a program's bearer token. */
  Optional<Person> bearer(String token);

  /** Where to send a browser to sign out of the identity provider too, if there is one. */
  Optional<URI> leave(Arrival arrival);
}
