package dev.ballast.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * EIOPA's reference portfolio of a currency or of a country.
 *
 * @param governmentWeight as published: a share of all assets, equity and property included
 * @param euroDuration the common duration of all euro-area issuers, in the years when EIOPA
 *     published one
 * @param citation where the weights were read
 */
public record ReferencePortfolio(
    double governmentWeight,
    double corporateWeight,
    List<Holding> holdings,
    @Nullable Series euroDuration,
    String citation)
    implements Serializable {

  /** The two classes of bond in a portfolio. */
  public enum Part {
    GOVERNMENT,
    CORPORATE
  }

  /**
   * A model bond's share and duration within the government or corporate part.
   *
   * @param bond a country, or a sector and step such as {@code Finan_2}. A country in the corporate
   *     part stands for its regional governments
   */
  public record Holding(
      Part part,
      String bond,
      double share,
      double duration,
      String shareCitation,
      String durationCitation)
      implements Serializable {}

  public ReferencePortfolio {
    holdings = List.copyOf(holdings);
  }

  public double weight(Part part) {
    return part == Part.GOVERNMENT ? governmentWeight : corporateWeight;
  }

  public List<Holding> holdings(Part part) {
    return holdings.stream().filter(holding -> holding.part() == part).toList();
  }
}
