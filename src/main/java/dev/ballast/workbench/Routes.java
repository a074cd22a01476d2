package dev.ballast.workbench;

import static dev.ballast.workbench.access.Need.APPROVE;
import static dev.ballast.workbench.access.Need.CALCULATE;
import static dev.ballast.workbench.access.Need.NOTHING;
import static dev.ballast.workbench.access.Need.PREPARE;
import static dev.ballast.workbench.access.Need.READ;
import static dev.ballast.workbench.access.Need.SIGN_IN;
import static dev.ballast.workbench.web.Route.API;

import dev.ballast.workbench.access.Need;
import dev.ballast.workbench.access.OpenIdEntrance;
import dev.ballast.workbench.page.ClosePage;
import dev.ballast.workbench.page.DataChanges;
import dev.ballast.workbench.page.DataPage;
import dev.ballast.workbench.page.EvidencePage;
import dev.ballast.workbench.page.FilingPage;
import dev.ballast.workbench.page.LawPage;
import dev.ballast.workbench.page.MatchPage;
import dev.ballast.workbench.page.Panel;
import dev.ballast.workbench.page.ParameterPage;
import dev.ballast.workbench.page.PositionPage;
import dev.ballast.workbench.page.QuartersPage;
import dev.ballast.workbench.page.ReviewPage;
import dev.ballast.workbench.page.RunsPage;
import dev.ballast.workbench.page.SettingsPage;
import dev.ballast.workbench.page.SheetPage;
import dev.ballast.workbench.page.StartPage;
import dev.ballast.workbench.page.TemplatePage;
import dev.ballast.workbench.page.TextPage;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.web.Assets;
import dev.ballast.workbench.web.Route;
import dev.ballast.workbench.web.SignIn;
import dev.ballast.workbench.web.Visit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every address of the workbench, with what it asks of its caller. */
public final class Routes {
  private static final String UNDERTAKING = "/undertakings/{undertaking}";
  private static final String QUARTER = UNDERTAKING + "/quarters/{quarter}";
  private static final String CLOSE = UNDERTAKING + "/closes/{close}";
  private static final String WORK = QUARTER + "/work/{task}";

  public static final List<Route> ALL =
      List.of(
          get("/health", NOTHING, Api::health),
          get("/assets/{name}", NOTHING, Assets::send),
          new Route("GET", "/sign-in", NOTHING, "sign in", SignIn::begin),
          new Route("GET", OpenIdEntrance.RETURN_PATH, NOTHING, "sign in", SignIn::finish),
          post("/sign-out", SIGN_IN, "sign out", SignIn::end),
          get(OpenIdEntrance.FAREWELL_PATH, NOTHING, visit -> visit.show("signedOut", visit)),
          get("/", SIGN_IN, StartPage::show),
          post("/undertakings", SIGN_IN, "add an undertaking", StartPage::add),
          get(UNDERTAKING, READ, QuartersPage::show),
          post(UNDERTAKING + "/quarters", PREPARE, "start a quarter", QuartersPage::start),
          get(UNDERTAKING + "/log", READ, visit -> visit.show("log", visit)),
          get(UNDERTAKING + "/law", READ, LawPage::show),
          download(UNDERTAKING + "/law/file", LawPage::download),
          get(UNDERTAKING + "/law/change", PREPARE, ParameterPage::show),
          post(UNDERTAKING + "/law/change", PREPARE, "change a parameter", ParameterPage::save),
          get(QUARTER + "/data", READ, DataPage::show),
          post(QUARTER + "/data/upload", PREPARE, "upload", DataChanges::upload),
          post(QUARTER + "/data/evident", PREPARE, "match sheets", DataChanges::matchEvident),
          post(QUARTER + "/data/reuse", PREPARE, "reuse last quarter's file", DataChanges::reuse),
          post(QUARTER + "/data/rebind", PREPARE, "name an awaited file", DataChanges::rebind),
          post(QUARTER + "/data/remove", PREPARE, "remove a file", DataChanges::remove),
          post(QUARTER + "/data/answer", PREPARE, "answer a finding", DataChanges::answer),
          post(QUARTER + "/data/withdraw", PREPARE, "withdraw an answer", DataChanges::withdraw),
          post(QUARTER + "/data/discard", PREPARE, "remove the quarter", DataChanges::discard),
          download(QUARTER + "/data/file", DataPage::file),
          download(QUARTER + "/data/case.zip", DataPage::zip),
          get(QUARTER + "/data/sheet", READ, SheetPage::show),
          get(QUARTER + "/data/match", PREPARE, MatchPage::show),
          post(QUARTER + "/data/preview", PREPARE, "", MatchPage::preview),
          post(QUARTER + "/data/match", PREPARE, "match a sheet", MatchPage::save),
          get(QUARTER + "/data/settings", READ, SettingsPage::show),
          post(QUARTER + "/data/settings", PREPARE, "change the settings", SettingsPage::save),
          get(QUARTER + "/data/text", READ, TextPage::show),
          post(QUARTER + "/data/text", PREPARE, "edit a file", TextPage::save),
          get(QUARTER + "/runs", READ, RunsPage::show),
          post(QUARTER + "/runs", PREPARE, "add model results", RunsPage::upload),
          get(QUARTER + "/position", READ, PositionPage::show),
          post(QUARTER + "/position/what-if", PREPARE, "add a what-if", PositionPage::addWhatIf),
          get(QUARTER + "/filing", READ, FilingPage::show),
          post(QUARTER + "/filing/supply", PREPARE, "supply templates", FilingPage::supply),
          post(QUARTER + "/filing/omit", PREPARE, "leave a template out", FilingPage::omit),
          get(QUARTER + "/filing/templates/{code}", READ, TemplatePage::show),
          get(QUARTER + "/review", READ, ReviewPage::show),
          post(QUARTER + "/review/record", PREPARE, "ask to record", ReviewPage::record),
          get(
              QUARTER + "/review/record/progress",
              READ,
              visit -> ReviewPage.recording(visit).progress()),
          post(
              QUARTER + "/review/record/cancel",
              PREPARE,
              "cancel the recording",
              visit -> ReviewPage.recording(visit).cancel()),
          get(QUARTER + "/evidence", READ, EvidencePage::show),
          post(QUARTER + "/evidence/attach", PREPARE, "attach a document", EvidencePage::attach),
          post(QUARTER + "/evidence/detach", PREPARE, "remove a document", EvidencePage::detach),
          post(WORK, CALCULATE, "calculate", visit -> Panel.asked(visit).start()),
          post(WORK + "/cancel", CALCULATE, "cancel", visit -> Panel.asked(visit).cancel()),
          get(WORK + "/progress", READ, visit -> Panel.asked(visit).progress()),
          download(WORK + "/files/{name}", visit -> Panel.asked(visit).sendFile()),
          get(CLOSE, READ, ClosePage::show),
          post(CLOSE + "/approve", APPROVE, "approve", ClosePage::approve),
          download(CLOSE + "/files/{name}", ClosePage::output),
          post(CLOSE + "/change", CALCULATE, "calculate", visit -> ClosePage.change(visit).start()),
          post(
              CLOSE + "/change/cancel",
              CALCULATE,
              "cancel",
              visit -> ClosePage.change(visit).cancel()),
          get(CLOSE + "/change/progress", READ, visit -> ClosePage.change(visit).progress()),
          download(CLOSE + "/change/files/{name}", visit -> ClosePage.change(visit).sendFile()),
          get(API + "/openapi.yaml", NOTHING, Api::description),
          get(API + "/undertakings", SIGN_IN, Api::undertakings),
          post(API + UNDERTAKING + "/quarters", PREPARE, "start a quarter", Api::startQuarter),
          get(API + QUARTER, READ, Api::quarter),
          new Route("PUT", API + QUARTER + "/files/<name>", PREPARE, "upload", Api::upload),
          download(API + QUARTER + "/files/<name>", Api::input),
          post(API + WORK, CALCULATE, "calculate", Api::start),
          get(API + WORK, READ, Api::status),
          download(API + WORK + "/files/{name}", visit -> Panel.asked(visit).sendFile()),
          post(API + QUARTER + "/record", PREPARE, "ask to record", Api::record),
          get(API + QUARTER + "/record", READ, Api::recording),
          download(API + CLOSE + "/files/{name}", ClosePage::output));

  /**
   * Any other address passes the gate too, and gets the same answer as one that the caller may not
   * know of.
   */
  static final List<Route> UNKNOWN =
      Stream.of(API + "/*", "/*")
          .flatMap(
              path ->
                  Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                      .map(
                          method ->
                              new Route(
                                  method,
                                  path,
                                  NOTHING,
                                  "",
                                  visit -> {
                                    throw new Absent();
                                  })))
          .toList();

  private Routes() {}

  private static Route get(String path, Need need, Consumer<Visit> handler) {
    return new Route("GET", path, need, "", handler);
  }

  private static Route download(String path, Consumer<Visit> handler) {
    return new Route("GET", path, READ, "download", handler);
  }

  private static Route post(String path, Need need, String action, Consumer<Visit> handler) {
    return new Route("POST", path, need, action, handler);
  }
}
