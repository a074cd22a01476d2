package dev.ballast.evidence;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.ballast.analysis.Differences;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.qrt.QrtXbrl;
import dev.ballast.regime.Regime;
import dev.ballast.release.Correction;
import dev.ballast.release.Recalculation;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.terminal.RecalculationView;
import dev.ballast.table.Content;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Checks the figures of a pack that an earlier release made. That release's pages cannot be
 * regenerated, so the numbers in its data files are compared instead.
 */
final class EarlierPack {
  private static final String RESULT = Pack.CLOSE + ResultJson.FILE;
  private static final String CELLS = Pack.CLOSE + QrtCsv.FILE;
  private static final String FACTS = Pack.CLOSE + QrtXbrl.FILE;
  private static final String ANALYSIS = Pack.ANALYSIS + ResultJson.FILE;
  private static final Pattern NUMERIC_FACT = Pattern.compile("unitRef=[^<>]*>([^<]*)<");

  private final Manifest manifest;
  private final Map<String, byte[]> contents;
  private final Map<String, byte[]> sources;

  EarlierPack(Manifest manifest, Map<String, byte[]> contents) {
    this.manifest = manifest;
    this.contents = contents;
    this.sources = Pack.sources(contents);
  }

  /** Recalculates the figures. This runs the pack's rules, which are code. */
  Verification.Step figures(Engine engine) {
    Result packed = ResultJson.read(file(RESULT));
    Case stated = PackedCase.read(manifest.caseFile(), sources);
    Regime regime = PackedLaw.in(manifest, sources).load();
    Result close = Pack.close(stated, regime, sources, engine.calculator());
    StudyResult analysis =
        Sensitivities.of(
            LedgerExtract.memory(sources).map(past -> past.complete(stated)).orElse(stated),
            regime,
            engine.calculator(),
            Pack.stresses(sources),
            engine.workers());
    List<Correction> corrections = Correction.since(manifest.release());
    Map<String, Double> packedAnalysis = figuresOf(file(ANALYSIS));
    Recalculation outcome =
        Recalculation.onStoredLaw(
                new Differences.Side(packed, Map.of(QrtCsv.FILE, cells())),
                new Differences.Side(close, Map.of(QrtCsv.FILE, QrtCsv.of(close))),
                corrections)
            .withAnalysis(packedAnalysis, analysis.figures(), corrections);
    List<String> details = new ArrayList<>(contradictions(packed, close));
    boolean passed = details.isEmpty() && outcome.unexplained().isEmpty();
    if (!outcome.moves().isEmpty()) {
      details.add(RecalculationView.of(outcome, "In the pack", false));
    }
    return new Verification.Step(
        "Figures",
        passed,
        !passed
            ? "recalculated, and not the same."
            : "%s figures of the close and %s of the sensitivities were recalculated, and %s: %s at %s under %s, %s."
                .formatted(
                    packed.figures().size(),
                    packedAnalysis.size(),
                    outcome.moves().isEmpty()
                        ? "they and the cells are the same"
                        : "corrections explain every difference",
                    packed.undertaking().name(),
                    packed.date(),
                    packed.regime(),
                    packed.status()),
        details);
  }

  /** The outputs that only the release which made the pack can regenerate. */
  List<String> notCompared() {
    return contents.keySet().stream()
        .filter(
            path ->
                !Pack.isSource(path)
                    && !Set.of(Manifest.FILE, RESULT, CELLS, FACTS, ANALYSIS).contains(path))
        .sorted()
        .toList();
  }

  /** Where the pack's files disagree with each other. */
  private List<String> contradictions(Result packed, Result close) {
    List<String> faults = new ArrayList<>();
    // This call refuses an approval that belongs to another result.
    LedgerExtract.statement(sources, file(RESULT).bytes());
    if (!packed.undertaking().equals(close.undertaking())
        || !packed.date().equals(close.date())
        || !packed.regime().equals(close.regime())) {
      faults.add(RESULT + " is of another undertaking, date or regime than the pack's sources.");
    }
    if (!file(Pack.PAGE).text().contains(Pack.fingerprint(sources))) {
      faults.add("The pack's sources are not those whose hash " + Pack.PAGE + " prints.");
    }
    Set<BigDecimal> cells =
        Differences.cells(cells()).values().stream()
            .flatMap(value -> number(value).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    NUMERIC_FACT
        .matcher(file(FACTS).text())
        .results()
        .map(fact -> fact.group(1))
        .filter(fact -> number(fact).filter(cells::contains).isEmpty())
        .findFirst()
        .ifPresent(
            fact ->
                faults.add(FACTS + " reports " + fact + ", which is in no cell of " + CELLS + "."));
    return faults;
  }

  private byte[] cells() {
    byte[] csv = file(CELLS).bytes();
    try {
      Differences.cells(csv);
    } catch (CsvParseException | NoSuchElementException e) {
      throw new Refusal(Location.of(CELLS), "is not the table of cells that Ballast writes.");
    }
    return csv;
  }

  private Content file(String path) {
    byte[] bytes = contents.get(path);
    if (bytes == null) {
      throw new Refusal(path + " is missing.");
    }
    return Content.of(path, bytes);
  }

  private static Optional<BigDecimal> number(String text) {
    return text.matches("-?\\d{1,30}(\\.\\d{1,30})?")
        ? Optional.of(new BigDecimal(text))
        : Optional.empty();
  }

  private static Map<String, Double> figuresOf(Content result) {
    try {
      Map<String, Double> figures = Verification.figuresOf(result.bytes());
      if (!figures.isEmpty()) {
        return figures;
      }
    } catch (IOException e) { // The refusal below covers this too.
    }
    throw new Refusal(Location.of(result.name()), "holds no figures.");
  }
}
