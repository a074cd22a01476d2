package dev.ballast.capital.charge;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.function.Supplier;

/** Whether a charge is gross or net of the loss absorbency of future discretionary benefits. */
public enum GrossOrNet {
  GROSS("", Quantity.GROSS_CHARGE),
  NET("net", Quantity.NET_CHARGE);

  private final String key;
  private final Quantity quantity;

  GrossOrNet(String key, Quantity quantity) {
    this.key = key;
    this.quantity = quantity;
  }

  /** Its key in a figure's id, which is empty for the gross charge. */
  public String key() {
    return key;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** A net charge that equals the gross one, because no discretionary benefit responds to it. */
  public static Figure asGross(Basis basis, FigureId net, Supplier<Figure> gross) {
    return basis.figure(
        net,
        () ->
            Derivation.sum(
                "the gross charge, as no discretionary benefit responds to it",
                List.of(gross.get())));
  }
}
