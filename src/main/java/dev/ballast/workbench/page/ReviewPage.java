package dev.ballast.workbench.page;

import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Refusal;
import dev.ballast.workbench.access.Person;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Services;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Headline;
import dev.ballast.workbench.work.LedgerTasks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The draft beside what the ledger holds, and the way into the ledger. */
public record ReviewPage(
    Visit visit,
    Panel close,
    Panel recording,
    String revision,
    LedgerSnapshot snapshot,
    List<RecordedClose> versions) {
  public static void show(Visit visit) {
    // Taken before the draft, so that a change in between makes the recording fail and not pass
    // unseen.
    String revision = visit.quarter().revision();
    Panel recording = recording(visit);
    LedgerSnapshot snapshot = visit.services().books().now();
    visit.show(
        "review",
        new ReviewPage(
            visit,
            Panel.close(visit),
            recording,
            revision,
            snapshot,
            Books.closes(snapshot, visit.quarter())));
  }

  public static Panel recording(Visit visit) {
    return Panel.of(
        visit,
        visit.services().ledgerTasks().recording(visit.quarter()),
        visit.link("review/record"));
  }

  public static void record(Visit visit) {
    List<RecordedClose> versions = Books.closes(visit.services().books().now(), visit.quarter());
    Conflict.unlessSame(
        visit.field("versions"), String.valueOf(versions.size()), "this quarter's recorded closes");
    startRecording(visit);
    visit.redirect(visit.link("review"));
  }

  public static void startRecording(Visit visit) {
    Services services = visit.services();
    Quarter quarter = visit.quarter();
    Person person = visit.person();
    if (visit.field("revision").isEmpty()) {
      throw new Refusal("Give the revision of the inputs that are to be recorded.");
    }
    visit.note(visit.field("reason"));
    services
        .jobs()
        .start(
            services
                .ledgerTasks()
                .recording(
                    quarter,
                    new LedgerTasks.Recording(
                        visit.field("revision"),
                        person.stamp(visit.field("name"), services.clock()),
                        visit.field("reason"),
                        close ->
                            services
                                .log()
                                .add(
                                    person,
                                    quarter.insurer().id(),
                                    quarter.date().toString(),
                                    "record",
                                    "close " + close.id() + ", by " + close.stamp().by(),
                                    201))));
  }

  public Optional<Headline> draft() {
    return close.status().headline();
  }

  public Optional<RecordedClose> last() {
    return versions.stream().reduce((earlier, later) -> later);
  }

  /** The closes to set the draft against, by their headings. */
  public Map<String, MainFigures> earlier() {
    Map<String, MainFigures> earlier = new LinkedHashMap<>();
    Books.approvedBefore(snapshot, visit.insurer(), visit.quarter().date())
        .ifPresent(
            close -> earlier.put("Approved at " + close.outcome().date(), MainFigures.of(close)));
    last()
        .ifPresent(
            close ->
                earlier.put("Close " + close.id() + " of this quarter", MainFigures.of(close)));
    return earlier;
  }

  /** Whether the last recorded close is this very draft. */
  public boolean isRecorded(Headline draft) {
    return last()
        .filter(
            close ->
                draft.isSameAs(visit.services().books().result(close))
                    && snapshot.flags(close).isEmpty())
        .isPresent();
  }

  public boolean isRestatement() {
    return Books.approved(snapshot, versions).isPresent();
  }
}
