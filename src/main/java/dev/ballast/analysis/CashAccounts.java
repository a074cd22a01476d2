package dev.ballast.analysis;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Rows;
import dev.ballast.model.Undertaking;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Pays into and out of the undertaking's own cash in its reporting currency. */
public final class CashAccounts {
  /** The bank of new cash is not known, so it is taken to have this credit quality step. */
  private static final int STEP = 2;

  private CashAccounts() {}

  /** Every asset must have its class. */
  public static boolean isAccount(Asset asset, Undertaking undertaking) {
    return asset.assetClass() == AssetClass.CASH
        && asset.currency().equals(undertaking.currency())
        && !asset.unitLinked()
        && asset.fund().isEmpty();
  }

  /** Shares an amount among the accounts in credit, by their balances. A payment is negative. */
  public static Rows<Asset> settle(
      Rows<Asset> assets, Predicate<Asset> account, double amount, Undertaking undertaking) {
    if (amount == 0) {
      return assets;
    }
    Predicate<Asset> inCredit = account.and(asset -> asset.marketValue() > 0);
    Rows<Asset> accounts =
        assets.where(assets.items().stream().anyMatch(inCredit) ? inCredit : account);
    double balance = accounts.sum(Asset::marketValue);
    if (accounts.isEmpty()) {
      return assets.plus(
          Rows.inMemory("new cash", List.of(open("new-cash", amount, undertaking).build())));
    }
    Set<String> ids = Set.copyOf(accounts.map(Asset::id).items());
    return assets.map(
        asset ->
            !ids.contains(asset.id())
                ? asset
                : asset.toBuilder()
                    .marketValue(
                        asset.marketValue()
                            + amount
                                * (balance == 0
                                    ? 1.0 / accounts.size()
                                    : asset.marketValue() / balance))
                    .build());
  }

  static Asset.Builder open(String id, double amount, Undertaking undertaking) {
    return Asset.builder(id, AssetClass.CASH, undertaking.currency(), amount)
        .issuer(Asset.UNNAMED_BANK, undertaking.country())
        .step(STEP);
  }

  /** What all the accounts hold. */
  public static double balance(Rows<Asset> assets, Undertaking undertaking) {
    return assets.where(asset -> isAccount(asset, undertaking)).sum(Asset::marketValue);
  }
}
