package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Provision;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.ClaimsProvisions;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Recoverables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The technical provisions of each line of business, and of the combinations of lines that the
 * templates show.
 */
final class ProvisionsByLine {
  private static final List<Line> SPLIT_BY_OPTIONS =
      List.of(Line.UNIT_LINKED, Line.OTHER_LIFE, Line.HEALTH_LIFE);

  private final Breakdown breakdown;
  private final Basis basis;
  private final CloseContext context;
  private final RiskMarginShares shares;

  ProvisionsByLine(Breakdown breakdown, RiskMarginShares shares) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.context = basis.context();
    this.shares = shares;
  }

  void add() {
    if (basis.liabilities().isAbsent()) {
      return;
    }
    Map<String, Rows<Group>> wholeLines = held(wholeLines());
    Map<String, Rows<Group>> halves = held(byOptions());
    if (breakdown.knowsGroups()) {
      wholeLines.forEach(this::bestEstimates);
      halves.forEach(this::bestEstimates);
      wholeLines.forEach(this::provisions);
    }
  }

  private static Map<String, Predicate<Group>> wholeLines() {
    Map<String, Predicate<Group>> lines = new LinkedHashMap<>();
    for (Line line : Line.values()) {
      lines.put(Names.of(line), group -> group.line() == line);
    }
    Predicate<Group> life = group -> group.line().kind() == Line.Kind.LIFE;
    lines.put("life", life);
    lines.put("life-not-linked", life.and(group -> group.line() != Line.UNIT_LINKED));
    lines.put("non-life", group -> group.line().isNonLife());
    lines.put("non-life-not-health", group -> group.line().kind() == Line.Kind.NON_LIFE);
    lines.put("health-non-life", group -> group.line().kind() == Line.Kind.HEALTH_NON_LIFE);
    return lines;
  }

  private Map<String, Predicate<Group>> byOptions() {
    Set<String> stated =
        Set.copyOf(
            Objects.requireNonNullElse(context.subject().filing().withoutOptions(), List.of()));
    Predicate<Group> without = group -> stated.contains(group.name());
    Map<String, Predicate<Group>> halves = new LinkedHashMap<>();
    for (Line line : SPLIT_BY_OPTIONS) {
      Predicate<Group> in = group -> group.line() == line;
      halves.put(Names.of(line) + "-without-options", in.and(without));
      halves.put(Names.of(line) + "-with-options", in.and(without.negate()));
    }
    return halves;
  }

  /** The segments that have at least one group, by name. The others are marked as nil. */
  private Map<String, Rows<Group>> held(Map<String, Predicate<Group>> segments) {
    Map<String, Rows<Group>> held = new LinkedHashMap<>();
    segments.forEach(
        (name, test) -> {
          Rows<Group> groups = context.subject().groups().where(test);
          if (groups.isEmpty()) {
            breakdown.nil(breakdown.id(TemplateIds.SEGMENT, name));
          } else {
            held.put(name, groups);
          }
        });
    return held;
  }

  private void bestEstimates(String line, Rows<Group> groups) {
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_BEST_ESTIMATE, line),
        () -> breakdown.sum("sum of the groups' best estimates", groups, breakdown::bestEstimate));
    if (!basis.isGiven(PositionIds.TRANSITIONAL)) {
      breakdown.put(
          breakdown.id(TemplateIds.SEGMENT_TRANSITIONAL, line),
          groups.items().stream().anyMatch(group -> group.transitional() != 0),
          () ->
              context.total(
                  "the transitional deduction, as stated",
                  groups,
                  Group::currency,
                  Group::transitional));
    }
    if (!basis.isGiven(LiabilityIds.RECOVERABLES)) {
      Recoverables treaties = new Recoverables(basis);
      boolean ceded =
          groups.items().stream().anyMatch(group -> !treaties.cessions(group).isEmpty());
      breakdown.put(
          breakdown.id(TemplateIds.SEGMENT_CEDED, line),
          ceded,
          () ->
              Derivation.sum(
                  "sum over the treaties, before the expected loss from default",
                  breakdown.ofTreaties(LiabilityIds.CEDED, groups.items())));
      breakdown.put(
          breakdown.id(TemplateIds.SEGMENT_RECOVERABLES, line),
          ceded,
          () ->
              Derivation.sum(
                  "sum over the treaties, after the expected loss from default",
                  breakdown.ofTreaties(LiabilityIds.RECOVERABLE, groups.items())));
    }
  }

  private void provisions(String line, Rows<Group> groups) {
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_RISK_MARGIN, line),
        () -> riskMargin(groups, breakdown.own(PositionIds.RISK_MARGIN_ON_BASIS)));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PROVISIONS, line),
        () -> {
          boolean deducted =
              basis.isGiven(PositionIds.TRANSITIONAL)
                  || groups.items().stream().anyMatch(group -> group.transitional() != 0);
          return Derivation.difference(
              "best estimate + risk margin" + (deducted ? " - the transitional deduction" : ""),
              List.of(
                  breakdown.own(TemplateIds.SEGMENT_BEST_ESTIMATE, line),
                  breakdown.own(TemplateIds.SEGMENT_RISK_MARGIN, line)),
              deducted
                  ? List.of(breakdown.own(TemplateIds.SEGMENT_TRANSITIONAL, line))
                  : List.of());
        });
    measure(
        line,
        groups,
        "va",
        Group::va,
        Scope.Position.WITHOUT_TRANSITIONALS,
        Scope.Position.WITHOUT_PHASE_IN,
        Scope.Position.ALL_MEASURES);
    measure(
        line,
        groups,
        "matching-adjustment",
        group -> group.matchingAdjustment() != 0,
        Scope.Position.WITHOUT_MEASURES);
    if (groups.items().stream().noneMatch(group -> group.line().isNonLife())) {
      presentValues(line, groups);
    } else if (groups.items().stream().allMatch(new ClaimsProvisions(basis)::isKnown)) {
      claimsAndPremiums(line, groups);
    }
  }

  /** The premium provision is what the claims provision leaves of the best estimate. */
  private void claimsAndPremiums(String line, Rows<Group> groups) {
    ClaimsProvisions claims = new ClaimsProvisions(basis);
    Recoverables recoverables = new Recoverables(basis);
    List<Cession> treaties =
        groups.items().stream().flatMap(group -> recoverables.cessions(group).stream()).toList();
    split(
        line,
        TemplateIds.SEGMENT_PROVISION,
        TemplateIds.SEGMENT_BEST_ESTIMATE,
        true,
        () -> groups.map(claims::gross).items());
    if (!basis.isGiven(LiabilityIds.RECOVERABLES)) {
      split(
          line,
          TemplateIds.SEGMENT_PROVISION_RECOVERABLES,
          TemplateIds.SEGMENT_RECOVERABLES,
          !treaties.isEmpty(),
          () -> treaties.stream().map(claims::recoverable).toList());
      cededBeforeDefault(line, treaties, claims);
    }
  }

  private void cededBeforeDefault(String line, List<Cession> treaties, ClaimsProvisions claims) {
    FigureId onClaims =
        breakdown.id(TemplateIds.SEGMENT_PROVISION_CEDED, line, Names.of(Provision.CLAIMS));
    breakdown.put(
        onClaims,
        !treaties.isEmpty(),
        () ->
            Responses.plus(
                Derivation.sum("", List.of()),
                treaties.stream().map(claims::ceded).toList(),
                "present value of the ceded claims cash flows, before the expected loss from"
                    + " default"));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PROVISION_CEDED, line, Names.of(Provision.PREMIUM)),
        !treaties.isEmpty(),
        () ->
            Derivation.difference(
                "the whole - the part for claims provisions",
                List.of(breakdown.own(TemplateIds.SEGMENT_CEDED, line)),
                List.of(breakdown.need(onClaims))));
  }

  private void split(
      String line,
      FigureKind part,
      FigureKind whole,
      boolean held,
      Supplier<List<Figure>> ofClaims) {
    String claims = Names.of(Provision.CLAIMS);
    breakdown.put(
        breakdown.id(part, line, claims),
        held,
        () -> Derivation.sum("sum over the groups, for their claims provisions", ofClaims.get()));
    breakdown.put(
        breakdown.id(part, line, Names.of(Provision.PREMIUM)),
        held,
        () ->
            Derivation.difference(
                "the whole - the part for claims provisions",
                List.of(breakdown.own(whole, line)),
                List.of(breakdown.own(part, line, claims))));
  }

  /**
   * Adds the best estimate that is subject to a measure, and the provisions without it. Those come
   * from the first of these positions that the close has.
   */
  private void measure(
      String line,
      Rows<Group> groups,
      String measure,
      Predicate<Group> test,
      Scope.Position... positions) {
    Rows<Group> subject = groups.where(test);
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_SUBJECT_TO, line, measure),
        !subject.isEmpty(),
        () ->
            breakdown.sum(
                "sum of the best estimates of the groups that take it",
                subject,
                breakdown::bestEstimate));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_WITHOUT, line, measure),
        basis.liabilities().stated().stream().anyMatch(test),
        () -> {
          Scope position =
              Stream.of(positions)
                  .map(Scope.WITHOUT_VA::in)
                  .filter(scope -> breakdown.has(PositionIds.TECHNICAL_PROVISIONS.of(scope)))
                  .findFirst()
                  .filter(
                      scope ->
                          breakdown.figures().isCalculated(LiabilityIds.BEST_ESTIMATE.of(scope)))
                  .orElseThrow(
                      () -> Breakdown.unknown("the groups' best estimates without the measure"));
          return Responses.plus(
              breakdown.sum(
                  "",
                  groups,
                  group ->
                      breakdown.need(LiabilityIds.GROUP_BEST_ESTIMATE.of(position, group.name()))),
              List.of(
                  riskMargin(
                      groups, breakdown.need(PositionIds.RISK_MARGIN_ON_BASIS.of(position)))),
              "best estimate + risk margin, without this measure and those before it");
        });
  }

  private Derivation riskMargin(Rows<Group> groups, Figure whole) {
    List<Figure> parts =
        groups.items().stream().map(Group::line).distinct().map(shares::of).toList();
    return Derivation.of(
            whole.value() * parts.stream().mapToDouble(Figure::value).sum(),
            Unit.AMOUNT,
            "risk margin x the share of these lines")
        .from(whole)
        .from(parts);
  }

  private void presentValues(String line, Rows<Group> groups) {
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PRESENT_VALUE, line, "discretionary"),
        () ->
            breakdown.sum(
                "sum of the groups' future discretionary benefits",
                groups,
                group ->
                    breakdown.own(
                        LiabilityIds.GROUP_VALUE, Names.of(Part.DISCRETIONARY), group.name())));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PRESENT_VALUE, line, "expenses"),
        () -> presentValue("expenses", groups, CashFlow::expenses));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PRESENT_VALUE, line, "premiums"),
        () -> presentValue("premiums", groups, CashFlow::premiums));
    breakdown.put(
        breakdown.id(TemplateIds.SEGMENT_PRESENT_VALUE, line, "benefits"),
        () ->
            Derivation.difference(
                "guaranteed benefits and unit values: best estimate + premiums - expenses -"
                    + " discretionary benefits",
                List.of(
                    breakdown.own(TemplateIds.SEGMENT_BEST_ESTIMATE, line),
                    breakdown.own(TemplateIds.SEGMENT_PRESENT_VALUE, line, "premiums")),
                List.of(
                    breakdown.own(TemplateIds.SEGMENT_PRESENT_VALUE, line, "expenses"),
                    breakdown.own(TemplateIds.SEGMENT_PRESENT_VALUE, line, "discretionary"))));
  }

  private Derivation presentValue(
      String what, Rows<Group> groups, ToDoubleFunction<CashFlow> amount) {
    return breakdown.sum(
        "sum of the groups' present values of " + what,
        groups,
        group ->
            breakdown.figure(
                breakdown.id(TemplateIds.GROUP_PRESENT_VALUE, what, group.name()),
                () -> {
                  // A model's guaranteed value is one amount, and cannot be split into expenses and
                  // premiums.
                  if (basis.liabilities().model().covers(group)
                      || !breakdown.isCalculated(
                          LiabilityIds.GROUP_VALUE, Names.of(Part.GUARANTEED), group.name())
                      || !breakdown.isCalculated(LiabilityIds.GROUP_BEST_ESTIMATE, group.name())) {
                    throw Breakdown.unknown("the parts of " + group.name());
                  }
                  CurveFigure curve = basis.discounting(group, Scenario.BASE).curve();
                  Rows<CashFlow> own =
                      basis.liabilities().gross().baseRows(group, "", Bases.WITH_VA).orElseThrow();
                  return context
                      .total(
                          "present value of " + what,
                          own,
                          flow -> group.currency(),
                          flow -> amount.applyAsDouble(flow) * curve.curve().discount(flow.time()))
                      .from(curve.figure());
                }));
  }
}
