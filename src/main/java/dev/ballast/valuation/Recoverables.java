package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Issuer;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import java.util.List;
import java.util.Map;

/**
 * Reinsurance recoverables on one basis. Ceded cash flows are discounted on the curve of the
 * business that they cover.
 */
public final class Recoverables {
  private static final Rows.View<Cession, Map<String, Rows<Cession>>> BY_GROUP =
      new Rows.View<>(cessions -> cessions.by(Cession::group));
  private static final Rows.View<Cession, Map<String, Rows<Cession>>> BY_REINSURER =
      new Rows.View<>(cessions -> cessions.by(Cession::reinsurer));
  private static final Rows.View<Cession, Map<Cession, Rows<Cession>>> BY_ITSELF =
      new Rows.View<>(cessions -> cessions.by(cession -> cession));

  private final Basis basis;
  private final CloseContext context;
  private final Rows<Cession> cessions;

  public Recoverables(Basis basis) {
    this.basis = basis;
    this.context = basis.context();
    this.cessions = context.subject().rows(CaseTable.REINSURANCE);
  }

  public Rows<Cession> cessions() {
    return cessions;
  }

  public List<Cession> cessions(Group group) {
    Rows<Cession> rows = cessions.view(BY_GROUP).get(group.name());
    return rows == null ? List.of() : rows.items();
  }

  /** All the treaties with the reinsurer of this one. */
  public Rows<Cession> withSameReinsurer(Cession cession) {
    return requireNonNull(cessions.view(BY_REINSURER).get(cession.reinsurer()));
  }

  /** A treaty's own row, to cite it or to place a problem. */
  public Rows<Cession> row(Cession cession) {
    return requireNonNull(cessions.view(BY_ITSELF).get(cession));
  }

  public Group group(Cession cession) {
    return basis.liabilities().row(cession.group()).get(0);
  }

  /** The total recoverables, after the expected loss from default. */
  public Figure total() {
    return basis.figure(
        LiabilityIds.RECOVERABLES,
        () ->
            Derivation.sum(
                    "sum over the treaties, after the expected loss from default",
                    Problems.mapAll(cessions.items(), this::of))
                .citing("Directive 2009/138/EC Art 81")
                .citing(cessions.citation()));
  }

  public Figure of(Cession cession) {
    return basis.decide(
        Topic.DEFAULT_RISK,
        id(LiabilityIds.RECOVERABLE, cession),
        Quantity.RECOVERABLE,
        question -> {
          Figure before = beforeDefault(cession);
          question
              .fact(context.counterparty(cession.quality()))
              .fact(issuer(cession))
              .value(Quantity.RECOVERABLE_BEFORE_DEFAULT, before)
              .value(Quantity.RECOVERABLE_RATE_SENSITIVITY, sensitivity(cession));
        });
  }

  /** The reinsurer, as the rules on default probabilities see it. */
  public static Issuer issuer(Cession cession) {
    return new Issuer(IssuerType.INSURER, cession.standing().solvencyRatio());
  }

  /** Whether the reinsurer owes nothing in the base case, as is usual for a catastrophe cover. */
  public boolean isDormant(Cession cession) {
    return cession.share() == 0
        && !basis.liabilities().ceded().has(group(cession), cession.reinsurer(), Scenario.BASE);
  }

  /**
   * The base cash flows behind a recoverable: the ceded ones, or for a quota share the gross ones.
   */
  public Projections.Flows flows(Cession cession) {
    Group group = group(cession);
    boolean quota = cession.share() > 0;
    return (quota ? basis.liabilities().gross() : basis.liabilities().ceded())
        .of(
            group,
            quota ? "" : cession.reinsurer(),
            Scenario.BASE,
            basis.discounting(group, Scenario.BASE).basis());
  }

  /** The part of its {@link #flows} that the reinsurer bears. */
  public static double portion(Cession cession) {
    return cession.share() > 0 ? cession.share() : 1;
  }

  public Figure beforeDefault(Cession cession) {
    return basis.figure(
        id(LiabilityIds.CEDED, cession),
        () ->
            cession.share() > 0
                ? share(cession, basis.guaranteed(group(cession)))
                : value(cession, Scenario.BASE));
  }

  /**
   * Whether the ceded value is known under a life or market scenario. If not, it is taken as
   * unchanged.
   */
  public boolean responds(Cession cession, Scenario scenario) {
    Group group = group(cession);
    return scenario.isInterest()
        || (cession.share() > 0
            ? basis.liabilities().has(group, scenario)
            : basis.liabilities().ceded().has(group, cession.reinsurer(), scenario));
  }

  public Figure rise(Cession cession, Scenario scenario) {
    return basis.figure(
        basis.id(LiabilityIds.CEDED_RISE, Names.of(scenario), cession.group(), cession.reinsurer()),
        () ->
            cession.share() > 0
                ? share(cession, basis.rise(group(cession), scenario, Part.GUARANTEED))
                : Basis.rise("ceded value", value(cession, scenario), beforeDefault(cession)));
  }

  private Derivation share(Cession cession, Figure gross) {
    return Derivation.of(
            cession.share() * gross.value(),
            Unit.AMOUNT,
            "a quota share of " + Numbers.percent(cession.share()))
        .from(gross)
        .citing(row(cession).citation());
  }

  private Derivation nothing(Cession cession) {
    return Derivation.of(
            0, Unit.AMOUNT, "none: the treaty has no quota share and no ceded cash flows")
        .citing(row(cession).citation());
  }

  private Derivation value(Cession cession, Scenario scenario) {
    if (isDormant(cession)) {
      return nothing(cession);
    }
    Group group = group(cession);
    Projections ceded = basis.liabilities().ceded();
    Discounting on = basis.discounting(group, scenario);
    Scenario projected = ceded.has(group, cession.reinsurer(), scenario) ? scenario : Scenario.BASE;
    return basis
        .liabilities()
        .value(
            group,
            ceded.of(group, cession.reinsurer(), projected, on.basis()),
            on,
            Part.GUARANTEED);
  }

  /**
   * Modified duration times value. Unlike the duration alone, this stays finite when premiums and
   * claims cancel out.
   */
  private Figure sensitivity(Cession cession) {
    return basis.figure(
        id(LiabilityIds.CEDED_SENSITIVITY, cession),
        () -> {
          if (isDormant(cession)) {
            return nothing(cession);
          }
          Group group = group(cession);
          Discounting on = basis.discounting(group, Scenario.BASE);
          Projections.Flows flows = flows(cession);
          double value = portion(cession) * flows.projection().rateSensitivity(on.curve().curve());
          return Derivation.of(
                  context.converted(value, group.currency()),
                  Unit.AMOUNT,
                  "modified duration x value of the ceded cash flows")
              .from(flows.figure(), on.curve().figure());
        });
  }

  private FigureId id(FigureKind kind, Cession cession) {
    return basis.id(kind, cession.group(), cession.reinsurer());
  }
}
