package dev.ballast.testing;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Item;
import dev.ballast.model.Publication;
import dev.ballast.model.Quality;
import java.time.LocalDate;
import java.util.stream.Stream;

/**
 * An insurer with no liabilities to speak of, on curves that are flat at 2%, where a dollar is half
 * a euro.
 */
public final class FlatBook {
  public static final Publication MARKET =
      Markets.of(
          Markets.flatArea("EUR", 0.02, 0.0),
          Markets.flatArea("IT", 0.02, 0.0),
          Markets.flatArea("US", 0.02, 0.0));

  private FlatBook() {}

  public static Case.Builder holding(Asset.Builder... assets) {
    return Markets.singlePayment(MARKET, "EUR", "IT", 1e-9, 1)
        .set(Item.EARNED_PREMIUM_UNIT_LINKED, 0)
        .set(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED, 0)
        .set(Item.EXPENSES_UNIT_LINKED, 0)
        .exchangeRate("USD", 0.5)
        .assets(Stream.of(assets).map(Asset.Builder::build).toList());
  }

  public static Asset.Builder asset(String id, AssetClass kind, String currency, double value) {
    return Asset.builder(id, kind, currency, value).issuer(id, "DE").step(2);
  }

  public static Derivative.Builder derivative(
      String id, String currency, double value, Contract contract) {
    return Derivative.builder(id, currency, value)
        .counterparty("Bank", Quality.ofStep(2))
        .contract(contract);
  }

  public static LocalDate inDays(int days) {
    return Markets.DATE.plusDays(days);
  }

  /** Sells dollars for euros at today's rate. */
  public static Contract sellDollars(double dollars, int days) {
    return new Contract.FxForward(
        new Contract.Leg("EUR", dollars / 2), new Contract.Leg("USD", dollars), inDays(days));
  }

  public static Contract equityFuture(double notional, int days) {
    return new Contract.EquityFuture(
        notional, Contract.Equity.of(AssetClass.EQUITY_TYPE_1), inDays(days));
  }

  public static Case with(Case.Builder book, Derivative.Builder... derivatives) {
    return book.rows(
            CaseTable.DERIVATIVES, Stream.of(derivatives).map(Derivative.Builder::build).toList())
        .build();
  }
}
