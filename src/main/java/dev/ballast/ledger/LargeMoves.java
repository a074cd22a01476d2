package dev.ballast.ledger;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Warns of large moves since the last approved close, whose figures {@link PriorQuarters} holds.
 */
final class LargeMoves {
  /**
   * This threshold is not law. De Nederlandsche Bank's data quality rules query a move of the same
   * size in a stable cell.
   */
  private static final double LARGE_MOVE = 0.1;

  /** A VA's move is measured in absolute terms, because a VA can be near zero. */
  private static final double LARGE_VA_MOVE = 0.001;

  private LargeMoves() {}

  static Optional<Finding> find(Lines lines, Result result) {
    List<String> moves = new ArrayList<>();
    lines
        .numbers("figure")
        .forEach(
            (id, before) -> {
              Figure now = result.figures().get(id);
              if (now != null && isLarge(now, before)) {
                moves.add(
                    "%s from %s to %s".formatted(id, brief(now, before), brief(now, now.value())));
              }
            });
    if (moves.isEmpty()) {
      return Optional.empty();
    }
    List<String> last = lines.all("last").get(0);
    return Optional.of(
        Finding.warning(
                "large-move",
                "Since close %s, of %s under %s, these have moved by more than %s, or a VA by more than %s: %s."
                    .formatted(
                        last.get(0),
                        last.get(1),
                        last.get(2),
                        Numbers.percent(LARGE_MOVE),
                        Numbers.basisPoints(LARGE_VA_MOVE),
                        String.join("; ", moves)))
            .citing(PriorQuarters.SOURCE));
  }

  private static boolean isLarge(Figure now, double before) {
    double limit = now.unit() == Unit.SPREAD ? LARGE_VA_MOVE : LARGE_MOVE * Math.abs(before);
    return Numbers.round(Math.abs(now.value() - before) - limit, 10) > 0;
  }

  private static String brief(Figure figure, double value) {
    return switch (figure.unit()) {
      case AMOUNT -> Numbers.grouped(value, 0);
      case RATE -> Numbers.grouped(100 * value, 1) + "%";
      default -> figure.unit().format(value);
    };
  }
}
