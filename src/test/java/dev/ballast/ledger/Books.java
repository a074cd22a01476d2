package dev.ballast.ledger;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The ledger's commands on one ledger, as Anna, who prepares, and Ben, who approves, type them. */
record Books(String location) {
  Books(Path path) {
    this(path.toString());
  }

  Path path() {
    return Path.of(location);
  }

  Ledger ledger() {
    return Ledger.at(location);
  }

  Command run(Object... arguments) {
    return Command.run(
        Stream.of(new Object[] {"ledger"}, arguments, new Object[] {"--ledger", location})
            .flatMap(Arrays::stream)
            .toArray());
  }

  /** The output of a command that must succeed, with its lines unwrapped. */
  String output(Object... arguments) {
    Command command = run(arguments);
    assertThat(command.status()).as(command.out() + command.err()).isZero();
    return command.out().replaceAll("\\s+", " ").strip();
  }

  int record(Path folder, Object... more) {
    Command command =
        run(
            Stream.concat(Stream.of("record", folder, "--by", "Anna"), Arrays.stream(more))
                .toArray());
    assertThat(command.status()).as(command.err()).isZero();
    List<String> lines = command.out().lines().toList();
    return Integer.parseInt(lines.get(lines.size() - 1));
  }

  int recordAndApprove(Path folder, Object... more) {
    int id = record(folder, more);
    output("approve", id, "--by", "Ben");
    return id;
  }

  Result result(int id) {
    Ledger ledger = ledger();
    byte[] json =
        ledger.files(ledger.snapshot().close(id), StoredFile.Role.OUTPUT).get("result.json");
    return ResultJson.read(Content.of("result.json", json));
  }

  /** What {@code run --ledger} gives. */
  Result preview(Path folder) {
    Path out = folder.resolve("out");
    Command command = Command.run("run", folder, "--ledger", location, "--out", out);
    assertThat(command.status()).as(command.err()).isZero();
    return ResultJson.read(out);
  }

  static String said(Result result, String code) {
    return result.findings().stream()
        .filter(finding -> finding.code().equals(code))
        .map(Finding::message)
        .collect(joining(" "));
  }
}
