package dev.ballast.evidence;

import dev.ballast.close.Calculator;
import dev.ballast.close.VaSource;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Scope;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.report.page.PageBlock;
import dev.ballast.report.page.PageCell;
import dev.ballast.report.page.PageTable;
import dev.ballast.report.page.PageTable.Weight;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The undertaking's bonds against EIOPA's reference portfolio: mix, quality, duration and spread.
 */
final class PortfolioChapter {
  private static final String GOVERNMENT = "Government";
  private static final String UNRATED = "Corporate, unrated";

  /** One of the undertaking's bonds or a model bond, with its share of its portfolio. */
  private record Slice(String kind, double share, double duration) {}

  private PortfolioChapter() {}

  static PageBlock.Chapter of(Case subject, Regime regime, Pack pack, Calculator calculator) {
    CloseContext context = calculator.open(subject, regime, VaSource.REGIME).context();
    Bonds bonds = Valuation.of(Scope.SHARED, context, new Liabilities(context), false).bonds();
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency :
        subject.groups().items().stream()
            .filter(Group::va)
            .map(Group::currency)
            .distinct()
            .sorted()
            .toList()) {
      try {
        ReferencePortfolio reference = subject.market().portfolios().get(currency);
        if (reference != null && !bonds.in(currency).isEmpty()) {
          blocks.add(
              compare(
                  currency, own(context, bonds.in(currency)), slices(reference), reference, pack));
        }
      } catch (Refusal refusal) {
        blocks.add(
            new PageBlock.Prose(
                "The bonds in " + currency + " cannot be compared. " + refusal.problems().get(0)));
      }
    }
    return PageBlock.Chapter.of(
        "portfolio",
        "Own portfolio against the reference portfolio",
        "The VA assumes that the undertaking invests like EIOPA's reference portfolio. Shares are"
            + " of bonds and loans alone, by market value, without unit-linked assets. Corporate is"
            + " all that is not government. Durations are in years; step 0 is the best credit"
            + " quality.",
        blocks);
  }

  private static List<Slice> own(CloseContext context, Rows<Bond> bonds) {
    double total = bonds.sum(bond -> bond.asset().marketValue());
    return bonds.items().stream()
        .map(
            bond ->
                new Slice(
                    bond.asset().assetClass() == AssetClass.GOVERNMENT
                        ? GOVERNMENT
                        : context
                            .step(bond.asset().quality())
                            .map(step -> corporate(Integer.toString(step.fact().step())))
                            .orElse(UNRATED),
                    bond.asset().marketValue() / total,
                    bond.modifiedDuration()))
        .toList();
  }

  private static List<Slice> slices(ReferencePortfolio portfolio) {
    return portfolio.holdings().stream()
        .map(
            holding ->
                new Slice(
                    kind(holding),
                    weight(portfolio, holding.part()) * holding.share(),
                    holding.duration()))
        .toList();
  }

  /** A country in the corporate part stands for its regional governments. */
  private static String kind(Holding holding) {
    int step = holding.bond().indexOf('_') + 1;
    return holding.part() == Part.GOVERNMENT || step == 0
        ? GOVERNMENT
        : corporate(holding.bond().substring(step));
  }

  private static String corporate(String step) {
    return "Corporate, step " + step;
  }

  private static double weight(ReferencePortfolio portfolio, Part part) {
    return portfolio.weight(part) / (portfolio.governmentWeight() + portfolio.corporateWeight());
  }

  private static PageBlock compare(
      String currency,
      List<Slice> own,
      List<Slice> model,
      ReferencePortfolio reference,
      Pack pack) {
    PageTable table =
        PageTable.of(
            currency,
            List.of("", "Own share", "Reference share", "Own duration", "Reference duration"));
    Stream.concat(own.stream(), model.stream())
        .filter(slice -> slice.share() > 0)
        .map(Slice::kind)
        .distinct()
        .sorted(Comparator.comparing(kind -> kind.equals(GOVERNMENT) ? "" : kind))
        .forEach(kind -> row(table, Weight.PLAIN, kind, only(kind, own), only(kind, model)));
    row(table, Weight.TOTAL, "All bonds and loans", own, model);
    return new PageBlock.Tabulated(table, spreads(currency, reference, pack));
  }

  /**
   * Compares the two risk-corrected spreads. Both are weighted over bonds alone, whatever weights
   * the regime uses for the VA.
   */
  private static String spreads(String currency, ReferencePortfolio reference, Pack pack) {
    Figure own = pack.analysis().figures().get("earning." + currency + ".risk-corrected-spread");
    boolean known =
        pack.analysis().findings().stream()
            .noneMatch(finding -> finding.code().equals("spread-not-known"));
    String text =
        own == null || !known
            ? "The own bonds' risk-corrected spread could not be calculated."
            : "By price, the own bonds' risk-corrected spread is " + points(own.value()) + ".";
    double spread = 0;
    for (Part part : Part.values()) {
      String id = "portfolio." + currency + "." + Names.of(part);
      if (!pack.close()
          .figures()
          .keySet()
          .containsAll(List.of(id + ".spread", id + ".correction"))) {
        return text + " The close does not have that of the reference bonds.";
      }
      spread +=
          weight(reference, part)
              * (pack.close().value(id + ".spread") - pack.close().value(id + ".correction"));
    }
    return text + " That of the reference bonds, with these shares, is " + points(spread) + ".";
  }

  private static String points(double spread) {
    return PageCell.number(10_000 * spread, 1) + "\u00a0bp";
  }

  private static List<Slice> only(String kind, List<Slice> slices) {
    return slices.stream().filter(slice -> slice.kind().equals(kind)).toList();
  }

  private static void row(
      PageTable table, Weight weight, String label, List<Slice> own, List<Slice> model) {
    table.row(
        weight,
        Stream.of(
                label,
                PageCell.number(100 * share(own), 1) + "%",
                PageCell.number(100 * share(model), 1) + "%",
                duration(own),
                duration(model))
            .map(PageCell::of)
            .toList(),
        "");
  }

  private static double share(List<Slice> slices) {
    return slices.stream().mapToDouble(Slice::share).sum();
  }

  private static String duration(List<Slice> slices) {
    return share(slices) == 0
        ? "–"
        : PageCell.number(
            slices.stream().mapToDouble(slice -> slice.share() * slice.duration()).sum()
                / share(slices),
            1);
  }
}
