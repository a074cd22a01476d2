package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The measures that a case carries as amounts, and the VA off for a group. The curve is flat at 0,
 * with a VA of 1%.
 */
class MeasuresTest {
  private static final Publication MARKET =
      Markets.of(Markets.flatArea("EUR", 0, 0.01), Markets.flatArea("IT", 0, 0.01));
  private static final double WITH_VA = 1e9 * Math.pow(1.01, -10);

  @Test
  void eachMeasureIsLeftOutInItsTurn() {
    Case.Builder subject =
        insurer(group("a").withTransitional(40e6), group("b").withMatchingAdjustment(70e6))
            .set(Item.TAX_RATE, 0.25);
    assertThat(Rules.close(subject.build(), "sii-2016").findings())
        .filteredOn(finding -> finding.code().equals("measure-approval-missing"))
        .hasSize(2);

    Result result =
        Rules.close(
            subject
                .set(Permission.TRANSITIONAL_APPROVED, Markets.DATE)
                .set(Permission.MATCHING_ADJUSTMENT_APPROVED, Markets.DATE)
                .build(),
            "sii-2016");
    double margin = result.value("risk-margin");
    Map<String, Double> provisions =
        Map.of(
            "with-va",
            WITH_VA + 930e6 - 40e6,
            "without-va",
            1930e6 - 40e6,
            "without-transitionals.with-va",
            WITH_VA + 930e6,
            "without-transitionals.without-va",
            1930e6,
            "without-measures.without-va",
            2000e6);
    provisions.forEach(
        (position, value) -> {
          assertThat(result.value(position + ".technical-provisions"))
              .as(position)
              .isCloseTo(value + margin, within(1e-3));
          assertThat(result.value(position + ".own-funds.basic"))
              .as(position)
              .isCloseTo(0.75 * (3e9 - value - margin), within(1e-3));
        });
    assertThat(result.hasErrors()).isFalse();
    assertThat(Rules.codes(result))
        .contains("transitional-carried", "matching-adjustment-carried")
        .doesNotContain("va-off-for-groups");
  }

  @Test
  void aMatchingAdjustmentBarsTheVa() {
    Refused.by(
            () ->
                Rules.close(
                    insurer(group("a").withMatchingAdjustment(1e6).withVa(true)).build(),
                    "sii-2016"))
        .at("liabilities:1", "matching adjustment & VA");
  }

  @Test
  void theVaMayBeOffForAGroupUntil2027() {
    Result result = Rules.close(insurer(group("a"), group("b").withVa(false)).build(), "sii-2016");
    assertThat(result.value("with-va.best-estimate")).isCloseTo(WITH_VA + 1e9, within(1e-3));
    assertThat(result.hasErrors()).isFalse();

    List<Group> groups =
        Example.CASE
            .groups()
            .map(group -> group.withVa(!group.name().equals("protection")))
            .items();
    assertThat(Rules.close(Example.CASE.toBuilder().groups(groups).build(), "sii-2027").findings())
        .anyMatch(
            finding ->
                finding.code().equals("va-scope-incomplete")
                    && finding.severity() == Finding.Severity.ERROR);
    // A whole currency may do without it.
    groups =
        Example.CASE.groups().map(group -> group.withVa(group.currency().equals("EUR"))).items();
    Result euroOnly = Rules.close(Example.CASE.toBuilder().groups(groups).build(), "sii-2027");
    assertThat(euroOnly.hasErrors()).isFalse();
    assertThat(euroOnly.figures()).doesNotContainKey("va.USD.US");
  }

  @Test
  void aTreatyOnMatchedBusinessNeedsItsRecoverablesGiven() {
    Case.Builder subject =
        insurer(group("a").withMatchingAdjustment(70e6))
            .rows(
                CaseTable.REINSURANCE,
                List.of(Cession.of("a", "Re", Quality.ofStep(0)).withShare(1)));
    // All of it is ceded, yet the reinsurer would owe about 1,000 million on provisions of 930.
    assertThat(Rules.close(subject.build(), "sii-2016").findings())
        .anyMatch(
            finding -> finding.code().equals("recoverables-unmatched") && finding.barsFiling());

    subject.given(
        List.of(
            Given.of("recoverables.a.Re", 930e6, "With the adjustment"),
            Given.of("without-measures.without-va.recoverables.a.Re", 1e9, "Without it")));
    Result result = Rules.close(subject.build(), "sii-2016");
    assertThat(Rules.codes(result)).doesNotContain("recoverables-unmatched", "given-with-measures");
    assertThat(result.value("with-va.provisions.other-life")).isZero();
    assertThat(result.value("without-measures.without-va.provisions.other-life")).isZero();
  }

  private static Group group(String name) {
    return Group.of(name, Line.OTHER_LIFE, "EUR", "IT");
  }

  private static Case.Builder insurer(Group... groups) {
    return Markets.singlePayment(MARKET, "EUR", "IT", 1, 3e9)
        .groups(List.of(groups))
        .cashFlows(
            Stream.of(groups)
                .map(group -> CashFlow.of(group.name(), Scenario.BASE, 10, 1e9))
                .toList());
  }
}
