package dev.ballast.cli;

import picocli.CommandLine.Command;

@Command(name = "study", header = "Analyse the VA over time and over scenarios.")
final class StudyCommand {}
