package dev.ballast.cli;

import picocli.CommandLine.Command;

@Command(
    name = "study",
    header = "Analyse the VA over time and over scenarios.",
    description = "Each study writes result.json, CSV tables and report.html. None is for filing.",
    subcommands = {
      BacktestCommand.class,
      DriversCommand.class,
      SimulateCommand.class,
      GuaranteesCommand.class
    })
final class StudyCommand {}
