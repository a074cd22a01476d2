package dev.ballast.capital;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.DeductedShares;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.valuation.Basis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The solvency position on one basis: the two ratios, and the figures that are reported beside
 * them.
 */
public final class Position {
  private final Basis basis;

  private final BalanceSheet balanceSheet;
  private final Scr requirements;
  private final MinimumRequirement minimum;
  private final OwnFunds funds;

  public Position(Basis basis, AssetRisks assets) {
    this.basis = basis;

    this.balanceSheet = new BalanceSheet(basis, new RiskMargin(basis.valuation(), assets));
    this.requirements = new Scr(basis, assets, balanceSheet);
    this.minimum = new MinimumRequirement(basis, requirements, balanceSheet.transitional());
    this.funds = new OwnFunds(basis, balanceSheet, requirements::scr, minimum::mcr);
  }

  /** Calculates the ratios and their parts. A refusal lists every missing input. */
  public void workOut() {
    Problems.mapAll(
        List.<Supplier<Figure>>of(
            requirements::scr,
            minimum::linearUnlessCutOff,
            funds::unrestrictedTier1,
            this::scrRatio,
            this::mcrRatio),
        Supplier::get);
    funds.reviewParticipations();
  }

  /** The parts of participations that this position deducts from own funds. */
  public DeductedShares deductedShares() {
    return funds.deductedShares();
  }

  /**
   * The other reported figures. Their inputs may be missing if given figures made them unnecessary
   * for the ratios.
   */
  public Map<FigureId, Supplier<Figure>> reported() {
    Map<FigureId, Supplier<Figure>> reported = new LinkedHashMap<>();
    reported.put(basis.id(PositionIds.TECHNICAL_PROVISIONS), balanceSheet::technicalProvisions);
    reported.put(basis.id(PositionIds.EXCESS_OF_ASSETS), balanceSheet::excessOfAssets);
    reported.putAll(funds.reported());
    reported.put(basis.id(PositionIds.MCR), minimum::mcr);
    reported.putAll(minimum.notional());
    return reported;
  }

  public Figure excessOfAssets() {
    return balanceSheet.excessOfAssets();
  }

  public Figure scrRatio() {
    return ratio(PositionIds.SCR_RATIO, "SCR", funds::eligibleForScr, requirements::scr);
  }

  public Figure mcrRatio() {
    return ratio(PositionIds.MCR_RATIO, "MCR", funds::eligibleForMcr, minimum::mcr);
  }

  private Figure ratio(
      FigureKind kind, String name, Supplier<Figure> eligible, Supplier<Figure> requirement) {
    return basis.figure(
        kind,
        () -> {
          Figure available = eligible.get();
          Figure required = requirement.get();
          if (required.value() == 0) {
            throw new Refusal(
                "The %s is zero, so there is no ratio of own funds to it. Check %s, and any given figures that it rests on."
                    .formatted(name, required.id()));
          }
          return Derivation.of(
                  available.value() / required.value(), Unit.RATE, "eligible own funds / " + name)
              .from(available, required);
        });
  }
}
