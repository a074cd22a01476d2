package dev.ballast.report;

import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import java.util.HashSet;
import java.util.Set;

/** The tree behind one figure. A figure that is reached twice is opened only the first time. */
public final class Explanation {
  private static final int LONGEST_VALUE = 60;

  private final Result result;
  private final Page page = new Page();
  private final Set<String> opened = new HashSet<>();

  private Explanation(Result result) {
    this.result = result;
  }

  /** The depth is the number of levels of inputs to open below the figure. */
  public static String of(Result result, String id, int depth) {
    Explanation explanation = new Explanation(result);
    explanation.page.line(Summary.heading(result)).blank();
    explanation.write(result.figure(id), "", "", depth);
    return explanation.page.toString();
  }

  private void write(Figure figure, String lead, String indent, int depth) {
    String headline = lead + figure.id() + " = " + figure.unit().format(figure.value());
    if (opened.contains(figure.id())) {
      page.line(headline + "  (see above)");
      return;
    }
    boolean cut = depth == 0 && !figure.inputs().isEmpty();
    if (!cut) {
      opened.add(figure.id());
    }
    page.line(headline);
    String margin = indent + (figure.inputs().isEmpty() || cut ? "  " : "| ");
    page.line(margin + figure.formula());
    if (!figure.rule().isEmpty()) {
      page.line(margin + "rule: " + figure.rule());
    }
    if (!figure.source().isEmpty()) {
      page.line(margin + "source: " + figure.source());
    }
    figure.parameters().forEach(name -> page.line(margin + parameter(name)));
    if (cut) {
      page.line(margin + "inputs: " + String.join(", ", figure.inputs()));
      return;
    }
    for (int i = 0; i < figure.inputs().size(); i++) {
      boolean last = i == figure.inputs().size() - 1;
      write(
          result.figure(figure.inputs().get(i)),
          indent + (last ? "`- " : "+- "),
          indent + (last ? "   " : "|  "),
          depth - 1);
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
