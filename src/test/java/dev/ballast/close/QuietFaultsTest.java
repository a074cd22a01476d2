package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Sector;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that leave a case computable, each of which moves the ratio. None may pass in silence. */
class QuietFaultsTest {
  private static final String LIST =
      "C0040,C0290,C0280,C0270,C0200,C0340,C0170,C0090,C0360,C0390,C0060\n";

  private static final Map<String, List<String>> CODES_WHEN_SOUND = new HashMap<>();

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "with-profit-2027 | model-results.csv | (with-va.mortality,[\\w-]+),.* | $1,3333964,0 |"
            + " model-result-implausible",
        "with-profit-2027 | model-results.csv | (with-va.base,[\\w-]+),.* | $1,666793,116604 |"
            + " model-result-implausible",
        "composite-2025 | reinsurance.csv | Alpha Re,AA- | BETA RE,A | issuer-names-differ",
        "composite-2025 | derivatives.csv | Bank Two | Bank-Five | issuer-names-differ",
        "composite-2025 | derivatives.csv | (?s)\\n.* | '' | table-empty",
        "composite-2025 | subordinated-debt.csv | (?s)\\n.* | '' | table-empty",
        "with-profit-2027 | model-results.csv | (?s)\\n.* | '' | table-empty",
        "composite-2025 | ceded.csv | (base,\\d+,\\d+) | $100 | amount-implausible",
        "composite-2025 | ceded.csv | (base,\\d+,) | $1- | cash-flow-signs",
        "life-2025 | liabilities.csv | 9000000000 | '' | amount-implausible",
        "life-2025 | cashflows.csv | (savings,base,[\\d.]+,[\\d.]+,) | $1- | cash-flow-signs"
      })
  void isAWarning(String example, String file, String pattern, String replacement, String code)
      throws IOException {
    Path copy = copy(example);
    assertThat(CODES_WHEN_SOUND.computeIfAbsent(example, name -> Rules.codes(close(copy))))
        .doesNotContain(code);
    edit(copy.resolve(file), pattern, replacement);
    assertThat(Rules.codes(close(copy))).contains(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "with-profit-2027 | market/risk-corrected-spreads.csv | 45bp | 0.045 |"
            + " risk-corrected-spreads.csv & 200 bp",
        "with-profit-2027 | market/risk-corrected-spreads.csv | 72% | 0.72% | debt_share",
        "with-profit-2027 | model-results.csv | savings,with-va.longevity.* | '' |"
            + " with-va.longevity",
        "life-2025 | case.yaml | 7.9% | 0.28 | symmetric-adjustment & 0.28%",
        "composite-2025 | ceded.csv | base,5 | property,5 | ceded.csv & column scenario & not"
            + " count",
        "composite-2025 | case.yaml | \\z | 'tables: {cashflows: {columns: {time: Month}}}' |"
            + " tables.cashflows.time-unit & 'Month'"
      })
  void isRefusedByCheck(
      String example, String file, String pattern, String replacement, String facts)
      throws IOException {
    Path copy = copy(example);
    edit(copy.resolve(file), pattern, replacement);
    assertRefused(copy, facts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B,IT21,EUR,IT,Maker,3,1000000,2,42,2030-12-31,1 | column C0360 & 5 years",
        "B,IT21,EUR,IT,Maker,3,1000000,2,4,2030-12-31,3 - Ring fenced funds | ing-fenced"
      })
  void aListOfAssetsIsHeldAgainstItself(String row, String facts) throws IOException {
    Path copy = Example.copyTo(folder);
    Files.writeString(copy.resolve("assets.csv"), LIST + row + "\n");
    assertRefused(copy, facts);
  }

  @Test
  void anAssetOnTwoLinesNeedsCashFlowsForEach() throws IOException {
    Path copy = Example.copyTo(folder);
    Files.writeString(
        copy.resolve("assets.csv"), LIST + "B,IT21,EUR,IT,Maker,3,1000000,2,4,,1\n".repeat(2));
    Files.writeString(copy.resolve("asset-cashflows.csv"), "id,time,amount\nB,4,2300000\n");
    assertRefused(copy, "asset-cashflows.csv & several lines");
  }

  @Test
  void aTransitionalAboveItsProvisionsIsAWarning() {
    List<Group> groups =
        Example.CASE
            .groups()
            .map(group -> group.name().equals("annuities") ? group.withTransitional(5e9) : group)
            .items();
    assertThat(
            Rules.codes(Rules.close(Example.CASE.toBuilder().groups(groups).build(), "sii-2016")))
        .contains("amount-implausible");
  }

  @Test
  void banksOfOneGroupAreOneCounterparty() {
    IntFunction<Asset> bank =
        n ->
            Asset.builder("c" + n, AssetClass.CASH, "EUR", 5e7)
                .issuer("Bank " + n, "IT")
                .step(2)
                .build();
    ToDoubleFunction<List<Asset>> charge =
        cash -> {
          List<Asset> assets = new ArrayList<>(cash);
          assets.addAll(
              Example.CASE.assets().where(asset -> asset.assetClass() != AssetClass.CASH).items());
          return Rules.close(Example.CASE.toBuilder().assets(assets).build(), "sii-2016")
              .value("with-va.scr.default");
        };
    double one = charge.applyAsDouble(List.of(bank.apply(1).toBuilder().marketValue(1e8).build()));
    assertThat(
            charge.applyAsDouble(
                List.of(bank.apply(1), bank.apply(2).toBuilder().issuerGroup("Bank 1").build())))
        .isCloseTo(one, within(0.01));
    assertThat(charge.applyAsDouble(List.of(bank.apply(1), bank.apply(2)))).isLessThan(one);
  }

  /** EIOPA's validation BV784 has C0170 = C0140 x the price + accrued interest. */
  @Test
  void theParAmountOfAListIsInTheReportingCurrency() throws IOException {
    Path copy = Example.copyTo(folder);
    Files.writeString(
        copy.resolve("assets.csv"),
        "C0140,coupon,frequency,"
            + LIST
            + "851100,4%,1,B,US21,USD,US,Maker,2,851100,2,,2030-12-31,1\n");
    // A million dollars at 0.8511.
    assertThat(Ballast.readCase(copy).assets().get(0).terms().nominal())
        .isCloseTo(1e6, within(1e-6));
  }

  /** The codes are those of taxonomies 2.8.2 and 2.10.0. A bare K or L could be either's. */
  @ParameterizedTest
  @CsvSource({
    "K6419, FINANCIAL",
    "K64.1.9 - Other monetary intermediation, FINANCIAL",
    "L.64.1.9, FINANCIAL",
    "K.61 - Telecommunication, NON_FINANCIAL",
    "L - Real estate activities, NON_FINANCIAL",
    "C, NON_FINANCIAL",
    "K,"
  })
  void aListsSectorGoesByItsDivision(String nace, Sector sector) throws IOException {
    Path copy = Example.copyTo(folder);
    Files.writeString(
        copy.resolve("assets.csv"),
        "C0230," + LIST + nace + ",B,IT21,EUR,IT,Maker,3,1000,2,4,,1\n");
    assertThat(Ballast.readCase(copy).assets().get(0).sector()).isEqualTo(sector);
  }

  @ParameterizedTest
  @CsvSource({"derivative.csv", "derivatives (1).csv"})
  void aTableUnderNearlyItsNameIsNotPassedOver(String name) throws IOException {
    Path copy = copy("composite-2025");
    Files.move(copy.resolve("derivatives.csv"), copy.resolve(name));
    assertRefused(copy, name + " & derivatives.csv");
  }

  /** The composite takes its market from the example beside it. */
  private Path copy(String example) throws IOException {
    Path life = Example.copyTo(Files.createDirectory(folder.resolve("life-2025")));
    return example.equals("life-2025")
        ? life
        : Example.copy(
            Path.of("examples", example), Files.createDirectory(folder.resolve(example)));
  }

  private static Result close(Path copy) {
    Case subject = Ballast.readCase(copy);
    return Rules.CALCULATOR.position(subject, Regimes.of(subject));
  }

  private static void assertRefused(Path copy, String facts) {
    Command.run("check", copy).assertRefused(facts);
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(pattern);
    Files.writeString(file, text.replaceAll(pattern, replacement));
  }
}
