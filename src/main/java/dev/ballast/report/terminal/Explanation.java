package dev.ballast.report.terminal;

import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Prints the tree of inputs behind one figure. A figure that appears more than once is expanded
 * only at its shallowest place, and a long tree is preceded by an outline of its upper levels.
 */
public final class Explanation {
  private static final int LONGEST_VALUE = 60;
  private static final int OUTLINE_FIGURES = 30;

  private final Result result;
  private final TerminalText page = new TerminalText();
  private final Map<String, Integer> levels = new HashMap<>();
  private final Set<String> opened = new HashSet<>();

  private Explanation(Result result, Figure top) {
    this.result = result;
    List<String> level = List.of(top.id());
    for (int depth = 0; !level.isEmpty(); depth++) {
      for (String id : level) {
        levels.put(id, depth);
      }
      level =
          level.stream()
              .flatMap(id -> result.figure(id).inputs().stream())
              .distinct()
              .filter(id -> !levels.containsKey(id))
              .toList();
    }
  }

  /** Explains a figure, expanding its inputs to this depth. */
  public static String of(Result result, String id, int depth) {
    Figure top = result.figure(id);
    return new Explanation(result, top).write(top, depth);
  }

  private String write(Figure top, int depth) {
    page.line(Summary.heading(result)).blank();
    if (figuresTo(depth) > OUTLINE_FIGURES) {
      int outline = 1;
      while (figuresTo(outline + 1) <= OUTLINE_FIGURES) {
        outline++;
      }
      page.line("In outline");
      write(top, "", "", 0, outline, false);
      opened.clear();
      page.blank().line("In full");
    }
    write(top, "", "", 0, depth, true);
    return page.toString();
  }

  private long figuresTo(int depth) {
    return levels.values().stream().filter(level -> level <= depth).count();
  }

  private void write(
      Figure figure, String lead, String indent, int level, int depth, boolean inFull) {
    String headline = lead + figure.id() + " = " + figure.unit().format(figure.value());
    if (opened.contains(figure.id()) || level > levels.getOrDefault(figure.id(), level)) {
      page.line(
          headline
              + (!inFull ? "" : opened.contains(figure.id()) ? "  (see above)" : "  (see below)"));
      return;
    }
    opened.add(figure.id());
    page.line(headline);
    List<String> inputs = level < depth ? figure.inputs() : List.of();
    if (inFull) {
      details(figure, indent + (inputs.isEmpty() ? "  " : "| "), inputs.isEmpty());
    }
    for (int i = 0; i < inputs.size(); i++) {
      boolean last = i == inputs.size() - 1;
      write(
          result.figure(inputs.get(i)),
          indent + (last ? "`- " : "+- "),
          indent + (last ? "   " : "|  "),
          level + 1,
          depth,
          inFull);
    }
  }

  private void details(Figure figure, String margin, boolean listInputs) {
    page.line(margin + figure.formula());
    if (!figure.rule().isEmpty()) {
      page.line(margin + "rule: " + figure.rule());
    }
    if (!figure.source().isEmpty()) {
      page.line(margin + "source: " + figure.source());
    }
    figure.parameters().forEach(name -> page.line(margin + parameter(name)));
    if (listInputs && !figure.inputs().isEmpty()) {
      page.line(margin + "inputs: " + String.join(", ", figure.inputs()));
    }
  }

  private String parameter(String name) {
    CitedParameter parameter = result.parameters().get(name);
    if (parameter == null) {
      throw new Refusal(
          "The result does not list the parameter "
              + name
              + ", which its trace names. Run the close again.");
    }
    String value =
        parameter.value().length() > LONGEST_VALUE
            ? parameter.value().substring(0, LONGEST_VALUE) + "..."
            : parameter.value();
    return "parameter: %s = %s [%s%s] %s"
        .formatted(
            name,
            value,
            parameter.mark(),
            parameter.unconfirmed() ? ", unconfirmed" : "",
            parameter.source());
  }
}
