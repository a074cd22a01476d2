package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Refusal;
import dev.ballast.model.Undertaking;
import dev.ballast.release.ThisBuild;
import dev.ballast.table.Content;
import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes made-up closes to a ledger, with no rules to compile. As a program, its arguments are the
 * ledger, its patience in seconds, and steps: {@code record:SEED:BYTES} or {@code approve:ID}.
 */
final class Clerk {
  /** What {@link #result} gives, as JSON. */
  private static final String RESULT =
      """
      {"date": "%s", "format": 1, "regime": "test", "regime-title": "", "taxonomy": "",
       "undertaking": {"name": "Test Life", "lei": "", "country": "IT", "currency": "EUR"},
       "findings": [{"code": "made-up", "severity": "warning", "message": "", "source": "",
                     "bars-filing": true}],
       "figures": {"with-va.ratio.scr": 1.5},
       "trace": {"with-va.ratio.scr": {"unit": "rate", "formula": "", "inputs": [],
                                       "parameters": [], "rule": "", "source": ""}},
       "parameters": {}, "curves": {}, "files": []}
      """;

  private Clerk() {}

  public static void main(String[] arguments) {
    Ledger ledger =
        new Ledger(
            Ledger.store(arguments[0], Duration.ofSeconds(Long.parseLong(arguments[1])), false));
    try {
      for (String step : Arrays.copyOfRange(arguments, 2, arguments.length)) {
        String[] words = step.split(":", -1);
        int number = Integer.parseInt(words[1]);
        LedgerSnapshot snapshot =
            words[0].equals("approve")
                ? approve(ledger, number)
                : ledger.record(draft(number, Integer.parseInt(words[2])), stamp("Anna"), "");
        System.out.println(snapshot.head());
      }
    } catch (Refusal refusal) {
      System.err.println(refusal.getMessage());
      System.exit(2);
    }
  }

  static Stamp stamp(String name) {
    return Stamp.of(name, Clock.systemUTC(), ThisBuild.release());
  }

  /** Approves as Ben. It reads only a made-up result, and so starts without a JSON library. */
  static LedgerSnapshot approve(Ledger ledger, int id) {
    return ledger.approve(id, stamp("Ben"), null, Clerk::read);
  }

  /** Each seed has a date, a result and another output of its own. All share one input. */
  static Draft draft(int seed, int size) {
    LocalDate date = LocalDate.of(2030, 1, 1).plusDays(seed);
    byte[] json = RESULT.formatted(date).getBytes(UTF_8);
    return new Draft(
        Outcome.of(result(date)),
        "/case/case.yaml",
        "test",
        List.of(),
        Map.of(
            StoredFile.Role.INPUT, Map.of("/case/case.yaml", "the same in all".getBytes(UTF_8)),
            StoredFile.Role.OUTPUT, Map.of("noise", noise(seed, size), "result.json", json)));
  }

  private static Result read(Content json) {
    return result(LocalDate.parse(json.text().split("\"", -1)[3]));
  }

  private static Result result(LocalDate date) {
    String ratio = "with-va.ratio.scr";
    return new Result(
        Undertaking.of("Test Life", "", "IT", "EUR"),
        date,
        "test",
        "",
        "",
        Map.of(ratio, new Figure(ratio, 1.5, Unit.RATE, "", List.of(), List.of(), "", "")),
        Map.of(),
        Map.of(),
        List.of(new Finding("made-up", Finding.Severity.WARNING, "", "", true)),
        List.of());
  }

  static byte[] noise(int seed, int size) {
    byte[] bytes = new byte[size];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  /** The command that runs this class in a JVM which starts quickly. */
  static List<String> command(Object ledger, int patience, String... steps) {
    Stream<String> folders = classPath().filter(part -> !part.endsWith(".jar"));
    String classPath =
        Stream.concat(Stream.of(h2(), jar("postgresql-")), folders)
            .collect(joining(File.pathSeparator));
    List<String> command = new ArrayList<>(java(classPath));
    command.addAll(List.of(Clerk.class.getName(), ledger.toString(), String.valueOf(patience)));
    command.addAll(List.of(steps));
    return command;
  }

  static String h2() {
    return jar("h2-");
  }

  private static String jar(String start) {
    return classPath()
        .filter(part -> new File(part).getName().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<String> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1));
  }

  static List<String> java(String classPath) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-cp",
        classPath);
  }
}
