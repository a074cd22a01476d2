package dev.ballast.workbench.web;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.workbench.access.Denied;
import dev.ballast.workbench.access.Entrance;
import dev.ballast.workbench.access.OpenIdEntrance;
import dev.ballast.workbench.access.Secrets;
import dev.ballast.workbench.access.Sessions;
import java.net.URI;
import java.util.Optional;

/** The routes by which a browser gets a session and gives it up. */
public final class SignIn {
  private static final String PENDING = "ballast-sign-in";

  private SignIn() {}

  public static void begin(Visit visit) {
    if (visit.services().team().isEmpty() && visit.has("token")) {
      finish(visit);
      return;
    }
    // Tabs that sign in at the same time share the secret.
    String browser =
        Optional.ofNullable(visit.http().cookie(PENDING))
            .filter(secret -> secret.matches("\\p{XDigit}{48}"))
            .orElseGet(Secrets::fresh);
    URI page =
        visit
            .services()
            .entrance()
            .invite(browser, Links.local(visit.field("next")))
            .orElseThrow(
                () ->
                    new Denied(
                        401,
                        "Open the link that 'ballast serve' printed when it started. It signs you"
                            + " in."));
    setCookie(visit, PENDING, browser);
    visit.redirect(page.toString());
  }

  public static void finish(Visit visit) {
    Entrance.Arrival arrival =
        visit
            .services()
            .entrance()
            .arrive(
                visit.http().queryParamMap(), requireNonNullElse(visit.http().cookie(PENDING), ""));
    // Other tabs of the same person hold forms of the present session.
    Sessions.Session session =
        visit
            .session()
            .filter(open -> open.arrival().person().equals(arrival.person()))
            .orElseGet(() -> visit.services().sessions().start(arrival));
    visit.by(arrival.person(), session);
    visit.note("by browser");
    setCookie(visit, cookie(visit), session.id());
    visit.redirect(arrival.next());
  }

  public static void end(Visit visit) {
    Sessions.Session session = visit.session().orElseThrow();
    visit.services().sessions().end(session);
    setCookie(visit, cookie(visit), "");
    visit.redirect(
        visit
            .services()
            .entrance()
            .leave(session.arrival())
            .map(URI::toString)
            .orElse(OpenIdEntrance.FAREWELL_PATH));
  }

  /** Browsers share cookies between ports, so each server on a machine needs a name of its own. */
  static String cookie(Visit visit) {
    return "ballast-" + visit.http().req().getLocalPort();
  }

  private static void setCookie(Visit visit, String name, String value) {
    boolean secure =
        visit.services().team().filter(team -> team.origin().startsWith("https:")).isPresent();
    visit
        .http()
        .res()
        .addHeader(
            "Set-Cookie",
            name
                + "="
                + value
                + "; Path=/; HttpOnly; SameSite=Lax"
                + (secure ? "; Secure" : "")
                + (value.isEmpty() ? "; Max-Age=0" : ""));
  }
}
