package dev.ballast.capital.scr;

import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.valuation.DerivativeLosses;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures of the undertaking's own derivatives in one shock. */
public final class Hedges {
  private final Figures figures;
  private final DerivativeLosses losses;
  private final FigureId id;
  private final FigureId valueId;

  /** The currency is that of an interest rate shock or a currency shock, and otherwise empty. */
  public Hedges(Valuation valuation, Derivative.Stress stress, String currency) {
    this.figures = valuation.context().figures();
    this.losses = valuation.derivatives().losses(stress, currency);
    Scope scope = losses.isStated() ? Scope.SHARED : valuation.scope();
    this.id = AssetIds.DERIVATIVES_LOSS.of(scope, Names.of(stress), currency);
    this.valueId = AssetIds.DERIVATIVES_SHOCKED.of(Names.of(stress), currency);
  }

  /** Their loss; empty if the shock moves none of them. */
  public Optional<Figure> loss() {
    return losses.rows().isEmpty() ? Optional.empty() : Optional.of(figures.get(id, losses::total));
  }

  /** A loss on assets, followed by the loss on these derivatives if there are any. */
  public List<Figure> after(Figure onAssets) {
    return Stream.concat(Stream.of(onAssets), loss().stream()).toList();
  }

  /** Their loss, or a zero with this citation if the shock moves none of them. */
  Figure lossOrNone(String citation) {
    return loss()
        .orElseGet(
            () -> figures.input(id, 0, "none: no derivative has a value for this shock", citation));
  }

  /**
   * If any derivative is affected, adds their value to {@code held} and their loss to {@code lost}.
   */
  public void addTo(List<Figure> held, List<Figure> lost) {
    loss()
        .ifPresent(
            loss -> {
              lost.add(loss);
              held.add(
                  figures.input(
                      valueId,
                      losses.rows().sum(Derivative::marketValue),
                      "net market value of the derivatives that the shock moves",
                      losses.rows().citation()));
            });
  }
}
