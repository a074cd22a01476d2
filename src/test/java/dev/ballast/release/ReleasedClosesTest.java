package dev.ballast.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.analysis.Differences;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.ids.Catalogue;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Release;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.testing.Example;
import dev.ballast.testing.Released;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Today's closes against those that release 0.1.0 gave for the same cases. They may differ only
 * where a named correction explains it.
 */
class ReleasedClosesTest {
  private static final Map<String, byte[]> CLOSES = Released.members("closes.zip");

  private static final List<Correction> CORRECTIONS = Correction.since(Release.of("0.1.0", ""));

  @TempDir static Path exported;

  @BeforeAll
  static void unpackTheExportedRegimes() throws IOException {
    Released.unpack("regimes.zip", exported);
  }

  static Stream<String> closes() {
    return CLOSES.keySet().stream()
        .filter(name -> name.endsWith("/figures.json"))
        .map(name -> name.substring(0, name.lastIndexOf('/')));
  }

  /** The quick run's sample, with each example and each regime once. */
  @ParameterizedTest
  @ValueSource(
      strings = {"life-2025/eiopa-2020", "composite-2025/sii-2016", "with-profit-2027/sii-2027"})
  void theExamplesDifferOnlyByCorrections(String close) throws IOException {
    everyDifferenceHasACorrection(close);
  }

  /** A regime whose name ends in -copy is the one that 0.1.0 exported. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("closes")
  void everyDifferenceHasACorrection(String close) throws IOException {
    String name = close.split("/", -1)[0];
    String regime = close.split("/", -1)[1];
    Path example =
        name.equals("composite-2025") ? Example.GIVEN_COMPOSITE : Path.of("examples", name);
    Case subject =
        Files.isDirectory(example) ? CaseReader.read(example, false) : Shared.readCase(name);
    if (example.equals(Example.FOLDER)) {
      // Release 0.1.0's example supplied no templates.
      subject = subject.toBuilder().filing(FilingOptions.DEFAULTS).build();
    }
    boolean copy = regime.endsWith("-copy");
    Result result =
        Rules.closeInFull(
            subject,
            copy
                ? exported.resolve(regime.replace("-copy", "")).resolve(regime + ".yaml").toString()
                : regime);

    JsonNode released = new ObjectMapper().readTree(CLOSES.get(close + "/figures.json"));
    Result recorded = recorded(released, result, copy);
    Differences.Side before =
        new Differences.Side(
            recorded, copy ? Map.of() : Map.of("qrt.csv", CLOSES.get(close + "/qrt.csv")));
    Differences.Side after =
        new Differences.Side(result, copy ? Map.of() : Map.of("qrt.csv", QrtCsv.of(result)));
    Recalculation moved =
        copy
            ? Recalculation.onStoredLaw(before, after, CORRECTIONS)
            : Recalculation.of(before, after, CORRECTIONS);

    assertThat(
            moved.unexplained().stream()
                .map(move -> move.id() + ": " + move.before() + " to " + move.after()))
        .as("explained by no correction")
        .isEmpty();
    assertThat(recorded.figures().keySet().stream().filter(id -> !Catalogue.knows(id)))
        .as("of no declared kind")
        .isEmpty();
    // Confirming a parameter removes a note, and is no correction.
    assertThat(
            Rules.codes(recorded).stream()
                .filter(code -> !code.equals("unconfirmed-parameters"))
                .filter(
                    code ->
                        !Rules.codes(result).contains(code)
                            && CORRECTIONS.stream()
                                .noneMatch(
                                    correction ->
                                        correction.appliesTo(result)
                                            && correction.findings().match(code))))
        .as("findings that are lost")
        .isEmpty();
  }

  /**
   * The released result. The fixtures hold no trace, so a correction must name each figure that it
   * removes.
   */
  private static Result recorded(JsonNode released, Result today, boolean copy) {
    Map<String, Figure> figures = new TreeMap<>();
    released
        .get("figures")
        .forEachEntry(
            (id, value) -> {
              Unit unit = today.figures().containsKey(id) ? today.figure(id).unit() : Unit.AMOUNT;
              figures.put(
                  id, new Figure(id, value.asDouble(), unit, "", List.of(), List.of(), "", ""));
            });
    return new Result(
        today.undertaking(),
        today.date(),
        today.regime(),
        today.regimeTitle(),
        today.taxonomy(),
        figures,
        today.curves(),
        today.parameters(),
        copy ? today.findings() : findings(released, today),
        today.files(),
        today.submission());
  }

  /**
   * The fixtures hold only the codes. In a pro-forma result, each barred filing unless today's
   * finding of that code does not.
   */
  private static List<Finding> findings(JsonNode released, Result today) {
    boolean proForma = released.get("status").asText().equals("pro-forma");
    List<String> harmless =
        today.findings().stream()
            .filter(finding -> !finding.barsFiling())
            .map(Finding::code)
            .toList();
    List<Finding> findings =
        released
            .get("findings")
            .valueStream()
            .map(JsonNode::asText)
            .map(
                code ->
                    proForma && !harmless.contains(code)
                        ? Finding.error(code, "")
                        : Finding.note(code, ""))
            .toList();
    assertThat(findings.stream().anyMatch(Finding::barsFiling))
        .as("some released finding still bars filing")
        .isEqualTo(proForma);
    return findings;
  }
}
