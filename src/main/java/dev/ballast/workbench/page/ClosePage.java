package dev.ballast.workbench.page;

import dev.ballast.ledger.Approval;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Stamp;
import dev.ballast.ledger.StoredFile;
import dev.ballast.report.SubmissionStatus;
import dev.ballast.report.json.ResultJson;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A recorded close: what it holds, what changed, and its approval by a second person. */
public record ClosePage(Visit visit, LedgerSnapshot snapshot, RecordedClose close) {
  public static void show(Visit visit) {
    visit.show("close", of(visit));
  }

  public static void approve(Visit visit) {
    RecordedClose close = of(visit).close;
    Stamp stamp = visit.person().stamp(visit.field("name"), visit.services().clock());
    visit.note("close " + close.id() + ", by " + stamp.by());
    Conflict.unlessSame(visit.field("hash"), close.hash(), "the ledger");
    visit
        .services()
        .books()
        .change(ledger -> ledger.approve(close.id(), stamp, close.hash(), ResultJson::read));
    visit.redirect(Links.of(visit.insurer(), close), "Close " + close.id() + " is approved.");
  }

  public static void output(Visit visit) {
    byte[] bytes = visit.services().books().output(of(visit).close, visit.part("name"));
    visit.output(visit.part("name"), new ByteArrayInputStream(bytes));
  }

  public static Panel change(Visit visit) {
    return of(visit).analysis().orElseThrow(Absent::new);
  }

  public Optional<Approval> approval() {
    return snapshot.approval(close);
  }

  public String submission() {
    return SubmissionStatus.of(visit.services().books().result(close));
  }

  public Optional<Quarter> quarter() {
    return visit.services().home().quarter(visit.insurer(), close.outcome().date().toString());
  }

  /** Whether the user is known to be its preparer. A declared name is checked when it is given. */
  public boolean isOwn() {
    return visit.person().isAuthenticated()
        && close.stamp().isSamePerson(visit.person().stamp("", visit.services().clock()));
  }

  /** The closes that it can be compared with, newest first. */
  public List<RecordedClose> earlier() {
    return Books.closes(snapshot, visit.insurer()).stream()
        .filter(
            other ->
                other.outcome().date().isBefore(close.outcome().date())
                    || (other.outcome().date().equals(close.outcome().date())
                        && other.id() < close.id()))
        .sorted(
            Comparator.comparing((RecordedClose other) -> other.outcome().date())
                .thenComparing(RecordedClose::id)
                .reversed())
        .toList();
  }

  /**
   * The chosen close; else the one that this restates; else the last approved quarter; else the
   * last version.
   */
  public Optional<RecordedClose> from() {
    if (visit.has("from")) {
      return Optional.of(
          earlier().stream()
              .filter(other -> other.id() == visit.number("from", 0))
              .findFirst()
              .orElseThrow(Absent::new));
    }
    return snapshot
        .restated(close)
        .or(() -> Books.approvedBefore(snapshot, visit.insurer(), close.outcome().date()))
        .or(() -> earlier().stream().findFirst());
  }

  public Optional<Panel> analysis() {
    return from()
        .map(
            from ->
                Panel.of(
                    visit,
                    visit.services().ledgerTasks().change(visit.insurer(), from, close),
                    Links.of(visit.insurer(), close) + "/change",
                    "from",
                    String.valueOf(from.id())));
  }

  /** The input files that are new, gone or different. */
  public List<String> changedInputs(RecordedClose from) {
    Set<List<String>> before = inputs(from);
    Set<List<String>> after = inputs(close);
    return Stream.concat(before.stream(), after.stream())
        .filter(file -> before.contains(file) != after.contains(file))
        .map(file -> file.get(0))
        .distinct()
        .sorted()
        .toList();
  }

  public String file(String name) {
    return Links.of(visit.insurer(), close) + "/files/" + Links.encoded(name);
  }

  private static Set<List<String>> inputs(RecordedClose close) {
    return close.files(StoredFile.Role.INPUT).stream()
        .map(file -> List.of(file.name(), file.sha256()))
        .collect(Collectors.toSet());
  }

  private static ClosePage of(Visit visit) {
    LedgerSnapshot snapshot = visit.services().books().now();
    return new ClosePage(
        visit,
        snapshot,
        Books.closes(snapshot, visit.insurer()).stream()
            .filter(close -> String.valueOf(close.id()).equals(visit.part("close")))
            .findFirst()
            .orElseThrow(Absent::new));
  }
}
