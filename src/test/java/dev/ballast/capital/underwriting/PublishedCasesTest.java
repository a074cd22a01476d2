package dev.ballast.capital.underwriting;

import static dev.ballast.capital.underwriting.SmallInsurer.GROUPS;
import static dev.ballast.capital.underwriting.SmallInsurer.PERILS;
import static dev.ballast.capital.underwriting.SmallInsurer.VOLUMES;
import static dev.ballast.capital.underwriting.SmallInsurer.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ballast.facts.Peril;
import dev.ballast.facts.PerilEvents;
import dev.ballast.figure.Result;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.regime.Topic;
import dev.ballast.study.parameters.ClaimsTriangle;
import dev.ballast.study.parameters.ExcessOfLoss;
import dev.ballast.study.parameters.LognormalFit;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Other people's figures for non-life and health risk, from ../shared/underwriting/cases/published.
 */
class PublishedCasesTest {
  private static final String CATASTROPHE = "with-va.scr.non-life.catastrophe";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> filedModulesFollowFromTheirFiledParts() {
    return cases("filings.yaml", 3)
        .map(
            filing ->
                dynamicTest(
                    filing.get("case").text(),
                    () -> {
                      List<Given> given =
                          filing.get("given").entries().entrySet().stream()
                              .map(
                                  each ->
                                      Given.of(
                                          each.getKey(),
                                          1000 * number(each.getValue()),
                                          "As filed"))
                              .toList();
                      Result result =
                          Rules.close(
                              new SmallInsurer(folder).read().toBuilder().given(given).build(),
                              "sii-2016");
                      filing
                          .get("expected")
                          .entries()
                          .forEach(
                              (id, value) ->
                                  assertThat(result.value("with-va." + id) / 1000)
                                      .as(id)
                                      .isCloseTo(
                                          number(value), within(number(filing.get("tolerance")))));
                    }));
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> anotherImplementationAgrees() {
    return cases("solvency2-python.yaml", 10)
        .map(
            each ->
                dynamicTest(
                    each.get("case").text(),
                    () ->
                        assertThat(
                                calculate(
                                    each.get("case").text(),
                                    each.get("inputs"),
                                    each.get("regime").text()))
                            .isCloseTo(
                                number(each.get("expected")),
                                within(number(each.get("tolerance"))))));
  }

  private double calculate(String name, Yaml in, String regime) throws IOException {
    SmallInsurer insurer = new SmallInsurer(Files.createDirectory(folder.resolve(name)));
    String line = "with-va.scr.non-life.premium-reserve";
    UnaryOperator<String> text = key -> in.get(key).text();
    Function<String, SmallInsurer> motor =
        volumes ->
            insurer
                .table("liabilities", GROUPS + "homes," + text.apply("line") + ",EUR,IT,,,1\n")
                .table(
                    "premium-reserve", VOLUMES + text.apply("line") + ",oceania," + volumes + "\n");
    return switch (name) {
      case "nl-segment-one" ->
          motor
              .apply(text.apply("premium_volume") + ",0,0,0,0," + text.apply("reserve_volume"))
              .close(regime)
              .value(line);
      case "nonlife-2027-adc-factor-no-upper-cap" ->
          motor
              .apply("1,1,0,0,0,1")
              .table(
                  "line-options",
                  "line,adc_reserves,adc_attachment,adc_cover,adc_share,adc_premium\n"
                      + Stream.of(
                              "line",
                              "adc_reserves",
                              "adc_reserves",
                              "recovery",
                              "adc_share",
                              "adc_premium")
                          .map(text)
                          .collect(joining(","))
                      + "\n")
              .close(regime)
              .value(line + "." + text.apply("line") + ".adc-factor");
      case "simpl-close-baseline-group-single" ->
          insurer
              .table(
                  "natural-perils",
                  PERILS
                      + Stream.of("peril", "country", "zone", "property")
                          .map(text)
                          .collect(joining(","))
                      + ",,\n")
              .close(regime)
              .value(CATASTROPHE + ".natural.windstorm.DE.specified-loss");
      case "future-natural-event-hail-0" ->
          number(in.get("specified_loss"))
              * Rules.of(regime)
                  .ask(
                      Topic.NATURAL_CATASTROPHE,
                      "the events",
                      question ->
                          question.fact(
                              new Peril(Names.parse(CatastropheRisk.class, text.apply("peril")))))
                  .one(PerilEvents.class)
                  .fact()
                  .inA(0);
      // Two equal regions give the stated diversification of 0.5.
      case "future-natural-other-hail" ->
          insurer
              .table(
                  "catastrophe-premiums",
                  "risk,region,premium_next_12m\nhail,oceania,%1$s\nhail,south-asia,%1$s\n"
                      .formatted(number(in.get("premium_next_12m")) * number(in.get("div"))))
              .close(regime)
              .value(CATASTROPHE + ".natural.hail.other");
      case "cat-premium-2027-joint" ->
          insurer
              .table(
                  "catastrophe-premiums",
                  "risk,premium_next_12m\nother-1,%s\nother-2,%s\n"
                      .formatted(text.apply("other-1"), text.apply("other-2")))
              .close(regime)
              .value(CATASTROPHE + ".other");
      case "motor-floor" ->
          insurer
              .table(
                  "vehicles",
                  "policy_limit,vehicles\nunlimited,%s\n1000000,%s\n"
                      .formatted(text.apply("vehicles_above"), text.apply("vehicles_up_to")))
              .close(regime)
              .value(CATASTROPHE + ".man-made.motor");
      case "usp-fit-baseline-premium-upper-boundary" ->
          new LognormalFit(numbers(in.get("x")), numbers(in.get("y"))).sigma();
      case "usp-f1-baseline-unlimited" ->
          new ExcessOfLoss(numbers(in.get("claims")))
              .estimate(number(in.get("retention")), Double.POSITIVE_INFINITY);
      case "usp-reserve2-baseline-square" ->
          new ClaimsTriangle(
                  in.get("cumulative_claims").items().stream()
                      .map(PublishedCasesTest::numbers)
                      .toArray(double[][]::new))
              .estimate();
      default -> throw new AssertionError("No calculation for " + name);
    };
  }

  private static Stream<Yaml> cases(String file, int count) {
    List<Yaml> cases =
        Yaml.parse(Content.of(Shared.path("underwriting/cases/published/" + file)), new Problems())
            .items();
    assertThat(cases).hasSize(count);
    return cases.stream();
  }

  private static double number(Yaml value) {
    return Double.parseDouble(value.text());
  }

  private static double[] numbers(Yaml list) {
    return list.items().stream().mapToDouble(PublishedCasesTest::number).toArray();
  }
}
