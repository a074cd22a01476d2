package dev.ballast.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Election;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Particulars;
import dev.ballast.model.Release;
import dev.ballast.model.Sector;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.regime.StoredRegime;
import dev.ballast.testing.Example;
import dev.ballast.testing.Released;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each correction to the rules explains all that it moves, between the law of 0.1.0 and today's,
 * and nothing else.
 */
class CorrectionsTest {
  private static final List<Correction> CORRECTIONS = Correction.since(Release.of("0.1.0", ""));
  private static final Map<String, byte[]> RELEASED_LAW =
      Released.members("pack.zip").entrySet().stream()
          .collect(
              Collectors.toMap(
                  file -> file.getKey().replace("law/built-in/", ""), Map.Entry::getValue));

  static Stream<Arguments> corrected() {
    Case.Builder pegged =
        holding(Asset.builder("X", AssetClass.CASH, "BGN", 100e6).issuer("Bank", "BG").step(2))
            .exchangeRate("BGN", 0.5113)
            .elect(Election.PEGGED_CURRENCY_SHOCK);
    List<Group> groups =
        Example.CASE
            .groups()
            .map(group -> group.withTransitional(group.name().equals("savings") ? 500e6 : 0))
            .items();
    Particulars bank = Particulars.builder().issuerType(IssuerType.BANK).build();
    return Stream.of(
        of(
            "equity-unrated-in-concentration",
            holding(
                Asset.builder("X", AssetClass.EQUITY_TYPE_1, "EUR", 300e6)
                    .issuer("Firm", "IT")
                    .step(1))),
        of(
            "covered-bonds-apart",
            holding(
                debt("X", AssetClass.COVERED).step(2), debt("Y", AssetClass.CORPORATE).step(2))),
        of(
            "covered-bonds-outside-eea",
            holding(debt("X", AssetClass.COVERED).issuer("Bank", "CA").step(0))),
        of("regional-governments", holding(debt("X", AssetClass.BY_CIC).cic("IT13"))),
        of(
            "one-name-for-a-government",
            holding(
                debt("X", AssetClass.GOVERNMENT).issuer("Poland", "PL").step(2),
                debt("Y", AssetClass.GOVERNMENT).issuer("Polish State", "PL").step(2))),
        of("unrated-bank-debt", holding(debt("X", AssetClass.CORPORATE).particulars(bank))),
        of(
            "unrated-bank-step",
            holding(debt("X", AssetClass.CORPORATE).step(2), debt("Y", AssetClass.DEPOSIT))),
        of("pooled-loans", holding(debt("X", AssetClass.BY_CIC).cic("XT86"))),
        of(
            "central-bank-deposits",
            holding(
                Asset.builder("X", AssetClass.CASH, "EUR", 300e6)
                    .issuer("Bank", "IT")
                    .particulars(
                        Particulars.builder().issuerType(IssuerType.CENTRAL_BANK).build()))),
        of("pegged-currencies", pegged),
        of("transitional-in-volumes", Example.CASE.toBuilder().groups(groups)),
        of(
            "large-financial-participations",
            holding(
                Asset.builder("X", AssetClass.EQUITY_TYPE_2, "EUR", 300e6)
                    .issuer("Bank", "IT")
                    .strategic(true)
                    .particulars(bank))),
        Arguments.of(
            "defaulted-loans", "sii-2027", holding(debt("X", AssetClass.LOAN).rating("D")).build()),
        Arguments.of(
            "deposits-outside-va",
            "sii-2027",
            holding(debt("X", AssetClass.DEPOSIT).step(2)).build()),
        Arguments.of(
            "own-portfolio-by-cic",
            "sii-2027",
            holding(debt("X", AssetClass.BY_CIC).cic("IT19").step(2))
                .bra("EUR", Bra.of(Example.CASE.date(), null, List.of()))
                .build()));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("corrected")
  void aCorrectionExplainsAllThatItMoves(String id, String regime, Case subject) {
    Recalculation moved =
        Recalculation.of(
            released(subject, regime), side(Rules.closeInFull(subject, regime)), CORRECTIONS);
    assertThat(moved.unexplained().stream().map(Recalculation.Move::id)).isEmpty();
    assertThat(moved.corrections()).map(Correction::id).contains(id);
  }

  /** Each pair is a row that is still priced as 0.1.0 priced the other one, and that other row. */
  static Stream<Arguments> repriced() {
    LocalDate date = Example.CASE.date();
    Supplier<Asset.Builder> note = () -> debt("X", AssetClass.CORPORATE).step(3).duration(0.3);
    Supplier<Asset.Builder> bond =
        () ->
            debt("X", AssetClass.CORPORATE).duration(null).terms(700e6, 0.05, 1, date.plusYears(8));
    return Stream.of("sii-2016", "sii-2027", "eiopa-2020")
        .flatMap(
            regime ->
                Stream.of(
                    Arguments.of(
                        "spread-duration-derived",
                        regime,
                        note.get(),
                        note.get().maturity(date.plusMonths(33))),
                    Arguments.of(
                        "bonds-in-default",
                        regime,
                        bond.get().rating("CCC"),
                        bond.get().rating("D"))));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0} under {1}")
  @MethodSource("repriced")
  void aChangeInPricingIsExplainedOnTheStoredLaw(
      String id, String regime, Asset.Builder then, Asset.Builder now) {
    Recalculation moved =
        Recalculation.onStoredLaw(
            released(holding(then).build(), regime),
            released(holding(now).build(), regime),
            CORRECTIONS);
    assertThat(moved.unexplained().stream().map(Recalculation.Move::id)).isEmpty();
    assertThat(moved.corrections()).map(Correction::id).contains(id);
  }

  /** At a thousandth of its nominal a day before it is due, only a default explains the price. */
  @Tag("slow")
  @Test
  void aDefaultThatIsNotStatedIsExplainedOnTheCurrentLaw() {
    Case subject =
        holding(
                debt("X", AssetClass.CORPORATE)
                    .step(3)
                    .duration(null)
                    .terms(300e9, 0.05, 1, Example.CASE.date().plusDays(1)))
            .build();
    assertThat(Rules.codes(Rules.closeInFull(subject, "sii-2016"))).contains("default-not-stated");
    assertThat(CORRECTIONS)
        .anyMatch(
            correction ->
                correction.findings().match("default-not-stated")
                    && correction.appliesTo(Rules.closeInFull(subject, "sii-2016")));
  }

  @Tag("slow")
  @Test
  void anEarlierLawSaysWhichColumnsItIgnores() {
    Case subject =
        holding(
                debt("X", AssetClass.SECURITISATION)
                    .step(1)
                    .particulars(
                        Particulars.builder()
                            .securitisation(Particulars.Securitisation.RESECURITISATION)
                            .ratings(2)
                            .build()),
                debt("Y", AssetClass.LOAN)
                    .collateral(1e6)
                    .particulars(
                        Particulars.builder()
                            .issuerType(IssuerType.INSURER)
                            .solvencyRatio(2)
                            .forborne(true)
                            .recoveries(1e6)
                            .relief(Particulars.Relief.INTRA_GROUP)
                            .build()))
            .build();
    assertThat(released(subject, "sii-2016").result().findings())
        .filteredOn(finding -> finding.code().equals("column-reaches-no-rule"))
        .map(finding -> finding.message().split("'", -1)[2])
        .containsExactlyInAnyOrder(
            "securitisation_type",
            "ratings",
            "issuer_type",
            "solvency_ratio",
            "forborne",
            "recoveries",
            "collateral",
            "concentration_relief");
    assertThat(Rules.codes(Rules.closeInFull(subject, "sii-2016")))
        .doesNotContain("column-reaches-no-rule");
  }

  @Test
  void noCorrectionExcusesAnEditedCell() {
    Differences.Side today = side(Rules.closeInFull(Example.CASE, "sii-2016"));
    byte[] edited =
        new String(QrtCsv.of(today.result()), UTF_8)
            .replaceAll("(S.26.01,(R0620,C0080|R0210,C0040),,).*", "$11")
            .getBytes(UTF_8);
    assertThat(
            Recalculation.onStoredLaw(
                    new Differences.Side(today.result(), Map.of("qrt.csv", edited)),
                    today,
                    CORRECTIONS)
                .unexplained())
        .map(Recalculation.Move::id)
        .containsExactlyInAnyOrder("S.26.01 R0210 C0040", "S.26.01 R0620 C0080");
  }

  @Tag("slow")
  @Test
  void noCorrectionExcusesAForgedCharge() {
    Differences.Side forged =
        released(
            Example.CASE.toBuilder()
                .given(List.of(Given.of("charge.spread.bond-or-loan.step-3", 1e6, "A forgery")))
                .build(),
            "sii-2016");
    assertThat(
            Recalculation.of(forged, side(Rules.closeInFull(Example.CASE, "sii-2016")), CORRECTIONS)
                .unexplained())
        .map(Recalculation.Move::id)
        .contains("charge.spread", "with-va.ratio.scr");
  }

  private static Differences.Side released(Case subject, String regime) {
    return side(
        FullClose.run(
            subject, new StoredRegime(regime, RELEASED_LAW, Map.of()).load(), Rules.CALCULATOR));
  }

  private static Differences.Side side(Result result) {
    return new Differences.Side(result, Map.of("qrt.csv", QrtCsv.of(result)));
  }

  private static Arguments of(String id, Case.Builder subject) {
    return Arguments.of(id, "sii-2016", subject.build());
  }

  private static Asset.Builder debt(String id, AssetClass kind) {
    return Asset.builder(id, kind, "EUR", 300e6)
        .issuer("Bank", "IT")
        .sector(Sector.FINANCIAL)
        .duration(5.0);
  }

  private static Case.Builder holding(Asset.Builder... more) {
    return Example.CASE.toBuilder()
        .assets(
            Stream.concat(
                    Example.CASE.assets().items().stream(),
                    Stream.of(more).map(Asset.Builder::build))
                .toList());
  }
}
