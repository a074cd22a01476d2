package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Waterfall;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The VA of each currency, built up step by step. A step's formula is the one that its rule gave.
 */
final class VaChapter {
  private static final String INTRODUCTION =
      "The VA is added to the rates at which liabilities are discounted. It starts from the spread"
          + " that a reference portfolio of bonds earns over those rates, takes off the part that"
          + " pays for credit risk, and passes on a share of the rest. Business sold in a country"
          + " whose bonds are under stress can get an addition. A basis point (bp) is 0.01%.";
  private final ShownFigures figures;
  private final String currency;
  private final String rcs;
  private final List<String> countries;

  private VaChapter(ShownFigures figures, String currency) {
    this.figures = figures;
    this.currency = currency;
    this.rcs = "rcs." + currency;
    this.countries = figures.countries("va." + currency + ".", "");
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency : currencies(figures)) {
      blocks.addAll(new VaChapter(figures, currency).blocks());
    }
    return PageBlock.Chapter.of("va", "Volatility adjustment", INTRODUCTION, blocks);
  }

  /** A table of each VA that the close uses, without its steps; empty if it uses none. */
  static List<PageBlock> summary(ShownFigures figures) {
    PageTable table = PageTable.of("", List.of("The VA used", ""));
    for (String currency : currencies(figures)) {
      VaChapter chapter = new VaChapter(figures, currency);
      for (String country : chapter.countries) {
        table.row(
            Weight.PLAIN,
            List.of(
                PageCell.of(currency + " business sold in " + country),
                figures.cell(figures.find(chapter.va(country)))),
            "");
      }
    }
    return table.rows().isEmpty() ? List.of() : List.of(new PageBlock.Tabulated(table, ""));
  }

  private static List<String> currencies(ShownFigures figures) {
    return figures.currencies("va.", "\\.[A-Z]{2}");
  }

  private List<PageBlock> blocks() {
    List<PageBlock> blocks = new ArrayList<>();
    blocks.add(new PageBlock.Subheading(currency + " business"));
    if (countries.stream().anyMatch(this::isComparison)) {
      blocks.add(
          new PageBlock.Prose(
              "The close uses the VA that EIOPA publishes. The steps before it calculate the VA"
                  + " again from the case's spreads, for comparison only."));
    } else if (figures.find(rcs).isEmpty()
        && countries.stream()
            .anyMatch(country -> figures.find(va(country) + ".published").isPresent())) {
      blocks.add(
          new PageBlock.Prose(
              "The close uses the VA that EIOPA publishes. EIOPA does not publish the spreads"
                  + " behind it, so the steps from spread to VA are shown only if the case has a"
                  + " table of spreads."));
    }
    blocks.add(new PageBlock.Abreast(spread(), ratios()));
    countries.forEach(country -> blocks.add(new PageBlock.Abreast(sale(country), chart(country))));
    return blocks;
  }

  private List<PageBlock> spread() {
    PageTable steps = steps("The spread");
    step(steps, Weight.PLAIN, rcs + ".portfolio-spread");
    step(steps, Weight.PLAIN, rcs + ".portfolio-correction");
    step(steps, Weight.TOTAL, rcs);
    return blocks(steps);
  }

  private List<PageBlock> ratios() {
    PageTable steps = steps("The share that is passed on");
    String ratio = "application-ratio." + currency;
    List<Figure> factors = figures.find(ratio).map(figures::inputs).orElse(List.of());
    if (factors.size() > 1) {
      factors.forEach(factor -> step(steps, Weight.PLAIN, factor.id()));
    }
    step(steps, Weight.TOTAL, ratio);
    step(steps, Weight.PLAIN, "bra." + currency);
    return blocks(steps);
  }

  private List<PageBlock> sale(String country) {
    String va = va(country);
    PageTable steps = steps("Sold in " + country);
    step(steps, Weight.PLAIN, va + ".currency-part");
    step(steps, Weight.PLAIN, va + ".country-part");
    if (figures.find(va + ".country-part").isPresent()) {
      step(steps, Weight.PART, rcs + "." + country);
      step(steps, Weight.PART, va + ".omega");
    }
    step(steps, Weight.PLAIN, va + ".calculated");
    step(steps, Weight.PLAIN, va + ".published");
    if (!figures.isNil(va + ".effect-of-edits")) {
      step(steps, Weight.PLAIN, va + ".effect-of-edits");
    }
    step(steps, Weight.TOTAL, va);
    return blocks(steps);
  }

  private static PageTable steps(String heading) {
    return PageTable.of("", List.of(heading, ""));
  }

  private void step(PageTable steps, Weight weight, String id) {
    Optional<Figure> figure = figures.find(id);
    String label = FigureNames.label(id);
    figure
        .map(Figure::formula)
        .map(formula -> formula.equalsIgnoreCase("the " + label) ? "" : formula)
        .ifPresent(
            note -> steps.row(weight, List.of(PageCell.of(label), figures.cell(figure)), note));
  }

  private static List<PageBlock> blocks(PageTable steps) {
    return steps.rows().isEmpty() ? List.of() : List.of(new PageBlock.Tabulated(steps, ""));
  }

  /** Whether the VA is calculated only for comparison with the published one. */
  private boolean isComparison(String country) {
    String va = va(country);
    return figures.find(va + ".published").isPresent()
        && figures.find(va + ".calculated").isPresent()
        && figures
            .find(va + ".effect-of-edits")
            .map(edits -> edits.inputs().isEmpty())
            .orElse(true);
  }

  private List<PageBlock> chart(String country) {
    String va = va(country);
    Optional<Figure> withheld =
        figures
            .find(va + ".currency-part")
            .filter(part -> !part.isGiven())
            .flatMap(
                part ->
                    figures.difference(
                        va + ".withheld", "currency part - risk-corrected spread", part.id(), rcs));
    if (withheld.isEmpty()) {
      return List.of();
    }
    // One scale for all the currency's countries.
    ChartAxis axis = ChartAxis.basisPoints("Basis points");
    for (String other : countries) {
      axis =
          axis.including(value(va(other)).value())
              .including(value(va(other) + ".calculated").value());
    }
    ChartValue correction = value(rcs + ".portfolio-correction");
    boolean bra = figures.find("bra." + currency).isPresent();
    Waterfall chart =
        Waterfall.of("From spread to VA: " + currency + " business sold in " + country, axis)
            .total("Portfolio spread", value(rcs + ".portfolio-spread"))
            .step("Risk correction", new ChartValue(-correction.value(), correction.figure()))
            .total("Risk-corrected spread", value(rcs))
            .step(
                bra ? "Application ratio and BRA" : "Application ratio",
                ShownFigures.value(withheld))
            .step("Country part", value(va + ".country-part"))
            .total("Calculated VA", value(va + ".calculated"))
            .total(isComparison(country) ? "VA used, as published" : "VA used", value(va));
    return List.of(new PageBlock.Drawn(chart, ""));
  }

  private ChartValue value(String id) {
    return ShownFigures.value(figures.find(id));
  }

  private String va(String country) {
    return "va." + currency + "." + country;
  }
}
