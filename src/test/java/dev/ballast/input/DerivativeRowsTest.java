package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Quality;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The derivatives table, with Ballast's headings and as template S.08.01. A dollar is 0.8 euros.
 */
class DerivativeRowsTest {
  private static final String TERMS =
      "id,counterparty,cqs,currency,market_value,type,direction,notional,fixed_rate,maturity,buy_currency,buy_amount,sell_currency,sell_amount\n";
  private static final String LIST =
      "C0040,C0110,C0130,C0140,C0230,C0240,C0260,C0310,C0370,C0380,C0390,C0430\n";
  private static final LocalDate DAY = LocalDate.of(2030, 6, 30);

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Example.copyTo(folder);
    Path settings = folder.resolve("case.yaml");
    Files.writeString(
        settings, Files.readString(settings).replaceFirst("USD: [\\d.]+", "USD: 0.8"));
  }

  @Test
  void readsSwapsAndForwardsFromTheirTerms() throws IOException {
    List<Derivative> rows =
        read(
            TERMS
                + "S,Bank,A,EUR,-5,interest-rate-swap,pay-fixed,1000,2.5%,2030-06-30,,,,\n"
                + "F,Bank,A,,7,fx-forward,,,,2030-06-30,EUR,800,USD,1000\n");
    assertThat(rows)
        .extracting(Derivative::contract)
        .containsExactly(
            new Contract.Swap(-1000, 0.025, 1, null, DAY, null),
            forward("EUR", 800.0, "USD", 1000.0));
    assertThat(rows).extracting(Derivative::currency).containsExactly("EUR", "USD");
  }

  @Test
  void readsOptionsAndFutures() throws IOException {
    assertThat(
            read(
                """
                id,counterparty,cqs,currency,market_value,type,direction,maturity,notional,option,underlying,quantity,underlying_price,strike,volatility,fixed_rate,underlying_maturity
                P,Bank,A,EUR,-5,equity-option,short,2030-06-30,,put,equity-type-2,10,100,90,20%,,
                W,Bank,A,EUR,5,swaption,long,2030-06-30,1000,receiver,,,,,80bp,2%,2040-06-30
                R,Bank,A,EUR,0,interest-rate-future,short,2030-06-30,1000,,,,,,,,
                """))
        .extracting(Derivative::contract)
        .containsExactly(
            new Contract.EquityOption(
                -10, false, Contract.Equity.of(AssetClass.EQUITY_TYPE_2), 100, 90, 0.2, 0, DAY),
            new Contract.Swaption(1000, false, 0.02, 1, 0.008, false, DAY, DAY.plusYears(10)),
            new Contract.RateFuture(-1000, DAY, DAY.plusMonths(3)));
  }

  @Test
  void aTableOfStatedValuesMayUseTypeAsALabel() throws IOException {
    assertThat(
            read("""
            id,counterparty,cqs,currency,market_value,loss_given_default,spread,type
            C,Bank,A,EUR,5,4,9,Credit default swap
            """)
                .get(0)
                .contract())
        .isNull();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S,Bank,A,EUR,0,interest-rate-swap,,,2%,2030-06-30,,,,                 | type          | direction, notional
          S,Bank,A,EUR,0,interest-rate-swap,pay-fixed,-1000,2%,2030-06-30,,,,   | notional      | above 0
          S,Bank,A,EUR,0,interest-rate-swap,pay-fixed,1000,2.5,2030-06-30,,,,   | fixed_rate    | 2.5%
          S,Bank,A,EUR,0,interest-rate-swap,pay-fixed,1000,2%,2025-12-31,,,,    | maturity      | ended
          S,Bank,A,EUR,0,inflation-swap,pay-fixed,1000,2%,2030-06-30,,,,        | type          | inflation-swap
          S,Bank,A,EUR,0,,pay-fixed,1000,2%,2030-06-30,,,,                      | type          | no market risk
          F,Bank,A,,0,fx-forward,,,,2030-06-30,USD,800,USD,1000                 | sell_currency | two different
          F,Bank,A,,0,fx-forward,,,,2030-06-30,EUR,,USD,                        | type          | buy_amount
          P,Bank,A,EUR,5,equity-option,long,,,2030-06-30,,,,                    | type          | strike & volatility
          """)
  void refusesTermsThatCannotBeValued(String row, String column, String facts) {
    Refused.by(() -> read(TERMS + row + "\n")).at("derivatives.csv:2:" + column, facts);
  }

  /** C0130 was in the reporting currency. C0131, which replaces it, is in the contract's. */
  @Test
  void theLaterNotionalAmountIsNotConverted() throws IOException {
    assertThat(
            read(LIST.replace("C0130", "C0131") + "A,2,800,3,4,-5,Bank,2,USD,XTD1,,2030-06-30\n"))
        .extracting(Derivative::contract)
        .containsExactly(new Contract.Swap(-800, null, 1, null, DAY, null));
  }

  @Test
  void readsTheTemplateWithNumbersLabelsOrCodes() throws IOException {
    List<Derivative> rows =
        read(
            LIST
                + """
                A,2 - Macro hedge,800,3 - FX-FL: Deliver fixed-for-floating,4,-5,Bank,2,USD,XTD1,,2030-06-30
                B,s2c_PU:x12,800,s2c_MC:x56,4,-5,Bank,s2c_BR:x24,s2c_CU:EUR,XTD1,,2030-06-30
                B,Micro hedge [MI],800,FL-FX [open],4,-5,Bank,Credit quality step 2,EUR,XTD1,,2030-06-30
                C,1,800,2 - Seller,,5,Bank,2,USD,XTE2,,2030-06-30
                D,1,800,,,5,Bank,2,EUR,XTE2,USD 1.25,2030-06-30
                E,s2c_PU:x59,800,L [open],,0,Bank,2,EUR,DEA1,,2030-06-30
                F,1,800,s2c_MC:x131,-8.5,0,Bank,2,EUR,DEA2,,2030-06-30
                """);
    Contract receiver = new Contract.Swap(800, null, 1, null, DAY, null);
    assertThat(rows)
        .extracting(Derivative::contract)
        .containsExactly(
            new Contract.Swap(-1000, null, 1, null, DAY, null),
            receiver,
            receiver,
            forward("EUR", null, "USD", 1000.0),
            forward("EUR", 800.0, "USD", null),
            new Contract.EquityFuture(800, new Contract.Equity(AssetClass.BY_CIC, "DE"), DAY),
            new Contract.BondFuture(-800, null, 8.5, "", DAY));
    assertThat(rows).extracting(Derivative::id).contains("B", "B #2");
    assertThat(rows).extracting(Derivative::quality).containsOnly(Quality.ofStep(2));
    assertThat(rows)
        .filteredOn(row -> row.hedge() == Derivative.Hedge.NO)
        .extracting(Derivative::id)
        .containsExactly("E");
    // An index that is listed in Germany is type 1, and falls by 39% and the example's 7.9 points.
    assertThat(Rules.close(Ballast.readCase(folder), "sii-2016").value("derivatives.equity-type-1"))
        .isCloseTo(800 * 0.469, within(1e-9));
  }

  @Test
  void joinsTheTemplatesTwoTablesAndTakesAddedColumns() throws IOException {
    Files.writeString(
        folder.resolve("positions.csv"),
        """
        "S.08.01.01.01,C0040","S.08.01.01.01,C0130","S.08.01.01.01,C0140","S.08.01.01.01,C0170","S.08.01.01.01,C0180","S.08.01.01.01,C0240",underlying_price,spread
        ISIN/P,9000,L [open],10,10,500,100,
        ISIN/X,800,S [open],,,-20,,
        ISIN/C,9000,L [open],,,50,,700
        """);
    Files.writeString(
        folder.resolve("contracts.csv"),
        """
        "S.08.01.01.02,C0040","S.08.01.01.02,C0260","S.08.01.01.02,C0310","S.08.01.01.02,C0370","S.08.01.01.02,C0380","S.08.01.01.02,C0390","S.08.01.01.02,C0430"
        ISIN/C,Bank,Credit quality step 2,EUR,XTF1,,2030-06-30 00:00:00
        ISIN/X,Bank,Credit quality step 2,USD,XTB3,0.75,2030-06-30 00:00:00
        ISIN/P,Bank,Credit quality step 2,EUR,DEC1,90,2030-06-30 00:00:00
        """);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        tables:
          derivatives:
            - {file: positions.csv, constants: {volatility: 20%}}
            - contracts.csv
        """,
        StandardOpenOption.APPEND);
    assertThat(Ballast.readCase(folder).rows(CaseTable.DERIVATIVES).items())
        .extracting(Derivative::contract)
        .containsExactly(
            new Contract.EquityOption(
                100, false, new Contract.Equity(AssetClass.BY_CIC, "DE"), 100, 90, 0.2, 0, DAY),
            new Contract.FxOption(
                false, new Contract.Leg("USD", 1000.0), new Contract.Leg("EUR", 750.0), 0.2, DAY),
            null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,1,800,1,,5,Bank,2,EUR,XTF1,,2030-06-30   | XTF1 & after each shock
          A,1,800,6,,5,Bank,2,EUR,XTD1,,2030-06-30   | two floating
          A,1,800,,,5,Bank,2,USD,XTE2,,2030-06-30    | buy_currency
          A,1,800,2,,5,Bank,2,EUR,XTE2,,2030-06-30   | buy_currency
          A,1,800,1,,5,Bank,2,EUR,DEC1,90,2030-06-30 | underlying_price & volatility
          A,1,800,1,,0,Bank,2,EUR,DEA2,,2030-06-30   | duration
          A,1,800,1,,0,Bank,2,EUR,XTA1,,2030-06-30   | underlying
          """)
  void refusesALineOfTheTemplateWithWhatToAdd(String line, String facts) {
    Refused.by(() -> read(LIST + line + "\n")).at("derivatives.csv:2:C0380", facts);
  }

  private static Contract forward(String buy, Double bought, String sell, Double sold) {
    return new Contract.FxForward(new Contract.Leg(buy, bought), new Contract.Leg(sell, sold), DAY);
  }

  private List<Derivative> read(String table) throws IOException {
    Files.writeString(folder.resolve("derivatives.csv"), table);
    return Ballast.readCase(folder).rows(CaseTable.DERIVATIVES).items();
  }
}
