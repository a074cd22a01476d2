package dev.ballast.cli;

import dev.ballast.analysis.Estimate;
import dev.ballast.analysis.MarketMoves;
import dev.ballast.model.Case;
import dev.ballast.table.Content;
import dev.ballast.table.Spelling;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "estimate",
    header = "Roll a close forward to a later day.",
    description =
        "Time passes, bonds and derivatives are repriced, units move and the VA is derived again."
            + " The result is never fit to file. Writes report.html, estimate.xlsx and"
            + " result.json.",
    footer =
        "%nExample:%n  ballast estimate my-case --date 2026-02-10 --market EIOPA_RFR_20260131.zip"
            + " --moves moves.yaml")
final class EstimateCommand implements Callable<Integer> {
  @Mixin CaseOptions target;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      required = true,
      description = "The day of the estimate, such as 2026-02-10.")
  String date;

  @Option(
      names = "--market",
      paramLabel = "SET",
      description = "The newest EIOPA set up to that day. Default: that of the close.")
  @Nullable Path set;

  @Option(
      names = "--moves",
      paramLabel = "FILE",
      description = "A YAML file of market moves, with the keys of a stress.")
  @Nullable Path file;

  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    LocalDate day = Arguments.read("--date", date, Spelling::date);
    MarketMoves moves = file == null ? MarketMoves.NONE : MarketMoves.read(Content.of(file));
    Case subject = target.read();
    return options.write(
        Estimate.of(
            subject,
            day,
            set == null ? null : Caches.readMarket(set),
            moves,
            target.regimeOf(subject),
            options.calculator));
  }
}
