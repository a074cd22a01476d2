package dev.ballast.doubt;

import dev.ballast.facts.Proportion;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pairs each amount that stands alone with another input that shows its scale. A zero has no scale,
 * and is left out.
 */
final class Proportions {
  /**
   * The values of the case that are a visible part of a balance sheet whenever they are there at
   * all.
   */
  private static final List<Item> SIZEABLE =
      List.of(
          Item.OTHER_ASSETS,
          Item.OTHER_LIABILITIES,
          Item.RESTRICTED_TIER_1,
          Item.TIER_2,
          Item.TIER_3,
          Item.ANCILLARY_TIER_2,
          Item.ANCILLARY_TIER_3,
          Item.FORESEEABLE_DIVIDENDS,
          Item.ADD_ON,
          Item.TAX_FUTURE_PROFIT_RELIEF,
          Item.TAX_MAX_ASSET);

  private static final Pattern MAIN_FIGURE =
      Pattern.compile(
          "scr|scr\\.(basic|market)(-net)?|assets|best-estimate|technical-provisions|excess-of-assets|own-funds\\.basic");
  private static final Pattern CHARGE =
      Pattern.compile(
          "scr\\.(life|health|non-life|default|operational)(-net)?|risk-margin|mcr\\.linear");
  private static final Pattern UNDERWRITING = Pattern.compile("scr\\.(non-life|health)(-net)?");
  private static final String ASSETS = "the assets";

  private final Liabilities liabilities;
  private final CloseContext context;
  private final Case subject;
  private final double assets;
  private final Map<String, Group> groups = new HashMap<>();
  private final Map<String, Double> nonLifeVolumes = new HashMap<>();
  private final List<Object> facts = new ArrayList<>();

  Proportions(Valuation valuation, BalanceSheetScale scale) {
    this.liabilities = valuation.liabilities();
    this.context = valuation.context();
    this.subject = context.subject();
    this.assets = scale.assets();
    liabilities.stated().forEach(group -> groups.put(group.name(), group));
  }

  List<Object> facts() {
    addSettings();
    each(subject.given(), "value", this::addGiven);
    each(subject.groups(), "", this::addGroup);
    each(subject.rows(CaseTable.DEBT), "", this::addDebt);
    each(subject.rows(CaseTable.REINSURANCE), "", this::addTreaty);
    each(subject.rows(CaseTable.DERIVATIVES), "", this::addDerivative);
    return facts;
  }

  private void addSettings() {
    SIZEABLE.forEach(item -> add("balance-sheet-item", item, ASSETS, assets));
    add("tax-equity", Item.TAX_BASE_EQUITY, ASSETS, assets);
    add("tax-rate", Item.TAX_RATE, "", 1);
    add("earned-premium", Item.EARNED_PREMIUM_LIFE, ASSETS, assets);
    add("earned-premium", Item.EARNED_PREMIUM_NON_LIFE, ASSETS, assets);
    addGrowth(Item.EARNED_PREMIUM_LIFE, Item.PREVIOUS_EARNED_PREMIUM_LIFE);
    addGrowth(Item.EARNED_PREMIUM_UNIT_LINKED, Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED);
    addGrowth(Item.EARNED_PREMIUM_NON_LIFE, Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE);
    addSymmetricAdjustment();
    addWrittenPremiums();
    add(
        "unit-expenses",
        Item.EXPENSES_UNIT_LINKED,
        "the unit values",
        total(group -> true, Group::unitValue));
  }

  /**
   * EIOPA publishes it in whole basis points, so a small one with more digits has been divided by
   * 100 twice.
   */
  private void addSymmetricAdjustment() {
    Item item = Item.SYMMETRIC_ADJUSTMENT;
    subject
        .item(item)
        .filter(rate -> Numbers.round(rate, 4) != Numbers.round(rate, 10))
        .ifPresent(
            rate ->
                add(
                    "symmetric-adjustment",
                    item.key(),
                    subject.settings().at(item.key()) + ": its size",
                    Math.abs(rate),
                    "",
                    1));
  }

  /** Here a zero does count: it is what a missing column gives. */
  private void addWrittenPremiums() {
    double earned = subject.item(Item.EARNED_PREMIUM_NON_LIFE).orElse(0.0);
    if (earned > 0 && liabilities.stated().stream().anyMatch(group -> group.line().isNonLife())) {
      facts.add(
          new Proportion(
              "written-to-earned",
              "written_premium",
              subject.groups().location() + ": the sum of written_premium",
              total(group -> true, Group::writtenPremium),
              Item.EARNED_PREMIUM_NON_LIFE.key(),
              earned));
    }
  }

  private void addGrowth(Item now, Item before) {
    add("premium-growth", now, before.key(), subject.item(before).orElse(0.0));
  }

  private void addGiven(Given given, Location at) {
    if (given.held()) {
      return;
    }
    String name = given.figure().replaceFirst("^(without-[a-z-]+\\.|with-va\\.)+", "");
    Matcher module = UNDERWRITING.matcher(name);
    double volume =
        module.matches() ? nonLifeVolumes.computeIfAbsent(module.group(1), this::nonLifeVolume) : 0;
    String what = at + ": " + given.figure();
    if (volume > 0) {
      add(
          "underwriting-charge",
          given.figure(),
          what,
          given.value(),
          "the premiums and claims of those lines",
          volume);
    } else if (MAIN_FIGURE.matcher(name).matches()) {
      add("main-figure", given.figure(), what, given.value(), ASSETS, assets);
    } else if (CHARGE.matcher(name).matches()) {
      add("charge", given.figure(), what, given.value(), ASSETS, assets);
    }
  }

  /** The premiums and claims of a module's lines; 0 if the module also covers life business. */
  private double nonLifeVolume(String module) {
    Predicate<Group> covered = group -> group.line().module().equals(module);
    return liabilities.stated().stream().filter(covered).allMatch(group -> group.line().isNonLife())
        ? total(covered, group -> group.writtenPremium() + outgo(group))
        : 0;
  }

  private void addGroup(Group group, Location at) {
    BaseFlows.of(liabilities, group)
        .ifPresent(
            flows -> {
              String name = group.name();
              String from = "From " + flows.at() + ": the sum of the base ";
              String outgo = "its base benefits and expenses";
              add(
                  "written-premium",
                  name,
                  at + ": the written_premium",
                  group.writtenPremium(),
                  outgo,
                  flows.outgo());
              add(
                  "capital-at-risk",
                  name,
                  at + ": the capital_at_risk",
                  group.capitalAtRisk(),
                  "its highest yearly benefits and expenses",
                  group.line() == Line.UNIT_LINKED ? 0 : flows.highestYear());
              add(
                  "measure",
                  name,
                  at + ": the transitional",
                  group.transitional(),
                  outgo,
                  flows.outgo());
              add(
                  "measure",
                  name,
                  at + ": the matching_adjustment",
                  group.matchingAdjustment(),
                  outgo,
                  flows.outgo());
              add(
                  "future-premiums",
                  name,
                  from + "premiums of " + name,
                  flows.premiums(),
                  outgo,
                  flows.outgo());
              add(
                  "discretionary",
                  name,
                  from + "discretionary benefits of " + name,
                  flows.discretionary(),
                  "its other benefits and expenses",
                  flows.benefits() + flows.expenses());
              if (group.line() == Line.UNIT_LINKED) {
                add(
                    "unit-charges",
                    name,
                    from + "premiums, benefits and expenses of " + name,
                    flows.outgo() + flows.premiums(),
                    "its unit_value",
                    group.unitValue());
              } else {
                add(
                    "expenses",
                    name,
                    from + "expenses of " + name,
                    flows.expenses(),
                    "its benefits and premiums",
                    flows.benefits() + flows.discretionary() + flows.premiums());
              }
            });
    context
        .figures()
        .known(
            LiabilityIds.RISE.of(
                Scope.WITH_VA,
                Names.of(Scenario.MORTALITY),
                Names.of(Part.GUARANTEED),
                group.name()))
        .filter(loss -> loss.value() > 0)
        .ifPresent(
            loss ->
                add(
                    "mortality-cover",
                    group.name(),
                    at + ": the capital_at_risk",
                    context.converted(group.capitalAtRisk(), group.currency()),
                    "its loss in the mortality scenario",
                    loss.value()));
  }

  private void addDebt(SubordinatedDebt debt, Location at) {
    double nominal = debt.terms().nominal();
    add(
        "balance-sheet-item",
        debt.id(),
        at + ": the nominal",
        context.converted(nominal, debt.currency()),
        ASSETS,
        assets);
    add(
        "debt-price",
        debt.id(),
        at + ": the value",
        Objects.requireNonNullElse(debt.value(), 0.0),
        "its nominal",
        nominal);
  }

  private void addTreaty(Cession treaty, Location at) {
    Group group = groups.get(treaty.group());
    double outgo = group == null ? 0 : outgo(group) + group.writtenPremium();
    String gross = "the group's gross premiums, benefits and expenses";
    add("treaty", treaty.group(), at + ": the collateral", treaty.collateral(), gross, outgo);
    add(
        "treaty",
        treaty.group(),
        at + ": the risk_mitigation",
        Objects.requireNonNullElse(treaty.riskMitigation(), 0.0),
        gross,
        outgo);
  }

  private void addDerivative(Derivative derivative, Location at) {
    if (derivative.stressed().isEmpty()) {
      return;
    }
    double move =
        derivative.stressed().keySet().stream()
            .mapToDouble(stress -> Math.abs(derivative.loss(stress)))
            .max()
            .orElse(0);
    add(
        "derivative-size",
        derivative.id(),
        at + ": the largest move in a shock",
        move,
        ASSETS,
        assets);
    add(
        "derivative-value",
        derivative.id(),
        at + ": the market_value",
        Math.abs(derivative.marketValue()),
        "its largest move in a shock",
        move);
    add(
        "derivative-loss",
        derivative.id(),
        at + ": the loss_given_default",
        Objects.requireNonNullElse(derivative.statedLoss(), 0.0),
        "its value and its largest move in a shock",
        Math.abs(derivative.marketValue()) + move);
  }

  private double outgo(Group group) {
    return BaseFlows.of(liabilities, group).map(BaseFlows::outgo).orElse(0.0);
  }

  private double total(Predicate<Group> test, ToDoubleFunction<Group> amount) {
    return liabilities.stated().stream()
        .filter(test)
        .mapToDouble(group -> context.converted(amount.applyAsDouble(group), group.currency()))
        .sum();
  }

  private void add(String kind, Item item, String baseName, double base) {
    add(
        kind,
        item.key(),
        subject.settings().at(item.key()) + ": this",
        subject.item(item).orElse(0.0),
        baseName,
        base);
  }

  private void add(
      String kind, String place, String what, double amount, String baseName, double base) {
    if (amount > 0 && base > 0) {
      facts.add(new Proportion(kind, place, what, amount, baseName, base));
    }
  }

  private static <T> void each(Rows<T> rows, String column, BiConsumer<T, Location> action) {
    for (int i = 0; i < rows.size(); i++) {
      action.accept(rows.get(i), rows.at(i, column));
    }
  }
}
