package dev.ballast.workbench.web;

import dev.ballast.input.CaseReader;
import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.workbench.access.Denied;
import dev.ballast.workbench.data.LayoutChange;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Unavailable;
import dev.ballast.workbench.work.Faults;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A request that was not carried out, as its user is told of it. */
public record Failure(Visit visit, int status, String message, List<Problem> problems) {
  private static final int MOST_SHOWN = 200;

  static Failure of(Visit visit, Throwable cause, Consumer<Throwable> faults) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof Refusal refusal) {
      return new Failure(visit, 422, "Nothing was changed.", shown(visit, refusal.problems()));
    } else if (cause instanceof Denied denied) {
      return new Failure(visit, denied.status(), message, List.of());
    } else if (cause instanceof Absent
        || cause instanceof Conflict
        || cause instanceof Unavailable) {
      return new Failure(
          visit,
          cause instanceof Absent ? 404 : cause instanceof Conflict ? 409 : 503,
          message,
          List.of());
    }
    return new Failure(
        visit, Faults.isLackOfMemory(cause) ? 503 : 500, Faults.report(cause, faults), List.of());
  }

  /** Problems for a page: repeats are folded, and files are named without the server's folders. */
  public static List<Problem> shown(Visit visit, List<Problem> problems) {
    String folder =
        visit.findQuarter().map(Quarter::folder).orElse(visit.services().home().root())
            + File.separator;
    return new Refusal(problems)
        .summary().stream()
            .limit(MOST_SHOWN)
            .map(
                problem -> {
                  Location at = problem.location();
                  return new Problem(
                      new Location(
                          at.file().replace(folder, ""),
                          at.row(),
                          at.column(),
                          at.sheet(),
                          at.id()),
                      worded(problem).replace(folder, ""));
                })
            .toList();
  }

  /** The readers do not know the workbench's own two marks, and would only call them wrong. */
  private static String worded(Problem problem) {
    if (problem.location().column().endsWith("." + LayoutChange.KEY)) {
      return "this file's layout has changed. Look at its matching under Data.";
    }
    return problem.message().startsWith("'" + Quarter.OWED + "'")
            && problem.location().file().equals(CaseReader.FILE)
        ? "this quarter's value is needed."
        : problem.message();
  }

  public String title() {
    return switch (status) {
      case 401 -> "Not signed in";
      case 403, 421 -> "Not allowed";
      case 404 -> "Not found";
      case 409 -> "Something has changed";
      case 500, 503 -> "The server cannot do this now";
      default -> "This was refused";
    };
  }

  /** The page from which the request came. */
  public String back() {
    return Links.local(visit.header("Referer").replaceFirst("^https?://[^/]*", ""));
  }

  void answer(Route route) {
    visit.status(status);
    if (route.changes()) {
      visit.note((visit.detail() + " " + (problems.isEmpty() ? message : problems.get(0))).strip());
    }
    if (route.isApi()) {
      if (status == 401) {
        visit.header("WWW-Authenticate", "Bearer");
      }
      visit.json(new TreeMap<>(Map.of("message", message, "problems", problems)));
    } else {
      // A fragment cannot show a failure, so the whole page is loaded again and shows it.
      if (!visit.header("HX-Request").isEmpty()) {
        visit.reload();
      }
      visit.show("failure", this);
    }
  }
}
