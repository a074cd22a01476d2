package dev.ballast.exhibit;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects a study's result. Not thread-safe. */
public final class StudyDraft {
  /** Basis points in a unit of rate. */
  public static final double BP = 10_000;

  private static final String SOURCE = "Ballast's method for studies";

  private static final FigureKind RESULT = FigureKind.shared("{id}").fixed();

  private final String study;
  private final String title;
  private final Figures figures = new Figures();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final List<StudyResult.Chapter> chapters = new ArrayList<>();
  private final Map<String, byte[]> tables = new LinkedHashMap<>();
  private final List<StudyResult.Gap> gaps = new ArrayList<>();
  private final Set<Source> files = new LinkedHashSet<>();

  private String answer = "";

  public StudyDraft(String study, String title) {
    this.study = study;
    this.title = title;
  }

  /** Sets the sentences that the page and the terminal open with. */
  public void answer(String sentences) {
    answer = sentences;
  }

  public void fact(String label, String value) {
    facts.put(label, value);
  }

  /** Records a figure and returns its value. A figure that the data leave undefined is left out. */
  public double figure(String id, double value, Unit unit, String formula) {
    if (Double.isFinite(value)) {
      figures.get(RESULT.in(unit).of(id), () -> Derivation.of(value, unit, formula));
    }
    return value;
  }

  public void report(Finding finding) {
    figures.report(finding.source().isEmpty() ? finding.citing(SOURCE) : finding);
  }

  public void gap(StudyResult.Gap gap) {
    gaps.add(gap);
  }

  /** A table without rows is left out, and so is a chapter without exhibits. */
  public void chapter(String heading, String text, List<? extends Exhibit> exhibits) {
    List<Exhibit> shown = new ArrayList<>(exhibits);
    shown.removeIf(exhibit -> exhibit instanceof Exhibit.Listing table && table.rows().isEmpty());
    if (!shown.isEmpty()) {
      chapters.add(new StudyResult.Chapter(heading, text, shown));
    }
  }

  /**
   * Adds a chapter at the front. This is for the conclusion, which is calculated last but shown
   * first.
   */
  public void firstChapter(String heading, String text, List<? extends Exhibit> exhibits) {
    chapters.add(0, new StudyResult.Chapter(heading, text, List.copyOf(exhibits)));
  }

  public void table(String file, CsvText content) {
    tables.put(file, content.bytes());
  }

  public void file(String name, byte[] content) {
    tables.put(name, content);
  }

  public void cite(Collection<Source> sources) {
    sources.stream().filter(source -> !source.sha256().isEmpty()).forEach(files::add);
  }

  public void cite(Regime regime) {
    cite(regime.files());
    cite(regime.topics().values().stream().map(RuleFile::source).toList());
  }

  /** A number for a CSV file, where an undefined one is an empty cell. */
  public static @Nullable Double cell(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  public StudyResult finish() {
    return new StudyResult(
        study,
        title,
        answer,
        Collections.unmodifiableMap(facts),
        List.copyOf(chapters),
        figures.figures(),
        figures.findings(),
        List.copyOf(gaps),
        Collections.unmodifiableMap(tables),
        List.copyOf(files));
  }
}
