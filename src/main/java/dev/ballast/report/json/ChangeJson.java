package dev.ballast.report.json;

import static dev.ballast.report.json.Json.object;

import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.analysis.Differences;
import dev.ballast.analysis.Differences.Change;
import dev.ballast.figure.Figure;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What differs between two closes, and the analysis of change, as JSON. */
public final class ChangeJson {
  private ChangeJson() {}

  /** The complete comparison, with unrounded numbers. */
  public static String of(
      RecordedClose from, RecordedClose to, Differences differences, ChangeAnalysis analysis) {
    return Json.of(
        object(
            "format", 1,
            "from", end(from),
            "to", end(to),
            "figures", changes(differences.figures(), Figure::value),
            "cells", changes(differences.cells(), text -> text),
            "files", changes(differences.files(), text -> text),
            "analysis", steps(analysis),
            "notes", analysis.notes()));
  }

  private static Map<String, Object> end(RecordedClose close) {
    Outcome outcome = close.outcome();
    return object(
        "id",
        close.id(),
        "date",
        outcome.date(),
        "regime",
        outcome.regime(),
        "status",
        outcome.status(),
        "hash",
        close.hash());
  }

  private static Map<String, Object> steps(ChangeAnalysis analysis) {
    Map<String, Object> figures = new LinkedHashMap<>();
    for (String id : analysis.opening().keySet()) {
      List<Double> path = analysis.path(id);
      Map<String, Double> steps = new LinkedHashMap<>();
      for (int i = 1; i < path.size(); i++) {
        steps.merge(analysis.steps().get(i - 1).name(), path.get(i) - path.get(i - 1), Double::sum);
      }
      figures.put(id, object("from", path.get(0), "steps", steps, "to", path.get(path.size() - 1)));
    }
    return figures;
  }

  private static <T> Map<String, Object> changes(
      List<Change<T>> changes, Function<T, Object> value) {
    Map<String, Object> byId = new LinkedHashMap<>();
    for (Change<T> change : changes) {
      byId.put(
          change.id(),
          object(
              "from", Optional.ofNullable(change.before()).map(value),
              "to", Optional.ofNullable(change.after()).map(value)));
    }
    return byId;
  }
}
