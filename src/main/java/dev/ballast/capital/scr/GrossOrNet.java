package dev.ballast.capital.scr;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.function.Supplier;

/** A charge before or after discretionary benefits fall to absorb the loss. */
public enum GrossOrNet {
  GROSS("", Quantity.GROSS_CHARGE),
  NET("-net", Quantity.NET_CHARGE);

  private final String suffix;
  private final Quantity quantity;

  GrossOrNet(String suffix, Quantity quantity) {
    this.suffix = suffix;
    this.quantity = quantity;
  }

  /** The name of a module's figure on this side. */
  public String name(String module) {
    return module + suffix;
  }

  Quantity quantity() {
    return quantity;
  }

  /**
   * A charge that no discretionary benefit responds to, unless its net figure is given. The part is
   * empty, or starts with a point.
   */
  Figure same(Basis basis, String module, String part, Supplier<Figure> gross) {
    return this == GROSS
        ? gross.get()
        : basis.figure(
            name(module) + part,
            () ->
                Derivation.sum(
                    "the gross charge, as no discretionary benefit responds to it",
                    List.of(gross.get())));
  }
}
