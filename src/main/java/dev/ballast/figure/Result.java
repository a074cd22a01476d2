package dev.ballast.figure;

import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.model.Undertaking;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The outcome of a close: every figure with its trace, and the findings. Immutable.
 *
 * @param regime the regime's id
 * @param taxonomy the version of EIOPA's templates that goes with the regime
 * @param curves the yearly rates of each figure whose unit is {@link Unit#CURVE}
 * @param parameters by name, those that a figure or finding used
 * @param files every input and rule file, with its hash
 * @param submission what the templates need besides the figures, and their validations
 * @param earlier the approved closes before this one, oldest first, if a ledger was used
 */
public record Result(
    Undertaking undertaking,
    LocalDate date,
    String regime,
    String regimeTitle,
    String taxonomy,
    Map<String, Figure> figures,
    Map<String, List<Double>> curves,
    Map<String, CitedParameter> parameters,
    List<Finding> findings,
    List<Source> files,
    Submission submission,
    List<EarlierPosition> earlier) {

  public Result {
    // It stays a sorted map, so that a copy of the result need not sort it again.
    figures = Collections.unmodifiableSortedMap(new TreeMap<>(figures));
    curves = Collections.unmodifiableMap(new TreeMap<>(curves));
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    findings = List.copyOf(findings);
    files = List.copyOf(files);
    earlier = List.copyOf(earlier);
  }

  /** The result of a close that used no ledger. */
  public Result(
      Undertaking undertaking,
      LocalDate date,
      String regime,
      String regimeTitle,
      String taxonomy,
      Map<String, Figure> figures,
      Map<String, List<Double>> curves,
      Map<String, CitedParameter> parameters,
      List<Finding> findings,
      List<Source> files,
      Submission submission) {
    this(
        undertaking,
        date,
        regime,
        regimeTitle,
        taxonomy,
        figures,
        curves,
        parameters,
        findings,
        files,
        submission,
        List.of());
  }

  /** The result of a close that calculated only the solvency position, without templates. */
  public Result(
      Undertaking undertaking,
      LocalDate date,
      String regime,
      String regimeTitle,
      String taxonomy,
      Map<String, Figure> figures,
      Map<String, List<Double>> curves,
      Map<String, CitedParameter> parameters,
      List<Finding> findings,
      List<Source> files) {
    this(
        undertaking,
        date,
        regime,
        regimeTitle,
        taxonomy,
        figures,
        curves,
        parameters,
        findings,
        files,
        Submission.NONE);
  }

  public Result with(Submission other) {
    return new Result(
        undertaking,
        date,
        regime,
        regimeTitle,
        taxonomy,
        figures,
        curves,
        parameters,
        findings,
        files,
        other,
        earlier);
  }

  /** A copy that follows these closes. Meant for Ballast's own ledger. */
  public Result after(List<EarlierPosition> closes) {
    return new Result(
        undertaking,
        date,
        regime,
        regimeTitle,
        taxonomy,
        figures,
        curves,
        parameters,
        findings,
        files,
        submission,
        closes);
  }

  /** A copy with more findings and more files. The findings stay sorted by severity. */
  public Result with(List<Finding> more, List<Source> moreFiles) {
    return new Result(
        undertaking,
        date,
        regime,
        regimeTitle,
        taxonomy,
        figures,
        curves,
        parameters,
        Stream.concat(findings.stream(), more.stream())
            .sorted(Comparator.comparing(Finding::severity))
            .toList(),
        Stream.concat(files.stream(), moreFiles.stream()).toList(),
        submission,
        earlier);
  }

  /** The figure with this id, such as {@code with-va.ratio.scr}; refuses an unknown one. */
  public Figure figure(String id) {
    Figure figure = figures.get(id);
    if (figure == null) {
      List<String> onABasis =
          Stream.of("with-va.", "without-va.")
              .map(basis -> basis + id)
              .filter(figures::containsKey)
              .toList();
      throw new Refusal(
          "The result has no figure '"
              + id
              + "'. "
              + Names.hint(id, onABasis.isEmpty() ? figures.keySet() : onABasis));
    }
    return figure;
  }

  public double value(String id) {
    return figure(id).value();
  }

  /** Whether the figures are fit to file. The submission may still lack templates. */
  public boolean fileable() {
    return findings.stream().noneMatch(Finding::barsFiling);
  }

  /** Whether the submission may be uploaded: its figures are fit to file, and it is complete. */
  public boolean uploadable() {
    return fileable() && submission.isComplete();
  }

  /** {@code fileable} or {@code pro-forma}. */
  public String status() {
    return fileable() ? "fileable" : "pro-forma";
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }
}
