package dev.ballast.analysis;

import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.table.Yaml;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Reads the section {@code business-plan} of a stress file. docs/projection.md describes it. */
final class BusinessPlanReader {
  private static final int MOST_YEARS = 10;
  private static final int LONGEST_TERM = 50;

  private static final double HIGHEST_RATE = 0.2;
  private static final double LARGEST_VOLUME = 5;
  private static final Set<AssetClass> BONDS =
      EnumSet.of(AssetClass.GOVERNMENT, AssetClass.CORPORATE);

  private BusinessPlanReader() {}

  /** A plan replaces the earlier one, but keeps its stresses unless it names its own. */
  static BusinessPlan read(Yaml plan, BusinessPlan earlier, Set<String> stresses) {
    if (plan.isAbsent()) {
      return earlier;
    }
    plan.allowing(
        "years",
        "risk-appetite",
        "stresses",
        "new-business",
        "dividends",
        "debt",
        "debt-interest",
        "reinvestment",
        "risk-premium");
    int years =
        plan.get("years").isAbsent() ? earlier.years() : whole(plan.get("years"), 1, MOST_YEARS);
    Map<String, BusinessPlan.NewBusiness> written = new LinkedHashMap<>();
    plan.get("new-business")
        .entries()
        .forEach(
            (group, entry) -> {
              entry.allowing("volume", "profit");
              written.put(
                  group,
                  new BusinessPlan.NewBusiness(
                      yearly(
                          entry.get("volume"), years, each -> rate(each, 0, LARGEST_VOLUME, "10%")),
                      entry.get("profit").isAbsent()
                          ? BusinessPlan.Yearly.NONE
                          : yearly(entry.get("profit"), years, BusinessPlanReader::amount),
                      entry.location()));
            });
    return new BusinessPlan(
        years,
        plan.get("risk-appetite").isAbsent()
            ? null
            : rate(plan.get("risk-appetite"), 1, 10, "140%"),
        plan.get("stresses").isAbsent() ? earlier.stresses() : ids(plan.get("stresses"), stresses),
        written,
        plan.get("dividends").isAbsent()
            ? BusinessPlan.Yearly.NONE
            : yearly(plan.get("dividends"), years, BusinessPlanReader::positive),
        plan.get("debt").items().stream().map(entry -> debt(entry, years)).toList(),
        plan.get("debt-interest").isAbsent()
            ? null
            : rate(plan.get("debt-interest"), 0, HIGHEST_RATE, "5%"),
        purchases(plan.get("reinvestment")),
        plan.get("risk-premium").isAbsent()
            ? 0
            : rate(plan.get("risk-premium"), -HIGHEST_RATE, HIGHEST_RATE, "3%"));
  }

  private static List<String> ids(Yaml list, Set<String> known) {
    List<Yaml> items = list.isList() ? list.items() : List.of(list);
    items.stream()
        .filter(item -> !known.contains(item.text()))
        .forEach(
            item ->
                item.reject(
                    "there is no stress '" + item.text() + "'. " + Names.hint(item.text(), known)));
    return items.stream().map(Yaml::text).distinct().toList();
  }

  private static BusinessPlan.Yearly yearly(Yaml value, int years, ToDoubleFunction<Yaml> reading) {
    List<Yaml> items = value.isList() ? value.items() : List.of(value);
    if (items.size() != 1 && items.size() != years) {
      // This also catches an amount that is written with commas.
      value.reject(
          "this has "
              + items.size()
              + " values for "
              + years
              + " years. Give one value for all years, or one for each.");
      return BusinessPlan.Yearly.NONE;
    }
    return new BusinessPlan.Yearly(items.stream().map(reading::applyAsDouble).toList());
  }

  private static BusinessPlan.DebtMove debt(Yaml entry, int years) {
    entry.allowing("year", "tier", "issued", "repaid", "coupon", "term");
    SubordinatedDebt.Tier tier =
        entry
            .get("tier")
            .required()
            .choice(SubordinatedDebt.Tier.class)
            .orElse(SubordinatedDebt.Tier.TIER_2);
    if (tier == SubordinatedDebt.Tier.NONE) {
      entry.get("tier").reject("this must be restricted-tier-1, tier-2 or tier-3.");
    }
    boolean issued = !entry.get("issued").isAbsent();
    if (issued != entry.get("repaid").isAbsent()) {
      entry.reject("this needs an amount under either 'issued' or 'repaid'.");
      return new BusinessPlan.DebtMove(1, tier, 0, 0, 0, entry.location());
    }
    return new BusinessPlan.DebtMove(
        whole(entry.get("year"), 1, years),
        tier,
        issued ? positive(entry.get("issued")) : -positive(entry.get("repaid")),
        issued ? rate(entry.get("coupon"), 0, HIGHEST_RATE, "5%") : 0,
        entry.get("term").isAbsent()
            ? MOST_YEARS
            : whole(entry.get("term"), MOST_YEARS, LONGEST_TERM),
        entry.location());
  }

  private static List<BusinessPlan.Purchase> purchases(Yaml list) {
    List<BusinessPlan.Purchase> purchases =
        list.items().stream().map(BusinessPlanReader::purchase).toList();
    double shares = purchases.stream().mapToDouble(BusinessPlan.Purchase::share).sum();
    if (!purchases.isEmpty() && Math.abs(shares - 1) > 1e-6) {
      list.reject("the shares add up to " + Numbers.percent(shares) + ", and must add up to 100%.");
    }
    return purchases;
  }

  private static BusinessPlan.Purchase purchase(Yaml entry) {
    entry.allowing("share", "class", "country", "cqs", "term", "spread");
    AssetClass kind =
        entry.get("class").required().choice(AssetClass.class).orElse(AssetClass.GOVERNMENT);
    if (!BONDS.contains(kind)) {
      entry.get("class").reject("this must be government or corporate.");
    }
    String country = Codes.country(entry.get("country").required().text());
    if (!country.isEmpty() && !Codes.isCountry(country)) {
      entry.get("country").reject("this must be a country's code, such as DE.");
    }
    return new BusinessPlan.Purchase(
        rate(entry.get("share"), 0, 1, "60%"),
        kind,
        country,
        whole(entry.get("cqs"), 0, Downgrades.LOWEST_STEP),
        whole(entry.get("term"), 1, LONGEST_TERM),
        rate(entry.get("spread"), -HIGHEST_RATE, HIGHEST_RATE, "80bp"));
  }

  private static double amount(Yaml value) {
    return value.required().number().orElse(0.0);
  }

  private static double positive(Yaml value) {
    double amount = amount(value);
    if (amount < 0) {
      value.reject("this must be 0 or more.");
    }
    return amount;
  }

  private static int whole(Yaml value, int least, int most) {
    int number = value.required().wholeNumber().orElse(least);
    if (number < least || number > most) {
      value.reject("this must be from " + least + " to " + most + ".");
      return least;
    }
    return number;
  }

  private static double rate(Yaml value, double least, double most, String example) {
    double rate = value.required().rate().orElse(least);
    if (rate < least || rate > most) {
      value.reject(
          "this would be "
              + Numbers.percent(rate)
              + ", which is out of range. Write it with its unit, such as "
              + example
              + ".");
    }
    return rate;
  }
}
