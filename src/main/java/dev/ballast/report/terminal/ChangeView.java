package dev.ballast.report.terminal;

import static java.util.stream.Collectors.joining;

import dev.ballast.analysis.Differences;
import dev.ballast.analysis.Differences.Change;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Numbers;
import dev.ballast.regime.Regime;
import dev.ballast.regime.ReleasedLaw;
import dev.ballast.release.Recalculation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What differs between two closes, or between a close and its replay, as terminal text. */
public final class ChangeView {
  private static final Pattern MAIN =
      Pattern.compile(
          "va\\.[A-Z]{3}\\.[A-Z]{2}|(cssr|bra|rcs|own-rcs)\\.[A-Z]{3}|with(out)?-va\\.(ratio\\.[ms]cr"
              + "|own-funds\\.(basic|eligible-[ms]cr)|scr|scr\\.(market|life|default)|mcr"
              + "|technical-provisions|best-estimate|risk-margin)");

  private ChangeView() {}

  /** A replay by the build that recorded the close, with every difference in full. */
  public static String replay(RecordedClose close, Result recorded, Differences differences) {
    TerminalText page = replayed(close, recorded, "this build");
    if (differences.isEmpty()) {
      return page.line(
              "No difference: all %s figures, the findings and the outputs' bytes are reproduced."
                  .formatted(recorded.figures().size()))
          .toString();
    }
    page.line("The replay DIFFERS from the recorded close.");
    figures(
        page,
        differences.figures(),
        figure -> Numbers.plain(figure.value()),
        "Recorded",
        "Replayed");
    cells(page, differences.cells(), "Recorded", "Replayed");
    findings(page, differences.findings(), "recorded", "replayed");
    names(page, "Files cited differently: ", differences.files());
    return names(page, "Outputs whose bytes differ: ", differences.outputs()).toString();
  }

  /**
   * A replay by another build, or on today's rules.
   *
   * @param differences for the findings, which are shown but do not count
   */
  public static String replay(
      RecordedClose close,
      Result recorded,
      Recalculation outcome,
      Differences differences,
      String with) {
    TerminalText page = replayed(close, recorded, with);
    page.wrapped(
        "",
        outcome.moves().isEmpty()
            ? "No difference: all %s recorded figures, the cells and the status are reproduced. Wording and layout are not compared."
                .formatted(recorded.figures().size())
            : outcome.unexplained().isEmpty()
                ? "The result has moved, and corrections explain every difference."
                : "The replay DIFFERS from the recorded close.");
    return page
        + RecalculationView.of(outcome, "Recorded", true)
        + newFindings(recorded, differences);
  }

  /** The findings of a recalculation whose codes the recorded result does not have. */
  public static String newFindings(Result recorded, Differences differences) {
    Set<String> before =
        recorded.findings().stream().map(Finding::code).collect(Collectors.toSet());
    List<Change<Finding>> added =
        differences.findings().stream()
            .filter(change -> change.after() != null && !before.contains(change.after().code()))
            .toList();
    return findings(new TerminalText(), added, "recorded", "new").toString();
  }

  /** Warns that a user's own rule files hide any correction to the built-in ones. */
  public static String ownTopics(Regime regime) {
    TerminalText page = new TerminalText();
    regime.topics().entrySet().stream()
        .filter(topic -> !topic.getValue().builtIn())
        .collect(
            Collectors.partitioningBy(
                topic -> ReleasedLaw.holds(topic.getValue().source()),
                Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
        .forEach(
            (copied, topics) -> {
              if (!topics.isEmpty()) {
                page.blank()
                    .wrapped(
                        "",
                        "These topics were NOT checked against this release's rules, because the regime %s has %s: %s.%s"
                            .formatted(
                                regime.id(),
                                copied ? "unedited copies of earlier ones" : "rules of its own",
                                String.join(", ", topics),
                                copied
                                    ? " To use the corrected ones, remove them from its file."
                                    : ""));
              }
            });
    return page.toString();
  }

  private static TerminalText replayed(RecordedClose close, Result recorded, String with) {
    return new TerminalText()
        .line("Close " + close.id() + ": " + Summary.heading(recorded))
        .wrapped(
            "",
            "Recorded with "
                + close.stamp().release().name()
                + ", and replayed with "
                + with
                + ".");
  }

  /**
   * The differences between two closes. Only the main figures are listed unless {@code all} is set.
   */
  public static String diff(
      RecordedClose from, RecordedClose to, Differences differences, boolean all) {
    TerminalText page =
        new TerminalText().line("From " + heading(from)).line("To   " + heading(to));
    String earlier = from.stamp().release().name();
    String later = to.stamp().release().name();
    if (!earlier.equals(later)) {
      page.wrapped(
          "",
          "They were recorded with "
              + earlier
              + " and "
              + later
              + ", whose built-in rule files differ.");
    }
    if (differences.isEmpty()) {
      return page.blank().line("No figure, cell, finding or file differs.").toString();
    }
    String first = "Close " + from.id();
    String second = "Close " + to.id();
    names(page, "Files that differ: ", differences.files());
    List<Change<Figure>> shown =
        differences.figures().stream()
            .filter(change -> all || MAIN.matcher(change.id()).matches())
            .toList();
    figures(page, shown, figure -> figure.unit().format(figure.value()), first, second);
    if (shown.size() < differences.figures().size()) {
      page.line(
          "%s figures differ in all; --all lists them.".formatted(differences.figures().size()));
    }
    cells(page, differences.cells(), first, second);
    return findings(page, differences.findings(), "in " + from.id(), "in " + to.id()).toString();
  }

  private static String heading(RecordedClose close) {
    Outcome outcome = close.outcome();
    return "close %s: %s at %s under %s, version %s, %s"
        .formatted(
            close.id(),
            outcome.undertaking().name(),
            outcome.date(),
            outcome.regime(),
            close.version(),
            outcome.status());
  }

  private static void figures(
      TerminalText page,
      List<Change<Figure>> changes,
      Function<Figure, String> text,
      String first,
      String second) {
    table(page, List.of("Figure", first, second), changes, text);
  }

  private static void cells(
      TerminalText page, List<Change<String>> changes, String first, String second) {
    table(page, List.of("Cell", first, second), changes, text -> text);
  }

  private static <T> void table(
      TerminalText page, List<String> heading, List<Change<T>> changes, Function<T, String> text) {
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    for (Change<T> change : changes) {
      rows.add(
          List.of(
              change.id(),
              Optional.ofNullable(change.before()).map(text).orElse("-"),
              Optional.ofNullable(change.after()).map(text).orElse("-")));
    }
    if (!changes.isEmpty()) {
      page.blank().table(1, rows);
    }
  }

  private static TerminalText findings(
      TerminalText page, List<Change<Finding>> changes, String first, String second) {
    if (!changes.isEmpty()) {
      page.blank().line("Findings that differ");
    }
    for (Change<Finding> change : changes) {
      Optional.ofNullable(change.before()).ifPresent(finding -> finding(page, first, finding));
      Optional.ofNullable(change.after()).ifPresent(finding -> finding(page, second, finding));
    }
    return page;
  }

  private static void finding(TerminalText page, String side, Finding finding) {
    page.wrapped(
        (finding.barsFiling() ? "* " : "  ") + side + ": ",
        finding.message() + " [" + finding.code() + "]");
  }

  private static TerminalText names(TerminalText page, String lead, List<Change<String>> changes) {
    return changes.isEmpty()
        ? page
        : page.blank().wrapped(lead, changes.stream().map(Change::id).collect(joining(", ")));
  }
}
