package dev.ballast.cli;

import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.StoredFile;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import java.util.Map;
import picocli.CommandLine.Option;

/** The ledger that a command works on. */
final class LedgerOptions {
  @Option(
      names = "--ledger",
      paramLabel = "PATH",
      required = true,
      description =
          "The ledger: its file, with or without .mv.db, a folder to keep it in, or a"
              + " jdbc:postgresql: URL.")
  String path;

  Ledger open() {
    return open(path);
  }

  static Ledger open(String path) {
    return Ledger.at(path).withMarkets(Caches::readMarket);
  }

  /** A close's result as it was recorded. */
  static Result result(Ledger ledger, RecordedClose close) {
    return ResultJson.read(
        Content.of(ResultJson.FILE, ledger.output(close, ResultJson.FILE).orElseThrow()));
  }

  /** A close's result and outputs as they were recorded. Nothing is calculated. */
  static Differences.Side recorded(Ledger ledger, RecordedClose close) {
    Map<String, byte[]> outputs = ledger.files(close, StoredFile.Role.OUTPUT);
    byte[] result = requireNonNull(outputs.get(ResultJson.FILE));
    return new Differences.Side(ResultJson.read(Content.of(ResultJson.FILE, result)), outputs);
  }
}
