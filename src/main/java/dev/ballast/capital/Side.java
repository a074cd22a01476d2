package dev.ballast.capital;

import dev.ballast.facts.Quantity;

/** A charge before or after discretionary benefits fall to absorb the loss. */
enum Side {
  GROSS("", Quantity.GROSS_CHARGE),
  NET("-net", Quantity.NET_CHARGE);

  private final String suffix;
  private final Quantity quantity;

  Side(String suffix, Quantity quantity) {
    this.suffix = suffix;
    this.quantity = quantity;
  }

  /** The name of a module's figure on this side. */
  String name(String module) {
    return module + suffix;
  }

  Quantity quantity() {
    return quantity;
  }
}
