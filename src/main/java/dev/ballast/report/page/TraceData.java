package dev.ballast.report.page;

import static dev.ballast.report.json.Json.object;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.report.json.Json;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The figure graph as the page's script reads it. Values are passed as text, so that all rounding
 * is done in Java.
 */
final class TraceData {
  private static final List<Object> ABSENT = List.of("", false, List.of());

  private TraceData() {}

  /** JSON that is safe inside a script element, whatever the user's names. */
  static String of(Result result, Collection<Figure> derived, TracedFigures traced) {
    Map<String, Object> figures = new LinkedHashMap<>();
    result
        .figures()
        .forEach(
            (id, figure) -> {
              if (traced.holds(id)) {
                figures.put(id, figure(figure, result, traced));
              }
            });
    for (Figure figure : derived) {
      Map<String, Object> entry = figure(figure, result, traced);
      entry.put("derived", true);
      figures.put(figure.id(), entry);
    }
    Map<String, Object> parameters = new LinkedHashMap<>();
    result.parameters().forEach((name, parameter) -> parameters.put(name, parameter(parameter)));
    return Json.of(object("figures", figures, "parameters", parameters))
        .lines()
        .map(String::stripLeading)
        .collect(joining())
        .replace("<", "\\u003c");
  }

  private static Map<String, Object> figure(Figure figure, Result result, TracedFigures traced) {
    Map<String, Object> entry =
        object(
            "name",
            FigureNames.of(figure.id()),
            "value",
            value(figure, result),
            "given",
            figure.isGiven(),
            "formula",
            traced.formulaOf(figure),
            "inputs",
            traced.inputsOf(figure),
            "parameters",
            figure.parameters(),
            "rule",
            figure.rule(),
            "source",
            figure.source(),
            "rates",
            rates(figure, result));
    entry.values().removeIf(ABSENT::contains);
    return entry;
  }

  static String value(Figure figure, Result result) {
    String value = figure.unit().format(figure.value()).replace('-', '−');
    return figure.unit() == Unit.AMOUNT ? result.undertaking().currency() + " " + value : value;
  }

  private static List<String> rates(Figure figure, Result result) {
    return result.curves().getOrDefault(figure.id(), List.of()).stream()
        .map(rate -> PageCell.number(100 * rate, 3))
        .toList();
  }

  private static Map<String, Object> parameter(CitedParameter parameter) {
    return object(
        "value", parameter.value(),
        "source", parameter.source(),
        "mark", parameter.mark(),
        "unconfirmed", parameter.unconfirmed());
  }
}
