package dev.ballast.model;

import java.util.List;
import java.util.stream.Stream;

/** One of a case's tables, by the name of its file and the type of its rows. */
@SuppressWarnings("UnusedTypeParameter") // T gives Case.rows its row type.
public final class CaseTable<T> {
  public static final CaseTable<Asset> ASSETS = new CaseTable<>("assets");
  public static final CaseTable<Group> GROUPS = new CaseTable<>("liabilities");
  public static final CaseTable<CashFlow> CASH_FLOWS = new CaseTable<>("cashflows");
  public static final CaseTable<Quote> SPREADS = new CaseTable<>("spreads");
  public static final CaseTable<Given> GIVEN = new CaseTable<>("given");
  public static final CaseTable<ModelResult> MODEL_RESULTS = new CaseTable<>("model-results");
  public static final CaseTable<Cession> REINSURANCE = new CaseTable<>("reinsurance");
  public static final CaseTable<CashFlow> CEDED = new CaseTable<>("ceded");
  public static final CaseTable<AssetFlow> ASSET_FLOWS = new CaseTable<>("asset-cashflows");
  public static final CaseTable<Derivative> DERIVATIVES = new CaseTable<>("derivatives");
  public static final CaseTable<SubordinatedDebt> DEBT = new CaseTable<>("subordinated-debt");

  /** Filled by the reader of TPT files. */
  public static final CaseTable<FundReport> LOOK_THROUGH = new CaseTable<>("look-through");

  public static final CaseTable<LineVolumes> PREMIUM_RESERVE = new CaseTable<>("premium-reserve");
  public static final CaseTable<LineOptions> LINE_OPTIONS = new CaseTable<>("line-options");
  public static final CaseTable<LapseGroup> NON_LIFE_LAPSE = new CaseTable<>("non-life-lapse");
  public static final CaseTable<PerilExposure> NATURAL_PERILS = new CaseTable<>("natural-perils");
  public static final CaseTable<CatastrophePremium> CATASTROPHE_PREMIUMS =
      new CaseTable<>("catastrophe-premiums");
  public static final CaseTable<LargestRisk> LARGEST_RISKS = new CaseTable<>("largest-risks");
  public static final CaseTable<InsuredVehicles> VEHICLES = new CaseTable<>("vehicles");
  public static final CaseTable<CatastropheTreaty> CATASTROPHE_REINSURANCE =
      new CaseTable<>("catastrophe-reinsurance");
  public static final CaseTable<HealthExposure> HEALTH_CATASTROPHE =
      new CaseTable<>("health-catastrophe");
  public static final CaseTable<DriverValue> RUN_OFF = new CaseTable<>("run-off");

  public static final CaseTable<Account> ACCOUNTS = new CaseTable<>("premiums-claims-expenses");

  /** The tables of non-life and health underwriting risk, and of the projected risk margin. */
  public static final List<CaseTable<?>> UNDERWRITING =
      List.of(
          PREMIUM_RESERVE,
          LINE_OPTIONS,
          NON_LIFE_LAPSE,
          NATURAL_PERILS,
          CATASTROPHE_PREMIUMS,
          LARGEST_RISKS,
          VEHICLES,
          CATASTROPHE_REINSURANCE,
          HEALTH_CATASTROPHE,
          RUN_OFF);

  public static final List<CaseTable<?>> ALL =
      Stream.concat(
              Stream.<CaseTable<?>>of(
                  ASSETS,
                  GROUPS,
                  CASH_FLOWS,
                  SPREADS,
                  GIVEN,
                  MODEL_RESULTS,
                  REINSURANCE,
                  CEDED,
                  ASSET_FLOWS,
                  DERIVATIVES,
                  DEBT,
                  LOOK_THROUGH,
                  ACCOUNTS),
              UNDERWRITING.stream())
          .toList();

  private final String name;

  private CaseTable(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** The error message for a case that is missing this table. */
  public String absence() {
    return "the case has no "
        + name
        + ".csv or "
        + name
        + ".xlsx. Add one, or give its path under 'tables' in case.yaml.";
  }
}
