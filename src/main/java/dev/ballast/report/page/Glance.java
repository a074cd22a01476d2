package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.EFFECT;
import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.report.Shortlist;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Waterfall;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The report's first screen: the position with and without the VA.
 *
 * @param alarms the findings that must be shown prominently
 * @param barring how many findings keep the result pro-forma
 * @param given how many figures the undertaking supplied
 */
public record Glance(
    List<Tile> tiles, List<Finding> alarms, long barring, long given, List<PageBlock> blocks) {

  /** A headline number, with a line that says what it means. */
  public record Tile(String label, PageCell value, String meaning, boolean breached) {}

  static Glance of(ShownFigures figures) {
    Result result = figures.result();
    BasesTable table =
        new BasesTable(figures, "Own funds against the capital requirements")
            .row(Weight.TOTAL, "ratio.scr")
            .row(Weight.PART, "own-funds.eligible-scr", "Eligible own funds", "")
            .row(Weight.PART, "scr", "Solvency capital requirement", "")
            .row(Weight.TOTAL, "ratio.mcr")
            .row(Weight.PART, "own-funds.eligible-mcr", "Eligible own funds", "")
            .row(Weight.PART, "mcr", "Minimum capital requirement", "")
            .row(Weight.PLAIN, "own-funds.basic")
            .row(Weight.PLAIN, "technical-provisions")
            .row(Weight.PLAIN, "excess-of-assets");
    List<PageBlock> blocks = new ArrayList<>();
    List<PageBlock> va = new ArrayList<>(bridge(figures));
    va.addAll(VaChapter.summary(figures));
    blocks.add(new PageBlock.Abreast(table.blocks(""), va));
    blocks.addAll(withoutMeasures(figures));
    return new Glance(
        tiles(figures),
        Shortlist.findings(result.findings().stream().filter(Glance::isAlarm).toList()),
        result.findings().stream().filter(Finding::barsFiling).count(),
        result.figures().values().stream().filter(Figure::isGiven).count(),
        blocks);
  }

  /** The positions that leave out, one after another, the other measures that the close uses. */
  private static List<PageBlock> withoutMeasures(ShownFigures figures) {
    List<PageBlock> blocks = new ArrayList<>();
    for (FigureNames.Omission omission : FigureNames.OMISSIONS) {
      BasesTable table =
          new BasesTable(
              figures, (blocks.isEmpty() ? "Without " : "Also without ") + omission.what());
      Stream.of("ratio.scr", "own-funds.eligible-scr", "scr", "ratio.mcr", "technical-provisions")
          .forEach(name -> table.in(omission.prefix(), name));
      blocks.addAll(table.blocks("Outside these tables, both bases use " + omission.what() + "."));
    }
    return blocks;
  }

  private static boolean isAlarm(Finding finding) {
    return finding.severity() == Finding.Severity.ERROR || finding.code().contains("-not-covered");
  }

  private static List<Tile> tiles(ShownFigures figures) {
    return List.of(
        ratio(
            figures,
            WITH,
            "SCR ratio with the VA",
            "Eligible own funds over the solvency capital requirement (SCR)"),
        ratio(
            figures,
            WITHOUT,
            "Without the VA",
            "The same calculation, with liabilities discounted at the basic rates"),
        new Tile(
            "Effect of the VA",
            figures.change(figures.effect("", "ratio.scr")),
            "What the volatility adjustment (VA) to the discount rates does to the ratio",
            false));
  }

  private static Tile ratio(ShownFigures figures, String basis, String label, String meaning) {
    Optional<Figure> ratio = figures.find(basis + "ratio.scr");
    return new Tile(
        label, figures.cell(ratio), meaning, ratio.filter(r -> r.value() < 1).isPresent());
  }

  /** Splits the VA's effect on the ratio, unless a ratio is given and so has no parts. */
  private static List<PageBlock> bridge(ShownFigures figures) {
    List<Figure> parts =
        Stream.of(
                figures.find(WITHOUT + "ratio.scr").filter(ratio -> !ratio.isGiven()),
                figures.find(WITH + "ratio.scr").filter(ratio -> !ratio.isGiven()),
                figures.effect("", "ratio.scr"),
                figures.difference(
                    EFFECT + "own-funds.eligible-scr",
                    "with VA - without VA",
                    WITH + "own-funds.eligible-scr",
                    WITHOUT + "own-funds.eligible-scr"),
                figures.find(WITHOUT + "scr").filter(scr -> scr.value() > 0))
            .flatMap(Optional::stream)
            .toList();
    if (parts.size() < 5) {
      return List.of();
    }
    Figure effect = parts.get(2);
    Figure funds = parts.get(3);
    Figure scr = parts.get(4);
    Figure byFunds =
        figures.derive(
            EFFECT + "ratio.scr.by-own-funds",
            funds.value() / scr.value(),
            Unit.RATE,
            "effect of the VA on eligible own funds / SCR without VA",
            List.of(funds, scr));
    Figure byScr =
        figures.derive(
            EFFECT + "ratio.scr.by-scr",
            effect.value() - byFunds.value(),
            Unit.RATE,
            "effect of the VA on the ratio - the part through own funds",
            List.of(effect, byFunds));
    Waterfall chart =
        Waterfall.of("How the VA moves the SCR ratio", ChartAxis.percent(""))
            .total("Without VA", ChartValue.of(parts.get(0)))
            .step("Change in own funds", ChartValue.of(byFunds))
            .step("Change in the SCR", ChartValue.of(byScr))
            .total("With VA", ChartValue.of(parts.get(1)))
            .threshold("SCR covered", 1);
    return List.of(
        new PageBlock.Drawn(
            chart, "Steps are in points. Own funds are changed first, then the SCR."));
  }
}
