package dev.ballast.report;

import dev.ballast.figure.Result;
import dev.ballast.ledger.Approval;
import dev.ballast.ledger.Book;
import dev.ballast.ledger.Flag;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Reliance;
import dev.ballast.ledger.Stamp;
import dev.ballast.ledger.StoredFile;
import dev.ballast.model.Names;
import dev.ballast.report.chart.Percentages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A ledger and its closes as terminal text. */
public final class LedgerView {
  private LedgerView() {}

  public static String list(Book book) {
    if (book.closes().isEmpty()) {
      return "The ledger has no closes. 'ballast ledger record' adds one.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Id",
            "Undertaking",
            "Date",
            "Regime",
            "Version",
            "Status",
            "State",
            "Recorded by",
            "Approved by",
            "SCR ratio",
            "Without VA"));
    for (RecordedClose close : book.closes()) {
      Outcome outcome = close.outcome();
      rows.add(
          List.of(
              String.valueOf(close.id()),
              outcome.undertaking().name(),
              outcome.date().toString(),
              outcome.regime(),
              String.valueOf(close.version()),
              outcome.status(),
              book.state(close) + (book.flags(close).isEmpty() ? "" : ", flagged"),
              close.stamp().by(),
              book.approval(close).map(approval -> approval.stamp().by()).orElse("-"),
              ratio(outcome, "with-va.ratio.scr"),
              ratio(outcome, "without-va.ratio.scr")));
    }
    return flags(new Page().table(9, rows), book, book.flags()).toString();
  }

  public static String show(Book book, RecordedClose close, Result result) {
    Page page =
        new Page()
            .line(
                "Close %d, version %d: %s"
                    .formatted(close.id(), close.version(), book.state(close)))
            .line("Hash       " + close.hash())
            .line("Recorded   " + stamp(close.stamp()) + ", with " + close.stamp().release())
            .line(
                "Approved   "
                    + book.approval(close).map(approval -> stamp(approval.stamp())).orElse("no"));
    book.restated(close).ifPresent(old -> page.line("Restates   close " + old.id()));
    if (!close.reason().isEmpty()) {
      page.wrapped("Reason     ", close.reason());
    }
    flags(page, book, book.flags(close)).blank();
    List<List<String>> files = new ArrayList<>();
    close.files().stream()
        .filter(file -> file.role() != StoredFile.Role.BUILT_IN)
        .forEach(
            file ->
                files.add(
                    List.of(
                        "  " + Names.of(file.role()),
                        file.sha256().substring(0, 12),
                        file.path())));
    Page end =
        new Page()
            .blank()
            .line("Stored files, with the start of their SHA-256")
            .table(3, files)
            .line(
                "  and "
                    + close.files(StoredFile.Role.BUILT_IN).size()
                    + " built-in regime and rule files");
    return page + Summary.of(result) + end;
  }

  /** What follows the summary of a close that has just been recorded. */
  public static String recorded(Book book, RecordedClose close) {
    Page page =
        new Page()
            .line(
                "Recorded close %d (version %d, %s) by %s. It awaits approval by a second person."
                    .formatted(
                        close.id(), close.version(), close.outcome().status(), close.stamp().by()))
            .line("Hash " + close.hash());
    book.restated(close)
        .ifPresent(
            old ->
                page.line(
                    "It restates close " + old.id() + ", which counts until then and is kept."));
    if (book.restated(close).isEmpty() && !close.reason().isEmpty()) {
      page.wrapped(
          "",
          "It restates nothing: the ledger has no approved close of this undertaking at %s under %s."
              .formatted(close.outcome().date(), close.outcome().regime()));
    }
    return flags(page, book, causedBy(book, close)).toString();
  }

  public static String approved(Book book, RecordedClose close) {
    Approval approval = book.approval(close).orElseThrow();
    Page page =
        new Page()
            .line(
                "Approved close %d, of %s under %s, by %s."
                    .formatted(
                        close.id(),
                        close.outcome().date(),
                        close.outcome().regime(),
                        approval.stamp().by()))
            .line(
                "Status: "
                    + (close.outcome().fileable()
                        ? "fileable"
                        : "pro-forma, not for filing. Approval does not change that."))
            .line("Hash of the close      " + close.hash())
            .line("Hash of the approval   " + approval.hash());
    return flags(
            page,
            book,
            Stream.concat(book.flags(close).stream(), causedBy(book, close).stream()).toList())
        .toString();
  }

  public static String check(Ledger.Check check) {
    Page page = new Page();
    if (check.damage().isEmpty()) {
      page.line(
              "The ledger is intact. Entries: %d. Closes: %d. Files: %d."
                  .formatted(check.book().size(), check.book().closes().size(), check.files()))
          .line("Last hash " + check.book().head())
          .line(
              "Keep that hash outside the ledger: with --hash, a later check shows up a rewritten"
                  + " chain.");
    } else {
      page.line("The ledger is NOT intact. Restore it from a backup.");
      check.damage().forEach(damage -> page.wrapped("  - ", damage));
    }
    return page.toString();
  }

  private static List<Flag> causedBy(Book book, RecordedClose restatement) {
    return book.flags().stream().filter(flag -> flag.restatement() == restatement.id()).toList();
  }

  private static Page flags(Page page, Book book, List<Flag> flags) {
    if (!flags.isEmpty()) {
      page.blank().line("Flagged, as resting on a restated close");
    }
    for (Flag flag : flags) {
      Reliance taken = flag.reliance();
      page.wrapped(
          "  ",
          "Close %d (%s) took %s for %s from close %d. Close %d restates that, with %s %s."
              .formatted(
                  flag.close(),
                  book.close(flag.close()).outcome().date(),
                  taken.use() == Reliance.Use.CSSR ? "its CSSR" : "BRA history",
                  taken.currency(),
                  taken.close(),
                  flag.restatement(),
                  flag.changed() ? "other" : "the same",
                  taken.use() == Reliance.Use.INPUTS ? "inputs" : "values"));
    }
    return page;
  }

  private static String stamp(Stamp stamp) {
    return "by " + stamp.by() + " at " + stamp.at();
  }

  private static String ratio(Outcome outcome, String id) {
    Double ratio = outcome.figures().get(id);
    return ratio == null ? "-" : Percentages.text(ratio);
  }
}
