package dev.ballast.facts;

/**
 * A number that rules read or conclude. A concluded value becomes a figure, whose inputs are the
 * values that its rule matched.
 *
 * @param formula how the rule reached it, in words for {@code explain}
 */
public record Value(Quantity quantity, double value, String formula) {
  public static Value of(Quantity quantity, double value, String formula) {
    return new Value(quantity, value, formula);
  }

  /** The quantity's name, by which Drools can index a value. Rules name the quantity itself. */
  public String getKey() {
    return quantity.name();
  }
}
