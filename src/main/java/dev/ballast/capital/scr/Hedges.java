package dev.ballast.capital.scr;

import dev.ballast.figure.Figure;
import dev.ballast.ids.AssetIds;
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
  private final String[] keys;
  private final Rows<Derivative> moved;

  /** Selects the derivatives in a currency, or in every currency if it is empty. */
  public Hedges(CloseContext context, Derivative.Stress stress, String currency) {
    this.context = context;
    this.stress = stress;
    this.keys = new String[] {Names.of(stress), currency};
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
                    AssetIds.DERIVATIVES_LOSS.of(keys),
                    moved.sum(derivative -> derivative.loss(stress)),
                    "market value - the value after the shock, as stated",
                    moved.citation()));
  }

  /** Their loss, or a zero with this citation if no derivative has a value for the shock. */
  Figure lossOrNone(String citation) {
    return loss()
        .orElseGet(
            () ->
                context
                    .figures()
                    .input(
                        AssetIds.DERIVATIVES_LOSS.of(keys),
                        0,
                        "none: no derivative has a value for this shock",
                        citation));
  }

  /**
   * If any derivative is affected, adds their value to {@code held} and their loss to {@code
   * losses}.
   */
  public void addTo(List<Figure> held, List<Figure> losses) {
    loss()
        .ifPresent(
            loss -> {
              losses.add(loss);
              held.add(
                  context
                      .figures()
                      .input(
                          AssetIds.DERIVATIVES_SHOCKED.of(keys),
                          moved.sum(Derivative::marketValue),
                          "net market value of the derivatives that the shock moves",
                          moved.citation()));
            });
  }
}
