package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Export;
import dev.ballast.ledger.FrozenClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Stamp;
import dev.ballast.release.ThisBuild;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.terminal.LedgerView;
import dev.ballast.report.terminal.ReadinessView;
import dev.ballast.report.terminal.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "ledger",
    header = "Record, approve and replay closes.",
    description =
        "The ledger keeps each close whole, and only ever adds to a chain of hashes. Names given"
            + " with --by are declared, not authenticated. For a ledger in PostgreSQL, put the"
            + " password in the environment variable BALLAST_LEDGER_PASSWORD.",
    subcommands = {ReplayCommand.class, DiffCommand.class},
    footer =
        "%nExample:%n  ballast ledger record my-case --ledger books --by \"Anna Rossi\"%n  ballast"
            + " ledger approve 1 --ledger books --by \"Ben Meyer\"")
final class LedgerCommand {
  private static final String ID = "A close's id, as 'ballast ledger list' shows it.";

  @Spec CommandSpec spec;

  @Command(
      name = "record",
      header = "Close a case, and store it with its inputs, law and outputs.",
      description =
          "Takes from approved closes what 'run --ledger' does, and creates the ledger if there is"
              + " none. Warns if the close could not later give the spreads for the BRA's entry"
              + " test. Prints the new id last, alone on a line.")
  int record(
      @Mixin CaseOptions options,
      @Mixin LedgerOptions books,
      @Option(names = "--by", paramLabel = "NAME", required = true, description = "The preparer.")
          String by,
      @Option(
              names = "--reason",
              paramLabel = "TEXT",
              defaultValue = "",
              description = "Why this date is closed again. Needed to restate an approved close.")
          String reason) {
    Stamp stamp = stamp(by);
    Ledger ledger = books.open();
    FrozenClose frozen = FrozenClose.of(options.folder, options.regime, ledger, Caches.CALCULATOR);
    Result result = frozen.close(Caches.CALCULATOR);
    String summary = Summary.of(result);
    LedgerSnapshot snapshot =
        ledger.record(frozen.draft(result, Ballast.outputs(result)), stamp, reason);
    ledger.recoveryWarning(snapshot).ifPresent(spec.commandLine().getErr()::println);
    RecordedClose close = snapshot.close(snapshot.closes().size());
    out().println(summary);
    if (close.id() == 1) {
      out().println("Started the ledger " + ledger.name() + ".");
    }
    out().println(LedgerView.recorded(snapshot, close));
    out().print(ReadinessView.warnings(frozen.spreadWarnings(close.outcome(), Caches.CALCULATOR)));
    out().println(close.id());
    return result.hasErrors() ? Main.DONE_WITH_ERRORS : Main.DONE;
  }

  @Command(
      name = "approve",
      header = "Approve a close that another person prepared.",
      description = "The approval is bound to the close's hash. A pro-forma close stays pro-forma.")
  void approve(
      @Parameters(paramLabel = "ID", description = ID) int id,
      @Mixin LedgerOptions books,
      @Option(names = "--by", paramLabel = "NAME", required = true, description = "The approver.")
          String by,
      @Option(
              names = "--hash",
              paramLabel = "HASH",
              description = "Approve only if the close has this hash, or one that starts so.")
          @Nullable String hash) {
    Ledger ledger = books.open();
    LedgerSnapshot snapshot = ledger.approve(id, stamp(by), hash, ResultJson::read);
    ledger.recoveryWarning(snapshot).ifPresent(spec.commandLine().getErr()::println);
    out().print(LedgerView.approved(snapshot, snapshot.close(id)));
  }

  @Command(name = "list", header = "List the closes, and those that rest on a restated one.")
  void list(@Mixin LedgerOptions books) {
    Ledger ledger = books.open();
    warnIfAbsent(ledger, spec);
    out().print(LedgerView.list(ledger.snapshotSoFar()));
  }

  @Command(name = "show", header = "Show a close as it was recorded, with its people and files.")
  void show(@Parameters(paramLabel = "ID", description = ID) int id, @Mixin LedgerOptions books) {
    Ledger ledger = books.open();
    LedgerSnapshot snapshot = ledger.snapshot();
    RecordedClose close = snapshot.close(id);
    out().print(LedgerView.show(snapshot, close, LedgerOptions.result(ledger, close)));
  }

  @Command(
      name = "check",
      header = "Check the chain, every stored file, and each close against its result.",
      description = "Exits with 1 if anything is damaged or altered, and says how to recover.")
  int check(
      @Mixin LedgerOptions books,
      @Option(
              names = "--hash",
              paramLabel = "HASH",
              description = "A hash that you noted earlier, which must still be in the chain.")
          @Nullable String hash) {
    Ledger.Check check = books.open().check(hash, ResultJson::read);
    out().print(LedgerView.check(check));
    return check.damage().isEmpty() ? Main.DONE : Main.DONE_WITH_ERRORS;
  }

  @Command(
      name = "export",
      header = "Write the chain and the closes as plain files.",
      description =
          "They can be read and checked without Ballast; a README.txt among them says how.")
  void export(
      @Parameters(paramLabel = "ID", arity = "0..*", description = "Only these closes' files.")
          @Nullable List<Integer> ids,
      @Mixin LedgerOptions books,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              required = true,
              description = "A new or empty folder.")
          Path folder) {
    Ledger ledger = books.open();
    LedgerSnapshot snapshot = ledger.snapshot();
    List<RecordedClose> closes =
        ids == null ? snapshot.closes() : ids.stream().distinct().map(snapshot::close).toList();
    int files = Export.write(ledger, snapshot, closes, folder);
    out().println("Wrote " + files + " files to " + folder + ". Its README.txt describes them.");
  }

  @Command(
      name = "copy",
      header = "Copy a ledger, between H2 and PostgreSQL or within either.",
      description =
          "Every hash stays the same. The source must pass its check. The target must be new, empty"
              + " or an earlier copy, and gets all that it lacks or nothing.")
  void copy(
      @Mixin LedgerOptions books,
      @Option(
              names = "--to",
              paramLabel = "PATH",
              required = true,
              description = "The target: a path or a jdbc:postgresql: URL.")
          String to) {
    Ledger target = Ledger.at(to);
    Ledger.Copied copied = books.open().copyTo(target, ResultJson::read);
    out()
        .println(
            "Entries copied to %s: %s. Entries that it had already: %s."
                .formatted(
                    target.name(), copied.added(), copied.snapshot().size() - copied.added()));
    out().println("Last hash " + copied.snapshot().head());
  }

  @Command(
      name = "setup",
      header = "Prepare a PostgreSQL database for a role that can only append.",
      description =
          "Run it as the database's owner. It creates or migrates the ledger's tables, and grants"
              + " the role SELECT and INSERT and nothing else. It can be run again.")
  void setup(
      @Mixin LedgerOptions books,
      @Option(
              names = "--app-role",
              paramLabel = "NAME",
              required = true,
              description = "The existing role that Ballast will log in as.")
          String role) {
    Ledger ledger = books.open();
    ledger.setUp(role);
    out()
        .println(
            "The ledger %s is ready. The role %s can read it and add to it."
                .formatted(ledger.name(), role));
  }

  /** A mistyped path must not pass for a ledger with nothing in it. */
  static void warnIfAbsent(Ledger ledger, CommandSpec spec) {
    if (!ledger.exists()) {
      spec.commandLine().getErr().println("There is no ledger " + ledger.name() + " yet.");
    }
  }

  private static Stamp stamp(String by) {
    return Stamp.of(by, Clock.systemUTC(), ThisBuild.release());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
