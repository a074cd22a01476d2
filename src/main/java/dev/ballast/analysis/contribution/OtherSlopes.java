package dev.ballast.analysis.contribution;

import dev.ballast.analysis.Renewal;
import dev.ballast.analysis.Volumes;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the position responds to each group of liabilities, each derivative and the case's other
 * amounts, when that alone grows.
 */
final class OtherSlopes {
  /**
   * Each line takes a close, so beyond this many the smaller groups and derivatives are put
   * together.
   */
  private static final int MOST_LINES = 30;

  private static final double STEP = 1e-6;
  private static final double LARGER = 1 + STEP;

  private final Close close;
  private final Case subject;
  private final List<Probe> lines = new ArrayList<>();

  /** What a line of the allocation is about. */
  enum Kind {
    GROUP,
    DERIVATIVE,
    /** The derivatives inside a fund, which count with the fund. */
    FUND,
    OTHER
  }

  /** {@code value} is what it stands at on the balance sheet; NaN if it has no one value. */
  record Part(Kind kind, String id, String title, double value, Slope slope) {}

  private record Probe(
      Kind kind, String id, String title, double value, UnaryOperator<Case.Builder> grow) {}

  private OtherSlopes(Close close, Case pooled) {
    this.close = close;
    this.subject = pooled;
  }

  static List<Part> of(Close close, PooledCase pooled, Workers workers) {
    OtherSlopes work = new OtherSlopes(close, pooled.subject());
    work.addGroups();
    work.addDerivatives();
    work.addAmounts();
    return workers.map(
        "Measuring the liabilities",
        work.lines.size(),
        i -> {
          Probe line = work.lines.get(i);
          return new Part(
              line.kind(),
              line.id(),
              line.title(),
              line.value(),
              pooled.slope(line.grow().apply(pooled.subject().toBuilder()), STEP));
        });
  }

  private void addGroups() {
    ToDoubleFunction<Group> value =
        group ->
            close
                .context()
                .figures()
                .known(LiabilityIds.GROUP_BEST_ESTIMATE.of(Scope.WITH_VA, group.name()))
                .map(Figure::value)
                .orElse(0.0);
    Set<Group> largest = largest(subject.groups(), value);
    subject
        .groups()
        .where(largest::contains)
        .items()
        .forEach(
            group ->
                lines.add(
                    new Probe(
                        Kind.GROUP,
                        group.name(),
                        group.name(),
                        -value.applyAsDouble(group),
                        builder -> grown(Set.of(group.name()), builder))));
    subject
        .groups()
        .where(group -> !largest.contains(group))
        .by(Group::line)
        .forEach(
            (line, groups) ->
                lines.add(
                    new Probe(
                        Kind.OTHER,
                        "groups-" + Names.of(line),
                        groups.size() + " smaller " + Names.of(line) + " groups",
                        -groups.sum(value),
                        builder -> grown(Set.copyOf(groups.map(Group::name).items()), builder))));
  }

  /**
   * The groups grow with their reinsurance, and with their share of their lines' premiums and sums
   * insured.
   */
  private Case.Builder grown(Set<String> names, Case.Builder builder) {
    UnaryOperator<CashFlow> flows =
        flow -> !names.contains(flow.group()) ? flow : flow.times(LARGER);
    ToDoubleFunction<Group> premium =
        group -> Math.max(close.context().converted(group.writtenPremium(), group.currency()), 1);
    ToDoubleFunction<Predicate<Line>> volumes =
        written -> {
          Rows<Group> groups = subject.groups().where(group -> written.test(group.line()));
          return groups.isEmpty()
              ? 1
              : 1
                  + STEP
                      * groups.where(group -> names.contains(group.name())).sum(premium)
                      / groups.sum(premium);
        };
    Volumes.scale(subject, volumes, volumes, volumes, builder);
    return builder
        .cashFlows(subject.cashFlows().map(flows))
        .rows(CaseTable.CEDED, subject.rows(CaseTable.CEDED).map(flows))
        .groups(
            subject
                .groups()
                .map(
                    group ->
                        !names.contains(group.name())
                            ? group
                            : group
                                .withUnitValue(group.unitValue() * LARGER)
                                .withCapitalAtRisk(group.capitalAtRisk() * LARGER)
                                .withWrittenPremium(group.writtenPremium() * LARGER)
                                .withTransitional(group.transitional() * LARGER)
                                .withMatchingAdjustment(group.matchingAdjustment() * LARGER)))
        .rows(
            CaseTable.MODEL_RESULTS,
            subject
                .rows(CaseTable.MODEL_RESULTS)
                .map(
                    row ->
                        !names.contains(row.group())
                            ? row
                            : ModelResult.of(
                                row.group(),
                                row.run(),
                                row.curve(),
                                row.guaranteed() * LARGER,
                                row.discretionary() * LARGER)))
        .rows(
            CaseTable.REINSURANCE,
            subject
                .rows(CaseTable.REINSURANCE)
                .map(
                    row ->
                        !names.contains(row.group())
                            ? row
                            : row.withCollateral(row.collateral() * LARGER)
                                .withRiskMitigation(Volumes.times(row.riskMitigation(), LARGER))
                                .withCededPremium(Volumes.times(row.cededPremium(), LARGER))));
  }

  private void addDerivatives() {
    Rows<Derivative> stated = close.context().subject().rows(CaseTable.DERIVATIVES);
    Rows<Derivative> direct = stated.where(row -> row.fund().isEmpty());
    Set<Derivative> largest = largest(direct, Derivative::marketValue);
    direct
        .where(largest::contains)
        .by(Derivative::id)
        .forEach((id, row) -> addDerivatives(Kind.DERIVATIVE, id, id, row));
    Rows<Derivative> rest = direct.where(row -> !largest.contains(row));
    if (!rest.isEmpty()) {
      addDerivatives(Kind.OTHER, "derivatives", rest.size() + " smaller derivatives", rest);
    }
    stated
        .where(row -> !row.fund().isEmpty())
        .by(Derivative::fund)
        .forEach((fund, rows) -> addDerivatives(Kind.FUND, fund, fund, rows));
  }

  private void addDerivatives(Kind kind, String id, String title, Rows<Derivative> rows) {
    Set<String> ids = Set.copyOf(rows.map(Derivative::id).items());
    lines.add(
        new Probe(
            kind,
            id,
            title,
            rows.sum(Derivative::marketValue),
            builder ->
                builder.rows(
                    CaseTable.DERIVATIVES,
                    subject
                        .rows(CaseTable.DERIVATIVES)
                        .map(
                            row ->
                                ids.contains(row.id()) ? new Renewal(LARGER, 0).of(row) : row))));
  }

  private void addAmounts() {
    Predicate<Item> operational = item -> item.key().startsWith("operational.");
    Predicate<Item> addOn = item -> item == Item.ADD_ON || item == Item.ADD_ON_NON_LIFE;
    addOther(
        "operational",
        "Premiums and expenses in operational risk",
        builder -> grown(operational, builder));
    addOther("add-on", "The capital add-on", builder -> grown(addOn, builder));
    addOther(
        "balances",
        "Tax position, debt and other balances",
        builder ->
            grown(operational.or(addOn).negate(), builder)
                .rows(CaseTable.DEBT, subject.rows(CaseTable.DEBT).map(OtherSlopes::grown)));
    Set<String> amounts =
        close.context().figures().givenUsed().entrySet().stream()
            .filter(given -> given.getKey().kind().unit() == Unit.AMOUNT)
            .map(given -> given.getValue().figure())
            .collect(Collectors.toSet());
    if (!amounts.isEmpty()) {
      addOther(
          "given",
          "Given figures",
          builder ->
              builder.given(
                  subject
                      .given()
                      .map(
                          row ->
                              amounts.contains(row.figure())
                                  ? Given.of(row.figure(), row.value() * LARGER, row.reason())
                                  : row)));
    }
  }

  private void addOther(String id, String title, UnaryOperator<Case.Builder> grow) {
    lines.add(new Probe(Kind.OTHER, id, title, Double.NaN, grow));
  }

  private Case.Builder grown(Predicate<Item> items, Case.Builder builder) {
    Stream.of(Item.values())
        .filter(item -> !item.isRate() && item != Item.OCTOBER_EURO_RATE && items.test(item))
        .forEach(
            item -> subject.item(item).ifPresent(amount -> builder.set(item, amount * LARGER)));
    return builder;
  }

  private static SubordinatedDebt grown(SubordinatedDebt debt) {
    BondTerms terms = debt.terms();
    return new SubordinatedDebt(
        debt.id(),
        debt.tier(),
        debt.currency(),
        new BondTerms(
            terms.nominal() * LARGER,
            terms.coupon(),
            terms.frequency(),
            terms.maturity(),
            terms.margin()),
        Volumes.times(debt.value(), LARGER),
        debt.spread(),
        debt.issued(),
        debt.undated());
  }

  private static <T> Set<T> largest(Rows<T> rows, ToDoubleFunction<T> value) {
    return rows.items().stream()
        .sorted(Comparator.comparingDouble((T row) -> -Math.abs(value.applyAsDouble(row))))
        .limit(MOST_LINES)
        .collect(Collectors.toSet());
  }
}
