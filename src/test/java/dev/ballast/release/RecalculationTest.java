package dev.ballast.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Release;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.table.Content;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A building of 1,000 million is charged 250 million. The "recorded" closes differ from that in a
 * stated way.
 */
class RecalculationTest {
  private static final Case SUBJECT =
      Markets.singlePayment(
              Markets.of(Markets.flatArea("EUR", 0.02, 0.0), Markets.flatArea("IT", 0.02, 0.0)),
              "EUR",
              "IT",
              600e6,
              1000e6)
          .build();
  private static final Result TODAY = Rules.closeInFull(SUBJECT, "sii-2016");

  private static Differences.Side side(Result result) {
    return new Differences.Side(result, Map.of(QrtCsv.FILE, QrtCsv.of(result)));
  }

  private static Content file(String keys) {
    return Content.of(
        "corrections.yaml",
        ("corrections: {mended: {release: 0.2.0, description: A test, " + keys + "}}")
            .getBytes(UTF_8));
  }

  private static List<Correction> correction(String keys) {
    return Correction.since(Release.of("0.1.0", ""), file(keys));
  }

  private static Result with(Result result, String id, double value) {
    Map<String, Figure> figures = new HashMap<>(result.figures());
    Figure old = result.figure(id);
    figures.put(id, new Figure(id, value, old.unit(), "reworded", old.inputs(), List.of(), "", ""));
    return new Result(
        result.undertaking(),
        result.date(),
        result.regime(),
        "",
        result.taxonomy(),
        figures,
        result.curves(),
        result.parameters(),
        result.findings(),
        List.of(),
        result.submission());
  }

  private static Result stating(Result result, String expectedProfits) {
    Submission old = result.submission();
    return result.with(
        new Submission(
            old.set(),
            old.particulars(),
            old.nil(),
            Map.of("S.23.01 R0770 C0060", expectedProfits),
            old.tables(),
            old.duties(),
            old.validations(),
            old.lacking()));
  }

  /** As if the earlier release had charged 200, with all that follows from it. */
  private static Result undercharged() {
    return Rules.closeInFull(
        SUBJECT.toBuilder()
            .given(List.of(Given.of("charge.property", 200e6, "The earlier release's figure")))
            .build(),
        "sii-2016");
  }

  @ParameterizedTest
  @CsvSource({"250000000.0002, 0", "250000000.0003, 1"})
  void aFigureMayMoveByOnePartInATrillion(double recorded, int moves) {
    assertThat(
            Recalculation.of(side(with(TODAY, "charge.property", recorded)), side(TODAY), List.of())
                .unexplained())
        .hasSize(moves);
  }

  @Test
  void aCorrectionExplainsAllThatIsCalculatedFromItsFigures() {
    Recalculation outcome =
        Recalculation.onStoredLaw(
            side(undercharged()), side(TODAY), correction("in-rules: no, figures: [charge.prop*]"));
    assertThat(outcome.unexplained()).isEmpty();
    assertThat(outcome.moves())
        .extracting(Recalculation.Move::id)
        .contains("with-va.ratio.scr", "S.23.01 R0580 C0010");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "in-rules: yes, figures: [charge.property]",
        "in-rules: no, figures: [charge.spread]",
        "in-rules: no, figures: [charge.*, '!*.property']",
        "in-rules: no, figures: [charge.property], shown-by-figures: [scr.market.currency]",
        "in-rules: no, figures: [charge.property], shown-by: [absent]"
      })
  void aCorrectionThatCannotHaveActedExplainsNothing(String keys) {
    assertThat(
            Recalculation.onStoredLaw(side(undercharged()), side(TODAY), correction(keys))
                .corrections())
        .isEmpty();
  }

  @Test
  void itDoesNotExcuseAnotherFigure() {
    Result recorded = with(undercharged(), "with-va.best-estimate.policy", 1);
    assertThat(
            Recalculation.of(
                    side(recorded),
                    side(TODAY),
                    correction("in-rules: yes, figures: [charge.property]"))
                .unexplained())
        .extracting(Recalculation.Move::id)
        .containsExactly("with-va.best-estimate.policy");
  }

  @Test
  void itDoesNotExcuseACellThatTheRecordedFiguresDoNotGive() {
    Result recorded = undercharged();
    byte[] cells =
        new String(QrtCsv.of(recorded), UTF_8)
            .replace("S.23.01,R0580,C0010,,", "S.23.01,R0580,C0010,,1")
            .getBytes(UTF_8);
    assertThat(
            Recalculation.of(
                    new Differences.Side(recorded, Map.of(QrtCsv.FILE, cells)),
                    side(TODAY),
                    correction("in-rules: no, figures: [charge.property], cells: [S.23.01 *]"))
                .unexplained())
        .extracting(Recalculation.Move::id)
        .containsExactly("S.23.01 R0580 C0010");
  }

  @Test
  void aCellStandsUnderTheCorrectionsOfTheFiguresThatItShows() {
    List<Correction> both =
        Stream.of("charge.property", "best-estimate.policy")
            .flatMap(id -> correction("in-rules: no, figures: [" + id + "]").stream())
            .toList();
    Result recorded = with(undercharged(), "with-va.best-estimate.policy", 1);
    assertThat(Recalculation.of(side(recorded), side(TODAY), both).moves())
        .filteredOn(move -> move.id().equals("S.23.01 R0580 C0010"))
        .flatMap(Recalculation.Move::corrections)
        .containsExactly(both.get(0));
  }

  @Test
  void aCellMayBeRoundedTheOtherWay() {
    Differences.Side below = side(with(TODAY, "with-va.scr.market", 250_000_000.0049));
    Differences.Side above = side(with(TODAY, "with-va.scr.market", 250_000_000.0051));
    assertThat(Differences.between(below, above).cells()).isNotEmpty();
    assertThat(Recalculation.of(below, above, List.of()).moves()).isEmpty();
  }

  @Test
  void aStatedCellIsNeitherRoundingNorACorrectedFigure() {
    Differences.Side again = side(stating(TODAY, "35000123"));
    for (Result recorded : List.of(TODAY, undercharged())) {
      assertThat(
              Recalculation.of(
                      side(stating(recorded, "95000123")),
                      again,
                      correction("in-rules: no, figures: [charge.property]"))
                  .unexplained())
          .extracting(Recalculation.Move::id)
          .contains("S.23.01 R0770 C0060");
    }
  }

  @Test
  void aCellThatOnlyTheRecalculationFillsNeedsACorrectionThatNamesIt() {
    byte[] cells =
        new String(QrtCsv.of(TODAY), UTF_8)
            .replaceFirst("S.23.01,R0580,C0010,.*\\R", "")
            .getBytes(UTF_8);
    Differences.Side recorded = new Differences.Side(TODAY, Map.of(QrtCsv.FILE, cells));
    assertThat(Recalculation.of(recorded, side(TODAY), List.of()).unexplained())
        .extracting(Recalculation.Move::id)
        .containsExactly("S.23.01 R0580 C0010");
    assertThat(
            Recalculation.of(
                    recorded, side(TODAY), correction("in-rules: no, cells: [S.23.01 R0580 *]"))
                .unexplained())
        .isEmpty();
  }

  @Test
  void aNewBarToFilingNeedsACorrectionThatNamesIt() {
    Result fileable =
        new Result(
            TODAY.undertaking(),
            TODAY.date(),
            "",
            "",
            "",
            Map.of(),
            Map.of(),
            Map.of(),
            List.of(),
            List.of());
    Result doubted = fileable.with(List.of(Finding.warning("new-doubt", "").proForma()), List.of());
    Function<String, List<String>> unexplained =
        keys ->
            Recalculation.of(
                    new Differences.Side(fileable, Map.of()),
                    new Differences.Side(doubted, Map.of()),
                    correction("in-rules: no, " + keys))
                .unexplained()
                .stream()
                .map(Recalculation.Move::id)
                .toList();
    assertThat(unexplained.apply("findings: [new-doubt]")).isEmpty();
    assertThat(unexplained.apply("findings: [another]")).containsExactly("status");
  }

  @Test
  void aFigureOfTheSensitivitiesNeedsACorrectionThatNamesIt() {
    Map<String, Figure> again =
        Map.of("rates-up.scr", Rules.figure(2), "rates-down.scr", Rules.figure(2));
    assertThat(
            new Recalculation(List.of())
                .withAnalysis(
                    Map.of("rates-up.scr", 1.0, "rates-down.scr", 1.0),
                    again,
                    correction("in-rules: no, analyses: [rates-up.*]"))
                .unexplained())
        .extracting(Recalculation.Move::id)
        .containsExactly("rates-down.scr");
  }

  @Test
  void onlyLaterCorrectionsCount() {
    assertThat(correction("in-rules: no")).hasSize(1);
    assertThat(Correction.since(Release.of("0.2.0", ""), file("in-rules: no"))).isEmpty();
    assertThat(Correction.since(new Release("Something else", ""), file("in-rules: no"))).isEmpty();
  }
}
