package dev.ballast.analysis;

import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.SubordinatedDebt;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the undertaking means to do in the coming years. Amounts are in the reporting currency.
 *
 * @param riskAppetite the lowest SCR ratio that the board accepts, if it has set one
 * @param stresses the ids of the stresses under which the plan is projected too
 * @param newBusiness by group
 * @param dividends declared at each year-end, and paid a year later
 * @param debtInterest the rate paid on debt that the case gives only as a tier's amount; null for
 *     the basic rate
 * @param reinvestment the bonds that are bought; empty to buy more of those that are held
 * @param riskPremium what equity, property and funds earn above the basic rate
 */
record BusinessPlan(
    int years,
    @Nullable Double riskAppetite,
    List<String> stresses,
    Map<String, NewBusiness> newBusiness,
    Yearly dividends,
    List<DebtMove> debt,
    @Nullable Double debtInterest,
    List<Purchase> reinvestment,
    double riskPremium) {
  static final String KEY = "business-plan";
  static final BusinessPlan RUN_OFF =
      new BusinessPlan(5, null, List.of(), Map.of(), Yearly.NONE, List.of(), null, List.of(), 0);

  /** A value for each year from the first. The last one also holds for all later years. */
  record Yearly(List<Double> values) {
    static final Yearly NONE = new Yearly(List.of(0.0));

    double in(int year) {
      return values.get(Math.min(year, values.size()) - 1);
    }
  }

  /**
   * @param volume for life business, a share of today's group; for non-life, of a year's business
   *     today
   * @param profit before tax and the risk margin, net of reinsurance
   */
  record NewBusiness(Yearly volume, Yearly profit, Location place) {}

  /** Subordinated debt that is issued at a year's end, or repaid then if the amount is negative. */
  record DebtMove(
      int year,
      SubordinatedDebt.Tier tier,
      double amount,
      double coupon,
      int term,
      Location place) {}

  /** A kind of bond in the reporting currency, bought at par. The share is of all bonds bought. */
  record Purchase(
      double share, AssetClass assetClass, String country, int step, int term, double spread) {}

  double volume(String group, int year) {
    NewBusiness planned = newBusiness.get(group);
    return planned == null ? 0 : planned.volume().in(year);
  }

  /** Refuses a plan that does not fit the case. */
  void check(Case subject) {
    Problems problems = new Problems();
    Set<String> groups = new LinkedHashSet<>(subject.groups().map(Group::name).items());
    newBusiness.forEach(
        (group, planned) -> {
          if (!groups.contains(group)) {
            problems.add(
                planned.place(),
                "'"
                    + group
                    + "' is not a group of the liabilities table. "
                    + Names.hint(group, groups));
          }
        });
    for (DebtMove move : debt) {
      double owed =
          move.tier().item().flatMap(subject::item).orElse(0.0)
              + debt.stream()
                  .filter(other -> other.tier() == move.tier() && other.year() <= move.year())
                  .mapToDouble(DebtMove::amount)
                  .sum();
      boolean listed = ProjectedCapital.isListed(subject, move.tier());
      if (move.amount() < 0 && (listed || owed < 0)) {
        problems.add(
            move.place(),
            listed
                ? "this tier's debt is in the table subordinated-debt, and is repaid when it"
                    + " matures. Remove this entry."
                : "this repays more than the tier then holds. Lower the amount.");
      }
    }
    problems.refuseIfAny();
  }
}
