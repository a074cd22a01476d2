package dev.ballast.capital.scr;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Optional;

/** The derivatives that have a value for one shock. */
public final class Hedges {
  private final CloseContext context;
  private final Derivative.Stress stress;
  private final String id;
  private final Rows<Derivative> moved;

  /** Those in a currency, or in all if it is empty. */
  public Hedges(CloseContext context, Derivative.Stress stress, String currency) {
    this.context = context;
    this.stress = stress;
    this.id = "derivatives." + Names.of(stress) + (currency.isEmpty() ? "" : "." + currency);
    this.moved =
        context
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
            context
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
                context
                    .figures()
                    .input(
                        id,
                        0,
                        Unit.AMOUNT,
                        "none: no derivative has a value for this shock",
                        citation));
  }

  /** Adds their value and their loss to those of other assets, if there are any. */
  public void addTo(List<Figure> held, List<Figure> losses) {
    loss()
        .ifPresent(
            loss -> {
              losses.add(loss);
              held.add(
                  context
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
