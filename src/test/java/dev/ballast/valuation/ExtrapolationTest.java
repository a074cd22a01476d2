package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.curve.Curve;
import dev.ballast.curve.SmithWilson;
import dev.ballast.curve.SmithWilsonStructure;
import dev.ballast.curve.SmoothedStructure;
import dev.ballast.curve.TermStructure;
import dev.ballast.facts.BraStatus;
import dev.ballast.facts.Country;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Sale;
import dev.ballast.facts.VaCurrency;
import dev.ballast.facts.VaRequest;
import dev.ballast.ids.CurveIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EIOPA's extrapolation and VA workbook of 19 May 2026, with the shocks of the 2027 rules. */
class ExtrapolationTest {
  private static final SmoothedStructure EURO = Markets.referenceCase(0.11);

  @Test
  void reproducesAll427RatesOfEiopasExample() throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(Shared.path("eiopa/eiopa_example_2026-05-19.json").toFile())
            .get("expected");
    int compared = 0;
    for (Map.Entry<String, JsonNode> published : expected.get("curves").properties()) {
      String name = published.getKey();
      Curve curve = curve(name);
      for (int i = 0; i < published.getValue().size(); i++, compared++) {
        int year = expected.get("maturities").get(i).asInt();
        assertThat(curve.rate(year))
            .as("%s at %s", name, year)
            .isEqualTo(published.getValue().get(i).asDouble());
      }
      double[] rates =
          name.matches("(up|down).*") ? shock(name).rates().values() : EURO.liquidRates();
      assertThat(EURO.lastLiquidForward(rates, va(name)))
          .as(name)
          .isCloseTo(expected.get("llfr").get(name).asDouble(), within(1e-10));
    }
    assertThat(compared).isEqualTo(427);
  }

  @ParameterizedTest
  @CsvSource({
    "basic, 2.076, 2.863, 3.209, 3.235, 3.266, 3.287",
    "va, 2.423, 3.213, 3.560, 3.492, 3.401, 3.340",
    "cssr, 2.944, 3.737, 4.086, 3.878, 3.601, 3.421",
    "up, 5.482, 4.772, 4.891, 4.547, 4.030, 3.682",
    "up_va, 5.841, 5.128, 5.248, 4.808, 4.165, 3.736",
    "down, -0.288, 1.108, 1.105, 1.353, 2.144, 2.745",
    "down_va, 0.051, 1.452, 1.448, 1.605, 2.277, 2.798"
  })
  void reproducesItsRatesAtSixMaturities(
      String name, double y1, double y10, double y20, double y30, double y60, double y150) {
    assertThat(IntStream.of(1, 10, 20, 30, 60, 150).mapToDouble(curve(name)::rate).toArray())
        .containsExactly(Markets.percent(y1, y10, y20, y30, y60, y150), within(1e-12));
  }

  @Test
  void theAlphaOfThe2020AdviceConvergesMoreSlowly() {
    assertThat(
            IntStream.of(30, 60, 150)
                .mapToDouble(Markets.referenceCase(0.10).basic()::rate)
                .toArray())
        .containsExactly(0.03235, 0.03266, 0.03286);
  }

  /**
   * An asset of 1,628.27 due in ten years at 4%, against 50 a year for 40 years, at an RCS of 63
   * bp.
   */
  @Test
  void theCssrComparesTwoRevaluations() {
    Projection annuity =
        new Projection(
            IntStream.rangeClosed(1, 40)
                .mapToObj(year -> CashFlow.of("g", Scenario.BASE, year, 50))
                .toList());
    Asset asset =
        Asset.builder("A", AssetClass.CORPORATE, "EUR", 1100)
            .terms(1628.27, 0, 0, Markets.DATE.plusDays(3650))
            .build();
    Bond bond = Bond.of(asset, List.of(), Markets.DATE, EURO.basic());
    double shifted = bond.value(EURO.basic(), 0.0054);
    assertThat(shifted).isCloseTo(1044.48, within(0.005));
    assertThat(annuity.guaranteed(EURO.basic())).isCloseTo(1132.60, within(0.005));
    assertThat(annuity.guaranteed(EURO.withVa(0.0054))).isCloseTo(1053.44, within(0.005));

    Answer answer =
        Rules.of("sii-2027")
            .ask(
                Topic.EXTRAPOLATION,
                "cssr",
                question ->
                    question
                        .fact(new VaCurrency("EUR"))
                        .fact(new Sale("EUR", false))
                        .fact(Country.of("IT", "EUR", true))
                        .fact(BraStatus.of(BraStatus.State.NONE))
                        .fact(new VaRequest("EUR", "IT", true, true, true, false))
                        .value(Quantity.CURRENCY_RCS, Rules.figure(0.0063))
                        .value(Quantity.FIXED_INCOME, Rules.figure(1100))
                        .value(Quantity.FIXED_INCOME_AT_NOTIONAL_VA, Rules.figure(shifted))
                        .value(Quantity.LIABILITIES, Rules.figure(annuity.guaranteed(EURO.basic())))
                        .value(
                            Quantity.LIABILITIES_AT_NOTIONAL_VA,
                            Rules.figure(annuity.guaranteed(EURO.withVa(0.0054)))));
    assertThat(answer.step(Quantity.NOTIONAL_VA).value()).isEqualTo(0.0054);
    assertThat(answer.step(Quantity.PVBP_ASSETS).value()).isCloseTo(10_281.04, within(0.005));
    assertThat(answer.step(Quantity.PVBP_LIABILITIES).value()).isCloseTo(14_659.18, within(0.005));
    assertThat(answer.step(Quantity.CSSR).value()).isCloseTo(0.7013, within(5e-5));
    assertThat(answer.step(Quantity.VA).value()).isEqualTo(0.0038);
    assertThat(annuity.guaranteed(EURO.withVa(0.0038))).isCloseTo(1076.08, within(0.005));
  }

  /**
   * At -0.5%: one year falls to -0.5% x 0.42 - 1.16% = -1.37%, and two to -0.5% x 0.49 - 0.99% =
   * -1.235%.
   */
  @Test
  void theFloorComesLastAndBindsWithTheVaToo() {
    SmoothedStructure low =
        new SmoothedStructure(
            Markets.flat(-0.005).values(), SmoothedStructure.Tenors.endingAt(15, 20), 0.033, 0.11);
    Shock down =
        Shock.decide(Rules.of("sii-2027"), CurveIds.SHOCKED.of("EUR", "down"), Direction.DOWN, low);
    assertThat(down.apply(low.basic(), 0).rate(1)).isEqualTo(-0.0125);
    assertThat(down.apply(low.basic(), 0).rate(2)).isEqualTo(-0.01235);
    // (1 - 1.37%) x 1.001 - 1 = -1.271%.
    assertThat(down.apply(low.withVa(0.001), 0.001).rate(1)).isEqualTo(-0.0125);
  }

  /** EIOPA Q&A 402, at 31 March 2017: 0.677% x (1 - 31%) + 0.13% = 0.597%, not 0.807% x 69%. */
  @Test
  void under2016TheVaIsAddedAfterTheShock() {
    Series basic =
        Series.yearly(SmithWilson.fit(Markets.march2017(), 0.042, 0.128427).spots(150), "");
    TermStructure euro =
        new SmithWilsonStructure(
            new AreaCurves("EUR", "", 20, 40, 0.042, 0.128427, 0.0013, basic, basic, null, ""),
            0.05,
            0.0001,
            false);
    Shock down =
        Shock.decide(
            Rules.of("sii-2016"), CurveIds.SHOCKED.of("EUR", "down"), Direction.DOWN, euro);
    assertThat(down.apply(euro.withVa(0.0013), 0.0013).rate(10)).isEqualTo(0.00597);
    assertThat(down.apply(euro.basic(), 0).rate(1)).isEqualTo(-0.00318);
  }

  private static Curve curve(String name) {
    Curve unshocked = EURO.withVa(va(name));
    return name.matches("(up|down).*") ? shock(name).apply(unshocked, va(name)) : unshocked;
  }

  private static Shock shock(String name) {
    return Shock.decide(
        Rules.of("sii-2027"),
        CurveIds.SHOCKED.of("EUR", name),
        name.startsWith("up") ? Direction.UP : Direction.DOWN,
        EURO);
  }

  private static double va(String name) {
    return name.equals("cssr") ? 0.0085 : name.endsWith("va") ? 0.0034 : 0;
  }
}
