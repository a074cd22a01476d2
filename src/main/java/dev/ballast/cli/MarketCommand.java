package dev.ballast.cli;

import dev.ballast.close.PublishedCurves;
import dev.ballast.eiopa.MarketExport;
import dev.ballast.eiopa.Publications;
import dev.ballast.eiopa.StarterTables;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Publication;
import dev.ballast.regime.Regimes;
import dev.ballast.report.terminal.MarketView;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "market",
    header = "Show or export EIOPA's monthly publication, or start the tables for 2027 from it.",
    description = "A SET is " + MarketCommand.SET)
final class MarketCommand {
  static final String SET =
      "EIOPA's zip under any name, a folder of its workbooks, or a folder that 'market export'"
          + " wrote.";

  @Spec CommandSpec spec;

  @Command(
      name = "show",
      header = "Show each area's VA and parameters, or one area's curves.",
      description = "EIOPA's production notes follow the figures.")
  void show(
      @Parameters(paramLabel = "SET", description = SET) Path set,
      @Option(
              names = "--area",
              paramLabel = "A",
              description = "EUR, or a country or currency such as IT, GB or USD.")
          @Nullable String area,
      @Option(
              names = "--json",
              description =
                  "Print all 150 rates of each curve as JSON. Without --area, the euro's.")
          boolean json) {
    Publication market = Publications.read(set);
    PrintWriter out = spec.commandLine().getOut();
    if (area == null && !json) {
      out.print(MarketView.overview(market));
      return;
    }
    PublishedCurves curves =
        PublishedCurves.of(market, area == null ? Codes.EURO : area, Caches.CALCULATOR);
    out.print(json ? MarketView.json(market, curves) : MarketView.area(market, curves));
  }

  @Command(
      name = "export",
      header = "Write the publication as plain tables.",
      description = "The folder then serves as a SET wherever the zip does.")
  void export(
      @Parameters(paramLabel = "SET", description = SET) Path set,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              required = true,
              description = "The folder to write to. Earlier tables there are replaced.")
          Path folder,
      @Option(
              names = "--area",
              paramLabel = "A",
              split = ",",
              description =
                  "Keep only these currencies and countries of sale, and what their portfolios"
                      + " hold.")
          @Nullable List<String> areas) {
    Publication market = Publications.read(set);
    Folder.write(
        folder, MarketExport.files(areas == null ? market : MarketExport.cut(market, areas)));
    spec.commandLine()
        .getOut()
        .println("Wrote the market tables of " + market.date() + " to " + folder + ".");
  }

  @Command(
      name = "start",
      header = "Start the market tables of a date from 2027.",
      description =
          "Each figure that must come from EIOPA's new publication is marked TO FILL, and the"
              + " tables are refused until all are filled. SET may also be an earlier quarter's"
              + " tables.")
  void start(
      @Parameters(paramLabel = "SET", description = SET) Path set,
      @Option(
              names = "--date",
              paramLabel = "DATE",
              required = true,
              description = "The reference date, such as 2027-03-31.")
          LocalDate date,
      @Option(
              names = "--currency",
              paramLabel = "C",
              split = ",",
              defaultValue = Codes.EURO,
              description = "Every currency of the case. The default is EUR.")
          List<String> currencies,
      @Option(
              names = "--country",
              paramLabel = "C",
              split = ",",
              description = "The euro countries in which you sell, for the macroeconomic VA.")
          @Nullable List<String> countries,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              required = true,
              description = "The folder to write to. Nothing is overwritten.")
          Path folder) {
    Publication market = Publications.read(set);
    Folder.writeNew(
        folder,
        StarterTables.files(
            market,
            Regimes.behindPublication(LocalDate.MAX),
            date,
            currencies.stream().map(Codes::currency).distinct().toList(),
            countries == null
                ? List.of()
                : countries.stream().map(Codes::country).distinct().toList()));
    PrintWriter out = spec.commandLine().getOut();
    out.println("Started the market tables of " + date + " in " + folder + ".");
    out.println("Replace each TO FILL with EIOPA's figure, and check the first smoothing points.");
    out.println("In case.yaml, name that folder as market.eiopa.");
    out.println(
        "For the stresses, name "
            + (market.portfolios().isEmpty() ? "EIOPA's latest set with reference portfolios" : set)
            + " as "
            + Case.PORTFOLIO_SET
            + ".");
  }
}
