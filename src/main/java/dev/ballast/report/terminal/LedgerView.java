package dev.ballast.report.terminal;

import dev.ballast.figure.Result;
import dev.ballast.ledger.Approval;
import dev.ballast.ledger.Flag;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Reliance;
import dev.ballast.ledger.Stamp;
import dev.ballast.ledger.StoredFile;
import dev.ballast.model.Names;
import dev.ballast.report.chart.Percentages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A ledger and its closes as terminal text. */
public final class LedgerView {
  private LedgerView() {}

  public static String list(LedgerSnapshot snapshot) {
    if (snapshot.closes().isEmpty()) {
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
            "Names",
            "SCR ratio",
            "Without VA"));
    for (RecordedClose close : snapshot.closes()) {
      Outcome outcome = close.outcome();
      rows.add(
          List.of(
              String.valueOf(close.id()),
              outcome.undertaking().name(),
              outcome.date().toString(),
              outcome.regime(),
              String.valueOf(close.version()),
              outcome.status(),
              snapshot.state(close) + (snapshot.flags(close).isEmpty() ? "" : ", flagged"),
              close.stamp().by(),
              snapshot.approval(close).map(approval -> approval.stamp().by()).orElse("-"),
              identities(snapshot, close),
              ratio(outcome, "with-va.ratio.scr"),
              ratio(outcome, "without-va.ratio.scr")));
    }
    return flags(new TerminalText().table(10, rows), snapshot, snapshot.flags()).toString();
  }

  public static String show(LedgerSnapshot snapshot, RecordedClose close, Result result) {
    TerminalText page =
        new TerminalText()
            .line(
                "Close %s, version %s: %s"
                    .formatted(close.id(), close.version(), snapshot.state(close)))
            .line("Hash       " + close.hash())
            .line("Recorded   " + stamp(close.stamp()) + ", with " + close.stamp().release().name())
            .line(
                "Approved   "
                    + snapshot
                        .approval(close)
                        .map(approval -> stamp(approval.stamp()))
                        .orElse("no"));
    subject(page, "Preparer", close.stamp());
    snapshot.approval(close).ifPresent(approval -> subject(page, "Approver", approval.stamp()));
    snapshot.restated(close).ifPresent(old -> page.line("Restates   close " + old.id()));
    if (!close.reason().isEmpty()) {
      page.wrapped("Reason     ", close.reason());
    }
    flags(page, snapshot, snapshot.flags(close)).blank();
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
    TerminalText end =
        new TerminalText()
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
  public static String recorded(LedgerSnapshot snapshot, RecordedClose close) {
    TerminalText page =
        new TerminalText()
            .line(
                "Recorded close %s (version %s, %s) by %s. It awaits approval by a second person."
                    .formatted(
                        close.id(), close.version(), close.outcome().status(), close.stamp().by()))
            .line("Hash " + close.hash());
    snapshot
        .restated(close)
        .ifPresent(
            old ->
                page.line(
                    "It restates close " + old.id() + ", which counts until then and is kept."));
    if (snapshot.restated(close).isEmpty() && !close.reason().isEmpty()) {
      page.wrapped(
          "",
          "It restates nothing: the ledger has no approved close of this undertaking at %s under %s."
              .formatted(close.outcome().date(), close.outcome().regime()));
    }
    return flags(page, snapshot, causedBy(snapshot, close)).toString();
  }

  public static String approved(LedgerSnapshot snapshot, RecordedClose close) {
    Approval approval = snapshot.approval(close).orElseThrow();
    TerminalText page =
        new TerminalText()
            .line(
                "Approved close %s, of %s under %s, by %s."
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
            snapshot,
            Stream.concat(snapshot.flags(close).stream(), causedBy(snapshot, close).stream())
                .toList())
        .toString();
  }

  public static String check(Ledger.Check check) {
    TerminalText page = new TerminalText();
    if (check.damage().isEmpty()) {
      page.line(
              "The ledger is intact. Entries: %s. Closes: %s. Files: %s."
                  .formatted(
                      check.snapshot().size(), check.snapshot().closes().size(), check.files()))
          .line("Last hash " + check.snapshot().head())
          .line(
              "Keep that hash outside the ledger: with --hash, a later check shows up a rewritten"
                  + " chain.");
    } else {
      page.line("The ledger is NOT intact.");
      check.damage().forEach(damage -> page.wrapped("  - ", damage));
    }
    check.advice().ifPresent(advice -> page.wrapped("", advice));
    return page.toString();
  }

  private static List<Flag> causedBy(LedgerSnapshot snapshot, RecordedClose restatement) {
    return snapshot.flags().stream()
        .filter(flag -> flag.restatement() == restatement.id())
        .toList();
  }

  private static TerminalText flags(TerminalText page, LedgerSnapshot snapshot, List<Flag> flags) {
    if (!flags.isEmpty()) {
      page.blank().line("Flagged, as resting on a restated close");
    }
    for (Flag flag : flags) {
      Reliance taken = flag.reliance();
      page.wrapped(
          "  ",
          "Close %s (%s) took %s for %s from close %s. Close %s restates that, with %s %s."
              .formatted(
                  flag.close(),
                  snapshot.close(flag.close()).outcome().date(),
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
    return "by " + stamp.describe() + " at " + stamp.at();
  }

  /** One word if it holds for both names, or else the preparer's and then the approver's. */
  private static String identities(LedgerSnapshot snapshot, RecordedClose close) {
    return Stream.concat(
            Stream.of(close.stamp()), snapshot.approval(close).map(Approval::stamp).stream())
        .map(stamp -> stamp.signatory().identity())
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  private static void subject(TerminalText page, String role, Stamp stamp) {
    if (stamp.isAuthenticated()) {
      page.line(role + "   subject " + stamp.signatory().subject());
    }
  }

  private static String ratio(Outcome outcome, String id) {
    Double ratio = outcome.figures().get(id);
    return ratio == null ? "-" : Percentages.text(ratio);
  }
}
