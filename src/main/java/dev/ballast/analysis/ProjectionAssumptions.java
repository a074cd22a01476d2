package dev.ballast.analysis;

import static java.util.stream.Collectors.joining;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.regime.Regime;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Everything that the projection assumes, in words, with the plan's own figures. */
final class ProjectionAssumptions {
  private final BusinessPlan plan;
  private final AnalysisDraft draft;
  private final Exhibit.Listing listing =
      Exhibit.Listing.of("Assumptions of the projection", 2, "Subject", "Assumption");

  private ProjectionAssumptions(BusinessPlan plan, AnalysisDraft draft) {
    this.plan = plan;
    this.draft = draft;
  }

  /** {@code corrections} are the yearly credit losses of the bonds, by currency. */
  static Exhibit.Listing of(
      Stressed stressed, BusinessPlan plan, Map<String, Double> corrections, AnalysisDraft draft) {
    ProjectionAssumptions words = new ProjectionAssumptions(plan, draft);
    words.markets(stressed.regime());
    words.business(stressed);
    words.investments(corrections);
    words.capital();
    return words.listing;
  }

  private void markets(Regime regime) {
    listing.add(
        "Rules",
        "The rules of "
            + regime.id()
            + " apply in every year, even if the law changes meanwhile. A phase-in follows the"
            + " date, and a transitional deduction falls in a straight line to its legal end.");
    listing.add(
        "Markets",
        "The forward rates of the liquid part come true, and the curve is extrapolated again."
            + " Spreads, ratings, exchange rates, the UFR and the symmetric adjustment stay as they"
            + " are.");
    listing.add(
        "VA",
        "The reference portfolios' risk-corrected spreads, and so a published VA, stay as they are."
            + " The undertaking's own ratios are measured again each year, unless they are given or"
            + " reused. A BRA keeps today's conditions.");
    if (!plan.stresses().isEmpty()) {
      listing.add(
          "Stresses",
          "A stress strikes today and lasts. The plan is followed all the same: no dividend is cut,"
              + " and no less business is written. New business has the stressed cash flows and is"
              + " priced on them, so it keeps its planned profit.");
    }
  }

  private void business(Stressed stressed) {
    listing.add(
        "Policies",
        "The base cash flows without the VA are paid as they fall due, and reinsurers pay their"
            + " part. Unit values, capital at risk, life premiums and any matching adjustment move"
            + " with each group's benefits and expenses that are still due.");
    listing.add(
        "Shocks",
        "Each liability shock strikes anew at each year-end, and changes the cash flows as it does"
            + " today, in proportion to the business. Given charges move in the same proportion.");
    List<String> modelled = stressed.modelled();
    if (!modelled.isEmpty()) {
      listing.add(
          "The undertaking's model",
          "The model is not run for later years. For "
              + Names.few(modelled)
              + ", the base cash flows are scaled to its results of today, and run off from there."
              + " So profit sharing does not follow later gains or losses.");
    }
    if (plan.newBusiness().isEmpty()) {
      listing.add("New business", "None is written, so this is a run-off.");
    }
    stressed
        .subject()
        .groups()
        .items()
        .forEach(
            group -> {
              BusinessPlan.NewBusiness planned = plan.newBusiness().get(group.name());
              if (planned != null) {
                listing.add(
                    "New business: " + group.name(),
                    "At each year-end, "
                        + yearly(planned.volume(), Numbers::percent)
                        + " of "
                        + (group.line().isNonLife() ? "a year's business today" : "today's group")
                        + " is added, with today's cash flows, risks and reinsurance. It brings in"
                        + " its best estimate without the VA, and a profit of "
                        + yearly(planned.profit(), this::amount)
                        + ", in a year with any volume.");
              }
            });
    if (stressed.subject().groups().items().stream().anyMatch(group -> group.line().isNonLife())) {
      listing.add(
          "Non-life risk",
          "Premium volumes and catastrophe exposures move with the business written in their line,"
              + " and are nil where none is. The largest single risks and the treaties' limits stay"
              + " as they are.");
    }
  }

  private void investments(Map<String, Double> corrections) {
    listing.add(
        "Bonds",
        "Each bond pays what is due and keeps its spread. "
            + (corrections.isEmpty()
                ? "No credit loss is deducted."
                : "Credit losses are "
                    + corrections.entrySet().stream()
                        .map(
                            each ->
                                Numbers.basisPoints(Numbers.round(each.getValue(), 5))
                                    + " a year in "
                                    + each.getKey())
                        .collect(joining(", "))
                    + ". That is today's risk correction, or today's whole spread where the"
                    + " correction is not known."));
    listing.add(
        "Other investments",
        "Cash, funds that are looked through, bonds with only a duration and index-linked bonds"
            + " with no stated inflation earn the basic rate, and keep their terms. Equity,"
            + " property and other funds earn the basic rate"
            + (plan.riskPremium() == 0 ? "" : " plus " + Numbers.percent(plan.riskPremium()))
            + ". Receivables and the other assets and liabilities stay as they are.");
    listing.add(
        "Derivatives",
        "Swaps run to maturity. Other derivatives are renewed, in proportion to the investments.");
    listing.add(
        "Reinvestment",
        "At each year-end, cash, equity, property, funds and each currency's bonds are brought back"
            + " to today's mix, at no cost. Participations are not traded. "
            + (plan.reinvestment().isEmpty()
                ? "More is bought of the bonds that are still held. Once none is left in a"
                    + " currency, five-year bonds are bought, of the kind, quality and spread of"
                    + " today's largest."
                : "The bonds bought in the reporting currency are, at par: "
                    + plan.reinvestment().stream()
                        .map(
                            bond ->
                                "%s %s of %s at step %s, for %s years at a spread of %s"
                                    .formatted(
                                        Numbers.percent(bond.share()),
                                        Names.of(bond.assetClass()),
                                        bond.country(),
                                        bond.step(),
                                        bond.term(),
                                        Numbers.basisPoints(bond.spread())))
                        .collect(joining("; "))
                    + "."));
  }

  private void capital() {
    listing.add(
        "Dividends",
        "Today's foreseeable dividends are paid in the first year. "
            + (plan.dividends().equals(BusinessPlan.Yearly.NONE)
                ? "No other is declared."
                : "At each year-end "
                    + yearly(plan.dividends(), this::amount)
                    + " is declared, which lowers own funds at once and is paid a year later."));
    Double interest = plan.debtInterest();
    listing.add(
        "Subordinated debt",
        "Issues with terms pay their coupons and are repaid at maturity. Debt that is given as a"
            + " tier's amount pays "
            + (interest == null ? "the basic rate" : Numbers.percent(interest))
            + ". Ancillary own funds stay as they are."
            + plan.debt().stream()
                .map(
                    move ->
                        " In year %s, %s of %s is %s."
                            .formatted(
                                move.year(),
                                amount(Math.abs(move.amount())),
                                Names.of(move.tier()),
                                move.amount() < 0
                                    ? "repaid"
                                    : "issued at " + Numbers.percent(move.coupon())))
                .collect(joining()));
    listing.add(
        "Tax",
        "Today's deferred tax liability runs off with the business. Tax on later profits is"
            + " deferred for a year, and then paid. The stated limits on tax assets and on relief"
            + " stay as they are.");
  }

  private String amount(double value) {
    return draft.money(value);
  }

  private static String yearly(BusinessPlan.Yearly values, DoubleFunction<String> words) {
    return values.values().stream().map(words::apply).collect(joining(", "))
        + (values.values().size() > 1 ? " in turn" : "");
  }
}
