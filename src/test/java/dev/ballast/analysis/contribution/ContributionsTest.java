package dev.ballast.analysis.contribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.analysis.Portfolio;
import dev.ballast.analysis.Renewal;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.analysis.Stressed;
import dev.ballast.concurrent.Workers;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.testing.Analysed;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are differences of full closes. */
class ContributionsTest {
  private static final String SCR = "with-va.scr";

  @TempDir Path temp;

  private Analysed contributions(Path subject, String regime, String limits) throws IOException {
    return Analysed.by(
        temp.resolve("out"),
        "contributions",
        subject,
        "--regime",
        regime,
        "--limits",
        Files.writeString(temp.resolve("limits.yaml"), limits));
  }

  @Tag("slow")
  @Test
  void theExamplesContributionsAddUpAndPredict() throws IOException {
    check(Example.FOLDER, "sii-2027", 1e-5);
  }

  /**
   * The largest single risks and the catastrophe covers do not grow with the business, so they
   * leave a remainder.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "life-2025, sii-2016, 1e-5",
    "with-profit-2027, sii-2027, 1e-5",
    "composite-2025, sii-2016, 0.2",
    "non-life-2025, sii-2027, 0.3"
  })
  void soDoThoseOfTheOtherExamples(String name, String regime, double remainder)
      throws IOException {
    check(Path.of("examples", name), regime, remainder);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "savings-2026, sii-2027",
    "italy-2018, sii-2016",
    "crisis-2020, sii-2027",
    "year-end-2025, eiopa-2020"
  })
  void soDoThoseOfTheReferenceCases(String name, String regime) throws IOException {
    check(Shared.path("cases/" + name), regime, 1e-5);
  }

  private void check(Path folder, String regime, double remainder) throws IOException {
    Analysed result = contributions(folder, regime, "switches: 0");
    Case subject = Shared.readCase(folder);
    Result base = Rules.close(subject, regime);
    double scr = base.value(SCR);
    double holdings = result.sum("holding\\..*\\.scr");
    // Every line but the remainder is measured by itself, so a small remainder is a real check.
    assertThat(result.value("other.not-proportional.scr")).isCloseTo(0, within(remainder * scr));
    assertThat(holdings + result.sum("(group|derivative|other)\\..*\\.scr"))
        .isCloseTo(scr, within(1e-9 * scr));
    assertThat(result.sum("issuer\\..*\\.scr")).isCloseTo(holdings, within(1e-9 * scr));
    for (String id : result.figures("base\\.cssr\\.[A-Z]{3}").keySet()) {
      String currency = id.substring(id.lastIndexOf('.') + 1);
      double parts =
          subject
              .assets()
              .where(
                  asset ->
                      asset.currency().equals(currency)
                          && result.has("bond." + asset.id() + ".cssr"))
              .sum(asset -> result.value("bond." + asset.id() + ".cssr"));
      assertThat(parts).as(id).isCloseTo(result.value(id), within(1e-9));
    }

    Rows<Asset> direct = subject.assets().where(asset -> asset.fund().isEmpty());
    List<Asset> bySize =
        direct.items().stream()
            .sorted(Comparator.comparingDouble(asset -> -asset.marketValue()))
            .toList();
    // The ten largest, and the largest of every class.
    Set<Asset> tried = new LinkedHashSet<>(bySize.subList(0, Math.min(10, bySize.size())));
    Set<String> classes = new HashSet<>();
    bySize.stream()
        .filter(asset -> classes.add(asset.assetClass() + asset.currency() + asset.cic()))
        .forEach(tried::add);
    Portfolio held =
        new Portfolio(
            subject.assets(),
            subject.rows(CaseTable.ASSET_FLOWS),
            subject.rows(CaseTable.DERIVATIVES));
    int compared = 0;
    for (Asset asset : tried) {
      Case.Builder larger = subject.toBuilder();
      held.renewed(each -> new Renewal(each.equals(asset) ? 1.001 : 1, 0)).putInto(larger);
      Result after = Rules.close(larger.build(), regime);
      // A VA that crosses a whole basis point is a threshold.
      if (Stressed.vas(after).equals(Stressed.vas(base))) {
        double change = after.value(SCR) - scr;
        assertThat(0.001 * result.value("holding." + asset.id() + ".scr"))
            .as(asset.id())
            .isCloseTo(change, within(0.01 * Math.abs(change) + 0.01));
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(tried.size() - 1);
  }

  @Tag("slow")
  @Test
  void aGroupsContributionPredictsItsGrowth() throws IOException {
    Analysed result = contributions(Example.FOLDER, "sii-2016", "switches: 0");
    Case larger =
        Example.CASE.toBuilder()
            .cashFlows(
                Example.CASE
                    .cashFlows()
                    .map(
                        flow ->
                            !flow.group().equals("annuities")
                                ? flow
                                : new CashFlow(
                                    flow.group(),
                                    flow.scenario(),
                                    flow.time(),
                                    1.001 * flow.benefits(),
                                    1.001 * flow.discretionary(),
                                    1.001 * flow.expenses(),
                                    1.001 * flow.premiums(),
                                    flow.basis(),
                                    "")))
            .build();
    assertThat(0.001 * result.value("group.annuities.scr"))
        .isCloseTo(
            Rules.close(larger, "sii-2016").value(SCR) - result.value("base." + SCR),
            withinPercentage(1));
  }

  @Tag("slow")
  @Test
  void theSavingsInsurerIsAdvisedToLengthenItsGovernmentBonds() throws IOException {
    Path folder = Shared.path("cases/savings-2026");
    Analysed result = contributions(folder, "sii-2027", "{}");
    Case subject = Shared.readCase(folder);
    Result base = Rules.close(subject, "sii-2027");
    Yaml switches =
        Yaml.parse(Content.of(result.folder().resolve("switches.yaml")), new Problems())
            .get("what-ifs");
    List<String> longer = new ArrayList<>();
    assertThat(result.figures("switch-.*\\.change\\.ratio")).hasSizeGreaterThan(5);
    switches
        .entries()
        .forEach(
            (id, trade) -> {
              Case typed = typed(subject, trade);
              double change =
                  Rules.close(typed, "sii-2027").value("with-va.ratio.scr")
                      - base.value("with-va.ratio.scr");
              if (result.has(id + ".change.ratio")) {
                assertThat(result.value(id + ".change.ratio"))
                    .as(id)
                    .isCloseTo(change, within(1e-9));
              }
              if (result.has(id + ".overshoot")) {
                assertThat(result.value(id + ".overshoot"))
                    .isCloseTo(overshoot(typed), within(1.0))
                    .isLessThan(result.value("base.overshoot"));
              }
              if (change > 0
                  && trade
                      .get("title")
                      .text()
                      .matches("Sell government.*up to 3 years; buy government.*20 years.*")) {
                longer.add(id);
              }
            });
    assertThat(longer).isNotEmpty();
    assertThat(result.value("base.overshoot")).isCloseTo(overshoot(subject), within(1.0));
  }

  private static double overshoot(Case subject) {
    StressSet set =
        StressSet.builtIn()
            .with(Content.of("s.yaml", "stresses: {s: {corporate-spread: 100bp}}".getBytes(UTF_8)))
            .only(List.of("s"));
    return Sensitivities.of(
            subject,
            Regimes.load("sii-2027"),
            Rules.CALCULATOR,
            set,
            new Workers(1, Workers.Progress.NONE))
        .value("s.overshoot");
  }

  /** Makes a switch on the rows themselves, without the code that reads what-ifs. */
  private static Case typed(Case subject, Yaml trade) {
    Map<String, Double> factors = new HashMap<>();
    for (String key : List.of("sell", "buy-more")) {
      for (Yaml line : trade.get(key).items()) {
        Rows<Asset> kind =
            subject
                .assets()
                .where(
                    asset -> {
                      double years =
                          asset.maturity() == null
                              ? 0
                              : ChronoUnit.DAYS.between(subject.date(), asset.maturity()) / 365.0;
                      return Names.of(asset.assetClass()).equals(line.get("class").text())
                          && asset.currency().equals(line.get("currency").text())
                          && (line.get("cqs").isAbsent()
                              || (Objects.toString(asset.quality().step(), "unrated")
                                      .equals(line.get("cqs").text())
                                  && years > line.at("term.above").number().orElse(0.0)
                                  && years <= line.at("term.to").number().orElse(999.0)));
                    });
        double share = line.get("amount").number().orElseThrow() / kind.sum(Asset::marketValue);
        kind.items()
            .forEach(asset -> factors.put(asset.id(), key.equals("sell") ? 1 - share : 1 + share));
      }
    }
    List<Asset> assets =
        new ArrayList<>(
            subject
                .assets()
                .map(asset -> new Renewal(factors.getOrDefault(asset.id(), 1.0), 0).of(asset))
                .items());
    for (Yaml row : trade.get("buy").items()) {
      double amount = row.get("market_value").number().orElseThrow();
      assets.add(
          Asset.builder("new", AssetClass.GOVERNMENT, "EUR", amount)
              .issuer(row.get("issuer").text(), row.get("country").text())
              .step(row.get("cqs").wholeNumber().orElseThrow())
              .terms(
                  amount,
                  row.get("coupon").rate().orElseThrow(),
                  1,
                  row.get("maturity").date().orElseThrow())
              .build());
    }
    return subject.toBuilder().assets(assets).build();
  }

  @Tag("slow")
  @Test
  void barredKindsAreLeftAloneAndCapsAreKept() throws IOException {
    Analysed result =
        contributions(
            Example.FOLDER,
            "sii-2016",
            """
            amount: 30000000
            switches: 1
            never-sell: [{class: [equity-type-1, equity-type-2]}, {class: mortgage}]
            never-buy: [{class: government}]
            sell-at-most: [{class: property, amount: 5000000}]
            """);
    List<Yaml> switches =
        List.copyOf(
            Yaml.parse(Content.of(result.folder().resolve("switches.yaml")), new Problems())
                .get("what-ifs")
                .entries()
                .values());
    assertThat(switches)
        .hasSizeGreaterThan(1)
        .allSatisfy(
            trade -> {
              Yaml sale = trade.get("sell").items().get(0);
              assertThat(trade.get("title").text()).doesNotContain("equity", "buy government");
              assertThat(sale.get("amount").number().orElseThrow())
                  .isLessThanOrEqualTo(sale.get("class").text().equals("property") ? 5e6 : 30e6);
            })
        .anyMatch(trade -> trade.get("title").text().startsWith("Sell property"));
    assertThat(result.codes()).contains("limit-unused");
  }

  @Test
  void aLimitThatCannotBeReadIsRefusedWithItsLine() throws IOException {
    Command.run(
            "contributions",
            Example.FOLDER,
            "--limits",
            Files.writeString(
                temp.resolve("limits.yaml"), "never-buy:\n  - {term: 5}\n  - {class: bonds}"),
            "--out",
            temp.resolve("out"))
        .assertRefused("limits.yaml, line 2 & 3-7", "limits.yaml, line 3 & bonds");
  }
}
