package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.HealthRisk;
import dev.ballast.capital.underwriting.LifeRisk;
import dev.ballast.capital.underwriting.NonLifeRisk;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Case;
import dev.ballast.model.Exposures;
import dev.ballast.model.Group;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The modules of the basic SCR on one basis. */
public final class Modules {

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;

  public Modules(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
  }

  Map<RiskModule, Figure> all(GrossOrNet side) {
    return of(List.of(RiskModule.values()), side);
  }

  public Map<RiskModule, Figure> underwriting(GrossOrNet side) {
    return of(RiskModule.UNDERWRITING, side);
  }

  /** The charge on intangible assets, which is added outside the correlation matrix. */
  Optional<Figure> intangible() {
    boolean held = !context.holdings().isAbsent() && assets.holds(RiskClass.INTANGIBLE);
    return held || basis.isGiven(ScrIds.INTANGIBLE)
        ? Optional.of(basis.same(basis.id(ScrIds.INTANGIBLE), assets::intangible))
        : Optional.empty();
  }

  private Map<RiskModule, Figure> of(List<RiskModule> wanted, GrossOrNet side) {
    return Parts.of(wanted, module -> module, module -> charge(module, side));
  }

  public Figure charge(RiskModule module, GrossOrNet side) {
    return switch (module) {
      case MARKET -> new MarketRisk(basis, assets).charge(side);
      case DEFAULT -> unabsorbed(module, side, () -> new DefaultRisk(basis, assets).charge());
      case LIFE ->
          !basis.liabilities().isAbsent() || isLifeGivenByRisk(side)
              ? LifeRisk.of(basis).charge(side)
              : given(module, side);
      case HEALTH ->
          calculates(module) ? new HealthRisk(Book.of(basis)).charge(side) : given(module, side);
      case NON_LIFE ->
          calculates(module)
              ? unabsorbed(module, side, () -> new NonLifeRisk(Book.of(basis)).charge())
              : given(module, side);
    };
  }

  /**
   * Whether the health or the non-life module is calculated from its parts. A law that was stored
   * before it could be has no rules for that.
   */
  public boolean calculates(RiskModule module) {
    return calculates(basis, module);
  }

  static boolean calculates(Basis basis, RiskModule module) {
    Case subject = basis.context().subject();
    return !basis.isGiven(module.kind())
        && basis.context().rules().has(Topic.PREMIUM_RESERVE)
        && (subject.groups().items().stream()
                .anyMatch(group -> RiskModule.covering(group.line()) == module)
            || Exposures.describe(subject, module.key())
            || (subject.givesWithin("scr." + module.key())
                && !subject.gives("scr." + module.key())));
  }

  private Figure given(RiskModule module, GrossOrNet side) {
    return unabsorbed(module, side, () -> basis.figure(module.kind(), () -> notGiven(module)));
  }

  /** A module whose net charge equals its gross charge, unless the user gives the net one. */
  private Figure unabsorbed(RiskModule module, GrossOrNet side, Supplier<Figure> gross) {
    return side == GrossOrNet.GROSS
        ? gross.get()
        : GrossOrNet.asGross(
            basis, basis.id(module.kind(), side.key()), () -> charge(module, GrossOrNet.GROSS));
  }

  private boolean isLifeGivenByRisk(GrossOrNet side) {
    return Stream.of("mortality", "longevity", "lapse", "expense")
        .anyMatch(risk -> basis.isGiven(ScrIds.LIFE_RISK, side.key(), risk));
  }

  /** A module that is neither calculated nor given is 0, but only if there is no such business. */
  private Derivation notGiven(RiskModule module) {
    Rows<Group> groups = context.subject().groups();
    if (groups.isEmpty()) {
      if (RiskModule.UNDERWRITING.stream()
              .noneMatch(
                  each ->
                      basis.isGiven(each.kind()) || (each != RiskModule.LIFE && calculates(each)))
          && !isLifeGivenByRisk(GrossOrNet.GROSS)
          && module == RiskModule.LIFE) {
        basis.liabilities().groups();
      }
      if (module == RiskModule.LIFE
          || !basis.isGiven(ScrIds.LIFE)
          || context.subject().authorisation().filter(Authorisation.LIFE::equals).isEmpty()) {
        context
            .figures()
            .report(
                Finding.warning(
                        "module-not-given",
                        "There is no liabilities table and scr."
                            + module.key()
                            + " is not given, so it is taken as 0. Give it, as 0 if that is what it"
                            + " is.")
                    .proForma()
                    .citing("Ballast's method"));
      }
      return Derivation.of(0, Unit.AMOUNT, "none is given")
          .citing(context.subject().given().citation());
    }
    Rows<Group> covered = groups.where(group -> RiskModule.covering(group.line()) == module);
    if (!covered.isEmpty()) {
      throw new Refusal(
          covered.at(0, "line"),
          "this regime has no rules for %s underwriting risk. Give scr.%s in the given table, for each basis if it differs."
              .formatted(module.key(), module.key()));
    }
    return Derivation.of(0, Unit.AMOUNT, "none: no group is " + module.key() + " business")
        .citing(groups.citation());
  }
}
