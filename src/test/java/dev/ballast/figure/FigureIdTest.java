package dev.ballast.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.ids.Catalogue;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Quality;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureIdTest {
  @Test
  void anIdPrintsAsReleased() {
    Scope scope = Scope.WITH_VA.in(Scope.Position.WITHOUT_TRANSITIONALS);
    assertThat(ScrIds.LIFE_RISK.of(scope, "net", "lapse"))
        .hasToString("without-transitionals.with-va.scr.life-net.lapse");
    assertThat(ScrIds.LIFE_RISK.of(scope, "", "lapse").bare()).isEqualTo("scr.life.lapse");
    assertThat(VaIds.RCS.of("EUR")).hasToString("rcs.EUR");
    assertThat(VaIds.RCS.of("EUR", "IT")).hasToString("rcs.EUR.IT");
  }

  @Test
  void aPrintedIdIsReadBackByItsKind() {
    assertThat(Catalogue.read(VaIds.VA, "va.EUR.IT")).contains(VaIds.VA.of("EUR", "IT"));
    assertThat(List.of("va.EUR.IT.published", "official.va.EUR.IT", "with-va.va.EUR.IT", "va.EUR"))
        .noneMatch(id -> Catalogue.isOf(VaIds.VA, id));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scr",
        "with-va.scrr",
        "with-va.scr.market.equty",
        "with-va.line.motor.best-estimate",
        "with-va.assets",
        "case.tax.rat",
        "curve.EUR"
      })
  void theCatalogueKnowsNoMistypedId(String id) {
    assertThat(Catalogue.knows(id)).isFalse();
  }

  @Test
  void twoIdsThatPrintAlikeAreRefusedEvenIfACallerPassesOverIt() {
    Figures figures = new Figures();
    figures.input(LiabilityIds.RECOVERABLE.of(Scope.WITH_VA, "term.a", "Re"), 1, "", "");

    assertThatThrownBy(
            () ->
                figures.input(
                    LiabilityIds.RECOVERABLE.of(Scope.WITH_VA, "term", "a.Re"), 2, "", ""))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("with-va.recoverables.term.a.Re", "'term.a'", "'a.Re'");
    assertThatThrownBy(figures::figures).isInstanceOf(Refusal.class);
  }

  @Test
  void treatiesWhoseNamesCollideAreRefusedByName() {
    Case subject =
        Markets.insurer(
                Markets.of(Markets.flatArea("EUR", 0.02, 0.0), Markets.flatArea("IT", 0.02, 0.0)),
                "EUR")
            .groups(
                List.of(
                    Group.of("term", Line.OTHER_LIFE, "EUR", "IT"),
                    Group.of("term.a", Line.OTHER_LIFE, "EUR", "IT")))
            .cashFlows(
                List.of(
                    CashFlow.of("term", Scenario.BASE, 10, 1000),
                    CashFlow.of("term.a", Scenario.BASE, 10, 5000)))
            .assets(
                List.of(
                    Asset.builder("B", AssetClass.PROPERTY, "EUR", 9000)
                        .issuer("Building", "IT")
                        .build()))
            .rows(
                CaseTable.REINSURANCE,
                List.of(
                    Cession.of("term", "a.Re", Quality.ofStep(1)).withShare(0.5),
                    Cession.of("term.a", "Re", Quality.ofStep(1)).withShare(0.1)))
            .build();

    assertThatThrownBy(() -> Rules.close(subject, "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("'term.a'", "'a.Re'");
  }
}
