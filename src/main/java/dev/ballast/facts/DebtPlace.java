package dev.ballast.facts;

/**
 * How a {@link DebtHolding} counts for the VA.
 *
 * @param part where it belongs in the undertaking's own portfolio
 * @param inCssr whether its response to spreads counts in the credit spread sensitivity ratio
 */
public record DebtPlace(Part part, boolean inCssr) {
  /** The parts of a portfolio. */
  public enum Part {
    GOVERNMENT,
    CORPORATE,
    NONE
  }

  public static DebtPlace of(Part part, boolean inCssr) {
    return new DebtPlace(part, inCssr);
  }
}
