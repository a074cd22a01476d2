package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.report.page.PageTable.Weight;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The chapters on the obligations that the VA applies to, and on the two undertaking-specific
 * ratios that scale it: the CSSR and the BRA.
 */
final class ScopeChapters {
  private ScopeChapters() {}

  static PageBlock.Chapter obligations(ShownFigures figures, Case subject) {
    PageTable table =
        PageTable.of(
                "Best estimates, " + figures.money(),
                List.of("Group", "Line", "Measure", "VA", "With VA", "Without VA"))
            .textColumns(3);
    Map<String, List<Group>> books =
        subject.groups().items().stream()
            .collect(
                Collectors.groupingBy(
                    group -> group.currency() + "." + group.country(),
                    TreeMap::new,
                    Collectors.toList()));
    books.forEach(
        (key, groups) -> {
          table.group(key.replace(".", " business sold in "));
          ShownGroups listed = new ShownGroups(figures, groups.stream().map(Group::name).toList());
          for (Group group :
              groups.stream().filter(each -> listed.shown().contains(each.name())).toList()) {
            table.row(
                Weight.PLAIN,
                List.of(
                    PageCell.of(group.name()),
                    PageCell.of(Names.of(group.line())),
                    PageCell.of(
                        group.va()
                            ? "VA"
                            : group.matchingAdjustment() != 0 ? "Matching adjustment" : "None"),
                    group.va() ? figures.cell(figures.find("va." + key)) : PageCell.EMPTY,
                    figures.cell(figures.find(ShownFigures.WITH + "best-estimate." + group.name())),
                    figures.cell(
                        figures.find(ShownFigures.WITHOUT + "best-estimate." + group.name()))),
                "");
          }
          if (!listed.isWhole()) {
            table.row(
                Weight.PLAIN,
                total(
                    listed.label(),
                    basis ->
                        figures.cell(
                            listed.others(
                                basis + "best-estimate-of-other-groups." + key,
                                basis + "best-estimate."))),
                listed.note());
          }
          if (groups.size() > 1 && books.size() > 1) {
            table.row(
                Weight.TOTAL,
                total("Together", basis -> figures.cell(sum(figures, basis, key, groups))),
                "");
          }
        });
    table.row(
        Weight.TOTAL,
        total("Balance sheet", basis -> figures.cell(figures.find(basis + "best-estimate"))),
        "");
    return PageBlock.Chapter.of(
        "obligations",
        "Obligations by currency and country",
        "The currency of an obligation and the country in which it was sold decide its VA. Amounts"
            + " are gross of reinsurance, in the reporting currency.",
        books.isEmpty() ? List.of() : List.of(new PageBlock.Tabulated(table, "")));
  }

  private static List<PageCell> total(String label, Function<String, PageCell> amount) {
    return List.of(
        PageCell.of(label),
        PageCell.EMPTY,
        PageCell.EMPTY,
        PageCell.EMPTY,
        amount.apply(ShownFigures.WITH),
        amount.apply(ShownFigures.WITHOUT));
  }

  private static Optional<Figure> sum(
      ShownFigures figures, String basis, String key, List<Group> groups) {
    return figures.sum(
        basis + "best-estimate-sold." + key,
        "sum over the groups",
        groups.stream().map(group -> basis + "best-estimate." + group.name()).toList());
  }

  static PageBlock.Chapter cssr(ShownFigures figures, Valuation valuation) {
    Case subject = valuation.context().subject();
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency : figures.currencies("cssr.", "\\.pvbp-assets")) {
      String id = "cssr." + currency;
      PageTable table =
          PageTable.of(
              currency + " at " + PageFrame.date(subject.date()), List.of(figures.money(), ""));
      row(
          table,
          figures,
          Weight.PLAIN,
          "Shift in spreads and in the VA",
          figures.find(id + ".notional-va"));
      for (String side : List.of("assets", "liabilities")) {
        table.group(side.equals("assets") ? "Fixed-income assets" : "Best estimate");
        figures
            .find(id + ".pvbp-" + side)
            .ifPresent(
                pvbp -> {
                  figures.inputs(pvbp).stream()
                      .filter(input -> input.unit() == Unit.AMOUNT)
                      .forEach(
                          input ->
                              row(
                                  table,
                                  figures,
                                  Weight.PLAIN,
                                  input.id().endsWith("-at-notional-va")
                                      ? "After the shift"
                                      : "Before the shift",
                                  Optional.of(input)));
                  table.row(
                      Weight.TOTAL,
                      List.of(
                          PageCell.of(
                              "Price value of a basis point (PVBP), in "
                                  + subject.undertaking().currency()),
                          PageCell.of(pvbp, PageCell.number(pvbp.value() / 10_000, 0))),
                      "fall in value / the shift in basis points");
                });
      }
      row(table, figures, Weight.TOTAL, "Ratio", figures.find(id));
      blocks.add(new PageBlock.Tabulated(table, ""));
    }
    blocks.addAll(CssrAssets.of(figures, valuation));
    blocks.addAll(obligationsCounted(figures, subject));
    return PageBlock.Chapter.of(
        "cssr",
        "Credit spread sensitivity ratio",
        "The ratio cuts the VA where the assets respond less to spreads than the best estimate does"
            + " to the VA. Both are revalued in full.",
        blocks);
  }

  private static List<PageBlock> obligationsCounted(ShownFigures figures, Case subject) {
    PageTable table =
        PageTable.of(
            "The obligations that are counted",
            List.of(figures.money(), "Before the shift", "After the shift"));
    for (String currency : figures.currencies("cssr.", "\\.liabilities-at-notional-va\\..+")) {
      String before = ShownFigures.WITHOUT + "non-unit-value";
      String after = "cssr." + currency + ".liabilities-at-notional-va";
      ShownGroups groups =
          new ShownGroups(
              figures,
              subject
                  .groups()
                  .where(each -> each.currency().equals(currency))
                  .map(Group::name)
                  .items());
      for (String group : groups.shown()) {
        table.row(
            Weight.PLAIN,
            List.of(
                PageCell.of(group),
                figures.cell(figures.find(before + "." + group)),
                figures.cell(figures.find(after + "." + group))),
            "");
      }
      if (!groups.isWhole()) {
        table.row(
            Weight.PLAIN,
            List.of(
                PageCell.of(groups.label()),
                figures.cell(groups.others(before + "-of-other-groups." + currency, before + ".")),
                figures.cell(groups.others(after + "-of-other-groups", after + "."))),
            groups.note());
      }
      table.row(
          Weight.TOTAL,
          List.of(
              PageCell.of("Best estimate in " + currency),
              figures.cell(figures.find(before + "-in." + currency)),
              figures.cell(figures.find(after))),
          "");
    }
    return table.rows().isEmpty()
        ? List.of()
        : List.of(
            new PageBlock.Tabulated(
                table,
                "These are the cash flows' values on the basic curve, gross of reinsurance. Unit"
                    + " values do not move with the VA, and are left out."));
  }

  static PageBlock.Chapter bra(ShownFigures figures, Case subject) {
    List<PageBlock> blocks = new ArrayList<>();
    subject
        .bra()
        .forEach(
            (currency, request) -> {
              if (figures.find("bra." + currency).isEmpty()) {
                return;
              }
              PageTable table =
                  PageTable.of(
                      currency
                          + (request.approved() == null
                              ? ", not approved"
                              : ", approved on " + PageFrame.date(request.approved())),
                      List.of("Quarter", "Own spread", "Reference spread", "Applied"));
              request
                  .history()
                  .forEach(
                      quarter ->
                          table.row(
                              PageFrame.date(quarter.date()),
                              points(quarter.ownRcs()),
                              points(quarter.referenceRcs()),
                              quarter.applied() ? "yes" : "no"));
              table.row(
                  Weight.TOTAL,
                  List.of(
                      PageCell.of(PageFrame.date(subject.date())),
                      figures.cell(
                          figures
                              .find("case." + Bra.key(currency) + ".own-rcs")
                              .or(() -> figures.find("own-rcs." + currency))),
                      figures.cell(figures.find("rcs." + currency)),
                      PageCell.of(
                          figures
                              .find("bra." + currency + ".applied")
                              .map(applied -> applied.value() == 1 ? "yes" : "no")
                              .orElse("–"))),
                  "");
              Figure factor = figures.result().figure("bra." + currency);
              blocks.add(
                  new PageBlock.Tabulated(
                      table,
                      "The factor is " + figures.text(factor) + ": " + factor.formula() + "."));
            });
    return PageBlock.Chapter.of(
        "bra",
        "Undertaking-specific adjustment",
        "The adjustment (BRA) scales the risk-corrected spread by that of the undertaking's own"
            + " bonds. Whether it may be used depends on the quarters before.",
        blocks);
  }

  private static String points(double spread) {
    return Numbers.brief(spread * 10_000, 1).replace('-', '−') + "\u00a0bp";
  }

  private static void row(
      PageTable table, ShownFigures figures, Weight weight, String label, Optional<Figure> figure) {
    figure.ifPresent(
        shown ->
            table.row(weight, List.of(PageCell.of(label), figures.cell(figure)), shown.formula()));
  }
}
