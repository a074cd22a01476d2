package dev.ballast.workbench.page;

import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import java.util.List;
import java.util.Optional;

/** Changes one parameter, in a regime of the undertaking's own. */
public record ParameterPage(
    Visit visit, Laws.Choice base, Parameter parameter, List<Problem> problems) {
  public static void show(Visit visit) {
    visit.show("parameter", of(visit, List.of()));
  }

  public static void save(Visit visit) {
    ParameterPage page = of(visit, List.of());
    visit.note(page.parameter.name() + " = " + visit.field("value") + ", in " + page.base.key());
    Conflict.unlessSame(visit.field("seen"), page.seen(), "this parameter");
    try {
      String key =
          visit
              .services()
              .laws()
              .change(
                  visit.insurer(),
                  page.base,
                  visit.field("title"),
                  page.parameter,
                  visit.field("value"),
                  visit.field("source"));
      visit.redirect(
          Links.with(Links.of(visit.insurer()) + "/law", "regime", key),
          "The change is saved. A close under this regime is always pro-forma.");
    } catch (Refusal refusal) {
      visit
          .status(422)
          .show(
              "parameter",
              of(
                  visit,
                  refusal.problems().stream()
                      .map(problem -> new Problem(Location.NOWHERE, problem.message()))
                      .toList()));
    }
  }

  public Parameter.Dated latest() {
    return parameter.values().get(parameter.values().size() - 1);
  }

  public String seen() {
    return Disk.fingerprint(latest().text() + latest().source());
  }

  private static ParameterPage of(Visit visit, List<Problem> problems) {
    Laws.Choice base = LawPage.chosen(visit);
    return new ParameterPage(
        visit,
        base,
        Optional.ofNullable(
                visit
                    .services()
                    .laws()
                    .load(visit.insurer(), base.key())
                    .parameters()
                    .get(visit.field("parameter")))
            .orElseThrow(Absent::new),
        problems);
  }
}
