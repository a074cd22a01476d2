package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.close.Close;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Settings;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleCompiler;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the ledger supplied to one close: the BRA's history, a CSSR to reuse, the last approved
 * figures, and its findings on them. It is one more input file, stored with the close and cited by
 * the trace.
 */
public final class Memory {
  static final String FILE = "from-ledger.txt";

  /** Not law: the size of move at which supervisors' checks on stable cells commonly ask why. */
  private static final double LARGE_MOVE = 0.1;

  /** A VA can be near zero, where a share of it means nothing. */
  private static final double LARGE_VA_MOVE = 0.001;

  private static final String SOURCE = "The ledger";

  private final byte[] bytes;
  private final Lines lines;
  private final Source source;

  Memory(byte[] bytes) {
    this.bytes = bytes;
    this.lines = Lines.parse(new String(bytes, UTF_8));
    this.source = Source.of(FILE, bytes);
  }

  /** What the approved closes of a ledger have for this case. */
  public static Memory of(Book book, Case subject, Regime regime) {
    return new Memory(new Recall(book, subject, regime).lines().toString().getBytes(UTF_8));
  }

  /** Closes the completed case, and adds the ledger's findings. */
  public Result close(Case subject, Regime regime, RuleCompiler compiler) {
    Result result = Close.run(complete(subject), regime, compiler);
    List<Finding> findings = new ArrayList<>();
    for (List<String> line : lines.all("finding")) {
      findings.add(
          new Finding(
              line.get(0),
              Names.parse(Finding.Severity.class, line.get(1)),
              line.get(3),
              SOURCE,
              Boolean.parseBoolean(line.get(2))));
    }
    largeMoves(result).ifPresent(findings::add);
    return result.with(findings, List.of(source));
  }

  byte[] bytes() {
    return bytes;
  }

  static void addQuarter(Lines lines, String currency, RecordedClose close, Bra.Quarter quarter) {
    lines.add(
        "bra",
        currency,
        close.id(),
        quarter.date(),
        quarter.ownRcs(),
        quarter.referenceRcs(),
        quarter.applied(),
        close.hash());
  }

  static void addCssr(Lines lines, String currency, RecordedClose close, double value) {
    lines.add("cssr", currency, close.id(), close.outcome().date(), value, close.hash());
  }

  static void addLast(Lines lines, RecordedClose close) {
    Outcome outcome = close.outcome();
    lines.add("last", close.id(), outcome.date(), outcome.regime(), close.hash());
    outcome.figures().forEach((id, value) -> lines.add("figure", id, value));
  }

  static void add(Lines lines, Finding finding) {
    lines.add(
        "finding",
        finding.code(),
        Names.of(finding.severity()),
        finding.barsFiling(),
        finding.message());
  }

  List<Reliance> reliances() {
    return Arrays.stream(Reliance.Use.values())
        .flatMap(
            use ->
                lines.all(Names.of(use)).stream()
                    .map(line -> new Reliance(Integer.parseInt(line.get(1)), use, line.get(0))))
        .toList();
  }

  /** The case with the ledger's values, each cited to the close that it came from. */
  Case complete(Case subject) {
    Case.Builder builder = subject.toBuilder();
    Settings settings = subject.settings();
    for (Map.Entry<String, Bra> request : subject.bra().entrySet()) {
      String key = Bra.key(request.getKey()) + ".history";
      Bra stated = request.getValue();
      List<List<String>> taken = taken("bra", request.getKey());
      if (!taken.isEmpty()) {
        List<Bra.Quarter> history = history(stated, taken, subject.date());
        builder.bra(request.getKey(), Bra.of(stated.approved(), stated.ownRcs(), history));
        String rest = history.size() > taken.size() ? "; " + settings.cite(key) : "";
        settings = settings.citing(key, cite(taken) + rest);
      }
    }
    for (List<String> line : lines.all("cssr")) {
      String key = ReusedCssr.key(line.get(0));
      String reason = requireNonNull(subject.reusedCssr().get(line.get(0))).reason();
      builder.reusedCssr(
          line.get(0),
          ReusedCssr.of(Double.valueOf(line.get(3)), LocalDate.parse(line.get(2)), reason));
      String citation = cite(List.of(line)) + "; " + settings.cite(key);
      settings = settings.citing(key, citation).citing(key + ".value", citation);
    }
    return builder.readFrom(settings, subject.ignoredInputs()).build();
  }

  /** Oldest first. The case's own history stands only for quarters that the ledger lacks. */
  private static List<Bra.Quarter> history(Bra stated, List<List<String>> taken, LocalDate date) {
    Map<Integer, Bra.Quarter> byAge = new TreeMap<>(Comparator.reverseOrder());
    Stream.concat(
            stated.history().stream(),
            taken.stream()
                .map(line -> Outcome.quarter(LocalDate.parse(line.get(2)), line.subList(3, 6))))
        .forEach(quarter -> byAge.put(quarter.quartersBefore(date), quarter));
    return List.copyOf(byAge.values());
  }

  private List<List<String>> taken(String key, String currency) {
    return lines.all(key).stream().filter(line -> line.get(0).equals(currency)).toList();
  }

  private String cite(List<List<String>> taken) {
    return source.cite(
        taken.stream()
            .map(line -> line.get(1))
            .collect(
                joining(
                    ", ",
                    "from the ledger's approved close" + (taken.size() > 1 ? "s " : " "),
                    "")));
  }

  private Optional<Finding> largeMoves(Result result) {
    List<String> moves = new ArrayList<>();
    lines
        .numbers("figure")
        .forEach(
            (id, before) -> {
              Figure now = result.figures().get(id);
              if (now != null && isLarge(now, before)) {
                moves.add(
                    "%s from %s to %s".formatted(id, brief(now, before), brief(now, now.value())));
              }
            });
    if (moves.isEmpty()) {
      return Optional.empty();
    }
    List<String> last = lines.all("last").get(0);
    return Optional.of(
        Finding.warning(
                "large-move",
                "Since close %s, of %s under %s, these have moved by more than %s, or a VA by more than %s: %s."
                    .formatted(
                        last.get(0),
                        last.get(1),
                        last.get(2),
                        Numbers.percent(LARGE_MOVE),
                        Numbers.basisPoints(LARGE_VA_MOVE),
                        String.join("; ", moves)))
            .citing(SOURCE));
  }

  private static boolean isLarge(Figure now, double before) {
    double limit = now.unit() == Unit.SPREAD ? LARGE_VA_MOVE : LARGE_MOVE * Math.abs(before);
    return Numbers.round(Math.abs(now.value() - before) - limit, 10) > 0;
  }

  private static String brief(Figure figure, double value) {
    return switch (figure.unit()) {
      case AMOUNT -> Numbers.grouped(value, 0);
      case RATE -> Numbers.grouped(100 * value, 1) + "%";
      default -> figure.unit().format(value);
    };
  }
}
