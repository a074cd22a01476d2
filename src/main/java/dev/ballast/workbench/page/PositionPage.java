package dev.ballast.workbench.page;

import dev.ballast.model.AssetClass;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.table.Spelling;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report under any regime, and the analyses that go with it. */
public record PositionPage(Visit visit, View view, String regime, Panel panel) {
  /** One tab of the page. */
  public enum View {
    REPORT(
        Task.CLOSE,
        "Report",
        "Close the quarter",
        "The solvency position with and without the VA. Any number in it opens its trace."),
    BRIDGE(
        Task.BRIDGE,
        "Bridge",
        "Calculate the bridge",
        "What takes the ratio from the case's regime to the one chosen here, step by step. With the"
            + " case's own regime chosen, the bridge runs through every regime that is or will be"
            + " law."),
    SENSITIVITIES(
        Task.SENSITIVITIES,
        "Sensitivities",
        "Run the stresses",
        "The position under each stress, with a liquidity plan and a projection."),
    WHAT_IFS(
        Task.WHAT_IFS,
        "What-ifs",
        "Close the what-ifs",
        "A full close after each set of changes, side by side with the base."),
    CONTRIBUTIONS(
        Task.CONTRIBUTIONS,
        "Contributions",
        "Calculate the contributions",
        "Each holding's share of the SCR and of the CSSR, and the switches that help most.");

    public final Task task;
    public final String title;
    public final String verb;
    public final String about;

    View(Task task, String title, String verb, String about) {
      this.task = task;
      this.title = title;
      this.verb = verb;
      this.about = about;
    }
  }

  public static void show(Visit visit) {
    View view =
        Stream.of(View.values())
            .filter(each -> Names.of(each).equals(visit.field("view")))
            .findFirst()
            .orElse(View.REPORT);
    visit.show(
        "position",
        new PositionPage(
            visit, view, visit.field("regime"), Panel.of(visit, view.task, visit.field("regime"))));
  }

  /** Adds a what-if that switches between classes of asset, pays a dividend, or both. */
  public static void addWhatIf(Visit visit) {
    Map<String, Object> whatIf = new LinkedHashMap<>(Map.of("title", visit.field("title")));
    if (!visit.field("sell").isEmpty() || !visit.field("buy-more").isEmpty()) {
      Stream.of("sell", "buy-more")
          .filter(side -> !visit.field(side).isEmpty())
          .forEach(
              side ->
                  whatIf.put(
                      side,
                      List.of(
                          new TreeMap<>(
                              Map.of(
                                  "class",
                                  visit.field(side),
                                  "amount",
                                  amount(visit, "amount"))))));
    }
    if (!visit.field("dividend").isEmpty()) {
      whatIf.put("dividend", amount(visit, "dividend"));
    }
    if (visit.field("title").isEmpty() || whatIf.size() == 1) {
      throw new Refusal("A what-if needs a title, and a trade or a dividend.");
    }
    visit.note(visit.field("title"));
    visit
        .quarter()
        .edit(
            edit -> {
              YamlDocument file = edit.yaml(Task.CHANGES);
              file.set(
                  whatIf,
                  "what-ifs",
                  IntStream.iterate(1, n -> n + 1)
                      .mapToObj(n -> "what-if-" + n)
                      .filter(id -> file.get("what-ifs", id) == null)
                      .findFirst()
                      .orElseThrow());
            });
    visit
        .services()
        .jobs()
        .start(visit.services().tasks().of(Task.WHAT_IFS, visit.quarter(), visit.field("regime")));
    visit.redirect(
        visit.link("position", "view", Names.of(View.WHAT_IFS), "regime", visit.field("regime")));
  }

  public List<Laws.Choice> regimes() {
    return visit.services().laws().choices(visit.insurer());
  }

  public List<String> classes() {
    return Stream.of(AssetClass.values())
        .filter(kind -> kind != AssetClass.BY_CIC)
        .map(Names::of)
        .toList();
  }

  private static String amount(Visit visit, String field) {
    try {
      Spelling.amount(visit.field(field));
      return visit.field(field);
    } catch (IllegalArgumentException e) {
      throw new Refusal("The " + field + ": " + e.getMessage());
    }
  }
}
