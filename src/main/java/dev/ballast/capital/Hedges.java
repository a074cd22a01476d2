package dev.ballast.capital;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Inputs;
import java.util.List;
import java.util.Optional;

/** The derivatives that have a value for one shock. */
final class Hedges {
  private final Inputs inputs;
  private final Derivative.Stress stress;
  private final String id;
  private final Rows<Derivative> moved;

  /** Those in a currency, or in all if it is empty. */
  Hedges(Inputs inputs, Derivative.Stress stress, String currency) {
    this.inputs = inputs;
    this.stress = stress;
    this.id = "derivatives." + Names.of(stress) + (currency.isEmpty() ? "" : "." + currency);
    this.moved =
        inputs
            .subject()
            .rows(CaseTable.DERIVATIVES)
            .where(
                derivative ->
                    derivative.stressed().containsKey(stress)
                        && (currency.isEmpty() || derivative.currency().equals(currency)));
  }

  Optional<Figure> loss() {
    return moved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            inputs
                .figures()
                .input(
                    id,
                    moved.sum(derivative -> derivative.loss(stress)),
                    Unit.AMOUNT,
                    "market value - the value after the shock, as stated",
                    moved.citation()));
  }

  /** The same, or a zero that cites this. */
  Figure lossOrNone(String citation) {
    return loss()
        .orElseGet(
            () ->
                inputs
                    .figures()
                    .input(
                        id,
                        0,
                        Unit.AMOUNT,
                        "none: no derivative has a value for this shock",
                        citation));
  }

  /** Adds their value and their loss to those of other assets, if there are any. */
  void addTo(List<Figure> held, List<Figure> losses) {
    loss()
        .ifPresent(
            loss -> {
              losses.add(loss);
              held.add(
                  inputs
                      .figures()
                      .input(
                          id + ".market-value",
                          moved.sum(Derivative::marketValue),
                          Unit.AMOUNT,
                          "net market value of the derivatives that the shock moves",
                          moved.citation()));
            });
  }
}
