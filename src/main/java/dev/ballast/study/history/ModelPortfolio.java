package dev.ballast.study.history;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.BondKind;
import dev.ballast.figure.Figure;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Series;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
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
   * @param share of its part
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

  /** The mean over its bonds. */
  public double duration() {
    return bonds.stream().mapToDouble(bond -> shareOfBonds(bond) * bond.duration()).sum();
  }

  /**
   * The portfolio that a close has just priced, from its figures.
   *
   * @param id starts their ids, such as {@code portfolio.EUR.IT}
   */
  public static ModelPortfolio priced(
      String name, String id, String currency, CloseContext context) {
    SortedMap<String, Figure> figures = context.figures().figures();
    ToDoubleFunction<String> value = key -> requireNonNull(figures.get(key), key).value();
    List<PricedBond> bonds = new ArrayList<>();
    for (Part part : Part.values()) {
      String start = id + "." + Names.of(part) + ".";
      for (String key : figures.subMap(start, start + Character.MAX_VALUE).keySet()) {
        if (key.endsWith(".share")) {
          String bond = key.substring(start.length(), key.lastIndexOf('.'));
          double duration = value.applyAsDouble(start + bond + ".duration");
          Series fundamental = context.market().fundamentalSpreads().get(currency + "_" + bond);
          bonds.add(
              new PricedBond(
                  part,
                  bond,
                  value.applyAsDouble(key),
                  duration,
                  value.applyAsDouble(start + bond + ".basic-rate"),
                  value.applyAsDouble(start + bond + ".spread"),
                  value.applyAsDouble(start + bond + ".ltas"),
                  fundamental == null ? null : Double.valueOf(fundamental.at(duration)),
                  null));
        }
      }
    }
    return new ModelPortfolio(
        name,
        value.applyAsDouble(id + ".government.weight"),
        value.applyAsDouble(id + ".corporate.weight"),
        bonds);
  }
}
