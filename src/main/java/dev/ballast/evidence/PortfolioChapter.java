package dev.ballast.evidence;

import dev.ballast.facts.DebtPlace;
import dev.ballast.figure.Figure;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.report.MoneyScale;
import dev.ballast.report.page.PageBlock;
import dev.ballast.report.page.PageCell;
import dev.ballast.report.page.PageFrame;
import dev.ballast.report.page.PageTable;
import dev.ballast.report.page.PageTable.Weight;
import dev.ballast.va.DebtPlaces;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The undertaking's bonds against EIOPA's reference portfolio: mix, quality, duration and spread.
 */
final class PortfolioChapter {
  private static final String GOVERNMENT = "Government";
  private static final String ALL = "All that are compared";
  private static final String UNRATED = "Corporate, unrated";

  /** One of the undertaking's bonds or a model bond, with its value or its share as its weight. */
  private record Slice(String kind, double weight, double duration) {}

  private PortfolioChapter() {}

  static PageBlock.Chapter of(Pack pack, Valuation valuation) {
    Case subject = valuation.context().subject();
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency :
        subject.groups().items().stream()
            .filter(Group::va)
            .map(Group::currency)
            .distinct()
            .sorted()
            .toList()) {
      try {
        if (!valuation.bonds().in(currency).isEmpty()) {
          blocks.add(compare(currency, valuation, pack));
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

  /** The bonds are divided as the rules divide them for a VA on the own portfolio. */
  private static List<Slice> own(CloseContext context, DebtPlaces places, Rows<Bond> bonds) {
    return bonds.items().stream()
        .map(
            bond ->
                new Slice(
                    places.of(bond).part() == DebtPlace.Part.GOVERNMENT
                        ? GOVERNMENT
                        : context
                            .step(bond.asset().quality())
                            .map(step -> corporate(Integer.toString(step.fact().step())))
                            .orElse(UNRATED),
                    context.value(bond.asset()),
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

  private static PageBlock compare(String currency, Valuation valuation, Pack pack) {
    CloseContext context = valuation.context();
    DebtPlaces places = new DebtPlaces(context);
    Rows<Bond> held = valuation.bonds().in(currency);
    Predicate<Bond> outside = bond -> places.of(bond).part() == DebtPlace.Part.NONE;
    List<Slice> own = own(context, places, held.where(outside.negate()));
    Publication source =
        context
            .subject()
            .portfolioSet()
            .filter(set -> !context.subject().market().portfolios().containsKey(currency))
            .orElse(context.subject().market());
    ReferencePortfolio reference = source.portfolios().get(currency);
    List<Slice> model = reference == null ? List.of() : slices(reference);
    MoneyScale scale = MoneyScale.forScr(pack.close().value("with-va.scr"));
    DoubleFunction<String> money =
        amount -> PageCell.number(amount / scale.unit(), scale.decimals());
    PageTable table =
        PageTable.of(
            "Bonds and loans in " + currency,
            List.of(
                "",
                "Own, " + scale.of(pack.close().undertaking().currency()),
                "Own share",
                "Reference share",
                "Own duration",
                "Reference duration"));
    BiConsumer<String, Predicate<Slice>> row =
        (label, test) ->
            table.row(
                label.equals(ALL) ? Weight.TOTAL : Weight.PLAIN,
                Stream.of(
                        label,
                        money.apply(weight(own, test)),
                        share(own, test),
                        share(model, test),
                        duration(own, test),
                        duration(model, test))
                    .map(PageCell::of)
                    .toList(),
                "");
    Stream.concat(own.stream(), model.stream())
        .filter(slice -> slice.weight() > 0)
        .map(Slice::kind)
        .distinct()
        .sorted(Comparator.comparing(kind -> kind.equals(GOVERNMENT) ? "" : kind))
        .forEach(kind -> row.accept(kind, slice -> slice.kind().equals(kind)));
    row.accept(ALL, slice -> true);
    BiConsumer<String, Rows<Bond>> apart =
        (label, debt) -> {
          if (!debt.isEmpty()) {
            table.row(
                label, money.apply(debt.sum(bond -> context.value(bond.asset()))), "", "", "", "");
          }
        };
    apart.accept("Deposits and other debt outside the comparison", held.where(outside));
    apart.accept(
        "Debt that is owed",
        valuation.bonds().owed().where(bond -> bond.asset().currency().equals(currency)));
    Figure all = pack.close().figures().get("assets.fixed-income." + currency);
    if (all != null) {
      table.row(
          Weight.TOTAL,
          List.of(
              PageCell.of("Fixed-income assets"),
              PageCell.of(all, money.apply(all.value())),
              PageCell.EMPTY,
              PageCell.EMPTY,
              PageCell.EMPTY,
              PageCell.EMPTY),
          "");
    }
    return new PageBlock.Tabulated(
        table,
        reference == null
            ? "The market data have no reference portfolio for "
                + currency
                + ", so there is nothing to compare these with."
            : (source.date().equals(pack.close().date())
                    ? ""
                    : "The reference portfolio is that of EIOPA's set of "
                        + PageFrame.date(source.date())
                        + ". ")
                + spreads(currency, reference, pack));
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
    boolean fromIndex =
        pack.analysis().findings().stream()
            .anyMatch(finding -> finding.code().equals("spread-from-index"));
    String text =
        own == null || !known
            ? "The own bonds' risk-corrected spread could not be calculated."
            : (fromIndex ? "By price, and by index for bonds with only a duration," : "By price,")
                + " the own bonds' risk-corrected spread is "
                + points(own.value())
                + ".";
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

  private static double weight(List<Slice> slices, Predicate<Slice> test) {
    return slices.stream().filter(test).mapToDouble(Slice::weight).sum();
  }

  private static String share(List<Slice> slices, Predicate<Slice> test) {
    return slices.isEmpty()
        ? "–"
        : PageCell.number(100 * weight(slices, test) / weight(slices, slice -> true), 1) + "%";
  }

  private static String duration(List<Slice> slices, Predicate<Slice> test) {
    double weight = weight(slices, test);
    return weight == 0
        ? "–"
        : PageCell.number(
            slices.stream()
                    .filter(test)
                    .mapToDouble(slice -> slice.weight() * slice.duration())
                    .sum()
                / weight,
            1);
  }
}
