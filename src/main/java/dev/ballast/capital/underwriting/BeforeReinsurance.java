package dev.ballast.capital.underwriting;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.ids.UnderwritingIds;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The aggregate of catastrophe losses before reinsurance. It is shown beside the charge, and
 * nothing depends on it.
 */
final class BeforeReinsurance {
  private BeforeReinsurance() {}

  /** Adds the figure, unless a given charge hides the loss of one of the parts. */
  static void add(
      Book book,
      FigureId whole,
      Map<String, Figure> charges,
      Function<Map<String, Figure>, Derivation> aggregate) {
    Figures figures = book.context().figures();
    Map<String, Figure> losses = new LinkedHashMap<>();
    charges.forEach(
        (name, charge) ->
            figures
                .known(figures.idOf(charge).part(UnderwritingIds.BEFORE_REINSURANCE))
                .ifPresent(loss -> losses.put(name, loss)));
    if (book.isWhole() && !charges.isEmpty() && losses.size() == charges.size()) {
      book.figure(
          whole.part(UnderwritingIds.BEFORE_REINSURANCE.fixed()), () -> aggregate.apply(losses));
    }
  }
}
