package dev.ballast.study.history;

import dev.ballast.facts.BondKind;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Series;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A reference portfolio at one date, with every model bond priced.
 *
 * @param name a currency or a country
 */
public record ModelPortfolio(
    String name, double governmentWeight, double corporateWeight, List<PricedBond> bonds) {

  /**
   * A model bond. Rates are taken at its duration.
   *
   * @param name a country, or a sector and step such as {@code Finan_2}
   * @param share its share of the government or corporate part
   * @param eea whether a government is in the EEA; null to leave that to the regime
   */
  public record PricedBond(
      Part part,
      String name,
      double share,
      double duration,
      double basicRate,
      double spread,
      double ltas,
      @Nullable Double fundamentalSpread,
      @Nullable Boolean eea) {

    public PricedBond withSpread(double other) {
      return new PricedBond(
          part, name, share, duration, basicRate, other, ltas, fundamentalSpread, eea);
    }

    public BondKind kind() {
      if (part == Part.GOVERNMENT) {
        return BondKind.CENTRAL_GOVERNMENT;
      }
      return Codes.isCountry(name) ? BondKind.REGIONAL_GOVERNMENT : BondKind.CORPORATE;
    }
  }

  public ModelPortfolio {
    bonds = List.copyOf(bonds);
  }

  public boolean isNational() {
    return Codes.isCountry(name);
  }

  public double weight(Part part) {
    return part == Part.GOVERNMENT ? governmentWeight : corporateWeight;
  }

  public double debtShare() {
    return governmentWeight + corporateWeight;
  }

  public List<PricedBond> bonds(Part part) {
    return bonds.stream().filter(bond -> bond.part() == part).toList();
  }

  /** A bond's share of all the portfolio's bonds. */
  public double shareOfBonds(PricedBond bond) {
    return weight(bond.part())
        * bond.share()
        / bonds.stream().mapToDouble(each -> weight(each.part()) * each.share()).sum();
  }

  /** The weighted mean duration of its bonds. */
  public double duration() {
    return bonds.stream().mapToDouble(bond -> shareOfBonds(bond) * bond.duration()).sum();
  }

  /** The portfolio that a close has just priced, read from its figures. */
  public static ModelPortfolio priced(String name, FigureId portfolio, CloseContext context) {
    Figures figures = context.figures();
    ToDoubleFunction<FigureId> value = id -> figures.known(id).orElseThrow().value();
    List<FigureId> shares =
        figures.ids().stream()
            .filter(id -> id.kind().equals(VaIds.BOND_SHARE))
            .sorted(Comparator.comparing(FigureId::toString))
            .toList();
    List<PricedBond> bonds = new ArrayList<>();
    for (Part part : Part.values()) {
      for (FigureId share : shares) {
        FigureId bond = portfolio.part(VaIds.MODEL_BOND, Names.of(part), share.key("bond"));
        if (share.equals(bond.part(VaIds.SHARE))) {
          double duration = value.applyAsDouble(bond.part(VaIds.DURATION));
          Series fundamental =
              context
                  .market()
                  .fundamentalSpreads()
                  .get(bond.key("currency") + "_" + bond.key("bond"));
          bonds.add(
              new PricedBond(
                  part,
                  bond.key("bond"),
                  value.applyAsDouble(share),
                  duration,
                  value.applyAsDouble(bond.part(VaIds.BASIC_RATE)),
                  value.applyAsDouble(bond.part(VaIds.SPREAD)),
                  value.applyAsDouble(bond.part(VaIds.LONG_TERM_SPREAD)),
                  fundamental == null ? null : Double.valueOf(fundamental.at(duration)),
                  null));
        }
      }
    }
    return new ModelPortfolio(
        name,
        value.applyAsDouble(portfolio.part(VaIds.CLASS_WEIGHT, Names.of(Part.GOVERNMENT))),
        value.applyAsDouble(portfolio.part(VaIds.CLASS_WEIGHT, Names.of(Part.CORPORATE))),
        bonds);
  }
}
