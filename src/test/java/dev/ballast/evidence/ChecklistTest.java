package dev.ballast.evidence;

import static dev.ballast.evidence.Reply.State.MET;
import static dev.ballast.evidence.Reply.State.MISSING;
import static dev.ballast.evidence.Reply.State.NOT_APPLICABLE;
import static dev.ballast.evidence.Reply.State.NOT_MET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.analysis.StressSet;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Quality;
import dev.ballast.regime.Regimes;
import dev.ballast.report.page.Reports;
import dev.ballast.testing.Example;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checklist's rules on made-up figures, on both sides of each test. */
class ChecklistTest {
  private final Map<String, Figure> close = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Figure> studied = new HashMap<>();
  private final List<Finding> caveats = new ArrayList<>();
  private final List<StudyResult.Gap> gaps = new ArrayList<>();
  private final Map<String, List<Enclosures.Document>> documents = new HashMap<>();
  private String regime = "sii-2027";
  private Case subject = Example.CASE;

  @Test
  void nothingIsMetWithoutEvidence() {
    // Items 3 and 4 are answered from the case's groups.
    assertThat(checklist().in(MET)).extracting(item -> item.point().number()).containsExactly(3, 4);
    assertThat(checklist().items()).hasSize(24);
  }

  @ParameterizedTest
  @CsvSource({"sii-2016, 4 6 7 22 23", "eiopa-2020, 4 6 7 22 23", "sii-2027, 12 22 23"})
  void eachRegimeHasItsOwnDuties(String id, String notApplicable) {
    regime = id;
    assertThat(
            checklist().in(NOT_APPLICABLE).stream()
                .map(item -> "" + item.point().number())
                .collect(joining(" ")))
        .isEqualTo(notApplicable);
  }

  @Test
  void recoveryMeasuresAreDueOnlyBelowFullCover() {
    put(close, "without-va.ratio.scr", 1);
    assertThat(state(9)).isEqualTo(NOT_APPLICABLE);
    put(close, "without-va.ratio.scr", 0.99999);
    assertThat(state(9)).isEqualTo(MISSING);
    assertThat(Packs.item(checklist(), 9).answer()).contains("just under 100%");
    attach("recovery-measures");
    assertThat(state(9)).isEqualTo(MET);
    put(close, "with-va.ratio.scr", 0.99999);
    assertThat(state(9)).isEqualTo(NOT_MET);
  }

  @ParameterizedTest
  @CsvSource({
    "1, va-approval-missing, ERROR, NOT_MET",
    "1, va-approval-missing, WARNING, MISSING",
    "1, va-approval-excused, NOTE, MET",
    "4, va-scope-incomplete, ERROR, NOT_MET",
    "6, cssr-reused, NOTE, MET",
    "22, bra-applied, NOTE, MET",
    "22, bra-stopped, WARNING, NOT_MET",
    "22, bra-given, WARNING, MISSING"
  })
  void aFindingOfTheCloseAnswersItsItem(
      int item, String code, Finding.Severity severity, Reply.State expected) {
    findings.add(new Finding(code, severity, "So it is.", "", false));
    Questionnaire.builtIn().documents().keySet().forEach(this::attach);
    assertThat(state(item)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "13, liquidity.mass-lapse.lowest-with-sales, 0, -1",
    "16, earning.EUR.margin, 0, -0.00001",
    "17, projection.with-va.year-5.ratio.scr, 1, 0.999",
  })
  void anAnalysisPassesUpToItsThreshold(int item, String id, double passes, double fails) {
    Stream.of("liquidity-plan", "orsa").forEach(this::attach);
    Stream.of(
            "liquidity.base.lowest-balance",
            "projection.with-va.year-1.ratio.scr",
            "projection.without-va.year-1.ratio.scr")
        .forEach(other -> put(studied, other, 2));
    put(studied, id, passes);
    assertThat(state(item)).isEqualTo(MET);
    put(studied, id, fails);
    assertThat(state(item)).isEqualTo(NOT_MET);
  }

  @Test
  void aSpreadThatIsNotKnownIsNotHeldAgainstTheUndertaking() {
    put(studied, "earning.EUR.margin", -0.001);
    gaps.add(new StudyResult.Gap("earning.USD.spread", "", ""));
    assertThat(state(16)).isEqualTo(NOT_MET);
    gaps.add(new StudyResult.Gap("earning.EUR.spread", "", ""));
    assertThat(state(16)).isEqualTo(MISSING);
  }

  @Test
  void aDerivativeWithoutTermsHoldsBackOnlyTheItemsWhoseStressesMoveIt() {
    Stream.of(
            "spreads-100bp",
            "government-weight-up",
            "risk-correction-up",
            "ufr-down-15bp",
            "smoothing-point-earlier",
            "slower-convergence")
        .forEach(stress -> put(studied, stress + ".with-va.ratio.scr", 1.5));
    put(studied, "spreads-100bp.overshoot", -5);
    caveats.add(Finding.warning("derivatives-not-stressed", ""));
    Derivative bare = Derivative.of("D", "Bank", Quality.ofStep(2), "EUR", 100, 100);
    Function<Derivative, List<Reply.State>> states =
        held -> {
          subject = subject.toBuilder().rows(CaseTable.DERIVATIVES, List.of(held)).build();
          return List.of(state(10), state(11), state(15));
        };
    assertThat(states.apply(bare.withValue(Derivative.Stress.INTEREST_UP, 50))).containsOnly(MET);
    assertThat(states.apply(bare.withValue(Derivative.Stress.SPREAD, 150)))
        .containsExactly(MISSING, MET, MISSING);
    assertThat(states.apply(bare)).containsExactly(MISSING, MET, MISSING);
  }

  @Test
  void anEstimateIsNamedWhereAnItemRestsOnIt() {
    put(studied, "earning.EUR.margin", 0.001);
    caveats.add(Finding.warning("spreads-anchored", ""));
    caveats.add(Finding.warning("spread-from-index", "Of the bonds in EUR, some."));
    caveats.add(Finding.warning("spread-from-index", "Of the bonds in USD, all."));
    assertThat(Packs.item(checklist(), 16).answer())
        .contains("in EUR, some")
        .containsOnlyOnce("anchored")
        .doesNotContain("USD");
    assertThat(Packs.item(checklist(), 14).answer()).doesNotContain("anchored");
  }

  @Test
  void overshootingIsNotMet() {
    put(studied, "spreads-100bp.overshoot", -5);
    assertThat(state(15)).isEqualTo(MET);
    put(studied, "corporate-100bp.overshoot", 7);
    caveats.add(Finding.warning("va-overshoots", ""));
    assertThat(state(15)).isEqualTo(NOT_MET);
    assertThat(Packs.item(checklist(), 15).answer()).contains("1 of 2", "EUR\u00a07:");
  }

  @Tag("slow")
  @Test
  void aStressThatCouldNotBeRunIsMissingWithItsReason() {
    put(studied, "ufr-down-15bp.with-va.ratio.scr", 1.5);
    for (String stress : List.of("slower-convergence", "smoothing-point-earlier")) {
      gaps.add(new StudyResult.Gap(stress, "", "The model has no such run."));
    }
    assertThat(state(11)).isEqualTo(MISSING);
    assertThat(Packs.item(checklist(), 11).shortfall())
        .contains("convergence", "extrapolation")
        .containsOnlyOnce("The model has no such run.")
        .doesNotContain("UFR", "ultimate");
    put(studied, "slower-convergence.with-va.ratio.scr", 1.5);
    put(studied, "smoothing-point-earlier.with-va.ratio.scr", 1.5);
    assertThat(state(11)).isEqualTo(MET);
  }

  @Test
  void aSensitivityNamesItsStressAndWhatMoves() {
    put(studied, "base.with-va.technical-provisions", 100e6);
    put(studied, "ufr-down-15bp.with-va.technical-provisions", 103e6);
    put(studied, "base.with-va.own-funds.eligible-scr", 20e6);
    put(studied, "ufr-down-15bp.with-va.own-funds.eligible-scr", 17.5e6);
    put(studied, "ufr-down-15bp.with-va.ratio.scr", 1.5);
    assertThat(Packs.item(checklist(), 11).answer().replace('\u00a0', ' '))
        .containsSubsequence(
            "UFR −15 bp",
            "provisions up",
            "EUR 3.0 million",
            "own funds down",
            "EUR 2.5 million",
            "150.0%");
  }

  @Test
  void aMatchingAdjustmentLeavesTheSpreadItemsOpen() {
    put(studied, "spreads-100bp.overshoot", -5);
    put(studied, "earning.EUR.margin", 0.001);
    assertThat(List.of(state(15), state(16))).containsOnly(MET);
    subject =
        subject.toBuilder()
            .groups(subject.groups().map(group -> group.withVa(false).withMatchingAdjustment(1)))
            .build();
    assertThat(List.of(state(15), state(16))).containsOnly(MISSING);
  }

  @Test
  void aGivenFigureIsNoEvidenceOfItsCalculation() {
    Stream.of("va.EUR.IT", "with-va.risk-margin", "without-va.risk-margin")
        .forEach(id -> put(close, id, 0.002));
    assertThat(List.of(state(5), state(21), state(23))).containsExactly(MET, MET, NOT_APPLICABLE);
    Stream.of("rcs.EUR", "risk-margin", "with-va.scr")
        .forEach(
            id ->
                close.put(
                    id,
                    new Figure(
                        id,
                        1,
                        Unit.NUMBER,
                        "given, not calculated: so",
                        List.of(),
                        List.of(),
                        "",
                        "")));
    assertThat(List.of(state(5), state(21), state(23))).containsOnly(MISSING);
    put(close, "with-va.risk-margin", 0.001);
    assertThat(state(21)).isEqualTo(NOT_MET);
  }

  @Tag("slow")
  @Test
  void aBrokenFileLeavesItsItemMissingAndOnlyThePreparerIsAdvised() {
    Map<String, byte[]> files =
        Map.of(
            "documents/risk-policy/policy.pdf",
            "%PDF".getBytes(UTF_8),
            "documents/board-decision/minutes.txt",
            "The board agreed.".getBytes(UTF_8),
            "documents/board-decision/advice.txt",
            " ".getBytes(UTF_8),
            "documents/investment-policy/policy.txt",
            "We hold bonds.".getBytes(UTF_8),
            "documents/approval/letter.docx",
            new byte[4]);
    documents.putAll(Enclosures.byKind(files));
    Checklist checklist = checklist();
    assertThat(Stream.of(18, 19, 20).map(item -> Packs.item(checklist, item).state()))
        .containsExactly(MISSING, MET, MISSING);
    assertThat(new String(checklist.csv(), UTF_8))
        .contains("policy.pdf does not open", "advice.txt holds no text")
        .doesNotContain("Attach");

    // No item needs an approval here, so the terminal names that file apart.
    Pack pack = new Pack(files, Reports.EXAMPLE, new StudyDraft("", "").finish(), checklist, "");
    assertThat(PackView.of(pack).replaceAll("\\s+", " "))
        .contains("policy.pdf does not open", "Attach", "letter.docx does not open");
  }

  @Tag("slow")
  @Test
  void oneGivenValueForBothBasesIsNoEffectOfZero() {
    attach("public-report");
    for (String basis : List.of("with-va.", "without-va.")) {
      Stream.of("technical-provisions", "own-funds.basic", "own-funds.eligible-scr", "scr", "mcr")
          .forEach(name -> put(close, basis + name, 1));
    }
    assertThat(state(24)).isEqualTo(MET);
    Stream.of("with-va.technical-provisions", "without-va.technical-provisions")
        .forEach(
            id ->
                close.put(
                    id,
                    new Figure(
                        id,
                        1,
                        Unit.AMOUNT,
                        "given, not calculated: so",
                        List.of(),
                        List.of(),
                        "",
                        "")));
    assertThat(state(24)).isEqualTo(MISSING);
    assertThat(Packs.item(checklist(), 24).answer()).doesNotContain("unchanged");
  }

  private void attach(String kind) {
    documents.put(kind, List.of(new Enclosures.Document("documents/" + kind + "/paper.pdf", "")));
  }

  private static void put(Map<String, Figure> figures, String id, double value) {
    figures.put(id, new Figure(id, value, Unit.NUMBER, "", List.of(), List.of(), "", ""));
  }

  private Reply.State state(int item) {
    return Packs.item(checklist(), item).state();
  }

  private Checklist checklist() {
    return Checklist.of(
        subject,
        Regimes.load(regime),
        close.values(),
        findings,
        new StudyResult(
            "", "", "", Map.of(), List.of(), studied, caveats, gaps, Map.of(), List.of()),
        StressSet.builtIn(),
        documents,
        Packs.ENGINE.calculator());
  }
}
