package dev.ballast.study.guarantees;

import static dev.ballast.study.StudyTesting.TWO_THREADS;
import static dev.ballast.study.StudyTesting.assertNear;
import static dev.ballast.study.StudyTesting.codes;
import static dev.ballast.study.StudyTesting.rows;
import static dev.ballast.study.StudyTesting.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.report.StudyOutputs;
import dev.ballast.study.StudyTesting;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.testing.Refused;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuaranteesTest {
  private static final Path DATA = StudyTesting.EXAMPLES.resolve("guarantees").toAbsolutePath();
  private static final String MARKET =
      "market: {date: 2016-03-30, swaps: DATA/eonia.csv, cds: DATA/cds.csv, yields:"
          + " DATA/yields.csv, recovery: 40%}\n";

  /** Gambaro et al. (2017), Tables 1 to 3. */
  private static final String PAPER =
      """
      model:
        rate: {start: -0.0107, speed: 0.1993, level: 0.0135, volatility: 0.0006}
        issuers:
          DE:
            credit: {start: 0.0001, speed: 0.3659, level: 0.0075, volatility: 0.0742}
            liquidity: {start: -0.0078, speed: 0.9990, level: 0.0090, volatility: 0.0021}
          IT:
            credit: {start: 0.0001, speed: 0.4761, level: 0.0389, volatility: 0.1925}
            liquidity: {start: -0.0001, speed: 0.4806, level: 0.0261, volatility: 0.0011}
        correlations: {credit: 0.2463, liquidity: 0.3341}
      """;

  private static final String FUND =
      """
      paths: 100
      fund:
        reserve: 1000000000
        guarantee: 3%
        participation: 90%
        fee: 0.25%
        years: 12
        reinvestment-years: 5
      """;
  private static final String BONDS = "  bonds: DATA/bonds.csv\n  payouts: 12%\n";
  private static final List<String> FACTORS =
      List.of("rate", "credit.DE", "credit.IT", "liquidity.DE", "liquidity.IT");

  @TempDir Path folder;

  private StudyResult run(String setup, Workers workers) {
    return Guarantees.run(
        write(folder, "study.yaml", setup.replace("DATA", DATA.toString())), own -> own, workers);
  }

  private StudyResult run(String setup) {
    return run(setup, TWO_THREADS);
  }

  private static double[] errors(StudyResult result) {
    return FACTORS.stream().mapToDouble(name -> result.value("model." + name + ".rmsd")).toArray();
  }

  @Test
  void thePapersParametersHaveTheExpectedErrors() {
    StudyResult result = run(MARKET + PAPER + FUND);
    assertThat(errors(result))
        .containsExactly(new double[] {.0049, .0078, .0178, .0080, .0327}, within(0.0003));
    assertThat(result.value("model.rate.largest-error")).isCloseTo(0.0157, within(0.0001));
    assertThat(
            rows(result, "calibration.csv").stream()
                .filter(
                    row ->
                        row.get("factor").startsWith("credit") && row.get("maturity").equals("10"))
                .mapToDouble(row -> Double.parseDouble(row.get("market")))
                .toArray())
        .containsExactly(new double[] {0.9369, 0.7241}, within(0.0005));
    assertThat(Arrays.copyOfRange(errors(run(MARKET.replace("40%", "35%") + PAPER + FUND)), 1, 3))
        .containsExactly(new double[] {.0046, .0100}, within(0.0001));
  }

  @Test
  void aRefitIsNoWorseThanThePapersAndKeepsToFeller() {
    StudyResult result = run(MARKET + "model: {correlations: {credit: 0, liquidity: 0}}\n" + FUND);
    double[] paper = {.0049, .0041, .011, .0038, .0080};
    IntStream.range(0, paper.length)
        .forEach(i -> assertThat(errors(result)[i]).as(FACTORS.get(i)).isLessThan(paper[i]));

    for (String id : List.of("model.credit.DE.", "model.credit.IT.")) {
      assertThat(2 * result.value(id + "speed") * result.value(id + "level") + 1e-15)
          .isGreaterThan(Math.pow(result.value(id + "volatility"), 2));
    }
    assertThat(codes(result)).contains("volatility-from-curve");
  }

  /**
   * Charged with their spreads, the assets earn the short rate, whatever the fund does with them.
   */
  @Tag("slow")
  @Test
  void theScenariosAreMartingalesAndNoVariantLeaks() {
    String all =
        """
          spread-losses: yes
          accounting: [book, market]
          strategy: [buy-and-hold, constant-mix]
          calibration: [z-spread, certainty-equivalent]
          risks: [liquidity, credit, rate]
          mix: {IT: 50%, DE: 30%, risk-free: 20%}
        """;
    StudyResult result = run(PAPER + FUND.replace("paths: 100", "paths: 4000") + BONDS + all);
    for (String curve : List.of("risk-free", "DE", "IT")) {
      assertThat(result.value("martingale." + curve + ".largest-gap")).isLessThan(4);
    }
    List<String> leakages =
        result.figures().keySet().stream()
            .filter(id -> id.startsWith("leakage.") && !id.endsWith("error"))
            .toList();
    assertThat(leakages).hasSize(16).allSatisfy(id -> assertNear(result, id, 1));
    assertThat(result.value("leakage.book.buy-and-hold.z-spread.liquidity.standard-error"))
        .isLessThan(0.002);
    assertThat(codes(result)).isEmpty();
  }

  @Test
  void aSpreadThatReachesZeroIsAMartingaleToo() {
    StudyResult result =
        run(
            PAPER.replace("0.1925", "0.45").replace("0.2463", "0")
                + FUND.replace("paths: 100", "paths: 4000"));
    assertThat(result.value("martingale.IT.largest-gap")).isLessThan(4);
    assertThatThrownBy(() -> run(PAPER.replace("0.1925", "0.45") + FUND))
        .hasMessageContaining("too volatile to be correlated");
  }

  @Test
  void issuersMoveWithTheStatedCorrelations() {
    MeanReverting credit = new MeanReverting(0.04, 0.4, 0.04, 0.03);
    MeanReverting liquidity = new MeanReverting(0, 0.4, 0, 0.01);
    List<SovereignModel.Sovereign> twins =
        Stream.of("A", "B")
            .map(name -> new SovereignModel.Sovereign(name, credit, liquidity))
            .toList();
    SovereignPath path =
        new SovereignPath(
            new SovereignModel(new MeanReverting(0, 0.2, 0, 0), twins, 0.6, -0.5),
            1,
            5,
            new SplittableRandom(1));
    double[][] logs = new double[4][5000];
    for (int i = 0; i < 5000; i++) {
      path.draw();
      for (int issuer = 0; issuer < 2; issuer++) {
        logs[issuer][i] = Math.log(path.price(issuer + 1, SovereignModel.Risks.CREDIT, 1, 5));
        logs[issuer + 2][i] =
            Math.log(path.price(issuer + 1, SovereignModel.Risks.LIQUIDITY, 1, 5))
                - logs[issuer][i];
      }
    }
    assertThat(new PearsonsCorrelation().correlation(logs[0], logs[1]))
        .isCloseTo(0.6, within(0.04));
    assertThat(new PearsonsCorrelation().correlation(logs[2], logs[3]))
        .isCloseTo(-0.5, within(0.04));
  }

  /**
   * Rates are zero for ever. The fund holds a two-year bond with a 1% coupon, worth 102 and booked
   * at 100 unless said otherwise.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Income is the coupon; in the second year the bond is 100 of a reserve of 103.
        "102,100,no|steering: no|2|3.09 - 1",
        // Selling it all realises the last coupon a year early.
        "102,100,no|steering: yes|1|3.09 - 0",
        "102,100,yes|steering: yes|2|3.09 - 1",
        "102,100,no|accounting: market|3|3.09 - 0",
        // Booked at 98 beside 2 of cash, it amortises by 1 a year or gains 2 at maturity.
        "102,98,yes|steering: no|1|3.09 - 2",
        "102,98,no|steering: no|2|3.09 - 3"
      })
  void keepsTheBooksByHand(String values, String option, double first, String second) {
    write(
        folder,
        "bonds.csv",
        "issuer,nominal,coupon,maturity,market_value,book_value,immobilised\nrisk-free,100,1%,2,"
            + values
            + "\n");
    StudyResult result =
        run(
            """
            model: {rate: {start: 0, speed: 0.1, level: 0, volatility: 0}}
            paths: 100
            fund: {reserve: 100, guarantee: 3%, participation: 1, fee: 0, years: 2, reinvestment-years: 1, bonds: bonds.csv, OPTION}
            """
                .replace("OPTION", option));
    double due = 3.09 - Double.parseDouble(second.substring(second.length() - 1));
    assertThat(
            rows(result, "years.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("cost")))
                .toArray())
        .containsExactly(new double[] {first, due}, within(1e-9));
    assertThat(result.value("vog")).isCloseTo(first + due, within(1e-9));
  }

  /** At rates of zero, a two-year bond bought at 81 loses a tenth a year. */
  @Test
  void theCertaintyEquivalentTakesTheSpreadOutOfTheIncomeAndAConstantMixRealisesGains() {
    write(
        folder,
        "bonds.csv",
        "issuer,nominal,coupon,maturity,market_value,book_value\nA,100,0,2,81,81\n");
    StudyResult result =
        run(
            """
            model:
              rate: {start: 0, speed: 0.1, level: 0, volatility: 0}
              issuers: {A: {credit: {start: 0, speed: 1, level: 0, volatility: 1%}, liquidity: {start: 0, speed: 1, level: 0, volatility: 0}}}
            paths: 100
            fund: {reserve: 81, guarantee: 0, participation: 1, fee: 0, years: 2, reinvestment-years: 1, bonds: bonds.csv, steering: no,
                   mix: {A: 50%, risk-free: 50%}, calibration: [z-spread, certainty-equivalent], strategy: [buy-and-hold, constant-mix]}
            """);
    // Held, it gains 19 at maturity. Trimmed at 90, it gains half of 9, and then 50 - 40.5.
    assertThat(
            rows(result, "years.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("mean_return")))
                .toArray())
        .containsExactly(
            new double[] {0, 19 / 81.0, 0, 0, 4.5 / 81, 9.5 / 85.5, 0, 0}, within(1e-9));
    assertThat(codes(result)).containsExactly("spreads-earned");
  }

  @Test
  void aSeedGivesTheSameBytesOnOneThreadAndOnTwo() {
    String setup = PAPER + FUND.replace("paths: 100", "paths: 2100") + BONDS;
    assertThat(StudyOutputs.files(run(setup, new Workers(1, Workers.Progress.NONE))))
        .containsExactlyEntriesOf(StudyOutputs.files(run(setup)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "guarantee: 3%|guarantee: 3|::fund.guarantee|300%",
        "years: 12|yeers: 12|::fund.yeers|'years'",
        "payouts: 12%|payouts: [1%, 2%]|::fund.payouts|12 years",
        "payouts: 12%|mix: {IT: 50%}|::fund.mix|50%",
        "payouts: 12%|mix: {FR: 100%}|::fund.mix.FR|'FR'",
        "payouts: 12%|accounting: ifrs|::fund.accounting|book, market",
        "', recovery: 40%'|''|::market.recovery|needed",
        "'date: 2016-03-30, '|''|eonia.csv:2:maturity|market.date",
        "credit: 0.2463|credit: 2|::model.correlations.credit|-100% to 100%",
        "cds.csv, yields: DATA/yields.csv|gone.csv|::market.cds|gone.csv"
      })
  void refusesABadSetup(String old, String replacement, String place, String facts) {
    Refused.by(() -> run((MARKET + PAPER + FUND + BONDS).replace(old, replacement)))
        .at(place, facts);
  }
}
