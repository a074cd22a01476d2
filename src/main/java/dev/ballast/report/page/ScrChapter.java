package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.report.chart.BarChart;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.Waterfall;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The SCR from its modules, and the MCR. A total's rows are its inputs in the trace, so they add up
 * to it whatever modules a case has.
 */
final class ScrChapter {
  private static final String INTRODUCTION =
      "The SCR is the loss of own funds that the undertaking must be able to bear. The risks are"
          + " not simply added, as they do not all strike at once, and part of a loss would fall on"
          + " discretionary benefits and on tax.";
  private static final String BASIC = "scr.basic";
  private static final String BEFORE_ADD_ON = "scr.before-add-on";
  private static final String DIVERSIFICATION = ".diversification";

  private final ShownFigures figures;

  private ScrChapter(ShownFigures figures) {
    this.figures = figures;
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    return PageBlock.Chapter.of(
        "scr", "Capital requirements", INTRODUCTION, new ScrChapter(figures).blocks());
  }

  private List<PageBlock> blocks() {
    BasesTable table = new BasesTable(figures, "The SCR from its modules");
    diversified(table, BASIC).row(Weight.TOTAL, BASIC);
    adjustments().forEach(name -> table.row(Weight.PLAIN, name));
    table
        .row(Weight.TOTAL, "scr")
        .besides("scr.health", "scr.non-life", "scr.intangible", "scr.add-on");
    List<PageBlock> blocks = new ArrayList<>();
    blocks.add(new PageBlock.Abreast(table.blocks(""), waterfall()));
    blocks.addAll(module("scr.market"));
    blocks.addAll(module("scr.life"));
    Stream.of("scr.non-life", "scr.health", "scr.health.nslt", "scr.health.slt")
        .filter(name -> !charges(name).isEmpty())
        .forEach(name -> blocks.addAll(module(name)));
    BasesTable mcr = new BasesTable(figures, "The MCR");
    Stream.of("mcr.linear", "mcr.combined", "mcr.absolute-floor")
        .forEach(name -> mcr.row(Weight.PLAIN, name));
    blocks.add(
        new PageBlock.Abreast(
            mcr.explained("mcr").besides("mcr.life", "mcr.non-life").blocks(""), List.of()));
    return blocks;
  }

  /**
   * The items between the basic SCR and the SCR. The subtotal before an add-on is listed only if it
   * is given.
   */
  private List<String> adjustments() {
    return Stream.of(BEFORE_ADD_ON, "scr")
        .flatMap(total -> charges(total).stream())
        .filter(
            name ->
                !name.equals(BASIC)
                    && (!name.equals(BEFORE_ADD_ON) || figures.parts(name).isEmpty()))
        .distinct()
        .toList();
  }

  private List<String> charges(String total) {
    return figures.parts(total).stream()
        .filter(
            name ->
                figures
                    .find(WITH, name)
                    .or(() -> figures.find(WITHOUT, name))
                    .filter(ScrChapter::isAmount)
                    .isPresent())
        .filter(name -> !figures.isNil(name))
        .toList();
  }

  private static boolean isAmount(Figure figure) {
    return figure.unit() == Unit.AMOUNT;
  }

  /** Adds rows for a total's charges, and one for their diversification benefit. */
  private BasesTable diversified(BasesTable table, String total) {
    for (String basis : List.of(WITH, WITHOUT)) {
      figures
          .find(basis + total)
          .filter(figure -> !figure.inputs().isEmpty())
          .ifPresent(this::deriveDiversification);
    }
    charges(total).forEach(name -> table.row(Weight.PLAIN, name));
    return table.row(Weight.PLAIN, total + DIVERSIFICATION, "Diversification", "");
  }

  private void deriveDiversification(Figure total) {
    List<Figure> charges = figures.inputs(total).stream().filter(ScrChapter::isAmount).toList();
    figures.derive(
        total.id() + DIVERSIFICATION,
        total.value() - charges.stream().mapToDouble(Figure::value).sum(),
        Unit.AMOUNT,
        "the total - the sum of its charges",
        Stream.concat(Stream.of(total), charges.stream()).toList());
  }

  private List<PageBlock> waterfall() {
    if (figures.find(WITH + "scr").filter(scr -> !scr.isGiven()).isEmpty()) {
      return List.of();
    }
    Waterfall chart = Waterfall.of("The SCR with the VA", figures.moneyAxis());
    if (figures.find(WITH + BASIC + DIVERSIFICATION).isPresent()) {
      charges(BASIC).forEach(name -> chart.step(label(name, WITH), value(WITH, name)));
      chart.step("Diversification", value(WITH, BASIC + DIVERSIFICATION));
    }
    chart.total(label(BASIC, WITH), value(WITH, BASIC));
    adjustments().forEach(name -> chart.step(label(name, WITH), value(WITH, name)));
    return List.of(new PageBlock.Drawn(chart.total("SCR", value(WITH, "scr")), ""));
  }

  private List<PageBlock> module(String name) {
    List<String> charges = charges(name);
    String label = FigureNames.label(name);
    if (charges.isEmpty()) {
      BasesTable whole =
          new BasesTable(figures, label).row(Weight.TOTAL, name).besides(name + "-net");
      return figures.isNil(name + "-net")
          ? List.of()
          : List.of(new PageBlock.Abreast(whole.blocks(""), List.of()));
    }
    BasesTable table = diversified(new BasesTable(figures, label), name).row(Weight.TOTAL, name);
    if (!name.equals("scr.non-life")) {
      table.besides(name.replaceFirst("^scr\\.\\w+", "$0-net"));
    }
    BarChart chart =
        BarChart.of(
                label + " before diversification",
                figures.moneyAxis(),
                charges.stream().map(charge -> label(charge, WITH, WITHOUT)).toList())
            .series(
                "With VA", Ink.NAVY, charges.stream().map(charge -> value(WITH, charge)).toList())
            .series(
                "Without VA",
                Ink.GREY,
                charges.stream().map(charge -> value(WITHOUT, charge)).toList());
    return List.of(
        new PageBlock.Abreast(table.blocks(""), List.of(new PageBlock.Drawn(chart, ""))));
  }

  private String label(String name, String... bases) {
    boolean given =
        Stream.of(bases)
            .anyMatch(basis -> figures.find(basis, name).filter(Figure::isGiven).isPresent());
    return FigureNames.label(name) + (given ? " (given)" : "");
  }

  private ChartValue value(String basis, String name) {
    return ShownFigures.value(figures.find(basis, name));
  }
}
