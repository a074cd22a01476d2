package dev.ballast.cli;

import picocli.CommandLine.Command;

@Command(name = "ledger", header = "Record, approve and replay closes.")
final class LedgerCommand {}
