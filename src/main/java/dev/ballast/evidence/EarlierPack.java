package dev.ballast.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import dev.ballast.analysis.Differences;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.qrt.InstanceFile;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.qrt.QrtXbrl;
import dev.ballast.qrt.Templates;
import dev.ballast.regime.Regime;
import dev.ballast.release.Correction;
import dev.ballast.release.Recalculation;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.terminal.ChangeView;
import dev.ballast.report.terminal.RecalculationView;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Instance;
import dev.ballast.xbrl.XbrlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/**
 * Checks the figures of a pack that an earlier release made. That release's pages cannot be
 * regenerated, so the numbers in its data files are compared instead.
 */
final class EarlierPack {
  private static final String RESULT = Pack.CLOSE + ResultJson.FILE;
  private static final String CELLS = Pack.CLOSE + QrtCsv.FILE;
  private static final String FACTS = Pack.CLOSE + QrtXbrl.FILE;
  private static final String ANALYSIS = Pack.ANALYSIS + ResultJson.FILE;

  private static final Release UNITS_FOLLOW_SINCE = Release.of("0.2.0", "");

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
    Case stated = PackedCase.read(manifest.caseFile(), manifest.release(), sources);
    Regime regime = PackedLaw.in(manifest, sources).load();
    Result close = Pack.close(stated, regime, sources, engine.calculator());
    Case subject = Pack.completed(stated, sources);
    StressSet stresses = Pack.stresses(sources);
    StudyResult analysis =
        manifest.release().isBefore(UNITS_FOLLOW_SINCE)
            ? Sensitivities.withUnitValuesHeld(
                subject, regime, engine.calculator(), stresses, engine.workers())
            : Sensitivities.of(subject, regime, engine.calculator(), stresses, engine.workers());
    List<Correction> corrections =
        Correction.since(manifest.release()).stream()
            .filter(correction -> correction.appliesTo(close))
            .toList();
    Map<String, Double> packedAnalysis = figuresOf(file(ANALYSIS));
    Differences.Side recorded = new Differences.Side(packed, Map.of(QrtCsv.FILE, cells()));
    Differences.Side again = new Differences.Side(close, Map.of(QrtCsv.FILE, QrtCsv.of(close)));
    Recalculation outcome =
        Recalculation.onStoredLaw(recorded, again, corrections)
            .withAnalysis(packedAnalysis, analysis.figures(), corrections);
    List<String> details = new ArrayList<>(contradictions(packed, close));
    boolean passed = details.isEmpty() && outcome.unexplained().isEmpty();
    if (!outcome.moves().isEmpty()) {
      details.add(RecalculationView.of(outcome, "In the pack", false));
    }
    String newFindings = ChangeView.newFindings(packed, Differences.between(recorded, again));
    if (!newFindings.isBlank()) {
      details.add(newFindings);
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
                    && !Set.of(Manifest.FILE, Manifest.SIGNATURE, RESULT, CELLS, FACTS, ANALYSIS)
                        .contains(path))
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
    if (!file(Pack.PAGE).text().contains(Pack.fingerprint(Entries.hashes(sources)))) {
      faults.add("The pack's sources are not those whose hash " + Pack.PAGE + " prints.");
    }
    if (!json(file(RESULT)).path("status").asText().equals(packed.status())) {
      faults.add(RESULT + " has another status than its findings give.");
    }
    factAtFault(packed).ifPresent(faults::add);
    return faults;
  }

  /**
   * The first fact that the XBRL instance and the table of cells disagree on. The cells are
   * recalculated.
   */
  private Optional<String> factAtFault(Result packed) {
    Problems faults = new Problems();
    Instance found = XbrlReader.read(file(FACTS), faults);
    Instance expected = InstanceFile.read(file(CELLS), Templates.entryPointOf(packed), faults);
    if (!found.entryPoint().address().equals(expected.entryPoint().address())
        || !found.filer().date().equals(packed.date())
        || (!packed.undertaking().lei().isEmpty()
            && !found.filer().lei().equals(packed.undertaking().lei()))) {
      return Optional.of(FACTS + " is of another undertaking, date or set than " + RESULT + ".");
    }
    return faults.all().stream()
        .findFirst()
        .map(Problem::toString)
        .or(() -> InstanceComparison.firstDifference(found, FACTS, expected, CELLS));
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

  private static JsonNode json(Content file) {
    try {
      return new ObjectMapper().readTree(file.bytes());
    } catch (IOException e) {
      throw new Refusal(Location.of(file.name()), "is not valid JSON.");
    }
  }

  private static Map<String, Double> figuresOf(Content result) {
    Map<String, Double> figures = Verification.figuresOf(json(result));
    if (figures.isEmpty()) {
      throw new Refusal(Location.of(result.name()), "holds no figures.");
    }
    return figures;
  }
}
