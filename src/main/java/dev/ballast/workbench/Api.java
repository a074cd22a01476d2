package dev.ballast.workbench;

import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.model.Names;
import dev.ballast.model.Problem;
import dev.ballast.table.Content;
import dev.ballast.workbench.data.Intake;
import dev.ballast.workbench.page.DataPage;
import dev.ballast.workbench.page.Panel;
import dev.ballast.workbench.page.QuartersPage;
import dev.ballast.workbench.page.ReviewPage;
import dev.ballast.workbench.page.StartPage;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Failure;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Headline;
import dev.ballast.workbench.work.Status;
import dev.ballast.workbench.work.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The JSON API, for a scheduler. {@code openapi.yaml} describes it. An approval needs a person, so
 * there is no route for one.
 */
final class Api {
  private Api() {}

  record Health(String status) {}

  record Undertaking(String id, String name, List<String> roles, List<String> quarters) {}

  record Recorded(int id, int version, String state, String status, String hash) {}

  record Inputs(String date, String revision, List<String> files, List<Recorded> closes) {}

  record Stored(String revision, List<String> notes) {}

  record Close(
      String regime,
      String status,
      String submission,
      Map<String, Double> figures,
      List<Found> findings) {}

  record Found(String code, String severity, String message) {}

  record Progress(
      String state,
      String message,
      List<Problem> problems,
      List<String> files,
      @Nullable Close close) {}

  static void health(Visit visit) {
    boolean well = visit.services().books().isAvailable();
    visit.status(well ? 200 : 503).json(new Health(well ? "ok" : "ledger-unavailable"));
  }

  static void description(Visit visit) {
    visit.send("application/yaml", Content.builtIn("workbench/openapi.yaml").orElseThrow().bytes());
  }

  static void undertakings(Visit visit) {
    visit.json(
        new StartPage(visit)
            .insurers().stream()
                .map(
                    insurer ->
                        new Undertaking(
                            insurer.id(),
                            insurer.name(),
                            visit.person().rolesIn(insurer.id()).stream().map(Names::of).toList(),
                            visit.services().home().quarters(insurer).stream()
                                .map(quarter -> quarter.date().toString())
                                .toList()))
                .toList());
  }

  static void startQuarter(Visit visit) {
    Quarter quarter = QuartersPage.create(visit);
    visit.status(201).json(inputs(quarter, List.of()));
  }

  static void quarter(Visit visit) {
    LedgerSnapshot snapshot = visit.services().books().now();
    visit.json(
        inputs(
            visit.quarter(),
            Books.closes(snapshot, visit.quarter()).stream()
                .map(
                    close ->
                        new Recorded(
                            close.id(),
                            close.version(),
                            snapshot.state(close),
                            close.outcome().status(),
                            close.hash()))
                .toList()));
  }

  static void upload(Visit visit) {
    Quarter quarter = visit.quarter();
    visit.note(visit.part("name"));
    Content file = Content.of(visit.part("name"), visit.body());
    String seen = visit.header("If-Match").replace("\"", "");
    List<String> notes = new ArrayList<>();
    quarter.edit(
        edit -> {
          Intake intake = new Intake(edit, seen.equals("*") || seen.equals(quarter.revision()));
          intake.take(List.of(file));
          notes.addAll(intake.notes());
        });
    visit.json(new Stored(quarter.revision(), notes));
  }

  static void input(Visit visit) {
    DataPage.send(visit, visit.part("name"));
  }

  static void start(Visit visit) {
    visit.note(visit.part("task"));
    visit.services().jobs().start(Panel.asked(visit).work());
    status(visit.status(202));
  }

  static void status(Visit visit) {
    Status status = Panel.asked(visit).status();
    Optional<Headline> close =
        Task.named(visit.part("task")) == Task.CLOSE ? status.headline() : Optional.empty();
    answer(
        visit,
        status,
        close
            .map(
                found ->
                    new Close(
                        found.regime(),
                        found.status(),
                        found.submission(),
                        found.figures(),
                        found.findings().stream()
                            .map(
                                finding ->
                                    new Found(
                                        finding.code(),
                                        Names.of(finding.severity()),
                                        finding.message()))
                            .toList()))
            .orElse(null));
  }

  static void record(Visit visit) {
    ReviewPage.startRecording(visit);
    recording(visit.status(202));
  }

  static void recording(Visit visit) {
    answer(visit, ReviewPage.recording(visit).status(), null);
  }

  private static void answer(Visit visit, Status status, @Nullable Close close) {
    visit.json(
        new Progress(
            Names.of(status.state()),
            status.text(),
            Failure.shown(visit, status.problems()),
            status.files(),
            close));
  }

  private static Inputs inputs(Quarter quarter, List<Recorded> closes) {
    return new Inputs(quarter.date().toString(), quarter.revision(), quarter.files(), closes);
  }
}
