package com.example.host;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.model.Undertaking;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Closes an insurer that exists only as objects. Ballast finds both plug-ins by itself. */
public final class Host {
  private static final Ballast BALLAST = Ballast.create();

  private Host() {}

  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      System.err.println("Usage: Host MARKET OUT");
      System.exit(2);
    }
    try {
      Result result = close(Path.of(arguments[0]));
      System.out.printf("SCR ratio: %.1f%%%n", 100 * result.value("with-va.ratio.scr"));
      System.out.println("Wrote " + Ballast.write(result, Path.of(arguments[1])));
    } catch (Refusal refusal) {
      refusal.problems().forEach(System.err::println);
      System.exit(2);
    }
  }

  static Result close(Path market) {
    return BALLAST.run(insurer(Ballast.readMarket(market)));
  }

  private static Case insurer(Publication market) {
    Asset bond =
        Asset.builder("BTP", AssetClass.GOVERNMENT, "EUR", 90e6)
            .issuer("Italy", "IT")
            .terms(90e6, 0.035, 2, market.date().plusYears(10))
            .build();
    // The model gives the values. The cash flows still say how the business runs off.
    CashFlow maturity =
        CashFlow.of(
            EndowmentModel.GROUP,
            Scenario.BASE,
            EndowmentModel.TERM,
            EndowmentModel.GUARANTEED_SUM);
    return Case.builder(Undertaking.of("Host Life", "", "IT", "EUR"), market.date(), market)
        .assets(List.of(bond))
        .groups(List.of(Group.of(EndowmentModel.GROUP, Line.WITH_PROFIT, "EUR", "IT")))
        .cashFlows(List.of(maturity))
        .set(Permission.VA_IN_USE_SINCE, LocalDate.of(2016, 1, 1))
        .set(Item.SYMMETRIC_ADJUSTMENT, 0.079)
        .set(Item.TAX_RATE, 0.275)
        .set(Item.TAX_BASE_EQUITY, 10e6)
        .set(Item.OTHER_ASSETS, 0)
        .set(Item.OTHER_LIABILITIES, 0)
        .set(Item.EARNED_PREMIUM_LIFE, 0)
        .set(Item.PREVIOUS_EARNED_PREMIUM_LIFE, 0)
        .build();
  }
}
