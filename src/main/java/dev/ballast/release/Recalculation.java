package dev.ballast.release;

import dev.ballast.analysis.Differences;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The outcome of recalculating a close that another build recorded. Only figures, cells and the
 * status are compared. Wording, layout and new figures are not.
 *
 * @param moves everything that differs by more than the tolerance
 */
public record Recalculation(List<Move> moves) {
  /** The relative tolerance, which lets a later release reorder its arithmetic. */
  static final double TOLERANCE = 1e-12;

  /**
   * The absolute tolerance for amounts. A small amount can be the difference of large ones, and
   * then carries their rounding noise.
   */
  private static final double NOISE_OF_AMOUNTS = 1e-5;

  private static final double NOISE_OF_RATES = 1e-15;

  /**
   * The findings that validations raise. A replay can raise them only if the close stored its
   * validations.
   */
  private static final Set<String> OF_VALIDATIONS = Set.of("validation-failed", "validations-off");

  /** The kind of thing that changed. */
  public enum Subject {
    STATUS,
    FIGURE,
    CELL,
    ANALYSIS
  }

  /**
   * One difference.
   *
   * @param before empty for a cell that only the recalculation fills
   * @param after empty if the recalculation does not have it
   * @param corrections the corrections that explain it; empty if it is unexplained
   */
  public record Move(
      Subject subject, String id, String before, String after, List<Correction> corrections) {}

  public Recalculation {
    moves = List.copyOf(moves);
  }

  /**
   * Compares a close that was recalculated on its stored rules. Corrections to the rules cannot
   * affect it.
   */
  public static Recalculation onStoredLaw(
      Differences.Side recorded, Differences.Side again, List<Correction> corrections) {
    return of(
        recorded, again, corrections.stream().filter(correction -> !correction.inRules()).toList());
  }

  /** Compares a close that was recalculated on today's rules. */
  public static Recalculation of(
      Differences.Side recorded, Differences.Side again, List<Correction> corrections) {
    List<Correction> applying =
        corrections.stream().filter(correction -> correction.appliesTo(again.result())).toList();
    Differences differences = Differences.between(recorded, again);
    List<Move> moves = new ArrayList<>();
    status(recorded.result(), again.result(), applying).ifPresent(moves::add);
    List<Move> figures =
        new MovedFigures(recorded.result(), again.result(), differences.figures(), applying)
            .moves();

    moves.addAll(figures);
    moves.addAll(
        new MovedCells(recorded.result(), again.result(), figures, applying)
            .moves(differences.cells()));
    return new Recalculation(moves);
  }

  /**
   * Adds the figures of the sensitivities. They have no trace, so a correction explains them if it
   * moves one of the close's figures that they show.
   */
  public Recalculation withAnalysis(
      Map<String, Double> recorded, Map<String, Figure> again, List<Correction> corrections) {
    List<Move> all = new ArrayList<>(moves);
    List<Correction> ofClose =
        correctionsOf(
            moves.stream()
                .filter(
                    move ->
                        move.subject() == Subject.FIGURE
                            && recorded.containsKey("base." + move.id()))
                .toList());
    new TreeMap<>(recorded)
        .forEach(
            (id, before) -> {
              Figure after = again.get(id);
              if (after == null || !isSame(before, after.value(), after.unit())) {
                List<Correction> direct =
                    corrections.stream()
                        .filter(
                            correction -> !correction.inRules() && correction.analyses().match(id))
                        .toList();
                all.add(
                    new Move(
                        Subject.ANALYSIS,
                        id,
                        spell(before),
                        after == null ? "" : spell(after.value()),
                        direct.isEmpty() ? ofClose : direct));
              }
            });
    return new Recalculation(all);
  }

  public List<Move> unexplained() {
    return moves.stream().filter(move -> move.corrections().isEmpty()).toList();
  }

  /** The corrections that explain any move. */
  public List<Correction> corrections() {
    return correctionsOf(moves);
  }

  static boolean isSame(double before, double after, Unit unit) {
    return Math.abs(after - before)
        <= Math.max(
            TOLERANCE * Math.abs(before), unit == Unit.AMOUNT ? NOISE_OF_AMOUNTS : NOISE_OF_RATES);
  }

  public static String spell(double value) {
    return Double.isFinite(value) ? Numbers.plain(value) : "no number";
  }

  static List<Correction> correctionsOf(List<Move> moves) {
    return moves.stream().flatMap(move -> move.corrections().stream()).distinct().toList();
  }

  /**
   * Any change of status. It counts as explained only if corrections explain every finding that now
   * bars filing, or no longer does.
   */
  private static Optional<Move> status(
      Result recorded, Result again, List<Correction> corrections) {
    Set<String> before = barring(recorded);
    Set<String> after = barring(again);
    if (again.submission().validations().isEmpty()) {
      before.stream().filter(OF_VALIDATIONS::contains).forEach(after::add);
    }
    if (before.isEmpty() == after.isEmpty()) {
      return Optional.empty();
    }
    List<List<Correction>> byFinding =
        (before.isEmpty() ? after : before)
            .stream()
                .map(
                    code ->
                        corrections.stream()
                            .filter(correction -> correction.findings().match(code))
                            .toList())
                .toList();
    return Optional.of(
        new Move(
            Subject.STATUS,
            "status",
            describe(before),
            describe(after),
            byFinding.stream().anyMatch(List::isEmpty)
                ? List.of()
                : byFinding.stream().flatMap(List::stream).distinct().toList()));
  }

  private static Set<String> barring(Result result) {
    return result.findings().stream()
        .filter(Finding::barsFiling)
        .map(Finding::code)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String describe(Set<String> barring) {
    return barring.isEmpty() ? "fileable" : "pro-forma (" + String.join(", ", barring) + ")";
  }
}
