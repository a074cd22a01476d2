package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.Permission;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Full closes for the templates' tests, and ways to look at them. */
final class Filings {
  static final Case COMPOSITE =
      Ballast.readCase(Path.of("examples", "composite-2025")).toBuilder()
          .templates(TemplateSet.ANNUAL)
          .build();
  static final Result LIFE_RESULT = close(Example.CASE, "sii-2016");

  private Filings() {}

  static Result close(Case subject, String regime) {
    CaseChecks.check(subject);
    return FullClose.run(subject, Regimes.load(regime), Rules.CALCULATOR);
  }

  static Result close(Case subject, String regime, TemplateSet set) {
    return close(subject.toBuilder().templates(set).build(), regime);
  }

  /** The example, with this in place of its filing section. */
  static Case exampleWith(Path folder, String yaml) throws IOException {
    Path file = Example.copyTo(folder).resolve("case.yaml");
    Files.writeString(file, Files.readString(file) + yaml);
    return Ballast.readCase(folder);
  }

  /**
   * The example with both other measures: a transitional on one group, a matching adjustment on
   * another.
   */
  static Case withMeasures() {
    LocalDate approved = LocalDate.of(2016, 1, 1);
    return Example.CASE.toBuilder()
        .groups(
            Example.CASE
                .groups()
                .map(
                    group ->
                        switch (group.name()) {
                          case "savings" -> group.withTransitional(50e6);
                          case "annuities-de" -> group.withMatchingAdjustment(12e6);
                          default -> group;
                        }))
        .set(Permission.TRANSITIONAL_APPROVED, approved)
        .set(Permission.MATCHING_ADJUSTMENT_APPROVED, approved)
        .build();
  }

  /** The values of qrt.csv, by template, row, column and any key. */
  static Map<String, String> csv(Result result) {
    Map<String, String> cells = new LinkedHashMap<>();
    rows(new String(QrtCsv.of(result), UTF_8))
        .forEach(
            row ->
                assertThat(
                        cells.put(
                            (row.get("template")
                                    + " "
                                    + row.get("row")
                                    + " "
                                    + row.get("column")
                                    + " "
                                    + row.get("key"))
                                .strip(),
                            row.get("value")))
                    .isNull());
    return cells;
  }

  static ToDoubleFunction<String> numbers(Result result) {
    Map<String, String> cells = csv(result);
    return address -> Double.parseDouble(requireNonNull(cells.get(address), address));
  }

  static List<Map<String, String>> rows(String csv) {
    return de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .<Map<String, String>>map(row -> row.getFieldsAsMap())
        .toList();
  }

  static List<String> failed(Result result, Finding.Severity severity) {
    return result.submission().validations().stream()
        .filter(each -> each.state() == Submission.State.FAILED && each.severity() == severity)
        .map(Submission.Validation::id)
        .toList();
  }

  /** The same templates, with another value in one cell. */
  static Templates changed(Templates templates, String address, UnaryOperator<CellValue> change) {
    return new Templates(
        templates.result(),
        templates.all().stream()
            .map(
                template ->
                    new Template(
                        template.form(),
                        template.totals(),
                        template.cells().stream()
                            .map(
                                cell ->
                                    address.equals(template.code() + " " + cell.place())
                                        ? new FiledCell(
                                            cell.table(),
                                            cell.point(),
                                            cell.keys(),
                                            change.apply(cell.value()))
                                        : cell)
                            .filter(cell -> cell.value().footing() != CellValue.Footing.BLANK)
                            .toList(),
                        template.lists(),
                        template.remarks()))
            .toList());
  }

  static UnaryOperator<CellValue> to(DoubleUnaryOperator number) {
    return value ->
        new CellValue(value.footing(), number.applyAsDouble(value.number()), "broken", "a test");
  }
}
