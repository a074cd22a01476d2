package dev.ballast.report.terminal;

import dev.ballast.model.Numbers;
import dev.ballast.release.Correction;
import dev.ballast.release.Recalculation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What moved when a close was calculated again, grouped by the correction that explains it. */
public final class RecalculationView {
  private static final int MOST_SHOWN = 12;

  private RecalculationView() {}

  /**
   * Lists the moves: only the first few of each group unless {@code all} is set. The heading labels
   * the column of earlier values.
   */
  public static String of(Recalculation outcome, String heading, boolean all) {
    TerminalText page = new TerminalText();
    if (!outcome.moves().isEmpty()) {
      page.wrapped("", ratio(outcome, "scr") + " " + ratio(outcome, "mcr"));
    }
    if (outcome.moves().stream().anyMatch(move -> move.corrections().size() > 1)) {
      page.wrapped(
          "", "What several corrections move is listed under each, with their combined effect.");
    }
    for (Correction correction : outcome.corrections()) {
      page.blank()
          .wrapped(
              "",
              "Correction %s, of %s: %s"
                  .formatted(
                      correction.id(), correction.release().name(), correction.description()));
      table(
          page,
          outcome.moves().stream().filter(move -> move.corrections().contains(correction)).toList(),
          heading,
          all);
    }
    if (!outcome.unexplained().isEmpty()) {
      page.blank().line("No correction explains these differences:");
      table(page, outcome.unexplained(), heading, all);
    }
    return page.toString();
  }

  private static String ratio(Recalculation outcome, String requirement) {
    String name = "The " + requirement.toUpperCase(Locale.ROOT) + " ratio";
    return outcome.moves().stream()
        .filter(
            move ->
                move.subject() == Recalculation.Subject.FIGURE
                    && move.id().equals("with-va.ratio." + requirement))
        .findFirst()
        .map(
            move ->
                name
                    + " goes from "
                    + percent(move.before())
                    + " to "
                    + percent(move.after())
                    + ".")
        .orElse(name + " is unchanged.");
  }

  private static String percent(String ratio) {
    return ratio.isEmpty() ? "none" : Numbers.grouped(100 * Double.parseDouble(ratio), 2) + "%";
  }

  private static void table(
      TerminalText page, List<Recalculation.Move> moves, String heading, boolean all) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", heading, "Recalculated")));
    moves.stream()
        .limit(all ? moves.size() : MOST_SHOWN)
        .forEach(
            move ->
                rows.add(
                    List.of(
                        "  "
                            + (move.subject() == Recalculation.Subject.ANALYSIS
                                ? "sensitivities: "
                                : "")
                            + move.id(),
                        move.before().isEmpty() ? "-" : move.before(),
                        move.after().isEmpty() ? "-" : move.after())));
    page.table(1, rows);
    if (rows.size() <= moves.size()) {
      page.line("  and " + (moves.size() - rows.size() + 1) + " more");
    }
  }
}
