package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.close.Calculator;
import dev.ballast.figure.EarlierPosition;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Signatory;
import dev.ballast.filing.FullClose;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.LastQuarter;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Settings;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger supplied to one close: the BRA's history, a CSSR to reuse, the last approved
 * figures and totals, and findings about them. It is treated as another input file, stored with the
 * close and cited by the trace.
 */
public final class PriorQuarters {
  public static final String FILE = "from-ledger.txt";

  static final String SOURCE = "The ledger";

  private final byte[] bytes;
  private final Lines lines;
  private final Source source;

  public PriorQuarters(byte[] bytes) {
    this.bytes = bytes;
    this.lines = Lines.parse(new String(bytes, UTF_8));
    this.source = Source.of(FILE, bytes);
  }

  /**
   * Collects what this case needs from a ledger's approved closes.
   *
   * @param calculator calculates any spreads that must be derived from stored inputs
   */
  public static PriorQuarters of(
      Ledger ledger, Case subject, Regime regime, Calculator calculator) {
    return of(ledger, ledger.snapshotSoFar(), subject, regime, calculator, false);
  }

  /**
   * @param recording whether the close is about to be recorded
   */
  static PriorQuarters of(
      Ledger ledger,
      LedgerSnapshot snapshot,
      Case subject,
      Regime regime,
      Calculator calculator,
      boolean recording) {
    PriorQuartersFinder recall =
        new PriorQuartersFinder(ledger, snapshot, subject, regime, calculator);
    return new PriorQuarters(recall.lines(recording).toString().getBytes(UTF_8));
  }

  /** Closes the completed case, and adds the ledger's findings. */
  public Result close(Case subject, Regime regime, Calculator calculator) {
    Case completed = complete(subject);
    Result result;
    try {
      result = FullClose.run(completed, regime, calculator);
    } catch (Refusal refusal) {
      throw explained(refusal, completed);
    }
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
    reused(result).map(PriorQuarters::reuse).forEach(findings::add);
    LargeMoves.find(lines, result).ifPresent(findings::add);
    return result.with(findings, List.of(source)).after(earlier());
  }

  public byte[] bytes() {
    return bytes;
  }

  static void addQuarter(Lines lines, String currency, BraHistory.Taken taken) {
    RecordedClose close = taken.close();
    Bra.Quarter quarter = taken.quarter();
    lines.add(
        "bra",
        currency,
        close.id(),
        quarter.date(),
        quarter.ownRcs(),
        quarter.referenceRcs(),
        quarter.applied(),
        close.hash(),
        Names.of(taken.use()));
  }

  /**
   * Records a gap in the history. A gap can cause the BRA to be refused, so the close depends on it
   * just as on a quarter's spreads.
   */
  static void addGap(Lines lines, String currency, RecordedClose close) {
    lines.add("bra-gap", currency, close.id(), close.outcome().date(), close.hash());
  }

  static void addCssr(Lines lines, String currency, RecordedClose close, double value) {
    lines.add(
        "cssr",
        currency,
        close.id(),
        close.outcome().date(),
        value,
        close.outcome().status(),
        close.hash());
  }

  static void addLast(Lines lines, RecordedClose close) {
    Outcome outcome = close.outcome();
    lines.add("last", close.id(), outcome.date(), outcome.regime(), close.hash());
    outcome.figures().forEach((id, value) -> lines.add("figure", id, value));
  }

  static void addEarlier(Lines lines, RecordedClose close, Approval approval, String regimeTitle) {
    lines.add("earlier", close.id(), close.outcome().date(), regimeTitle);
    addSignatory(lines, "earlier-preparer-" + close.id(), close.stamp().signatory());
    addSignatory(lines, "earlier-approver-" + close.id(), approval.stamp().signatory());
    close
        .outcome()
        .figures()
        .forEach((id, value) -> lines.add("earlier-figure-" + close.id(), id, value));
  }

  private List<EarlierPosition> earlier() {
    return lines.all("earlier").stream()
        .map(
            line ->
                new EarlierPosition(
                    Integer.parseInt(line.get(0)),
                    LocalDate.parse(line.get(1)),
                    line.get(2),
                    lines.numbers("earlier-figure-" + line.get(0)),
                    signatory("earlier-preparer-" + line.get(0)),
                    signatory("earlier-approver-" + line.get(0))))
        .toList();
  }

  private static void addSignatory(Lines lines, String key, Signatory signatory) {
    lines.add(key, signatory.name(), signatory.issuer(), signatory.subject());
  }

  private @Nullable Signatory signatory(String key) {
    return lines.all(key).stream()
        .findFirst()
        .map(line -> new Signatory(line.get(0), line.get(1), line.get(2)))
        .orElse(null);
  }

  static void addRestated(Lines lines, RecordedClose close) {
    lines.add("restates", close.id());
  }

  static void addTotals(Lines lines, Map<String, Double> totals) {
    totals.forEach((key, value) -> lines.add("total", key, value));
  }

  static void add(Lines lines, Finding finding) {
    lines.add(
        "finding",
        finding.code(),
        Names.of(finding.severity()),
        finding.barsFiling(),
        finding.message());
  }

  List<Reliance> reliances(Result result) {
    BiFunction<Reliance.Use, List<String>, Reliance> of =
        (use, line) -> new Reliance(Integer.parseInt(line.get(1)), use, line.get(0));
    return Stream.of(
            lines.all("bra").stream()
                .map(line -> of.apply(Names.parse(Reliance.Use.class, line.get(7)), line)),
            lines.all("bra-gap").stream().map(line -> of.apply(Reliance.Use.INPUTS, line)),
            reused(result).map(line -> of.apply(Reliance.Use.CSSR, line)))
        .flatMap(some -> some)
        .toList();
  }

  /**
   * The ledger's CSSRs that the close really reused. The rules may have rejected one as too old.
   */
  private Stream<List<String>> reused(Result result) {
    return lines.all("cssr").stream()
        .filter(line -> result.figures().containsKey("case." + ReusedCssr.key(line.get(0))));
  }

  private static Finding reuse(List<String> line) {
    Finding note =
        Finding.note(
                "ledger-cssr",
                "The CSSR for %s is that of close %s (%s), which is %s."
                    .formatted(line.get(0), line.get(1), line.get(2), line.get(4)))
            .citing(SOURCE);
    return line.get(4).equals("fileable") ? note : note.proForma();
  }

  /**
   * Rewords the refusal for a missing CSSR, which would advise using a ledger although one is in
   * use.
   */
  private static Refusal explained(Refusal refusal, Case completed) {
    for (Map.Entry<String, ReusedCssr> request : completed.reusedCssr().entrySet()) {
      Location place = completed.settings().at(ReusedCssr.key(request.getKey()));
      if (request.getValue().value() == null
          && request.getValue().date() == null
          && refusal.problems().stream().anyMatch(problem -> problem.location().equals(place))) {
        return new Refusal(
            place,
            "the ledger has no approved quarter under this regime that calculated this CSSR. Give"
                + " its value and date, or remove this key to have it calculated.");
      }
    }
    return refusal;
  }

  /** The case with the ledger's values, each cited to the close that it came from. */
  public Case complete(Case subject) {
    Case.Builder builder = subject.toBuilder();
    // The case can say otherwise, as when the approved close was never sent.
    if (!lines.all("restates").isEmpty()
        && !subject.filing().particulars().containsKey(FilingOptions.RESUBMISSION)) {
      builder.filing(subject.filing().affirming(FilingOptions.RESUBMISSION));
    }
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
      settings = settings.citing(key, cite(List.of(line)));
    }
    lines
        .all("last")
        .forEach(
            last ->
                builder.lastQuarter(
                    new LastQuarter(LocalDate.parse(last.get(1)), lines.numbers("total"))));
    return builder.readFrom(settings, subject.ignoredInputs()).build();
  }

  /**
   * Merges the two histories, oldest first. The case's own entries count only for quarters that
   * were not taken from the ledger.
   */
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
}
