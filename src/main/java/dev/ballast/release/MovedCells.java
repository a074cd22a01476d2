package dev.ballast.release;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.figure.Unit;
import dev.ballast.model.Problems;
import dev.ballast.qrt.QrtCsv;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The template cells that a recalculation changed, filled or emptied, and what explains each. */
final class MovedCells {
  private static final int CENTS = 2;

  private final Result recorded;
  private final Result again;
  private final List<Recalculation.Move> figures;
  private final List<Correction> corrections;

  /**
   * @param figures the figures that moved in the same recalculation
   */
  MovedCells(
      Result recorded,
      Result again,
      List<Recalculation.Move> figures,
      List<Correction> corrections) {
    this.recorded = recorded;
    this.again = again;
    this.figures = figures;
    this.corrections = corrections;
  }

  List<Recalculation.Move> moves(List<Differences.Change<String>> changes) {
    List<Differences.Change<String>> cells =
        changes.stream()
            .filter(cell -> !isSame(cell.before(), cell.after()) && !showsStatus(cell))
            .toList();
    if (cells.isEmpty()) {
      return List.of();
    }
    Map<String, String> ofRecordedFigures = cellsOf(recorded.figures());
    Map<Correction, Map<String, String>> corrected = new LinkedHashMap<>();
    Recalculation.correctionsOf(figures)
        .forEach(correction -> corrected.put(correction, cellsOf(correctedBy(correction))));
    List<Recalculation.Move> moves = new ArrayList<>();
    for (Differences.Change<String> cell : cells) {

      // A cell that is what the recorded figures give today has moved only because they did.
      boolean follows = isSame(cell.before(), ofRecordedFigures.get(cell.id()));
      if (!(follows && figures.isEmpty() && isRoundedTheOtherWay(cell))) {
        moves.add(
            new Recalculation.Move(
                Recalculation.Subject.CELL,
                cell.id(),
                requireNonNullElse(cell.before(), ""),
                requireNonNullElse(cell.after(), ""),
                !rewriting(cell).isEmpty()
                    ? rewriting(cell)
                    : follows
                        ? ofItsFigures(cell, corrected)
                        : cell.before() == null ? naming(cell) : List.of()));
      }
    }
    return moves;
  }

  private List<Correction> rewriting(Differences.Change<String> cell) {
    return corrections.stream()
        .filter(correction -> correction.rewrites().match(cell.id()))
        .toList();
  }

  private List<Correction> naming(Differences.Change<String> cell) {
    return corrections.stream().filter(correction -> correction.cells().match(cell.id())).toList();
  }

  /**
   * The corrections whose figures change the cell. If none does by itself, the cell shows a new
   * figure, or needs several corrections at once.
   */
  private List<Correction> ofItsFigures(
      Differences.Change<String> cell, Map<Correction, Map<String, String>> corrected) {
    List<Correction> shown =
        corrected.entrySet().stream()
            .filter(entry -> !isSame(cell.before(), entry.getValue().get(cell.id())))
            .map(Map.Entry::getKey)
            .toList();
    if (!shown.isEmpty()) {
      return shown;
    }
    List<Correction> named = naming(cell);
    return named.isEmpty() ? List.copyOf(corrected.keySet()) : named;
  }

  /** The recorded figures, with those that one correction moves as they are now. */
  private Map<String, Figure> correctedBy(Correction correction) {
    Map<String, Figure> mixed = new HashMap<>(recorded.figures());
    figures.stream()
        .filter(move -> move.corrections().contains(correction))
        .forEach(move -> mixed.compute(move.id(), (id, old) -> again.figures().get(id)));
    return mixed;
  }

  /**
   * The cells that today's maps fill from these figures. What the case states is taken from the
   * recalculation, so that no correction to a figure can excuse a change to it.
   */
  private Map<String, String> cellsOf(Map<String, Figure> values) {
    Submission mixed = again.submission().withNil(recorded.submission().nil());
    Result result =
        new Result(
            recorded.undertaking(),
            recorded.date(),
            recorded.regime(),
            recorded.regimeTitle(),
            recorded.taxonomy(),
            values,
            recorded.curves(),
            recorded.parameters(),
            recorded.findings(),
            recorded.files(),
            mixed);
    return new Problems().attempt(() -> Differences.cells(QrtCsv.of(result))).orElse(Map.of());
  }

  /** One line marks a close that cannot be filed. The status is compared on its own. */
  private boolean showsStatus(Differences.Change<String> cell) {
    return (cell.before() == null
            || (!recorded.fileable() && cell.before().equals(recorded.status())))
        && (cell.after() == null || (!again.fileable() && cell.after().equals(again.status())));
  }

  /** A figure that moves within the tolerance can still tip its cell's last decimal. */
  private static boolean isRoundedTheOtherWay(Differences.Change<String> cell) {
    BigDecimal before = number(cell.before());
    BigDecimal after = number(cell.after());
    if (before == null || after == null) {
      return false;
    }
    int decimals = Math.max(CENTS, Math.max(before.scale(), after.scale()));
    return after.subtract(before).abs().compareTo(BigDecimal.ONE.movePointLeft(decimals)) <= 0;
  }

  private static boolean isSame(@Nullable String before, @Nullable String after) {
    BigDecimal one = number(before);
    BigDecimal other = number(after);
    return (one == null || other == null)
        ? Objects.equals(before, after)
        : Recalculation.isSame(one.doubleValue(), other.doubleValue(), Unit.NUMBER);
  }

  private static @Nullable BigDecimal number(@Nullable String cell) {
    try {
      // Through a double, so that a huge exponent in a file cannot make a huge number.
      return cell == null ? null : BigDecimal.valueOf(Double.parseDouble(cell));
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
