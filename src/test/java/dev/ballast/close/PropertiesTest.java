package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.facts.BondKind;
import dev.ballast.facts.Country;
import dev.ballast.facts.ModelBond;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskCorrection;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Item;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of any close, on seeded variations of the examples. */
class PropertiesTest {
  private static final Path COMPOSITE = Path.of("examples", "composite-2025");
  private static final Case SOUND = Ballast.readCase(COMPOSITE);
  private static final List<Country> ISSUERS =
      List.of(
          Country.of("IT", "EUR", true),
          Country.of("NO", "NOK", true),
          Country.of("US", "USD", false));

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "composite-2025, sii-2016, 1",
    "composite-2025, sii-2027, 2",
    "non-life-2025, sii-2016, 7",
    "with-profit-2027, sii-2027, 3"
  })
  void splittingAndReorderingTheRowsOfEveryTableChangesNothing(
      String name, String regime, long seed) throws IOException {
    Random random = new Random(seed);
    Example.copy(Example.FOLDER, folder.resolve("life-2025"));
    Path copy = Example.copy(Path.of("examples", name), folder.resolve(name));
    Result before = Rules.close(Ballast.readCase(copy), regime);
    try (Stream<Path> files = Files.list(copy)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".csv")).sorted().toList()) {
        splitAndShuffle(table, random);
      }
    }
    Case split = Ballast.readCase(copy);
    Result after = Rules.close(split, regime);

    assertThat(split.assets().size())
        .isGreaterThan(Ballast.readCase(Path.of("examples", name)).assets().size());
    assertThat(after.figures().keySet()).isEqualTo(before.figures().keySet());
    before
        .figures()
        .forEach(
            (id, figure) ->
                assertThat(after.value(id))
                    .as(id)
                    .isCloseTo(figure.value(), within(figure.unit() == Unit.AMOUNT ? 0.05 : 1e-8)));
    assertThat(Rules.codes(after)).containsExactlyInAnyOrderElementsOf(Rules.codes(before));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016, 1", "eiopa-2020, 2", "sii-2027, 3"})
  void aVaOfZeroMakesBothBasesEqual(String regime, long seed) {
    Case subject = varied(new Random(seed));
    List<Given> given = new ArrayList<>(subject.given().items());
    given.add(Given.of("va.EUR.IT", 0, "a test"));
    Result result = Rules.close(subject.toBuilder().given(given).build(), regime);

    List<String> onBoth =
        result.figures().keySet().stream()
            .filter(id -> id.startsWith("with-va."))
            .map(id -> id.substring("with-va.".length()))
            .filter(id -> result.figures().containsKey("without-va." + id))
            .toList();
    assertThat(onBoth)
        .contains("ratio.scr", "ratio.mcr", "technical-provisions", "scr.market.interest");
    onBoth.forEach(
        id ->
            assertThat(result.value("with-va." + id))
                .as(id)
                .isEqualTo(result.value("without-va." + id)));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016, 4", "eiopa-2020, 5", "sii-2027, 6"})
  void theBalanceSheetBalances(String regime, long seed) {
    Case subject = varied(new Random(seed));
    Result result = Rules.close(subject, regime);
    double held =
        subject
                .assets()
                .sum(
                    asset ->
                        asset.fund().isEmpty()
                            ? asset.marketValue()
                                * subject.exchangeRates().getOrDefault(asset.currency(), 1.0)
                            : 0)
            + subject.rows(CaseTable.DERIVATIVES).sum(Derivative::marketValue)
            + subject.item(Item.OTHER_ASSETS).orElseThrow();

    assertThat(result.value("with-va.best-estimate"))
        .isNotEqualTo(result.value("without-va.best-estimate"));
    for (String basis : List.of("with-va.", "without-va.")) {
      ToDoubleFunction<String> figure = id -> result.value(basis + id);
      double owed =
          subject.groups().sum(group -> figure.applyAsDouble("best-estimate." + group.name()))
              + Stream.of("risk-margin", "deferred-tax", "subordinated-debt")
                  .mapToDouble(figure)
                  .sum()
              + subject.item(Item.OTHER_LIABILITIES).orElseThrow();
      double excess = figure.applyAsDouble("excess-of-assets");
      assertThat(owed + excess)
          .isCloseTo(held + figure.applyAsDouble("recoverables"), within(0.01));
      assertThat(figure.applyAsDouble("own-funds.basic"))
          .isCloseTo(
              excess
                  + figure.applyAsDouble("subordinated-debt")
                  - subject.item(Item.FORESEEABLE_DIVIDENDS).orElseThrow(),
              within(0.01));
    }
  }

  /** Nor does it rise faster than the spread, or a wider spread would lower the VA. */
  @Test
  void theRiskCorrectionNeverFallsAsTheSpreadRises() {
    Random random = new Random(7);
    for (Regime regime : Regimes.builtIn()) {
      Decisions rules = Rules.of(regime.id());
      for (int bond = 0; bond < 60; bond++) {
        RiskCorrection correction = correction(rules, random);
        for (double spread = -0.02; spread < 0.2; ) {
          double step = 0.002 * random.nextDouble();
          assertThat(correction.at(spread + step) - correction.at(spread))
              .as("%s, %s at %s", regime.id(), correction, spread)
              .isBetween(0.0, step + 1e-15);
          spread += step;
        }
      }
    }
  }

  private static RiskCorrection correction(Decisions rules, Random random) {
    BondKind kind = List.of(BondKind.values()).get(random.nextInt(BondKind.values().length));
    double ltas = -0.005 + 0.05 * random.nextDouble();
    double fundamental = 0.02 * random.nextDouble();
    Country issuer = ISSUERS.get(random.nextInt(ISSUERS.size()));
    return rules
        .ask(
            Topic.RISK_CORRECTION,
            "a model bond",
            question -> {
              if (kind != BondKind.CORPORATE) {
                question.fact(issuer);
              }
              question
                  .fact(new ModelBond(kind, ltas))
                  .offer(Quantity.FUNDAMENTAL_SPREAD, () -> Rules.figure(fundamental));
            })
        .one(RiskCorrection.class)
        .fact();
  }

  /** The composite with other prices, benefits and tax. */
  private static Case varied(Random random) {
    double benefits = 0.7 + 0.6 * random.nextDouble();
    return SOUND.toBuilder()
        .assets(
            SOUND.assets().items().stream()
                .map(
                    asset ->
                        asset.fund().isEmpty()
                            ? asset.toBuilder()
                                .marketValue(
                                    asset.marketValue() * (0.95 + 0.1 * random.nextDouble()))
                                .build()
                            : asset)
                .toList())
        .cashFlows(
            SOUND.cashFlows().items().stream()
                .map(
                    flow ->
                        CashFlow.of(
                                flow.group(),
                                flow.scenario(),
                                flow.time(),
                                benefits * flow.benefits())
                            .withExpenses(flow.expenses())
                            .withPremiums(flow.premiums())
                            .inProvision(flow.provision()))
                .toList())
        .set(Item.AR5, 0.69)
        .set(Item.TAX_RATE, 0.4 * random.nextDouble())
        .set(Item.OTHER_ASSETS, 50e6 * random.nextDouble())
        .build();
  }

  /** Cuts each row of amounts in two at a random share. Assets that other rows name stay whole. */
  private static void splitAndShuffle(Path table, Random random) throws IOException {
    List<String> lines = Files.readAllLines(table);
    String[] header = lines.get(0).split(",", -1);
    boolean divisible =
        String.valueOf(table.getFileName()).matches("(assets|.*cashflows|ceded)\\.csv");
    List<String> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      if (!divisible || line.matches("(TOLL-ROAD,loan|BOND-FUND),.*")) {
        rows.add(line);
        continue;
      }
      // Two equal halves would rightly be doubted as a repeated row.
      BigDecimal share = BigDecimal.valueOf(1 + random.nextInt(49), 2);
      for (BigDecimal part : List.of(share, BigDecimal.ONE.subtract(share))) {
        String[] cells = line.split(",", -1);
        for (int i = 0; i < cells.length; i++) {
          if (header[i].matches(
                  "market_value|nominal|collateral|amount|benefits|discretionary|expenses|premiums")
              && !cells[i].isEmpty()) {
            cells[i] = new BigDecimal(cells[i]).multiply(part).toPlainString();
          } else if (header[i].equals("id") && table.endsWith("assets.csv")) {
            cells[i] += "-" + rows.size();
          }
        }
        rows.add(String.join(",", cells));
      }
    }
    Collections.shuffle(rows, random);
    rows.add(0, lines.get(0));
    Files.write(table, rows);
  }
}
