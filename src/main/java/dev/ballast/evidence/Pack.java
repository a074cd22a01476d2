package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.close.Calculator;
import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.Ledger;
import dev.ballast.model.Case;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.StoredRegime;
import dev.ballast.report.StudyOutputs;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.page.Html;
import dev.ballast.report.pdf.Pdf;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.CsvText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An evidence pack. It is made from its own copies of the sources, so that what it holds is what
 * was calculated.
 *
 * @param files by their paths in the zip
 * @param approval what the ledger says of the close
 */
public record Pack(
    Map<String, byte[]> files,
    Result close,
    StudyResult analysis,
    Checklist checklist,
    String approval) {
  /** The file beside {@code case.yaml} that lists the undertaking's documents. */
  public static final String DOCUMENT_LIST = "evidence.yaml";

  static final String CLOSE = "close/";
  static final String ANALYSIS = "sensitivities/";
  private static final String STRESSES = PackedCase.FOLDER + "stresses/";
  static final String PAGE = "evidence.html";
  public static final String PDF = "evidence.pdf";
  private static final List<String> SOURCES =
      List.of(PackedCase.FOLDER, Enclosures.FOLDER, PackedLaw.FOLDER, LedgerExtract.FOLDER);

  /**
   * Packs a case folder.
   *
   * @param regime an id or a file; null for the one that the case names, or else the law
   * @param stresses a file of the undertaking's own, to run besides the built-in ones
   */
  public static Pack of(
      Path folder,
      @Nullable String regime,
      @Nullable Path stresses,
      @Nullable Ledger ledger,
      Engine engine) {
    CaseFolder read = CaseReader.readFolder(folder, regime == null);
    PackedLaw law =
        PackedLaw.of(regime == null ? StoredRegime.of(read.subject()) : StoredRegime.of(regime));
    Map<String, byte[]> sources = PackedCase.entries(read);
    sources.putAll(Enclosures.entries(read.file()));
    sources.putAll(law.entries());
    if (stresses != null) {
      Content file = Content.of(stresses);
      sources.put(STRESSES + file.name(), file.bytes());
    }
    Manifest start =
        new Manifest(
            engine.release(),
            String.valueOf(read.file().getFileName()),
            law.regime(),
            law.places(),
            Map.of());
    Case subject = PackedCase.read(start.caseFile(), start.release(), sources);
    if (ledger != null) {
      sources.putAll(LedgerExtract.entries(ledger, subject, law.load(), engine.calculator()));
    }
    return from(start, subject, sources, engine);
  }

  /** Whether a file is a pack, of any release. */
  public static boolean isOne(Content zip) {
    return new Problems()
        .attempt(() -> Bundle.read(zip).keySet())
        .orElse(Set.of())
        .containsAll(List.of(Manifest.FILE, PDF));
  }

  /**
   * Regenerates a pack's outputs from its sources. This runs its regime's rules, which are code.
   */
  static Pack again(Manifest manifest, Map<String, byte[]> contents, Engine engine) {
    Map<String, byte[]> sources = sources(contents);
    return from(
        manifest,
        PackedCase.read(manifest.caseFile(), manifest.release(), sources),
        sources,
        engine);
  }

  static Map<String, byte[]> sources(Map<String, byte[]> contents) {
    Map<String, byte[]> sources = new TreeMap<>(contents);
    sources.keySet().removeIf(path -> !isSource(path));
    return sources;
  }

  /** The close that a pack's sources give. */
  static Result close(
      Case stated, Regime regime, Map<String, byte[]> sources, Calculator calculator) {
    return LedgerExtract.memory(sources)
        .map(past -> past.close(stated, regime, calculator))
        .orElseGet(() -> FullClose.run(stated, regime, calculator));
  }

  /** The case, with what the ledger supplied to it. */
  static Case completed(Case stated, Map<String, byte[]> sources) {
    return LedgerExtract.memory(sources).map(past -> past.complete(stated)).orElse(stated);
  }

  /**
   * The stresses among a pack's sources: the built-in ones of its release, then the undertaking's
   * own.
   */
  static StressSet stresses(Map<String, byte[]> sources) {
    byte[] builtIn = sources.get(PackedLaw.BUILT_IN + StressSet.FILE);
    if (builtIn == null) {
      throw new Refusal("The pack has no " + PackedLaw.BUILT_IN + StressSet.FILE + ".");
    }
    StressSet stresses = StressSet.of(Content.of(StressSet.FILE, builtIn));
    for (Map.Entry<String, byte[]> file : Entries.in(STRESSES, sources).entrySet()) {
      stresses = stresses.with(Content.of(file.getKey(), file.getValue()));
    }
    return stresses;
  }

  static boolean isSource(String path) {
    return SOURCES.stream().anyMatch(path::startsWith);
  }

  private static Pack from(
      Manifest manifest, Case stated, Map<String, byte[]> sources, Engine engine) {
    BackgroundTask<SortedMap<String, String>> hashing =
        BackgroundTask.start(() -> Entries.hashes(sources));
    Regime regime = PackedLaw.in(manifest, sources).load();
    StressSet stresses = stresses(sources);
    Result close = close(stated, regime, sources, engine.calculator());
    Map<String, byte[]> outputs = engine.outputs().apply(close);
    String approval =
        LedgerExtract.statement(sources, requireNonNull(outputs.get(ResultJson.FILE)));
    Case subject = completed(stated, sources);
    StudyResult analysis =
        Sensitivities.of(subject, regime, engine.calculator(), stresses, engine.workers());
    Checklist checklist =
        Checklist.of(
            subject,
            regime,
            close.figures().values(),
            close.findings(),
            analysis,
            stresses,
            Enclosures.byKind(sources),
            engine.calculator());

    Map<String, byte[]> files = new TreeMap<>(sources);
    files.putAll(Entries.into(CLOSE, outputs));
    files.putAll(Entries.into(ANALYSIS, StudyOutputs.files(analysis)));
    files.put("checklist.csv", checklist.csv());
    files.put("parameters.csv", parameters(close));
    Pack figures = new Pack(new TreeMap<>(files), close, analysis, checklist, approval);
    byte[] page =
        Html.render(
            "pack.jte",
            PackPage.of(
                figures,
                subject,
                regime,
                engine.calculator(),
                ReadinessChapter.of(stated, regime, sources, engine.calculator()),
                manifest.release().name(),
                hashing.await()));
    files.put(PAGE, page);
    files.put(PDF, Pdf.of(page));
    Map<String, String> hashes = new TreeMap<>(hashing.await());
    files.forEach((path, bytes) -> hashes.computeIfAbsent(path, output -> Entries.sha256(bytes)));
    files.put(Manifest.FILE, manifest.listing(hashes).bytes());
    return new Pack(files, close, analysis, checklist, approval);
  }

  /**
   * One hash over all the sources. The document prints it, so that a change to any source is
   * noticed, even to one that nothing reads.
   */
  static String fingerprint(Map<String, String> sourceHashes) {
    StringBuilder list = new StringBuilder();
    new TreeMap<>(sourceHashes)
        .forEach((path, hash) -> list.append(hash).append("  ").append(path).append('\n'));
    return Entries.sha256(list.toString().getBytes(UTF_8));
  }

  private static byte[] parameters(Result close) {
    CsvText csv = new CsvText(List.of("parameter", "value", "source", "mark", "unconfirmed"));
    close
        .parameters()
        .values()
        .forEach(
            used ->
                csv.add(
                    used.name(),
                    used.value(),
                    used.source(),
                    used.mark(),
                    used.unconfirmed() ? "yes" : "no"));
    return csv.bytes();
  }
}
