package dev.ballast.capital;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Problems;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The solvency position on one basis: the two ratios, and the figures that are reported beside
 * them.
 */
public final class Position {
  private final Basis basis;
  private final CloseContext context;
  private final BalanceSheet balanceSheet;
  private final Scr requirements;
  private final MinimumRequirement minimum;
  private final OwnFunds funds;

  public Position(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.balanceSheet = new BalanceSheet(basis, new RiskMargin(basis.valuation(), assets));
    this.requirements = new Scr(basis, assets, balanceSheet);
    this.minimum = new MinimumRequirement(basis, requirements);
    this.funds = new OwnFunds(basis, balanceSheet, requirements::scr, minimum::mcr);
  }

  /** Works out the ratios and their parts, and refuses with all that they lack. */
  public void workOut() {
    Problems.mapAll(
        List.<Supplier<Figure>>of(
            requirements::scr,
            minimum::linearUnlessCutOff,
            funds::unrestrictedTier1,
            this::scrRatio,
            this::mcrRatio),
        Supplier::get);
  }

  /**
   * What else is reported, by name. A given figure may have cut the path to it from the ratios, and
   * its inputs may then be absent.
   */
  public Map<String, Supplier<Figure>> reported() {
    Map<String, Supplier<Figure>> reported = new LinkedHashMap<>();
    reported.put("technical-provisions", balanceSheet::technicalProvisions);
    reported.put("excess-of-assets", balanceSheet::excessOfAssets);
    reported.putAll(funds.reported());
    reported.put("mcr", minimum::mcr);
    reported.putAll(minimum.notional());
    return reported;
  }

  public Figure scrRatio() {
    return ratio("scr", funds::eligibleForScr, requirements::scr);
  }

  public Figure mcrRatio() {
    return ratio("mcr", funds::eligibleForMcr, minimum::mcr);
  }

  private Figure ratio(String name, Supplier<Figure> eligible, Supplier<Figure> requirement) {
    return context
        .figures()
        .get(
            basis.id("ratio." + name),
            Unit.RATE,
            () ->
                Derivation.of(
                        eligible.get().value() / requirement.get().value(),
                        Unit.RATE,
                        "eligible own funds / " + name.toUpperCase(Locale.ROOT))
                    .from(eligible.get(), requirement.get()));
  }
}
