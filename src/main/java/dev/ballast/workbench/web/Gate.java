package dev.ballast.workbench.web;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.workbench.access.Denied;
import dev.ballast.workbench.access.Need;
import dev.ballast.workbench.access.Person;
import dev.ballast.workbench.access.Secrets;
import dev.ballast.workbench.access.TeamConfig;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Unavailable;
import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Every request passes here. It is checked against its route, handled, and logged; a failure
 * becomes a plain answer.
 */
public final class Gate {
  private final Services services;
  private final Consumer<Throwable> faults;

  /** The listener hears of faults in Ballast itself. */
  public Gate(Services services, Consumer<Throwable> faults) {
    this.services = services;
    this.faults = faults;
  }

  public void pass(Route route, Context http) {
    Visit visit = new Visit(http, services);
    secure(http);
    try {
      checkHost(http);
      if (admit(route, visit)) {
        route.handler().accept(visit);
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      secure(http);
      Failure.of(visit, failure, faults).answer(route);
    }
    log(route, visit);
  }

  private void secure(Context http) {
    // Signing out is a form whose answer leads to the identity provider.
    String provider =
        services
            .team()
            .map(team -> " " + team.issuer().getScheme() + "://" + team.issuer().getAuthority())
            .orElse("");
    http.header(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
                + " frame-ancestors 'self'; form-action 'self'"
                + provider)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin")
        .header("Cache-Control", "no-store");
  }

  /**
   * A page of another site can make a name of its own point to this machine. The browser then sends
   * that name.
   */
  private void checkHost(Context http) {
    String host = requireNonNullElse(http.header("Host"), "").toLowerCase(Locale.ROOT);
    if (origins(http).stream().noneMatch(origin -> origin.endsWith("://" + host))) {
      throw new Denied(
          421,
          "This server does not answer to that host name. Use the address that it printed when it"
              + " started.");
    }
  }

  private List<String> origins(Context http) {
    int port = http.req().getLocalPort();
    return Stream.concat(
            Stream.of("http://127.0.0.1:" + port, "http://localhost:" + port),
            services.team().map(TeamConfig::origin).stream())
        .toList();
  }

  /** Returns false if it has sent the browser to sign in. */
  private boolean admit(Route route, Visit visit) {
    Context http = visit.http();
    if (route.isApi()) {
      // A cookie counts for nothing here, so no other site can make a browser call the API.
      String[] words = visit.header("Authorization").split(" ", 2);
      if (route.need() != Need.NOTHING
          && words.length == 2
          && words[0].equalsIgnoreCase("Bearer")) {
        services.entrance().bearer(words[1].strip()).ifPresent(person -> visit.by(person, null));
      }
    } else {
      services
          .sessions()
          .find(http.cookie(SignIn.cookie(visit)))
          .ifPresent(session -> visit.by(session.arrival().person(), session));
    }
    if (route.need() == Need.NOTHING) {
      return true;
    }
    if (visit.person().equals(Person.NOBODY)) {
      if (route.isApi() || route.changes() || !visit.header("HX-Request").isEmpty()) {
        throw new Denied(
            401,
            route.isApi()
                ? "This needs a valid bearer token that has not expired."
                : "You are not signed in any more, so nothing was changed. Sign in, and then try"
                    + " again.");
      }
      visit.redirect(Links.with("/sign-in", "next", visit.address()));
      return false;
    }
    locate(route, visit);
    if (route.changes() && !route.isApi()) {
      checkForm(visit);
    }
    return true;
  }

  /** To anyone without a role in it, an undertaking does not exist. */
  private void locate(Route route, Visit visit) {
    if (route.need() == Need.SIGN_IN) {
      return;
    }
    Insurer insurer =
        services
            .home()
            .insurer(visit.part("undertaking"))
            .filter(found -> Need.READ.isMetBy(visit.person().rolesIn(found.id())))
            .orElseThrow(Absent::new);
    visit.about(insurer, null);
    if (route.path().contains("{quarter}")) {
      visit.about(
          insurer,
          services.home().quarter(insurer, visit.part("quarter")).orElseThrow(Absent::new));
    }
    if (!visit.may(route.need())) {
      throw new Denied(
          403,
          "This needs the role of "
              + switch (route.need()) {
                case PREPARE -> "preparer";
                case APPROVE -> "reviewer";
                default -> "preparer or reviewer";
              }
              + " for "
              + insurer.name()
              + ", which you do not have.");
    }
  }

  private void checkForm(Visit visit) {
    String origin = visit.header("Origin");
    if ((!origin.isEmpty() && !origins(visit.http()).contains(origin))
        || !Secrets.areEqual(visit.csrf(), token(visit))) {
      throw new Denied(
          403,
          "This form is not from the page that you have open now, so nothing was changed. Load the"
              + " page again, and then repeat it.");
    }
  }

  /** This is the first look at the body, so it is where one over the limits fails. */
  private static String token(Visit visit) {
    try {
      return visit.field("csrf");
    } catch (Exception unreadable) {
      throw Visit.tooLarge();
    }
  }

  private void log(Route route, Visit visit) {
    int status = visit.http().statusCode();
    // What a stranger sends is not logged, or anyone could fill the disk.
    if (!visit.person().equals(Person.NOBODY)
        && (status == 403
            || (!route.action().isEmpty() && (route.changes() || !visit.detail().isEmpty())))) {
      try {
        services
            .log()
            .add(
                visit.person(),
                visit.findInsurer().map(Insurer::id).orElse(""),
                visit.findQuarter().map(quarter -> quarter.date().toString()).orElse(""),
                route.action().isEmpty() ? route.path() : route.action(),
                visit.detail(),
                status);
      } catch (Unavailable e) {
        faults.accept(e);
      }
    }
  }
}
