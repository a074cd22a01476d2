package dev.ballast.capital.scr;

import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Group;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The modules of the basic SCR on one basis, by their names in the correlation matrix. */
public final class Modules {
  private static final List<String> UNDERWRITING = List.of("life", "health", "non-life");

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;

  public Modules(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
  }

  Map<String, Figure> all(GrossOrNet side) {
    return of(Stream.concat(Stream.of("market", "default"), UNDERWRITING.stream()).toList(), side);
  }

  public Map<String, Figure> underwriting(GrossOrNet side) {
    return of(UNDERWRITING, side);
  }

  /** It is added outside the matrix. */
  Optional<Figure> intangible() {
    boolean held = !context.holdings().isAbsent() && assets.holds(RiskClass.INTANGIBLE);
    return held || basis.isGiven("scr.intangible")
        ? Optional.of(basis.same("scr.intangible", assets::intangible))
        : Optional.empty();
  }

  private Map<String, Figure> of(List<String> names, GrossOrNet side) {
    Map<String, Figure> modules = new LinkedHashMap<>();
    Problems.mapAll(names, name -> modules.computeIfAbsent(name, module -> charge(module, side)));
    return modules;
  }

  private Figure charge(String module, GrossOrNet side) {
    if (module.equals("market")) {
      return new MarketRisk(basis, assets).charge(side);
    }
    if (module.equals("life") && (!basis.liabilities().isAbsent() || isLifeGivenByRisk(side))) {
      return LifeRisk.of(basis).charge(side);
    }
    if (side == GrossOrNet.NET) {
      return side.same(basis, "scr." + module, "", () -> charge(module, GrossOrNet.GROSS));
    }
    return module.equals("default")
        ? new DefaultRisk(basis, assets).charge()
        : basis.figure("scr." + module, () -> notGiven(module));
  }

  private boolean isLifeGivenByRisk(GrossOrNet side) {
    return Stream.of("mortality", "longevity", "lapse", "expense")
        .anyMatch(risk -> basis.isGiven(side.name("scr.life") + "." + risk));
  }

  /**
   * Ballast has no underwriting risk but life's, so the others are given, or there is no such
   * business.
   */
  private Derivation notGiven(String module) {
    Rows<Group> groups = context.subject().groups();
    if (groups.isEmpty()) {
      if (UNDERWRITING.stream().noneMatch(name -> basis.isGiven("scr." + name))
          && !isLifeGivenByRisk(GrossOrNet.GROSS)
          && module.equals("life")) {
        basis.liabilities().groups();
      }
      if (module.equals("life")
          || !basis.isGiven("scr.life")
          || context.subject().authorisation().filter(Authorisation.LIFE::equals).isEmpty()) {
        context
            .figures()
            .report(
                Finding.warning(
                        "module-not-given",
                        "There is no liabilities table and scr."
                            + module
                            + " is not given, so it is taken as 0. Give it, as 0 if that is what it"
                            + " is.")
                    .proForma()
                    .citing("Ballast's method"));
      }
      return Derivation.of(0, Unit.AMOUNT, "none is given")
          .citing(context.subject().given().citation());
    }
    Rows<Group> covered = groups.where(group -> group.line().module().equals(module));
    if (!covered.isEmpty()) {
      throw new Refusal(
          covered.at(0, "line"),
          "Ballast does not calculate %s underwriting risk. Give scr.%s in the given table, for each basis if it differs."
              .formatted(module, module));
    }
    return Derivation.of(0, Unit.AMOUNT, "none: no group is " + module + " business")
        .citing(groups.citation());
  }
}
