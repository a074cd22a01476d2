package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.ModelResult;
import dev.ballast.model.NamedReinsurers;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Validates the liability groups, their cash flows, their model results and their reinsurance. */
final class LiabilityChecks {
  private static final Set<String> SCENARIOS =
      Arrays.stream(Scenario.values()).map(Names::of).collect(Collectors.toUnmodifiableSet());

  private final Checks checks;
  private final Case subject;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Set<String> modelled;

  LiabilityChecks(Checks checks) {
    this.checks = checks;
    this.subject = checks.subject();
    subject.groups().items().forEach(group -> groups.putIfAbsent(group.name(), group));
    this.modelled =
        Set.copyOf(subject.rows(CaseTable.MODEL_RESULTS).map(ModelResult::group).items());
  }

  void run() {
    Map<String, Set<String>> bases = new HashMap<>();
    Map<String, Set<Scenario>> scenarios = new HashMap<>();
    CashFlow last = null;
    for (CashFlow flow : subject.cashFlows().items()) {
      // Tables are usually sorted, so most rows have the same keys as the previous row.
      if (last != null
          && flow.scenario() == last.scenario()
          && flow.group().equals(last.group())
          && flow.basis().equals(last.basis())) {
        continue;
      }
      last = flow;
      scenarios
          .computeIfAbsent(flow.group(), group -> EnumSet.noneOf(Scenario.class))
          .add(flow.scenario());
      if (flow.scenario() == Scenario.BASE) {
        bases.computeIfAbsent(flow.group(), group -> new HashSet<>()).add(flow.basis());
      }
    }
    checks.unique(CaseTable.GROUPS, "group", Group::name);
    checks.each(
        CaseTable.GROUPS,
        (row, group) -> {
          check(row, group);
          checkProjected(
              row,
              group,
              bases.getOrDefault(group.name(), Set.of()),
              scenarios.getOrDefault(group.name(), Set.of()));
        });
    checks.each(CaseTable.CASH_FLOWS, this::check);
    checks.unique(
        CaseTable.MODEL_RESULTS,
        "run",
        result ->
            result.group() + " " + result.run() + " " + result.curve().toLowerCase(Locale.ROOT));
    checks.each(CaseTable.MODEL_RESULTS, this::check);
    checkReinsurance(scenarios);
  }

  private void check(Checks.Row row, Group group) {
    Line line = group.line();
    row.require(
        !checks.loaded().market()
            || !Codes.isCurrency(group.currency())
            || checks.subject().market().findArea(group.currency()).isPresent(),
        "currency",
        Checks.noCurve(group.currency())
            + " Provisions need EIOPA's own curve, and cannot use a stand-in.");
    row.currency(group.currency(), true);
    row.country("country", group.country());
    row.amount(group.unitValue(), "unit_value");
    row.require(
        group.unitValue() == 0 || line == Line.UNIT_LINKED,
        "unit_value",
        "only a unit-linked group has units. Put them in a group of their own.");
    row.amount(group.capitalAtRisk(), "capital_at_risk");
    row.require(
        group.capitalAtRisk() == 0 || !line.isNonLife(),
        "capital_at_risk",
        "this is for life business only.");
    row.number(group.writtenPremium(), "written_premium");
    row.amount(group.transitional(), "transitional");
    row.amount(group.matchingAdjustment(), "matching_adjustment");
    row.require(
        group.matchingAdjustment() == 0 || line == Line.OTHER_LIFE || line == Line.HEALTH_LIFE,
        "matching_adjustment",
        "Ballast takes one only for the lines other-life and health-life.");
    row.require(
        group.matchingAdjustment() == 0 || !group.va(),
        "uses_va",
        "a group with a matching adjustment cannot have the VA too (Article 77d(5)). Write no, or"
            + " leave this empty.");
    Authorisation stated = subject.authorisation().orElse(Authorisation.COMPOSITE);
    row.require(
        !(stated == Authorisation.LIFE && line.kind() == Line.Kind.NON_LIFE)
            && !(stated == Authorisation.NON_LIFE
                && (line == Line.WITH_PROFIT || line == Line.UNIT_LINKED)),
        "line",
        "undertaking.authorisation is " + Names.of(stated) + ", which does not cover this line.");
  }

  private void checkProjected(
      Checks.Row row, Group group, Set<String> bases, Set<Scenario> scenarios) {
    if (!checks.loaded().isRead(CaseTable.CASH_FLOWS)) {
      return;
    }
    boolean excused =
        modelled.contains(group.name())
            || subject.liabilityModel().isPresent()
            || checks.loaded().mayLackInputs();
    row.require(
        !bases.isEmpty() || excused,
        "group",
        "this group has no cash flows in the base scenario. Add them, or remove the group.");
    row.require(
        bases.isEmpty()
            || bases.contains("")
            || bases.containsAll(List.of(Bases.WITH_VA, Bases.WITHOUT_VA)),
        "group",
        "this group's base cash flows are for "
            + Names.few(bases)
            + " only. It needs them both with-va and without-va, or with no basis.");
    row.require(
        !scenarios.contains(Scenario.EQUITY)
            || !(scenarios.contains(Scenario.EQUITY_TYPE_1)
                || scenarios.contains(Scenario.EQUITY_TYPE_2)),
        "group",
        "this group has cash flows for equity and for one of its types, which would count twice."
            + " Keep one kind.");
  }

  private void check(Checks.Row row, CashFlow flow) {
    row.refers("group", flow.group(), groups.keySet(), CaseTable.GROUPS);
    row.require(
        flow.time() >= 0 && flow.time() <= Curve.YEARS,
        "time",
        "this must be from 0 to 150 years after the reference date. For months, set 'time-unit' for"
            + " this table in case.yaml.");
    row.number(flow.benefits(), "benefits");
    row.number(flow.discretionary(), "discretionary");
    row.number(flow.expenses(), "expenses");
    row.number(flow.premiums(), "premiums");
    if (!flow.basis().isEmpty()
        && !Bases.CURVES.contains(flow.basis())
        && checks.isNews("basis " + flow.basis())) {
      row.reject(
          "basis",
          "'" + flow.basis() + "' is not known. " + Names.hint(flow.basis(), Bases.CURVES));
    }
    Group group = groups.get(flow.group());
    if (group != null
        && flow.scenario().isLife()
        && (group.line().kind() != Line.Kind.LIFE || flow.scenario().isMedical())) {
      checkScenario(row, group, flow.scenario());
    }
  }

  private void checkScenario(Checks.Row row, Group group, Scenario scenario) {
    if (!Scenario.stressesOf(group.line().kind()).contains(scenario)
        && checks.isNews("scenario " + group.name())) {
      row.reject(
          "scenario",
          "the line "
              + Names.of(group.line())
              + " has no scenario "
              + Names.of(scenario)
              + ". Remove these rows.");
    }
  }

  private void check(Checks.Row row, ModelResult result) {
    row.refers("group", result.group(), groups.keySet(), CaseTable.GROUPS);
    row.require(
        Bases.CURVES.contains(result.basis()) && SCENARIOS.contains(result.scenario()),
        "run",
        "'"
            + result.run()
            + "' is not a run. Use the names that 'ballast curves' lists, such as with-va.base.");
    row.require(
        !result.curve().isEmpty(),
        "curve",
        "give the fingerprint of the curve that the run used, as 'ballast curves' lists it.");
    row.number(result.guaranteed(), "guaranteed");
    row.require(
        Numbers.isAmount(result.discretionary()),
        "discretionary",
        "this must be 0 or more. What the undertaking owes is written positive.");
  }

  /**
   * The reinsurance table holds a reinsurer's credit quality, and the module in which its default
   * counts.
   */
  private void checkNamed(List<NamedReinsurers.Cover> covers) {
    if (!checks.loaded().isRead(CaseTable.REINSURANCE)
        || !checks.loaded().isRead(CaseTable.GROUPS)) {
      return;
    }
    Set<List<String>> listed = new HashSet<>();
    for (Cession cession : subject.rows(CaseTable.REINSURANCE).items()) {
      Group group = groups.get(cession.group());
      if (group != null) {
        listed.add(List.of(cession.reinsurer(), group.line().module()));
      }
    }
    for (NamedReinsurers.Cover cover : covers) {
      if (!listed.contains(List.of(cover.reinsurer(), cover.module()))
          && !cover.reinsurer().isEmpty()
          && checks.isNews("named " + cover.module() + cover.reinsurer())) {
        checks.reject(
            cover.place(),
            "the reinsurance table has no row for '%s' and a %s group. Add one, with the reinsurer's credit quality."
                .formatted(cover.reinsurer(), cover.module()));
      }
    }
  }

  private void checkReinsurance(Map<String, Set<Scenario>> grossScenarios) {
    Map<List<String>, Cession> cessions = new HashMap<>();
    Map<String, Quality> qualities = new HashMap<>();
    Map<String, Cession.Standing> standings = new HashMap<>();
    Map<String, Double> shares = new HashMap<>();
    Set<List<String>> projected =
        subject.rows(CaseTable.CEDED).items().stream()
            .filter(flow -> flow.scenario() == Scenario.BASE)
            .map(flow -> List.of(flow.group(), flow.reinsurer()))
            .collect(Collectors.toSet());
    List<NamedReinsurers.Cover> covers = NamedReinsurers.of(subject);
    checkNamed(covers);
    Set<String> covering =
        covers.stream().map(NamedReinsurers.Cover::reinsurer).collect(Collectors.toSet());
    Map<String, Boolean> givenModules = new HashMap<>();
    checks.unique(
        CaseTable.REINSURANCE,
        "reinsurer",
        cession ->
            cession.reinsurer().isBlank() ? "" : cession.reinsurer() + " for " + cession.group());
    checks.each(
        CaseTable.REINSURANCE,
        (row, cession) -> {
          List<String> key = List.of(cession.group(), cession.reinsurer());
          cessions.put(key, cession);
          Group group = groups.get(cession.group());
          Double mitigation = cession.riskMitigation();
          row.refers("group", cession.group(), groups.keySet(), CaseTable.GROUPS);
          row.quality(cession.quality());
          row.require(
              qualities
                  .computeIfAbsent(cession.reinsurer(), name -> cession.quality())
                  .equals(cession.quality()),
              "cqs",
              "an earlier row gives this reinsurer another credit quality. Use one.");
          row.amount(cession.standing().solvencyRatio(), "solvency_ratio");
          row.require(
              standings
                  .computeIfAbsent(cession.reinsurer(), name -> cession.standing())
                  .equals(cession.standing()),
              "reinsurer",
              "an earlier row of this reinsurer differs in reinsurer_group, solvency_ratio or"
                  + " encumbered. Make them agree.");
          row.require(
              cession.share() >= 0
                  && Numbers.round(shares.merge(cession.group(), cession.share(), Double::sum), 9)
                      <= 1,
              "share",
              "a group's quota shares must add up to between 0 and 100%. Write 0.3 or 30%.");
          if (cession.owesNothing()) {
            row.require(
                cession.share() == 0 && !projected.contains(key),
                "owes_nothing",
                "this treaty has a quota share or ceded cash flows. Leave this cell empty.");
          } else {
            row.require(
                (cession.share() > 0) != projected.contains(key)
                    || !checks.loaded().isRead(CaseTable.CEDED),
                "share",
                "give either a quota share here, or base cash flows for this group and reinsurer in"
                    + " the ceded table."
                    + (cession.share() == 0 && covering.contains(cession.reinsurer())
                        ? " If the treaty only covers catastrophes to come, write yes in the column"
                            + " owes_nothing."
                        : ""));
          }
          row.amount(cession.collateral(), "collateral");
          row.amount(mitigation == null ? 0 : mitigation, "risk_mitigation");
          row.amount(Objects.requireNonNullElse(cession.cededPremium(), 0.0), "ceded_premium");
          if (mitigation == null
              && group != null
              && group.line().kind() != Line.Kind.LIFE
              && givenModules.computeIfAbsent("scr." + group.line().module(), subject::gives)) {
            row.reject("risk_mitigation", Cession.unknownMitigation(group.line()));
          }
        });
    checks.each(
        CaseTable.CEDED,
        (row, flow) -> {
          check(row, flow);
          List<String> key = List.of(flow.group(), flow.reinsurer());
          if (!cessions.containsKey(key)
              && checks.loaded().isRead(CaseTable.REINSURANCE)
              && checks.isNews("cession " + key)) {
            row.reject(
                "reinsurer",
                "the reinsurance table has no row for '"
                    + flow.reinsurer()
                    + "' and this group. Add one, with the reinsurer's credit quality.");
          }
          Set<Scenario> gross = grossScenarios.get(flow.group());
          if (gross != null
              && !gross.contains(flow.scenario())
              && !flow.scenario().isInterest()
              && !modelled.contains(flow.group())
              && subject.liabilityModel().isEmpty()
              && checks.isNews("ceded " + flow.group() + flow.scenario())) {
            row.reject(
                "scenario",
                "the group has no gross cash flows in this scenario, so these would not count. Add"
                    + " those, even if they equal the base ones.");
          }
          row.require(
              flow.discretionary() == 0,
              "discretionary",
              "Ballast takes no ceded discretionary benefits. Put what the reinsurer is bound to"
                  + " pay under benefits.");
        });
  }
}
