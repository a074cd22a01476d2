package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.report.chart.BarChart;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.page.PageTable.Weight;
import java.util.List;

/**
 * From the balance sheet to own funds, and their tiers. A total's rows are its inputs in the trace.
 */
final class OwnFundsChapter {
  private static final String INTRODUCTION =
      "Own funds are what is left of the assets once the liabilities are met, together with"
          + " subordinated debt. Their lower tiers count towards the requirements only up to a"
          + " limit.";
  private static final String BASIC = "own-funds.basic";
  private static final String ELIGIBLE = "own-funds.eligible-scr";
  private static final List<Ink> INKS = List.of(Ink.NAVY, Ink.SKY, Ink.TEAL, Ink.PLUM, Ink.OLIVE);

  private final ShownFigures figures;

  private OwnFundsChapter(ShownFigures figures) {
    this.figures = figures;
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    return PageBlock.Chapter.of(
        "own-funds", "Own funds", INTRODUCTION, new OwnFundsChapter(figures).blocks());
  }

  private List<PageBlock> blocks() {
    return List.of(
        new PageBlock.Abreast(tiers(), chart()),
        new PageBlock.Abreast(balanceSheet(), provisions()));
  }

  private List<PageBlock> tiers() {
    BasesTable table = new BasesTable(figures, "Eligible own funds by tier");
    for (String tier : figures.parts(ELIGIBLE)) {
      table.row(Weight.PLAIN, tier);
      if (tier.equals(ELIGIBLE + ".tier-1")) {
        figures.parts(tier).forEach(part -> table.unlessNil(Weight.PART, part));
      }
    }
    return table
        .row(Weight.TOTAL, ELIGIBLE)
        .row(Weight.PLAIN, "own-funds.eligible-mcr")
        .besides("own-funds.ancillary")
        .blocks("");
  }

  private List<PageBlock> chart() {
    BarChart chart =
        BarChart.of(
                "Eligible own funds against the SCR",
                figures.moneyAxis(),
                List.of(
                    "Own funds with VA", "SCR with VA", "Own funds without VA", "SCR without VA"))
            .stacked();
    List<String> tiers =
        figures.parts(ELIGIBLE).stream().filter(tier -> !figures.isNil(tier)).toList();
    for (int i = 0; i < tiers.size(); i++) {
      String tier = tiers.get(i);
      chart.series(
          FigureNames.label(tier),
          INKS.get(i % INKS.size()),
          List.of(
              funds(WITH, tier, false),
              ChartValue.NONE,
              funds(WITHOUT, tier, false),
              ChartValue.NONE));
    }
    List<ChartValue> given =
        List.of(
            funds(WITH, ELIGIBLE, true),
            ChartValue.NONE,
            funds(WITHOUT, ELIGIBLE, true),
            ChartValue.NONE);
    if (given.stream().anyMatch(value -> !value.figure().isEmpty())) {
      chart.series("Given, not split by tier", Ink.AMBER, given);
    }
    chart.series(
        "SCR",
        Ink.GREY,
        List.of(ChartValue.NONE, value(WITH, "scr"), ChartValue.NONE, value(WITHOUT, "scr")));
    return figures.isShared(ELIGIBLE) ? List.of() : List.of(new PageBlock.Drawn(chart, ""));
  }

  /**
   * A figure's value, but only if the basis's eligible own funds are given ({@code given} is true)
   * or calculated (it is false).
   */
  private ChartValue funds(String basis, String name, boolean given) {
    return figures.find(basis + ELIGIBLE).filter(total -> total.isGiven() == given).isPresent()
        ? value(basis, name)
        : ChartValue.NONE;
  }

  private List<PageBlock> balanceSheet() {
    BasesTable table = new BasesTable(figures, "From the balance sheet to basic own funds");
    List<String> totals = List.of("excess-before-tax", "excess-of-assets", BASIC);
    for (String total : totals) {
      List<String> parts = figures.parts(total);
      // An excess that is worked back from given own funds is no sum of the rows above it.
      if (!parts.contains(BASIC)) {
        for (String part : parts) {
          if (isDeducted(part, total)) {
            table.less(part);
          } else if (!totals.contains(part)) {
            table.unlessNil(Weight.PLAIN, part);
          }
        }
      }
      table.explained(total);
    }
    return table.blocks("");
  }

  private static boolean isDeducted(String part, String total) {
    return total.equals(BASIC)
        ? !part.matches("excess-of-assets|subordinated-debt")
        : part.matches(
            ".*other-liabilities|subordinated-debt.*|technical-provisions|deferred-tax|transitional");
  }

  private List<PageBlock> provisions() {
    BasesTable table = new BasesTable(figures, "Technical provisions");
    for (String part : figures.parts("technical-provisions")) {
      if (isDeducted(part, "technical-provisions")) {
        table.less(part);
      } else {
        table.unlessNil(Weight.PLAIN, part);
      }
      if (part.equals("best-estimate")) {
        table.groups(part);
      }
    }
    return table
        .explained("technical-provisions")
        .besides("transitional", "recoverables")
        .blocks("");
  }

  private ChartValue value(String basis, String name) {
    return ShownFigures.value(figures.find(basis, name));
  }
}
