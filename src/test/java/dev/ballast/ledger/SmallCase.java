package dev.ballast.ledger;

import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A small German annuity writer. Its reference spread is given as 40 bp and its CSSR as 1, so under
 * the 2027 rules its VA is 85% x 40 bp = 34 bp, times any BRA.
 */
final class SmallCase {
  private SmallCase() {}

  /** The text goes under {@code volatility-adjustment}. */
  static Path write(Path folder, String date, String adjustment) throws IOException {
    Example.copyTo(folder);
    Example.edit(folder.resolve("market/market.yaml"), "date: 2025-12-31", "date: " + date);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: Small Life, country: DE, currency: EUR}
        date: %s
        market:
          eiopa: market
          symmetric-adjustment: 0%%
        balance-sheet: {other-assets: 0, other-liabilities: 0}
        tax: {rate: 0%%, base-equity: 0}
        operational: {earned-premium-life: 0, previous-earned-premium-life: 0}
        volatility-adjustment:
          in-use-since: 2016-01-01
          %s
        """
            .formatted(date, adjustment));
    Files.writeString(
        folder.resolve("assets.csv"),
        """
        id,class,currency,country,issuer,sector,cqs,market_value,nominal,coupon,frequency,maturity,unit_linked,long_term
        B,government,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30,no,
        P,property,EUR,DE,Office,,,400000000,,,,,no,
        """);
    Files.writeString(
        folder.resolve("liabilities.csv"),
        "group,line,currency,country,unit_value,capital_at_risk\nannuities,other-life,EUR,DE,,\n");
    Files.writeString(
        folder.resolve("cashflows.csv"),
"""
group,scenario,time,benefits,discretionary,expenses,premiums
annuities,base,10,900000000,0,0,0
""");
    Files.writeString(
        folder.resolve("given.csv"),
        "figure,value,reason\nrcs.EUR,40bp,a round number\ncssr.EUR,1,a round number\n");
    return folder;
  }

  /** With an approved BRA, the own spread in basis points, and no history. */
  static Path withBra(Path folder, String date, int ownSpread) throws IOException {
    return write(folder, date, "bra: {EUR: {approved: 2027-01-30, own-rcs: " + ownSpread + "bp}}");
  }

  /** With no given figures. */
  static Path calculated(Path folder, String date, String adjustment) throws IOException {
    Files.delete(write(folder, date, adjustment).resolve("given.csv"));
    return folder;
  }
}
